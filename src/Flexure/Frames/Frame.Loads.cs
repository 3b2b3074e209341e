namespace Flexure;

public sealed partial class Frame
{
    private const int MostLoads = 200_000;

    /// <summary>Loads a joint. Loads on the same joint add up.</summary>
    /// <param name="joint">The joint's name.</param>
    /// <param name="fx">A force, positive to the right.</param>
    /// <param name="fy">A force, positive upward: a weight is negative.</param>
    /// <param name="couple">A couple, positive clockwise.</param>
    public Frame JointLoad(string joint, Force fx = default, Force fy = default, Torque couple = default) =>
        With(new FrameJointLoad(Layout.Joint(joint), fx.Newtons, fy.Newtons, couple.NewtonMeters));

    /// <summary>Spreads a uniform load over a member, or part of it, in global axes and per length of member.</summary>
    /// <param name="start">One end of the member. Distances are measured from this joint.</param>
    /// <param name="end">Its other end.</param>
    /// <param name="wx">The load per length, positive to the right.</param>
    /// <param name="wy">The load per length, positive upward: a weight is negative.</param>
    /// <param name="from">Where the load begins, if not at <paramref name="start"/>.</param>
    /// <param name="to">Where it stops, if not at <paramref name="end"/>.</param>
    public Frame MemberUdl(string start, string end, ForcePerLength wx = default, ForcePerLength wy = default, Length? from = null, Length? to = null) =>
        MemberLinearLoad(start, end, wx, wy, wx, wy, from, to);

    /// <summary>Spreads a triangular or trapezoidal load over a member, or part of it, in global axes and per length of member.</summary>
    /// <param name="start">One end of the member. Distances are measured from this joint.</param>
    /// <param name="end">Its other end.</param>
    /// <param name="wx1">The load per length where it begins, positive to the right.</param>
    /// <param name="wy1">The load per length where it begins, positive upward.</param>
    /// <param name="wx2">The load per length where it stops, positive to the right.</param>
    /// <param name="wy2">The load per length where it stops, positive upward.</param>
    /// <param name="from">Where the load begins, if not at <paramref name="start"/>.</param>
    /// <param name="to">Where it stops, if not at <paramref name="end"/>.</param>
    public Frame MemberLinearLoad(string start, string end, ForcePerLength wx1 = default, ForcePerLength wy1 = default,
        ForcePerLength wx2 = default, ForcePerLength wy2 = default, Length? from = null, Length? to = null)
    {
        var line = Layout.Member(start, end);
        var (a, b) = (Along(line, start, from?.Meters ?? 0, "load"), Along(line, start, to?.Meters ?? line.Length, "load"));
        if (a == b)
        {
            throw new ModelException(
                $"The distributed load on {line.Name} begins and stops at {Measure.Span.Exact(from?.Meters ?? 0)}, so it covers nothing. "
                + "Check from and to, or use MemberPointLoad.");
        }

        var first = Resolve(line, wx1.NewtonsPerMeter, wy1.NewtonsPerMeter);
        var last = Resolve(line, wx2.NewtonsPerMeter, wy2.NewtonsPerMeter);
        return With(new FrameMemberLoad(line, MemberLoad.Distributed(first.Across, last.Across, a, b), MemberLoad.Distributed(first.Along, last.Along, a, b)));
    }

    /// <summary>Puts a point load on a member, in global axes.</summary>
    /// <param name="start">One end of the member.</param>
    /// <param name="end">Its other end.</param>
    /// <param name="at">The distance along the member from <paramref name="start"/>.</param>
    /// <param name="fx">A force, positive to the right.</param>
    /// <param name="fy">A force, positive upward: a weight is negative.</param>
    public Frame MemberPointLoad(string start, string end, Length at, Force fx = default, Force fy = default)
    {
        var line = Layout.Member(start, end);
        var (across, along) = Resolve(line, fx.Newtons, fy.Newtons);
        var x = Along(line, start, at.Meters, "load");
        return With(new FrameMemberLoad(line, MemberLoad.Point(across, x), MemberLoad.Point(along, x)));
    }

    /// <summary>Puts a couple on a member.</summary>
    /// <param name="start">One end of the member.</param>
    /// <param name="end">Its other end.</param>
    /// <param name="at">The distance along the member from <paramref name="start"/>.</param>
    /// <param name="couple">The couple, positive clockwise.</param>
    public Frame MemberCouple(string start, string end, Length at, Torque couple)
    {
        var line = Layout.Member(start, end);
        var x = Along(line, start, at.Meters, "couple");
        return With(new FrameMemberLoad(line, MemberLoad.Couple(couple.NewtonMeters, x), MemberLoad.Point(0, x)));
    }

    /// <summary>Checks a distance from either named end, and returns it as measured from the member's own start.</summary>
    internal static double Along(LayoutMember line, string from, double distance, string what)
    {
        var slack = 1e-12 * line.Length;
        if (!(distance >= -slack && distance <= line.Length + slack))
        {
            throw new ModelException($"The {what} at {Measure.Span.Exact(distance)} is off member {line.Name}, which is "
                + $"{Measure.Span.Exact(line.Length)} long. Measure along the member from \"{from}\", the joint named first.");
        }

        var x = distance <= slack ? 0 : distance >= line.Length - slack ? line.Length : distance;
        return from == line.Start.Name ? x : line.Length - x;
    }

    /// <summary>Adds a <see cref="FrameJointLoad"/> or a <see cref="FrameMemberLoad"/>.</summary>
    internal Frame With(object load) => loadCount < MostLoads
        ? new(Layout, members, supports, loads.Push(load), loadCount + 1)
        : throw new ModelException($"A frame may have at most {Numbers.Format(MostLoads)} loads.");

    private static (double Across, double Along) Resolve(LayoutMember line, double x, double y)
    {
        var size = Require.Finite(Math.Abs(x) + Math.Abs(y), "load");
        return (Numbers.Snap((x * line.Sin) - (y * line.Cos), size, 1e-15), Numbers.Snap((x * line.Cos) + (y * line.Sin), size, 1e-15));
    }
}
