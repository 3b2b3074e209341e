namespace Flexure.Tests;

public class ColumnCaseTests
{
    private const double MildSteel = 1.0 / 7500;

    [Fact(DisplayName = "hollow-versus-solid-equal-area")]
    public void TubeAgainstABarOfTheSameArea()
    {
        var tube = Euler(new(Section.Tube(100.mm, 75.mm), 3.m, 200.GPa, Ends.PinnedPinned), 735.9616996, 96);
        var solid = new Column(Section.Circle(double.Sqrt((100 * 100) - (75 * 75)).mm), 3.m, 200.GPa, Ends.PinnedPinned);
        Close.To(206.0692759, solid.EulerLoad.Kilonewtons);
        Close.To(0.28, solid.EulerLoad / tube.EulerLoad);
        Close.To(3.571428571, tube.EulerLoad / solid.EulerLoad);
    }

    [Fact(DisplayName = "cast-tube-euler-rankine-and-limit")]
    public void CastIronTube()
    {
        var column = Euler(new(Section.Tube(120.mm, 80.mm), 4.2.m, 80.GPa, Ends.PinnedPinned), 365.6068906, 116.4870412);
        Rankine(column, 550.MPa, 1.0 / 1600, 364.5012166);
        Limits(column, 550.MPa, 3455.751919, 37.889033, 1366.108513);
    }

    [Fact(DisplayName = "fixed-pinned-i-section-euler-equals-rankine")]
    public void TabulatedSectionFixedAndPinned()
    {
        var column = Euler(new(4808.mm2, 3.762e6.mm4, 4.m, 210.GPa, Ends.FixedPinned), 996.9424609, 99.97851984);
        Rankine(column, 330.MPa, MildSteel, 680.1555232);
        Close.To(498.4712304, column.SafeEulerLoad(2).Kilonewtons);
        Close.To(498471.2304, column.ByEuler(2).Verified()["Safe load"]);
        var length = column.LengthWhereEulerEqualsRankine(330.MPa, MildSteel);
        Close.To(7863.63935, length.Millimeters);
        Close.To(7.86363935, column.ByRankine(330.MPa, MildSteel).Verified()["Length at which they agree"]);
        Close.To(5497.907957, length.Millimeters * Ends.FixedPinned.EffectiveLengthFactor);
    }

    [Fact(DisplayName = "rectangular-bar-pinned")]
    public void RectangularBar() => Euler(new(Section.Rectangle(200.mm, 100.mm), 4.m, 200.GPa, Ends.PinnedPinned), 2056.167584, 138.5640646);

    [Fact(DisplayName = "square-pier-pinned")]
    public void PinnedPier() => Euler(new(Section.Rectangle(1.m, 1.m), 12.m, 200.GPa, Ends.PinnedPinned), 1142315.324, 41.56921938);

    [Fact(DisplayName = "square-pier-fixed-free")]
    public void FreeStandingPier() => Euler(new(Section.Rectangle(1.m, 1.m), 12.m, 200.GPa, Ends.FixedFree), 285578.8311, 83.13843876);

    [Fact(DisplayName = "alloy-tube-pinned")]
    public void AlloyTube() => Euler(new(Section.Tube(40.mm, 25.mm), 4.m, 70.GPa, Ends.PinnedPinned), 4.598141507, 339.1993216);

    [Fact(DisplayName = "steel-tube-rankine")]
    public void StockySteelTube() =>
        Rankine(Euler(new(Section.Tube(150.mm, 130.mm), 3.m, 200.GPa, Ends.PinnedPinned), 2375.425308, 60.45512662), 320.MPa, MildSteel, 946.2948848);

    [Fact(DisplayName = "buckling-load-from-bending-test")]
    public void ModulusFromABendingTest()
    {
        var pipe = Section.Tube(20.mm, 14.mm);
        var E = Design.Find(50.GPa, 400.GPa, trial => new Beam(1.m, new FlexuralRigidity(trial, pipe.Ix)).Pin(0.m).Roller(1.m).PointLoad(170.N, 0.5.m).Solve().DeflectionAt(0.5.m), -3.mm);
        Close.To(197806.2927, E.Megapascals);
        Euler(new(pipe, 1.m, E, Ends.PinnedPinned), 11.65161631, 163.8463841);
    }

    [Fact(DisplayName = "girder-reused-as-fixed-column")]
    public void LengthFromABendingTest()
    {
        var girder = Section.IShape(240.mm, 880.mm, 40.mm, 20.mm);
        var length = Design.Find(2.m, 30.m, L => new Beam(L, new FlexuralRigidity(205.GPa, girder.Ix)).Pin(0.m).Roller(L).Udl(50.kN_per_m).Solve().DeflectionAt(L / 2), -12.mm);
        Close.To(11252.37089, length.Millimeters);
        Close.To(1184.960891, Euler(new(girder, length, 205.GPa, Ends.FixedFixed), 5924.804453, 109.638005).SafeEulerLoad(5).Kilonewtons);
    }

    [Fact(DisplayName = "slender-steel-tube-euler-and-rankine")]
    public void SlenderSteelTube()
    {
        var column = Euler(new(Section.Tube(40.mm, 30.mm), 2.4.m, 200.GPa, Ends.PinnedPinned), 29.43846799, 192);
        Rankine(column, 320.MPa, MildSteel, 29.74188339);
        Limits(column, 320.MPa, 175.9291886, 78.53981634, 981.7477042);
        Draws.Warns(column.ByRankine(320.MPa, MildSteel).Cautions, "above Euler's");
    }

    [Fact(DisplayName = "eccentric-tube-secant")]
    public void EccentricLoadOnATube()
    {
        var loaded = Euler(new(Section.Tube(300.mm, 260.mm), 5.m, 95.GPa, Ends.FixedFixed), 25996.65457, 25.18963609).Under(400.kN, 50.mm);
        Close.To(22.73642044, loaded.DirectStress.Megapascals);
        Close.To(17.64589928, loaded.BendingStress.Megapascals);
        Assert.All([loaded.MaxStress.Pascals, loaded.BySecant().Verified()["Greatest stress"]], value => Close.To(40.38231972e6, value));
        Assert.All([loaded.MinStress.Pascals, loaded.BySecant().Verified()["Least stress"]], value => Close.To(5.090521158e6, value));
    }

    [Fact(DisplayName = "bowed-eccentric-bar-perry")]
    public void BowedBarWithAnEccentricLoad()
    {
        var loaded = Euler(new(Section.Rectangle(48.mm, 36.mm), 1.2.m, 204.GPa, Ends.FixedFixed), 1043.746196, 57.73502692).Under(20.kN, 20.mm, 6.mm);
        Close.To(25, loaded.EquivalentEccentricity.Millimeters);
        Assert.All([loaded.PerryStress.Pascals, loaded.ByPerry().Verified()["Greatest stress"]], value => Close.To(70.57500533e6, value));
        Assert.All([loaded.MaxStress.Pascals, loaded.BySecant().Verified()["Greatest stress"]], value => Close.To(62.88485788e6, value));
    }

    private static Column Euler(Column column, double kilonewtons, double slenderness)
    {
        var found = column.ByEuler().Verified();
        Assert.All([column.EulerLoad.Newtons, found["Euler load"], column.ByDifferentialEquation().Verified()["Euler load"]], value => Close.To(kilonewtons * 1e3, value));
        Assert.All([column.Slenderness, found["Slenderness"]], value => Close.To(slenderness, value));
        return column;
    }

    private static void Rankine(Column column, Pressure stress, double a, double kilonewtons) =>
        Assert.All([column.RankineLoad(stress, a).Newtons, column.ByRankine(stress, a).Verified()["Rankine load"]], value => Close.To(kilonewtons * 1e3, value));

    private static void Limits(Column column, Pressure stress, double crushing, double slenderness, double millimetres)
    {
        var found = column.WithYieldStrength(stress).ByEuler().Verified();
        Close.To(crushing, column.CrushingLoad(stress).Kilonewtons);
        Assert.All([column.LimitingSlenderness(stress), found["Limiting slenderness"]], value => Close.To(slenderness, value));
        Assert.All([column.LimitingLength(stress).Meters, found["Shortest length for Euler"]], value => Close.To(millimetres / 1e3, value));
    }
}
