namespace Flexure;

/// <summary>The limits of the kern along each axis, by setting the stress at the far fibre to zero.</summary>
internal static class KernWorking
{
    public static Working Write(Kern kern)
    {
        var (section, moments) = (kern.Section, kern.Section.Moments);
        var work = new WorkingBuilder($"Kern of the {section.Name}");
        var A = Expr.Symbol("A", moments.Area, Measure.Area);
        var (ix, iy, ixy) = SectionTerms.SecondMoments(section);
        work.Step("State the no-tension condition");
        work.Given(moments.Ixy == 0 ? [A, ix, iy] : [A, ix, iy, ixy]);
        work.Say("Tension first appears at the fibre farthest from the load, a distance $c$ beyond the centroid, when the bending stress there equals the direct stress.");
        work.Equation(@"\frac{P}{A} - \frac{P e c}{I} = 0 \quad\Rightarrow\quad e = \frac{I}{A c}");
        if (moments.Ixy != 0)
        {
            work.Say("That holds along a principal axis. Here $I_{xy}$ is not zero, so the neutral axis is inclined and the limit depends on both coordinates of the critical point $(x, y)$.");
        }

        work.Step("Apply it in each direction");
        (string Name, SectionPoint Way)[] ways = [("right", (1, 0)), ("left", (-1, 0)), ("up", (0, 1)), ("down", (0, -1))];
        List<Expr> limits = [];
        foreach (var (name, way) in ways)
        {
            var far = section.Region.Farthest(-moments.GradientFor(way)) - moments.Centroid;
            var (x, y) = (Expr.Symbol("x", far.X, Measure.Size), Expr.Symbol("y", far.Y, Measure.Size));
            var formula = moments.Ixy == 0
                ? (way.Y == 0 ? iy : ix) / (A * Expr.Symbol("c", -far.Dot(way), Measure.Size))
                : ((ix * iy) - ixy.Pow(2)) / (A * Expr.Abs(way.Y == 0 ? (ix * x) - (ixy * y) : (iy * y) - (ixy * x)));
            var symbol = (Tex)$"e_{{{Tex.Text(name)}}}";
            var twin = limits.Find(limit => Numbers.Snap(limit.Value - formula.Value, limit.Value) == 0);
            limits.Add(work.Let(symbol, twin ?? formula, Measure.Size));
            work.Result($"Limit {name}", limits[^1]);
        }

        if (StandardForm(section) is { } standard)
        {
            work.Step("Check against the standard result");
            work.Check(standard, limits[2], Measure.Size);
        }

        return work.Build();
    }

    // The limit along y for the shapes whose formulae textbooks quote.
    private static Expr? StandardForm(Section section)
    {
        var (outside, hole) = (section.Region, section.Parts[^1].Region);
        var (B, D) = (Expr.Symbol("B", outside.Width, Measure.Size), Expr.Symbol("D", outside.Depth, Measure.Size));
        var (b, d) = (Expr.Symbol("b", hole.Width, Measure.Size), Expr.Symbol("d", hole.Depth, Measure.Size));
        return section.Kind switch
        {
            SectionKind.Rectangle => d / 6,
            SectionKind.Circle => D / 8,
            SectionKind.Tube => (D.Pow(2) + d.Pow(2)) / (8 * D),
            SectionKind.Box => ((B * D.Pow(3)) - (b * d.Pow(3))) / (6 * D * ((B * D) - (b * d))),
            _ => null,
        };
    }
}
