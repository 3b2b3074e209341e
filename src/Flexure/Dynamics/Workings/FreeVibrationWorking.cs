using static Flexure.Expr;
using static Flexure.OscillatorWorking;

namespace Flexure;

/// <summary>Fits the general solution of a free vibration to its initial conditions.</summary>
internal sealed class FreeVibrationWorking
{
    private readonly WorkingBuilder work = new("Free vibration");
    private readonly OscillatorWorking system;
    private readonly Expr u0;
    private readonly Expr v0;

    private FreeVibrationWorking(FreeVibration motion)
    {
        system = new(work, motion.Oscillator);
        (u0, v0) = (Symbol("u_0", motion.Initial.U, Coherent.Length), Symbol("v_0", motion.Initial.V, Coherent.Velocity));
        work.Result("Natural period", system.Period);
        work.Step("Fit the solution to the initial conditions");
        work.Given(u0, v0);
    }

    public static Working Of(FreeVibration motion, double? time)
    {
        var writer = new FreeVibrationWorking(motion);
        var work = writer.work;
        var (displacement, firstVelocity) = motion.Equation.Zeta switch { < 1 => writer.Swinging(), 1 => writer.Critical(), _ => writer.Creeping() };
        if (time is { } seconds)
        {
            var t = Symbol("t", seconds, Measure.Time);
            work.Step($"Find the displacement at {t}");
            if (motion.Equation.Zeta < 1)
            {
                work.Say("Set the calculator to radians.");
            }

            var u = work.Let("u", displacement(t), Coherent.Length);
            work.Result($"Displacement at {t}", u.Value, Measure.Size);
            work.Record("Displacement", u.Value);
        }

        work.Step("Check the initial velocity");
        work.Say("Differentiate the solution and put $t = 0$.");
        work.Check(firstVelocity, writer.v0, Coherent.Velocity, scale: motion.Equation.Omega * motion.Initial.U);
        return work.Build();
    }

    private (Func<Expr, Expr> Displacement, Expr FirstVelocity) Swinging()
    {
        var (zeta, omega, damped, isDamped) = (system.Zeta, system.Omega, system.DampedOmega, system.Zeta.Value > 0);
        work.Equation(isDamped ? @"u = e^{-\zeta\omega_n t}\left(A\cos\omega_D t + B\sin\omega_D t\right)" : @"u = A\cos\omega_n t + B\sin\omega_n t");
        var a = work.Let("A", u0, Coherent.Length);
        var b = work.Let("B", (isDamped ? v0 + (zeta * omega * u0) : v0) / damped, Coherent.Length);
        var swing = Terms((a, $@"\cos {damped:n}t"), (b, $@"\sin {damped:n}t"));
        Solution(isDamped ? (Tex)$@"e^{{-{zeta.Value * omega.Value}t}}\left({swing}\right)" : swing);

        work.Step("Find the amplitude and phase");
        work.Equation(isDamped ? @"u = U e^{-\zeta\omega_n t}\cos\left(\omega_D t - \phi\right)" : @"u = U\cos\left(\omega_n t - \phi\right)");
        var amplitude = work.Let("U", Sqrt(a.Pow(2) + b.Pow(2)), Coherent.Length);
        var phase = Angle(work, @"\phi", b, a, Measure.Radians);
        work.Result("Amplitude", amplitude.Value, Measure.Size, isDamped ? "(the envelope at the start)" : (Prose?)null);
        work.Result("Phase angle", phase);
        if (isDamped)
        {
            work.Step("Find how fast it dies away");
            work.Result("Damped period", work.Let("T_D", 2 * Pi / damped, Measure.Time));
            var decrement = work.Let(@"\delta", 2 * Pi * zeta / Sqrt(1 - zeta.Pow(2)), Measure.Number);
            work.Say($@"Each peak is $e^{{-\delta}} = {Math.Exp(-decrement.Value)}$ times the one before.");
            work.Result("Logarithmic decrement", decrement);
            return (t => amplitude * Exp(-zeta * omega * t) * Cos((damped * t) - phase), (damped * b) - (zeta * omega * a));
        }

        work.Step("Find the greatest velocity and acceleration");
        work.Say("The velocity leads the displacement by a quarter of a cycle, and the acceleration by half a cycle.");
        work.Result("Peak velocity", work.Let("v_{max}", omega * amplitude, Coherent.Velocity));
        work.Result("Peak acceleration", work.Let("a_{max}", omega.Pow(2) * amplitude, Measure.Acceleration));
        return (t => amplitude * Cos((omega * t) - phase), omega * amplitude * Sin(phase));
    }

    private (Func<Expr, Expr> Displacement, Expr FirstVelocity) Critical()
    {
        var omega = system.Omega;
        work.Equation(@"u = \left(A + Bt\right)e^{-\omega_n t}");
        var a = work.Let("A", u0, Coherent.Length);
        var b = work.Let("B", v0 + (omega * u0), Coherent.Velocity);
        Solution($@"\left({Terms((a, ""), (b, "t"))}\right)e^{{-{omega:n}t}}");
        return (t => (a + (b * t)) * Exp(-omega * t), b - (omega * a));
    }

    private (Func<Expr, Expr> Displacement, Expr FirstVelocity) Creeping()
    {
        var (zeta, omega) = (system.Zeta, system.Omega);
        work.Equation("u = Ae^{s_1 t} + Be^{s_2 t}");
        var slow = work.Let("s_1", -omega * (zeta - Sqrt(zeta.Pow(2) - 1)), Coherent.Rate);
        var fast = work.Let("s_2", -omega * (zeta + Sqrt(zeta.Pow(2) - 1)), Coherent.Rate);
        var a = work.Let("A", (v0 - (fast * u0)) / (slow - fast), Coherent.Length);
        var b = work.Let("B", u0 - a, Coherent.Length);
        Solution(Terms((a, $"e^{{{slow:n}t}}"), (b, $"e^{{{fast:n}t}}")));
        return (t => (a * Exp(slow * t)) + (b * Exp(fast * t)), (slow * a) + (fast * b));
    }

    private void Solution(Tex motion)
    {
        work.Say($"With $u$ in {Coherent.Lengths} and $t$ in seconds,");
        work.Equation($"u = {motion}");
        work.Conclude($"Displacement ({Coherent.Length.Unit.Symbol})", $"$u = {motion}$");
    }
}
