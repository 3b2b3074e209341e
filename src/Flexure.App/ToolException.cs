namespace Flexure.App;

/// <summary>Something the user can put right. The tool shows the message alone, with no stack trace.</summary>
internal sealed class ToolException(string message) : Exception(message)
{
    public static bool IsForUser(Exception error) => error is ToolException or IOException or UnauthorizedAccessException;
}
