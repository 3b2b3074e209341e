namespace Flexure.Teaching.Tests;

public sealed class ExerciseTests
{
    [Fact]
    public void ThereAreSixDifferentVersionsAndTheyAreTheSameEachTime()
    {
        static IEnumerable<string> Texts() => BlockOf(Exercise.Ask(Tie)).Versions.Select(version => version.Text.ToString());
        Assert.Equal(6, Texts().Distinct().Count());
        Assert.Equal(Texts(), Texts());
    }

    [Fact]
    public void DrawsLandOnStepsAndReachBothEnds()
    {
        var draw = new Draw(1);
        Assert.Equal([0.1, 0.2, 0.3], Enumerable.Range(0, 60).Select(_ => draw.Between(0.1.m, 300.mm, step: 10.cm).Meters).Distinct().Order());
    }

    [Fact]
    public void NumbersThatMakeTheModelInvalidAreDrawnAgain()
    {
        var block = BlockOf(Exercise.Ask(draw =>
        {
            var at = draw.Between(1.m, 16.m, step: 1.m);
            return new Question($"{at}").Sketch(new Beam(8.m, EI: 1.kNm2).PointLoad(1.kN, at)).Answer(at);
        }));
        Assert.Equal(6, block.Versions.Count(version => version.Answer.Value.Value <= 8));
    }

    [Fact]
    public void AnAuthorsMistakesAreNamed()
    {
        Assert.Contains("has no answer", Assert.Throws<ModelException>(() => Exercise.Ask(_ => new Question("Why?"))).Message);
        Assert.Contains("not the same kind", Assert.Throws<ModelException>(() => Exercise.Ask(_ => new Question("Why?").Answer(1.m).Slip(1.kN, "No."))).Message);
        Assert.Contains("not a finite number", Assert.Throws<ModelException>(() => Exercise.Ask(_ => new Question("Why?").Answer(double.NaN))).Message);
    }

    [Fact]
    public void NeitherTheTextNorTheMarkupShowsTheAnswer()
    {
        var view = Exercise.Ask(_ => new Question("Find it.").Answer(123.4.kN).Hint("A secret hint."));
        Assert.DoesNotMatch(@"123\.4|secret", view + view.ToHtml());
    }

    [Fact]
    public void WithheldSolutionsAreNotEvenPacked()
    {
        var block = BlockOf(Exercise.Ask(_ => new Question("Find it.").Answer(123.4.kN).Hint("A secret hint.")));
        Assert.Contains("secret", Packed.Within(block.ToHtml(withheld: false)));
        Assert.DoesNotMatch(@"123\.4|secret", Packed.Within(block.ToHtml(withheld: true)));

        var quiz = new QuizBlock(Quiz.Parse("# Which?\n- [x] a\n secret\n- [ ] b\n why", "q.md"));
        Assert.Contains("secret", Packed.Within(quiz.ToHtml(withheld: false)));
        Assert.DoesNotMatch("secret|right", Packed.Within(quiz.ToHtml(withheld: true)));
    }

    private static Question Tie(Draw draw)
    {
        var (load, area) = (draw.Between(10.kN, 90.kN), draw.OneOf(100.mm2, 200.mm2));
        return new Question($"{load} on {area}").Answer(load / area);
    }

    private static ExerciseBlock BlockOf(View view) => Assert.IsType<ExerciseBlock>(Assert.Single(view.Blocks));
}
