namespace Flexure.Teaching;

/// <summary>How columns, loaded columns and strut tests show.</summary>
internal static class ColumnViews
{
    [Shows]
    public static View Show(Column column)
    {
        Panel Buckled(BucklingPlane plane) => ColumnSketch.Mode(
            plane,
            1,
            column.PlanesDiffer ? $"About the {plane.AxisName}" : plane.Ends.ShortName,
            Measure.Force.Format(plane.EulerLoad(column.Modulus)),
            Measure.Span.Format(plane.Length),
            $"$L_e$ = {Measure.Span.Format(plane.EffectiveLength)}");
        Panel[] panels = column.PlanesDiffer ? [.. column.Planes.Select(Buckled), .. SectionPanel(column)] : [Buckled(column.Governing), .. SectionPanel(column)];
        return View.Of(
            Sketch.Beside($"A {column}, buckling under its Euler load.", panels) with { Caption = "The buckled shape is known, but not its size. Compression is positive." },
            View.Results(("Euler load", column.EulerLoad), ("Euler stress", Measure.Stress.Format(column.Euler / column.Area)), ("Slenderness", column.Slenderness)),
            View.Cautions(column.Cautions));
    }

    [Shows]
    public static View Show(LoadedColumn loaded)
    {
        var sketch = Sketch.Beside($"A {loaded}, and its load against its deflection.", LoadedColumnSketch.Bent(loaded.Model, loaded.Newtons), LoadedColumnSketch.Path(loaded.Model, loaded.Newtons));
        return View.Of(
            sketch with { Caption = "Sideways distances are exaggerated. Compression is positive." },
            View.Results(
                ("$P/P_e$", loaded.Newtons / loaded.Model.Euler),
                ("Deflection", loaded.Deflection),
                ("Greatest stress", Measure.Stress.Format(loaded.MaxStress.Pascals)),
                ("Least stress", Measure.Stress.Format(loaded.MinStress.Pascals))),
            View.Cautions(loaded.Cautions));
    }

    [Shows]
    public static View Show(ColumnCapacity capacity)
    {
        var (model, limit, secant, perry) = (capacity.Model, capacity.Limit, capacity.SecantLoad.Newtons, capacity.PerryLoad.Newtons);
        var top = Math.Min(1.3 * Math.Max(secant, perry), model.Column.Euler * (1 - 1e-8));
        double[] loads = [.. Enumerable.Range(0, 161).Select(i => top * double.SinPi(i / 320.0))];
        var chart = Panel.Chart(new("Load", Measure.Force), new("Greatest stress", Measure.Stress) { Min = 0, Max = 1.3 * limit }, 260)
            .Curve("Secant", loads.Select(load => (load, Math.Min(model.MaxStress(load), 3 * limit))), Pen.Series(0))
            .Curve("Perry", loads.Select(load => (load, Math.Min(model.PerryStress(load), 3 * limit))), Pen.Series(1))
            .Curve("$P/A$ alone", [(0, 0), (top, top / model.Column.Area)], Pen.Series(2))
            .HorizontalRule(limit, Pen.Guide).Dot((secant, limit), Ink.Blue, 5).Dot((perry, limit), Ink.Red)
            .Label((0, limit), $"Limit {Measure.Stress.Format(limit)}", Math.PI / 4, Ink.Grey);
        return View.Of(
            Sketch.Beside($"The greatest stress against load in a {model.Column}.", chart) with { Caption = "Compression is positive. Stress grows faster than load." },
            View.Results(("Secant load", capacity.SecantLoad), ("Perry load", capacity.PerryLoad), ("Euler load", model.Column.EulerLoad)),
            View.Cautions(ColumnCautions.Loaded(model, secant)));
    }

    [Shows]
    public static View Show(SouthwellPlot plot)
    {
        var (euler, bow, most) = (plot.CriticalLoad.Newtons, plot.InitialBow.Meters, plot.Readings.Max(reading => reading.Deflection));
        var force = SouthwellWorking.MeasureOf(plot, 1, 0);
        var test = Panel.Chart(new(@"Deflection $\delta$", Measure.Size), new("Load $P$", force) { Min = 0 }, 260)
            .Curve("Readings", plot.Readings.Select(reading => (reading.Deflection, reading.Load)), Ink.Blue, CurveStyle.Points)
            .HorizontalRule(euler, Pen.Guide).Label((0, euler), "$P_e$", Math.PI / 4, Ink.Grey);
        var line = Panel.Chart(new(@"$\delta/P$", SouthwellWorking.MeasureOf(plot, -1, 1)), new(@"Deflection $\delta$", Measure.Size), 260)
            .Curve("Readings", plot.Readings.Select(reading => (reading.Deflection / reading.Load, reading.Deflection)), Ink.Blue, CurveStyle.Points)
            .Line(new Pen(Ink.Red, 1.6), (0, -bow), ((most + bow) / euler, most))
            .Label((((most / 2) + bow) / euler, most / 2), "slope $P_e$", -Math.PI / 4, Ink.Red);
        return View.Of(
            Sketch.Beside("A strut test, and the same readings as a straight Southwell plot.", test, line),
            View.Results(("Euler load", force.Format(euler)), ("Initial bow", plot.InitialBow)),
            View.Cautions(plot.Cautions));
    }

    private static Panel[] SectionPanel(Column column)
    {
        if (column.Section is not { } section)
        {
            return [];
        }

        var axis = SectionPoint.Direction(section.Moments.MajorAngle + (column.BucklingAxis == ColumnAxis.Minor ? Math.PI / 2 : 0));
        axis = axis.Y < 0 ? -axis : axis;
        var margin = 0.12 * Math.Max(section.Region.Width, section.Region.Depth);
        var (start, end) = (-(section.Reach(-axis) + margin) * axis, (section.Reach(axis) + margin) * axis);
        return [Panel.ToScale(Prose.Of(section.Name), 190).CrossSection(section).Line(Pen.CentreLine with { Ink = Ink.Deflection, Width = 1.8 }, start, end)
            .Label(end, "buckling axis", Toward.Up, Ink.Deflection)];
    }
}
