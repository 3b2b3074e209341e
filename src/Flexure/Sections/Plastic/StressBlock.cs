namespace Flexure;

/// <summary>The stress through a section under a sagging moment: linear in an elastic core, and equal to the yield stress outside it.</summary>
public sealed class StressBlock
{
    internal StressBlock(PlasticBending bending, double core)
    {
        var section = bending.Section;
        var (region, moments) = (section.Region, section.Moments);
        (Bending, Core) = (bending, core < 1e-7 * region.Depth ? 0 : core);
        double Thrust(double axis) => Zones(axis).Sum(zone => zone.Force);
        Axis = Core == 0 ? bending.EqualAreaLevel
            : IsElastic || Numbers.Snap(Thrust(moments.Centroid.Y), bending.Fy * moments.Area) == 0 ? moments.Centroid.Y
            : SignChange.Between(region.Bottom, region.Top, Thrust);
        Moment = Typed.Moment(Zones(Axis).Sum(zone => zone.Moment));
    }

    /// <summary>The moment that these stresses carry.</summary>
    public Torque Moment { get; }

    /// <summary>The height of the neutral axis above the bottom. It moves from the centroid towards the line that halves the area.</summary>
    public Length NeutralAxis => Typed.Size(Axis - Bending.Section.Region.Bottom);

    /// <summary>The depth of material that has not yielded.</summary>
    public Length ElasticDepth => Typed.Size(Math.Min(Axis + Core, Bending.Section.Region.Top) - Math.Max(Axis - Core, Bending.Section.Region.Bottom));

    internal PlasticBending Bending { get; }

    /// <summary>The distance from the neutral axis at which the stress reaches yield.</summary>
    internal double Core { get; }

    /// <summary>The y coordinate of the neutral axis.</summary>
    internal double Axis { get; }

    internal bool IsElastic => Core >= Bending.Section.FarthestFibre((0, 1));

    /// <summary>The working: the force in each zone and its moment about the neutral axis.</summary>
    public Working ByStressBlocks() => PlasticWorking.Write(this);

    /// <summary>The moment and the depth that is still elastic.</summary>
    public override string ToString() => $"{Amount.Describe(Moment)} with {Amount.Describe(ElasticDepth)} still elastic";

    /// <summary>The stress at a y coordinate, tension positive.</summary>
    internal double Stress(double y) => Bending.Fy * (Core == 0 ? Math.Sign(Axis - y) : Math.Clamp((Axis - y) / Core, -1, 1));

    /// <summary>The zones from the top down, for a trial neutral axis: area, force (tension positive) and sagging moment.</summary>
    internal IEnumerable<(string Name, double Area, double Force, double Moment)> Zones(double axis)
    {
        var (region, fy) = (Bending.Section.Region, Bending.Fy);
        var origin = Bending.Section.Moments.Centroid with { Y = axis };
        var (top, bottom) = (region.Integrals(axis + Core, double.MaxValue, origin), region.Integrals(double.MinValue, axis - Core, origin));
        yield return ("Yielded in compression", top.Area, -fy * top.Area, fy * top.Y);
        if (Core > 0)
        {
            var (upper, lower) = (region.Integrals(axis, axis + Core, origin), region.Integrals(axis - Core, axis, origin));
            yield return ("Elastic compression", upper.Area, -fy * upper.Y / Core, fy * upper.YY / Core);
            yield return ("Elastic tension", lower.Area, -fy * lower.Y / Core, fy * lower.YY / Core);
        }

        yield return ("Yielded in tension", bottom.Area, fy * bottom.Area, -fy * bottom.Y);
    }
}
