namespace Flexure;

/// <summary>Turns a load factor back into a load, where a beam's loads are all alike.</summary>
internal static class FactoredLoads
{
    /// <summary>Such as "133.3 kN each"; null if the loads differ in kind or size.</summary>
    public static string? Describe(Beam beam, double factor)
    {
        List<(double Value, Measure? Measure)> loads =
        [
            .. beam.PointLoads.Where(load => load.Force != 0).Select(load => (load.Force, Measure.Force)),
            .. beam.Couples.Select(couple => (couple.Moment, Measure.Moment)),
            .. beam.DistributedLoads.Select(load => (load.StartIntensity, load.IsUniform ? Measure.LineLoad : null)),
        ];
        return loads.Distinct().ToList() is [(var value, { } measure)] ? measure.Format(factor * value) + (loads.Count > 1 ? " each" : "") : null;
    }
}
