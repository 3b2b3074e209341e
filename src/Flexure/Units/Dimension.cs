namespace Flexure;

/// <summary>Powers of force, length and time. Workings use them to refuse a formula whose units do not balance.</summary>
internal readonly record struct Dimension(double Force, double Length, double Time = 0)
{
    public static Dimension None => default;

    public static Dimension operator *(Dimension a, Dimension b) => new(a.Force + b.Force, a.Length + b.Length, a.Time + b.Time);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Pow(-1);

    // Rounded so that the cube root of a cube is exactly 1; adding zero clears a negative zero.
    public Dimension Pow(double exponent) =>
        new(Math.Round(Force * exponent, 9) + 0.0, Math.Round(Length * exponent, 9) + 0.0, Math.Round(Time * exponent, 9) + 0.0);
}
