using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>
/// The moment diagrams that a beam can hold with no load on it, one for each redundant. They are scaled and combined so
/// that the strain energy of any mixture is half the sum of the squares of its amounts.
/// </summary>
internal sealed class SelfStress
{
    private readonly IReadOnlyList<double> stations;

    // For each segment between stations, every diagram's value at its start and at its end.
    private readonly (double[] Start, double[] End)[] ends;

    public SelfStress(Beam beam)
    {
        stations = beam.Stations;
        Count = beam.DegreeOfIndeterminacy;
        ends = [.. beam.Layout.Segments.Select(_ => (new double[Count], new double[Count]))];
        if (Count == 0)
        {
            return;
        }

        var statics = Statics(beam).Svd().VT;
        var raw = statics.SubMatrix(statics.RowCount - Count, Count, 0, statics.ColumnCount);

        // Round-off must not lend a determinate part a self-stress that it cannot have.
        Vector<double> Diagrams(double[] form) => (raw * Vector<double>.Build.Dense(form)) is var values && values.L2Norm() > 1e-12 ? values : Vector<double>.Build.Dense(Count);
        var values = ends.Select((_, i) => (Start: Diagrams(MomentForm(beam, stations[i], Side.Right)), End: Diagrams(MomentForm(beam, stations[i + 1], Side.Left)))).ToList();
        var flexibility = Matrix<double>.Build.Dense(Count, Count);
        foreach (var ((a, b), segment) in values.Zip(beam.Layout.Segments))
        {
            flexibility += segment.Length / (6 * segment.EI) * (a.OuterProduct(a) + b.OuterProduct(b) + (a + b).OuterProduct(a + b));
        }

        foreach (var (i, support) in beam.Supports.Index())
        {
            foreach (var (reaction, stiffness) in new[] { (ForceForm(beam, i), support.Stiffness), (CoupleForm(beam, i), support.RotationalStiffness) }.Where(spring => spring.Item2 > 0))
            {
                var amounts = raw * Vector<double>.Build.Dense(reaction);
                flexibility += amounts.OuterProduct(amounts) / stiffness;
            }
        }

        var scale = flexibility.Cholesky().Factor.Inverse();
        ends = [.. values.Select(pair => ((scale * pair.Start).ToArray(), (scale * pair.End).ToArray()))];
    }

    public int Count { get; }

    /// <summary>Every diagram's value at a point of a segment.</summary>
    public double[] At(int segment, double x)
    {
        var (t, (start, end)) = ((x - stations[segment]) / (stations[segment + 1] - stations[segment]), ends[segment]);
        var values = new double[Count];
        for (var j = 0; j < Count; j++)
        {
            values[j] = ((1 - t) * start[j]) + (t * end[j]);
        }

        return values;
    }

    /// <summary>The moments at the two ends of a segment for a mixture of the diagrams.</summary>
    public (double Start, double End) Mix(int segment, double[] amounts) => (Dot(ends[segment].Start, amounts), Dot(ends[segment].End, amounts));

    public static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    // The unknowns are the moments at both ends of each span, between which an unloaded diagram is straight.
    private static Matrix<double> Statics(Beam beam)
    {
        List<double[]> conditions = [new double[Unknowns(beam)], .. beam.Hinges.Select(x => MomentForm(beam, x, Side.Right))];
        foreach (var (i, support) in beam.Supports.Index())
        {
            if (!support.GivesMoment)
            {
                conditions.Add(CoupleForm(beam, i));
            }

            if (!support.GivesForce)
            {
                conditions.Add([.. ForceForm(beam, i).Select(term => term * beam.L)]);
            }
        }

        return Matrix<double>.Build.DenseOfRowArrays(conditions);
    }

    private static int Unknowns(Beam beam) => 2 * (beam.Supports.Count - 1);

    private static double[] MomentForm(Beam beam, double x, Side side)
    {
        var (form, span) = (new double[Unknowns(beam)], beam.Supports.Count(support => side == Side.Right ? support.At <= x : support.At < x) - 1);
        if (span >= 0 && span < beam.Supports.Count - 1)
        {
            var t = (x - beam.Supports[span].At) / (beam.Supports[span + 1].At - beam.Supports[span].At);
            (form[2 * span], form[(2 * span) + 1]) = (1 - t, t);
        }

        return form;
    }

    private static double[] CoupleForm(Beam beam, int support) =>
        [.. MomentForm(beam, beam.Supports[support].At, Side.Right).Zip(MomentForm(beam, beam.Supports[support].At, Side.Left), (right, left) => right - left)];

    private static double[] ForceForm(Beam beam, int support)
    {
        var form = new double[Unknowns(beam)];
        foreach (var (span, sign) in new[] { (support, 1), (support - 1, -1) }.Where(next => next.Item1 >= 0 && next.Item1 < beam.Supports.Count - 1))
        {
            var length = beam.Supports[span + 1].At - beam.Supports[span].At;
            (form[2 * span], form[(2 * span) + 1]) = (-sign / length, sign / length);
        }

        return form;
    }
}
