namespace Flexure.Tests;

public sealed class ExprTests
{
    private static readonly Expr W = Expr.Symbol("w", 10e3, Measure.LineLoad);
    private static readonly Expr L = Expr.Symbol("L", 8, Measure.Span);
    private static readonly Expr Back = Expr.Symbol("a", -2, Measure.Span);
    private static readonly Expr Rigidity = Expr.Symbol("EI", 6e7, Measure.Rigidity);

    [Fact]
    public void OneExpressionGivesTheFormulaTheSubstitutionAndTheValue()
    {
        var work = new WorkingBuilder("Sag");
        work.Step("Apply the formula");
        var sag = work.Let(@"\delta", 5 * W * L.Pow(4) / (384 * Rigidity), Measure.Size);

        Close.To(5 * 10e3 * 4096 / (384 * 6e7), sag.Value);
        Assert.Equal("δ = 5wL⁴/(384EI) = 5 × 10 kN/m × (8 m)⁴/(384 × 60 000 kN·m²) = 8.889 mm", Plain((Tex)work.Build().Steps[0].Lines[0]));
    }

    [Fact]
    public void BracketsAppearWhereTheMeaningNeedsThem()
    {
        Assert.Equal("L − (L + a)", Plain((L - (L + Back)).Formula));
        Assert.Equal("8 m − (−2 m)", Plain((L - Back).Substitution));
        Assert.Equal("(−2 m)²", Plain(Back.Pow(2).Substitution));
        Assert.Equal("w(L + a)", Plain((W * (L + Back)).Formula));
        Assert.Equal("(EI)²", Plain(Rigidity.Pow(2).Formula));
    }

    [Fact]
    public void NearlyEqualTermsKeepEnoughFiguresForACalculator() =>
        Assert.Equal("1.00123 m − 1 m", Plain((Expr.Given(1.001234, Measure.Span) - Expr.Given(1, Measure.Span)).Substitution));

    [Fact]
    public void UnlikeDimensionsAreRefused()
    {
        Assert.Throws<InvalidOperationException>(() => W + L);
        Assert.Throws<InvalidOperationException>(() => (W * L).As(Measure.Moment));
        Assert.Throws<InvalidOperationException>(() => Expr.Sin(L));
    }

    [Fact]
    public void ACheckThatDoesNotCloseIsNotTicked()
    {
        var work = new WorkingBuilder("Check");
        work.Step("Compare");
        work.Check(W * L, Expr.Given(81e3, Measure.Force), Measure.Force);

        Assert.DoesNotContain("✓", work.Build().ToString());
        Assert.Contains("80 kN against 81 kN", Assert.Single(work.Build().Cautions));
    }

    [Fact]
    public void ALongWorkingIsShortenedAndSaysSo()
    {
        var work = new WorkingBuilder("Long");
        for (var i = 0; i < 200; i++)
        {
            work.Step($"Step {i}");
        }

        var steps = work.Build().Steps;
        Assert.Equal(WorkingBuilder.MaxSteps, steps.Count);
        Assert.Contains("141 similar steps are left out", Assert.Single(steps, step => step.Title == "Shortened").ToString());
        Assert.Equal("Step 199", steps[^1].Title);
    }

    [Theory]
    [InlineData("$x$")]
    [InlineData("**A**")]
    [InlineData(@"}\frac{1}{0")]
    public void ANameStaysTextInWordsAndInMaths(string name)
    {
        Assert.Equal(ProseStyle.Text, Assert.Single(Prose.Of(name).Runs).Style);
        Assert.Contains(name, ((Prose)$"$y = {name}$").ToString());
    }

    private static string Plain(Tex tex) => TexText.ToPlain(tex.ToString()).Replace(Numbers.GroupSpace, ' ');
}
