namespace Flexure.Teaching;

/// <summary>How shafts, their solutions and their designs show.</summary>
internal static class ShaftViews
{
    [Shows]
    public static View Show(Shaft shaft) => View.Of(ShaftSketch.Figure(shaft));

    [Shows]
    public static View Show(ShaftSolution solved)
    {
        var shaft = solved.Shaft;
        var sketch = Sketch.Stacked(
            $"A {shaft}, with its torque, greatest shear stress and twist.",
            ShaftSketch.Of(shaft, solved.LeftReaction, solved.RightReaction),
            BeamCharts.Of(solved.Torques, new("Torque", shaft.Layout.TorqueMeasure), Ink.Moment),
            BeamCharts.Of(solved.Stresses, new("Stress", Measure.Stress), Ink.Shear),
            BeamCharts.Of(solved.Twists, new("Twist", Measure.Degrees), Ink.Deflection));
        return View.Of(
            sketch with { Caption = ShaftSketch.Convention + " Internal torque is the sum of the torques to the right of a section." },
            View.Results(
                ("Greatest shear stress", Measure.Stress.Format(solved.MaxShearStress.Value.Pascals)),
                ("Greatest twist", TorsionMeasures.Twist(solved.Twists.Peak.Value)),
                ("Strain energy", solved.StrainEnergy)),
            View.Cautions(solved.Cautions));
    }

    [Shows]
    public static View Show(ShaftDesign design)
    {
        var (needed, strong, stiff) = (design.Diameter.Meters, design.DiameterForStress.Meters, design.DiameterForTwist.Meters);
        IEnumerable<(double, double)> Used(double least, int power) =>
            Enumerable.Range(0, 61).Select(i => needed * (0.75 + (i / 80.0))).Select(D => (D, Math.Pow(least / D, power)));
        var chart = Panel.Chart(new("Outside diameter", Measure.Size), new("Share of the limit", Measure.Percent) { Min = 0, Max = 2 }, 240)
            .Curve("Stress", Used(strong, 3), Pen.Series(0)).HorizontalRule(1, Pen.Guide)
            .Dot((needed, 1), Ink.Plain, 5).Label((needed, 1), Measure.Size.Format(needed), Math.PI / 4);
        _ = stiff > 0 ? chart.Curve("Twist", Used(stiff, 4), Pen.Series(1)) : chart;
        chart.Share = 2;
        return View.Of(
            Sketch.Beside($"A {design}, and the share of each limit used against diameter.", Ring(Panel.ToScale("Section", 170), 0, needed, design.Bore.Meters, Ink.Grey), chart),
            View.Results(("Diameter", design.Diameter), ("Bore", design.BoreRatio > 0 ? design.Bore : "none"), ("Governed by", stiff > strong ? "twist" : "stress")),
            View.Cautions(HollowAgainstSolid.ThinWall(design.BoreRatio)));
    }

    [Shows]
    public static View Show(HollowAgainstSolid comparison)
    {
        var k = comparison.BoreRatio;
        var outer = 1 / Math.Sqrt(1 - (k * k));
        HollowAgainstSolid[] tubes = [.. Enumerable.Range(0, 61).Select(i => new HollowAgainstSolid(Math.Max(0.9, k) * i / 60))];
        var chart = Panel.Chart(new("Bore ratio", Measure.Number), new("Hollow over solid", Measure.Number) { Min = 0 }, 240)
            .Curve("Torque at equal weight", tubes.Select(tube => (tube.BoreRatio, tube.TorqueRatioAtEqualWeight)), Pen.Series(0))
            .Curve("Weight at equal torque", tubes.Select(tube => (tube.BoreRatio, tube.WeightRatioAtEqualTorque)), Pen.Series(1))
            .HorizontalRule(1, Pen.Guide).Dot((k, comparison.TorqueRatioAtEqualWeight), Ink.Blue, 5).Dot((k, comparison.WeightRatioAtEqualTorque), Ink.Red, 5);
        chart.Share = 1.6;
        return View.Of(
            Sketch.Beside("A solid and a hollow shaft of equal weight, and their ratios against the bore.", Pair("Equal weights", outer, k), chart),
            View.Results(("Torque ratio at equal weight", comparison.TorqueRatioAtEqualWeight), ("Weight ratio at equal torque", comparison.WeightRatioAtEqualTorque)),
            View.Cautions(comparison.Cautions));
    }

    [Shows]
    public static View Show(TubeReplacement tube) => View.Of(
        Sketch.Beside("A solid shaft and the tube that replaces it.", Pair("Equal allowable torques", 1, tube.BoreRatio)),
        View.Results(("Bore over outside diameter", tube.BoreRatio), ("Weight saved", tube.WeightSaving)),
        View.Cautions(tube.Cautions));

    public static Panel Ring(Panel panel, double x, double outer, double bore, Fill fill)
    {
        panel.Circle(Pen.Outline, fill, (x, 0), outer / 2);
        return bore > 0 ? panel.Circle(Pen.Outline, Ink.Paper, (x, 0), bore / 2) : panel;
    }

    private static Panel Pair(Prose title, double outer, double boreRatio) =>
        Ring(Ring(Panel.ToScale(title, 150), -0.65, 1, 0, Ink.Grey), 0.1 + (outer / 2), outer, boreRatio * outer, Ink.Blue);
}
