using System.Text;

namespace Flexure.Teaching;

/// <summary>Loads a file within the size limit, and decodes it from whichever encoding it was saved in.</summary>
internal static class DataBytes
{
    public const int MostMegabytes = 200;
    private const long MostBytes = MostMegabytes * 1_000_000L;

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    // UTF-32 comes first because its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(false, true, true),
        new UTF32Encoding(true, true, true),
        new UTF8Encoding(true, true),
        new UnicodeEncoding(false, true, true),
        new UnicodeEncoding(true, true, true),
    ];

    public static byte[] Load(string path)
    {
        if (!File.Exists(path))
        {
            throw new DataFileException(Directory.Exists(path) ? "This is a folder, not a file." : NotFound(path));
        }

        try
        {
            // Excel and data loggers keep their files open for writing.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (file.Length > MostBytes)
            {
                throw new DataFileException($"The file is {Math.Ceiling(file.Length / 1e6):0} MB and the limit is {MostMegabytes} MB. Save only the part you need.");
            }

            var bytes = new byte[file.Length];
            file.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new DataFileException($"The file cannot be read. {problem.Message}");
        }
    }

    /// <summary>True for a zip archive (.xlsx) or a compound file (.xls), whatever the file is called.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    /// <summary>The text of a file, with every line ending in a line feed.</summary>
    public static string Decode(byte[] bytes)
    {
        // Loggers pad with zeros and DOS programs end with Ctrl+Z; joined files carry byte-order marks inside.
        var text = DecodeAsSaved(bytes).TrimEnd('\0', '\u001a').Replace("\ufeff", "").Replace("\u200b", "")
            .Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        var zero = text.IndexOf('\0');
        return zero < 0
            ? text
            : throw new DataFileException($"Row {text.AsSpan(0, zero).Count('\n') + 1} holds bytes that are not text. Save the table as .csv or .xlsx.");
    }

    private static string DecodeAsSaved(byte[] bytes)
    {
        var marked = Marked.FirstOrDefault(encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        var declared = marked ?? UnmarkedUtf16(bytes);
        if (declared is null or UTF8Encoding)
        {
            return System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeWestern(bytes, marked is not null);
        }

        try
        {
            return declared.GetString(bytes.AsSpan(marked?.Preamble.Length ?? 0));
        }
        catch (DecoderFallbackException)
        {
            throw new DataFileException($"The file begins as {declared.WebName} text but does not go on that way. It is damaged or cut short: save it again.");
        }
    }

    // Any bytes decode as Windows-1252, so look for signs that they are something else.
    private static string DecodeWestern(ReadOnlySpan<byte> bytes, bool markedAsUtf8)
    {
        var (sound, unsound, firstUnsound) = (0, 0, -1);
        for (var at = 0; bytes[at..].IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var skipped;)
        {
            at += skipped;
            var isSound = Rune.DecodeFromUtf8(bytes[at..], out _, out var length) == System.Buffers.OperationStatus.Done;
            if (!isSound && bytes[at..] is [>= 0xA1 and var a, >= 0xA1 and var b, >= 0xA1 and var c, >= 0xA1, ..] && a != b && b != c)
            {
                throw new DataFileException($"Row {RowOf(bytes, at)} is in a code page other than Western European, so its text would be garbled. Save the file as \"CSV UTF-8\".");
            }

            (sound, unsound, firstUnsound) = isSound ? (sound + 1, unsound, firstUnsound) : (sound, unsound + 1, unsound == 0 ? at : firstUnsound);
            at += length;
        }

        return markedAsUtf8 || sound >= unsound
            ? throw new DataFileException($"Row {RowOf(bytes, firstUnsound)} holds a character that is not UTF-8, as the rest of the file is. Type it again, or save the file as \"CSV UTF-8\".")
            : Windows1252.GetString(bytes);
    }

    private static int RowOf(ReadOnlySpan<byte> bytes, int at) => Math.Max(bytes[..at].Count((byte)'\n'), bytes[..at].Count((byte)'\r')) + 1;

    // Digits and Latin letters in UTF-16 have a zero in every other byte.
    private static Encoding? UnmarkedUtf16(byte[] bytes)
    {
        var pairs = Math.Min(bytes.Length, 1000) / 2;
        bool MostlyZero(int offset) => 2 * Enumerable.Range(0, pairs).Count(i => bytes[(2 * i) + offset] == 0) > pairs;
        return MostlyZero(0) == MostlyZero(1) ? null : new UnicodeEncoding(bigEndian: MostlyZero(0), false, true);
    }

    private static string NotFound(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;
        if (!Directory.Exists(folder))
        {
            return $"There is no folder {folder}. A relative path starts from {Environment.CurrentDirectory}.";
        }

        var names = Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Take(1000).Select(file => Path.GetFileName(file)).Order().ToList();
        return $"There is no such file in {folder}. {(names.Count > 0 ? NameLookup.Suggestion(Path.GetFileName(path), names) : "")}".TrimEnd();
    }
}
