namespace Flexure;

/// <summary>A gravity wall that holds back level soil, by Rankine's theory. Each method returns a new wall.</summary>
public sealed class RetainingWall : GravityWall
{
    /// <summary>A wall with nothing behind it yet.</summary>
    /// <param name="height">From the base to the top.</param>
    /// <param name="topWidth">The width on top: equal to the base for a rectangle.</param>
    /// <param name="baseWidth">From the heel to the toe.</param>
    /// <param name="unitWeight">The weight of the masonry per unit volume, such as <c>24.kN_per_m3</c>.</param>
    /// <param name="backBatter">How far the top of the back is set in from the heel. The soil over a sloping back counts as weight.</param>
    public RetainingWall(Length height, Length topWidth, Length baseWidth, SpecificWeight unitWeight, Length backBatter = default)
        : base(WallShape.Of(height, topWidth, baseWidth, unitWeight, backBatter), new())
    {
    }

    private RetainingWall(WallShape shape, WallLoading loading)
        : base(shape, loading)
    {
        if (loading.Soil is { } soil && soil.Weight <= loading.Water)
        {
            throw new ModelException($"The soil weighs {Measure.UnitWeight.Exact(soil.Weight)}, no more than the water's {Measure.UnitWeight.Exact(loading.Water)}. Give its saturated unit weight.");
        }
    }

    /// <summary>Puts level soil behind the wall, where it exerts active pressure.</summary>
    /// <param name="soil">The backfill.</param>
    /// <param name="depth">Its depth above the base; up to the top if omitted.</param>
    public RetainingWall Backfill(Soil soil, Length? depth = null)
    {
        ArgumentNullException.ThrowIfNull(soil);
        return new(Shape, Loading with { Soil = soil, Depth = Shape.Depth(depth, "backfill") });
    }

    /// <summary>Puts a uniform load, such as traffic, on the backfill.</summary>
    /// <param name="pressure">The load per unit area, such as <c>10.kPa</c>.</param>
    public RetainingWall Surcharge(Pressure pressure) => new(Shape, Filled() with { Surcharge = Require.NotNegative(pressure.Pascals, "surcharge", Measure.GroundPressure) });

    /// <summary>Blocks the weep holes, so that water stands to the top of the backfill. The soil's unit weight is taken as its saturated one.</summary>
    /// <param name="unitWeight">The weight of the water per unit volume; 9.81 kN/m³ if omitted.</param>
    public RetainingWall Waterlogged(SpecificWeight? unitWeight = null) => new(Shape, Filled() with { Water = WaterWeight(unitWeight) });

    /// <summary>Puts level soil in front of the toe. Its passive resistance needs movement to develop, so it counts against sliding only.</summary>
    /// <param name="soil">The soil in front.</param>
    /// <param name="depth">Its depth above the base.</param>
    public RetainingWall SoilInFront(Soil soil, Length depth)
    {
        ArgumentNullException.ThrowIfNull(soil);
        return new(Shape, Loading with { FrontSoil = soil, FrontDepth = Shape.Depth(depth, "soil in front") });
    }

    private protected override GravityWall Reshaped(WallShape shape) => new RetainingWall(shape, Loading);

    private WallLoading Filled() => Loading.Soil is null ? throw new ModelException("This wall has no soil behind it yet. Add the Backfill first.") : Loading;
}
