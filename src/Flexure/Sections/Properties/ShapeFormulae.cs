namespace Flexure;

/// <summary>The textbook formulae for a simple shape, about its own centroid.</summary>
internal sealed record ShapeFormulae(string Name, Expr[] Sizes, Expr Area, Expr Ix, Expr Iy, Expr Ixy)
{
    /// <summary>The formulae of an upright rectangle, a circle, a diamond or a triangle with a level side; otherwise null.</summary>
    public static ShapeFormulae? For(PlaneRegion region)
    {
        var (b, d) = (Expr.Symbol("b", region.Width, Measure.Size), Expr.Symbol("d", region.Depth, Measure.Size));
        var (moments, edges) = (region.Moments, region.Edges);
        bool Same(double first, double second) => Numbers.Snap(first - second, second, 1e-10) == 0;
        ShapeFormulae[] candidates =
        [
            new("rectangle", [b, d], b * d, b * d.Pow(3) / 12, d * b.Pow(3) / 12, 0),
            new("circle", [d], Expr.Pi * d.Pow(2) / 4, Expr.Pi * d.Pow(4) / 64, Expr.Pi * d.Pow(4) / 64, 0),
            new("diamond", [b, d], b * d / 2, b * d.Pow(3) / 48, d * b.Pow(3) / 48, 0),
        ];
        var known = Array.Find(candidates, shape => moments.Ixy == 0 && Same(shape.Area.Value, moments.Area) && Same(shape.Ix.Value, moments.Ix) && Same(shape.Iy.Value, moments.Iy));
        if (known is not null || edges.Count != 3 || edges.Any(edge => edge.Centre is not null) || edges.FirstOrDefault(edge => edge.Rise == 0) is not { } side)
        {
            return known;
        }

        var apex = edges.Select(edge => edge.From).MaxBy(corner => Math.Abs(corner.Y - side.From.Y));
        b = Expr.Symbol("b", Math.Abs(side.To.X - side.From.X), Measure.Size);
        var a = Expr.Symbol("a", Numbers.Snap(apex.X - Math.Min(side.From.X, side.To.X), b.Value), Measure.Size);
        var (central, square) = (Same(2 * a.Value, b.Value), a.Value == 0 || Same(a.Value, b.Value));
        var iy = central ? d * b.Pow(3) / 48 : square ? d * b.Pow(3) / 36 : b * d * (b.Pow(2) - (a * b) + a.Pow(2)) / 36;
        var product = central ? 0 : !square ? b * d.Pow(2) * ((2 * a) - b) / 72 : (a.Value == 0 ? -1 : 1) * b.Pow(2) * d.Pow(2) / 72;
        return new("triangle", central || square ? [b, d] : [b, d, a], b * d / 2, b * d.Pow(3) / 36, iy, apex.Y > side.From.Y ? product : -product);
    }

    /// <summary>The formulae of a section that is one simple shape, a tube or a box; otherwise null.</summary>
    public static ShapeFormulae? For(Section section)
    {
        var (outside, hole) = (section.Region, section.Parts[^1].Region);
        var (B, D) = (Expr.Symbol("B", outside.Width, Measure.Size), Expr.Symbol("D", outside.Depth, Measure.Size));
        var (b, d) = (Expr.Symbol("b", hole.Width, Measure.Size), Expr.Symbol("d", hole.Depth, Measure.Size));
        var round = Expr.Pi * (D.Pow(4) - d.Pow(4)) / 64;
        return section.Kind switch
        {
            SectionKind.Tube => new("tube", [D, d], Expr.Pi * (D.Pow(2) - d.Pow(2)) / 4, round, round, 0),
            SectionKind.Box => new("hollow rectangle", [B, D, b, d], (B * D) - (b * d), ((B * D.Pow(3)) - (b * d.Pow(3))) / 12, ((D * B.Pow(3)) - (d * b.Pow(3))) / 12, 0),
            _ => section.Parts.Count == 1 ? For(outside) : null,
        };
    }

    /// <summary>"a rectangle with b = 100 mm, d = 20 mm".</summary>
    public Prose Describe()
    {
        var apex = Sizes.Length == 3 ? " (the apex is $a$ to the right of the level side's left end)" : "";
        return $"a {Name} with {Prose.Join(", ", Sizes.Select(size => (Prose)$"${size} = {size:v}$"))}{(Prose)apex}";
    }
}
