namespace Flexure;

/// <summary>Member ends that turn together: those rigidly joined at a joint, or one hinged end on its own.</summary>
internal sealed class HandJoint(string name, LayoutJoint at)
{
    public string Name => name;

    public LayoutJoint At => at;

    /// <summary>Whether a support stops it turning.</summary>
    public bool IsHeld { get; init; }

    /// <summary>The clockwise turn that its support gives it.</summary>
    public double Rotation { get; init; }

    /// <summary>The clockwise couple applied to it.</summary>
    public double Couple { get; init; }

    public List<HandEnd> Ends { get; } = [];

    /// <summary>Whether its rotation is one of the problem's unknowns. Along an overhang it is not.</summary>
    public bool Turns => !IsHeld && Ends.Exists(end => !end.Member.IsOverhang);

    /// <summary>Whether one member alone resists its turning, so that statics gives that member's end moment: a pinned end.</summary>
    public bool IsPinnedEnd => !IsHeld && Ends.Count(end => !end.Member.IsOverhang) == 1;
}

/// <summary>One end of a member. Arrays of end moments go by its index.</summary>
internal sealed class HandEnd(HandMember member, bool isStart, HandJoint joint)
{
    public HandMember Member => member;

    public bool IsStart => isStart;

    public HandJoint Joint => joint;

    public int Index => (2 * member.Line.Index) + (isStart ? 0 : 1);

    /// <summary>"BA" for the end at B of member AB.</summary>
    public string Name => isStart ? member.Span.Name : member.Span.ReverseName;

    public HandEnd Far => isStart ? member.End : member.Start;
}

/// <summary>A member as the hand methods see it: it bends, but keeps its length.</summary>
internal sealed class HandMember
{
    public HandMember(FrameMember member, LoadedSpan span, HandJoint start, HandJoint end)
    {
        (Line, EI, Span, Start, End) = (member.Line, member.EI, span, new(this, true, start), new(this, false, end));
        start.Ends.Add(Start);
        end.Ends.Add(End);
    }

    public LayoutMember Line { get; }

    public double EI { get; }

    public LoadedSpan Span { get; }

    public HandEnd Start { get; }

    public HandEnd End { get; }

    /// <summary>Whether it is part of a cantilever, whose moments follow from statics and which restrains no joint.</summary>
    public bool IsOverhang { get; set; }

    /// <summary>The clockwise turn of its chord that the supports' movements cause while the frame is held against sway.</summary>
    public double SettledChord { get; set; }
}

/// <summary>A cantilevered member: its supported end, its loads with all that hangs from its tip, and the moment at that tip.</summary>
internal sealed record HandOverhang(HandEnd Root, LoadedSpan Span, double TipMoment);
