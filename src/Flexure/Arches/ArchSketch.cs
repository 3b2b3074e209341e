namespace Flexure;

/// <summary>Drawings of an arch and its diagrams.</summary>
internal static class ArchSketch
{
    private const double TallestOnStrip = 300;
    private const double DeckGap = 16;

    /// <summary>The arch to scale, with its loads and dimensions and perhaps a section marked.</summary>
    public static Sketch Of(Arch arch, double? section)
    {
        var axis = arch.Axis;
        var panel = Rib(Panel.ToScale(height: 300), axis, 1, section).Loads(arch, 1);
        var (low, right) = (Math.Min(0, axis.Height(axis.Span)), axis.Height(axis.Span));
        var points = Influence.Distinct([.. arch.Beam.Stations, axis.Crown, section ?? 0]);
        points = points.Count <= BeamSketch.MostLabelled ? points : [0, axis.Crown, axis.Span];
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            panel.DimensionLine((from, low), (to, low), -48, $"{Measure.Span.Format(to - from)}", extensionLines: false);
        }

        panel.DimensionLine((0, 0), (0, axis.Rise), 44, $"{Measure.Span.Format(axis.Rise)}", extensionLines: false);
        if (!axis.IsLevel)
        {
            panel.DimensionLine((axis.Span, right), (axis.Span, axis.Rise), -44, $"{Measure.Span.Format(axis.RiseAboveRight)}", extensionLines: false);
        }

        return Sketch.Stacked($"A {arch}.", panel);
    }

    /// <summary>The unloaded arch on a strip, under the level deck along which loads move.</summary>
    public static Panel Strip(ArchAxis axis, double? section) =>
        Rib(Panel.Strip(), axis, StripScale(axis), section).Line(Pen.Thin, (0, DeckLevel(axis)), (axis.Span, DeckLevel(axis)));

    public static double DeckLevel(ArchAxis axis) => (StripScale(axis) * axis.Rise) + DeckGap;

    public static Sketch Solved(ArchSolution solved)
    {
        var (axis, scale) = (solved.Arch.Axis, StripScale(solved.Arch.Axis));
        var panel = Rib(Panel.Strip(), axis, scale, null).Loads(solved.Arch, scale);
        foreach (var (x, vertical, inward) in new[] { (0, solved.Reactions.Left, Toward.Right), (axis.Span, solved.Reactions.Right, Toward.Left) })
        {
            var foot = new Spot(x, scale * axis.Height(x));
            if (vertical != 0)
            {
                panel.Force(foot.Shift(0, -28), vertical > 0 ? Toward.Up : Toward.Down, Toward.Down, $"{Measure.Force.Format(Math.Abs(vertical))}", Ink.Reaction);
            }

            if (solved.H != 0)
            {
                panel.Force(foot.Towards(inward, 8).Shift(0, -6), solved.H > 0 ? inward : inward + Math.PI, inward, $"$H$ = {Measure.Force.Format(Math.Abs(solved.H))}", Ink.Reaction);
            }
        }

        // The line of thrust is left out when it would dwarf the arch.
        var moments = solved.Points(solved.MomentKnots, (x, _) => solved.Moment(x)).ToList();
        var drawn = solved.H > 0 && moments.TrueForAll(point => scale * Math.Abs(point.Y) <= 160 * solved.H);
        if (drawn)
        {
            panel.Line(new(Ink.Purple, 1.8, Dash.Dashed), moments.Select(point => new Spot(point.X, scale * (axis.Height(point.X) + (point.Y / solved.H)))));
        }

        return Sketch.Stacked(
            $"A {solved.Arch}, with its reactions, bending moment, normal thrust and radial shear.",
            panel,
            Chart(BeamCharts.MomentAxis("Moment", Measure.Moment), moments, solved.MomentKnots, Ink.Moment),
            Chart(new("Normal", Measure.Force), solved.Points(solved.NormalKnots, solved.Normal), solved.NormalKnots, Ink.Compression),
            Chart(new("Shear", Measure.Force), solved.Points(solved.ShearKnots, solved.Radial), solved.ShearKnots, Ink.Shear)) with
        {
            Caption = (drawn ? "The dashed line of thrust lies $M/H$ above the arch. " : "")
                + "Sagging moment and compressive normal thrust are positive; radial shear is positive when the forces to the left push outward."
                + (scale * axis.Span < Roadway.StripWidth * 0.95 ? " Heights are drawn to a smaller scale than the span." : ""),
        };
    }

    /// <summary>The resultant of the forces to the left of a section, in two pairs of components.</summary>
    public static Sketch Resolved(double slope)
    {
        Panel Piece(string title) => Panel.ToScale(title, 150).Include((-1, 0), (1, 0)).Line(new(Ink.Grey, 8), (0, 0), new Spot(0, 0).Towards(slope, 80));
        var given = Piece("What the left part applies").Push((0, 0), Toward.Right, "$H$", Ink.Reaction, 60).Push((0, 0), Toward.Up, "$V$", Ink.Reaction, 60);
        var resolved = Piece("The same, resolved").Line(Pen.Guide, (0, 0), new(0, 0, 80)).Push((0, 0), slope, "$N$", Ink.Compression, 60).Push((0, 0), slope + Toward.Up, "$Q$", Ink.Shear, 60);
        if (Math.Abs(slope) > 0.2)
        {
            resolved.AngleArc((0, 0), 0, slope, @"$\theta$", radius: 62);
        }

        return Sketch.Beside("The forces at the section, horizontal and vertical, then along and across the arch.", given, resolved);
    }

    private static double StripScale(ArchAxis axis) => Math.Min(Roadway.StripWidth / axis.Span, TallestOnStrip / Math.Max(axis.Rise, axis.RiseAboveRight));

    private static Panel Rib(Panel panel, ArchAxis axis, double scale, double? section)
    {
        Spot At(double x) => new(x, scale * axis.Height(x));
        panel.Line(Pen.Member, axis.Stations().Select(At)).Pin(At(0)).Pin(At(axis.Span)).Hinge(At(0), 4.5).Hinge(At(axis.Span), 4.5).Hinge(At(axis.Crown))
            .Label(At(0).Shift(-8, 0), "A", Toward.Left).Label(At(axis.Span).Shift(8, 0), "B", Toward.Right).Label(At(axis.Crown).Shift(0, -6), "C", Toward.Down);
        if (section is { } x)
        {
            var inward = axis.Slope(x) + Toward.Down;
            panel.Line(new(Ink.Purple, 2.5), At(x).Towards(inward, -10), At(x).Towards(inward, 10));
            if (x != 0 && x != axis.Crown && x != axis.Span)
            {
                panel.Label(At(x).Towards(inward, 10), "D", inward, Ink.Purple);
            }
        }

        return panel;
    }

    // Loads stand on a level line above the crown, as they would on a deck, and a guide drops from each force to the arch.
    private static Panel Loads(this Panel panel, Arch arch, double scale)
    {
        var (axis, loads) = (arch.Axis, Panel.Strip().BeamLoads(arch.Beam));
        foreach (var load in BeamSketch.Thinned(arch.Beam.PointLoads).Where(load => load.Force != 0))
        {
            panel.Line(new(Ink.Load, 1, Dash.Dotted), (load.At, scale * axis.Height(load.At)), new(load.At, scale * axis.Rise, Up: DeckGap));
        }

        return panel.Add(loads.Anchors.Select(spot => new Spot(spot.X, scale * axis.Rise, spot.Right, spot.Up + DeckGap - 4)), canvas =>
        {
            var raised = new Canvas((x, _) => canvas.At(new(x, scale * axis.Rise, Up: DeckGap - 4)), default, default);
            loads.DrawOn(raised);
            canvas.Paths.AddRange(raised.Paths);
            canvas.Labels.AddRange(raised.Labels);
        });
    }

    private static Panel Chart(Axis axis, IEnumerable<(double X, double Y)> points, IReadOnlyList<DiagramPoint> knots, Ink ink)
    {
        var chart = Panel.Chart(new("$x$", Measure.Span), axis, 105).Curve(axis.Title, points, ink, CurveStyle.Filled);
        foreach (var peak in new[] { 1, -1 }.Select(sign => ArchSolution.Greatest(knots, value => sign * value)).Where(peak => peak.Value != 0).Distinct())
        {
            var side = (peak.Value > 0) != axis.Reversed ? Toward.Up : Toward.Down;
            chart.Dot((peak.At, peak.Value), ink, 3).Label((peak.At, peak.Value), $"{axis.Measure.Bare(peak.Value)}", side, ink);
        }

        return chart;
    }
}
