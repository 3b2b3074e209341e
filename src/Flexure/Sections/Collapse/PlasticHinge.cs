namespace Flexure;

/// <summary>A point at which a beam reaches its plastic moment on the way to collapse.</summary>
public sealed class PlasticHinge
{
    internal PlasticHinge(HingeHistory.Hinge hinge, YieldLimits limits, bool turns)
    {
        Source = hinge;
        Moment = Typed.Moment(hinge.Now.Sign * limits.Strength(hinge.Now.Segment));
        Moves = Math.Abs(hinge.Now.At - hinge.First.At) > 1e-5 * limits.Beam.L;
        InMechanism = turns;
        var station = hinge.Now.Segment + (hinge.Now.At == limits.Beam.Stations[hinge.Now.Segment] ? 0 : 1);
        var divided = hinge.Now.At == limits.Beam.Stations[station] && hinge.Now.At > 0 && hinge.Now.At < limits.Beam.L && limits.Divides(station);
        Side = !divided ? null : station == hinge.Now.Segment ? Flexure.Side.Right : Flexure.Side.Left;
    }

    /// <summary>The load factor at which it forms. Zero means that settlement alone formed it.</summary>
    public double LoadFactor => Source.FormsAt;

    /// <summary>Its last position. Under a distributed load a hinge may travel from where it formed.</summary>
    public Length At => Typed.Span(Source.Now.At);

    /// <summary>The position at which it formed.</summary>
    public Length FormedAt => Typed.Span(Source.First.At);

    /// <summary>The side of a couple, a fixing or a change of strength on which it lies; otherwise null.</summary>
    public Side? Side { get; }

    /// <summary>The plastic moment that it carries, positive when sagging.</summary>
    public Torque Moment { get; }

    /// <summary>The load factor at which its moment starts to fall again, or null if it never does.</summary>
    public double? UnloadsAt => Source.UnloadsAt;

    /// <summary>Whether it turns in the collapse mechanism.</summary>
    public bool InMechanism { get; }

    internal HingeHistory.Hinge Source { get; }

    internal bool Moves { get; }

    internal string Place => (Side is { } side && !Moves ? $"just {(side == Flexure.Side.Left ? "left" : "right")} of " : "") + Measure.Span.Format(Source.First.At);

    internal string Sense => Source.Now.Sign > 0 ? "sagging" : "hogging";

    /// <summary>What becomes of it.</summary>
    internal string Fate => (Moves ? $"travels to {Measure.Span.Format(Source.Now.At)}; " : "")
        + (UnloadsAt is { } factor ? $"unloads at λ = {Numbers.Format(factor)}" : InMechanism ? "turns at collapse" : "not in this mechanism");

    /// <summary>Such as "hogging hinge at 0 m, λ = 1.333: turns at collapse".</summary>
    public override string ToString() => $"{Sense} hinge at {Place}, λ = {Numbers.Format(LoadFactor)}: {Fate}";
}
