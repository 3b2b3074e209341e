namespace Flexure;

/// <summary>What one support exerts on a beam.</summary>
public sealed class BeamReaction
{
    internal BeamReaction(BeamSupport support, double newtons, double newtonMetres)
    {
        (Support, Newtons, NewtonMetres) = (support, newtons, newtonMetres);
    }

    /// <summary>The distance of the support from the left end.</summary>
    public Length At => Typed.Span(Support.At);

    /// <summary>The force, positive upward.</summary>
    public Force Force => Typed.Force(Newtons);

    /// <summary>The fixing couple, positive clockwise; zero at a pin or roller. For the bending moment, use <see cref="BeamSolution.MomentAt"/>.</summary>
    public Torque Moment => Typed.Moment(NewtonMetres);

    internal BeamSupport Support { get; }

    internal double Newtons { get; }

    internal double NewtonMetres { get; }

    /// <summary>Such as "24 kN up and 45 kN·m anticlockwise at x = 0 m".</summary>
    public override string ToString()
    {
        var force = Measure.Force.Format(Math.Abs(Newtons)) + (Newtons > 0 ? " up" : Newtons < 0 ? " down" : "");
        var moment = Measure.Moment.Format(Math.Abs(NewtonMetres)) + (NewtonMetres > 0 ? " clockwise" : NewtonMetres < 0 ? " anticlockwise" : "");
        var both = !Support.GivesMoment ? force : Support.GivesForce ? $"{force} and {moment}" : moment;
        return $"{both} at x = {Measure.Span.Format(Support.At)}";
    }
}
