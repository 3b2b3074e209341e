using static Flexure.Tests.FrameCases;

namespace Flexure.Tests;

public class FrameCaseTests
{
    [Fact]
    public void Pinned_portal_wind_on_one_column()
    {
        var solved = EndMoments(Portal().Pin("A").Pin("D").MemberUdl("A", "B", wx: 10.kN_per_m), 0, -36, 36, 44, -44, 0);
        Reaction(solved, "A", -29, -20);
        Reaction(solved, "D", -11, 20);
    }

    [Fact]
    public void Fixed_portal_stiff_beam_column_load()
    {
        var frame = Portal(3, 4, 1e8).Fixed("A").Fixed("D").MemberPointLoad("A", "B", 1.m, fx: 60.kN);
        var solved = EndMoments(frame, -38.33433309, 1.665000471, -1.665000471, 11.66477825, -11.66477825, -11.66588912);
        Reaction(solved, "A", -52.22311087, -2.499944446);
        Reaction(solved, "D", -7.776889126, 2.499944446);
    }

    [Fact]
    public void Right_angle_frame_joint_couple()
    {
        var solved = EndMoments(RightAngle().Fixed("A").Fixed("C").JointLoad("B", couple: 40.kNm), 10, 20, 20, 10);
        Reaction(solved, "A", 7.5, -7.5);
        Reaction(solved, "C", -7.5, 7.5);
    }

    [Fact]
    public void All_ends_hinged()
    {
        var frame = new Frame().Joint("A", 0.m, 0.m).Joint("B", 2.5.m, 0.m).Joint("C", 2.5.m, 2.m).Joint("D", 5.m, 0.m);
        foreach (var name in new[] { "AB", "AC", "BD", "CB", "CD" })
        {
            frame = frame.Member(name[..1], name[1..], 128.kNm2, 68_300.kN, hingeAtStart: true, hingeAtEnd: true);
        }

        var solved = frame.Pin("A").Pin("D").JointLoad("C", fy: -20.kN).Solve();

        Reaction(solved, "A", 12.5, 10);
        Close.To(-0.001201171732, solved.Displacement("C").Y.Meters);
        Close.To(-0.001201171732, solved.Displacement("B").Y.Meters);
        Assert.Equal(0, solved.EndMoment("C", "A").Value);
    }

    [Fact]
    public void Two_loads_one_rafter()
    {
        var solved = new Frame().Joint("A", 0.m, 0.454.m).Joint("B", 3.898.m, 5.265.m).Joint("C", 9.163.m, 0.m)
            .Member("A", "B", 5000.kNm2, 15_000.kN, hingeAtEnd: true).Member("C", "B", 5000.kNm2, 15_000.kN).Pin("A").Pin("C")
            .MemberUdl("A", "B", wy: -1.28.kN_per_m).MemberUdl("A", "B", wx: 0.92.kN_per_m).MemberUdl("C", "B", wy: -1.28.kN_per_m)
            .Solve();

        Reaction(solved, "A", -0.2165569868, 7.210989524);
        Reaction(solved, "C", -5.480028113, 10.24536213);
        Close.To(0.001778463932, solved.Displacement("B").X.Meters);
        Close.To(-0.003661986984, solved.Displacement("B").Y.Meters);
    }

    [Fact]
    public void Hinges_at_fixed_supports()
    {
        var frame = new Frame().Joint("A", 0.m, 0.m).Joint("B", 10.m, 0.m).Member("A", "B", 50_000.kNm2, 1e6.kN, true, true)
            .Fixed("A").Fixed("B").MemberUdl("A", "B", wy: -1.kN_per_m);
        var solved = EndMoments(frame, 0, 0);
        Reaction(solved, "A", 0, 5);
        Reaction(solved, "B", 0, 5);
    }

    [Fact]
    public void Twenty_storeys_by_ten_bays() => Close.To(0.0395775763, Building(20, 10, 5e6.kN).Solve().Displacement("20/0").X.Meters);

    private static FrameSolution EndMoments(Frame frame, params double[] expected)
    {
        var solved = frame.Solve();
        foreach (var (index, start, end, _, _, _) in frame.Layout.Members)
        {
            Close.To(expected[2 * index], solved.EndMoment(start.Name, end.Name).KilonewtonMeters);
            Close.To(expected[(2 * index) + 1], solved.EndMoment(end.Name, start.Name).KilonewtonMeters);
        }

        return solved;
    }

    private static void Reaction(FrameSolution solved, string joint, double fx, double fy)
    {
        Close.To(fx, solved.Reaction(joint).Fx.Kilonewtons);
        Close.To(fy, solved.Reaction(joint).Fy.Kilonewtons);
    }
}
