namespace Flexure.Tests;

/// <summary>An integrator that shares nothing with the closed forms under test.</summary>
internal static class RungeKutta
{
    /// <summary>Displacement and velocity after each of many small steps of m ü + c u̇ + k u = p(t).</summary>
    public static IEnumerable<(double U, double V)> Path(Oscillator oscillator, Func<double, double> force, double u, double v, double until, int steps = 4000)
    {
        var (m, k, h) = (oscillator.Mass.Kilograms, oscillator.Stiffness.NewtonsPerMeter, until / steps);
        var c = 2 * oscillator.DampingRatio * Math.Sqrt(k * m);
        double Pull(double t, double x, double speed) => (force(t) - (c * speed) - (k * x)) / m;
        for (var i = 0; i < steps; i++)
        {
            var t = i * h;
            var a1 = Pull(t, u, v);
            var a2 = Pull(t + (h / 2), u + (h * v / 2), v + (h * a1 / 2));
            var a3 = Pull(t + (h / 2), u + (h * v / 2) + (h * h * a1 / 4), v + (h * a2 / 2));
            var a4 = Pull(t + h, u + (h * v) + (h * h * a2 / 2), v + (h * a3));
            (u, v) = (u + (h * v) + (h * h * (a1 + a2 + a3) / 6), v + (h * (a1 + (2 * a2) + (2 * a3) + a4) / 6));
            yield return (u, v);
        }
    }
}
