namespace Flexure;

/// <summary>Whether a dam or wall is safe against tension, overturning, sliding and crushing.</summary>
public sealed class WallChecks
{
    // A width found for a factor of exactly 1 must not fail by round-off.
    private const double Slack = 1 + 1e-9;

    internal WallChecks(WallSolution solved, double friction, double allowable, double required)
    {
        (Solved, Friction, Allowable, Required) = (solved, friction, allowable, required);
    }

    /// <summary>The restoring moment about the toe over the overturning moment of the thrust and uplift. Infinite if there is none.</summary>
    public double OverturningFactor => (((Solved.W + Solved.Resting) * Solved.B) - Solved.WeightMoment) / (Solved.ThrustMoment + (Solved.U * 2 * Solved.B / 3));

    /// <summary>Friction μV, plus any passive resistance, over the thrust. Infinite if there is no thrust.</summary>
    public double SlidingFactor => ((Friction * Solved.V) + Solved.Wall.Loading.PassiveResistance) / Solved.P;

    /// <summary>Whether the resultant lies in the middle third.</summary>
    public bool NoTension => Solved.InMiddleThird;

    /// <summary>Whether the factor against overturning reaches the one required.</summary>
    public bool NoOverturning => !Solved.Overturns && OverturningFactor * Slack >= Required;

    /// <summary>Whether the factor against sliding reaches the one required.</summary>
    public bool NoSliding => SlidingFactor * Slack >= Required;

    /// <summary>Whether the peak pressure, on a base without tensile strength, is within the allowable.</summary>
    public bool NoCrushing => !Solved.Overturns && Solved.PeakPressure.Pascals <= Allowable * Slack;

    /// <summary>Whether all four checks pass.</summary>
    public bool IsSafe => NoTension && NoOverturning && NoSliding && NoCrushing;

    internal WallSolution Solved { get; }

    internal double Friction { get; }

    internal double Allowable { get; }

    internal double Required { get; }

    /// <summary>The working: the resultant and base pressure, and then each check.</summary>
    public Working ByMoments() => new WallWorking(Solved.Wall).Checks(this);

    /// <summary>The four checks as a table.</summary>
    public override string ToString() => Summary().ToString();

    internal static Prose Verdict(bool passes) => passes ? "passes" : "**fails**";

    internal Table Summary()
    {
        static string Factor(double factor) => double.IsFinite(factor) ? $"factor {Numbers.Format(factor)}" : "no thrust";
        var (least, peak) = ($"at least {Numbers.Format(Required)}", Solved.Overturns ? "no bearing left" : Measure.GroundPressure.Format(Solved.PeakPressure.Pascals));
        return new Table("Check", "Found", "Limit", "Verdict")
            .Row("Tension", (Prose)$"$e$ = {Measure.Span.Format(Math.Abs(Solved.E))}", (Prose)$"$b/6$ = {Measure.Span.Format(Solved.B / 6)}", Verdict(NoTension))
            .Row("Overturning", Factor(OverturningFactor), least, Verdict(NoOverturning))
            .Row("Sliding", Factor(SlidingFactor), least, Verdict(NoSliding))
            .Row("Crushing", peak, $"at most {Measure.GroundPressure.Format(Allowable)}", Verdict(NoCrushing));
    }
}
