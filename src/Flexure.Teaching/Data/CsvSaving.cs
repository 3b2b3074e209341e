using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>Saves tables for spreadsheets.</summary>
public static partial class CsvSaving
{
    // A spreadsheet set to split at semicolons or tabs starts a new cell there, so what follows one is guarded too.
    private const string CellStart = @"(?<=\A|[;\t\r\n])";

    // The start of a formula, or of a comment that the reader would skip.
    private const string Risky = @"(?='*[ \u00a0""]*(?:[-=+@＝＋－＠#%]|//))";

    /// <summary>
    /// Saves a table as UTF-8 CSV without rounding, the same under any culture, and returns the file's full path.
    /// Text that a spreadsheet would run as a formula gets an apostrophe in front, which <see cref="DataFile.Read"/> takes off again.
    /// </summary>
    /// <param name="table">The table to save.</param>
    /// <param name="path">The file to write. A relative path starts from the notebook's folder.</param>
    /// <param name="overwrite">Whether to replace a different file of the same name.</param>
    public static string SaveAsCsv(this DataFrame table, string path, bool overwrite = false) => DataFileException.Naming(path, () =>
    {
        var bytes = ToCsv(table);
        var target = Path.GetFullPath(path);
        var draft = $"{target}.{Guid.NewGuid():N}.tmp";
        try
        {
            // Running a cell again is harmless; saving over one's measurements is not.
            if (!overwrite && File.Exists(target) && !(new FileInfo(target).Length == bytes.Length && File.ReadAllBytes(target).SequenceEqual(bytes)))
            {
                throw new DataFileException("A different file of this name already exists. Choose another name or pass overwrite: true.");
            }

            Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target);
            File.WriteAllBytes(draft, bytes);
            File.Move(draft, target, overwrite: true);
            return target;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new DataFileException($"The file cannot be written. Is it open in another program? {problem.Message}");
        }
    });

    internal static string Unguarded(string text) => text.Contains('\'') ? Guard().Replace(text, "") : text;

    private static byte[] ToCsv(DataFrame table)
    {
        if (table.Columns.Count == 0)
        {
            throw new DataFileException("The table has no columns to save.");
        }

        using var bytes = new MemoryStream();
        using (var writer = CsvWriter.Create(bytes, new CsvWriterOptions { WriteByteOrderMark = true }, true))
        {
            for (var row = -1L; row < table.Rows.Count; row++)
            {
                foreach (var column in table.Columns)
                {
                    Write(writer, row < 0 ? column.Name : column[row]);
                }

                writer.EndRecord();
            }
        }

        return bytes.ToArray();
    }

    private static void Write(CsvWriter writer, object? cell)
    {
        var text = cell is double.NaN or float.NaN ? "" : Convert.ToString(cell is double number ? number + 0.0 : cell, CultureInfo.InvariantCulture) ?? "";
        if (cell is not (string or char))
        {
            writer.WriteField(text);
            return;
        }

        var guarded = NeedsGuard().Replace(text, "'");
        writer.WriteField(guarded, guarded.AsSpan().ContainsAny(";\t|'") ? CsvQuoting.Always : CsvQuoting.WhenNeeded);
    }

    [GeneratedRegex(CellStart + Risky)]
    private static partial Regex NeedsGuard();

    [GeneratedRegex(CellStart + "'" + Risky)]
    private static partial Regex Guard();
}
