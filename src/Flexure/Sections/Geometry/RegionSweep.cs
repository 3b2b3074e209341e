namespace Flexure;

/// <summary>
/// Joins, cuts and intersects regions. The plane is sliced at every height where an edge ends or meets another, so that
/// within a slice the edges keep their order from left to right. Polygon clipping libraries would turn arcs into chords.
/// </summary>
internal static class RegionSweep
{
    /// <summary>The region of points for which <paramref name="keep"/>(in the first, in the second) holds.</summary>
    public static PlaneRegion Combine(PlaneRegion first, PlaneRegion second, Func<bool, bool, bool> keep)
    {
        var tolerance = Math.Max(first.Tolerance, second.Tolerance);
        List<SectionEdge> boundary = [];
        Dictionary<(SectionEdge Source, int Rise), double> begun = [];
        RegionSlice? below = null;
        foreach (var slice in Slices(first, second, keep).Append(null))
        {
            var y = slice?.Low ?? below?.High ?? 0;
            var sides = (slice?.Spans ?? []).SelectMany(span => new[] { (Source: span.Left, Rise: -1), (Source: span.Right, Rise: 1) }).ToHashSet();
            foreach (var (side, start) in begun.Where(entry => !sides.Contains(entry.Key)).ToList())
            {
                boundary.Add(side.Rise > 0 ? side.Source.Between(start, y) : side.Source.Between(y, start));
                begun.Remove(side);
            }

            foreach (var side in sides)
            {
                begun.TryAdd(side, y);
            }

            boundary.AddRange(LevelEdges(y, below, slice, tolerance));
            below = slice;
        }

        return new(boundary);
    }

    /// <summary>The horizontal slices of the combined region, from the bottom up.</summary>
    public static IEnumerable<RegionSlice> Slices(PlaneRegion first, PlaneRegion second, Func<bool, bool, bool> keep)
    {
        var tolerance = Math.Max(first.Tolerance, second.Tolerance);
        (SectionEdge Edge, bool InFirst)[] edges = [.. first.Edges.Select(edge => (edge, true)), .. second.Edges.Select(edge => (edge, false))];
        var meetings = first.Edges.SelectMany(a => second.Edges.SelectMany(b => a.Meetings(b, tolerance)));
        var levels = Distinct([.. first.IsEmpty ? [] : first.Levels, .. second.IsEmpty ? [] : second.Levels, .. meetings], tolerance);
        foreach (var (low, high) in levels.Zip(levels.Skip(1)))
        {
            var middle = (low + high) / 2;
            var cuts = edges.Where(e => e.Edge.Low <= middle && middle < e.Edge.High).Select(e => (e.Edge, e.InFirst, X: e.Edge.XAt(middle))).OrderBy(e => e.X).ToList();
            List<(SectionEdge Left, SectionEdge Right)> spans = [];
            SectionEdge? left = null;
            var (inFirst, inSecond) = (false, false);
            for (var i = 0; i < cuts.Count; i++)
            {
                (inFirst, inSecond) = (inFirst ^ cuts[i].InFirst, inSecond ^ !cuts[i].InFirst);
                if (i + 1 < cuts.Count && cuts[i + 1].X - cuts[i].X <= tolerance)
                {
                    continue;
                }

                if (keep(inFirst, inSecond))
                {
                    left ??= cuts[i].Edge;
                }
                else if (left is not null)
                {
                    spans.Add((left, cuts[i].Edge));
                    left = null;
                }
            }

            yield return new(low, high, spans);
        }
    }

    /// <summary>The values in order, without those that differ from the one before only by round-off.</summary>
    public static double[] Distinct(IEnumerable<double> values, double tolerance)
    {
        List<double> kept = [];
        foreach (var value in values.Order())
        {
            if (kept.Count == 0 || value - kept[^1] > tolerance)
            {
                kept.Add(value);
            }
        }

        return [.. kept];
    }

    // A level edge lies wherever there is material on one side of the height and none on the other.
    private static IEnumerable<SectionEdge> LevelEdges(double y, RegionSlice? below, RegionSlice? above, double tolerance)
    {
        IEnumerable<(double X, int Change)> Changes(RegionSlice? slice, int sign) =>
            (slice?.Spans ?? []).SelectMany(span => new[] { (span.Left.XAt(y), sign), (span.Right.XAt(y), -sign) });

        var changes = Changes(above, 1).Concat(Changes(below, -1)).OrderBy(change => change.X).ToList();
        var cover = 0;
        for (var i = 0; i + 1 < changes.Count; i++)
        {
            cover += changes[i].Change;
            if (cover != 0 && changes[i + 1].X - changes[i].X > tolerance)
            {
                var edge = new SectionEdge((changes[i].X, y), (changes[i + 1].X, y));
                yield return cover > 0 ? edge : edge.Reversed;
            }
        }
    }
}

/// <summary>The material between two heights: spans, each between a left and a right edge.</summary>
internal sealed record RegionSlice(double Low, double High, IReadOnlyList<(SectionEdge Left, SectionEdge Right)> Spans);
