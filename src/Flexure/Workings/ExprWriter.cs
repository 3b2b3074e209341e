using static Flexure.Expr;

namespace Flexure;

/// <summary>Writes an expression as LaTeX, with the brackets it needs and no more.</summary>
internal sealed class ExprWriter
{
    private readonly bool substitute;
    private readonly int figures;

    private ExprWriter(bool substitute, int figures)
    {
        this.substitute = substitute;
        this.figures = figures;
    }

    public static string Write(Expr expr, bool substitute) => new ExprWriter(substitute, FiguresFor(expr)).Write(expr);

    // Where nearly equal terms are subtracted, four figures of each would not give the result on a calculator.
    private static int FiguresFor(Expr expr) => expr switch
    {
        Addition sum => Math.Max(sum.Terms.Max(FiguresFor), Numbers.Figures + FiguresLost(sum)),
        Negation e => FiguresFor(e.Operand),
        Product e => Math.Max(FiguresFor(e.Left), FiguresFor(e.Right)),
        Quotient e => Math.Max(FiguresFor(e.Top), FiguresFor(e.Bottom)),
        Raised e => FiguresFor(e.Base),
        Enclosed e => FiguresFor(e.Operand),
        Function e => FiguresFor(e.Operand),
        _ => Numbers.Figures,
    };

    private static int FiguresLost(Addition sum)
    {
        var lost = Math.Log10(sum.Terms.Max(term => Math.Abs(term.Value)) / Math.Abs(sum.Value));
        return lost is >= 1 and < 6 ? (int)lost : 0;
    }

    private static string Brackets(string tex) => $@"\left({tex}\right)";

    private string Write(Expr expr) => expr switch
    {
        Constant e => Tex.Number(e.Value, e.Value == Math.Round(e.Value, 5) ? 7 : figures).ToString(),
        Named e => e.Name,
        Leaf e when !ShowsValue(e) => e.Name!,
        Leaf { Value: 0 } => "0",
        Leaf e => Tex.Quantity(new(e.Value, e.Unit), figures).ToString(),
        Negation e => "-" + Operand(e.Operand),
        Addition e => Write(e.Terms[0]) + string.Concat(e.Terms.Skip(1).Select(Term)),
        Product e => Multiply(e),
        Quotient e => $@"\frac{{{Write(e.Top)}}}{{{Write(e.Bottom)}}}",
        Raised e => $"{Base(e.Base)}^{{{Exponent(e.Exponent)}}}",
        Enclosed e => e.Open + Write(e.Operand) + e.Close,
        Function e => Call(e),
        _ => throw new InvalidOperationException($"Unknown expression {expr.GetType()}."),
    };

    private bool ShowsValue(Leaf leaf) => substitute || leaf.Name is null;

    private string Term(Expr term)
    {
        if (term is Negation negation)
        {
            return " - " + Operand(negation.Operand);
        }

        // A symbol's negative value keeps its brackets, so that the substitution mirrors the formula.
        var tex = Write(term);
        return !tex.StartsWith('-') ? " + " + tex : term.Formula.ToString().StartsWith('-') ? " - " + tex[1..] : " + " + Operand(term);
    }

    private string Operand(Expr expr)
    {
        if (expr is Product product)
        {
            return Multiply(product, leading: false);
        }

        var tex = Write(expr);
        return expr is Addition || tex.StartsWith('-') ? Brackets(tex) : tex;
    }

    private string Multiply(Product product, bool leading = true)
    {
        var left = product.Left is Product inner ? Multiply(inner, leading)
            : leading && product.Left is not Addition ? Write(product.Left)
            : Operand(product.Left);
        var right = Operand(product.Right);
        var last = Last(product.Left);
        var numberMeetsFraction = last is Constant && right.StartsWith(@"\frac", StringComparison.Ordinal);
        var cross = substitute || char.IsAsciiDigit(right[0]) || last is Function || HasValue(last) || HasValue(product.Right) || numberMeetsFraction;
        var afterCoefficient = last is Constant or Named && First(product.Right) is Named;
        return left + (cross && !afterCoefficient ? @" \times " : " ") + right;
    }

    private static Expr First(Expr expr) => expr switch { Product e => First(e.Left), Raised e => e.Base, _ => expr };

    private static Expr Last(Expr expr) => expr is Product product ? Last(product.Right) : expr;

    private static bool HasValue(Expr expr) => First(expr) is Leaf { Name: null };

    private string Base(Expr expr)
    {
        var tex = Write(expr);
        var bare = expr switch
        {
            Named or Enclosed { Open: @"\left(" or @"\left|" } => true,
            Leaf leaf when !ShowsValue(leaf) => IsOneSymbol(tex),
            Leaf or Constant => tex.All(c => char.IsAsciiDigit(c) || c == '.'),
            _ => false,
        };
        return bare ? tex : Brackets(tex);
    }

    // "EI" squared needs brackets; "L_{AB}" and "\sigma_x" do not.
    private static bool IsOneSymbol(string name)
    {
        var stem = name.Split('_')[0];
        var oneCommand = stem.StartsWith('\\') && stem.Skip(1).All(c => char.IsAsciiLetter(c) || c is '{' or '}');
        return (stem.Length == 1 || oneCommand) && !name.Any(c => c is '^' or '\'' or '/' or '+');
    }

    private static string Exponent(double exponent)
    {
        var denominator = Enumerable.Range(1, 6).FirstOrDefault(d => Math.Abs((exponent * d) - Math.Round(exponent * d)) < 1e-12);
        return denominator > 1 ? $"{Tex.Number(Math.Round(exponent * denominator))}/{Tex.Number(denominator)}" : Tex.Number(exponent).ToString();
    }

    private string Call(Function function)
    {
        var argument = Write(function.Operand);
        var simple = !argument.StartsWith('-') && !argument.Contains(@"\times", StringComparison.Ordinal)
            && function.Operand is Leaf or Constant or Product { Left: Constant, Right: Leaf };
        return $"{function.Name} {(simple ? argument : Brackets(argument))}";
    }
}
