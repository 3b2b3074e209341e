namespace Flexure;

/// <summary>Draws a frame to scale, layer by layer, so that each figure takes the layers it needs.</summary>
internal sealed partial class FrameDrawing
{
    /// <summary>Beyond this many members, labels would only hide one another.</summary>
    public const int MostLabelled = 24;

    /// <summary>Beyond this many members, a drawing is a blur and slows the page.</summary>
    public const int MostDrawn = 1000;

    private readonly Frame frame;
    private readonly ILookup<int, MemberEnd> endsAt;

    public FrameDrawing(Frame frame, Prose? title = null, double height = 300)
    {
        (this.frame, Panel) = (frame, Panel.ToScale(title, IsCrowded(frame) ? 1.6 * height : height));
        endsAt = frame.Members
            .SelectMany(member => new[]
            {
                new MemberEnd(member.Line.Start, Direction(member.Line), member.HingeAtStart),
                new MemberEnd(member.Line.End, Direction(member.Line) + Math.PI, member.HingeAtEnd),
            })
            .ToLookup(end => end.Joint.Index);
    }

    public Panel Panel { get; }

    private bool Crowded => IsCrowded(frame);

    /// <summary>The frame as a question shows it: supports, loads, names and dimensions.</summary>
    public static Sketch Sketch(Frame frame) =>
        Flexure.Sketch.Beside($"Sketch of a frame of {Counted(frame)}.", new FrameDrawing(frame).Loaded().Dimensions(56).Panel) with { Caption = Rigidities(frame) };

    public static bool IsCrowded(Frame frame) => frame.Members.Count > MostLabelled;

    public static string Counted(Frame frame) => frame.Members.Count == 1 ? "1 member" : $"{Numbers.Format(frame.Members.Count)} members";

    /// <summary>What "EI" stands for on the sketch, and whether the members stretch.</summary>
    public static Prose Rigidities(Frame frame)
    {
        if (frame.Members.Count == 0)
        {
            return "The frame has no members yet.";
        }

        var (least, most) = (frame.Members.Min(member => member.EI), frame.Members.Max(member => member.EI));
        var axial = frame.Members.Select(member => member.EA).Distinct().ToList() switch
        {
            [null] => (Prose)"The members keep their lengths.",
            [{ } only] => (Prose)$"$EA$ = {frame.Units.Force.Format(only)} throughout.",
            { Count: <= 4 } => Prose.Join(" ", frame.Members.GroupBy(member => member.EA).OrderBy(group => group.Key is null).Select(group => group.Key is { } given
                ? (Prose)$"$EA$ = {frame.Units.Force.Format(given)} in {JointLayout.Listed(group.Select(member => member.Line.Name))}."
                : "The other members keep their lengths.")),
            _ => (Prose)"The members differ in $EA$.",
        };
        var extent = least == most ? " throughout" : IsCrowded(frame) ? " or more" : "";
        return $"$EI$ = {frame.Units.Rigidity.Format(least)}{extent}. {axial}";
    }

    public FrameDrawing Loaded() => Members(Crowded ? 1.5 : 4.5).Supports().Hinges().Loads().Names().RelativeRigidities().Settlements();

    /// <summary>The bare frame under a diagram.</summary>
    public FrameDrawing Outline() => Members(Crowded ? 1 : 2.5).Hinges(4);

    public FrameDrawing Members(double width) => Members(new Pen(Ink.Plain, width));

    public FrameDrawing Members(Pen pen)
    {
        foreach (var line in frame.Layout.Members)
        {
            Panel.Line(pen, At(line.Start), At(line.End));
        }

        // A dot fills the notch that two thick lines leave at a corner, and shows a joint that has no member yet.
        foreach (var joint in frame.Layout.Joints.Where(joint => pen.Width > 3 || !endsAt.Contains(joint.Index)))
        {
            Panel.Dot(At(joint), pen.Ink, Math.Max(pen.Width / 2, 2));
        }

        return this;
    }

    /// <summary>One circle where the joint is a plain pin; otherwise one just inside each hinged member.</summary>
    public FrameDrawing Hinges(double radius = 5, Func<LayoutJoint, Spot>? place = null)
    {
        radius = Crowded ? 2.5 : radius;
        foreach (var ends in endsAt.Where(ends => ends.Any(end => end.Hinged)))
        {
            var joint = ends.First().Joint;
            var at = (place ?? At)(joint);
            var plainPin = frame.SupportAt(joint) is not { HoldsRotation: true } && (ends.All(end => end.Hinged) || (ends.Count() == 2 && frame.SupportAt(joint) is null));
            foreach (var spot in plainPin ? [at] : ends.Where(end => end.Hinged).Select(end => at.Towards(end.Angle, radius + 3)))
            {
                Panel.Hinge(spot, radius);
            }
        }

        return this;
    }

    /// <summary>Each joint's name, in the widest gap between its members and its support.</summary>
    public FrameDrawing Names(Ink ink = Ink.Plain, bool optional = false)
    {
        foreach (var joint in Crowded ? [] : frame.Layout.Joints)
        {
            var support = frame.SupportAt(joint);
            var side = WidestGap(joint, support is null || optional ? [] : [Ground(support), Ground(support) + 1.3, Ground(support) - 1.3]);
            Panel.Label(At(joint).Towards(side, support is null ? 5 : 9), Prose.Of(joint.Name), side, ink, optional);
        }

        return this;
    }

    /// <summary>Chains of dimensions <paramref name="depth"/> pixels below the frame, and to its right.</summary>
    public FrameDrawing Dimensions(double depth)
    {
        var (bounds, joints) = (frame.Bounds, frame.Layout.Joints);
        var loads = Crowded ? [] : frame.MemberLoads.SelectMany(group => group).ToList();
        var xs = joints.Select(joint => joint.X).Concat(loads.Where(load => load.Line.Cos != 0).SelectMany(LoadEnds).Select(spot => spot.X));
        var ys = joints.Select(joint => joint.Y).Concat(loads.Where(load => load.Line.Cos == 0).SelectMany(LoadEnds).Select(spot => spot.Y));
        foreach (var (from, to) in Chain(xs))
        {
            Panel.DimensionLine(new(from, bounds.Bottom, Up: -depth), new(to, bounds.Bottom, Up: -depth), 0, Prose.Of(Measure.Span.Format(to - from)), false);
        }

        var busy = depth > 60 || frame.JointLoads.Any(load => load.Joint.X == bounds.Right && load.Fx != 0)
            || loads.Exists(load => Math.Max(load.Line.Start.X, load.Line.End.X) == bounds.Right && load.Global(last: false).X + load.Global(last: true).X < 0);
        var reach = busy ? 135 : 56;
        foreach (var (from, to) in Chain(ys))
        {
            Panel.DimensionLine(new(bounds.Right, to, reach), new(bounds.Right, from, reach), 0, Prose.Of(Measure.Span.Format(to - from)), false);
        }

        return this;

        static Spot[] LoadEnds(FrameMemberLoad load) => [At(load.Line, load.Across.From), At(load.Line, load.Across.To)];
    }

    private static Spot At(LayoutJoint joint) => new(joint.X, joint.Y);

    private static Spot At(LayoutMember line, double x, double across = 0) =>
        new(line.Start.X + (x * line.Cos) - (across * line.Sin), line.Start.Y + (x * line.Sin) + (across * line.Cos));

    private static double Direction(LayoutMember line) => Math.Atan2(line.Sin, line.Cos);

    private IEnumerable<(double From, double To)> Chain(IEnumerable<double> positions)
    {
        var ordered = new List<double>();
        foreach (var x in positions.Order().Where(x => ordered.Count == 0 || x - ordered[^1] > 1e-9 * frame.Bounds.Size))
        {
            ordered.Add(x);
        }

        ordered = ordered.Count <= 10 ? ordered : [ordered[0], ordered[^1]];
        return ordered.Zip(ordered.Skip(1));
    }

    /// <summary>+1 if the member's upper side, seen with its start on the left, faces the sky or the outside of the frame; otherwise −1.</summary>
    private int Outward(LayoutMember line) => line.Cos != 0 ? Math.Sign(line.Cos) : Math.Sign(line.Sin) * (line.Start.X > frame.Bounds.MiddleX ? -1 : 1);

    private bool IsFree(LayoutJoint joint, double direction) => endsAt[joint.Index].All(end => Math.Cos(end.Angle - direction) < 0.8);

    private double WidestGap(LayoutJoint joint, double[] taken)
    {
        double[] angles = [.. endsAt[joint.Index].Select(end => end.Angle), .. taken];
        var outward = Math.Atan2(joint.Y - frame.Bounds.MiddleY + (1e-3 * frame.Bounds.Size), joint.X - frame.Bounds.MiddleX);
        return Enumerable.Range(0, 8).Select(i => i * Math.PI / 4)
            .MinBy(side => angles.Select(angle => Math.Cos(angle - side)).DefaultIfEmpty().Max() - (0.01 * Math.Cos(side - outward)));
    }

    private FrameDrawing RelativeRigidities()
    {
        var rigidities = frame.Members.Select(member => member.EI).Distinct().ToList();
        foreach (var member in rigidities.Count > 1 && !Crowded ? frame.Members : [])
        {
            var (line, ratio) = (member.Line, Numbers.Format(member.EI / rigidities.Min()));
            var pushed = frame.MemberLoads[line.Index].Sum(load => load.Across.Total);
            var side = Direction(line) - ((pushed != 0 ? Math.Sign(pushed) : Outward(line)) * Math.PI / 2);
            Panel.Label(At(line, line.Length / 2).Towards(side, 3), $"{(ratio == "1" ? "" : ratio)}$EI$", side, Ink.Grey, optional: true);
        }

        return this;
    }

    /// <summary>A member where it meets a joint, and the direction in which it leaves.</summary>
    private sealed record MemberEnd(LayoutJoint Joint, double Angle, bool Hinged);
}
