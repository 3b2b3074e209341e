namespace Flexure.Tests;

public class ArchPropertyTests
{
    private const int Seeds = 36;

    [Fact]
    public void ForcesAgreeWithAFrameThroughTheSamePoints()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (arch, random) = (Bare(seed), new Random(seed));
            Length[] points = [0.m, 0.3 * arch.Crown, 0.8 * arch.Crown, arch.Crown, (arch.Crown + arch.Span) / 2, arch.Span];
            var names = points.Select((_, i) => ((char)('A' + i)).ToString()).ToList();
            var frame = names.Zip(points).Aggregate(new Frame(), (built, joint) => built.Joint(joint.First, joint.Second, arch.HeightAt(joint.Second)));
            for (var i = 1; i < points.Length; i++)
            {
                var load = random.Next(-20, 90).kN;
                frame = frame.Member(names[i - 1], names[i], 1e5.kNm2, hingeAtEnd: i == 3).JointLoad(names[i], fx: 0.kN, fy: -load);
                arch = arch.PointLoad(load, points[i]);
            }

            var (expected, solved) = (frame.Pin("A").Pin("F").Solve(), arch.Solve());
            Close.To(expected.Reaction("A").Fx.Newtons, solved.Thrust.Newtons, floor: 1e-5);
            Close.To(expected.Reaction("A").Fy.Newtons, solved.LeftReaction.Newtons, floor: 1e-5);
            Close.To(expected.Reaction("F").Fy.Newtons, solved.RightReaction.Newtons, floor: 1e-5);
            Close.To(expected.EndMoment("B", "C").NewtonMeters, solved.MomentAt(points[1]).NewtonMeters, floor: 1e-5);
            Close.To(expected.EndMoment("E", "F").NewtonMeters, solved.MomentAt(points[4]).NewtonMeters, floor: 1e-5);
        }
    }

    [Fact]
    public void RadialShearIsTheRateOfChangeOfMomentAlongTheArch()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (arch, step) = (Loaded(seed), 1e-4.m);
            var (solved, x) = (arch.Solve(), 0.2371 * arch.Span);
            var along = double.Hypot(2 * step.Meters, (arch.HeightAt(x + step) - arch.HeightAt(x - step)).Meters);
            Close.To((solved.MomentAt(x + step) - solved.MomentAt(x - step)).NewtonMeters / along, solved.RadialShearAt(x).Newtons, 1e-6, 1e-2);
        }
    }

    [Fact]
    public void PeaksBoundTheDiagramsAndTheWorkingAgrees()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var arch = Loaded(seed);
            var (solved, greatest) = (arch.Solve(), arch.ByStatics());
            foreach (var x in Enumerable.Range(0, 401).Select(i => arch.Span * (i / 400.0)))
            {
                Assert.InRange(solved.MomentAt(x).NewtonMeters, solved.MaxHogging.Value.NewtonMeters - 1e-5, solved.MaxSagging.Value.NewtonMeters + 1e-5);
                Assert.InRange(Math.Abs(solved.NormalThrustAt(x).Newtons), 0, Math.Abs(solved.MaxNormalThrust.Value.Newtons) + 1e-5);
                Assert.InRange(Math.Abs(solved.RadialShearAt(x).Newtons), 0, Math.Abs(solved.MaxRadialShear.Value.Newtons) + 1e-5);
            }

            Assert.True(greatest.Cautions.Count == 0, greatest.ToString());
            Close.To(solved.MaxSagging.Value.NewtonMeters, greatest.Results["Greatest sagging moment"], floor: 1e-5);
            Close.To(solved.MaxHogging.Value.NewtonMeters, greatest.Results["Greatest hogging moment"], floor: 1e-5);
            foreach (var (x, side) in arch.Beam.Stations.Select((x, i) => (x.m, (Side)((i + seed) % 2))))
            {
                var working = arch.ByStatics(x, side);
                Close.To(solved.MomentAt(x).NewtonMeters, working.Results["Bending moment"], floor: 1e-5);
                Close.To(solved.NormalThrustAt(x, side).Newtons, working.Results["Normal thrust"], floor: 1e-5);
                Close.To(solved.RadialShearAt(x, side).Newtons, working.Results["Radial shear"], floor: 1e-5);
                Assert.Empty(working.Cautions);
            }
        }
    }

    [Fact]
    public void InfluenceLinesAgreeWithDirectSolutionsAndWithTheirDerivations()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var arch = Bare(seed);
            var section = new[] { 0.21 * arch.Span, 0.83 * arch.Span, arch.Crown, 0.m, arch.Span }[seed % 5];
            var (thrust, moment) = (arch.InfluenceOfThrust(), arch.InfluenceOfMoment(section));
            var (normal, radial) = (arch.InfluenceOfNormalThrust(section), arch.InfluenceOfRadialShear(section));
            foreach (var x in Enumerable.Range(0, 7).Select(i => arch.Span * ((i + 0.41) / 7)))
            {
                var solved = arch.PointLoad(1.N, x).Solve();
                Close.To(solved.Thrust.Newtons, thrust.At(x));
                Close.To(solved.MomentAt(section).NewtonMeters, moment.At(x).Meters, floor: 1e-10);
                Close.To(solved.NormalThrustAt(section).Newtons, normal.At(x), floor: 1e-10);
                Close.To(solved.RadialShearAt(section).Newtons, radial.At(x), floor: 1e-10);
            }

            RandomTraffic.DerivationAgrees(moment, $"seed {seed}");
            Assert.All([thrust, normal, radial], line => RandomTraffic.DerivationAgrees(line, $"seed {seed}"));
        }
    }

    [Fact]
    public void EnvelopesBoundEveryPositionAndAreReached()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (arch, train) = (Bare(seed), seed < 12 ? new(20.kN_per_m, (3 + (3 * seed)).m) : RandomTraffic.Train(seed));
            var (envelope, span) = (arch.Envelope(train), arch.Span.Meters);
            ArchSolution At(double front) => RandomTraffic.Park(arch, span, train, front, (a, load, at) => a.PointLoad(load, at), (a, w, from, to) => a.Udl(w, from, to)).Solve();
            var nearPeaks = new[] { envelope.Sagging, envelope.Hogging }.SelectMany(peak => new[] { peak.Front - 1e-3, peak.Front + 1e-3 });
            foreach (var solved in RandomTraffic.Fronts(span, train, 80).Concat(nearPeaks).Select(At))
            {
                Assert.InRange(solved.MaxSagging.Value.NewtonMeters, 0, envelope.Sagging.Value + 1e-4);
                Assert.InRange(solved.MaxHogging.Value.NewtonMeters, envelope.Hogging.Value - 1e-4, 0);
            }

            Close.To(At(envelope.Sagging.Front).MaxSagging.Value.NewtonMeters, envelope.Sagging.Value, because: $"seed {seed}");
            Close.To(At(envelope.Hogging.Front).MaxHogging.Value.NewtonMeters, envelope.Hogging.Value, because: $"seed {seed}");
            Close.To(envelope.Sagging.Value, envelope.ByOrdinates().Results["Greatest sagging moment"], because: $"seed {seed}");
        }
    }

    private static Arch Bare(int seed)
    {
        var span = (10 + (seed * 7 % 23)).m;
        var rise = span * (0.1 + (0.04 * (seed % 4)));
        return (seed % 6) switch
        {
            0 or 1 => Arch.Parabolic(span, (1 + (4 * (seed % 2))) * rise),
            2 => Arch.Parabolic(span, rise, 1.7 * rise),
            3 => Arch.Circular(span, rise),
            4 => Arch.Circular(span, rise, 0.6 * rise),
            _ => Arch.Circular(span, span / 2),
        };
    }

    private static Arch Loaded(int seed)
    {
        var (arch, random) = (Bare(seed), new Random(seed));
        Length Place(int from, int to) => arch.Span * (random.Next(from, to) / 10.0);
        arch = arch.Udl(random.Next(1, 30).kN_per_m, Place(0, 4), Place(4, 11));
        arch = seed % 2 == 0 ? arch.LinearLoad(random.Next(-5, 20).kN_per_m, random.Next(20).kN_per_m, Place(0, 6), Place(6, 11)) : arch;
        return Enumerable.Range(0, seed % 4).Aggregate(arch, (loaded, _) => loaded.PointLoad(random.Next(-30, 120).kN, Place(0, 11)));
    }
}
