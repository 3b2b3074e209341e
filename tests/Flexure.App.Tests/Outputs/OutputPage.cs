using Flexure.Teaching;

namespace Flexure.App.Tests;

/// <summary>Shows outputs on a bare page, with no kernel and no server behind them.</summary>
internal static class OutputPage
{
    public static async Task<Tab> ShowAsync(this Chromium chromium, params object[] outputs)
    {
        var tab = await chromium.NewTabAsync();
        var body = string.Concat(outputs.Select(output => View.Of(output).ToHtml()));
        await tab.Page.SetContentAsync($"<!doctype html><html lang=\"en\"><title>Outputs</title>{NotebookHost.Assets}<main style=\"width:800px\">{body}</main>");
        return tab;
    }

    public static BeamSolution Span(Force load, Length at) => new Beam(8.m, EI: 60_000.kNm2).Pin(0.m).Roller(8.m).PointLoad(load, at).Solve();
}
