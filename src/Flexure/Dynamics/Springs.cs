namespace Flexure;

/// <summary>Springs joined in series and in parallel, to any depth: <c>Springs.InParallel(k1, Springs.InSeries(k2, k3))</c>.</summary>
public sealed class Springs
{
    private const int MostSprings = 200;

    private Springs(double stiffness, bool inSeries, Springs[] parts)
    {
        (K, AreInSeries, Parts, Count) = (stiffness, inSeries, parts, Math.Max(1, parts.Sum(part => part.Count)));
    }

    /// <summary>The stiffness of the one spring that could replace them all.</summary>
    public ForcePerLength Stiffness => Typed.LineLoad(K);

    internal double K { get; }

    internal bool AreInSeries { get; }

    /// <summary>Empty for a single spring.</summary>
    internal IReadOnlyList<Springs> Parts { get; }

    internal int Count { get; }

    /// <summary>A single spring.</summary>
    public static implicit operator Springs(ForcePerLength stiffness) =>
        new(Require.Positive(stiffness.NewtonsPerMeter, "stiffness of a spring", DynamicMeasures.Stiffness), false, []);

    /// <summary>Springs end to end. Each carries the whole force, so their flexibilities add.</summary>
    /// <param name="springs">Stiffnesses, or other groups.</param>
    public static Springs InSeries(params Springs[] springs) => Join(springs, true);

    /// <summary>Springs that all stretch by the same amount, side by side or on opposite sides of a mass. Their stiffnesses add.</summary>
    /// <param name="springs">Stiffnesses, or other groups.</param>
    public static Springs InParallel(params Springs[] springs) => Join(springs, false);

    /// <summary>Combines the springs by hand, from the innermost group outward.</summary>
    public Working ByFormula() => SpringsWorking.Of(this);

    /// <summary>The equivalent stiffness.</summary>
    public override string ToString() => $"Springs of equivalent stiffness {DynamicMeasures.Stiffness.Format(K)}";

    private static Springs Join(Springs[] parts, bool inSeries) => parts.Sum(part => part.Count) is 0 or > MostSprings
        ? throw new ModelException($"A group must have from 1 to {MostSprings} springs.")
        : parts is [var only] ? only : new(inSeries ? 1 / parts.Sum(part => 1 / part.K) : parts.Sum(part => part.K), inSeries, [.. parts]);
}
