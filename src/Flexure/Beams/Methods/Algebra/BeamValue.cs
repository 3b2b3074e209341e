namespace Flexure;

/// <summary>A quantity that a working carries as a symbol: a reaction, a constant of integration or a dummy load.</summary>
internal sealed class BeamUnknown(int order, Tex symbol, Measure measure)
{
    /// <summary>Its place in a written sum.</summary>
    public int Order => order;

    public Tex Symbol => symbol;

    public Measure Measure => measure;
}

/// <summary>A number plus multiples of unknowns, such as 20 + 0.5P, in SI. Terms that cancel leave exactly zero.</summary>
internal readonly struct BeamValue
{
    private readonly Tally constant;
    private readonly (BeamUnknown Unknown, Tally Coefficient)[]? terms;

    private BeamValue(Tally constant, (BeamUnknown, Tally)[]? terms) => (this.constant, this.terms) = (constant, terms is [] ? null : terms);

    /// <summary>The part without unknowns: the whole value, once they are all found.</summary>
    public double Constant => constant.Value;

    /// <summary>The largest number that went into <see cref="Constant"/>, against which a check is judged.</summary>
    public double Scale => constant.Largest;

    public bool IsKnown => terms is null;

    public bool IsZero => IsKnown && Constant == 0;

    public IReadOnlyList<BeamUnknown> Unknowns => Array.ConvertAll(terms ?? [], term => term.Unknown);

    public IEnumerable<(BeamUnknown Unknown, double Coefficient)> Terms => (terms ?? []).Select(term => (term.Unknown, term.Coefficient.Value));

    public static implicit operator BeamValue(double number) => new(new(number, Math.Abs(number)), null);

    public static implicit operator BeamValue(BeamUnknown unknown) => new(default, [(unknown, new(1, 1))]);

    public static BeamValue operator -(BeamValue a) => -1 * a;

    public static BeamValue operator -(BeamValue a, BeamValue b) => a + -b;

    public static BeamValue operator *(double factor, BeamValue a) => factor == 0
        ? default
        : new(a.constant.Times(factor), a.terms is null ? null : Array.ConvertAll(a.terms, term => (term.Unknown, term.Coefficient.Times(factor))));

    public static BeamValue operator +(BeamValue a, BeamValue b) =>
        new(a.constant.Plus(b.constant), a.terms is null || b.terms is null ? a.terms ?? b.terms : Merge(a.terms, b.terms));

    /// <summary>A number with the round-off of something as large as <paramref name="scale"/>.</summary>
    public static BeamValue Within(double number, double scale) => new(new(number, Math.Max(Math.Abs(number), scale)), null);

    public static BeamValue Sum(IEnumerable<BeamValue> values) => values.Aggregate(default(BeamValue), (sum, value) => sum + value);

    /// <summary>The derivative with respect to an unknown.</summary>
    public double CoefficientOf(BeamUnknown unknown) => Array.Find(terms ?? [], term => term.Unknown == unknown).Coefficient.Value;

    /// <summary>What the unknown must be for this value to be zero.</summary>
    public BeamValue SolvedFor(BeamUnknown unknown) => -1 / CoefficientOf(unknown) * With(other => other == unknown ? default(BeamValue) : default(BeamValue?));

    /// <summary>The value with some unknowns replaced; null keeps an unknown as it is.</summary>
    public BeamValue With(Func<BeamUnknown, BeamValue?> replace)
    {
        if (terms is null)
        {
            return this;
        }

        var (kept, sum) = (new List<(BeamUnknown, Tally)>(), new BeamValue(constant, null));
        foreach (var term in terms)
        {
            if (replace(term.Unknown) is { } value)
            {
                sum += term.Coefficient.Value * value;
            }
            else
            {
                kept.Add(term);
            }
        }

        return sum + new BeamValue(default, [.. kept]);
    }

    private static (BeamUnknown, Tally)[] Merge((BeamUnknown Unknown, Tally Coefficient)[] a, (BeamUnknown Unknown, Tally Coefficient)[] b)
    {
        var merged = new List<(BeamUnknown, Tally)>(a.Length + b.Length);
        var (i, j) = (0, 0);
        while (i < a.Length || j < b.Length)
        {
            var order = i == a.Length ? 1 : j == b.Length ? -1 : a[i].Unknown.Order.CompareTo(b[j].Unknown.Order);
            var term = order < 0 ? a[i++] : order > 0 ? b[j++] : (a[i].Unknown, Coefficient: a[i++].Coefficient.Plus(b[j++].Coefficient));
            if (term.Coefficient.Value != 0)
            {
                merged.Add(term);
            }
        }

        return [.. merged];
    }

    // A running total that remembers its largest part, so that round-off is still recognised several additions later.
    private readonly record struct Tally(double Value, double Largest)
    {
        public Tally Times(double factor) => new(Value * factor, Largest * Math.Abs(factor));

        public Tally Plus(Tally other)
        {
            var largest = Math.Max(Largest, other.Largest);
            return new(Value == 0 || other.Value == 0 ? Value + other.Value : Numbers.Snap(Value + other.Value, largest, Polynomials.RoundOff), largest);
        }
    }
}
