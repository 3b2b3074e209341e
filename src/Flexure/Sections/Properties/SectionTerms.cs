namespace Flexure;

/// <summary>A section's properties as symbols, for workings that start from them.</summary>
internal static class SectionTerms
{
    /// <summary>A stress that changes across a section, per unit of distance.</summary>
    public static readonly Measure StressGradient = new(new(1, -3), new("MPa/mm", 1e9), new("ksi/in", 1e3 * UsCustomary.Psi / UsCustomary.Inch));

    public static (Expr Ix, Expr Iy, Expr Ixy) SecondMoments(Section section) => (
        Expr.Symbol("I_x", section.Moments.Ix, Measure.SecondMoment),
        Expr.Symbol("I_y", section.Moments.Iy, Measure.SecondMoment),
        Expr.Symbol("I_{xy}", section.Moments.Ixy, Measure.SecondMoment));

    /// <summary>Writes I about the x axis: by formula for a simple shape, otherwise quoted from the parallel-axis table.</summary>
    public static Expr SecondMoment(WorkingBuilder work, Section section)
    {
        if (section.Parts.Count == 1 && ShapeFormulae.For(section.Region) is { } shape)
        {
            work.Say($"The section is {shape.Describe()}.");
            return work.Let("I", shape.Ix, Measure.SecondMoment);
        }

        if (section.Kind == SectionKind.Tube)
        {
            var (D, d) = (Expr.Symbol("D", section.Region.Depth, Measure.Size), Expr.Symbol("d", section.Parts[^1].Region.Depth, Measure.Size));
            return work.Let("I", Expr.Pi * (D.Pow(4) - d.Pow(4)) / 64, Measure.SecondMoment);
        }

        var I = Expr.Symbol("I", section.Moments.Ix, Measure.SecondMoment);
        work.Say($"From the parallel-axis table of the {section.Name}, the centroid is {section.BottomFibre} above the bottom and $I = {I:v}$.");
        return I;
    }

    /// <summary>The pieces of the section's parts between two heights: each one's signed area and its first moments about <paramref name="origin"/>.</summary>
    public static IEnumerable<(string Name, double Area, double X, double Y)> Pieces(Section section, double low, double high, SectionPoint origin) =>
        from part in section.Parts
        let piece = part.Region.Integrals(low, high, origin)
        where piece.Area > 1e-10 * section.Moments.Area
        select (part.Name ?? "Material", part.Sign * piece.Area, part.Sign * piece.X, part.Sign * piece.Y);

    /// <summary>A point as "(x, y)", with round-off shown as zero.</summary>
    public static string Place(Section section, SectionPoint point) =>
        $"({Measure.Size.Format(Numbers.Snap(point.X, section.Region.Width, 1e-9))}, {Measure.Size.Format(Numbers.Snap(point.Y, section.Region.Depth, 1e-9))})";

    /// <summary>The point of the section that lies farthest in a direction, from the centroid. Of a whole side, its middle if there is material there.</summary>
    public static SectionPoint Extreme(Section section, SectionPoint direction)
    {
        var (region, centroid, nudge) = (section.Region, section.Moments.Centroid, 1e-7 * direction.Normal);
        var middle = 0.5 * (region.Farthest(direction + nudge) + region.Farthest(direction - nudge));
        var farthest = region.Farthest(direction);
        var point = ((middle - farthest).Length > 1e-5 * (region.Width + region.Depth) && region.Contains(middle) ? middle : farthest) - centroid;
        return (Numbers.Snap(point.X, region.Width, 1e-12), Numbers.Snap(point.Y, region.Depth, 1e-12));
    }
}
