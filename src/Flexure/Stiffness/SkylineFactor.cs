using System.Numerics;

namespace Flexure;

/// <summary>
/// L D Lᵀ of a matrix stored from each row's first term to its diagonal (Jennings's profile scheme). With no ordering
/// or symbolic step it is the quickest way to solve a beam, or a frame numbered storey by storey.
/// </summary>
internal sealed class SkylineFactor : ISymmetricFactor
{
    // Beyond this root-mean-square row length, a fill-reducing order repays its cost.
    private const double WidestBand = 72;

    // Row i fills values[start[i]..start[i + 1]], and ends with the reciprocal of its pivot.
    private readonly int[] start;
    private readonly double[] values;

    private SkylineFactor(int[] start)
    {
        this.start = start;
        values = new double[start[^1]];
    }

    /// <summary>The factor, or null if the band is too wide for this scheme. Held degrees of freedom have equation −1.</summary>
    public static SkylineFactor? IfNarrow(ReadOnlySpan<StiffnessEntry> entries, int[] equationOf, int size)
    {
        var start = new int[size + 1];
        foreach (var entry in entries)
        {
            var (row, column) = (equationOf[entry.Row], equationOf[entry.Column]);
            if (row >= 0 && column >= 0)
            {
                start[row + 1] = Math.Max(start[row + 1], row - column);
            }
        }

        var work = 0.0;
        for (var row = 0; row < size; row++)
        {
            work += (double)start[row + 1] * start[row + 1];
            start[row + 1] += start[row] + 1;
        }

        if (work > WidestBand * WidestBand * size)
        {
            return null;
        }

        var factor = new SkylineFactor(start);
        foreach (var entry in entries)
        {
            var (row, column) = (equationOf[entry.Row], equationOf[entry.Column]);
            if (row >= 0 && column >= 0)
            {
                factor.values[start[row + 1] - 1 - (row - column)] += entry.Value;
            }
        }

        factor.Decompose();
        return factor;
    }

    public void Solve(Span<double> vector)
    {
        for (var i = 0; i < vector.Length; i++)
        {
            var row = LeftOfDiagonal(i);
            vector[i] -= Dot(row, vector.Slice(i - row.Length, row.Length));
        }

        for (var i = 0; i < vector.Length; i++)
        {
            vector[i] *= values[start[i + 1] - 1];
        }

        for (var i = vector.Length - 1; i > 0; i--)
        {
            var row = LeftOfDiagonal(i);
            var above = vector.Slice(i - row.Length, row.Length);
            var solved = vector[i];
            for (var k = 0; k < row.Length; k++)
            {
                above[k] -= row[k] * solved;
            }
        }
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var (k, sum) = (0, 0.0);
        if (a.Length >= 2 * Vector<double>.Count)
        {
            var sums = Vector<double>.Zero;
            for (; k <= a.Length - Vector<double>.Count; k += Vector<double>.Count)
            {
                sums += new Vector<double>(a[k..]) * new Vector<double>(b[k..]);
            }

            sum = Vector.Sum(sums);
        }

        for (; k < a.Length; k++)
        {
            sum += a[k] * b[k];
        }

        return sum;
    }

    private Span<double> LeftOfDiagonal(int row) => values.AsSpan(start[row], start[row + 1] - start[row] - 1);

    private void Decompose()
    {
        for (var i = 0; i < start.Length - 1; i++)
        {
            var row = LeftOfDiagonal(i);
            var first = i - row.Length;
            for (var k = 1; k < row.Length; k++)
            {
                var earlier = LeftOfDiagonal(first + k);
                var shared = Math.Min(k, earlier.Length);
                row[k] -= Dot(row.Slice(k - shared, shared), earlier[^shared..]);
            }

            var pivot = values[start[i + 1] - 1];
            for (var k = 0; k < row.Length; k++)
            {
                var multiplier = row[k] * values[start[first + k + 1] - 1];
                pivot -= multiplier * row[k];
                row[k] = multiplier;
            }

            values[start[i + 1] - 1] = pivot > 0 ? 1 / pivot : throw FactorisedStiffness.IllConditioned();
        }
    }
}
