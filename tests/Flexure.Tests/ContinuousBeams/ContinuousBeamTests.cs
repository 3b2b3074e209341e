namespace Flexure.Tests;

public class ContinuousBeamTests
{
    private const string ThreeMoments = "three moments";

    private static readonly Dictionary<string, Func<Beam, Working>> Methods = new()
    {
        [ThreeMoments] = beam => beam.ByThreeMoments(),
        ["slope-deflection"] = beam => beam.BySlopeDeflection(),
        ["slope-deflection, every rotation"] = beam => beam.BySlopeDeflection(modifiedStiffness: false),
        ["distribution"] = beam => beam.ByMomentDistribution(tolerance: 1e-6.Nm),
        ["distribution with 4EI/L"] = beam => beam.ByMomentDistribution(modifiedStiffness: false, tolerance: 1e-6.Nm),
        ["distribution in turn"] = beam => beam.ByMomentDistribution(oneJointAtATime: true, tolerance: 1e-6.Nm),
    };

    public static TheoryData<string> MethodNames => [.. Methods.Keys];

    public static TheoryData<string> IndeterminateCases => [.. WorkedBeams.All.Concat(AwkwardBeams.All)
        .Where(entry => entry.Value.Beam is { DegreeOfIndeterminacy: > 0 } beam && !beam.Supports.Any(support => support.HasSpring)).Select(entry => entry.Key)];

    [Theory]
    [MemberData(nameof(IndeterminateCases))]
    public void Every_method_gives_the_known_answers(string name)
    {
        var (beam, answers) = BeamCase.Named(name);
        var workings = Methods.Where(method => method.Key != ThreeMoments || beam.Hinges.Count == 0).Select(method => method.Value(beam)).ToList();
        if (beam is { Hinges.Count: 0, Supports: [{ GivesMoment: true }, { GivesMoment: true }] })
        {
            workings.AddRange(beam.ByEqualAreas(), beam.ByFixedEndMoments());
        }

        foreach (var working in workings)
        {
            AssertAgrees(beam, working, working.Title);
            foreach (var answer in answers.Where(answer => answer.Quantity is "Reaction" or "Moment" && beam.Supports.Any(support => support.At == answer.At)))
            {
                Close.To(answer.Value, working.Results[$"{answer.Quantity} at {BeamLetters.Of(beam)[answer.At]}"] / 1e3, floor: 1e-8);
            }
        }
    }

    [Theory]
    [MemberData(nameof(MethodNames))]
    public void Method_agrees_with_the_solver_on_random_beams(string method)
    {
        foreach (var (seed, beam) in RandomContinuousBeams.Many(80, jointed: false).Concat(RandomContinuousBeams.Many(method == ThreeMoments ? 0 : 40, jointed: true)))
        {
            AssertAgrees(beam, Settings.With(() => Methods[method](beam), seed % 5 == 0 ? DisplayUnits.US : DisplayUnits.SI), $"seed {seed}");
        }
    }

    [Fact]
    public void Fixed_beam_methods_agree_with_the_solver_under_every_load()
    {
        for (var seed = 0; seed < 80; seed++)
        {
            var beam = RandomContinuousBeams.Loaded(new Beam(7.m, 9000.kNm2).Fixed(0.m).Fixed(7.m), new(seed), [0, 7]);
            AssertAgrees(beam, beam.ByEqualAreas(), $"seed {seed}");
            AssertAgrees(beam, beam.ByFixedEndMoments(), $"seed {seed}");
        }
    }

    [Fact]
    public void Fixed_end_moments_are_the_tabulated_ones()
    {
        var results = new Beam(18.m, 12_000.kNm2).Pin(0.m).Roller(6.m).Roller(12.m).Roller(18.m, settlement: 3.mm)
            .LinearLoad(0.kN_per_m, 10.kN_per_m, 0.m, 6.m).Udl(16.kN_per_m, 6.m, 9.m).ByFixedEndMoments().Results;

        double[] expected = [-10 * 36 / 30.0, 10 * 36 / 20.0, -11 * 16 * 36 / 192.0, 5 * 16 * 36 / 192.0, -6, -6];
        Assert.Equal(expected, results.Values.Select(moment => Math.Round(moment / 1e3, 9)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Distribution_is_within_the_tolerance_asked(bool oneJointAtATime)
    {
        foreach (var (seed, beam) in RandomContinuousBeams.Many(150, jointed: false).Concat(RandomContinuousBeams.Many(100, jointed: true)))
        {
            var model = new ContinuousBeam(beam).AsFrame();
            var moments = new MomentDistribution(model, new(seed % 2 == 0, oneJointAtATime, Tolerance: 200)).Moments;
            Assert.All(model.Frame.Solve().Ends.Index(), item => Close.To(item.Item.StartMoment, moments[2 * item.Index], 0, 200, $"seed {seed}"));
        }
    }

    [Fact]
    public void One_cycle_gives_the_table_worked_by_hand()
    {
        // Three 6 m spans, the first under 12 kN/m: 36 at each end. B takes -18 twice; only the wall at A gets its carry-over.
        var beam = new Beam(18.m, 10_000.kNm2).Fixed(0.m).Roller(6.m).Roller(12.m).Fixed(18.m).Udl(12.kN_per_m, 0.m, 6.m);
        double[] Moments(Working working) => [.. "ABCD".Select(letter => Math.Round(working.Results[$"Moment at {letter}"] / 1e3, 9))];

        Assert.Equal([-45, -18, 0, 0], Moments(beam.ByMomentDistribution(cycles: 1)));
        Assert.Equal([-45, -18, 4.5, -2.25], Moments(beam.ByMomentDistribution(cycles: 1, oneJointAtATime: true)));
        Assert.Equal(3, beam.ByMomentDistribution(cycles: 3).Results["Cycles"]);
    }

    [Fact]
    public void Modified_stiffness_finishes_two_spans_in_one_cycle()
    {
        var beam = BeamCase.Named("two-unequal-spans-simple-ends").Beam;

        Assert.Equal(1, beam.ByMomentDistribution().Results["Cycles"]);
        Close.To(0.4, beam.ByMomentDistribution().Results["Factor BA"]);
        Assert.True(beam.ByMomentDistribution(modifiedStiffness: false).Results["Cycles"] > 5);
    }

    [Fact]
    public void A_method_that_does_not_apply_names_one_that_does()
    {
        var beam = new Beam(10.m, 10_000.kNm2).Fixed(0.m).Roller(10.m).Udl(5.kN_per_m);
        static void Refuses(Func<Working> method, string advice) => Assert.Contains(advice, Assert.Throws<MethodNotApplicableException>(method).Message, StringComparison.Ordinal);

        Refuses(beam.Hinge(4.m).ByThreeMoments, "BySlopeDeflection()");
        Refuses(beam.Rigidity(1.kNm2, 0.m, 4.m).ByThreeMoments, "changes at 4 m");
        Refuses(beam.ByEqualAreas, "ByThreeMoments()");
        Refuses(() => beam.Spring(4.m, 9.kN_per_m).ByMomentDistribution(), "Solve()");
        Refuses(new Beam(4.m, 1.kNm2).Pin(0.m).Roller(4.m).ByThreeMoments, "determinate");
        Refuses(Spans(201).ByThreeMoments, "201 spans");
        Assert.Throws<ModelException>(() => beam.ByMomentDistribution(cycles: 0));
        Assert.Throws<ModelException>(() => beam.ByMomentDistribution(tolerance: 0.kNm));
    }

    [Theory]
    [MemberData(nameof(MethodNames))]
    public void A_long_beam_is_shortened_and_still_right(string method)
    {
        var working = Methods[method](Spans(45));

        AssertAgrees(Spans(45), working, "");
        Assert.Contains("Shortened", working.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Determinate_and_unloaded_beams_need_no_distribution()
    {
        Beam[] beams = [new Beam(4.m, 9000.kNm2).Fixed(4.m).Udl(3.kN_per_m), new Beam(4.m, 9000.kNm2).Fixed(1.m).Udl(3.kN_per_m), Spans(1), Spans(3).Unloaded()];
        Assert.All(beams, beam => Assert.All([beam.ByMomentDistribution(), beam.BySlopeDeflection()], working => AssertAgrees(beam, working, "")));
    }

    [Fact]
    public void Free_diagram_is_that_of_the_simple_span()
    {
        var beam = BeamCase.Named("two-spans-overhang-end-support-settles").Beam;
        var (free, fixing) = FreeAndFixingSketch.Split(beam, beam.Solve().Moment);

        Close.To(30e3 * 4 * 2 / 6, free.At(4));
        Close.To(40e3 * 4 / 4, free.At(8));
        Assert.Equal(0, free.At(11));
        Close.To(-(52_125 + 40e3) / 2, fixing.At(8));
    }

    private static Beam Spans(int count) => Enumerable.Range(0, count + 1).Aggregate(new Beam((5 * count).m, 20_000.kNm2).Udl(10.kN_per_m), (beam, i) => beam.Roller((5 * i).m));

    private static void AssertAgrees(Beam beam, Working working, string because)
    {
        var (solved, letters) = (beam.Solve(), BeamLetters.Of(beam));
        var floor = 1e-9 * (Math.Abs(solved.Moment.Peak.Value) + 1e3);
        Assert.True(working.Cautions.Count == 0, $"{because}: {string.Join(' ', working.Cautions)}");
        foreach (var (i, x) in beam.Supports.Select(support => support.At).Index())
        {
            void Agree(double expected, string result) => Close.To(expected, working.Results[result], 1e-9, floor, $"{result}, {because}");
            Agree(solved.ReactionAt(x.m).Force.Newtons, $"Reaction at {letters[x]}");
            if (!working.Results.ContainsKey($"Moment at {letters[x]}"))
            {
                Agree(solved.Moment.At(x, Side.Left), $"Moment just left of {letters[x]}");
                Agree(solved.Moment.At(x), $"Moment just right of {letters[x]}");
            }
            else
            {
                Agree(beam.Hinges.Contains(x) ? 0 : solved.Moment.At(x), $"Moment at {letters[x]}");
            }

            if (i > 0 && beam.Supports[i - 1].At is var from && solved.Moment.Between(from, x).Max is { Value: > 1 } peak && peak.At > from + 1e-6 && peak.At < x - 1e-6)
            {
                Agree(peak.Value, $"Greatest sagging in {JointLayout.PairName(letters[from], letters[x])}");
            }
        }
    }
}
