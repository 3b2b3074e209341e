namespace Flexure.Teaching;

/// <summary>One place in a figure, fitted to the panel that fills it in every frame of a slider.</summary>
internal sealed class PanelFit
{
    public const double AxisMargin = 74;

    private const double ChartEdge = 16;
    private const double DrawingEdge = 6;

    public PanelFit(IReadOnlyList<Panel> frames, Interval cell)
    {
        (Frames, Cell) = (frames, cell);
        var curves = frames.SelectMany(panel => panel.Curves).ToList();
        var points = frames.SelectMany(panel => panel.Anchors).Select(spot => (spot.X, spot.Y))
            .Concat(curves.SelectMany(curve => curve.Points).Where(point => double.IsFinite(point.X) && double.IsFinite(point.Y)));
        X = new(Widest(frames.Select(panel => panel.XAxis)), points.Select(point => point.X));
        Y = new(Widest(frames.Select(panel => panel.YAxis)), points.Select(point => point.Y).Concat(curves.Any(curve => curve.Style == CurveStyle.Filled) ? [0] : []));
        HasMarkers = curves.Any(curve => curve.Style is CurveStyle.Points or CurveStyle.LineAndPoints);
    }

    public IReadOnlyList<Panel> Frames { get; }

    public Panel First => Frames[0];

    public bool IsChart => First.Kind == PanelKind.Chart;

    /// <summary>This panel's part of the figure's width.</summary>
    public Interval Cell { get; }

    public AxisFit X { get; }

    public AxisFit Y { get; }

    /// <summary>The pixels across the page that the range of x may take.</summary>
    public Interval Room => Inside.Widened(-X.Overhang.Before, -X.Overhang.After);

    /// <summary>The pixels up the page that the range of y may take.</summary>
    public double Headroom => Math.Max(0.4 * First.Height, First.Height - Y.Overhang.Before - Y.Overhang.After);

    /// <summary>The area inside a chart's axes.</summary>
    public Box PlotArea => new(
        new(X.StartIsFixed ? X.Pixels.Low : Inside.Low, X.EndIsFixed ? X.Pixels.High : Inside.High),
        Y.Pixels.Widened(Y.Overhang.Before, Y.Overhang.After));

    /// <summary>Whether marks may run out of a chart and must be cut off.</summary>
    public bool IsClipped => IsChart && (X.StartIsFixed || X.EndIsFixed || Y.StartIsFixed || Y.EndIsFixed);

    private bool HasMarkers { get; }

    private Interval Inside => IsChart ? Cell.Widened(-AxisMargin, -ChartEdge) : Cell.Widened(-DrawingEdge, -DrawingEdge);

    public Pixel Locate(double x, double y) => new(X.ToPixel(x), Y.ToPixel(y));

    public Canvas Draw(Panel panel, Box rulesCross)
    {
        var canvas = new Canvas(Locate, new(rulesCross.X.Low, rulesCross.Y.Low), new(rulesCross.X.High, rulesCross.Y.High));
        panel.DrawOn(canvas);
        canvas.Labels.RemoveAll(label => !double.IsFinite(label.At.X + label.At.Y) || (IsClipped && !PlotArea.Widened(3).Contains(label.At)));
        return canvas;
    }

    /// <summary>Draws every frame at the present scale to see how far its symbols and labels overhang.</summary>
    public void MeasureOverhang()
    {
        var data = new Box(X.Pixels, Y.Pixels);
        var drawn = data;
        foreach (var canvas in Frames.Select(panel => Draw(panel, data)))
        {
            drawn = canvas.Paths.SelectMany(path => path.Points).Aggregate(drawn, (box, point) => box.Including(point));
            foreach (var label in canvas.Labels)
            {
                // A label over or under its point can slide inward, and need not squeeze a chart.
                var box = LabelPlacer.Preferred(label);
                drawn = drawn.Including(IsChart && Math.Abs(Math.Cos(label.Side ?? Toward.Up)) < 0.7 ? box with { X = data.X } : box);
            }
        }

        var least = HasMarkers ? 9 : IsChart ? 5 : 0;
        X.Allow(drawn.X, HasMarkers || First.EqualScales ? least : 0, 0.4 * Inside.Length);
        Y.Allow(drawn.Y, least, IsChart ? 0.4 * First.Height : 600);
    }

    // A frame that fixes a wider range than the first must still be in view.
    private static Axis? Widest(IEnumerable<Axis?> axes) =>
        axes.First() is { } first ? first with { Min = axes.Min(axis => axis!.Min), Max = axes.Max(axis => axis!.Max) } : null;
}
