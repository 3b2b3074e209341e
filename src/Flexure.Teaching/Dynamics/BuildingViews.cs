namespace Flexure.Teaching;

/// <summary>A shear building shows as its floors and columns, and its modes side by side.</summary>
internal static class BuildingViews
{
    public const int MostModesDrawn = 4;

    private const int MostLabelled = 10;

    [Shows]
    public static View Show(ShearBuilding building)
    {
        var count = building.Storeys.Count;
        if (count == 0)
        {
            return View.Text("An empty building. Add storeys from the ground up with Storey(mass, stiffness).");
        }

        var panel = Swayed(new double[count], null, Ink.Plain);
        foreach (var (i, (mass, stiffness)) in building.Storeys.Index().Where(_ => count <= MostLabelled))
        {
            panel.Label(new(HalfWidth(count), i + 1, Right: 6), Prose.Of(Measure.Mass.Format(mass)), Toward.Right, Ink.Blue)
                .Label(new(-HalfWidth(count), i + 0.5, Right: -4), Prose.Of(DynamicMeasures.Stiffness.Format(stiffness)), Toward.Left);
        }

        return View.Of(Sketch.Beside($"Sketch of a {building}.", panel) with { Caption = "Each floor is a rigid mass. Each stiffness is that of all the storey's columns together." });
    }

    [Shows]
    public static View Show(BuildingModes modes)
    {
        var total = modes.Building.Storeys.Sum(storey => storey.Mass);
        var table = new Table("Mode", ("Period", Measure.Time), ("Frequency", Measure.Frequency), ("Participation", Measure.Number), ("Effective mass", Measure.Percent));
        foreach (var (i, mode) in modes.All.Index())
        {
            table.Row(i + 1, mode.Period, mode.Frequency, Numbers.Snap(mode.ParticipationFactor, 1), Numbers.Snap(mode.EffectiveMass.Kilograms / total, 1));
        }

        return View.Of(Figure(modes, _ => 1, labelled: true), table);
    }

    /// <summary>The first few modes, each at a fraction of its full swing.</summary>
    public static Sketch Figure(BuildingModes modes, Func<VibrationMode, double> swing, bool labelled)
    {
        var count = modes.All.Count;
        var panels = modes.All.Take(MostModesDrawn).Select((mode, index) =>
        {
            var scale = swing(mode) * 0.6 * HalfWidth(count) / mode.Shape.Max(Math.Abs);
            var panel = Swayed([.. mode.Shape.Select(sway => scale * sway)], $"Mode {index + 1}: {mode.Period}", Ink.Deflection);
            foreach (var (i, sway) in mode.Shape.Index().Where(_ => labelled && count <= MostLabelled))
            {
                panel.Label(new(scale * sway, i + 1, Up: 4), Prose.Of(Numbers.Format(sway, 3)), Toward.Up, Ink.Deflection, optional: true);
            }

            return panel;
        });
        return Sketch.Aligned($"The modes of a {modes.Building}.", [.. panels]) with { Caption = "A mode has a shape but no size: only the ratios of the sways matter." };
    }

    // Storeys are one unit high.
    private static double HalfWidth(int storeys) => Math.Max(0.6, 0.13 * storeys);

    private static Panel Swayed(double[] sways, Prose? title, Ink ink)
    {
        var half = HalfWidth(sways.Length);
        var panel = Panel.ToScale(title, Math.Clamp(70 * sways.Length, 110, 320)).Ground((-1.7 * half, 0), (1.7 * half, 0));
        foreach (var (i, sway) in sways.Index())
        {
            // A column fixed at both ends bends in a cubic.
            var below = i == 0 ? 0 : sways[i - 1];
            foreach (var side in new[] { -half, half })
            {
                panel.Line(new(ink, 2), Enumerable.Range(0, 9).Select(j => j / 8.0).Select(s => new Spot(side + double.Lerp(below, sway, s * s * (3 - (2 * s))), i + s)));
            }

            panel.Line(new(Ink.Blue, sways.Length <= 2 * MostLabelled ? 7 : 1.5), (sway - half, i + 1), (sway + half, i + 1));
        }

        return panel;
    }
}
