namespace Flexure.Teaching;

/// <summary>How thin vessels and their designs show.</summary>
internal static class VesselViews
{
    [Shows]
    public static View Show(ThinVessel vessel)
    {
        var shell = vessel.Shell;
        List<(Prose, object?)> results = [(shell.IsSphere ? "Wall stress" : "Hoop stress", Measure.Stress.Format(shell.Hoop))];
        void Add(bool applies, Prose name, Func<double> value, Measure measure) => results.AddRange(applies ? [(name, measure.Format(value()))] : []);
        Add(!shell.IsSphere, "Longitudinal stress", () => shell.Longitudinal, Measure.Stress);
        Add(shell.Shape == VesselShape.Capsule, "Stress in the ends", () => shell.End, Measure.Stress);
        Add(shell.HasSeams, "Hoop stress at the seam", () => vessel.HoopStressAtSeam.Pascals, Measure.Stress);
        Add(shell.HasSeams && !shell.IsSphere, "Longitudinal stress at the seam", () => vessel.LongitudinalStressAtSeam.Pascals, Measure.Stress);
        Add(shell.Material is not null, "Change of diameter", () => vessel.DiameterChange.Meters, Measure.Size);
        Add(shell.Material is not null && shell.Length is not null, "Change of length", () => vessel.LengthChange.Meters, Measure.Size);
        Add(shell.Material is not null && (shell.IsSphere || shell.Length is not null), "Change of volume", () => vessel.VolumeChange.CubicMeters, VesselWorking.Litres);

        var element = ElementSketch.Of(vessel.WallStress.Circle, MohrNotation.Stress, 0, "Element of the wall");
        var sketch = Sketch.Beside($"A {vessel}, and the stresses in its wall.", VesselSketch.Section(shell), element);
        return View.Of(
            sketch with { Caption = shell.IsSphere ? "Not to scale. Tension is positive, and the same in every direction." : "Not to scale. Tension is positive; $x$ runs along the axis and $y$ round the hoop." },
            View.Results(results),
            View.Cautions(vessel.Cautions));
    }

    [Shows]
    public static View Show(VesselDesign design) => View.Of(
        design.Shell.Shape == VesselShape.Capsule
            ? View.Results(("Least thickness", design.Thickness), ("Thickness of the ends", design.EndThickness))
            : View.Results(("Least thickness", design.Thickness)),
        design.Vessel);
}
