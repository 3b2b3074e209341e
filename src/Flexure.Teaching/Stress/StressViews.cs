namespace Flexure.Teaching;

/// <summary>How states of stress and strain show.</summary>
internal static class StressViews
{
    [Shows]
    public static View Show(PlaneStress stress)
    {
        var (circle, notation) = (stress.Circle, MohrNotation.Stress);
        var sketch = Sketch.Grid(
            $"An element with {stress}, its Mohr's circle, and the element turned to its principal stresses and to its greatest shear.",
            [ElementSketch.Of(circle, notation, 0, "Element"), MohrSketch.Chart(circle, notation, ShearAxis.PositiveDown)],
            [ElementSketch.Principal(circle, notation), ElementSketch.GreatestShear(circle, notation)]);
        string Of(double value) => Measure.Stress.Format(value);
        return View.Of(
            sketch with { Caption = Caption(notation) },
            Principal(circle, notation),
            View.Results(("Absolute maximum shear", Of(stress.Principal.MaxShear)), ("Tresca", Of(stress.Principal.Tresca)), ("Von Mises", Of(stress.Principal.VonMises))));
    }

    [Shows]
    public static View Show(PlaneStrain strain)
    {
        var (circle, notation) = (strain.Circle, MohrNotation.Strain);
        var sketch = Sketch.Beside(
            $"An element with {strain}, and its Mohr's circle.",
            ElementSketch.Of(circle, notation, 0, "Change of shape, magnified"),
            MohrSketch.Chart(circle, notation, ShearAxis.PositiveDown));
        return View.Of(sketch with { Caption = Caption(notation) }, Principal(circle, notation), View.Cautions(StressInput.LargeStrain(circle.Scale)));
    }

    [Shows]
    public static View Show(StrainRosette rosette)
    {
        var (circle, notation) = (rosette.Strain.Circle, MohrNotation.Strain);
        var gauges = Panel.ToScale("Gauges", 240).Include((-1.2, -0.4), (1.5, 1.3)).Line(Pen.Guide, (0, 0), (1.4, 0));
        var chart = MohrSketch.Chart(circle, notation, ShearAxis.PositiveDown, turn: null, faces: false);
        foreach (var (name, angle, strain) in rosette.Gauges)
        {
            var along = SectionPoint.Direction(angle);
            Spot At(double radius, double across) => (radius * along) + (across * along.Normal);
            gauges.Line(Pen.Thin, (0, 0), At(0.35, 0)).Polygon(Pen.Outline, Ink.Orange, At(0.35, -0.1), At(1, -0.1), At(1, 0.1), At(0.35, 0.1))
                .Line(Pen.Thin, At(0.4, -0.05), At(0.95, -0.05), At(0.95, 0), At(0.45, 0), At(0.45, 0.05), At(0.95, 0.05))
                .Label(At(1.05, Math.Abs(along.Y) < 0.3 ? -0.1 * Math.Sign(along.X) : 0), $"${name}$: {Measure.Microstrain.Format(strain)}", along.Y > 0.3 ? Toward.Up : Toward.Down);
            var turned = circle.Turned(angle);
            Spot point = (turned.X, turned.Shear);
            chart.Line(Pen.Guide, (circle.Centre, 0), point).Dot(point, Ink.Orange, 5).Label(point, $"${name}$", Math.Atan2(-turned.Shear, turned.HalfDifference));
        }

        var sketch = Sketch.Beside($"A rosette reading {rosette}, and the gauges on Mohr's circle of strain.", gauges, chart);
        return View.Of(sketch with { Caption = Caption(notation) }, Principal(circle, notation), View.Cautions(StressInput.LargeStrain(circle.Scale)));
    }

    [Shows]
    public static View Show(StressTensor stress)
    {
        var principal = stress.Principal;
        var sketch = Sketch.Beside($"A cube with {stress}, and its three Mohr's circles.", CubeSketch.Stressed(stress.Components), MohrSketch.ThreeCircles(principal));
        string Of(double value) => Measure.Stress.Format(value);
        return View.Of(
            sketch with { Caption = "Tension is positive; the hidden faces carry equal and opposite stresses. The stresses on any plane lie in the tinted area." },
            View.Results(
                (@"$\sigma_1$", Of(principal.Greatest)),
                (@"$\sigma_2$", Of(principal.Middle)),
                (@"$\sigma_3$", Of(principal.Least))),
            View.Results(
                ("Absolute maximum shear", Of(principal.MaxShear)),
                ("Tresca", Of(principal.Tresca)),
                ("Von Mises", Of(principal.VonMises))));
    }

    [Shows]
    public static View Show(StrainTensor strain)
    {
        var sketch = Sketch.Beside($"A cube with {strain}.", CubeSketch.Strained(strain.Components));
        (string Name, double Value)[] shears = [(@"$\gamma_{xy}$", strain.GammaXy), (@"$\gamma_{yz}$", strain.GammaYz), (@"$\gamma_{zx}$", strain.GammaZx)];
        (string Name, double Value)[] shown =
        [
            (@"$\varepsilon_x$", strain.EpsilonX), (@"$\varepsilon_y$", strain.EpsilonY), (@"$\varepsilon_z$", strain.EpsilonZ),
            .. shears.Where(shear => shear.Value != 0), ("Volumetric strain", strain.VolumetricStrain),
        ];
        return View.Of(
            sketch with { Caption = "The dashed cube is unloaded, and the change is magnified. Stretching is positive." },
            View.Results(shown.Select(result => ((Prose)result.Name, (object?)Measure.Microstrain.Format(result.Value)))),
            View.Cautions(StressInput.LargeStrain(strain.Components.Scale)));
    }

    private static Prose Caption(MohrNotation notation) => $"{notation.Convention} {MohrSketch.Convention(notation, ShearAxis.PositiveDown)}";

    private static View Principal(MohrCircle circle, MohrNotation notation)
    {
        string Along(double value, double angle) =>
            notation.Measure.Format(value) + (circle.Radius == 0 ? " in every direction" : $" at {Measure.Degrees.Format(angle)}");
        return View.Results(
            (Prose.Of((Tex)$"{notation.Normal}_1"), Along(circle.Major, circle.MajorAngle)),
            (Prose.Of((Tex)$"{notation.Normal}_2"), Along(circle.Minor, circle.MinorAngle)),
            ("Greatest in-plane shear", Along(notation.ShearFactor * circle.Radius, circle.ShearAngle)));
    }
}
