using MathNet.Numerics.Integration;

namespace Flexure;

/// <summary>
/// A piece of a boundary, with the material on its left: a straight line, or an arc about <paramref name="Centre"/>.
/// An arc lies within one quadrant of its circle, so every edge that is not level gives x as a function of y.
/// </summary>
internal sealed record SectionEdge(SectionPoint From, SectionPoint To, SectionPoint? Centre = null)
{
    // The integrands are cubics along a line, and trigonometric polynomials of degree four round an arc.
    // These rules integrate them to round-off.
    private static readonly (double At, double Weight)[] LineRule = Rule(2);
    private static readonly (double At, double Weight)[] ArcRule = Rule(14);

    public double Low => Math.Min(From.Y, To.Y);

    public double High => Math.Max(From.Y, To.Y);

    /// <summary>+1 if the edge rises (a right-hand side), −1 if it falls.</summary>
    public int Rise => Math.Sign(To.Y - From.Y);

    public double Radius => Centre is { } centre ? (From - centre).Length : double.PositiveInfinity;

    /// <summary>The angle turned through, anticlockwise positive; zero for a line.</summary>
    public double Sweep => Centre is { } centre ? Math.Atan2((From - centre).Cross(To - centre), (From - centre).Dot(To - centre)) : 0;

    public SectionEdge Reversed => new(To, From, Centre);

    /// <summary>An arc of any sweep, as edges of one quadrant each.</summary>
    public static IEnumerable<SectionEdge> Arc(SectionPoint centre, SectionPoint from, SectionPoint to, double sweep)
    {
        const double Quarter = Math.PI / 2;
        var (radius, start, turn) = ((from - centre).Length, (from - centre).Angle / Quarter, Math.Sign(sweep));
        var end = start + (sweep / Quarter);
        for (var axis = turn * (Math.Floor((turn * start) + 1e-9) + 1); turn * (end - axis) > 1e-9; axis += turn)
        {
            var next = centre + (radius * SectionPoint.Direction(axis * Quarter));
            yield return new(from, next, centre);
            from = next;
        }

        yield return new(from, to, centre);
    }

    public double XAt(double y)
    {
        if (y <= Low || y >= High)
        {
            return (y <= Low) == (From.Y < To.Y) ? From.X : To.X;
        }

        if (Centre is not { } centre)
        {
            return From.X + ((To.X - From.X) * (y - From.Y) / (To.Y - From.Y));
        }

        var (radius, height) = (Radius, y - centre.Y);
        return centre.X + Math.CopySign(Math.Sqrt(Math.Max(0, (radius - height) * (radius + height))), From.X + To.X - (2 * centre.X));
    }

    /// <summary>dx/dy at a height.</summary>
    public double SlopeAt(double y) => Centre is { } centre ? (centre.Y - y) / (XAt(y) - centre.X) : (To.X - From.X) / (To.Y - From.Y);

    /// <summary>The part between two heights, in the order given.</summary>
    public SectionEdge Between(double fromY, double toY) => new((XAt(fromY), fromY), (XAt(toY), toY), Centre);

    /// <summary>The greatest value of <c>direction · point</c> along the edge, and where it occurs.</summary>
    public SectionPoint Farthest(SectionPoint direction)
    {
        if (Centre is { } centre && Sweep * (From - centre).Cross(direction) > 0 && Sweep * direction.Cross(To - centre) > 0)
        {
            return centre + (Radius * direction.Unit);
        }

        return From.Dot(direction) >= To.Dot(direction) ? From : To;
    }

    /// <summary>Points and weights such that the weighted sum of f(point) is the integral of f dy along the edge.</summary>
    public IEnumerable<(SectionPoint Point, double Weight)> Quadrature()
    {
        if (Centre is not { } centre)
        {
            return LineRule.Select(node => (From + (node.At * (To - From)), node.Weight * (To.Y - From.Y)));
        }

        var (spoke, sweep) = (From - centre, Sweep);
        return ArcRule.Select(node =>
        {
            var turned = spoke.Turned(node.At * sweep);
            return (centre + turned, node.Weight * sweep * turned.X);
        });
    }

    /// <summary>Points for drawing, from the start up to but not including the end.</summary>
    public IEnumerable<SectionPoint> Trace()
    {
        if (Centre is not { } centre)
        {
            return [From];
        }

        var pieces = Math.Max(1, (int)Math.Ceiling((Math.Abs(Sweep) * 48 / Math.PI) - 1e-6));
        return Enumerable.Range(0, pieces).Select(i => centre + (From - centre).Turned(Sweep * i / pieces));
    }

    /// <summary>Heights that include all those at which this edge crosses or touches the other.</summary>
    public IEnumerable<double> Meetings(SectionEdge other, double tolerance)
    {
        var (low, high) = (Math.Max(Low, other.Low), Math.Min(High, other.High));
        if (high - low <= tolerance)
        {
            return [];
        }

        if (Centre is null && other.Centre is null)
        {
            var (below, above) = (XAt(low) - other.XAt(low), XAt(high) - other.XAt(high));
            var crosses = below * above < 0 && Math.Min(Math.Abs(below), Math.Abs(above)) > tolerance;
            return crosses ? [low + ((high - low) * below / (below - above))] : [];
        }

        return (Centre is null ? other.CircleMeets(this, tolerance) : CircleMeets(other, tolerance)).Where(y => y > low && y < high);
    }

    private static (double At, double Weight)[] Rule(int order)
    {
        var rule = new GaussLegendreRule(0, 1, order);
        return [.. rule.Abscissas.Zip(rule.Weights)];
    }

    // Two circles meet on their common chord, so both cases come down to a circle and a line.
    private double[] CircleMeets(SectionEdge other, double tolerance)
    {
        var centre = Centre.GetValueOrDefault();
        SectionPoint normal;
        double distance;
        if (other.Centre is { } second)
        {
            var apart = (second - centre).Length;
            if (apart <= tolerance)
            {
                return [];
            }

            normal = (second - centre).Unit;
            distance = ((apart * apart) + ((Radius - other.Radius) * (Radius + other.Radius))) / (2 * apart);
        }
        else
        {
            normal = (other.To - other.From).Unit.Normal;
            distance = (other.From - centre).Dot(normal);
        }

        var (middle, clearance) = (centre.Y + (distance * normal.Y), Radius - Math.Abs(distance));
        if (clearance <= tolerance)
        {
            return clearance < -tolerance ? [] : [middle];
        }

        var halfChord = Math.Sqrt(clearance * (Radius + Math.Abs(distance)));
        return [middle - (halfChord * normal.X), middle + (halfChord * normal.X)];
    }
}
