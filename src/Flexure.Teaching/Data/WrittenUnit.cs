using System.Text;
using System.Text.RegularExpressions;
using static Flexure.UsCustomary;

namespace Flexure.Teaching;

/// <summary>
/// A unit as people write it in a heading: "kN", "N/mm²", "CM/SEC^2". UnitsNet's parser is not used because
/// it takes "Mm" for megametres and knows few compound spellings.
/// </summary>
internal readonly partial record struct WrittenUnit(Dimension Dimension, double Size)
{
    private static readonly Dimension Force = Measure.Force.Dimension;
    private static readonly Dimension Length = Measure.Span.Dimension;
    private static readonly Dimension Time = Measure.Time.Dimension;
    private static readonly Dimension Stress = Measure.Stress.Dimension;
    private static readonly Dimension Mass = Measure.Mass.Dimension;

    // A spelling may have several meanings. The kind of quantity asked for chooses between them.
    private static readonly ILookup<string, (string Symbol, WrittenUnit Unit)> Simple = new (string Spellings, Dimension Dimension, double Size)[]
    {
        ("m metre metres meter meters", Length, 1), ("cm", Length, 1e-2), ("mm millimetres millimeters", Length, 1e-3),
        ("μm um micron microns", Length, 1e-6), ("in inch inches", Length, Inch), ("ft feet", Length, Foot),
        ("N newton newtons", Force, 1), ("daN", Force, 10), ("kN", Force, 1e3), ("MN", Force, 1e6), ("mN", Force, 1e-3),
        ("kgf", Force, Gravity.Standard), ("lbf lb lbs", Force, PoundForce), ("kip kips", Force, Kip),
        ("Nm", Force * Length, 1), ("kNm", Force * Length, 1e3), ("Nmm", Force * Length, 1e-3), ("J", Force * Length, 1), ("kJ", Force * Length, 1e3),
        ("Pa", Stress, 1), ("kPa", Stress, 1e3), ("MPa", Stress, 1e6), ("GPa", Stress, 1e9), ("bar", Stress, 1e5),
        ("psi", Stress, Psi), ("ksi", Stress, 1e3 * Psi), ("psf", Stress, PoundForce / (Foot * Foot)),
        ("s sec secs second seconds", Time, 1), ("ms msec millisecond milliseconds", Time, 1e-3), ("μs", Time, 1e-6), ("min", Time, 60),
        ("Hz", Time.Pow(-1), 1), ("kHz", Time.Pow(-1), 1e3), ("rpm", Time.Pow(-1), Math.PI / 30),
        ("g", Measure.Acceleration.Dimension, Gravity.Standard), ("mg", Measure.Acceleration.Dimension, Gravity.Standard / 1e3), ("gal", Measure.Acceleration.Dimension, 0.01),
        ("kg", Mass, 1), ("g", Mass, 1e-3), ("tonne tonnes", Mass, 1e3), ("lb lbs", Mass, Pound),
        ("W", Measure.Power.Dimension, 1), ("kW", Measure.Power.Dimension, 1e3), ("hp", Measure.Power.Dimension, Horsepower),
        ("rad", default, 1), ("mrad", default, 1e-3), ("° deg degrees", default, Math.PI / 180),
        ("%", default, 0.01), ("με μe ue microstrain μstrain ustrain", default, 1e-6),
    }
    .SelectMany(entry => entry.Spellings.Split(' ').Select(symbol => (symbol, new WrittenUnit(entry.Dimension, entry.Size))))
    .ToLookup(entry => entry.symbol, StringComparer.OrdinalIgnoreCase);

    public static bool IsKnown(string text) => Meanings(text).Any();

    /// <summary>Units that loggers record but that no quantity here is measured in.</summary>
    public static bool IsOfAnInstrument(string text) => text is "°C" or "°F" or "degC" or "degF" or "V" or "mV" or "µV" or "uV" or "mV/V" or "mA" or "Ω" or "ohm";

    /// <summary>The SI size of the unit, or null if it does not measure that kind of thing.</summary>
    public static double? SizeOf(string text, Dimension dimension) =>
        Meanings(text).Where(unit => unit.Dimension == dimension).Select(unit => (double?)unit.Size).FirstOrDefault();

    private static IEnumerable<WrittenUnit> Meanings(string text)
    {
        if (text.Length > 30 || text.Any(char.IsSurrogate) || text.Any(c => c >= '\ufdd0'))
        {
            return [];
        }

        // Compatibility form turns ² into 2 and the micro sign into mu.
        var match = Product().Match(text.Trim().Normalize(NormalizationForm.FormKC).Replace('−', '-'));
        if (!match.Success)
        {
            return [];
        }

        IEnumerable<WrittenUnit> meanings = [new(Dimension.None, 1)];
        for (var i = 0; i < match.Groups["symbol"].Captures.Count; i++)
        {
            var written = match.Groups["power"].Captures[i].Value;
            var power = (written.Length == 0 ? 1 : WrittenNumber.Read(written).WithPoint!.Value) * (match.Groups["join"].Captures[i].Value.Contains('/') ? -1 : 1);
            var factors = Factors(match.Groups["symbol"].Captures[i].Value, power);
            meanings = meanings.SelectMany(_ => factors, (a, b) => new WrittenUnit(a.Dimension * b.Dimension, a.Size * b.Size));
        }

        return meanings;
    }

    private static List<WrittenUnit> Factors(string symbol, double power)
    {
        var exact = Simple[symbol].Where(entry => entry.Symbol == symbol).ToList();
        var found = exact.Count > 0 ? exact : [.. Simple[symbol]];

        // "mn" could be meganewtons or millinewtons.
        return found.DistinctBy(entry => entry.Unit.Dimension).Count() < found.Count
            ? []
            : [.. found.Select(entry => new WrittenUnit(entry.Unit.Dimension.Pow(power), Math.Pow(entry.Unit.Size, power)))];
    }

    [GeneratedRegex(@"\A(?:(?<join>\A|\s*[/·⋅*.-]\s*|\s+|(?<=%))(?<symbol>(?>\p{L}+)|[%°])(?:\^|\*\*)?(?<power>-?[1-4]|)){1,4}\z")]
    private static partial Regex Product();
}
