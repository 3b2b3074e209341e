using System.Xml.Linq;

namespace Flexure.Testing;

/// <summary>Works out one side of an equation from its MathML, as a student with a calculator would.</summary>
internal sealed class PrintedSum
{
    private static readonly Dictionary<string, Func<double, double>> Functions = new()
    {
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["sec"] = angle => 1 / Math.Cos(angle),
        ["ln"] = Math.Log,
        ["sin−1"] = Math.Asin,
        ["cos−1"] = Math.Acos,
        ["tan−1"] = Math.Atan,
    };

    private readonly List<XElement> items;
    private readonly bool withUnits;
    private int next;

    private PrintedSum(IEnumerable<XElement> items, bool withUnits) => (this.items, this.withUnits) = ([.. items], withUnits);

    private XElement Next => next < items.Count ? items[next] : null;

    /// <summary>Null if the side holds a symbol, or anything else that a calculator has no key for.</summary>
    public static Reading? Of(IEnumerable<XElement> items, bool withUnits)
    {
        var sum = new PrintedSum(Spoken(items), withUnits);
        var value = sum.Sum();
        return sum.Next is null ? value : null;
    }

    // Drops spaces, and joins the groups of digits that they separate.
    private static List<XElement> Spoken(IEnumerable<XElement> items)
    {
        List<XElement> spoken = [];
        foreach (var item in items.Where(item => item.Name != "mspace"))
        {
            if (item.Name == "mn" && spoken is [.., { Name.LocalName: "mn" } last])
            {
                spoken[^1] = new("mn", last.Value + item.Value);
            }
            else
            {
                spoken.Add(item);
            }
        }

        return spoken;
    }

    private Reading? Of(XElement part) => Of(part.Name == "mrow" ? part.Elements() : [part], withUnits);

    private bool Take(params string[] signs)
    {
        var found = Next?.Name == "mo" && signs.Contains(Next.Value);
        next += found ? 1 : 0;
        return found;
    }

    private Reading? Sum()
    {
        var sum = Product();
        while (sum is not null && Next is { Value: "+" or "−" })
        {
            sum += Product();
        }

        return sum;
    }

    private Reading? Product()
    {
        var product = Signed();
        while (product is not null && Next is not (null or { Value: "+" or "−" or "|" } or { Value: [')' or ']', ..] }))
        {
            product *= Take("/") ? Signed()?.Pow(-1) : Take("×", "⋅") ? Signed() : Factor();
        }

        return product;
    }

    private Reading? Signed() => Take("−") ? -Signed() : Take("+") ? Signed() : Factor();

    private Reading? Factor()
    {
        if (Take("(", "["))
        {
            var inside = Sum();
            if (Next is { Name.LocalName: "msup" } raised && raised.Elements().First().Value is ")" or "]")
            {
                next++;
                return Raise(inside, raised.Elements().Last());
            }

            return Take(")", "]") ? inside : null;
        }

        if (Take("|"))
        {
            var inside = Sum();
            return Take("|") ? inside?.Through(Math.Abs) : null;
        }

        if (Next is not { } item)
        {
            return null;
        }

        next++;
        var parts = item.Elements().ToList();
        return item.Name.LocalName switch
        {
            "mi" or "msup" when Functions.TryGetValue(item.Value, out var function) => Factor()?.Through(function),
            "msup" when Functions.TryGetValue(parts[0].Value, out var function) => Raise(Factor()?.Through(function), parts[1]),
            "mn" when string.Concat(item.Value.Split()) is var digits && digits.Any(char.IsAsciiDigit) && digits.All(digit => char.IsAsciiDigit(digit) || digit == '.') =>
                Reading.OfDigits(digits) * Unit(),
            "mi" when item.Value == "π" => new Reading(Math.PI, 0),
            "mrow" or "mstyle" => Of(parts, withUnits),
            "mfrac" => Of(parts[0]) * Of(parts[1])?.Pow(-1),
            "msqrt" => Of(parts, withUnits)?.Pow(0.5),
            "mroot" => Of(parts[1]) is { } degree ? Of(parts[0])?.Pow(1 / degree.Value) : null,
            "msup" when parts[0].Value == "10" => Raise(new Reading(10, 0), parts[1]) * Unit(),
            "msup" when parts[0].Value == "e" && parts[1].Value != "2" => Of(parts[1])?.Through(Math.Exp),
            "msup" => Raise(Of(parts[0]), parts[1]),
            _ => null,
        };
    }

    private Reading? Raise(Reading? value, XElement exponent) => Of(exponent) is { } power ? value?.Pow(power.Value) : null;

    private Reading Unit()
    {
        if (Next is not { Name.LocalName: "mtext" or "mo" } word || Reading.OfUnit(word.Value) is not { } unit)
        {
            return new(1, 0);
        }

        next++;
        return withUnits || word.Value == "°" ? unit : new(1, 0);
    }
}
