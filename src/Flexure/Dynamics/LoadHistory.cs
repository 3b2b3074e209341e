namespace Flexure;

/// <summary>A force that varies in straight lines between given points in time, and is zero after the last.</summary>
public sealed class LoadHistory
{
    /// <summary>A load through the points, as in <c>new LoadHistory((0.s, 10.kN), (0.2.s, 0.kN))</c>. Repeat a time to make a jump.</summary>
    /// <param name="points">Each time with the force then, in order of time.</param>
    public LoadHistory(params IReadOnlyList<(Duration Time, Force Force)> points)
        : this(points.Select(point => point.Time), points.Select(point => point.Force))
    {
    }

    /// <summary>A load from two columns of a table.</summary>
    /// <param name="times">The times, in order.</param>
    /// <param name="forces">The force at each.</param>
    public LoadHistory(IEnumerable<Duration> times, IEnumerable<Force> forces)
    {
        Samples = new(times.Select(time => time.Seconds), forces.Select(force => force.Newtons), "force", jumps: true);
    }

    /// <summary>The greatest force either way, as a magnitude.</summary>
    public Force PeakForce => Typed.Force(Samples.Peak);

    internal TimeSeries Samples { get; }

    /// <summary>A load from a formula, sampled evenly from time zero.</summary>
    /// <param name="force">The force at a time, such as <c>t => 10.kN * Math.Sin(Math.PI * (t / 0.6.s))</c>.</param>
    /// <param name="duration">When the load ends.</param>
    /// <param name="steps">The number of straight lines that stand in for the curve.</param>
    public static LoadHistory From(Func<Duration, Force> force, Duration duration, int steps = 500)
    {
        var end = Require.Positive(duration.Seconds, "duration of the load", Measure.Time);
        if (steps is < 1 or >= TimeSeries.MostSamples)
        {
            throw new ModelException($"The number of steps must be from 1 to {TimeSeries.MostSamples / 1_000_000} million, but is {Numbers.Format(steps)}.");
        }

        var times = Enumerable.Range(0, steps + 1).Select(i => Typed.Time(end * i / steps));
        return new(times, times.Select(force));
    }

    /// <summary>The load's length and peak.</summary>
    public override string ToString() => $"Load lasting {Measure.Time.Format(Samples.Duration)}, peak {Measure.Force.Format(Samples.Peak)}";
}
