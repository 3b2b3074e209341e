namespace Flexure;

/// <summary>A span or member between two named points, with the statics of its loads as a student writes them.</summary>
internal sealed record LoadedSpan(string Start, string End, double Length, IReadOnlyList<MemberLoad> Loads, BeamUnits Units)
{
    public string Name => JointLayout.PairName(Start, End);

    public string ReverseName => JointLayout.PairName(End, Start);

    public Expr L => Expr.Symbol("L", Length, Measure.Span);

    /// <summary>The sum of the loads, positive downward.</summary>
    public Expr Total => Expr.Sum(Loads.SelectMany(Resultants).Select(resultant => resultant.Force));

    /// <summary>The loads with their symbols, numbered when there are several.</summary>
    public IReadOnlyList<StandardLoad> StandardLoads => [.. Loads.Select((load, i) => new StandardLoad(load, this, Loads.Count == 1 ? null : i + 1))];

    /// <summary>A value whose sign goes in front, so that a sum reads "a − b" and not "a + (−b)".</summary>
    public static Expr Signed(double value, Measure measure) => value < 0 ? -Expr.Given(-value, measure) : Expr.Given(value, measure);

    /// <summary>The clockwise moments of the loads about a point, a term for each: force times lever arm.</summary>
    public IEnumerable<Expr> MomentsAbout(double x) => Loads.SelectMany(load => load.Kind == MemberLoadKind.Couple
        ? [Signed(load.First, Units.Moment)]
        : Resultants(load).Select(resultant => resultant.At < x
            ? -(resultant.Force * Expr.Given(x - resultant.At, Measure.Span))
            : resultant.Force * Expr.Given(resultant.At - x, Measure.Span)));

    /// <summary>
    /// The terms with which the loads press on one end, by moments about the other. Too many to stand over one fraction
    /// line are added up first.
    /// </summary>
    public IEnumerable<Expr> Pressing(WorkingBuilder work, bool onStart)
    {
        var terms = MomentsAbout(onStart ? Length : 0).Select(term => onStart ? -term : term).Where(term => term.Value != 0).ToList();
        return terms.Count <= 2 ? terms : [work.Let($@"M^{{\text{{loads}}}}_{(onStart ? End : Start)}", Expr.Sum(terms), Units.Moment)];
    }

    /// <summary>The span with only the loads to one side of a section.</summary>
    public LoadedSpan LeftOf(double x, Side side) => this with
    {
        Loads =
        [
            .. Loads.Where(load => load.From < x || (load.To == x && side == Side.Right))
                .Select(load => load.To <= x ? load : load with { To = x, Last = load.IntensityAt(x) }),
        ],
    };

    /// <summary>"Span AB: L = 6 m, w = 20 kN/m", naming every symbol that the span's formulae use.</summary>
    public Prose Data(string noun, params IEnumerable<Expr> others)
    {
        var symbols = StandardLoads.SelectMany(load => load.Symbols).Prepend(L).Concat(others);
        return $"**{noun} {Name}**: {Prose.Join(",\u2003", symbols.Select(symbol => (Prose)$"${symbol} = {symbol:v}$"))}";
    }

    // A trapezium is a rectangle and a triangle.
    private IEnumerable<(Expr Force, double At)> Resultants(MemberLoad load)
    {
        if (load.Kind != MemberLoadKind.Distributed)
        {
            return load.Kind == MemberLoadKind.Point ? [(Signed(load.First, Units.Force), load.From)] : [];
        }

        var (covered, rising) = (load.To - load.From, Math.Abs(load.Last) > Math.Abs(load.First));
        var (least, extra) = rising ? (load.First, load.Last - load.First) : (load.Last, load.First - load.Last);
        (Expr Force, double At)[] parts =
        [
            (Signed(least, Units.LineLoad) * Expr.Given(covered, Measure.Span), load.From + (covered / 2)),
            (Signed(extra, Units.LineLoad) * Expr.Given(covered, Measure.Span) / 2, load.From + ((rising ? 2 : 1) * covered / 3)),
        ];
        return parts.Where(part => part.Force.Value != 0);
    }
}
