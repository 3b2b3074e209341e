namespace Flexure;

/// <summary>A shaft from the side, with its torques.</summary>
internal static class ShaftSketch
{
    public const string Convention = "Torque and twist are positive by the right-hand rule about $x$: the near side moves down.";

    private const double GreatestRadius = 22;
    private const int MostLabelled = 12;

    public static Sketch Figure(Shaft shaft) => Sketch.Stacked($"A {shaft}.", Of(shaft)) with { Caption = Convention };

    public static Panel Of(Shaft shaft, double leftReaction = 0, double rightReaction = 0)
    {
        var (layout, panel) = (shaft.Layout, Panel.Strip());
        var pixels = GreatestRadius / shaft.Segments.Max(segment => segment.Outer);
        var moduli = shaft.Segments.SelectMany(segment => segment.Layers).Select(layer => layer.G).Distinct().ToList();
        Ink[] inks = [Ink.Grey, Ink.Orange, Ink.Sky, Ink.Green];
        foreach (var segment in shaft.Segments)
        {
            foreach (var layer in segment.Layers.Reverse())
            {
                Band(panel, segment, Math.Max(1.5, layer.Outer * pixels), Pen.Outline, new Fill(inks[moduli.IndexOf(layer.G) % inks.Length], 0.3));
                if (layer.Bore > 0)
                {
                    Band(panel, segment, layer.Bore * pixels, Pen.Thin, Ink.Paper);
                }
            }

            var size = string.Join(" in ", segment.Layers) + (moduli.Count > 1 ? ", " + string.Join(" and ", segment.Layers.Select(layer => Measure.Modulus.Format(layer.G))) : "");
            panel.Label(new((segment.From + segment.To) / 2, 0, Up: -GreatestRadius - 56), Prose.Of(size), Toward.Down, Ink.Grey, optional: true);
        }

        var labelled = layout.Stations.Length <= MostLabelled;
        foreach (var (i, x) in layout.Stations.Index())
        {
            if (labelled)
            {
                panel.Label(new(x, 0, Up: -GreatestRadius - 14), $"${(Tex)ShaftLayout.Letter(i)}$", Toward.Down);
                _ = i == 0 ? panel : panel.DimensionLine(new(layout.Stations[i - 1], 0, Up: -GreatestRadius - 50), new(x, 0, Up: -GreatestRadius - 50), 0, Measure.Span.Format(x - layout.Stations[i - 1]), false);
            }

            Twisting(panel, new(x, 0), layout.Applied[i], labelled ? layout.TorqueMeasure : null, Ink.Load);
        }

        _ = shaft.FixedLeft ? panel.Fixed((0, 0), Toward.Left, 32) : panel;
        _ = shaft.FixedRight ? panel.Fixed((shaft.L, 0), Toward.Right, 32) : panel;
        Twisting(panel, new(0, 0, -24), leftReaction, layout.TorqueMeasure, Ink.Reaction);
        Twisting(panel, new(shaft.L, 0, 18), rightReaction, layout.TorqueMeasure, Ink.Reaction);
        return panel;
    }

    private static void Band(Panel panel, ShaftSegment segment, double radius, Pen outline, Fill fill) =>
        panel.Rectangle(outline, fill, new(segment.From, 0, Up: -radius), new(segment.To, 0, Up: radius));

    // The near half of a ring round the shaft.
    private static void Twisting(Panel panel, Spot at, double torque, Measure? measure, Ink ink)
    {
        if (torque == 0)
        {
            return;
        }

        const double Radius = GreatestRadius + 12;
        panel.Add([at], canvas =>
        {
            var centre = canvas.At(at);
            var ring = Enumerable.Range(0, 25).Select(i => double.Lerp(0.72, -0.42, i / 24.0)).Select(t => centre + new Pixel(10 * double.CosPi(t), Math.Sign(torque) * Radius * double.SinPi(t)));
            canvas.Arrow(ink, [.. ring]);
            canvas.Label(centre + new Pixel(0, Radius + 2), measure is null ? null : Prose.Of((torque > 0 ? "+" : "") + measure.Format(torque)), Toward.Up, ink);
        });
    }
}
