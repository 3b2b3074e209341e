namespace Flexure.Teaching;

/// <summary>What one pass down a column finds: whether it holds numbers, and which decimal mark they use.</summary>
internal sealed class ColumnSurvey(int index, ColumnHeading heading, bool isText)
{
    private int numbers;
    private int words;
    private int empties;
    private int omissions;
    private bool hasUngroupedThousands;
    private FileRow? firstWord;
    private FileRow? firstOmission;
    private FileRow? firstPoint;
    private FileRow? firstComma;
    private FileRow? ambiguousPoint;
    private FileRow? ambiguousComma;

    public int Index => index;

    public ColumnHeading Heading => heading;

    public bool IsEmpty => numbers + words == 0;

    /// <summary>A column with a unit, or with no more words than numbers, is meant to hold numbers.</summary>
    public bool HoldsNumbers => !isText && (numbers >= words || (heading.Unit is { } unit && WrittenUnit.IsKnown(unit)));

    /// <summary>The decimal mark, if any number in the column can be read only one way.</summary>
    public char? ProvenMark => firstPoint is not null ? '.' : firstComma is not null ? ',' : null;

    /// <summary>The cell's text without a unit that repeats the heading's: "12 kN" under "Load (kN)".</summary>
    public ReadOnlySpan<char> Digits(FileCell cell) =>
        heading.Unit is { } unit && cell.Text.Length > unit.Length && cell.Text.EndsWith(unit, StringComparison.Ordinal)
            ? cell.Text.AsSpan(0, cell.Text.Length - unit.Length).TrimEnd()
            : cell.Text;

    public void Add(FileRow row, string? missing)
    {
        var cell = row[index];
        if (index >= row.Cells.Length)
        {
            omissions++;
            firstOmission ??= row;
        }
        else if (IsMissing(cell, missing))
        {
            empties++;
        }
        else if (cell.Stored is not null)
        {
            numbers++;
        }
        else if (WrittenNumber.Read(Digits(cell)) is { IsNumber: true } number)
        {
            numbers++;
            hasUngroupedThousands |= cell.Text.AsSpan().TrimStart("+-−") is { Length: > 3 } digits && !digits[..4].ContainsAnyExceptInRange('0', '9');
            firstPoint ??= number.WithComma is null ? row : null;
            firstComma ??= number.WithPoint is null ? row : null;
            ambiguousPoint ??= number.IsAmbiguous && cell.Text.Contains('.') ? row : null;
            ambiguousComma ??= number.IsAmbiguous && cell.Text.Contains(',') ? row : null;
        }
        else
        {
            words++;
            firstWord ??= row;
        }
    }

    public static bool IsMissing(FileCell cell, string? missing) => cell.IsEmpty || cell.Text.Equals(missing, StringComparison.OrdinalIgnoreCase);

    /// <summary>Refuses a number column that holds a word or has lost a cell.</summary>
    public void Check(bool isRecord)
    {
        if (firstWord is { } row)
        {
            var others = words > 1 ? $" There are {words} such cells in the column." : "";
            throw At(row, isRecord ? $"is not a number.{others}" : $"is not a number.{others} Correct it or leave it empty. If it marks a missing reading, pass missing: "
                + $"{DataFileException.Quote(row[index].Text)}; if the column is text, pass textColumns: [\"{heading.Name}\"]; if this row is the header, pass headerRow: {row.Number}.");
        }

        // Excel may leave off the empty cells that end rows. One short row in a full column is a lost separator or a cut-off file.
        if (firstOmission is { } shortRow && numbers > 0 && (shortRow.Line is not null || omissions + empties == 1))
        {
            throw new DataFileException(
                $"Row {shortRow.Number} ends before column {index + 1} (\"{heading}\"). A value or a separator is missing, so the others may be in the wrong columns.");
        }
    }

    /// <summary>The decimal mark to read the column with.</summary>
    /// <param name="stated">The mark the caller gave.</param>
    /// <param name="elsewhere">The marks that other columns prove.</param>
    /// <param name="separator">What separates the file's columns.</param>
    public char DecimalMark(char? stated, IReadOnlyList<char> elsewhere, char separator)
    {
        if (stated is { } mark)
        {
            return (mark == '.' ? firstComma : firstPoint) is { } other ? throw At(other, $"is not a number with '{mark}' as the decimal mark.") : mark;
        }

        if (firstPoint is not null && firstComma is not null)
        {
            var (earlier, later) = firstPoint.Number < firstComma.Number ? (firstPoint, firstComma) : (firstComma, firstPoint);
            throw At(later, $"has a different decimal mark from {DataFileException.Quote(earlier[index].Text)} in row {earlier.Number}. Use one mark throughout.");
        }

        // Semicolons come with decimal commas, and every other separator usually with points.
        var usual = separator == ';' ? ',' : '.';
        var chosen = ProvenMark ?? (elsewhere.Count == 1 ? elsewhere[0] : usual);
        var thousands = chosen == '.' ? ambiguousComma : ambiguousPoint;

        // A mark is taken to separate thousands only on evidence, and only if the column groups all its thousands.
        var believable = (ProvenMark is not null || elsewhere.Count == 1) && !hasUngroupedThousands;
        return thousands is null || believable
            ? chosen
            : throw At(thousands, "is ambiguous: its mark could be a decimal mark or could separate thousands. Pass decimalMark: '.' or decimalMark: ','.");
    }

    private DataFileException At(FileRow row, string cause) =>
        new($"Row {row.Number}, column {index + 1} (\"{heading}\"): {DataFileException.Quote(row[index].Text)} {cause}");
}
