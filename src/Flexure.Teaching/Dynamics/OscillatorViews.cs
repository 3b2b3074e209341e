namespace Flexure.Teaching;

/// <summary>An oscillator shows as its sketch, and each of its responses as a history.</summary>
internal static class OscillatorViews
{
    [Shows]
    public static View Show(Oscillator oscillator) => View.Of(
        OscillatorSketch.Of(oscillator),
        View.Results(
            ("Stiffness", DynamicMeasures.Stiffness.Format(oscillator.K)),
            ("Natural frequency", $"{Amount.Describe(oscillator.NaturalFrequency)} ({Amount.Describe(oscillator.NaturalCircularFrequency)})"),
            ("Natural period", oscillator.NaturalPeriod),
            Damping(oscillator)),
        View.Cautions(oscillator.Cautions));

    [Shows]
    public static View Show(FreeVibration motion)
    {
        var displacement = HistoryCharts.Displacement(motion, 160);
        if (motion.Equation.Zeta is > 0 and < 0.5)
        {
            displacement.Envelope("Envelope", 0, motion.End, time => motion.Amplitude.Meters * Math.Exp(-motion.Equation.SlowestDecay * time));
        }

        var states = motion.Times().Select(time => (Time: time, State: motion.StateAt(time))).ToList();
        var velocity = HistoryCharts.Chart("Velocity", Measure.Velocity, 115).Curve("Velocity", states.Select(at => (at.Time, at.State.V)), new(Ink.Blue, 2));
        var acceleration = HistoryCharts.Chart("Acceleration", Measure.Acceleration, 115)
            .Curve("Acceleration", states.Select(at => (at.Time, motion.Equation.Acceleration(at.State, 0))), new(Ink.Orange, 2));
        return Response(
            motion,
            Sketch.Stacked($"Displacement, velocity and acceleration in {motion.Oscillator.Regime} free vibration.", displacement, velocity, acceleration),
            ("Peak velocity", motion.PeakVelocity),
            ("Peak acceleration", motion.PeakAcceleration),
            Damping(motion.Oscillator));
    }

    [Shows]
    public static View Show(HarmonicResponse motion)
    {
        var force = HistoryCharts.Chart("Load", HistoryCharts.Forces(motion.Force), 100)
            .Curve("Load", motion.Times().Select(time => (time, motion.Force * Math.Sin(motion.Forcing * time))), new(Ink.Load, 1.5));
        var displacement = HistoryCharts.Displacement(motion);
        (Prose, object?)[] steady = [("Steady amplitude", "none: it grows without limit")];
        if (!motion.IsUnbounded)
        {
            steady = [("Steady amplitude", motion.SteadyAmplitude), ("Response factor", motion.ResponseFactor), ("Phase lag", motion.PhaseLag)];
            if (motion.SteadyAmplitude.Meters < 2 * motion.Peak.Value)
            {
                displacement.Envelope("Steady amplitude", 0, motion.End, _ => motion.SteadyAmplitude.Meters);
            }
        }

        return Response(motion, Sketch.Stacked("A harmonic force and the displacement it causes.", force, displacement), [("Frequency ratio", motion.FrequencyRatio), .. steady]);
    }

    [Shows]
    public static View Show(TimeHistory motion)
    {
        var (oscillator, displacement) = (motion.Oscillator, HistoryCharts.Displacement(motion));
        if (motion.Ground is { } ground)
        {
            return Response(
                motion,
                Sketch.Stacked("A ground motion and the displacement it causes.", HistoryCharts.Ground(ground, 150), displacement),
                ("Peak base shear", motion.PeakSpringForce),
                ("Pseudo-acceleration", DynamicMeasures.InG.Format(motion.PeakSpringForce.Newtons / oscillator.M)),
                ("Natural period", oscillator.NaturalPeriod));
        }

        var still = motion.Input.Peak / oscillator.K;
        return Response(
            motion,
            Sketch.Stacked("A load and the displacement it causes.", HistoryCharts.Load(motion.Input, motion.End, 90), displacement),
            [("Static displacement", Typed.Size(still)), .. still > 0 ? [("Dynamic load factor", motion.Peak.Value / still)] : Array.Empty<(Prose, object?)>(), ("Natural period", oscillator.NaturalPeriod)]);
    }

    [Shows]
    public static View Show(NewmarkHistory newmark)
    {
        var chart = HistoryCharts.Chart("Displacement", Measure.Size, 320)
            .Curve("Piecewise exact", HistoryCharts.Displacements(newmark.Exact), new(Ink.Deflection, 2))
            .Curve("Newmark", newmark.Points, new(Ink.Orange, 1.8, Dash.Dashed), newmark.Displacements.Count <= 120 ? CurveStyle.LineAndPoints : CurveStyle.Line);
        return View.Of(
            Sketch.Stacked("The exact displacement beside that from Newmark's method.", chart),
            View.Results(
                ("Step over period", newmark.Step / newmark.Exact.Equation.Period),
                ("Exact peak", newmark.Exact.PeakDisplacement),
                ("Newmark's peak", newmark.PeakDisplacement),
                ("Error in the peak", Measure.Percent.Format(newmark.PeakError, 2))),
            View.Cautions([.. newmark.Exact.Cautions, .. newmark.Cautions]));
    }

    [Shows]
    public static View Show(LoadHistory load) =>
        View.Of(Sketch.Stacked($"{load}.", HistoryCharts.Load(load.Samples, load.Samples.Times[^1] + (0.3 * load.Samples.Duration), 140)));

    [Shows]
    public static View Show(GroundMotion ground) => View.Of(
        Sketch.Stacked($"{ground}.", HistoryCharts.Ground(ground, 200)),
        View.Results(("Samples", ground.Count), ("Step", ground.Step), ("Duration", ground.Duration), ("Peak acceleration", DynamicMeasures.InG.Format(ground.Samples.Peak))),
        View.Cautions(ground.Cautions));

    private static (Prose, object?) Damping(Oscillator oscillator) =>
        ("Damping", oscillator.DampingRatio == 0 ? "none" : $"{Measure.Percent.Format(oscillator.DampingRatio)} ({oscillator.Regime})");

    private static View Response(Vibration motion, Sketch figure, params (Prose, object?)[] results) => View.Of(
        figure with { Caption = motion is TimeHistory { Ground: not null } ? "Displacement is measured from the moving ground." : "Displacement is measured from the position of rest." },
        View.Results([("Peak displacement", $"{Measure.Size.Format(motion.Peak.Value)} at {Measure.Time.Format(motion.Peak.At)}"), .. results]),
        View.Cautions(motion.Cautions));
}
