namespace Flexure.Teaching;

/// <summary>How elastic constants and a rod in tension show.</summary>
internal static class ElasticityViews
{
    [Shows]
    public static View Show(ElasticConstants constants)
    {
        const double Top = 3;
        var ratio = constants.PoissonsRatio;
        static IEnumerable<(double, double)> Over(double from, double to, Func<double, double> value) =>
            Enumerable.Range(0, 121).Select(i => double.Lerp(from, to, i / 120.0)).Select(nu => (nu, value(nu)));
        var chart = Panel.Chart(new(@"Poisson's ratio $\nu$", Measure.Number) { Min = -1.05, Max = 0.55 }, new("Modulus over $E$", Measure.Number) { Min = 0, Max = Top }, 240)
            .Curve("$G/E$", Over((1 / (2 * Top)) - 1, 0.5, nu => 1 / (2 * (1 + nu))), Pen.Series(0))
            .Curve("$K/E$", Over(-1, 0.5 - (1 / (6 * Top)), nu => 1 / (3 * (1 - (2 * nu)))), Pen.Series(1))
            .VerticalRule(-1, Pen.Guide).VerticalRule(0.5, Pen.Guide).VerticalRule(ratio, new Pen(Ink.Plain, 1.2));
        double[] moduli = [constants.Shear, constants.IsIncompressible ? double.PositiveInfinity : constants.Bulk];
        foreach (var (i, share) in moduli.Select(modulus => modulus / constants.Young).Index().Where(pair => pair.Item <= Top))
        {
            chart.Dot((ratio, share), Pen.Series(i).Ink, 5).Label((ratio, share), Numbers.Format(share, 3), 3 * Math.PI / 4, Pen.Series(i).Ink);
        }

        var sketch = Sketch.Beside("The shear and bulk moduli as fractions of E, against Poisson's ratio.", chart);
        return View.Of(
            sketch with { Caption = @"The solid upright is this material. $G$ grows without limit at $\nu = -1$, and $K$ at $\nu = 0.5$." },
            View.Results(
                ("$E$", Measure.Modulus.Format(constants.Young)),
                ("$G$", Measure.Modulus.Format(moduli[0])),
                ("$K$", Measure.Modulus.Format(moduli[1])),
                (@"$\nu$", ratio)));
    }

    [Shows]
    public static View Show(Rod rod)
    {
        var (stress, axial, lateral) = rod.Known;
        var sense = Math.Sign(axial ?? stress ?? 0);
        var gain = axial is null or 0 ? 0 : 1 / Math.Abs(axial.Value);
        var (end, half) = (1 + (0.1 * gain * (axial ?? 0)), 24 * (1 + (0.45 * gain * (lateral ?? 0))));
        var strip = Panel.Strip().Include((-0.1, 0), (1.3, 0)).Fixed((0, 0), Toward.Left, 42)
            .Rectangle(new Pen(Ink.Blue), Ink.Blue, new(0, 0, Up: -half), new(end, 0, Up: half))
            .Line(Pen.Guide, new(0, 0, Up: -24), new(1, 0, Up: -24), new(1, 0, Up: 24), new(0, 0, Up: 24))
            .Label((0.5, 0), $"$d$ = {Measure.Size.Format(rod.Given.Diameter)}", null);
        if (rod.Given.Length is { } length)
        {
            strip.DimensionLine(new(0, 0, Up: -36), new(1, 0, Up: -36), -16, Measure.Size.Format(length));
        }

        Prose force = stress is null ? "$P$" : Measure.Force.Format(Math.Abs(rod.Force.Newtons));
        _ = sense > 0 ? strip.Pull((end, 0), Toward.Right, force) : sense < 0 ? strip.Push((end, 0), Toward.Left, force) : strip;
        var working = rod.ByHookesLaw();
        return View.Of(
            Sketch.Stacked($"A {rod} before and after loading.", strip) with { Caption = "Not to scale: the dashed outline is the unloaded rod. Tension and growth are positive." },
            View.Results(working.KeyResults.Select(result => (result.Name, (object?)result.Value))),
            View.Cautions(working.Cautions));
    }
}
