namespace Flexure;

/// <summary>The least base width: a quadratic from the middle-third rule, and a linear equation from sliding.</summary>
internal static class LeastBaseWorking
{
    public static Working Write(LeastBase least)
    {
        var wall = least.Original;
        var work = new WorkingBuilder($"Least base width of the {wall.Noun}");
        var forces = new WallForces(work, wall);
        work.Step("Find the forces that do not depend on the width");
        var (thrusts, resting) = (forces.Thrusts(), forces.Resting());
        var P = forces.Total("P", thrusts);
        var u = wall.Loading.HeelUplift > 0 ? forces.HeelUplift() : 0;

        work.Step("Write the rest in terms of the width $b$");
        var (v0, v1, m0, m1, m2) = Coefficients(work, wall, forces, u, thrusts, resting);

        work.Step("Keep the resultant in the middle third");
        work.Say("Tension is about to begin when the resultant is $2b/3$ from the heel, so $M = 2bV/3$. Collecting powers of $b$:");
        work.Equation(wall.Shape.IsRectangle ? "A b^2 = M_0" : "A b^2 + B b = M_0");
        var A = work.Let("A", (2 * v1 / 3) - m2, WallUnits.PerArea);
        var B = wall.Shape.IsRectangle ? 0 : work.Let("B", Expr.Sum([2 * v0 / 3, -m1]), Measure.LineLoad);
        var root = B.Value == 0 ? Expr.Sqrt(m0 / A) : (-B + Expr.Sqrt(B.Pow(2) + (4 * A * m0))) / (2 * A);
        var tension = Width(work, "b_t", root, least.Narrowest);

        work.Step("Prevent sliding");
        var (mu, passive) = (Expr.Symbol(@"\mu", least.Friction, Measure.Number), forces.Passive());
        var push = least.Required == 1 ? P : Expr.Symbol("F", least.Required, Measure.Number) * P;
        work.Equation($@"\mu V{(Tex)(passive.Value == 0 ? "" : " + P_p")} = {push}");
        var sliding = Width(work, "b_s", Expr.Sum([(push - passive) / mu, -v0]) / v1, least.Narrowest);
        work.Result("For no tension", tension, Measure.Span);
        work.Result("For no sliding", sliding, Measure.Span);
        var b = Expr.Symbol("b", Math.Max(tension, sliding), Measure.Span);
        work.Result("Least base width", b.Value, Measure.Span, b.Value == least.Narrowest ? "(the top governs)" : tension >= sliding ? "(tension governs)" : "(sliding governs)");

        if (b.Value > least.Narrowest)
        {
            work.Step("Check the condition that governs");
            var V = work.Let("V", Expr.Sum([v0, v1 * b]), Measure.LineLoad);
            var (found, wanted, measure) = tension >= sliding ? (Expr.Sum([m0, m1 * b, m2 * b.Pow(2)]) / V, 2 * b / 3, Measure.Span) : ((mu * V) + passive, push, Measure.LineLoad);
            work.Check(found, wanted, measure);
        }

        work.Caution(least.Wall.Solve().Cautions);
        return work.Build();
    }

    private static (Expr V0, Expr V1, Expr M0, Expr M1, Expr M2) Coefficients(
        WorkingBuilder work, GravityWall wall, WallForces forces, Expr u, List<WallForce> thrusts, List<WallForce> resting)
    {
        var column = forces.Masonry * forces.H;
        var fixedMoments = thrusts.Concat(resting).Select(force => force.Force * force.Arm).ToList();
        var lift = (Prose)(u.Value == 0 ? "" : " The uplift is $ub/2$, at $b/3$.");
        if (wall.Shape.IsRectangle)
        {
            work.Say($@"The weight is $\gamma H b$, at $b/2$ from the heel.{lift} So the vertical force and the moment about the heel are");
            work.Equation(@"V = V_1 b, \quad M = M_0 + M_2 b^2");
            return (0, work.Let("V_1", column - (u / 2), WallUnits.PerArea), work.Let("M_0", Expr.Sum(fixedMoments), WallUnits.Moment), 0, work.Let("M_2", (column / 2) - (u / 6), WallUnits.PerArea));
        }

        var (a, battered) = (forces.Top, wall.Shape.Batter > 0);
        var (crest, squares) = battered ? (a + forces.Batter, (a + forces.Batter).Pow(2) - forces.Batter.Pow(2)) : (a, a.Pow(2));
        var moment = (Tex)(battered ? "b^2 + (a + m)b + (a + m)^2 - m^2" : "a^2 + ab + b^2");
        work.Say($@"The weight is $\gamma H(a + b)/2$, and its moment about the heel is $\gamma H({moment})/6$.{lift} So the vertical force and the whole moment about the heel are");
        work.Equation(@"V = V_0 + V_1 b, \quad M = M_0 + M_1 b + M_2 b^2");
        return (
            work.Let("V_0", resting.Aggregate(column * a / 2, (sum, force) => sum + force.Force), Measure.LineLoad),
            work.Let("V_1", (column - u) / 2, WallUnits.PerArea),
            work.Let("M_0", Expr.Sum([.. fixedMoments, column * squares / 6]), WallUnits.Moment),
            work.Let("M_1", column * crest / 6, Measure.LineLoad),
            work.Let("M_2", (column - u) / 6, WallUnits.PerArea));
    }

    private static double Width(WorkingBuilder work, Tex symbol, Expr root, double narrowest)
    {
        var width = work.Let(symbol, root, Measure.Span).Value;
        if (width < narrowest)
        {
            work.Say(narrowest == 0 ? "So any width meets this condition." : (Prose)$"The base cannot be less than the {Typed.Span(narrowest)} that lies under the top and the back, so that is enough.");
        }

        return Math.Max(width, narrowest);
    }
}
