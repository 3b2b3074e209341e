using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Flexure.App;

internal enum KernelVerb
{
    WarmUp,
    Run,
    Complete,
    Hover,
    Signature,
    Diagnose,
}

/// <summary>A line from the tool to its kernel. Lines and columns count from 0.</summary>
internal sealed record KernelRequest(KernelVerb Verb, string Code = "", int Line = 0, int Column = 0)
{
    public int Id { get; init; }

    /// <summary>Where <c>#!import</c>, <c>#r</c> and the cell's own relative paths start.</summary>
    public string? Folder { get; init; }

    /// <summary>Skips the plain-text twin of a value that has HTML.</summary>
    public bool HtmlOnly { get; init; }
}

/// <summary>A line from the kernel: an output, or else the last word on a request.</summary>
internal sealed record KernelReply(int Id)
{
    public CellOutput? Output { get; init; }

    public CellError? Error { get; init; }

    public JsonElement? Answer { get; init; }

    /// <summary>The cell is still running, and only ending the process will stop it.</summary>
    public bool MustEnd { get; init; }
}

internal static class KernelJson
{
    /// <summary>Sets a reply apart from anything that a cell's native code or child process writes to the same pipe.</summary>
    public const char ReplyMark = '\u001e';

    // This JSON travels down pipes and sockets and is never written into a page, so markup needs no escaping.
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };
}
