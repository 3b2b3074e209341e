namespace Flexure;

/// <summary>Draws envelopes through their exact values at many sections, the corners and the peaks among them.</summary>
internal sealed class EnvelopeSketch
{
    private const int Intervals = 60;
    private const double Height = 150;

    private readonly MomentEnvelope envelope;
    private readonly List<Range> moments;
    private readonly List<Range>? shears;

    public EnvelopeSketch(MomentEnvelope envelope)
    {
        this.envelope = envelope;
        var (roadway, corners) = (envelope.Roadway, envelope.Corners.ToList());
        var between = corners.Zip(corners.Skip(1)).SelectMany(stretch =>
        {
            var parts = Math.Max(4, (int)Math.Round(Intervals * (stretch.Second - stretch.First) / roadway.Length));
            return Enumerable.Range(1, parts - 1).Select(i => double.Lerp(stretch.First, stretch.Second, (double)i / parts));
        });
        var sections = corners.SelectMany(x => new[] { (X: x, Side: Side.Left), (X: x, Side: Side.Right) })
            .Concat(between.Append(envelope.Sagging.Section).Append(envelope.Hogging.Section).Except(corners).Select(x => (X: x, Side: Side.Right)))
            .OrderBy(section => section.X).ToList();
        List<Range> Sweep(Func<double, Side, TrainRun> run) =>
            [.. sections.Select(section => (section.X, Run: run(section.X, section.Side))).Select(at => new Range(at.X, Math.Max(0, at.Run.Max.Value), Math.Min(0, at.Run.Min.Value)))];
        moments = Sweep(envelope.MomentRun);
        shears = envelope is BeamEnvelope beam ? Sweep(beam.ShearRun) : null;
    }

    /// <summary>The envelopes, under the train in the position of the largest moment.</summary>
    public Sketch Worst()
    {
        var moment = MomentChart(CurveStyle.Filled);
        foreach (var peak in new[] { envelope.Sagging, envelope.Hogging }.Where(peak => peak.Value != 0))
        {
            Mark(moment, peak, $"{Measure.Moment.Bare(peak.Value)} at {Measure.Span.Format(peak.Section)}", Ink.Moment);
        }

        var shear = ShearChart(CurveStyle.Filled);
        var points = (shears ?? []).SelectMany(at => new EnvelopePeak[] { new(at.Max, at.X, 0), new(at.Min, at.X, 0) }).ToList();
        foreach (var peak in new[] { points.MaxBy(p => p.Value), points.MinBy(p => p.Value) }.OfType<EnvelopePeak>().Where(peak => peak.Value != 0))
        {
            Mark(shear!, peak, Measure.Force.Bare(peak.Value), Ink.Shear);
        }

        var front = (-envelope.Hogging.Value > envelope.Sagging.Value ? envelope.Hogging : envelope.Sagging).Front;
        return Stack(front, shear, moment, "The curves give the greatest and least value that each section ever feels. The train is drawn where it causes the largest moment.");
    }

    /// <summary>The diagrams for one position of the train, inside the envelopes.</summary>
    public Sketch At(double front)
    {
        var diagram = envelope.MomentDiagram(front).ToList();
        var moment = MomentChart(CurveStyle.Line).Curve("Moment", diagram, Ink.Moment, CurveStyle.Filled);
        if (diagram.MaxBy(point => Math.Abs(point.Y)) is { Y: not 0 } peak)
        {
            Mark(moment, new(peak.Y, peak.X, front), Measure.Moment.Bare(peak.Y), Ink.Moment);
        }

        var shear = ShearChart(CurveStyle.Line)?.Curve("Shear", BeamCharts.Points(((BeamEnvelope)envelope).SolveAt(front).Shear), Ink.Shear, CurveStyle.Filled);
        return Stack(front, shear, moment, "The tinted diagrams are for this position of the train; the dashed curves are the envelopes.");
    }

    private static void Mark(Panel chart, EnvelopePeak peak, string text, Ink ink) => chart.Dot((peak.Section, peak.Value), ink, 3)
        .Label((peak.Section, peak.Value), $"{text}", (peak.Value > 0) != chart.YAxis!.Reversed ? Toward.Up : Toward.Down, ink);

    // The two curves share a name, so that the chart needs no legend.
    private static Panel Chart(Axis axis, List<Range> ranges, Ink ink, CurveStyle style)
    {
        var (chart, pen) = (Panel.Chart(new("$x$", Measure.Span), axis, Height), style == CurveStyle.Filled ? (Pen)ink : new Pen(Ink.Grey, 1.5, Dash.Dashed));
        return chart.Curve(axis.Title, ranges.Select(at => (at.X, at.Max)), pen, style).Curve(axis.Title, ranges.Select(at => (at.X, at.Min)), pen, style);
    }

    private Panel MomentChart(CurveStyle style) => Chart(BeamCharts.MomentAxis("Moment", Measure.Moment), moments, Ink.Moment, style);

    private Panel? ShearChart(CurveStyle style) => shears is null ? null : Chart(new("Shear", Measure.Force), shears, Ink.Shear, style);

    private Sketch Stack(double front, Panel? shear, Panel moment, string caption)
    {
        var structure = envelope.Roadway.Draw().Train(envelope.Roadway, envelope.Train, front);
        return Sketch.Stacked($"A train on the {envelope.Roadway.Noun}, and its envelopes.", shear is null ? [structure, moment] : [structure, shear, moment]) with
        {
            Caption = $"{caption} {(shear is null ? "Sagging moment is positive." : BeamCharts.Convention)}",
        };
    }

    private sealed record Range(double X, double Max, double Min);
}
