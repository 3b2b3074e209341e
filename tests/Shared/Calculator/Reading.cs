using System.Globalization;
using System.Text.RegularExpressions;

namespace Flexure.Testing;

/// <summary>A printed value in SI, how far its rounding could have moved it, and its powers of force, length and time.</summary>
internal readonly partial record struct Reading(double Value, double Doubt, double Force = 0, double Length = 0, double Time = 0)
{
    private const double Pound = 4.4482216152605;

    // Written out again here, so that a wrong size in the library's own table would show.
    private static readonly Dictionary<string, Reading> Units = new()
    {
        ["m"] = new(1, 0, 0, 1),
        ["mm"] = new(1e-3, 0, 0, 1),
        ["in"] = new(0.0254, 0, 0, 1),
        ["ft"] = new(0.3048, 0, 0, 1),
        ["L"] = new(1e-3, 0, 0, 3),
        ["mL"] = new(1e-6, 0, 0, 3),
        ["N"] = new(1, 0, 1),
        ["kN"] = new(1e3, 0, 1),
        ["lbf"] = new(Pound, 0, 1),
        ["kip"] = new(1e3 * Pound, 0, 1),
        ["Pa"] = new(1, 0, 1, -2),
        ["kPa"] = new(1e3, 0, 1, -2),
        ["MPa"] = new(1e6, 0, 1, -2),
        ["GPa"] = new(1e9, 0, 1, -2),
        ["psi"] = new(6894.757293168, 0, 1, -2),
        ["ksi"] = new(6894757.293168, 0, 1, -2),
        ["psf"] = new(47.88025898, 0, 1, -2),
        ["pcf"] = new(157.0874638, 0, 1, -3),
        ["J"] = new(1, 0, 1, 1),
        ["kJ"] = new(1e3, 0, 1, 1),
        ["MJ"] = new(1e6, 0, 1, 1),
        ["W"] = new(1, 0, 1, 1, -1),
        ["kW"] = new(1e3, 0, 1, 1, -1),
        ["hp"] = new(745.6998716, 0, 1, 1, -1),
        ["kg"] = new(1, 0, 1, -1, 2),
        ["lb"] = new(0.45359237, 0, 1, -1, 2),
        ["s"] = new(1, 0, 0, 0, 1),
        ["Hz"] = new(1, 0, 0, 0, -1),
        ["rpm"] = new(Math.PI / 30, 0, 0, 0, -1),
        ["rad"] = new(1, 0),
        ["°"] = new(Math.PI / 180, 0),
        ["%"] = new(0.01, 0),
        ["µε"] = new(1e-6, 0),
    };

    public bool IsPure => (Force, Length, Time) == (0, 0, 0);

    public static Reading operator +(Reading a, Reading b) => a.Value == 0 || b.Value == 0 || a.IsLike(b)
        ? (a.Value == 0 ? b : a) with { Value = a.Value + b.Value, Doubt = a.Doubt + b.Doubt }
        : a with { Value = double.NaN };

    public static Reading operator -(Reading a) => a with { Value = -a.Value };

    public static Reading operator *(Reading a, Reading b) => new(
        a.Value * b.Value, (Math.Abs(a.Value) * b.Doubt) + (Math.Abs(b.Value) * a.Doubt) + (a.Doubt * b.Doubt), a.Force + b.Force, a.Length + b.Length, a.Time + b.Time);

    /// <summary>Trailing zeros are not printed, so every number is taken as good to four figures, or to as many as it shows.</summary>
    public static Reading OfDigits(string digits)
    {
        var value = double.Parse(digits, CultureInfo.InvariantCulture);
        var lastPlace = digits.Contains('.') ? Math.Pow(10, digits.IndexOf('.') + 1 - digits.Length) : 1;
        return new(value, value == 0 ? 0 : Math.Min(lastPlace, Math.Pow(10, Math.Floor(Math.Log10(value)) - 3)) / 2);
    }

    /// <summary>A unit such as kN·m/rad, or null for other words.</summary>
    public static Reading? OfUnit(string symbol)
    {
        Reading? unit = new Reading(1, 0);
        foreach (var (side, product) in symbol.Split('/').Index())
        {
            foreach (var factor in product.Trim('(', ')').Split('·').Select(factor => Factor().Match(factor)))
            {
                var power = factor.Groups[2].Value is [.., var digit] raised ? (raised[0] == '⁻' ? -1 : 1) * "⁰¹²³⁴⁵⁶".IndexOf(digit) : 1;
                unit = Units.TryGetValue(factor.Groups[1].Value, out var known) ? unit * known.Pow(side == 0 ? power : -power) : null;
            }
        }

        return unit;
    }

    public bool IsLike(Reading other) => Math.Abs(Force - other.Force) + Math.Abs(Length - other.Length) + Math.Abs(Time - other.Time) < 1e-6;

    public Reading Pow(double power) => Through(value => Math.Pow(value, power)) with { Force = Force * power, Length = Length * power, Time = Time * power };

    public Reading Through(Func<double, double> function)
    {
        var (result, value, doubt) = (function(Value), Value, Doubt);
        var moved = Enumerable.Range(-8, 17).Select(i => Math.Abs(function(value + (doubt * i / 8)) - result)).Where(by => !double.IsNaN(by));
        return (Value == 0 ? default : this) with { Value = result, Doubt = moved.DefaultIfEmpty().Max() };
    }

    [GeneratedRegex("^(.*?)([⁻¹²³⁴⁵⁶]*)$")]
    private static partial Regex Factor();
}
