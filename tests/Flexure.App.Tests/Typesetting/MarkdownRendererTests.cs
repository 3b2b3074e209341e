using System.Text.RegularExpressions;

namespace Flexure.App.Tests;

public class MarkdownRendererTests
{
    [Theory]
    [InlineData("the $n$th mode and the $x$-axis", 2, 0)]
    [InlineData("a wrapped $a +\nb$ formula", 1, 0)]
    [InlineData("costs $5 or $6, and `$x$` is code, and \\$y\\$ is not maths", 0, 0)]
    [InlineData("$$a = b$$", 0, 1)]
    [InlineData("so\n$$\na\n+ b\n$$\nwhere $a$ is known", 1, 1)]
    [InlineData("$$a\n- b$$\n\n$c$", 1, 1)]
    [InlineData("- item\n\n  $$\n  a\n  $$\n- next $b$", 1, 1)]
    [InlineData("| a | b |\n|---|---|\n| $|x|$ | $y_1 * y_2$ |", 2, 0)]
    public void Formulae_are_found(string markdown, int inline, int displayed)
    {
        var html = MarkdownRenderer.ToHtml(markdown);
        Assert.Equal((inline, displayed), (Regex.Count(html, "<math>"), Regex.Count(html, "<math display")));
        Assert.DoesNotContain("fx-tex-unknown", html);
    }

    [Fact]
    public void A_bar_in_a_formula_does_not_split_a_table_cell() =>
        Assert.Equal(2, Regex.Count(MarkdownRenderer.ToHtml("| a | b |\n|---|---|\n| $|x|$ | y |"), "<td"));

    [Fact]
    public void Headings_have_ids() => Assert.Contains("<h2 id=\"common-mistakes\">", MarkdownRenderer.ToHtml("## Common mistakes"));

    [Theory]
    [InlineData("<script>alert(1)</script>")]
    [InlineData("text <img src=x onerror=alert(1)>")]
    [InlineData("[a](javascript:alert(1))")]
    [InlineData("[a](JaVaScRiPt&#58;alert(1))")]
    [InlineData("[a](<java&#9;script:alert(1)>)")]
    [InlineData("[a][b]\n\n[b]: javascript:alert(1)")]
    [InlineData("<javascript:alert(1)>")]
    [InlineData("[a](data:text/html,x)")]
    [InlineData("![a](https://example.invalid/a.png)")]
    [InlineData("![a](//example.invalid/a.png)")]
    [InlineData(@"![a](/\example.invalid/a.png)")]
    [InlineData(@"$\text{<script>}$")]
    public void Nothing_runs_and_nothing_is_fetched(string markdown) =>
        Assert.DoesNotMatch("(?i)<script|<img|href=\"(java|data)", MarkdownRenderer.ToHtml(markdown));

    [Theory]
    [InlineData("[next](09-energy.dib#top)", "href=\"09-energy.dib#top\"")]
    [InlineData("[site](https://example.invalid/)", "href=\"https://example.invalid/\"")]
    [InlineData(@"![span $\delta$](figures/a.png)", "<img src=\"figures/a.png\" alt=\"span δ\"")]
    public void Ordinary_links_and_local_pictures_are_kept(string markdown, string expected) =>
        Assert.Contains(expected, MarkdownRenderer.ToHtml(markdown));

    [Fact]
    public void Absurd_nesting_is_shown_as_text() =>
        Assert.Contains("deep", MarkdownRenderer.ToHtml(new string('>', 20_000) + " deep"));
}
