namespace Flexure;

/// <summary>Draws a cross-section layer by layer, always with its centroid at the origin.</summary>
internal static class SectionSketch
{
    private const int MostInChain = 6;

    /// <summary>The section with its dimensions, centroid and axes.</summary>
    public static Panel Of(Section section, Prose? title = null, double height = 260) =>
        Panel.ToScale(title, height).CrossSection(section).SectionDimensions(section).SectionAxes(section).CentroidDimensions(section);

    /// <summary>The overall sizes below and to the left, and the sizes of the parts above and to the right.</summary>
    public static Panel SectionDimensions(this Panel panel, Section section)
    {
        var (region, centroid) = (section.Region, section.Moments.Centroid);
        Spot At(double x, double y) => new SectionPoint(x, y) - centroid;
        panel.DimensionLine(At(region.Left, region.Bottom), At(region.Right, region.Bottom), -30, Size(region.Width))
            .DimensionLine(At(region.Left, region.Bottom), At(region.Left, region.Top), 30, Size(region.Depth));
        var plates = section.Parts.Select(part => part.Region).Where(part => part.Loops.Count == 1).ToList();
        foreach (var (from, to) in Chain(plates.SelectMany(part => new[] { part.Left, part.Right }), region.Width))
        {
            panel.DimensionLine(At(from, region.Top), At(to, region.Top), 38, Prose.Of(Measure.Size.Bare(to - from)), extensionLines: false);
        }

        foreach (var (from, to) in Chain(plates.SelectMany(part => new[] { part.Bottom, part.Top }), region.Depth))
        {
            panel.DimensionLine(At(region.Right, from), At(region.Right, to), -38, Prose.Of(Measure.Size.Bare(to - from)), extensionLines: false);
        }

        return panel;
    }

    /// <summary>The centroid and the x and y axes through it, and the principal axes where they differ.</summary>
    public static Panel SectionAxes(this Panel panel, Section section)
    {
        Axis(panel, section, 0, "$x$", Pen.CentreLine);
        Axis(panel, section, Toward.Up, "$y$", Pen.CentreLine);
        if (section.Moments.Ixy != 0)
        {
            Axis(panel, section, section.Moments.MajorAngle, "1", new(Ink.Blue, 1.6, Dash.Dashed));
            Axis(panel, section, section.Moments.MajorAngle + Toward.Up, "2", new(Ink.Blue, 1.6, Dash.Dashed));
        }

        return panel.Dot((0, 0));
    }

    /// <summary>The height of the centroid and its distance from the left edge, unless it is central.</summary>
    public static Panel CentroidDimensions(this Panel panel, Section section)
    {
        var (left, bottom) = (-section.Reach((-1, 0)), -section.Reach((0, -1)));
        if (Numbers.Snap((2 * bottom) + section.Region.Depth, bottom, 1e-9) != 0)
        {
            panel.DimensionLine((left, bottom), (left, 0), 110, Size(-bottom), extensionLines: false);
        }

        if (Numbers.Snap((2 * left) + section.Region.Width, left, 1e-9) != 0)
        {
            panel.DimensionLine((left, bottom), (0, bottom), -62, Size(-left), extensionLines: false);
        }

        return panel;
    }

    /// <summary>The line on which <c>gradient · r</c> equals <paramref name="level"/>, as far as it crosses the section's enclosing rectangle.</summary>
    public static Panel NeutralAxis(this Panel panel, Section section, SectionPoint gradient, double level, Prose? label)
    {
        var (foot, along) = (level / gradient.Length * gradient.Unit, gradient.Unit.Normal);
        along = along.X < 0 || (along.X == 0 && along.Y < 0) ? -along : along;
        var (from, to) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (var side in new SectionPoint[] { (1, 0), (-1, 0), (0, 1), (0, -1) })
        {
            var (room, rate) = (section.Reach(side) - foot.Dot(side), along.Dot(side));
            (from, to) = (rate < 0 ? Math.Max(from, room / rate) : from, rate > 0 ? Math.Min(to, room / rate) : to);
        }

        Spot start = foot + (from * along), end = foot + (to * along);
        panel.Line(new(Ink.Plain, 1.4, Dash.DashDot), start.Towards(along.Angle, -10), end.Towards(along.Angle, 10));
        return label is null ? panel : panel.Label(end.Towards(along.Angle, 10), label, along.Angle);
    }

    /// <summary>Tints the material in which <c>gradient · r</c> exceeds <paramref name="level"/>.</summary>
    public static Panel Beyond(this Panel panel, Section section, SectionPoint gradient, double level, Fill fill)
    {
        var (region, normal) = (section.Region, gradient.Unit);
        var size = 2 * (region.Width + region.Depth);
        var foot = section.Moments.Centroid + (Math.Clamp(level / gradient.Length, -size / 2, size / 2) * normal);
        var (across, outward) = (size * normal.Normal, size * normal);
        var half = PlaneRegion.Polygon(foot + across, foot - across, foot - across + outward, foot + across + outward);
        return panel.Region(region.Overlap(half), -section.Moments.Centroid, null, fill);
    }

    private static Prose Size(double size) => Prose.Of(Measure.Size.Format(size));

    private static IEnumerable<(double From, double To)> Chain(IEnumerable<double> marks, double extent)
    {
        var distinct = RegionSweep.Distinct(marks, 1e-9 * extent);
        if (distinct.Length is <= 2 or > MostInChain)
        {
            return [];
        }

        // Thicknesses come first, and a long outstand is left to follow from the overall size.
        var gaps = distinct.Zip(distinct.Skip(1)).OrderBy(gap => gap.Second - gap.First).ToList();
        var (shortest, longest) = (gaps[0].Second - gaps[0].First, gaps[^1].Second - gaps[^1].First);
        bool Outstand((double From, double To) gap) => (gap.From == distinct[0] || gap.To == distinct[^1]) && gap.To - gap.From > Math.Max(0.999 * longest, 1.5 * shortest);
        return gaps.Where(gap => !Outstand(gap));
    }

    private static void Axis(Panel panel, Section section, double angle, Prose name, Pen pen)
    {
        var along = SectionPoint.Direction(angle);
        double Exit(SectionPoint way) => Math.Min(
            way.X == 0 ? double.MaxValue : section.Reach((Math.Sign(way.X), 0)) / Math.Abs(way.X),
            way.Y == 0 ? double.MaxValue : section.Reach((0, Math.Sign(way.Y))) / Math.Abs(way.Y));
        Spot start = -Exit(-along) * along, end = Exit(along) * along;
        panel.Line(pen, start.Towards(angle, -12), end.Towards(angle, 12)).Label(end.Towards(angle, 12), name, angle, pen.Ink);
    }
}
