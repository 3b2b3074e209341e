using static Flexure.Expr;

namespace Flexure;

/// <summary>Euler's load, and whether it can be reached.</summary>
internal static class EulerWorking
{
    public static Working Of(Column column, double safetyFactor)
    {
        var work = new WorkingBuilder("Buckling load by Euler's formula");
        var s = ColumnSymbols.Write(work, column);
        work.Step("Apply Euler's formula");
        var load = s.WriteEuler(work);
        var stress = work.Let(@"\sigma_e", load / s.A, Measure.Stress);
        work.Result("Slenderness", s.Slenderness);
        work.Result("Euler load", load);
        work.Result("Euler stress", stress);
        ColumnSymbols.WriteSafeLoad(work, load, safetyFactor);

        if (column.Strength is { } strength)
        {
            work.Step("See whether the formula holds");
            work.Say("The column must buckle before it yields or crushes. The two stresses are equal at the limiting slenderness.");
            var limit = work.Let(@"\lambda_0", Pi * Sqrt(s.E / Symbol(@"\sigma_Y", strength, Measure.Stress)), Measure.Number);
            work.Result("Limiting slenderness", limit);
            work.Result("Shortest length for Euler", s.WriteLength(work, "L_0", limit));
            work.Say(s.Slenderness.Value >= limit.Value * (1 - 5e-10)
                ? (Prose)$@"Here $\lambda = {s.Slenderness:v}$ is not below the limit, so Euler's formula holds."
                : (Prose)$@"Here $\lambda = {s.Slenderness:v}$ is below the limit, so Euler's formula does **not** hold.");
        }

        work.Step("Check the stress from the slenderness");
        work.Check(Pi.Pow(2) * s.E / s.Slenderness.Pow(2), stress, Measure.Stress);
        work.Caution(column.Cautions);
        return work.Build();
    }
}
