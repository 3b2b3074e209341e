using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

/// <summary>A lesson with one of each kind of output, and the checks that every host must pass on it.</summary>
internal static class SampleLesson
{
    public const string Quiz = "# Doubling a span multiplies its moment by\n- [ ] $k = \\tfrac12 n$\n  That is a guess.\n- [ ] $2$\n  That is for a point load.\n- [x] 4\n  It goes as the square, explained.\n";

    public static string Text { get; } = NotebookPage.Dib(
        "# Simple spans\n\nThe moment is $M = \\frac{wL^2}{8}$, as in [the next lesson](02-names.dib#second).",
        "#!import setup.csx",
        "## Macaulay's method\n\nA cantilever's façade is another matter.",
        "Beam Span(Length L) => new Beam(L, EI: 20_000.kNm2).Pin(0.m).Roller(L).Udl(10.kN_per_m);\nView.Of(Span(6.m).ByMacaulay(), Span(6.m).Solve())",
        "Explore.Over(\"L\", 2.m, 8.m, L => Span(L).Solve(), step: 2.m, start: 2.m)",
        """
        // The comment keeps this cell from being folded.
        Exercise.Ask(draw => new Question($"Find the greatest moment in a span of {7.m} under {10.kN_per_m}.")
            .Answer(61.25.kNm).Slip(122.5.kNm, "You divided by four, slipping.").Working(Span(7.m).ByMacaulay()))
        """,
        "Quiz.Read(\"quizzes/sample.md\")");

    /// <summary>Lays out a blank course with this as its only lesson.</summary>
    public static void LayOut(ScratchFolder course)
    {
        CourseLayout.Shipped.Create(course.Root, blank: true);
        File.Delete(course.PathOf("notebooks/01-first-lesson.dib"));
        course.Write("notebooks/01-spans.dib", Text);
        course.Write("notebooks/quizzes/sample.md", Quiz);
    }

    /// <summary>Charts draw, maths is typeset, and the slider and exercise answer to the keyboard.</summary>
    public static async Task AssertWorksAsync(IPage page)
    {
        await Expect(page.Locator("fx-figure .main-svg .trace path").First).ToBeAttachedAsync();
        await Expect(page.Locator(".fx-working math mfrac").First).ToBeVisibleAsync();

        // wL²/8 is 5 kN·m on 2 m and 80 kN·m on 8 m.
        await Expect(page.Locator("fx-slider .fx-frame")).Not.ToContainTextAsync("80 kN·m");
        await page.Locator("fx-slider input").PressAsync("End");
        await Expect(page.Locator("fx-slider .fx-frame")).ToContainTextAsync("80 kN·m");

        foreach (var (reply, verdict) in new[] { ("122.5 kN m", "slip"), ("61250 N m", "right") })
        {
            await page.Locator("fx-exercise input").ClearAsync();
            await page.Keyboard.TypeAsync(reply + "\n");
            await Expect(page.Locator("fx-exercise > .fx-verdict")).ToHaveAttributeAsync("data-kind", verdict);
        }

        await page.Locator("fx-quiz button").Last.PressAsync("Enter");
        await Expect(page.Locator("fx-quiz")).ToContainTextAsync("It goes as the square");
    }
}
