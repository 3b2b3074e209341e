namespace Flexure.Teaching;

/// <summary>Charts against time.</summary>
internal static class HistoryCharts
{
    private const int MostPoints = 4000;

    public static Panel Chart(Prose title, Measure measure, double height) => Panel.Chart(new("Time", Measure.Time), new(title, measure), height);

    public static IEnumerable<(double X, double Y)> Displacements(Vibration motion) => Thinned(motion.Times().Select(time => (time, motion.StateAt(time).U)));

    /// <summary>The displacement, with its peak marked.</summary>
    public static Panel Displacement(Vibration motion, double height = 220)
    {
        var chart = Chart("Displacement", Measure.Size, height).Curve("Displacement", Displacements(motion), new(Ink.Deflection, 2));
        return motion.Peak.At > motion.End ? chart : chart.Peak(motion.Peak.At, motion.StateAt(motion.Peak.At).U, Measure.Size, Ink.Deflection);
    }

    public static Panel Ground(GroundMotion ground, double height)
    {
        var samples = ground.Samples;
        return Chart("Ground acceleration", DynamicMeasures.InG, height).Curve("Ground acceleration", Thinned(samples.Points), new(Ink.Load, 1.2))
            .Peak(samples.Times[samples.PeakIndex], samples.Values[samples.PeakIndex], DynamicMeasures.InG, Ink.Load);
    }

    public static Panel Load(TimeSeries load, double end, double height)
    {
        (double, double)[] after = end > load.Times[^1] ? [(load.Times[^1], 0), (end, 0)] : [];
        var within = load.Points.TakeWhile(point => point.X < end).Append((Math.Min(end, load.Times[^1]), load.At(Math.Min(end, load.Times[^1]), Side.Left)));
        return Chart("Load", Forces(load.Peak), height).Curve("Load", Thinned(within.Prepend((load.Times[0], 0)).Concat(after)), Ink.Load, CurveStyle.Filled);
    }

    /// <summary>Newtons or kilonewtons, whichever suits forces of this size.</summary>
    public static Measure Forces(double largest) => new(Measure.Force.Dimension, Measure.Force.UnitFor(largest));

    /// <summary>A dashed pair of curves either side of a centre line.</summary>
    public static Panel Envelope(this Panel chart, Prose name, double from, double to, Func<double, double> size, double centre = 0)
    {
        double[] times = [.. Enumerable.Range(0, 61).Select(i => double.Lerp(from, to, i / 60.0))];
        return chart.Curve(name, [.. times.Select(t => (t, centre + size(t))), (to, double.NaN), .. times.Select(t => (t, centre - size(t)))], Pen.Guide);
    }

    private static Panel Peak(this Panel chart, double time, double value, Measure measure, Ink ink) =>
        value == 0 ? chart : chart.Dot((time, value), ink).Label((time, value), Prose.Of(measure.Bare(value)), value > 0 ? Toward.Up : Toward.Down, ink);

    // A history may have millions of points, so it is thinned as it is made, keeping the crests and troughs.
    private static List<(double X, double Y)> Thinned(IEnumerable<(double X, double Y)> points)
    {
        var kept = new List<(double X, double Y)>();
        foreach (var batch in points.Chunk(50 * MostPoints))
        {
            kept.AddRange(CurveThinning.Thin(new("", batch, default, CurveStyle.Line), MostPoints).Points);
        }

        return kept;
    }
}
