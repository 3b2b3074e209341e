namespace Flexure;

/// <summary>Collects a panel's marks as paths and labels in pixels, once its scale is known.</summary>
/// <param name="locate">Gives the pixel of a model point.</param>
/// <param name="lowerLeft">A corner of the area that rules cross.</param>
/// <param name="upperRight">The opposite corner.</param>
internal sealed class Canvas(Func<double, double, Pixel> locate, Pixel lowerLeft, Pixel upperRight)
{
    public List<CanvasPath> Paths { get; } = [];

    public List<CanvasLabel> Labels { get; } = [];

    public List<(Pixel At, Prose Text)> Hints { get; } = [];

    public Pixel At(Spot spot) => locate(spot.X, spot.Y) + new Pixel(spot.Right, spot.Up);

    public Pixel[] Across(double y) => [lowerLeft with { Y = locate(1, y).Y }, upperRight with { Y = locate(1, y).Y }];

    public Pixel[] Upright(double x) => [lowerLeft with { X = locate(x, 1).X }, upperRight with { X = locate(x, 1).X }];

    public void Line(Pen pen, params IEnumerable<Pixel> points) => Paths.Add(new([.. points], pen, null, false, PathLayer.Lines));

    public void Shape(Pen? outline, Fill? fill, params IEnumerable<Pixel> corners) => Paths.Add(new([.. corners], outline, fill, true, PathLayer.Shapes));

    /// <summary>A small circle that covers the lines beneath it.</summary>
    public void Disc(Pixel centre, double radius, Pen? outline, Fill fill) =>
        Paths.Add(new([.. Arc(centre, radius, 0, Math.Tau).SkipLast(1)], outline, fill, true, PathLayer.Symbols));

    /// <summary>A line through the points with a head at the last.</summary>
    public void Arrow(Pen pen, params IReadOnlyList<Pixel> points)
    {
        var tip = points[^1];
        var length = points.Zip(points.Skip(1), (a, b) => (b - a).Length).Sum();
        if (length < 1)
        {
            return;
        }

        var head = Math.Min(5 + (2.6 * pen.Width), 0.8 * length);
        var shaft = points.Reverse().SkipWhile(point => (tip - point).Length < head).Reverse().DefaultIfEmpty(points[0]).ToList();
        var along = Pixel.Polar((tip - shaft[^1]).Angle, head);
        Line(pen, [.. shaft, tip - (0.9 * along)]);
        Paths.Add(new([tip, tip - along + (0.38 * along.Normal), tip - along - (0.38 * along.Normal)], null, new(pen.Ink, 1), true, PathLayer.Symbols));
    }

    public void Label(Pixel at, Prose? text, double? side, Ink ink = Ink.Plain, bool optional = false)
    {
        if (text is { Runs.Count: > 0 })
        {
            Labels.Add(new(at, text, side, ink, optional));
        }
    }

    /// <summary>Points along an arc, close enough to look smooth.</summary>
    public static Pixel[] Arc(Pixel centre, double radius, double from, double to)
    {
        var pieces = (int)Math.Clamp(Math.Ceiling(Math.Abs(to - from) * Math.Sqrt(Math.Abs(radius)) * 1.1), 2, 200);
        return [.. Enumerable.Range(0, pieces + 1).Select(i => centre + Pixel.Polar(from + ((to - from) * i / pieces), radius))];
    }
}

internal enum PathLayer
{
    Shapes,
    Lines,
    Symbols,
}

internal sealed record CanvasPath(Pixel[] Points, Pen? Pen, Fill? Fill, bool Closed, PathLayer Layer);

internal sealed record CanvasLabel(Pixel At, Prose Text, double? Side, Ink Ink, bool Optional);
