using System.Collections;
using System.Collections.Immutable;

namespace Flexure.Teaching;

/// <summary>
/// A chart of your own results: <c>new Plot("Span", "Sag").Curve("Steel", 2.m, 10.m, L => Sag(L))</c>.
/// The axes take their units from the values.
/// </summary>
public sealed class Plot
{
    private const int Intervals = 120;

    private readonly Prose xTitle;
    private readonly Prose yTitle;
    private readonly ImmutableList<Series> series;

    /// <summary>An empty chart.</summary>
    /// <param name="xTitle">The name of the horizontal axis, without its unit.</param>
    /// <param name="yTitle">The name of the vertical axis, without its unit.</param>
    public Plot(Prose xTitle, Prose yTitle)
        : this(xTitle, yTitle, [])
    {
    }

    private Plot(Prose xTitle, Prose yTitle, ImmutableList<Series> series) => (this.xTitle, this.yTitle, this.series) = (xTitle, yTitle, series);

    /// <summary>Adds the graph of a calculation. Inputs at which the model is invalid leave a gap.</summary>
    /// <param name="name">The curve's name in the legend.</param>
    /// <param name="from">The first input.</param>
    /// <param name="to">The last input.</param>
    /// <param name="result">The calculation, giving a quantity or a number.</param>
    public Plot Curve<TInput, TResult>(Prose name, TInput from, TInput to, Func<TInput, TResult> result)
        where TInput : struct
    {
        var range = new InputRange<TInput>(from, to);
        var inputs = Enumerable.Range(0, Intervals + 1).Select(i => range.ValueOf(double.Lerp(range.From, range.To, (double)i / Intervals))).Distinct().ToList();
        return Add(name, inputs, Attempts.Each(inputs, input => (object?)result(input), _ => null), CurveStyle.Line);
    }

    /// <summary>Adds separate points, such as measurements.</summary>
    /// <param name="name">Their name in the legend.</param>
    /// <param name="xs">Quantities or numbers along the horizontal axis.</param>
    /// <param name="ys">One value up the vertical axis for each.</param>
    public Plot Points(Prose name, IEnumerable xs, IEnumerable ys) => Add(name, xs, ys, CurveStyle.Points);

    /// <summary>Adds a line through points in the order given.</summary>
    /// <inheritdoc cref="Points" path="/param"/>
    public Plot Line(Prose name, IEnumerable xs, IEnumerable ys) => Add(name, xs, ys, CurveStyle.Line);

    /// <summary>Marks one point with a dot and a label.</summary>
    /// <param name="x">A quantity or number along the horizontal axis.</param>
    /// <param name="y">A quantity or number up the vertical axis.</param>
    /// <param name="label">The text beside the dot.</param>
    public Plot Mark(object x, object y, Prose label) => Add(label, new[] { x }, new[] { y }, style: null);

    internal Sketch ToSketch()
    {
        var chart = Panel.Chart(AxisOf(xTitle, series.SelectMany(one => one.X)), AxisOf(yTitle, series.SelectMany(one => one.Y)));
        var (lines, inks) = (0, 0);
        foreach (var one in series)
        {
            (double X, double Y)[] points = [.. one.X.Zip(one.Y, (x, y) => (x?.Value ?? double.NaN, y?.Value ?? double.NaN))];
            if (one.Style is { } style)
            {
                chart.Curve(one.Name, points, Pen.Series(inks++) with { Dash = Pen.Series(style == CurveStyle.Line ? lines++ : 0).Dash }, style);
            }
            else
            {
                chart.Dot(points[0]).Label(points[0], one.Name);
            }
        }

        return Sketch.Stacked($"A chart of {yTitle} against {xTitle}: {string.Join(", ", series.Select(one => one.Name))}.", chart);
    }

    private static Axis AxisOf(Prose title, IEnumerable<Amount?> values)
    {
        var amounts = values.OfType<Amount>().ToList();
        var largest = amounts.DefaultIfEmpty(new(0, Measure.Number)).MaxBy(amount => Math.Abs(amount.Value));
        if (amounts.FindIndex(amount => amount.Measure.Dimension != largest.Measure.Dimension) is >= 0 and var odd)
        {
            throw new ModelException($"The {title} axis cannot show both {largest} and {amounts[odd]}. Give all its values as one kind of quantity.");
        }

        // A column of forces of a few newtons reads better in N than in kN.
        var unit = largest.Measure.UnitFor(largest.Value);
        return new(title, new(largest.Measure.Dimension, unit));
    }

    private static Amount?[] Amounts(IEnumerable values) =>
    [
        .. values.Cast<object?>().Select(value => value is null
            ? (Amount?)null
            : Amount.From(value) ?? throw new ModelException($"A chart shows quantities and numbers, but was given \"{Amount.Describe(value)}\".")),
    ];

    private Plot Add(Prose name, IEnumerable xs, IEnumerable ys, CurveStyle? style)
    {
        var (x, y) = (Amounts(xs), Amounts(ys));
        return x.Length == y.Length
            ? new(xTitle, yTitle, series.Add(new(name, x, y, style)))
            : throw new ModelException($"\"{name}\" has {x.Length} values of {xTitle} but {y.Length} of {yTitle}. Give one of each for every point.");
    }

    private sealed record Series(Prose Name, Amount?[] X, Amount?[] Y, CurveStyle? Style);
}

internal static class PlotViews
{
    [Shows]
    public static View Show(Plot plot) => View.Of(plot.ToSketch());
}
