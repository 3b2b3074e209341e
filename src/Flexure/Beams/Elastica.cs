using MathNet.Numerics.RootFinding;

namespace Flexure;

/// <summary>
/// A cantilever under a tip load, bent with the exact curvature and with lever arms taken from its bent shape.
/// It shows where the usual small-slope theory stops being true.
/// </summary>
public sealed class Elastica
{
    private const int Steps = 200;

    // By this value of WL²/EI the tip hangs within a tenth of a degree of the vertical.
    private const double HeaviestLoad = 60;

    /// <summary>Bends a uniform cantilever that starts level.</summary>
    /// <param name="length">Its length, which does not change.</param>
    /// <param name="EI">Its flexural rigidity.</param>
    /// <param name="load">The vertical force at its tip, positive downward.</param>
    public Elastica(Length length, FlexuralRigidity EI, Force load)
    {
        SmallSlope = new Beam(length, EI).Fixed(default).PointLoad(load, length).Solve();
        var (L, down) = (SmallSlope.Beam.L, Math.Sign(load.Newtons));
        var severity = Math.Abs(load.Newtons) * L * L / EI.NewtonSquareMeters;
        if (!(severity <= HeaviestLoad))
        {
            throw new ModelException($"WL²/EI is {Numbers.Format(severity)}, but may be at most {Numbers.Format(HeaviestLoad)}: the cantilever would simply hang. Check the units of EI and the load.");
        }

        // The tip's angle is the one from which the curve arrives level at the wall. It cannot exceed the small-slope value.
        var limit = Math.Min(severity / 2, Math.PI / 2);
        double Miss(double fraction) => FromTip(severity, fraction * limit).Min(point => point.Angle) / limit;
        var tipAngle = severity < 1e-5 ? limit : limit * Bisection.FindRoot(Miss, 0.5, 1, 1e-11, 200);
        var path = FromTip(severity, tipAngle);
        Shape = [.. Enumerable.Reverse(path).Select(point => (L * (path[^1].Across - point.Across), -down * L * (path[^1].Up - point.Up)))];
    }

    /// <summary>The true deflection of the tip, positive upward.</summary>
    public Length TipDeflection => Typed.Size(Shape[^1].Y);

    internal BeamSolution SmallSlope { get; }

    /// <summary>From the wall to the tip.</summary>
    internal IReadOnlyList<(double X, double Y)> Shape { get; }

    /// <summary>The tip's deflection by both theories.</summary>
    public override string ToString() =>
        $"Tip deflection {Measure.Size.Format(Shape[^1].Y)}, against {Measure.Size.Format(SmallSlope.Deflection.At(SmallSlope.Beam.L))} by small-slope theory";

    // Runge-Kutta steps along a unit length from the tip, where the curvature is the load times the distance across.
    private static List<(double Angle, double Across, double Up)> FromTip(double severity, double tipAngle)
    {
        const double H = 1.0 / Steps;
        (double Angle, double Across, double Up) Rate(double angle, double across) => (-severity * across, Math.Cos(angle), Math.Sin(angle));
        var path = new List<(double Angle, double Across, double Up)>(Steps + 1) { (tipAngle, 0, 0) };
        while (path.Count <= Steps)
        {
            var (angle, across, up) = path[^1];
            var a = Rate(angle, across);
            var b = Rate(angle + (H / 2 * a.Angle), across + (H / 2 * a.Across));
            var c = Rate(angle + (H / 2 * b.Angle), across + (H / 2 * b.Across));
            var d = Rate(angle + (H * c.Angle), across + (H * c.Across));
            static double Advance(double from, double a, double b, double c, double d) => from + (H * (a + (2 * b) + (2 * c) + d) / 6);
            path.Add((Advance(angle, a.Angle, b.Angle, c.Angle, d.Angle), Advance(across, a.Across, b.Across, c.Across, d.Across), Advance(up, a.Up, b.Up, c.Up, d.Up)));
        }

        return path;
    }
}
