using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>Three strain gauges at one point of a surface. Readings are plain ratios: 400 microstrain is <c>400e-6</c>.</summary>
public sealed class StrainRosette
{
    private const double LeastSeparation = Math.PI / 180;

    /// <summary>Three gauges in any three different directions, each anticlockwise from x.</summary>
    /// <param name="a">The first gauge's direction and reading.</param>
    /// <param name="b">The second gauge's.</param>
    /// <param name="c">The third gauge's.</param>
    public StrainRosette((Angle Direction, double Strain) a, (Angle Direction, double Strain) b, (Angle Direction, double Strain) c)
    {
        Gauges = [Gauge("a", a), Gauge("b", b), Gauge("c", c)];
        foreach (var (first, second) in new[] { (Gauges[0], Gauges[1]), (Gauges[1], Gauges[2]), (Gauges[0], Gauges[2]) })
        {
            if (Math.Abs(Math.Sin(first.Angle - second.Angle)) < Math.Sin(LeastSeparation) * (1 - 1e-9))
            {
                throw new ModelException(
                    $"Gauges {first.Name} at {Measure.Degrees.Exact(first.Angle)} and {second.Name} at {Measure.Degrees.Exact(second.Angle)} lie within 1° of one line, "
                    + "so they measure the same strain. A rosette needs three different directions.");
            }
        }

        var circle = Matrix<double>.Build.DenseOfRowArrays(Gauges.Select(gauge => new[] { 1, Math.Cos(2 * gauge.Angle), Math.Sin(2 * gauge.Angle) }))
            .Solve(Vector<double>.Build.DenseOfEnumerable(Gauges.Select(gauge => gauge.Strain)));
        double Clean(double value) => Numbers.Snap(value, Gauges.Max(gauge => Math.Abs(gauge.Strain)), 1e-12);
        Strain = new(new MohrCircle(Clean(circle[0] + circle[1]), Clean(circle[0] - circle[1]), Clean(circle[2])));
    }

    /// <summary>The strains εx, εy and γxy that the readings imply.</summary>
    public PlaneStrain Strain { get; }

    internal IReadOnlyList<(string Name, double Angle, double Strain)> Gauges { get; }

    /// <summary>A 45° rosette.</summary>
    /// <param name="a">The reading along x.</param>
    /// <param name="b">The reading at 45° anticlockwise.</param>
    /// <param name="c">The reading at 90°.</param>
    public static StrainRosette Rectangular(double a, double b, double c) => new((0.deg, a), (45.deg, b), (90.deg, c));

    /// <summary>A 60° rosette.</summary>
    /// <param name="a">The reading along x.</param>
    /// <param name="b">The reading at 60° anticlockwise.</param>
    /// <param name="c">The reading at 120°.</param>
    public static StrainRosette Delta(double a, double b, double c) => new((0.deg, a), (60.deg, b), (120.deg, c));

    /// <summary>From the three readings to εx, εy and γxy, and on to the principal strains.</summary>
    public Working ByTransformation() => RosetteWorking.Of(this);

    /// <summary>Each gauge's reading and direction.</summary>
    public override string ToString() =>
        string.Join(", ", Gauges.Select(gauge => $"{Measure.Microstrain.Format(gauge.Strain)} at {Measure.Degrees.Format(gauge.Angle)}"));

    private static (string, double, double) Gauge(string name, (Angle Direction, double Strain) gauge) =>
        (name, Require.Finite(gauge.Direction.Radians, $"direction of gauge {name}"), StressInput.Strain(gauge.Strain, $"reading of gauge {name}"));
}
