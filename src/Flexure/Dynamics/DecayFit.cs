using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>Offset + e^(−Decay τ) (Cosine cos Omega τ + Sine sin Omega τ), where τ is the time since Start, fitted to readings.</summary>
internal sealed record DecayFit(double Start, double Offset, double Cosine, double Sine, double Decay, double Omega)
{
    private const int FewestReadings = 12;
    private const int MostReadings = 1_100_000;

    /// <summary>The root mean square of the misfit.</summary>
    public double Scatter { get; private init; }

    public double Amplitude => double.Hypot(Cosine, Sine);

    public static DecayFit To(TimeSeries samples)
    {
        if (samples.Times.Length > MostReadings)
        {
            throw new ModelException($"A decay can be fitted to about a million readings, and this record has {Numbers.Format(samples.Times.Length)}. Keep only the decay.");
        }

        var centre = samples.Values.Skip(samples.Values.Length / 2).Average();
        var first = Release(samples.Values, centre);
        var (times, values) = (samples.Times[first..], samples.Values[first..]);
        if (times.Length < FewestReadings || values.Min() == values.Max())
        {
            throw new ModelException(times.Length < FewestReadings && samples.Values.Min() < samples.Values.Max()
                ? $"A fit needs at least {FewestReadings} readings from the first big swing on, but there are {times.Length}. For a few peaks, use PeakDecay."
                : "The readings do not vary, so there is no vibration to fit. Is it the right column?");
        }

        var omega = StrongestFrequency(samples, times, centre);
        var guess = new[] { 0.001, 0.01, 0.05, 0.2 }
            .Select(zeta => new DecayFit(times[0], centre, 0, 0, zeta * omega, omega).Improved(times, values, unknowns: 3, 0)).MinBy(fit => fit.Scatter)!;
        return Converge(guess, times, values) is var best && best.Omega < 0 ? best with { Omega = -best.Omega, Sine = -best.Sine } : best;
    }

    public double Envelope(double time) => Amplitude * Math.Exp(-Decay * (time - Start));

    public double At(double time)
    {
        var (sine, cosine) = Math.SinCos(Omega * (time - Start));
        return Offset + (Math.Exp(-Decay * (time - Start)) * ((Cosine * cosine) + (Sine * sine)));
    }

    // The last reading near the top of the first big swing: before it the mass may be at rest, or held.
    private static int Release(double[] values, double centre)
    {
        var big = 0.8 * values.Max(value => Math.Abs(value - centre));
        var last = Array.FindIndex(values, value => Math.Abs(value - centre) >= big);
        var side = Math.Sign(values[last] - centre);
        for (var i = last; i < values.Length && side * (values[i] - centre) > 0; i++)
        {
            last = side * (values[i] - centre) >= big ? i : last;
        }

        return last;
    }

    private static double StrongestFrequency(TimeSeries samples, double[] times, double centre)
    {
        // Padding with zeros puts the spectrum's lines close enough for the fit to start in the right valley.
        var step = (times[^1] - times[0]) / (times.Length - 1);
        var spectrum = new Complex[2 * times.Length.CeilingToPowerOfTwo()];
        for (var i = 0; i < times.Length; i++)
        {
            spectrum[i] = samples.At(times[0] + (i * step)) - centre;
        }

        Fourier.Forward(spectrum);
        var lowest = spectrum.Length / times.Length;
        return Math.Tau * Enumerable.Range(lowest, (spectrum.Length / 2) - lowest).MaxBy(line => spectrum[line].Magnitude) / (spectrum.Length * step);
    }

    // Levenberg and Marquardt's method.
    private static DecayFit Converge(DecayFit fit, double[] times, double[] values)
    {
        var caution = 1e-3;
        for (var round = 0; round < 100 && caution < 1e6; round++)
        {
            var next = fit.Improved(times, values, unknowns: 5, caution);
            if (Math.Abs(next.Scatter - fit.Scatter) <= (1e-10 * fit.Scatter) + (1e-14 * fit.Amplitude))
            {
                break;
            }

            (fit, caution) = next.Scatter < fit.Scatter ? (next, caution / 10) : (fit, caution * 10);
        }

        return fit;
    }

    // One step on the normal equations, summed as the readings go by. The first three unknowns enter linearly.
    private DecayFit Improved(double[] times, double[] values, int unknowns, double caution)
    {
        var (normal, right, slopes) = (new double[unknowns, unknowns], new double[unknowns], new double[5]);
        for (var i = 0; i < times.Length; i++)
        {
            var t = times[i] - Start;
            var (envelope, (sine, cosine)) = (Math.Exp(-Decay * t), Math.SinCos(Omega * t));
            var swing = envelope * ((Cosine * cosine) + (Sine * sine));
            (slopes[0], slopes[1], slopes[2], slopes[3], slopes[4]) = (1, envelope * cosine, envelope * sine, -t * swing, t * envelope * ((Sine * cosine) - (Cosine * sine)));
            for (var row = 0; row < unknowns; row++)
            {
                right[row] += slopes[row] * (values[i] - Offset - swing);
                for (var column = 0; column < unknowns; column++)
                {
                    normal[row, column] += slopes[row] * slopes[column] * (row == column ? 1 + caution : 1);
                }
            }
        }

        double[] change = [.. Matrix<double>.Build.DenseOfArray(normal).Solve(CreateVector.Dense(right)), 0, 0];
        var next = new DecayFit(Start, Offset + change[0], Cosine + change[1], Sine + change[2], Decay + change[3], Omega + change[4]);
        var scatter = Math.Sqrt(times.Zip(values, (time, value) => Math.Pow(value - next.At(time), 2)).Average());
        return next with { Scatter = double.IsFinite(scatter) ? scatter : double.MaxValue };
    }
}
