using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>Builds DataFrames from results in SI.</summary>
internal static class TableOfResults
{
    public const int MostRows = TimeSeries.MostSamples;

    private const int MostIntervals = 100_000;

    public static DataFrame Of(params IEnumerable<(string Name, Measure Measure, IEnumerable<double> Values)> columns) => new(columns.Select(column =>
    {
        var size = column.Measure.Unit.Size;
        return new DoubleDataFrameColumn(column.Measure.Heading(column.Name), column.Values.Select(value => Tidied(value / size)));
    }));

    /// <summary>Diagrams of one member, at even steps and at all their knots.</summary>
    public static DataFrame Along(int intervals, params (string Name, Measure Measure, PiecewisePolynomial Diagram)[] diagrams) => Along(
        "x",
        intervals,
        diagrams.SelectMany(each => each.Diagram.Knots).Select(knot => knot.At),
        [.. diagrams.Select(each => (each.Name, each.Measure, (Func<double, Side, double>)each.Diagram.At))]);

    /// <summary>Functions of position at the given knots and at even steps from the first to the last, with two rows at a jump.</summary>
    public static DataFrame Along(string position, int intervals, IEnumerable<double> knots, params (string Name, Measure Measure, Func<double, Side, double> At)[] diagrams)
    {
        var sections = Positions([.. knots], intervals).ConvertAll(x =>
            (X: x, Left: Array.ConvertAll(diagrams, each => each.At(x, Side.Left)), Right: Array.ConvertAll(diagrams, each => each.At(x, Side.Right))));
        var noise = diagrams.Select((_, i) => 1e-10 * sections.Max(section => Math.Max(Math.Abs(section.Left[i]), Math.Abs(section.Right[i])))).ToList();
        var rows = new List<(double X, double[] Values)>();
        foreach (var (x, left, right) in sections)
        {
            if (noise.Where((small, i) => Math.Abs(left[i] - right[i]) > small).Any())
            {
                rows.Add((x, left));
            }

            rows.Add((x, right));
        }

        return Of([(position, Measure.Span, rows.Select(row => row.X)), .. diagrams.Select((each, i) => (each.Name, each.Measure, rows.Select(row => row.Values[i])))]);
    }

    /// <summary>Tables with the same columns, one under another, and a first column that says which is which.</summary>
    public static DataFrame Stacked(string heading, IEnumerable<(string Name, DataFrame Table)> parts)
    {
        var (all, count) = (new List<(string Name, DataFrame Table)>(), 0L);
        foreach (var part in parts)
        {
            RefuseIfTooLong(count += part.Table.Rows.Count);
            all.Add(part);
        }

        DataFrameColumn names = new StringDataFrameColumn(heading, all.SelectMany(part => Enumerable.Repeat(part.Name, (int)part.Table.Rows.Count)));
        return new([names, .. all[0].Table.Columns.Select((column, i) => new DoubleDataFrameColumn(column.Name, all.SelectMany(part => (DoubleDataFrameColumn)part.Table.Columns[i])))]);
    }

    public static void RefuseIfTooLong(double rows)
    {
        if (rows > MostRows)
        {
            throw new ModelException($"A table of results may have at most {MostRows / 1_000_000} million rows. Ask for fewer intervals or a shorter time.");
        }
    }

    // A knot is kept in preference to an even step that differs from it only by round-off.
    private static List<double> Positions(double[] knots, int intervals)
    {
        if (intervals is < 1 or > MostIntervals)
        {
            throw new ModelException($"The number of intervals must be from 1 to {Numbers.Format(MostIntervals)}, but is {Numbers.Format(intervals)}.");
        }

        var (start, end) = (knots.Min(), knots.Max());
        var kept = new SortedSet<double>(Comparer<double>.Create((a, b) => Math.Abs(a - b) <= PiecewisePolynomial.SamePosition * (end - start) ? 0 : a.CompareTo(b)));
        foreach (var x in knots.Concat(Enumerable.Range(1, intervals - 1).Select(i => double.Lerp(start, end, (double)i / intervals))))
        {
            kept.Add(x);
        }

        return [.. kept];
    }

    // Thirteen figures, so that 0.1 + 0.2 is saved as 0.3.
    private static double Tidied(double value) =>
        value != 0 && 12 - (int)Math.Floor(Math.Log10(Math.Abs(value))) is >= 0 and <= 22 and var places ? Math.Round(value * Math.Pow(10, places)) / Math.Pow(10, places) : value + 0.0;
}
