namespace Flexure.Teaching;

/// <summary>An imperfect column as its load rises.</summary>
internal static class LoadedColumnSketch
{
    private const double NearlyCritical = 0.95;

    /// <summary>The pin-ended column of the effective length. Its scale depends on the imperfections alone, so that a slider shows the growth.</summary>
    public static Panel Bent(ImperfectColumn model, double load)
    {
        const double Widest = 0.4;
        var reference = model.LeverArm(NearlyCritical * model.Euler);
        double Drawn(double offset) => reference == 0 ? 0 : Widest * Math.Min(offset / reference, 1.2);
        var angle = Math.PI / 2 * Math.Sqrt(load / model.Euler);
        var shrink = model.IsPerfect ? 0 : Drawn(model.LeverArm(load)) / model.LeverArm(load);
        Spot At(double height) => (
            shrink * ((model.Eccentricity * Math.Cos(angle * ((2 * height) - 1)) / Math.Cos(angle)) + (model.Bow * double.SinPi(height) / (1 - (load / model.Euler)))),
            height);

        var title = model.Plane.Ends == Ends.PinnedPinned ? "Column" : "Effective length";
        var panel = ColumnSketch.Held(Ends.PinnedPinned, title).Include((1.2 * Widest, 0.5))
            .Line(new Pen(Ink.Deflection, 4), [(0, 0), .. Enumerable.Range(0, 41).Select(i => At(i / 40.0)), (0, 1)])
            .Push(new(0, 1, Up: 5), Toward.Down, Measure.Force.Format(load), pixels: 38);
        panel.Share = 0.6;
        return panel;
    }

    public static Panel Path(ImperfectColumn model, double load)
    {
        var critical = model.Column.Euler;
        var top = Math.Min(NearlyCritical * model.Euler, critical);
        var chart = Panel.Chart(new("Deflection", Measure.Size), new("Load", Measure.Force) { Min = 0, Max = 1.15 * critical }, 260)
            .Curve("Load", Enumerable.Range(0, 81).Select(i => top * double.SinPi(i / 160.0)).Select(P => (model.Deflection(P), P)), Ink.Deflection)
            .HorizontalRule(critical, Pen.Guide).Label((0, critical), $"Euler load {Measure.Force.Format(critical)}", Math.PI / 4, Ink.Grey);
        if (model.IsPerfect)
        {
            return chart.Line(Ink.Deflection, (0, top), (0, critical), (model.Plane.EffectiveLength / 100, critical)).Dot((0, load), Ink.Load, 6);
        }

        // One runaway frame of a slider must not flatten all the others.
        Spot edge = (model.Deflection(top), load);
        _ = load <= top
            ? chart.Dot((model.Deflection(load), load), Ink.Load, 6)
            : chart.Arrow(edge.Shift(-40, 0), edge, Ink.Load).Label(edge.Shift(-40, -14), "off the chart", Toward.Down, Ink.Load);

        if (model.Column.Strength is not { } strength)
        {
            return chart;
        }

        var area = model.Column.Area;
        var first = area * ColumnCurves.Secant(model.Euler / area, strength, model.Ratio(model.Eccentricity), model.Ratio(model.Bow));
        return first > top ? chart : chart.Hinge((model.Deflection(first), first)).Label((model.Deflection(first), first), "first yield", -Math.PI / 4);
    }
}
