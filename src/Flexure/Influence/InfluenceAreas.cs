namespace Flexure;

/// <summary>The effect of a uniform load of any length, from the areas under an influence line.</summary>
internal static class InfluenceAreas
{
    public static Working Write(Influence influence, double intensity)
    {
        var work = new WorkingBuilder($"Uniform load and the {influence.Name}");
        var w = Expr.Symbol("w", intensity, Measure.LineLoad);
        work.Step("Find the areas under the influence line");
        work.Say(@"A short piece of the load acts as a force $w\,dx$, so the whole effect is $w$ times the area under the loaded part of the line.");
        work.Show(InfluenceSketch.Of(influence));
        if (!influence.IsStraight)
        {
            work.Say("Each curved piece is a cubic, for which Simpson's rule is exact: a sixth of the length, times the end ordinates plus four times the middle one.");
        }

        var areas = new List<Expr>();
        foreach (var (i, (from, to, _)) in influence.Lobes.Index())
        {
            work.Say($"From {Measure.Span.Format(from)} to {Measure.Span.Format(to)}:");
            areas.Add(work.Let($"A_{i + 1}", Area(influence, from, to), influence.Area));
        }

        var extremes = new List<Expr>();
        foreach (var (sign, name, part, suffix) in new[] { (1, "Greatest", "positive", "max"), (-1, "Least", "negative", "min") })
        {
            work.Step($"Load the {part} parts only");
            var lobes = influence.Lobes.Where(lobe => Math.Sign(lobe.Area) == sign).ToList();
            if (lobes.Count == 0)
            {
                work.Say($"The line has no {part} part, so the {name.ToLowerInvariant()} value is zero.");
                work.Result($"{name}", 0, influence.Effect);
                continue;
            }

            work.Show(InfluenceSketch.Patterned(influence, intensity, [.. lobes.Select(lobe => (lobe.From, lobe.To))]));
            extremes.Add(work.Let($@"\{(Tex)suffix} {influence.Symbol}", w * Expr.Sum(areas.Where(area => Math.Sign(area.Value) == sign)), influence.Effect));
            work.Result($"{name}", extremes[^1]);
        }

        var whole = Expr.Symbol("A", influence.AreaBetween(influence.Roadway.Start, influence.Roadway.End), influence.Area);
        if (extremes.Count == 2)
        {
            work.Step("Check against the load over the whole length");
            work.Say("The two patterns together cover everything, so they must add up to $w$ times the net area.");
            work.Check(Expr.Sum(extremes), w * whole, influence.Effect);
        }

        work.Result("Loaded throughout", intensity * whole.Value, influence.Effect);
        work.Caution(influence.Roadway.Cautions);
        return work.Build();
    }

    /// <summary>The area under a stretch: triangles and trapezia where the line is straight, and Simpson's rule, exact for a cubic, where it is not.</summary>
    public static Expr Area(Influence influence, double from, double to)
    {
        var line = influence.Line;
        var corners = Influence.Distinct([from, to, .. line.Breaks.Where(x => x > from && x < to && (!influence.IsStraight || IsCorner(line, x)))]);
        Expr Ordinate(double x, Side side = Side.Right) => Expr.Given(line.At(x, side), influence.Ordinate);
        return Expr.Sum(corners.Zip(corners.Skip(1), (a, b) => influence.IsStraight
            ? Expr.Given(b - a, Measure.Span) * Expr.Sum([Ordinate(a), Ordinate(b, Side.Left)]) / 2
            : Expr.Given(b - a, Measure.Span) * Expr.Sum([Ordinate(a), 4 * Ordinate((a + b) / 2), Ordinate(b, Side.Left)]) / 6));
    }

    /// <summary>Whether the line jumps or changes direction at one of its breaks.</summary>
    public static bool IsCorner(PiecewisePolynomial line, double x)
    {
        var (left, right) = (line.PieceAt(x, Side.Left), line.PieceAt(x));
        var change = Polynomials.Sum(left.About(x), right.About(x), -1);
        return Polynomials.Bound(change.AsSpan(0, Math.Min(2, change.Length)), Math.Min(left.Length, right.Length)) > 100 * line.Noise;
    }
}
