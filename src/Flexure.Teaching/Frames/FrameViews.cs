namespace Flexure.Teaching;

/// <summary>A frame shows as its sketch, and a solution as that sketch above its diagrams.</summary>
internal static class FrameViews
{
    private const int MostMechanismsDrawn = 4;

    [Shows]
    public static View Show(Frame frame) => frame.Layout.Joints.Count == 0
        ? View.Text("An empty frame. Add joints with Joint(name, x, y), then members, supports and loads.")
        : FrameFigures.TooLarge(frame) ?? View.Of(FrameDrawing.Sketch(frame));

    [Shows]
    public static View Show(FrameSolution solved) =>
        FrameFigures.TooLarge(solved.Frame) ?? View.Of(Figure(solved), Reactions(solved), View.Results(KeyResults(solved)), View.Cautions(solved.Cautions));

    [Shows]
    public static View Show(FrameMemberSolution member)
    {
        var (line, units) = (member.Line, member.Units);
        var figure = Sketch.Stacked(
            $"Axial force, shear force and bending moment along member {line.Name}.",
            BeamCharts.Of(member.Axial, new("Axial force", units.Force), member.Axial.Peak.Value < 0 ? Ink.Compression : Ink.Tension, 80),
            BeamCharts.Of(member.Shear, new("Shear", units.Force), Ink.Shear),
            BeamCharts.Of(member.Moment, BeamCharts.MomentAxis("Moment", units.Moment), Ink.Moment));
        return View.Of(figure with { Caption = $"Member {line.Name}, seen with {line.Start.Name} on the left. {FrameFigures.AxialConvention} {BeamCharts.Convention}" });
    }

    [Shows]
    public static View Show(FrameMechanism mechanism)
    {
        var count = Math.Min(mechanism.Count, MostMechanismsDrawn);
        Panel Movement(int index)
        {
            var shape = mechanism.Shape(index);
            return new FrameDrawing(mechanism.Frame, count == 1 ? null : (Prose)$"Movement {index + 1} of {mechanism.Count}", count == 1 ? 300 : 220)
                .Displaced(joint => (shape[FrameEquations.X(joint)], shape[FrameEquations.Y(joint)]), Ink.Red).Panel;
        }

        return FrameFigures.TooLarge(mechanism.Frame) is { } note
            ? View.Of(Prose.Of(mechanism.ToString()), note)
            : View.Of(Sketch.Grid("The frame moving as a mechanism.", Enumerable.Range(0, count).Select(Movement).Chunk(2)) with { Caption = Prose.Of(mechanism.ToString()) });
    }

    private static Sketch Figure(FrameSolution solved)
    {
        var frame = solved.Frame;
        var loaded = new FrameDrawing(frame, height: 340).Loaded().Dimensions(FrameDrawing.ShowsReactions(frame) ? 110 : 56).Reactions(joint =>
        {
            var (fx, fy, moment) = solved.Reaction(joint.Name);
            return (fx.Newtons, fy.Newtons, moment.NewtonMeters);
        });

        // A low frame needs the page's whole width, and so do the many labels of a busy one.
        var wide = frame.Bounds.Width > 2.2 * frame.Bounds.Height;
        var busy = frame.Members.Count > 4 && !FrameDrawing.IsCrowded(frame);
        Panel[] bending = [FrameFigures.Moments(solved, busy ? 380 : 250), FrameFigures.Shears(solved, busy ? 380 : 250)];
        Panel[] others = [FrameFigures.AxialForces(solved, 250), FrameFigures.Deflected(solved, 250)];
        var description = $"A frame of {FrameDrawing.Counted(frame)} with its reactions, bending moments, shear forces, axial forces and deflected shape.";
        return Sketch.Grid(description, [[loaded.Panel], .. bending.Chunk(wide || busy ? 1 : 2), .. others.Chunk(wide ? 1 : 2)]) with
        {
            Caption = $"{FrameDrawing.Rigidities(frame)} {FrameDrawing.MomentConvention} {FrameFigures.ShearConvention} {FrameFigures.AxialConvention}",
        };
    }

    // Reactions too many to draw are listed.
    private static Table? Reactions(FrameSolution solved)
    {
        var units = solved.Frame.Units;
        var table = new Table("Support", ("To the right", units.Force), ("Upward", units.Force), ("Clockwise", units.Moment)) { Caption = "Reactions" };
        return FrameDrawing.ShowsReactions(solved.Frame) ? null : solved.Frame.Supports.Select(support => support.Joint.Name)
            .Aggregate(table, (rows, name) => rows.Row(name, solved.Reaction(name).Fx, solved.Reaction(name).Fy, solved.Reaction(name).Moment));
    }

    private static IEnumerable<(Prose, object?)> KeyResults(FrameSolution solved)
    {
        var units = solved.Frame.Units;
        string Greatest(Func<FrameMemberSolution, PiecewisePolynomial> diagramOf, Func<double, string> format)
        {
            var (member, at, value) = solved.Greatest(diagramOf);
            var diagram = diagramOf(member);
            var place = diagram.Max.Value - diagram.Min.Value <= diagram.Noise ? "" : " " + Where(member.Line, at);
            return value == 0 ? "none" : $"{format(value)} in {member.Line.Name}{place}";
        }

        string Movement(int index)
        {
            var peak = solved.GreatestMovements[index];
            var inside = peak.At > 0 && peak.At < peak.Member.Line.Length ? $" in {peak.Member.Line.Name}" : "";
            return peak.Value == 0 ? "none" : $"{peak.AsMovement(index)},{inside} {Where(peak.Member.Line, peak.At)}";
        }

        return
        [
            ("Greatest moment", Greatest(member => member.Moment, value => units.Moment.Format(Math.Abs(value)))),
            ("Greatest shear", Greatest(member => member.Shear, value => units.Force.Format(value))),
            ("Greatest axial force", Greatest(member => member.Axial, value => $"{units.Force.Format(Math.Abs(value))} {(value > 0 ? "tension" : "compression")}")),
            ("Greatest sideways movement", Movement(0)),
            ("Greatest vertical movement", Movement(1)),
        ];
    }

    private static string Where(LayoutMember line, double x) =>
        x == 0 ? $"at {line.Start.Name}" : x == line.Length ? $"at {line.End.Name}" : $"at {Measure.Span.Format(x)} from {line.Start.Name}";
}
