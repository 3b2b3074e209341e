namespace Flexure.Tests;

public class BeamPropertyTests
{
    private const int Seeds = 150;

    [Fact]
    public void ReactionsBalanceTheLoads() => ForEachBeam(random =>
    {
        var (beam, reactions) = (random.Beam, random.Beam.Solve().Reactions);
        var down = beam.PointLoads.Sum(load => load.Force) + beam.DistributedLoads.Sum(load => load.Total);
        var clockwise = beam.PointLoads.Sum(load => load.Force * load.At) + beam.Couples.Sum(couple => couple.Moment) + beam.DistributedLoads.Sum(load =>
            load.Length / 6 * ((load.StartIntensity * ((2 * load.From) + load.To)) + (load.EndIntensity * (load.From + (2 * load.To)))));
        var floor = 1e-10 * Math.Max(1e3, reactions.Max(reaction => Math.Abs(reaction.Newtons)));
        Close.To(down, reactions.Sum(reaction => reaction.Newtons), 1e-10, floor);
        Close.To(clockwise, reactions.Sum(reaction => (reaction.Newtons * reaction.Support.At) - reaction.NewtonMetres), 1e-10, floor * beam.L);
    });

    [Fact]
    public void TheCurveIsContinuousAndMeetsEverySupport() => ForEachBeam(random =>
    {
        var solved = random.Beam.Solve();
        var (sag, turn) = (Floor(solved.Deflection), Floor(solved.Slope));
        foreach (var x in solved.Beam.Stations)
        {
            Close.To(solved.Deflection.At(x, Side.Left), solved.Deflection.At(x), 0, sag);
            Close.To(solved.Slope.At(x, solved.Beam.Hinges.Contains(x) ? Side.Right : Side.Left), solved.Slope.At(x), 0, turn);
        }

        foreach (var reaction in solved.Reactions.Where(reaction => reaction.Support.GivesForce))
        {
            var shortening = reaction.Support.IsRigid ? 0 : reaction.Newtons / reaction.Support.Stiffness;
            Close.To(-reaction.Support.Settlement - shortening, solved.Deflection.At(reaction.Support.At), 0, sag);
        }
    });

    [Fact]
    public void LoadsSuperpose() => ForEachBeam(settles: false, check: random =>
    {
        var (x, whole) = (random.Point(), random.Beam.Solve());
        var parts = Enumerable.Range(0, random.LoadCount).Select(i => random.Build(new(random.Length), load => load == i).Solve()).ToList();
        foreach (var diagram in new Func<BeamSolution, PiecewisePolynomial>[] { s => s.Shear, s => s.Moment, s => s.Slope, s => s.Deflection })
        {
            Close.To(parts.Sum(part => diagram(part).At(x)), diagram(whole).At(x), 0, parts.Max(part => Floor(diagram(part))));
        }
    });

    [Fact]
    public void DeflectionsAreReciprocal() => ForEachBeam(settles: false, check: random =>
    {
        var (bare, a, b) = (random.Build(new(random.Length), _ => false), random.Point(), random.Point());
        var (atA, atB, turned) = (bare.PointLoad(1.kN, a.m).Solve(), bare.PointLoad(1.kN, b.m).Solve(), bare.Couple(1.kNm, b.m, Side.Right).Solve());
        Close.To(atA.Deflection.At(b), atB.Deflection.At(a), 0, Math.Max(Floor(atA.Deflection), Floor(atB.Deflection)));
        Close.To(atA.Slope.At(b), turned.Deflection.At(a), 0, Math.Max(Floor(atA.Slope), Floor(turned.Deflection)));
    });

    [Fact]
    public void AMirroredBeamGivesMirroredDiagrams() => ForEachBeam(random =>
    {
        var (x, solved, mirrored) = (random.Point(), random.Beam.Solve(), random.Build(new(random.Length, Mirrored: true)).Solve());
        Close.To(-solved.Shear.At(x), mirrored.Shear.At(random.Length - x, Side.Left), 0, Floor(solved.Shear));
        Close.To(solved.Moment.At(x), mirrored.Moment.At(random.Length - x, Side.Left), 0, Floor(solved.Moment));
        Close.To(-solved.Slope.At(x), mirrored.Slope.At(random.Length - x, Side.Left), 0, Floor(solved.Slope));
        Close.To(solved.Deflection.At(x), mirrored.Deflection.At(random.Length - x), 0, Floor(solved.Deflection));
    });

    [Theory]
    [InlineData(1e-6, 1e-9)]
    [InlineData(1e3, 1e9)]
    [InlineData(1e-4, 1e6)]
    public void ResultsFollowAChangeOfScale(double lengths, double forces) => ForEachBeam(random =>
    {
        var (x, solved, scaled) = (random.Point(), random.Beam.Solve(), random.Build(new(random.Length, false, lengths, forces)).Solve());
        Close.To(solved.Shear.At(x), scaled.Shear.At(x * lengths) / forces, 0, Floor(solved.Shear));
        Close.To(solved.Moment.At(x), scaled.Moment.At(x * lengths) / (forces * lengths), 0, Floor(solved.Moment));
        Close.To(solved.Deflection.At(x), scaled.Deflection.At(x * lengths) / lengths, 0, Floor(solved.Deflection));
        Assert.Equal(solved.PointsOfContraflexure.Count, scaled.PointsOfContraflexure.Count);
    });

    [Fact]
    public void NoSampleExceedsTheExtremes() => ForEachBeam(random =>
    {
        var solved = random.Beam.Solve();
        foreach (var diagram in new[] { solved.Shear, solved.Moment, solved.Slope, solved.Deflection })
        {
            var samples = Enumerable.Range(0, 101).Select(i => diagram.At(random.Length * i / 100)).ToList();
            Assert.True(samples.Max() <= diagram.Max.Value + Floor(diagram) && samples.Min() >= diagram.Min.Value - Floor(diagram));
            Assert.Contains(new[] { Side.Left, Side.Right }, side => Math.Abs(diagram.At(diagram.Peak.At, side) - diagram.Peak.Value) <= Floor(diagram));
        }
    });

    internal static double Floor(PiecewisePolynomial diagram) => Math.Max(1e-9 * Math.Abs(diagram.Peak.Value), Math.Max(100 * diagram.Noise, 1e-16));

    internal static void ForEachBeam(Action<RandomBeam> check, bool settles = true, bool? determinate = null, int seeds = Seeds)
    {
        for (var seed = 0; seed < seeds; seed++)
        {
            try
            {
                check(new(seed, determinate, settles));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Seed {seed} failed.", failure);
            }
        }
    }
}
