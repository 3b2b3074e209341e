namespace Flexure.Teaching;

/// <summary>Chooses the scales of a sketch's panels. Given all the frames of a slider, it chooses one set for them all.</summary>
internal sealed class SketchFit
{
    public const double Width = 720;

    // Overhang changes the scale and the scale changes the overhang, but less each time.
    private const int Passes = 3;

    private readonly bool sharesY;

    public SketchFit(IReadOnlyList<Sketch> frames)
    {
        var first = frames[0];
        sharesY = first.SharesY;
        Rows = [.. first.Rows.Select((row, r) => Cells(row).Select((cell, c) => new PanelFit([.. frames.Select(frame => frame.Rows[r][c])], cell)).ToArray())];
        var oneUnit = Panels.Where(panel => panel.IsChart).DistinctBy(panel => panel.X.Axis!.Unit).Count() <= 1;
        OnSharedX = first.SharesX && oneUnit ? [.. Panels.Where(panel => panel.First.Kind != PanelKind.ToScale)] : [];
        AxisFit.Share([.. OnSharedX.Select(panel => panel.X)]);
        foreach (var row in sharesY ? Rows : [])
        {
            AxisFit.Share([.. row.Select(panel => panel.Y)]);
        }

        foreach (var panel in Panels)
        {
            panel.X.Settle(needsLength: panel.IsChart || (OnSharedX.Contains(panel) && OnSharedX.Any(other => other.IsChart)));
            panel.Y.Settle(needsLength: panel.IsChart);
        }

        Scale();
        for (var pass = 0; pass < Passes; pass++)
        {
            foreach (var panel in Panels)
            {
                panel.MeasureOverhang();
            }

            Scale();
        }
    }

    public IReadOnlyList<PanelFit[]> Rows { get; }

    public IEnumerable<PanelFit> Panels => Rows.SelectMany(row => row);

    public IReadOnlyList<PanelFit> OnSharedX { get; }

    /// <summary>Sketches with the same key can share a fit.</summary>
    public static string KeyOf(Sketch sketch) => $"{sketch.SharesX} {sketch.SharesY} " + string.Join('\n', sketch.Rows.Select(row => string.Join(
        '\t', row.Select(panel => (panel.Kind, panel.Share, panel.XAxis?.Unit.Symbol, panel.XAxis?.Logarithmic, panel.YAxis?.Unit.Symbol, panel.YAxis?.Logarithmic)))));

    /// <summary>Of charts on one x axis, only the lowest shows its numbers.</summary>
    public bool ShowsXAxis(PanelFit panel) => panel.IsChart && (!OnSharedX.Contains(panel) || panel == OnSharedX.Last(other => other.IsChart));

    private static IEnumerable<Interval> Cells(Panel[] row)
    {
        var (each, left) = (Width / row.Sum(panel => panel.Share), 0.0);
        foreach (var panel in row)
        {
            yield return new(left, left += each * panel.Share);
        }
    }

    private static double OrOne(double scale) => double.IsFinite(scale) ? scale : 1;

    private Interval RoomOf(PanelFit panel) =>
        OnSharedX.Contains(panel) ? new(OnSharedX.Max(other => other.Room.Low), OnSharedX.Min(other => other.Room.High)) : panel.Room;

    private double GreatestYScale(PanelFit panel) => panel.First switch
    {
        { Kind: PanelKind.Strip } => 1,
        { EqualScales: true } => Math.Min(panel.X.ScaleFor(RoomOf(panel).Length), panel.Y.ScaleFor(panel.Headroom)),
        _ => panel.Y.ScaleFor(panel.Headroom),
    };

    private void Scale()
    {
        foreach (var row in Rows)
        {
            foreach (var panel in sharesY ? row : [])
            {
                panel.Y.Overhang = (
                    panel.Y.StartIsFixed ? 0 : row.Max(other => other.Y.Overhang.Before),
                    panel.Y.EndIsFixed ? 0 : row.Max(other => other.Y.Overhang.After));
            }

            foreach (var panel in row)
            {
                var up = OrOne(sharesY ? row.Min(GreatestYScale) : GreatestYScale(panel));
                var room = RoomOf(panel);
                var across = panel.First.EqualScales ? up : OrOne(panel.X.ScaleFor(room.Length));
                panel.X.Place(room.Middle - (panel.X.Range.Length * across / 2), across);
                panel.Y.Place(0, up);
            }
        }
    }
}
