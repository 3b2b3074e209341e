namespace Flexure;

/// <summary>One load on a span as a case from the textbook's tables, which give its fixed-end moments and its free moment diagram.</summary>
internal sealed class StandardLoad
{
    private readonly MemberLoad load;
    private readonly LoadedSpan span;
    private readonly int? number;
    private readonly Case kind;
    private readonly Expr size;
    private readonly Expr last;
    private readonly Expr a;
    private readonly Expr b;

    /// <param name="load">The load.</param>
    /// <param name="span">The span that it is on.</param>
    /// <param name="number">The subscript of its symbols, if it needs one.</param>
    public StandardLoad(MemberLoad load, LoadedSpan span, int? number)
    {
        (this.load, this.span, this.number) = (load, span, number);
        kind = load switch
        {
            { Kind: MemberLoadKind.Couple } => Case.Couple,
            { Kind: MemberLoadKind.Point } => Math.Abs((2 * load.From) - span.Length) <= 1e-13 * span.Length ? Case.Central : Case.Point,
            _ when load.From > 0 || load.To < span.Length => Case.Partial,
            _ when load.First == load.Last => Case.Uniform,
            _ => load.First == 0 ? Case.Rising : load.Last == 0 ? Case.Falling : Case.Trapezium,
        };
        size = kind switch
        {
            Case.Couple => Symbol("C", load.First, span.Units.Moment),
            Case.Central or Case.Point => Symbol("W", load.First, span.Units.Force),
            _ => Symbol("w", kind == Case.Rising ? load.Last : load.First, span.Units.LineLoad),
        };
        last = Symbol("w'", load.Last, span.Units.LineLoad);
        (a, b) = (Symbol("a", load.From, Measure.Span), Symbol("b", span.Length - load.From, Measure.Span));
    }

    private enum Case
    {
        Central,
        Point,
        Couple,
        Uniform,
        Rising,
        Falling,
        Trapezium,
        Partial,
    }

    public IEnumerable<Expr> Symbols => kind switch
    {
        Case.Point or Case.Couple => [size, a, b],
        Case.Trapezium => [size, last],
        Case.Partial => [],
        _ => [size],
    };

    /// <summary>Whether the load covers only part of the span, so that its effects are written as integrals.</summary>
    public bool IsPartial => kind == Case.Partial;

    private Expr L => span.L;

    /// <summary>The clockwise fixed-end moments. A part-span load writes its integrals first, under the names given.</summary>
    public (Expr Start, Expr End) FixedEndMoments(WorkingBuilder work, Tex startName, Tex endName)
    {
        var length = Bare(span.Length, Measure.Span);
        return kind switch
        {
            Case.Central => (-size * L / 8, size * L / 8),
            Case.Point => (-size * a * b.Pow(2) / L.Pow(2), size * a.Pow(2) * b / L.Pow(2)),
            Case.Couple => (size * b * ((2 * a) - b) / L.Pow(2), size * a * ((2 * b) - a) / L.Pow(2)),
            Case.Uniform => (-size * L.Pow(2) / 12, size * L.Pow(2) / 12),
            Case.Rising => (-size * L.Pow(2) / 30, size * L.Pow(2) / 20),
            Case.Falling => (-size * L.Pow(2) / 20, size * L.Pow(2) / 30),
            Case.Trapezium => (-((3 * size) + (2 * last)) * L.Pow(2) / 60, ((2 * size) + (3 * last)) * L.Pow(2) / 60),
            _ => (
                Integral(work, startName, span.Units.Moment, x => -x * Math.Pow(1 - (x / span.Length), 2), (@"-\frac{1}{L^2}", "x(L - x)^2"), ($@"-\frac{{1}}{{{length}^2}}", $"x({length} - x)^2")),
                Integral(work, endName, span.Units.Moment, x => Math.Pow(x / span.Length, 2) * (span.Length - x), (@"\frac{1}{L^2}", "x^2(L - x)"), ($@"\frac{{1}}{{{length}^2}}", $"x^2({length} - x)"))),
        };
    }

    /// <summary>The area of the free moment diagram, for the cases whose centroid a student knows by heart; otherwise null.</summary>
    public Expr? FreeArea(WorkingBuilder work) => kind switch
    {
        Case.Central => work.Let(Numbered("A"), size * L.Pow(2) / 8, span.Units.Rigidity),
        Case.Point => work.Let(Numbered("A"), size * a * b / 2, span.Units.Rigidity),
        Case.Uniform => work.Let(Numbered("A"), size * L.Pow(3) / 12, span.Units.Rigidity),
        _ => null,
    };

    /// <summary>Writes the area of the free moment diagram and its moment about the start of the span.</summary>
    public (Expr Area, Expr Moment) AreaAndMoment(WorkingBuilder work)
    {
        var (areaName, momentName, length) = (Numbered("A"), (Tex)$@"{Numbered("A")}{Numbered(@"\bar{x}")}", Bare(span.Length, Measure.Span));
        if (IsPartial)
        {
            return (
                Integral(work, areaName, span.Units.Rigidity, x => x * (span.Length - x) / 2, (@"\frac{1}{2}", "x(L - x)"), (@"\frac{1}{2}", $"x({length} - x)")),
                Integral(work, momentName, span.Units.RigidityTimesLength, x => x * (span.Length - x) * (span.Length + x) / 6, (@"\frac{1}{6}", "x(L^2 - x^2)"), (@"\frac{1}{6}", $"x({length}^2 - x^2)")));
        }

        var area = FreeArea(work) ?? work.Let(areaName, kind == Case.Couple ? size * (b - a) / 2 : (kind == Case.Trapezium ? size + last : size) * L.Pow(3) / 24, span.Units.Rigidity);
        var moment = kind switch
        {
            Case.Central or Case.Uniform => area * L / 2,
            Case.Point => area * (L + a) / 3,
            Case.Couple => size * (L.Pow(2) - (3 * a.Pow(2))) / 6,
            Case.Rising or Case.Falling => (kind == Case.Rising ? 8 : 7) * area * L / 15,
            _ => ((7 * size) + (8 * last)) * L.Pow(4) / 360,
        };
        return (area, work.Let(momentName, moment, span.Units.RigidityTimesLength));
    }

    /// <summary>The term 6Ax̄/L of the three-moment equation, with x̄ measured from one end.</summary>
    public Expr SixAreaMoment(WorkingBuilder work, Expr? area, bool fromStart, Tex name)
    {
        var (near, length) = (fromStart ? a : b, Bare(span.Length, Measure.Span));
        var (nearSize, farSize) = fromStart ? (size, last) : (last, size);
        double Arm(double x) => fromStart ? x : span.Length - x;
        return kind switch
        {
            Case.Central or Case.Uniform => 6 * area! / L * Expr.Bracket(L / 2),
            Case.Point => 6 * area! / L * Expr.Bracket((L + near) / 3),
            Case.Couple => (fromStart ? size : -size) * (L.Pow(2) - (3 * near.Pow(2))) / L,
            Case.Rising or Case.Falling => (kind == Case.Rising == fromStart ? 8 : 7) * size * L.Pow(3) / 60,
            Case.Trapezium => ((7 * nearSize) + (8 * farSize)) * L.Pow(3) / 60,
            _ => Integral(
                work,
                name,
                span.Units.Rigidity,
                x => x * (span.Length - x) * (span.Length + Arm(x)) / span.Length,
                (@"\frac{1}{L}", fromStart ? "x(L^2 - x^2)" : "x(L - x)(2L - x)"),
                ($@"\frac{{1}}{{{length}}}", fromStart ? (Tex)$"x({length}^2 - x^2)" : (Tex)$"x({length} - x)({Bare(2 * span.Length, Measure.Span)} - x)")),
        };
    }

    public Tex Numbered(Tex name) => number is { } n ? (Tex)$"{name}_{n}" : name;

    private static Tex Bare(double value, Measure measure) => Tex.Number(value / measure.Unit.Size);

    private Expr Symbol(Tex name, double value, Measure measure) => Expr.Symbol(Numbered(name), value, measure);

    // Each strip w dx is a point load. Its effect is a cubic in x, so three Gauss points give the integral exactly.
    private Expr Integral(WorkingBuilder work, Tex name, Measure measure, Func<double, double> effect, (Tex Factor, Tex Kernel) formula, (Tex Factor, Tex Kernel) numbers)
    {
        var (middle, half) = ((load.From + load.To) / 2, (load.To - load.From) / 2);
        double Strip(double offset) => load.IntensityAt(middle + (offset * half)) * effect(middle + (offset * half));
        var value = half * ((5 * Strip(-Math.Sqrt(0.6))) + (8 * Strip(0)) + (5 * Strip(Math.Sqrt(0.6)))) / 9;

        var (from, first) = (Bare(load.From, Measure.Span), Bare(load.First, span.Units.LineLoad));
        var gradient = (load.Last - load.First) / (2 * half) * Measure.Span.Unit.Size;
        var run = load.From == 0 ? (Tex)"x" : (Tex)$"(x - {from})";
        var slope = (Tex)$"{Bare(Math.Abs(gradient), span.Units.LineLoad)}{run}";
        var intensity = gradient == 0 ? (load.First < 0 ? (Tex)$"({first})" : first)
            : load.First == 0 ? (Tex)$"[{(Tex)(gradient < 0 ? "-" : "")}{slope}]"
            : (Tex)$"[{first} {(Tex)(gradient < 0 ? "-" : "+")} {slope}]";
        var symbol = Expr.Symbol(name, value, measure);
        work.Equation($@"{name} = {formula.Factor}\int {Numbered("w")}\,{formula.Kernel}\,dx = {numbers.Factor}\int_{{{from}}}^{{{Bare(load.To, Measure.Span)}}} {intensity}\,{numbers.Kernel}\,dx = {symbol:v}");
        return symbol;
    }
}
