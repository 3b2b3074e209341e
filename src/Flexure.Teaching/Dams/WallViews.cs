namespace Flexure.Teaching;

/// <summary>A dam or wall shows as its section, and a solution as its forces beside the base pressure.</summary>
internal static class WallViews
{
    [Shows]
    public static View Show(GravityWall wall) => View.Of(WallSketch.Of(wall));

    [Shows]
    public static View Show(Soil soil) => View.Results(("Active $K_a$", soil.Ka), ("Passive $K_p$", soil.Kp));

    [Shows]
    public static View Show(WallSolution solved) => View.Of(
        WallSketch.Of(solved),
        View.Results(
            ("Resultant", solved.Resultant),
            ("Eccentricity", (Prose)$"{Measure.Span.Format(solved.E)}, where $b/6$ = {Measure.Span.Format(solved.B / 6)}"),
            ("Heel stress", Measure.GroundPressure.Format(solved.Linear(-1))),
            ("Toe stress", Measure.GroundPressure.Format(solved.Linear(1)))),
        View.Cautions(solved.Cautions));

    [Shows]
    public static View Show(WallChecks checks) => View.Of(WallSketch.Of(checks.Solved), checks.Summary(), View.Cautions(checks.Solved.Cautions));

    [Shows]
    public static View Show(LeastBase least) => View.Of(
        WallSketch.Of(least),
        View.Results(("For no tension", least.ForNoTension), ("For no sliding", least.ForNoSliding), ("Least base width", least.Width)),
        View.Cautions(least.Wall.Solve().Cautions));
}
