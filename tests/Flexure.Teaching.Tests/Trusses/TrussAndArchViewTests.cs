using System.Globalization;

namespace Flexure.Teaching.Tests;

public class TrussAndArchViewTests
{
    private static readonly LoadTrain Train = new LoadTrain(60.kN).Then(120.kN, 1.5.m).Then(15.kN_per_m, 6.m, gap: 1.m);
    private static readonly Beam Simple = new Beam(12.m, 1e5.kNm2).Pin(0.m).Roller(12.m);

    [Theory]
    [InlineData(DisplayUnits.SI, "de-DE")]
    [InlineData(DisplayUnits.US, "tr-TR")]
    public void EverythingShowsCleanlyAndAlikeUnderAnotherCulture(DisplayUnits units, string culture)
    {
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var expected = Settings.With(() => Everything().ToString(), units);
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
            var (text, html) = Settings.With(() => Everything() is var view ? (view.ToString(), view.ToHtml()) : default, units);
            Assert.Equal(expected, text);
            Assert.DoesNotMatch("NaN|undefined|× 10⁻¹|Do not rely|Flexure\\.", text);
            Assert.DoesNotMatch("NaN|fx-tex-unknown|<b>A</b>", Packed.Within(html));
            Calculator.AssertAgrees(Packed.Within(html));
            Assert.DoesNotContain(units == DisplayUnits.US ? "kN" : "kip", text, StringComparison.Ordinal);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void TheSliderStopsAtTheExactWorstPosition()
    {
        // The section divides the load as it divides the span, which puts the front at 5 + 4 × 7/12 m.
        var html = Simple.InfluenceOfMoment(5.m).Under(new(10.kN_per_m, 4.m)).Drive().ToHtml();
        Assert.Contains("7.333 m", html, StringComparison.Ordinal);
    }

    [Fact]
    public void ASolvedTrussNamesItsMostLoadedMembers()
    {
        // Each bar carries W/(2 sin θ), with sin θ = 0.6.
        var text = View.Of(new Truss(1e5.kN).Joint("A", 0.m, 0.m).Joint("B", 8.m, 0.m).Joint("C", 4.m, 3.m)
            .Member("A", "C").Member("C", "B").Pin("A").Pin("B").JointLoad("C", fy: -12.kN).Solve()).ToString();
        Assert.Contains("Greatest tension: none", text, StringComparison.Ordinal);
        Assert.Contains("Greatest compression: 10 kN in AC and CB", text, StringComparison.Ordinal);
    }

    private static View Everything()
    {
        var roof = new Truss(1e5.kN).Joint("<b>A</b>", 0.m, 0.m).Joint("$x$", 4.m, 0.m).Joint("top_1", 1.5.m, 2.m)
            .Member("<b>A</b>", "$x$").Member("$x$", "top_1").Member("top_1", "<b>A</b>").Pin("<b>A</b>").Roller("$x$", slope: 30.deg).JointLoad("top_1", 2.kN, -5.kN);
        var girder = Truss.Warren(12.m, 2.m, 3, 1e6.kN).PanelLoads(30.kN);
        var beam = new Beam(14.m, 2e4.kNm2).Fixed(0.m).Roller(6.m).Hinge(8.m).Roller(11.m).Spring(14.m, 800.kN_per_m);
        var arch = Arch.Circular(30.m, 4.m, 8.m).Udl(20.kN_per_m, 0.m, 12.m).PointLoad(50.kN, 22.m);
        var (moment, idle) = (beam.InfluenceOfMoment(3.m), Simple.InfluenceOfMoment(0.m));
        return View.Of(
            roof, roof.Solve(), roof.Determinacy(), roof.ByJoints(), roof.BySections("$x$", "top_1"), roof.ByForceDiagram(), roof.ByUnitLoad("top_1"),
            roof.InfluenceOfMember("$x$", "top_1").ByUnitLoad(), girder.ByJoints(), girder.ByInspection(), girder.Pin("L1").ByForceMethod(),
            girder.InfluenceOfMember("U1", "U2").ByUnitLoad(), new SpringLinkage(4.kN_per_m, 1.m, 1.4.m, 1.m, 45.deg, 2.m),
            Train, moment, moment.ByUnitLoad(), moment.ByAreas(10.kN_per_m), moment.Under(Train), moment.Under(Train).ByOrdinates(),
            beam.InfluenceOfShear(6.m, Side.Left).Under(Train), beam.Envelope(Train), beam.Envelope(Train).ByOrdinates(),
            idle, idle.ByUnitLoad(), idle.Under(Train), Simple.Envelope(new LoadTrain(50.kN).Then(80.kN, 2.m)).ByResultant(), Simple.Envelope(Train).Drive(),
            arch, arch.Solve(), arch.ByStatics(), arch.ByStatics(7.m), arch.InfluenceOfNormalThrust(7.m).ByUnitLoad(), arch.Envelope(Train),
            Arch.Parabolic(24.m, 5.m).Udl(10.kN_per_m).ByStatics(8.m), Arch.Parabolic(24.m, 5.m).Envelope(new(100.kN)).ByDifferentiation());
    }
}
