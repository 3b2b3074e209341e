namespace Flexure;

/// <summary>Stress blocks beside their section, and the curve of moment against curvature.</summary>
internal static class PlasticSketch
{
    private const string Convention = "Under a sagging moment, with tension positive and $y$ upward from the centroid.";

    public static Sketch Of(PlasticBending bending) => StressSketch.Row(
        bending.Section,
        $"The {bending.Section.Name} beside its stress blocks at first yield and when fully plastic.",
        Shape(bending.FullyPlastic),
        Block(bending.AtCurvature(1), "First yield"),
        Block(bending.FullyPlastic, "Fully plastic")) with
    {
        Caption = Convention,
    };

    public static Sketch Of(StressBlock block) =>
        StressSketch.Row(block.Bending.Section, $"The {block.Bending.Section.Name} beside its stress block.", Shape(block), Block(block, "Stress")) with
        {
            Caption = Convention + " Yielded material is coloured.",
        };

    public static Sketch MomentCurvature(StressBlock block)
    {
        var bending = block.Bending;
        var (my, mp, last) = (bending.YieldMoment.NewtonMeters, bending.PlasticMoment.NewtonMeters, bending.Curve[^1].X);
        var ratio = Math.Min(last, bending.Section.FarthestFibre((0, 1)) / block.Core);
        var chart = Panel.Chart(new("Curvature over its value at first yield", Measure.Number), new("Moment", Measure.Moment), 150)
            .Line(Pen.Guide, (0, mp), (last, mp)).Label((0.3, mp), "$M_p$", Toward.Up, Ink.Grey)
            .Line(Pen.Guide, (0, my), (last, my)).Label((last, my), "$M_y$", Toward.Down, Ink.Grey)
            .Curve("Moment", bending.Curve, Ink.Moment).Dot((ratio, block.Moment.NewtonMeters), radius: 5.5);
        return Sketch.Beside("Moment against curvature, rising towards the plastic moment.", chart);
    }

    private static Panel Shape(StressBlock block)
    {
        var section = block.Bending.Section;
        var axis = block.Axis - section.Moments.Centroid.Y;
        return Panel.ToScale(height: StressSketch.Height).CrossSection(section)
            .Beyond(section, (0, 1), axis + block.Core, new(Ink.Compression, 0.45)).Beyond(section, (0, -1), block.Core - axis, new(Ink.Tension, 0.45))
            .NeutralAxis(section, (0, 1), axis, "N.A.");
    }

    private static Panel Block(StressBlock block, Prose title)
    {
        var (region, centroid, fy) = (block.Bending.Section.Region, block.Bending.Section.Moments.Centroid.Y, block.Bending.Fy);
        var core = Math.Max(block.Core, 1e-9 * region.Depth);
        double[] corners = [region.Bottom, Math.Max(region.Bottom, block.Axis - core), block.Axis, Math.Min(region.Top, block.Axis + core), region.Top];
        return StressSketch.Chart(title).Include((-1.15 * fy, 0), (1.15 * fy, 0)).DirectStress([.. corners.Select(y => (block.Stress(y), y - centroid))], block.Axis - centroid);
    }
}
