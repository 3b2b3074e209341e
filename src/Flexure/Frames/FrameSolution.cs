namespace Flexure;

/// <summary>A solved frame: its reactions, joint displacements and member forces.</summary>
public sealed class FrameSolution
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

    /// <summary>The frame that was solved.</summary>
    public Frame Frame { get; }

    /// <summary>Reasons to distrust the result, such as movements too large for small-deflection theory. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions => field ??= FindCautions();

    /// <summary>Every member, as it was typed.</summary>
    internal IReadOnlyList<FrameMemberSolution> Members => field ??= [.. Frame.Members.Select(member => new FrameMemberSolution(this, member, reversed: false))];

    /// <summary>The greatest movement sideways and the greatest up or down, anywhere on the frame.</summary>
    internal IReadOnlyList<FramePeak> GreatestMovements => field ??= FindGreatestMovements();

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

    /// <summary>The forces and movements anywhere along a member, and their extremes.</summary>
    /// <param name="start">The end from which distances are measured. The signs are a beam's, with this end on the left.</param>
    /// <param name="end">The member's other end.</param>
    public FrameMemberSolution Member(string start, string end)
    {
        var line = Frame.Layout.Member(start, end);
        return new(this, Frame.Members[line.Index], reversed: start != line.Start.Name);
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

    /// <summary>The value of greatest magnitude in one kind of diagram. Of equal values, it is the first.</summary>
    internal FramePeak Greatest(Func<FrameMemberSolution, PiecewisePolynomial> diagramOf)
    {
        var peaks = Members.Select(member => (Member: member, diagramOf(member).Peak)).ToList();
        var largest = peaks.Max(item => Math.Abs(item.Peak.Value));
        var (member, peak) = peaks.Find(item => !(Math.Abs(item.Peak.Value) < largest * (1 - 1e-10)));
        return new(member, peak.At, peak.Value);
    }

    private FramePeak[] FindGreatestMovements()
    {
        FramePeak[] peaks = [Greatest(member => member.Sideways), Greatest(member => member.Vertical)];
        var largest = peaks.Max(peak => Math.Abs(peak.Value));
        return Array.ConvertAll(peaks, peak => peak with { Value = Numbers.Snap(peak.Value, largest) });
    }

    private string[] FindCautions()
    {
        const string Advice = "The theory assumes small movements, so treat these results as rough, and check the units of EI, EA and the loads.";
        var furthest = GreatestMovements.Max(peak => Math.Abs(peak.Value));
        if (furthest > Frame.Bounds.Size / 20)
        {
            return [$"The frame moves {Measure.Size.Format(furthest)}, more than 1/20 of its overall size of {Measure.Span.Format(Frame.Bounds.Size)}. {Advice}"];
        }

        var steepest = Members.Max(member => Math.Abs(member.Slope.Peak.Value));
        return steepest > 0.2 ? [$"A member turns through {Measure.Radians.Format(steepest)}. {Advice}"] : [];
    }
}
