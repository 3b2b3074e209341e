namespace Flexure;

/// <summary>
/// Sparse Gaussian elimination of constraints "form = 0". Each independent constraint makes one degree of freedom depend on
/// the rest, so what remains independent counts the ways the structure can still move.
/// </summary>
internal sealed class ConstraintElimination
{
    // Reached only by thousands of inextensible members in one curved chain, where every joint depends on every other.
    private const long MostTerms = 20_000_000;

    // A constraint that nearly repeats earlier ones waits, so that its round-off cannot hide a later exact repeat.
    private static readonly double[] LeastSurvival = [1e-2, 1e-5, 0];

    private readonly LinearForm[] dependence;
    private readonly int[] uses;
    private readonly double[] scale;
    private readonly LinearFormSum sum;
    private readonly List<int> dependents = [];
    private readonly Stack<int> stale = new();
    private long termsMade;

    /// <param name="constraints">The forms that must vanish.</param>
    /// <param name="scale">A typical coefficient of each degree of freedom, so that rotations and translations compare.</param>
    public ConstraintElimination(IReadOnlyList<LinearForm> constraints, double[] scale)
    {
        this.scale = scale;
        dependence = new LinearForm[scale.Length];
        uses = new int[scale.Length];
        sum = new(scale.Length);
        Misfits = new double[constraints.Count];

        var waiting = ConstraintOrder.Outward(constraints, scale.Length);
        foreach (var least in LeastSurvival)
        {
            waiting = waiting.FindAll(index => !TryEliminate(constraints[index], index, least));
        }

        for (var i = dependents.Count - 1; i >= 0; i--)
        {
            Refresh(dependents[i]);
        }
    }

    /// <summary>The degrees of freedom that the constraints determine. Their number is the rank.</summary>
    public IReadOnlyList<int> Dependents => dependents;

    /// <summary>For each constraint, the amount by which it contradicts the others: zero if it can be met.</summary>
    public double[] Misfits { get; }

    public bool IsDependent(int dof) => dependence[dof].Terms is not null;

    /// <summary>A dependent degree of freedom in terms of the independent ones.</summary>
    public LinearForm DependenceOf(int dof) => dependence[dof];

    /// <summary>The movement when one independent degree of freedom moves by 1 and the others stay still.</summary>
    public double[] Mode(int independent)
    {
        var shape = new double[scale.Length];
        shape[independent] = 1;
        Expand(shape, withConstants: false);
        return shape;
    }

    /// <summary>Adds to each dependent value what follows from the independent ones.</summary>
    public void Expand(Span<double> values, bool withConstants)
    {
        foreach (var dof in dependents)
        {
            values[dof] += dependence[dof].Change(values) + (withConstants ? dependence[dof].Constant : 0);
        }
    }

    /// <summary>The transpose of <see cref="Expand"/>: adds to each independent force the work of the dependent ones.</summary>
    public void Gather(Span<double> forces)
    {
        foreach (var dof in dependents)
        {
            dependence[dof].Spread(forces[dof], forces);
        }
    }

    /// <summary>The form in terms of the independent degrees of freedom.</summary>
    /// <param name="form">Any form.</param>
    /// <param name="keepDependents">True to keep each dependent one too, now meaning its departure from the constraints.</param>
    public LinearForm Substitute(LinearForm form, bool keepDependents = false)
    {
        sum.AddConstant(form.Constant);
        foreach (var (dof, coefficient) in form.Terms)
        {
            if (IsDependent(dof))
            {
                sum.Add(dependence[dof], coefficient);
            }

            if (keepDependents || !IsDependent(dof))
            {
                sum.Add(dof, coefficient);
            }
        }

        var result = sum.Take();
        termsMade += result.Terms.Length;
        return termsMade <= MostTerms ? result : throw TooEntangled();
    }

    public static ModelException TooEntangled() =>
        new("Too many members depend on one another for their lengths to be held exactly. Give the members an EA, or use fewer of them.");

    private bool TryEliminate(LinearForm constraint, int index, double leastSurvival)
    {
        foreach (var term in constraint.Terms)
        {
            Refresh(term.Dof);
        }

        var (terms, constant) = Substitute(constraint);
        if (terms.Length == 0)
        {
            Misfits[index] = constant;
            return true;
        }

        if (sum.Survival < leastSurvival)
        {
            return false;
        }

        var pivot = Pivot(terms);
        var others = terms.Length == 1 ? [] : new DofTerm[terms.Length - 1];
        var count = 0;
        foreach (var (dof, coefficient) in terms)
        {
            if (dof != pivot.Dof)
            {
                others[count++] = new(dof, -coefficient / pivot.Coefficient);
                uses[dof]++;
            }
        }

        dependence[pivot.Dof] = new(others, -constant / pivot.Coefficient);
        dependents.Add(pivot.Dof);
        return true;
    }

    // Of the terms large enough to divide by safely, the one that fewest others depend on; then the last numbered.
    private DofTerm Pivot(DofTerm[] terms)
    {
        var largest = 0.0;
        foreach (var (dof, coefficient) in terms)
        {
            largest = Math.Max(largest, Math.Abs(coefficient) / scale[dof]);
        }

        var best = new DofTerm(-1, 0);
        foreach (var term in terms)
        {
            var safe = Math.Abs(term.Coefficient) / scale[term.Dof] >= 0.5 * largest;
            if (safe && (best.Dof < 0 || (uses[term.Dof], best.Dof).CompareTo((uses[best.Dof], term.Dof)) < 0))
            {
                best = term;
            }
        }

        return best.Dof >= 0 ? best : throw FactorisedStiffness.IllConditioned();
    }

    // Rewrites a dependence that mentions degrees of freedom eliminated since. Chains can be too long for recursion.
    private void Refresh(int dof)
    {
        if (!IsStale(dof))
        {
            return;
        }

        stale.Push(dof);
        while (stale.TryPeek(out var top))
        {
            var depth = stale.Count;
            foreach (var term in dependence[top].Terms)
            {
                if (IsStale(term.Dof))
                {
                    stale.Push(term.Dof);
                }
            }

            if (stale.Count == depth && IsStale(stale.Pop()))
            {
                dependence[top] = Substitute(dependence[top]);
            }
        }
    }

    private bool IsStale(int dof)
    {
        foreach (var term in dependence[dof].Terms ?? [])
        {
            if (IsDependent(term.Dof))
            {
                return true;
            }
        }

        return false;
    }
}
