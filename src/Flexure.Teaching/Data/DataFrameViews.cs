using System.Globalization;
using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>A DataFrame shows as a table: whole if it is short, and otherwise its two ends.</summary>
internal static class DataFrameViews
{
    private const int MostRows = Table.MaxRowsShown;
    private const int RowsAtEachEnd = 6;
    private const int MostColumns = 40;
    private const int MostDecimals = 6;
    private const int LongestText = 200;

    [Shows]
    public static View Show(DataFrame frame)
    {
        var (count, columns) = (frame.Rows.Count, frame.Columns.Take(MostColumns).ToList());
        if (columns.Count == 0)
        {
            return View.Text("An empty table.");
        }

        long[] rows = count <= MostRows
            ? [.. Enumerable.Range(0, (int)count).Select(row => (long)row)]
            : [.. Enumerable.Range(0, 2 * RowsAtEachEnd).Select(i => i < RowsAtEachEnd ? i : count - (2 * RowsAtEachEnd) + i)];
        var cells = columns.ConvertAll(column => Written([.. rows.Select(row => column[row])]));
        var table = new Table([.. columns.Select(column => new TableColumn(Prose.Of(Shortened(column.Name))))]);
        for (var i = 0; i < rows.Length; i++)
        {
            if (i == RowsAtEachEnd && count > MostRows)
            {
                table.Add(RowStyle.Muted, [.. columns.Select(_ => "⋮")]);
            }

            table.Row([.. cells.Select(column => column[i])]);
        }

        var hidden = count > MostRows || frame.Columns.Count > MostColumns;
        return View.Of(table, hidden ? (Prose)$"{Numbers.Format(count, 9)} rows of {frame.Columns.Count} columns, of which only some are shown. SaveAsCsv writes them all." : null);
    }

    [Shows]
    public static View Show(DataFrameColumn column) => Show(new DataFrame(column));

    // Readings keep every figure they were written with. Calculated values get four figures.
    private static string[] Written(object?[] cells)
    {
        var numbers = Array.ConvertAll(cells, cell => Amount.From(cell) is { } amount && cell is not IQuantity ? amount.Value : (double?)null);
        var needed = numbers.OfType<double>().Where(value => double.IsFinite(value) && value != 0).Select(DecimalsIn).DefaultIfEmpty().ToList();
        var most = needed.Max();

        // Padding lines up the decimal points, but one small value must not turn 200 into 200.000.
        var padded = 3 * needed.Count(decimals => decimals == most) >= needed.Count;
        return [.. cells.Zip(numbers, (cell, number) => number switch
        {
            null => Shortened(Amount.Describe(cell)),
            double.NaN => "",
            { } value when most <= MostDecimals && double.IsFinite(value) =>
                (value + 0.0).ToString($"F{(padded ? most : DecimalsIn(value))}", CultureInfo.InvariantCulture).Replace('-', '−'),
            { } value => Numbers.Format(value),
        })];
    }

    private static int DecimalsIn(double value) => Enumerable.Range(0, MostDecimals + 1)
        .FirstOrDefault(places => Math.Abs(value) < 1e12 && Math.Abs(Math.Round(value, places) - value) <= 1e-14 * Math.Abs(value), MostDecimals + 1);

    private static string Shortened(string text) => text.Length > LongestText ? text[..LongestText] + "…" : text;
}
