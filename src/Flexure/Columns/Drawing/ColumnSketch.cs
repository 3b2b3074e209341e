namespace Flexure;

/// <summary>A column standing upright, drawn one unit tall.</summary>
internal static class ColumnSketch
{
    private const double Sway = 0.12;

    /// <summary>The straight column and a buckling mode. An effective length is marked between the first mode's points of contraflexure.</summary>
    public static Panel Mode(BucklingPlane plane, int mode, Prose? title, Prose load, Prose? length, Prose? effectiveLength = null)
    {
        var ends = plane.Ends;
        double[] heights = [.. Enumerable.Range(0, 121).Select(i => i / 120.0)];
        var peak = heights.Select(height => ends.Shape(mode, height)).MaxBy(sway => Math.Round(Math.Abs(sway), 9));
        Spot At(double height) => (Sway * ends.Shape(mode, height) / peak, height);

        var panel = Held(ends, title).Line(new Pen(Ink.Deflection, 4), heights.Select(At)).Push(At(1).Shift(0, 6), Toward.Down, load, pixels: 38);
        if (length is not null)
        {
            panel.DimensionLine((0, 0), (0, 1), 46, length, extensionLines: false);
        }

        if (effectiveLength is null)
        {
            return panel;
        }

        if (ends.Head == EndSupport.Free)
        {
            return panel.Label((Sway, 0.45), effectiveLength, Toward.Right, Ink.Grey);
        }

        var span = Math.Min(1, ends.EffectiveLengthFactor);
        var from = ends.Head == EndSupport.Fixed ? 0.25 : 1 - span;
        foreach (var height in new[] { from, from + span }.Where(height => height is > 1e-9 and < 1 - 1e-9))
        {
            panel.Hinge(At(height), 4);
        }

        return panel.DimensionLine((Sway, from), (Sway, from + span), -16, effectiveLength, extensionLines: false);
    }

    /// <summary>The first mode, with the symbols of its differential equation.</summary>
    public static Panel ForDerivation(BucklingPlane plane)
    {
        const double Cut = 0.55;
        var (ends, pen) = (plane.Ends, new Pen(Ink.Plain, 1.2));
        var sway = Sway * ends.Shape(1, Cut) / Enumerable.Range(0, 121).Max(i => ends.Shape(1, i / 120.0));
        var panel = Mode(plane, 1, null, "$P$", null)
            .DimensionLine((0, 0), (0, 1), 80, "$L$", extensionLines: false).DimensionLine((0, 0), (0, Cut), 36, "$x$", extensionLines: false)
            .Arrow((0, Cut), (sway, Cut), pen).Label(new(sway, Cut, 4), "$y$", Toward.Right);
        return (ends.Foot, ends.Head) switch
        {
            (EndSupport.Pinned, _) => panel,
            (_, EndSupport.Free) => panel.Arrow((0, 1), (Sway, 1), pen).Label((Sway / 3, 1), @"$\delta$"),
            (_, EndSupport.Fixed) => panel.Couple(new(0, 1, 20), clockwise: true, "$M_0$", Ink.Reaction, Toward.Right, 18),
            _ => panel.Pull(new(0, 1, 6), Toward.Right, "$H$", Ink.Reaction, 40),
        };
    }

    /// <summary>The line of the straight column and its supports.</summary>
    public static Panel Held(Ends ends, Prose? title)
    {
        var panel = Panel.ToScale(title, 300).Include((-Sway, 0), (Sway, 1)).Line(Pen.Guide, (0, 0), (0, 1));
        _ = ends.Foot == EndSupport.Pinned ? panel.Pin((0, 0)) : panel.Fixed((0, 0), Toward.Down);
        return ends.Head switch
        {
            EndSupport.Pinned => panel.Roller((0, 1), Toward.Left),

            // A block between guides: it cannot turn or sway, but follows the load down.
            EndSupport.Fixed => panel.Rectangle(Pen.Outline, new Fill(Ink.Grey, 0.5), new(0, 1, -12, -5), new(0, 1, 12, 6))
                .Fixed(new(0, 1, -15), Toward.Left, 14).Fixed(new(0, 1, 15), Toward.Right, 14),
            _ => panel,
        };
    }
}
