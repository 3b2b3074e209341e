namespace Flexure;

public sealed partial class ThinVessel
{
    /// <summary>The strain round the wall, which is also the strain of the diameter.</summary>
    public double HoopStrain => WallStress.StrainIn(Shell.KnownMaterial).EpsilonY;

    /// <summary>The strain along the wall.</summary>
    public double LongitudinalStrain => WallStress.StrainIn(Shell.KnownMaterial).EpsilonX;

    /// <summary>The gain in capacity for each unit of capacity, of the cylindrical part or of the sphere.</summary>
    public double VolumetricStrain => (2 * HoopStrain) + LongitudinalStrain;

    /// <summary>The growth of the diameter.</summary>
    public Length DiameterChange => Typed.Size(HoopStrain * Shell.Diameter);

    /// <summary>The growth of the cylindrical part's length, or of a sphere's diameter.</summary>
    public Length LengthChange => Typed.Size(LongitudinalStrain * Shell.KnownLength);

    /// <summary>The capacity before the pressure is applied, hemispherical ends included.</summary>
    public Volume Capacity => Typed.Volume(BodyVolume + EndsVolume);

    /// <summary>The gain in capacity, hemispherical ends included.</summary>
    public Volume VolumeChange => Typed.Volume((VolumetricStrain * BodyVolume) + EndsVolumeChange.CubicMeters);

    /// <summary>The part of that gain which comes from the two hemispherical ends; zero if there are none.</summary>
    public Volume EndsVolumeChange =>
        Typed.Volume(EndsVolume == 0 ? 0 : 3 * new PlaneStress(Shell.End, Shell.End, 0).StrainIn(Shell.KnownMaterial).EpsilonX * EndsVolume);

    private double BodyVolume => Math.PI * Shell.Diameter * Shell.Diameter * Shell.KnownLength / (Shell.IsSphere ? 6 : 4);

    private double EndsVolume => Shell.Shape == VesselShape.Capsule ? Math.PI * Math.Pow(Shell.Diameter, 3) / 6 : 0;

    /// <summary>The volume that the liquid filling the vessel loses under the pressure, pV/K.</summary>
    /// <param name="bulkModulus">The liquid's bulk modulus: about 2.1 GPa for water.</param>
    public Volume WaterCompression(Pressure bulkModulus) => Typed.Volume(Shell.Pressure * Capacity.CubicMeters / CheckBulk(bulkModulus));

    /// <summary>The liquid to be pumped into the full vessel to raise it from zero to its pressure.</summary>
    /// <param name="bulkModulus">The liquid's bulk modulus: about 2.1 GPa for water.</param>
    public Volume ExtraWater(Pressure bulkModulus) => Typed.Volume(VolumeChange.CubicMeters + WaterCompression(bulkModulus).CubicMeters);

    /// <summary>The strains, and the changes of diameter, length and volume.</summary>
    public Working ByHookesLaw() => new VesselWorking(Shell, "Strains and changes of size of a thin vessel").Changes(null);

    /// <summary>The extra water needed for a pressure test: what the shell gains plus what the water loses.</summary>
    /// <param name="bulkModulus">The liquid's bulk modulus: about 2.1 GPa for water.</param>
    public Working ByHydraulicTest(Pressure bulkModulus) => new VesselWorking(Shell, "Extra water for a hydraulic test").Changes(CheckBulk(bulkModulus));

    private double CheckBulk(Pressure bulkModulus) => Require.Positive(bulkModulus.Pascals, "bulk modulus", Measure.Modulus) > Math.Abs(Shell.Pressure)
        ? bulkModulus.Pascals
        : throw new ModelException(
            $"The bulk modulus {Measure.Stress.Exact(bulkModulus.Pascals)} is not above the pressure {Measure.Stress.Exact(Shell.Pressure)}. For water it is about 2.1 GPa.");
}
