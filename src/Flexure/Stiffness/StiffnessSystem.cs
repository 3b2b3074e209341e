using System.Runtime.InteropServices;

namespace Flexure;

/// <summary>
/// The equations K u = f of a structure, assembled by degree of freedom. It knows nothing of elements, and takes the
/// structure to be stable: callers settle that from geometry first.
/// </summary>
/// <param name="count">The number of degrees of freedom.</param>
/// <param name="capacity">The expected number of terms on or below the diagonal, repeats included.</param>
internal sealed class StiffnessSystem(int count, int capacity = 0)
{
    private readonly List<StiffnessEntry> entries = new(capacity > 0 ? capacity : 5 * count);
    private readonly bool[] held = new bool[count];
    private double[]? prescribed;

    /// <summary>Adds an element's symmetric matrix, given row by row, on the distinct degrees of freedom it joins.</summary>
    public void Add(ReadOnlySpan<int> dofs, ReadOnlySpan<double> matrix)
    {
        for (var i = 0; i < dofs.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                Add(dofs[i], dofs[j], matrix[(i * dofs.Length) + j]);
            }
        }
    }

    /// <summary>Adds one term and its mirror image. A spring to the ground is a term on the diagonal.</summary>
    public void Add(int row, int column, double stiffness)
    {
        if (stiffness != 0)
        {
            entries.Add(new(Math.Max(row, column), Math.Min(row, column), stiffness));
        }
    }

    /// <summary>Prescribes a displacement: a support, or a support that settles.</summary>
    public void Hold(int dof, double displacement = 0)
    {
        held[dof] = true;
        if (displacement != 0 || prescribed is not null)
        {
            (prescribed ??= new double[count])[dof] = displacement;
        }
    }

    /// <summary>Factorises once for any number of load vectors. Add nothing afterwards.</summary>
    public FactorisedStiffness Factorise() => new(entries, held, prescribed);
}

/// <summary>A term of a symmetric matrix, on or below its diagonal.</summary>
internal readonly record struct StiffnessEntry(int Row, int Column, double Value);

/// <summary>A factorised <see cref="StiffnessSystem"/>. Several threads may solve with it at once.</summary>
internal sealed class FactorisedStiffness
{
    private readonly List<StiffnessEntry> entries;
    private readonly double[]? prescribed;
    private readonly int[] equationOf;
    private readonly int unknowns;
    private readonly ISymmetricFactor factor;

    public FactorisedStiffness(List<StiffnessEntry> entries, bool[] held, double[]? prescribed)
    {
        (this.entries, this.prescribed) = (entries, prescribed);
        equationOf = new int[held.Length];
        for (var dof = 0; dof < held.Length; dof++)
        {
            equationOf[dof] = held[dof] ? -1 : unknowns++;
        }

        var terms = CollectionsMarshal.AsSpan(entries);
        factor = SkylineFactor.IfNarrow(terms, equationOf, unknowns) ?? (ISymmetricFactor)new SparseFactor(terms, equationOf, unknowns);
    }

    /// <summary>The refusal when round-off swamps the equations of a stable structure.</summary>
    public static ModelException IllConditioned() => new(
        "The structure cannot be solved accurately: it is very nearly a mechanism, or its sizes and stiffnesses are too extreme. "
        + "Check the units of its lengths and rigidities.");

    /// <summary>Every displacement, the prescribed ones included, under one load for each degree of freedom.</summary>
    /// <param name="loads">The loads; those on held degrees of freedom go straight into the supports.</param>
    /// <param name="settle">False to hold the supports at zero, as for a unit load or a correction.</param>
    public double[] Solve(ReadOnlySpan<double> loads, bool settle = true)
    {
        var settlements = settle ? prescribed : null;
        var result = new double[equationOf.Length];
        var pull = settlements is null ? null : Multiply(settlements);
        for (var dof = 0; dof < result.Length; dof++)
        {
            if (equationOf[dof] >= 0)
            {
                result[equationOf[dof]] = loads[dof] - (pull?[dof] ?? 0);
            }
        }

        factor.Solve(result.AsSpan(0, unknowns));

        // An equation's number never exceeds its degree of freedom's, so the answers spread out in place from the end.
        for (var dof = result.Length - 1; dof >= 0; dof--)
        {
            result[dof] = equationOf[dof] >= 0 ? result[equationOf[dof]] : settlements?[dof] ?? 0;
            if (!double.IsFinite(result[dof]))
            {
                throw IllConditioned();
            }
        }

        return result;
    }

    /// <summary>K u. At a held degree of freedom, this less the load there is the reaction.</summary>
    public double[] Multiply(ReadOnlySpan<double> displacements)
    {
        var forces = new double[equationOf.Length];
        foreach (var (row, column, value) in CollectionsMarshal.AsSpan(entries))
        {
            forces[row] += value * displacements[column];
            if (row != column)
            {
                forces[column] += value * displacements[row];
            }
        }

        return forces;
    }
}

/// <summary>A factorised symmetric positive definite matrix.</summary>
internal interface ISymmetricFactor
{
    /// <summary>Replaces a right-hand side by the solution.</summary>
    void Solve(Span<double> vector);
}
