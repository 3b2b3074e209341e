namespace Flexure.Tests;

/// <summary>Every hand method against the integrals, on standard, rolled and random sections.</summary>
public class SectionWorkingTests
{
    private static readonly Section[] Sections =
    [
        Section.Rectangle(80.mm, 200.mm), Section.Circle(90.mm), Section.Tube(120.mm, 80.mm), Section.Box(100.mm, 160.mm, 8.mm), Section.Diamond(60.mm, 100.mm),
        Section.Triangle(60.mm, 90.mm), Section.Triangle(60.mm, 90.mm, 0.mm), Section.Triangle(60.mm, 90.mm, 60.mm), Section.Triangle(60.mm, 90.mm, 80.mm).Rotated(180.deg),
        Section.Triangle(60.mm, 90.mm, 15.mm).Rotated(90.deg), Section.TShape(120.mm, 150.mm, 20.mm, 12.mm), Section.Channel(75.mm, 200.mm, 11.mm, 6.mm),
        Section.Angle(100.mm, 150.mm, 12.mm), Section.Rectangle(50.mm, 150.mm).Rotated(25.deg), Section.IShape(100.mm, 200.mm, 12.mm, 8.mm).Rotated(90.deg),
        Section.Polygon((10.mm, 0.mm), (90.mm, -20.mm), (120.mm, 70.mm), (50.mm, 40.mm), (0.mm, 100.mm)), Section.Named("IPE 300"), Section.Named("ISMB 250"),
        .. Enumerable.Range(0, 14).Select(seed => RandomSections.BuiltUp(new(seed)).Section),
    ];

    public static TheoryData<int> Each => [.. Enumerable.Range(0, Sections.Length)];

    [Theory]
    [MemberData(nameof(Each))]
    public void The_parallel_axis_table_gives_the_integrals(int index)
    {
        var section = Sections[index];
        var results = Closed(section.ByParallelAxes());
        Close.To(section.Area.SquareMeters, results["Area"]);
        Close.To(section.Ixy.MetersToTheFourth, results["Ixy"], floor: 1e-16);
        Close.To(section.I1.MetersToTheFourth, results["I1"], floor: 0);
        Close.To(section.LeastRadiusOfGyration.Meters, results["Least radius of gyration"]);
        Close.To(section.PrincipalAngle.Radians, results.GetValueOrDefault("Angle to axis 1", section.Ix >= section.Iy * (1 - 1e-9) ? 0 : Math.PI / 2));
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void Bending_and_shear_workings_agree_and_the_shear_stresses_add_up_to_the_force(int index)
    {
        var stresses = Sections[index].Under((index % 2 == 0 ? 12 : -12).kNm, (index % 3 == 0 ? -40 : 40).kN);
        Close.To(stresses.MaxTension.Pascals, Closed(stresses.ByFlexureFormula())["Greatest tension"]);
        Close.To(stresses.MaxCompression.Pascals, Closed(stresses.ByFlexureFormula())["Greatest compression"]);
        if (!stresses.HasShear)
        {
            Assert.Contains("No material joins", Assert.Throws<ModelException>(() => stresses.MaxShearStress).Message);
            return;
        }

        var (y, profile) = (0.37 * stresses.Section.TopFibre, stresses.Profile);
        Close.To(stresses.ShearStressAt(y).Pascals, Closed(stresses.ByShearFormula(y))["Shear 0"]);
        Close.To(stresses.StateAt(-y / 2).Sigma1.Pascals, Closed(stresses.ByPrincipalStresses(-y / 2))["Major 0"]);
        Assert.NotEmpty(Closed(stresses.ByShearFormula()).Concat(Closed(stresses.ByPrincipalStresses())));
        var step = stresses.Section.Region.Depth / 400;
        var strips = Enumerable.Range(0, 400).Select(i => profile.Levels[0] + ((i + 0.5) * step)).Select(level => (Stress: profile.Stress(level), Width: profile.Width(level))).ToList();
        Close.To(1, strips.Sum(strip => strip.Stress * strip.Width * step), 1e-3);
        Assert.InRange(40e3 * strips.Max(strip => strip.Stress), 0, stresses.MaxShearStress.Pascals * (1 + 1e-9));
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void Stress_blocks_rise_from_first_yield_to_the_plastic_moment(int index)
    {
        var bending = Sections[index].Yielding(250.MPa);
        Close.To(bending.PlasticMoment.NewtonMeters, Closed(bending.ByEqualAreas())["Plastic moment"]);
        Close.To(bending.YieldMoment.NewtonMeters, bending.AtCurvature(1).Moment.NewtonMeters);
        Close.To(bending.PlasticMoment.NewtonMeters, bending.AtCurvature(1e4).Moment.NewtonMeters, 1e-5);
        var block = bending.AtCurvature(2);
        Assert.InRange(block.Moment, bending.YieldMoment, bending.PlasticMoment);
        Close.To(block.Moment.NewtonMeters, Closed(block.ByStressBlocks())["Moment"]);
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void A_load_on_the_edge_of_the_kern_just_causes_no_tension(int index)
    {
        var section = Sections[index];
        Close.To(section.Kern.Left.Meters, Closed(section.Kern.ByNoTension())["Limit left"]);
        Close.To(section.Kern.Up.Meters, Closed(section.Kern.ByNoTension())["Limit up"]);
        Assert.All(section.Kern.Outline.Take(12), point => Close.To(0, new EccentricLoad(section, 100.kN, point.X.m, point.Y.m).MinStress.Megapascals, floor: 1e-8));
        foreach (var (force, ex, ey) in new[] { (100, 30, 0), (100, 0, -8), (-100, -20, 45), (100, 0, 0), (0, 5, 5) })
        {
            var load = new EccentricLoad(section, force.kN, ex.mm, ey.mm);
            var results = Closed(load.BySuperposition());
            Close.To(load.MaxStress.Pascals, results["Greatest stress"]);
            Close.To(load.MinStress.Pascals, results["Least stress"]);
            Close.To(load.NoTensionEccentricity.Meters, results.GetValueOrDefault("Edge of the kern", load.NoTensionEccentricity.Meters));
        }
    }

    private static IReadOnlyDictionary<string, double> Closed(Working working)
    {
        Assert.DoesNotMatch("does not close|undefined", working.ToString());
        return working.Results;
    }
}
