using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>Builds DataFrames from results in SI.</summary>
internal static class TableOfResults
{
    public const int MostRows = TimeSeries.MostSamples;

    public static DataFrame Of(params IEnumerable<(string Name, Measure Measure, IEnumerable<double> Values)> columns) => new(columns.Select(column =>
    {
        var size = column.Measure.Unit.Size;
        return new DoubleDataFrameColumn(column.Measure.Heading(column.Name), column.Values.Select(value => Tidied(value / size)));
    }));

    /// <summary>Diagrams of one member, at even steps and at all their knots, with two rows at a jump.</summary>
    public static DataFrame Along(int intervals, params (string Name, Measure Measure, PiecewisePolynomial Diagram)[] diagrams)
    {
        var (start, end) = (diagrams[0].Diagram.Start, diagrams[0].Diagram.End);
        var rows = new List<(double X, Side Side)>();
        foreach (var x in Positions(start, end, intervals, diagrams.SelectMany(each => each.Diagram.Knots).Select(knot => knot.At)))
        {
            if (diagrams.Any(each => Math.Abs(each.Diagram.At(x, Side.Left) - each.Diagram.At(x)) > Math.Max(each.Diagram.Noise, 1e-10 * Math.Abs(each.Diagram.Peak.Value))))
            {
                rows.Add((x, Side.Left));
            }

            rows.Add((x, Side.Right));
        }

        return Of([("x", Measure.Span, rows.Select(row => row.X)), .. diagrams.Select(each => (each.Name, each.Measure, rows.Select(row => each.Diagram.At(row.X, row.Side))))]);
    }

    /// <summary>Special positions, and even steps that do not repeat them, in order.</summary>
    public static List<double> Positions(double start, double end, int intervals, IEnumerable<double> special)
    {
        RefuseIfTooLong(Require.Positive(intervals, "number of intervals", Measure.Number));
        var even = Enumerable.Range(0, intervals + 1).Select(i => double.Lerp(start, end, (double)i / intervals));
        var positions = new List<double>();
        foreach (var x in special.Concat(even).Order().Where(x => positions.Count == 0 || x - positions[^1] > 0.5 * PiecewisePolynomial.SamePosition * (end - start)))
        {
            positions.Add(x);
        }

        return positions;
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

    // Thirteen figures, so that 0.1 + 0.2 is saved as 0.3.
    private static double Tidied(double value) =>
        value != 0 && 12 - (int)Math.Floor(Math.Log10(Math.Abs(value))) is >= 0 and <= 22 and var places ? Math.Round(value * Math.Pow(10, places)) / Math.Pow(10, places) : value + 0.0;
}
