using static Flexure.Expr;
using static Flexure.RecurrenceWorking;

namespace Flexure;

/// <summary>Newmark's method as it is tabulated by hand: predict, satisfy equilibrium, correct.</summary>
internal static class NewmarkWorking
{
    public static Working Of(NewmarkHistory newmark)
    {
        var history = newmark.Exact;
        var work = new WorkingBuilder("Newmark's method");
        var system = new OscillatorWorking(work, history.Oscillator);
        var (m, c, k) = (system.M, system.C, system.K);
        var (dt, beta) = (Symbol(@"\Delta t", newmark.Step, Measure.Time), Symbol(@"\beta", newmark.Beta, Measure.Number));
        work.Caution(newmark.Cautions);

        work.Step("Set up one step");
        work.Given(dt, beta);
        work.Say(@"Predict $\tilde{u}$ and $\tilde{v}$ from the start of the step. Equilibrium at its end gives the new acceleration, which corrects them.");
        var mass = work.Let(@"\hat{m}", Sum([m, c * dt / 2, beta * k * dt.Pow(2)]), Coherent.Mass);
        SayLoad(work, history);

        work.Step("Take the first step");
        var (u, v) = (Symbol("u_0", history.Initial.U, Coherent.Length), Symbol("v_0", history.Initial.V, Coherent.Velocity));
        Expr Unbalanced(Expr load, Expr displacement, Expr velocity) => c.Value > 0 ? load - (c * velocity) - (k * displacement) : load - (k * displacement);
        var table = new Table(("$t$", Measure.Time), ("$p$", Coherent.Force), ("$a$", Measure.Acceleration), ("$v$", Coherent.Velocity), ("$u$", Coherent.Length));
        var steps = Math.Min(StepsShown, newmark.Displacements.Count - 1);
        Expr a = 0, to = 0;
        for (var i = 0; i < steps; i++)
        {
            Expr Line(Tex symbol, Expr formula, Measure measure) => i == 0 ? work.Let(symbol, formula, measure) : Symbol(symbol, formula.Value, measure);
            var before = Line($"a_{i}", Unbalanced(Load(history, i, dt, Side.Right), u, v) / m, Measure.Acceleration);
            if (i == 0)
            {
                table.Row(history.Start, Load(history, 0, dt, Side.Right), before, v, u);
            }

            var roughU = Line(@"\tilde{u}", u + (dt * v) + ((0.5 - beta) * dt.Pow(2) * before), Coherent.Length);
            var roughV = Line(@"\tilde{v}", v + (dt * before / 2), Coherent.Velocity);
            to = Load(history, i + 1, dt, Side.Left);
            a = Line($"a_{i + 1}", Unbalanced(to, roughU, roughV) / mass, Measure.Acceleration);
            v = Line($"v_{i + 1}", roughV + (dt * a / 2), Coherent.Velocity);
            u = Line($"u_{i + 1}", roughU + (beta * dt.Pow(2) * a), Coherent.Length);
            table.Row(history.Start + ((i + 1) * dt.Value), LoadCell(history, i + 1, dt), a, v, u);
        }

        work.Step("Repeat");
        work.Show(table);
        work.Step("Check equilibrium in the last row");
        work.Check(Sum([m * a, c * v, k * u]), to, Coherent.Force);
        Conclude(work, history.Start + (steps * dt.Value), u);
        return work.Build();
    }
}
