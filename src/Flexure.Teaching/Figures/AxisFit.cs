namespace Flexure.Teaching;

/// <summary>One direction of a panel: what must be in view, how far symbols overhang it, and the scale chosen.</summary>
internal sealed class AxisFit
{
    /// <param name="axis">The chart's axis, or null for a drawing.</param>
    /// <param name="values">The SI coordinates that must be in view.</param>
    public AxisFit(Axis? axis, IEnumerable<double> values)
    {
        Axis = axis;
        var found = Interval.Around(values.Select(Transform));
        var (min, max) = (Transform(axis?.Min ?? double.NaN), Transform(axis?.Max ?? double.NaN));
        found = found.Including(min).Including(max);
        Range = new(double.IsFinite(min) ? min : found.Low, double.IsFinite(max) ? max : found.High);
    }

    public Axis? Axis { get; private set; }

    /// <summary>In SI, or its logarithm on a logarithmic axis.</summary>
    public Interval Range { get; private set; }

    /// <summary>The pixels needed before and after the range, in the page's own direction.</summary>
    public (double Before, double After) Overhang { get; set; }

    /// <summary>Where the range lies on the page.</summary>
    public Interval Pixels { get; private set; }

    public double PixelsPerUnit { get; private set; } = 1;

    public bool StartIsFixed => (IsReversed ? Axis?.Max : Axis?.Min) is not null;

    public bool EndIsFixed => (IsReversed ? Axis?.Min : Axis?.Max) is not null;

    private bool IsReversed => Axis is { Reversed: true };

    /// <summary>Gives panels one range, and the first chart's direction.</summary>
    public static void Share(IReadOnlyList<AxisFit> fits)
    {
        var lead = fits.Select(fit => fit.Axis).FirstOrDefault(axis => axis is not null);
        var ranges = fits.Any(fit => fit.StartIsFixed && fit.EndIsFixed) ? fits.Where(fit => fit.Axis is not null) : fits;
        var range = Interval.Around(ranges.Select(fit => fit.Range));
        foreach (var fit in fits)
        {
            fit.Range = range;
            fit.Axis ??= lead is null ? null : lead with { Min = null, Max = null };
        }
    }

    /// <summary>Opens out a range with nothing in it. A chart's needs some length, or a level diagram would have no scale.</summary>
    public void Settle(bool needsLength)
    {
        Range = Range.IsEmpty ? new(0, 0) : Range;
        if (needsLength && Range.Length <= 1e-9 * Math.Abs(Range.High))
        {
            var half = Axis is { Logarithmic: true } ? 0.5 : Range.High == 0 ? Axis?.Unit.Size ?? 1 : Math.Abs(Range.High) / 2;
            Range = Range.Widened(Axis?.Min is null ? half : 0, half);
        }
    }

    /// <summary>The greatest scale at which the range fits so many pixels.</summary>
    public double ScaleFor(double pixels) => Range.Length > 0 ? pixels / Range.Length : double.PositiveInfinity;

    public void Place(double start, double pixelsPerUnit)
    {
        PixelsPerUnit = pixelsPerUnit;
        Pixels = new(start, start + (Range.Length * pixelsPerUnit));
    }

    public double ToPixel(double value)
    {
        var along = (Transform(value) - Range.Low) * PixelsPerUnit;
        return IsReversed ? Pixels.High - along : Pixels.Low + along;
    }

    /// <summary>What a chart's axis reads at a pixel: a number of display units, or its logarithm.</summary>
    public double ReadingAt(double pixel)
    {
        var value = Range.Low + ((IsReversed ? Pixels.High - pixel : pixel - Pixels.Low) / PixelsPerUnit);
        return Axis!.Logarithmic ? value - Math.Log10(Axis.Unit.Size) : value / Axis.Unit.Size;
    }

    /// <summary>Makes room for what was drawn, up to a limit on each side.</summary>
    public void Allow(Interval drawn, double least, double most) => Overhang = (
        StartIsFixed ? 0 : Math.Clamp(Pixels.Low - drawn.Low, least, Math.Max(least, most)),
        EndIsFixed ? 0 : Math.Clamp(drawn.High - Pixels.High, least, Math.Max(least, most)));

    private double Transform(double value) => Axis is { Logarithmic: true } ? Math.Log10(value) : value;
}
