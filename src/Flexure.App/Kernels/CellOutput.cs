namespace Flexure.App;

/// <summary>Something a cell printed or displayed.</summary>
/// <param name="Text">Console text, or a displayed value as plain text.</param>
/// <param name="Html">A displayed value as an HTML fragment, where it has one.</param>
/// <param name="IsConsole">Console text carries its own line ends, and runs on from the text before it.</param>
/// <param name="DisplayId">A later output with the same id replaces this one.</param>
internal sealed record CellOutput(string Text, string? Html = null, bool IsConsole = false, string? DisplayId = null);
