using System.Globalization;
using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>Takes columns out of a table by name, in any letter case and with or without the unit.</summary>
public static class TableColumns
{
    /// <summary>
    /// A column as quantities in the unit its heading states: <c>table.Column&lt;Force&gt;("load")</c>.
    /// Strain is a <see cref="Ratio"/>. Ask for <c>double</c> to have the bare numbers, or <c>string</c> for text.
    /// </summary>
    /// <param name="table">A table, usually from <see cref="DataFile.Read"/>.</param>
    /// <param name="name">The column's heading.</param>
    /// <param name="unit">The unit of the numbers, such as "kN", if the heading gives none.</param>
    public static T[] Column<T>(this DataFrame table, string name, string? unit = null)
    {
        var column = Find(table, name);
        if (typeof(T) == typeof(string))
        {
            return (T[])(object)column.Cast<object?>().Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "").ToArray();
        }

        var numbers = NumbersIn(column);
        if (typeof(T) == typeof(double))
        {
            return (T[])(object)numbers;
        }

        if (default(T) is not IQuantity { QuantityInfo: var kind } zero || Amount.From(zero) is not { Measure: var measure })
        {
            throw new ModelException($"A column cannot be read as {typeof(T).Name}. Ask for double, string or a quantity such as Force or Length.");
        }

        // Revolutions per minute are held in rad/s and hertz in cycles, so between the two lies a turn.
        var written = ColumnHeading.Interpret(column.Name).Unit ?? unit;
        var turn = (zero, written?.EndsWith("hz", StringComparison.OrdinalIgnoreCase)) switch
        {
            (RotationalSpeed, true) => Math.Tau,
            (Frequency, false) => 1 / Math.Tau,
            _ => 1,
        };
        var size = zero is Ratio && written is null or "-" ? 1 : turn * UnitSize(column.Name, unit, measure, kind.Name);

        // Hold the values in the unit they were written in, where UnitsNet has it.
        double SizeOf(Enum candidate) => Amount.From(Quantity.From(1, candidate))!.Value.Value;
        var held = kind.UnitInfos.Select(info => info.Value).Prepend(kind.BaseUnitInfo.Value).MinBy(candidate => Math.Round(Math.Abs(Math.Log(SizeOf(candidate) / size)), 9))!;
        var factor = Math.Abs((size / SizeOf(held)) - 1) < 1e-14 ? 1 : size / SizeOf(held);
        return Array.ConvertAll(numbers, number => (T)Quantity.From(number * factor, held));
    }

    internal static DataFrameColumn Find(DataFrame table, string name) => table.Columns[IndexOf([.. table.Columns.Select(column => column.Name)], name)];

    internal static int IndexOf(IReadOnlyList<string> headings, string? name)
    {
        name ??= "";
        var bare = headings.Select(heading => ColumnHeading.Interpret(heading).Name).ToList();

        // Exact spellings come first, because "d" and "D" may both be columns.
        Func<int, bool>[] tests =
        [
            i => headings[i] == name,
            i => bare[i] == name,
            i => NameLookup.Key(headings[i]) == NameLookup.Key(ColumnHeading.Parse(name).ToString()),
            i => NameLookup.Key(bare[i]) == NameLookup.Key(name),
        ];
        return tests.Select(test => Enumerable.Range(0, headings.Count).Where(test).ToList()).FirstOrDefault(found => found.Count > 0) switch
        {
            [var only] => only,
            [var first, var second, ..] => throw new ModelException($"\"{name}\" could mean the column \"{headings[first]}\" or \"{headings[second]}\". Give it in full."),
            _ => throw new ModelException($"There is no column called \"{name}\". {NameLookup.Suggestion(name, headings)}"),
        };
    }

    /// <summary>The SI size of the unit that a heading states, or failing that the one the caller gave.</summary>
    internal static double UnitSize(string heading, string? given, Measure measure, string quantity)
    {
        double Size(string unit) => WrittenUnit.SizeOf(unit, measure.Dimension) ?? throw new ModelException(
            $"The column \"{heading}\" cannot be read as {quantity}: \"{unit}\" is not a known unit for it. One that is: \"{measure.Unit.Symbol}\".");

        var stated = ColumnHeading.Interpret(heading).Unit;
        if (given is null)
        {
            return Size(stated ?? throw new ModelException(
                $"The column \"{heading}\" has no unit. Head it \"{measure.Heading(heading)}\" or pass unit: \"{measure.Unit.Symbol}\", with the unit you measured in."));
        }

        return stated is not null && WrittenUnit.IsKnown(stated) && Math.Abs((Size(stated) / Size(given)) - 1) > 1e-9
            ? throw new ModelException($"The column \"{heading}\" is in {stated}, but the unit was given as {given}. Leave out unit: to use the file's.")
            : Size(given);
    }

    internal static double[] NumbersIn(DataFrameColumn column)
    {
        var numbers = new double[column.Length];
        for (var i = 0; i < numbers.Length; i++)
        {
            numbers[i] = Amount.From(column[i]) is { Value: var value } && double.IsFinite(value) ? value : throw new ModelException(column[i] is null
                ? $"Reading {i + 1} of the column \"{column.Name}\" is empty. Fill it in, or leave out incomplete rows with table.DropNulls()."
                : $"Reading {i + 1} of the column \"{column.Name}\" is {DataFileException.Quote(Amount.Describe(column[i]))}, which is not a number.");
        }

        return numbers;
    }
}
