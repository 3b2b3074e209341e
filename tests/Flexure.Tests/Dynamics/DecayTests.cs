using MathNet.Numerics.Distributions;

namespace Flexure.Tests;

public class DecayTests
{
    [Fact]
    public void TwoPeaksGiveBackTheOscillator()
    {
        var oscillator = Oscillator.FromPeriod(1.kg, 0.4.s, 0.25);
        var span = 3 * oscillator.DampedPeriod;
        var peaks = new PeakDecay(20.mm, oscillator.Release(20.mm).DisplacementAt(span), 3, span);
        Close.To(0.25, peaks.DampingRatio);
        Close.To(2.5, peaks.NaturalFrequency.Hertz);
        Close.To(0.25, peaks.ByLogarithmicDecrement().Results["Damping ratio"]);
        Close.To(2.5, peaks.ByLogarithmicDecrement().Results["Natural frequency"]);
        Assert.Contains("swapped", Assert.Throws<ModelException>(() => new PeakDecay(1, 2)).Message);
    }

    [Theory]
    [InlineData(0, 1e-6)]
    [InlineData(0.02, 0.12)]
    public void TheFitRecoversFrequencyAndDamping(double noise, double tolerance)
    {
        var random = new Random(20);
        for (var trial = 0; trial < 60; trial++)
        {
            var (zeta, hertz, size) = (0.004 * Math.Pow(75, random.NextDouble()), 0.2 * Math.Pow(5000, random.NextDouble()), Math.Pow(10, random.Next(-6, 3)));
            var (cycles, wait, held) = (Math.Clamp(0.6 / zeta, 6, 60), (trial % 3) * 2.3, trial % 2 == 0);
            var motion = Oscillator.FromPeriod(1.kg, 1.s, zeta).Release(held ? -1.m : 0.m, held ? 0.m_per_s : Math.Tau.m_per_s);
            double[] times = [.. Enumerable.Range(0, 1500).Select(i => (cycles + wait) * (i + (0.6 * random.NextDouble())) / 1500)];
            var readings = times.Select(t => size * (3 + motion.DisplacementAt(Math.Max(0, t - wait).s).Meters + (noise * Normal.Sample(random, 0, 1))));

            var fitted = new MeasuredDecay(times.Select(t => (100 + (t / hertz)).s), readings);
            Close.To(zeta, fitted.DampingRatio, tolerance, because: $"Trial {trial}");
            Close.To(hertz, fitted.NaturalFrequency.Hertz, tolerance / 4, because: $"Trial {trial}");
            Assert.Empty(fitted.Cautions);
        }
    }

    [Fact]
    public void ThePeaksOfARecordGiveItsDampingDespiteAnOffset()
    {
        var motion = Oscillator.FromPeriod(1.kg, 0.5.s, 0.04).Release(10.mm);
        Duration[] times = [.. Enumerable.Range(0, 2000).Select(i => (0.002 * i).s)];
        var working = new MeasuredDecay(times, times.Select(t => motion.DisplacementAt(t) + 4.mm)).ByLogarithmicDecrement();
        Close.To(0.04, working.Results["Damping ratio"], 1e-3);
        Close.To(2, working.Results["Natural frequency"], 1e-3);
    }

    [Fact]
    public void WhatIsNotADecayIsRefusedOrFlagged()
    {
        Duration[] times = [.. Enumerable.Range(0, 400).Select(i => (0.01 * i).s)];
        var random = new Random(21);
        Assert.Contains("do not vary", Assert.Throws<ModelException>(() => new MeasuredDecay(times, times.Select(_ => 2.0))).Message);
        foreach (var shape in new Func<double, double>[] { _ => random.NextDouble(), t => Math.Exp(-t), t => -t, t => Math.Sin(20 * t) + Math.Sin(31 * t), t => t == 1 ? 1 : 0 })
        {
            MeasuredDecay fitted = null;
            var refusal = Record.Exception(() => fitted = new(times, times.Select(t => shape(t.Seconds))));
            Assert.True(refusal is ModelException || fitted.Cautions.Count > 0, $"{refusal}{fitted}");
        }
    }
}
