namespace Flexure.Tests;

public class VesselTests
{
    [Fact(DisplayName = "thin-cylinder-dimension-changes")]
    public void GrowthOfAClosedCylinder()
    {
        var vessel = ThinVessel.Cylinder(800.mm, 10.mm, 4.MPa, 6.m).MadeOf(205.GPa, 0.3);
        var (stresses, changes) = (vessel.ByEquilibrium().Verified(), vessel.ByHookesLaw().Verified());
        Both(160e6, vessel.HoopStress.Pascals, stresses["Hoop stress"]);
        Both(80e6, vessel.LongitudinalStress.Pascals, stresses["Longitudinal stress"]);
        Both(40e6, vessel.WallStress.MaxInPlaneShear.Pascals, stresses["Greatest in-plane shear"]);
        Both(80e6, vessel.WallStress.AbsoluteMaxShear.Pascals, stresses["Absolute maximum shear"]);
        Both(0.5307317073e-3, vessel.DiameterChange.Meters, changes["Change of diameter"]);
        Both(0.9365853659e-3, vessel.LengthChange.Meters, changes["Change of length"]);
        Both(4472401.951e-9, vessel.VolumeChange.CubicMeters, changes["Change of volume"]);
    }

    [Fact(DisplayName = "cylinder-thickness-with-joint-efficiency")]
    public void TheGirthSeamCanGovern()
    {
        var design = VesselDesign.Cylinder(1.2.m, 1.5.MPa, 48.MPa, 32.MPa, longitudinalJoint: 0.8, circumferentialJoint: 0.5);
        Close.To(23.4375, design.ThicknessForHoop.Millimeters);
        Close.To(28.125, design.ThicknessForLongitudinal.Millimeters);
        Both(0.028125, design.Thickness.Meters, design.ByEquilibrium().Verified()["Thickness"]);
        Close.To(32, design.Vessel.LongitudinalStressAtSeam.Megapascals);
    }

    [Fact(DisplayName = "hemispherical-ends-matched-strain")]
    public void EndsForStrengthAndForStrain()
    {
        var strong = VesselDesign.Cylinder(1.8.m, 2.MPa, 120.MPa).WithHemisphericalEnds();
        Both(0.015, strong.Thickness.Meters, strong.ByEquilibrium().Verified()["Thickness"]);
        Both(0.0075, strong.EndThickness.Meters, strong.ByEquilibrium().Verified()["Thickness of the ends"]);
        var matched = strong.WithMatchedEnds(0.25);
        var found = matched.ByEquilibrium().Verified();
        Both(2.333333333, matched.Thickness / matched.EndThickness, found["Ratio of thicknesses"]);
        Both(0.0175, matched.Thickness.Meters, found["Thickness"]);
        Both(0.0075, matched.EndThickness.Meters, found["Thickness of the ends"]);
    }

    [Fact(DisplayName = "boiler-drum-hydraulic-test")]
    public void ExtraWaterForADrum()
    {
        var barrel = ThinVessel.Cylinder(800.mm, 20.mm, 12.MPa, 1.6.m).MadeOf(205.GPa, 0.3);
        var drum = barrel.WithMatchedEnds();
        var found = drum.ByHydraulicTest(2080.MPa).Verified();
        Close.To(1788960.781, barrel.VolumeChange.CubicMillimeters);
        Close.To(800324.5597, drum.EndsVolumeChange.CubicMillimeters);
        Both(6186520.918e-9, drum.WaterCompression(2080.MPa).CubicMeters, found["Compression of the water"]);
        Both(8775806.258e-9, drum.ExtraWater(2080.MPa).CubicMeters, found["Extra water"]);
    }

    [Fact(DisplayName = "cylinder-strain-ratio")]
    public void ACylinderGrowsMostlyInGirth()
    {
        var vessel = ThinVessel.Cylinder(1.m, 5.mm, 1.MPa).MadeOf(70.GPa, 0.3);
        Close.To(0.2352941176, vessel.LongitudinalStrain / vessel.HoopStrain);
    }

    [Fact]
    public void ThePressuresWorkEqualsTheEnergyInTheWall()
    {
        var random = new Random(10);
        for (var trial = 0; trial < 60; trial++)
        {
            var (d, t, te, p, L, material) = (random.Uniform(0.5, 3), random.Uniform(0.004, 0.02), random.Uniform(0.004, 0.02), random.Uniform(-1e6, 4e6), random.Uniform(1, 8), random.Constants());
            double Energy(double a, double b, double volume) => ((a * a) + (b * b) - (2 * material.PoissonsRatio * a * b)) / (2 * material.E.Pascals) * volume;
            double Barrel(double endShare) => Energy(p * d / (2 * t), endShare * p * d / (4 * t), Math.PI * d * t * L);
            double Ball(double wall) => Energy(p * d / (4 * wall), p * d / (4 * wall), Math.PI * d * d * wall);
            var cylinder = ThinVessel.Cylinder(d.m, t.m, p.Pa, L.m).WithJoints(random.Uniform(0.5, 1), random.Uniform(0.3, 1)).MadeOf(material);
            var (vessel, energy) = (trial % 4) switch
            {
                0 => (cylinder, Barrel(1)),
                1 => (cylinder.WithHemisphericalEnds(te.m), Barrel(1) + Ball(te)),
                2 => (ThinVessel.Sphere(d.m, t.m, p.Pa).WithJoints(0.7).MadeOf(material), Ball(t)),

                // In a ram the pressure works on the growth of the bore alone, not on the change of length.
                _ => (cylinder.WithOpenEnds(), Barrel(0) * (1 - (material.PoissonsRatio / 2))),
            };
            Both(2 * energy / p, vessel.VolumeChange.CubicMeters, vessel.ByHookesLaw().Verified()["Change of volume"]);
            Close.To(vessel.ExtraWater(2.1.GPa).CubicMeters, vessel.ByHydraulicTest(2.1.GPa).Verified()["Extra water"]);
            Close.To(vessel.AllowablePressure(90.MPa).Pascals, vessel.ByEquilibrium(90.MPa).Verified()["Allowable pressure"]);
        }
    }

    [Fact]
    public void ADesignedVesselJustHoldsItsPressure()
    {
        var random = new Random(11);
        for (var trial = 0; trial < 40; trial++)
        {
            var (d, p) = (random.Uniform(0.5, 3).m, random.Uniform(0.2, 3).MPa);
            var cylinder = VesselDesign.Cylinder(d, p, 100.MPa, null, random.Uniform(0.4, 1), random.Uniform(0.3, 1));
            VesselDesign[] designs = [cylinder, cylinder.WithHemisphericalEnds(), cylinder.WithMatchedEnds(0.3), VesselDesign.Sphere(d, p, 100.MPa, 0.75)];
            var design = designs[trial % 4];
            Close.To(p.Pascals, design.Vessel.AllowablePressure(100.MPa).Pascals);
            Close.To(design.Thickness.Meters, design.ByEquilibrium().Verified()["Thickness"]);
        }
    }

    [Fact]
    public void ResultsOutsideTheTheoryAreFlaggedOrRefused()
    {
        // Lamé for radii of 50 and 75 mm: p(75² + 50²)/(75² − 50²) = 2.6p.
        Draws.Warns(ThinVessel.Cylinder(100.mm, 25.mm, 10.MPa).Cautions, "26 MPa, not 20 MPa");

        // With the pressure outside it is 2p × 75²/(75² − 50²) = 3.6p.
        Draws.Warns(ThinVessel.Cylinder(100.mm, 25.mm, -10.MPa).Cautions, "−36 MPa, not −20 MPa");
        Draws.Warns(ThinVessel.Sphere(1.m, 5.mm, -0.1.MPa).Cautions, "buckles");
        Assert.Empty(ThinVessel.Cylinder(1.m, 50.mm, 1.MPa).Cautions);
        Draws.Refused(() => ThinVessel.Cylinder(10.mm, 800.mm, 1.MPa), "800 mm", "10 mm");
        Draws.Refused(() => ThinVessel.Sphere(1.m, 5.mm, 1.MPa).WithJoints(80), "0.8");
        Draws.Refused(() => ThinVessel.Sphere(1.m, 5.mm, 1.MPa).HoopStrain, "MadeOf");
        Draws.Refused(() => ThinVessel.Cylinder(1.m, 5.mm, 1.MPa).MadeOf(Material.Named("copper")).VolumeChange, "length");
        Draws.Refused(() => VesselDesign.Cylinder(1.m, 120.MPa, 2.MPa), "pressure first");
    }

    private static void Both(double expected, double model, double working)
    {
        Close.To(expected, model, floor: 0);
        Close.To(expected, working, floor: 0);
    }
}
