namespace Flexure.Teaching;

/// <summary>A cube seen obliquely, with x to the right, y up and z towards the reader.</summary>
internal static class CubeSketch
{
    private static readonly Tex[] Axes = ["x", "y", "z"];
    private static readonly (int U, int V)[] Square = [(1, 1), (-1, 1), (-1, -1), (1, -1)];

    public static Panel Stressed(SymmetricTensor stress)
    {
        var panel = Panel.ToScale(Measure.Stress.Heading("Stresses"), 280).Include((-1.9, -1.9), (2.5, 2.5));
        for (var face = 0; face < 3; face++)
        {
            panel.Polygon(Pen.Outline, new Fill(Ink.Grey, 0.08 + (0.06 * face)), Square.Select(corner => Project(OnFace(face, 1, corner.U, corner.V))));
            var (row, centre) = (stress.Rows[face], Project(OnFace(face, 1, 0, 0)));
            if (row[face] != 0)
            {
                var (far, ink) = (Project(OnFace(face, face == 2 ? 4 : 2.3, 0, 0)), row[face] > 0 ? Ink.Tension : Ink.Compression);
                panel.Arrow(row[face] > 0 ? centre : far, row[face] > 0 ? far : centre, ink)
                    .Label(far, $@"$\sigma_{Axes[face]}$ = {Measure.Stress.Bare(row[face])}", face == 2 ? Toward.Down : Toward.Up, ink);
            }

            // Each shear is drawn on both of its faces, and labelled on the first.
            var (next, last) = ((face + 1) % 3, (face + 2) % 3);
            var pen = new Pen(Ink.Green, 2);
            if (row[next] != 0)
            {
                var tip = Project(OnFace(face, 1, 0.8 * Math.Sign(row[next]), 0));
                panel.Arrow(centre, tip, pen).Label(tip, Measure.Stress.Bare(Math.Abs(row[next])), face == 0 ? Toward.Right : Toward.Up, Ink.Green);
            }

            if (row[last] != 0)
            {
                panel.Arrow(centre, Project(OnFace(face, 1, 0, 0.8 * Math.Sign(row[last]))), pen);
            }
        }

        return Triad(panel);
    }

    public static Panel Strained(SymmetricTensor strain)
    {
        var panel = Panel.ToScale(null, 220);
        var gain = strain.Scale == 0 ? 0 : 0.2 / strain.Scale;
        double[] Moved(double[] point) => [.. strain.Rows.Select((row, i) => point[i] + (gain * row.Zip(point, (a, b) => a * b).Sum()))];
        for (var face = 0; face < 3; face++)
        {
            double[][] corners = [.. Square.Select(corner => OnFace(face, 1, corner.U, corner.V))];
            panel.Line(Pen.Guide, corners.Append(corners[0]).Select(Project));
            panel.Polygon(new Pen(Ink.Blue), new Fill(Ink.Blue, 0.08 + (0.06 * face)), corners.Select(Moved).Select(Project));
        }

        return Triad(panel);
    }

    private static Panel Triad(Panel panel)
    {
        Spot origin = (1.9, -1.6);
        return panel.Arrow(origin, origin.Shift(24, 0), Pen.Thin, "$x$").Arrow(origin, origin.Shift(0, 24), Pen.Thin, "$y$").Arrow(origin, origin.Shift(-15, -13), Pen.Thin, "$z$");
    }

    private static double[] OnFace(int face, double outward, double u, double v)
    {
        var point = new double[3];
        (point[face], point[(face + 1) % 3], point[(face + 2) % 3]) = (outward, u, v);
        return point;
    }

    private static Spot Project(double[] point) => (point[0] - (0.42 * point[2]), point[1] - (0.36 * point[2]));
}
