using System.Text;

namespace Flexure.App;

/// <summary>Decodes a notebook file: UTF-8, or UTF-16 with its mark, as Notepad and PowerShell save it. A code page is never guessed.</summary>
internal static class NotebookText
{
    public static string Decode(string path, byte[] bytes)
    {
        Encoding encoding = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]
            ? new UnicodeEncoding(bigEndian: bytes[0] == 0xFE, byteOrderMark: false, throwOnInvalidBytes: true)
            : new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
        string text;
        try
        {
            text = encoding.GetString(bytes);
        }
        catch (DecoderFallbackException error)
        {
            throw NotText(path, bytes.AsSpan(0, Math.Clamp(error.Index, 0, bytes.Length)).Count((byte)'\n'));
        }

        if (text.IndexOf('\0', StringComparison.Ordinal) is >= 0 and var zero)
        {
            throw NotText(path, text.AsSpan(0, zero).Count('\n'));
        }

        // Some editors end lines with a carriage return alone.
        return text.Contains('\n', StringComparison.Ordinal) ? text : text.Replace('\r', '\n');
    }

    private static ToolException NotText(string path, int linesBefore) => new(
        $"{Path.GetFileName(path)} is not UTF-8 text at line {linesBefore + 1}. It is damaged, or was saved in another encoding: save it as UTF-8.");
}
