namespace Flexure;

/// <summary>
/// An exact diagram: polynomials laid end to end, which may jump where they meet. Each is written about the start of its
/// own piece, so a short piece far from the origin loses no accuracy. Immutable; all values are SI.
/// </summary>
internal sealed partial class PiecewisePolynomial
{
    /// <summary>Positions closer than this fraction of the length differ only by round-off, as 3000 mm and 3 m may.</summary>
    public const double SamePosition = 1e-12;

    private readonly double[] breaks;
    private readonly double[] coefficients;
    private readonly int terms;
    private readonly double tolerance;

    /// <summary>Takes ownership of both arrays.</summary>
    /// <param name="breaks">The ends of the pieces, ascending.</param>
    /// <param name="coefficients">The same number of coefficients for each piece in turn, lowest power first.</param>
    /// <param name="scale">The size of whatever the values were computed from, if that may exceed the values themselves.</param>
    public PiecewisePolynomial(double[] breaks, double[] coefficients, double scale = 0)
    {
        this.breaks = breaks;
        this.coefficients = coefficients;
        terms = coefficients.Length / Count;
        tolerance = SamePosition * (End - Start);
        for (var piece = 0; piece < Count; piece++)
        {
            scale = Math.Max(scale, Polynomials.Bound(CoefficientsOf(piece), breaks[piece + 1] - breaks[piece]));
        }

        Noise = Polynomials.RoundOff * scale;
    }

    public int Count => breaks.Length - 1;

    public double Start => breaks[0];

    public double End => breaks[^1];

    public IReadOnlyList<double> Breaks => breaks;

    /// <summary>Values no larger than this are round-off, and are reported as zero. Not finite if the diagram overflowed.</summary>
    public double Noise { get; }

    public IEnumerable<DiagramPiece> Pieces => Enumerable.Range(0, Count).Select(Piece);

    /// <summary>Joins pieces given in order, each starting where the last ended. Their degrees may differ.</summary>
    public static PiecewisePolynomial From(IEnumerable<DiagramPiece> pieces, double scale = 0)
    {
        var list = pieces.Where(piece => piece.Length > 0).ToList();
        var terms = Math.Max(1, list.Max(piece => piece.Coefficients.Length));
        var coefficients = new double[terms * list.Count];
        for (var i = 0; i < list.Count; i++)
        {
            list[i].Coefficients.Span.CopyTo(coefficients.AsSpan(i * terms));
        }

        return new([.. list.Select(piece => piece.From), list[^1].To], coefficients, scale);
    }

    public DiagramPiece Piece(int index) => new(breaks[index], breaks[index + 1], coefficients.AsMemory(index * terms, terms));

    /// <summary>The piece just to one side of x; at or beyond an end, the piece just inside.</summary>
    public DiagramPiece PieceAt(double x, Side side = Side.Right) => Piece(IndexAt(x, side));

    /// <summary>The value just to one side of x; at or beyond an end, the value just inside.</summary>
    public double At(double x, Side side = Side.Right)
    {
        var index = IndexAt(x, side);
        var (from, to) = (breaks[index], breaks[index + 1]);
        var t = x - from <= tolerance ? 0 : to - x <= tolerance ? to - from : x - from;
        return Clean(Polynomials.Value(CoefficientsOf(index), t));
    }

    /// <summary>The signed area under the whole diagram.</summary>
    public double Integral() => Integral(Start, End);

    /// <summary>The signed area under the diagram over a stretch, given left to right.</summary>
    public double Integral(double from, double to) =>
        Within(from, to).Sum(piece => Polynomials.Integral(piece.Coefficients.Span, piece.Length));

    /// <summary>The running integral, which is continuous and has the given value at the start.</summary>
    public PiecewisePolynomial Antiderivative(double startValue = 0)
    {
        var pieces = new List<DiagramPiece>(Count);
        foreach (var piece in Pieces)
        {
            pieces.Add(piece with { Coefficients = Polynomials.Antiderivative(piece.Coefficients.Span, startValue) });
            startValue = pieces[^1].At(piece.To);
        }

        return From(pieces);
    }

    /// <summary>The gradient of each piece. Jumps are ignored.</summary>
    public PiecewisePolynomial Derivative() =>
        From(Pieces.Select(piece => piece with { Coefficients = Polynomials.Derivative(piece.Coefficients.Span) }));

    public PiecewisePolynomial Times(double factor) =>
        new(breaks, Array.ConvertAll(coefficients, value => value * factor), Math.Abs(factor) * Noise / Polynomials.RoundOff);

    /// <summary>The product with a diagram over the same stretch.</summary>
    public PiecewisePolynomial Times(PiecewisePolynomial other) => From(Combine(other, (a, b) => Polynomials.Product(a, b)));

    /// <summary>This diagram plus a multiple of another over the same stretch.</summary>
    public PiecewisePolynomial Plus(PiecewisePolynomial other, double factor = 1) =>
        From(Combine(other, (a, b) => Polynomials.Sum(a, b, factor)), Math.Max(Noise, Math.Abs(factor) * other.Noise) / Polynomials.RoundOff);

    /// <summary>The part of the diagram over a stretch of some length, given left to right.</summary>
    public PiecewisePolynomial Between(double from, double to) => From(Within(from, to), Noise / Polynomials.RoundOff);

    private IEnumerable<DiagramPiece> Within(double from, double to)
    {
        var last = IndexAt(to, Side.Left);
        for (var index = IndexAt(from, Side.Right); index <= last; index++)
        {
            var piece = Piece(index);
            var start = Math.Max(from, piece.From);
            yield return new(start, Math.Min(to, piece.To), piece.About(start));
        }
    }

    private IEnumerable<DiagramPiece> Combine(PiecewisePolynomial other, Func<double[], double[], double[]> operation)
    {
        var from = Start;
        foreach (var to in breaks.Concat(other.breaks).Order())
        {
            if (to - from > tolerance)
            {
                yield return new(from, to, operation(PieceAt(from).About(from), other.PieceAt(from).About(from)));
                from = to;
            }
        }
    }

    private int IndexAt(double x, Side side)
    {
        var target = side == Side.Right ? x + tolerance : x - tolerance;
        var (low, high) = (0, breaks.Length - 2);
        while (low < high)
        {
            var middle = (low + high + 1) >> 1;
            if (breaks[middle] <= target)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return low;
    }

    private ReadOnlySpan<double> CoefficientsOf(int index) => coefficients.AsSpan(index * terms, terms);

    private double Clean(double value) => Math.Abs(value) <= Noise ? 0 : value;
}
