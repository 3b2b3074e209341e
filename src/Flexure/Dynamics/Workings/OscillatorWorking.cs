using static Flexure.Expr;

namespace Flexure;

/// <summary>The opening steps of every oscillator's working: its stiffness, natural frequency and damping.</summary>
internal sealed class OscillatorWorking
{
    public OscillatorWorking(WorkingBuilder work, Oscillator oscillator)
    {
        work.Caution(oscillator.Cautions);
        M = Symbol("m", oscillator.M, Coherent.Mass);
        K = oscillator.Mount is null ? Symbol("k", oscillator.K, Coherent.Stiffness) : MountWorking.Stiffness(work, oscillator.Mount);

        work.Step("Find the natural frequency");
        work.Say(Settings.Units == DisplayUnits.US
            ? (Prose)$"Work in pounds-force, inches and seconds. The mass is then its {oscillator.Mass} divided by {Gravity.Standard.m_per_s2}."
            : "Work in newtons, kilograms, metres and seconds.");
        work.Given(M, K);
        Omega = work.Let(@"\omega_n", Sqrt(K / M), Measure.CircularFrequency);
        (Frequency, Period) = FrequencyAndPeriod(work, Omega);

        Zeta = Symbol(@"\zeta", oscillator.DampingRatio, Measure.Number);
        C = Symbol("c", oscillator.C, DynamicMeasures.Damping);
        DampedOmega = Omega;
        if (Zeta.Value == 0)
        {
            return;
        }

        work.Step("Compare the damping with critical");
        work.Given(oscillator.HasDashpot ? C : Zeta);
        var critical = work.Let("c_{cr}", 2 * M * Omega, DynamicMeasures.Damping);
        (Zeta, C) = oscillator.HasDashpot ? (work.Let(Zeta.Formula, C / critical, Measure.Number), C) : (Zeta, work.Let("c", Zeta * critical, DynamicMeasures.Damping));
        work.Say(oscillator.DampingRatio switch
        {
            < 1 => @"Since $\zeta < 1$ the system is under-damped: it swings, though more slowly than it would without damping.",
            1 => @"Since $\zeta = 1$ the system is critically damped: it comes to rest without swinging.",
            _ => @"Since $\zeta > 1$ the system is over-damped: it creeps back without swinging.",
        });
        if (oscillator.DampingRatio < 1)
        {
            DampedOmega = work.Let(@"\omega_D", Omega * Sqrt(1 - Zeta.Pow(2)), Measure.CircularFrequency);
        }
    }

    public Expr M { get; }

    public Expr K { get; }

    public Expr C { get; }

    public Expr Zeta { get; }

    public Expr Omega { get; }

    /// <summary>The natural frequency itself where there is no damping or no swinging.</summary>
    public Expr DampedOmega { get; }

    public Expr Frequency { get; }

    public Expr Period { get; }

    public static Working Of(Oscillator oscillator)
    {
        var work = new WorkingBuilder("Natural frequency of a mass on a spring");
        var basics = new OscillatorWorking(work, oscillator);

        work.Step("Check by the static deflection");
        work.Say(@"The weight, acting along the line of motion, would move the mass by $\delta_{st}$, and $\omega_n = \sqrt{g/\delta_{st}}$.");
        var g = Symbol("g", Gravity.Textbook, Measure.Acceleration);
        var sag = work.Let(@"\delta_{st}", basics.M * g / basics.K, Coherent.Length);
        work.Check(Sqrt(g / sag), Given(basics.Omega.Value, Measure.CircularFrequency), Measure.CircularFrequency);

        if (oscillator.Mount is not null)
        {
            work.Result("Stiffness", basics.K.Value, DynamicMeasures.Stiffness);
        }

        Results(work, basics.Omega, basics.Frequency, basics.Period);
        if (oscillator.DampingRatio > 0)
        {
            work.Result("Damping ratio", basics.Zeta.Value, Measure.Number, $"({oscillator.Regime})");
            work.Result("Damping coefficient", basics.C);
        }

        return work.Build();
    }

    public static (Expr Frequency, Expr Period) FrequencyAndPeriod(WorkingBuilder work, Expr omega)
    {
        var frequency = work.Let("f_n", omega / (2 * Pi), Measure.Frequency);
        return (frequency, work.Let("T_n", 1 / frequency, Measure.Time));
    }

    public static void Results(WorkingBuilder work, Expr omega, Expr frequency, Expr period)
    {
        work.Result("Natural circular frequency", omega);
        work.Result("Natural frequency", frequency);
        work.Result("Natural period", period);
    }

    /// <summary>The angle whose sine and cosine are in proportion to y and x, with the half turn that a calculator leaves out.</summary>
    public static Expr Angle(WorkingBuilder work, Tex symbol, Expr y, Expr x, Measure measure)
    {
        if (x.Value == 0)
        {
            return work.Let(symbol, Given(Math.Sign(y.Value) * Math.PI / 2, measure), measure);
        }

        if (x.Value < 0)
        {
            work.Say($"Since ${x}$ is negative, the angle is half a turn from the one a calculator gives.");
        }

        Expr halfTurn = measure == Measure.Degrees ? Given(Math.PI, measure) : Pi;
        return work.Let(symbol, x.Value > 0 ? Atan(y / x) : y.Value >= 0 ? Atan(y / x) + halfTurn : Atan(y / x) - halfTurn, measure);
    }

    /// <summary>A sum of numbers times factors, with its signs tidied and its zero terms left out.</summary>
    public static Tex Terms(params IEnumerable<(Expr Coefficient, Tex Factor)> terms)
    {
        var written = terms.Where(term => term.Coefficient.Value != 0).Select((term, i) =>
        {
            Tex sign = term.Coefficient.Value < 0 ? "-" : i > 0 ? "+" : "";
            var size = Given(Math.Abs(term.Coefficient.Value), term.Coefficient.Measure ?? Measure.Number);
            return (Tex)$@"{sign} {size:n}\,{term.Factor}";
        }).ToList();
        return written.Count > 0 ? Tex.Join(" ", written) : "0";
    }
}
