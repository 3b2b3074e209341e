namespace Flexure;

// Extremes and zeros come from roots, ends and jumps, never from samples.
internal sealed partial class PiecewisePolynomial
{
    /// <summary>Extremes that differ by less than this fraction are equal, and the first is reported.</summary>
    private const double Tie = 1e-11;

    /// <summary>Both ends of every piece and every turning point, in order. The diagram is monotonic between neighbours.</summary>
    public IReadOnlyList<DiagramPoint> Knots => field ??= FindKnots();

    /// <summary>The algebraically greatest value.</summary>
    public DiagramPoint Max => Best(value => value);

    /// <summary>The algebraically least value.</summary>
    public DiagramPoint Min => Best(value => -value);

    /// <summary>The signed value of greatest magnitude.</summary>
    public DiagramPoint Peak => Best(Math.Abs);

    /// <summary>
    /// Where the diagram changes sign, smoothly or by a jump. Touching zero does not count. Where it stays at
    /// zero for a stretch before changing sign, the start of that stretch is given.
    /// </summary>
    public IReadOnlyList<double> SignChanges()
    {
        var changes = new List<double>();
        var (sign, previous) = (0, Knots[0]);
        var reachedZeroAt = Start;
        foreach (var knot in Knots)
        {
            if (knot.Value == 0 && previous.Value != 0)
            {
                reachedZeroAt = knot.At;
            }
            else if (knot.Value != 0)
            {
                if (sign == -Math.Sign(knot.Value))
                {
                    changes.Add(previous.Value == 0 ? reachedZeroAt : Crossing(previous.At, knot.At));
                }

                sign = Math.Sign(knot.Value);
            }

            previous = knot;
        }

        return [.. changes.Distinct()];
    }

    /// <summary>Every isolated zero, including those at the ends and those that only touch, and the ends of stretches of zero.</summary>
    public IReadOnlyList<double> Roots()
    {
        var roots = new List<double>();
        for (var i = 0; i < Knots.Count; i++)
        {
            if (Knots[i].Value == 0)
            {
                roots.Add(Knots[i].At);
            }
            else if (i > 0 && Knots[i - 1].At < Knots[i].At && Math.Sign(Knots[i - 1].Value) == -Math.Sign(Knots[i].Value))
            {
                roots.Add(Crossing(Knots[i - 1].At, Knots[i].At));
            }
        }

        return [.. roots.Distinct()];
    }

    /// <summary>Points to plot: every knot, so that peaks and jumps are exact, and about <paramref name="count"/> more along the curves.</summary>
    public IReadOnlyList<DiagramPoint> Sample(int count)
    {
        var points = new List<DiagramPoint> { Knots[0] };
        for (var i = 1; i < Knots.Count; i++)
        {
            var (from, to) = (Knots[i - 1], Knots[i]);
            var steps = (int)Math.Ceiling(count * (to.At - from.At) / (End - Start));
            for (var step = 1; step < steps; step++)
            {
                var x = from.At + ((to.At - from.At) * step / steps);
                points.Add(new(x, At(x)));
            }

            if (to.At > from.At || Math.Abs(to.Value - from.Value) > Noise)
            {
                points.Add(to);
            }
        }

        return points;
    }

    private List<DiagramPoint> FindKnots()
    {
        var knots = new List<DiagramPoint>(3 * Count);
        foreach (var piece in Pieces)
        {
            var polynomial = piece.Coefficients.Span;
            knots.Add(new(piece.From, Clean(polynomial[0])));
            if (Polynomials.Bound(polynomial[1..], piece.Length) * piece.Length > Noise)
            {
                foreach (var t in Polynomials.Roots(Polynomials.Derivative(polynomial), piece.Length))
                {
                    knots.Add(new(piece.From + t, Clean(Polynomials.Value(polynomial, t))));
                }
            }

            knots.Add(new(piece.To, Clean(Polynomials.Value(polynomial, piece.Length))));
        }

        return knots;
    }

    private DiagramPoint Best(Func<double, double> merit)
    {
        var best = Knots.Max(knot => merit(knot.Value));
        var first = 0;
        while (merit(Knots[first].Value) < best - (Tie * Math.Abs(best)))
        {
            first++;
        }

        // A break just short of a smooth peak ties with it, but is only on the way up.
        var chosen = Knots[first];
        for (var next = first + 1; next < Knots.Count && Knots[next].At - Knots[first].At < 1e-4 * (End - Start); next++)
        {
            if (merit(Knots[next].Value) > merit(chosen.Value) && Math.Sign(Knots[next].Value) == Math.Sign(chosen.Value))
            {
                chosen = Knots[next];
            }
        }

        return chosen;
    }

    private double Crossing(double from, double to)
    {
        if (to - from <= tolerance)
        {
            return from;
        }

        var roots = Polynomials.Roots(PieceAt((from + to) / 2).About(from), to - from);
        return roots.Count > 0 ? from + roots[0] : Math.Abs(At(from)) < Math.Abs(At(to, Side.Left)) ? from : to;
    }
}
