namespace Flexure;

/// <summary>The kern in plan, and an eccentric load beside the stress that it causes.</summary>
internal static class EccentricLoadSketch
{
    public static Sketch Of(Kern kern)
    {
        var panel = Panel.ToScale(height: 280).CrossSection(kern.Section).SectionDimensions(kern.Section).SectionAxes(kern.Section).Kern(kern);
        return Sketch.Beside($"The {kern.Section.Name} and its kern.", panel) with { Caption = "A compressive load inside the green kern causes no tension." };
    }

    public static Sketch Of(EccentricLoad load)
    {
        var (section, most, least) = (load.Section, load.Stress(load.MaxPoint), load.Stress(load.MinPoint));
        var plan = Panel.ToScale("Plan", 250).CrossSection(section);
        if (least < 0)
        {
            _ = most > 0
                ? plan.Beyond(section, -load.Gradient, load.Direct, new(Ink.Tension, 0.3)).NeutralAxis(section, -load.Gradient, load.Direct, "N.A.")
                : plan.Region(section.Region, -section.Moments.Centroid, null, new(Ink.Tension, 0.3));
        }

        plan.Kern(section.Kern).Dot((0, 0), Ink.Plain, 2.5).Line(Pen.Thin, (0, 0), load.Offset).Dot(load.Offset, Ink.Load, 6)
            .Label(new(load.Offset.X, load.Offset.Y, Up: 4), Prose.Of(Measure.Force.Format(load.P)), Toward.Up, Ink.Load);
        var figure = Sketch.Beside($"The {section.Name} with its kern and the load, beside the stress across it.", plan, Chart(load));
        return figure with { Caption = "Compression is positive. The kern is green, and any material in tension is blue. The dashed line is the direct stress $P/A$." };
    }

    private static Panel Kern(this Panel panel, Kern kern) => panel.Polygon(new Pen(Ink.Green, 1.8), new Fill(Ink.Green, 0.3), kern.Outline.Select(point => (Spot)point));

    private static Panel Chart(EccentricLoad load)
    {
        // The same way round for a load on either side, so that a slider does not flip the chart.
        var across = load.Steepest.X < 0 || (load.Steepest.X == 0 && load.Steepest.Y < 0) ? -load.Steepest : load.Steepest;
        Prose title = across.Y == 0 ? "$x$" : across.X == 0 ? "$y$" : "Square to the neutral axis";
        var (from, to) = (-load.Section.Reach(-across), load.Section.Reach(across));
        var (first, last) = (load.Stress(from * across), load.Stress(to * across));
        var chart = Panel.Chart(new(title, Measure.Size), new("Stress", Measure.Stress), 230);
        var zero = first * last < 0 ? from + ((to - from) * first / (first - last)) : to;
        chart.Polygon(null, first + (zero == to ? last : 0) < 0 ? Ink.Tension : Ink.Compression, (from, 0), (from, first), (zero, zero == to ? last : 0), (zero, 0));
        if (zero < to)
        {
            chart.Polygon(null, last < 0 ? Ink.Tension : Ink.Compression, (zero, 0), (to, last), (to, 0));
        }

        foreach (var (x, stress) in new[] { (from, first), (to, last) })
        {
            var text = Measure.Stress.Bare(stress) + (stress < 0 ? " tension" : "");
            chart.Label((x, stress), Prose.Of(text), stress < 0 ? Toward.Down : Toward.Up, stress < 0 ? Ink.Tension : Ink.Compression);
        }

        return chart.Line(Pen.Guide, (from, load.Direct), (to, load.Direct)).Curve("Stress", [(from, first), (0, load.Direct), (to, last)], Ink.Plain);
    }
}
