using static Flexure.Expr;

namespace Flexure;

/// <summary>The least thickness of a vessel.</summary>
internal static class VesselDesignWorking
{
    public static Working Of(VesselDesign design)
    {
        var (shell, work) = (design.Shell, new WorkingBuilder("The least thickness of a thin vessel"));
        var (p, d, oneLimit) = (Symbol("p", shell.Pressure, VesselShell.Gauge), Symbol("d", shell.Diameter, Measure.Size), design.HoopLimit == design.LongitudinalLimit);
        var hoop = Symbol(oneLimit ? @"\sigma" : @"\sigma_h", design.HoopLimit, Measure.Stress);
        var longitudinal = Symbol(oneLimit ? @"\sigma" : @"\sigma_l", design.LongitudinalLimit, Measure.Stress);
        var lengthwise = shell.LongitudinalJoint < 1 ? Symbol(shell.IsSphere ? @"\eta" : @"\eta_l", shell.LongitudinalJoint, Measure.Number) : 1;
        var girth = shell.CircumferentialJoint < 1 ? Symbol(@"\eta_c", shell.CircumferentialJoint, Measure.Number) : 1;

        Expr t;
        if (shell.IsSphere)
        {
            work.Step("Size the wall for its one stress");
            t = work.Let("t", p * d / (4 * hoop * lengthwise), Measure.Size);
        }
        else
        {
            work.Step("Size the wall for the hoop stress");
            work.Say(shell.HasSeams ? "Hoop stress pulls the **lengthwise** seam apart, so that seam's efficiency applies." : "Hoop stress would split the cylinder along its length.");
            var first = work.Let("t_h", p * d / (2 * hoop * lengthwise), Measure.Size);
            work.Step("Size it for the longitudinal stress");
            work.Say(shell.HasSeams ? "Longitudinal stress pulls the **girth** seam apart." : "Longitudinal stress would part it round a circle.");
            var second = work.Let("t_l", p * d / (4 * longitudinal * girth), Measure.Size);
            work.Step("Take the greater");
            t = work.Let("t", second.Value > first.Value ? second : first, Measure.Size);
        }

        if (shell.Shape == VesselShape.Capsule)
        {
            work.Step("Size the ends for strength");
            work.Say(shell.HasSeams ? "Each end is half a sphere, joined on by the girth seam." : "Each end is half a sphere.");
            var end = work.Let("t_e", p * d / (4 * (hoop.Value < longitudinal.Value ? hoop : longitudinal) * girth), Measure.Size);
            (t, end) = design.MatchedRatio is { } ratio ? Match(work, t, end, Symbol(@"\nu", ratio, Measure.Number)) : (t, end);
            work.Result("Thickness of the ends", end);
        }

        work.Result("Thickness", t);
        work.Step("Check the hoop stress, and that the wall is thin");
        work.Let(shell.HasSeams ? @"\sigma_{\text{seam}}" : @"\sigma_{\text{hoop}}", p * d / ((shell.IsSphere ? 4 : 2) * t * lengthwise), Measure.Stress);
        var slimness = work.Let((d / t).Formula, d / t, Measure.Number);
        work.Say($"The stress is within its limit of {hoop}, and $d/t$ is {(slimness.Value >= VesselShell.Thin * (1 - 1e-9) ? "at least" : "below")} {VesselShell.Thin}. Round the thickness up to a stock plate.");
        work.Caution(design.Vessel.Cautions);
        return work.Build();
    }

    private static (Expr Wall, Expr End) Match(WorkingBuilder work, Expr wall, Expr end, Expr nu)
    {
        work.Step("Match the hoop strains at the junction");
        work.Equation(@"\frac{pd}{4tE}(2 - \nu) = \frac{pd}{4t_eE}(1 - \nu)");
        work.Say("So $t/t_e$ must have the value $r$:");
        var ratio = work.Let("r", (2 - nu) / (1 - nu), Measure.Number);
        work.Result("Ratio of thicknesses", ratio);
        var thickenWall = ratio.Value * end.Value >= wall.Value;
        work.Say($"Neither part may be thinner than strength allows, so the {(thickenWall ? "cylinder is" : "ends are")} thickened.");
        return thickenWall ? (work.Let("t", ratio * end, Measure.Size), end) : (wall, work.Let("t_e", wall / ratio, Measure.Size));
    }
}
