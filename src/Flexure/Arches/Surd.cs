namespace Flexure;

/// <summary>
/// A function P + Q√R of three polynomials: the form that everything takes along a circular arch. Squaring away the root
/// leaves a polynomial, so its zeros and turning points are found as exactly as a beam's.
/// </summary>
internal sealed record Surd(double[] Plain, double[] Rooted, double[] Radicand)
{
    public static Surd operator +(Surd a, Surd b) => new(Polynomials.Sum(a.Plain, b.Plain), Polynomials.Sum(a.Rooted, b.Rooted), a.Radicand);

    public static Surd operator +(Surd a, double[] polynomial) => a with { Plain = Polynomials.Sum(a.Plain, polynomial) };

    public static Surd operator *(Surd a, double[] polynomial) => new(Polynomials.Product(a.Plain, polynomial), Polynomials.Product(a.Rooted, polynomial), a.Radicand);

    public static Surd operator *(Surd a, double factor) => a * new[] { factor };

    public static Surd operator *(Surd a, Surd b) => (a * b.Plain) + (new Surd(Polynomials.Product(a.Rooted, a.Radicand), a.Plain, a.Radicand) * b.Rooted);

    public double At(double t) => Polynomials.Value(Plain, t) + (Polynomials.Value(Rooted, t) * Math.Sqrt(Math.Max(0, Polynomials.Value(Radicand, t))));

    /// <summary>The derivative times √R, which is again of this form and has the same zeros.</summary>
    public Surd Gradient() => new(
        Polynomials.Sum(Polynomials.Product(Polynomials.Derivative(Rooted), Radicand), Polynomials.Product(Rooted, Polynomials.Derivative(Radicand)), 0.5),
        Polynomials.Derivative(Plain),
        Radicand);

    /// <summary>Every zero between 0 and a length, and also those of P − Q√R, which the caller must be able to ignore.</summary>
    public List<double> PossibleZeros(double length) => Polynomials.Roots(
        Array.TrueForAll(Rooted, c => c == 0) ? Plain
        : Array.TrueForAll(Plain, c => c == 0) ? Rooted
        : Polynomials.Sum(Polynomials.Product(Plain, Plain), Polynomials.Product(Polynomials.Product(Rooted, Rooted), Radicand), -1),
        length);

    /// <summary>Both ends of a stretch, and every point between at which the function can peak.</summary>
    public IEnumerable<double> PossiblePeaks(double length) => [0, .. Gradient().PossibleZeros(length), length];
}
