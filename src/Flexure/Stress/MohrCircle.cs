namespace Flexure;

/// <summary>A symmetric plane tensor and its circle: stresses, or strains with half the shear strain as <see cref="Shear"/>.</summary>
internal readonly record struct MohrCircle(double X, double Y, double Shear)
{
    public double Centre => Clean((X + Y) / 2);

    public double HalfDifference => Clean((X - Y) / 2);

    public double Radius => double.Hypot(HalfDifference, Clean(Shear));

    public double Major => Clean(Centre + Radius);

    public double Minor => Clean(Centre - Radius);

    /// <summary>In [0, π). The two-argument arctangent settles the quadrant.</summary>
    public double MajorAngle => HalfTurn(Math.Atan2(Clean(Shear), HalfDifference) / 2);

    public double MinorAngle => HalfTurn(MajorAngle + (Math.PI / 2));

    /// <summary>Where the shear is greatest and positive.</summary>
    public double ShearAngle => HalfTurn(MajorAngle - (Math.PI / 4));

    public double Scale => Math.Max(Math.Abs(Shear), Math.Max(Math.Abs(X), Math.Abs(Y)));

    /// <summary>The same line's direction in [0, π).</summary>
    public static double HalfTurn(double angle)
    {
        var reduced = angle - (Math.PI * Math.Floor(angle / Math.PI));
        return reduced < 1e-13 || reduced > Math.PI - 1e-13 ? 0 : reduced;
    }

    public MohrCircle Turned(double angle)
    {
        var (sin, cos) = Math.SinCos(2 * angle);
        var swing = (HalfDifference * cos) + (Shear * sin);
        return new(Clean(Centre + swing), Clean(Centre - swing), Clean((Shear * cos) - (HalfDifference * sin)));
    }

    private double Clean(double value) => Numbers.Snap(value, Scale, 1e-13);
}
