namespace Flexure;

/// <summary>
/// An expression that knows its formula, its substitution and its SI value, so that a printed line cannot disagree
/// with its number. Adding unlike dimensions throws. A plain <c>double</c> in a formula is a pure number.
/// </summary>
internal abstract record Expr(double Value, Dimension Dimension)
{
    public static readonly Expr Pi = new Named(@"\pi", Math.PI);

    /// <summary>What a symbol or given value measures; null for anything compound.</summary>
    public Measure? Measure => (this as Leaf)?.Unit;

    public Tex Formula => ExprWriter.Write(this, substitute: false);

    public Tex Substitution => ExprWriter.Write(this, substitute: true);

    public static implicit operator Expr(double number) => number < 0 ? new Negation(new Constant(-number)) : new Constant(number);

    public static Expr operator +(Expr a, Expr b) => Add([a, b]);

    public static Expr operator -(Expr a, Expr b) => Add([a, -b]);

    public static Expr operator -(Expr a) => a switch
    {
        Negation negation => negation.Operand,
        Constant { Value: 0 } => a,
        _ => new Negation(a),
    };

    public static Expr operator *(Expr a, Expr b) => (a, b) switch
    {
        (Constant { Value: 1 }, _) => b,
        (_, Constant { Value: 1 }) => a,
        (Constant { Value: 0 }, _) or (_, Constant { Value: 0 }) => 0,
        (Negation negation, _) => -(negation.Operand * b),
        _ => new Product(a, b),
    };

    public static Expr operator /(Expr a, Expr b) => (a, b) switch
    {
        (_, Constant { Value: 1 }) or (Constant { Value: 0 }, _) => a,
        (Negation negation, _) => -(negation.Operand / b),
        _ => new Quotient(a, b),
    };

    /// <summary>A symbol, which appears by name in the formula and by value in the substitution.</summary>
    public static Expr Symbol(Tex name, double value, Measure measure) => new Leaf(name.ToString(), value, measure);

    /// <summary>A value with no symbol, which appears as itself.</summary>
    public static Expr Given(double value, Measure measure) => new Leaf(null, value, measure);

    /// <summary>The sum of the terms that are not zero, as a lecturer would write it.</summary>
    public static Expr Sum(IEnumerable<Expr> terms) => Add(terms.Where(term => term.Value != 0));

    public static Expr Sqrt(Expr a) => new Enclosed(@"\sqrt{", a, "}", Math.Sqrt(a.Value), a.Dimension.Pow(0.5));

    public static Expr Root(Expr a, int degree) =>
        new Enclosed(FormattableString.Invariant($@"\sqrt[{degree}]{{"), a, "}", double.RootN(a.Value, degree), a.Dimension.Pow(1.0 / degree));

    public static Expr Abs(Expr a) => new Enclosed(@"\left|", a, @"\right|", Math.Abs(a.Value), a.Dimension);

    /// <summary>Brackets that the formula would not otherwise need.</summary>
    public static Expr Bracket(Expr a) => new Enclosed(@"\left(", a, @"\right)", a.Value, a.Dimension);

    public static Expr Sin(Expr a) => Apply(@"\sin", x => Numbers.Snap(Math.Sin(x), x, 1e-15), a);

    public static Expr Cos(Expr a) => Apply(@"\cos", x => Numbers.Snap(Math.Cos(x), x, 1e-15), a);

    public static Expr Tan(Expr a) => Apply(@"\tan", Math.Tan, a);

    public static Expr Sec(Expr a) => Apply(@"\sec", x => 1 / Math.Cos(x), a);

    public static Expr Atan(Expr a) => Apply(@"\tan^{-1}", Math.Atan, a);

    public static Expr Ln(Expr a) => Apply(@"\ln", Math.Log, a);

    public static Expr Exp(Expr a) => new Enclosed("e^{", Pure(a), "}", Math.Exp(a.Value), Dimension.None);

    /// <summary>Any other function of a pure number.</summary>
    public static Expr Apply(Tex name, Func<double, double> function, Expr a) => new Function(name.ToString(), Pure(a), function(a.Value));

    public Expr Pow(double exponent) => exponent == 1 ? this : new Raised(this, exponent);

    /// <summary>The value alone, measured as <paramref name="measure"/>, whose dimension must be this expression's.</summary>
    public Amount As(Measure measure) => this is Constant { Value: 0 } || measure.Dimension == Dimension
        ? new(Value, measure)
        : throw new InvalidOperationException($"{Formula} has {Dimension}, which is not that of {measure.Unit.Symbol}.");

    public sealed override string ToString() => (Measure ?? Measure.Number).Format(Value);

    private static Expr Pure(Expr a) => a.Dimension == Dimension.None ? a : throw new InvalidOperationException($"{a.Formula} is not a pure number.");

    private static Expr Add(IEnumerable<Expr> operands)
    {
        Expr[] terms = [.. operands.SelectMany(term => term is Addition sum ? sum.Terms : [term]).Where(term => term is not Constant { Value: 0 })];
        if (terms.Length < 2)
        {
            return terms.FirstOrDefault() ?? 0;
        }

        if (Array.Find(terms, term => term.Dimension != terms[0].Dimension) is { } odd)
        {
            throw new InvalidOperationException($"{odd.Formula} cannot be added to {terms[0].Formula}: their dimensions differ.");
        }

        // Terms that cancel leave round-off, which must print as zero.
        return new Addition(terms, Numbers.Snap(terms.Sum(term => term.Value), terms.Max(term => Math.Abs(term.Value)), 1e-13));
    }

    internal sealed record Constant(double Value) : Expr(Value, Dimension.None);

    internal sealed record Named(string Name, double Value) : Expr(Value, Dimension.None);

    internal sealed record Leaf(string? Name, double Value, Measure Unit) : Expr(Value, Unit.Dimension);

    internal sealed record Negation(Expr Operand) : Expr(-Operand.Value, Operand.Dimension);

    internal sealed record Addition(Expr[] Terms, double Value) : Expr(Value, Terms[0].Dimension);

    internal sealed record Product(Expr Left, Expr Right) : Expr(Left.Value * Right.Value, Left.Dimension * Right.Dimension);

    internal sealed record Quotient(Expr Top, Expr Bottom) : Expr(Top.Value / Bottom.Value, Top.Dimension / Bottom.Dimension);

    internal sealed record Raised(Expr Base, double Exponent) : Expr(Math.Pow(Base.Value, Exponent), Base.Dimension.Pow(Exponent));

    internal sealed record Enclosed(string Open, Expr Operand, string Close, double Value, Dimension Dimension) : Expr(Value, Dimension);

    internal sealed record Function(string Name, Expr Operand, double Value) : Expr(Value, Dimension.None);
}
