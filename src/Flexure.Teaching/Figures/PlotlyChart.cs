using System.Globalization;
using Microsoft.FSharp.Collections;
using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace Flexure.Teaching;

/// <summary>The charts of one frame as a Plotly figure: axes, curves and hover values. The page's script adds the colours.</summary>
internal sealed class PlotlyChart(FigureLayout layout, IReadOnlyList<PanelDrawing> charts)
{
    /// <summary>Whether one position of the pointer reads every curve: they share an x axis and none doubles back.</summary>
    public bool IsLinked { get; } = charts.All(chart => layout.Fit.OnSharedX.Contains(chart.Fit) && !chart.Panel.EqualScales && chart.Curves.All(RunsForward));

    public string ToJson()
    {
        var figure = With(new Layout(), ("hovermode", IsLinked ? "x" : "closest"));
        List<Trace> traces = [];
        for (var i = 0; i < charts.Count; i++)
        {
            var fit = charts[i].Fit;
            var owner = layout.Fit.ShowsXAxis(fit) ? i : Enumerable.Range(0, charts.Count).First(j => layout.Fit.ShowsXAxis(charts[j].Fit));
            var (x, y) = (Suffix(IsShared ? 0 : owner), Suffix(i));
            var (area, page) = (fit.PlotArea, layout.OnPage(fit, default));
            if (owner == i)
            {
                var across = AxisOf(fit.X, area.X, "y" + y, pixelsPerTick: 62);
                With(figure, ("xaxis" + x, With(across, ("domain", Fractions(page.X + area.X.Low, page.X + area.X.High, layout.Across.Length)))));
            }

            var (bottom, up) = (layout.Height - page.Y, AxisOf(fit.Y, area.Y, "x" + x, pixelsPerTick: 28));
            With(figure, ("yaxis" + y, With(up, ("domain", Fractions(bottom + area.Y.Low, bottom + area.Y.High, layout.Height)))));

            // Plotly draws the axes of a chart only if it has a trace.
            var curves = charts[i].Curves.DefaultIfEmpty(new("", [], Pen.Thin, CurveStyle.Line));
            traces.AddRange(curves.Select(curve => With(TraceOf(curve, charts[i]), ("xaxis", "x" + x), ("yaxis", "y" + y))));
        }

        return GenericChart.toFigureJson(GenericChart.setLayout(figure, GenericChart.ofTraceObjects(false, ListModule.OfSeq(traces))));
    }

    private bool IsShared => charts.All(chart => layout.Fit.OnSharedX.Contains(chart.Fit));

    private static bool RunsForward(Curve curve)
    {
        var xs = curve.Points.Select(point => point.X).Where(double.IsFinite);
        return curve.Style != CurveStyle.Points && xs.Zip(xs.Skip(1)).All(pair => pair.Second >= pair.First - (1e-9 * Math.Abs(pair.First)));
    }

    private static string Suffix(int index) => index == 0 ? "" : (index + 1).ToString(CultureInfo.InvariantCulture);

    private static double[] Fractions(double from, double to, double whole) => [Math.Round(Math.Max(0, from / whole), 5), Math.Round(Math.Min(1, to / whole), 5)];

    private static LinearAxis AxisOf(AxisFit fit, Interval pixels, string anchor, double pixelsPerTick) => With(
        new LinearAxis(),
        ("type", fit.Axis!.Logarithmic ? "log" : "linear"),
        ("range", new[] { fit.ReadingAt(pixels.Low), fit.ReadingAt(pixels.High) }),
        ("anchor", anchor),
        ("nticks", Math.Max(4, (int)(pixels.Length / pixelsPerTick) + 1)));

    private static Trace TraceOf(Curve curve, PanelDrawing chart)
    {
        var (x, y) = (chart.Panel.XAxis!, chart.Panel.YAxis!);
        var name = Markup(curve.Name.Runs.Count > 0 ? curve.Name : y.Title);
        var line = With(new Line(), ("width", curve.Pen.Width), ("dash", Svg.Dashes(curve.Pen) ?? "solid"), ("simplify", false));
        return With(
            new Trace("scatter"),
            ("x", Readings(curve.Points.Select(point => point.X), chart.Fit.X)),
            ("y", Readings(curve.Points.Select(point => point.Y), chart.Fit.Y)),
            ("name", name),
            ("meta", Svg.NameOf(curve.Pen.Ink)),
            ("mode", curve.Style switch { CurveStyle.Points => "markers", CurveStyle.LineAndPoints => "lines+markers", _ => "lines" }),
            ("fill", curve.Style == CurveStyle.Filled ? "tozeroy" : "none"),
            ("line", line),
            ("hovertemplate", $"{name}: {Reading('y', y)}<br>{Markup(x.Title)} = {Reading('x', x)}<extra></extra>"));
    }

    private static string Reading(char coordinate, Axis axis) => axis.Unit.After($"%{{{coordinate}:.4~r}}");

    // Six figures keep a slider small, unless the curve varies only in the figures beyond them.
    private static double?[] Readings(IEnumerable<double> values, AxisFit fit)
    {
        var logarithmic = fit.Axis!.Logarithmic;
        var format = logarithmic || fit.Range.Length > 0.01 * Math.Abs(fit.Range.High) ? "G6" : "G14";
        return [.. values.Select(value => double.IsFinite(value) ? Rounded(Numbers.Snap(value, logarithmic ? 0 : fit.Range.Length) / fit.Axis.Unit.Size, format) : (double?)null)];
    }

    private static double Rounded(double value, string format) => double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    // Plotly reads tags and %{...} in its text.
    private static string Markup(Prose text) => string.Concat(LabelText.Of(text).Spans.Select(span =>
    {
        var escaped = Html.Escape(span.Text).Replace("&quot;", "\"", StringComparison.Ordinal).Replace("%", "&#37;", StringComparison.Ordinal);
        return span.Level switch { TextLevel.Below => $"<sub>{escaped}</sub>", TextLevel.Above => $"<sup>{escaped}</sup>", _ => escaped };
    }));

    private static T With<T>(T target, params ReadOnlySpan<(string Name, object Value)> properties)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties)
        {
            target.SetProperty(name, value);
        }

        return target;
    }
}
