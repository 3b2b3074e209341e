namespace Flexure.Tests;

internal static class SampleTrusses
{
    private static readonly double Height = 1.5 * Math.Sqrt(3);

    public static Truss WarrenTwoBays => Build("AB AE BE BC CE CD ED", ('A', 0, 0), ('B', 1.5, Height), ('C', 4.5, Height), ('D', 6, 0), ('E', 3, 0))
        .Pin("A").Roller("D").JointLoad("B", fy: -2.kN).JointLoad("C", fy: -4.kN);

    public static Truss Bracket => Build("AC AD DC BD", ('A', 0, 0), ('B', 0, Height), ('C', 3, 0), ('D', 1.5, Height)).Pin("A").Pin("B").JointLoad("C", fy: -1.kN);

    public static Truss ParallelChord => Build("AB BC CD HG GF FE AH BG CF DE AG GC CE",
            ('A', 0, 0), ('B', 2, 0), ('C', 4, 0), ('D', 6, 0), ('E', 6, 2), ('F', 4, 2), ('G', 2, 2), ('H', 0, 2))
        .Pin("A").Roller("D").JointLoad("H", fy: -25.kN).JointLoad("G", fy: -10.kN).JointLoad("B", fy: -20.kN).JointLoad("F", fy: -15.kN);

    public static Truss Triangle => Build("AC CB AB", ('A', 0, 0), ('B', 6, 0), ('C', 1.5, Height)).Pin("A").Roller("B").JointLoad("C", fy: -6.kN);

    public static Truss Exact => Build("AB BC CD AE BF DF BE CF EF", ('A', 0, 0), ('B', 4, 0), ('C', 8, 0), ('D', 12, 0), ('E', 4, 4), ('F', 8, 4))
        .Pin("A").Roller("D").JointLoad("B", fy: -1.kN);

    /// <summary>Two triangles joined by three bars: every joint has three members.</summary>
    public static Truss Compound => Build("AB BC CA DE EF FD AD BE CF", ('A', 0, 0), ('B', 8, 0), ('C', 4, 7), ('D', 2, 1.5), ('E', 5.5, 1), ('F', 4.5, 4))
        .Pin("A").Roller("B").JointLoad("C", fx: 3.kN, fy: -4.kN).JointLoad("F", fy: -5.kN);

    /// <summary>A hexagon with its three long diagonals, which no cut divides simply.</summary>
    public static Truss Complex => Build("AB BC CD DE EF FA AD BE CF", ('A', 0, 0), ('B', 4, 0), ('C', 6, 3), ('D', 3.5, 6), ('E', 1, 5), ('F', -1, 2))
        .Pin("A").Roller("B").JointLoad("D", fx: 5.kN, fy: -8.kN);

    public static Truss Fink => Build("AB BC CD DE EF FG GH HI AJ JK KL LM MI BJ CJ CK CN DN KN NE HM GM GL GO FO LO OE",
            ('A', 0, 0), ('B', 2, 1), ('C', 4, 2), ('D', 6, 3), ('E', 8, 4), ('F', 10, 3), ('G', 12, 2), ('H', 14, 1), ('I', 16, 0),
            ('J', 2.5, 0), ('K', 5, 0), ('L', 11, 0), ('M', 13.5, 0), ('N', 6.5, 2), ('O', 9.5, 2))
        .Pin("A").Roller("I").Deck("B", "C", "D", "E", "F", "G", "H").PanelLoads(10.kN);

    public static Truss Build(string members, params (char Name, double X, double Y)[] joints) => members.Split(' ').Aggregate(
        joints.Aggregate(new Truss(EA: 1e5.kN), (truss, joint) => truss.Joint(joint.Name.ToString(), joint.X.m, joint.Y.m)),
        (truss, ends) => truss.Member(ends[..1], ends[1..]));

    /// <summary>An irregular strip of triangles with mixed supports, rigidities and loads, and perhaps extra bars, misfits and settlement.</summary>
    public static Truss Random(int seed, int extraBars = 0)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low + ((high - low) * random.NextDouble());
        var (count, rough) = (random.Next(4 + extraBars, 10), seed % 3 == 0 ? 0 : 0.4);
        var truss = new Truss(EA: 1e6.kN);
        for (var i = 0; i < count; i++)
        {
            truss = truss.Joint(Name(i), ((1.5 * i) + Between(-rough, rough)).m, ((2 * (i % 2)) + Between(-rough, rough)).m);
            truss = i > 0 ? truss.Member(Name(i - 1), Name(i), Between(5e5, 3e6).kN) : truss;
            truss = i > 1 ? truss.Member(Name(i), Name(i - 2)) : truss;
            truss = i > 2 && i - 3 < extraBars ? truss.Member(Name(i - 3), Name(i)) : truss;
            truss = i == 1 || random.Next(2) == 0 ? truss.JointLoad(Name(i), (random.Next(2) * Between(-9, 9)).kN, Between(-20, 5).kN) : truss;
        }

        truss = truss.Pin("A").Deck(Enumerable.Range(0, count).Where(i => i % 2 == 0).Select(Name)).LackOfFit("B", "C", (random.Next(2) * 0.4).mm);
        var (last, sinks) = (Name(count - 1), (random.Next(2) * 0.7).mm);
        return extraBars > 0 && seed % 2 == 0 ? truss.Pin(last, sinks) : truss.Roller(last, sinks, slope: (random.Next(2) * 25).deg);
    }

    private static string Name(int i) => ((char)('A' + i)).ToString();
}
