namespace Flexure;

/// <summary>A multiple of one degree of freedom.</summary>
internal readonly record struct DofTerm(int Dof, double Coefficient);

/// <summary>A constant plus multiples of distinct degrees of freedom: a member's stretch, say, in terms of joint movements.</summary>
internal readonly record struct LinearForm(DofTerm[] Terms, double Constant)
{
    /// <summary>The value without the constant.</summary>
    public double Change(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var (dof, coefficient) in Terms)
        {
            sum += coefficient * values[dof];
        }

        return sum;
    }

    /// <summary>The transpose of <see cref="Change"/>: adds the joint forces that do the same work as <paramref name="force"/>.</summary>
    public void Spread(double force, Span<double> forces)
    {
        foreach (var (dof, coefficient) in Terms)
        {
            forces[dof] += coefficient * force;
        }
    }
}

/// <summary>
/// Adds up linear forms. A coefficient that is only the round-off of the terms that made it becomes exactly zero,
/// a test that no choice of units can change.
/// </summary>
internal sealed class LinearFormSum(int count)
{
    private const double RoundOff = 1e-10;

    private readonly double[] sums = new double[count];
    private readonly double[] sizes = new double[count];
    private readonly List<int> touched = [];
    private double constant;
    private double constantSize;

    /// <summary>The most that any coefficient of the last form taken kept of its terms: near zero if all nearly cancelled.</summary>
    public double Survival { get; private set; }

    public void Add(int dof, double coefficient)
    {
        if (coefficient == 0)
        {
            return;
        }

        if (sizes[dof] == 0)
        {
            touched.Add(dof);
        }

        sums[dof] += coefficient;
        sizes[dof] += Math.Abs(coefficient);
    }

    public void AddConstant(double value)
    {
        constant += value;
        constantSize += Math.Abs(value);
    }

    public void Add(LinearForm form, double factor)
    {
        AddConstant(factor * form.Constant);
        foreach (var (dof, coefficient) in form.Terms)
        {
            Add(dof, factor * coefficient);
        }
    }

    /// <summary>Returns the sum and starts again.</summary>
    public LinearForm Take()
    {
        var kept = 0;
        Survival = 0;
        foreach (var dof in touched)
        {
            sums[dof] = Numbers.Snap(sums[dof], sizes[dof], RoundOff);
            kept += sums[dof] == 0 ? 0 : 1;
            Survival = Math.Max(Survival, Math.Abs(sums[dof]) / sizes[dof]);
        }

        var terms = kept == 0 ? [] : new DofTerm[kept];
        kept = 0;
        foreach (var dof in touched)
        {
            if (sums[dof] != 0)
            {
                terms[kept++] = new(dof, sums[dof]);
            }

            (sums[dof], sizes[dof]) = (0, 0);
        }

        var form = new LinearForm(terms, Numbers.Snap(constant, constantSize, RoundOff));
        touched.Clear();
        (constant, constantSize) = (0, 0);
        return form;
    }
}
