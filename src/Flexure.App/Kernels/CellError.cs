namespace Flexure.App;

/// <summary>Why a cell failed, and on which of its lines (from 1) where that is known.</summary>
internal sealed record CellError(string Message, int? Line = null)
{
    public override string ToString() => Line is { } line ? $"Line {line}: {Message}" : Message;
}
