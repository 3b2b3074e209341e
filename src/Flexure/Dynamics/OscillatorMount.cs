namespace Flexure;

/// <summary>A light structure that acts as an oscillator's spring.</summary>
internal abstract class OscillatorMount
{
    /// <summary>How far a unit force at the mass moves it.</summary>
    public double Flexibility { get; protected init; }

    public IReadOnlyList<string> Cautions { get; protected init; } = [];
}

internal sealed class BeamMount : OscillatorMount
{
    public BeamMount(Beam beam, Length at)
    {
        (Beam, At) = (beam.Unloaded(), beam.Position(at, "mass"));
        if (Beam.Supports.FirstOrDefault(support => support.IsRigid && Math.Abs(support.At - At) < 1e-9 * beam.L) is { } under)
        {
            throw new ModelException($"The mass at {Measure.Span.Exact(At)} sits on the {under.Description} there, so it cannot move. Put it on a span or an overhang.");
        }

        Flexibility = -Beam.With(new BeamPointLoad(At, 1)).Solve().Deflection.At(At);
    }

    public Beam Beam { get; }

    public double At { get; }
}

internal sealed class FrameMount : OscillatorMount
{
    public FrameMount(Frame frame, string joint, bool vertical)
    {
        (Frame, Joint, Vertical) = (frame.Unloaded(), frame.Layout.Joint(joint), vertical);
        var (pushed, lifted) = (Frame.JointLoad(joint, fx: 1.N).Solve().Displacement(joint), Frame.JointLoad(joint, fy: 1.N).Solve().Displacement(joint));
        var (along, across, coupling) = vertical ? (lifted.Y.Meters, pushed.X.Meters, pushed.Y.Meters) : (pushed.X.Meters, lifted.Y.Meters, pushed.Y.Meters);

        // Round-off is judged against the flexibility of the stiffest member as a cantilever.
        if (along <= 1e-11 * frame.Members.Min(member => Math.Pow(member.Length, 3) / member.EI))
        {
            throw new ModelException($"Joint \"{joint}\" cannot move {Direction}: supports and members without EA hold it. "
                + $"Choose another joint, give the members EA, or pass vertical: {(vertical ? "false" : "true")}.");
        }

        Flexibility = along;

        // A free mass has inertia both ways, and its true modes lie along the principal directions of flexibility.
        var principal = ((along + across) / 2) + ((along >= across ? 1 : -1) * double.Hypot((along - across) / 2, coupling));
        if (Math.Abs(Math.Sqrt(Math.Max(principal, 0) / along) - 1) > 0.02)
        {
            var longest = ((along + across) / 2) + double.Hypot((along - across) / 2, coupling);
            Cautions = [$"Pushed {Direction}, joint \"{joint}\" also moves at right angles, and the inertia of that movement is left out. "
                + $"With it, the longest natural period is {Numbers.Format(Math.Sqrt(longest / along))} times this one."];
        }
    }

    public Frame Frame { get; }

    public LayoutJoint Joint { get; }

    public bool Vertical { get; }

    public string Direction => Vertical ? "vertically" : "sideways";
}
