using System.Runtime.CompilerServices;
using System.Text;

namespace Flexure;

/// <summary>
/// A piece of LaTeX. In an interpolated string the literal parts are LaTeX and the holes are typeset safely: a string
/// is a name, a number or quantity is its value, and an <see cref="Expr"/> is its formula (<c>{e:v}</c> its value with
/// unit, <c>{e:n}</c> its value alone, <c>{e:s}</c> its substitution). Names and whole numbers come braced, ready to be subscripts.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Tex(int literalLength, int formattedCount)
{
    private readonly StringBuilder source = new(literalLength + (8 * formattedCount));

    public static implicit operator Tex(string latex)
    {
        var tex = new Tex(latex.Length, 0);
        tex.AppendLiteral(latex);
        return tex;
    }

    public static Tex Join(string separator, IEnumerable<Tex> parts) => string.Join(separator, parts);

    /// <summary>A user's name for a joint or part, which must stay text.</summary>
    public static Tex Name(string name) => name.Length <= 4 && name.All(char.IsAsciiLetterOrDigit) ? name : Text(name);

    public static Tex Text(string text) => $@"\text{{{(Tex)Escape(text)}}}";

    public static Tex Number(double value, int figures = Numbers.Figures)
    {
        if (!double.IsFinite(value))
        {
            return Text(Numbers.Format(value));
        }

        var (digits, exponent) = Numbers.Split(Math.Abs(value), figures);
        var number = (value < 0 ? "-" : "") + digits.Replace(Numbers.GroupSpace.ToString(), @"\,", StringComparison.Ordinal);
        return exponent == 0 ? number : FormattableString.Invariant($@"{number} \times 10^{{{exponent}}}");
    }

    /// <summary>A value and its unit.</summary>
    public static Tex Quantity(Amount amount, int figures = Numbers.Figures)
    {
        var unit = amount.Measure.UnitFor(amount.Value);
        return Number(amount.Value / unit.Size, figures).ToString() + unit.Symbol switch
        {
            "" => "",
            "°" => @"\text{°}",
            "%" => @"\%",
            var symbol => @"\," + Text(symbol),
        };
    }

    /// <summary>Text with LaTeX's special characters made harmless.</summary>
    public static string Escape(string text) => string.Concat(text.Select(c => c switch
    {
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '{' or '}' or '$' or '&' or '#' or '_' or '%' => @"\" + c,
        _ => c.ToString(),
    }));

    public void AppendLiteral(string latex) => source.Append(latex);

    public void AppendFormatted<T>(T value, string? format = null) => source.Append(Hole(value, format));

    public override string ToString() => source.ToString();

    internal static string Hole(object? value, string? format) => value switch
    {
        Tex tex => tex.ToString(),
        Expr expr when format is null => expr.Formula.ToString(),
        Expr expr when format == "s" => expr.Substitution.ToString(),
        int whole => FormattableString.Invariant($"{{{whole}}}"),
        _ when Amount.From(value) is { } amount => (format == "n" ? Number(amount.Value / amount.Measure.Unit.Size) : Quantity(amount)).ToString(),
        _ => "{" + Name(Amount.Describe(value)) + "}",
    };
}
