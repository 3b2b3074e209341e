using System.Text;

namespace Flexure.App;

/// <summary>
/// The .dib format: each cell follows a line such as <c>#!csharp</c>. The stock parser drops empty cells and layout,
/// so it cannot write a file back unchanged.
/// </summary>
internal static class DibFormat
{
    private const string ByteOrderMark = "\uFEFF";

    public static Notebook Parse(string text) => new([.. Split(text).Select(piece => piece.Cell)]);

    /// <summary>Writes the notebook, keeping the exact text of each cell that is also in <paramref name="original"/>.</summary>
    public static string Write(Notebook notebook, string? original = null)
    {
        original ??= "";
        var pieces = Split(original);
        if (pieces.Select(piece => piece.Cell).SequenceEqual(notebook.Cells))
        {
            return original;
        }

        RequireWritable(notebook);
        var unused = pieces.GroupBy(piece => piece.Cell).ToDictionary(same => same.Key, same => new Queue<Piece>(same));
        var newline = original.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        var text = new StringBuilder(original.StartsWith(ByteOrderMark, StringComparison.Ordinal) ? ByteOrderMark : "");
        for (var i = 0; i < notebook.Cells.Count; i++)
        {
            var cell = notebook.Cells[i];
            var isLast = i == notebook.Cells.Count - 1;
            if (unused.TryGetValue(cell, out var same) && same.TryDequeue(out var piece)
                && (piece.HasHeader || i == 0) && isLast == ReferenceEquals(piece, pieces[^1]))
            {
                text.Append(piece.Text);
            }
            else
            {
                var body = cell.Source.Length == 0 ? "" : $"\n{cell.Source}\n";
                text.Append($"#!{cell.Kind}\n{body}{(isLast ? "" : "\n")}".Replace("\n", newline, StringComparison.Ordinal));
            }
        }

        return text.ToString();
    }

    // The format has no escape, so such a line would silently turn prose into code when the file is next read.
    private static void RequireWritable(Notebook notebook)
    {
        var kinds = new DibKinds();
        foreach (var (index, cell) in notebook.Cells.Index())
        {
            if (kinds.StartedBy($"#!{cell.Kind}") != cell.Kind)
            {
                throw new ToolException($"Cell {index + 1} is of the kind \"{cell.Kind}\", which this notebook does not declare.");
            }

            if (cell.Source.Split('\n').FirstOrDefault(line => kinds.StartedBy(line) is not null) is { } header)
            {
                throw new ToolException($"Cell {index + 1} has the line \"{header}\", which would start a new cell in the file. Indent it or remove it.");
            }

            if (cell.Kind == Cell.Meta)
            {
                kinds.Learn(cell.Source);
            }
        }
    }

    private static List<Piece> Split(string text)
    {
        var kinds = new DibKinds();
        var pieces = new List<Piece>();
        var start = text.StartsWith(ByteOrderMark, StringComparison.Ordinal) ? 1 : 0;
        var body = start;
        var kind = Cell.CSharp;
        var metaUnread = false;

        void EndCellAt(int end)
        {
            var source = text[body..end].Replace("\r\n", "\n", StringComparison.Ordinal).Trim('\n');
            if (body > start || !string.IsNullOrWhiteSpace(source))
            {
                pieces.Add(new Piece(new Cell(kind, source), text[start..end], HasHeader: body > start));
            }
        }

        for (int at = start, next; at < text.Length; at = next)
        {
            var lineEnd = text.IndexOf('\n', at);
            next = lineEnd < 0 ? text.Length : lineEnd + 1;
            var line = text.AsSpan(at..next);
            if (metaUnread && line.StartsWith("#!"))
            {
                kinds.Learn(text[body..at]);
                metaUnread = false;
            }

            if (kinds.StartedBy(line) is { } started)
            {
                EndCellAt(at);
                (start, body, kind, metaUnread) = (at, next, started, started == Cell.Meta);
            }
        }

        EndCellAt(text.Length);
        return pieces;
    }

    private sealed record Piece(Cell Cell, string Text, bool HasHeader);
}
