namespace Flexure;

internal enum MemberLoadKind
{
    Point,
    Couple,
    Distributed,
}

/// <summary>
/// A load on one span or member, seen with the start on the left: forces are positive downward and couples clockwise.
/// A distributed load varies linearly from <paramref name="First"/> to <paramref name="Last"/>; the others use First and From.
/// </summary>
internal readonly record struct MemberLoad(MemberLoadKind Kind, double From, double To, double First, double Last)
{
    public bool IsZero => First == 0 && Last == 0;

    public double Total => Kind switch
    {
        MemberLoadKind.Point => First,
        MemberLoadKind.Distributed => (First + Last) * (To - From) / 2,
        _ => 0,
    };

    public static MemberLoad Point(double force, double at) => new(MemberLoadKind.Point, at, at, force, force);

    public static MemberLoad Couple(double couple, double at) => new(MemberLoadKind.Couple, at, at, couple, couple);

    public static MemberLoad Distributed(double first, double last, double from, double to) =>
        from <= to ? new(MemberLoadKind.Distributed, from, to, first, last) : new(MemberLoadKind.Distributed, to, from, last, first);

    public double IntensityAt(double x) => First + ((Last - First) * (x - From) / (To - From));

    /// <summary>The same load when the span is turned end for end in its plane: forces change sign and couples do not.</summary>
    public MemberLoad TurnedRound(double length) =>
        Kind == MemberLoadKind.Couple ? Couple(First, length - From) : new(Kind, length - To, length - From, -Last, -First);

    /// <summary>The clockwise moment of the load about a point of the span.</summary>
    public double MomentAbout(double x) => Kind switch
    {
        MemberLoadKind.Point => First * (From - x),
        MemberLoadKind.Couple => First,
        _ => (Total * (From - x)) + ((First + (2 * Last)) * (To - From) * (To - From) / 6),
    };

    /// <summary>The clockwise moments that two clamps apply to the ends of a uniform span under this load.</summary>
    public (double Start, double End) FixedEndMoments(double length)
    {
        var (a, b) = (From / length, 1 - (From / length));
        if (Kind != MemberLoadKind.Distributed)
        {
            return Kind == MemberLoadKind.Point
                ? (-First * length * a * b * b, First * length * a * a * b)
                : (First * b * ((2 * a) - b), First * a * ((2 * b) - a));
        }

        // The point-load result is a cubic in position, so three Gauss points integrate a linear load exactly.
        var (start, end, half) = (0.0, 0.0, (To - From) / 2);
        for (var k = -1; k <= 1; k++)
        {
            var offset = 1 + (k * Math.Sqrt(0.6));
            var force = (First + ((Last - First) * offset / 2)) * half * (k == 0 ? 8 : 5) / 9;
            var moments = Point(force, From + (half * offset)).FixedEndMoments(length);
            (start, end) = (start + moments.Start, end + moments.End);
        }

        return (start, end);
    }
}
