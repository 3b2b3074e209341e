namespace Flexure;

/// <summary>Mohr's circles, to scale.</summary>
internal static class MohrSketch
{
    public static Prose Convention(MohrNotation notation, ShearAxis axis) => axis switch
    {
        ShearAxis.PositiveDown => (Prose)$"Positive ${notation.PlottedShear}$ is plotted downward, so the circle turns the same way as the element, through twice the angle.",
        ShearAxis.PositiveUp => (Prose)$"Positive ${notation.PlottedShear}$ is plotted upward, so the circle turns the opposite way to the element, through twice the angle.",
        _ => (Prose)"Shear that would turn the element clockwise is plotted upward, so the circle turns the same way as the element, through twice the angle.",
    };

    /// <summary>The circle with the diameter XY, and the diameter X′Y′ of a turned element if there is one. Without faces it is bare.</summary>
    public static Panel Chart(MohrCircle circle, MohrNotation notation, ShearAxis axis, double? turn = null, bool faces = true)
    {
        var (measure, N, sign) = (notation.Measure, notation.Normal, axis == ShearAxis.ClockwiseUp ? -1 : 1);
        var (centre, radius) = (circle.Centre, circle.Radius);
        var panel = Axes(notation, axis, circle.Minor, circle.Major);
        panel.Curve("Mohr's circle", Round(centre, radius), Ink.Blue);
        if (radius == 0)
        {
            return panel.Dot((centre, 0), Ink.Blue, 5).Label(new(centre, 0, Up: 6), $"${N}_1 = {N}_2$ = {measure.Bare(centre)}", Toward.Up, Ink.Blue);
        }

        // Directions on the page, where the axis may be reversed.
        var upward = axis == ShearAxis.PositiveUp ? 1 : -1;
        double Bearing(MohrCircle state) => Math.Atan2(upward * state.Shear, state.HalfDifference);
        void Diameter(MohrCircle state, Pen pen, Prose first, Prose second)
        {
            Spot x = (state.X, sign * state.Shear), y = (state.Y, -sign * state.Shear);
            panel.Line(pen, x, y).Dot(x, pen.Ink, 5).Hinge(y, 4).Label(x, first, Bearing(state), pen.Ink).Label(y, second, Bearing(state) + Math.PI, pen.Ink);
        }

        panel.Dot((centre, 0), Ink.Plain, 3).Dot((circle.Major, 0), Ink.Blue).Dot((circle.Minor, 0), Ink.Blue);
        if (turn is { } angle)
        {
            Diameter(circle, Pen.Guide, "$X$", "$Y$");
            Diameter(circle.Turned(angle), new(Ink.Purple, 2.5), "$X'$", "$Y'$");
            var sweep = 2 * Math.IEEERemainder(angle, Math.Tau);
            return sweep == 0 ? panel : panel.AngleArc((centre, 0), Bearing(circle), Bearing(circle) - (upward * sweep), @"$2\theta$", Ink.Purple, 28);
        }

        panel.Label((circle.Major, 0), $"${N}_1$", Math.PI / 4, Ink.Blue).Label((circle.Minor, 0), $"${N}_2$", 3 * Math.PI / 4, Ink.Blue);
        if (!faces)
        {
            return panel;
        }

        Diameter(circle, Pen.Outline, $"$X$ ({measure.Bare(circle.X)}, {measure.Bare(sign * circle.Shear)})", $"$Y$ ({measure.Bare(circle.Y)}, {measure.Bare(-sign * circle.Shear)})");
        var top = axis == ShearAxis.PositiveDown ? -radius : radius;
        panel.Dot((centre, top), Ink.Green).Label((centre, top), $"$R$ = {measure.Bare(radius)}", Toward.Up, Ink.Green, optional: true)
            .Label((centre, 0), "$C$", Bearing(circle) + (upward * Math.PI / 2), optional: true);
        return circle.MajorAngle == 0 ? panel : panel.AngleArc((centre, 0), Bearing(circle), Bearing(circle) - (upward * 2 * circle.MajorAngle), @"$2\theta_1$", Ink.Purple, 30);
    }

    /// <summary>The three circles. The stresses on every plane lie in the tinted area between them.</summary>
    public static Panel ThreeCircles(PrincipalStresses principal)
    {
        var (a, b, c) = principal;
        var panel = Axes(MohrNotation.Stress, ShearAxis.PositiveUp, c, a);
        (double High, double Low, Prose Name)[] circles = [(a, c, @"$\sigma_1$ and $\sigma_3$"), (a, b, @"$\sigma_1$ and $\sigma_2$"), (b, c, @"$\sigma_2$ and $\sigma_3$")];
        foreach (var (i, (high, low, name)) in circles.Index())
        {
            panel.Curve(name, Round((high + low) / 2, (high - low) / 2), Pen.Series(i));
        }

        IEnumerable<Spot> Arch(double high, double low, int sense) => Round((high + low) / 2, (high - low) / 2).Take(91).Select(point => new Spot(point.X, sense * point.Y));
        foreach (var sense in new[] { 1, -1 })
        {
            panel.Polygon(null, new Fill(Ink.Blue, 0.12), [.. Arch(a, c, sense), .. Arch(b, c, sense).Reverse(), .. Arch(a, b, sense).Reverse()]);
        }

        foreach (var equal in new[] { a, b, c }.Index().GroupBy(pair => Math.Round(pair.Item / Math.Max(1e-300, Math.Max(Math.Abs(a), Math.Abs(c))), 9)))
        {
            var (first, value) = equal.First();
            panel.Dot((value, 0)).Label((value, 0), Prose.Of(Tex.Join(" = ", equal.Select(pair => (Tex)$@"\sigma_{pair.Index + 1}"))), first == 2 ? -3 * Math.PI / 4 : -Math.PI / 4);
        }

        Spot top = ((a + c) / 2, principal.MaxShear);
        return top.Y <= 1e-12 * Math.Abs(a) ? panel : panel.Dot(top, Ink.Blue).Label(top, $@"$\tau_{{\text{{abs}}}}$ = {Measure.Stress.Bare(top.Y)}", Toward.Up, Ink.Blue);
    }

    private static IEnumerable<(double X, double Y)> Round(double centre, double radius) =>
        Enumerable.Range(0, 181).Select(i => (centre + (radius * double.CosPi(i / 90.0)), radius * double.SinPi(i / 90.0)));

    private static Panel Axes(MohrNotation notation, ShearAxis axis, double least, double greatest)
    {
        var (centre, radius) = ((greatest + least) / 2, (greatest - least) / 2);
        radius = radius > 1e-9 * Math.Abs(centre) ? radius : centre != 0 ? Math.Abs(centre) : notation.Measure.Unit.Size;
        Prose shear = axis == ShearAxis.ClockwiseUp ? (Prose)$"${notation.PlottedShear}$, clockwise" : (Prose)$"${notation.PlottedShear}$";
        var panel = Panel.Chart(new($"${notation.Normal}$", notation.Measure), new(shear, notation.Measure) { Reversed = axis == ShearAxis.PositiveDown }, 300, equalScales: true);
        panel.Share = 1.5;
        panel.Include((centre - (1.2 * radius), -1.2 * radius), (centre + (1.2 * radius), 1.2 * radius)).HorizontalRule(0, Pen.Thin);

        // The origin is kept in view unless that would shrink the circle to a dot.
        return Math.Abs(centre) <= 4 * radius ? panel.VerticalRule(0, Pen.Thin) : panel;
    }
}
