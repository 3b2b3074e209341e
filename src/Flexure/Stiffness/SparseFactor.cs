using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace Flexure;

/// <summary>Cholesky factor in approximate minimum degree order, for wide or irregularly numbered structures.</summary>
internal sealed class SparseFactor : ISymmetricFactor
{
    private readonly SparseCholesky factor;
    private readonly Lock workspace = new();

    /// <summary>Held degrees of freedom have equation −1.</summary>
    public SparseFactor(ReadOnlySpan<StiffnessEntry> entries, int[] equationOf, int size)
    {
        var upper = new CoordinateStorage<double>(size, size, entries.Length);
        foreach (var entry in entries)
        {
            var (row, column) = (equationOf[entry.Row], equationOf[entry.Column]);
            if (row >= 0 && column >= 0)
            {
                upper.At(column, row, entry.Value);
            }
        }

        try
        {
            factor = SparseCholesky.Create(SparseMatrix.OfIndexed(upper, inplace: true), ColumnOrdering.MinimumDegreeAtPlusA);
        }
        catch (Exception failure) when (failure.GetType() == typeof(Exception))
        {
            // CSparse reports a pivot that is not positive with a plain Exception.
            throw FactorisedStiffness.IllConditioned();
        }
    }

    public void Solve(Span<double> vector)
    {
        // CSparse keeps one scratch vector in the factor.
        lock (workspace)
        {
            factor.Solve(vector.ToArray(), vector);
        }
    }
}
