using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace Flexure.Teaching.Tests;

/// <summary>A data file in a folder of its own, removed afterwards.</summary>
internal sealed class ScratchFile : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("flexure-data-");

    public ScratchFile(byte[] bytes, string name = "readings.csv")
    {
        Path = System.IO.Path.Combine(folder.FullName, name);
        File.WriteAllBytes(Path, bytes);
    }

    public ScratchFile(string text)
        : this(Encoding.UTF8.GetBytes(text))
    {
    }

    public string Path { get; }

    /// <summary>The smallest .xlsx that holds the sheets. A string beginning with # is an error value.</summary>
    public static byte[] Workbook(params (string Name, object[][] Rows)[] sheets)
    {
        XNamespace main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        XNamespace links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        XNamespace package = "http://schemas.openxmlformats.org/package/2006/relationships";
        XElement Cell(object value) => value switch
        {
            string text when text.StartsWith('#') => new(main + "c", new XAttribute("t", "e"), new XElement(main + "v", text)),
            string text => new(main + "c", new XAttribute("t", "inlineStr"), new XElement(main + "is", new XElement(main + "t", text))),
            _ => new(main + "c", new XElement(main + "v", Convert.ToString(value, CultureInfo.InvariantCulture))),
        };

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, XElement root)
            {
                using var entry = zip.CreateEntry(name).Open();
                root.Save(entry);
            }

            Add("xl/workbook.xml", new(main + "workbook", new XElement(main + "sheets", sheets.Select((sheet, i) =>
                new XElement(main + "sheet", new XAttribute("name", sheet.Name), new XAttribute("sheetId", i + 1), new XAttribute(links + "id", $"r{i}"))))));
            Add("xl/_rels/workbook.xml.rels", new(package + "Relationships", sheets.Select((_, i) => new XElement(
                package + "Relationship", new XAttribute("Id", $"r{i}"), new XAttribute("Type", $"{links}/worksheet"), new XAttribute("Target", $"worksheets/s{i}.xml")))));
            foreach (var (i, sheet) in sheets.Index())
            {
                Add($"xl/worksheets/s{i}.xml", new(main + "worksheet", new XElement(main + "sheetData", sheet.Rows.Select(row => new XElement(main + "row", row.Select(Cell))))));
            }
        }

        return bytes.ToArray();
    }

    public void Dispose() => folder.Delete(recursive: true);
}
