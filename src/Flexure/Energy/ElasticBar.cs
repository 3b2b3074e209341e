namespace Flexure;

/// <summary>A bar under axial load, which may be stepped along its length or share its load with others beside it.</summary>
public sealed class ElasticBar
{
    private const int MostParts = 200;

    /// <summary>A uniform bar.</summary>
    /// <param name="length">Its length.</param>
    /// <param name="area">Its cross-sectional area, such as <c>300.mm2</c> or <c>Section.Circle(20.mm).Area</c>.</param>
    /// <param name="E">Young's modulus.</param>
    /// <param name="yieldStrength">If given, a stress above it brings a caution.</param>
    public ElasticBar(Length length, Area area, Pressure E, Pressure? yieldStrength = null)
        : this([[Part(length, area, E.Pascals, yieldStrength?.Pascals)]])
    {
    }

    private ElasticBar(IReadOnlyList<IReadOnlyList<ElasticBarPart>> branches)
    {
        Branches = branches.Sum(branch => branch.Count) <= MostParts
            ? branches
            : throw new ModelException($"A bar may have at most {Numbers.Format(MostParts)} parts. Look for a loop that does not end.");
    }

    /// <summary>Bars side by side, each a chain of parts.</summary>
    internal IReadOnlyList<IReadOnlyList<ElasticBarPart>> Branches { get; }

    /// <summary>Continues the bar with another part, which carries the same force.</summary>
    /// <param name="length">The part's length.</param>
    /// <param name="area">Its cross-sectional area.</param>
    /// <param name="E">Its Young's modulus; if omitted, the material is that of the part before.</param>
    /// <param name="yieldStrength">Its yield strength.</param>
    public ElasticBar Then(Length length, Area area, Pressure? E = null, Pressure? yieldStrength = null) => Branches is [var chain]
        ? new([[.. chain, Part(length, area, E?.Pascals ?? chain[^1].E, yieldStrength?.Pascals ?? (E is null ? chain[^1].YieldStrength : null))]])
        : throw new ModelException("These bars are already side by side, so it is not clear which to continue. Finish each bar with Then, and join them with Beside last.");

    /// <summary>Puts another bar beside this one. The two share the load and stretch by the same amount.</summary>
    /// <param name="other">The other bar, which need not have the same length.</param>
    public ElasticBar Beside(ElasticBar other) => new([.. Branches, .. (other ?? throw new ModelException("The other bar is null.")).Branches]);

    /// <summary>Applies an axial load gradually.</summary>
    /// <param name="load">The load, tension positive.</param>
    public LoadedBar Under(Force load) => new(this, Require.Finite(load.Newtons, "load"));

    /// <summary>Such as "bar of 2 parts".</summary>
    public override string ToString() => Branches switch
    {
        [[_]] => "uniform bar",
        [var chain] => $"bar of {Numbers.Format(chain.Count)} parts",
        _ => $"set of {Numbers.Format(Branches.Count)} bars side by side",
    };

    private static ElasticBarPart Part(Length length, Area area, double E, double? yieldStrength) => new(
        Require.Positive(length.Meters, "length of the bar", Measure.Span),
        Require.Positive(area.SquareMeters, "area of the bar", Measure.Area),
        Require.Positive(E, "modulus E", Measure.Modulus),
        yieldStrength is { } strength ? Require.Positive(strength, "yield strength", Measure.Stress) : null);
}

/// <summary>A uniform length of bar, in SI.</summary>
internal sealed record ElasticBarPart(double Length, double Area, double E, double? YieldStrength)
{
    public double Flexibility => Length / (Area * E);
}
