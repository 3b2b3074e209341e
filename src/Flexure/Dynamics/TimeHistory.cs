namespace Flexure;

/// <summary>
/// The response to a load or a ground motion that varies linearly between its samples, with no error from the step size.
/// The peak under a load is exact. The peak under a ground motion is read as published spectra read it: at the record's
/// samples, and between them where that is needed to have twenty readings in each natural period.
/// </summary>
public sealed class TimeHistory : Vibration
{
    private readonly MotionState[] states;

    // Turns a sample into a force on each unit of mass.
    private readonly double scale;

    internal TimeHistory(Oscillator oscillator, LoadHistory load, MotionState initial, Duration? until)
        : this(oscillator, load.Samples, 1 / oscillator.M, initial)
    {
        End = EndOf(until, Input.Times[^1] + (3 * Equation.Period), Equation.Period);
    }

    internal TimeHistory(Oscillator oscillator, GroundMotion ground)
        : this(oscillator, ground.Samples, -1, default)
    {
        (Ground, End) = (ground, Input.Times[^1]);
    }

    private TimeHistory(Oscillator oscillator, TimeSeries input, double scale, MotionState initial)
        : base(oscillator)
    {
        (Input, this.scale, Initial, Start) = (input, scale, initial, input.Times[0]);
        var (times, values) = (input.Times, input.Values);
        states = new MotionState[times.Length];
        states[0] = initial;
        var (length, step) = (0.0, Equation.Step(0));
        for (var i = 1; i < times.Length; i++)
        {
            if (Math.Abs(times[i] - times[i - 1] - length) > 1e-11 * length)
            {
                (length, step) = (times[i] - times[i - 1], Equation.Step(times[i] - times[i - 1]));
            }

            states[i] = step.From(states[i - 1], scale * values[i - 1], scale * values[i]);
        }
    }

    /// <summary>The forces, or the ground's accelerations.</summary>
    internal TimeSeries Input { get; }

    internal GroundMotion? Ground { get; }

    /// <summary>The greatest swing after the input ends.</summary>
    internal double LaterPeak => Equation.FreePeak(states[^1]).Value;

    /// <summary>Works the first steps of the piecewise-exact recurrence by hand.</summary>
    /// <param name="step">The time step; by default the spacing of the samples, or a step near a tenth of the period that fits them.</param>
    public Working ByRecurrence(Duration? step = null) => RecurrenceWorking.Of(this, step);

    /// <summary>The same problem by Newmark's method, to show the error that a step size brings.</summary>
    /// <param name="step">The time step.</param>
    /// <param name="beta">1/4 for constant average acceleration, 1/6 (write 1.0 / 6) for linear acceleration, 0 for central differences.</param>
    public NewmarkHistory Newmark(Duration step, double beta = 0.25) => new(this, step.Seconds, beta);

    /// <summary>How many readings of the peak to take over one step of a record.</summary>
    internal static int ReadingsIn(double step, double period) => (int)Math.Clamp(Math.Ceiling((20 * step / period) - 1e-6), 1, 40);

    internal override MotionState StateAt(double time)
    {
        var (times, values) = (Input.Times, Input.Values);
        if (time <= Start || time >= times[^1])
        {
            return time <= Start ? Initial : Equation.Free(states[^1], time - times[^1]);
        }

        var i = TimeSeries.IntervalAt(times, time);
        var load = double.Lerp(values[i], values[i + 1], (time - times[i]) / (times[i + 1] - times[i]));
        return time == times[i] ? states[i] : Equation.Step(time - times[i]).From(states[i], scale * values[i], scale * load);
    }

    internal override double DriveAt(double time) => scale * Input.At(time);

    /// <summary>The force on each unit of mass on one side of a jump.</summary>
    internal double DriveAt(double time, Side side) => scale * Input.At(time, side);

    internal override IEnumerable<double> Times()
    {
        var from = Start;
        yield return from;
        foreach (var to in Input.Times.TakeWhile(time => time < End).Append(End).Where(time => time > from))
        {
            var span = to - from;
            var count = Ground is null ? (int)Math.Ceiling(span * Math.Max(PointsInCycle / Equation.Period, 200 / (End - Start))) : ReadingsIn(span, Equation.Period);
            for (var i = 1; i < count; i++)
            {
                yield return from + (span * i / count);
            }

            yield return from = to;
        }
    }

    private protected override (double Value, double At) FindPeak() =>
        Ground is null ? base.FindPeak() : Times().Select(time => (Value: Math.Abs(StateAt(time).U), At: time)).MaxBy(reading => reading.Value);

    private protected override IEnumerable<string> OwnCautions()
    {
        if (Ground is null)
        {
            return [];
        }

        List<string> cautions = [.. Ground.Cautions];
        if (Equation.Zeta >= 1 && !Oscillator.HasDashpot)
        {
            cautions.Add(Oscillator.PercentSlip(Equation.Zeta));
        }

        if (LaterPeak > 1.01 * Peak.Value)
        {
            cautions.Add($"After the record ends the mass swings on to {Measure.Size.Format(LaterPeak)}. Add zeros to the record to count that in the peak.");
        }

        return cautions;
    }
}
