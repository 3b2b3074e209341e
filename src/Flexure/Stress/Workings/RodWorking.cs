using static Flexure.Expr;

namespace Flexure;

/// <summary>Simple tension: each line is written as soon as what it needs is known.</summary>
internal static class RodWorking
{
    public static Working Of(RodData given)
    {
        static Expr? Known(Tex name, double? value, Measure measure) => value is { } number ? Symbol(name, number, measure) : null;
        var d = Symbol("d", given.Diameter, Measure.Size);
        var (L, P, E) = (Known("L", given.Length, Measure.Size), Known("P", given.Force, Measure.Force), Known("E", given.E, Measure.Modulus));
        var (extension, nu, change) = (Known(@"\delta_L", given.Extension, Measure.Size), Known(@"\nu", given.Ratio, Measure.Number), Known(@"\delta_d", given.DiameterChange, Measure.Size));

        var work = new WorkingBuilder("A rod by Hooke's law and Poisson's ratio");
        Expr Find(string name, Tex symbol, Expr formula, Measure measure)
        {
            var found = work.Let(symbol, formula, measure);
            work.Result(name, found);
            return found;
        }

        work.Step("Write down the data, tension and growth positive");
        work.Given(new[] { d, L, P, E, extension, nu, change }.OfType<Expr>());
        work.Step("Work along the axis");
        var A = P is null && E is null ? null : work.Let("A", Pi * d.Pow(2) / 4, Measure.Area);
        var stress = P is null ? null : Find("Stress", @"\sigma", P / A!, Measure.Stress);
        var route = extension is not null ? extension / L! : stress is not null && E is not null ? stress / E : change is not null && nu is not null ? -change / (nu * d) : null;
        if (route is null)
        {
            return work.Build();
        }

        var strain = Find("Axial strain", @"\varepsilon", route, Measure.Microstrain);
        if (stress is null && E is not null)
        {
            P = Find("Force", "P", Find("Stress", @"\sigma", E * strain, Measure.Stress) * A!, Measure.Force);
        }
        else if (stress is not null && E is null)
        {
            E = Find("Young's modulus", "E", stress / strain, Measure.Modulus);
        }

        extension ??= L is null ? null : Find("Extension", @"\delta_L", strain * L, Measure.Size);
        if (nu is not null || change is not null)
        {
            work.Step("Work across the axis");
            var lateral = Find("Lateral strain", @"\varepsilon_d", change is null ? -nu! * strain : change / d, Measure.Microstrain);
            _ = change ?? Find("Change of diameter", @"\delta_d", lateral * d, Measure.Size);
            nu ??= Find("Poisson's ratio", @"\nu", -lateral / strain, Measure.Number);
            var volumetric = Find("Volumetric strain", @"\varepsilon_v", strain + (2 * lateral), Measure.Microstrain);
            work.Step("Check the volumetric strain");
            work.Check(strain * (1 - (2 * nu)), volumetric, Measure.Microstrain, scale: strain.Value);
            work.Caution(nu.Value < 0 && given.Ratio is null ? ["Poisson's ratio comes out negative, which is rare. If the rod got thinner, give diameterChange as negative."] : []);
        }
        else if (P is not null && E is not null && extension is not null)
        {
            work.Step("Check the extension in one line");
            work.Check(P * L! / (A! * E), extension, Measure.Size);
        }

        work.Caution(StressInput.LargeStrain(strain.Value));
        return work.Build();
    }
}
