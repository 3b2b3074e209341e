namespace Flexure;

/// <summary>The area and moments of a polygon, as a sum of triangles that each join one side to the origin.</summary>
internal static class PolygonWorking
{
    public static (Expr Area, Expr X, Expr Y, Expr Ix, Expr Iy, Expr Ixy) Write(WorkingBuilder work, PlaneRegion region)
    {
        work.Step("Join each side to the origin");
        work.Say("Go anticlockwise round the outline. The side from $(x_1, y_1)$ to $(x_2, y_2)$ makes a triangle with the origin, whose area counts as "
            + "negative if the side runs clockwise. About the origin that triangle has");
        work.Equation(@"a = \frac{x_1 y_2 - x_2 y_1}{2}, \quad a x = a \frac{x_1 + x_2}{3}, \quad a y = a \frac{y_1 + y_2}{3}");
        work.Equation(@"i_x = a \frac{y_1^2 + y_1 y_2 + y_2^2}{6}, \quad i_y = a \frac{x_1^2 + x_1 x_2 + x_2^2}{6}");
        work.Equation(@"i_{xy} = a \frac{2 x_1 y_1 + x_1 y_2 + x_2 y_1 + 2 x_2 y_2}{12}");
        var table = new Table(
            Measure.Size.Heading("Side"), ("$a$", Measure.Area), ("$a x$", Measure.Volume), ("$a y$", Measure.Volume),
            ("$i_x$", Measure.SecondMoment), ("$i_y$", Measure.SecondMoment), ("$i_{xy}$", Measure.SecondMoment));
        var sums = new double[6];
        string Corner(SectionPoint corner) => $"({Measure.Size.Bare(Numbers.Snap(corner.X, region.Width))}, {Measure.Size.Bare(Numbers.Snap(corner.Y, region.Depth))})";
        foreach (var (p, q) in region.Loops.SelectMany(loop => loop.Select((corner, i) => (corner, loop[(i + 1) % loop.Length]))))
        {
            var a = Numbers.Snap(p.Cross(q) / 2, region.Width * region.Depth, 1e-13);
            double[] terms =
            [
                a, a * (p.X + q.X) / 3, a * (p.Y + q.Y) / 3, a * ((p.Y * p.Y) + (p.Y * q.Y) + (q.Y * q.Y)) / 6, a * ((p.X * p.X) + (p.X * q.X) + (q.X * q.X)) / 6,
                a * ((2 * p.X * p.Y) + (p.X * q.Y) + (q.X * p.Y) + (2 * q.X * q.Y)) / 12,
            ];
            sums = [.. sums.Zip(terms, (sum, term) => Numbers.Snap(sum + term, term, 1e-13))];
            table.Row([$"{Corner(p)} to {Corner(q)}", .. terms.Cast<object>()]);
        }

        work.Show(table.Total(["Sum", .. sums.Cast<object>()]));
        work.Step("Find the centroid, and move the axes to it");
        var A = work.Let("A", Expr.Symbol(@"\sum a", sums[0], Measure.Area), Measure.Area);
        var x = work.Let(@"\bar{x}", Expr.Symbol(@"\sum a x", sums[1], Measure.Volume) / A, Measure.Size);
        var y = work.Let(@"\bar{y}", Expr.Symbol(@"\sum a y", sums[2], Measure.Volume) / A, Measure.Size);
        var ix = work.Let("I_x", Expr.Symbol(@"\sum i_x", sums[3], Measure.SecondMoment) - (A * y.Pow(2)), Measure.SecondMoment);
        var iy = work.Let("I_y", Expr.Symbol(@"\sum i_y", sums[4], Measure.SecondMoment) - (A * x.Pow(2)), Measure.SecondMoment);
        return (A, x, y, ix, iy, work.Let("I_{xy}", Expr.Symbol(@"\sum i_{xy}", sums[5], Measure.SecondMoment) - (A * x * y), Measure.SecondMoment));
    }
}
