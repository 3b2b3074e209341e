namespace Flexure.Teaching;

/// <summary>The drawings that define the terms of beam theory.</summary>
public static class BeamPictures
{
    private const int Samples = 40;

    /// <summary>Positive shear, sagging and hogging on a short piece of beam.</summary>
    public static View Signs => View.Of(Sketch.Beside("A piece of beam under positive shear, a sagging moment and a hogging moment.", Sheared(), Bent(sags: true), Bent(sags: false)));

    /// <summary>The axes, the deflection and the slope of a bent beam.</summary>
    public static View ElasticCurve
    {
        get
        {
            const double Span = 10, Sag = 1.7, Lowered = 3, Turned = 7.2, Reach = 2.3;
            static double Y(double x) => -Sag * double.SinPi(x / Span);
            var slope = -Sag * Math.PI / Span * double.CosPi(Turned / Span);
            var panel = Panel.ToScale(height: 230).Pin((0, 0)).Roller((Span, 0))
                .Arrow((0, 0), (Span + 1, 0), Pen.Thin, "$x$").Arrow((0, 0), (0, 1), Pen.Thin, "$y$")
                .Line(new Pen(Ink.Deflection, 4), Along(t => (Span * t, Y(Span * t))))
                .Arrow((Lowered, 0), (Lowered, Y(Lowered)), new Pen(Ink.Blue, 2)).Label((Lowered, Y(Lowered) / 2), "deflection $y$ (negative here)", Toward.Right, Ink.Blue)
                .Line(Pen.Guide, (Turned, Y(Turned)), (Turned + Reach, Y(Turned)))
                .Line(new Pen(Ink.Red, 1.5), (Turned - 1, Y(Turned) - slope), (Turned + Reach, Y(Turned) + (slope * Reach)))
                .Dot((Turned, Y(Turned)), Ink.Red).AngleArc((Turned, Y(Turned)), 0, Math.Atan(slope), null, Ink.Red, 100)
                .Label((Turned + 1.4, Y(Turned)), "slope $\\theta$ (positive here)", Toward.Down, Ink.Red);
            return View.Of(Sketch.Stacked("The elastic curve of a simple span, with its deflection and slope.", panel) with { Caption = "The elastic curve, greatly exaggerated." });
        }
    }

    /// <summary>The shapes of the moment-area method, with their areas and centroids.</summary>
    public static View StandardShapes => View.Of(Sketch.Beside(
        "A triangle, a parabolic spandrel and a half parabola, with their areas and centroids.",
        Shape("Triangle: $bh/2$", t => 1 - t, 1.0 / 3, 1.0 / 3, "$b/3$"),
        Shape("Spandrel: $bh/3$", t => (1 - t) * (1 - t), 0.25, 0.3, "$b/4$"),
        Shape("Half parabola: $2bh/3$", t => 1 - (t * t), 0.375, 0.4, "$3b/8$")));

    private static IEnumerable<Spot> Along(Func<double, Spot> at) => Enumerable.Range(0, Samples + 1).Select(i => at((double)i / Samples));

    private static Panel Piece(Prose title) => Panel.ToScale(title, 130).Include((-0.9, -0.9), (2.9, 0.9));

    private static Panel Sheared() => Piece("Positive shear").Polygon(Pen.Outline, Ink.Grey, (0, -0.2), (2, -0.45), (2, 0.2), (0, 0.45))
        .Arrow((-0.25, -0.5), (-0.25, 0.6), Ink.Shear, "$V$").Arrow((2.25, 0.5), (2.25, -0.6), Ink.Shear, "$V$");

    private static Panel Bent(bool sags)
    {
        const double Radius = 2.6, Half = 0.3, Sweep = 0.8;
        var sense = sags ? 1 : -1;
        Spot Fibre(double t, double depth) => (1 + ((Radius + depth) * Math.Sin(Sweep * (t - 0.5))), sense * (Radius - 0.1 - ((Radius + depth) * Math.Cos(Sweep * (t - 0.5)))));
        return Piece(sags ? "Sagging: positive" : "Hogging: negative")
            .Polygon(Pen.Outline, Ink.Grey, [.. Along(t => Fibre(t, Half)), .. Along(t => Fibre(1 - t, -Half))])
            .Label(Fibre(0.5, Half), "stretched", sags ? Toward.Down : Toward.Up, Ink.Tension)
            .Couple(Fibre(0, 0).Shift(-8, 0), sags, "$M$", Ink.Moment, Toward.Left).Couple(Fibre(1, 0).Shift(8, 0), !sags, "$M$", Ink.Moment, Toward.Right);
    }

    private static Panel Shape(Prose title, Func<double, double> profile, double across, double up, Prose distance)
    {
        const double Base = 1.5;
        return Panel.ToScale(title, 170).Polygon(new Pen(Ink.Moment, 2), Ink.Moment, [(0, 0), .. Along(t => (Base * t, profile(t)))])
            .Dot((Base * across, up)).Line(Pen.Guide, (Base * across, up), (Base * across, 0))
            .DimensionLine((0, 0), (0, 1), 14, "$h$").DimensionLine((0, 0), (Base * across, 0), -12, distance).DimensionLine((0, 0), (Base, 0), -44, "$b$");
    }
}
