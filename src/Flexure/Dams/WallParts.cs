namespace Flexure;

/// <summary>A trapezium with its heel at the origin and its toe at x = <paramref name="Base"/>. The crest begins at x = <paramref name="Batter"/>.</summary>
internal sealed record WallShape(double Height, double Top, double Base, double Batter, double Weight)
{
    public bool IsRectangle => Top == Base;

    /// <summary>The horizontal run of the front face.</summary>
    public double FrontRun => Numbers.Snap(Base - Batter - Top, Base);

    public SectionPoint[] Corners => [(0, 0), (Base, 0), (Batter + Top, Height), (Batter, Height)];

    public static WallShape Of(Length height, Length topWidth, Length baseWidth, SpecificWeight unitWeight, Length backBatter)
    {
        var (top, bottom) = (Require.NotNegative(topWidth.Meters, "top width", Measure.Span), Require.Positive(baseWidth.Meters, "base width", Measure.Span));
        var batter = Require.NotNegative(backBatter.Meters, "batter of the back", Measure.Span);
        if (top + batter > bottom * (1 + 1e-11))
        {
            throw new ModelException(batter == 0
                ? $"The top width, {Measure.Span.Exact(top)}, is more than the base width, {Measure.Span.Exact(bottom)}. The order is height, top width, base width."
                : $"The top width and the batter come to {Measure.Span.Exact(top + batter)}, more than the base width of {Measure.Span.Exact(bottom)}, so the front would overhang.");
        }

        return new(
            Require.Positive(height.Meters, "height", Measure.Span),
            Numbers.Snap(top - bottom, bottom) == 0 ? bottom : top,
            bottom,
            batter,
            Require.Positive(unitWeight.NewtonsPerCubicMeter, "unit weight", Measure.UnitWeight));
    }

    /// <summary>A depth of water or soil, checked not to overtop.</summary>
    public double Depth(Length? depth, string what)
    {
        var h = Require.NotNegative(depth?.Meters ?? Height, $"depth of {what}", Measure.Span);
        return h <= Height * (1 + 1e-11)
            ? Math.Min(h, Height)
            : throw new ModelException($"The depth of {what}, {Measure.Span.Exact(h)}, is more than the height of {Measure.Span.Exact(Height)}. Depths are measured up from the base.");
    }
}

/// <summary>What presses on a wall. A dam has water and no soil; a drained wall has soil and no water.</summary>
internal sealed record WallLoading(double Depth = 0, Soil? Soil = null, double Water = 0, double Surcharge = 0, double Uplift = 0, Soil? FrontSoil = null, double FrontDepth = 0)
{
    public const double FreshWater = 9810;

    /// <summary>The unit weight of whatever rests on a sloping back.</summary>
    public double Weight => Soil?.Weight ?? Water;

    public double HeelUplift => Uplift * Water * Depth;

    public double PassiveResistance => FrontSoil is { } soil ? soil.Kp * soil.Weight * FrontDepth * FrontDepth / 2 : 0;

    /// <summary>The horizontal pressure at a depth below the surface.</summary>
    public double Pressure(double z) => Depth == 0 ? 0 : (Water * z) + (Soil is { } soil ? soil.Ka * (Surcharge + ((soil.Weight - Water) * z)) : 0);
}

/// <summary>Units for quantities per unit run of wall.</summary>
internal static class WallUnits
{
    public static readonly Measure Moment = new(new(1, 0), new("kN·m/m", 1e3), new("kip·ft/ft", UsCustomary.Kip));
    public static readonly Measure PerArea = new(new(1, -2), new("kN/m²", 1e3), new("kip/ft²", UsCustomary.Kip / (UsCustomary.Foot * UsCustomary.Foot)));
}
