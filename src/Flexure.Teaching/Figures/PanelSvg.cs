namespace Flexure.Teaching;

/// <summary>Writes what Plotly does not draw of a panel: its symbols, labels, title, axis titles and legend.</summary>
internal sealed class PanelSvg(FigureLayout layout, PanelDrawing drawing)
{
    private readonly PanelFit fit = drawing.Fit;

    public void WritePaths(Svg svg, PathLayer layer)
    {
        var paths = drawing.Canvas.Paths.Where(path => path.Layer == layer).ToList();
        if (fit.IsClipped && paths.Count > 0)
        {
            // An inner svg element clips without an id, which could clash between outputs.
            var area = fit.PlotArea.Widened(layer == PathLayer.Symbols ? 6 : 1);
            var corner = OnPage(new(area.X.Low, area.Y.High));
            var (x, y, width, height) = (Svg.Number(corner.X), Svg.Number(corner.Y), Svg.Number(area.X.Length), Svg.Number(area.Y.Length));
            svg.Raw($"<svg x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\">");
        }

        for (var (start, end) = (0, 1); start < paths.Count; start = end++)
        {
            // Unfilled lines of one pen merge into one element. Filled shapes do not, as they cover each other in turn.
            var first = paths[start];
            while (end < paths.Count && first.Fill is null && (paths[end].Pen, paths[end].Fill, paths[end].Closed) == (first.Pen, null, first.Closed))
            {
                end++;
            }

            svg.Path(paths[start..end].Select(path => path.Points.Select(OnPage)), first.Closed, first.Pen, first.Fill);
        }

        svg.Raw(fit.IsClipped && paths.Count > 0 ? "</svg>" : "");
    }

    public void WriteLabels(Svg svg)
    {
        foreach (var (label, box, needsLeader) in drawing.Labels)
        {
            if (needsLeader)
            {
                var nearest = new Pixel(Math.Clamp(label.At.X, box.X.Low, box.X.High), Math.Clamp(label.At.Y, box.Y.Low, box.Y.High));
                svg.Path([[OnPage(label.At), OnPage(nearest)]], closed: false, new(label.Ink, 0.8, Dash.Dotted), null);
            }

            svg.Text(OnPage(box.Centre), label.Text, label.Ink);
        }
    }

    public void WriteTitles(Svg svg)
    {
        if (drawing.Panel.Title is { } title)
        {
            var span = FigureLayout.TitleSpan(drawing);
            svg.Text(OnPage(new(span.Middle, 0)) with { Y = layout.TopOfRow(fit) + 10 }, title, room: span.Length + 0.1, bold: true);
        }

        if (fit.IsChart)
        {
            WriteAxisTitles(svg);
            WriteLegend(svg);
        }
    }

    private Pixel OnPage(Pixel at) => layout.OnPage(fit, at);

    private void WriteAxisTitles(Svg svg)
    {
        var (area, axis) = (fit.PlotArea, drawing.Panel.YAxis!);
        var (left, room) = (area.X.Low - PanelFit.AxisMargin + 10, area.Y.Length + 10);
        var twoLines = LabelText.Of(axis.FullTitle).Width > 1.15 * room && axis.Unit.Symbol.Length > 0;
        svg.Text(OnPage(new(left, area.Y.Middle)), twoLines ? axis.Title : axis.FullTitle, room: room, upright: true);
        if (twoLines)
        {
            svg.Text(OnPage(new(left + LabelText.Height, area.Y.Middle)), Prose.Of($"({axis.Unit.Symbol})"), room: room, upright: true);
        }

        if (layout.Fit.ShowsXAxis(fit))
        {
            svg.Text(OnPage(new(area.X.Middle, area.Y.Low - FigureLayout.XAxisHeight + 10)), drawing.Panel.XAxis!.FullTitle, room: area.X.Length + 30);
        }
    }

    private void WriteLegend(Svg svg)
    {
        foreach (var (curve, line, left) in drawing.Legend)
        {
            var start = OnPage(new(left, fit.PlotArea.Y.High + drawing.LegendHeight - (PanelDrawing.LegendLine * line) - 8));
            if (curve.Style != CurveStyle.Points)
            {
                svg.Path([[start, start + new Pixel(28, 0)]], closed: false, curve.Pen, null);
            }

            if (curve.Style is CurveStyle.Points or CurveStyle.LineAndPoints)
            {
                svg.Path([Canvas.Arc(start + new Pixel(14, 0), 3.5, 0, Math.Tau)], closed: true, null, new(curve.Pen.Ink, 1));
            }

            svg.Text(start + new Pixel(PanelDrawing.LegendSwatch + (LabelText.Of(curve.Name).Width / 2), 0), curve.Name);
        }
    }
}
