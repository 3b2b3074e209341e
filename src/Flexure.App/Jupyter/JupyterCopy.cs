using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Flexure.App;

internal enum CopyOutcome
{
    Written,
    UpToDate,
    KeptEdited,
    ReplacedEdited,
}

/// <summary>
/// The .ipynb beside a .dib lesson. A copy records the fingerprint of the cells it was written with, so running it
/// in Jupyter and saving the outputs does not count as an edit.
/// </summary>
internal static partial class JupyterCopy
{
    private const string FingerprintKey = "cells_sha256";

    public static string PathFor(string lesson) => Path.ChangeExtension(lesson, ".ipynb");

    /// <summary>An edited copy is replaced only if <paramref name="force"/>, and is then kept under <c>.bak</c>.</summary>
    public static CopyOutcome Write(string lesson, bool force)
    {
        var path = PathFor(lesson);
        var notebook = new Notebook([.. NotebookFile.Read(lesson).Cells.Where(cell => cell.Kind != Cell.Meta).Select(ForJupyter)]);
        var outcome = CopyOutcome.Written;
        if (File.Exists(path))
        {
            var (present, recorded) = Fingerprints(path);
            if (present == Fingerprint(notebook))
            {
                return CopyOutcome.UpToDate;
            }

            if (present is null || present != recorded)
            {
                if (!force)
                {
                    return CopyOutcome.KeptEdited;
                }

                var backups = Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? $"{path}.bak" : $"{path}.{n}.bak");
                File.Copy(path, backups.First(backup => !Path.Exists(backup)));
                outcome = CopyOutcome.ReplacedEdited;
            }
        }

        var text = IpynbFormat.Create(notebook, new() { ["format"] = 1, [FingerprintKey] = Fingerprint(notebook) });
        NotebookFile.WriteAtomically(path, Encoding.UTF8.GetBytes(text));
        return outcome;
    }

    private static Cell ForJupyter(Cell cell) => cell.IsMarkdown ? cell with { Source = LessonLink().Replace(cell.Source, ".ipynb") } : cell;

    private static (string? Present, string? Recorded) Fingerprints(string path)
    {
        try
        {
            var bytes = NotebookFile.ReadBytes(path);
            return (Fingerprint(NotebookFile.Parse(path, bytes)), IpynbFormat.Metadata(NotebookText.Decode(path, bytes), "flexure", FingerprintKey));
        }
        catch (ToolException)
        {
            // A file that cannot be read may still hold someone's work.
            return (null, null);
        }
    }

    private static string Fingerprint(Notebook notebook) =>
        CourseManifest.Fingerprint(JsonSerializer.SerializeToUtf8Bytes(notebook.Cells.Select(cell => new[] { cell.Kind, cell.Source })));

    [GeneratedRegex(@"(?<=\]\([^\s():]+)\.dib(?=[)#])")]
    private static partial Regex LessonLink();
}
