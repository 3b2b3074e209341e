using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Flexure.Teaching;

/// <summary>Reads the rows of one sheet of an Excel workbook. Formulas give the values Excel last saved.</summary>
internal static class Workbook
{
    private const int MostUnpackedMegabytes = 500;

    // ExcelDataReader asks for Windows-1252 by number.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<FileRow> Rows(byte[] bytes, string? sheet)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(DataBytes.IsZip(bytes) ? WithErrorsAsText(bytes) : new MemoryStream(bytes));
            var names = new List<string>();
            var filled = new List<(string Name, List<FileRow> Rows)>();
            do
            {
                names.Add(reader.Name);
                var wanted = sheet is null ? reader.VisibleState == "visible" : NameLookup.Key(sheet) == NameLookup.Key(reader.Name);
                if (wanted && SheetRows(reader) is var rows && (rows.Count > 0 || sheet is not null))
                {
                    filled.Add((reader.Name, rows));
                }
            }
            while (reader.NextResult());

            if (sheet is not null && filled.Count == 0)
            {
                throw new DataFileException($"There is no sheet called \"{sheet}\". {NameLookup.Suggestion(sheet, names)}");
            }

            // A sheet of notes beside the table is no rival to it.
            var tables = filled.Count > 1 ? filled.FindAll(found => found.Rows.Count(row => row.Cells.Any(cell => cell.IsNumber)) > 1) : filled;
            return filled.Count == 0 ? [] : tables.Count == 1 ? tables[0].Rows : throw new DataFileException(
                $"The sheets {string.Join(", ", filled.Select(found => $"\"{found.Name}\""))} all hold data. Choose one, as in sheet: \"{filled[0].Name}\".");
        }
        catch (Exception problem) when (problem is not (DataFileException or OutOfMemoryException))
        {
            // A damaged workbook fails in the zip, XML or Excel layer, each with exceptions of its own.
            throw new DataFileException($"The workbook is damaged, has a password or is not an Excel file. Save it again as .xlsx or .csv. ({problem.Message})");
        }
    }

    // ExcelDataReader gives #DIV/0! as an empty cell, which would drop it silently. A cell of a type it does not know keeps its text.
    private static MemoryStream WithErrorsAsText(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        var megabytes = archive.Entries.Sum(entry => entry.Length / 1e6);
        if (megabytes > MostUnpackedMegabytes)
        {
            throw new DataFileException($"The workbook unpacks to {megabytes:0} MB and the limit is {MostUnpackedMegabytes} MB. Save the sheet you need as .csv.");
        }

        var mended = new MemoryStream();
        using (var copy = new ZipArchive(mended, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in archive.Entries)
            {
                var part = new byte[entry.Length];
                using var source = entry.Open();
                source.ReadExactly(part);
                var rest = entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase) ? part.AsSpan() : [];
                while (rest.IndexOf(" t=\"e\""u8) is >= 0 and var at)
                {
                    rest[at + 4] = (byte)'x';
                    rest = rest[at..];
                }

                using var target = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                target.Write(part);
            }
        }

        mended.Position = 0;
        return mended;
    }

    private static List<FileRow> SheetRows(IExcelDataReader reader)
    {
        TableLayout.RefuseIfTooMany(reader.RowCount, reader.FieldCount);
        var rows = new List<FileRow>();
        for (var number = 1; reader.Read(); number++)
        {
            var cells = new FileCell[reader.FieldCount];
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = Cell(reader, i);
            }

            if (new FileRow(number, cells) is { Width: > 0 } row)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private static FileCell Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => new(""),
        double number when double.IsFinite(number) => new(number.ToString(CultureInfo.InvariantCulture), number + 0.0),
        int number => new(number.ToString(CultureInfo.InvariantCulture), number),
        DateTime date => new(date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture)),
        var other => new(Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim()),
    };
}
