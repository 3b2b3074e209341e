using static Flexure.Expr;

namespace Flexure;

/// <summary>The transformation equations of plane stress or strain.</summary>
internal sealed class TransformationWorking
{
    private readonly MohrCircle circle;
    private readonly MohrNotation notation;
    private readonly Measure measure;
    private readonly Expr x;
    private readonly Expr y;
    private readonly Expr xy;
    private readonly Expr shear;

    public TransformationWorking(MohrCircle circle, MohrNotation notation)
    {
        (this.circle, this.notation, measure) = (circle, notation, notation.Measure);
        (x, y, xy, shear) = notation.Symbols(circle);
    }

    private Tex N => notation.Normal;

    public static Expr Degrees(double degrees) => Given(double.DegreesToRadians(degrees), Measure.Degrees);

    /// <summary>An angle brought into [0°, 180°), which names the same line.</summary>
    public static Expr WithinHalfTurn(Expr angle) => angle.Value < 0 ? angle + Degrees(180) : angle.Value > Math.PI - 1e-13 ? angle - Degrees(180) : angle;

    public Working Principal()
    {
        var work = Begin($"Principal {notation.Plural} by the transformation equations");
        WritePrincipal(work);
        return work.Build();
    }

    public Working Turned(double angle)
    {
        var theta = Symbol(@"\theta", angle, Measure.Degrees);
        var work = Begin($"The {notation.Plural} in axes turned through {theta}");
        work.Step($"Find the normal {notation.Noun} along $x'$");
        work.Say(notation.IsStress
            ? (Prose)$"The axis $x'$ is the **normal** to the inclined plane, at ${theta} = {theta:v}$ from $x$."
            : (Prose)$"The axis $x'$ lies at ${theta} = {theta:v}$ from $x$.");
        if (notation.IsStress && WedgeSketch.Of(circle, angle) is { } wedge)
        {
            work.Show(Sketch.Beside("The wedge cut off by the inclined plane.", wedge) with { Caption = "Arrows show the way each stress acts." });
        }

        var along = work.Let($"{N}_{{x'}}", NormalAt(theta), measure);
        work.Step($"Find the shear {notation.Noun}");
        var across = work.Let($"{notation.Shear}_{{x'y'}}", ShearAt(theta), measure);
        work.Step($"Find the normal {notation.Noun} along $y'$");
        work.Say("A further 90° changes the sign of both terms in the double angle.");
        var other = work.Let($"{N}_{{y'}}", ((x + y) / 2) - ((x - y) / 2 * Cos(2 * theta)) - (shear * Sin(2 * theta)), measure);
        work.Show(Sketch.Beside("The turned element.", ElementSketch.Of(new(along.Value, other.Value, across.Value / notation.ShearFactor), notation, angle, "Turned element")));
        work.Step($"Check that the sum of the normal {notation.Plural} is unchanged");
        work.Check(along + other, x + y, measure, scale: circle.Scale);
        work.Result($"Normal {notation.Noun} ${along}$", along);
        work.Result($"Shear {notation.Noun} ${across}$", across);
        work.Result($"Normal {notation.Noun} ${other}$", other);
        work.Record("normal", along.Value);
        work.Record("shear", across.Value);
        return work.Build();
    }

    /// <summary>The steps from the components to the principal values, for workings that reach the components another way.</summary>
    public void WritePrincipal(WorkingBuilder work)
    {
        work.Step($"Find the principal {notation.Plural}");
        var centre = work.Let("C", (x + y) / 2, measure);
        var radius = work.Let("R", Sqrt(((x - y) / 2).Pow(2) + shear.Pow(2)), measure);
        var major = work.Let($"{N}_1", centre + radius, measure);
        var minor = work.Let($"{N}_2", centre - radius, measure);
        work.Result($"${major}$", major);
        work.Result($"${minor}$", minor);
        work.Record("major", major.Value);
        work.Record("minor", minor.Value);

        work.Step("Find the principal directions");
        Expr? direction = null;
        if (radius.Value == 0)
        {
            work.Say($"With $R = 0$ the normal {notation.Noun} is the same in every direction and there is no shear in the plane. Every direction is principal.");
        }
        else
        {
            direction = Directions(work, centre);
        }

        GreatestShear(work, centre, radius, direction);
        if (notation.IsStress)
        {
            AbsoluteShear(work, major, minor);
        }

        work.Step("Check");
        work.Say($"The sum of the normal {notation.Plural} is the same in any axes.");
        work.Check(major + minor, x + y, measure, scale: circle.Scale);
        if (direction is not null)
        {
            work.Say("There is no shear in a principal direction.");
            work.Check(ShearAt(direction), 0, measure, scale: circle.Scale);
        }
    }

    private static void AbsoluteShear(WorkingBuilder work, Expr major, Expr minor)
    {
        work.Step("Look out of the plane");
        var sameSign = Math.Sign(major.Value) * Math.Sign(minor.Value) > 0;
        work.Say(sameSign
            ? "The third principal stress, on the free face, is zero. The other two have the same sign, so the greatest difference is between one of them and that zero, and the greatest shear is on a plane tilted 45° out of the page."
            : "The third principal stress, on the free face, is zero. It lies between the other two, so no plane has more shear than those already found.");
        var greatest = work.Let(@"\tau_{\text{abs}}", !sameSign ? (major - minor) / 2 : major.Value > 0 ? major / 2 : Abs(minor) / 2, Measure.Stress);
        work.Result("Absolute maximum shear", greatest);
    }

    private WorkingBuilder Begin(Prose title)
    {
        var work = new WorkingBuilder(title);
        work.Step($"Write down the {notation.Plural} with their signs");
        work.Given(x, y, xy);
        work.Say(notation.Convention);
        work.Caution(notation.IsStress ? [] : StressInput.LargeStrain(circle.Scale));
        return work;
    }

    private Expr NormalAt(Expr theta) => ((x + y) / 2) + ((x - y) / 2 * Cos(2 * theta)) + (shear * Sin(2 * theta));

    private Expr ShearAt(Expr theta) => (-((x - y) / (2 / notation.ShearFactor)) * Sin(2 * theta)) + (xy * Cos(2 * theta));

    private Expr Directions(WorkingBuilder work, Expr centre)
    {
        Expr trial;
        if ((x - y).Value == 0)
        {
            work.Say($@"With ${x} = {y}$, $\tan 2\theta_p$ is infinite and $2\theta_p$ is a right angle.");
            trial = work.Let(@"\theta_p", Degrees(45), Measure.Degrees);
        }
        else
        {
            var doubled = work.Let(@"2\theta_p", Atan(2 / notation.ShearFactor * xy / (x - y)), Measure.Degrees);
            trial = work.Let(@"\theta_p", Given(doubled.Value, Measure.Degrees) / 2, Measure.Degrees);
        }

        work.Say($"That is one of two principal directions, 90° apart. Substitute it to see which {notation.Noun} it belongs to.");
        var found = work.Let($"{N}_{{x'}}", NormalAt(trial), measure);

        // The swing from the centre decides, since it survives where the radius is tiny beside the centre.
        var isMajor = ((x - y).Value / 2 * Math.Cos(2 * trial.Value)) + (shear.Value * Math.Sin(2 * trial.Value)) > 0;
        work.Say($"{found} is {(isMajor ? "above" : "below")} the mean {centre}, so this is the direction of ${N}_{(isMajor ? 1 : 2)}$. Directions are quoted between 0° and 180°.");
        var first = work.Let(@"\theta_1", isMajor ? WithinHalfTurn(trial) : trial + Degrees(90), Measure.Degrees);
        var second = work.Let(@"\theta_2", isMajor ? trial + Degrees(90) : WithinHalfTurn(trial), Measure.Degrees);
        work.Conclude(@"Principal directions $\theta_1$, $\theta_2$", $"{first}, {second}");
        work.Record("major angle", first.Value);
        work.Record("minor angle", second.Value);
        return first;
    }

    private void GreatestShear(WorkingBuilder work, Expr centre, Expr radius, Expr? direction)
    {
        work.Step($"Find the greatest shear {notation.Noun} in the plane");
        var greatest = work.Let($@"{notation.Shear}_{{\max}}", notation.ShearFactor * radius, measure);
        work.Result("Greatest in-plane shear", greatest);
        if (direction is null)
        {
            return;
        }

        work.Say($@"It occurs 45° from the principal directions, positive at $\theta_{{s1}}$ and negative at $\theta_{{s2}}$. The normal {notation.Noun} there is $C = {centre:v}$.");
        var first = work.Let(@"\theta_{s1}", WithinHalfTurn(direction - Degrees(45)), Measure.Degrees);
        var second = work.Let(@"\theta_{s2}", WithinHalfTurn(direction + Degrees(45)), Measure.Degrees);
        work.Conclude(@"Its directions $\theta_{s1}$, $\theta_{s2}$", $"{first}, {second}");
        work.Record("shear angle", first.Value);
        work.Record("other shear angle", second.Value);
        work.Show(ElementSketch.PrincipalAndShear(circle, notation));
    }
}
