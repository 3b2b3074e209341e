namespace Flexure.Teaching;

/// <summary>Bars under axial load, and energy as an area under a stress-strain curve.</summary>
internal static class EnergyViews
{
    private const double RowHeight = 84;
    private const int MostLabelled = 6;

    [Shows]
    public static View Show(ElasticBar bar) => View.Of(Draw(bar, "$P$", pulls: true));

    [Shows]
    public static View Show(LoadedBar loaded) => View.Of(
        Draw(loaded.Bar, Prose.Of(Measure.Force.Format(Math.Abs(loaded.Load))), loaded.Load >= 0),
        View.Results(("Strain energy", loaded.StrainEnergy), ("Extension", loaded.Extension), ("Greatest stress", loaded.MaxStress)),
        View.Cautions(loaded.Cautions));

    [Shows]
    public static View Show(Resilience resilience)
    {
        var (strain, stress) = (resilience.YieldStrain, resilience.YieldStrength.Pascals);
        var chart = Chart(200).Curve("Stress", [(0, 0), (strain, stress)], Ink.Blue, CurveStyle.Filled).Line(Pen.Guide, (strain, stress), (1.5 * strain, stress))
            .Label((2 * strain / 3, stress / 3), Prose.Of(Resilience.Density.Format(resilience.Modulus.Pascals)), side: null);
        return View.Of(
            Sketch.Stacked("The triangle under the elastic line, whose area is the modulus of resilience.", chart),
            View.Results(("Yield strength", resilience.YieldStrength), ("Modulus of resilience", Resilience.Density.Format(resilience.Modulus.Pascals))));
    }

    [Shows]
    public static View Show(TensileTest test)
    {
        var (E, strength) = (test.E.Pascals, test.YieldStrength.Pascals);
        var (yieldStrain, offset) = (test.Slack + (strength / E), test.Slack + TensileTest.ProofStrain);
        var start = Chart(240).Polygon(new Pen(Ink.Green, 1.5), Ink.Green, (test.Slack, 0), (yieldStrain, strength), (yieldStrain, 0))
            .Curve("Stress", test.Points.TakeWhile(point => point.Strain <= 2 * (yieldStrain + TensileTest.ProofStrain)), Ink.Blue, CurveStyle.LineAndPoints)
            .Line(Pen.Guide, (offset, 0), (offset + (strength / E), strength));
        var whole = Chart(240).Curve("Stress", test.Points, Ink.Blue, CurveStyle.Filled);
        (start.Title, whole.Title) = ("Resilience: the elastic triangle", "Toughness: the whole area");
        return View.Of(
            Sketch.Beside("The start of the stress-strain curve with its elastic triangle, and the whole curve.", start, whole) with
            {
                Caption = "Engineering stress and strain. The dashed line is the elastic line moved by 0.2% strain; it meets the curve at the yield strength.",
            },
            View.Results(
                ("$E$", test.E),
                ("Yield strength", test.YieldStrength),
                ("Ultimate strength", test.UltimateStrength),
                ("Resilience", Resilience.Density.Format(test.ModulusOfResilience.Pascals)),
                ("Toughness", Resilience.Density.Format(test.Toughness.Pascals))),
            View.Cautions(test.Cautions));
    }

    private static Panel Chart(double height) => Panel.Chart(new("Strain", Measure.Percent), new("Stress", Measure.Stress), height);

    // Bars side by side end at one rigid plate, so a shorter one starts from a wall of its own.
    private static Sketch Draw(ElasticBar bar, Prose load, bool pulls)
    {
        var (panel, number) = (Panel.Strip(), 0);
        var (end, largest) = (bar.Branches.Max(branch => branch.Sum(part => part.Length)), bar.Branches.Max(branch => branch.Max(part => part.Area)));
        var (shown, several) = (bar.Branches.Take(MostLabelled).ToList(), bar.Branches.Sum(branch => branch.Count) > 1);
        foreach (var (row, branch) in shown.Index())
        {
            var (x, up) = (end - branch.Sum(part => part.Length), -row * RowHeight);
            panel.Fixed(new(x, 0, Up: up), Toward.Left);
            foreach (var part in branch)
            {
                var (half, middle, name) = (Math.Max(2, 14 * Math.Sqrt(part.Area / largest)), x + (part.Length / 2), several ? $"{Numbers.Format(++number)}: " : "");
                panel.Rectangle(Pen.Outline, Pen.Series(row).Ink, new(x, 0, Up: up - half), new(x + part.Length, 0, Up: up + half));
                if (branch.Count <= MostLabelled)
                {
                    panel.Label(new(middle, 0, Up: up + 15), $"{name}{Measure.Area.Format(part.Area)}, {Measure.Modulus.Format(part.E)}", optional: true)
                        .Label(new(middle, 0, Up: up - 15), Prose.Of(Measure.Span.Format(part.Length)), Toward.Down, Ink.Grey, optional: true);
                }

                x += part.Length;
            }
        }

        var depth = (shown.Count - 1) * RowHeight;
        if (shown.Count > 1)
        {
            panel.Rectangle(null, new Fill(Ink.Plain, 1), new(end, 0, 0, 22), new(end, 0, 7, -depth - 22));
        }

        var tip = new Spot(end, 0, shown.Count > 1 ? 7 : 0, -depth / 2);
        var figure = Sketch.Stacked($"A {bar} under axial load.", pulls ? panel.Pull(tip, Toward.Right, load) : panel.Push(tip, Toward.Left, load));
        var leftOut = bar.Branches.Count > shown.Count ? $" Only the first {Numbers.Format(shown.Count)} bars are drawn." : "";
        return shown.Count > 1 ? figure with { Caption = $"The end plate slides without turning, so the bars stretch equally.{leftOut}" } : figure;
    }
}
