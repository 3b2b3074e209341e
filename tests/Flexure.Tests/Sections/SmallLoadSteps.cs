namespace Flexure.Tests;

/// <summary>
/// The history of a beam by many equal load steps, with hinges allowed only at given points. After each step the hinges
/// are turned one at a time until none is overloaded. What a turn does comes from solving the beam with a real hinge there.
/// </summary>
internal static class SmallLoadSteps
{
    public static IEnumerable<(double Factor, double[] Moments)> Follow(Beam beam, double plasticMoment, double[] points, double lastFactor, int steps)
    {
        var elastic = beam.Solve().Moment;
        var effects = points.Select(x => UnitMomentAt(beam, x)).Select(diagram => points.Select(x => diagram.At(x)).ToArray()).ToArray();
        var moments = new double[points.Length];
        for (var step = 1; step <= steps; step++)
        {
            moments = [.. moments.Select((moment, i) => moment + (elastic.At(points[i]) * lastFactor / steps))];
            var relief = new double[points.Length];
            for (var (sweep, change) = (0, 1.0); change > 1e-8 && sweep < 5000; sweep++)
            {
                change = 0;
                for (var i = 0; i < points.Length; i++)
                {
                    var unrelieved = moments[i] + relief[i];
                    var extra = unrelieved - Math.Clamp(unrelieved, -plasticMoment, plasticMoment) - relief[i];
                    (relief[i], change) = (relief[i] + extra, Math.Max(change, Math.Abs(extra) / plasticMoment));
                    for (var j = 0; j < points.Length && extra != 0; j++)
                    {
                        moments[j] -= extra * effects[i][j];
                    }
                }
            }

            yield return (lastFactor * step / steps, moments);
        }
    }

    private static PiecewisePolynomial UnitMomentAt(Beam beam, double x) =>
        beam.Unloaded().WithHinge(x).With(new BeamCouple(x, -1, Side.Left)).With(new BeamCouple(x, 1, Side.Right)).Solve().Moment;
}
