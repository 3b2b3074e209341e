namespace Flexure;

internal static partial class TexText
{
    /// <summary>A formula as styled runs on one line, for a figure's labels, which have true subscripts but no fractions.</summary>
    public static IEnumerable<TextSpan> ToSpans(string tex) => Spans(TexParser.Parse(tex), TextLevel.Line);

    private static IEnumerable<TextSpan> Spans(TexNode node, TextLevel level) => node switch
    {
        TexRow row => row.Items.SelectMany((item, i) => Spans(item, row.Items, i, level)),
        TexScripts scripts when level == TextLevel.Line =>
        [
            .. IsSingle(Unwrap(scripts.Body)) ? Spans(scripts.Body, level) : [new($"({Write(scripts.Body)})")],
            new(TexRoles.Primes(scripts.Primes)),
            .. scripts.Below is null ? [] : Spans(scripts.Below, TextLevel.Below),
            .. scripts.Above is null ? [] : TexRoles.IsDegreeSign(scripts.Above) ? [new("°")] : Spans(scripts.Above, TextLevel.Above),
        ],
        TexFraction fraction => [.. Bracketed(fraction.Numerator, IsProduct, level), new("/", level), .. Bracketed(fraction.Denominator, IsSingle, level)],
        TexFenced fenced => [new(fenced.Left, level), .. Spans(fenced.Body, level), new(fenced.Right, level)],
        TexRoot { Index: null } root => [new("√", level), .. Bracketed(root.Body, IsSingle, level)],
        _ => [new(level == TextLevel.Line ? Write(node) : Write(node).Trim(), level, Italic: node is TexAtom { Font: TexFont.Italic } or TexAccent)],
    };

    private static IEnumerable<TextSpan> Spans(TexNode item, IReadOnlyList<TexNode> row, int index, TextLevel level)
    {
        var touchesFactor = (index > 0 && row[index - 1].Role == TexRole.Number) || (index + 1 < row.Count && row[index + 1].Role is TexRole.Letter or TexRole.Number or TexRole.Open);
        var spans = Bracketed(item, inner => !(inner is TexFraction && touchesFactor), level);
        return index > 0 && TexRoles.NeedsGap(row[index - 1], item) ? spans.Prepend(new(" ", level)) : spans;
    }

    private static IEnumerable<TextSpan> Bracketed(TexNode node, Func<TexNode, bool> standsAlone, TextLevel level) =>
        standsAlone(Unwrap(node)) ? Spans(node, level) : [new("(", level), .. Spans(node, level), new(")", level)];
}

internal enum TextLevel
{
    Line,
    Below,
    Above,
}

internal readonly record struct TextSpan(string Text, TextLevel Level = TextLevel.Line, bool Italic = false, bool Bold = false);
