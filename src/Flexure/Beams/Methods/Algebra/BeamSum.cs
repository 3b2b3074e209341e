namespace Flexure;

/// <summary>A written sum in bare numbers, with no zero terms, no coefficients of 1 and no "+ −".</summary>
internal sealed class BeamSum
{
    /// <summary>One more than in a result, because these sums subtract large terms from one another.</summary>
    public const int Figures = Numbers.Figures + 1;

    private const int MostTerms = 28;

    private readonly List<(bool IsNegative, Func<string> Write)> terms = [];

    public int Count => terms.Count;

    public static Tex Number(double value) => Tex.Number(value, Figures);

    /// <summary>A number substituted into a product: "(8)".</summary>
    public static Tex Factor(double value) => $"({Number(value)})";

    public static Tex Fraction(Tex top, Tex bottom) => $@"\frac{{{top}}}{{{bottom}}}";

    /// <summary>Joins the sides of an equation, leaving out any that repeats the one before or only lacks its unit.</summary>
    public static Tex Chain(params Tex[] sides)
    {
        var texts = Array.ConvertAll(sides, side => side.ToString());
        bool Repeats(int i) => texts[i + 1] == texts[i] || texts[i + 1].StartsWith(texts[i] + @"\,\text", StringComparison.Ordinal);
        return string.Join(" = ", texts.Where((_, i) => i == texts.Length - 1 || !Repeats(i)));
    }

    /// <summary>A value in bare numbers of a measure's unit: "20 + 0.5P".</summary>
    public static BeamSum Of(BeamValue value, Measure measure) => Of(value, measure.Unit.Size);

    /// <summary>Adds coefficient × symbol / divisor × factor.</summary>
    public BeamSum Add(double coefficient, Tex? factor = null, double divisor = 1, Tex? symbol = null)
    {
        if (coefficient != 0)
        {
            terms.Add((coefficient < 0, () => Term(Math.Abs(coefficient), factor?.ToString() ?? "", divisor, symbol?.ToString() ?? "")));
        }

        return this;
    }

    /// <summary>Adds value / divisor × factor, with the value shown as a number of <paramref name="unit"/>.</summary>
    public BeamSum Add(BeamValue value, double unit, Tex? factor = null, double divisor = 1)
    {
        if (value.IsKnown)
        {
            return Add(value.Constant / unit, factor, divisor);
        }

        if (value.Constant == 0 && value.Unknowns is [var only])
        {
            return Add(value.CoefficientOf(only) * only.Measure.Unit.Size / unit, factor, divisor, only.Symbol);
        }

        var negative = value.Constant <= 0 && value.Terms.All(term => term.Coefficient < 0);
        var inner = Of(negative ? -value : value, unit);
        return factor is null && divisor == 1
            ? Add(Of(value, unit))
            : Add(negative ? -1 : 1, factor, divisor, divisor == 1 ? inner.Bracketed() : inner.ToTex());
    }

    public BeamSum Add(BeamSum other)
    {
        terms.AddRange(other.terms);
        return this;
    }

    /// <summary>The sum, ready to be multiplied.</summary>
    public Tex Bracketed() => $@"\left({ToTex()}\right)";

    public Tex ToTex()
    {
        if (terms.Count == 0)
        {
            return "0";
        }

        string Signed(int i) => (terms[i].IsNegative ? i == 0 ? "-" : " - " : i == 0 ? "" : " + ") + terms[i].Write();
        string Run(int from, int count) => string.Concat(Enumerable.Range(from, count).Select(Signed));
        return terms.Count <= MostTerms
            ? Run(0, terms.Count)
            : Run(0, 8) + " + " + Tex.Text($"(shortened: {Numbers.Format(terms.Count - 12)} more terms)") + Run(terms.Count - 4, 4);
    }

    private static BeamSum Of(BeamValue value, double unit) => value.Terms.Aggregate(
        new BeamSum().Add(value.Constant / unit),
        (sum, term) => sum.Add(term.Coefficient * term.Unknown.Measure.Unit.Size / unit, symbol: term.Unknown.Symbol));

    private static string Term(double size, string factor, double divisor, string symbol)
    {
        var number = Number(size).ToString();
        var silentOne = number == "1" && (symbol.Length > 0 || (divisor == 1 && factor.Length > 0 && !factor.StartsWith('(')));
        var top = (silentOne ? "" : number) + symbol;
        return $"{(divisor == 1 ? top : Fraction(top, Number(divisor)).ToString())} {factor}".Trim();
    }
}
