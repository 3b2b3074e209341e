using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>The choices that <see cref="DataFile.Read"/> makes itself unless it is told.</summary>
internal sealed record TableOptions(
    char? DecimalMark = null, char? Separator = null, string? Sheet = null, int? HeaderRow = null, string? Missing = null, string[]? TextColumns = null)
{
    /// <summary>A ground motion's reader has fewer arguments for a message to suggest.</summary>
    public bool IsRecord { get; init; }
}

/// <summary>Builds a DataFrame in two passes: one to learn what each column holds, and one to fill it.</summary>
internal static class TableBuilder
{
    /// <summary>The table, and the row of the file that each of its rows came from.</summary>
    public static (DataFrame Table, List<int> RowNumbers) Read(byte[] bytes, TableOptions options)
    {
        if (options.DecimalMark is not (null or '.' or ','))
        {
            throw new DataFileException($"The decimal mark must be '.' or ',', but is '{options.DecimalMark}'.");
        }

        if (DataBytes.IsWorkbook(bytes))
        {
            var sheet = Workbook.Rows(bytes, options.Sheet);
            return Build(sheet, new(sheet, options.HeaderRow), '\t', options);
        }

        var text = DataBytes.Decode(bytes);
        var (rows, separator) = DelimitedText.Split(text, options.Separator, options.DecimalMark);
        var layout = new TableLayout(rows, options.HeaderRow);
        TableLayout.RefuseIfTooMany(text.AsSpan().Count('\n'), layout.Headings.Count);
        return Build(rows, layout, separator, options);
    }

    private static (DataFrame, List<int>) Build(IEnumerable<FileRow> file, TableLayout layout, char separator, TableOptions options)
    {
        var rows = file.Where(layout.IsData);
        var names = layout.Headings.Select(heading => heading.ToString()).ToList();
        var text = (options.TextColumns ?? []).Select(name => TableColumns.IndexOf(names, name)).ToList();
        var surveys = layout.Headings.Select((heading, i) => new ColumnSurvey(i, heading, text.Contains(i))).ToList();
        var rowNumbers = new List<int>();
        foreach (var row in rows)
        {
            if (row.Width > surveys.Count)
            {
                throw new DataFileException(
                    $"Row {row.Number}, column {row.Width}: {DataFileException.Quote(row[row.Width - 1].Text)} is beyond the table's {surveys.Count} columns. "
                    + "Look for a missing heading, a stray separator or a decimal comma.");
            }

            surveys.ForEach(survey => survey.Add(row, options.Missing));
            rowNumbers.Add(row.Number);
        }

        surveys.RemoveAll(survey => survey.IsEmpty && (survey.Heading.Name.Length == 0 || layout.HeaderRow is null));
        RefuseRepeatedNames(surveys, layout.HeaderRow);
        var numeric = surveys.FindAll(survey => survey.HoldsNumbers);
        numeric.ForEach(survey => survey.Check(options.IsRecord));
        var proven = numeric.Select(survey => survey.ProvenMark).OfType<char>().Distinct().ToList();
        var marks = surveys.ConvertAll(survey => survey.HoldsNumbers ? survey.DecimalMark(options.DecimalMark, proven, separator) : '.');

        var columns = surveys.ConvertAll<DataFrameColumn>(survey =>
            survey.HoldsNumbers ? new DoubleDataFrameColumn(NameOf(survey), rowNumbers.Count) : new StringDataFrameColumn(NameOf(survey), rowNumbers.Count));
        foreach (var (position, row) in rows.Index())
        {
            for (var i = 0; i < columns.Count; i++)
            {
                var cell = row[surveys[i].Index];
                var missing = ColumnSurvey.IsMissing(cell, options.Missing);
                if (columns[i] is DoubleDataFrameColumn numbers)
                {
                    numbers[position] = missing ? null : cell.Stored ?? WrittenNumber.Read(surveys[i].Digits(cell)).With(marks[i]);
                }
                else
                {
                    columns[i][position] = missing ? null : CsvSaving.Unguarded(cell.Text);
                }
            }
        }

        return (new(columns), rowNumbers);
    }

    private static string NameOf(ColumnSurvey survey) =>
        CsvSaving.Unguarded((survey.Heading.Name.Length > 0 ? survey.Heading : survey.Heading with { Name = $"Column {survey.Index + 1}" }).ToString());

    private static void RefuseRepeatedNames(List<ColumnSurvey> surveys, int? headerRow)
    {
        if (surveys.GroupBy(NameOf).FirstOrDefault(group => group.Count() > 1)?.ToList() is [var first, var second, ..])
        {
            throw new DataFileException(
                $"Row {headerRow}: columns {first.Index + 1} and {second.Index + 1} are both called {DataFileException.Quote(NameOf(first))}. "
                + "Give each its own name, or pass headerRow: if the header is another row.");
        }
    }
}
