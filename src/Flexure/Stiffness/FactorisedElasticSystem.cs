namespace Flexure;

/// <summary>The answer for one load vector.</summary>
/// <param name="Displacements">By degree of freedom.</param>
/// <param name="Forces">By deformation, in the order they were added.</param>
/// <param name="Reactions">By degree of freedom: the force a support applies, and zero where there is none.</param>
internal sealed record ElasticResponse(double[] Displacements, double[] Forces, double[] Reactions);

/// <summary>
/// A factorised <see cref="ElasticSystem"/>. Rigid deformations are eliminated exactly. Very stiff ones are given unknowns
/// of their own, measured from the rigid-body movement of the stiff part, so that they never swamp the soft ones.
/// </summary>
internal sealed class FactorisedElasticSystem
{
    // Stiffnesses within this ratio are added together, at a cost of as many figures, which refinement wins back.
    private const double BandRatio = 1e6;
    private const int MostRefinements = 40;
    private const long MostEntries = 30_000_000;

    private readonly ElasticSystem system;
    private readonly LinearForm[] forms;
    private readonly List<ConstraintElimination> changesOfBasis = [];
    private readonly List<int> elastic = [];
    private readonly List<int> rigid = [];
    private readonly FactorisedStiffness stiffness;
    private readonly FactorisedElasticSystem? rigidPart;

    public FactorisedElasticSystem(ElasticSystem system, LinearForm[] forms, double[] scale, Func<int, Exception> misfit)
    {
        (this.system, this.forms) = (system, forms);
        for (var i = 0; i < forms.Length; i++)
        {
            (system.Deformations[i].Rigid ? rigid : elastic).Add(i);
        }

        if (rigid.Count > 0)
        {
            rigidPart = EliminateRigid(scale, misfit);
        }

        SeparateStiffBands(scale);
        stiffness = Assemble();
    }

    /// <param name="loads">One for each degree of freedom.</param>
    /// <param name="settle">False to leave out settlement and free deformations, as for a unit load.</param>
    public ElasticResponse Solve(ReadOnlySpan<double> loads, bool settle = true)
    {
        var gathered = loads.ToArray();
        foreach (var change in changesOfBasis)
        {
            change.Gather(gathered);
        }

        var (displacements, forces) = Refine(gathered, settle);
        for (var i = changesOfBasis.Count - 1; i >= 0; i--)
        {
            changesOfBasis[i].Expand(displacements, settle);
        }

        var unbalanced = loads.ToArray();
        Resist(elastic, forces, unbalanced);
        if (rigidPart is not null)
        {
            var shared = rigidPart.Solve(unbalanced).Forces;
            for (var i = 0; i < rigid.Count; i++)
            {
                forces[rigid[i]] = shared[i];
            }

            Resist(rigid, forces, unbalanced);
        }

        var reactions = new double[system.Count];
        for (var dof = 0; dof < reactions.Length; dof++)
        {
            if (system.IsHeld(dof))
            {
                (reactions[dof], displacements[dof]) = (-unbalanced[dof], settle ? system.Prescribed(dof) : 0);
            }
        }

        return new(displacements, forces, reactions);
    }

    private double StiffnessOf(int deformation) => system.Deformations[deformation].Stiffness;

    private void Resist(List<int> deformations, double[] forces, double[] unbalanced)
    {
        foreach (var i in deformations)
        {
            system.Deformations[i].Form.Spread(-forces[i], unbalanced);
        }
    }

    // Returns the rigid members as an elastic structure of their own, held against every movement they allow. It carries
    // what bending leaves unbalanced, and shares it by least work, which is the limit of growing stiffness.
    private FactorisedElasticSystem EliminateRigid(double[] scale, Func<int, Exception> misfit)
    {
        var elimination = new ConstraintElimination(rigid.ConvertAll(i => forms[i]), scale);
        if (Array.FindIndex(elimination.Misfits, amount => amount != 0) is >= 0 and var strained)
        {
            throw misfit(rigid[strained]);
        }

        changesOfBasis.Add(elimination);
        foreach (var i in elastic)
        {
            forms[i] = elimination.Substitute(forms[i]);
        }

        var part = new ElasticSystem(system.Count);
        foreach (var i in rigid)
        {
            part.Add(forms[i].Terms, StiffnessOf(i));
        }

        for (var dof = 0; dof < system.Count; dof++)
        {
            if (!elimination.IsDependent(dof))
            {
                part.Hold(dof);
            }
        }

        return part.Factorise();
    }

    private void SeparateStiffBands(double[] scale)
    {
        var softer = elastic;
        while (softer.Count > 0 && softer.Max(StiffnessOf) / BandRatio is var floor && softer.Min(StiffnessOf) < floor)
        {
            var band = softer.FindAll(i => StiffnessOf(i) >= floor);
            softer = softer.FindAll(i => StiffnessOf(i) < floor);
            var open = band.ConvertAll(i => forms[i] with { Terms = Array.FindAll(forms[i].Terms, term => !IsEliminated(term.Dof)) });
            var elimination = new ConstraintElimination(open, scale);
            changesOfBasis.Add(elimination);
            for (var k = 0; k < band.Count; k++)
            {
                // By construction the movements still open do not strain this band.
                forms[band[k]] = new(Array.FindAll(forms[band[k]].Terms, term => IsEliminated(term.Dof)), elimination.Misfits[k]);
            }

            foreach (var i in softer)
            {
                forms[i] = elimination.Substitute(forms[i], keepDependents: true);
            }
        }
    }

    private bool IsEliminated(int dof) => changesOfBasis.Exists(change => change.IsDependent(dof));

    private FactorisedStiffness Assemble()
    {
        var entries = elastic.Sum(i => (long)forms[i].Terms.Length * (forms[i].Terms.Length + 1) / 2);
        var matrix = new StiffnessSystem(system.Count, entries <= MostEntries ? (int)entries : throw ConstraintElimination.TooEntangled());
        foreach (var i in elastic)
        {
            var (terms, k) = (forms[i].Terms, StiffnessOf(i));
            for (var a = 0; a < terms.Length; a++)
            {
                for (var b = 0; b <= a; b++)
                {
                    matrix.Add(terms[a].Dof, terms[b].Dof, k * terms[a].Coefficient * terms[b].Coefficient);
                }
            }
        }

        for (var dof = 0; dof < system.Count; dof++)
        {
            if (system.IsHeld(dof) || (rigid.Count > 0 && changesOfBasis[0].IsDependent(dof)))
            {
                matrix.Hold(dof);
            }
        }

        return matrix.Factorise();
    }

    // Iterative refinement on the forces themselves: each pass solves for whatever they leave out of balance.
    private (double[] Displacements, double[] Forces) Refine(double[] loads, bool settle)
    {
        var displacements = new double[system.Count];
        var forces = new double[forms.Length];
        var unbalanced = new double[system.Count];
        var largest = 0.0;
        foreach (var i in elastic)
        {
            forces[i] = settle ? StiffnessOf(i) * forms[i].Constant : 0;
        }

        for (var pass = 0; pass < MostRefinements; pass++)
        {
            loads.CopyTo(unbalanced, 0);
            foreach (var i in elastic)
            {
                forms[i].Spread(-forces[i], unbalanced);
            }

            var correction = stiffness.Solve(unbalanced);
            for (var dof = 0; dof < correction.Length; dof++)
            {
                displacements[dof] += correction[dof];
            }

            var change = 0.0;
            foreach (var i in elastic)
            {
                var extra = StiffnessOf(i) * forms[i].Change(correction);
                forces[i] += extra;
                change = Math.Max(change, Math.Abs(extra));
            }

            largest = Math.Max(largest, change);
            if (change <= 1e-9 * largest && double.IsFinite(largest))
            {
                return (displacements, forces);
            }
        }

        throw FactorisedStiffness.IllConditioned();
    }
}
