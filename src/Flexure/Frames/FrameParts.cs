namespace Flexure;

/// <summary>A member's place in the layout and its properties. Without EA it is inextensible.</summary>
internal sealed record FrameMember(LayoutMember Line, double EI, double? EA, bool HingeAtStart, bool HingeAtEnd)
{
    public double Length => Line.Length;
}

/// <summary>What a support holds, and how far it moves: right, up and clockwise.</summary>
internal sealed record FrameSupport(LayoutJoint Joint, bool HoldsX, bool HoldsY, bool HoldsRotation, double Dx, double Dy, double Rotation)
{
    public int Restraints => (HoldsX ? 1 : 0) + (HoldsY ? 1 : 0) + (HoldsRotation ? 1 : 0);
}

/// <summary>Forces to the right and upward, and a clockwise couple, on a joint.</summary>
internal sealed record FrameJointLoad(LayoutJoint Joint, double Fx, double Fy, double Couple);

/// <summary>A load on a member, split into its part across the member and its part along it, towards the end joint.</summary>
internal sealed record FrameMemberLoad(LayoutMember Line, MemberLoad Across, MemberLoad Along)
{
    /// <summary>The load in global axes at its first or last point.</summary>
    public (double X, double Y) Global(bool last)
    {
        var (across, along) = last ? (Across.Last, Along.Last) : (Across.First, Along.First);
        var size = Math.Abs(across) + Math.Abs(along);
        return (Numbers.Snap((along * Line.Cos) + (across * Line.Sin), size), Numbers.Snap((along * Line.Sin) - (across * Line.Cos), size));
    }
}

/// <summary>The rectangle that holds a frame's joints.</summary>
internal sealed record FrameBounds(double Left, double Right, double Bottom, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public double Size => Math.Max(Width, Height);

    public double MiddleX => (Left + Right) / 2;

    public double MiddleY => (Bottom + Top) / 2;

    public static FrameBounds Of(IReadOnlyList<LayoutJoint> joints) =>
        new(joints.Min(joint => joint.X), joints.Max(joint => joint.X), joints.Min(joint => joint.Y), joints.Max(joint => joint.Y));
}

/// <summary>An extreme value in a solved frame, and where along which member it occurs.</summary>
internal sealed record FramePeak(FrameMemberSolution Member, double At, double Value)
{
    /// <summary>A movement in words: the first of <see cref="FrameSolution.GreatestMovements"/> is sideways and the second vertical.</summary>
    public string AsMovement(int index) => $"{Measure.Size.Format(Math.Abs(Value))} {(index == 0 ? (Value > 0 ? "right" : "left") : (Value > 0 ? "up" : "down"))}";
}
