using System.Xml.Linq;

namespace Flexure.Teaching.Tests;

public class MathMlTests
{
    private static readonly string[] Fragments =
    [
        "{", "}", "{", "}", "^", "_", "'", "&", @"\\", @"\", "[", "]", "(", "|", "x", "1", ".", "-", "=", " ", "<", "\"", "𝜎", "$",
        @"\frac", @"\sqrt", @"\left(", @"\right.", @"\left", @"\big", @"\text", @"\mathbf", @"\sum", @"\limits", @"\circ", @"\,",
        @"\begin{aligned}", @"\end{aligned}", @"\begin{array}", "{l|r}", @"\end{array}", @"\hline", @"\underbrace", @"\overset",
        @"\displaystyle", @"\bar", @"\nosuch", @"\middle", @"\rm", @"\mathcal", @"\binom", @"\cancel", @"\textcolor", @"\xrightarrow",
    ];

    [Theory]
    [InlineData(@"\int_0^L \frac{M m}{EI}\,\mathrm{d}x \approx \sum_{i=1}^{n} \left\langle x - a_i \right\rangle^2")]
    [InlineData(@"\left.\dfrac{\partial U}{\partial P}\right|_{P=0} \Rightarrow \boxed{\bar y \le \overline{AB}} \checkmark")]
    [InlineData(@"m\ddot u + c\dot u = \underbrace{\hat p \sin\omega t}_{\text{load}}, \quad \lim_{x\to 0} \Bigl[\vec F\Bigr]")]
    [InlineData(@"\begin{aligned} a &= \begin{cases} 0 & x < a \\[4pt] 1 & \text{else} \end{cases} \\ &+ b \end{aligned}")]
    [InlineData(@"\mathbf{K}\boldsymbol{\phi} = \left[\begin{array}{r|l} 1 & 2 \\ \hline 3 & 4 \end{array}\right]")]
    [InlineData(@"\sigma_{\rm max} \xrightarrow{n} \textcolor{red}{\cancel{EI}} \binom{n}{2} \hspace{1em} \label{eq:a}")]
    public void Textbook_notation_is_understood(string tex) => Assert.DoesNotContain("fx-tex-unknown", MathMl.From(tex, true));

    [Fact]
    public void A_sign_is_tight_and_a_subtraction_is_spaced()
    {
        var minuses = Parse("-a - (-b) = -c").Descendants("mo").Where(mo => mo.Value == "−");
        Assert.Equal([false, true, false, false], minuses.Select(mo => mo.Attribute("rspace").Value != "0"));
    }

    [Fact]
    public void Only_left_and_right_brackets_grow()
    {
        var brackets = Parse(@"(\frac12) \left( \frac12 \right)").Descendants("mo");
        Assert.Equal(["false", "false", "true", "true"], brackets.Select(mo => mo.Attribute("stretchy").Value));
    }

    [Fact]
    public void Capital_Greek_and_roman_letters_are_upright()
    {
        var letters = Parse(@"\Delta \delta \mathrm{d} x").Descendants("mi");
        Assert.Equal(["normal", null, "normal", null], letters.Select(mi => mi.Attribute("mathvariant")?.Value));
    }

    [Fact]
    public void Ornate_capitals_are_characters_of_their_own() => Assert.Equal("ℒ𝒪ℝ𝔼", Parse(@"\mathcal{L}\mathcal{O}\mathbb{R}\mathbb{E}").Value);

    [Fact]
    public void A_grouped_number_is_one_number() => Assert.Equal("60\u202f000.5", Parse(@"60\,000.5").Element("mn").Value);

    [Theory]
    [InlineData(@"\nosuch{<b>}")]
    [InlineData(@"\left( </math><script>")]
    [InlineData("a^b^c")]
    [InlineData("a}")]
    public void What_is_not_understood_is_shown_as_source(string tex)
    {
        var shown = Assert.Single(Parse(tex).Elements());
        Assert.Equal(("fx-tex-unknown", tex), (shown.Attribute("class").Value, shown.Value));
    }

    [Theory]
    [InlineData("{")]
    [InlineData(@"\sqrt")]
    [InlineData(@"\sqrt[")]
    [InlineData("x^{")]
    [InlineData(@"\left(")]
    [InlineData(@"\displaystyle")]
    [InlineData(@"\rm")]
    [InlineData(@"\textcolor{red}")]
    [InlineData(@"\begin{matrix}")]
    public void Endless_nesting_is_refused(string opening) =>
        Assert.Contains("fx-tex-unknown", MathMl.From(string.Concat(Enumerable.Repeat(opening, 50_000)), false));

    [Fact]
    public void A_damaged_formula_gives_well_formed_markup()
    {
        const string Sound = @"\begin{aligned} EI\,y'' &= \frac{w}{2}\left\langle x - a \right\rangle^2 \\ \sqrt[3]{\bar y_{\text{a\_b}}} &\le 1\,000.5^\circ \end{aligned}";
        var random = new Random(9);
        for (var trial = 0; trial < 5000; trial++)
        {
            var at = random.Next(Sound.Length);
            var tex = Sound[..at] + random.GetItems(Fragments, 1)[0] + Sound[Math.Min(Sound.Length, at + random.Next(6))..];
            Assert.NotEmpty(Parse(tex).Value);
            Assert.NotEmpty(TexText.ToPlain(tex));
        }
    }

    [Fact]
    public void Any_source_gives_well_formed_markup()
    {
        var random = new Random(8);
        for (var trial = 0; trial < 10_000; trial++)
        {
            var tex = string.Concat(random.GetItems(Fragments, random.Next(1, 9)));
            var math = Parse(tex);
            var pairs = math.Descendants().Where(e => e.Name.LocalName is "mfrac" or "msub" or "msup" or "mover" or "munder" or "mroot");
            Assert.True(pairs.All(e => e.Elements().Count() == 2), tex);
            Assert.NotNull(TexText.ToPlain(tex));
        }
    }

    private static XElement Parse(string tex) => XElement.Parse(MathMl.From(tex, display: false));
}
