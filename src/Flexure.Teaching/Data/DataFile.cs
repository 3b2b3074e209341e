using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>Reads tables as spreadsheets and data loggers save them.</summary>
public static class DataFile
{
    /// <summary>
    /// Reads a .csv, .tsv, .txt or .xlsx file of up to 200 MB. Number columns hold doubles in the file's own units, which are
    /// kept in their names, as in "Load (kN)". Only the path is needed unless a message asks for more.
    /// </summary>
    /// <param name="path">The file. A relative path starts from the notebook's folder.</param>
    /// <param name="decimalMark">'.' or ',', for numbers such as 1,234 that could be read either way.</param>
    /// <param name="separator">What separates the columns; ' ' means any run of spaces.</param>
    /// <param name="sheet">The sheet to read from a workbook that has several.</param>
    /// <param name="headerRow">The row that names the columns, counting from 1; or 0 if there is none.</param>
    /// <param name="missing">Text that marks a missing reading, such as "n/a". Such cells become null, as empty ones do.</param>
    /// <param name="textColumns">Columns to keep as text although they look like numbers.</param>
    public static DataFrame Read(
        string path,
        char? decimalMark = null,
        char? separator = null,
        string? sheet = null,
        int? headerRow = null,
        string? missing = null,
        string[]? textColumns = null) =>
        DataFileException.Naming(path, () =>
            TableBuilder.Read(DataBytes.Load(path), new(decimalMark, separator, sheet, headerRow, missing, textColumns)).Table);
}
