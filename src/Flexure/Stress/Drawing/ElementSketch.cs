namespace Flexure;

/// <summary>A small square of material, with its stresses or its change of shape.</summary>
internal static class ElementSketch
{
    private const double Reach = 2.35;
    private const double StrainedHalf = 1.3;

    /// <summary>An element turned through <paramref name="angle"/>, given the components on its own faces.</summary>
    public static Panel Of(MohrCircle faces, MohrNotation notation, double angle, Prose title, Tex? angleName = null)
    {
        var panel = Panel.ToScale(title, 240).Include((-Reach, -Reach), (Reach, Reach));
        Spot At(double along, double across, int quarter = 0)
        {
            var (sin, cos) = Math.SinCos(angle + (quarter * Math.PI / 2));
            return ((along * cos) - (across * sin), (along * sin) + (across * cos));
        }

        if (notation.IsStress)
        {
            panel.Polygon(Pen.Outline, Ink.Grey, Enumerable.Range(0, 4).Select(quarter => At(1, 1, quarter)));
            Stresses(panel, faces, angle, At);
        }
        else
        {
            Strains(panel, faces, angle, At);
        }

        if (angle == 0 && angleName is null)
        {
            var pen = Pen.Thin with { Width = 1.2 };
            return panel.Arrow((-0.3, -0.3), (0.35, -0.3), pen, "$x$").Arrow((-0.3, -0.3), (-0.3, 0.3), pen, "$y$");
        }

        // The angle goes in the title: inside the element there is no room for it.
        panel.Title = $"{title}, ${angleName ?? @"\theta"}$ = {Measure.Degrees.Format(angle)}";
        var face = At(notation.IsStress ? 1 : StrainedHalf, 0);
        return panel.Line(Pen.Guide, (0, 0), (0.95, 0)).Line(new Pen(Ink.Purple, 2), (0, 0), face).Dot(face, Ink.Purple)
            .AngleArc((0, 0), 0, Math.IEEERemainder(angle, 2 * Math.Tau), null, Ink.Purple, 24);
    }

    public static Panel Principal(MohrCircle circle, MohrNotation notation) =>
        Of(new(circle.Major, circle.Minor, 0), notation, circle.MajorAngle, $"Principal {notation.Plural}", @"\theta_1");

    public static Panel GreatestShear(MohrCircle circle, MohrNotation notation) =>
        Of(new(circle.Centre, circle.Centre, circle.Radius), notation, circle.Radius == 0 ? 0 : circle.ShearAngle, "Greatest shear", @"\theta_{s1}");

    public static Sketch PrincipalAndShear(MohrCircle circle, MohrNotation notation) =>
        Sketch.Beside($"The element turned to its principal {notation.Plural}, and to its greatest shear.", Principal(circle, notation), GreatestShear(circle, notation));

    private static void Stresses(Panel panel, MohrCircle faces, double angle, Func<double, double, int, Spot> at)
    {
        for (var quarter = 0; quarter < 4; quarter++)
        {
            var normal = quarter % 2 == 0 ? faces.X : faces.Y;
            if (normal != 0)
            {
                var (near, far, ink) = (at(1.35, 0, quarter), at(2.2, 0, quarter), normal > 0 ? Ink.Tension : Ink.Compression);
                panel.Arrow(normal > 0 ? near : far, normal > 0 ? far : near, ink);
                if (quarter < 2)
                {
                    // Above or below the arrow, so that a wide label does not squeeze the element.
                    var side = Math.Sin(angle + (quarter * Math.PI / 2)) < -0.2 ? Toward.Down : Toward.Up;
                    panel.Label(far.Towards(side, 3), Measure.Stress.Format(Math.Abs(normal)), side, ink);
                }
            }

            if (faces.Shear != 0)
            {
                var sense = Math.Sign(faces.Shear) * (quarter % 2 == 0 ? 1 : -1);
                panel.Arrow(at(1.18, -0.75 * sense, quarter), at(1.18, 0.75 * sense, quarter), new Pen(Ink.Green, 2));
            }
        }

        if (faces.Shear != 0)
        {
            var lowest = Enumerable.Range(0, 4).Select(quarter => at(1.05, 1.05, quarter)).MinBy(corner => corner.Y - (0.01 * corner.X));
            panel.Label(lowest, Measure.Stress.Format(Math.Abs(faces.Shear)), lowest.X >= 0 ? -Math.PI / 4 : -3 * Math.PI / 4, Ink.Green);
        }
    }

    private static void Strains(Panel panel, MohrCircle faces, double angle, Func<double, double, int, Spot> at)
    {
        var greatest = Math.Abs(faces.Centre) + faces.Radius;
        var gain = greatest == 0 ? 0 : 0.25 / greatest;
        Spot Moved(double u, double v) => at(u + (gain * ((faces.X * u) + (faces.Shear * v))), v + (gain * ((faces.Shear * u) + (faces.Y * v))), 0);
        (double U, double V)[] corners = [.. new (int U, int V)[] { (1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1) }.Select(sign => (sign.U * StrainedHalf, sign.V * StrainedHalf))];
        panel.Line(Pen.Guide, corners.Select(corner => at(corner.U, corner.V, 0)));
        panel.Polygon(new Pen(Ink.Blue), Ink.Blue, corners[..4].Select(corner => Moved(corner.U, corner.V)));

        var strain = Measure.Microstrain;
        panel.Label(at(1.7, 0, 0), strain.Format(faces.X), angle, Ink.Blue).Label(at(1.7, 0, 1), strain.Format(faces.Y), angle + Toward.Up, Ink.Blue);
        if (faces.Shear != 0)
        {
            panel.Label((0, -Reach), $@"$\gamma$ = {strain.Format(2 * faces.Shear)}", Toward.Down, Ink.Green);
        }
    }
}
