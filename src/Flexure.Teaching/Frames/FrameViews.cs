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
        FrameFigures.TooLarge(solved.Frame) ?? View.Of(Figure(solved), View.Results(KeyResults(solved)), View.Cautions(solved.Cautions));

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
        var loaded = new FrameDrawing(frame, height: 340).Loaded().Dimensions(FrameDrawing.IsCrowded(frame) ? 30 : 110).Reactions(joint =>
        {
            var (fx, fy, moment) = solved.Reaction(joint.Name);
            return (fx.Newtons, fy.Newtons, moment.NewtonMeters);
        });
        const double Height = 250;
        Panel[] diagrams =
        [
            FrameFigures.Moments(solved, Height), FrameFigures.Shears(solved, Height), FrameFigures.AxialForces(solved, Height), FrameFigures.Deflected(solved, Height),
        ];
        var wide = frame.Bounds.Width > 2.2 * frame.Bounds.Height;
        var description = $"A frame of {FrameDrawing.Counted(frame)} with its reactions, bending moments, shear forces, axial forces and deflected shape.";
        return Sketch.Grid(description, [[loaded.Panel], .. diagrams.Chunk(wide ? 1 : 2)]) with
        {
            Caption = $"{FrameDrawing.Rigidities(frame)} {FrameDrawing.MomentConvention} {FrameFigures.ShearConvention} {FrameFigures.AxialConvention}",
        };
    }

    private static IEnumerable<(Prose, object?)> KeyResults(FrameSolution solved)
    {
        var units = solved.Frame.Units;
        static string Where(FrameMemberSolution member, double x) => x == 0 ? $"at {member.Line.Start.Name}"
            : x == member.Line.Length ? $"at {member.Line.End.Name}"
            : $"at {Measure.Span.Format(x)} from {member.Line.Start.Name}";
        string Greatest(Func<FrameMemberSolution, DiagramPoint> peakOf, Func<double, string> format)
        {
            var largest = solved.Members.Max(member => Math.Abs(peakOf(member).Value));
            var member = solved.Members.First(member => Math.Abs(peakOf(member).Value) >= largest * (1 - 1e-10));
            return largest == 0 ? "none" : $"{format(peakOf(member).Value)} in {member.Line.Name} {Where(member, peakOf(member).At)}";
        }

        return
        [
            ("Greatest moment", Greatest(member => member.Moment.Peak, value => units.Moment.Format(Math.Abs(value)))),
            ("Greatest shear", Greatest(member => member.Shear.Peak, value => units.Force.Format(value))),
            ("Greatest axial force", Greatest(member => member.Axial.Peak, value => $"{units.Force.Format(Math.Abs(value))} {(value > 0 ? "tension" : "compression")}")),
            ("Greatest movement", Greatest(member => member.Furthest, value => Measure.Size.Format(value))),
        ];
    }
}
