namespace Flexure.Teaching;

/// <summary>Stacks a sketch's rows down the page, leaving room for titles, legends and axes, alike in every frame.</summary>
internal sealed class FigureLayout
{
    public const double TitleHeight = 26;
    public const double XAxisHeight = 46;

    private const double RowGap = 16;
    private const double Edge = 6;

    private readonly Dictionary<PanelFit, (double RowTop, double Zero)> places = [];

    public FigureLayout(IReadOnlyList<Sketch> frames)
    {
        Sketches = frames;
        Fit = new(frames);
        var mostPoints = frames.Count > 1 ? 1600 : 8000;
        Drawings = [.. frames.Select((_, i) => Fit.Panels.Select(panel => new PanelDrawing(panel, panel.Frames[i], mostPoints)).ToArray())];
        var byPanel = Drawings.SelectMany(frame => frame).ToLookup(drawing => drawing.Fit);
        Interval Extent(PanelFit panel) => Interval.Around(byPanel[panel].Select(drawing => drawing.Bounds.Y))
            .Widened(Fit.ShowsXAxis(panel) ? XAxisHeight : 0, byPanel[panel].Max(drawing => drawing.LegendHeight));

        var top = Edge;
        foreach (var row in Fit.Rows)
        {
            var rowTop = top;
            top += row.Any(panel => panel.Frames.Any(frame => frame.Title is not null)) ? TitleHeight : 0;
            var together = Interval.Around(row.Select(Extent));
            var height = frames[0].SharesY ? together.Length : row.Max(panel => Extent(panel).Length);
            foreach (var panel in row)
            {
                places[panel] = (rowTop, top + (height / 2) + (frames[0].SharesY ? together : Extent(panel)).Middle);
            }

            top += height + RowGap;
        }

        Height = Math.Ceiling(top - RowGap + Edge);

        // Unused width is cropped, so that a narrow drawing stays large on a phone.
        var used = Interval.Around(Drawings.SelectMany(frame => frame).Select(drawing => drawing.Panel.Title is null ? drawing.Bounds.X : drawing.Bounds.X.Including(TitleSpan(drawing))));
        Across = new(Math.Floor(Math.Max(0, used.Low - Edge)), Math.Ceiling(Math.Min(SketchFit.Width, used.High + Edge)));
    }

    public IReadOnlyList<Sketch> Sketches { get; }

    public SketchFit Fit { get; }

    /// <summary>The panels of each frame.</summary>
    public IReadOnlyList<PanelDrawing[]> Drawings { get; }

    /// <summary>The part of the full width that is shown.</summary>
    public Interval Across { get; }

    public double Height { get; }

    /// <summary>The stretch that a panel's title takes, over the middle of what is drawn.</summary>
    public static Interval TitleSpan(PanelDrawing drawing)
    {
        var cell = drawing.Fit.Cell;
        var half = Math.Min(1.07 * LabelText.Of(drawing.Panel.Title!).Width, cell.Length - 8) / 2;
        var middle = Math.Clamp(drawing.Fit.X.Pixels.Middle, cell.Low + half, cell.High - half);
        return new(middle - half, middle + half);
    }

    public double TopOfRow(PanelFit panel) => places[panel].RowTop;

    /// <summary>A panel's pixel in the figure's own coordinates, which run down from its top left corner.</summary>
    public Pixel OnPage(PanelFit panel, Pixel at) => new(at.X - Across.Low, places[panel].Zero - at.Y);
}
