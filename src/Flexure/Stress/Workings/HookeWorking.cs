using static Flexure.Expr;

namespace Flexure;

/// <summary>The generalised Hooke's law, in either direction.</summary>
internal static class HookeWorking
{
    private static readonly Tex[] Axes = ["x", "y", "z"];
    private static readonly Tex[] Planes = ["xy", "yz", "zx"];

    public static Working Strains(SymmetricTensor stress, ElasticConstants material)
    {
        var work = new WorkingBuilder("Strains by the generalised Hooke's law");
        var (s, t) = InvariantWorking.Symbols(stress);
        var (E, nu) = Begin(work, material, [.. s, .. t.Where(shear => shear.Value != 0)]);

        work.Step("Find the normal strains");
        work.Say(@"Each stress stretches its own direction by $\sigma/E$ and shortens the other two by $\nu\sigma/E$.");
        Expr[] strains = [.. Enumerable.Range(0, 3).Select(i =>
            work.Let($@"\varepsilon_{Axes[i]}", Sum([s[i], -nu * Sum(s.Where((_, j) => j != i))]) / E, Measure.Microstrain))];
        Report(work, strains, Axes);
        var greatest = Shear(work, t, E, nu, toStrain: true).Concat(strains).Max(strain => Math.Abs(strain.Value));

        work.Step("Find the volumetric strain");
        var volumetric = work.Let(@"\varepsilon_v", strains[0] + strains[1] + strains[2], Measure.Microstrain);
        work.Result("Volumetric strain", volumetric);
        work.Step("Check it from the sum of the normal stresses");
        work.Check((1 - (2 * nu)) * (s[0] + s[1] + s[2]) / E, volumetric, Measure.Microstrain, scale: greatest);
        work.Caution(StressInput.LargeStrain(greatest));
        return work.Build();
    }

    public static Working Stresses(SymmetricTensor strain, ElasticConstants material)
    {
        // Asking for λ refuses an incompressible material with the reason.
        _ = material.Lame;
        var work = new WorkingBuilder("Stresses by the generalised Hooke's law");
        var (e, g) = Symbols(strain);
        var (E, nu) = Begin(work, material, [.. e, .. g.Where(shear => shear.Value != 0)]);

        work.Step("Find the normal stresses");
        work.Say("Solving the three strain equations for the stresses gives each in terms of all three strains, with a common factor $c$.");
        var c = work.Let("c", E / ((1 + nu) * (1 - (2 * nu))), Measure.Modulus);
        Expr[] s = [.. Enumerable.Range(0, 3).Select(i =>
            work.Let($@"\sigma_{Axes[i]}", c * Sum([(1 - nu) * e[i], nu * Sum(e.Where((_, j) => j != i))]), Measure.Stress))];
        Report(work, s, Axes);
        Shear(work, g, E, nu, toStrain: false);

        work.Step("Check by working back to a strain");
        work.Check((s[0] - (nu * (s[1] + s[2]))) / E, e[0], Measure.Microstrain, scale: strain.Scale);
        work.Caution(StressInput.LargeStrain(strain.Scale));
        return work.Build();
    }

    public static Working SurfaceStresses(MohrCircle strain, ElasticConstants material)
    {
        var work = new WorkingBuilder("Stresses on a free surface by Hooke's law");
        var (e, g) = Symbols(new(strain.X, strain.Y, 0, strain.Shear, 0, 0));
        var (E, nu) = Begin(work, material, [e[0], e[1], g[0]]);

        work.Step("Find the normal stresses");
        work.Say(@"Nothing presses on a free surface, so $\sigma_z = 0$. Each stress still depends on both strains.");
        Expr[] s = [.. Enumerable.Range(0, 2).Select(i => work.Let($@"\sigma_{Axes[i]}", E * (e[i] + (nu * e[1 - i])) / (1 - nu.Pow(2)), Measure.Stress))];
        Report(work, s, Axes);
        Shear(work, g, E, nu, toStrain: false);

        work.Step("Find the strain across the surface");
        work.Result(@"$\varepsilon_z$", work.Let(@"\varepsilon_z", -nu * (s[0] + s[1]) / E, Measure.Microstrain));
        work.Step("Check by working back to a strain");
        work.Check((s[0] - (nu * s[1])) / E, e[0], Measure.Microstrain, scale: strain.Scale);
        work.Caution(StressInput.LargeStrain(strain.Scale));
        return work.Build();
    }

    private static (Expr[] Normal, Expr[] Shear) Symbols(SymmetricTensor e) => (
        [.. new[] { e.X, e.Y, e.Z }.Select((value, i) => Symbol($@"\varepsilon_{Axes[i]}", value, Measure.Microstrain))],
        [.. new[] { e.Xy, e.Yz, e.Zx }.Select((value, i) => Symbol($@"\gamma_{{{Planes[i]}}}", 2 * value, Measure.Microstrain))]);

    private static (Expr E, Expr Nu) Begin(WorkingBuilder work, ElasticConstants material, Expr[] components)
    {
        var (E, nu) = (Symbol("E", material.Young, Measure.Modulus), Symbol(@"\nu", material.PoissonsRatio, Measure.Number));
        work.Step("Write down the data, tension positive");
        work.Given(components);
        work.Given(E, nu);
        return (E, nu);
    }

    private static Expr[] Shear(WorkingBuilder work, Expr[] given, Expr E, Expr nu, bool toStrain)
    {
        int[] loaded = [.. Enumerable.Range(0, 3).Where(i => given[i].Value != 0)];
        if (loaded.Length == 0)
        {
            return [];
        }

        work.Step(toStrain ? "Find the shear strains" : "Find the shear stresses");
        var G = work.Let("G", E / (2 * (1 + nu)), Measure.Modulus);
        Expr[] found = [.. loaded.Select(i => toStrain
            ? work.Let($@"\gamma_{{{Planes[i]}}}", given[i] / G, Measure.Microstrain)
            : work.Let($@"\tau_{{{Planes[i]}}}", G * given[i], Measure.Stress))];
        Report(work, found, [.. loaded.Select(i => Planes[i])]);
        return found;
    }

    private static void Report(WorkingBuilder work, Expr[] values, Tex[] keys)
    {
        foreach (var (value, key) in values.Zip(keys))
        {
            work.Result($"${value}$", value);
            work.Record(key.ToString(), value.Value);
        }
    }
}
