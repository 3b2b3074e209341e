using static Flexure.Tests.RandomTraffic;

namespace Flexure.Tests;

public class InfluencePropertyTests
{
    private const int Seeds = 40;

    [Fact]
    public void BeamLinesAgreeWithDirectSolutionsAndWithTheirDerivations()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var beam = Beam(seed);
            var cases = Enumerable.Range(0, 9).Select(i => (beam.L * (i + 0.377) / 9).m).Select(x => (At: x, Solved: beam.PointLoad(1.N, x).Solve())).ToList();
            foreach (var (section, side) in beam.Stations.Append(0.43 * beam.L).Select((x, i) => (x.m, (Side)((i + seed) % 2))))
            {
                var (shear, moment, because) = (beam.InfluenceOfShear(section, side), beam.InfluenceOfMoment(section, side), $"seed {seed} at {section}");
                foreach (var (x, solved) in cases)
                {
                    Close.To(solved.ShearAt(section, side).Newtons, shear.At(x), floor: 1e-10, because: because);
                    Close.To(solved.MomentAt(section, side).NewtonMeters, moment.At(x).Meters, floor: 1e-10, because: because);
                }

                DerivationAgrees(shear, because);
                DerivationAgrees(moment, because);
            }

            foreach (var at in beam.Supports.Select(support => support.At.m))
            {
                var line = beam.InfluenceOfReaction(at);
                cases.ForEach(unit => Close.To(unit.Solved.ReactionAt(at).Force.Newtons, line.At(unit.At), floor: 1e-10));
                DerivationAgrees(line, $"seed {seed}");
                Assert.True(beam.DegreeOfIndeterminacy > 0 || line.Influence.IsStraight, $"seed {seed}");
            }
        }
    }

    [Fact]
    public void NoPositionOfATrainIsWorseThanTheWorst()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (beam, train) = (Beam(seed), Train(seed));
            var section = (Math.Round(beam.L * (seed % 7) / 3) / 2).m;
            Holds(beam.InfluenceOfShear(section).Under(train).Run, front => Solve(beam, train, front).ShearAt(section).Newtons, seed);
            Holds(beam.InfluenceOfMoment(section).Under(train).Run, front => Solve(beam, train, front).MomentAt(section).NewtonMeters, seed);
        }
    }

    [Fact]
    public void AreasGiveTheEffectOfAPatternedLoad()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var beam = Beam(seed);
            var (section, w) = ((0.37 * beam.L).m, 10.kN_per_m);
            var line = beam.InfluenceOfMoment(section);
            var working = line.ByAreas(w);
            foreach (var (sign, name, effect) in new[] { (1, "Greatest", line.MaxUnder(w)), (-1, "Least", line.MinUnder(w)) })
            {
                var loaded = line.Influence.Lobes.Where(lobe => sign * lobe.Area > 0).Aggregate(beam, (b, lobe) => b.Udl(w, lobe.From.m, lobe.To.m));
                Close.To(loaded.Solve().MomentAt(section).NewtonMeters, effect.NewtonMeters, floor: 1e-6);
                Close.To(effect.NewtonMeters, working.Results[name], floor: 1e-6);
                var strips = Enumerable.Range(0, 400).Sum(i => Math.Max(0, sign * line.At((beam.L * (i + 0.5) / 400).m).Meters)) * beam.L / 400;
                Close.To(sign * strips * w.NewtonsPerMeter, effect.NewtonMeters, 2e-3, floor: 20);
            }

            Assert.Empty(working.Cautions);
        }
    }

    [Fact]
    public void EnvelopesBoundEveryPositionAndAreReached()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (beam, train) = (Beam(seed), Train(seed + 100));
            var (envelope, slack) = (beam.Envelope(train), 1e-9 * train.Weight * beam.L);
            foreach (var solved in Fronts(beam.L, train, 120).Select(front => Solve(beam, train, front)))
            {
                Assert.InRange(solved.MaxSagging.Value.NewtonMeters, 0, envelope.Sagging.Value + slack);
                Assert.InRange(solved.MaxHogging.Value.NewtonMeters, envelope.Hogging.Value - slack, 0);
                Assert.InRange(Math.Abs(solved.MaxShear.Value.Newtons), 0, Math.Abs(envelope.Shear.Value) + slack);
            }

            IEnumerable<BeamSolution> Near(EnvelopePeak peak) => new[] { -1e-8, 0, 1e-8 }.Select(nudge => Solve(beam, train, peak.Front + nudge));
            Close.To(Near(envelope.Sagging).Max(solved => solved.MaxSagging.Value.NewtonMeters), envelope.Sagging.Value, 1e-6, slack, $"seed {seed}");
            Close.To(Near(envelope.Hogging).Min(solved => solved.MaxHogging.Value.NewtonMeters), envelope.Hogging.Value, 1e-6, slack, $"seed {seed}");
            var working = envelope.ByOrdinates();
            Close.To(envelope.Sagging.Value, working.Results["Greatest sagging moment"], floor: slack, because: $"seed {seed}");
            Close.To(envelope.Hogging.Value, working.Results["Greatest hogging moment"], floor: slack, because: $"seed {seed}");
        }
    }

    [Fact]
    public void TheRuleOfTheResultantFindsTheAbsoluteMaximum()
    {
        for (var seed = 0; seed < 2 * Seeds; seed++)
        {
            var span = (3 + (seed % 13)).m;
            var envelope = new Beam(span, 1e5.kNm2).Pin(0.m).Roller(span).Envelope(seed % 10 == 0 ? new(9.kN_per_m, 7.m) : Train(seed, axlesOnly: true));
            var working = envelope.ByResultant();
            Close.To(envelope.Sagging.Value, working.Results["Greatest sagging moment"], because: $"seed {seed}");
            Close.To(envelope.Sagging.Section, working.Results["Section"], because: $"seed {seed}");
            Assert.Empty(working.Cautions);
        }
    }

    [Fact]
    public void TrussLinesAgreeWithDirectSolutionsAndWithTheirDerivations()
    {
        var girders = new[] { Truss.Pratt(20.m, 3.m, 5, 1e6.kN), Truss.Warren(12.m, 2.m, 3, 1e6.kN), SampleTrusses.Fink };
        foreach (var (seed, truss) in Enumerable.Range(0, 12).Select(seed => SampleTrusses.Random(seed, seed % 4 == 3 ? 2 : 0)).Concat(girders).Index())
        {
            var cases = truss.DeckJoints().Select(joint => (At: joint.X.m, Solved: truss.Unloaded().JointLoad(joint.Name, fy: -1.N).Solve())).ToList();
            foreach (var member in truss.Members)
            {
                var line = truss.InfluenceOfMember(member.Start.Name, member.End.Name);
                cases.ForEach(unit => Close.To(unit.Solved.Forces[member.Index], line.At(unit.At), floor: 1e-10));
                DerivationAgrees(line, $"truss {seed}");
            }

            var support = truss.Restraints[^1].Joint.Name;
            cases.ForEach(unit => Close.To(unit.Solved.Reaction(support).Fy.Newtons, truss.InfluenceOfReaction(support).At(unit.At), floor: 1e-10));
            DerivationAgrees(truss.InfluenceOfReaction(support), $"truss {seed}");
        }
    }

    private static void Holds(TrainRun run, Func<double, double> direct, int seed)
    {
        var (length, because) = (run.Influence.Roadway.Length, $"seed {seed}, {run.Influence.Name}");
        var slack = 1e-9 * run.Train.Weight * length;
        foreach (var front in Fronts(length, run.Train, 60))
        {
            Close.To(direct(front), run.Place(front).Value, floor: slack, because: because);
            Close.To(direct(front), run.History.At(front), floor: slack, because: because);
            Assert.InRange(direct(front), run.Min.Value - slack, run.Max.Value + slack);
        }

        var working = TrainWriter.Write(run);
        Close.To(run.Max.Value, working.Results["Greatest"], floor: slack, because: because);
        Close.To(run.Min.Value, working.Results["Least"], floor: slack, because: because);
    }
}
