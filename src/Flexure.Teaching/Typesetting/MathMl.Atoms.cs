using System.Text;

namespace Flexure.Teaching;

/// <summary>Letters, numbers, words and operators.</summary>
internal static partial class MathMl
{
    private const string Rigid = " stretchy=\"false\"";

    private static string Atom(TexAtom atom, bool tight)
    {
        var (thin, medium, thick) = tight ? (0, 0, 0) : (0.167, 0.222, 0.278);
        return atom switch
        {
            { Height: { } height } => SizedBracket(atom.Text, Ems(height)),
            { Kind: TexRole.Letter, Font: TexFont.Italic } => Element("mi", Escape(atom.Text)),
            { Kind: TexRole.Letter, Font: TexFont.Upright } => $"<mi mathvariant=\"normal\">{Escape(atom.Text)}</mi>",
            { Kind: TexRole.Letter } => Element("mi", Escape(Bold(atom))),
            { Kind: TexRole.Number } => Element("mn", atom.Font is TexFont.Bold or TexFont.BoldItalic ? Bold(atom) : atom.Text),
            { Kind: TexRole.Words } => Words(atom),
            { Kind: TexRole.Function, HasLimits: true } => Operator(atom.Text, 0, 0, " movablelimits=\"true\""),
            { Kind: TexRole.Function } => $"<mi mathvariant=\"normal\">{Escape(atom.Text)}</mi>",
            { Kind: TexRole.LargeOperator } => Operator(atom.Text, tight ? 0 : 0.1, thin, " form=\"prefix\""),
            { Kind: TexRole.Binary } => Operator(atom.Text, medium, medium),
            { Kind: TexRole.Relation } => Operator(atom.Text, thick, thick, char.IsAscii(atom.Text.FirstOrDefault()) ? "" : Rigid),
            { Kind: TexRole.Punctuation } => Operator(atom.Text, 0, thin),
            { Kind: TexRole.Sign } => Operator(atom.Text, 0, 0),
            _ => Operator(atom.Text, 0, 0, Rigid),
        };
    }

    /// <summary>The empty number makes the row more than an operator: Chromium does not size an operator that has scripts.</summary>
    private static string SizedBracket(string text, string height) =>
        Element("mrow", Operator(text, 0, 0, $" stretchy=\"true\" symmetric=\"true\" minsize=\"{height}\" maxsize=\"{height}\"") + "<mn></mn>");

    private static string Operator(string text, double before, double after, string attributes = "") =>
        $"<mo lspace=\"{Ems(before)}\" rspace=\"{Ems(after)}\"{attributes}>{Escape(text)}</mo>";

    private static string Words(TexAtom atom)
    {
        var style = atom.Font switch
        {
            TexFont.Bold => " style=\"font-weight:bold\"",
            TexFont.Italic => " style=\"font-style:italic\"",
            _ => "",
        };

        // A browser drops ordinary spaces at either end.
        return $"<mtext{style}>{Escape(atom.Text).Replace(' ', '\u00a0')}</mtext>";
    }

    /// <summary>MathML Core has no bold variant: bold letters are characters of their own.</summary>
    private static string Bold(TexAtom atom)
    {
        var italic = atom.Font == TexFont.BoldItalic;
        return string.Concat(atom.Text.EnumerateRunes().Select(rune => new Rune(rune.Value switch
        {
            >= 'A' and <= 'Z' => (italic ? 0x1D468 : 0x1D400) + rune.Value - 'A',
            >= 'a' and <= 'z' => (italic ? 0x1D482 : 0x1D41A) + rune.Value - 'a',
            >= 'Α' and <= 'Ω' => 0x1D6A8 + rune.Value - 'Α',
            >= 'α' and <= 'ω' => (italic ? 0x1D736 : 0x1D6C2) + rune.Value - 'α',
            'ϵ' => italic ? 0x1D750 : 0x1D6DC,
            'ϕ' => italic ? 0x1D753 : 0x1D6DF,
            >= '0' and <= '9' => 0x1D7CE + rune.Value - '0',
            _ => rune.Value,
        })));
    }
}
