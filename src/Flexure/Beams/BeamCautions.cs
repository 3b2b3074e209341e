namespace Flexure;

/// <summary>Says when a beam lies outside the theory that solved it: small slopes, and bending in one plane.</summary>
internal static class BeamCautions
{
    private const double SpanOverDeflection = 20;

    // The end slope of a simple span is about 0.16 rad at span/20; at 0.2 rad the curvature is 6% in error.
    private const double SteepSlope = 0.2;

    public static IReadOnlyList<string> For(Beam beam, double slope, double deflection) => [.. Movement(beam, slope, deflection), .. Symmetry(beam.Section)];

    private static IReadOnlyList<string> Symmetry(Section? section) =>
        section is not null && Math.Abs(section.Ixy.MetersToTheFourth) > 1e-6 * section.Ix.MetersToTheFourth
            ? ["The section's principal axes are inclined, so a vertical load also bends it sideways. These results hold only if the beam is braced against that."]
            : [];

    private static IReadOnlyList<string> Movement(Beam beam, double slope, double deflection)
    {
        const string Advice = "The theory assumes small slopes, so treat these results as rough, and check the units of EI and the loads.";
        double[] held = [0, .. beam.Supports.Where(support => support.IsRigid).Select(support => support.At), beam.L];
        var span = held.Zip(held.Skip(1), (from, to) => to - from).Max();
        var (furthest, steepest) = (Math.Abs(deflection), Math.Abs(slope));
        if (furthest > span / SpanOverDeflection)
        {
            return [$"The deflection of {Measure.Size.Format(furthest)} is more than 1/20 of the {Measure.Span.Format(span)} span. {Advice}"];
        }

        return steepest > SteepSlope ? [$"The slope reaches {Measure.Radians.Format(steepest)}. {Advice}"] : [];
    }
}
