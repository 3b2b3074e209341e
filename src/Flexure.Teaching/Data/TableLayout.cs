namespace Flexure.Teaching;

/// <summary>Where a table starts among the titles and comments of a file, and what its columns are called.</summary>
internal sealed class TableLayout
{
    public const int MostColumns = 1000;
    public const int MostCells = 20_000_000;

    /// <summary>As many as Excel has columns, because it may save them all as trailing separators.</summary>
    public const int MostCellsInRow = 16_384;

    /// <summary>The rows looked at to find the header.</summary>
    public const int SampleRows = 1000;

    private readonly List<FileRow> rows;
    private readonly int[] numberColumns;
    private readonly int width;
    private readonly int lastHeaderRow;

    public TableLayout(IEnumerable<FileRow> file, int? headerRow)
    {
        rows = [.. file.Where(row => !(row.Number < headerRow) && !row.IsRule).Take(SampleRows)];
        var unmarked = rows.FindAll(row => !row.IsMarked) is { Count: > 1 } plain ? plain : rows;
        if (unmarked.Count == 0 || (headerRow > 0 && rows[0].Number != headerRow))
        {
            throw new DataFileException(headerRow > 0 ? $"Row {headerRow} is empty, so it cannot be the header." : "The file is empty.");
        }

        if (rows.Find(row => row.Width > MostColumns) is { } wide)
        {
            throw TooWide(wide.Number);
        }

        // Titles come first, so the later rows show what the data looks like.
        var withNumbers = unmarked.FindAll(row => row.Cells.Any(cell => cell.IsNumber));
        var body = withNumbers.Count > 0 ? withNumbers[(withNumbers.Count / 3)..] : unmarked;
        width = body.CountBy(row => row.Width).MaxBy(group => (group.Value, unmarked.Count(row => row.Width == group.Key), group.Key)).Key;
        numberColumns = [.. Enumerable.Range(0, width).Where(i => body.Count(row => row[i].IsNumber) >= Math.Max(1, body.Count(row => row[i].IsWord)))];

        var (names, units) = headerRow switch
        {
            null => FindHeader(unmarked),
            > 0 => (AsHeader(rows[0]), rows.Count > 1 && IsUnitsRow(rows[1]) ? rows[1] : null),
            _ => (null, null),
        };
        HeaderRow = names?.Number;
        lastHeaderRow = (units ?? names)?.Number ?? (headerRow is null ? rows.Find(row => StartsData(row) && !row.IsMarked)?.Number - 1 : 0) ?? 0;
        if (names is not null && width > 1)
        {
            // A rule under the header is part of it. Further down, or in a single column, dashes may stand for a reading.
            lastHeaderRow = file.SkipWhile(row => row.Number <= lastHeaderRow).FirstOrDefault() is { IsRule: true } rule ? rule.Number : lastHeaderRow;
        }

        Headings = names is null
            ? [.. Enumerable.Range(1, rows.Where(IsData).Select(row => row.Width).DefaultIfEmpty().Max()).Select(i => new ColumnHeading($"Column {i}", null))]
            : [.. Enumerable.Range(0, names.Width).Select(i => Heading(names, units, i))];
    }

    /// <summary>Null if the file has no header.</summary>
    public int? HeaderRow { get; }

    /// <summary>One for each column; the name is empty where the header's cell is.</summary>
    public IReadOnlyList<ColumnHeading> Headings { get; }

    public static int Commonest(IEnumerable<int> widths) => widths.CountBy(width => width).MaxBy(group => (group.Value, group.Key)).Key;

    public static DataFileException TooWide(int row) => new($"Row {row} has more than {MostColumns} columns, which is the limit.");

    public static void RefuseIfTooMany(long rows, long columns)
    {
        if (rows * columns > MostCells)
        {
            throw new DataFileException($"The table has {rows} rows of {columns} columns and the limit is {MostCells / 1_000_000} million cells. Save only the part you need.");
        }
    }

    /// <summary>False for the header, what is above it, and comments.</summary>
    public bool IsData(FileRow row) => row.Number > lastHeaderRow && !IsComment(row);

    // "#3" may be a bar size and "#N/A" a failed formula: a marked row that otherwise looks like data is kept.
    private bool IsComment(FileRow row) =>
        row.IsMarked && !(row[0].Text is ['#' or '%', not (' ' or '#' or '%'), ..] && (IsExcelError(row[0].Text) || numberColumns.Any(i => i > 0 && row[i].IsNumber)));

    private static bool IsExcelError(string text) => text is "#N/A" or "#NAME?" or ['#', >= 'A' and <= 'Z', .., '!'] && !text.Contains(' ');

    private (FileRow? Names, FileRow? Units) FindHeader(List<FileRow> unmarked)
    {
        if (numberColumns.Length == 0)
        {
            return (unmarked.Find(row => row.Width >= width), null);
        }

        var above = new List<FileRow>();
        foreach (var row in rows)
        {
            // Above the header, "Samples,100" is a note. A row that begins with a number is not.
            if (!IsComment(row) && StartsData(row) && (above.Exists(CouldBeHeader) || row.Cells.First(cell => !cell.IsEmpty).IsNumber))
            {
                break;
            }

            above.Add(AsHeader(row));
        }

        var last = above.FindLastIndex(CouldBeHeader);
        if (last < 0)
        {
            return UnusualHeader([.. above.TakeWhile(row => row.IsMarked || !StartsData(row))]);
        }

        var (upper, lower) = (above.Take(last).LastOrDefault(CouldBeHeader), above[last]);
        if (upper is not null && upper.Width >= lower.Width)
        {
            if (IsUnitsRow(lower))
            {
                return (upper, lower);
            }

            // A first reading of "n/a" or "OVER" in every column is not the header.
            if (!HasUnits(lower) && (HasUnits(upper) || lower.Cells.Take(lower.Width).All(cell => IsPlaceholder(cell.Text))))
            {
                return (upper, null);
            }

            if (width == 1 && !HasUnits(lower) && upper.Number + 1 == lower.Number && !upper[0].Text.Contains(' '))
            {
                throw new DataFileException(
                    $"Row {lower.Number}, column 1: {DataFileException.Quote(lower[0].Text)} could be the heading, or a reading under {DataFileException.Quote(upper[0].Text)} "
                    + $"that is not a number. Correct it, begin a title with #, or pass headerRow: {lower.Number}.");
            }
        }

        return (lower, last + 1 < above.Count && IsUnitsRow(above[last + 1]) ? above[last + 1] : null);
    }

    // A header written as a comment, or with numbers for names ("Load,0,45,90"); otherwise there is none.
    private (FileRow? Names, FileRow? Units) UnusualHeader(List<FileRow> above)
    {
        if (above.Count == 0)
        {
            return (null, null);
        }

        var row = above[^1];
        if (row.IsMarked)
        {
            var bare = row[0].Text == "#" && row.Line is null ? row : AsHeader(WithoutMark(row));
            return (bare.Width == width && !bare.Cells.Any(cell => cell.IsNumber) ? bare : null, null);
        }

        if (row.Width >= width && row[0].Text is [var initial, ..] && char.IsLetter(initial))
        {
            return (row, null);
        }

        if (row.Width == 1 && !char.IsAsciiDigit(row[0].Text[0]))
        {
            return (null, null);
        }

        throw new DataFileException(
            $"Row {row.Number}, which begins {DataFileException.Quote(row[0].Text)}, is neither a row of numbers nor a header for the {width} columns below it: "
            + $"it fills {row.Cells.Count(cell => !cell.IsEmpty)}. Name every column, or begin a title with #. Decimal commas need semicolons between the columns.");
    }

    private static FileRow WithoutMark(FileRow row) =>
        row.Line is null
            ? new(row.Number, [new(row[0].Text.TrimStart('#', '%', '/', ' ')), .. row.Cells[1..]])
            : new(row.Number, row.Cells, row.Line.TrimStart('#', '%', '/', ' ', '\t'));

    private FileRow AsHeader(FileRow row) =>
        row.Line is not null && DelimitedText.HeadingSplits(row.Line).FirstOrDefault(cells => cells.Length == width) is { } split
            ? new(row.Number, split, row.Line)
            : row;

    private bool StartsData(FileRow row) =>
        numberColumns.Any(i => row[i].IsNumber) && !numberColumns.Any(i => row[i].IsWord);

    // The first column may be unnamed, as the index that pandas writes is.
    private bool CouldBeHeader(FileRow row) =>
        !row.IsMarked && row.Width >= width && numberColumns.All(i => row[i].IsWord || (i == 0 && row[i].IsEmpty)) && (row.Line is null || row.Width == width);

    private static bool HasUnits(FileRow row) => row.Cells.Any(cell => ColumnHeading.Parse(cell.Text).Unit is { } unit && WrittenUnit.IsKnown(unit));

    private static bool IsPlaceholder(string text) =>
        text.ToLowerInvariant() is "" or "n/a" or "na" or "nan" or "null" or "none" or "-" or "--" or "error" or "err" or "over" or "overload" or "inf";

    private static bool IsUnitsRow(FileRow row)
    {
        var filled = row.Cells.Where(cell => cell.Text is not ("" or "-" or "–")).ToList();
        var units = filled.Count(cell => cell.Text is ['(' or '[', .., ')' or ']'] || WrittenUnit.IsKnown(cell.Text) || WrittenUnit.IsOfAnInstrument(cell.Text));
        return !row.IsMarked && units > 0 && 2 * units >= filled.Count && !filled.Exists(cell => cell.IsNumber);
    }

    private static ColumnHeading Heading(FileRow names, FileRow? units, int column)
    {
        var heading = ColumnHeading.Parse(names[column].Text);
        var unit = units?[column].Text.Trim('(', ')', '[', ']', ' ');
        if (unit is null or "" or "-" or "–" || string.Equals(unit, heading.Unit, StringComparison.OrdinalIgnoreCase))
        {
            return heading;
        }

        return heading.Unit is not null && WrittenUnit.IsKnown(heading.Unit)
            ? throw new DataFileException($"Column {column + 1} is headed \"{heading}\" in row {names.Number}, but row {units!.Number} gives its unit as \"{unit}\".")
            : new(heading.ToString(), unit);
    }
}
