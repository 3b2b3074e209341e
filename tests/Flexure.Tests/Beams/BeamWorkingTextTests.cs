using System.Globalization;

namespace Flexure.Tests;

/// <summary>What the workings print, held against lines worked by hand.</summary>
public class BeamWorkingTextTests
{
    private static readonly Beam OffCentre = new Beam(6.m, 30_000.kNm2).Pin(0.m).Roller(6.m).PointLoad(18.kN, 4.m);

    private static readonly Beam Everything = new Beam(14.m, 20_000.kNm2).Rigidity(40_000.kNm2, 0.m, 6.m).Fixed(0.m).Roller(6.m, 5.mm).Spring(14.m, 800.kN_per_m)
        .RotationalSpring(14.m, 900.kNm_per_rad).Hinge(8.m).Udl(12.kN_per_m, 1.m, 9.m).LinearLoad(0.kN_per_m, 5.kN_per_m, 9.m, 13.m).Couple(7.kNm, 3.m);

    [Fact]
    public void MacaulayCancelsALoadThatStopsShort()
    {
        var text = new Beam(8.m, 10_000.kNm2).Pin(0.m).Roller(8.m).Udl(40.kN_per_m, 1.m, 5.m).ByMacaulay().ToString();
        Assert.Contains("R_A(8) − 160(5) = 0 ⇒ R_A = 100 kN", text);
        Assert.Contains("M = 100x − (40/2)⟨x − 1⟩² + (40/2)⟨x − 5⟩²", text);
        Assert.Contains("C₁ = −583.33 kN·m²", text);
        Assert.Contains("Largest deflection: −140.5 mm (down) at x = 3.834 m", text);
    }

    [Fact]
    public void CustomaryUnitsReachEveryNumber()
    {
        var beam = new Beam(20.ft, 29_000.ksi, 288.in4).Fixed(0.ft).Roller(20.ft).Udl(2.kip_per_ft);
        var (macaulay, leastWork) = Settings.With(() => (beam.ByMacaulay().ToString(), beam.ByLeastWork().ToString()), DisplayUnits.US);
        Assert.Contains("M = M_A + R_A x − (2/2)x²", macaulay);
        Assert.Contains("R_A = 25 kip", macaulay);
        Assert.Contains("2666.7R_B = 0 ⇒ R_B = 15 kip", leastWork);
    }

    // The same numbers read as kips and feet must give the same lines, which tests the scaling of every bare coefficient.
    [Fact]
    public void BareEquationsAreTheSameInEitherSystem() => BeamPropertyTests.ForEachBeam(seeds: 40, check: random =>
    {
        static string[] Equations(Beam beam) =>
        [
            .. new[] { beam.ByMacaulay(), beam.ByDoubleIntegration(), beam.ByConjugateBeam(), beam.SlopeByCastigliano(0.m), beam.ByUnitLoad() }
                .SelectMany(working => working.Steps.SelectMany(step => step.Lines.OfType<Tex>()))
                .Select(line => line.ToString().Replace("kip", "kN").Replace("ft}", "m}").Replace("·ft", "·m").Replace("{ft", "{m"))
                .Where(line => !line.Contains(@"\text{mm}") && !line.Contains(@"\text{in}")),
        ];
        var (metric, customary) = (Equations(random.Beam), Settings.With(() => Equations(random.Build(new(random.Length, false, 1.ft.Meters, 1.kip.Kilonewtons))), DisplayUnits.US));
        static string[] Pieces(string line) => System.Text.RegularExpressions.Regex.Split(line.Replace(@"\,", ""), @"(\d+\.?\d*)");
        Assert.Equal(metric.Length, customary.Length);
        foreach (var (a, b) in metric.SelectMany(Pieces).Zip(customary.SelectMany(Pieces)).Where(pair => pair.First != pair.Second))
        {
            // A number that ends in 5 may round either way.
            Close.To(double.Parse(a, CultureInfo.InvariantCulture), double.Parse(b, CultureInfo.InvariantCulture), 1.1e-3);
        }
    });

    [Fact]
    public void TheEnergyMethodsWorkFromTheNearerEnd()
    {
        Assert.Contains("∫₀²(12x)(0.66667x) dx", OffCentre.ByCastigliano(4.m).ToString());
        Assert.Contains("dummy force", OffCentre.ByCastigliano(3.m).ToString());

        // Wa²b²/3EIL
        Close.To(-18e3 * 16 * 4 / (3 * 3e7 * 6), OffCentre.ByStrainEnergy().Results["movement"]);
    }

    [Fact]
    public void MomentAreaUsesSymmetryAndTheFewestShapes()
    {
        var span = new Beam(6.m, 30_000.kNm2).Pin(0.m).Roller(6.m).Udl(8.kN_per_m).ByMomentArea().ToString();
        Assert.Contains("symmetric about C", span);
        Assert.Contains("EI t_(A/C) = 72(1.875) = 135 kN·m³", span);
        var cantilever = new Beam(3.m, 5000.kNm2).Fixed(0.m).Udl(6.kN_per_m).PointLoad(6.kN, 3.m).ByMomentArea().ToString();
        Assert.Contains("parabolic spandrel", cantilever);
        Assert.Contains("EI t_(B/A) = −27(2) − 27(2.25) = −114.75 kN·m³", cantilever);
    }

    [Theory]
    [InlineData("wL²/8 wL³/(24EI) 5wL⁴/(384EI) L/2 w²L⁵/(240EI)")]
    [InlineData("WL/4 WL²/(16EI) WL³/(48EI) L/2 W²L³/(96EI)")]
    [InlineData("WL WL²/(2EI) WL³/(3EI) L W²L³/(6EI)")]
    [InlineData("7wL³/(48EI) 41wL⁴/(384EI)")]
    [InlineData("23WL³/(648EI)")]
    [InlineData("ML²/(15.59EI) 0.4226L")]
    public void TheStandardCasesComeOutAsInTheTables(string row) =>
        Assert.Contains(row, string.Join(' ', $"{FormulaTable.SimpleSpans} {FormulaTable.Cantilevers}".Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    [Fact]
    public void AnyBeamGivesItsOwnFormulae() => Assert.Contains("wL⁴/(384EI)", new Beam(7.3.m, 1234.kNm2).Fixed(0.m).Fixed(7.3.m).Udl(2.9.kN_per_m).AsFormulae().ToString());

    [Theory]
    [InlineData("de-DE")]
    [InlineData("fr-FR")]
    [InlineData("tr-TR")]
    [InlineData("hi-IN")]
    public void NoCultureChangesAWorking(string culture)
    {
        var (before, expected) = (CultureInfo.CurrentCulture, AllOf(Everything));
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal(expected, AllOf(Everything));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void NoMetricUnitSurvivesInCustomaryUnits() => Assert.DoesNotMatch(@"kN|\bmm\b|\d m\b|\d J\b", Settings.With(() => AllOf(Everything), DisplayUnits.US));

    [Fact]
    public void AnUnloadedBeamHasAWorkingOfZeros() => Assert.DoesNotMatch("NaN|undefined|∞|does not close", AllOf(new Beam(4.m, 1.kNm2).Fixed(0.m).Roller(4.m)));

    [Fact]
    public void LongWorkingsAreShortenedAndStillRight()
    {
        var spans = Enumerable.Range(0, 31).Aggregate(new Beam(150.m, 20_000.kNm2).Udl(10.kN_per_m), (beam, i) => beam.Roller((5 * i).m));
        foreach (var beam in new[] { spans, BeamModelTests.Loaded(120) })
        {
            foreach (var working in new[] { beam.ByMacaulay(2.5.m), beam.ByDoubleIntegration(2.5.m), beam.ByUnitLoad(2.5.m), beam.ByMomentArea(2.5.m) })
            {
                Close.To(beam.Solve().DeflectionAt(2.5.m).Meters, working.Results["deflection"], 1e-7, because: working.Title);
                Assert.Contains("shortened", working.ToString(), StringComparison.OrdinalIgnoreCase);
                Assert.InRange(working.ToString().Length, 1, 150_000);
                Assert.Empty(working.Cautions);
            }
        }
    }

    private static string AllOf(Beam beam) => string.Join<object>(
        '\n',
        [
            beam.Solve(), beam.BySections(), beam.ByMacaulay(), beam.ByDoubleIntegration(), beam.ByMomentArea(), beam.ByConjugateBeam(), beam.ByStrainEnergy(),
            beam.ByCastigliano(), beam.SlopeByCastigliano(1.m), beam.ByUnitLoad(), beam.SlopeByUnitLoad(1.m), beam.ByLeastWork(),
        ]);
}
