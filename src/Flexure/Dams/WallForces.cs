namespace Flexure;

/// <summary>A force per unit run and its lever arm about the heel. Downward and towards the toe are positive.</summary>
internal sealed record WallForce(string Name, Expr Force, Expr Arm)
{
    public double Moment => Force.Value * Arm.Value;
}

/// <summary>Writes out the forces on a dam or wall, each with its lever arm.</summary>
internal sealed class WallForces(WorkingBuilder work, GravityWall wall)
{
    private readonly WallShape shape = wall.Shape;
    private readonly WallLoading loading = wall.Loading;

    public Expr B { get; } = Expr.Symbol("b", wall.Shape.Base, Measure.Span);

    public Expr H { get; } = Expr.Symbol("H", wall.Shape.Height, Measure.Span);

    public Expr Top { get; } = Expr.Symbol("a", wall.Shape.Top, Measure.Span);

    public Expr Batter { get; } = Expr.Symbol("m", wall.Shape.Batter, Measure.Span);

    public Expr Masonry { get; } = Expr.Symbol(@"\gamma", wall.Shape.Weight, Measure.UnitWeight);

    private Expr Depth => Expr.Symbol("h", loading.Depth, Measure.Span);

    private Expr Water => Expr.Symbol("w", loading.Water, Measure.UnitWeight);

    private Expr Fill => loading.Soil is { } soil ? Expr.Symbol(@"\gamma_s", soil.Weight, Measure.UnitWeight) : Water;

    private Expr Surcharge => Expr.Symbol("q", loading.Surcharge, Measure.GroundPressure);

    public List<WallForce> Weights()
    {
        if (shape.Batter == 0)
        {
            var (force, arm) = shape.IsRectangle ? (Masonry * B * H, B / 2)
                : shape.Top == 0 ? (Masonry * B * H / 2, B / 3)
                : (Masonry * (Top + B) * H / 2, (Top.Pow(2) + (Top * B) + B.Pow(2)) / (3 * (Top + B)));
            work.Say(@"Its weight acts through the centroid, $\bar{x}$ from the vertical back.");
            return [Force("Masonry", "W", force, @"\bar{x}", arm)];
        }

        work.Say($"The back is set in by $m = {Batter:v}$. Divide the section into triangles and a rectangle, and measure to each centroid from the heel.");
        List<WallForce> parts = [Force("Back triangle", "W_1", Masonry * Batter * H / 2, "x_1", 2 * Batter / 3)];
        if (shape.Top > 0)
        {
            parts.Add(Force("Rectangle", "W_2", Masonry * Top * H, "x_2", Batter + (Top / 2)));
        }

        if (shape.FrontRun > 0)
        {
            var run = B - Batter - Top;
            parts.Add(Force("Front triangle", "W_3", Masonry * run * H / 2, "x_3", Batter + Top + (run / 3)));
        }

        return parts;
    }

    /// <summary>The water or soil that stands over a sloping back.</summary>
    public List<WallForce> Resting()
    {
        if (shape.Batter == 0 || loading.Depth == 0)
        {
            return [];
        }

        var what = loading.Soil is null ? "Water" : "Soil";
        work.Say($"{what} rests on the sloping back, in a triangle of width $s$.");
        var run = work.Let("s", Batter * Depth / H, Measure.Span);
        var wedge = Force($"{what} on the back", "W_s", Fill * run * Depth / 2, "x_s", run / 3);
        return loading.Surcharge == 0 ? [wedge] : [wedge, Force("Surcharge on the back", "W_q", Surcharge * run, "x_q", run / 2)];
    }

    public List<WallForce> Thrusts()
    {
        if (loading.Depth == 0)
        {
            work.Say($"There is nothing behind the {wall.Noun}, so there is no thrust.");
            return [];
        }

        if (loading.Soil is not { } soil)
        {
            work.Say("Water pressure grows in proportion to depth, so its resultant acts a third of the way up.");
            return [Force("Water thrust", "P", Water * Depth.Pow(2) / 2, "y", Depth / 3)];
        }

        work.Say("The wall yields slightly, so the soil exerts Rankine's active pressure. It grows in proportion to depth, so its resultant acts a third of the way up.");
        var sine = Expr.Sin(Expr.Symbol(@"\phi", soil.Phi, Measure.Degrees));
        var ka = work.Let("K_a", (1 - sine) / (1 + sine), Measure.Number);
        List<WallForce> thrusts = [Force("Soil thrust", "P_a", ka * (loading.Water > 0 ? Fill - Water : Fill) * Depth.Pow(2) / 2, "y", Depth / 3)];
        if (loading.Water > 0)
        {
            work.Say("The water buoys the soil up, but adds its own full pressure.");
            thrusts.Add(Force("Water thrust", "P_w", Water * Depth.Pow(2) / 2, "y_w", Depth / 3));
        }

        if (loading.Surcharge > 0)
        {
            work.Say("The surcharge adds the same pressure at every depth.");
            thrusts.Add(Force("Surcharge thrust", "P_q", ka * Surcharge * Depth, "y_q", Depth / 2));
        }

        return thrusts;
    }

    public Expr HeelUplift()
    {
        work.Say("Water under the base presses up, falling in a straight line from $u$ at the heel to nothing at the toe.");
        return work.Let("u", loading.Uplift * Water * Depth, Measure.GroundPressure);
    }

    public WallForce Uplift()
    {
        var upward = Force("Uplift", "U", HeelUplift() * B / 2, "x_U", B / 3);
        return upward with { Force = -upward.Force };
    }

    /// <summary>The resistance of the soil in front; a plain zero if there is none.</summary>
    public Expr Passive()
    {
        if (loading.FrontSoil is not { } soil || loading.FrontDepth == 0)
        {
            return 0;
        }

        work.Say("To slide, the wall must also push aside the soil in front, which resists with passive pressure.");
        var sine = Expr.Sin(Expr.Symbol(@"\phi", soil.Phi, Measure.Degrees));
        var kp = work.Let("K_p", (1 + sine) / (1 - sine), Measure.Number);
        return work.Let("P_p", kp * Expr.Symbol(@"\gamma_s", soil.Weight, Measure.UnitWeight) * Expr.Symbol("d", loading.FrontDepth, Measure.Span).Pow(2) / 2, Measure.LineLoad);
    }

    /// <summary>The sum of some forces, written out only if there are several.</summary>
    public Expr Total(Tex symbol, IReadOnlyList<WallForce> forces) => forces.Count == 1 ? forces[0].Force
        : forces.Count == 0 ? Expr.Symbol(symbol, 0, Measure.LineLoad)
        : work.Let(symbol, Expr.Sum(forces.Select(force => force.Force)), Measure.LineLoad);

    private WallForce Force(string name, Tex symbol, Expr force, Tex armSymbol, Expr arm) => new(name, work.Let(symbol, force, Measure.LineLoad), work.Let(armSymbol, arm, Measure.Span));
}
