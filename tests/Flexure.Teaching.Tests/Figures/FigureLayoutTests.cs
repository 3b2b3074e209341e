using System.Text.Json;

namespace Flexure.Teaching.Tests;

public sealed class FigureLayoutTests
{
    private static readonly Axis Position = new("$x$", Measure.Span);
    private static readonly Axis Shear = new("Shear", Measure.Force);

    [Fact]
    public void AStripAndItsChartsShareOneXScale()
    {
        var strip = Panel.Strip().Line(Pen.Member, (0, 0), (8, 0)).Label((8, 0), "a long label at the end", Toward.Right);
        var chart = Panel.Chart(Position, Shear).Curve("V", [(0, 1e3), (6, -1e3)], Ink.Shear);
        var panels = new SketchFit([Sketch.Stacked("", strip, chart)]).Panels.ToList();

        Assert.Equal(panels[0].X.ToPixel(5), panels[1].X.ToPixel(5), 1e-9);
        Assert.InRange(panels[0].X.ToPixel(8), 400, SketchFit.Width - 140);
    }

    [Fact]
    public void ADrawingToScaleKeepsItsProportions()
    {
        var fit = new SketchFit([Sketch.Beside("", Panel.ToScale().Rectangle(Pen.Outline, null, (0, 0), (0.1, 0.4)))]).Panels.Single();
        Close.To(4, fit.Y.Pixels.Length / fit.X.Pixels.Length);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void PlotlyPutsAValueWhereTheSymbolsDo(bool reversed, bool logarithmic)
    {
        var chart = Panel.Chart(Position, Shear with { Reversed = reversed, Logarithmic = logarithmic }).Curve("V", [(0, 1e3), (6, 90e3)], Ink.Shear).Label((6, 90e3), "90");
        var layout = new FigureLayout([Sketch.Stacked("", chart)]);
        var axis = JsonDocument.Parse(new PlotlyChart(layout, layout.Drawings[0]).ToJson()).RootElement.GetProperty("layout").GetProperty("yaxis");
        double At(string name, int end) => axis.GetProperty(name)[end].GetDouble();

        var along = ((logarithmic ? Math.Log10(30) : 30) - At("range", 0)) / (At("range", 1) - At("range", 0));
        var fit = layout.Fit.Panels.Single();
        Assert.Equal(layout.OnPage(fit, fit.Locate(0, 30e3)).Y, layout.Height * (1 - double.Lerp(At("domain", 0), At("domain", 1), along)), 0.02);
    }

    [Fact]
    public void LabelsOnOnePointStepAside()
    {
        var panel = Panel.ToScale().Line(Pen.Member, (0, 0), (4, 0));
        for (var i = 0; i < 5; i++)
        {
            panel.Label((2, 0), $"{i} kN");
        }

        var boxes = new FigureLayout([Sketch.Beside("", panel)]).Drawings[0][0].Labels.Select(label => label.Box.Widened(-2)).ToList();
        static bool Meet(Interval a, Interval b) => a.Low < b.High && b.Low < a.High;
        Assert.Equal(5, boxes.Count);
        Assert.All(boxes, box => Assert.Single(boxes, other => Meet(box.X, other.X) && Meet(box.Y, other.Y)));
    }

    [Fact]
    public void ALevelDiagramAndASinglePointStillDraw()
    {
        var html = FigureHtml.Write(Sketch.Beside("", Panel.Chart(Position, Shear).Curve("V", [(0, 0), (6, 0)], Ink.Shear), Panel.ToScale().Dot((1, 1)), Panel.Chart(Position, Shear)));
        Assert.DoesNotMatch("NaN|Infinity|∞", html);
    }

    [Fact]
    public void ThinningKeepsASpike()
    {
        (double, double)[] points = [.. Enumerable.Range(0, 100_000).Select(i => ((double)i, i == 54_321 ? 9.0 : Math.Sin(i)))];
        var thinned = CurveThinning.Thin(new("", points, Ink.Blue, CurveStyle.Line), 1000).Points;

        Assert.InRange(thinned.Length, 900, 1002);
        Assert.Contains((54_321.0, 9.0), thinned);
    }

    [Fact]
    public void APlotRefusesUnlikeQuantitiesOnOneAxis()
    {
        var plot = new Plot("Span", "Sag").Mark(1.m, 2.mm, "a").Mark(2.m, 3.kN, "b");
        Assert.Contains("cannot show both 3 kN and 2 mm", Assert.Throws<ModelException>(() => View.Of(plot)).Message);
        Assert.Contains("2 values of Span but 1 of Sag", Assert.Throws<ModelException>(() => plot.Points("c", new[] { 1.m, 2.m }, new[] { 1.mm })).Message);
    }
}
