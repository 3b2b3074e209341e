using static Flexure.Tests.BeamPropertyTests;

namespace Flexure.Tests;

/// <summary>Holds every hand method against the stiffness solver, whose answer it never reads.</summary>
public class BeamMethodTests
{
    private const int Seeds = 40;

    private static readonly Dictionary<string, (Func<Beam, Length, Working> Write, string[] Gives)> Methods = new()
    {
        ["Macaulay"] = ((beam, at) => beam.ByMacaulay(at), ["reaction 0", "slope", "deflection", "peak"]),
        ["double integration"] = ((beam, at) => beam.ByDoubleIntegration(at), ["reaction 0", "slope", "deflection", "peak"]),
        ["sections"] = ((beam, _) => beam.BySections(), ["reaction 0", "peak shear", "sagging", "hogging"]),
        ["moment-area"] = ((beam, at) => beam.ByMomentArea(at), ["slope", "deflection"]),
        ["conjugate beam"] = ((beam, at) => beam.ByConjugateBeam(at), ["slope", "deflection"]),
        ["strain energy"] = ((beam, _) => beam.ByStrainEnergy(), ["energy"]),
        ["Castigliano"] = ((beam, at) => beam.ByCastigliano(at), ["deflection"]),
        ["Castigliano slope"] = ((beam, at) => beam.SlopeByCastigliano(at), ["slope"]),
        ["unit load"] = ((beam, at) => beam.ByUnitLoad(at), ["deflection"]),
        ["unit couple"] = ((beam, at) => beam.SlopeByUnitLoad(at, Side.Left), []),
    };

    public static TheoryData<string> Names => [.. Methods.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AgreesOnRandomDeterminateBeams(string method) => ForEachBeam(random => Agrees(method, random.Beam, random.Point()), determinate: true, seeds: Seeds);

    [Theory]
    [MemberData(nameof(Names))]
    public void AgreesOnRandomIndeterminateBeams(string method) => ForEachBeam(random => Agrees(method, random.Beam, random.Point()), determinate: false, seeds: Seeds);

    [Theory]
    [MemberData(nameof(Names))]
    public void AgreesOnEveryCase(string method)
    {
        foreach (var (beam, answers) in WorkedBeams.All.Values.Concat(AwkwardBeams.All.Values))
        {
            Agrees(method, beam, answers[^1].At);
        }
    }

    [Fact]
    public void StaticsAgreesOnRandomBeams() => ForEachBeam(random => Agrees(random.Beam.ByStatics(), random.Beam, 0, ["reaction 0"]), determinate: true);

    [Fact]
    public void LeastWorkAgreesOnRandomBeams() => ForEachBeam(random => Agrees(random.Beam.ByLeastWork(), random.Beam, 0, ["reaction 2"]), determinate: false, seeds: Seeds);

    private static void Agrees(string method, Beam beam, double x) => Agrees(Methods[method].Write(beam, x.m), beam, x, Methods[method].Gives);

    private static void Agrees(Working working, Beam beam, double x, string[] gives)
    {
        var solved = beam.Solve();
        var forces = Math.Max(Floor(solved.Shear), Floor(solved.Moment) / beam.L);
        var (slopes, sags) = (Math.Max(Floor(solved.Slope), Floor(solved.Deflection) / beam.L), Floor(solved.Deflection));
        var expected = solved.Reactions
            .SelectMany(r => new[] { (r.Support.GivesForce, Value: r.Newtons, Floor: forces), (r.Support.GivesMoment, Value: r.NewtonMetres, Floor: forces * beam.L) })
            .Where(reaction => reaction.Item1).Index().ToDictionary(reaction => $"reaction {reaction.Index}", reaction => (reaction.Item.Value, reaction.Item.Floor));
        expected["slope"] = (solved.Slope.At(x), slopes);
        expected["slope left"] = (solved.Slope.At(x, Side.Left), slopes);
        expected["deflection"] = (solved.Deflection.At(x), sags);
        expected["peak"] = (solved.Deflection.Peak.Value, sags);
        expected["peak shear"] = (solved.Shear.Peak.Value, forces);
        expected["sagging"] = (solved.MaxSagging.Value.NewtonMeters, forces * beam.L);
        expected["hogging"] = (solved.MaxHogging.Value.NewtonMeters, forces * beam.L);
        expected["energy"] = (solved.StrainEnergy.Joules, 1e-15);

        Assert.All(gives, name => Assert.Contains(name, working.Results));
        foreach (var (name, (value, floor)) in expected.Where(pair => working.Results.ContainsKey(pair.Key)))
        {
            Close.To(value, working.Results[name], 1e-9, floor, name);
        }

        if (working.Results.TryGetValue("peak at", out var at))
        {
            Close.To(solved.Deflection.Peak.Value, solved.Deflection.At(at), 1e-9, sags, "the place of the peak");
        }

        Assert.DoesNotContain(working.Cautions, caution => caution.Contains("check does not close", StringComparison.Ordinal));
    }
}
