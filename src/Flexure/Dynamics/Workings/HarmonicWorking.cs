using static Flexure.Expr;
using static Flexure.OscillatorWorking;

namespace Flexure;

/// <summary>The steady state and the transient under a harmonic force.</summary>
internal static class HarmonicWorking
{
    public static Working Of(HarmonicResponse response)
    {
        var work = new WorkingBuilder("Response to a harmonic force");
        var system = new OscillatorWorking(work, response.Oscillator);
        var (force, forcing) = (Symbol("p_0", response.Force, Coherent.Force), Symbol(@"\omega", response.Forcing, Measure.CircularFrequency));

        work.Step("Compare the forcing with the natural frequency");
        work.Say($@"The force is $p_0 \sin\omega t$. Its frequency of {Measure.Frequency.Format(response.Forcing / Math.Tau)} is multiplied by $2\pi$ to give $\omega$.");
        work.Given(force, forcing);
        var r = work.Let("r", forcing / system.Omega, Measure.Number);
        var size = force.Value < 0 ? Abs(force) : force;
        var still = work.Let("u_{st}", force / system.K, Coherent.Length);
        work.Result("Frequency ratio", r);
        if (response.IsUnbounded)
        {
            Unbounded(work, still, response.Initial != default);
            return work.Build();
        }

        work.Step("Find the steady amplitude and phase");
        var (damped, spring, dashpot) = (system.Zeta.Value > 0, 1 - r.Pow(2), 2 * system.Zeta * r);
        var factor = work.Let("R_d", 1 / (damped ? Sqrt(spring.Pow(2) + dashpot.Pow(2)) : Abs(spring)), Measure.Number);
        var amplitude = work.Let("U", factor * still, Coherent.Length);
        if (!damped)
        {
            work.Say(r.Value < 1 ? "Below resonance an undamped mass moves with the force." : "Above resonance an undamped mass moves against the force.");
        }

        var lag = damped ? Angle(work, @"\phi", dashpot, spring, Measure.Degrees) : work.Let(@"\phi", Given(r.Value < 1 ? 0 : Math.PI, Measure.Degrees), Measure.Degrees);
        work.Say(@"The steady motion is $u = U\sin\left(\omega t - \phi\right)$.");

        work.Step("Find the force on the support");
        var transmissibility = work.Let("TR", damped ? factor * Sqrt(1 + dashpot.Pow(2)) : factor, Measure.Number);
        var transmitted = work.Let("F_T", Symbol(@"TR\,", transmissibility.Value, Measure.Number) * size, Coherent.Force);
        Transient(work, response, system, amplitude, forcing, lag);

        work.Step("Check that the forces balance");
        work.Say("The spring and inertia forces oppose each other, and the dashpot's is a quarter of a cycle from both.");
        var net = system.K - (system.M * forcing.Pow(2));
        work.Check(amplitude * (damped ? Sqrt(net.Pow(2) + (system.C * forcing).Pow(2)) : Abs(net)), force, Coherent.Force, 1e-4);

        work.Result("Response factor", factor);
        work.Result("Steady amplitude", Math.Abs(amplitude.Value), Measure.Size);
        work.Result("Phase lag", lag);
        work.Result("Transmitted force", transmitted.Value, Measure.Force);
        return work.Build();
    }

    private static void Unbounded(WorkingBuilder work, Expr still, bool disturbed)
    {
        work.Step("Follow the growth at resonance");
        work.Say($"With $r = 1$ and no damping there is no steady state. {(disturbed ? "On top of the free vibration from the initial conditions, the force adds" : "From rest, the motion is")}");
        work.Equation(@"u = \frac{u_{st}}{2}\left(\sin\omega_n t - \omega_n t\cos\omega_n t\right)");
        work.Say("so in every cycle the amplitude grows by");
        work.Result("Growth in each cycle", Math.Abs(work.Let(@"\Delta U", Pi * still, Coherent.Length).Value), Measure.Size);
    }

    private static void Transient(WorkingBuilder work, HarmonicResponse response, OscillatorWorking system, Expr amplitude, Expr forcing, Expr lag)
    {
        var zeta = response.Equation.Zeta;
        work.Step("Add the transient");
        work.Say("A free vibration makes up the difference between the steady motion and the way the mass starts.");
        var (u0, v0) = (Symbol("u_0", response.Initial.U, Coherent.Length), Symbol("v_0", response.Initial.V, Coherent.Velocity));
        work.Given(u0, v0);
        if (zeta >= 1)
        {
            work.Say("Here it dies away without swinging, from the displacement and velocity");
            work.Let(@"\Delta u", u0 + (amplitude * Sin(lag)), Coherent.Length);
            work.Let(@"\Delta v", v0 - (amplitude * forcing * Cos(lag)), Coherent.Velocity);
            return;
        }

        work.Equation(zeta > 0
            ? @"u = U\sin\left(\omega t - \phi\right) + e^{-\zeta\omega_n t}\left(A\cos\omega_D t + B\sin\omega_D t\right)"
            : @"u = U\sin\left(\omega t - \phi\right) + A\cos\omega_n t + B\sin\omega_n t");
        var a = work.Let("A", Sum([u0, amplitude * Sin(lag)]), Coherent.Length);
        var b = work.Let("B", Sum([v0, system.Zeta * system.Omega * a, -(amplitude * forcing * Cos(lag))]) / system.DampedOmega, Coherent.Length);
        work.Record("A", a.Value);
        work.Record("B", b.Value);
        if (zeta == 0 && Math.Abs(response.FrequencyRatio - 1) <= 0.25)
        {
            work.Say("Nothing damps it, and its frequency is close to that of the force, so the two beat. The amplitude swells and fades once in");
            work.Result("Beat period", work.Let("T_b", 2 * Pi / Abs(system.Omega - forcing), Measure.Time));
        }
    }
}
