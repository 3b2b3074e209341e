namespace Flexure;

/// <summary>Dimension lines and angle marks.</summary>
internal static class DimensionSymbols
{
    /// <summary>
    /// A dimension line <paramref name="offset"/> pixels to the left of the way from one place to the other
    /// (so above a left-to-right line; negative for below). Its text gives way if there is no room.
    /// </summary>
    public static Panel DimensionLine(this Panel panel, Spot from, Spot to, double offset, Prose label, bool extensionLines = true) => panel.Add([from, to], canvas =>
    {
        var (start, end) = (canvas.At(from), canvas.At(to));
        var along = Pixel.Polar((end - start).Angle);
        var outward = (offset < 0 ? -1 : 1) * along.Normal;
        var shift = offset * along.Normal;
        canvas.Line(Pen.Thin, start + shift, end + shift);
        foreach (var point in new[] { start, end })
        {
            var reach = extensionLines ? Math.Max(5, Math.Abs(offset) - 5) : 5;
            canvas.Line(Pen.Thin, point + shift - (reach * outward), point + shift + (5 * outward));
            canvas.Line(Pen.Outline with { Ink = Ink.Grey }, point + shift - (3.5 * (along + along.Normal)), point + shift + (3.5 * (along + along.Normal)));
        }

        canvas.Label((0.5 * (start + end)) + shift, label, outward.Angle, Ink.Grey, optional: true);
    });

    /// <summary>An arrowed arc about a point between two directions, its radius in pixels.</summary>
    public static Panel AngleArc(this Panel panel, Spot centre, double from, double to, Prose? label, Ink ink = Ink.Plain, double radius = 34) =>
        panel.Add([centre], canvas =>
        {
            canvas.Arrow(new(ink, 1.3), Canvas.Arc(canvas.At(centre), radius, from, to));
            canvas.Label(canvas.At(centre.Towards((from + to) / 2, radius)), label, (from + to) / 2, ink);
        });
}
