namespace Flexure;

/// <summary>Tresca's hexagon and the von Mises ellipse.</summary>
internal static class YieldSketch
{
    public static Sketch Of(PrincipalStresses principal, double strength)
    {
        // An all-round pressure changes neither criterion, so any state can be moved to where one principal stress is zero.
        List<(int Rank, double Value)> stresses = [(1, principal.Greatest), (2, principal.Middle), (3, principal.Least)];
        var datum = stresses.MinBy(stress => Math.Abs(stress.Value));
        stresses.Remove(datum);
        Axis AxisOf(int rank) => new(datum.Value == 0 ? (Prose)$@"$\sigma_{rank}$" : (Prose)$@"$\sigma_{rank} - \sigma_{datum.Rank}$", Measure.Stress);

        (double, double)[] hexagon = [(strength, 0), (strength, strength), (0, strength), (-strength, 0), (-strength, -strength), (0, -strength), (strength, 0)];
        var ellipse = Enumerable.Range(0, 121).Select(i => double.SinCosPi(i / 60.0))
            .Select(t => (strength * (t.CosPi + (t.SinPi / Math.Sqrt(3))), strength * (t.CosPi - (t.SinPi / Math.Sqrt(3)))));
        Spot point = (stresses[0].Value - datum.Value, stresses[1].Value - datum.Value);
        var panel = Panel.Chart(AxisOf(stresses[0].Rank), AxisOf(stresses[1].Rank), 300, equalScales: true)
            .Curve("Von Mises", ellipse, Pen.Series(0)).Curve("Tresca", hexagon, Pen.Series(1))
            .HorizontalRule(0, Pen.Thin).VerticalRule(0, Pen.Thin).Line(Pen.Guide, (0, 0), point).Dot(point, Ink.Plain, 5).Label(point, "This point", Toward.Up);
        return Sketch.Beside("The state of stress against Tresca's hexagon and the von Mises ellipse.", panel) with { Caption = "A point inside a boundary is elastic by that criterion." };
    }
}
