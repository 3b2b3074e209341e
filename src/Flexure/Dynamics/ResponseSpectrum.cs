using System.Numerics;

namespace Flexure;

/// <summary>The peak response to one ground motion of oscillators that differ only in their natural period.</summary>
public sealed class ResponseSpectrum
{
    private const int MostPeriods = 10_000;
    private const double MostEvenSteps = 1e9;
    private const double MostUnevenSteps = 2e7;

    internal ResponseSpectrum(GroundMotion ground, double dampingRatio, IEnumerable<Duration>? periods)
    {
        Ground = ground;
        DampingRatio = Require.NotNegative(dampingRatio, "damping ratio", Measure.Number) < 1
            ? dampingRatio
            : throw new ModelException($"A response spectrum needs a damping ratio below 1. {Oscillator.PercentSlip(dampingRatio)}");
        Seconds = periods is null ? [.. Enumerable.Range(1, 200).Select(i => i / 50.0)] : [.. periods.Take(MostPeriods + 1).Select(Checked)];
        var most = (int)Math.Min(MostPeriods, (ground.Samples.EvenStep is null ? MostUnevenSteps : MostEvenSteps) / ground.Count);
        if (Seconds.Length == 0 || Seconds.Length > most)
        {
            throw new ModelException($"The spectrum of a record of {Numbers.Format(ground.Count)} samples can have from 1 to {Numbers.Format(most)} periods. Pass periods: within that.");
        }

        Peaks = PeaksAt(Seconds);
    }

    /// <summary>The fraction of critical damping.</summary>
    public double DampingRatio { get; }

    /// <summary>The natural periods, in the order given.</summary>
    public IReadOnlyList<Duration> Periods => field ??= Array.AsReadOnly(Array.ConvertAll(Seconds, Typed.Time));

    /// <summary>The peak displacement D relative to the ground, for each period.</summary>
    public IReadOnlyList<Length> Displacements => field ??= Array.AsReadOnly(Array.ConvertAll(Peaks, peak => Typed.Size(peak.Displacement)));

    /// <summary>ωn D for each period.</summary>
    public IReadOnlyList<Speed> PseudoVelocities => field ??= Array.AsReadOnly(Array.ConvertAll(Peaks, peak => Speed.FromMetersPerSecond(peak.Velocity)));

    /// <summary>ωn² D for each period. Times the mass, it is the peak force in the spring.</summary>
    public IReadOnlyList<Acceleration> PseudoAccelerations =>
        field ??= Array.AsReadOnly(Array.ConvertAll(Peaks, peak => Acceleration.FromMetersPerSecondSquared(peak.Acceleration)));

    /// <summary>Reasons to distrust the result. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions => Array.FindIndex(Peaks, peak => peak.GrowsLater) is >= 0 and var i
        ? [.. Ground.Cautions, $"At some periods, such as {Measure.Time.Format(Seconds[i])}, the greatest swing comes after the record ends. Add zeros to the record to count it."]
        : Ground.Cautions;

    internal GroundMotion Ground { get; }

    internal double[] Seconds { get; }

    internal Ordinate[] Peaks { get; }

    /// <summary>The peak displacement at any period, calculated rather than read between the plotted ones.</summary>
    /// <param name="period">The natural period.</param>
    public Length DisplacementAt(Duration period) => Typed.Size(PeaksAt([Checked(period)])[0].Displacement);

    /// <summary>The pseudo-acceleration at any period. At zero it is the ground's own peak.</summary>
    /// <param name="period">The natural period.</param>
    public Acceleration PseudoAccelerationAt(Duration period) => Acceleration.FromMetersPerSecondSquared(PeaksAt([Checked(period)])[0].Acceleration);

    /// <summary>The damping and the range of periods.</summary>
    public override string ToString() =>
        $"Response spectrum for {Measure.Percent.Format(DampingRatio)} damping, from {Measure.Time.Format(Seconds.Min())} to {Measure.Time.Format(Seconds.Max())}";

    private static double Checked(Duration period) => Require.NotNegative(period.Seconds, "period", Measure.Time) is 0 or (> 1e-8 and < 1e8)
        ? period.Seconds
        : throw new ModelException($"A period of {Measure.Time.Format(period.Seconds)} is outside the range that can be calculated. Check its unit.");

    private static Vector<double> Lanes(ExactStep[] steps, Func<ExactStep, double> coefficient) => new(Array.ConvertAll(steps, step => coefficient(step)));

    private Ordinate[] PeaksAt(double[] periods)
    {
        // A rigid structure moves with the ground; any period will do in its place meanwhile.
        var equations = Array.ConvertAll(periods, period => new MotionEquation(Math.Tau / (period == 0 ? 1 : period), DampingRatio));
        var found = Ground.Samples.EvenStep is { } step
            ? equations.Chunk(Vector<double>.Count).SelectMany(group => Together(group, step))
            : equations.Select(equation => Oscillator.FromPeriod(1.kg, Typed.Time(equation.Period), DampingRatio).ResponseTo(Ground)).Select(history => (history.Peak.Value, history.LaterPeak));
        return [.. found.Select(((double Peak, double Later) response, int i) => periods[i] == 0
            ? new Ordinate(0, 0, Ground.Samples.Peak, false)
            : new(response.Peak, response.Peak * equations[i].Omega, response.Peak * equations[i].Omega * equations[i].Omega, response.Later > 1.01 * response.Peak))];
    }

    // Steps several oscillators at once, one in each lane of a vector. The sign of the load does not affect a peak.
    private IEnumerable<(double Peak, double Later)> Together(MotionEquation[] group, double step)
    {
        ExactStep[] InLanes(Func<MotionEquation, ExactStep> make) => [.. group.Select(make), .. new ExactStep[Vector<double>.Count - group.Length]];
        ExactStep Reading(MotionEquation equation, int index)
        {
            var part = (double)index / TimeHistory.ReadingsIn(step, equation.Period);
            var partial = part < 1 ? equation.Step(part * step) : default;
            return partial with { C = partial.C + (partial.D * (1 - part)), D = partial.D * part };
        }

        var whole = InLanes(equation => equation.Step(step));
        var (a, b, c, d) = (Lanes(whole, s => s.A), Lanes(whole, s => s.B), Lanes(whole, s => s.C), Lanes(whole, s => s.D));
        var (e, f, g, h) = (Lanes(whole, s => s.APrime), Lanes(whole, s => s.BPrime), Lanes(whole, s => s.CPrime), Lanes(whole, s => s.DPrime));
        var between = Enumerable.Range(1, group.Max(equation => TimeHistory.ReadingsIn(step, equation.Period)) - 1)
            .Select(index => InLanes(equation => Reading(equation, index)))
            .Select(steps => (A: Lanes(steps, s => s.A), B: Lanes(steps, s => s.B), C: Lanes(steps, s => s.C), D: Lanes(steps, s => s.D)))
            .ToArray();

        var values = Ground.Samples.Values;
        Vector<double> u = default, v = default, peak = default, before = new(values[0]);
        for (var i = 1; i < values.Length; i++)
        {
            var after = new Vector<double>(values[i]);
            for (var j = 0; j < between.Length; j++)
            {
                ref var part = ref between[j];
                peak = Vector.MaxNative(peak, Vector.Abs((part.A * u) + (part.B * v) + ((part.C * before) + (part.D * after))));
            }

            var next = (a * u) + (b * v) + ((c * before) + (d * after));
            v = (e * u) + (f * v) + ((g * before) + (h * after));
            (u, before) = (next, after);
            peak = Vector.MaxNative(peak, Vector.Abs(u));
        }

        var found = new (double, double)[group.Length];
        for (var lane = 0; lane < found.Length; lane++)
        {
            found[lane] = (peak[lane], group[lane].FreePeak(new(u[lane], v[lane])).Value);
        }

        return found;
    }

    internal readonly record struct Ordinate(double Displacement, double Velocity, double Acceleration, bool GrowsLater);
}
