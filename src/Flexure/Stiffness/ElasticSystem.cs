namespace Flexure;

/// <summary>
/// A structure as a list of independent ways to deform: a bar's stretch, a member's bending, a spring's travel. With
/// these as the rows of B and their stiffnesses on the diagonal of k, the stiffness matrix is Bᵀ k B, while stability is
/// the rank of B and so a matter of geometry alone. Write every deformation as a length, so that stiffnesses compare.
/// </summary>
/// <param name="count">The number of degrees of freedom.</param>
internal sealed class ElasticSystem(int count)
{
    private readonly List<ElasticDeformation> deformations = new(2 * count);
    private readonly bool[] held = new bool[count];
    private readonly double[] prescribed = new double[count];
    private (LinearForm[] Forms, double[] Scale)? supported;

    public int Count => count;

    public IReadOnlyList<ElasticDeformation> Deformations => deformations;

    public bool IsHeld(int dof) => held[dof];

    public double Prescribed(int dof) => prescribed[dof];

    /// <summary>Prescribes a displacement: a support, or a support that settles.</summary>
    public void Hold(int dof, double displacement = 0) => (held[dof], prescribed[dof], supported) = (true, displacement, null);

    /// <summary>Adds a deformation whose force is stiffness × (Σ terms − free), and returns its index among the forces.</summary>
    /// <param name="terms">The deformation in terms of distinct degrees of freedom.</param>
    /// <param name="stiffness">Greater than zero.</param>
    /// <param name="free">The deformation that takes no force: thermal expansion or lack of fit.</param>
    /// <param name="rigid">
    /// True if it cannot deform at all. Rigid deformations share redundant force as they would if their stiffnesses all grew
    /// without limit in proportion, so pass 1/L for equal EA.
    /// </param>
    public int Add(ReadOnlySpan<DofTerm> terms, double stiffness, double free = 0, bool rigid = false)
    {
        if (!double.IsNormal(stiffness))
        {
            throw FactorisedStiffness.IllConditioned();
        }

        var kept = terms.Length <= 16 ? stackalloc DofTerm[terms.Length] : new DofTerm[terms.Length];
        var length = 0;
        foreach (var term in terms)
        {
            if (term.Coefficient != 0)
            {
                kept[length++] = term;
            }
        }

        deformations.Add(new(new(kept[..length].ToArray(), -free), stiffness, rigid));
        supported = null;
        return deformations.Count - 1;
    }

    /// <summary>The movements that deform nothing. A stable structure has none.</summary>
    public FreeMovements Mechanisms() => MovementsKeeping(Supported().Forms);

    /// <summary>The movements that the supports and the rigid deformations allow.</summary>
    public FreeMovements Freedoms() => MovementsKeeping([.. Supported().Forms.Where((_, i) => deformations[i].Rigid)]);

    /// <summary>Factorises a stable structure for any number of load vectors.</summary>
    /// <param name="misfit">The error for a rigid deformation, given by index, that prescribed movements would have to strain.</param>
    public FactorisedElasticSystem Factorise(Func<int, Exception>? misfit = null) =>
        new(this, [.. Supported().Forms], Supported().Scale, misfit ?? (_ => new ModelException("The supports' movements would strain a rigid member.")));

    private FreeMovements MovementsKeeping(LinearForm[] forms) => new(new(forms, Supported().Scale), held, prescribed);

    // The deformations with the supports' movements moved into their constants.
    private (LinearForm[] Forms, double[] Scale) Supported()
    {
        if (supported is { } known)
        {
            return known;
        }

        var forms = new LinearForm[deformations.Count];
        var scale = new double[count];
        var sum = new LinearFormSum(count);
        for (var i = 0; i < forms.Length; i++)
        {
            forms[i] = deformations[i].Form;
            var touchesSupport = false;
            foreach (var (dof, coefficient) in forms[i].Terms)
            {
                scale[dof] = Math.Max(scale[dof], Math.Abs(coefficient));
                touchesSupport |= held[dof];
            }

            if (touchesSupport)
            {
                sum.AddConstant(forms[i].Constant);
                foreach (var (dof, coefficient) in forms[i].Terms)
                {
                    sum.AddConstant(coefficient * prescribed[dof]);
                    sum.Add(dof, held[dof] ? 0 : coefficient);
                }

                forms[i] = sum.Take();
            }
        }

        supported = (forms, scale);
        return (forms, scale);
    }
}

/// <summary>One way in which a structure deforms, and its resistance.</summary>
internal readonly record struct ElasticDeformation(LinearForm Form, double Stiffness, bool Rigid);

/// <summary>The independent ways a structure can move under some constraints.</summary>
internal sealed class FreeMovements(ConstraintElimination elimination, bool[] held, double[] prescribed)
{
    /// <summary>The degree of freedom that measures each movement.</summary>
    public IReadOnlyList<int> Dofs { get; } = [.. Enumerable.Range(0, held.Length).Where(dof => !held[dof] && !elimination.IsDependent(dof))];

    public int Count => Dofs.Count;

    /// <summary>The first constraint that the prescribed movements contradict, or −1.</summary>
    public int Misfit => Array.FindIndex(elimination.Misfits, misfit => misfit != 0);

    /// <summary>Every degree of freedom in one movement, in which its own measure is 1 and the others' are 0.</summary>
    public double[] Shape(int index) => elimination.Mode(Dofs[index]);

    /// <summary>Every degree of freedom when the supports settle and each movement's measure stays 0.</summary>
    public double[] Settled()
    {
        double[] shape = [.. prescribed];
        elimination.Expand(shape, withConstants: true);
        return shape;
    }
}
