namespace Flexure.Teaching;

/// <summary>Sliders that drive a train across a structure. Each stops at the exact worst positions as well as at round ones.</summary>
public static class TrainSliders
{
    private const int MostStops = 36;
    private const int FrameMilliseconds = 250;

    /// <summary>A slider that shows the ordinates under the train, and the effect that they add up to.</summary>
    /// <param name="crossing">From <c>line.Under(train)</c>.</param>
    public static View Drive<T>(this Crossing<T> crossing)
    {
        ArgumentNullException.ThrowIfNull(crossing);
        var run = crossing.Run;
        TrainPosition[] worst = [.. new[] { run.Max, run.Min }.Where(position => position.Value != 0)];
        var slider = Slider(run.Influence.Roadway, run.Train, worst.Select(position => position.Front), front =>
        {
            var position = worst.FirstOrDefault(candidate => candidate.Front == front, run.Place(front));
            return View.Of(InfluenceSketch.Placed(run, position), InfluenceViews.History(run, position));
        });
        return View.Of(slider, View.Results(("Greatest", run.Describe(run.Max)), ("Least", run.Describe(run.Min))), View.Cautions(run.Influence.Roadway.Cautions));
    }

    /// <summary>A slider that shows the diagrams for each position of the train, inside their envelopes.</summary>
    /// <param name="envelope">From <c>beam.Envelope(train)</c> or <c>arch.Envelope(train)</c>.</param>
    public static View Drive(this MomentEnvelope envelope)
    {
        ArgumentNullException.ThrowIfNull(envelope);
        var sketch = new EnvelopeSketch(envelope);
        var worst = new[] { envelope.Sagging, envelope.Hogging }.Where(peak => peak.Value != 0).Select(peak => peak.Front);
        return View.Of(Slider(envelope.Roadway, envelope.Train, worst, sketch.At), View.Cautions(envelope.Roadway.Cautions));
    }

    private static View Slider(Roadway roadway, LoadTrain train, IEnumerable<double> worst, Func<double, object> show)
    {
        var travel = roadway.Length + train.Reach;
        var decade = Measure.Span.Unit.Size * Math.Pow(10, Math.Floor(Math.Log10(travel / MostStops / Measure.Span.Unit.Size)));
        var step = decade * new[] { 1, 2, 2.5, 5, 10 }.First(factor => travel / (decade * factor) <= MostStops);
        var exact = Influence.Distinct(worst, roadway.Tolerance);
        var round = Enumerable.Range(0, (int)Math.Ceiling((travel / step) - 0.1)).Select(i => roadway.Start + (i * step)).Append(roadway.Start + travel);
        var stops = round.Where(front => exact.TrueForAll(other => Math.Abs(other - front) > step / 10)).Concat(exact).Order().ToList();
        return Explore.Frames("Front of the train", stops.Select(front => Measure.Span.Format(front)), i => show(stops[i]), FrameMilliseconds, start: stops.Count / 3);
    }
}
