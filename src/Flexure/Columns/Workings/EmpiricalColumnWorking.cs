using static Flexure.Expr;

namespace Flexure;

/// <summary>The formulae that bridge crushing and buckling.</summary>
internal static class EmpiricalColumnWorking
{
    public static Working Rankine(Column column, double crushingStress, double constant, double safetyFactor)
    {
        var work = new WorkingBuilder("Failure load by the Rankine-Gordon formula");
        var s = ColumnSymbols.Write(work, column);
        var (stress, a) = (Symbol(@"\sigma_c", crushingStress, Measure.Stress), Symbol("a", constant, Measure.Number));

        work.Step("Reduce the crushing load for slenderness");
        work.Say($"The constant $a = 1/{Tex.Number(1 / constant)}$ is the one for pinned ends, since the effective length already allows for the ends.");
        var crushing = work.Let("P_c", stress * s.A, Measure.Force);
        var load = work.Let("P_R", crushing / (1 + (a * s.Slenderness.Pow(2))), Measure.Force);
        work.Result("Slenderness", s.Slenderness);
        work.Result("Rankine load", load);
        ColumnSymbols.WriteSafeLoad(work, load, safetyFactor);

        work.Step("Compare with Euler");
        var euler = s.WriteEuler(work);
        work.Result("Euler load", euler);
        work.Let((load / euler).Formula, load / euler, Measure.Number);
        var gap = stress - (a * Pi.Pow(2) * s.E);
        if (gap.Value > 1e-12 * stress.Value)
        {
            work.Say(@"The two agree where $\pi^2E/\lambda^2 = \sigma_c/(1 + a\lambda^2)$, and for longer columns Rankine's load is the greater.");
            var meeting = work.Let(@"\lambda_{=}", Sqrt(Pi.Pow(2) * s.E / gap), Measure.Number);
            work.Result("Length at which they agree", s.WriteLength(work, "L_{=}", meeting));
        }
        else
        {
            work.Say(@"Since $a$ is not less than $\sigma_c/\pi^2E$, Rankine's load is below Euler's at every length.");
        }

        work.Step("Check with the reciprocal form");
        work.Say("The reciprocal of the load is the sum of a crushing part and a buckling part.");
        work.Check((load / crushing) + (load * a * s.Le.Pow(2) / (stress * s.I)), 1, Measure.Number);
        work.Caution(RankineAboveEuler(load.Value, euler.Value));
        return work.Build();
    }

    public static IEnumerable<string> RankineAboveEuler(double rankine, double euler) => rankine > euler * (1 + 1e-9)
        ? [$"Rankine's load of {Measure.Force.Format(rankine)} is above Euler's {Measure.Force.Format(euler)}, which no column can exceed. Its constant is empirical; use Euler's load for a column this slender."]
        : [];

    public static Working Johnson(Column column, double yieldStrength, double safetyFactor)
    {
        var work = new WorkingBuilder("Failure load by Johnson's parabola");
        var s = ColumnSymbols.Write(work, column);
        var strength = Symbol(@"\sigma_Y", yieldStrength, Measure.Stress);

        work.Step("Choose the parabola or Euler's curve");
        work.Say("The parabola touches Euler's curve at half the yield stress, where the slenderness is");
        var transition = work.Let(@"\lambda_t", Pi * Sqrt(2 * s.E / strength), Measure.Number);
        var stocky = s.Slenderness.Value < transition.Value;
        work.Say($@"Here $\lambda = {s.Slenderness:v}$ is {(stocky ? "below that, so the parabola applies" : "not below that, so Euler's formula applies")}.");

        work.Step("Find the failure load");
        var formula = stocky ? strength - ((strength * s.Slenderness / (2 * Pi)).Pow(2) / s.E) : Pi.Pow(2) * s.E / s.Slenderness.Pow(2);
        var stress = work.Let(@"\sigma", formula, Measure.Stress);
        var load = work.Let("P", stress * s.A, Measure.Force);
        work.Result("Slenderness", s.Slenderness);
        work.Result("Failure load", load);
        ColumnSymbols.WriteSafeLoad(work, load, safetyFactor);

        work.Step(@"Check the stress in terms of $\lambda_t$");
        work.Check(stocky ? strength * (1 - ((s.Slenderness / transition).Pow(2) / 2)) : strength * (transition / s.Slenderness).Pow(2) / 2, stress, Measure.Stress);
        return work.Build();
    }
}
