namespace Flexure;

/// <summary>The narrowest base on which a dam or wall has no tension and does not slide. It is never less than the top and the batter together.</summary>
public sealed class LeastBase
{
    internal LeastBase(GravityWall wall, double friction, double required)
    {
        (Original, Friction, Required) = (wall, friction, required);
        if (wall.Loading.Depth == 0)
        {
            throw new ModelException($"Nothing pushes on this {wall.Noun}, so any base will do. Add the {(wall is Dam ? "Water" : "Backfill")} first.");
        }

        if (wall.Shape.Weight * wall.Shape.Height <= wall.Loading.HeelUplift)
        {
            throw new ModelException($"The masonry presses down with {Measure.GroundPressure.Format(wall.Shape.Weight * wall.Shape.Height)} and the uplift is "
                + $"{Measure.GroundPressure.Format(wall.Loading.HeelUplift)}, so a wider base does not help. Check the unit weights.");
        }

        ForNoTension = Typed.Span(Least(solved => (2 * solved.B / 3) - solved.X));
        ForNoSliding = Typed.Span(Least(solved => new WallChecks(solved, friction, 1, required).SlidingFactor - required));
    }

    /// <summary>The least width that keeps the resultant from passing the middle third.</summary>
    public Length ForNoTension { get; }

    /// <summary>The least width that gives the required factor against sliding.</summary>
    public Length ForNoSliding { get; }

    /// <summary>The greater of the two, which meets both conditions.</summary>
    public Length Width => ForNoTension > ForNoSliding ? ForNoTension : ForNoSliding;

    /// <summary>The dam or wall rebuilt on that base.</summary>
    public GravityWall Wall => Original.WithBase(Width.Meters);

    internal GravityWall Original { get; }

    internal double Friction { get; }

    internal double Required { get; }

    internal double Narrowest => Original.Shape.IsRectangle ? 0 : Original.Shape.Top + Original.Shape.Batter;

    /// <summary>The working: each condition as an equation in the width.</summary>
    public Working ByBothConditions() => LeastBaseWorking.Write(this);

    /// <summary>The width, and what each condition needs.</summary>
    public override string ToString() =>
        $"{Measure.Span.Format(Width.Meters)} ({Measure.Span.Format(ForNoTension.Meters)} for no tension, {Measure.Span.Format(ForNoSliding.Meters)} for no sliding)";

    private double Least(Func<WallSolution, double> margin)
    {
        double At(double width) => margin(Original.WithBase(width).Solve());
        var (narrow, wide) = (Math.Max(Narrowest, 1e-9 * Original.Shape.Height), Narrowest + Original.Shape.Height);
        while (At(wide) < 0)
        {
            wide *= 2;
        }

        // From the wide end, because a very narrow wall with a sloping back can pass and a wider one fail.
        var failing = Enumerable.Range(0, 65).Select(i => double.Lerp(wide, narrow, i / 64.0)).FirstOrDefault(width => At(width) < 0);
        return failing == 0 ? Narrowest : SignChange.Between(failing, wide, At);
    }
}
