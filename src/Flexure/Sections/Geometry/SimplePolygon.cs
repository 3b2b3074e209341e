namespace Flexure;

/// <summary>Checks the corners that a user gave and makes a region of them.</summary>
internal static class SimplePolygon
{
    public const int MaxCorners = 1000;

    public static PlaneRegion Through(IEnumerable<SectionPoint> points)
    {
        SectionPoint[] given = [.. points.Take(MaxCorners + 1)];
        if (given.Length > MaxCorners)
        {
            throw new ModelException($"A polygon may have up to {MaxCorners} corners. For a round edge use Section.Circle, which is exact.");
        }

        // Repeating the first corner to close the outline is common, and harmless.
        var tolerance = PlaneRegion.Polygon(given).Tolerance;
        List<SectionPoint> corners = [.. given.Where((corner, i) => (corner - given[(i + 1) % given.Length]).Length > tolerance)];
        if (corners.Count < 3)
        {
            throw new ModelException($"A polygon needs at least 3 different corners, but this one has {corners.Count}.");
        }

        var outline = PlaneRegion.Polygon(corners);
        RequireNoCrossing(outline);
        var area = outline.Moments.Area;
        if (Math.Abs(area) <= tolerance * (outline.Width + outline.Depth))
        {
            throw new ModelException("The polygon encloses no area. Check that its corners are in order and not all on one line.");
        }

        // The sweep removes sides that run out and back along one line.
        var region = outline.Union(new([]));
        return Math.Abs(region.Moments.Area - Math.Abs(area)) <= 1e-9 * Math.Abs(area)
            ? region
            : throw new ModelException("The outline of the polygon crosses itself at a corner. List the corners in order round the outline.");
    }

    private static void RequireNoCrossing(PlaneRegion outline)
    {
        var (sides, tolerance) = (outline.Edges, outline.Tolerance);
        bool Straddles(SectionEdge side, SectionEdge line)
        {
            var along = (line.To - line.From).Unit;
            var (start, end) = (along.Cross(side.From - line.From), along.Cross(side.To - line.From));
            return start * end < 0 && Math.Min(Math.Abs(start), Math.Abs(end)) > tolerance;
        }

        for (var i = 0; i < sides.Count; i++)
        {
            for (var j = i + 2; j < sides.Count; j++)
            {
                if (Straddles(sides[i], sides[j]) && Straddles(sides[j], sides[i]))
                {
                    throw new ModelException($"The side {Describe(sides[i])} crosses the side {Describe(sides[j])}. List the corners in order round the outline.");
                }
            }
        }
    }

    private static string Describe(SectionEdge side) => $"from {Describe(side.From)} to {Describe(side.To)}";

    private static string Describe(SectionPoint corner) => $"({Measure.Size.Format(corner.X)}, {Measure.Size.Format(corner.Y)})";
}
