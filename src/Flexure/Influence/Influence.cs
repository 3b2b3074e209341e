namespace Flexure;

/// <summary>An influence line in SI: one effect as a function of the position of a downward unit load.</summary>
/// <param name="name">Such as "bending moment at 4 m".</param>
/// <param name="symbol">The effect's symbol.</param>
/// <param name="line">The ordinates, over the whole roadway.</param>
/// <param name="roadway">What the load crosses.</param>
/// <param name="isMoment">True if the effect is a moment, so that the ordinates are lengths.</param>
internal sealed class Influence(string name, Tex symbol, PiecewisePolynomial line, Roadway roadway, bool isMoment)
{
    public string Name => name;

    public Tex Symbol => symbol;

    public PiecewisePolynomial Line => line;

    public Roadway Roadway => roadway;

    public Measure Effect => isMoment ? Measure.Moment : Measure.Force;

    public Measure Ordinate => isMoment ? Measure.Span : Measure.Number;

    public Measure Area => isMoment ? Measure.LargeArea : Measure.Span;

    /// <summary>The effect's sign convention, as a sentence.</summary>
    public required string Convention { get; init; }

    /// <summary>Where the effect is measured, if that is a section.</summary>
    public double? Section { get; init; }

    /// <summary>How much the line rises as the load passes the section.</summary>
    public double Jump { get; init; }

    /// <summary>The area under the line from its start.</summary>
    public PiecewisePolynomial Running => field ??= line.Antiderivative();

    /// <summary>The stretches over which the line keeps one sign, with their signed areas.</summary>
    public IReadOnlyList<(double From, double To, double Area)> Lobes => field ??= FindLobes();

    public bool IsStraight => line.Pieces.All(piece => !piece.Coefficients.Span[Math.Min(2, piece.Coefficients.Length)..].ContainsAnyExcept(0.0));

    /// <summary>Straight lines between the given points, through the values just inside each stretch.</summary>
    public static PiecewisePolynomial Straight(IEnumerable<double> points, Func<double, Side, double> value, double scale = 0)
    {
        var breaks = Distinct(points);
        return PiecewisePolynomial.From(
            breaks.Zip(breaks.Skip(1), (from, to) =>
            {
                var (first, last) = (Numbers.Snap(value(from, Side.Right), scale, 1e-13), Numbers.Snap(value(to, Side.Left), scale, 1e-13));
                return new DiagramPiece(from, to, new[] { first, Numbers.Snap(last - first, first, 1e-13) / (to - from) });
            }),
            scale);
    }

    /// <summary>In order, without those that differ from a neighbour only by round-off.</summary>
    public static List<double> Distinct(IEnumerable<double> points, double? tolerance = null)
    {
        var all = points.Order().ToList();
        var apart = tolerance ?? (PiecewisePolynomial.SamePosition * (all[^1] - all[0]));
        return [.. all.Where((x, i) => i == 0 || x - all[i - 1] > apart)];
    }

    /// <summary>Whether a load at x, or just to one side of x if that is where the section is, lies left of the section.</summary>
    public static bool IsBefore(double x, Side side, double section, double tolerance) => Math.Abs(x - section) <= tolerance ? side == Side.Left : x < section;

    /// <summary>The ordinate under a load. Even a section at the very end has two sides, as at the tip of a cantilever.</summary>
    public double At(double x, Side side)
    {
        x = roadway.Clamp(x);
        var outside = x != Section ? 0 : x == roadway.Start && side == Side.Left ? -Jump : x == roadway.End && side == Side.Right ? Jump : 0;
        return Numbers.Snap(line.At(x, side) + outside, outside, 1e-12);
    }

    /// <summary>The signed area under whatever part of a stretch lies on the roadway.</summary>
    public double AreaBetween(double from, double to) =>
        Numbers.Snap(Running.At(roadway.Clamp(to)) - Running.At(roadway.Clamp(from)), line.Noise * Math.Min(to - from, roadway.Length), 1);

    public double AreaOfSign(int sign) => Lobes.Where(lobe => Math.Sign(lobe.Area) == sign).Sum(lobe => lobe.Area);

    private List<(double From, double To, double Area)> FindLobes()
    {
        var ends = Distinct([line.Start, line.End, .. line.Roots(), .. line.SignChanges()]);
        return [.. ends.Zip(ends.Skip(1), (from, to) => (From: from, To: to, Area: AreaBetween(from, to))).Where(lobe => lobe.Area != 0)];
    }
}
