using System.Globalization;
using System.Text;

namespace Flexure.Teaching;

/// <summary>Writes SVG elements. Colours are class names, so that the style sheet gives each a light and a dark form.</summary>
internal sealed class Svg
{
    private readonly StringBuilder text = new();

    public static string Number(double pixels) => (Math.Round(pixels, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    public static string NameOf(Ink ink) => ink switch
    {
        Ink.Grey => "grey",
        Ink.Paper => "paper",
        Ink.Blue => "blue",
        Ink.Red => "red",
        Ink.Green => "green",
        Ink.Orange => "orange",
        Ink.Purple => "purple",
        Ink.Sky => "sky",
        _ => "plain",
    };

    public void Raw(string markup) => text.Append(markup);

    /// <summary>Several outlines of one style as one element. A point that is not finite breaks its line.</summary>
    public void Path(IEnumerable<IEnumerable<Pixel>> outlines, bool closed, Pen? pen, Fill? fill)
    {
        var classes = (pen is { } line ? "fx-s-" + NameOf(line.Ink) : "") + (fill is { } area ? " fx-f-" + NameOf(area.Ink) : "");
        text.Append("<path class=\"").Append(classes.Trim()).Append("\" d=\"");
        foreach (var outline in outlines)
        {
            var command = 'M';
            foreach (var point in outline)
            {
                var drawn = double.IsFinite(point.X + point.Y);
                text.Append(drawn ? $"{command}{Number(point.X)},{Number(point.Y)}" : "");
                command = drawn ? ' ' : 'M';
            }

            text.Append(closed && command == ' ' ? "Z" : "");
        }

        text.Append('"');
        Attribute("stroke-width", pen is null ? null : Number(pen.Value.Width));
        Attribute("stroke-dasharray", pen is null ? null : Dashes(pen.Value));
        Attribute("fill-opacity", fill?.Opacity < 1 ? fill.Value.Opacity.ToString("0.##", CultureInfo.InvariantCulture) : null);
        text.Append("/>");
    }

    /// <summary>Text centred on a point, made smaller if it is wider than <paramref name="room"/>.</summary>
    public void Text(Pixel centre, Prose prose, Ink ink = Ink.Plain, double room = double.PositiveInfinity, bool upright = false, bool bold = false)
    {
        var label = LabelText.Of(prose);
        var size = Math.Clamp(LabelText.FontSize * room / (label.Width * (bold ? 1.07 : 1)), 9, LabelText.FontSize);
        var (x, y) = (Number(centre.X), Number(centre.Y));
        text.Append(CultureInfo.InvariantCulture, $"<text class=\"fx-f-{NameOf(ink)}\" x=\"{x}\" y=\"{Number(centre.Y + (0.35 * size))}\"");
        Attribute("font-size", size < LabelText.FontSize ? Number(size) : null);
        Attribute("font-weight", bold ? "600" : null);
        Attribute("transform", upright ? $"rotate(-90 {x} {y})" : null);
        text.Append('>');
        var shift = 0.0;
        foreach (var span in label.Spans)
        {
            // Not every browser has baseline-shift, so each run moves on from the last.
            var wanted = span.Level switch { TextLevel.Below => 0.24 * size, TextLevel.Above => -0.36 * size, _ => 0 };
            text.Append("<tspan");
            Attribute("dy", wanted == shift ? null : Number(wanted - shift));
            Attribute("font-size", span.Level == TextLevel.Line ? null : "75%");
            Attribute("font-style", span.Italic ? "italic" : null);
            Attribute("font-weight", span.Bold ? "600" : null);
            text.Append('>').Append(Html.Escape(span.Text)).Append("</tspan>");
            shift = wanted;
        }

        text.Append("</text>");
    }

    public override string ToString() => text.ToString();

    /// <summary>The lengths of a pen's dashes and gaps in pixels, or null for a solid line.</summary>
    public static string? Dashes(Pen pen)
    {
        double[] pattern = pen.Dash switch { Dash.Dashed => [4, 3], Dash.Dotted => [1, 2], Dash.DashDot => [6, 2, 1, 2], _ => [] };
        return pattern.Length == 0 ? null : string.Join(',', pattern.Select(length => Number(length * Math.Clamp(pen.Width, 1.5, 2.5)) + "px"));
    }

    private void Attribute(string name, string? value) => text.Append(value is null ? "" : $" {name}=\"{value}\"");
}
