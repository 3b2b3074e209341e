namespace Flexure;

/// <summary>The six strains at a point, as plain ratios. Stretching is positive, and each γ is the whole change of a right angle.</summary>
public sealed class StrainTensor
{
    /// <summary>Describes the strains of a cube; 400 microstrain is <c>400e-6</c>. Those left out are zero.</summary>
    /// <param name="ex">The normal strain εx.</param>
    /// <param name="ey">The normal strain εy.</param>
    /// <param name="ez">The normal strain εz.</param>
    /// <param name="gxy">The shear strain γxy.</param>
    /// <param name="gyz">The shear strain γyz.</param>
    /// <param name="gzx">The shear strain γzx.</param>
    public StrainTensor(double ex = 0, double ey = 0, double ez = 0, double gxy = 0, double gyz = 0, double gzx = 0)
        : this(new SymmetricTensor(
            StressInput.Strain(ex, "strain εx"),
            StressInput.Strain(ey, "strain εy"),
            StressInput.Strain(ez, "strain εz"),
            StressInput.Strain(gxy, "strain γxy") / 2,
            StressInput.Strain(gyz, "strain γyz") / 2,
            StressInput.Strain(gzx, "strain γzx") / 2))
    {
    }

    internal StrainTensor(SymmetricTensor components)
    {
        Components = components;
    }

    /// <summary>The normal strain along x.</summary>
    public double EpsilonX => Components.X;

    /// <summary>The normal strain along y.</summary>
    public double EpsilonY => Components.Y;

    /// <summary>The normal strain along z.</summary>
    public double EpsilonZ => Components.Z;

    /// <summary>The shear strain between x and y, in radians.</summary>
    public double GammaXy => 2 * Components.Xy;

    /// <summary>The shear strain between y and z, in radians.</summary>
    public double GammaYz => 2 * Components.Yz;

    /// <summary>The shear strain between z and x, in radians.</summary>
    public double GammaZx => 2 * Components.Zx;

    /// <summary>The change of volume for each unit of volume, εx + εy + εz.</summary>
    public double VolumetricStrain => Components.Trace;

    /// <summary>The strains that gauges in the xy plane would see.</summary>
    public PlaneStrain InPlane => new(new MohrCircle(EpsilonX, EpsilonY, Components.Xy));

    internal SymmetricTensor Components { get; }

    /// <summary>The stresses that cause these strains.</summary>
    /// <param name="material">The elastic constants.</param>
    public StressTensor StressIn(ElasticConstants material) => new(Components.Times(2 * material.Shear, material.Lame * Components.Trace));

    /// <summary>The stresses, from the generalised Hooke's law.</summary>
    /// <param name="material">The elastic constants.</param>
    public Working ByHookesLaw(ElasticConstants material) => HookeWorking.Stresses(Components, material);

    /// <summary>The six components.</summary>
    public override string ToString()
    {
        var m = Measure.Microstrain;
        return $"εx = {m.Format(EpsilonX)}, εy = {m.Format(EpsilonY)}, εz = {m.Format(EpsilonZ)}, γxy = {m.Format(GammaXy)}, γyz = {m.Format(GammaYz)}, γzx = {m.Format(GammaZx)}";
    }
}
