namespace Flexure.App;

/// <summary>What a cell showed, and why it failed if it did.</summary>
internal sealed record CellResult(IReadOnlyList<CellOutput> Outputs, CellError? Error = null)
{
    /// <summary>The outputs as a terminal would show them.</summary>
    public string PlainText => string.Concat(Outputs.Select(output => output.Text.EndsWith('\n') ? output.Text : output.Text + "\n"));
}
