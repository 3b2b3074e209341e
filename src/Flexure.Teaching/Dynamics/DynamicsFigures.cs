namespace Flexure.Teaching;

/// <summary>Animations of vibration, and the hysteresis loop. Press Play, or drag the slider.</summary>
public static class DynamicsFigures
{
    private const int FramesInCycle = 16;
    private const int MostFrames = 96;
    private const int FrameMilliseconds = 70;

    /// <summary>The mass moving on its spring and dashpot, beside its history. A long history is animated for the six cycles about its peak.</summary>
    /// <param name="motion">A free vibration, or the response to any load or ground motion.</param>
    public static View Animate(this Vibration motion)
    {
        var period = motion is HarmonicResponse forced ? Math.Min(motion.Equation.Period, Math.Tau / forced.Forcing) : motion.Equation.Period;
        var span = Math.Min(motion.End - motion.Start, motion.Equation.Zeta < 1 || motion is not FreeVibration ? period * MostFrames / FramesInCycle : double.MaxValue);
        var start = Math.Max(motion.Start, Math.Min(motion.Peak.At - (span / 2), motion.End - span));
        var count = (int)Math.Clamp(FramesInCycle * span / period, 48, MostFrames);
        (double X, double Y)[] curve = [.. Enumerable.Range(0, (2 * count) + 1).Select(i => start + (span * i / (2 * count))).Select(time => (time, motion.StateAt(time).U))];
        var reach = curve.Max(point => Math.Abs(point.Y)) is > 0 and var most ? most : Measure.Size.Unit.Size;
        return Explore.Frames(
            "Time",
            Enumerable.Range(0, count + 1).Select(i => Measure.Time.Format(curve[2 * i].X)),
            i =>
            {
                var now = curve[2 * i];
                var chart = HistoryCharts.Chart("Displacement", Measure.Size, 260).Curve("Displacement", curve, new(Ink.Deflection, 2))
                    .Include((start, reach), (start, -reach)).Line(Pen.Guide, (start, now.Y), now).Dot(now, Ink.Blue, 6);
                return Sketch.Aligned("A mass on its spring beside the history of its displacement.", OscillatorSketch.Standing(now.Y, reach, motion.Equation.Zeta > 0), chart);
            },
            FrameMilliseconds);
    }

    /// <summary>The first four modes, each swinging at its own frequency through one period of the first.</summary>
    /// <param name="modes">The modes of a shear building.</param>
    public static View Animate(this BuildingModes modes)
    {
        var period = modes.All[0].Period.Seconds;
        var count = (int)Math.Clamp(FramesInCycle * period / modes.All.Take(BuildingViews.MostModesDrawn).Last().Period.Seconds, 32, MostFrames);
        return Explore.Frames(
            "Time",
            Enumerable.Range(0, count).Select(i => Measure.Time.Format(period * i / count)),
            i => BuildingViews.Figure(modes, mode => Math.Cos(mode.CircularFrequency.RadiansPerSecond * period * i / count), labelled: false),
            FrameMilliseconds);
    }

    /// <summary>The beam swinging in its first mode.</summary>
    /// <param name="beam">A beam with its masses.</param>
    public static View Animate(this VibratingBeam beam)
    {
        const int Count = 2 * FramesInCycle;
        return Explore.Frames(
            "Time",
            Enumerable.Range(0, Count).Select(i => Measure.Time.Format(i / (Count * beam.NaturalFrequency.Hertz))),
            i => Sketch.Stacked($"A {beam} in its first mode.", MechanismViews.ModeOf(beam, -double.CosPi(2.0 * i / Count))),
            FrameMilliseconds);
    }

    /// <summary>The force in spring and dashpot together against the displacement, over one steady cycle. Its area is the energy lost.</summary>
    /// <param name="response">The response to a harmonic force.</param>
    public static View HysteresisLoop(this HarmonicResponse response)
    {
        var (k, c, size) = (response.Oscillator.K, response.Oscillator.C, response.SteadyAmplitude.Meters);
        (double X, double Y)[] loop = [.. Enumerable.Range(0, 97).Select(i => double.SinCosPi(i / 48.0)).Select(at => (size * at.SinPi, size * ((k * at.SinPi) + (c * response.Forcing * at.CosPi))))];
        var chart = Panel.Chart(new("Displacement", Measure.Size), new("Resisting force", HistoryCharts.Forces(k * size)), 240)
            .Polygon(null, Ink.Orange, loop.Select(point => (Spot)point))
            .Curve("Spring and dashpot", loop, Ink.Orange)
            .Curve("Spring alone", [(-size, -k * size), (size, k * size)], Pen.Guide);
        return View.Of(
            Sketch.Stacked("The hysteresis loop of a spring and dashpot.", chart) with { Caption = "The loop is travelled clockwise, once in each cycle." },
            View.Results(("Energy lost in a cycle", response.EnergyLostPerCycle), ("Greatest strain energy", Typed.Energy(k * size * size / 2))));
    }
}
