using static Flexure.Expr;

namespace Flexure;

/// <summary>The critical speed of a shaft from its static deflection, and the whirl and stress at a running speed.</summary>
internal static class WhirlingWorking
{
    // Newtons and millimetres throughout, as shafts are worked by hand.
    private static readonly Measure Modulus = new(Measure.Stress.Dimension, new("N/mm²", 1e6), new("psi", UsCustomary.Psi));
    private static readonly Measure Falling = new(Measure.Acceleration.Dimension, new("mm/s²", 1e-3), new("in/s²", UsCustomary.Inch));
    private static readonly Measure Moment = new(Measure.Moment.Dimension, new("N·mm", 1e-3), new("lbf·in", UsCustomary.PoundForce * UsCustomary.Inch));

    public static Working Of(WhirlingShaft shaft, double? speed)
    {
        var work = new WorkingBuilder("Whirling of a shaft");
        var standard = StandardBeamCase.Of(shaft.Mount, Measure.Size)!;
        var (d, bore, E) = (Symbol("d", shaft.Diameter, Measure.Size), Symbol("d_i", shaft.Bore, Measure.Size), Symbol("E", shaft.Modulus, Modulus));

        work.Step("Find the static deflection");
        work.Say($"{(shaft.Held == Bearings.Short ? "A short bearing acts as a pin" : "A long bearing acts as a fixed end")}, so the shaft is {standard.Name}.");
        var weight = Symbol("W", shaft.Weight, Coherent.Force);
        if (shaft.GivenMass is { } mass)
        {
            work.Let("W", Symbol("m", mass, Coherent.Mass) * Symbol("g", shaft.G, Measure.Acceleration), Coherent.Force);
        }

        work.Given([weight, E, d, .. shaft.Bore > 0 ? [bore] : Array.Empty<Expr>(), .. standard.Lengths]);
        var I = work.Let("I", Pi * Sum([d.Pow(4), -bore.Pow(4)]) / 64, Measure.SecondMoment);
        var sag = work.Let(@"\delta", weight * standard.Top / (standard.Factor * E * I * standard.Bottom), Measure.Size);

        work.Step("Find the critical speed");
        var g = Symbol("g", shaft.G, Falling);
        var critical = work.Let(@"\omega_c", Sqrt(g / sag), Measure.CircularFrequency);
        work.Equation($@"N_c = \frac{{60\,\omega_c}}{{2\pi}} = \frac{{60 \times {critical:n}}}{{2\pi}} = {new Amount(critical.Value, Measure.ShaftSpeed)}");
        work.Result("Static deflection", sag);
        work.Result("Critical speed", critical.Value, Measure.ShaftSpeed);
        if (speed is not { } running)
        {
            work.Step("Check against the stiffness");
            work.Say(@"At the critical speed the centrifugal force $m\omega_c^2 y$ just equals the spring force $ky$, whatever the bow $y$.");
            work.Check(weight / g * critical.Pow(2), weight / sag, DynamicMeasures.Stiffness);
            return work.Build();
        }

        work.Step($"Find the whirl at {new Amount(running, Measure.ShaftSpeed)}");
        var (omega, e) = (Symbol(@"\omega", running, Measure.CircularFrequency), Symbol("e", shaft.Eccentricity, Measure.Size));
        work.Given(e, omega);
        var r = work.Let("r", Symbol("N", running, Measure.ShaftSpeed) / Symbol("N_c", critical.Value, Measure.ShaftSpeed), Measure.Number);
        var bow = work.Let("y", e * r.Pow(2) / (1 - r.Pow(2)), Measure.Size);
        if (bow.Value < 0)
        {
            work.Say("The minus sign means that above the critical speed the shaft bows away from the disc's heavy side.");
        }

        work.Step("Find the bending stress");
        work.Say(@"A load $W$ bends the shaft by $\delta$, so the load that bends it by $y$ is in proportion.");
        var force = work.Let("F", weight * (bow.Value < 0 ? Abs(bow) : bow) / sag, Coherent.Force);
        var moment = work.Let("M", standard.Moment(force), Moment);
        var stress = work.Let(@"\sigma", moment * d / (2 * I), Measure.Stress);

        work.Step("Check against the centrifugal force");
        work.Check(weight / g * omega.Pow(2) * Abs(bow + e), force, Coherent.Force);
        work.Result("Whirl deflection", bow);
        work.Result("Bending stress", stress.Value, Measure.Stress, "(from the whirl alone)");
        work.Caution(e.Value == 0 ? ["The eccentricity is zero, so nothing drives the whirl. Pass eccentricity: to find its size."]
            : Math.Abs(bow.Value) > shaft.Mount.Beam.L / 20 || stress.Value > 0.005 * shaft.Modulus
            ? ["So large a whirl is beyond elastic, small-deflection theory: the shaft would yield, or damping would limit the bow."]
            : Array.Empty<string>());
        return work.Build();
    }
}
