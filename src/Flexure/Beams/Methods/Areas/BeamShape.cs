namespace Flexure;

/// <summary>A part of a moment diagram whose area and centroid are in the tables. Its height carries its sign.</summary>
/// <param name="Name">Such as "triangle".</param>
/// <param name="Vertex">The end of its base at which its profile starts.</param>
/// <param name="Far">The other end.</param>
/// <param name="Height">Its greatest ordinate.</param>
/// <param name="Fill">Its area as a fraction of base × height.</param>
/// <param name="Balance">Its centroid's distance from <paramref name="Vertex"/>, as a fraction of the base.</param>
/// <param name="Profile">Its ordinate as a fraction of the height, at a fraction of the way from the vertex.</param>
internal sealed record BeamShape(string Name, double Vertex, double Far, double Height, (int Top, int Bottom) Fill, double Balance, Func<double, double> Profile)
{
    private static readonly string[] SpandrelNames = ["rectangle", "triangle", "parabolic spandrel", "cubic spandrel"];

    public double From => Math.Min(Vertex, Far);

    public double To => Math.Max(Vertex, Far);

    public double Area => (To - From) * Height * Fill.Top / Fill.Bottom;

    public double Centroid => double.Lerp(Vertex, Far, Balance);

    /// <summary>Cuts one piece of a diagram, of degree three at most, into the fewest shapes, without overlap if that can be had.</summary>
    public static IReadOnlyList<BeamShape> Cut(DiagramPiece piece, double noise)
    {
        var ways = Ways(piece, noise).Select(way => way.Where(shape => Math.Abs(shape.Height) > noise).ToList());
        static bool Overlaps(List<BeamShape> way) => way.Any(a => way.Any(b => a.Height * b.Height < 0 && a.From < b.To && b.From < a.To));
        return ways.MinBy(way => way.Count + (Overlaps(way) ? 1.5 : 0))!;
    }

    public double At(double x) => x < From || x > To ? 0 : Height * Profile((x - Vertex) / (Far - Vertex));

    private static BeamShape Spandrel(int degree, double vertex, double far, double height) =>
        new(SpandrelNames[degree], vertex, far, height, (1, degree + 1), (degree + 1.0) / (degree + 2), t => Math.Pow(t, degree));

    private static IEnumerable<IEnumerable<BeamShape>> Ways(DiagramPiece piece, double noise)
    {
        double[] Heights(double vertex, double far) =>
            [.. Polynomials.Sum(piece.About(vertex), new double[4]).Select((c, power) => c * Math.Pow(far - vertex, power)).Select(h => Math.Abs(h) <= noise ? 0 : h)];
        var (a, b) = (piece.From, piece.To);
        var (fromLeft, fromRight) = (Heights(a, b), Heights(b, a));
        if (fromLeft[3] == 0)
        {
            foreach (var (crown, foot, heights) in new[] { (a, b, fromLeft), (b, a, fromRight) }.Where(end => end.Item3[1] == 0))
            {
                yield return [Spandrel(0, a, b, heights[0] + heights[2]), new("half parabola", crown, foot, -heights[2], (2, 3), 3.0 / 8, t => 1 - (t * t))];
            }

            yield return [.. UnderChord(a, b, fromLeft[0], fromRight[0]), new("parabola", a, b, -fromLeft[2] / 4, (2, 3), 0.5, t => 4 * t * (1 - t))];
        }

        yield return fromLeft.Select((height, degree) => Spandrel(degree, a, b, height));
        yield return fromRight.Select((height, degree) => Spandrel(degree, b, a, height));
    }

    private static BeamShape[] UnderChord(double a, double b, double start, double end)
    {
        if (start * end < 0)
        {
            var crossing = double.Lerp(a, b, start / (start - end));
            return [Spandrel(1, crossing, a, start), Spandrel(1, crossing, b, end)];
        }

        var level = Math.MinMagnitude(start, end);
        return [Spandrel(0, a, b, level), Spandrel(1, b, a, start - level), Spandrel(1, a, b, end - level)];
    }
}
