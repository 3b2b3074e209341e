namespace Flexure.Teaching;

/// <summary>A vessel drawn with unit radius.</summary>
internal static class VesselSketch
{
    private static readonly Fill Fluid = new(Ink.Sky, 0.15);

    public static Panel Section(VesselShell shell)
    {
        var half = shell.IsSphere ? 0 : Math.Clamp((shell.Length ?? (1.8 * shell.Diameter)) / shell.Diameter, 0.9, 2);
        var (panel, wall, round) = (Panel.ToScale(null, 190), WallPen(shell.Thickness, shell), shell.Shape is VesselShape.Sphere or VesselShape.Capsule);
        panel.Share = 1.6;
        Spot[] End(int side) => round ? [.. Arc(-0.5, 0.5).Select(point => new Spot(side * (half + point.X), side * point.Y))] : [(side * half, -side), (side * half, side)];
        panel.Polygon(null, Fluid, [.. End(1), .. End(-1)]);
        foreach (var side in new[] { 1, -1 })
        {
            _ = shell.IsSphere ? panel : panel.Line(wall, (-half, side), (half, side));
            _ = shell.Shape == VesselShape.Open ? panel : panel.Line(shell.Shape == VesselShape.Capsule ? WallPen(shell.EndThickness, shell) : wall, End(side));
            double[] angles = shell.IsSphere ? [-0.5, -0.25, 0, 0.25] : round ? [-0.25, 0, 0.25] : shell.Shape == VesselShape.Open ? [] : [0];
            foreach (var angle in angles)
            {
                var (sin, cos) = double.SinCosPi(angle);
                Press(panel, shell, round ? (side * (half + cos), side * sin) : (side * half, 0), Math.PI * (side > 0 ? angle : angle + 1));
            }

            foreach (var share in shell.IsSphere ? [] : new[] { -0.8, -0.4, 0, 0.4, 0.8 })
            {
                Press(panel, shell, (share * half, side), side * Toward.Up);
            }
        }

        var thickness = $"{Measure.Size.Format(shell.Thickness)}{(shell.Shape == VesselShape.Capsule ? $", ends {Measure.Size.Format(shell.EndThickness)}" : "")}";
        var left = -half - (round ? 1 : 0);
        panel.Label((0, 0), $"$p$ = {VesselShell.Gauge.Format(shell.Pressure)}", null, Ink.Load).Label(new(0, 1, Up: 4), $"$t$ = {thickness}")
            .DimensionLine((left, -1), (left, 1), 16, Measure.Size.Format(shell.Diameter), extensionLines: false);
        return shell.Length is { } length ? panel.DimensionLine((-half, -1), (half, -1), -20, Measure.Span.Format(length)) : panel;
    }

    public static Panel HalfRing(VesselShell shell, Prose title)
    {
        var panel = Panel.ToScale(title, 190).Polygon(null, Fluid, Arc(0, 1)).Line(WallPen(shell.Thickness, shell), Arc(0, 1));
        Array.ForEach([-0.7, -0.35, 0, 0.35, 0.7], x => Press(panel, shell, (x, 0), Toward.Up));
        Prose name = shell.IsSphere ? @"$\sigma$" : @"$\sigma_h$";
        Array.ForEach([-1, 1], x => Hold(panel, shell, (x, 0), Toward.Down, name));
        return panel.Label(new(0, 0, Up: -26), "$p$", Toward.Down, Ink.Load).DimensionLine((-1, 1), (1, 1), 14, "$d$", extensionLines: false);
    }

    public static Panel CutEnd(VesselShell shell)
    {
        Spot[] outline = shell.Shape == VesselShape.Capsule ? [(0, 1), .. Arc(0.5, 1.5).Select(point => point with { X = point.X - 0.8 }), (0, -1)] : [(0, 1), (-1.5, 1), (-1.5, -1), (0, -1)];
        var panel = Panel.ToScale("Cut across", 190).Polygon(null, Fluid, outline).Line(WallPen(shell.Thickness, shell), outline);
        Array.ForEach([-0.7, -0.35, 0, 0.35, 0.7], y => Press(panel, shell, (0, y), Toward.Left));
        Array.ForEach([-1, 1], y => Hold(panel, shell, (0, y), Toward.Right, @"$\sigma_l$"));
        return panel.Label(new(0, 0, 26), "$p$", Toward.Right, Ink.Load);
    }

    private static Pen WallPen(double thickness, VesselShell shell) => new(Ink.Plain, Math.Clamp(2 + (120 * thickness / shell.Diameter), 2, 10));

    private static Spot[] Arc(double fromHalfTurns, double toHalfTurns) =>
        [.. Enumerable.Range(0, 41).Select(i => double.Lerp(fromHalfTurns, toHalfTurns, i / 40.0)).Select(t => new Spot(double.CosPi(t), double.SinPi(t)))];

    private static void Press(Panel panel, VesselShell shell, Spot at, double outward)
    {
        var (near, far) = (at.Towards(outward, -3), at.Towards(outward, -24));
        _ = shell.Pressure == 0 ? panel : panel.Arrow(shell.Pressure > 0 ? far : near, shell.Pressure > 0 ? near : far, new Pen(Ink.Load, 1.4));
    }

    private static void Hold(Panel panel, VesselShell shell, Spot at, double outward, Prose name) =>
        _ = shell.Pressure >= 0 ? panel.Pull(at, outward, name, Ink.Tension, 40) : panel.Push(at, outward + Math.PI, name, Ink.Compression, 40);
}
