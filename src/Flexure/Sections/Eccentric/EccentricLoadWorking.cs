namespace Flexure;

/// <summary>Direct plus bending stress, as P/A ± Pe/Z where the section allows and by the general formula where it does not.</summary>
internal static class EccentricLoadWorking
{
    public static Working Write(EccentricLoad load)
    {
        var (section, offset) = (load.Section, load.Offset);
        var work = new WorkingBuilder($"Direct plus bending stress in the {section.Name}");
        var P = Expr.Symbol("P", load.P, Measure.Force);
        work.Step("Find the direct stress");
        work.Say("Move the load to the centroid, adding the moment that it had about it. Compression is positive.");
        var shape = ShapeFormulae.For(section);
        var A = work.Let("A", shape?.Area ?? Expr.Given(section.Moments.Area, Measure.Area), Measure.Area);
        var direct = work.Let(@"\sigma_0", P / A, Measure.Stress);
        var (most, least) = offset.Length == 0 ? (direct, direct)
            : AboutOneAxis(load) ? SingleMoment(work, load, shape, P, direct)
            : TwoMoments(work, load, shape, P, direct);
        work.Result("Greatest stress", most.Value, Measure.Stress, Sense(most.Value));
        work.Result("Least stress", least.Value, Measure.Stress, Sense(least.Value));
        if (offset.Length > 0 && load.P != 0)
        {
            NoTension(work, load, A, direct, load.P > 0 ? least : most);
        }

        work.Step("Check at the centroid");
        var (near, far) = (Expr.Symbol("c_1", Math.Abs(load.MaxPoint.Dot(load.Steepest)), Measure.Size), Expr.Symbol("c_2", Math.Abs(load.MinPoint.Dot(load.Steepest)), Measure.Size));
        var central = Numbers.Snap(near.Value - far.Value, near.Value, 1e-9) == 0;
        work.Say(central
            ? "The centroid is midway between the extreme fibres, so their stresses must average to the direct stress."
            : "The extreme fibres are $c_1$ and $c_2$ from the centroid, measured square to the neutral axis. Between them the stress must pass through the direct stress.");
        work.Check(central ? (most + least) / 2 : ((most * far) + (least * near)) / (near + far), direct, Measure.Stress, scale: most.Value);
        work.Caution(load.Cautions);
        return work.Build();
    }

    private static bool AboutOneAxis(EccentricLoad load) => load.Section.Moments.Ixy == 0 && (load.Offset.X == 0 || load.Offset.Y == 0);

    private static Prose Sense(double stress) => stress > 0 ? "(compression)" : stress < 0 ? "(tension)" : "";

    private static (Expr Most, Expr Least) SingleMoment(WorkingBuilder work, EccentricLoad load, ShapeFormulae? shape, Expr P, Expr direct)
    {
        var (section, alongX) = (load.Section, load.Offset.Y == 0);
        work.Step("Find the bending stress");
        work.Say(alongX ? "The load is offset along $x$, so it bends the section about the $y$ axis." : "The load is offset along $y$, so it bends the section about the $x$ axis.");
        var M = work.Let("M", P * Expr.Symbol("e", load.Offset.Length, Measure.Size), Measure.Moment);
        var I = SecondMoment(work, section, shape, aboutX: !alongX);
        var (near, far) = (section.Reach(load.Direction), section.Reach(-load.Direction));
        Expr onNear, onFar;
        if (Numbers.Snap(near - far, near, 1e-9) == 0)
        {
            var Z = work.Let("Z", I / Expr.Symbol("c", near, Measure.Size), Measure.Volume);
            onNear = onFar = work.Let(@"\sigma_b", M / Z, Measure.Stress);
        }
        else
        {
            work.Say("The centroid is not central, so the two edges have different bending stresses.");
            onNear = work.Let(@"\sigma_{b,\text{near}}", M * Expr.Symbol(@"c_{\text{near}}", near, Measure.Size) / I, Measure.Stress);
            onFar = work.Let(@"\sigma_{b,\text{far}}", M * Expr.Symbol(@"c_{\text{far}}", far, Measure.Size) / I, Measure.Stress);
        }

        work.Step("Add them");
        work.Say("Bending adds to the direct stress on the edge near the load, and takes from it on the far edge.");
        var (nearEdge, farEdge) = (work.Let(@"\sigma_{\text{near}}", direct + onNear, Measure.Stress), work.Let(@"\sigma_{\text{far}}", direct - onFar, Measure.Stress));
        return load.P < 0 ? (farEdge, nearEdge) : (nearEdge, farEdge);
    }

    private static (Expr Most, Expr Least) TwoMoments(WorkingBuilder work, EccentricLoad load, ShapeFormulae? shape, Expr P, Expr direct)
    {
        var section = load.Section;
        work.Step("Find the moments about both axes");
        var mx = work.Let("M_x", P * Expr.Symbol("e_y", load.Offset.Y, Measure.Size), Measure.Moment);
        var my = work.Let("M_y", P * Expr.Symbol("e_x", load.Offset.X, Measure.Size), Measure.Moment);
        var (ix, iy) = (SecondMoment(work, section, shape, aboutX: true), SecondMoment(work, section, shape, aboutX: false));
        Func<Expr, Expr, Expr> stress = (x, y) => direct + (my * x / iy) + (mx * y / ix);
        if (section.Moments.Ixy != 0)
        {
            var ixy = SectionTerms.SecondMoments(section).Ixy;
            work.Say($"The section is unsymmetric, with $I_{{xy}} = {ixy:v}$, so each moment bends it about both axes. The stress changes along $x$ and $y$ at the rates");
            var a = work.Let("a", ((my * ix) - (mx * ixy)) / ((ix * iy) - ixy.Pow(2)), SectionTerms.StressGradient);
            var b = work.Let("b", ((mx * iy) - (my * ixy)) / ((ix * iy) - ixy.Pow(2)), SectionTerms.StressGradient);
            stress = (x, y) => direct + (a * x) + (b * y);
        }

        work.Step("Add the stresses at the extreme points");
        work.Say($"The points farthest from the neutral axis are {SectionTerms.Place(section, load.MaxPoint)} and {SectionTerms.Place(section, load.MinPoint)}, measured from the centroid.");
        Expr At(Tex name, SectionPoint point) => work.Let(name, stress(Expr.Symbol("x", point.X, Measure.Size), Expr.Symbol("y", point.Y, Measure.Size)), Measure.Stress);
        return (At(@"\sigma_{\max}", load.MaxPoint), At(@"\sigma_{\min}", load.MinPoint));
    }

    private static Expr SecondMoment(WorkingBuilder work, Section section, ShapeFormulae? shape, bool aboutX) => aboutX
        ? work.Let("I_x", shape?.Ix ?? Expr.Given(section.Moments.Ix, Measure.SecondMoment), Measure.SecondMoment)
        : work.Let("I_y", shape?.Iy ?? Expr.Given(section.Moments.Iy, Measure.SecondMoment), Measure.SecondMoment);

    private static void NoTension(WorkingBuilder work, EccentricLoad load, Expr A, Expr direct, Expr far)
    {
        if ((direct - far).Value == 0)
        {
            return;
        }

        work.Step("Find the edge of the kern");
        var (section, formula) = (load.Section, Expr.Symbol("e", load.Offset.Length, Measure.Size) * direct / (direct - far));
        if (AboutOneAxis(load))
        {
            work.Say("With $Z$ for the far edge, the stress there is zero when $Pe/Z = P/A$, which is at");
            formula = Expr.Symbol("Z", (load.Offset.Y == 0 ? section.Moments.Iy : section.Moments.Ix) / section.Reach(-load.Direction), Measure.Volume) / A;
        }
        else
        {
            work.Say("The bending stress is in proportion to the eccentricity $e$. On the far side it would just cancel the direct stress at");
        }

        var limit = work.Let(@"e_{\max}", formula, Measure.Size);
        var beyond = Numbers.Snap(load.Offset.Length - limit.Value, limit.Value, 1e-9);
        work.Say($"The load is {Typed.Size(load.Offset.Length)} from the centroid, so it is {(beyond > 0 ? "outside" : beyond < 0 ? "inside" : "on the edge of")} the kern.");
        work.Result("Edge of the kern", limit);
    }
}
