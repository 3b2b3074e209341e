namespace Flexure;

/// <summary>The damping shown by two peaks of a free vibration, a whole number of cycles apart.</summary>
public sealed class PeakDecay
{
    /// <summary>Damping from two peak displacements on the same side.</summary>
    /// <param name="first">The earlier peak.</param>
    /// <param name="later">The later, smaller peak.</param>
    /// <param name="cycles">The number of cycles between them, which is one less than the number of peaks counted.</param>
    /// <param name="over">The time between them, if the frequency is wanted too.</param>
    public PeakDecay(Length first, Length later, int cycles = 1, Duration? over = null)
        : this(first.Meters, later.Meters, Measure.Size, cycles, over?.Seconds)
    {
    }

    /// <summary>Damping from two peaks in any one unit, such as accelerometer readings, or 1 and 0.25 for "falls to a quarter".</summary>
    /// <param name="first">The earlier peak.</param>
    /// <param name="later">The later, smaller peak.</param>
    /// <param name="cycles">The number of cycles between them, which is one less than the number of peaks counted.</param>
    /// <param name="over">The time between them, if the frequency is wanted too.</param>
    public PeakDecay(double first, double later, int cycles = 1, Duration? over = null)
        : this(first, later, Measure.Number, cycles, over?.Seconds)
    {
    }

    internal PeakDecay(double first, double later, Measure measure, int cycles, double? time)
    {
        (First, Later, Measured) = (Require.Positive(first, "first peak", measure), Require.Positive(later, "later peak", measure), measure);
        Cycles = (int)Require.Positive(cycles, "number of cycles", Measure.Number);
        Time = time is { } seconds ? Require.Positive(seconds, "time between the peaks", Measure.Time) : null;
        if (later > first)
        {
            throw new ModelException($"The later peak of {measure.Exact(later)} is larger than the first, {measure.Exact(first)}, but a free vibration dies away. Were they swapped?");
        }
    }

    /// <summary>δ: the natural logarithm of the ratio of one peak to the next.</summary>
    public double LogarithmicDecrement => (Math.Log(First) - Math.Log(Later)) / Cycles;

    /// <summary>ζ = δ/√(4π² + δ²), which is close to δ/2π when the damping is light.</summary>
    public double DampingRatio => LogarithmicDecrement / double.Hypot(Math.Tau, LogarithmicDecrement);

    /// <summary>The undamped natural frequency. It needs the time between the peaks.</summary>
    public Frequency NaturalFrequency => Frequency.FromHertz(
        Cycles / (Time ?? throw new ModelException("The frequency needs the time between the two peaks. Pass it, as in over: 2.5.s.")) / Math.Sqrt(1 - (DampingRatio * DampingRatio)));

    internal double First { get; }

    internal double Later { get; }

    internal Measure Measured { get; }

    internal int Cycles { get; }

    internal double? Time { get; }

    /// <summary>Works out the decrement and the damping ratio by hand.</summary>
    public Working ByLogarithmicDecrement() => DecayWorking.Of(this);

    /// <summary>The decrement and the damping ratio.</summary>
    public override string ToString() => $"Logarithmic decrement {Numbers.Format(LogarithmicDecrement)}, damping {Measure.Percent.Format(DampingRatio)}";
}
