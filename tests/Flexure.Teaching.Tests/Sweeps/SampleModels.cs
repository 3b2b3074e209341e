namespace Flexure.Teaching.Tests;

/// <summary>Sound structures for random calls to start from: chance alone would seldom build one.</summary>
internal static class SampleModels
{
    public static IEnumerable<(object Model, string Name)> All =>
    [
        (new Beam(8.m, 60_000.kNm2).Pin(0.m).Roller(8.m).PointLoad(80.kN, 3.m).Udl(10.kN_per_m, 0.m, 4.m).Couple(20.kNm, 6.m), "simple"),
        (new Beam(6.m, Material.All[0], Section.IShape(200.mm, 400.mm, 15.mm, 10.mm)).Fixed(0.m).LinearLoad(6.kN_per_m, 0.kN_per_m), "cantilever"),
        (new Beam(12.m, 20_000.kNm2).Fixed(0.m).Roller(6.m, 5.mm).Roller(10.m).Udl(20.kN_per_m), "continuous"),
        (new Beam(14.m, 20_000.kNm2).Rigidity(40_000.kNm2, 0.m, 6.m).Fixed(0.m).Roller(6.m).Spring(14.m, 800.kN_per_m).Hinge(8.m).Udl(12.kN_per_m), "hinged"),
        (Portal("D", 0.m), "portal"),
        (Portal("<i>$x$", 2.m), "leaning"),
        (Triangle("C"), "triangle"),
        (Triangle("<i>$x$").Joint("D", 6.m, 2.m).Member("B", "D").Member("<i>$x$", "D").Member("A", "D"), "redundant"),
        (Arch.Parabolic(8.m, 2.m).PointLoad(40.kN, 2.m), "arch"),
        (Section.TShape(150.mm, 200.mm, 20.mm, 10.mm), "tee"),
        (Section.Angle(100.mm, 150.mm, 10.mm), "angle"),
        (new Column(Section.Tube(120.mm, 80.mm), 4.2.m, 80.GPa, Ends.PinnedPinned), "column"),
        (new Dam(6.m, 1.m, 4.m, 24.kN_per_m3), "dam"),
        (new Oscillator(2000.kg, 316.kN_per_m, 0.02), "oscillator"),
    ];

    private static Frame Portal(string foot, Length lean) => new Frame()
        .Joint("A", 0.m, 0.m).Joint("B", lean, 4.m).Joint("C", 6.m, 4.m).Joint(foot, 6.m, 0.m)
        .Member("A", "B", 20_000.kNm2).Member("B", "C", 30_000.kNm2).Member("C", foot, 20_000.kNm2)
        .Fixed("A").Pin(foot).JointLoad("B", fx: 10.kN).MemberUdl("B", "C", wy: -20.kN_per_m);

    private static Truss Triangle(string apex) => new Truss(1e5.kN)
        .Joint("A", 0.m, 0.m).Joint("B", 4.m, 0.m).Joint(apex, 2.m, 1.5.m)
        .Member("A", "B").Member("B", apex).Member(apex, "A").Pin("A").Roller("B").JointLoad(apex, fx: 2.kN, fy: -6.kN);
}
