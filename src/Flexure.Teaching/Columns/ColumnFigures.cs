namespace Flexure.Teaching;

/// <summary>Further figures of a column.</summary>
public static class ColumnFigures
{
    private const int MostModes = 5;

    /// <summary>The first few buckling modes, each with its critical load.</summary>
    /// <param name="column">The column.</param>
    /// <param name="count">How many to draw, from 1 to 5.</param>
    public static View Modes(this Column column, int count = 3)
    {
        if (count is < 1 or > MostModes)
        {
            throw new ModelException(FormattableString.Invariant($"From 1 to {MostModes} modes fit side by side, not {count}. CriticalLoad gives the load of a higher one."));
        }

        Panel[] panels = [.. Enumerable.Range(1, count).Select(mode =>
            ColumnSketch.Mode(column.Governing, mode, $"Mode {mode}", Measure.Force.Format(column.CriticalLoad(mode).Newtons), null))];
        var sketch = Sketch.Beside($"The buckling modes of a {column}.", panels);
        return View.Of(sketch with { Caption = "A higher mode occurs only if braces prevent the lower ones, and the material stays elastic." }, View.Cautions(column.Cautions));
    }

    /// <summary>The column, its supports and its section, with no results: the figure for a question.</summary>
    /// <param name="column">The column.</param>
    public static View Elevation(this Column column)
    {
        Panel Standing(BucklingPlane plane) => ColumnSketch.Held(plane.Ends, column.PlanesDiffer ? $"About the {plane.AxisName}" : plane.Ends.ShortName)
            .Line(Pen.Member, (0, 0), (0, 1)).Push(new(0, 1, Up: 6), Toward.Down, "$P$", pixels: 38)
            .DimensionLine((0, 0), (0, 1), -40, Measure.Span.Format(plane.Length), extensionLines: false);
        Panel[] section = column.Section is { } shape ? [Panel.ToScale(Prose.Of(shape.Name), 150).CrossSection(shape)] : [];
        return View.Of(Sketch.Beside($"A {column}.", [.. column.Planes.Take(column.PlanesDiffer ? 2 : 1).Select(Standing), .. section]));
    }

    /// <summary>Every formula's failure stress against slenderness, with this column marked.</summary>
    /// <param name="column">The column.</param>
    /// <param name="strength">The yield or crushing stress.</param>
    /// <param name="a">Rankine's constant. If left out it is σ/π²E, with which Rankine's curve never crosses Euler's.</param>
    /// <param name="eccentricity">If given, or if a bow is, the secant and Perry curves of first yield are drawn too.</param>
    /// <param name="bow">An initial bow.</param>
    public static View StrengthCurves(this Column column, Pressure strength, double? a = null, Length eccentricity = default, Length bow = default)
    {
        var (E, limit, slenderness) = (column.Modulus, column.CheckStrength(strength, "strength"), column.Slenderness);
        var constant = a is { } given ? Column.CheckRankineConstant(given) : limit / (Math.PI * Math.PI * E);
        var model = new ImperfectColumn(column, eccentricity, bow, null);
        var (offset, crook) = (model.Ratio(model.Eccentricity), model.Ratio(model.Bow));
        List<(string Name, Func<double, double> Stress)> formulae =
        [
            ("Euler", ratio => ColumnCurves.Euler(E, ratio)),
            ("Rankine", ratio => ColumnCurves.Rankine(limit, constant, ratio)),
            ("Johnson", ratio => ColumnCurves.Johnson(E, limit, ratio)),
        ];
        if (!model.IsPerfect)
        {
            formulae.Add(("Secant", ratio => ColumnCurves.Secant(ColumnCurves.Euler(E, ratio), limit, offset, crook)));
            formulae.Add(("Perry", ratio => ColumnCurves.Perry(ColumnCurves.Euler(E, ratio), limit, offset, crook)));
        }

        var least = column.LimitingSlenderness(strength);
        var (widest, ceiling) = (Math.Max(2.8 * least, 1.1 * slenderness), 1.3 * limit);
        var chart = Panel.Chart(new(@"Slenderness $\lambda$", Measure.Number) { Min = 0 }, new("Failure stress $P/A$", Measure.Stress) { Min = 0, Max = ceiling }, 320)
            .HorizontalRule(limit, Pen.Guide).Label((widest, limit), "Yield or crushing", 3 * Math.PI / 4, Ink.Grey)
            .Hinge((least, limit), 4).Label((least, limit), $@"Euler's limit, $\lambda$ = {Numbers.Format(least, 3)}", Math.PI / 4, Ink.Grey)
            .VerticalRule(slenderness, new Pen(Ink.Plain, 1.2)).Label((slenderness, 1.22 * limit), "This column", Toward.Right);
        var table = new Table("Formula", ("Failure stress", Measure.Stress), ("Failure load", Measure.Force));
        foreach (var (i, (name, stress)) in formulae.Index())
        {
            var (from, here) = (i == 0 ? least / Math.Sqrt(1.3) : 1e-3, stress(slenderness));
            chart.Curve(name, Enumerable.Range(0, 121).Select(n => double.Lerp(from, widest, Math.Pow(n / 120.0, 1.5))).Select(ratio => (ratio, stress(ratio))), Pen.Series(i));
            _ = here <= ceiling ? chart.Dot((slenderness, here), Pen.Series(i).Ink) : chart;
            table.Row(name, here, here * column.Area);
        }

        var sketch = Sketch.Beside($"Failure stress against slenderness by each formula, with the {column}, marked.", chart);
        return View.Of(
            sketch with { Caption = $@"This column has $\lambda$ = {slenderness}. Rankine's constant is 1/{1 / constant}." },
            table,
            View.Cautions([.. column.WithYieldStrength(strength).Cautions, .. EmpiricalColumnWorking.RankineAboveEuler(formulae[1].Stress(slenderness) * column.Area, column.Euler)]));
    }
}
