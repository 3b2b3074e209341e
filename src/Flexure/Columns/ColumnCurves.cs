namespace Flexure;

/// <summary>The mean stress P/A at failure, against slenderness. An imperfection ratio is ey/k² or cy/k².</summary>
internal static class ColumnCurves
{
    /// <summary>Perry replaces the secant by this times Pe/(Pe − P).</summary>
    public const double PerryFactor = 1.2;

    /// <summary>The nearest that a load may come to the Euler load.</summary>
    public const double JustBelow = 1 - 1e-12;

    public static double Euler(double E, double slenderness) => Math.PI * Math.PI * E / (slenderness * slenderness);

    public static double Rankine(double crushing, double a, double slenderness) => crushing / (1 + (a * slenderness * slenderness));

    public static double Johnson(double E, double yield, double slenderness) =>
        Euler(E, slenderness) is var euler && euler > yield / 2 ? yield * (1 - (yield / (4 * euler))) : euler;

    /// <summary>The smaller root of Perry's quadratic, in the form that does not cancel.</summary>
    public static double Perry(double euler, double limit, double eccentricityRatio, double bowRatio)
    {
        var half = (limit + ((1 + (PerryFactor * eccentricityRatio) + bowRatio) * euler)) / 2;
        return limit * euler / (half + Math.Sqrt(Math.Max(0, (half * half) - (limit * euler))));
    }

    public static double Secant(double euler, double limit, double eccentricityRatio, double bowRatio)
    {
        double Excess(double share) => (share * euler * (1 + (eccentricityRatio / double.CosPi(Math.Sqrt(share) / 2)) + (bowRatio / (1 - share))) / limit) - 1;

        // The secant is too steep near the Euler load for a solver that tests the residual; halving always ends.
        var (low, high) = (0.0, Math.Min(limit / euler, JustBelow));
        for (var i = 0; i < 70; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = Excess(middle) < 0 ? (middle, high) : (low, middle);
        }

        return euler * high;
    }
}
