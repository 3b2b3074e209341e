namespace Flexure;

/// <summary>A solved frame: its reactions, joint displacements and member forces.</summary>
public sealed partial class FrameSolution
{
    // Results this far below the largest of their kind are round-off, and are reported as zero.
    private const double RoundOff = 1e-13;

    private readonly double[] reactions;

    internal FrameSolution(Frame frame, FrameEquations equations)
    {
        Frame = frame;
        (var response, Ends) = equations.Solve();
        (Movements, reactions) = (response.Displacements, response.Reactions);
        foreach (var (line, ends) in frame.Layout.Members.Zip(Ends))
        {
            var forces = Math.Abs(ends.StartShear) + Math.Abs(ends.EndShear) + Math.Abs(ends.StartTension) + Math.Abs(ends.EndTension);
            ForceScale = Math.Max(ForceScale, forces);
            MomentScale = Math.Max(MomentScale, Math.Abs(ends.StartMoment) + Math.Abs(ends.EndMoment) + (forces * line.Length));
            Size = Math.Max(Size, line.Length);
        }

        ForceScale = Math.Max(ForceScale, Require.Finite(MomentScale, "largest moment in the frame") / Size);
        for (var dof = 0; dof < Movements.Length; dof++)
        {
            MovementScale = Math.Max(MovementScale, Math.Abs(Movements[dof]) * (dof % 3 == 2 ? Size : 1));
        }
    }

    internal Frame Frame { get; }

    /// <summary>By member index.</summary>
    internal MemberEndActions[] Ends { get; }

    /// <summary>By degree of freedom.</summary>
    internal double[] Movements { get; }

    internal double ForceScale { get; }

    internal double MomentScale { get; }

    private double MovementScale { get; }

    private double Size { get; }

    /// <summary>The moment that joint <paramref name="near"/> applies to its end of a member, positive clockwise.</summary>
    /// <param name="near">The end at which the moment acts.</param>
    /// <param name="far">The member's other end.</param>
    public Torque EndMoment(string near, string far)
    {
        var line = Frame.Layout.Member(near, far);
        var ends = Ends[line.Index];
        return MomentOf(near == line.Start.Name ? ends.StartMoment : ends.EndMoment);
    }

    /// <summary>The forces (right and up) and the couple (clockwise) that a support applies to the frame.</summary>
    /// <param name="joint">A supported joint.</param>
    public FrameReaction Reaction(string joint)
    {
        var at = Frame.Layout.Joint(joint);
        var support = Frame.SupportAt(at) ?? throw new ModelException(
            $"Joint \"{joint}\" has no support, so it has no reaction. The supports are at {JointLayout.Listed(Frame.Supports.Select(s => s.Joint.Name))}.");
        var moment = support.HoldsRotation ? reactions[FrameEquations.Rotation(at)] : 0;
        return new(ForceOf(reactions[FrameEquations.X(at)]), ForceOf(reactions[FrameEquations.Y(at)]), MomentOf(moment));
    }

    /// <summary>
    /// How a joint moves: right, up and clockwise. The rotation is that of the members rigidly joined there, and is zero
    /// where every member is hinged; ask such a member for its own.
    /// </summary>
    /// <param name="joint">The joint's name.</param>
    public FrameDisplacement Displacement(string joint)
    {
        var at = Frame.Layout.Joint(joint);
        return DisplacementOf(Movements[FrameEquations.X(at)], Movements[FrameEquations.Y(at)], Movements[FrameEquations.Rotation(at)]);
    }

    /// <summary>The reactions, in one line.</summary>
    public override string ToString() =>
        "Reactions: " + JointLayout.Listed(Frame.Supports.Select(support => $"{support.Joint.Name} ({Reaction(support.Joint.Name)})"));

    internal FrameDisplacement DisplacementOf(double x, double y, double rotation) => new(
        Typed.Size(Numbers.Snap(x, MovementScale, RoundOff)),
        Typed.Size(Numbers.Snap(y, MovementScale, RoundOff)),
        Typed.Rotation(Numbers.Snap(rotation, MovementScale / Size, RoundOff)));

    internal Force ForceOf(double newtons) => Typed.Force(Numbers.Snap(newtons, ForceScale, RoundOff));

    internal Torque MomentOf(double newtonMetres) => Typed.Moment(Numbers.Snap(newtonMetres, MomentScale, RoundOff));
}
