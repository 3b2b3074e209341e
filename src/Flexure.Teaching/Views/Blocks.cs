namespace Flexure.Teaching;

/// <summary>A part of a view that writes its own HTML; its <c>ToString</c> is its plain text.</summary>
internal interface IHtmlBlock
{
    string ToHtml();
}

internal sealed record ResultList(IReadOnlyList<KeyResult> Results)
{
    public override string ToString() => string.Join('\n', Results);
}

internal sealed record CautionNote(string Message)
{
    public override string ToString() => "Caution: " + Message;
}
