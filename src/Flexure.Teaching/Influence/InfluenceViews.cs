namespace Flexure.Teaching;

internal static class InfluenceViews
{
    [Shows]
    public static View Show(LoadTrain train) => View.Of(InfluenceSketch.Of(train));

    [Shows]
    public static View Show(ForceInfluenceLine line) => Of(line.Influence);

    [Shows]
    public static View Show(MomentInfluenceLine line) => Of(line.Influence);

    [Shows]
    public static View Show(Crossing<Force> crossing) => Of(crossing.Run);

    [Shows]
    public static View Show(Crossing<Torque> crossing) => Of(crossing.Run);

    [Shows]
    public static View Show(BeamEnvelope envelope) => Of(envelope, ("Greatest shear", envelope.Shear.Describe(Measure.Force)));

    [Shows]
    public static View Show(ArchEnvelope envelope) => Of(envelope);

    /// <summary>The effect against the position of the train, with the given positions marked.</summary>
    public static Sketch History(TrainRun run, params IEnumerable<TrainPosition> marked)
    {
        var (influence, history) = (run.Influence, run.History);
        var chart = Panel.Chart(new("Position of the front of the train", Measure.Span), new($"${influence.Symbol}$", influence.Effect), 140)
            .Curve($"${influence.Symbol}$", BeamCharts.Points(history), InfluenceSketch.InkOf(influence), CurveStyle.Filled);
        foreach (var (front, _, _, value) in marked)
        {
            chart.Dot((front, value), Ink.Load, 5).Label((front, value), $"{influence.Effect.Format(value)}", value < 0 ? Toward.Down : Toward.Up, Ink.Load);
        }

        return Sketch.Stacked($"The {influence.Name} as the train crosses.", chart);
    }

    private static View Of(Influence influence)
    {
        string Area(int sign) => influence.AreaOfSign(sign) is not 0 and var area ? influence.Area.Format(area) : "none";
        return View.Of(InfluenceSketch.Of(influence), View.Results(("Positive area", Area(1)), ("Negative area", Area(-1))));
    }

    private static View Of(TrainRun run) => View.Of(
        InfluenceSketch.Placed(run, -run.Min.Value > run.Max.Value ? run.Min : run.Max),
        History(run, new[] { run.Max, run.Min }.Where(position => position.Value != 0).Distinct()),
        View.Results(("Greatest", run.Describe(run.Max)), ("Least", run.Describe(run.Min))),
        View.Cautions(run.Influence.Roadway.Cautions));

    private static View Of(MomentEnvelope envelope, params IEnumerable<(Prose, object?)> more) => View.Of(
        new EnvelopeSketch(envelope).Worst(),
        View.Results([("Greatest sagging moment", envelope.Sagging.Describe(Measure.Moment)), ("Greatest hogging moment", envelope.Hogging.Describe(Measure.Moment)), .. more]),
        View.Cautions(envelope.Roadway.Cautions));
}
