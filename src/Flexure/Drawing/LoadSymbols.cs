namespace Flexure;

/// <summary>Arrows for forces, couples and distributed loads. Angles are in radians anticlockwise from the right.</summary>
internal static class LoadSymbols
{
    /// <summary>An arrow between two places, labelled at its head.</summary>
    public static Panel Arrow(this Panel panel, Spot from, Spot to, Pen pen, Prose? label = null) => panel.Add([from, to], canvas =>
    {
        var (tail, tip) = (canvas.At(from), canvas.At(to));
        canvas.Arrow(pen, tail, tip);
        canvas.Label(tip, label, (tip - tail).Angle, pen.Ink);
    });

    /// <summary>A force acting in <paramref name="direction"/>, its head on the point and its label at the tail.</summary>
    public static Panel Push(this Panel panel, Spot at, double direction, Prose? label, Ink ink = Ink.Load, double pixels = 50) => panel.Add([at], canvas =>
    {
        var tail = canvas.At(at.Towards(direction, -pixels));
        canvas.Arrow(ink, tail, canvas.At(at));
        canvas.Label(tail, label, direction + Math.PI, ink);
    });

    /// <summary>A force acting in <paramref name="direction"/>, its tail on the point and its label at the head.</summary>
    public static Panel Pull(this Panel panel, Spot at, double direction, Prose? label, Ink ink = Ink.Load, double pixels = 50) =>
        panel.Arrow(at, at.Towards(direction, pixels), ink, label);

    /// <summary>A curved arrow about a point, bulging towards <paramref name="side"/>, where its label goes.</summary>
    public static Panel Couple(this Panel panel, Spot at, bool clockwise, Prose? label, Ink ink = Ink.Load, double side = Toward.Up, double radius = 22) =>
        panel.Add([at], canvas =>
        {
            var halfSweep = (clockwise ? -1 : 1) * 0.62 * Math.PI;
            canvas.Arrow(ink, Canvas.Arc(canvas.At(at), radius, side - halfSweep, side + halfSweep));
            canvas.Label(canvas.At(at.Towards(side, radius)), label, side, ink);
        });

    /// <summary>
    /// A row of arrows acting in <paramref name="direction"/> on the line between two places. Their lengths, in pixels,
    /// vary linearly; a negative length turns the arrow round on the same side of the line.
    /// </summary>
    public static Panel DistributedLoad(
        this Panel panel, Spot from, Spot to, double startPixels, double endPixels, double direction = Toward.Down, Prose? label = null, Ink ink = Ink.Load) =>
        panel.Add([from, to], canvas =>
        {
            var (start, end, back) = (canvas.At(from), canvas.At(to), Pixel.Polar(direction + Math.PI));
            double Size(double t) => double.Lerp(startPixels, endPixels, t);
            Pixel Foot(double t) => start + (t * (end - start));
            Pixel Top(double t) => Foot(t) + (Math.Abs(Size(t)) * back);

            Pixel[] outline = startPixels * endPixels < 0 ? [Top(0), Top(startPixels / (startPixels - endPixels)), Top(1)] : [Top(0), Top(1)];
            var pen = new Pen(ink, 1.3);
            canvas.Shape(null, new(ink, 0.09), [start, .. outline, end]);
            canvas.Line(pen, outline);
            var gaps = Math.Max(1, (int)Math.Round((end - start).Length / 26));
            foreach (var t in Enumerable.Range(0, gaps + 1).Select(i => (double)i / gaps).Where(t => Math.Abs(Size(t)) >= 7))
            {
                canvas.Arrow(pen, Size(t) > 0 ? [Top(t), Foot(t)] : [Foot(t), Top(t)]);
            }

            canvas.Label(Top(0.5), label, back.Angle, ink);
        });
}
