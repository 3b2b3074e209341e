namespace Flexure.App;

/// <summary>The cells of a notebook, in order.</summary>
internal sealed record Notebook(IReadOnlyList<Cell> Cells)
{
    /// <summary>The first top-level heading, if there is one.</summary>
    public string? Title => Cells
        .Where(cell => cell.IsMarkdown)
        .SelectMany(cell => cell.Source.Split('\n'))
        .FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))?[2..].Trim();
}
