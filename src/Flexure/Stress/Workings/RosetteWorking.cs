using static Flexure.Expr;

namespace Flexure;

/// <summary>From three gauge readings to the principal strains.</summary>
internal static class RosetteWorking
{
    private static readonly Measure Strain = Measure.Microstrain;

    public static Working Of(StrainRosette rosette)
    {
        Expr[] e = [.. rosette.Gauges.Select(gauge => Symbol($@"\varepsilon_{gauge.Name}", gauge.Strain, Strain))];
        Expr[] theta = [.. rosette.Gauges.Select(gauge => Symbol($@"\theta_{gauge.Name}", gauge.Angle, Measure.Degrees))];
        bool Spaced(double degrees) => theta.Index().All(gauge => Math.Abs(gauge.Item.Value - double.DegreesToRadians(gauge.Index * degrees)) < 1e-12);

        var work = new WorkingBuilder("Principal strains from a rosette");
        work.Step("Write the equation of a gauge");
        work.Given(e);
        work.Given(theta);
        work.Equation(@"\varepsilon_\theta = \varepsilon_x\cos^2\theta + \varepsilon_y\sin^2\theta + \gamma_{xy}\sin\theta\cos\theta");

        work.Step("Solve the three gauges' equations");
        var (x, y, xy) = Spaced(45) ? (e[0], e[2], (2 * e[1]) - e[0] - e[2])
            : Spaced(60) ? (e[0], ((2 * e[1]) + (2 * e[2]) - e[0]) / 3, 2 * (e[1] - e[2]) / Sqrt(3))
            : Eliminate(work, e, theta);
        (x, y, xy) = (work.Let(@"\varepsilon_x", x, Strain), work.Let(@"\varepsilon_y", y, Strain), work.Let(@"\gamma_{xy}", xy, Strain));
        Array.ForEach([x, y, xy], value => work.Result($"${value}$", value));
        work.Record("xy", xy.Value);

        var circle = new MohrCircle(x.Value, y.Value, xy.Value / 2);
        new TransformationWorking(circle, MohrNotation.Strain).WritePrincipal(work);
        work.Say("The strains give back the middle gauge's reading.");
        work.Check((x * Cos(theta[1]).Pow(2)) + (y * Sin(theta[1]).Pow(2)) + (xy * Sin(theta[1]) * Cos(theta[1])), e[1], Strain, scale: circle.Scale);
        work.Caution(StressInput.LargeStrain(circle.Scale));
        return work.Build();
    }

    private static (Expr X, Expr Y, Expr Xy) Eliminate(WorkingBuilder work, Expr[] e, Expr[] theta)
    {
        work.Say(@"In double angles each gauge reads $m + p\cos 2\theta + q\sin 2\theta$. Taking gauge $a$ from the other two removes $m$ and leaves");
        work.Equation(@"c_b\,p + s_b\,q = \varepsilon_b - \varepsilon_a, \qquad c_c\,p + s_c\,q = \varepsilon_c - \varepsilon_a");
        Expr Difference(Tex name, Func<Expr, Expr> function, int i) => work.Let(name, function(2 * theta[i]) - function(2 * theta[0]), Measure.Number);
        var (cb, sb, cc, sc) = (Difference("c_b", Cos, 1), Difference("s_b", Sin, 1), Difference("c_c", Cos, 2), Difference("s_c", Sin, 2));
        var D = work.Let("D", (cb * sc) - (cc * sb), Measure.Number);
        var p = work.Let("p", ((sc * (e[1] - e[0])) - (sb * (e[2] - e[0]))) / D, Strain);
        var q = work.Let("q", ((cb * (e[2] - e[0])) - (cc * (e[1] - e[0]))) / D, Strain);
        var m = work.Let("m", e[0] - (p * Cos(2 * theta[0])) - (q * Sin(2 * theta[0])), Strain);
        return (m + p, m - p, 2 * q);
    }
}
