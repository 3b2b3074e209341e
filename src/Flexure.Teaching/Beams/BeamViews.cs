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

    [Shows]
    public static View Show(BendingTest test)
    {
        var (lightest, heaviest) = (test.Readings.Min(reading => reading.Load), test.Readings.Max(reading => reading.Load));
        var chart = Panel.Chart(new("Load", new(Measure.Force.Dimension, Measure.Force.UnitFor(heaviest))), new("Sag", Measure.Size), 220)
            .Curve("Readings", test.Readings, Ink.Blue, CurveStyle.Points)
            .Curve("Fitted line", new[] { lightest, heaviest }.Select(load => (load, test.ZeroError + (test.Flexibility * load))), Ink.Red);
        return View.Of(Sketch.Stacked("The readings of sag against load, and the line that fits them.", chart), test.Work());
    }

    [Shows]
    public static View Show(Elastica bent)
    {
        var (L, theory) = (bent.SmallSlope.Beam.L, bent.SmallSlope.Deflection);
        var chart = Panel.Chart(new("$x$", Measure.Size), new("Deflection", Measure.Size), 320, equalScales: true).Fixed((0, 0), Toward.Left)
            .Curve("Small-slope theory", BeamCharts.Points(theory), new Pen(Ink.Deflection, 2.5, Dash.Dashed))
            .Curve("Exact", bent.Shape, new Pen(Ink.Blue, 3.5));
        return View.Of(
            Sketch.Stacked("A cantilever bent by a tip load, to scale, by small-slope theory and exactly.", chart) with { Caption = "Drawn to scale. Deflection is positive upward." },
            View.Results(("Tip, by the formula", Typed.Size(theory.At(L))), ("Tip, exactly", bent.TipDeflection)),
            View.Cautions(bent.SmallSlope.Cautions));
    }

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
