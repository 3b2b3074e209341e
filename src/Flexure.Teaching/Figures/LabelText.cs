using System.Runtime.CompilerServices;

namespace Flexure.Teaching;

/// <summary>A label as styled runs, with its width estimated from Helvetica's metrics.</summary>
internal sealed class LabelText
{
    public const double FontSize = 15;
    public const double Height = 16;

    private static readonly ConditionalWeakTable<Prose, LabelText> Known = [];

    private LabelText(Prose text)
    {
        List<TextSpan> spans = [];
        var pieces = text.Runs.SelectMany(run => run.Style == ProseStyle.Maths ? TexText.ToSpans(run.Text) : [new(run.Text, Bold: run.Style == ProseStyle.Bold)]);
        foreach (var piece in pieces.Where(piece => piece.Text.Length > 0))
        {
            if (spans is [.., var last] && last with { Text = piece.Text } == piece)
            {
                spans[^1] = last with { Text = last.Text + piece.Text };
            }
            else
            {
                spans.Add(piece);
            }
        }

        Spans = spans;
        Width = FontSize * spans.Sum(span => span.Text.Sum(Ems) * (span.Level == TextLevel.Line ? 1 : 0.75) * (span.Bold ? 1.07 : 1));
    }

    public IReadOnlyList<TextSpan> Spans { get; }

    public double Width { get; }

    public static LabelText Of(Prose text) => Known.GetValue(text, prose => new(prose));

    private static double Ems(char letter) => letter switch
    {
        >= '\u0300' and <= '\u036f' => 0,
        'i' or 'j' or 'l' or '′' or '|' or Numbers.GroupSpace => 0.23,
        ' ' or '.' or ',' or ':' or ';' or '/' or 'f' or 't' or 'I' or '·' => 0.29,
        '(' or ')' or '-' or 'r' or '²' or '³' or '⁴' or '°' => 0.36,
        'm' or 'M' or 'w' or 'ω' or '%' => 0.83,
        'W' or '→' or '←' or >= '\u2e80' => 1,
        _ => char.IsUpper(letter) ? 0.7 : 0.57,
    };
}
