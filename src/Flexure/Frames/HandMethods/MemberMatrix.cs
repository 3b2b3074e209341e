namespace Flexure;

/// <summary>
/// A member's stiffness matrix in its own axes, seen with its start on the left: u along it, v downward and θ clockwise at
/// each end. Movements that it does not resist are left out: u if it keeps its length, θ at a hinge, and v between two hinges.
/// </summary>
internal sealed class MemberMatrix
{
    private static readonly string[] MovementNames = ["u", "v", @"\theta"];
    private static readonly string[] ForceNames = ["X", "Y", "M"];

    private readonly double[,] full = new double[6, 6];

    public MemberMatrix(FrameMember member)
    {
        Member = member;
        var (L, bending) = (member.Length, member.EI / Math.Pow(member.Length, 3));
        Add((member.EA ?? 0) / L, [0, 3], new double[,] { { 1, -1 }, { -1, 1 } });
        switch (member.HingeAtStart, member.HingeAtEnd)
        {
            case (false, false):
                Add(bending, [1, 2, 4, 5], new[,]
                {
                    { 12, 6 * L, -12, 6 * L }, { 6 * L, 4 * L * L, -6 * L, 2 * L * L }, { -12, -6 * L, 12, -6 * L }, { 6 * L, 2 * L * L, -6 * L, 4 * L * L },
                });
                break;
            case (false, true) or (true, false):
                Add(3 * bending, [1, member.HingeAtEnd ? 2 : 5, 4], new[,] { { 1, L, -1 }, { L, L * L, -L }, { -1, -L, 1 } });
                break;
        }

        Kept = [.. Enumerable.Range(0, 6).Where(i => full[i, i] != 0)];
    }

    public FrameMember Member { get; }

    /// <summary>The end movements that the member resists, of u, v and θ at its start and then at its end.</summary>
    public int[] Kept { get; }

    public double this[int row, int column] => full[row, column];

    /// <summary>End actions as forces in the directions of the six movements.</summary>
    public static double[] Forces(MemberEndActions ends) => [-ends.StartTension, -ends.StartShear, ends.StartMoment, ends.EndTension, -ends.EndShear, ends.EndMoment];

    public static bool IsRotation(int movement) => movement % 3 == 2;

    public Tex MovementName(int i) => $"{(Tex)MovementNames[i % 3]}_{JointAt(i).Name}";

    public Tex ForceName(int i) => $"{(Tex)ForceNames[i % 3]}_{JointLayout.PairName(JointAt(i).Name, JointAt(5 - i).Name)}";

    /// <summary>The six end movements, from those of the frame's joints.</summary>
    public double[] Movements(double[] joints) => [.. Enumerable.Range(0, 6).Select(i =>
    {
        var size = Math.Abs(joints[FrameEquations.X(JointAt(i))]) + Math.Abs(joints[FrameEquations.Y(JointAt(i))]);
        return (i % 3) switch
        {
            0 => Numbers.Snap(FrameEquations.Along(Member.Line, JointAt(i), joints), size, 1e-14),
            1 => Numbers.Snap(-FrameEquations.Across(Member.Line, JointAt(i), joints), size, 1e-14),
            _ => joints[FrameEquations.Rotation(JointAt(i))],
        };
    })];

    /// <summary>The end forces that six end movements need, added to some others.</summary>
    public double[] Times(double[] movements, double[]? plus = null) =>
        [.. Enumerable.Range(0, 6).Select(row => new LinearExpression(plus?[row] ?? 0, [.. Enumerable.Range(0, 6).Select(column => full[row, column])]).At(movements))];

    private LayoutJoint JointAt(int i) => i < 3 ? Member.Line.Start : Member.Line.End;

    private void Add(double factor, int[] movements, double[,] pattern)
    {
        for (var i = 0; i < movements.Length; i++)
        {
            for (var j = 0; j < movements.Length; j++)
            {
                full[movements[i], movements[j]] += factor * pattern[i, j];
            }
        }
    }
}
