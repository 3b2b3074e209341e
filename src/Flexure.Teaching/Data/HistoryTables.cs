using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>Histories, spectra and modes as tables, in the display units, which the headings state.</summary>
public static class HistoryTables
{
    /// <summary>The load or ground acceleration, and the displacement, velocity and acceleration of the mass, against time.</summary>
    /// <param name="motion">A free vibration, or the response to any load or ground motion.</param>
    public static DataFrame ToDataFrame(this Vibration motion)
    {
        var times = motion.Times().Take(TableOfResults.MostRows + 1).ToList();
        TableOfResults.RefuseIfTooLong(times.Count);
        var (states, drives) = (times.ConvertAll(motion.StateAt), times.ConvertAll(motion.DriveAt));
        return TableOfResults.Of(
            ("Time", Measure.Time, times),
            motion is TimeHistory { Ground: not null }
                ? ("Ground acceleration", Measure.Acceleration, drives.Select(drive => -drive))
                : ("Load", Measure.Force, drives.Select(drive => drive * motion.Oscillator.M)),
            ("Displacement", Measure.Size, states.Select(state => state.U)),
            ("Velocity", Measure.Velocity, states.Select(state => state.V)),
            ("Acceleration", Measure.Acceleration, states.Zip(drives, motion.Equation.Acceleration)));
    }

    /// <summary>The displacement at the end of each of Newmark's steps, beside the exact one.</summary>
    /// <param name="newmark">The response by Newmark's method.</param>
    public static DataFrame ToDataFrame(this NewmarkHistory newmark) => TableOfResults.Of(
        ("Time", Measure.Time, newmark.Points.Select(point => point.X)),
        ("Displacement", Measure.Size, newmark.Displacements),
        ("Exact displacement", Measure.Size, newmark.Points.Select(point => newmark.Exact.StateAt(point.X).U)));

    /// <summary>The samples of a ground motion.</summary>
    /// <param name="ground">The record.</param>
    public static DataFrame ToDataFrame(this GroundMotion ground) =>
        TableOfResults.Of(("Time", Measure.Time, ground.Samples.Times), ("Acceleration", DynamicMeasures.InG, ground.Samples.Values));

    /// <summary>The points of a load history.</summary>
    /// <param name="load">The load.</param>
    public static DataFrame ToDataFrame(this LoadHistory load) =>
        TableOfResults.Of(("Time", Measure.Time, load.Samples.Times), ("Load", Measure.Force, load.Samples.Values));

    /// <summary>Peak displacement, pseudo-velocity and pseudo-acceleration for each period.</summary>
    /// <param name="spectrum">The response spectrum.</param>
    public static DataFrame ToDataFrame(this ResponseSpectrum spectrum) => TableOfResults.Of(
        ("Period", Measure.Time, spectrum.Seconds),
        ("Displacement", Measure.Size, spectrum.Peaks.Select(peak => peak.Displacement)),
        ("Pseudo-velocity", Measure.Velocity, spectrum.Peaks.Select(peak => peak.Velocity)),
        ("Pseudo-acceleration", DynamicMeasures.InG, spectrum.Peaks.Select(peak => peak.Acceleration)));

    /// <summary>The resonance curves for frequency ratios from 0 to 3.</summary>
    /// <param name="curves">The curves for one damping ratio.</param>
    public static DataFrame ToDataFrame(this Resonance curves)
    {
        double[] ratios = [.. Enumerable.Range(0, 151).Select(i => i / 50.0).Where(ratio => !curves.IsUnbounded(ratio))];
        return TableOfResults.Of(
            ("Frequency ratio", Measure.Number, ratios),
            ("Response factor", Measure.Number, ratios.Select(curves.ResponseFactor)),
            ("Phase lag", Measure.Degrees, ratios.Select(ratio => curves.PhaseLag(ratio).Radians)),
            ("Transmissibility", Measure.Number, ratios.Select(curves.Transmissibility)));
    }

    /// <summary>The shape of each mode, floor by floor from the lowest.</summary>
    /// <param name="modes">The modes of a shear building.</param>
    public static DataFrame ToDataFrame(this BuildingModes modes) => TableOfResults.Of(
        [("Floor", Measure.Number, modes.All.Select((_, i) => i + 1.0)), .. modes.All.Select((mode, i) => ($"Mode {i + 1}", Measure.Number, mode.Shape.AsEnumerable()))]);
}
