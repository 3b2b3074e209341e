namespace Flexure;

/// <summary>A point of a beam's moment diagram, with the moment there as a signed fraction of the plastic moment.</summary>
internal readonly record struct YieldPoint(int Segment, double At, double Use)
{
    public int Sign => Math.Sign(Use);
}

/// <summary>
/// A beam's moment as the elastic moment of the factored loads, plus that of any settlement, plus a self-stress left by
/// plastic hinges; and how near that comes to the plastic moment everywhere.
/// </summary>
internal sealed class YieldLimits
{
    private readonly (double Start, double End)[] settled;
    private readonly double[] strengths;

    public YieldLimits(Beam beam, IReadOnlyList<(double From, double To, double Mp)> stretches)
    {
        // A load of zero makes a station wherever the strength changes.
        Beam = stretches.SelectMany(stretch => new[] { stretch.From, stretch.To }).Aggregate(beam, (marked, x) => marked.With(new BeamPointLoad(x, 0)));
        Elastic = Beam.OnSupports(Beam.Supports.Select(support => support with { Settlement = 0 })).Solve().Moment;
        var sunk = Beam.Supports.Any(support => support.Settlement != 0) ? Beam.Unloaded().OnSupports(Beam.Supports).Solve().Moment : Elastic.Times(0);
        settled = [.. Elastic.Pieces.Select(piece => (sunk.At(piece.From), sunk.At(piece.To, Side.Left)))];
        strengths = [.. Elastic.Pieces.Select(piece => (piece.From + piece.To) / 2).Select(x => stretches.Last(stretch => stretch.From <= x && x <= stretch.To).Mp)];
        SelfStress = new(Beam);
        FirstYield = 1 / Elastic.Pieces.Select((piece, i) => Math.Abs(Elastic.Between(piece.From, piece.To).Peak.Value) / strengths[i]).Max();
    }

    public Beam Beam { get; }

    public PiecewisePolynomial Elastic { get; }

    public SelfStress SelfStress { get; }

    /// <summary>The factor at which the loads alone would first cause the plastic moment; infinite if they bend nothing.</summary>
    public double FirstYield { get; }

    public double Strength(int segment) => strengths[segment];

    public PiecewisePolynomial Moment(double factor, double[] selfStress) =>
        PiecewisePolynomial.From(Elastic.Pieces.Select((piece, i) => piece with { Coefficients = Polynomial(i, factor, selfStress) }), 1e4 * strengths.Max());

    public double Use(int segment, double x, double factor, double[] selfStress) =>
        Polynomials.Value(Polynomial(segment, factor, selfStress), x - Elastic.Breaks[segment]) / strengths[segment];

    /// <summary>The ends and turning points of every segment, from left to right.</summary>
    public List<YieldPoint> Knots(double factor, double[] selfStress)
    {
        List<YieldPoint> knots = new(3 * strengths.Length);
        for (var i = 0; i < strengths.Length; i++)
        {
            var (piece, moment) = (Elastic.Piece(i), Polynomial(i, factor, selfStress));
            knots.Add(new(i, piece.From, moment[0] / strengths[i]));
            if (moment.AsSpan(2).ContainsAnyExcept(0.0))
            {
                foreach (var t in Polynomials.Roots(Polynomials.Derivative(moment), piece.Length))
                {
                    knots.Add(new(i, piece.From + t, Polynomials.Value(moment, t) / strengths[i]));
                }
            }

            knots.Add(new(i, piece.To, Polynomials.Value(moment, piece.Length) / strengths[i]));
        }

        return knots;
    }

    /// <summary>Whether a distributed load curves the diagram so that it can peak, with this sign, at a point of a segment.</summary>
    public bool CanPeak(int segment, double x, int sign) =>
        sign * Polynomials.Value(Polynomials.Derivative(Polynomials.Derivative(Elastic.Piece(segment).Coefficients.Span)), x - Elastic.Breaks[segment]) < 0;

    /// <summary>Whether a knot is a turning point at which the size of the moment is least.</summary>
    public bool IsTrough(YieldPoint knot) =>
        knot.At > Elastic.Breaks[knot.Segment] && knot.At < Elastic.Breaks[knot.Segment + 1] && !CanPeak(knot.Segment, knot.At, knot.Sign);

    /// <summary>Whether the two sides of a station must have separate hinges.</summary>
    public bool Divides(int station) => strengths[station - 1] != strengths[station]
        || Beam.Couples.Any(couple => couple.At == Beam.Stations[station] && couple.Moment != 0)
        || Beam.Supports.Any(support => support.At == Beam.Stations[station] && support.GivesMoment);

    private double[] Polynomial(int segment, double factor, double[] selfStress)
    {
        var (piece, (start, end)) = (Elastic.Piece(segment), SelfStress.Mix(segment, selfStress));
        (start, end) = (start + settled[segment].Start, end + settled[segment].End);
        return Polynomials.Sum([start, (end - start) / piece.Length, 0], piece.Coefficients.Span, factor);
    }
}
