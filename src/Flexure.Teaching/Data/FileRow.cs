namespace Flexure.Teaching;

/// <summary>A cell of a data file: its trimmed text, and its value if a workbook stored it as a number.</summary>
internal readonly record struct FileCell(string Text, double? Stored = null)
{
    public bool IsEmpty => Text.Length == 0;

    public bool IsNumber => Stored is not null || WrittenNumber.Read(Text).IsNumber;

    public bool IsWord => !IsEmpty && !IsNumber;
}

/// <summary>A row of a data file, numbered from 1 as an editor or a spreadsheet numbers it.</summary>
/// <param name="Number">The line or row on which it starts.</param>
/// <param name="Cells">Its cells, including empty ones at the end.</param>
/// <param name="Line">The whole line, kept where spaces separate the cells.</param>
internal sealed record FileRow(int Number, FileCell[] Cells, string? Line = null)
{
    /// <summary>The number of cells up to the last that holds anything.</summary>
    public int Width { get; } = Array.FindLastIndex(Cells, cell => !cell.IsEmpty) + 1;

    /// <summary>Begins with #, // or %. A cell such as "#3" or "#N/A" may still be data: see <see cref="TableLayout"/>.</summary>
    public bool IsMarked => Width > 0 && StartsComment(Cells[0].Text);

    /// <summary>Only dashes or the like, as when a header is underlined.</summary>
    public bool IsRule => Cells.All(cell => cell.Text.AsSpan().Trim("-–=_:+ ").IsEmpty);

    public FileCell this[int column] => column < Cells.Length ? Cells[column] : new("");

    public static bool StartsComment(ReadOnlySpan<char> text) => text is ['#' or '%', ..] or ['/', '/', ..] or ['`', '`', '`', ..];
}
