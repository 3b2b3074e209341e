using static Flexure.Expr;

namespace Flexure;

/// <summary>The secant formula and Perry's, for the stress under a load and for the load at a stress.</summary>
internal sealed class ImperfectColumnWorking
{
    private const int TrialsShown = 10;

    private readonly ImperfectColumn model;
    private readonly WorkingBuilder work;
    private readonly ColumnSymbols s;
    private readonly Expr euler;
    private readonly Expr e;
    private readonly Expr c;
    private readonly Expr y;

    public ImperfectColumnWorking(ImperfectColumn model, Prose title)
    {
        (this.model, work) = (model, new(title));
        (e, c, y) = (Symbol("e", model.Eccentricity, Measure.Size), Symbol("c", model.Bow, Measure.Size), Symbol("y_c", model.NearFibre, Measure.Size));
        s = ColumnSymbols.Write(work, model.Column, model.Plane);
        work.Step($"Find the Euler load for bending about the {model.Plane.AxisName}");
        euler = s.WriteEuler(work);
        if (model.Euler > model.Column.Euler * (1 + 1e-9))
        {
            work.Say($"The load must also stay below {Typed.Force(model.Column.Euler)}, at which the column buckles about its {model.Column.Governing.AxisName}.");
        }

        if (model.Plane.Ends != Ends.PinnedPinned && model.Plane.Ends != Ends.FixedFree && !model.IsPerfect)
        {
            work.Say("The formulae below are exact for pinned ends. By the usual convention they are applied to the effective length, although an end that is truly fixed would itself take the moment of an eccentric load.");
        }
    }

    public Working SecantStresses(double load)
    {
        var P = Symbol("P", load, Measure.Force);
        work.Step("Find the greatest bending moment");
        State(P);
        work.Say("Bending carries the axis away from the line of the load. At the middle of the effective length the lever arm has grown to $a$.");
        var arm = LeverArm(P);
        work.Result("Deflection", work.Let(@"\delta", Sum([arm, -e, -c]), Measure.Size));
        var moment = work.Let("M", P * arm, Measure.Moment);
        var greatest = Stresses(P, moment);
        work.Step("Check with the formula in one line");
        work.Check(SecantFormula(P), greatest, Measure.Stress);
        return Finish(load);
    }

    public Working PerryStresses(double load)
    {
        var P = Symbol("P", load, Measure.Force);
        var bow = EquivalentBow(P);
        work.Step("Amplify it");
        var moment = work.Let("M", P * bow * (euler / (euler - P)), Measure.Moment);
        Stresses(P, moment);
        work.Step("Compare with the secant formula");
        work.Let(@"\sigma_{\text{secant}}", SecantFormula(P), Measure.Stress);
        work.Say(e.Value == 0 ? "With a bow alone nothing is approximated, and the two agree." : "Perry's factor is 20% above the secant at small loads, and about 6% below it near the Euler load.");
        return Finish(load);
    }

    public Working SecantLoad(double limit, double safetyFactor)
    {
        var stress = Symbol(@"\sigma", limit, Measure.Stress);
        work.Step("Try loads until the stress is right");
        State(stress);
        work.Equation($"{stress} = {SecantFormula(Symbol("P", 0, Measure.Force))}");
        work.Say("The load appears inside the formula as well as outside it. Each trial lies between the nearest that were too low and too high.");
        var P = work.Let("P", Given(Trials(limit), Measure.Force), Measure.Force);
        work.Result("Load", P);
        ColumnSymbols.WriteSafeLoad(work, P, safetyFactor);
        work.Step("Check by substituting the load");
        work.Check(SecantFormula(P), stress, Measure.Stress, 1e-6);
        return Finish(P.Value);
    }

    public Working PerryLoad(double limit, double safetyFactor)
    {
        var stress = Symbol(@"\sigma", limit, Measure.Stress);
        var bow = EquivalentBow(stress);
        work.Step("Write the greatest stress as a quadratic");
        var ratio = work.Let(@"\eta", bow * y / s.K.Pow(2), Measure.Number);
        var critical = work.Let(@"\sigma_e", euler / s.A, Measure.Stress);
        work.Say(@"With $\sigma_0 = P/A$, direct plus bending stress is $\sigma = \sigma_0 + \eta\,\sigma_0\sigma_e/(\sigma_e - \sigma_0)$, or");
        work.Equation(@"\sigma_0^2 - \left[\sigma + (1 + \eta)\sigma_e\right]\sigma_0 + \sigma\,\sigma_e = 0");

        work.Step("Take the smaller root");
        var half = work.Let(@"\phi", (stress + ((1 + ratio) * critical)) / 2, Measure.Stress);
        var mean = work.Let(@"\sigma_0", half - Sqrt(half.Pow(2) - (stress * critical)), Measure.Stress);
        var P = work.Let("P", mean * s.A, Measure.Force);
        work.Result("Load", P);
        ColumnSymbols.WriteSafeLoad(work, P, safetyFactor);
        work.Step("Check by substituting the load");
        work.Check(mean + (ratio * mean * critical / (critical - mean)), stress, Measure.Stress, 1e-6);
        return Finish(P.Value);
    }

    private void State(Expr given) => work.Given([given, .. new[] { e, c }.Where(offset => offset.Value != 0)]);

    private Expr Angle(Expr P) => Pi / 2 * Sqrt(P / euler);

    private Expr SecantFormula(Expr P) => model.IsPerfect
        ? P / s.A
        : P / s.A * (1 + (y / s.K.Pow(2) * Sum([e * Sec(Angle(P)), c * (euler / (euler - P))])));

    private Expr LeverArm(Expr P)
    {
        Expr eccentric = 0;
        if (e.Value != 0)
        {
            eccentric = e * Sec(work.Let("u", s.Le / 2 * Sqrt(P / (s.E * s.I)), Measure.Radians));
        }

        return work.Let("a", Sum([eccentric, c * (euler / (euler - P))]), Measure.Size);
    }

    private Expr EquivalentBow(Expr given)
    {
        work.Step("Find the equivalent bow");
        State(given);
        if (e.Value != 0)
        {
            work.Say("Perry puts $1.2P_e/(P_e - P)$ for the secant, so an eccentricity acts like a bow 1.2 times as large.");
        }

        var bow = work.Let("c'", Sum([c, ColumnCurves.PerryFactor * e]), Measure.Size);
        if (e.Value != 0 && c.Value != 0)
        {
            work.Say("Some books use the equivalent eccentricity instead, and multiply it by 1.2 later.");
            work.Result("Equivalent eccentricity", work.Let("e'", e + (c / ColumnCurves.PerryFactor), Measure.Size));
        }

        return bow;
    }

    private Expr Stresses(Expr P, Expr moment)
    {
        work.Step("Add the direct and bending stresses, compression positive");
        var direct = work.Let(@"\sigma_0", P / s.A, Measure.Stress);
        var bending = work.Let(@"\sigma_b", model.IsPerfect ? 0 : moment * y / s.I, Measure.Stress);
        var symmetric = Math.Abs(model.FarFibre - model.NearFibre) <= 1e-9 * model.NearFibre;
        var greatest = work.Let(@"\sigma_{\max}", direct + bending, Measure.Stress);
        var least = work.Let(@"\sigma_{\min}", direct - (symmetric ? bending : moment * Symbol("y_t", model.FarFibre, Measure.Size) / s.I), Measure.Stress);
        work.Result("Greatest stress", greatest.Value, Measure.Stress, "compression");
        work.Result("Least stress", least.Value, Measure.Stress, least.Value < 0 ? "(tension)" : "compression");
        return greatest;
    }

    // False position, halving the stale end's miss. Weighting by 1 − P/Pe takes out the pole at the Euler load.
    private double Trials(double limit)
    {
        double StressAt(double load) => SecantFormula(Symbol("P", load, Measure.Force)).Value;
        double Miss(double load) => (StressAt(load) - limit) * (1 - (load / euler.Value));
        var table = new Table(new("Trial $P$", Measure.Force), new("Greatest stress", Measure.Stress), "Verdict");
        var (old, latest) = (0.0, Math.Min(limit * s.A.Value, euler.Value * (1 - 1e-9)));
        var (oldMiss, latestMiss, settled) = (-limit, Miss(latest), false);
        for (var trial = 0; trial < 200; trial++)
        {
            var load = latest - (latestMiss * (latest - old) / (latestMiss - oldMiss));
            var (miss, error) = (Miss(load), (StressAt(load) / limit) - 1);
            if (!settled && (trial < TrialsShown || Math.Abs(error) < 1e-4))
            {
                settled = Math.Abs(error) < 1e-4;
                table.Row(load, StressAt(load), settled ? "close enough" : error < 0 ? "too low" : "too high");
            }

            (old, oldMiss) = miss * latestMiss < 0 ? (latest, latestMiss) : (old, oldMiss / 2);
            (latest, latestMiss) = (load, miss);
            if (Math.Abs(error) < 1e-12)
            {
                break;
            }
        }

        work.Show(table);
        return latest;
    }

    private Working Finish(double load)
    {
        work.Caution(ColumnCautions.Loaded(model, load));
        return work.Build();
    }
}
