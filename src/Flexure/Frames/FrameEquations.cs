namespace Flexure;

/// <summary>
/// The forces that the joints apply to a member, seen with its start on the left: clockwise moments, upward shears, and
/// the tension at each end.
/// </summary>
internal readonly record struct MemberEndActions(
    double StartMoment, double EndMoment, double StartShear, double EndShear, double StartTension, double EndTension);

/// <summary>A frame on the stiffness core. Each joint has three degrees of freedom: x, y and clockwise rotation.</summary>
internal sealed class FrameEquations
{
    private readonly Frame frame;

    // Each member's stretch; its bending deformations follow.
    private readonly int[] stretchOf;

    /// <param name="frame">The frame.</param>
    /// <param name="inextensible">True to ignore every EA, as the hand methods do.</param>
    public FrameEquations(Frame frame, bool inextensible = false)
    {
        frame.Layout.RequireConnected();
        this.frame = frame;
        System = new(3 * frame.Layout.Joints.Count);
        Turns = new bool[frame.Layout.Joints.Count];
        stretchOf = new int[frame.Members.Count];
        foreach (var member in frame.Members)
        {
            AddMember(member, inextensible ? null : member.EA);
        }

        // Where every member is hinged the joint is a bare pin, whose own rotation means nothing.
        foreach (var joint in frame.Layout.Joints.Where(joint => !Turns[joint.Index]))
        {
            System.Hold(Rotation(joint));
        }

        foreach (var support in frame.Supports)
        {
            Hold(support.HoldsX, X(support.Joint), support.Dx);
            Hold(support.HoldsY, Y(support.Joint), support.Dy);
            Hold(support.HoldsRotation, Rotation(support.Joint), support.Rotation);
        }
    }

    public ElasticSystem System { get; }

    /// <summary>For each joint, whether any member is rigidly joined to it.</summary>
    public bool[] Turns { get; }

    public static int X(LayoutJoint joint) => 3 * joint.Index;

    public static int Y(LayoutJoint joint) => (3 * joint.Index) + 1;

    public static int Rotation(LayoutJoint joint) => (3 * joint.Index) + 2;

    /// <summary>A member's change of length in terms of its joints' movements.</summary>
    public static DofTerm[] Stretch(LayoutMember line) =>
        [new(X(line.Start), -line.Cos), new(Y(line.Start), -line.Sin), new(X(line.End), line.Cos), new(Y(line.End), line.Sin)];

    /// <summary>A joint's movement across a member: upward when its start is on the left.</summary>
    public static double Across(LayoutMember line, LayoutJoint joint, double[] movement) =>
        (movement[Y(joint)] * line.Cos) - (movement[X(joint)] * line.Sin);

    /// <summary>A joint's movement along a member, towards its end.</summary>
    public static double Along(LayoutMember line, LayoutJoint joint, double[] movement) =>
        (movement[X(joint)] * line.Cos) + (movement[Y(joint)] * line.Sin);

    /// <summary>Refuses a frame that cannot stand, or cannot carry a couple put on one of its pins.</summary>
    public void RequireStable()
    {
        if (System.Mechanisms() is { Count: > 0 } mechanisms)
        {
            throw new UnstableStructureException(new FrameMechanism(frame, mechanisms)
                + " Add a support or a member, or remove a hinge. Mechanism() draws the movement.");
        }

        foreach (var loads in frame.JointLoads.Where(load => load.Couple != 0 && !Turns[load.Joint.Index]).GroupBy(load => load.Joint))
        {
            if (frame.SupportAt(loads.Key) is not { HoldsRotation: true } && loads.Sum(load => load.Couple) != 0)
            {
                throw new UnstableStructureException($"Joint \"{loads.Key.Name}\" is free to spin under its couple, because every member is "
                    + "hinged there. Join one member rigidly, or put the couple on a member with MemberCouple.");
            }
        }
    }

    public ModelException Misfit(int deformation)
    {
        var member = frame.Members[Array.IndexOf(stretchOf, deformation)];
        return new($"The supports' movements would change the length of member {member.Line.Name}, or of others in line with it, "
            + "but a member without EA keeps its length. Give the members an EA, or check the movements.");
    }

    public (ElasticResponse Response, MemberEndActions[] Ends) Solve()
    {
        RequireStable();
        var ends = frame.Members.Select(Clamped).ToArray();
        var response = System.Factorise(Misfit).Solve(Loads(ends));
        foreach (var member in frame.Members)
        {
            ends[member.Line.Index] = Released(member, ends[member.Line.Index], response.Forces.AsSpan(stretchOf[member.Line.Index]));
        }

        return (response, ends);
    }

    /// <summary>The end actions under a member's own loads while both its joints are held still.</summary>
    public MemberEndActions Clamped(FrameMember member)
    {
        var length = member.Length;
        double start = 0, end = 0, total = 0, moment = 0, pull = 0, pullMoment = 0;
        foreach (var load in frame.MemberLoads[member.Line.Index])
        {
            var moments = load.Across.FixedEndMoments(length);
            (start, end) = (start + moments.Start, end + moments.End);
            (total, moment) = (total + load.Across.Total, moment + load.Across.MomentAbout(0));
            (pull, pullMoment) = (pull + load.Along.Total, pullMoment + load.Along.MomentAbout(0));
        }

        (start, end) = (member.HingeAtStart, member.HingeAtEnd) switch
        {
            (true, true) => (0, 0),
            (true, false) => (0, end - (start / 2)),
            (false, true) => (start - (end / 2), 0),
            _ => (start, end),
        };
        var endShear = (moment + start + end) / length;
        return new(start, end, total - endShear, endShear, pull - (pullMoment / length), -pullMoment / length);
    }

    /// <summary>The joint loads, plus the reverse of whatever holds each clamped member.</summary>
    public double[] Loads(IReadOnlyList<MemberEndActions> clamped)
    {
        var loads = new double[System.Count];
        foreach (var load in frame.JointLoads)
        {
            Push(load.Joint, load.Fx, load.Fy, load.Couple);
        }

        foreach (var (line, ends) in frame.Layout.Members.Zip(clamped))
        {
            var (c, s) = (line.Cos, line.Sin);
            Push(line.Start, (ends.StartTension * c) + (ends.StartShear * s), (ends.StartTension * s) - (ends.StartShear * c), -ends.StartMoment);
            Push(line.End, (ends.EndShear * s) - (ends.EndTension * c), -(ends.EndTension * s) - (ends.EndShear * c), -ends.EndMoment);
        }

        return loads;

        void Push(LayoutJoint joint, double fx, double fy, double couple)
        {
            loads[X(joint)] += fx;
            loads[Y(joint)] += fy;
            loads[Rotation(joint)] += couple;
        }
    }

    private static MemberEndActions Released(FrameMember member, MemberEndActions clamped, ReadOnlySpan<double> forces)
    {
        var (start, end) = (member.HingeAtStart, member.HingeAtEnd) switch
        {
            (true, true) => (0, 0),
            (true, false) => (0, forces[1]),
            (false, true) => (forces[1], 0),
            _ => (forces[1] + forces[2], forces[1] - forces[2]),
        };
        return new(clamped.StartMoment + (start * member.Length), clamped.EndMoment + (end * member.Length),
            clamped.StartShear - (start + end), clamped.EndShear + (start + end), clamped.StartTension + forces[0], clamped.EndTension + forces[0]);
    }

    private void Hold(bool holds, int dof, double movement)
    {
        if (holds)
        {
            System.Hold(dof, movement);
        }
    }

    // Bending splits into double curvature (3EI/L³) and single curvature (EI/L³), which do no work on each other.
    private void AddMember(FrameMember member, double? axialRigidity)
    {
        var (index, a, b, length, c, s) = member.Line;
        stretchOf[index] = System.Add(Stretch(member.Line), (axialRigidity ?? 1) / length, rigid: axialRigidity is null);

        var (atStart, atEnd) = (member.HingeAtStart ? 0 : 1, member.HingeAtEnd ? 0 : 1);
        var (rigidEnds, stiffness) = (atStart + atEnd, member.EI / (length * length * length));
        Turns[a.Index] |= !member.HingeAtStart;
        Turns[b.Index] |= !member.HingeAtEnd;
        if (rigidEnds > 0)
        {
            System.Add(
                [
                    new(X(a), rigidEnds * s), new(Y(a), -rigidEnds * c), new(Rotation(a), atStart * length),
                    new(X(b), -rigidEnds * s), new(Y(b), rigidEnds * c), new(Rotation(b), atEnd * length),
                ],
                3 * stiffness);
        }

        if (rigidEnds == 2)
        {
            System.Add([new(Rotation(a), length), new(Rotation(b), -length)], stiffness);
        }
    }
}
