namespace Flexure;

/// <summary>Finds a root by halving. Widths jump and stresses have corners, so faster methods gain little here.</summary>
internal static class SignChange
{
    /// <summary>Where a function that is negative on the side of <paramref name="negative"/> stops being so.</summary>
    public static double Between(double negative, double positive, Func<double, double> function)
    {
        for (var halving = 0; halving < 52; halving++)
        {
            var middle = (negative + positive) / 2;
            (negative, positive) = function(middle) < 0 ? (middle, positive) : (negative, middle);
        }

        return (negative + positive) / 2;
    }
}
