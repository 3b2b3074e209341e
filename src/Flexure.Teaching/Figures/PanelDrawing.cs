namespace Flexure.Teaching;

/// <summary>One frame of a panel, drawn at its final scale with its labels placed.</summary>
internal sealed class PanelDrawing
{
    public const double LegendLine = 21;
    public const double LegendSwatch = 34;

    private const int MostLegendEntries = 12;

    public PanelDrawing(PanelFit fit, Panel panel, int mostPoints)
    {
        (Fit, Panel) = (fit, panel);
        Curves = [.. panel.Curves.Select(curve => CurveThinning.Thin(curve, mostPoints))];
        var area = fit.PlotArea;
        Canvas = fit.Draw(panel, area);
        var lines = Canvas.Paths.Where(path => path.Pen is not null || path.Fill?.Opacity > 0.5)
            .Select(path => path is { Closed: true, Points: [var first, ..] } ? [.. path.Points, first] : path.Points)
            .Concat(Curves.SelectMany(Obstacles));
        var limits = fit.IsChart
            ? new Box(new(area.X.Low + 3, fit.Cell.High - 2), area.Y.Widened(0, 4))
            : new Box(fit.Cell.Widened(-2, -2), area.Y.Widened(44, 44));
        Labels = LabelPlacer.Place(Canvas.Labels, lines, limits);
        Bounds = fit.IsChart ? area with { X = fit.Cell } : Labels.Aggregate(area with { X = fit.X.Pixels.Widened(fit.X.Overhang.Before, fit.X.Overhang.After) }, (box, label) => box.Including(label.Box));
        Legend = LayOutLegend();
    }

    public PanelFit Fit { get; }

    public Panel Panel { get; }

    public IReadOnlyList<Curve> Curves { get; }

    public Canvas Canvas { get; }

    public IReadOnlyList<PlacedLabel> Labels { get; }

    public Box Bounds { get; }

    /// <summary>Each named curve, with its line of the legend and its place along that line.</summary>
    public IReadOnlyList<(Curve Curve, int Line, double Left)> Legend { get; }

    public double LegendHeight => Legend.Count == 0 ? 0 : LegendLine * (Legend[^1].Line + 1);

    private IEnumerable<Pixel[]> Obstacles(Curve curve)
    {
        var pixels = curve.Points.Select(point => Fit.Locate(point.X, point.Y));
        return curve.Style == CurveStyle.Points ? pixels.Select(at => new[] { at - new Pixel(3, 3), at + new Pixel(3, 3) }) : [[.. pixels]];
    }

    private List<(Curve, int, double)> LayOutLegend()
    {
        var named = Curves.Where(curve => curve.Name.Runs.Count > 0).DistinctBy(curve => curve.Name.ToString()).Take(MostLegendEntries).ToList();
        List<(Curve, int, double)> entries = [];
        var start = Fit.Cell.Low + PanelFit.AxisMargin;
        var (line, left) = (0, start);
        foreach (var curve in named.Count > 1 ? named : [])
        {
            var width = LegendSwatch + LabelText.Of(curve.Name).Width;
            (line, left) = left > start && left + width > Fit.Cell.High ? (line + 1, start) : (line, left);
            entries.Add((curve, line, left));
            left += width + 18;
        }

        return entries;
    }
}
