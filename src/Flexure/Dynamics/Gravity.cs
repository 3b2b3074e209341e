namespace Flexure;

/// <summary>The acceleration due to gravity.</summary>
internal static class Gravity
{
    /// <summary>The value that defines the unit g of earthquake records, in m/s².</summary>
    public const double Standard = 9.80665;

    /// <summary>The value that hand calculations use, in m/s².</summary>
    public const double Textbook = 9.81;

    public static double Or(Acceleration? g) => g is { } given ? Require.Positive(given.MetersPerSecondSquared, "gravity g", Measure.Acceleration) : Textbook;
}
