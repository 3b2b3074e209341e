namespace Flexure.Teaching;

/// <summary>A stretch of one axis, in model units or in pixels.</summary>
internal readonly record struct Interval(double Low, double High)
{
    public static readonly Interval Empty = new(double.PositiveInfinity, double.NegativeInfinity);

    public bool IsEmpty => Low > High;

    public double Length => High - Low;

    public double Middle => (Low + High) / 2;

    /// <summary>The least interval that holds every finite value.</summary>
    public static Interval Around(IEnumerable<double> values) => values.Aggregate(Empty, (interval, value) => interval.Including(value));

    public static Interval Around(IEnumerable<Interval> parts) => parts.Aggregate(Empty, (interval, part) => interval.Including(part));

    public Interval Including(double value) => double.IsFinite(value) ? new(Math.Min(Low, value), Math.Max(High, value)) : this;

    public Interval Including(Interval other) => other.IsEmpty ? this : Including(other.Low).Including(other.High);

    public Interval Widened(double below, double above) => new(Low - below, High + above);

    public bool Contains(double value) => Low <= value && value <= High;
}

/// <summary>A rectangle of pixels, with y upward.</summary>
internal readonly record struct Box(Interval X, Interval Y)
{
    public static readonly Box Empty = new(Interval.Empty, Interval.Empty);

    public Pixel Centre => new(X.Middle, Y.Middle);

    public static Box Centred(Pixel centre, double width, double height) =>
        new(new(centre.X - (width / 2), centre.X + (width / 2)), new(centre.Y - (height / 2), centre.Y + (height / 2)));

    public Box Including(Pixel point) => new(X.Including(point.X), Y.Including(point.Y));

    public Box Including(Box other) => new(X.Including(other.X), Y.Including(other.Y));

    public Box Widened(double by) => new(X.Widened(by, by), Y.Widened(by, by));

    public bool Contains(Pixel point) => X.Contains(point.X) && Y.Contains(point.Y);
}
