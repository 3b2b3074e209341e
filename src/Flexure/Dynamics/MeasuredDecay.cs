namespace Flexure;

/// <summary>
/// The frequency and damping that best fit a recorded free vibration, by least squares over every reading. The readings
/// may be noisy, unevenly spaced and off zero. Those before the first big swing are left out.
/// </summary>
public sealed class MeasuredDecay
{
    /// <summary>Fits a record of displacement.</summary>
    /// <param name="times">The times of the readings, in order.</param>
    /// <param name="displacements">The reading at each.</param>
    public MeasuredDecay(IEnumerable<Duration> times, IEnumerable<Length> displacements)
        : this(times, displacements.Select(reading => reading.Meters), "Displacement", Measure.Size)
    {
    }

    /// <summary>Fits a record of acceleration, such as a phone makes.</summary>
    /// <param name="times">The times of the readings, in order.</param>
    /// <param name="accelerations">The reading at each.</param>
    public MeasuredDecay(IEnumerable<Duration> times, IEnumerable<Acceleration> accelerations)
        : this(times, accelerations.Select(reading => reading.MetersPerSecondSquared), "Acceleration", Measure.Acceleration)
    {
    }

    /// <summary>Fits readings in any unit, such as volts or microstrain.</summary>
    /// <param name="times">The times of the readings, in order.</param>
    /// <param name="readings">The reading at each.</param>
    public MeasuredDecay(IEnumerable<Duration> times, IEnumerable<double> readings)
        : this(times, readings, "Reading", Measure.Number)
    {
    }

    private MeasuredDecay(IEnumerable<Duration> times, IEnumerable<double> readings, string name, Measure measure)
    {
        (Samples, Name, Measured) = (new(times.Select(time => time.Seconds), readings, name.ToLowerInvariant()), name, measure);
        Fit = DecayFit.To(Samples);
    }

    /// <summary>The undamped natural frequency.</summary>
    public Frequency NaturalFrequency => Frequency.FromHertz(double.Hypot(Fit.Omega, Fit.Decay) / Math.Tau);

    /// <summary>The time between successive peaks.</summary>
    public Duration DampedPeriod => Typed.Time(Math.Tau / Fit.Omega);

    /// <summary>The damping as a fraction of critical.</summary>
    public double DampingRatio => Fit.Decay / double.Hypot(Fit.Omega, Fit.Decay);

    /// <summary>The natural logarithm of the ratio of one peak to the next.</summary>
    public double LogarithmicDecrement => Math.Tau * Fit.Decay / Fit.Omega;

    /// <summary>Reasons to distrust the fit. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions =>
    [
        .. new (bool Applies, string Message)[]
        {
            (Fit.Scatter > 0.1 * Fit.Amplitude, $"The readings scatter about the fitted curve by {Measure.Percent.Format(Fit.Scatter / Fit.Amplitude, 2)} of its amplitude. "
                + "The record may be very noisy, or hold more than one mode or more than one release."),
            (Fit.Decay < 0, "The swings grow, so the damping is negative and this is not a free decay."),
            (DampingRatio > 0.6, "The fitted motion hardly swings, so its frequency and damping cannot be told apart. Is this a free vibration?"),
            (Samples.Times[^1] - Fit.Start < 2 * DampedPeriod.Seconds, "The record holds fewer than two cycles, which is too few for a reliable fit."),
            (DampedPeriod.Seconds < 4 * Samples.Duration / Samples.Times.Length, "There are fewer than four readings in a cycle, so the true frequency may be higher. Sample faster."),
        }.Where(caution => caution.Applies).Select(caution => caution.Message),
    ];

    internal TimeSeries Samples { get; }

    internal string Name { get; }

    internal Measure Measured { get; }

    internal DecayFit Fit { get; }

    /// <summary>Reads peaks off the record and works out the damping from them by hand.</summary>
    public Working ByLogarithmicDecrement() => DecayWorking.Of(this);

    /// <summary>The frequency and the damping ratio.</summary>
    public override string ToString() => $"Natural frequency {Measure.Frequency.Format(NaturalFrequency.Hertz)}, damping {Measure.Percent.Format(DampingRatio, 3)}";
}
