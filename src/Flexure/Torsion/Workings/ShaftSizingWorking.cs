using static Flexure.Expr;

namespace Flexure;

/// <summary>Choosing a shaft's diameter, and choosing between solid and hollow.</summary>
internal static class ShaftSizingWorking
{
    /// <summary>Writes T = P/ω for a speed in revolutions per minute.</summary>
    public static Expr TorqueFromPower(WorkingBuilder work, Tex symbol, (double Power, double Speed) drive, Measure measure, bool withSpeed = true)
    {
        var omega = Symbol(@"\omega", drive.Speed, Measure.CircularFrequency);
        if (withSpeed)
        {
            work.Equation($@"\omega = \frac{{2\pi N}}{{60}} = \frac{{2\pi \times {new Amount(drive.Speed, Measure.ShaftSpeed):n}}}{{60}} = {omega:v}");
        }

        return work.Let(symbol, Symbol("P", drive.Power, Measure.Power) / omega, measure);
    }

    public static Working Diameter(ShaftDesign design)
    {
        var work = new WorkingBuilder("The diameter of a shaft");
        var (measure, hollow) = (TorsionMeasures.TorqueOf(design.T), design.BoreRatio > 0);
        var (limit, k) = (Symbol(@"\tau", design.Allowable, Measure.Stress), Symbol("k", design.BoreRatio, Measure.Number));
        var fullness = hollow ? 1 - k.Pow(4) : 1;
        work.Step("Find the torque");
        var T = design.Drive is { } drive ? TorqueFromPower(work, "T", drive, measure) : work.Let("T", Given(design.T, measure), measure);

        work.Step("Size it for strength");
        work.Say(hollow ? (Prose)$@"With a bore of $k = {k:v}$ times the diameter, $T = \tau\,\pi D^3(1 - k^4)/16$." : @"For a solid shaft $T = \tau\,\pi D^3/16$.");
        var D = work.Let(design.Twist is null ? "D" : @"D_\tau", Root(16 * T / (Pi * limit * fullness), 3), Measure.Size);
        Expr? twistPerJ = null;
        if (design.Twist is var (angle, length, modulus))
        {
            work.Step("Size it for stiffness");
            work.Say(@"The twist is $\theta = TL/GJ$, in radians.");
            var theta = work.Let(@"\theta", Given(angle, Measure.Degrees), Measure.Radians);
            var (L, G) = (Symbol("L", length, Measure.Span), Symbol("G", modulus, Measure.Modulus));
            var stiff = work.Let(@"D_\theta", Root(32 * T * L / (Pi * G * theta * fullness), 4), Measure.Size);
            work.Step("Take the larger");
            work.Conclude("Governed by", stiff.Value > D.Value ? "twist" : "stress");
            (D, twistPerJ) = (work.Let("D", stiff.Value > D.Value ? stiff : D, Measure.Size), T * L / G);
        }

        work.Result("Diameter", D);
        var d = hollow ? work.Let("d", k * D, Measure.Size) : 0;
        if (hollow)
        {
            work.Result("Bore", d);
        }

        work.Step("Check the shaft of that size");
        var J = work.Let("J", Pi * (hollow ? D.Pow(4) - d.Pow(4) : D.Pow(4)) / 32, Measure.SecondMoment);
        work.Record("stress", work.Let(@"\tau_{\max}", T * D / (2 * J), Measure.Stress).Value);
        if (twistPerJ is Quotient quotient)
        {
            work.Record("twist", work.Let(@"\theta", quotient.Top / (quotient.Bottom * J), Measure.Degrees).Value);
        }

        work.Say("The governing limit is just reached. Round the diameter up to a stock size, never down.");
        work.Caution(HollowAgainstSolid.ThinWall(design.BoreRatio));
        return work.Build();
    }

    public static Working Comparison(HollowAgainstSolid comparison)
    {
        var work = new WorkingBuilder("Hollow against solid");
        var k = Symbol("k", comparison.BoreRatio, Measure.Number);
        work.Step("Write the torque and the weight of each");
        work.Say($"The tube has outside diameter $D$ and a bore $k = {k:v}$ times that; the solid shaft has diameter $d$. Let $r = D/d$. At the same stress torque goes as the polar modulus, and weight as the area:");
        work.Equation(@"\frac{T_h}{T_s} = r^3(1 - k^4), \qquad \frac{W_h}{W_s} = r^2(1 - k^2)");

        work.Step("Make the weights equal");
        var r = work.Let("r", 1 / Sqrt(1 - k.Pow(2)), Measure.Number);
        var torque = work.Let("T_h/T_s", r.Pow(3) * (1 - k.Pow(4)), Measure.Number);
        work.Result("Torque ratio at equal weight", torque);
        work.Result("Stiffness ratio at equal weight", work.Let("J_h/J_s", r.Pow(4) * (1 - k.Pow(4)), Measure.Number));

        work.Step("Make the torques equal instead");
        r = work.Let("r", 1 / Root(1 - k.Pow(4), 3), Measure.Number);
        var weight = work.Let("W_h/W_s", r.Pow(2) * (1 - k.Pow(2)), Measure.Number);
        work.Result("Weight ratio at equal torque", weight);

        work.Step("Check one against the other");
        work.Say("For one shape, torque goes as weight to the power 3/2.");
        work.Check(Given(torque.Value, Measure.Number) * Given(weight.Value, Measure.Number).Pow(1.5), 1, Measure.Number);
        work.Caution(comparison.Cautions);
        return work.Build();
    }

    public static Working Replacement(TubeReplacement tube)
    {
        var work = new WorkingBuilder("A tube in place of a solid shaft");
        var (s, rho) = (Symbol("s", tube.StrengthRatio, Measure.Number), Symbol(@"\rho", tube.DensityRatio, Measure.Number));
        work.Step("Make the torques equal");
        work.Say($@"The new metal is $s = {s:v}$ times as strong and $\rho = {rho:v}$ times as dense. With a bore $d = kD$,");
        work.Equation(@"s\tau\,\frac{\pi D^3}{16}(1 - k^4) = \tau\,\frac{\pi D^3}{16}");
        var k = work.Let("k", Root(1 - (1 / s), 4), Measure.Number);
        work.Result("Bore over outside diameter", k);
        work.Result("Outside diameter over bore", work.Let("D/d", 1 / k, Measure.Number));
        work.Step("Compare the weights");
        var weight = work.Let("W_h/W_s", rho * (1 - k.Pow(2)), Measure.Number);
        work.Result("Weight saved", work.Let(@"\text{saving}", 1 - weight, Measure.Percent));
        work.Step("Check the ratio of the torques");
        work.Check(s * (1 - k.Pow(4)), 1, Measure.Number);
        work.Caution(tube.Cautions);
        return work.Build();
    }
}
