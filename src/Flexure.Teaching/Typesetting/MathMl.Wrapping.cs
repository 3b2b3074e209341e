namespace Flexure.Teaching;

internal static partial class MathMl
{
    /// <summary>
    /// A displayed equation that can wrap, which one <c>math</c> element cannot. It breaks first between statements,
    /// then before an equals sign, then before a plus or minus, and never inside brackets.
    /// </summary>
    public static string Wrapping(string tex)
    {
        var parsed = TexParser.Parse(tex);
        var statements = Split(parsed is TexRow row ? row.Items : [parsed], StartsStatement);
        return string.Concat(statements.Select(statement =>
            $"<span class=\"fx-statement\">{string.Concat(Split(statement, (_, item) => item.Role == TexRole.Relation).Select(Side))}</span>"));
    }

    /// <summary>Maths in a sentence. A long formula may break before an equals, plus or minus sign.</summary>
    public static string Inline(string tex) => tex.Length > 60 && TexParser.Parse(tex) is TexRow row
        ? string.Join("<wbr>", Split(row.Items, (_, item) => item.Role == TexRole.Relation || IsPlusOrMinus(item)).Select(items => Element("math", Row(items, tight: false))))
        : From(tex, display: false);

    private static bool StartsStatement(List<TexNode> before, TexNode item) => item is TexAtom { Text: "⇒" or "⟹" }
        || (before is [not TexAtom { Text: "⇒" or "⟹" }, .., TexSpace { Ems: >= 1 }] or [_, _, _, .., TexSpace { Ems: >= 1 }] && item is not (TexSpace or TexAtom { Text: "✓" }));

    private static bool IsPlusOrMinus(TexNode item) => item is TexAtom { Kind: TexRole.Binary, Text: "+" or "−" or "±" };

    private static string Side(List<TexNode> side) =>
        $"<span class=\"fx-side\">{string.Join("<wbr>", Split(side, (_, item) => IsPlusOrMinus(item)).Select(items => $"<math displaystyle=\"true\">{Row(items, tight: false)}</math>"))}</span>";

    private static List<List<TexNode>> Split(IReadOnlyList<TexNode> items, Func<List<TexNode>, TexNode, bool> startsPart)
    {
        List<List<TexNode>> parts = [[]];
        var open = 0;
        foreach (var item in items)
        {
            if (open <= 0 && parts[^1].Count > 0 && startsPart(parts[^1], item))
            {
                parts.Add([]);
            }

            open += item.Role == TexRole.Open ? 1 : item.Role == TexRole.Close ? -1 : 0;
            parts[^1].Add(item);
        }

        return parts;
    }
}
