using System.Globalization;

namespace Flexure.Teaching.Tests;

public class SectionViewTests
{
    private static readonly Section Angle = Section.Angle(100.mm, 150.mm, 12.mm);
    private static readonly Section Bar = Section.Circle(20.mm);
    private static readonly Beam Fixed = new Beam(6.m, EI: 20_000.kNm2).Fixed(0.m).Fixed(6.m);
    private static readonly Dam Empty = new(10.m, 0.m, 4.m, 24.kN_per_m3, backBatter: 4.m);
    private static readonly Soil Sand = new(19.kN_per_m3, 32.deg);
    private static readonly RetainingWall Wall = new RetainingWall(5.m, 1.m, 3.m, 23.kN_per_m3, 0.5.m).Backfill(Sand, 4.m).Surcharge(10.kPa).SoilInFront(Sand, 1.m).Waterlogged();

    private static readonly Dictionary<string, Func<object>> Awkward = new()
    {
        ["angle"] = () => View.Of(Angle, Angle.Outline(), Angle.ByParallelAxes(), Angle.Kern, Angle.Kern.ByNoTension()),
        ["foil"] = () => View.Of(Section.Rectangle(2.m, 0.1.mm), Section.Rectangle(2.m, 0.1.mm).Under(1.Nm, 1.N)),
        ["unsymmetric stresses"] = () => View.Of(Angle.Under(-3.kNm, -20.kN), Angle.Under(-3.kNm, -20.kN).ByPrincipalStresses()),
        ["plank turning flat"] = () => Explore.Over("Tilt", 0.deg, 90.deg, tilt => Section.Rectangle(20.mm, 200.mm).Rotated(tilt).Under(1.kNm), step: 30.deg),
        ["no stresses"] = () => View.Of(Bar.Under(), Angle.Under(), Bar.Under().ByFlexureFormula(), Bar.Under().ByPrincipalStresses()),
        ["loose parts"] = () => View.Of(Bar.Add(Bar.At(0.mm, 50.mm)).Under(1.kNm, 1.kN), Bar.Add(Bar.At(0.mm, 20.mm)).Under(shear: 1.kN)),
        ["stress blocks"] = () => View.Of(Angle.Yielding(250.MPa), Bar.Yielding(250.MPa).AtCurvature(0.01), Bar.Yielding(250.MPa).FullyPlastic),
        ["eccentric"] = () => View.Of(new EccentricLoad(Angle, -5.kN, 1.mm), new EccentricLoad(Bar, 0.kN), new EccentricLoad(Bar, 1.kN, 1.m, -1.m)),
        ["collapse"] = () => View.Of(Fixed.Couple(1.kNm, 3.m).Collapse(50.kNm), Fixed.Hinge(2.m).LinearLoad(-5.kN_per_m, 9.kN_per_m).Collapse(50.kNm).ByVirtualWork()),
        ["sizing"] = () => Fixed.Udl(1.kN_per_m).SizeFor(200.MPa, 1.mm, 10.GPa),
        ["dam"] = () => View.Of(Empty, Empty.Solve(), Empty.Water().Uplift().Check(0.6, 1.MPa), Empty.Water().LeastBaseWidth(0.6)),
        ["overturned dam"] = () => new Dam(10.m, 0.2.m, 0.2.m, 24.kN_per_m3).Water().Check(0.6, 1.MPa),
        ["wall"] = () => View.Of(Sand, Wall, Wall.Solve(), Wall.Check(0.5, 200.kPa).ByMoments(), Wall.LeastBaseWidth(0.5).ByBothConditions()),
    };

    public static TheoryData<string> Names => [.. Awkward.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Awkward_models_draw_without_undefined_numbers_under_any_culture_or_units(string name)
    {
        var view = View.Of(Awkward[name]());
        Assert.Contains("[Figure:", view.ToString());
        Calculator.AssertAgrees(Packed.Within(view.ToHtml()));
        Assert.DoesNotMatch("NaN|undefined|Infinity|∞|does not close", view.ToHtml());
        Assert.DoesNotMatch(@"\b(kN|mm|MPa|kPa)\b", Settings.With(() => View.Of(Awkward[name]()).ToString(), DisplayUnits.US));
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new("tr-TR");
            Assert.Equal(view.ToString(), View.Of(Awkward[name]()).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
