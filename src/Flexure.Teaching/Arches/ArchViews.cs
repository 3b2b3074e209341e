namespace Flexure.Teaching;

internal static class ArchViews
{
    [Shows]
    public static View Show(Arch arch) => View.Of(ArchSketch.Of(arch, null));

    [Shows]
    public static View Show(ArchSolution solved) => View.Of(
        ArchSketch.Solved(solved),
        View.Results(
            ("Thrust $H$", solved.Thrust),
            ("Greatest sagging moment", Describe(solved.MaxSagging)),
            ("Greatest hogging moment", Describe(solved.MaxHogging)),
            ("Greatest normal thrust", Describe(solved.MaxNormalThrust)),
            ("Greatest radial shear", Describe(solved.MaxRadialShear))),
        View.Cautions(solved.Cautions));

    private static string Describe<T>(Extreme<T> extreme) =>
        Amount.From(extreme.Value)!.Value is { Value: not 0 } amount ? $"{amount} at {Measure.Span.Format(extreme.At.Meters)}" : "none";
}
