namespace Flexure;

/// <summary>
/// A dam or retaining wall that stands by its own weight. The water or soil is behind it, at the heel; the toe is the
/// front edge of the base. Forces are per unit length of wall, and base pressure is positive in compression.
/// </summary>
public abstract class GravityWall
{
    private protected GravityWall(WallShape shape, WallLoading loading)
    {
        (Shape, Loading) = (shape, loading);
    }

    internal WallShape Shape { get; }

    internal WallLoading Loading { get; }

    internal string Noun => this is Dam ? "dam" : "wall";

    /// <summary>Finds the resultant and the pressure under the base.</summary>
    public WallSolution Solve() => new(this);

    /// <summary>The working: each force and its moment about the heel, the resultant, its eccentricity and the base pressure.</summary>
    public Working ByMoments() => new WallWorking(this).Resultant();

    /// <summary>The four checks: tension, overturning, sliding and crushing.</summary>
    /// <param name="friction">The coefficient of friction μ under the base.</param>
    /// <param name="allowablePressure">The most that the masonry or the ground may carry.</param>
    /// <param name="safetyFactor">The factor required against overturning and sliding.</param>
    public WallChecks Check(double friction, Pressure allowablePressure, double safetyFactor = 1) =>
        new(Solve(), Friction(friction), Require.Positive(allowablePressure.Pascals, "allowable pressure", Measure.GroundPressure), Safety(safetyFactor));

    /// <summary>The narrowest base with no tension and no sliding. A rectangle stays a rectangle; otherwise the top and the back stay as they are.</summary>
    /// <param name="friction">The coefficient of friction μ under the base.</param>
    /// <param name="safetyFactor">The factor required against sliding.</param>
    public LeastBase LeastBaseWidth(double friction, double safetyFactor = 1) => new(this, Friction(friction), Safety(safetyFactor));

    /// <summary>Such as "dam 12 m high on a 7 m base".</summary>
    public override string ToString() => $"{Noun} {Measure.Span.Format(Shape.Height)} high on a {Measure.Span.Format(Shape.Base)} base";

    internal GravityWall WithBase(double width) => Reshaped(Shape with { Base = width, Top = Shape.IsRectangle ? width : Shape.Top });

    private protected static double WaterWeight(SpecificWeight? unitWeight) =>
        Require.Positive(unitWeight?.NewtonsPerCubicMeter ?? WallLoading.FreshWater, "unit weight of water", Measure.UnitWeight);

    private protected abstract GravityWall Reshaped(WallShape shape);

    private static double Friction(double friction) => Require.Positive(friction, "coefficient of friction", Measure.Number) <= 3
        ? friction
        : throw new ModelException($"The coefficient of friction is {Measure.Number.Exact(friction)}, but the most allowed is 3, and about 0.6 is usual. For an angle of friction, give its tangent.");

    private static double Safety(double factor) =>
        Require.Finite(factor, "safety factor") >= 1 ? factor : throw new ModelException($"The safety factor is {Measure.Number.Exact(factor)}, but must be at least 1. Give its reciprocal.");
}
