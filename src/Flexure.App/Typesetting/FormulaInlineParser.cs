using Markdig.Extensions.Mathematics;
using Markdig.Helpers;
using Markdig.Parsers;

namespace Flexure.App;

/// <summary>
/// Finds <c>$x$</c> and <c>$$x$$</c> within a paragraph. Markdig's own parser misses a formula that touches a letter
/// (<c>$n$th</c>) or runs over a line break. A dollar followed by a space, or closed before a digit, is money.
/// </summary>
internal sealed class FormulaInlineParser : InlineParser
{
    public FormulaInlineParser() => OpeningCharacters = ['$'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var text = slice.AsSpan();
        var dollars = text.StartsWith("$$") ? 2 : 1;
        var end = dollars;
        while (end < text.Length && text[end] != '$')
        {
            end += text[end] == '\\' ? 2 : 1;
        }

        if (end == dollars || end >= text.Length || !(dollars == 2 ? text[end..].StartsWith("$$") : IsInlineFormula(text, end)))
        {
            return false;
        }

        processor.Inline = new MathInline
        {
            Delimiter = '$',
            DelimiterCount = dollars,
            Content = new StringSlice(slice.Text, slice.Start + dollars, slice.Start + end - 1),
        };
        slice.Start += end + dollars;
        return true;
    }

    private static bool IsInlineFormula(ReadOnlySpan<char> text, int end) =>
        char.IsWhiteSpace(text[1]) == char.IsWhiteSpace(text[end - 1])
        && !text[..end].Contains('`')
        && !(end + 1 < text.Length && char.IsAsciiDigit(text[end + 1]));
}
