using System.Globalization;

namespace Flexure;

/// <summary>Prints numbers as a textbook does, the same under every culture.</summary>
internal static class Numbers
{
    /// <summary>Enough for a student to reproduce each line of a working on a calculator.</summary>
    public const int Figures = 4;

    /// <summary>Separates thousands. A comma would read as a decimal mark in much of the world.</summary>
    public const char GroupSpace = '\u202f';

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>"18.88", "−0.0079", "60 000" or "300 × 10⁶": never "-0", "1.88E-02" or "NaN".</summary>
    public static string Format(double value, int figures = Figures)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "undefined" : value > 0 ? "∞" : "−∞";
        }

        var (digits, exponent) = Split(Math.Abs(value), figures);
        var sign = value < 0 ? "−" : "";
        return exponent == 0 ? sign + digits : $"{sign}{digits} × 10{Superscript(exponent)}";
    }

    /// <summary>The digits of a magnitude and its power of ten, which is zero or a multiple of three.</summary>
    public static (string Digits, int Exponent) Split(double magnitude, int figures = Figures)
    {
        if (magnitude == 0)
        {
            return ("0", 0);
        }

        // Decimal arithmetic on 14 figures, so that 18.875 rounds up whichever side of it round-off fell.
        var scientific = magnitude.ToString("E13", CultureInfo.InvariantCulture);
        var mantissa = decimal.Parse(scientific.AsSpan(0, 15), CultureInfo.InvariantCulture);
        var power = int.Parse(scientific.AsSpan(16), CultureInfo.InvariantCulture);
        var decimals = power is >= 0 and < 6 ? Math.Max(figures - 1, power) : figures - 1;
        mantissa = Math.Round(mantissa, decimals, MidpointRounding.AwayFromZero);
        if (mantissa >= 10)
        {
            (mantissa, power) = (mantissa / 10, power + 1);
        }

        var exponent = power is >= -4 and < 6 ? 0 : 3 * (int)Math.Floor(power / 3.0);
        var shown = mantissa * (decimal)Math.Pow(10, power - exponent);
        var digits = shown.ToString("0.##################", CultureInfo.InvariantCulture);
        return (shown >= 10_000 ? digits.Insert(power - exponent - 2, GroupSpace.ToString()) : digits, exponent);
    }

    /// <summary>Zero if the value is only round-off beside <paramref name="scale"/>; otherwise the value.</summary>
    public static double Snap(double value, double scale, double tolerance = 1e-11) =>
        Math.Abs(value) <= tolerance * Math.Abs(scale) ? 0 : value;

    public static string Superscript(int number) =>
        string.Concat(number.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : Superscripts[c - '0']));
}
