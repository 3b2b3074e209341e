namespace Flexure;

/// <summary>Supports and connections. <c>ground</c> is the direction from the point to what holds it.</summary>
internal static class SupportSymbols
{
    /// <summary>How far a pin or roller reaches from its point, hatching included, in pixels.</summary>
    public const double Depth = 30;

    private const double HalfWidth = 11;

    public static Panel Pin(this Panel panel, Spot at, double ground = Toward.Down) => panel.Add([at], canvas =>
    {
        var (apex, down) = (canvas.At(at), Pixel.Polar(ground));
        Triangle(canvas, apex, down, 22);
        Hatch(canvas, apex + (22 * down), down, 17);
    });

    public static Panel Roller(this Panel panel, Spot at, double ground = Toward.Down) => panel.Add([at], canvas =>
    {
        var (apex, down) = (canvas.At(at), Pixel.Polar(ground));
        Triangle(canvas, apex, down, 15);
        foreach (var across in new[] { -6.0, 6.0 })
        {
            canvas.Disc(apex + (18.8 * down) + (across * down.Normal), 3.3, Pen.Outline, Ink.Paper);
        }

        Hatch(canvas, apex + (22.6 * down), down, 17);
    });

    /// <summary>A wall through the point, hatched on the side of the ground.</summary>
    public static Panel Fixed(this Panel panel, Spot at, double ground, double halfLength = 24) =>
        panel.Add([at], canvas => Hatch(canvas, canvas.At(at), Pixel.Polar(ground), halfLength, 2.4));

    /// <summary>A hatched surface; the hatching lies to the right on the way from one end to the other.</summary>
    public static Panel Ground(this Panel panel, Spot from, Spot to) => panel.Add([from, to], canvas =>
    {
        var (start, end) = (canvas.At(from), canvas.At(to));
        Hatch(canvas, 0.5 * (start + end), Pixel.Polar((end - start).Angle + Toward.Down), (end - start).Length / 2);
    });

    public static Panel Hinge(this Panel panel, Spot at, double radius = 5.5) =>
        panel.Add([at], canvas => canvas.Disc(canvas.At(at), radius, new Pen(Ink.Plain, 1.8), Ink.Paper));

    /// <summary>A zigzag spring between two places.</summary>
    public static Panel Spring(this Panel panel, Spot from, Spot to, int coils = 4) => panel.Add([from, to], canvas =>
    {
        var (start, along) = (canvas.At(from), canvas.At(to) - canvas.At(from));
        var across = Pixel.Polar(along.Angle + Toward.Up, 7);
        var zigzag = Enumerable.Range(0, 2 * coils).Select(i => start + ((0.15 + (0.7 * (i + 0.5) / (2 * coils))) * along) + ((i % 2 == 0 ? 1 : -1) * across));
        canvas.Line(Pen.Outline, [start, start + (0.15 * along), .. zigzag, start + (0.85 * along), start + along]);
    });

    /// <summary>A spring from the point to the ground, as deep as a pin.</summary>
    public static Panel SpringSupport(this Panel panel, Spot at, double ground = Toward.Down) =>
        panel.Spring(at, at.Towards(ground, 26), 3).Add([], canvas => Hatch(canvas, canvas.At(at.Towards(ground, 26)), Pixel.Polar(ground), 13));

    /// <summary>A spiral about the point, anchored on the side of the ground.</summary>
    public static Panel RotationalSpring(this Panel panel, Spot at, double ground = Toward.Up) => panel.Add([at], canvas =>
    {
        var centre = canvas.At(at);
        var anchor = centre + Pixel.Polar(ground, 22);
        canvas.Line(Pen.Outline, [.. Enumerable.Range(0, 41).Select(i => centre + Pixel.Polar(ground + (Math.Tau * i / 20), 3 + (12.0 * i / 40))), anchor]);
        Hatch(canvas, anchor, Pixel.Polar(ground), 9);
    });

    /// <summary>A dashpot: its cylinder, <paramref name="pixels"/> long, is fixed to the first place and its piston to the second.</summary>
    public static Panel Dashpot(this Panel panel, Spot from, Spot to, double pixels = 30) => panel.Add([from, to], canvas =>
    {
        var (start, end) = (canvas.At(from), canvas.At(to));
        var along = Pixel.Polar((end - start).Angle);
        var across = 8 * along.Normal;
        var bottom = start + (0.5 * Math.Max(4, (end - start).Length - pixels) * along);
        var (mouth, piston) = (bottom + (pixels * along), bottom + (0.5 * pixels * along));
        canvas.Line(Pen.Outline, start, bottom);
        canvas.Line(Pen.Outline, mouth + across, bottom + across, bottom - across, mouth - across);
        canvas.Line(Pen.Outline, piston + (0.7 * across), piston - (0.7 * across));
        canvas.Line(Pen.Outline, piston, end);
    });

    private static void Triangle(Canvas canvas, Pixel apex, Pixel down, double height) =>
        canvas.Shape(Pen.Outline, Ink.Grey, apex, apex + (height * down) + (HalfWidth * down.Normal), apex + (height * down) - (HalfWidth * down.Normal));

    private static void Hatch(Canvas canvas, Pixel centre, Pixel down, double halfLength, double width = 1.6)
    {
        var along = down.Normal;
        canvas.Line(Pen.Outline with { Width = width }, centre - (halfLength * along), centre + (halfLength * along));
        var strokes = (int)Math.Clamp(Math.Round(halfLength / 3.5), 2, 200);
        for (var i = 1; i <= strokes; i++)
        {
            var top = centre + (halfLength * ((2.0 * i / strokes) - 1) * along);
            canvas.Line(Pen.Thin, top, top + (7 * down) - (6 * along));
        }
    }
}
