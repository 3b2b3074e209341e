namespace Flexure.Teaching;

/// <summary>Charts against frequency or period, and the fit to a measured decay.</summary>
internal static class FrequencyViews
{
    private const double TallestFactor = 6;

    [Shows]
    public static View Show(Resonance curves)
    {
        var (zeta, x) = (curves.DampingRatio, new Axis("Frequency ratio $r$", Measure.Number));
        double[] ratios = [.. Enumerable.Range(0, 151).Select(i => i / 50.0).Concat(Enumerable.Range(-20, 41).Select(i => 1 + (i / 400.0))).Append(curves.PeakFrequencyRatio).Distinct().Order()];
        IEnumerable<(double, double)> Along(Func<double, double> value) => ratios.Select(r => (r, curves.IsUnbounded(r) ? double.NaN : value(r)));

        var factor = Panel.Chart(x, new("Response factor", Measure.Number) { Min = 0, Max = TallestFactor }, 170)
            .Curve("Response factor", Along(curves.ResponseFactor), Ink.Deflection).HorizontalRule(1, Pen.Guide).VerticalRule(1, Pen.Guide);
        if (zeta > 0 && curves.PeakFrequencyRatio > 0 && curves.PeakResponseFactor < 0.9 * TallestFactor)
        {
            Spot peak = (curves.PeakFrequencyRatio, curves.PeakResponseFactor);
            factor.Dot(peak, Ink.Deflection).Label(peak, $"{peak.Y}", Toward.Up, Ink.Deflection);
        }

        var phase = Panel.Chart(x, new("Phase lag", Measure.Degrees) { Min = 0, Max = 1.04 * Math.PI }, 100)
            .Curve("Phase lag", ratios.Select(r => (r, curves.PhaseLag(r).Radians)), Ink.Blue).VerticalRule(1, Pen.Guide);
        var passed = Panel.Chart(x, new("Transmissibility", Measure.Number) { Min = 0, Max = 3 }, 130)
            .Curve("Transmissibility", Along(curves.Transmissibility), Ink.Orange).HorizontalRule(1, Pen.Guide)
            .Dot((Math.Sqrt(2), 1), Ink.Orange).Label((Math.Sqrt(2), 1), "isolation beyond √2", Math.PI / 4, Ink.Orange);
        return View.Of(
            Sketch.Stacked($"{curves}: response factor, phase lag and transmissibility against the frequency ratio.", factor, phase, passed),
            View.Results(
                ("Response factor at $r = 1$", zeta > 0 ? curves.ResponseFactor(1) : "unbounded"),
                ("Greatest response factor", zeta > 0 ? (Prose)$"{curves.PeakResponseFactor} at $r$ = {curves.PeakFrequencyRatio}" : "unbounded")));
    }

    [Shows]
    public static View Show(ResponseSpectrum spectrum)
    {
        var ordinates = spectrum.Seconds.Zip(spectrum.Peaks).OrderBy(pair => pair.First).ToList();
        Panel Chart(string name, Measure measure, Ink ink, Func<ResponseSpectrum.Ordinate, double> value) =>
            Panel.Chart(new("Natural period", Measure.Time), new(name, measure) { Min = 0 }, 140)
                .Curve(Prose.Of(name), ordinates.Select(pair => (pair.First, value(pair.Second))), ink, ordinates.Count < 20 ? CurveStyle.LineAndPoints : CurveStyle.Line);

        var (period, strongest) = ordinates.MaxBy(pair => pair.Second.Acceleration);
        var figure = Sketch.Stacked(
            $"{spectrum}.",
            Chart("Displacement", Measure.Size, Ink.Deflection, peak => peak.Displacement),
            Chart("Pseudo-velocity", Coherent.Velocity, Ink.Blue, peak => peak.Velocity),
            Chart("Pseudo-accel.", DynamicMeasures.InG, Ink.Orange, peak => peak.Acceleration).HorizontalRule(spectrum.Ground.Samples.Peak, Pen.Guide));
        return View.Of(
            figure with { Caption = $"Peak responses with {Measure.Percent.Format(spectrum.DampingRatio)} damping. The dashed line is the peak acceleration of the ground." },
            View.Results(("Greatest pseudo-acceleration", $"{DynamicMeasures.InG.Format(strongest.Acceleration)} at {Measure.Time.Format(period)}")),
            View.Cautions(spectrum.Cautions));
    }

    [Shows]
    public static View Show(MeasuredDecay record)
    {
        var (fit, end) = (record.Fit, record.Samples.Times[^1]);
        var count = (int)Math.Clamp(24 * (end - fit.Start) / record.DampedPeriod.Seconds, 200, 100_000);
        var chart = HistoryCharts.Chart(record.Name, record.Measured, 260)
            .Curve("Measured", record.Samples.Points, new(Ink.Blue, 1), record.Samples.Times.Length <= 1000 ? CurveStyle.Points : CurveStyle.Line)
            .Curve("Fitted", Enumerable.Range(0, count + 1).Select(i => double.Lerp(fit.Start, end, (double)i / count)).Select(time => (time, fit.At(time))), new(Ink.Red, 1.6))
            .Envelope("Envelope", fit.Start, end, fit.Envelope, fit.Offset);
        return View.Of(
            Sketch.Stacked("A recorded free vibration and the damped sine wave fitted to it.", chart),
            View.Results(
                ("Natural frequency", record.NaturalFrequency),
                ("Damping ratio", Measure.Percent.Format(record.DampingRatio, 3)),
                ("Zero offset", record.Measured.Format(Numbers.Snap(fit.Offset, fit.Amplitude, 1e-9), 2)),
                ("Scatter (rms)", record.Measured.Format(Numbers.Snap(fit.Scatter, fit.Amplitude, 1e-9), 2))),
            View.Cautions(record.Cautions));
    }

    [Shows]
    public static View Show(PeakDecay decay) =>
        View.Results(("Logarithmic decrement", decay.LogarithmicDecrement), ("Damping ratio", Measure.Percent.Format(decay.DampingRatio)));

    [Shows]
    public static View Show(DampingCoefficient damping) => View.Text($"{damping}");
}
