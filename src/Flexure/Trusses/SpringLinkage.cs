namespace Flexure;

/// <summary>
/// A weightless rigid frame on a pivot, held in a given position by a stretched spring against a hanging weight.
/// All the dimensions are those of that position, so the movement to reach it may be large.
/// </summary>
public sealed class SpringLinkage
{
    private readonly double stiffness;
    private readonly double freeLength;
    private readonly double stretchedLength;
    private readonly double springArm;
    private readonly double angle;
    private readonly double loadArm;

    /// <summary>Describes the linkage in the position that it is to hold.</summary>
    /// <param name="stiffness">The spring's force per unit of stretch.</param>
    /// <param name="freeLength">The spring's length when slack.</param>
    /// <param name="stretchedLength">Its length in this position.</param>
    /// <param name="springArm">The distance from the pivot to the point where the spring pulls.</param>
    /// <param name="springAngle">The angle between the spring and that arm.</param>
    /// <param name="loadArm">The horizontal distance from the pivot to the weight.</param>
    public SpringLinkage(ForcePerLength stiffness, Length freeLength, Length stretchedLength, Length springArm, Angle springAngle, Length loadArm)
    {
        this.stiffness = Require.Positive(stiffness.NewtonsPerMeter, "stiffness of the spring", Measure.LineLoad);
        this.freeLength = Require.NotNegative(freeLength.Meters, "free length of the spring", Measure.Span);
        this.stretchedLength = Require.Positive(stretchedLength.Meters, "stretched length of the spring", Measure.Span);
        this.springArm = Require.Positive(springArm.Meters, "arm of the spring", Measure.Span);
        this.loadArm = Require.Positive(loadArm.Meters, "arm of the load", Measure.Span);
        angle = Require.Positive(springAngle.Radians, "angle between the spring and its arm", Measure.Degrees);
        if (angle >= Math.PI)
        {
            throw new ModelException($"The angle between the spring and its arm must be less than 180°, but is {Measure.Degrees.Exact(angle)}. Were degrees given as radians?");
        }

        if (Stretch < 0)
        {
            throw new ModelException($"The spring's stretched length, {Measure.Span.Exact(this.stretchedLength)}, is less than its free length, "
                + $"{Measure.Span.Exact(this.freeLength)}. Give its whole length, not its extension.");
        }
    }

    /// <summary>The tension in the spring.</summary>
    public Force SpringForce => Typed.Force(stiffness * Stretch);

    /// <summary>The weight that holds the linkage in this position.</summary>
    public Force Weight => Typed.Force(stiffness * Stretch * springArm * Math.Sin(angle) / loadArm);

    private double Stretch => Numbers.Snap(stretchedLength - freeLength, freeLength, 1e-13);

    /// <summary>Finds the weight by moments about the pivot, and checks it by virtual work.</summary>
    public Working ByMoments()
    {
        var work = new WorkingBuilder("Weight that holds a spring-restrained linkage");
        var (k, l0, l) = (Expr.Symbol("k", stiffness, Measure.LineLoad), Expr.Symbol("l_0", freeLength, Measure.Span), Expr.Symbol("l", stretchedLength, Measure.Span));
        var (a, alpha, b) = (Expr.Symbol("a", springArm, Measure.Span), Expr.Symbol(@"\alpha", angle, Measure.Degrees), Expr.Symbol("b", loadArm, Measure.Span));
        work.Step("Find the force in the spring");
        work.Show(Draw());
        work.Given(k, l0, l, a, alpha, b);
        var spring = work.Let("S", k * (l - l0), Measure.Force);

        work.Step("Take moments about the pivot");
        work.Say(@"The pivot's reaction has no lever arm. Only the part of $S$ at right angles to its arm, $S \sin\alpha$, has a moment.");
        var weight = work.Let("W", spring * a * Expr.Sin(alpha) / b, Measure.Force);

        work.Step("Check by virtual work");
        work.Say(@"Turn the frame through a tiny angle $\theta$. The weight falls by $b\theta$ and the spring stretches by $a\theta \sin\alpha$, and the work done must equal the energy stored.");
        var theta = Expr.Symbol(@"\theta", 0.001, Measure.Radians);
        work.Check(weight * b * theta, spring * a * theta * Expr.Sin(alpha), Measure.Energy);
        work.Result("Spring force", spring);
        work.Result("Weight", weight);
        return work.Build();
    }

    /// <summary>The two forces.</summary>
    public override string ToString() => $"Spring force {Amount.Describe(SpringForce)}, weight {Amount.Describe(Weight)}";

    internal Sketch Draw()
    {
        Spot pivot = (0, 0), top = (0, springArm), tip = (loadArm, 0);
        Spot anchor = (-stretchedLength * Math.Sin(angle), springArm - (stretchedLength * Math.Cos(angle)));
        var pull = Toward.Down - angle;
        var panel = Panel.ToScale(height: 220).Polygon(Pen.Outline, Ink.Grey, pivot, top, tip).Line(Pen.Member, top, pivot, tip)
            .Pin(pivot).Hinge(pivot).Label(pivot, "A", 0.75 * Math.PI).Spring(anchor, top, 7).Fixed(anchor, pull, 16).Hinge(top, 4)
            .Label(new(anchor.X / 2, (anchor.Y + top.Y) / 2, -8, 8), $"$l$ = {Measure.Span.Format(stretchedLength)}", pull - Toward.Up)
            .AngleArc(top, Toward.Down, pull, @"$\alpha$", radius: 46)
            .Label(new(0, springArm / 3, 4), $"$a$ = {Measure.Span.Format(springArm)}", Toward.Right)
            .Pull(tip, Toward.Down, "$W$", pixels: 34).DimensionLine(pivot, tip, -70, $"$b$ = {Measure.Span.Format(loadArm)}", extensionLines: false);
        return Sketch.Stacked("A rigid frame on a pivot, held by a spring against a weight.", panel);
    }
}
