namespace Flexure;

/// <summary>Finds a strut's Euler load from a test that stops short of it, by fitting δ = Pe(δ/P) − c to the readings.</summary>
public sealed class SouthwellPlot
{
    private const int MaxReadings = 100_000;

    /// <summary>Fits the line by least squares. Readings with no load or no deflection are left out.</summary>
    /// <param name="loads">The compressions.</param>
    /// <param name="deflections">The sideways movement under each, measured from the unloaded position.</param>
    public SouthwellPlot(IEnumerable<Force> loads, IEnumerable<Length> deflections)
    {
        double[] forces = [.. loads.Take(MaxReadings + 1).Select(load => Require.NotNegative(load.Newtons, "load", Measure.Force))];
        double[] sways = [.. deflections.Take(MaxReadings + 1).Select(sway => Require.Finite(sway.Meters, "deflection"))];
        if (forces.Length != sways.Length || forces.Length > MaxReadings)
        {
            throw new ModelException(FormattableString.Invariant($"There are {forces.Length} loads and {sways.Length} deflections. Give one of each for every reading, up to {MaxReadings} readings."));
        }

        var sense = sways.Sum() < 0 ? -1 : 1;
        Readings = [.. forces.Zip(sways, (load, sway) => (Load: load, Deflection: sense * sway)).Where(reading => reading.Load > 0 && reading.Deflection != 0)];
        if (Readings.Count < 3)
        {
            throw new ModelException(FormattableString.Invariant($"A Southwell plot needs at least 3 readings with both load and deflection, but has {Readings.Count}."));
        }

        double[] flexibilities = [.. Readings.Select(reading => reading.Deflection / reading.Load)];
        var (intercept, slope) = MathNet.Numerics.Fit.Line(flexibilities, [.. Readings.Select(reading => reading.Deflection)]);
        if (!(slope > 0) || flexibilities.Max() - flexibilities.Min() <= 1e-9 * flexibilities.Max())
        {
            throw new ModelException("The deflection does not grow faster than the load, so these readings show no approach to buckling. Take readings at higher loads.");
        }

        (CriticalLoad, InitialBow) = (Typed.Force(slope), Typed.Size(-intercept));
    }

    /// <summary>The Euler load: the slope of the line.</summary>
    public Force CriticalLoad { get; }

    /// <summary>The equivalent initial bow: the line's intercept, with its sign changed.</summary>
    public Length InitialBow { get; }

    /// <summary>Warnings that the readings are a poor guide to the Euler load.</summary>
    public IReadOnlyList<string> Cautions => Readings.Max(reading => reading.Load) is var most && (most >= CriticalLoad.Newtons || most < CriticalLoad.Newtons / 2)
        ? [$"The greatest test load is {Measure.Percent.Format(most / CriticalLoad.Newtons, 3)} of the fitted Euler load. A sound fit needs readings between about half of it and just below it; leave out the smallest, which are the least accurate."]
        : [];

    internal IReadOnlyList<(double Load, double Deflection)> Readings { get; }

    /// <summary>The table of δ/P and the straight line through it.</summary>
    public Working ByLeastSquares() => SouthwellWorking.Of(this);

    /// <summary>The fitted load and bow.</summary>
    public override string ToString() => $"Euler load {Amount.Describe(CriticalLoad)}, initial bow {Amount.Describe(InitialBow)}";
}
