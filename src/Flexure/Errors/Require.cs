using System.Numerics;

namespace Flexure;

/// <summary>Checks on inputs. Each returns the value it was given, in SI.</summary>
internal static class Require
{
    public static double Literal<T>(T value, string unit)
        where T : INumberBase<T>
    {
        var number = double.CreateTruncating(value);
        return double.IsFinite(number) ? number : throw NotFinite($"number before .{unit}");
    }

    public static double Finite(double value, string name) => double.IsFinite(value) ? value : throw NotFinite(name);

    public static double Positive(double value, string name, Measure measure) =>
        Finite(value, name) > 0 ? value : throw new ModelException($"The {name} must be greater than zero, but is {measure.Exact(value)}.");

    public static double NotNegative(double value, string name, Measure measure) =>
        Finite(value, name) >= 0 ? value : throw new ModelException($"The {name} cannot be negative, but is {measure.Exact(value)}.");

    private static ModelException NotFinite(string name) =>
        new($"The {name} is not a finite number. Look for a division by zero or the square root of a negative number.");
}
