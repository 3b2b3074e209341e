namespace Flexure.Tests;

internal static class RandomSections
{
    /// <summary>
    /// Rectangles, circles and triangles joined and cut on a coarse grid, so that edges often coincide or touch,
    /// with an independent test of whether a point is inside.
    /// </summary>
    public static (Section Section, Func<double, double, bool> Contains) BuiltUp(Random random)
    {
        var section = Section.Rectangle(0.14.m, 0.18.m);
        Func<double, double, bool> contains = (x, y) => x is > 0 and < 0.14 && y is > 0 and < 0.18;
        for (var step = 0; step < 4; step++)
        {
            var (part, inPart) = Shape(random);
            var before = contains;
            if (random.Next(2) == 0 || section.Region.Overlap(part.Region).IsEmpty)
            {
                (section, contains) = (section.Add(part), (x, y) => before(x, y) || inPart(x, y));
            }
            else
            {
                (section, contains) = (section.Cut(part), (x, y) => before(x, y) && !inPart(x, y));
            }
        }

        return (section, contains);
    }

    private static (Section, Func<double, double, bool>) Shape(Random random)
    {
        var (left, bottom, b, d) = (0.02 * random.Next(-2, 7), 0.02 * random.Next(-2, 9), 0.02 * random.Next(2, 6), 0.02 * random.Next(2, 6));
        (Section Shape, Func<double, double, bool> Contains) local = random.Next(3) switch
        {
            0 => (Section.Rectangle(b.m, d.m), (x, y) => x > 0 && x < b && y > 0 && y < d),
            1 => (Section.Circle(b.m), (x, y) => double.Hypot(x - (b / 2), y - (b / 2)) < b / 2),
            _ => (Section.Triangle(b.m, d.m), (x, y) => y > 0 && Math.Abs((2 * x / b) - 1) < 1 - (y / d)),
        };
        return (local.Shape.At(left.m, bottom.m), (x, y) => local.Contains(x - left, y - bottom));
    }
}
