namespace Flexure;

/// <summary>Charts of exact diagrams along a member, with their key values labelled.</summary>
internal static class BeamCharts
{
    public const double Height = 120;

    private const int Samples = 90;
    private const int MostPoints = 4000;
    private const int MostLabels = 24;

    /// <summary>The sign convention of the shear and moment charts, for a caption.</summary>
    public static string Convention => "Shear is positive when the forces to the left sum upward. Sagging moment is positive, drawn on the "
        + (Settings.MomentSide == MomentSide.Tension ? "tension side (below the axis)." : "compression side (above the axis).");

    public static Panel Shear(Beam beam, PiecewisePolynomial shear) => Of(shear, new("Shear", new BeamUnits(beam).Force), Ink.Shear);

    /// <summary>A bending moment diagram on the side that the settings ask for, with its points of contraflexure.</summary>
    public static Panel Moment(Beam beam, PiecewisePolynomial moment)
    {
        var chart = Of(moment, MomentAxis("Moment", new BeamUnits(beam).Moment), Ink.Moment);
        var changes = moment.SignChanges().Where(x => moment.At(x) == 0 || Math.Abs(moment.At(x) - moment.At(x, Side.Left)) <= moment.Noise).ToList();
        foreach (var x in changes.Count <= 6 ? changes : [])
        {
            chart.Hinge((x, 0), 3).Label((x, 0), Prose.Of(Measure.Span.Format(x)), Toward.Down, Ink.Grey, optional: true);
        }

        return chart;
    }

    public static Axis MomentAxis(Prose title, Measure measure) => new(title, measure) { Reversed = Settings.MomentSide == MomentSide.Tension };

    /// <summary>The deflected shape, with its peaks and the points where it is held.</summary>
    public static Panel Deflection(Beam beam, PiecewisePolynomial deflection)
    {
        var axis = new Axis("Deflection", Measure.Size);
        var chart = Panel.Chart(new("$x$", Measure.Span), axis, Height)
            .Line(Pen.Guide, (0, 0), (beam.L, 0))
            .Curve(axis.Title, Points(deflection), new Pen(Ink.Deflection, 3));
        foreach (var support in beam.Supports.Count <= BeamSketch.MostLabelled ? beam.Supports : [])
        {
            var at = new Spot(support.At, deflection.At(support.At));
            Spot[] symbol = support.Kind == BeamSupportKind.Fixed
                ? [at.Shift(-2, -9), at.Shift(2, -9), at.Shift(2, 9), at.Shift(-2, 9)]
                : [at, at.Shift(-5, -10), at.Shift(5, -10)];
            chart.Polygon(null, new Fill(Ink.Grey, 0.8), symbol);
        }

        foreach (var x in BeamSketch.Thinned(beam.Hinges))
        {
            chart.Hinge((x, deflection.At(x)), 4);
        }

        return Label(chart, deflection, LocalExtremes(deflection), Ink.Deflection);
    }

    /// <summary>Any diagram, tinted down to its axis, with the values at its corners, jumps and peaks.</summary>
    public static Panel Of(PiecewisePolynomial diagram, Axis axis, Ink ink, double height = Height)
    {
        var chart = Panel.Chart(new("$x$", Measure.Span), axis, height).Curve(axis.Title, Points(diagram), ink, CurveStyle.Filled);
        return Label(chart, diagram, Corners(diagram).Concat(LocalExtremes(diagram)), ink);
    }

    /// <summary>Points to plot. Of a very long diagram, the highest and lowest of each short run are kept.</summary>
    public static IEnumerable<(double X, double Y)> Points(PiecewisePolynomial diagram)
    {
        var points = diagram.Sample(Math.Clamp(8 * diagram.Count, Samples, MostPoints / 2));
        var kept = points.Count <= MostPoints
            ? points
            : points.Chunk(2 * points.Count / MostPoints).SelectMany(run => new[] { run.MinBy(p => p.Value), run.MaxBy(p => p.Value) }.OrderBy(p => p.At));
        return kept.Select(point => (point.At, point.Value));
    }

    private static IEnumerable<DiagramPoint> Corners(PiecewisePolynomial diagram)
    {
        var gradient = diagram.Derivative();
        foreach (var x in diagram.Breaks)
        {
            var (left, right) = (diagram.At(x, Side.Left), diagram.At(x));
            var smooth = Math.Abs(left - right) <= diagram.Noise && Math.Abs(gradient.At(x, Side.Left) - gradient.At(x)) <= 100 * gradient.Noise;
            if (!smooth || x == diagram.Start || x == diagram.End)
            {
                yield return new(x, left);
                yield return new(x, right);
            }
        }
    }

    private static IEnumerable<DiagramPoint> LocalExtremes(PiecewisePolynomial diagram)
    {
        var knots = diagram.Knots.Where((knot, i) => i == 0 || Math.Abs(knot.Value - diagram.Knots[i - 1].Value) > diagram.Noise).ToList();
        return knots.Where((knot, i) => i == 0 || i == knots.Count - 1 || (knot.Value > knots[i - 1].Value) == (knot.Value > knots[i + 1].Value));
    }

    private static Panel Label(Panel chart, PiecewisePolynomial diagram, IEnumerable<DiagramPoint> candidates, Ink ink)
    {
        var (axis, max, min) = (chart.YAxis!, diagram.Max, diagram.Min);
        var points = candidates.Where(point => Math.Abs(point.Value) > 1e-4 * Math.Max(max.Value, -min.Value)).Take(4 * MostLabels).ToList();
        points = [.. new[] { max, min }.Where(point => point.Value != 0), .. points.Count < 4 * MostLabels ? points.OrderByDescending(p => Math.Abs(p.Value)).Take(MostLabels) : []];
        var labelled = new HashSet<(double, string)>();
        foreach (var point in points)
        {
            var (text, x) = (axis.Measure.Bare(point.Value), MiddleOfPlateau(diagram, point));
            if (!labelled.Add((x, text)))
            {
                continue;
            }

            var betweenBreaks = x == point.At && !diagram.Breaks.Any(at => Math.Abs(at - x) < 1e-9 * diagram.End);
            if (betweenBreaks)
            {
                chart.Dot((x, point.Value), ink, 3);
                text += $" at {Measure.Span.Format(x)}";
            }

            var side = (point.Value > 0) != axis.Reversed ? Toward.Up : Toward.Down;
            chart.Label((x, point.Value), Prose.Of(text), side, ink, optional: point != max && point != min);
        }

        return chart;
    }

    // A level stretch takes one label, at its middle.
    private static double MiddleOfPlateau(PiecewisePolynomial diagram, DiagramPoint point)
    {
        var knots = diagram.Knots;
        bool Level(int i) => i >= 0 && i < knots.Count && Math.Abs(knots[i].Value - point.Value) <= diagram.Noise;
        var first = Enumerable.Range(0, knots.Count).First(i => knots[i].At == point.At && Level(i));
        var last = first;
        while (Level(first - 1))
        {
            first--;
        }

        while (Level(last + 1))
        {
            last++;
        }

        return (knots[first].At + knots[last].At) / 2;
    }
}
