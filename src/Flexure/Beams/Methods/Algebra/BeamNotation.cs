namespace Flexure;

/// <summary>Writes series and values in one consistent set of units.</summary>
internal static class BeamNotation
{
    private static double UnitOfLength => Measure.Span.Unit.Size;

    /// <summary>A length as a bare number.</summary>
    public static Tex Distance(double metres) => BeamSum.Number(metres / UnitOfLength);

    /// <summary>A lever arm or other length substituted into a product.</summary>
    public static Tex Arm(double metres) => BeamSum.Factor(metres / UnitOfLength);

    /// <summary>A known value with its unit, or an unknown one in bare numbers.</summary>
    public static Tex Quantity(BeamValue value, Measure measure) =>
        value.IsKnown && !value.IsZero ? Tex.Quantity(new(value.Constant, measure), BeamSum.Figures) : BeamSum.Of(value, measure).ToTex();

    /// <summary>Term by term, with Macaulay's brackets.</summary>
    public static Tex Brackets(this BeamSeries series, Measure measure) =>
        Write(series, measure, term => term.Origin == 0 ? Raised("x", term.Power) : (Tex)$@"\langle x - {Distance(term.Origin)} \rangle{Exponent(term.Power)}").ToTex();

    /// <summary>Term by term, with ordinary brackets.</summary>
    public static Tex TermByTerm(this BeamSeries series, Measure measure) =>
        Write(series, measure, term => Raised(term.Origin == 0 ? "x" : (Tex)$@"\left(x - {Distance(term.Origin)}\right)", term.Power)).ToTex();

    /// <summary>Term by term, with a number in place of x.</summary>
    public static BeamSum Substituted(this BeamSeries series, double x, Measure measure)
    {
        var terms = series.Terms.Where(term => term.Power == 0 || term.Origin != x);
        Tex? Factor(BeamTerm term) => Raised(Arm(x - term.Origin), term.Power);
        return series.IsCollected ? InDecimals(terms, measure, Factor) : Write(new(terms), measure, Factor);
    }

    /// <summary>Multiplied out, in falling powers of x with decimal coefficients.</summary>
    public static BeamSum Collected(this BeamSeries series, Measure measure) => InDecimals(series.About(0).Terms, measure, term => Raised("x", term.Power));

    private static BeamSum InDecimals(IEnumerable<BeamTerm> terms, Measure measure, Func<BeamTerm, Tex?> factor) => terms.OrderByDescending(term => term.Power)
        .Aggregate(new BeamSum(), (sum, term) => sum.Add(1 / term.Divisor * term.Size, UnitOf(term, measure), factor(term)));

    private static BeamSum Write(BeamSeries series, Measure measure, Func<BeamTerm, Tex?> factor) =>
        series.Terms.Aggregate(new BeamSum(), (sum, term) => sum.Add(term.Size, UnitOf(term, measure), factor(term), term.Divisor));

    private static double UnitOf(BeamTerm term, Measure measure) => measure.Unit.Size / Math.Pow(UnitOfLength, term.Power);

    private static Tex? Raised(Tex stem, int power) => power == 0 ? null : (Tex)$"{stem}{Exponent(power)}";

    private static Tex Exponent(int power) => power == 1 ? "" : (Tex)$"^{power}";
}
