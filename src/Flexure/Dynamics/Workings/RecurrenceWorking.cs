using static Flexure.Expr;

namespace Flexure;

/// <summary>The piecewise-exact method as it is tabulated by hand.</summary>
internal static class RecurrenceWorking
{
    public const int StepsShown = 12;

    private static readonly Measure Mobility = new(new(-1, 1, -1), new("m/(N·s)", 1), new("in/(lbf·s)", UsCustomary.Inch / UsCustomary.PoundForce));

    public static Working Of(TimeHistory history, Duration? given)
    {
        if (history.Equation.Zeta >= 1)
        {
            throw new MethodNotApplicableException("The hand formulae of the piecewise-exact method are for damping below critical. Use Newmark(step).ByRecurrence().");
        }

        var work = new WorkingBuilder("The piecewise-exact method");
        var system = new OscillatorWorking(work, history.Oscillator);
        var dt = Symbol(@"\Delta t", given is { } step ? Require.Positive(step.Seconds, "time step", Measure.Time) : FittingStep(history), Measure.Time);
        if (!Fits(history, dt.Value))
        {
            work.Caution($"Steps of {dt} do not land on every point of the load, so the table follows a slightly different load from the one given.");
        }

        var (a, b, c, d, aPrime, bPrime, cPrime, dPrime) = Coefficients(work, system, dt);
        work.Step("Step through time");
        SayLoad(work, history);
        var table = new Table(("$t$", Measure.Time), ("$p$", Coherent.Force), ("$u$", Coherent.Length), ("$v$", Coherent.Velocity));
        var (u, v) = (Symbol("u_0", history.Initial.U, Coherent.Length), Symbol("v_0", history.Initial.V, Coherent.Velocity));
        table.Row(history.Start, Load(history, 0, dt, Side.Right), u, v);
        for (var i = 0; i < StepsShown; i++)
        {
            var (from, to) = (Load(history, i, dt, Side.Right), Load(history, i + 1, dt, Side.Left));
            var (nextU, nextV) = (Sum([a * u, b * v, c * from, d * to]), Sum([aPrime * u, bPrime * v, cPrime * from, dPrime * to]));
            (u, v) = i < 2
                ? (work.Let($"u_{i + 1}", nextU, Coherent.Length), work.Let($"v_{i + 1}", nextV, Coherent.Velocity))
                : (Given(nextU.Value, Coherent.Length), Given(nextV.Value, Coherent.Velocity));
            table.Row(history.Start + ((i + 1) * dt.Value), LoadCell(history, i + 1, dt), u, v);
        }

        work.Show(table);
        work.Step("Check the coefficients");
        work.Say("A mass at rest at $u = p/k$ under a constant load must stay there.");
        work.Check(a + (system.K * (c + d)), 1, Measure.Number);
        Conclude(work, history.Start + (StepsShown * dt.Value), u);
        return work.Build();
    }

    public static Expr Load(TimeHistory history, int index, Expr dt, Side side) =>
        Symbol($"p_{index}", (history.Oscillator.M * history.DriveAt(history.Start + (index * dt.Value), side)) + 0.0, Coherent.Force);

    /// <summary>The load for a table: both values where it jumps.</summary>
    public static object LoadCell(TimeHistory history, int index, Expr dt)
    {
        var (before, after) = (Load(history, index, dt, Side.Left), Load(history, index, dt, Side.Right));
        var noise = 1e-9 * history.Input.Peak * (history.Ground is null ? 1 : history.Oscillator.M);
        return Math.Abs(before.Value - after.Value) <= noise ? Numbers.Snap(after.Value, noise, 1) : (Prose)$"{before:n}, then {after:n}";
    }

    public static void SayLoad(WorkingBuilder work, TimeHistory history)
    {
        if (history.Ground is not null)
        {
            work.Say(@"Shaking ground acts as the load $p = -m\ddot{u}_g$, and $u$ is measured from the ground.");
        }
    }

    public static void Conclude(WorkingBuilder work, double time, Expr displacement)
    {
        work.Result($"Displacement at {Typed.Time(time)}", displacement.Value, Measure.Size);
        work.Record("Time", time);
        work.Record("Displacement", displacement.Value);
    }

    private static (Expr, Expr, Expr, Expr, Expr, Expr, Expr, Expr) Coefficients(WorkingBuilder work, OscillatorWorking system, Expr dt)
    {
        var (zeta, omega, damped, k, isDamped) = (system.Zeta, system.Omega, system.DampedOmega, system.K, system.Zeta.Value > 0);
        work.Step("Find the coefficients for one step");
        work.Say($"Over a step of ${dt} = {dt:v}$ the load is a straight line, for which the equation of motion has an exact solution:");
        work.Equation("u_{i+1} = A u_i + B v_i + C p_i + D p_{i+1}");
        work.Equation("v_{i+1} = A' u_i + B' v_i + C' p_i + D' p_{i+1}");
        var decay = isDamped ? Exp(-zeta * omega * dt) : 1;
        var b = work.Let("B", decay * Sin(damped * dt) / damped, Measure.Time);
        var a = work.Let("A", Sum([decay * Cos(damped * dt), zeta * omega * b]), Measure.Number);
        var d = work.Let("D", 1 / k * Sum([1, -(b / dt), -(2 * zeta * (1 - a) / (omega * dt))]), Coherent.Flexibility);
        var c = work.Let("C", ((1 - a) / k) - d, Coherent.Flexibility);
        var aPrime = work.Let("A'", -omega.Pow(2) * b, Coherent.Rate);
        var bPrime = work.Let("B'", Sum([a, -(2 * zeta * omega * b)]), Measure.Number);
        var dPrime = work.Let("D'", (1 - a) / (k * dt), Mobility);
        return (a, b, c, d, aPrime, bPrime, work.Let("C'", (b / system.M) - dPrime, Mobility), dPrime);
    }

    // The longest step of at most an eighth of the period that lands on the points of the load.
    private static double FittingStep(TimeHistory history)
    {
        var (times, longest) = (history.Input.Times, history.Equation.Period / 8);
        if (history.Ground is not null && history.Input.EvenStep is { } spacing)
        {
            return spacing;
        }

        var first = times.First(time => time > times[0]) - times[0];
        var fewest = Math.Ceiling(first / longest);
        var round = new[] { 1, 2, 2.5, 5 }.SelectMany(digit => new[] { 0, 1 }.Select(less => digit * Math.Pow(10, Math.Floor(Math.Log10(longest)) - less)));
        var candidates = round.Where(step => step <= longest && step > longest / 3).OrderDescending().Concat(Enumerable.Range(0, 20).Select(more => first / (fewest + more)));
        return candidates.FirstOrDefault(step => Fits(history, step), first / fewest);
    }

    private static bool Fits(TimeHistory history, double step) =>
        history.Input.Times.Select(time => (time - history.Start) / step).TakeWhile(steps => steps < StepsShown).All(steps => Math.Abs(steps - Math.Round(steps)) < 1e-6);
}
