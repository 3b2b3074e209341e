namespace Flexure;

/// <summary>One smooth stretch of a diagram: a polynomial in the distance from <paramref name="From"/>, lowest power first.</summary>
internal readonly record struct DiagramPiece(double From, double To, ReadOnlyMemory<double> Coefficients)
{
    public double Length => To - From;

    public double At(double x) => Polynomials.Value(Coefficients.Span, x - From);

    /// <summary>The same curve as a polynomial in the distance from another origin.</summary>
    public double[] About(double origin) => Polynomials.Shift(Coefficients.Span, origin - From);
}
