namespace Flexure;

/// <summary>A record of horizontal ground acceleration, taken to vary linearly between its samples.</summary>
public sealed class GroundMotion
{
    // The strongest earthquake shaking on record is about 4 g.
    private const double MostBelievable = 5 * Gravity.Standard;

    /// <summary>A record with evenly spaced samples, the first at time zero.</summary>
    /// <param name="step">The time between samples.</param>
    /// <param name="accelerations">The ground's acceleration at each.</param>
    public GroundMotion(Duration step, IEnumerable<Acceleration> accelerations)
        : this(TimeSeries.Even(step.Seconds, accelerations.Select(a => a.MetersPerSecondSquared), "acceleration"))
    {
    }

    /// <summary>A record with samples at any increasing times.</summary>
    /// <param name="times">The times, in order.</param>
    /// <param name="accelerations">The ground's acceleration at each.</param>
    public GroundMotion(IEnumerable<Duration> times, IEnumerable<Acceleration> accelerations)
        : this(new TimeSeries(times.Select(t => t.Seconds), accelerations.Select(a => a.MetersPerSecondSquared), "acceleration"))
    {
    }

    internal GroundMotion(TimeSeries samples)
    {
        Samples = samples;
    }

    /// <summary>The number of samples.</summary>
    public int Count => Samples.Times.Length;

    /// <summary>The time between samples; the longest, if they are uneven.</summary>
    public Duration Step => Typed.Time(Samples.LongestStep);

    /// <summary>The time from the first sample to the last.</summary>
    public Duration Duration => Typed.Time(Samples.Duration);

    /// <summary>The greatest magnitude of the ground's acceleration.</summary>
    public Acceleration PeakAcceleration => Acceleration.FromMetersPerSecondSquared(Samples.Peak);

    /// <summary>A warning if the record is too strong to be an earthquake, which usually means a wrong unit.</summary>
    public IReadOnlyList<string> Cautions => Samples.Peak > MostBelievable
        ? [$"The ground's acceleration reaches {DynamicMeasures.InG.Format(Samples.Peak)}, beyond any recorded earthquake. Check the record's unit."]
        : [];

    internal TimeSeries Samples { get; }

    /// <summary>The same record with every acceleration multiplied by a factor.</summary>
    /// <param name="factor">2 for shaking twice as strong.</param>
    public GroundMotion ScaledBy(double factor) =>
        new(new TimeSeries(Samples.Times, Samples.Values.Select(a => (a * Require.Finite(factor, "scale factor")) + 0.0), "acceleration"));

    /// <summary>The peak response of oscillators of many periods to this record.</summary>
    /// <param name="dampingRatio">The fraction of critical damping: 0.05 for 5%.</param>
    /// <param name="periods">The natural periods; by default 200 of them from 0.02 s to 4 s.</param>
    public ResponseSpectrum Spectrum(double dampingRatio = 0.05, IEnumerable<Duration>? periods = null) => new(this, dampingRatio, periods);

    /// <summary>The record's length and peak.</summary>
    public override string ToString() =>
        $"Ground motion: {Count} samples over {Measure.Time.Format(Samples.Duration)}, peak {DynamicMeasures.InG.Format(Samples.Peak)}";
}
