namespace Flexure;

/// <summary>Values at increasing times, in SI, joined by straight lines.</summary>
internal sealed class TimeSeries
{
    public const int MostSamples = 5_000_000;

    /// <param name="times">In order. A time may be repeated, for a jump, if <paramref name="jumps"/> allows.</param>
    /// <param name="values">One for each time.</param>
    /// <param name="noun">What a value is, for messages.</param>
    /// <param name="jumps">Whether two values may share a time.</param>
    public TimeSeries(IEnumerable<double> times, IEnumerable<double> values, string noun, bool jumps = false)
    {
        Values = [.. values.Take(MostSamples + 1)];
        Times = [.. times.Take(MostSamples + 1)];
        if (Values.Length is < 2 or > MostSamples)
        {
            throw new ModelException(Values.Length < 2
                ? $"A history needs the {noun} at two or more times, but has {Values.Length}."
                : $"A history can have at most {MostSamples / 1_000_000} million values.");
        }

        if (Times.Length != Values.Length)
        {
            throw new ModelException($"There are {Times.Length} times but {Values.Length} values of {noun}. Give one for each time.");
        }

        for (var i = 0; i < Times.Length; i++)
        {
            Require.Finite(Values[i], noun);
            Require.Finite(Times[i], "time");
            if (i > 0 && (Times[i] < Times[i - 1] || (Times[i] == Times[i - 1] && !jumps)))
            {
                throw new ModelException(
                    $"Times must increase, but point {i + 1} is at {Measure.Time.Exact(Times[i])} and the one before it at {Measure.Time.Exact(Times[i - 1])}.");
            }

            LongestStep = i > 0 ? Math.Max(LongestStep, Times[i] - Times[i - 1]) : 0;
            ShortestStep = i > 0 ? Math.Min(ShortestStep, Times[i] - Times[i - 1]) : double.MaxValue;
            PeakIndex = Math.Abs(Values[i]) > Math.Abs(Values[PeakIndex]) ? i : PeakIndex;
        }

        Require.Positive(Duration, "length of the history", Measure.Time);
    }

    public double[] Times { get; }

    public double[] Values { get; }

    public double LongestStep { get; }

    public int PeakIndex { get; }

    /// <summary>The greatest magnitude.</summary>
    public double Peak => Math.Abs(Values[PeakIndex]);

    public double Duration => Times[^1] - Times[0];

    /// <summary>The time between samples, or null if they are uneven.</summary>
    public double? EvenStep => LongestStep - ShortestStep <= 1e-7 * LongestStep ? Duration / (Times.Length - 1) : null;

    public IEnumerable<(double X, double Y)> Points => Times.Zip(Values);

    private double ShortestStep { get; }

    private double RoundOff => 1e-13 * (Math.Abs(Times[0]) + Math.Abs(Times[^1]));

    public static TimeSeries Even(double step, IEnumerable<double> values, string noun)
    {
        Require.Positive(step, "time step", Measure.Time);
        double[] all = [.. values.Take(MostSamples + 1)];
        return new(all.Select((_, i) => i * step), all, noun);
    }

    /// <summary>The last sample at or before a time, short of the very last.</summary>
    public static int IntervalAt(double[] times, double time)
    {
        var found = Array.BinarySearch(times, time);
        var index = found < 0 ? ~found - 1 : found;
        while (index + 1 < times.Length && times[index + 1] <= time)
        {
            index++;
        }

        return Math.Clamp(index, 0, times.Length - 2);
    }

    /// <summary>The value at a time: just after a jump, the last value at the very end, and zero outside the history.</summary>
    public double At(double time) => At(time, Math.Abs(time - Times[^1]) <= RoundOff ? Side.Left : Side.Right);

    /// <summary>The value just before or just after a time.</summary>
    public double At(double time, Side side)
    {
        var nudged = time + (side == Side.Left ? -RoundOff : RoundOff);
        if (nudged < Times[0] || nudged >= Times[^1])
        {
            return 0;
        }

        var i = IntervalAt(Times, nudged);
        return double.Lerp(Values[i], Values[i + 1], Math.Clamp((time - Times[i]) / (Times[i + 1] - Times[i]), 0, 1));
    }
}
