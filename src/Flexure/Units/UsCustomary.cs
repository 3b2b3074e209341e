namespace Flexure;

/// <summary>The exact SI size of each US customary unit.</summary>
internal static class UsCustomary
{
    public const double Inch = 0.0254;
    public const double Foot = 0.3048;
    public const double Pound = 0.45359237;
    public const double PoundForce = Pound * 9.80665;
    public const double Kip = 1000 * PoundForce;
    public const double Psi = PoundForce / (Inch * Inch);
    public const double Horsepower = 550 * Foot * PoundForce;
}
