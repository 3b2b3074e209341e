using System.Collections.Concurrent;
using System.Text;
using Flexure.Teaching;

namespace Flexure.App;

/// <summary>The page's scripts and styles, Monaco and the figures' own, all carried inside the tool.</summary>
internal static class PageAssets
{
    private const string Prefix = "Page/";

    // A build on Windows writes the folders of a resource's name with backslashes.
    private static readonly Dictionary<string, string> Resources = typeof(PageAssets).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(resource => resource[Prefix.Length..].Replace('\\', '/'));

    private static readonly Dictionary<string, Func<string>> FromTeaching = new()
    {
        ["plotly.js"] = () => WebAssets.Plotly,
        ["figures.js"] = () => WebAssets.Script,
        ["figures.css"] = () => WebAssets.Style,
    };

    private static readonly ConcurrentDictionary<string, byte[]> Loaded = new();

    public static (byte[] Bytes, string Type)? Find(string name)
    {
        var type = Path.GetExtension(name) switch
        {
            ".js" => "text/javascript; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => null,
        };
        return type is not null && (Resources.ContainsKey(name) || FromTeaching.ContainsKey(name)) ? (Loaded.GetOrAdd(name, Load), type) : null;
    }

    public static string Text(string name) => Encoding.UTF8.GetString(Loaded.GetOrAdd(name, Load));

    private static byte[] Load(string name)
    {
        if (FromTeaching.TryGetValue(name, out var text))
        {
            return Encoding.UTF8.GetBytes(text());
        }

        using var stream = typeof(PageAssets).Assembly.GetManifestResourceStream(Resources[name])!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
