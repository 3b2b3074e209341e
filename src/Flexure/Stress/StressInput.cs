namespace Flexure;

/// <summary>Checks on the stresses, strains and factors that a student types.</summary>
internal static class StressInput
{
    /// <summary>Beyond this, small-strain theory is out by more than a few per cent.</summary>
    public const double SmallStrain = 0.02;

    private const double GreatestStress = 1e15;

    public static double Stress(double value, string symbol) => Math.Abs(Require.Finite(value, $"stress {symbol}")) <= GreatestStress
        ? Numbers.Snap(value, 1, 1e-30)
        : throw new ModelException($"The stress {symbol} is {Measure.Stress.Format(value)}, far beyond the strength of any material. Check its unit.");

    public static double Strain(double value, string name) => Math.Abs(Require.Finite(value, name)) < 1
        ? Numbers.Snap(value, 1, 1e-30)
        : throw new ModelException($"The {name} is {Measure.Number.Exact(value)}, but a strain is a ratio far below 1. For 400 microstrain write 400e-6.");

    public static double SafetyFactor(double factor) => Require.Finite(factor, "safety factor") >= 1
        ? factor
        : throw new ModelException($"The safety factor must be at least 1, but is {Measure.Number.Exact(factor)}. It divides the failure load.");

    public static IReadOnlyList<string> LargeStrain(double greatest) => Math.Abs(greatest) > SmallStrain
        ? [$"A strain of {Measure.Percent.Format(Math.Abs(greatest))} is not small, and metals yield well below 1%. Linear elastic theory is only a rough guide here; check the units."]
        : [];
}
