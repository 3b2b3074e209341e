namespace Flexure;

/// <summary>The kern, or core, of a section: a compressive load inside it causes no tension. Distances are from the centroid.</summary>
public sealed class Kern
{
    internal Kern(Section section)
    {
        Section = section;
    }

    /// <summary>The section whose kern this is.</summary>
    public Section Section { get; }

    /// <summary>The largest eccentricity to the right that causes no tension.</summary>
    public Length Right => Typed.Size(Reach((1, 0)));

    /// <summary>The largest eccentricity to the left that causes no tension, as a positive length.</summary>
    public Length Left => Typed.Size(Reach((-1, 0)));

    /// <summary>The largest eccentricity upward that causes no tension.</summary>
    public Length Up => Typed.Size(Reach((0, 1)));

    /// <summary>The largest eccentricity downward that causes no tension, as a positive length.</summary>
    public Length Down => Typed.Size(Reach((0, -1)));

    /// <summary>Points of the boundary: one for each line that touches the section along a side or round a curve.</summary>
    internal IReadOnlyList<SectionPoint> Outline => field ??= Trace();

    /// <summary>The largest eccentricity in a direction that causes no tension.</summary>
    /// <param name="direction">Anticlockwise from the x axis.</param>
    public Length Towards(Angle direction) => Typed.Size(Reach(SectionPoint.Direction(Require.Finite(direction.Radians, "direction"))));

    /// <summary>The working: the eccentricity each way at which the stress on the far side falls to zero.</summary>
    public Working ByNoTension() => KernWorking.Write(this);

    /// <summary>The four distances from the centroid.</summary>
    public override string ToString() =>
        $"Kern of the {Section.Name}: {Amount.Describe(Left)} left, {Amount.Describe(Right)} right, {Amount.Describe(Up)} up, {Amount.Describe(Down)} down";

    internal double Reach(SectionPoint direction) => 1 / (Section.Moments.Area * Section.Reach(-Section.Moments.GradientFor(direction)));

    private List<SectionPoint> Trace()
    {
        var (moments, region) = (Section.Moments, Section.Region);
        var points = region.Loops.SelectMany(loop => loop).OrderBy(point => Math.Round(point.X / region.Width, 9)).ThenBy(point => point.Y).ToList();
        List<SectionPoint> hull = [.. HalfHull(points), .. HalfHull(Enumerable.Reverse(points))];
        var outward = hull.Select((corner, i) => (corner - hull[(i + 1) % hull.Count]).Unit.Normal);
        return [.. outward.Select(normal => 1 / (moments.Area * Section.Reach(normal)) * moments.MomentsOf(-normal))];
    }

    // Andrew's monotone chain, without its last point.
    private List<SectionPoint> HalfHull(IEnumerable<SectionPoint> points)
    {
        List<SectionPoint> chain = [];
        foreach (var point in points)
        {
            while (chain.Count >= 2 && (chain[^1] - chain[^2]).Cross(point - chain[^1]) <= 1e-12 * Section.Region.Width * Section.Region.Depth)
            {
                chain.RemoveAt(chain.Count - 1);
            }

            chain.Add(point);
        }

        return chain[..^1];
    }
}
