namespace Flexure;

// Force diagrams drawn on the members, and displaced shapes. Diagrams are given by member index.
internal sealed partial class FrameDrawing
{
    public static string MomentConvention => $"Moments are drawn on the {(Settings.MomentSide == MomentSide.Tension ? "tension" : "compression")} side of each member.";

    private static int MomentSign => Settings.MomentSide == MomentSide.Tension ? -1 : 1;

    /// <summary>The length against which ordinates and movements are scaled: a typical member's, unless the members are mere segments.</summary>
    private double TypicalLength => Math.Max(
        frame.Members.Select(member => member.Length).Order().ElementAt(frame.Members.Count / 2),
        frame.Members.Count < frame.Layout.Joints.Count + 1 ? frame.Bounds.Size / 2 : 0);

    /// <summary>Bending moments, labelled by size alone: the side shows the sense.</summary>
    /// <param name="moments">Sagging positive.</param>
    /// <param name="largest">The moment to draw at full height, if the scale must hold still from one figure to the next.</param>
    public FrameDrawing Moments(IReadOnlyList<PiecewisePolynomial> moments, double? largest = null) =>
        Diagram(moments, frame.Units.Moment, _ => MomentSign, _ => Ink.Moment, signed: false, largest);

    /// <summary>Other moments as a dashed line, for comparison.</summary>
    public FrameDrawing MomentOutline(IReadOnlyList<PiecewisePolynomial> moments, double largest)
    {
        foreach (var (line, moment) in frame.Layout.Members.Zip(moments))
        {
            Panel.Line(new(Ink.Blue, 1.8, Dash.Dashed), Sampled(moment).Select(point => At(line, point.At, MomentSign * point.Value * Ordinate(largest))));
        }

        return this;
    }

    public FrameDrawing Shears(IReadOnlyList<PiecewisePolynomial> shears) => Diagram(shears, frame.Units.Force, Outward, _ => Ink.Shear, signed: true);

    public FrameDrawing AxialForces(IReadOnlyList<PiecewisePolynomial> forces) =>
        Diagram(forces, frame.Units.Force, line => Outward(line) * Math.Sign(forces[line.Index].Peak.Value), value => value < 0 ? Ink.Compression : Ink.Tension, signed: true, height: 0.6);

    /// <summary>A round number by which to multiply movements so that the greatest is plain to see.</summary>
    public double Magnification(double greatestMovement)
    {
        var wanted = 0.18 * Math.Max(TypicalLength, frame.Bounds.Size / 3) / greatestMovement;
        var power = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
        return double.IsFinite(wanted) ? power * new[] { 1.0, 2, 5 }.Last(step => step == 1 || step * power <= wanted) : 1;
    }

    /// <summary>The deflected shape over the unloaded frame, with the greatest movements marked.</summary>
    public FrameDrawing Deflected(FrameSolution solved, double magnification)
    {
        Spot Moved(Spot at, (double X, double Y) by) => new(at.X + (magnification * by.X), at.Y + (magnification * by.Y));
        Spot MovedJoint(LayoutJoint joint) => Moved(At(joint), (solved.Movements[FrameEquations.X(joint)], solved.Movements[FrameEquations.Y(joint)]));
        Members(Pen.Guide).Supports(MovedJoint);
        foreach (var member in solved.Members)
        {
            var pieces = Crowded ? 6 : 24;
            var positions = Enumerable.Range(0, pieces + 1).Select(i => member.Line.Length * i / pieces).ToList();
            Panel.Line(new(Ink.Deflection, Crowded ? 1.3 : 3), positions.Select(x => Moved(At(member.Line, x), member.MovementAt(x))));
            foreach (var x in positions.Where((_, i) => !Crowded && i % 3 == 0))
            {
                var (dx, dy) = (member.DisplacementAt(Typed.Span(x)).X, member.DisplacementAt(Typed.Span(x)).Y);
                Panel.Hover(Moved(At(member.Line, x), member.MovementAt(x)), $"{Place(member.Line, x)}: moves {dx} in x, {dy} in y");
            }
        }

        var largest = solved.GreatestMovements.Max(peak => Math.Abs(peak.Value));
        foreach (var (i, peak) in solved.GreatestMovements.Index().Where(item => Math.Abs(item.Item.Value) > 0.05 * largest))
        {
            var spot = Moved(At(peak.Member.Line, peak.At), peak.Member.MovementAt(peak.At));
            var side = i == 1 ? Math.Sign(peak.Value) * Toward.Up : spot.X > frame.Bounds.MiddleX ? Toward.Left : Toward.Right;
            Panel.Dot(spot, Ink.Deflection).Label(spot, Prose.Of(peak.AsMovement(i)), i == 0 && spot.Y > frame.Bounds.Top - (0.05 * frame.Bounds.Size) ? Toward.Up : side, Ink.Deflection);
        }

        return Hinges(4, MovedJoint).Names(Ink.Grey, optional: true);
    }

    /// <summary>The members as straight links, with each joint moved in proportion to <paramref name="movement"/>.</summary>
    public FrameDrawing Displaced(Func<LayoutJoint, (double X, double Y)> movement, Ink ink, IEnumerable<LayoutMember>? lines = null)
    {
        var scale = 0.16 * TypicalLength / frame.Layout.Joints.Max(joint => double.Hypot(movement(joint).X, movement(joint).Y));
        Spot Moved(LayoutJoint joint) => new(joint.X + (scale * movement(joint).X), joint.Y + (scale * movement(joint).Y));
        Members(Pen.Guide).Supports(Moved);
        foreach (var line in lines ?? frame.Layout.Members)
        {
            Panel.Line(new(ink, Crowded ? 1.3 : 3), Moved(line.Start), Moved(line.End));
        }

        foreach (var joint in frame.Layout.Joints.Where(joint => !Crowded && movement(joint) != (0, 0)))
        {
            Panel.Arrow(At(joint), Moved(joint), new Pen(Ink.Grey, 1.3));
        }

        return Hinges(4.5, Moved).Names();
    }

    private static Prose Place(LayoutMember line, double x) => $"{line.Name}, {Measure.Span.Format(x)} from {line.Start.Name}";

    // Peaks and both ends; then the values at corners and jumps, if there are few enough to read.
    private static List<DiagramPoint> Notable(PiecewisePolynomial diagram)
    {
        var (max, min, length) = (diagram.Max, diagram.Min, diagram.End);
        if (max.Value - min.Value <= diagram.Noise)
        {
            return [max with { At = length / 2 }];
        }

        var level = diagram.Pieces.Where(piece => Polynomials.Bound(piece.Coefficients.Span[1..], piece.Length) * piece.Length <= diagram.Noise).ToList();
        DiagramPoint Centred(DiagramPoint point) => level.Find(piece => piece.From <= point.At && point.At <= piece.To && Math.Abs(piece.At(piece.From) - point.Value) <= diagram.Noise)
            is { Length: > 0 } plateau ? point with { At = (plateau.From + plateau.To) / 2 } : point;
        DiagramPoint[] points = [diagram.Peak, max, min, diagram.Knots[0], diagram.Knots[^1], .. diagram.Count <= 4 ? diagram.Knots : []];
        return [.. points.Select(Centred).DistinctBy(point => (point.At, Numbers.Format(point.Value)))];
    }

    private double Ordinate(double largest) => largest == 0 ? 0 : (Crowded ? 0.35 : 0.22) * TypicalLength / largest;

    private IReadOnlyList<DiagramPoint> Sampled(PiecewisePolynomial diagram) => diagram.Sample(Crowded ? 5 : 24);

    private FrameDrawing Diagram(
        IReadOnlyList<PiecewisePolynomial> diagrams, Measure measure, Func<LayoutMember, int> side, Func<double, Ink> inkOf, bool signed, double? largest = null, double height = 1)
    {
        var peak = diagrams.Max(diagram => Math.Abs(diagram.Peak.Value));
        var scale = height * Ordinate(largest ?? peak);
        var greatest = frame.Layout.Members.First(line => Math.Abs(diagrams[line.Index].Peak.Value) == peak);
        var cornersLabelled = new HashSet<(LayoutJoint, string)>();
        foreach (var (line, diagram) in frame.Layout.Members.Zip(diagrams).Where(pair => pair.Second.Peak.Value != 0).OrderByDescending(pair => pair.First == greatest))
        {
            Spot Tip(DiagramPoint point) => At(line, point.At, side(line) * scale * point.Value);
            string Text(double value) => measure.Bare(signed ? value : Math.Abs(value));
            var ink = inkOf(diagram.Peak.Value);
            Panel.Polygon(new Pen(ink, Crowded ? 0.8 : 1.8), ink, [At(line.Start), .. Sampled(diagram).Select(Tip), At(line.End)]);
            foreach (var point in Crowded ? [] : diagram.Sample(8))
            {
                Panel.Hover(Tip(point), $"{Place(line, point.At)}: {Text(point.Value)} {measure.Unit.Symbol}");
            }

            foreach (var (rank, point) in (!Crowded ? Notable(diagram) : line == greatest ? [diagram.Peak] : []).Where(point => point.Value != 0).Index())
            {
                // A plain corner needs one label. Where different moments meet, each is named by its member end.
                var joint = point.At == 0 ? line.Start : line.End;
                var shared = endsAt[joint.Index].Count() > 2 || frame.JointLoads.Any(load => load.Joint == joint && load.Couple != 0);
                var inward = point.At == 0 ? 10 : point.At == line.Length ? -10 : 0;
                if (!signed && inward != 0 && !shared && !cornersLabelled.Add((joint, Text(point.Value))))
                {
                    continue;
                }

                var normal = Direction(line) + (side(line) * Math.Sign(point.Value) * Math.PI / 2);
                var end = !signed && shared && inward != 0 && line.Name.Length == 2 ? $"{joint.Name}{(inward > 0 ? line.End : line.Start).Name} " : "";
                var needed = rank == 0 && (frame.Members.Count <= 8 || line == greatest);
                Panel.Label(Tip(point).Towards(Direction(line), inward), Prose.Of(end + Text(point.Value)), normal, inkOf(point.Value), optional: !needed);
            }
        }

        if (peak == 0)
        {
            Panel.Label(new(frame.Bounds.MiddleX, frame.Bounds.Bottom, Up: -8), "zero throughout", Toward.Down, Ink.Grey);
        }

        return Outline().Names(Ink.Grey, optional: true);
    }
}
