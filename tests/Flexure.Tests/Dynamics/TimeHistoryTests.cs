namespace Flexure.Tests;

public class TimeHistoryTests
{
    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(0.05, 0.07)]
    [InlineData(0.05, 5000)]
    [InlineData(1, 0.5)]
    [InlineData(4, 0.5)]
    public void AnUnevenLoadIsFollowedExactly(double zeta, double period)
    {
        var oscillator = Oscillator.FromPeriod(3.kg, period.s, zeta);
        var motion = oscillator.ResponseTo(new LoadHistory((0.s, 5.N), (0.1.s, 20.N), (0.11.s, -4.N), (0.8.s, 0.N)), 1.mm, 2.mm_per_s, until: 1.s);
        static double Load(double t) => t < 0.1 ? 5 + (150 * t) : t < 0.11 ? 20 - (2400 * (t - 0.1)) : t < 0.8 ? -4 * (0.8 - t) / 0.69 : 0;
        var path = RungeKutta.Path(oscillator, Load, 0.001, 0.002, 1, 50_000).ToList();
        Close.To(path[24_999].U, motion.DisplacementAt(0.5.s).Meters, floor: 1e-11);
        Close.To(path[^1].V, motion.VelocityAt(1.s).MetersPerSecond, floor: 1e-10);
        Close.To(path.Max(state => Math.Abs(state.U)), motion.PeakDisplacement.Meters, 1e-6);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.37)]
    [InlineData(1.3)]
    public void ARectangularPulseGivesItsShockSpectrum(double length)
    {
        var motion = Oscillator.FromPeriod(1.kg, 1.s).ResponseTo(new LoadHistory((0.s, 0.N), (0.s, 1.N), (length.s, 1.N), (length.s, 0.N)));
        Close.To(2 * Math.Sin(Math.PI * Math.Min(length, 0.5)), motion.PeakSpringForce.Newtons);
        Close.To(length < 0.5 ? 0.25 + (length / 2) : 0.5, motion.TimeOfPeak.Seconds, 1e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.2)]
    public void TheHandTablesAgreeWithTheSolvers(double zeta)
    {
        var oscillator = Oscillator.FromPeriod(300.kg, 0.9.s, zeta);
        var pulse = new LoadHistory((1.s, 4.kN), (1.3.s, 4.kN), (1.3.s, -1.kN), (1.6.s, 2.kN));
        foreach (var motion in new[] { oscillator.ResponseTo(pulse, 5.mm, 1.m_per_s), oscillator.ResponseTo(Noise(1)) })
        {
            var exact = motion.ByRecurrence();
            Close.To(motion.DisplacementAt(exact.Results["Time"].s).Meters, exact.Results["Displacement"]);
            Assert.Empty(exact.Cautions);
            foreach (var beta in new[] { 0, 1.0 / 6, 0.25 })
            {
                var newmark = motion.Newmark(0.05.s, beta);
                Close.To(newmark.Displacements[12], newmark.ByRecurrence().Results["Displacement"]);
                Assert.Empty(newmark.ByRecurrence().Cautions);
            }
        }

        Assert.Contains("do not land", Assert.Single(oscillator.ResponseTo(pulse).ByRecurrence(0.07.s).Cautions));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.0 / 6)]
    [InlineData(0.25)]
    public void HalvingNewmarksStepQuartersItsError(double beta)
    {
        var motion = Oscillator.FromPeriod(1.kg, 1.s, 0.05).ResponseTo(new LoadHistory((0.s, 1.N), (0.4.s, 2.N)));
        double Error(double step) => motion.Newmark(step.s, beta).Points.Max(point => Math.Abs(point.Y - motion.DisplacementAt(point.X.s).Meters));
        Close.To(4, Error(0.02) / Error(0.01), 0.02);
    }

    [Fact]
    public void AverageAccelerationStretchesThePeriodByTheKnownAmount()
    {
        var motion = new Oscillator(1.kg, 1.N_per_m).ResponseTo(new LoadHistory((0.s, 0.N), (30.s, 0.N)), 1.m);
        Close.To(Math.Cos(10 * 2 * Math.Atan(0.75)), motion.Newmark(1.5.s).Displacements[10]);
        Assert.Contains("unstable", Assert.Single(motion.Newmark(2.1.s, beta: 0).Cautions));
        Assert.DoesNotContain("unstable", Assert.Single(motion.Newmark(3.4.s, beta: 1.0 / 6).Cautions));
    }

    [Fact]
    public void GroundMotionActsAsAReversedLoad()
    {
        var (ground, oscillator) = (Noise(2), Oscillator.FromPeriod(70.kg, 0.5.s, 0.02));
        var path = RungeKutta.Path(oscillator, t => -70 * ground.Samples.At(t), 0, 0, 6, 30_000).ToList();
        var motion = oscillator.ResponseTo(ground);
        Close.To(path[^1].U, motion.DisplacementAt(6.s).Meters, 1e-7);
        Close.To(path.Where((_, i) => i % 100 == 99).Max(state => Math.Abs(state.U)), motion.PeakDisplacement.Meters, 1e-7);
    }

    [Fact]
    public void APeakBetweenSamplesIsNotMissedAtShortPeriods()
    {
        var (ground, oscillator) = (Noise(3), Oscillator.FromPeriod(1.kg, 0.05.s, 0.02));
        var truePeak = RungeKutta.Path(oscillator, t => -ground.Samples.At(t), 0, 0, 6, 30_000).Max(state => Math.Abs(state.U));
        Close.To(truePeak, oscillator.ResponseTo(ground).PeakDisplacement.Meters, 0.013);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.05)]
    public void ASpectrumIsThePeaksOfSeparateOscillators(double zeta)
    {
        var even = Noise(4);
        var uneven = new GroundMotion(even.Samples.Times.Select(t => (t + (0.01 * t * t)).s), even.Samples.Values.Select(a => a.m_per_s2));
        Duration[] periods = [3.s, 0.013.s, 0.1.s, 0.5.s, 0.07.s, 0.4.s, 20.s];
        foreach (var ground in new[] { even, uneven })
        {
            var spectrum = ground.Spectrum(zeta, periods);
            foreach (var (i, period) in periods.Index())
            {
                var motion = Oscillator.FromPeriod(2.kg, period, zeta).ResponseTo(ground);
                Close.To(motion.PeakDisplacement.Meters, spectrum.Displacements[i].Meters);
                Close.To(motion.PeakDisplacement.Meters, spectrum.DisplacementAt(period).Meters);
                Close.To(motion.PeakSpringForce.Newtons / 2, spectrum.PseudoAccelerations[i].MetersPerSecondSquared);
            }

            Close.To(ground.PeakAcceleration.MetersPerSecondSquared, spectrum.PseudoAccelerationAt(0.s).MetersPerSecondSquared);
        }
    }

    [Fact]
    public void ARecordThatStopsShortOrIsTooStrongIsFlagged()
    {
        var jolt = new GroundMotion(0.02.s, [0.m_per_s2, 1.m_per_s2, 0.m_per_s2]);
        Assert.Contains("swings on", Assert.Single(Oscillator.FromPeriod(1.kg, 1.s).ResponseTo(jolt).Cautions));
        Assert.Contains("after the record ends", Assert.Single(jolt.Spectrum().Cautions));
        Assert.Contains("Check the record's unit", Assert.Single(jolt.ScaledBy(100).Cautions));
        Assert.Contains("write 0.05", Assert.Throws<ModelException>(() => jolt.Spectrum(5)).Message);
    }

    private static GroundMotion Noise(int seed)
    {
        var random = new Random(seed);
        return new(0.02.s, Enumerable.Range(0, 301).Select(_ => (random.NextDouble() - 0.5).m_per_s2));
    }
}
