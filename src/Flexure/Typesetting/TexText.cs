using System.Text;
using System.Text.RegularExpressions;

namespace Flexure;

/// <summary>Writes LaTeX maths as one line of Unicode, for consoles, chart labels and text alternatives.</summary>
internal static partial class TexText
{
    private const string Ordinary = "0123456789+−=()ni";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉";

    /// <summary>"δ = 5wL⁴/(384EI)". Whatever cannot be understood is left as it was written.</summary>
    public static string ToPlain(string tex) => RepeatedSpaces().Replace(Write(TexParser.Parse(tex)), " ").Trim();

    public static string Write(TexNode node) => node switch
    {
        TexRow row => Row(row.Items),
        TexAtom { Kind: TexRole.Binary, Text: "⋅" } => "·",
        TexAtom { Kind: TexRole.Binary or TexRole.Relation } atom => $" {atom.Text} ",
        TexAtom { Kind: TexRole.Punctuation } atom => atom.Text + " ",
        TexAtom atom => atom.Text,
        TexSpace space => space.Ems > 0 ? " " : "",
        TexFraction fraction => $"{Grouped(fraction.Numerator, IsProduct)}/{Grouped(fraction.Denominator, IsSingle)}",
        TexRoot root => (root.Index is null ? "" : Script(root.Index, Raised, "")) + "√" + Grouped(root.Body, IsSingle),
        TexScripts scripts => Scripts(scripts),
        TexFenced fenced => fenced.Left + Write(fenced.Body).Trim() + fenced.Right,
        TexAccent { Mark.TakesLabel: true } accent => Grouped(accent.Body, IsProduct),
        TexAccent accent => Grouped(accent.Body, IsProduct) + accent.Mark.Combining,
        TexStack stack => Write(stack.Body),
        TexBox box => Write(box.Body),
        TexStruck struck => Write(struck.Body),
        TexSized sized => Write(sized.Body),
        TexTable table => Table(table),
        TexUnknown unknown => unknown.Source,
        _ => "",
    };

    private static string Row(IReadOnlyList<TexNode> items)
    {
        var text = new StringBuilder();
        for (var i = 0; i < items.Count; i++)
        {
            var item = items[i];
            var before = i > 0 ? items[i - 1] : null;
            var after = items.Skip(i + 1).Take(3).FirstOrDefault(next => next is not TexSpace { Ems: < 1 });
            var written = Write(item);
            if (before is not null && (TexRoles.NeedsGap(before, item) || RunsOn(before, text, written)))
            {
                text.Append(' ');
            }

            // Without brackets 1/2wL would read as one over 2wL.
            var touchesFactor = before is { Role: TexRole.Number or TexRole.Function } or TexAtom { Text: "/" or "÷" }
                || after?.Role is TexRole.Letter or TexRole.Number or TexRole.Open or TexRole.Function or TexRole.LargeOperator
                || after is TexAtom { Text: "/" };

            // The sign of a numerator would read as a subtraction, or stand beside another sign.
            var signTouches = written is ['−' or '+' or '±', ..]
                && before is not (null or TexSpace { Ems: >= 1 } or { Role: TexRole.Relation or TexRole.Open or TexRole.Punctuation });
            text.Append(Unwrap(item) is TexFraction && (touchesFactor || signTouches) ? $"({written})" : written);
        }

        return text.ToString();
    }

    /// <summary>True where a script or a root would swallow what follows: R_A x is not R_Ax.</summary>
    private static bool RunsOn(TexNode before, StringBuilder text, string next) =>
        before is TexScripts or TexRoot && text.Length > 0 && next.Length > 0
        && char.IsLetterOrDigit(text[^1]) && char.IsLetterOrDigit(next[0]);

    private static string Scripts(TexScripts scripts)
    {
        if (scripts.Body is TexAccent { Mark.TakesLabel: true })
        {
            return $"{Write(scripts.Body)} [{Write(scripts.Below ?? scripts.Above ?? new TexRow([]))}]";
        }

        var below = scripts.Below is null ? "" : Script(scripts.Below, Lowered, "_");
        var above = scripts.Above is null ? "" : TexRoles.IsDegreeSign(scripts.Above) ? "°" : Script(scripts.Above, Raised, "^");
        return Grouped(scripts.Body, IsSingle) + TexRoles.Primes(scripts.Primes) + below + above;
    }

    private static string Script(TexNode script, string glyphs, string marker)
    {
        var text = Write(script).Trim();
        var tight = text.Replace(" ", "", StringComparison.Ordinal);
        if (tight.All(c => Ordinary.AsSpan(0, glyphs.Length).Contains(c)))
        {
            return string.Concat(tight.Select(c => glyphs[Ordinary.IndexOf(c, StringComparison.Ordinal)]));
        }

        var isWord = tight.Length == 1 || (marker == "_" && tight.All(c => char.IsLetterOrDigit(c) || c is ',' or '′'));
        return isWord ? marker + (script is TexAtom ? text : tight) : $"{marker}({text})";
    }

    private static string Table(TexTable table)
    {
        var between = table.Layout == TexLayout.Aligned ? " " : ", ";
        return string.Join("; ", table.Rows.Select(row => string.Join(between, row.Select(cell => Write(cell).Trim(' ', ','))).Trim()));
    }

    private static string Grouped(TexNode node, Func<TexNode, bool> standsAlone)
    {
        var text = Write(node).Trim();
        return standsAlone(Unwrap(node)) ? text : $"({text})";
    }

    private static TexNode Unwrap(TexNode node) => node is TexRow { Items: [var only] } ? Unwrap(only) : node;

    private static bool IsSingle(TexNode node) => node switch
    {
        TexFraction => false,
        TexRow { Items: [{ Role: TexRole.Open }, .., { Role: TexRole.Close }] } row => OutsideBrackets(row).Count() == 1,
        TexRow row => row.Items.Count == 0,
        _ => true,
    };

    private static bool IsProduct(TexNode node) => node switch
    {
        TexFraction => false,
        TexRow row => OutsideBrackets(row).All(item =>
            item is TexAtom { Text: "×" or "⋅" } || item.Role is not (TexRole.Binary or TexRole.Relation)),
        _ => true,
    };

    /// <summary>The row's items, with each bracketed stretch standing as its closing bracket.</summary>
    private static IEnumerable<TexNode> OutsideBrackets(TexRow row)
    {
        var open = 0;
        foreach (var item in row.Items)
        {
            open += item.Role == TexRole.Open ? 1 : item.Role == TexRole.Close ? -1 : 0;
            if (open <= 0)
            {
                yield return item;
            }
        }
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex RepeatedSpaces();
}
