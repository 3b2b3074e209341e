namespace Flexure.Tests;

public class SectionCaseTests
{
    private static readonly Beam SixMetres = new Beam(6.m, EI: 1000.kNm2).Pin(0.m).Roller(6.m);

    [Fact(DisplayName = "equal-strength-section-weights")]
    public void Sections_of_equal_strength_differ_in_weight()
    {
        var square = Section.Rectangle(100.mm, 100.mm);
        double Weight(Func<Length, Section> shape) => shape(Design.Find(10.mm, 500.mm, size => shape(size).Zx, square.Zx)).Area / square.Area;
        Close.To(1.117692795, Weight(Section.Circle));
        Close.To(0.793700526, Weight(width => Section.Rectangle(width, 2 * width)));
    }

    [Fact(DisplayName = "strongest-beam-from-log")]
    public void The_strongest_rectangle_in_a_log()
    {
        static Section Sawn(Length width) => Section.Rectangle(width, Math.Sqrt(40_000 - Math.Pow(width.Millimeters, 2)).mm);
        var best = Sawn(Design.Maximise(10.mm, 190.mm, width => Sawn(width).Zx));
        Close.To(115.4700538, best.Width.Millimeters);
        Close.To(163.2993162, best.Depth.Millimeters);
        Close.To(513200.2393, best.Zx.CubicMillimeters);
    }

    [Fact(DisplayName = "size-beam-for-stress-and-deflection")]
    public void A_rectangle_meets_both_limits()
    {
        var sizing = SixMetres.Udl(10.kN_per_m).SizeFor(7.MPa, 10.mm, 10.GPa);
        Close.To(45, (sizing.RequiredModulus.CubicMeters * 7e6) / 1e3);
        Close.To(1687500000, sizing.RequiredSecondMoment.MillimetersToTheFourth);
        Close.To(525, sizing.Depth.Millimeters);
        Close.To(139.941691, sizing.Width.Millimeters);
        Close.To(0.139941691, sizing.ByBothLimits().Results["Width"]);
        Assert.Empty(sizing.ByBothLimits().Cautions);
    }

    [Fact(DisplayName = "allowable-third-point-loads")]
    public void Two_loads_reach_the_allowable_stress()
    {
        var (section, solved) = (Section.Rectangle(200.mm, 400.mm), SixMetres.PointLoad(1.kN, 2.m).PointLoad(1.kN, 4.m).Solve());
        Close.To(266.6666667, section.MomentOfResistance(50.MPa).KilonewtonMeters);
        Close.To(133.3333333, solved.AllowableLoadFactor(50.MPa, section));
        Assert.Contains("Allowable load: 133.3 kN each", solved.ByMomentOfResistance(50.MPa, section).ToString());
    }

    [Fact(DisplayName = "water-filled-pipe-bending")]
    public void A_full_pipe_bends_under_its_own_weight()
    {
        var pipe = Section.Tube(550.mm, 500.mm);
        var load = (75.kN_per_m3 * pipe.Area) + (10.kN_per_m3 * Section.Circle(500.mm).Area);
        var stresses = new Beam(20.m, Material.Named("mild steel"), pipe).Pin(0.m).Roller(20.m).Udl(load).Solve().StressesAtMaxMoment();
        Close.To(5.056000677, load.KilonewtonsPerMeter);
        Close.To(252.8000338, stresses.Moment.KilonewtonMeters);
        Close.To(48.82568412, stresses.MaxBendingStress.Megapascals);
        Close.To(48.82568412e6, stresses.ByFlexureFormula().Results["Greatest tension"]);
    }

    [Fact(DisplayName = "i-section-shear-stress")]
    public void The_web_carries_the_shear()
    {
        var stresses = Section.IShape(40.mm, 100.mm, 4.mm, 3.mm).Under(shear: 15.kN);
        Close.To(932378.6667, stresses.Section.Ix.MillimetersToTheFourth);
        Close.To(58.20596496, stresses.ShearStressAt(0.mm).Megapascals);
        Close.To(41.1849835, stresses.ShearStressAt(46.mm).Megapascals);
        Close.To(41.1849835, stresses.ShearStressAt(-46.mm).Megapascals);
        Close.To(41.1849835e6, stresses.ByShearFormula().Results["Shear 0"]);
        Close.To(54.34782609e6, stresses.ByShearFormula().Results["Mean over the web"]);
    }

    [Theory(DisplayName = "principal-stresses-through-beam-depth")]
    [InlineData(150, 20.83333333, 0, 20.83333333, 0, 0)]
    [InlineData(100, 13.88888889, 0.4340277778, 13.90243904, -0.01355014839, 1.788167187)]
    [InlineData(40, 5.555555556, 0.7256944444, 5.648784885, -0.09322932939, 7.320640272)]
    [InlineData(0, 0, 0.78125, 0.78125, -0.78125, 45)]
    public void Principal_stresses_turn_towards_the_neutral_axis(double below, double bending, double shear, double major, double minor, double angle)
    {
        var solved = new Beam(4.m, EI: 4000.kNm2).Pin(0.m).Roller(4.m).PointLoad(50.kN, 2.m).Solve();
        var (stresses, y) = (solved.StressesAt(2.m, Section.Rectangle(160.mm, 300.mm), Side.Left), -below.mm);
        Close.To(bending, stresses.BendingStressAt(y).Megapascals);
        Close.To(shear, stresses.ShearStressAt(y).Megapascals);
        Close.To(major, stresses.StateAt(y).Sigma1.Megapascals);
        Close.To(minor, stresses.StateAt(y).Sigma2.Megapascals);

        // Left of the load the principal tension slopes down towards it.
        Close.To((180 - angle) % 180, stresses.StateAt(y).PrincipalAngle.Degrees);
        Close.To(angle, double.RadiansToDegrees(stresses.ByPrincipalStresses(y).Results["Angle 0"]));
    }

    [Fact(DisplayName = "diamond-section-peak-shear")]
    public void A_diamond_peaks_off_the_neutral_axis()
    {
        foreach (var diamond in new[] { Section.Diamond(100.mm, 100.mm), Section.Rectangle(Math.Sqrt(5000).mm, Math.Sqrt(5000).mm).Rotated(45.deg) })
        {
            var stresses = diamond.Under(shear: 10.kN);
            Close.To(2, stresses.ShearStressAt(0.mm).Megapascals);
            Close.To(2.25, stresses.MaxShearStress.Megapascals);
            Close.To(12.5, stresses.MaxShearLevel.Millimeters);
            Close.To(1.125, stresses.MaxShearStress / stresses.MeanShearStress);
        }
    }

    [Theory]
    [InlineData("rectangular-strut-offset-load", 200, 150, 200, 20, 10.66666667, 2.666666667, 33.33333333)]
    [InlineData("square-post-load-outside-core", 100, 100, 60, 40, 20.4, -8.4, 16.66666667)]
    [InlineData("round-post-offset-load", 220, 0, 35, 40, 2.259976277, -0.4185141253, 27.5)]
    [InlineData("hollow-post-offset-load-and-core", 200, 150, 40, 85, 9.242991529, -3.422467896, 39.0625)]
    public void Posts_under_offset_loads(string id, double first, double second, double force, double offset, double most, double least, double core)
    {
        var round = id.StartsWith("round", StringComparison.Ordinal) || id.StartsWith("hollow", StringComparison.Ordinal);
        var load = new EccentricLoad(round ? Section.Tube(first.mm, second.mm) : Section.Rectangle(first.mm, second.mm), force.kN, ex: offset.mm);
        Close.To(most, load.MaxStress.Megapascals);
        Close.To(least, load.MinStress.Megapascals);
        Close.To(core, load.NoTensionEccentricity.Millimeters);
        Close.To(least * 1e6, load.BySuperposition().Results["Least stress"]);
        Close.To(core / 1e3, load.Section.Kern.ByNoTension().Results["Limit right"]);
        Assert.Equal(least < 0, load.HasTension);
    }

    [Fact(DisplayName = "rectangle-shape-factor")]
    public void A_rectangle_has_half_as_much_again_in_reserve()
    {
        var bending = Section.Rectangle(100.mm, 200.mm).Yielding(250.MPa);
        Close.To(166.6666667, bending.YieldMoment.KilonewtonMeters);
        Close.To(250, bending.PlasticMoment.KilonewtonMeters);
        Close.To(1.5, bending.ShapeFactor);
    }
}
