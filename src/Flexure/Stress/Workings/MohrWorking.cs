using static Flexure.Expr;
using static Flexure.TransformationWorking;

namespace Flexure;

/// <summary>Mohr's construction: everything is read from the geometry of the circle.</summary>
internal static class MohrWorking
{
    public static Working Of(MohrCircle circle, MohrNotation notation, ShearAxis axis)
    {
        var (measure, N) = (notation.Measure, notation.Normal);
        var (x, y, xy, shear) = notation.Symbols(circle);
        var work = new WorkingBuilder($"Mohr's circle of {notation.Noun}");

        work.Step("Plot the two faces");
        work.Given(x, y, xy);
        work.Say($"Use one scale for both axes. {MohrSketch.Convention(notation, axis)}");
        var plotted = axis == ShearAxis.ClockwiseUp ? -shear : shear;
        work.Equation($@"X = \left({x},\ {plotted}\right) = \left({x:v},\ {plotted.As(measure)}\right)");
        work.Equation($@"Y = \left({y},\ {-plotted}\right) = \left({y:v},\ {(-plotted).As(measure)}\right)");

        work.Step("Draw the circle on $XY$ as diameter");
        work.Say($"$XY$ crosses the ${N}$ axis at the centre $C$. The radius $CX$ is the hypotenuse of a right-angled triangle.");
        var centre = work.Let("C", (x + y) / 2, measure);
        var radius = work.Let("R", Sqrt((x - centre).Pow(2) + shear.Pow(2)), measure);
        work.Show(Sketch.Beside($"Mohr's circle of {notation.Noun}.", MohrSketch.Chart(circle, notation, axis)));

        work.Step($"Read the principal {notation.Plural} at the sides, and the greatest shear at the top and bottom");
        var major = work.Let($"{N}_1", centre + radius, measure);
        var minor = work.Let($"{N}_2", centre - radius, measure);
        var greatest = work.Let($@"{notation.Shear}_{{\max}}", notation.ShearFactor * radius, measure);
        List<(string Key, Expr Reading)> readings = [("major", major), ("minor", minor), ("Greatest in-plane shear", greatest)];

        work.Step("Read the angles, and halve them");
        if (radius.Value == 0)
        {
            work.Say("$X$ and $Y$ coincide and the circle is a single point, so every direction is principal.");
        }
        else
        {
            readings.AddRange(Angles(work, x - centre, shear, N, axis));
        }

        work.Step("Compare with the equations");
        var equations = new TransformationWorking(circle, notation).Principal();
        var table = new Table("", "From the circle", "From the equations");
        foreach (var (key, reading) in readings)
        {
            table.Row(reading.Formula, reading, new Amount(equations.Results.GetValueOrDefault(key), reading.Measure!));
            work.Result($"${reading}$", reading);
            work.Record(key, reading.Value);
        }

        work.Show(table);
        work.Caution(equations.Cautions);
        return work.Build();
    }

    private static (string, Expr)[] Angles(WorkingBuilder work, Expr run, Expr shear, Tex N, ShearAxis axis)
    {
        work.Say($@"The radius $CX$ makes an angle $\alpha$, of 90° at most, with the ${N}$ axis.");
        var alpha = work.Let(@"\alpha", run.Value == 0 ? Degrees(90) : Atan(Abs(shear / run)), Measure.Degrees);
        var sense = axis == ShearAxis.PositiveUp ? "clockwise" : "anticlockwise";
        var height = shear.Value == 0 ? "on" : (shear.Value > 0) == (axis == ShearAxis.PositiveUp) ? "above" : "below";
        var side = run.Value == 0 ? "in line with" : run.Value > 0 ? "to the right of" : "to the left of";
        work.Say($"$X$ is {height} the axis and {side} the centre. Go {sense} round the circle from $X$ to ${N}_1$; the element turns anticlockwise by half as much.");
        var sweep = (run.Value >= 0, shear.Value >= 0) switch
        {
            (true, true) => alpha,
            (false, true) => Degrees(180) - alpha,
            (false, false) => Degrees(180) + alpha,
            (true, false) => Degrees(360) - alpha,
        };
        var first = work.Let(@"\theta_1", sweep / 2, Measure.Degrees);
        work.Say($"${N}_2$ is half a turn further round the circle, and the points of greatest shear a quarter turn either way. Directions are quoted between 0° and 180°.");
        return
        [
            ("major angle", first),
            ("minor angle", work.Let(@"\theta_2", first.Value < (Math.PI / 2) - 1e-13 ? first + Degrees(90) : first - Degrees(90), Measure.Degrees)),
            ("shear angle", work.Let(@"\theta_{s1}", WithinHalfTurn(first - Degrees(45)), Measure.Degrees)),
            ("other shear angle", work.Let(@"\theta_{s2}", WithinHalfTurn(first + Degrees(45)), Measure.Degrees)),
        ];
    }
}
