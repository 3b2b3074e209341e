namespace Flexure.Teaching;

/// <summary>A data file that cannot be read without guessing. The message names the file, the place and the cause.</summary>
public sealed class DataFileException : ModelException
{
    internal DataFileException(string message)
        : base(message)
    {
    }

    /// <summary>Runs a reader, and puts the name of the file in front of whatever goes wrong.</summary>
    internal static T Naming<T>(string? path, Func<T> read)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Any(char.IsControl))
        {
            throw new DataFileException("Give the path of a file, such as \"../datasets/materials.csv\". Write its folders with / rather than \\.");
        }

        try
        {
            return read();
        }
        catch (ModelException problem)
        {
            throw new DataFileException($"{Path.GetFileName(Path.TrimEndingDirectorySeparator(path))}: {problem.Message}");
        }
    }

    /// <summary>Text from a file, in quotes and cut to a length that suits a message.</summary>
    internal static string Quote(string text) => $"\"{(text.Length > 60 ? text[..60] + "…" : text).ReplaceLineEndings(" ")}\"";
}
