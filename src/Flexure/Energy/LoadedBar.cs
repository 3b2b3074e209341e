using static Flexure.Expr;

namespace Flexure;

/// <summary>An <see cref="ElasticBar"/> under its load. Tension and lengthening are positive.</summary>
public sealed class LoadedBar
{
    private const double LargeStrain = 0.01;

    private readonly double extension;
    private readonly double[] forces;

    internal LoadedBar(ElasticBar bar, double load)
    {
        (Bar, Load) = (bar, load);
        double[] stiffnesses = [.. bar.Branches.Select(branch => 1 / branch.Sum(part => part.Flexibility))];
        extension = load / stiffnesses.Sum();
        forces = Array.ConvertAll(stiffnesses, stiffness => stiffness * extension);
        Require.Finite(forces.Sum() * extension, "strain energy");
    }

    /// <summary>The energy stored, ΣP²L/2AE.</summary>
    public Energy StrainEnergy => Typed.Energy(Load * extension / 2);

    /// <summary>The change of length.</summary>
    public Length Extension => Typed.Size(extension);

    /// <summary>The force in each of the bars that stand side by side, in the order given.</summary>
    public IReadOnlyList<Force> Forces => [.. forces.Select(Typed.Force)];

    /// <summary>The stress of greatest magnitude, with its sign.</summary>
    public Pressure MaxStress => Typed.Stress(Stresses.MaxBy(item => Math.Abs(item.Stress)).Stress);

    /// <summary>Reasons to distrust the result, such as a part that has yielded.</summary>
    public IReadOnlyList<string> Cautions => [.. Stresses.Select(item => Caution(item.Part, Math.Abs(item.Stress))).OfType<string>().Take(1)];

    internal ElasticBar Bar { get; }

    internal double Load { get; }

    private IEnumerable<(ElasticBarPart Part, double Stress)> Stresses => Bar.Branches.SelectMany((branch, i) => branch.Select(part => (part, forces[i] / part.Area)));

    /// <summary>The energy in each part, and the extension from the work done by the load.</summary>
    public Working ByStrainEnergy()
    {
        var work = new WorkingBuilder("Strain energy under axial load");
        var P = Symbol("P", Load, Measure.Force);
        var number = 0;
        var several = Bar.Branches.Sum(branch => branch.Count) > 1;
        Tex Named(Tex symbol) => several ? (Tex)$"{symbol}_{number}" : symbol;
        var branches = Bar.Branches.Select(branch => branch.Select(part => (Number: ++number, L: Symbol(Named("L"), part.Length, Measure.Span),
            A: Symbol(Named("A"), part.Area, Measure.Area), E: Symbol(Named("E"), part.E, Measure.Modulus))).ToList()).ToList();
        Expr[] shares = [P];
        if (branches.Count > 1)
        {
            work.Step("Share the load");
            work.Say("The bars stretch equally, so each takes load in proportion to its stiffness.");
            var k = branches.Select((parts, i) => work.Let(
                $"k_{BeamLetters.Letter(i)}", parts is [var only] ? only.A * only.E / only.L : 1 / Sum(parts.Select(part => part.L / (part.A * part.E))), Measure.LineLoad)).ToList();
            var total = work.Let("k", Sum(k), Measure.LineLoad);
            shares = [.. k.Select((stiffness, i) => work.Let($"P_{BeamLetters.Letter(i)}", P * stiffness / total, Measure.Force))];
        }

        work.Step(several ? "Add up the energy in each part" : "Find the energy");
        var energies = branches.SelectMany((parts, i) => parts.Select(part =>
            work.Let(several ? (Tex)$"U_{part.Number}" : "U", shares[i].Pow(2) * part.L / (2 * part.A * part.E), Measure.Energy))).ToList();
        var U = several ? work.Let("U", Sum(energies), Measure.Energy) : energies[0];
        work.Result("Strain energy", U);
        if (Load != 0)
        {
            work.Step("Equate it to the work done by the load");
            work.Say(@"The load grows from zero, so it does work $\tfrac{1}{2} P \delta$.");
            var stretch = work.Let(@"\delta", 2 * U / P, Measure.Size);
            work.Result("Extension", stretch);
            work.Step("Check by Hooke's law");
            work.Check(Sum(branches[0].Select(part => shares[0] * part.L / (part.A * part.E))), stretch, Measure.Size);
        }

        work.Caution(Cautions);
        return work.Build();
    }

    /// <summary>The energy and the extension.</summary>
    public override string ToString() => $"Strain energy {Amount.Describe(StrainEnergy)}; extension {Measure.Size.Format(extension)}";

    private static string? Caution(ElasticBarPart part, double stress) =>
        part.YieldStrength is { } strength && stress > strength * (1 + 1e-9)
            ? $"The stress of {Measure.Stress.Format(stress)} is above the yield strength of {Measure.Stress.Format(strength)}. "
                + "The bar would stretch further than this, and would not give the energy back."
            : part.YieldStrength is null && stress / part.E > LargeStrain
                ? $"The strain reaches {Measure.Percent.Format(stress / part.E)}, at which few materials are still elastic. Check the units of the load, the area and E."
                : null;
}
