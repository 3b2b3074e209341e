namespace Flexure;

/// <summary>
/// An area bounded by lines and circular arcs, in any number of pieces and with any holes. Its integrals are taken round
/// the boundary by Green's theorem, so a circle is a circle and not a many-sided polygon.
/// </summary>
internal sealed class PlaneRegion
{
    private readonly (double Low, double High)[] heights;
    private readonly Lazy<(SectionPoint Point, double Weight)[][]> wholeEdges;
    private readonly Lazy<AreaMoments> moments;
    private readonly Lazy<IReadOnlyList<SectionPoint[]>> loops;

    public PlaneRegion(IEnumerable<SectionEdge> boundary)
    {
        Edges = [.. boundary];
        heights = [.. Edges.Select(edge => (edge.Low, edge.High))];
        if (!IsEmpty)
        {
            (Left, Right) = (Edges.Min(edge => Math.Min(edge.From.X, edge.To.X)), Edges.Max(edge => Math.Max(edge.From.X, edge.To.X)));
            (Bottom, Top) = (Edges.Min(edge => edge.Low), Edges.Max(edge => edge.High));
        }

        wholeEdges = new(() => [.. Edges.Select(edge => edge.Quadrature().ToArray())]);
        moments = new(Integrate);
        loops = new(TraceLoops);
    }

    public IReadOnlyList<SectionEdge> Edges { get; }

    public bool IsEmpty => Edges.Count == 0;

    public double Left { get; }

    public double Right { get; }

    public double Bottom { get; }

    public double Top { get; }

    public double Width => Right - Left;

    public double Depth => Top - Bottom;

    /// <summary>Distances below this are round-off.</summary>
    public double Tolerance => 1e-12 * (Math.Max(Math.Abs(Left), Math.Abs(Right)) + Math.Max(Math.Abs(Bottom), Math.Abs(Top)));

    public AreaMoments Moments => moments.Value;

    /// <summary>Closed outlines for drawing: anticlockwise round material, clockwise round holes.</summary>
    public IReadOnlyList<SectionPoint[]> Loops => loops.Value;

    /// <summary>The heights at which the width may jump or change its law, from the bottom up.</summary>
    public double[] Levels => RegionSweep.Distinct(Edges.SelectMany(edge => new[] { edge.Low, edge.High }), Tolerance);

    /// <summary>A polygon whose corners run anticlockwise.</summary>
    public static PlaneRegion Polygon(params IReadOnlyList<SectionPoint> corners) =>
        new(corners.Select((corner, i) => new SectionEdge(corner, corners[(i + 1) % corners.Count])));

    public static PlaneRegion Rectangle(double left, double bottom, double width, double depth) =>
        Polygon((left, bottom), (left + width, bottom), (left + width, bottom + depth), (left, bottom + depth));

    public static PlaneRegion Circle(SectionPoint centre, double diameter) =>
        new(SectionEdge.Arc(centre, centre + (diameter / 2, 0), centre + (diameter / 2, 0), Math.Tau));

    public PlaneRegion Union(PlaneRegion other) => RegionSweep.Combine(this, other, (a, b) => a || b);

    public PlaneRegion Without(PlaneRegion other) => RegionSweep.Combine(this, other, (a, b) => a && !b);

    public PlaneRegion Overlap(PlaneRegion other) => RegionSweep.Combine(this, other, (a, b) => a && b);

    public PlaneRegion Moved(SectionPoint shift) => new(Edges.Select(edge => new SectionEdge(edge.From + shift, edge.To + shift, edge.Centre + shift)));

    /// <summary>Turned anticlockwise about the origin.</summary>
    public PlaneRegion Turned(double angle) => new(Edges.SelectMany(edge => edge.Centre is { } centre
        ? SectionEdge.Arc(centre.Turned(angle), edge.From.Turned(angle), edge.To.Turned(angle), edge.Sweep)
        : [new(edge.From.Turned(angle), edge.To.Turned(angle))]));

    /// <summary>Reflected in the y axis.</summary>
    public PlaneRegion Mirrored() =>
        new(Edges.Select(edge => new SectionEdge((-edge.To.X, edge.To.Y), (-edge.From.X, edge.From.Y), edge.Centre is { } c ? new(-c.X, c.Y) : null)));

    /// <summary>The part between two heights.</summary>
    public PlaneRegion Band(double low, double high) =>
        high - low <= Tolerance ? new([]) : Overlap(Rectangle(Left - Width, low, 3 * Width, high - low));

    /// <summary>The point that lies farthest in a direction.</summary>
    public SectionPoint Farthest(SectionPoint direction) => Edges.Select(edge => edge.Farthest(direction)).MaxBy(direction.Dot);

    /// <summary>The edges cut by a level line just above or just below a height.</summary>
    public IEnumerable<SectionEdge> Crossing(double y, bool above)
    {
        var probe = above ? y + Tolerance : y - Tolerance;
        return Edges.Where((_, i) => heights[i].Low <= probe && probe < heights[i].High);
    }

    /// <summary>The width of material just above or just below a height.</summary>
    public double WidthAt(double y, bool above) => Numbers.Snap(Crossing(y, above).Sum(edge => edge.Rise * edge.XAt(y)), Width, 1e-9);

    /// <summary>The stretches of material, from left to right, just above or just below a height.</summary>
    public IEnumerable<(double From, double To)> SpansAt(double y, bool above) =>
        Crossing(y, above).Select(edge => edge.XAt(y)).Order().Chunk(2).Select(pair => (pair[0], pair[^1]));

    /// <summary>Whether a point is in the material or on its boundary.</summary>
    public bool Contains(SectionPoint point) =>
        SpansAt(point.Y, true).Concat(SpansAt(point.Y, false)).Any(span => point.X >= span.From - (1e-7 * Width) && point.X <= span.To + (1e-7 * Width));

    /// <summary>
    /// Over the part between two heights, the integrals of 1, x, y and y², with x and y measured from <paramref name="origin"/>.
    /// </summary>
    public (double Area, double X, double Y, double YY) Integrals(double low, double high, SectionPoint origin)
    {
        double area = 0, sumX = 0, sumY = 0, sumYY = 0;
        for (var i = 0; i < heights.Length; i++)
        {
            var (bottom, top) = heights[i];
            if (top <= low || bottom >= high)
            {
                continue;
            }

            // Searches through the depth call this thousands of times, and cut only a few edges each time.
            var edge = Edges[i];
            var nodes = bottom >= low && top <= high
                ? wholeEdges.Value[i]
                : [.. edge.Between(Math.Clamp(edge.From.Y, low, high), Math.Clamp(edge.To.Y, low, high)).Quadrature()];
            foreach (var (point, weight) in nodes)
            {
                var (x, y) = (point.X - origin.X, point.Y - origin.Y);
                var strip = weight * x;
                (area, sumX, sumY, sumYY) = (area + strip, sumX + (strip * x / 2), sumY + (strip * y), sumYY + (strip * y * y));
            }
        }

        return (area, sumX, sumY, sumYY);
    }

    private AreaMoments Integrate()
    {
        if (IsEmpty)
        {
            return default;
        }

        var middle = new SectionPoint((Left + Right) / 2, (Bottom + Top) / 2);
        var (area, sumX, sumY, _) = Integrals(Bottom, Top, middle);
        var centroid = middle + (Numbers.Snap(sumX / area, Width), Numbers.Snap(sumY / area, Depth));
        double ix = 0, iy = 0, ixy = 0;
        foreach (var (point, weight) in wholeEdges.Value.SelectMany(nodes => nodes))
        {
            var (x, y) = point - centroid;
            (ix, iy, ixy) = (ix + (weight * x * y * y), iy + (weight * x * x * x / 3), ixy + (weight * x * x * y / 2));
        }

        return new(area, (Numbers.Snap(centroid.X, Width), Numbers.Snap(centroid.Y, Depth)), ix, iy, Numbers.Snap(ixy, Math.Sqrt(ix * iy), 1e-10));
    }

    private List<SectionPoint[]> TraceLoops()
    {
        // Near the top of an arc, round-off in y moves x by its square root.
        var gap = 1e-6 * (Width + Depth);
        List<SectionEdge> unused = [.. Edges];
        List<SectionPoint[]> found = [];
        while (unused.Count > 0)
        {
            List<SectionPoint> loop = [];
            for (var edge = unused[0]; edge is not null;)
            {
                unused.Remove(edge);
                loop.AddRange(edge.Trace());
                var end = edge.To;
                var next = unused.MinBy(candidate => (candidate.From - end).Length);
                edge = next is not null && (next.From - end).Length < Math.Min(gap, (loop[0] - end).Length) ? next : null;
            }

            found.Add([.. loop]);
        }

        return found.FindAll(loop => loop.Length > 2);
    }
}
