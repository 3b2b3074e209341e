namespace Flexure;

/// <summary>The steps shared by every derivation of an influence line.</summary>
internal static class InfluenceWriter
{
    /// <summary>How many evenly spaced ordinates a derivation records, each at the middle of its share of the roadway.</summary>
    public const int Recorded = 16;

    /// <summary>A length as a number of the display unit.</summary>
    public static double Bare(double metres) => Math.Round(metres / Measure.Span.Unit.Size, 12);

    /// <summary>The distance of the load from a point, as "x − 3".</summary>
    public static Tex From(double origin) => origin == 0 ? "x" : (Tex)$"x - {Tex.Number(Bare(origin))}";

    public static void Introduce(WorkingBuilder work, Influence influence)
    {
        work.Step("Put a unit load anywhere");
        work.Say($"Let a downward load of 1 stand at a position $x$, in {Measure.Span.Unit.Symbol}, with no other load on the {influence.Roadway.Noun}. {influence.Convention}");
        work.Show(InfluenceSketch.UnitLoad(influence));
    }

    /// <summary>One equation in bare numbers for each stretch. A curve is written from the start of its stretch, so that four figures are enough.</summary>
    public static void Equations(WorkingBuilder work, Tex symbol, PiecewisePolynomial line, Measure measure)
    {
        var stretches = new List<(double From, double To, double Origin, double[] Coefficients)>();
        foreach (var piece in line.Pieces)
        {
            var (last, noise) = (stretches.LastOrDefault(), 100 * line.Noise);
            if (stretches.Count > 0 && Polynomials.Bound(Polynomials.Sum(Polynomials.Shift(last.Coefficients, piece.From - last.Origin), piece.Coefficients.Span, -1), piece.Length) <= noise)
            {
                stretches[^1] = last with { To = piece.To };
                continue;
            }

            double[] Clean(double[] coefficients) => [.. coefficients.Select((c, power) => Math.Abs(c) * Math.Pow(piece.Length, power) <= noise ? 0 : c)];
            var local = Clean(piece.About(piece.From));
            var origin = local.Skip(2).Any(c => c != 0) ? piece.From : 0;
            stretches.Add((piece.From, piece.To, origin, Clean(Polynomials.Shift(local, origin - piece.From))));
        }

        foreach (var (from, to, origin, coefficients) in stretches)
        {
            var range = stretches.Count == 1 ? "" : (Tex)$@"\qquad ({Tex.Number(Bare(from))} < x < {Tex.Number(Bare(to))})";
            work.Equation($"{symbol} = {Polynomial(coefficients, origin, measure)} {range}");
        }
    }

    /// <summary>A polynomial in the distance from an origin, in bare numbers of the display units.</summary>
    public static Tex Polynomial(IEnumerable<double> coefficients, double origin, Measure measure)
    {
        Expr x = new Expr.Named(origin == 0 ? "x" : $"({From(origin)})", 1);
        static Expr Number(double value) => Math.Abs(Math.Abs(value) - 1) < 1e-12 ? Math.Sign(value) : value;
        return Expr.Sum(coefficients.Select((c, power) => Number(c * Math.Pow(Measure.Span.Unit.Size, power) / measure.Unit.Size) * (power == 0 ? 1 : x.Pow(power)))).Formula;
    }

    /// <summary>Tabulates and draws a line that was found by hand, and gives its peaks, zeros and area.</summary>
    public static void Plot(WorkingBuilder work, Influence influence, PiecewisePolynomial line, IReadOnlyDictionary<double, string>? names = null)
    {
        var found = new Influence(influence.Name, influence.Symbol, line, influence.Roadway, influence.Effect == Measure.Moment)
        {
            Convention = influence.Convention,
            Section = influence.Section,
        };
        work.Step("Plot the ordinates");
        if (names is not null)
        {
            work.Show(Ordinates(found, names));
        }

        work.Show(InfluenceSketch.Of(found));
        var zeros = line.SignChanges().Where(x => line.At(x) == 0 && line.At(x, Side.Left) == 0).ToList();
        foreach (var piece in zeros.Where(x => found.IsStraight && !line.Breaks.Contains(x)).Select(x => line.PieceAt(x)))
        {
            work.Say("By similar triangles, the line crosses zero at");
            var (from, length) = (Expr.Given(piece.From, Measure.Span), Expr.Given(piece.Length, Measure.Span));
            var (first, second) = (Expr.Given(Math.Abs(piece.At(piece.From)), found.Ordinate), Expr.Given(Math.Abs(piece.At(piece.To)), found.Ordinate));
            work.Let("x_0", Expr.Sum([from, length * first / (first + second)]), Measure.Span);
        }

        foreach (var (name, peak) in new[] { ("Greatest", line.Max), ("Least", line.Min) }.Where(extreme => extreme.Item2.Value != 0))
        {
            work.Result($"{name} ordinate", peak.Value, found.Ordinate, $"at $x$ = {Measure.Span.Format(peak.At)}");
        }

        if (zeros.Count > 0)
        {
            work.Conclude("Passes through zero at", $"{JointLayout.Listed(zeros.Select(x => Measure.Span.Format(x)))}");
        }

        work.Result("Net area", found.AreaBetween(line.Start, line.End), found.Area);
        for (var i = 0; i < Recorded; i++)
        {
            work.Record($"Ordinate {Numbers.Format(i)}", line.At(double.Lerp(line.Start, line.End, (i + 0.5) / Recorded)));
        }
    }

    private static Table Ordinates(Influence influence, IReadOnlyDictionary<double, string> names)
    {
        var (line, table) = (influence.Line, new Table("Load at", ("$x$", Measure.Span), new($"${influence.Symbol}$", influence.Ordinate)));
        var parts = influence.IsStraight ? 1 : line.Count <= 3 ? 4 : 2;
        var between = line.Pieces.SelectMany(piece => Enumerable.Range(1, parts - 1).Select(i => double.Lerp(piece.From, piece.To, (double)i / parts)));
        foreach (var x in Influence.Distinct(names.Keys.Concat(between)))
        {
            var (left, right, name) = (line.At(x, Side.Left), line.At(x), names.GetValueOrDefault(x));
            _ = Math.Abs(left - right) > 100 * line.Noise ? table.Row($"just left of {name}", x, left).Row($"just right of {name}", x, right) : table.Row(name, x, right);
        }

        return table;
    }
}
