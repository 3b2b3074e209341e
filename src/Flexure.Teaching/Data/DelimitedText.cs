using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace Flexure.Teaching;

/// <summary>Splits text into rows and cells, finding the separator if the file does not state it.</summary>
internal static partial class DelimitedText
{
    /// <summary>Any run of white space separates cells.</summary>
    public const char Spaces = ' ';

    /// <summary>Two or more spaces separate cells, so that a cell may hold several words.</summary>
    private const char WideGaps = '\u0002';

    /// <summary>Each line is one cell.</summary>
    private const char Nothing = '\u0001';

    // In order of preference where two fit equally well.
    private static readonly char[] Candidates = ['\t', ';', ',', '|', Spaces, WideGaps];

    /// <summary>The rows that hold anything, which can be enumerated more than once, and the separator used.</summary>
    public static (IEnumerable<FileRow> Rows, char Separator) Split(string text, char? separator, char? decimalMark)
    {
        if (SeparatorLine().Match(text) is { Success: true } stated)
        {
            separator ??= stated.Groups[1].Value[0];
            text = text[stated.Length..];
        }

        if (separator is { } given && (!char.IsAscii(given) || char.IsLetterOrDigit(given) || given is '"' or '\n' or '\r' or '\0' or '.' or '-'))
        {
            throw new DataFileException($"'{given}' cannot separate columns. Use ',', ';', '\\t', '|' or ' '.");
        }

        var chosen = separator ?? Detect(Opening(text), decimalMark);
        return (Rows(text, chosen, strict: true), chosen);
    }

    /// <summary>The ways a heading line may split at spaces: "Gauge A (mm)  Gauge B (mm)" is two headings, not six.</summary>
    public static IEnumerable<FileCell[]> HeadingSplits(string line) =>
        new[] { Heading(), WideCell(), HeadingWithUnit(), Word() }.Select(pattern => Cells(pattern, line));

    private static IEnumerable<FileRow> Rows(string text, char separator, bool strict) =>
        (separator is Spaces or WideGaps or Nothing ? SpacedRows(text, separator) : QuotedRows(text, separator, strict)).Where(row => row.Width > 0);

    private static IEnumerable<FileRow> SpacedRows(string text, char separator)
    {
        using var lines = new StringReader(text);
        for (var number = 1; lines.ReadLine() is { } line; number++)
        {
            yield return separator == Nothing
                ? new(number, [Unquoted(line.Trim())])
                : new(number, Cells(separator == Spaces ? Word() : WideCell(), line), line);
        }
    }

    private static FileCell[] Cells(Regex pattern, string line)
    {
        var cells = new List<FileCell>();
        foreach (var match in pattern.EnumerateMatches(line))
        {
            cells.Add(Unquoted(line.Substring(match.Index, match.Length)));
            if (cells.Count > TableLayout.MostColumns)
            {
                break;
            }
        }

        return [.. cells];
    }

    private static FileCell Unquoted(string text) => new((text is ['"', .., '"'] ? text[1..^1].Replace("\"\"", "\"") : text).Trim());

    private static IEnumerable<FileRow> QuotedRows(string text, char separator, bool strict)
    {
        CsvMalformedReason? fault = null;
        using var reader = CsvReader.Create(new StringReader(text), new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            OnMalformedRecord = record => fault = record.Reason,
        });
        for (; reader.Read(); fault = null)
        {
            var number = (int)reader.LineNumber;
            if (strict && (fault == CsvMalformedReason.UnterminatedQuote || (fault is not null && reader.RawRecord.Contains((byte)'\n'))))
            {
                throw new DataFileException($"Row {number} opens a quotation mark that is not closed, so the rows after it would be lost.");
            }

            var cells = new FileCell[Math.Min(reader.FieldCount, TableLayout.MostCellsInRow)];
            for (var i = 0; i < cells.Length; i++)
            {
                // Left to itself the reader would mend "1"2 into 12.
                cells[i] = fault is null ? new(reader.GetString(i).Trim()) : Unquoted(Encoding.UTF8.GetString(reader.GetRawSpan(i)).Trim());
            }

            yield return reader.FieldCount <= cells.Length || !strict ? new(number, cells) : throw TableLayout.TooWide(number);
        }
    }

    private static string Opening(string text)
    {
        const int Length = 200_000;
        return text.Length <= Length ? text : text[..(text.LastIndexOf('\n', Length) is > 0 and var end ? end : Length)];
    }

    private static char Detect(string opening, char? decimalMark)
    {
        List<FileRow> Sample(char separator) => [.. Rows(opening, separator, strict: false).Where(row => !row.IsMarked).Take(TableLayout.SampleRows)];

        var (best, fit) = Candidates.Select(separator => (separator, Fit: Fit(Sample(separator), separator))).MaxBy(candidate => candidate.Fit);

        // One column under one heading: its commas, if it has any, are decimal commas.
        var lines = Sample(Nothing);
        var first = lines.FindIndex(line => line[0].IsNumber);
        var headed = first > 0 && lines[first - 1][0].Text.AsSpan().IndexOfAny(",;\t|") < 0;
        var asOneColumn = lines.Count(line => line[0].IsNumber) + (headed ? 1 : 0);
        if (best == ',' && first == 0 && asOneColumn == fit && fit == lines.Count && decimalMark != '.' && !opening.Contains('.'))
        {
            return decimalMark == ',' ? Nothing : throw new DataFileException(
                $"Row {lines[0].Number} holds {DataFileException.Quote(lines[0][0].Text)}, which could be two columns or one number with a decimal comma. "
                + "Add a header, or pass separator: ',' or decimalMark: ','.");
        }

        return fit == 0 || (first >= 0 && asOneColumn > fit) ? Nothing : best;
    }

    // Counts the rows that split into the usual number of believable cells.
    private static double Fit(List<FileRow> rows, char separator)
    {
        var spaced = separator is Spaces or WideGaps;
        var split = rows.Where(row => row.Cells.Length > 1).ToList();
        var evidence = spaced ? [.. split.Where(row => row.Cells.Any(cell => cell.IsNumber))] : split;
        if (evidence.Count == 0 || (spaced && !rows.TakeLast(Math.Max(1, rows.Count / 2)).Any(evidence.Contains)))
        {
            return 0;
        }

        var width = TableLayout.Commonest(evidence.Select(row => row.Cells.Length));
        var others = ",;\t".Replace(separator.ToString(), "");
        double Belief(FileCell cell) =>
            !cell.IsWord ? 1 : UnsplitNumbers().IsMatch(cell.Text) ? 0.1 : cell.Text.AsSpan().ContainsAny(others) ? 0.5 : 1;
        var fit = evidence.Sum(row => (row.Cells.Length == width ? 1 : 0.4) * row.Cells.Min(Belief));
        var heading = spaced && split.Except(evidence).Any(row => HeadingSplits(row.Line!).Any(cells => cells.Length == width && cells.Min(Belief) == 1));
        return fit + (heading ? 0.9 : 0);
    }

    [GeneratedRegex("""\A"?sep=([^\n])"?[,; \t]*(?=\n|\z)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("""(?>"[^"]*")+(?![^ \t])|[^ \t]+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"[^ \t]+(?: [^ \t]+)*")]
    private static partial Regex WideCell();

    [GeneratedRegex("""(?>"[^"]*")+|[^ \t]+(?: [(\[][^)\]]{0,40}[)\]])?""")]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^ \t](?>[^)\]]*)[)\]]?")]
    private static partial Regex HeadingWithUnit();

    [GeneratedRegex(@"\A(?=.*[,;\t |])[-+−\d.,;|\s]+\z")]
    private static partial Regex UnsplitNumbers();
}
