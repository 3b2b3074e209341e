using System.Text.RegularExpressions;
using Flexure.Teaching;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Flexure.App;

/// <summary>
/// Turns a notebook's Markdown into HTML that is safe to show whoever wrote it: raw HTML stays text,
/// links cannot run script and no image is fetched from another machine.
/// </summary>
internal static partial class MarkdownRenderer
{
    private static readonly MarkdownPipeline Pipeline = Configure();

    public static string ToHtml(string markdown) => Render(markdown, typeset: true);

    /// <summary>The same HTML with each formula as plain text, which a search can match and quote.</summary>
    public static string ToSearchableHtml(string markdown) => Render(markdown, typeset: false);

    private static string Render(string markdown, bool typeset)
    {
        try
        {
            var document = Markdown.Parse(markdown, Pipeline);
            Disarm(document);
            using var html = new StringWriter();
            var renderer = new HtmlRenderer(html);
            Pipeline.Setup(renderer);
            renderer.ObjectRenderers.Insert(0, new InlineFormulaRenderer(typeset));
            renderer.ObjectRenderers.Insert(0, new BlockFormulaRenderer(typeset));
            renderer.Render(document);
            return html.ToString();
        }
        catch (ArgumentException)
        {
            // Markdig refuses text that is nested absurdly deep.
            return $"<pre>{System.Net.WebUtility.HtmlEncode(markdown)}</pre>";
        }
    }

    private static MarkdownPipeline Configure()
    {
        var builder = new MarkdownPipelineBuilder()
            .DisableHtml()
            .UsePipeTables()
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
            .UseAutoIdentifiers(AutoIdentifierOptions.GitHub);
        builder.BlockParsers.Insert(0, new FormulaBlockParser());
        builder.InlineParsers.Insert(0, new FormulaInlineParser());
        return builder.Build();
    }

    private static void Disarm(MarkdownDocument document)
    {
        foreach (var link in document.Descendants<LinkInline>().ToList())
        {
            var address = link.GetDynamicUrl?.Invoke() ?? link.Url ?? "";
            var isLocal = LocalAddress().IsMatch(address);
            link.GetDynamicUrl = null;
            link.IsImage &= isLocal || EmbeddedPicture().IsMatch(address);
            link.Url = link.IsImage || isLocal || WebAddress().IsMatch(address) ? address : "#";
        }

        foreach (var link in document.Descendants<AutolinkInline>().Where(a => !a.IsEmail && !WebAddress().IsMatch(a.Url)).ToList())
        {
            link.ReplaceBy(new LiteralInline(link.Url));
        }
    }

    /// <summary>No scheme and no host. A browser reads a backslash as a slash, and skips leading spaces and any tab.</summary>
    [GeneratedRegex(@"^(?![\s/]*//)(?![^/?#]*:)[^\\\p{Cc}]*\z")]
    private static partial Regex LocalAddress();

    [GeneratedRegex("^(https?://|mailto:)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WebAddress();

    [GeneratedRegex(@"^data:image/(png|jpeg|gif|webp|svg\+xml)[;,]")]
    private static partial Regex EmbeddedPicture();

    private static void WriteFormula(HtmlRenderer renderer, string tex, bool display, bool typeset)
    {
        if (!typeset || !renderer.EnableHtmlForInline)
        {
            renderer.WriteEscape(TexText.ToPlain(tex));
            return;
        }

        // The wrapper scrolls when a displayed formula is wider than a phone.
        var math = MathMl.From(tex, display);
        renderer.Write(display ? $"<span class=\"fx-display-math\">{math}</span>" : math);
    }

    private sealed class InlineFormulaRenderer(bool typeset) : HtmlObjectRenderer<MathInline>
    {
        protected override void Write(HtmlRenderer renderer, MathInline formula) =>
            WriteFormula(renderer, formula.Content.ToString(), display: formula.DelimiterCount > 1, typeset);
    }

    private sealed class BlockFormulaRenderer(bool typeset) : HtmlObjectRenderer<MathBlock>
    {
        protected override void Write(HtmlRenderer renderer, MathBlock formula) =>
            WriteFormula(renderer, formula.Lines.ToString(), display: true, typeset);
    }
}
