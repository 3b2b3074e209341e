using System.Text.RegularExpressions;

namespace Flexure.Teaching;

/// <summary>The numbers of a record that lists them line after line with no headings, as Fortran programs write them.</summary>
internal sealed partial class ListedValues
{
    private readonly List<double> values = [];

    public ListedValues(string text, RecordHeader header, char? decimalMark)
    {
        var mark = decimalMark ?? (Lines(text, header).Select(line => line.Text).Take(TableLayout.SampleRows).ToList() is var sample
            && sample.Exists(line => line.Contains(',')) && sample.TrueForAll(HasOnlyDecimalCommas) ? ',' : '.');
        (int Row, int Width)? shortRow = null;
        foreach (var (number, line) in Lines(text, header))
        {
            var before = values.Count;
            Read(line, number, mark);
            var width = values.Count - before;
            Width = before == 0 ? width : Width;
            if (shortRow is not null || width > Width)
            {
                var (row, found) = shortRow ?? (number, width);
                throw new DataFileException($"Row {row} has {found} values but row {RowNumbers[0]} has {Width}. Only the last row may be shorter: a lost value shifts all that follow.");
            }

            shortRow = width < Width ? (number, width) : null;
            RowNumbers.Add(number);
        }

        if (values.Count == 0)
        {
            throw new DataFileException("No rows of numbers were found.");
        }
    }

    /// <summary>The number of values on a full line.</summary>
    public int Width { get; }

    public List<int> RowNumbers { get; } = [];

    /// <summary>Mostly numbers, so that a damaged first line is reported rather than taken for a title.</summary>
    public static bool LooksLikeValues(string line)
    {
        var words = Token().Matches(WithoutComment(line[..Math.Min(line.Length, 2000)])).Take(100).Select(match => match.Value).ToList();
        var numbers = words.Count(word => WrittenNumber.Read(word).IsNumber);
        return numbers > 0 && !line.Contains("NPTS", StringComparison.OrdinalIgnoreCase) && !line.Contains('=')
            && (words.Count == numbers || (words.Count == numbers + 1 && (numbers > 3 || (words[0].Contains('.') && WrittenNumber.Read(words[0]).IsNumber))));
    }

    /// <summary>Whether the lines are rows of a table whose first column is time.</summary>
    public bool BeginWithTimes(int? statedCount)
    {
        if (Width < 2 || statedCount == values.Count || RowNumbers.Count < (Width == 2 ? 2 : 3))
        {
            return false;
        }

        var steps = Enumerable.Range(1, RowNumbers.Count - 1).Select(row => values[row * Width] - values[(row - 1) * Width]).ToList();
        var usual = steps.Order().ElementAt(steps.Count / 2);
        var even = steps.Count(step => Math.Abs(step - usual) < 0.1 * usual);
        return 3 * even >= 2 * steps.Count || (Width == 2 && steps.Count(step => step > 0) >= 0.9 * steps.Count);
    }

    /// <summary>The values, checked against the number the header promises. Zeros that pad the last line are left off.</summary>
    public IEnumerable<double> Counted(int? stated) =>
        stated is not { } count || (count <= values.Count && values.Count - count < Width && values.Skip(count).All(value => value == 0))
            ? values.Take(stated ?? values.Count)
            : throw new DataFileException($"The header promises {count} values but the file holds {values.Count}. It may be cut short, or hold more than one record.");

    private static IEnumerable<(int Number, string Text)> Lines(string text, RecordHeader header)
    {
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (number > header.LineCount && WithoutComment(line).Trim().Trim(',', ';', '\t', ' ') is { Length: > 0 })
            {
                yield return (number, WithoutComment(line).Trim().TrimEnd(',', ';', '\t', ' '));
            }
        }
    }

    private static string WithoutComment(string line) => Comment().Match(line) is { Success: true } comment ? line[..comment.Index] : line;

    private static bool HasOnlyDecimalCommas(string line) =>
        !line.Contains('.') && line.Split([' ', '\t', ';', '"'], StringSplitOptions.RemoveEmptyEntries).All(word => word is not [.., ','] && word.Count(',') < 2);

    private void Read(string line, int row, char mark)
    {
        if (EmptyCell().IsMatch(line))
        {
            throw new DataFileException($"Row {row} has an empty cell. A record cannot have gaps.");
        }

        var column = 0;
        foreach (var match in (mark == ',' ? TokenWithComma() : Token()).EnumerateMatches(line))
        {
            var word = line.AsSpan(match.Index, match.Length);
            column++;

            // Thousands are never grouped in such a list, so the other mark is a fault.
            values.Add((mark == ',' && word.Contains('.') ? null : WrittenNumber.Read(word).With(mark))
                ?? throw new DataFileException($"Row {row}, column {column}: {DataFileException.Quote(word.ToString())} is not a number."));
            if (values.Count > 2 * TimeSeries.MostSamples)
            {
                throw new DataFileException($"A record can have at most {TimeSeries.MostSamples / 1_000_000} million values.");
            }
        }
    }

    // Fixed-width fields run together where a minus sign fills the gap: "-.1E-02-.2E-02".
    [GeneratedRegex("""[^\s,;|"](?:[^\s,;|"-]|(?<![0-9])-)*""")]
    private static partial Regex Token();

    [GeneratedRegex("""[^\s;|"](?:[^\s;|"-]|(?<![0-9])-)*""")]
    private static partial Regex TokenWithComma();

    [GeneratedRegex(@"(?:^|\s)(?:#(?!N/A|[A-Z/0]+[!?])|//|%|\*\*\* *[A-Za-z])")]
    private static partial Regex Comment();

    [GeneratedRegex("^[,;]|[,;] *[,;]")]
    private static partial Regex EmptyCell();
}
