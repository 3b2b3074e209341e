using System.IO.Compression;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Flexure.Teaching;

/// <summary>Puts text and data into HTML so that they stay text and data.</summary>
internal static partial class Html
{
    /// <summary>For JSON that is then escaped or packed, and so need not escape markup itself.</summary>
    public static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Escape(string text) =>
        new StringBuilder(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();

    public static string Of(Prose prose) => string.Concat(prose.Runs.Select(run => run.Style switch
    {
        ProseStyle.Maths => MathMl.Inline(run.Text),
        ProseStyle.Bold => $"<b>{Words(run.Text)}</b>",
        _ => Words(run.Text),
    }));

    /// <summary>Prose on one line, lighter than MathML.</summary>
    public static string OfLabel(Prose prose) => string.Concat(LabelText.Of(prose).Spans.Select(span =>
    {
        var text = span.Italic ? $"<i>{Escape(span.Text)}</i>" : Escape(span.Text);
        return span.Level switch { TextLevel.Below => $"<sub>{text}</sub>", TextLevel.Above => $"<sup>{text}</sup>", _ => text };
    }));

    /// <summary>A data attribute, in single quotes because JSON is full of double ones.</summary>
    public static string Data(string name, string json) =>
        $" data-{name}='{new StringBuilder(json).Replace("&", "&amp;").Replace("<", "&lt;").Replace("'", "&#39;")}'";

    /// <summary>A data attribute holding gzipped JSON, which browsers can unpack with no library.</summary>
    public static string Packed<T>(string name, T value)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            JsonSerializer.Serialize(gzip, value, Json);
        }

        return $" data-{name}=\"{Convert.ToBase64String(bytes.ToArray())}\"";
    }

    // A number stays on one line with its unit.
    private static string Words(string text) => Quantity().Replace(Escape(text), "<span class=\"fx-quantity\">$0</span>");

    [GeneratedRegex(@"−?[0-9][0-9.\u202f]*( × 10[⁰¹²³⁴-⁹⁻]+)? (mm|m|kN|N|[kMG]Pa|rad|s|Hz|kg|ft|in|kip|lbf?|[kp]si|J|kW|rpm)(?![A-Za-z])[^ ,.;)&]*", RegexOptions.ExplicitCapture)]
    private static partial Regex Quantity();
}
