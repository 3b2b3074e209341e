namespace Flexure;

/// <summary>The plastic modulus by equal areas, and the moment of a partly plastic stress block.</summary>
internal static class PlasticWorking
{
    public static Working Write(PlasticBending bending)
    {
        var section = bending.Section;
        var work = new WorkingBuilder($"Plastic moment of the {section.Name}");
        var (fy, A) = (Expr.Symbol(@"\sigma_y", bending.Fy, Measure.Stress), Expr.Symbol("A", section.Moments.Area, Measure.Area));
        work.Step("Find the moment at first yield");
        var elastic = work.Let("Z_e", SectionTerms.SecondMoment(work, section) / Expr.Symbol(@"y_{\max}", section.FarthestFibre((0, 1)), Measure.Size), Measure.Volume);
        var my = work.Let("M_y", fy * elastic, Measure.Moment);
        work.Step("Find the plastic neutral axis");
        work.Say($"Every fibre is at the yield stress, so for the forces to balance, the axis must halve the area $A = {A:v}$.");
        var axis = section.Moments.Centroid with { Y = Halve(work, bending, A) };
        work.Step("Find the centroid of each half");
        (Expr Area, Expr Arm) Half(string side, int index, double low, double high)
        {
            var pieces = SectionTerms.Pieces(section, low, high, axis).ToList();
            var area = Expr.Sum(pieces.Select(piece => Expr.Given(piece.Area, Measure.Area)));
            work.Say($"The centroid of the half {side} the axis is this far from it:");
            var moments = pieces.Select(piece => Expr.Given(piece.Area, Measure.Area) * Expr.Given(Math.Abs(piece.Y / piece.Area), Measure.Size));
            return (area, work.Let($"y_{index}", pieces.Count == 1 ? Expr.Given(Math.Abs(pieces[0].Y / pieces[0].Area), Measure.Size) : Expr.Sum(moments) / Expr.Given(A.Value / 2, Measure.Area), Measure.Size));
        }

        var (above, below) = (Half("above", 1, axis.Y, double.MaxValue), Half("below", 2, double.MinValue, axis.Y));
        work.Step("Find the plastic modulus and moment");
        var plastic = work.Let("Z_p", A / 2 * (above.Arm + below.Arm), Measure.Volume);
        var mp = work.Let("M_p", fy * plastic, Measure.Moment);
        var factor = work.Let(@"\text{shape factor}", plastic / elastic, Measure.Number);
        work.Step("Check that the areas below and above the axis are equal");
        work.Check(below.Area, above.Area, Measure.Area);
        work.Result("First-yield moment", my);
        work.Result("Plastic modulus", plastic);
        work.Result("Plastic moment", mp);
        work.Result("Shape factor", factor);
        work.Caution(bending.Cautions);
        return work.Build();
    }

    public static Working Write(StressBlock block)
    {
        var (bending, section) = (block.Bending, block.Bending.Section);
        var work = new WorkingBuilder($"Stress blocks in the {section.Name}");
        var zones = block.Zones(block.Axis).Where(zone => zone.Area > 1e-10 * section.Moments.Area).ToList();
        work.Step("Divide the depth into zones");
        var reach = block.Core == 0 ? "Every fibre has yielded." : block.IsElastic ? "No fibre has passed yield." : (Prose)$"The stress reaches yield {Typed.Size(block.Core)} from it.";
        work.Say($"The neutral axis is {block.NeutralAxis} above the bottom, where tension and compression balance. {reach}");
        work.Say("Each zone's force is its area times its mean stress, and acts at the centroid of its stress block.");
        var table = new Table("Zone", ("Area", Measure.Area), ("Mean stress", Measure.Stress), ("Force", Measure.Force), ("Lever arm", Measure.Size));
        zones.ForEach(zone => table.Row(zone.Name, zone.Area, zone.Force / zone.Area, zone.Force, Math.Abs(zone.Moment / zone.Force)));
        work.Show(table);
        work.Step("Take moments about the neutral axis");
        var terms = zones.Select(zone => Expr.Given(Math.Abs(zone.Force), Measure.Force) * Expr.Given(Math.Abs(zone.Moment / zone.Force), Measure.Size));
        work.Result("Moment", work.Let("M", Expr.Sum(terms), Measure.Moment));
        work.Step("Check that the forces balance");
        work.Check(Expr.Sum(zones.Select(zone => Expr.Given(zone.Force, Measure.Force))), 0, Measure.Force);
        work.Caution(bending.Cautions);
        return work.Build();
    }

    private static double Halve(WorkingBuilder work, PlasticBending bending, Expr A)
    {
        var (region, level) = (bending.Section.Region, bending.EqualAreaLevel);
        if (level == region.Moments.Centroid.Y)
        {
            work.Say($"Here the line through the centroid does so, {bending.PlasticNeutralAxis} above the bottom.");
            return level;
        }

        var start = region.Levels.Last(y => y <= level);
        var (width, edges) = (region.WidthAt(level, true), region.Crossing(level, true).ToList());
        if (width == 0 || edges.Exists(edge => edge.Centre is not null) || Numbers.Snap(width - region.WidthAt(start, true), width, 1e-9) != 0 || start == level)
        {
            work.Say($"By trial, the area below a line reaches $A/2$ when the line is {bending.PlasticNeutralAxis} above the bottom.");
            return level;
        }

        var (y0, below) = (Expr.Symbol("y_0", start - region.Bottom, Measure.Size), Expr.Symbol("A_0", region.Integrals(region.Bottom, start, region.Moments.Centroid).Area, Measure.Area));
        var b = Expr.Symbol("b", width, Measure.Size);
        var begins = y0.Value == 0 ? "at the bottom" : (Prose)$"at $y_0 = {y0:v}$, above an area $A_0 = {below:v}$";
        work.Say($"It falls in the part of width $b = {b:v}$ that begins {begins}. Its height above the bottom is");
        return region.Bottom + work.Let("y_p", y0.Value == 0 ? A / (2 * b) : y0 + (((A / 2) - below) / b), Measure.Size).Value;
    }
}
