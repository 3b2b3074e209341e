namespace Flexure;

/// <summary>The resultant by moments about the heel, the base pressure, and the four checks.</summary>
internal sealed class WallWorking
{
    private readonly GravityWall wall;
    private readonly WorkingBuilder work;
    private readonly WallForces forces;
    private readonly List<WallForce> downward;
    private readonly List<WallForce> thrusts;
    private readonly List<WallForce> uplift = [];
    private readonly Expr vertical;
    private readonly Expr thrust;
    private readonly Expr eccentricity;
    private readonly Expr? peak;

    public WallWorking(GravityWall wall)
    {
        this.wall = wall;
        work = new($"Stability of a {wall}");
        work.Caution(wall.Solve().Cautions);
        forces = new(work, wall);
        work.Step("Find the weight of a unit length");
        work.Say($"The {wall.Noun} has height $H$ and base width $b${(Prose)(wall.Shape.IsRectangle ? "" : ", and its top width is $a$")}.");
        downward = [.. forces.Weights(), .. forces.Resting()];
        work.Step("Find the thrust");
        thrusts = forces.Thrusts();
        if (wall.Loading.HeelUplift > 0)
        {
            work.Step("Find the uplift");
            uplift.Add(forces.Uplift());
        }

        work.Step("Find the resultant, by moments about the heel");
        List<WallForce> all = [.. downward, .. uplift, .. thrusts];
        (vertical, thrust) = (forces.Total("V", [.. downward, .. uplift]), forces.Total("P", thrusts));
        work.Result("Resultant", work.Let("R", thrust.Value == 0 ? vertical : Expr.Sqrt(vertical.Pow(2) + thrust.Pow(2)), Measure.LineLoad));
        work.Say("It cuts the base at $x$ from the heel, where its vertical part has the same moment as all the forces together.");
        var x = work.Let("x", (all.Count <= 3 ? Expr.Sum(all.Select(force => force.Force * force.Arm)) : Tabulate(all)) / vertical, Measure.Span);
        eccentricity = work.Let("e", x - (forces.B / 2), Measure.Span);
        work.Result("From the heel", x);
        work.Result("Eccentricity", eccentricity);
        peak = BasePressure();
    }

    public Working Resultant() => work.Build();

    public Working Checks(WallChecks checks)
    {
        var (b, required) = (forces.B, checks.Required);
        work.Step("Check against tension");
        work.Say($"The resultant is {Typed.Span(Math.Abs(eccentricity.Value))} from the middle, and $b/6 = {Typed.Span(b.Value / 6)}$, so the check {WallChecks.Verdict(checks.NoTension)}.");
        work.Step("Check against overturning and sliding");
        if (thrust.Value == 0)
        {
            work.Say("With no thrust, nothing tends to tip or slide it.");
        }
        else
        {
            work.Say($"The {wall.Noun} would tip about its toe, so take moments about the toe.");
            var restoring = work.Let("M_r", Expr.Sum(downward.Select(force => force.Force * (b - force.Arm))), WallUnits.Moment);
            var tipping = thrusts.Select(force => force.Force * force.Arm).Concat(uplift.Select(force => -force.Force * (b - force.Arm)));
            work.Result("Factor against overturning", work.Let("F_o", restoring / work.Let("M_o", Expr.Sum(tipping), WallUnits.Moment), Measure.Number));
            work.Say($"At least {required} is required, so the check {WallChecks.Verdict(checks.NoOverturning)}. Friction under the base resists sliding.");
            var resistance = (Expr.Symbol(@"\mu", checks.Friction, Measure.Number) * vertical) + forces.Passive();
            work.Result("Factor against sliding", work.Let("F_s", resistance / thrust, Measure.Number));
            work.Say($"At least {required} is required, so the check {WallChecks.Verdict(checks.NoSliding)}.");
        }

        work.Step("Check against crushing");
        work.Say(peak is null
            ? "No base is left to bear on, so the check **fails**."
            : (Prose)$"The peak pressure is {peak} and {Measure.GroundPressure.Format(checks.Allowable)} is allowed, so the check {WallChecks.Verdict(checks.NoCrushing)}.");
        work.Conclude("Verdict", checks.IsSafe ? "all four checks pass" : "not safe");
        return work.Build();
    }

    private Expr Tabulate(List<WallForce> all)
    {
        var table = new Table("Force", ("Size", Measure.LineLoad), ("Lever arm", Measure.Span), ("Moment", WallUnits.Moment));
        all.ForEach(force => table.Row(force.Name, force.Force.Value, force.Arm.Value, force.Moment));
        var total = all.Sum(force => force.Moment);
        work.Show(table.Total("Sum", null, null, total));
        return Expr.Symbol(@"\sum M", total, WallUnits.Moment);
    }

    private Expr? BasePressure()
    {
        var (b, e) = (forces.B, eccentricity);
        work.Step("Find the stresses at the edges of the base");
        work.Say("The base is a rectangle under an eccentric load. With compression positive:");
        var toe = work.Let(@"\sigma_{\text{toe}}", vertical / b * (1 + (6 * e / b)), Measure.GroundPressure);
        var heel = work.Let(@"\sigma_{\text{heel}}", vertical / b * (1 - (6 * e / b)), Measure.GroundPressure);
        work.Say("They must average to the direct stress:");
        work.Check((toe + heel) / 2, vertical / b, Measure.GroundPressure, scale: toe.Value);
        work.Result("Toe stress", toe);
        work.Result("Heel stress", heel.Value, Measure.GroundPressure, heel.Value < 0 ? (Prose)"(tension)" : null);
        if (Math.Min(toe.Value, heel.Value) >= -1e-9 * vertical.Value / b.Value)
        {
            return toe.Value >= heel.Value ? toe : heel;
        }

        work.Step("Allow for a joint that cannot carry tension");
        if (Math.Abs(e.Value) >= b.Value / 2 * (1 - 1e-11))
        {
            work.Say($"The resultant misses the base, so no pressure can balance it and the {wall.Noun} overturns.");
            return null;
        }

        work.Say("The resultant is outside the middle third, so the joint opens. The pressure becomes a triangle of length $c$, with its centroid under the resultant.");
        var contact = work.Let("c", 3 * ((b / 2) - (e.Value < 0 ? Expr.Abs(e) : e)), Measure.Span);
        var cracked = work.Let(@"\sigma_{\text{peak}}", 2 * vertical / contact, Measure.GroundPressure);
        work.Result("Peak on a cracked base", cracked);
        return cracked;
    }
}
