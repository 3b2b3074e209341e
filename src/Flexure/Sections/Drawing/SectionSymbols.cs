namespace Flexure;

/// <summary>Draws cross-sections.</summary>
internal static class SectionSymbols
{
    /// <summary>A section to scale, tinted and outlined, with its centroid at the origin.</summary>
    public static Panel CrossSection(this Panel panel, Section section) =>
        panel.Region(section.Region, -section.Moments.Centroid, Pen.Outline, Ink.Grey);

    /// <summary>A region moved by <paramref name="shift"/>. Whatever lies behind its holes shows through.</summary>
    public static Panel Region(this Panel panel, PlaneRegion region, SectionPoint shift, Pen? outline, Fill? fill)
    {
        List<Spot[]> loops = [.. region.Loops.Select(loop => loop.Append(loop[0]).Select(point => (Spot)(point + shift)).ToArray())];
        if (fill is not null && loops.Count > 0)
        {
            // One polygon visits every loop and comes back along the same line, which encloses nothing.
            panel.Polygon(null, fill, loops.SelectMany(loop => loop.Append(loops[0][0])));
        }

        if (outline is { } pen)
        {
            loops.ForEach(loop => panel.Line(pen, loop));
        }

        return panel;
    }
}
