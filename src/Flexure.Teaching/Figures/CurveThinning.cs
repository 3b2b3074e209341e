namespace Flexure.Teaching;

/// <summary>Keeps a long record light enough for a page without losing its peaks.</summary>
internal static class CurveThinning
{
    /// <summary>Of each short run of points, keeps the highest, the lowest and any gap.</summary>
    public static Curve Thin(Curve curve, int most)
    {
        var points = curve.Points;
        if (points.Length <= most)
        {
            return curve;
        }

        var kept = Enumerable.Range(0, points.Length).Chunk((2 * points.Length / most) + 1).SelectMany(run =>
        {
            var drawn = run.Where(i => double.IsFinite(points[i].Y)).ToArray();
            int[] peaks = drawn.Length == 0 ? [] : [drawn.MinBy(i => points[i].Y), drawn.MaxBy(i => points[i].Y)];
            return peaks.Concat(run.Except(drawn).Take(1)).Order();
        });
        return curve with { Points = [.. kept.Prepend(0).Append(points.Length - 1).Distinct().Select(i => points[i])] };
    }
}
