using Plotly.NET;

namespace Flexure.Teaching;

/// <summary>Shows a chart that the user has made with Plotly.NET directly.</summary>
internal static class OwnCharts
{
    [Shows]
    public static View Show(GenericChart chart) => View.Of(new Block(chart));

    private sealed class Block(GenericChart chart) : IHtmlBlock
    {
        private const string Description = "A chart made with Plotly.NET.";

        public string ToHtml() =>
            FigureHtml.Element(Description, SketchFit.Width, 450, Html.Data("chart", GenericChart.toFigureJson(chart)) + " data-own", "<div class=\"fx-plot\"></div>");

        public override string ToString() => $"[Figure: {Description}]";
    }
}
