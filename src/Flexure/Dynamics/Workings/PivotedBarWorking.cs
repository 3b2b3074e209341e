using static Flexure.Expr;
using static Flexure.OscillatorWorking;

namespace Flexure;

/// <summary>The equation of motion of a pivoted bar, from moments about its pivot.</summary>
internal static class PivotedBarWorking
{
    public static Working Of(PivotedBar bar)
    {
        // Refuses a bar that cannot vibrate, in the same words as its frequency does.
        _ = bar.Omega;
        var work = new WorkingBuilder("Equation of motion of a pivoted bar");
        var (m, L) = (Symbol("m", bar.M, Coherent.Mass), Symbol("L", bar.L, Coherent.Length));
        var centre = Symbol("d", Numbers.Snap((bar.L / 2) - bar.Pivot, bar.L), Coherent.Length);
        var masses = Parts(bar, BarPartKind.Mass, "m", "r", Coherent.Mass);

        work.Step("Find the inertia about the pivot");
        work.Say(@"Turn the bar through a small angle $\theta$. A point at $r$ from the pivot moves $r\theta$, and a force there has the lever arm $r$, so each part counts in proportion to $r^2$.");
        var atEnd = bar.Pivot == 0 || bar.Pivot == bar.L;
        work.Given([.. bar.M == 0 ? [] : atEnd && bar.GravityAlong == 0 ? [m, L] : new[] { m, L, centre }, .. masses.SelectMany(mass => new[] { mass.Size, mass.Arm })]);
        if (bar.M > 0 && (!atEnd || bar.GravityAlong != 0))
        {
            work.Say("Here $d$ is the distance from the pivot to the middle of the bar.");
        }

        Expr[] own = atEnd ? [m * L.Pow(2) / 3] : [m * L.Pow(2) / 12, m * centre.Pow(2)];
        var inertia = work.Let("J", Sum([.. own, .. masses.Select(mass => mass.Size * mass.Arm.Pow(2))]), Coherent.RotaryInertia);
        var stiffness = Stiffness(work, bar, Sum([m * centre, .. masses.Select(mass => mass.Size * mass.Arm)]));
        var dashpots = Parts(bar, BarPartKind.Dashpot, "c", "b", DynamicMeasures.Damping);
        Expr damping = 0;
        if (dashpots.Count > 0)
        {
            work.Step("Find the damping moment");
            work.Given(dashpots.SelectMany(dashpot => new[] { dashpot.Size, dashpot.Arm }));
            damping = work.Let("C", Sum(dashpots.Select(dashpot => dashpot.Size * dashpot.Arm.Pow(2))), Coherent.RotationalDamping);
        }

        work.Step("Take moments about the pivot");
        var equation = Terms((inertia, @"\ddot{\theta}"), (damping, @"\dot{\theta}"), (stiffness, @"\theta"));
        work.Equation(damping.Value > 0 ? @"J\ddot{\theta} + C\dot{\theta} + K\theta = 0" : @"J\ddot{\theta} + K\theta = 0");
        work.Equation($"{equation} = 0");
        work.Say("This is the equation of a mass on a spring, with $J$ for the mass and $K$ for the stiffness.");
        var omega = work.Let(@"\omega_n", Sqrt(stiffness / inertia), Measure.CircularFrequency);
        var (frequency, period) = FrequencyAndPeriod(work, omega);
        work.Conclude("Equation of motion", $"${equation} = 0$");
        Results(work, omega, frequency, period);
        if (damping.Value > 0)
        {
            work.Result("Damping ratio", work.Let(@"\zeta", damping / (2 * inertia * omega), Measure.Number));
        }

        work.Step("Check the solution");
        work.Say(@"Without damping, $\theta = \sin\omega_n t$ must satisfy the equation.");
        work.Check(inertia * (2 * Pi / period).Pow(2), stiffness, Coherent.RotationalStiffness);
        return work.Build();
    }

    private static Expr Stiffness(WorkingBuilder work, PivotedBar bar, Expr firstMoment)
    {
        work.Step("Find the restoring moment for each radian");
        var springs = Parts(bar, BarPartKind.Spring, "k", "a", Coherent.Stiffness);
        var coil = Symbol(@"k_\theta", bar.All(BarPartKind.RotationalSpring).Sum(part => part.Value), Coherent.RotationalStiffness);
        var g = Symbol("g", Math.Abs(bar.GravityAlong), Measure.Acceleration);
        work.Given([.. new[] { coil, g }.Where(symbol => symbol.Value > 0), .. springs.SelectMany(spring => new[] { spring.Size, spring.Arm })]);
        work.Say(bar.GravityAlong switch
        {
            0 => "The bar is level, so its weight is balanced by the stretch that the springs already have, and drops out.",
            > 0 => @"A weight at $r$ below the pivot swings out by $r\theta$, and its moment helps to bring the bar back.",
            _ => @"A weight at $r$ above the pivot leans out by $r\theta$, and its moment works against the springs.",
        });
        var gravity = firstMoment * g;
        return work.Let("K", Sum([coil, .. springs.Select(spring => spring.Size * spring.Arm.Pow(2)), bar.GravityAlong < 0 ? -gravity : gravity]), Coherent.RotationalStiffness);
    }

    // Each part's size and its arm from the pivot, numbered. Only a mass needs the sign of its arm, and only under gravity.
    private static List<(Expr Size, Expr Arm)> Parts(PivotedBar bar, BarPartKind kind, Tex size, Tex arm, Measure measure) =>
    [
        .. bar.All(kind).Select((part, i) => (
            Symbol($"{size}_{i + 1}", part.Value, measure),
            Symbol($"{arm}_{i + 1}", kind == BarPartKind.Mass && bar.GravityAlong != 0 ? part.At - bar.Pivot : Math.Abs(part.At - bar.Pivot), Coherent.Length))),
    ];
}
