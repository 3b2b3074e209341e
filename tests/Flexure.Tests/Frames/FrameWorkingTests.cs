using static Flexure.Tests.FrameCases;

namespace Flexure.Tests;

public class FrameWorkingTests
{
    private static readonly Dictionary<string, Func<Frame, Working>> Methods = new()
    {
        ["slope-deflection"] = frame => frame.BySlopeDeflection(),
        ["slope-deflection, every rotation"] = frame => frame.BySlopeDeflection(modifiedStiffness: false),
        ["distribution"] = frame => frame.ByMomentDistribution(tolerance: 1e-6.Nm),
        ["distribution, in turn with 4EI/L"] = frame => frame.ByMomentDistribution(modifiedStiffness: false, oneJointAtATime: true, tolerance: 1e-6.Nm),
        ["stiffness"] = frame => frame.ByStiffness(),
    };

    public static TheoryData<string> MethodNames => [.. Methods.Keys];

    [Theory]
    [MemberData(nameof(MethodNames))]
    public void Method_agrees_with_the_solver_on_random_frames(string method)
    {
        foreach (var (seed, frame, solved) in RandomFrames.Solvable(30, elasticShare: 0))
        {
            AssertAgrees(solved, Methods[method](frame), $"seed {seed}");
        }
    }

    [Theory]
    [MemberData(nameof(MethodNames))]
    public void Method_agrees_with_the_solver_on_the_course_problems(string method)
    {
        Frame[] frames =
        [
            Portal().Pin("A").Pin("D").MemberUdl("A", "B", wx: 10.kN_per_m),
            Portal(3, 4, 1e8).Fixed("A").Fixed("D").MemberPointLoad("A", "B", 1.m, fx: 60.kN),
            RightAngle().Fixed("A").Fixed("C").JointLoad("B", couple: 40.kNm),
            RightAngle().Fixed("A").JointLoad("C", 3.kN, -5.kN),
            Portal().Fixed("A").Fixed("D").MemberUdl("B", "C", wy: -10.kN_per_m),
            Portal().Fixed("A").Pin("D"),
            Portal().Member("A", "C", EI).Member("B", "D", EI).Pin("A").Pin("D").JointLoad("B", 10.kN),
        ];
        Assert.All(frames, frame => AssertAgrees(frame.Solve(), Methods[method](frame), ""));
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    public void Stiffness_method_allows_for_stretching(double elasticShare)
    {
        foreach (var (seed, frame, solved) in RandomFrames.Solvable(20, elasticShare))
        {
            var working = frame.ByStiffness();
            AssertAgrees(solved, working, $"seed {seed}");
            Assert.All(frame.Layout.Joints, joint => Close.To(solved.Displacement(joint.Name).X.Meters, working.Results[$"x of {joint.Name}"], floor: 1e-11));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Distribution_is_within_the_tolerance_asked(bool oneJointAtATime)
    {
        foreach (var (seed, frame, solved) in RandomFrames.Solvable(150, elasticShare: 0))
        {
            var moments = new MomentDistribution(new(frame), new(seed % 2 == 0, oneJointAtATime, Tolerance: 100)).Moments;
            Assert.All(solved.Ends.Index(), item => Close.To(item.Item.EndMoment, moments[(2 * item.Index) + 1], 0, 100, $"seed {seed}"));
        }
    }

    [Fact]
    public void A_distribution_cut_short_is_still_in_equilibrium() =>
        Assert.All(RandomFrames.Solvable(15, elasticShare: 0), item => Assert.Empty(item.Frame.ByMomentDistribution(oneJointAtATime: item.Seed % 2 == 0, cycles: 2).Cautions));

    [Fact]
    public void Both_sway_methods_find_the_sway()
    {
        // Two cantilevers joined by a link: Ph³/6EI.
        var frame = new Frame().Joint("A", 0.m, 0.m).Joint("B", 0.m, 3.m).Joint("C", 5.m, 3.m).Joint("D", 5.m, 0.m)
            .Member("A", "B", EI).Member("B", "C", EI, hingeAtStart: true, hingeAtEnd: true).Member("C", "D", EI).Fixed("A").Fixed("D").JointLoad("B", 20.kN);

        Close.To(20 * 27 / 6e4, frame.BySlopeDeflection().Results["Sway of B to the right"]);
        Close.To(20 * 27 / 6e4, frame.ByMomentDistribution().Results["Sway of B to the right"]);
    }

    [Fact]
    public void Ignoring_EA_carries_a_caution() =>
        Assert.Contains("ignores the EA", Assert.Single(Building(1, 1, 5e6.kN).BySlopeDeflection().Cautions), StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(MethodNames))]
    public void A_large_frame_is_refused_and_a_mechanism_named(string method)
    {
        Assert.Contains("420 members", Assert.Throws<MethodNotApplicableException>(() => Methods[method](Building(20, 10, null))).Message, StringComparison.Ordinal);
        Assert.Throws<UnstableStructureException>(() => Methods[method](Portal().Roller("A").Roller("D")));
    }

    [Fact]
    public void A_middling_frame_is_shortened_and_says_so()
    {
        var frame = Building(5, 3, null);
        Assert.All([frame.ByStiffness(), frame.ByMomentDistribution(cycles: 2)], working => Assert.Contains("Shortened", working.ToString(), StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(MethodNames))]
    public void Display_units_change_no_result(string method)
    {
        foreach (var (seed, frame, solved) in RandomFrames.Solvable(4, elasticShare: 0))
        {
            var working = Settings.With(() => Methods[method](frame), DisplayUnits.US);
            AssertAgrees(solved, working, $"seed {seed}");
            Assert.DoesNotContain("kN", working.ToString(), StringComparison.Ordinal);
        }
    }

    private static void AssertAgrees(FrameSolution solved, Working working, string because)
    {
        Assert.True(working.Cautions.Count == 0, $"{because}: {string.Join(' ', working.Cautions)}");
        void Agree(double expected, string result) => Close.To(expected, working.Results[result], 1e-9, 1e-9 * solved.MomentScale, $"{result}, {because}");
        foreach (var (index, start, end, _, _, _) in solved.Frame.Layout.Members)
        {
            Agree(solved.Ends[index].StartMoment, $"M {start.Name} {end.Name}");
            Agree(solved.Ends[index].EndMoment, $"M {end.Name} {start.Name}");
            Agree(solved.Ends[index].StartTension, $"N {start.Name} {end.Name}");
        }

        foreach (var name in solved.Frame.Supports.Select(support => support.Joint.Name))
        {
            Agree(solved.Reaction(name).Fx.Newtons, $"H at {name}");
            Agree(solved.Reaction(name).Fy.Newtons, $"R at {name}");
            Agree(solved.Reaction(name).Moment.NewtonMeters, $"M at {name}");
        }
    }
}
