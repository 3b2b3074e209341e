namespace Flexure;

/// <summary>The shear stress through a section's depth under a unit shear force: the mean across each level cut. Heights are from the centroid.</summary>
internal sealed class ShearProfile(Section section)
{
    private const int ProbesInSlice = 12;

    private readonly PlaneRegion region = section.Region;
    private readonly SectionPoint centroid = section.Moments.Centroid;
    private readonly SectionPoint gradient = section.Moments.GradientFor((0, 1));

    /// <summary>The heights between which the width follows one law, and the centroid.</summary>
    public double[] Levels => field ??= RegionSweep.Distinct([0, .. region.Levels.Select(y => Numbers.Snap(y - centroid.Y, region.Depth, 1e-10))], 1e-10 * region.Depth);

    /// <summary>A height inside the section at which no material joins what is above to what is below.</summary>
    public double? Gap => Levels[1..^1].Where(y => Width(y) <= 1e-6 * region.Width && Math.Abs(Flow(y)) * region.Depth > 1e-6).Cast<double?>().FirstOrDefault();

    /// <summary>The heights inside the section at which the width jumps.</summary>
    public IEnumerable<double> Jumps => Levels[1..^1].Where(y => Math.Abs(Width(y, true) - Width(y, false)) > 1e-6 * region.Width);

    /// <summary>Where the stress is greatest. Of equal peaks, the highest; of a level stretch, the centroid.</summary>
    public double PeakLevel
    {
        get
        {
            var candidates = Levels.Concat(Levels.Zip(Levels.Skip(1)).SelectMany(slice => TurningPoints(slice.First, slice.Second))).Select(y => (Y: y, Stress: Math.Abs(Stress(y)))).ToList();
            var greatest = candidates.Max(point => point.Stress);
            var peaks = candidates.Where(point => point.Stress >= greatest * (1 - 1e-11)).Select(point => point.Y).ToList();
            return peaks.Contains(0) ? 0 : peaks.Max();
        }
    }

    public double Width(double y, bool above) => region.WidthAt(y + centroid.Y, above);

    /// <summary>Where the width jumps, the narrower one, which carries the greater stress.</summary>
    public double Width(double y) => Math.Min(Width(y, true), Width(y, false));

    public double Stress(double y) => Over(y, Width(y));

    public double Stress(double y, bool above) => Over(y, Width(y, above));

    /// <summary>Points to plot from the bottom up, with both values at each jump.</summary>
    public IEnumerable<(double Y, bool Above, double Stress)> Sample() => Levels.Zip(Levels.Skip(1)).SelectMany(slice =>
    {
        var steps = (int)Math.Clamp(Math.Ceiling(48 * (slice.Second - slice.First) / region.Depth), Levels.Length > 40 ? 1 : 6, 48);
        return Enumerable.Range(0, steps + 1).Select(i => (Y: double.Lerp(slice.First, slice.Second, (double)i / steps), Above: i < steps)).Select(at => (at.Y, at.Above, Stress(at.Y, at.Above)));
    });

    private double Over(double y, double width) => width > 0 ? Flow(y) / width : 0;

    // Q/I, from whichever side of the cut is the smaller, so that it is exactly zero at the top and the bottom.
    private double Flow(double y)
    {
        var beyond = y >= 0 ? region.Integrals(y + centroid.Y, region.Top, centroid) : region.Integrals(region.Bottom, y + centroid.Y, centroid);
        return Numbers.Snap((y >= 0 ? 1 : -1) * gradient.Dot((beyond.X, beyond.Y)), 1 / region.Depth, 1e-13);
    }

    private IEnumerable<double> TurningPoints(double low, double high)
    {
        var edges = region.Crossing(centroid.Y + ((low + high) / 2), true).ToList();

        // The numerator of the derivative of flow over width.
        double Growth(double y)
        {
            var (width, widening, load) = (0.0, 0.0, 0.0);
            foreach (var edge in edges)
            {
                var x = edge.XAt(y + centroid.Y) - centroid.X;
                (width, widening) = (width + (edge.Rise * x), widening + (edge.Rise * edge.SlopeAt(y + centroid.Y)));
                load += edge.Rise * x * gradient.Dot((x / 2, y));
            }

            return (-load * width) - (Flow(y) * widening);
        }

        var probes = Enumerable.Range(0, ProbesInSlice + 1).Select(i => double.Lerp(low, high, Math.Clamp((double)i / ProbesInSlice, 1e-7, 1 - 1e-7))).Select(y => (Y: y, Growth: Growth(y))).ToList();
        return probes.Zip(probes.Skip(1)).Where(pair => pair.First.Growth >= 0 && pair.Second.Growth < 0).Select(pair => SignChange.Between(pair.Second.Y, pair.First.Y, Growth));
    }
}
