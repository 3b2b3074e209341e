namespace Flexure.Tests;

public class BeamModelTests
{
    private static readonly Dictionary<string, Func<object>> BadModels = new()
    {
        ["The load at 9 m is beyond the end of the 8 m beam"] = () => Span.PointLoad(1.kN, 9.m),
        ["was one of them meant in mm"] = () => Span.PointLoad(1.kN, 3000.m),
        ["at −1 m is before the start"] = () => Span.Udl(1.kN_per_m, from: -1.m),
        ["so it has no length"] = () => Span.Udl(1.kN_per_m, 3.m, 3000.mm),
        ["two supports at 8 m: a roller and a fixed support"] = () => Span.Fixed(8000.mm),
        ["two hinges at 4 m"] = () => Span.Hinge(4.m).Hinge(4.m),
        ["where it joins nothing"] = () => Span.Hinge(0.m),
        ["is on a fixed support"] = () => Span.Hinge(4.m).Fixed(4.m),
        ["Which side does it act on?"] = () => Span.Hinge(4.m).Couple(1.kNm, 4.m),
        ["The couple at 4 m is exactly on a hinge"] = () => Span.Couple(1.kNm, 4.m).Hinge(4.m),
        ["length of the beam must be greater than zero"] = () => new Beam(0.m, 1.kNm2),
        ["rigidity EI must be greater than zero"] = () => new Beam(1.m, -1 * 1.kNm2),
        ["modulus E must be greater than zero"] = () => new Beam(1.m, 0.GPa, 1.mm4),
        ["stiffness of the spring must be greater than zero"] = () => Span.Spring(4.m, 0.kN_per_m),
        ["not a finite number"] = () => Span.PointLoad(double.NaN.kN, 1.m),
        ["section is null"] = () => new Beam(1.m, Material.Named("mild steel"), null),
        ["has no supports"] = () => new Beam(1.m, 1.kNm2).Solve(),
        ["free to turn about its only support, the pin at 0 m"] = () => new Beam(1.m, 1.kNm2).Pin(0.m).ByMomentArea(),
        ["There is no support at 7 m. The nearest is the roller at 8 m"] = () => Span.Solve().ReactionAt(7.m),
        ["point of interest at 9 m is beyond"] = () => Span.ByCastigliano(9.m),
        ["cannot be solved accurately"] = () => new Beam(1e100.m, 1e-200.kNm2).Fixed(0.m).Udl(1e100.kN_per_m).Solve(),
        ["Use ByMacaulay() or ByLeastWork()"] = () => Span.Roller(4.m).ByStatics(),
        ["no redundant for least work to find. Use ByStatics()"] = () => Span.ByLeastWork(),
        ["one kind of load"] = () => Span.Udl(1.kN_per_m).PointLoad(1.kN, 1.m).AsFormulae(),
        ["limited to 500 points"] = () => Loaded(600).ByMacaulay(),
        ["may have at most"] = () => Loaded(30_000),
    };

    public static TheoryData<string> Messages => [.. BadModels.Keys];

    private static Beam Span => new Beam(8.m, 60_000.kNm2).Pin(0.m).Roller(8.m);

    [Theory]
    [MemberData(nameof(Messages))]
    public void ABadModelSaysWhatIsWrong(string message) => Assert.Contains(message, Assert.ThrowsAny<ModelException>(BadModels[message]).Message);

    [Fact(DisplayName = "hinge-mechanism")]
    public void AHingeInASimpleSpanIsAMechanism()
    {
        var beam = new Beam(2.m, 14_240.kNm2).Pin(0.m).Roller(2.m).Hinge(1.m).Udl(-10.kN_per_m);
        Assert.Contains("turning at the hinge at 1 m", Assert.Throws<UnstableStructureException>(beam.Solve).Message);
        Assert.Throws<UnstableStructureException>(() => beam.ByMacaulay());
    }

    [Fact]
    public void CountingReactionsDoesNotProveStability()
    {
        var beam = new Beam(10.m, 1.kNm2).Fixed(0.m).Roller(2.m).Roller(4.m).Hinge(6.m);
        Assert.Equal(1, beam.DegreeOfIndeterminacy);
        Assert.Contains("from 6 m to 10 m", Assert.Throws<UnstableStructureException>(beam.Solve).Message);
    }

    [Fact]
    public void AMaterialAndASectionGiveTheRigidity()
    {
        // EI = 200 GPa × 60 × 100³/12 mm⁴ = 1000 kN·m².
        var solved = new Beam(2.m, Material.Named("mild steel"), Section.Rectangle(60.mm, 100.mm)).Fixed(0.m).PointLoad(3.kN, 2.m).Solve();
        Close.To(-8, solved.DeflectionAt(2.m).Millimeters);
        Assert.Empty(solved.Cautions);
    }

    [Fact]
    public void ALargeDeflectionCarriesACaution()
    {
        var beam = Span.PointLoad(4000.kN, 4.m);
        Assert.Contains("more than 1/20", Assert.Single(beam.Solve().Cautions));
        Assert.Contains("more than 1/20", Assert.Single(beam.ByUnitLoad().Cautions));
    }

    [Fact]
    public void AFixedBeamChangesCurvatureWhereTheFormulaSays()
    {
        var points = new Beam(6.m, 2000.kNm2).Fixed(0.m).Fixed(6.m).Udl(3.kN_per_m).Solve().PointsOfContraflexure;
        Assert.Collection(points, x => Close.To(3 - Math.Sqrt(3), x.Meters), x => Close.To(3 + Math.Sqrt(3), x.Meters));
    }

    [Fact]
    public void BranchesFromOneBeamStayApart()
    {
        var bare = Span;
        var (first, second) = (bare.Roller(4.m).Udl(1.kN_per_m), bare.PointLoad(8.kN, 4.m));
        Close.To(5, first.Solve().ReactionAt(4.m).Force.Kilonewtons);
        Close.To(16, second.Solve().MomentAt(4.m).KilonewtonMeters);
        Assert.Equal("8 m beam with 2 supports and no loads", bare.ToString());
    }

    // From the elliptic-integral solution.
    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.001, 0.000333333)]
    [InlineData(1, 0.30172)]
    [InlineData(2, 0.49346)]
    [InlineData(-10, -0.81061)]
    public void TheElasticaMatchesItsKnownValues(double load, double drop) => Close.To(-drop, new Elastica(1.m, 1.Nm2, load.N).TipDeflection.Meters, 2e-5);

    [Fact]
    public void AHeavilyLoadedElasticaApproachesItsAsymptote() =>
        Close.To(((2 - Math.Sqrt(2)) / Math.Sqrt(60)) - 1, new Elastica(1.m, 1.Nm2, 60.N).TipDeflection.Meters, 1e-5);

    [Fact]
    public void ABendingTestIgnoresTheZeroError()
    {
        // 2 m with EI = 1000/6 N·m² sags 1 mm for each newton.
        var test = new BendingTest(2.m, [0.N, 5.N, 20.N], [3.mm, 8.mm, 23.mm]);
        Close.To(1000.0 / 6, test.EI.NewtonSquareMeters);
        Close.To(1000.0 / 6, test.Work().Results["Flexural rigidity"]);
        Assert.Throws<ModelException>(() => new BendingTest(2.m, [0.N, 5.N], [0.mm, -5.mm]));
    }

    internal static Beam Loaded(int loads) => Enumerable.Range(1, loads).Aggregate(Span, (beam, i) => beam.PointLoad(1.kN, (8.0 * i / (loads + 1)).m));
}
