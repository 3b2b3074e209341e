namespace Flexure;

/// <summary>Writes a <see cref="Working"/> line by line, as on a board.</summary>
internal sealed class WorkingBuilder(Prose title)
{
    public const int MaxSteps = 60;
    public const int MaxLinesInStep = 80;
    public const int MaxResultsShown = 40;

    private readonly List<(Prose Title, List<object> Lines)> steps = [];
    private readonly List<KeyResult> shown = [];
    private readonly Dictionary<string, double> results = new(StringComparer.Ordinal);
    private readonly List<string> cautions = [];

    /// <summary>Begins the next numbered step.</summary>
    public void Step(Prose heading) => steps.Add((heading, []));

    public void Say(Prose sentence) => Add(sentence);

    /// <summary>An equation with unknowns in it. For one that gives a number, use <see cref="Let"/>.</summary>
    public void Equation(Tex equation) => Add(equation);

    public void Show(Table table) => Add(table);

    public void Show(Sketch sketch) => Add(sketch);

    /// <summary>Lists symbols and their values in one sentence: "L = 8 m, w = 10 kN/m".</summary>
    public void Given(params IEnumerable<Expr> symbols) => Say(Prose.Join(",\u2003", symbols.Select(symbol => (Prose)$"${symbol} = {symbol:v}$")));

    /// <summary>Writes "symbol = formula = substitution = result" and returns the symbol for use in later lines.</summary>
    public Expr Let(Tex symbol, Expr formula, Measure measure)
    {
        var amount = formula.As(measure);
        if (!double.IsFinite(amount.Value))
        {
            throw new ModelException($"{TexText.ToPlain($"{symbol} = {formula.Formula}")} has no finite value for these inputs. Check their sizes and units.");
        }

        Equation(Chain(symbol, formula.Formula, formula.Substitution, Tex.Quantity(amount)));
        return Expr.Symbol(symbol, amount.Value, measure);
    }

    /// <summary>
    /// Writes both sides of a check and ticks it. Sides that differ by more than <paramref name="tolerance"/> of their
    /// largest term (or of <paramref name="scale"/>) are not ticked, and the working carries a caution.
    /// </summary>
    public void Check(Expr left, Expr right, Measure measure, double tolerance = 1e-7, double scale = 0)
    {
        var (a, b) = (left.As(measure), right.As(measure));
        var allowed = tolerance * Math.Max(Math.Abs(scale), Math.Max(LargestTerm(left), LargestTerm(right)));
        if (Math.Abs(a.Value - b.Value) <= allowed)
        {
            a = b.Value == 0 && tolerance <= 1e-6 ? b : a;
            var (leftSide, rightSide) = (Chain(left.Formula, left.Substitution, Tex.Quantity(a)), Chain(right.Formula, right.Substitution, Tex.Quantity(b)));
            var restatesTheValue = rightSide.ToString() == Tex.Quantity(a).ToString() || (a.Value == 0 && rightSide.ToString() == "0");
            Equation(restatesTheValue ? (Tex)$@"{leftSide} \quad\checkmark" : leftSide);
            if (!restatesTheValue)
            {
                Equation($@"{rightSide} \quad\checkmark");
            }
        }
        else
        {
            Equation($@"{Chain(left.Formula, left.Substitution, Tex.Quantity(a))} \ne {b}");
            Caution($"The check does not close: {measure.Exact(a.Value)} against {measure.Exact(b.Value)}. Do not rely on this working.");
        }
    }

    /// <summary>An answer for the box at the end. Tests find its value under its plain-text name.</summary>
    public void Result(Prose name, Expr symbol) => Result(name, symbol.Value, symbol.Measure ?? Measure.Number);

    /// <inheritdoc cref="Result(Prose, Expr)"/>
    public void Result(Prose name, double value, Measure measure, Prose? remark = null)
    {
        Record(name.ToString(), value);
        Conclude(name, remark is null ? Prose.Of(measure.Format(value)) : (Prose)$"{measure.Format(value)} {remark}");
    }

    /// <summary>An answer in words for the box at the end.</summary>
    public void Conclude(Prose name, Prose answer) => shown.Add(new(name, answer));

    /// <summary>Keeps a value that the method reached without listing it in the box.</summary>
    public void Record(string name, double value) => results[name] = value;

    public void Caution(params IEnumerable<string> warnings) => cautions.AddRange(warnings);

    /// <summary>Copies in the steps of a working that this one builds on.</summary>
    public void Include(Working earlier)
    {
        steps.AddRange(earlier.Steps.Select(step => (step.Heading, step.Lines.ToList())));
        Caution(earlier.Cautions);
    }

    public Working Build()
    {
        Step[] all = [.. steps.Select(step => new Step(step.Title, Shorten(step.Lines, MaxLinesInStep, count => (Prose)$"Shortened: {count} similar lines are left out here.")))];
        var kept = Shorten(all, MaxSteps, count => new Step("Shortened", [(Prose)$"{count} similar steps are left out here; the results still include them."]));
        return new(title, kept, Shorten(shown, MaxResultsShown, count => new KeyResult("Shortened", $"{count} more results")), results, [.. cautions.Distinct()]);
    }

    // A zero is a zero in any unit, so "0 = 0 kN" says it once.
    private static Tex Chain(params Tex[] sides)
    {
        var distinct = sides.Select(side => side.ToString()).Distinct().ToList();
        return string.Join(" = ", distinct.Count > 1 && distinct[^2] == "0" ? distinct[..^1] : distinct);
    }

    private static double LargestTerm(Expr expr) => expr is Expr.Addition sum ? sum.Terms.Max(term => Math.Abs(term.Value)) : Math.Abs(expr.Value);

    private static T[] Shorten<T>(IReadOnlyList<T> items, int limit, Func<int, T> note) =>
        items.Count <= limit ? [.. items] : [.. items.Take(limit - 6), note(items.Count - limit + 1), .. items.TakeLast(5)];

    private void Add(object line) =>
        (steps.Count > 0 ? steps[^1].Lines : throw new InvalidOperationException("Begin a step before writing in it.")).Add(line);
}
