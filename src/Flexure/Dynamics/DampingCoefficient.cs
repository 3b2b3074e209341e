using System.Numerics;

namespace Flexure;

/// <summary>The force that a dashpot exerts for each unit of velocity. Write it as <c>400.Ns_per_m</c>.</summary>
public readonly record struct DampingCoefficient : IMeasured
{
    internal DampingCoefficient(double newtonSecondsPerMeter)
    {
        NewtonSecondsPerMeter = Require.Finite(newtonSecondsPerMeter, "damping coefficient");
    }

    /// <summary>The value in N·s/m.</summary>
    public double NewtonSecondsPerMeter { get; }

    Amount IMeasured.Amount => new(NewtonSecondsPerMeter, DynamicMeasures.Damping);

    /// <summary>Scales a coefficient, as in <c>0.05 * critical</c>.</summary>
    public static DampingCoefficient operator *(double factor, DampingCoefficient damping) => new(factor * damping.NewtonSecondsPerMeter);

    /// <summary>Scales a coefficient, as in <c>critical * 0.05</c>.</summary>
    public static DampingCoefficient operator *(DampingCoefficient damping, double factor) => factor * damping;

    /// <summary>The ratio of two coefficients.</summary>
    public static double operator /(DampingCoefficient left, DampingCoefficient right) =>
        Require.Finite(left.NewtonSecondsPerMeter / right.NewtonSecondsPerMeter, "ratio of the damping coefficients");

    /// <summary>The value with its unit, such as "400 N·s/m".</summary>
    public override string ToString() => DynamicMeasures.Damping.Format(NewtonSecondsPerMeter);
}

/// <summary>Units of viscous damping written after a number: <c>400.Ns_per_m</c>.</summary>
public static class DampingLiterals
{
    extension<T>(T value) where T : INumberBase<T>
    {
        /// <summary>A damping coefficient in N·s/m.</summary>
        public DampingCoefficient Ns_per_m => new(Require.Literal(value, "Ns_per_m"));

        /// <summary>A damping coefficient in kN·s/m.</summary>
        public DampingCoefficient kNs_per_m => new(1e3 * Require.Literal(value, "kNs_per_m"));

        /// <summary>A damping coefficient in lbf·s/in.</summary>
        public DampingCoefficient lbfs_per_in => new(Require.Literal(value, "lbfs_per_in") * UsCustomary.PoundForce / UsCustomary.Inch);
    }
}
