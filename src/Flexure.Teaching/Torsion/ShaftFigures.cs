namespace Flexure.Teaching;

/// <summary>Further figures of a solved shaft.</summary>
public static class ShaftFigures
{
    /// <summary>A cross-section, and the shear stress along its radius.</summary>
    /// <param name="solved">The solved shaft.</param>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Which side of a jump.</param>
    public static View CrossSectionAt(this ShaftSolution solved, Length at, Side side = Side.Right)
    {
        var (piece, torque) = solved.SectionAt(at, side);
        var (radius, peak) = (piece.Outer / 2, Math.Abs(piece.PeakStress(torque)));
        var section = Panel.ToScale("Seen from the right", 230);
        var chart = Panel.Chart(new("Radius", Measure.Size) { Min = 0 }, new("Shear stress", Measure.Stress), 220).Include((1.08 * radius, 0));
        List<(double, double)> profile = [];
        foreach (var (i, layer) in piece.Layers.Index().Reverse())
        {
            ShaftViews.Ring(section, 0, layer.Outer, layer.Bore, i % 2 == 0 ? Ink.Grey : Ink.Orange);
        }

        foreach (var layer in piece.Layers)
        {
            var (inside, outside, stress) = (layer.Bore / 2, layer.Outer / 2, Math.Abs(piece.Stress(layer, torque)));
            profile.AddRange([(inside, 0), (inside, stress * inside / outside), (outside, stress), (outside, 0)]);
            chart.Label((outside, stress), Measure.Stress.Bare(stress), Toward.Up, Ink.Shear);
            _ = inside > 0 ? chart.Label((inside, stress * inside / outside), Measure.Stress.Bare(stress * inside / outside), Toward.Left, Ink.Shear, optional: true) : chart;

            var arrows = Math.Max(1, (int)Math.Round(6 * (outside - inside) / radius));
            foreach (var r in peak == 0 ? [] : Enumerable.Range(0, arrows + 1).SelectMany(n => new[] { -1, 1 }.Select(sense => sense * double.Lerp(inside, outside, (double)n / arrows))))
            {
                section.Arrow((r, 0), (r, 0.8 * radius * Math.Sign(torque) * (stress / peak) * (r / outside)), new Pen(Ink.Shear, 1.4));
            }
        }

        chart.Curve("Shear stress", profile, Ink.Shear, CurveStyle.Filled).Share = 1.4;
        var measure = solved.Shaft.Layout.TorqueMeasure;
        var sketch = Sketch.Beside($"The shear stress across the shaft at {Measure.Span.Format(at.Meters)}.", section.Line(Pen.Thin, (-radius, 0), (radius, 0)), chart);
        return View.Of(sketch with { Caption = $"The section carries {measure.Format(torque)}. Positive torque is anticlockwise in this view." });
    }
}
