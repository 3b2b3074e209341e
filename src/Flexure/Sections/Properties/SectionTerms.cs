namespace Flexure;

/// <summary>A section's properties as symbols, for workings that start from them.</summary>
internal static class SectionTerms
{
    private const int MostPlates = 4;

    /// <summary>A stress that changes across a section, per unit of distance.</summary>
    public static readonly Measure StressGradient = new(new(1, -3), new("MPa/mm", 1e9), new("ksi/in", 1e3 * UsCustomary.Psi / UsCustomary.Inch));

    public static (Expr Ix, Expr Iy, Expr Ixy) SecondMoments(Section section) => (
        Expr.Symbol("I_x", section.Moments.Ix, Measure.SecondMoment),
        Expr.Symbol("I_y", section.Moments.Iy, Measure.SecondMoment),
        Expr.Symbol("I_{xy}", section.Moments.Ixy, Measure.SecondMoment));

    /// <summary>Writes I about the x axis: by formula for a simple shape or a few plates, otherwise quoted from the parallel-axis table.</summary>
    public static Expr SecondMoment(WorkingBuilder work, Section section)
    {
        if (ShapeFormulae.For(section) is { } shape)
        {
            work.Say($"The section is {shape.Describe()}.");
            return work.Let("I", shape.Ix, Measure.SecondMoment);
        }

        if (section.Parts.Count <= MostPlates && section.Parts.All(part => part.Sign > 0 && ShapeFormulae.For(part.Region) is { Name: "rectangle" }))
        {
            return OfPlates(work, section);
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

    private static Expr OfPlates(WorkingBuilder work, Section section)
    {
        static Expr Size(double size) => Expr.Given(size, Measure.Size);
        var plates = section.Parts.Select(part => part.Region)
            .Select(plate => (B: Size(plate.Width), D: Size(plate.Depth), Area: Expr.Given(plate.Moments.Area, Measure.Area), Y: plate.Moments.Centroid.Y - section.Region.Bottom)).ToList();
        var centroid = section.Region.Depth / 2;
        if (!section.IsSymmetricVertically)
        {
            work.Say("Take moments of the rectangles' areas about the bottom to find the centroid.");
            centroid = work.Let(@"\bar{y}", Expr.Sum(plates.Select(plate => plate.Area * Size(plate.Y))) / Expr.Sum(plates.Select(plate => plate.Area)), Measure.Size).Value;
        }

        work.Say("Each rectangle gives $bd^3/12 + Ah^2$, where $h$ is its distance from the centroid of the whole.");
        var terms = plates.Select(plate => Expr.Sum([plate.B * plate.D.Pow(3) / 12, plate.Area * Size(Math.Abs(Numbers.Snap(plate.Y - centroid, centroid))).Pow(2)]));
        var alike = terms.GroupBy(term => term.Substitution.ToString()).Select(group => group.Count() == 1 ? group.First() : Expr.Given(group.Count(), Measure.Number) * group.First());
        return work.Let("I", Expr.Sum(alike), Measure.SecondMoment);
    }
}
