namespace Flexure;

/// <summary>A dam or wall to scale, with what it holds back, the forces on it and the pressure beneath it.</summary>
internal static class WallSketch
{
    public static Sketch Of(GravityWall wall)
    {
        var shape = wall.Shape;
        var panel = Structure(wall).DimensionLine((0, 0), (shape.Base, 0), -34, Span(shape.Base));
        return Sketch.Beside($"A {wall}.", panel.Label(PlaneRegion.Polygon(shape.Corners).Moments.Centroid, Prose.Of(Measure.UnitWeight.Format(shape.Weight)), null));
    }

    public static Sketch Of(WallSolution solved)
    {
        var (wall, b) = (solved.Wall, solved.B);
        var panel = Structure(wall, named: false).Line(new(Ink.Green, 6), (b / 3, 0), (2 * b / 3, 0)).Dot(solved.Centroid, radius: 3).Pull(solved.Centroid, Toward.Down, null, Ink.Load, 40)
            .Label(solved.Centroid, $"$W$ = {solved.Weight}", Toward.Up, Ink.Load);
        if (solved.P > 0)
        {
            var (loading, height) = (wall.Loading, solved.ThrustMoment / solved.P);
            var reach = 0.25 * loading.Depth / loading.Pressure(loading.Depth);
            Spot[] diagram = [(0, 0), (0, loading.Depth), (-reach * loading.Pressure(0), loading.Depth), (-reach * loading.Pressure(loading.Depth), 0)];
            panel.Polygon(null, Ink.Paper, diagram).Polygon(new Pen(Ink.Load, 1.2), Ink.Load, diagram)
                .Push((0, height), Toward.Right, $"$P$ = {solved.Thrust}", pixels: 64);
        }

        if (solved.U > 0)
        {
            panel.Push((b / 3, 0), Toward.Up, $"$U$ = {solved.Uplift}", Ink.Blue, 30);
        }

        // A resultant far beyond the toe would shrink the drawing to nothing.
        if (solved.X < b + wall.Shape.Height)
        {
            panel.Line(Pen.Thin, (b, 0), (Math.Max(b, solved.X), 0)).Push((solved.X, 0), Math.Atan2(-solved.V, solved.P), null, Ink.Purple, 46).Label(new(solved.X, 0, 4, -8), "$R$", Toward.Down, Ink.Purple);
        }

        return Sketch.Beside($"The forces on a {wall}, beside the pressure under its base.", panel, Pressure(solved)) with
        {
            Caption = "Forces are per unit length, and compression is positive. The green bar is the middle third of the base, and $R$ is the resultant."
                + (solved.InMiddleThird ? "" : " The dashed line needs a joint that can carry tension."),
        };
    }

    public static Sketch Of(LeastBase least)
    {
        var width = least.Width.Meters;
        var from = Math.Max(least.Narrowest, 0.6 * width);
        var trials = Enumerable.Range(0, 41).Select(i => least.Original.WithBase(double.Lerp(from, 1.6 * width, i / 40.0)).Solve()).ToList();
        var chart = Panel.Chart(new("Base width", Measure.Span), new("Demand over capacity", Measure.Number), 240)
            .HorizontalRule(1, Pen.Guide).VerticalRule(width, Pen.Guide)
            .Curve("Tension", trials.Select(solved => (solved.B, 6 * solved.E / solved.B)), Pen.Series(0))
            .Curve("Sliding", trials.Select(solved => (solved.B, least.Required / new WallChecks(solved, least.Friction, 1, 1).SlidingFactor)), Pen.Series(1))
            .Dot((width, 1), radius: 5).Label((width, 1), Span(width), Math.PI / 4);
        return Sketch.Beside("How near each condition is to its limit, against the width of the base.", chart) with
        {
            Caption = "Both curves must lie at or below 1: $6e/b$ for tension, and the factored thrust over the resistance for sliding.",
        };
    }

    private static Prose Span(double length) => Prose.Of(Measure.Span.Format(length));

    private static Panel Structure(GravityWall wall, bool named = true)
    {
        var (shape, loading) = (wall.Shape, wall.Loading);
        var (behind, ahead, h) = (-(named ? 0.75 : 0.35) * shape.Height, shape.Base + ((named ? 0.3 : 0.1) * shape.Height), loading.Depth);
        var panel = Panel.ToScale(height: 290);
        panel.Share = 1.4;
        if (h > 0)
        {
            var (ink, face) = (loading.Water > 0 ? Ink.Sky : Ink.Orange, shape.Batter * h / shape.Height);
            panel.Polygon(null, ink, (behind, 0), (0, 0), (face, h), (behind, h)).Line(new(ink, 2), (behind, h), (face, h)).DimensionLine((behind, 0), (behind, h), 8, Span(h));
            if (loading.Surcharge > 0)
            {
                panel.DistributedLoad((behind, h), (face, h), 20, 20, label: Prose.Of(Measure.GroundPressure.Format(loading.Surcharge)));
            }

            if (named)
            {
                Describe(panel, (behind / 2, h / 2), loading.Soil is null ? "water" : loading.Water > 0 ? "waterlogged" : "soil", loading.Weight, loading.Soil);
            }
        }

        if (loading is { FrontSoil: { } front, FrontDepth: > 0 and var d })
        {
            var face = shape.Base - (shape.FrontRun * d / shape.Height);
            panel.Polygon(null, Ink.Orange, (shape.Base, 0), (ahead, 0), (ahead, d), (face, d)).Line(new(Ink.Orange, 2), (face, d), (ahead, d));
            if (named)
            {
                panel.Label((ahead, d), $@"{Span(d)} deep, $\phi$ = {Typed.Direction(front.Phi)}", Toward.Up, Ink.Grey);
            }
        }

        panel.Polygon(Pen.Outline, new Fill(Ink.Grey, 0.3), shape.Corners.Select(corner => (Spot)corner)).Ground((behind, 0), (ahead, 0))
            .DimensionLine((ahead, 0), (ahead, shape.Height), -10, Span(shape.Height), extensionLines: false)
            .Label(new(0, 0, Up: -7), "heel", -0.75 * Math.PI, Ink.Grey, optional: true).Label(new(shape.Base, 0, Up: -7), "toe", -0.25 * Math.PI, Ink.Grey, optional: true);
        foreach (var (from, to) in new[] { (shape.Batter, shape.Batter + shape.Top), (0, named ? shape.Batter : 0) }.Where(run => run.Item2 > run.Item1))
        {
            panel.DimensionLine((from, shape.Height), (to, shape.Height), 14, Span(to - from));
        }

        return named && loading.HeelUplift > 0 ? panel.Label(new(shape.Base / 2, 0, Up: -62), $"with {Measure.Percent.Format(loading.Uplift)} uplift", Toward.Down, Ink.Blue) : panel;
    }

    private static void Describe(Panel panel, Spot at, string name, double weight, Soil? soil)
    {
        panel.Label(at, $"{name}, {Measure.UnitWeight.Format(weight)}", null);
        if (soil is not null)
        {
            panel.Label(at.Shift(0, -20), $@"$\phi$ = {Typed.Direction(soil.Phi)}", null);
        }
    }

    private static Panel Pressure(WallSolution solved)
    {
        var (b, heel, toe) = (solved.B, solved.Linear(-1), solved.Linear(1));
        var chart = Panel.Chart(new("From the heel", Measure.Span), new("Base pressure", Measure.GroundPressure), 230);
        Panel Mark(double x, double pressure, Ink ink) => chart.Label((x, pressure), Prose.Of(Measure.GroundPressure.Bare(pressure)), pressure < 0 ? Toward.Down : Toward.Up, ink);
        if (solved.InMiddleThird)
        {
            chart.Curve("Pressure", [(0, heel), (b, toe)], Ink.Compression, CurveStyle.Filled);
            Mark(0, heel, Ink.Compression);
            return Mark(b, toe, Ink.Compression);
        }

        chart.Line(new(Ink.Grey, 2, Dash.Dashed), (0, heel), (b, toe));
        Mark(solved.E > 0 ? 0 : b, Math.Min(heel, toe), Ink.Grey);
        if (solved.Overturns)
        {
            return chart.Curve("Pressure", [(0, 0), (b, 0)], Ink.Compression).Label((0.35 * b, 0.7 * toe), "**overturns**", null, Ink.Red);
        }

        var (peak, contact) = (solved.PeakPressure.Pascals, solved.Contact);
        chart.Curve("Pressure", solved.E > 0 ? [(0, 0), (b - contact, 0), (b, peak)] : [(0, peak), (contact, 0), (b, 0)], Ink.Compression, CurveStyle.Filled);
        return Mark(solved.E > 0 ? b : 0, peak, Ink.Compression);
    }
}
