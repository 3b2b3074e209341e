namespace Flexure;

/// <summary>A point or direction in the plane of a cross-section, in metres: x to the right, y up.</summary>
internal readonly record struct SectionPoint(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    public double Angle => Math.Atan2(Y, X);

    public SectionPoint Unit => new(X / Length, Y / Length);

    /// <summary>This direction turned a quarter turn anticlockwise.</summary>
    public SectionPoint Normal => new(-Y, X);

    public static implicit operator SectionPoint((double X, double Y) point) => new(point.X, point.Y);

    public static implicit operator Spot(SectionPoint point) => new(point.X, point.Y);

    public static SectionPoint operator +(SectionPoint a, SectionPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static SectionPoint operator -(SectionPoint a, SectionPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static SectionPoint operator -(SectionPoint a) => new(-a.X, -a.Y);

    public static SectionPoint operator *(double factor, SectionPoint a) => new(factor * a.X, factor * a.Y);

    /// <summary>The unit vector at an angle, exact at every quarter turn.</summary>
    public static SectionPoint Direction(double angle) => new(Numbers.Snap(Math.Cos(angle), 1, 1e-14), Numbers.Snap(Math.Sin(angle), 1, 1e-14));

    public double Dot(SectionPoint other) => (X * other.X) + (Y * other.Y);

    public double Cross(SectionPoint other) => (X * other.Y) - (Y * other.X);

    /// <summary>Turned anticlockwise about the origin.</summary>
    public SectionPoint Turned(double angle)
    {
        var direction = Direction(angle);
        return (direction.X * this) + (direction.Y * Normal);
    }
}
