using System.Globalization;
using System.Text;

namespace Flexure.Teaching;

/// <summary>
/// Typesets LaTeX as MathML Core, which browsers draw with no script or font of ours. Spacing is stated on every
/// operator, because a browser's own rules space a minus sign as a subtraction and stretch every bracket.
/// </summary>
internal static partial class MathMl
{
    /// <summary>A diagonal line, which MathML Core has no element for.</summary>
    private const string Stroke =
        "linear-gradient(to top left,#0000 calc(50% - 1px),currentColor 50%,#0000 calc(50% + 1px));print-color-adjust:exact";

    /// <summary>A <c>math</c> element. What cannot be understood appears as source, with the class <c>fx-tex-unknown</c>.</summary>
    public static string From(string tex, bool display) =>
        $"<math{(display ? " display=\"block\"" : "")}>{Write(TexParser.Parse(tex), tight: false)}</math>";

    /// <summary>Exactly one element. Scripts are <paramref name="tight"/>: their operators get no space.</summary>
    private static string Write(TexNode node, bool tight) => node switch
    {
        TexRow row => Row(row.Items, tight),
        TexAtom atom => Atom(atom, tight),
        TexSpace { Ems: < 0 } space => $"<mspace style=\"margin-left:{Ems(space.Ems)}\"></mspace>",
        TexSpace space => Space(space.Ems),
        TexFraction fraction => Fraction(fraction, tight),
        TexRoot { Index: { } index } root => $"<mroot>{Write(root.Body, tight)}{Write(index, true)}</mroot>",
        TexRoot root => $"<msqrt>{Write(root.Body, tight)}</msqrt>",
        TexScripts scripts => Scripts(scripts, tight),
        TexFenced fenced => Fenced(fenced, tight),
        TexAccent accent => Accent(accent, tight),
        TexStack stack => Element(stack.Under ? "munder" : "mover", Write(stack.Body, tight) + Write(stack.Label, true)),
        TexBox box => $"<mrow style=\"border:1px solid;padding:0.3em 0.4em\">{Write(box.Body, tight)}</mrow>",
        TexStruck struck => $"<mrow style=\"background:{Stroke}\">{Write(struck.Body, tight)}</mrow>",
        TexPhantom phantom => Element("mphantom", Write(phantom.Body, tight)),
        TexSized sized => $"<mstyle{Size(sized.Display)}>{Write(sized.Body, tight)}</mstyle>",
        TexTable table => Table(table),
        TexUnknown unknown => $"<mtext class=\"fx-tex-unknown\" style=\"font-family:monospace\">{Escape(unknown.Source)}</mtext>",
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private static string Row(IReadOnlyList<TexNode> items, bool tight)
    {
        if (items is [var only])
        {
            return Write(only, tight);
        }

        var row = new StringBuilder("<mrow>");
        for (var i = 0; i < items.Count; i++)
        {
            if (i > 0 && TexRoles.NeedsGap(items[i - 1], items[i]))
            {
                row.Append(Space(0.167));
            }
            else if (i > 0 && LeansInto(items[i - 1], items[i]))
            {
                row.Append(Space(0.1));
            }

            row.Append(Write(items[i], tight));
        }

        return row.Append("</mrow>").ToString();
    }

    /// <summary>Chromium leaves no room for the overhang of an italic letter, so P( and f| would touch.</summary>
    private static bool LeansInto(TexNode left, TexNode right) =>
        left is TexAtom { Font: TexFont.Italic, Text: [var letter] } && "fFHIJMNPTUVWXY".Contains(letter, StringComparison.Ordinal)
        && (right is TexFenced || right.Role is TexRole.Open or TexRole.Close);

    private static string Fraction(TexFraction fraction, bool tight) =>
        $"<mfrac{Size(fraction.Display)}>{Write(fraction.Numerator, tight)}{Write(fraction.Denominator, tight)}</mfrac>";

    private static string Scripts(TexScripts scripts, bool tight)
    {
        var body = Write(scripts.Body, tight);
        var degrees = TexRoles.IsDegreeSign(scripts.Above);
        var above = scripts.Above is null || degrees ? "" : Write(scripts.Above, true);
        if (scripts.Primes > 0)
        {
            // The glyph is already small and raised. As a superscript it would be so twice over.
            body = Element("mrow", body + Operator(TexRoles.Primes(scripts.Primes), 0.05, 0));
        }

        var stacked = scripts.Body is TexAtom { HasLimits: true } or TexAccent { Mark.TakesLabel: true };
        var written = (scripts.Below, above) switch
        {
            (null, "") => body,
            (null, _) => Element(stacked ? "mover" : "msup", body + above),
            ({ } below, "") => Element(stacked ? "munder" : "msub", body + Write(below, true)),
            ({ } below, _) => Element(stacked ? "munderover" : "msubsup", body + Write(below, true) + above),
        };
        return degrees ? Element("mrow", written + Operator("°", 0, 0)) : written;
    }

    private static string Accent(TexAccent accent, bool tight)
    {
        var (body, mark) = (Write(accent.Body, tight), accent.Mark);
        if (mark is { Wide: true, Glyph: "‾" or "_" })
        {
            // Few fonts can stretch a rule, and a border always fits.
            var side = mark.Under ? "bottom" : "top";
            return $"<mrow style=\"border-{side}:0.06em solid;padding-{side}:0.12em\">{body}</mrow>";
        }

        // Left alone, Chromium sets a small mark touching its letter, where the bar of a centroid cannot be seen.
        var size = mark.Glyph == "→" ? ";font-size:0.6em" : "";
        var glyph = Operator(mark.Glyph, 0, 0, mark.Wide ? " stretchy=\"true\"" : $"{Rigid} style=\"padding:0 0 0.12em 0.12em{size}\"");
        return mark.Under ? $"<munder accentunder=\"true\">{body}{glyph}</munder>" : $"<mover accent=\"true\">{body}{glyph}</mover>";
    }

    /// <summary>Chromium pads a stretchy bracket to the width of its largest form, so brackets stretch only where they must.</summary>
    private static string Fenced(TexFenced fenced, bool tight)
    {
        var attributes = IsTall(fenced.Body) ? " stretchy=\"true\" symmetric=\"true\"" : Rigid;
        string Bracket(string text) => text == "" ? "" : Operator(text, 0, 0, attributes);
        return Element("mrow", Bracket(fenced.Left) + Write(fenced.Body, tight) + Bracket(fenced.Right));
    }

    private static bool IsTall(TexNode node) => node switch
    {
        TexRow row => row.Items.Any(IsTall),
        TexAtom atom => atom.Kind == TexRole.LargeOperator || atom.Height is not null,
        TexScripts scripts => IsTall(scripts.Body),
        TexFenced fenced => IsTall(fenced.Body),
        TexAccent accent => IsTall(accent.Body),
        _ => node is not (TexSpace or TexUnknown),
    };

    private static string Size(bool? display) => display is null ? "" : $" displaystyle=\"{(display.Value ? "true" : "false")}\"";

    private static string Space(double ems) => $"<mspace width=\"{Ems(ems)}\"></mspace>";

    private static string Ems(double ems) => ems == 0 ? "0" : string.Create(CultureInfo.InvariantCulture, $"{ems}em");

    private static string Element(string name, string content) => $"<{name}>{content}</{name}>";

    private static string Escape(string text) =>
        new StringBuilder(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();
}
