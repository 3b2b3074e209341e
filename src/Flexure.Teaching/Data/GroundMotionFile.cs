using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>Reads earthquake records.</summary>
public static class GroundMotionFile
{
    /// <summary>
    /// Reads a table of time and acceleration, a PEER .AT2 file, or accelerations listed several to a line.
    /// The step and unit come from the file's header; give them here if it does not state them.
    /// </summary>
    /// <param name="path">The file. A relative path starts from the notebook's folder.</param>
    /// <param name="step">The time between values, for a file with no times.</param>
    /// <param name="unit">The unit of acceleration: "g", "m/s2", "cm/s2", "in/s2" and so on.</param>
    /// <param name="column">The acceleration column to use, if a table has several.</param>
    /// <param name="decimalMark">'.' or ',', for a table whose numbers could be read either way.</param>
    /// <param name="sheet">The sheet to read from a workbook that has several.</param>
    public static GroundMotion Read(
        string path, Duration? step = null, string? unit = null, string? column = null, char? decimalMark = null, string? sheet = null) =>
        DataFileException.Naming(path, () => Parse(DataBytes.Load(path), step?.Seconds, unit, column, new(decimalMark, Sheet: sheet)));

    internal static GroundMotion Parse(byte[] bytes, double? step, string? unit, string? column, TableOptions options)
    {
        if (DataBytes.IsWorkbook(bytes))
        {
            return FromTable(bytes, new(""), step, unit, column, options);
        }

        var text = DataBytes.Decode(bytes);
        var header = new RecordHeader(text);
        if (column is not null || header.NamesColumns)
        {
            return FromTable(bytes, header, step, unit, column, options);
        }

        var listed = new ListedValues(text, header, options.DecimalMark);
        var size = header.UnitSize(unit);
        if (!listed.BeginWithTimes(header.Count))
        {
            return new(TimeSeries.Even(header.Step(step), listed.Counted(header.Count).Select(value => value * size), "acceleration"));
        }

        if (listed.Width > 2)
        {
            throw new DataFileException($"The first of the {listed.Width} columns looks like time. Say which holds the acceleration, as in column: \"Column 2\".");
        }

        var pairs = listed.Counted(null).Chunk(2).ToList();
        return pairs[^1].Length == 2
            ? Timed([.. pairs.Select(pair => pair[0])], pairs.Select(pair => pair[1] * size), listed.RowNumbers, header, step)
            : throw new DataFileException($"Row {listed.RowNumbers[^1]} has a time but no acceleration. The file may be cut short.");
    }

    private static GroundMotion FromTable(byte[] bytes, RecordHeader header, double? step, string? unit, string? column, TableOptions options)
    {
        var (table, rows) = TableBuilder.Read(bytes, options with { IsRecord = true });
        var numeric = table.Columns.Where(candidate => candidate is DoubleDataFrameColumn).ToList();
        var named = column is null ? null : TableColumns.Find(table, column);
        var time = numeric.Find(candidate => RecordHeader.IsTime(candidate.Name));
        if (time is null && numeric.Count > 1 && numeric[0] != named && ((step is null && header.StatedStep is null) || Rises(numeric[0])) && !IsAcceleration(numeric[0]))
        {
            time = numeric[0].Name == "Column 1" || (numeric.Count == 2 && step is null && !CountsRows(numeric[0])) ? numeric[0] : null;
        }

        var others = numeric.FindAll(candidate => candidate != time);
        var acceleration = named ?? ChooseAcceleration(others);
        var statesUnit = ColumnHeading.Interpret(acceleration.Name).Unit is { } written && WrittenUnit.IsKnown(written);
        var size = statesUnit ? TableColumns.UnitSize(acceleration.Name, unit, Measure.Acceleration, "acceleration") : header.UnitSize(unit);
        var values = Filled(acceleration, rows).Select(value => value * size);
        if (time is null)
        {
            return new(TimeSeries.Even(header.Step(step), values, "acceleration"));
        }

        var second = ColumnHeading.Interpret(time.Name).Unit is null ? 1 : TableColumns.UnitSize(time.Name, null, Measure.Time, "time");
        return Timed([.. Filled(time, rows).Select(value => value * second)], values, rows, header, step);
    }

    private static bool IsAcceleration(DataFrameColumn column) =>
        ColumnHeading.Interpret(column.Name) is var heading && heading.Unit is { } unit && WrittenUnit.IsKnown(unit)
            ? WrittenUnit.SizeOf(unit, Measure.Acceleration.Dimension) is not null
            : column.Name.Contains("acc", StringComparison.OrdinalIgnoreCase);

    private static bool Rises(DataFrameColumn column) => column.Cast<double?>().Zip(column.Cast<double?>().Skip(1)).All(pair => pair.Second > pair.First);

    private static bool CountsRows(DataFrameColumn column) => column.Cast<double?>().All(value => value % 1 == 0);

    private static DataFrameColumn ChooseAcceleration(List<DataFrameColumn> columns) =>
        (columns.FindAll(IsAcceleration) is { Count: > 0 } likely ? likely : columns) switch
        {
            [var only] => only,
            [] => throw new DataFileException("No column of accelerations was found."),
            var several => throw new DataFileException(
                $"The acceleration could be {string.Join(" or ", several.Take(8).Select(found => DataFileException.Quote(found.Name)))}. "
                + $"Choose one, as in column: {DataFileException.Quote(several[0].Name)}."),
        };

    private static double[] Filled(DataFrameColumn column, List<int> rows) =>
        [.. rows.Select((row, i) => column[i] as double? ?? throw new DataFileException($"Row {row}, column \"{column.Name}\" holds no number. A record cannot have gaps."))];

    private static GroundMotion Timed(double[] times, IEnumerable<double> values, List<int> rows, RecordHeader header, double? step)
    {
        for (var i = 1; i < times.Length; i++)
        {
            if (times[i] <= times[i - 1])
            {
                throw new DataFileException(
                    $"Row {rows[i]}: the time {Measure.Time.Exact(times[i])} is not after {Measure.Time.Exact(times[i - 1])} in row {rows[i - 1]}. Times must increase.");
            }
        }

        var samples = new TimeSeries(times, values, "acceleration");
        var mean = samples.Duration / (times.Length - 1);
        return (step ?? header.StatedStep) is { } stated && !(Math.Abs(mean - stated) <= 0.01 * stated)
            ? throw new DataFileException($"The step is given as {Measure.Time.Exact(stated)}, but the times in the file are {Measure.Time.Format(mean)} apart.")
            : new(samples);
    }
}
