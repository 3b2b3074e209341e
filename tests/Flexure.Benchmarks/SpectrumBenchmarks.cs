namespace Flexure.Benchmarks;

/// <summary>A response spectrum at 200 periods, of a synthetic record with 1,560 steps.</summary>
public class SpectrumBenchmarks
{
    private readonly Duration[] periods = [.. Enumerable.Range(1, 200).Select(i => (0.025 * i).s)];
    private GroundMotion record;

    [GlobalSetup]
    public void Check()
    {
        var random = new Random(1);
        record = new(0.02.s, [.. Enumerable.Range(0, 1560).Select(i => (6 * (random.NextDouble() - 0.5) * double.SinPi(i / 1560.0)).m_per_s2)]);
        var stiffness = Math.Pow(Math.Tau / 0.5, 2).N_per_m;
        Agreement.Require(Math.Abs(new Oscillator(1.kg, stiffness, dampingRatio: 0.02).ResponseTo(record).PeakDisplacement.Meters), Spectrum()[19].Meters, 1e-6);
    }

    [Benchmark]
    public IReadOnlyList<Length> Spectrum() => record.Spectrum(0.02, periods).Displacements;
}
