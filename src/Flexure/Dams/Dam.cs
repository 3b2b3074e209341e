namespace Flexure;

/// <summary>A gravity dam of rectangular, trapezoidal or triangular section. Each method returns a new dam.</summary>
public sealed class Dam : GravityWall
{
    /// <summary>A dam with an empty reservoir.</summary>
    /// <param name="height">From the base to the crest.</param>
    /// <param name="topWidth">The width of the crest: equal to the base for a rectangle, zero for a triangle.</param>
    /// <param name="baseWidth">From the heel to the toe.</param>
    /// <param name="unitWeight">The weight of the masonry per unit volume, such as <c>24.kN_per_m3</c>.</param>
    /// <param name="backBatter">How far the top of the water face is set in from the heel. By default that face is vertical.</param>
    public Dam(Length height, Length topWidth, Length baseWidth, SpecificWeight unitWeight, Length backBatter = default)
        : base(WallShape.Of(height, topWidth, baseWidth, unitWeight, backBatter), new())
    {
    }

    private Dam(WallShape shape, WallLoading loading)
        : base(shape, loading)
    {
    }

    /// <summary>Fills the reservoir.</summary>
    /// <param name="depth">The depth above the base; up to the crest if omitted.</param>
    /// <param name="unitWeight">The weight of the water per unit volume; 9.81 kN/m³ if omitted.</param>
    public Dam Water(Length? depth = null, SpecificWeight? unitWeight = null) => new(Shape, Loading with { Depth = Shape.Depth(depth, "water"), Water = WaterWeight(unitWeight) });

    /// <summary>Lets water under the base. Its pressure falls in a straight line from the heel to nothing at the toe.</summary>
    /// <param name="fraction">The share of the reservoir's full pressure that acts at the heel: less than 1 if there are drains.</param>
    public Dam Uplift(double fraction = 1) => Require.NotNegative(fraction, "fraction of uplift", Measure.Number) <= 1
        ? new(Shape, Loading with { Uplift = fraction })
        : throw new ModelException($"The fraction of uplift is {Measure.Number.Exact(fraction)}, but cannot be more than 1. For 50% write 0.5.");

    private protected override GravityWall Reshaped(WallShape shape) => new Dam(shape, Loading);
}
