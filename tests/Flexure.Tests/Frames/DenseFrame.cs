using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace Flexure.Tests;

/// <summary>
/// A second frame analysis that shares no arithmetic with the solver: dense 6 × 6 matrices with anticlockwise rotations, a
/// rotation of its own for each hinged end, loads through shape functions, and inextensible members by a null space.
/// </summary>
internal sealed class DenseFrame
{
    private readonly Frame frame;
    private readonly List<(int[] Dofs, Matrix<double> Turn, Matrix<double> Stiffness, Vector<double> Loads)> elements = [];

    public DenseFrame(Frame frame)
    {
        this.frame = frame;
        var count = 3 * frame.Layout.Joints.Count;
        foreach (var member in frame.Members)
        {
            var (a, b, c, s) = (3 * member.Line.Start.Index, 3 * member.Line.End.Index, member.Line.Cos, member.Line.Sin);
            var turn = Matrix<double>.Build.DenseOfArray(new[,] { { c, s, 0 }, { -s, c, 0 }, { 0, 0, 1 } });
            elements.Add(([a, a + 1, member.HingeAtStart ? count++ : a + 2, b, b + 1, member.HingeAtEnd ? count++ : b + 2], turn.DiagonalStack(turn), Stiffness(member), Loads(member)));
        }

        var (stiffness, loads, lengths) = Assemble(count);
        Movements = Vector<double>.Build.Dense(count);
        var free = FreeDofs(stiffness);
        var pick = Matrix<double>.Build.Dense(count, free.Count, (row, column) => free[column] == row ? 1 : 0);
        var constraints = lengths * pick;
        var allowed = pick * Matrix<double>.Build.DenseOfColumnVectors([.. constraints.Kernel(), Vector<double>.Build.Dense(free.Count)]);
        allowed = allowed.RemoveColumn(allowed.ColumnCount - 1);
        var reduced = allowed.Transpose() * stiffness * allowed;
        Mechanisms = reduced.Svd(false).S.Count(value => value < 1e-4);
        if (Mechanisms == 0)
        {
            var inverse = constraints.L1Norm() == 0 ? constraints.Transpose() : constraints.PseudoInverse();
            Movements -= pick * (inverse * (lengths * Movements));
            Movements += allowed * reduced.Solve(allowed.Transpose() * (loads - (stiffness * Movements)));

            // Each row of lengths is weighted by 1/√L, so the least-norm forces are those of least work for equal EA.
            var unbalanced = loads - (stiffness * Movements);
            Reactions = (lengths.Transpose() * (inverse.Transpose() * (pick.Transpose() * unbalanced))) - unbalanced;
        }
    }

    public int Mechanisms { get; }

    public Vector<double> Movements { get; }

    public Vector<double> Reactions { get; }

    public (double Start, double End) ClockwiseMoments(int member)
    {
        var (dofs, turn, stiffness, loads) = elements[member];
        var forces = (stiffness * turn * Vector<double>.Build.Dense(6, i => Movements[dofs[i]])) - loads;
        return (-forces[2], -forces[5]);
    }

    private static Matrix<double> Stiffness(FrameMember member)
    {
        var (L, k, a) = (member.Length, member.EI / Math.Pow(member.Length, 3), (member.EA ?? 0) / member.Length);
        return Matrix<double>.Build.DenseOfArray(new[,]
        {
            { a, 0, 0, -a, 0, 0 },
            { 0, 12 * k, 6 * k * L, 0, -12 * k, 6 * k * L },
            { 0, 6 * k * L, 4 * k * L * L, 0, -6 * k * L, 2 * k * L * L },
            { -a, 0, 0, a, 0, 0 },
            { 0, -12 * k, -6 * k * L, 0, 12 * k, -6 * k * L },
            { 0, 6 * k * L, 2 * k * L * L, 0, -6 * k * L, 4 * k * L * L },
        });
    }

    private Vector<double> Loads(FrameMember member)
    {
        var L = member.Length;
        double Shape(int i, double t) => i switch
        {
            0 => 1 - t,
            1 => 1 - (3 * t * t) + (2 * t * t * t),
            2 => L * t * (1 - t) * (1 - t),
            3 => t,
            4 => t * t * (3 - (2 * t)),
            _ => L * t * t * (t - 1),
        };
        double Slope(int i, double t) => i switch { 1 => 6 * t * (t - 1) / L, 2 => (1 - t) * (1 - (3 * t)), 4 => 6 * t * (1 - t) / L, _ => t * ((3 * t) - 2) };
        double Work(int i, MemberLoad load) => load.Kind switch
        {
            MemberLoadKind.Point => load.First * Shape(i, load.From / L),
            MemberLoadKind.Couple => load.First * Slope(i, load.From / L),
            _ => GaussLegendreRule.Integrate(x => double.Lerp(load.First, load.Last, (x - load.From) / (load.To - load.From)) * Shape(i, x / L), load.From, load.To, 4),
        };
        return Vector<double>.Build.Dense(6, i => frame.MemberLoads[member.Line.Index].Sum(load => i % 3 == 0 ? Work(i, load.Along) : -Work(i, load.Across)));
    }

    private (Matrix<double> Stiffness, Vector<double> Loads, Matrix<double> Lengths) Assemble(int count)
    {
        var (stiffness, loads, lengths) = (Matrix<double>.Build.Dense(count, count), Vector<double>.Build.Dense(count), Matrix<double>.Build.Dense(elements.Count, count));
        foreach (var (member, (dofs, turn, local, consistent)) in frame.Members.Zip(elements))
        {
            var gather = turn * Matrix<double>.Build.Dense(6, count, (row, column) => dofs[row] == column ? 1 : 0);
            stiffness += gather.Transpose() * local * gather;
            loads += gather.Transpose() * consistent;
            lengths.SetRow(member.Line.Index, (gather.Row(3) - gather.Row(0)) * (member.EA is null ? 1 / Math.Sqrt(member.Length) : 0));
        }

        foreach (var load in frame.JointLoads)
        {
            loads[3 * load.Joint.Index] += load.Fx;
            loads[(3 * load.Joint.Index) + 1] += load.Fy;
            loads[(3 * load.Joint.Index) + 2] -= load.Couple;
        }

        return (stiffness, loads, lengths);
    }

    private List<int> FreeDofs(Matrix<double> stiffness)
    {
        var free = Enumerable.Range(0, stiffness.RowCount).Where(dof => dof % 3 != 2 || stiffness[dof, dof] != 0).ToList();
        foreach (var support in frame.Supports)
        {
            (bool Holds, double By)[] directions = [(support.HoldsX, support.Dx), (support.HoldsY, support.Dy), (support.HoldsRotation, -support.Rotation)];
            foreach (var (i, (_, by)) in directions.Index().Where(item => item.Item.Holds))
            {
                free.Remove((3 * support.Joint.Index) + i);
                Movements[(3 * support.Joint.Index) + i] = by;
            }
        }

        return free;
    }
}
