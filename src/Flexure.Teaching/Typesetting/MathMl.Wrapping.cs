namespace Flexure.Teaching;

internal static partial class MathMl
{
    /// <summary>
    /// A displayed equation that can wrap, which one <c>math</c> element cannot: first before an equals sign, then
    /// before a plus or minus outside all brackets.
    /// </summary>
    public static string Wrapping(string tex)
    {
        var parsed = TexParser.Parse(tex);
        var sides = Split(parsed is TexRow row ? row.Items : [parsed], item => item.Role == TexRole.Relation, afterWideSpace: true);
        return string.Concat(sides.Select(side => $"<span class=\"fx-side\">{string.Join("<wbr>", Split(side, IsPlusOrMinus).Select(Piece))}</span>"));
    }

    /// <summary>Maths in a sentence. A long formula may break before an equals, plus or minus sign.</summary>
    public static string Inline(string tex) => tex.Length > 60 && TexParser.Parse(tex) is TexRow row
        ? string.Join("<wbr>", Split(row.Items, item => item.Role == TexRole.Relation || IsPlusOrMinus(item)).Select(items => Element("math", Row(items, tight: false))))
        : From(tex, display: false);

    private static bool IsPlusOrMinus(TexNode item) => item is TexAtom { Kind: TexRole.Binary, Text: "+" or "−" or "±" };

    private static string Piece(IReadOnlyList<TexNode> items) => $"<math displaystyle=\"true\">{Row(items, tight: false)}</math>";

    private static List<List<TexNode>> Split(IReadOnlyList<TexNode> items, Func<TexNode, bool> startsPart, bool afterWideSpace = false)
    {
        List<List<TexNode>> parts = [[]];
        var open = 0;
        foreach (var item in items)
        {
            var followsSpace = afterWideSpace && parts[^1] is [.., TexSpace { Ems: >= 1 }] && item is not TexAtom { Text: "✓" };
            if (open <= 0 && parts[^1].Count > 0 && (startsPart(item) || followsSpace))
            {
                parts.Add([]);
            }

            open += item.Role == TexRole.Open ? 1 : item.Role == TexRole.Close ? -1 : 0;
            parts[^1].Add(item);
        }

        return parts;
    }
}
