namespace Flexure;

/// <summary>
/// The load at which an eccentric or bowed column reaches a limiting stress. Stress is not proportional to load,
/// so apply a safety factor to this load and not to the stress.
/// </summary>
public sealed class ColumnCapacity
{
    private readonly double secant;
    private readonly double perry;

    internal ColumnCapacity(ImperfectColumn model, double limit)
    {
        (Model, Limit) = (model, limit);
        var (area, eccentricity, bow) = (model.Column.Area, model.Ratio(model.Eccentricity), model.Ratio(model.Bow));
        secant = area * ColumnCurves.Secant(model.Euler / area, limit, eccentricity, bow);
        perry = area * ColumnCurves.Perry(model.Euler / area, limit, eccentricity, bow);
        _ = BelowEuler(Math.Min(secant, perry));
    }

    /// <summary>The load by the secant formula, with the amplified bow added.</summary>
    public Force SecantLoad => Typed.Force(BelowEuler(secant));

    /// <summary>The load by Perry's approximation.</summary>
    public Force PerryLoad => Typed.Force(BelowEuler(perry));

    internal ImperfectColumn Model { get; }

    internal double Limit { get; }

    /// <summary>The secant formula solved for the load, by trial.</summary>
    /// <param name="safetyFactor">If above 1, the safe load is found too.</param>
    public Working BySecant(double safetyFactor = 1) =>
        new ImperfectColumnWorking(Model, "Load by the secant formula").SecantLoad(LimitFor(secant), StressInput.SafetyFactor(safetyFactor));

    /// <summary>Perry's formula solved for the load, as a quadratic.</summary>
    /// <param name="safetyFactor">If above 1, the safe load is found too.</param>
    public Working ByPerry(double safetyFactor = 1) =>
        new ImperfectColumnWorking(Model, "Load by Perry's formula").PerryLoad(LimitFor(perry), StressInput.SafetyFactor(safetyFactor));

    /// <summary>The column and the limiting stress.</summary>
    public override string ToString() => $"{Model.Column}, loaded to {Measure.Stress.Format(Limit)}";

    private double LimitFor(double load)
    {
        _ = BelowEuler(load);
        return Limit;
    }

    private double BelowEuler(double load) => load < Model.Column.Euler * (1 - 1e-7)
        ? load
        : throw new ModelException(
            $"The stress never reaches {Measure.Stress.Format(Limit)}: the column first buckles about its {Model.Column.Governing.AxisName}, "
            + $"at its Euler load of {Measure.Force.Format(Model.Column.Euler)}.");
}
