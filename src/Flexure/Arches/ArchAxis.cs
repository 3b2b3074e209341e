namespace Flexure;

/// <summary>The centre line of an arch, with the left springing as origin and the crown at its highest point.</summary>
internal sealed class ArchAxis
{
    public ArchAxis(double span, double rise, double riseAboveRight, bool isCircular)
    {
        Span = Require.Positive(span, "span of the arch", Measure.Span);
        (Rise, RiseAboveRight) = (CheckedRise(rise), CheckedRise(riseAboveRight));
        RiseAboveRight = Numbers.Snap(RiseAboveRight - Rise, Rise, 1e-12) == 0 ? Rise : RiseAboveRight;
        var (h1, h2) = (Rise, RiseAboveRight);

        // On a circle, (a² + h₁²)/2h₁ and (b² + h₂²)/2h₂ are both the radius: a quadratic in a.
        Crown = IsLevel ? span / 2
            : isCircular ? h1 * ((span * span) + (h2 * (h2 - h1))) / ((h1 * span) + Math.Sqrt(h1 * h2 * ((span * span) + ((h2 - h1) * (h2 - h1)))))
            : span * Math.Sqrt(h1) / (Math.Sqrt(h1) + Math.Sqrt(h2));
        Radius = isCircular ? ((Crown * Crown) + (h1 * h1)) / (2 * h1) : null;
        if (isCircular && (h1 > Crown * (1 + 1e-12) || h2 > (span - Crown) * (1 + 1e-12)))
        {
            throw new ModelException($"A circular arch of {Measure.Span.Exact(span)} span cannot rise {Measure.Span.Exact(Math.Max(h1, h2))} without bulging beyond "
                + "its springings. With level springings the limit is a semicircle, rising half the span. Were the span and rise swapped?");
        }
    }

    public double Span { get; }

    /// <summary>The height of the crown above the left springing.</summary>
    public double Rise { get; }

    public double RiseAboveRight { get; }

    /// <summary>The horizontal distance to the crown.</summary>
    public double Crown { get; }

    /// <summary>Null for a parabola.</summary>
    public double? Radius { get; }

    public bool IsLevel => Rise == RiseAboveRight;

    /// <summary>The gradient of the line joining the springings.</summary>
    public double ChordGradient => (Rise - RiseAboveRight) / Span;

    public double Height(double x)
    {
        var u = x - Crown;
        return x == 0 ? 0 : x == Span ? Rise - RiseAboveRight : Rise - (Radius is { } r ? u * u / (r + (r * Direction(x).Cos)) : Rise * u * u / (Crown * Crown));
    }

    /// <summary>The height above the line joining the springings, which is the lever arm of the thrust.</summary>
    public double Arm(double x) => x == Span ? 0 : Height(x) - (ChordGradient * x);

    /// <summary>The sine and cosine of the slope, which is positive where the arch climbs to the right.</summary>
    public (double Sin, double Cos) Direction(double x)
    {
        if (Radius is { } r)
        {
            var sin = Math.Clamp((Crown - x) / r, -1, 1);
            return (sin, Math.Sqrt(Numbers.Snap((1 - sin) * (1 + sin), 1, 1e-14)));
        }

        var gradient = 2 * Rise * (Crown - x) / (Crown * Crown);
        return (gradient / double.Hypot(1, gradient), 1 / double.Hypot(1, gradient));
    }

    public double Slope(double x) => Math.Atan2(Direction(x).Sin, Direction(x).Cos);

    /// <summary>The lever arm of the thrust, as a function of the distance beyond x.</summary>
    public Surd ArmFrom(double x)
    {
        double[] chord = [Rise - (ChordGradient * x), -ChordGradient];
        var offsetSquared = Polynomials.Product([x - Crown, 1], [x - Crown, 1]);
        return Radius is { } r
            ? new(Polynomials.Sum(chord, [-r]), [1], Polynomials.Sum([r * r], offsetSquared, -1))
            : new(Polynomials.Sum(chord, offsetSquared, -Rise / (Crown * Crown)), [0], [1]);
    }

    /// <summary>Where a cos θ + b sin θ can peak, for polynomials a and b in the distance beyond x.</summary>
    public IEnumerable<double> PossiblePeaks(double[] a, double[] b, double x, double length)
    {
        double[] toCrown = [Crown - x, -1];
        if (Radius is not null)
        {
            return new Surd(Polynomials.Product(b, toCrown), a, ArmFrom(x).Radicand).PossiblePeaks(length);
        }

        // On a parabola the function is n/√(1 + g²), with g the gradient.
        var gradient = Polynomials.Product(toCrown, [2 * Rise / (Crown * Crown)]);
        var (n, secantSquared) = (Polynomials.Sum(a, Polynomials.Product(b, gradient)), Polynomials.Sum([1], Polynomials.Product(gradient, gradient)));
        var turning = Polynomials.Sum(Polynomials.Product(Polynomials.Derivative(n), secantSquared), Polynomials.Product(n, Polynomials.Derivative(secantSquared)), -0.5);
        return [0, .. Polynomials.Roots(turning, length), length];
    }

    /// <summary>Positions for drawing, closer together near the springings, where the arch is steep.</summary>
    public IEnumerable<double> Stations(int count = 72) => Enumerable.Range(0, count + 1).Select(i => Span * (1 - double.CosPi((double)i / count)) / 2);

    private double CheckedRise(double rise) => Require.Positive(rise, "rise of the arch", Measure.Span) >= Span / 500 && rise <= 100 * Span
        ? rise
        : throw new ModelException($"A rise of {Measure.Span.Exact(rise)} on a span of {Measure.Span.Exact(Span)} is not an arch: it must be between "
            + "1/500 and 100 times the span. Check the units of both.");
}
