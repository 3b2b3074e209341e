namespace Flexure.Teaching;

/// <summary>A beam shows as its sketch, and a solution as that sketch above its diagrams.</summary>
internal static class BeamViews
{
    [Shows]
    public static View Show(Beam beam) => View.Of(BeamSketch.Of(beam));

    [Shows]
    public static View Show(BeamSolution solved) => View.Of(Figure(solved), View.Results(KeyResults(solved)), View.Cautions(solved.Cautions));

    [Shows]
    public static View Show(FormulaTable formulae) => View.Of(formulae.ToSketch(), formulae.ToTable());

    public static Sketch Figure(BeamSolution solved)
    {
        var beam = solved.Beam;
        var figure = Sketch.Stacked(
            $"The {beam}, with its reactions, shear force, bending moment and deflected shape.",
            BeamSketch.Solved(solved),
            BeamCharts.Shear(beam, solved.Shear),
            BeamCharts.Moment(beam, solved.Moment),
            BeamCharts.Deflection(beam, solved.Deflection));
        var crowded = beam.Supports.Count > BeamSketch.MostLabelled ? " There are too many reactions to label: read them from Reactions." : "";
        return figure with { Caption = $"{BeamCharts.Convention} Deflection is positive upward.{crowded}" };
    }

    private static IEnumerable<(Prose, object?)> KeyResults(BeamSolution solved)
    {
        var units = new BeamUnits(solved.Beam);
        static string Describe(DiagramPoint point, Measure measure) =>
            point.Value == 0 ? "none" : $"{measure.Format(point.Value)} at {Measure.Span.Format(point.At)}";
        return
        [
            ("Greatest shear", Describe(solved.Shear.Peak, units.Force)),
            ("Greatest moment", Describe(solved.Moment.Peak, units.Moment)),
            ("Greatest deflection", Describe(solved.Deflection.Peak, Measure.Size)),
        ];
    }
}
