using System.Text.Json;

namespace Flexure.Teaching;

/// <summary>
/// Writes a figure as layers of one size: shapes and lines, then the Plotly charts, then symbols and labels. Symbols
/// are SVG and not Plotly traces because a slider step then redraws only the curves.
/// </summary>
internal static class FigureHtml
{
    private const int MostHints = 3000;

    /// <summary>The HTML of each sketch. Those of one form are laid out together, so that their axes hold still.</summary>
    public static IEnumerable<(Sketch Sketch, string Html)> Write(IEnumerable<Sketch> frames) => frames
        .GroupBy(SketchFit.KeyOf)
        .Select(alike => new FigureLayout([.. alike]))
        .SelectMany(layout => layout.Sketches.Select((sketch, i) => (sketch, Write(layout, i))));

    public static string Write(Sketch sketch) => Write(new FigureLayout([sketch]), 0);

    /// <summary>The element that the page's script scales, colours and draws a chart in.</summary>
    public static string Element(string description, double width, double height, string attributes, string layers, Prose? caption = null) =>
        $"<figure class=\"fx-figure\"><fx-figure role=\"img\" aria-label=\"{Html.Escape(description)}\" style=\"--fx-width:{Svg.Number(width)};--fx-height:{Svg.Number(height)}\"{attributes}>{layers}</fx-figure>"
        + (caption is null ? "" : $"<figcaption>{Html.Of(caption)}</figcaption>") + "</figure>";

    private static string Write(FigureLayout layout, int frame)
    {
        var (sketch, drawings) = (layout.Sketches[frame], layout.Drawings[frame]);
        var (under, over, titles) = (new Svg(), new Svg(), new Svg());
        foreach (var panel in drawings.Select(drawing => new PanelSvg(layout, drawing)))
        {
            panel.WritePaths(under, PathLayer.Shapes);
            panel.WritePaths(under, PathLayer.Lines);
            panel.WritePaths(over, PathLayer.Symbols);
            panel.WriteLabels(over);
            panel.WriteTitles(titles);
        }

        var (attributes, plot) = (Hints(layout, drawings), "");
        if (drawings.Where(drawing => drawing.Fit.IsChart).ToList() is { Count: > 0 } charts)
        {
            var chart = new PlotlyChart(layout, charts);
            var zooms = chart.IsLinked && charts.Count == drawings.Length && layout.Sketches.Count == 1;
            attributes += Html.Data("chart", chart.ToJson()) + (chart.IsLinked ? " data-linked" : "") + (zooms ? " data-zooms" : "");
            plot = "<div class=\"fx-plot\"></div>";
        }

        var open = $"<svg aria-hidden=\"true\" viewBox=\"0 0 {Svg.Number(layout.Across.Length)} {Svg.Number(layout.Height)}\">";
        var layers = $"{open}<g class=\"fx-marks\">{under}</g></svg>{plot}{open}<g class=\"fx-marks\">{over}</g>{titles}</svg>";
        return Element(sketch.Description, layout.Across.Length, layout.Height, attributes, layers, sketch.Caption);
    }

    private static string Hints(FigureLayout layout, PanelDrawing[] drawings)
    {
        var hints = drawings.SelectMany(drawing => drawing.Canvas.Hints.Select(hint => (At: layout.OnPage(drawing.Fit, hint.At), hint.Text)))
            .Where(hint => double.IsFinite(hint.At.X + hint.At.Y)).ToList();
        var kept = hints.Where((_, i) => i % ((hints.Count / MostHints) + 1) == 0)
            .Select(hint => new object[] { Math.Round(hint.At.X), Math.Round(hint.At.Y), Html.OfLabel(hint.Text) });
        return hints.Count == 0 ? "" : Html.Data("hints", JsonSerializer.Serialize(kept, Html.Json));
    }
}
