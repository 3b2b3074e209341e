namespace Flexure;

/// <summary>The three principal stresses in descending order, and what depends on them alone.</summary>
internal readonly record struct PrincipalStresses(double Greatest, double Middle, double Least)
{
    public double Tresca => Greatest - Least;

    public double MaxShear => Tresca / 2;

    public double VonMises => double.Hypot(double.Hypot(Greatest - Middle, Middle - Least), Tresca) / Math.Sqrt(2);

    public static PrincipalStresses Sorted(double a, double b, double c)
    {
        double[] values = [a, b, c];
        Array.Sort(values);
        return new(values[2], values[1], values[0]);
    }
}
