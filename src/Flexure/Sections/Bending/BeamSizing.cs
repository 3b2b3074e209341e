namespace Flexure;

/// <summary>What a uniform beam needs to meet a stress limit and a deflection limit together. Its own weight is not included.</summary>
public sealed class BeamSizing
{
    internal BeamSizing(Beam beam, double stress, double deflection, double modulus)
    {
        if (beam.Rigidities.Count > 1 || beam.Supports.Any(support => support.HasSpring || support.Settlement != 0))
        {
            throw new MethodNotApplicableException(
                "With springs, settlement or a change of rigidity, deflection is not in inverse proportion to one I. Solve for the size with Design.Find.");
        }

        var solved = beam.Solve();
        (Beam, Stress, Deflection, E) = (beam, stress, deflection, modulus);
        (Moment, Sag) = (solved.Moment.Peak, solved.Deflection.Peak with { Value = solved.Deflection.Peak.Value * beam.Rigidities[0].EI });
        if (Moment.Value == 0)
        {
            throw new ModelException("Nothing bends this beam, so it needs no size. Add its loads first.");
        }
    }

    /// <summary>The least section modulus Z that keeps the stress within its limit.</summary>
    public Volume RequiredModulus => Typed.Volume(Z);

    /// <summary>The least second moment of area I that keeps the deflection within its limit.</summary>
    public AreaMomentOfInertia RequiredSecondMoment => Typed.SecondMoment(I);

    /// <summary>The depth 2I/Z at which a symmetric section reaches both limits at once. In a shallower one deflection governs.</summary>
    public Length Depth => Typed.Size(2 * I / Z);

    /// <summary>The width of the rectangle of that depth.</summary>
    public Length Width => Typed.Size(WidthFor(2 * I / Z).ForStress);

    internal Beam Beam { get; }

    internal double Stress { get; }

    internal double Deflection { get; }

    internal double E { get; }

    internal DiagramPoint Moment { get; }

    /// <summary>The greatest deflection times EI.</summary>
    internal DiagramPoint Sag { get; }

    private double Z => Math.Abs(Moment.Value) / Stress;

    private double I => Math.Abs(Sag.Value) / (E * Deflection);

    /// <summary>The section of least area that meets both limits.</summary>
    /// <param name="candidates">The sections to choose from, such as <c>Section.Series("IPE")</c>.</param>
    public Section Lightest(params IEnumerable<Section> candidates) =>
        candidates.Where(section => section.FreeModulus >= Z * (1 - 1e-9) && section.FreeSecondMoment >= I * (1 - 1e-9)).MinBy(section => section.Moments.Area)
        ?? throw new ModelException($"None of these sections has both Z of at least {Measure.Volume.Format(Z)} and I of at least {Measure.SecondMoment.Format(I)}. "
            + "Offer larger ones, or check the units of the loads and the limits.");

    /// <summary>The working for the required Z and I, and the rectangle that has both.</summary>
    public Working ByBothLimits()
    {
        var work = new WorkingBuilder("Sizing for stress and deflection");
        var M = Expr.Symbol("M", Math.Abs(Moment.Value), Measure.Moment);
        var (stress, sag) = (Expr.Symbol(@"\sigma_{\text{allow}}", Stress, Measure.Stress), Expr.Symbol(@"\delta_{\text{allow}}", Deflection, Measure.Size));
        var (modulus, K) = (Expr.Symbol("E", E, Measure.Modulus), Expr.Symbol("K", Math.Abs(Sag.Value), Measure.RigidityTimesLength));
        work.Step("Meet the stress limit");
        work.Say($"The greatest moment is $M = {M:v}$, at {Typed.Span(Moment.At)}. It does not depend on the size of the section.");
        var z = work.Let("Z", M / stress, Measure.Volume);
        work.Step("Meet the deflection limit");
        work.Say($@"The greatest deflection is $\delta = K/EI$, at {Typed.Span(Sag.At)}. The loads and supports alone fix $K = {K:v}$.");
        var i = work.Let("I", K / (modulus * sag), Measure.SecondMoment);
        work.Step("Find the rectangle that has both");
        work.Say("A symmetric section has $Z = I/(d/2)$, which gives the depth. Then $Z = bd^2/6$ gives the width.");
        var d = work.Let("d", 2 * i / z, Measure.Size);
        var b = work.Let("b", 6 * z / d.Pow(2), Measure.Size);
        work.Step("Check its deflection");
        work.Check(12 * K / (modulus * b * d.Pow(3)), sag, Measure.Size);
        work.Result("Required $Z$", z);
        work.Result("Required $I$", i);
        work.Result("Depth", d);
        work.Result("Width", b);
        work.Caution(Cautions);
        return work.Build();
    }

    /// <summary>Reasons to distrust the rectangle. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions => Depth > 8 * Width
        ? [$"A rectangle {Numbers.Format(Depth / Width, 3)} times as deep as it is wide would buckle sideways unless held. Choose a shallower one and let deflection govern, or a flanged section."]
        : [];

    /// <summary>The two requirements.</summary>
    public override string ToString() => $"Z ≥ {Measure.Volume.Format(Z)} and I ≥ {Measure.SecondMoment.Format(I)}";

    internal (double ForStress, double ForDeflection) WidthFor(double depth) => (6 * Z / (depth * depth), 12 * I / Math.Pow(depth, 3));
}
