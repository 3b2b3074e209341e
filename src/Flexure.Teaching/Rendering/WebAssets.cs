using System.Reflection;
using System.Text.RegularExpressions;

namespace Flexure.Teaching;

/// <summary>What a page must load once for outputs to draw. The two scripts may load in either order, and twice.</summary>
internal static partial class WebAssets
{
    // Each module follows those it imports.
    private static readonly string[] Modules = ["packed", "theme", "chart", "pointer", "figure", "scroll", "slider", "units", "marking", "exercise", "quiz", "mathjax"];
    private static readonly string[] StyleSheets = ["outputs", "figures", "controls"];

    /// <summary>The plotly.js inside Plotly.NET. Hiding <c>define</c> stops it handing itself to Jupyter's or Monaco's module loader.</summary>
    public static string Plotly => field ??=
        $"if (!window.Plotly) (function (define, module, exports) {{\n{Read(typeof(global::Plotly.NET.GenericChart).Assembly, "Plotly.NET.plotly-2.28.0.min.js")}\n}}).call(window);\n"
        + "window.dispatchEvent(new Event(\"fx-plotly\"));";

    /// <summary>Our modules as one classic script, because a book opened from a file may not import modules.</summary>
    public static string Script => field ??=
        $"if (!customElements.get(\"fx-figure\")) (function () {{\n\"use strict\";\n{string.Concat(Modules.Select(name => ModuleSyntax().Replace(Read($"{name}.js"), "")))}}})();";

    public static string Style => field ??= string.Concat(StyleSheets.Select(name => Read($"{name}.css")));

    private static string Read(string name) => Read(typeof(WebAssets).Assembly, "Web/" + name);

    private static string Read(Assembly assembly, string resource)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(resource) ?? throw new FileNotFoundException($"{assembly.GetName().Name} has no {resource}."));
        return reader.ReadToEnd();
    }

    [GeneratedRegex(@"^(import .*;|export )", RegexOptions.Multiline)]
    private static partial Regex ModuleSyntax();
}
