namespace Flexure.Benchmarks;

/// <summary>Builds and solves a continuous beam, then reads shear, moment and deflection at 200 points.</summary>
public class BeamBenchmarks
{
    private const int Samples = 200;

    private static readonly double[] ThreeSpans = [0, 6, 10, 15];
    private static readonly double[] HundredSpans = Spans(100);
    private static readonly double[] ThousandSpans = Spans(1000);

    [GlobalSetup]
    public void Check()
    {
        Agreement.Require(-43.34302326, Solve(ThreeSpans, pointLoadAt: 8).MomentAt(6.m).KilonewtonMeters);
        Agreement.Require(W1Dense(), W1());
        Agreement.Require(W2Dense(), W2());
    }

    [Benchmark]
    public double W1() => Sample(Solve(ThreeSpans, pointLoadAt: 8));

    [Benchmark]
    public double W1Dense() => new DenseBeam([0, 6, 8, 10, 15], loadedNode: 2).Sample(Samples);

    [Benchmark]
    public double W2() => Sample(Solve(HundredSpans));

    [Benchmark]
    public double W2Dense() => new DenseBeam(HundredSpans, loadedNode: null).Sample(Samples);

    [Benchmark]
    public double W2TimesTen() => Sample(Solve(ThousandSpans));

    private static double[] Spans(int count) => [.. Enumerable.Range(0, count + 1).Select(i => 5.0 * i)];

    private static BeamSolution Solve(double[] supports, double? pointLoadAt = null)
    {
        var beam = new Beam(supports[^1].m, EI: 20_000.kNm2).Udl(10.kN_per_m);
        foreach (var at in supports)
        {
            beam = beam.Roller(at.m);
        }

        return (pointLoadAt is { } position ? beam.PointLoad(50.kN, position.m) : beam).Solve();
    }

    private static double Sample(BeamSolution solved)
    {
        var (length, sum) = (solved.Beam.Length.Meters, 0.0);
        for (var i = 0; i < Samples; i++)
        {
            var at = (length * i / (Samples - 1)).m;
            sum += Math.Abs(solved.ShearAt(at).Kilonewtons) + Math.Abs(solved.MomentAt(at).KilonewtonMeters) + Math.Abs(solved.DeflectionAt(at).Millimeters);
        }

        return sum;
    }
}
