using MathNet.Numerics.LinearAlgebra;

namespace Flexure.Benchmarks;

/// <summary>The yardstick for beams: the textbook stiffness method on a dense matrix, in bare kN and m, with no checks.</summary>
internal sealed class DenseBeam
{
    private const double EI = 20_000;
    private const double Udl = 10;
    private const double PointLoad = 50;

    private readonly double[] nodes;
    private readonly Vector<double> movements;

    /// <summary>Every node is a support, except the one that carries the point load.</summary>
    public DenseBeam(double[] nodes, int? loadedNode)
    {
        this.nodes = nodes;
        var stiffness = Matrix<double>.Build.Dense(2 * nodes.Length, 2 * nodes.Length);
        var loads = Vector<double>.Build.Dense(2 * nodes.Length);
        for (var span = 0; span + 1 < nodes.Length; span++)
        {
            var length = nodes[span + 1] - nodes[span];
            var element = Bending(EI, length);
            double[] share = [length / 2, length * length / 12, length / 2, -length * length / 12];
            for (var i = 0; i < 4; i++)
            {
                loads[(2 * span) + i] -= Udl * share[i];
                for (var j = 0; j < 4; j++)
                {
                    stiffness[(2 * span) + i, (2 * span) + j] += element[i, j];
                }
            }
        }

        for (var node = 0; node < nodes.Length; node++)
        {
            if (node == loadedNode)
            {
                loads[2 * node] -= PointLoad;
                continue;
            }

            stiffness.ClearRow(2 * node);
            stiffness.ClearColumn(2 * node);
            (stiffness[2 * node, 2 * node], loads[2 * node]) = (1, 0);
        }

        movements = stiffness.Solve(loads);
    }

    /// <summary>The bending stiffness of a member, for the deflection and anticlockwise rotation of each end in turn.</summary>
    public static double[,] Bending(double rigidity, double length)
    {
        var (a, b, c) = (12 * rigidity / (length * length * length), 6 * rigidity / (length * length), 2 * rigidity / length);
        return new[,] { { a, b, -a, b }, { b, 2 * c, -b, c }, { -a, -b, a, -b }, { b, c, -b, 2 * c } };
    }

    public double Sample(int count)
    {
        var (span, sum) = (0, 0.0);
        for (var i = 0; i < count; i++)
        {
            var at = nodes[^1] * i / (count - 1);
            while (span + 2 < nodes.Length && at >= nodes[span + 1])
            {
                span++;
            }

            var (x, length) = (at - nodes[span], nodes[span + 1] - nodes[span]);
            var (y1, slope1, y2, slope2) = (movements[2 * span], movements[(2 * span) + 1], movements[(2 * span) + 2], movements[(2 * span) + 3]);
            var shear = (EI * ((12 * (y1 - y2) / length) + (6 * (slope1 + slope2))) / (length * length)) + (Udl * length / 2);
            var moment = (-EI * ((6 * (y1 - y2) / length) + (4 * slope1) + (2 * slope2)) / length) - (Udl * length * length / 12);
            var deflection = y1 + (slope1 * x) + (x * x * ((moment / 2) + (shear * x / 6) - (Udl * x * x / 24)) / EI);
            sum += Math.Abs(shear - (Udl * x)) + Math.Abs(moment + (shear * x) - (Udl * x * x / 2)) + Math.Abs(1000 * deflection);
        }

        return sum;
    }
}
