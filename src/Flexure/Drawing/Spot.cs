namespace Flexure;

/// <summary>
/// A place in a panel: a point in SI model coordinates, moved by a distance in pixels (right and up), so that symbols
/// keep their size whatever the size of the model.
/// </summary>
internal readonly record struct Spot(double X, double Y, double Right = 0, double Up = 0)
{
    public static implicit operator Spot((double X, double Y) point) => new(point.X, point.Y);

    public Spot Shift(double right, double up) => this with { Right = Right + right, Up = Up + up };

    /// <summary>Moves by pixels in a direction, in radians anticlockwise from the right.</summary>
    public Spot Towards(double angle, double pixels) => Shift(pixels * Math.Cos(angle), pixels * Math.Sin(angle));
}

/// <summary>A position or vector on the page, in pixels, with y upward.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    public double Angle => Math.Atan2(Y, X);

    /// <summary>This vector turned a quarter turn anticlockwise.</summary>
    public Pixel Normal => new(-Y, X);

    public static Pixel operator +(Pixel a, Pixel b) => new(a.X + b.X, a.Y + b.Y);

    public static Pixel operator -(Pixel a, Pixel b) => new(a.X - b.X, a.Y - b.Y);

    public static Pixel operator *(double factor, Pixel a) => new(factor * a.X, factor * a.Y);

    public static Pixel Polar(double angle, double length = 1) => new(length * Math.Cos(angle), length * Math.Sin(angle));
}

/// <summary>The four directions on the page, as angles.</summary>
internal static class Toward
{
    public const double Right = 0;
    public const double Up = Math.PI / 2;
    public const double Left = Math.PI;
    public const double Down = -Math.PI / 2;
}
