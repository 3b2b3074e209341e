using System.Globalization;

namespace Flexure;

/// <summary>
/// A table in a working or a view. A cell is a number (SI, shown in its column's unit), an <see cref="Expr"/>, a
/// quantity, <see cref="Prose"/>, <see cref="Tex"/>, a string (always plain text) or null (empty).
/// </summary>
internal sealed class Table(params IReadOnlyList<TableColumn> columns)
{
    public const int MaxRowsShown = 80;

    private readonly List<TableRow> rows = [];

    public Prose? Caption { get; init; }

    /// <summary>Headings over runs of columns, such as a joint's name over its member ends.</summary>
    public IReadOnlyList<(Prose Heading, int Span)> Groups { get; init; } = [];

    public IReadOnlyList<TableColumn> Columns => columns;

    /// <summary>The rows to show: past the limit, the middle ones give way to a line that says so.</summary>
    public IReadOnlyList<TableRow> Rows => rows.Count <= MaxRowsShown
        ? rows
        : [.. rows[..(MaxRowsShown - 10)], new([$"Shortened: {rows.Count - MaxRowsShown} rows are left out here."], RowStyle.Note), .. rows[^10..]];

    public Table Row(params IReadOnlyList<object?> cells) => Add(RowStyle.Plain, cells);

    public Table Total(params IReadOnlyList<object?> cells) => Add(RowStyle.Total, cells);

    public Table Add(RowStyle style, IReadOnlyList<object?> cells)
    {
        if (cells.Count != columns.Count)
        {
            throw new ModelException($"A row has {cells.Count} cells, but the table has {columns.Count} headings.");
        }

        rows.Add(new([.. cells.Select((cell, i) => columns[i].Format(cell))], style));
        return this;
    }

    public override string ToString()
    {
        List<string[]> lines = [[.. columns.Select(column => column.FullHeading.ToString())], .. Rows.Select(row => row.Cells.Select(cell => cell.ToString()).ToArray())];
        int[] widths = [.. columns.Select((_, i) => lines.Where(line => line.Length == columns.Count).Max(line => line[i].Length))];
        var body = lines.Select(line => string.Join("  ", line.Select((cell, i) => i == 0 ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]))).TrimEnd());
        return string.Join('\n', Caption is null ? body : body.Prepend(Caption.ToString()));
    }
}

/// <summary>A heading; for numbers, their measure, and a fixed count of decimals if they should line up.</summary>
internal sealed record TableColumn(Prose Heading, Measure? Measure = null, int? Decimals = null, bool UnitInHeading = true)
{
    public Prose FullHeading => UnitInHeading && Measure is { Unit.Symbol: not "" and var unit } ? (Prose)$"{Heading} ({unit})" : Heading;

    public static implicit operator TableColumn(string heading) => new((Prose)heading);

    public static implicit operator TableColumn((string Heading, Measure Measure) column) => new(column.Heading, column.Measure);

    public Prose Format(object? cell)
    {
        if (Measure is null || Amount.From(cell) is not { } amount)
        {
            return Prose.Of(cell);
        }

        if (Decimals is not { } decimals || !double.IsFinite(amount.Value))
        {
            return Prose.Of(Measure.Bare(amount.Value));
        }

        var rounded = Math.Round(amount.Value / Measure.Unit.Size * (1 + 1e-14), decimals, MidpointRounding.AwayFromZero);
        return Prose.Of((rounded < 0 ? "−" : "") + Math.Abs(rounded).ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
    }
}

internal sealed record TableRow(IReadOnlyList<Prose> Cells, RowStyle Style);

internal enum RowStyle
{
    Plain,

    /// <summary>Has a thin rule beneath it.</summary>
    Ruled,

    /// <summary>Bold, under a rule.</summary>
    Total,

    /// <summary>Highlighted: the row being worked on.</summary>
    Lit,

    /// <summary>Greyed: not reached yet.</summary>
    Muted,

    /// <summary>One cell across the whole table.</summary>
    Note,
}
