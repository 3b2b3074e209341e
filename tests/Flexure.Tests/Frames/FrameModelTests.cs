using static Flexure.Tests.FrameCases;

namespace Flexure.Tests;

public class FrameModelTests
{
    [Fact]
    public void Slips_in_building_get_clear_messages()
    {
        static void Refuses(Func<object> build, string words) => Assert.Contains(words, Assert.Throws<ModelException>(build).Message, StringComparison.Ordinal);

        Refuses(() => Portal().Member("A", "e", EI), "There is no joint \"e\". The joints so far are A, B, C and D");
        Refuses(() => Portal().Joint("B", 1.m, 1.m), "already a joint \"B\" at (0 m, 4 m)");
        Refuses(() => Portal().Joint("E", 4000.mm, 0.m).Member("D", "E", EI), "zero length");
        Refuses(() => Portal().Member("C", "B", EI), "already a member");
        Refuses(() => Portal().Fixed("A").Joint("E", 2.m, 4.m).Solve(), "\"E\" is not connected");
        Refuses(() => Portal().MemberUdl("A", "C", wy: 1.kN_per_m), "no member between");
        Refuses(() => Portal().MemberPointLoad("A", "B", 5.m, 1.kN), "5 m is off member AB, which is 4 m long");
        Refuses(() => Portal().Pin("A").Fixed("A"), "already has a support");
        Refuses(() => Portal().Fixed("A").Solve().Reaction("D"), "has no support");
    }

    [Fact]
    public void Frames_grown_from_one_another_stay_apart()
    {
        var bare = RightAngle();
        var frames = Enumerable.Range(1, 40).AsParallel().AsOrdered().Select(i => bare.Joint("D", 4.m, (4 - i).m).Member("C", "D", EI).Fixed(i % 2 == 0 ? "A" : "D")).ToList();

        Assert.Equal((3, 2, 0), (bare.Layout.Joints.Count, bare.Members.Count, bare.Supports.Count));
        Assert.Throws<ModelException>(() => bare.Pin("D"));
        Assert.Equal(Enumerable.Range(1, 40).Select(i => (double)i), frames.Select(frame => frame.Layout.Member("D", "C").Length));
        Assert.All(frames.Index(), item => Assert.Equal(item.Index % 2 == 0 ? "D" : "A", Assert.Single(item.Item.Supports).Joint.Name));
    }

    [Fact]
    public void Indeterminacy_is_the_textbook_count()
    {
        static (int, int) Degrees(Frame frame) => (frame.StaticIndeterminacy, frame.KinematicIndeterminacy);

        Assert.Equal((3, 3), Degrees(Portal().Fixed("A").Fixed("D")));
        Assert.Equal((1, 5), Degrees(Portal().Pin("A").Pin("D")));
        Assert.Equal((0, 6), Degrees(Portal().Pin("A").Roller("D")));
        Assert.Equal((18, 12), Degrees(Building(3, 2, null)));
        Assert.Equal((18, 27), Degrees(Building(3, 2, 1e6.kN)));
    }

    [Fact]
    public void Enough_restraints_can_still_be_a_mechanism()
    {
        var onParallelRollers = Portal().Roller("A").Roller("B").Roller("D");
        var hingesInLine = new Frame().Joint("A", 0.m, 0.m).Joint("B", 0.3.m, 0.1.m).Joint("C", 0.9.m, 0.3.m)
            .Member("A", "B", EI, hingeAtEnd: true).Member("B", "C", EI).Pin("A").Pin("C");

        Assert.Contains("sideways", Assert.Throws<UnstableStructureException>(onParallelRollers.Solve).Message, StringComparison.Ordinal);
        Assert.Contains("joint B can move", Assert.Throws<UnstableStructureException>(hingesInLine.Solve).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1e-9, 6)]
    [InlineData(1e18, 24)]
    public void Sway_reaches_its_limits_at_any_stiffness_ratio(double beamEI, double divisor)
    {
        var frame = Portal(4, 6, beamEI).Fixed("A").Fixed("D").JointLoad("B", 30.kN);

        Close.To(30 * 64 / (divisor * 1e4), frame.Solve().Displacement("B").X.Meters);
    }

    [Fact]
    public void A_sloping_member_has_the_exact_peak_of_a_triangular_load()
    {
        // 5 m long, with the load square to it rising to 10 kN/m: wL²/9√3 at L/√3.
        var member = new Frame().Joint("A", 0.m, 0.m).Joint("B", 3.m, 4.m).Member("B", "A", EI).Pin("A").Pin("B")
            .MemberLinearLoad("A", "B", wx2: 8.kN_per_m, wy2: -6.kN_per_m).Solve().Member("A", "B");

        Close.To(250 / (9 * Math.Sqrt(3)), member.MaxSagging.Value.KilonewtonMeters);
        Close.To(5 / Math.Sqrt(3), member.MaxMoment.At.Meters);
        Close.To(-50 / 3.0, member.MaxShear.Value.Kilonewtons);
        Close.To(5 * Math.Sqrt(1 - Math.Sqrt(8 / 15.0)), member.MaxDeflection.At.Meters);
        Assert.Equal(0, member.MaxAxialForce.Value.Value);
    }

    [Fact]
    public void Moving_the_tip_of_an_L_frame_takes_the_force_of_the_lesson() =>
        Close.To(-12 * 1e4 * 0.007 / (7 * 64), RightAngle().Fixed("A").Pin("B").Roller("C", 7.mm).Solve().Reaction("C").Fy.Kilonewtons);

    [Fact]
    public void Large_movements_carry_a_caution()
    {
        Assert.Empty(Portal().Fixed("A").JointLoad("B", 1.kN).Solve().Cautions);
        Assert.Contains("1/20", Assert.Single(Portal().Fixed("A").JointLoad("B", 200.kN).Solve().Cautions), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Ten_times_the_storeys_takes_about_ten_times_the_memory(bool elastic)
    {
        long Allocated(int storeys)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Building(storeys, 10, elastic ? 5e6.kN : null).Solve();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange((double)Allocated(200) / Allocated(20), 5, 12);
    }
}
