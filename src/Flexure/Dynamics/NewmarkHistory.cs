namespace Flexure;

/// <summary>A response found by Newmark's method with γ = 1/2. It shows beside the exact response, so that the error can be seen.</summary>
public sealed class NewmarkHistory
{
    private const int MostSteps = TimeSeries.MostSamples;

    internal NewmarkHistory(TimeHistory exact, double step, double beta)
    {
        (Exact, Step) = (exact, Require.Positive(step, "time step", Measure.Time));
        Beta = beta is >= 0 and <= 0.5 ? beta : throw new ModelException($"Newmark's beta must lie between 0 and 0.5, but is {Measure.Number.Exact(beta)}. The usual value is 0.25.");
        var count = Math.Floor(((exact.End - exact.Start) / step) + 1e-9);
        if (count is < 1 or > MostSteps)
        {
            throw new ModelException($"A step of {Measure.Time.Exact(step)} divides the {Measure.Time.Format(exact.End - exact.Start)} history into {Numbers.Format(count)} steps. "
                + $"There must be from 1 to {MostSteps / 1_000_000} million.");
        }

        Displacements = Integrate((int)count);
        PeakDisplacement = Typed.Size(Displacements.Max(Math.Abs));
    }

    /// <summary>The greatest displacement at the ends of the steps, as a magnitude.</summary>
    public Length PeakDisplacement { get; }

    /// <summary>The error in the peak, as a fraction of the piecewise-exact peak: negative if it is too small.</summary>
    public double PeakError => Exact.Peak.Value == 0 ? 0 : (PeakDisplacement.Meters / Exact.Peak.Value) - 1;

    /// <summary>Warnings that the step is too long.</summary>
    public IReadOnlyList<string> Cautions =>
        Step >= StableStep ? [$"With beta = {Numbers.Format(Beta)} the method is unstable at steps of {Measure.Time.Format(StableStep)} or more, "
            + $"and this one is {Measure.Time.Format(Step)}. The numbers grow without limit and mean nothing."]
        : Step > Exact.Equation.Period * 0.101 ? [$"The step of {Measure.Time.Format(Step)} is more than a tenth of the {Measure.Time.Format(Exact.Equation.Period)} period, so the result drifts."]
        : [];

    internal TimeHistory Exact { get; }

    internal double Step { get; }

    internal double Beta { get; }

    /// <summary>At the start and after each step. An unstable run is cut short.</summary>
    internal List<double> Displacements { get; }

    internal IEnumerable<(double X, double Y)> Points => Displacements.Select((u, i) => (Exact.Start + (i * Step), u));

    private double StableStep => Beta >= 0.25 ? double.PositiveInfinity : 1 / (Exact.Equation.Omega * Math.Sqrt(0.25 - Beta));

    /// <summary>Works the first steps by hand.</summary>
    public Working ByRecurrence() => NewmarkWorking.Of(this);

    /// <summary>The peak and its error.</summary>
    public override string ToString() =>
        $"Newmark's method in steps of {Measure.Time.Format(Step)}: peak {Measure.Size.Format(PeakDisplacement.Meters)}, error {Measure.Percent.Format(PeakError, 2)}";

    private List<double> Integrate(int count)
    {
        var (equation, h, state) = (Exact.Equation, Step, Exact.Initial);
        var inertia = 1 + (equation.Zeta * equation.Omega * h) + (Beta * Math.Pow(equation.Omega * h, 2));
        var runaway = h >= StableStep ? 10 * Exact.Peak.Value : double.PositiveInfinity;
        var displacements = new List<double>(count + 1) { state.U };
        for (var i = 0; i < count && Math.Abs(state.U) <= runaway; i++)
        {
            // Equilibrium at the start of each step keeps a jump in the load sharp.
            var before = equation.Acceleration(state, Exact.DriveAt(Exact.Start + (i * h), Side.Right));
            MotionState predicted = new(state.U + (h * state.V) + ((0.5 - Beta) * h * h * before), state.V + (h * before / 2));
            var after = equation.Acceleration(predicted, Exact.DriveAt(Exact.Start + ((i + 1) * h), Side.Left)) / inertia;
            state = new(predicted.U + (Beta * h * h * after), predicted.V + (h * after / 2));
            displacements.Add(state.U);
        }

        return displacements;
    }
}
