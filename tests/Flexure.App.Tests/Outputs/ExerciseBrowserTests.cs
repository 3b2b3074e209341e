using System.Reflection;
using Flexure.Teaching;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

public sealed class ExerciseBrowserTests(Chromium chromium)
{
    private static readonly (object Answer, string Reply, string Kind, string Says)[] Replies =
    [
        (-12.5.mm, "-12.5 mm", "right", "−12.5 mm"),
        (-12.5.mm, "−12,5mm", "right", ""),
        (-12.5.mm, " -0.0125 M ", "right", ""),
        (-12.5.mm, "-1.25e-2 m", "right", ""),
        (-12.5.mm, "-0.492 in", "right", ""),
        (-12.5.mm, "-12.62 mm", "right", ""),
        (-12.5.mm, "-12.64 mm", "wrong", "rounded too early"),
        (-12.5.mm, "12.5 mm", "slip", "sign is wrong"),
        (-12.5.mm, "-12.5 m", "slip", "factor of 1000"),
        (-12.5.mm, "-25 mm", "slip", "Doubled."),
        (-12.5.mm, "25 mm", "slip", "Doubled. Check the sign too."),
        (-12.5.mm, "-7 mm", "wrong", "The hint."),
        (-12.5.mm, "-12.5", "unread", "Add a unit"),
        (-12.5.mm, "-12.5 kN", "unread", "measures something else"),
        (-12.5.mm, "-12.5 <img src=x>", "unread", "not one I can read"),
        (-12.5.mm, "dunno", "unread", "Type a number"),
        (1500.kNm, "1,500 kNm", "right", ""),
        (1500.kNm, "1 500 kN m", "right", ""),
        (1500.kNm, "1.500,0 kn·m", "right", ""),
        (1500.kNm, "1.5 × 10⁹ N-mm", "right", ""),
        (1500.kNm, "1.5x10^6 Nm", "right", ""),
        (1500.kNm, "1106 kip-ft", "right", ""),
        (1500.kNm, "1500 kN/m", "unread", "something else"),
        (250.MPa, "250 N/mm2", "right", ""),
        (250.MPa, "250 N mm^-2", "right", ""),
        (250.MPa, "250000 kN/m²", "right", ""),
        (250.MPa, "36.26 ksi", "right", ""),
        (400.mm2, "400 mm", "unread", "something else"),
        (0.02.rad, "0.02", "right", ""),
        (0.02.rad, "1.146°", "right", ""),
        (0.02.rad, "1.146 rad", "slip", "Degrees and radians"),
        (30.deg, "0.5236 deg", "slip", "Degrees and radians"),
        (30.deg, "30", "unread", "Add a unit"),
        (2.Hz, "12.57 rad/s", "right", ""),
        (2.Hz, "120 rpm", "right", ""),
        (2.Hz, "12.57 Hz", "slip", "2π"),
        (0.375, "3/8", "right", ""),
        (0.375, "37.5%", "right", ""),
        (0.375, "0,375", "right", ""),
        (0.375, "0.375 m", "unread", "plain number"),
        (0.kN, "0", "right", ""),
        (0.kN, "0.1 kN", "wrong", ""),
    ];

    [Fact]
    public async Task RepliesAreMarked()
    {
        var answers = Replies.Select(reply => reply.Answer).Distinct().ToList();
        await using var tab = await chromium.ShowAsync([.. answers.Select(Asking)]);
        foreach (var (answer, reply, kind, says) in Replies)
        {
            var (marked, text) = await MarkAsync(tab.Page, answers.IndexOf(answer), reply);
            Assert.True(marked == kind && text.Contains(says, StringComparison.Ordinal), $"\"{reply}\" was {marked}: {text}");
        }

        await tab.AssertAccessibleAsync();
        tab.AssertQuiet();
    }

    [Fact]
    public async Task AnyReplyGetsAVerdict()
    {
        string[] pieces = ["1", "0", "25", ",", ".", " ", "-", "−", "e", "x10^", "⁹", "/", "(", "%", "°", "m", "mm", "lb", "g", "kN", "s", "per", "<b>", "\\", "1e999"];
        var random = new Random(5);
        var jumbled = Enumerable.Range(0, 300).Select(_ => "7" + string.Concat(random.GetItems(pieces, random.Next(12))));

        // A name with two meanings doubles the readings each time that it is repeated.
        var repeated = pieces.SelectMany(piece => new[] { piece, piece + " ", piece + "g" }).Select(piece => "7" + string.Concat(Enumerable.Repeat(piece, 60)));
        await using var tab = await chromium.ShowAsync(Asking(12.5.kNm));
        foreach (var reply in jumbled.Concat(repeated))
        {
            var (kind, text) = await MarkAsync(tab.Page, 0, reply);
            Assert.True(kind is "wrong" or "unread" && text.Length > 0 && !text.Contains("NaN", StringComparison.Ordinal), $"\"{reply}\" was {kind}: {text}");
        }

        tab.AssertQuiet();
    }

    [Theory]
    [InlineData(DisplayUnits.SI)]
    [InlineData(DisplayUnits.US)]
    public async Task EveryUnitThatWePrintCanBeTypedBack(DisplayUnits units)
    {
        var measures = new[] { typeof(Beam), typeof(View) }.SelectMany(type => type.Assembly.GetTypes()).Where(type => !type.IsGenericTypeDefinition)
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(Measure)).Select(field => (Measure)field.GetValue(null)).OfType<Measure>();
        var asked = Settings.With(
            () => measures.SelectMany(measure => new[] { 2.5, 0.025 }.Select(number => new Amount(number * measure.Unit.Size, measure)))
                .DistinctBy(amount => amount.Measure.UnitFor(amount.Value)).Select(amount => (Reply: amount.ToString(), Block: new Written(Asking(amount).ToHtml()))).ToList(),
            units);

        await using var tab = await chromium.ShowAsync([.. asked.Select(each => each.Block)]);
        foreach (var (index, (reply, _)) in asked.Index())
        {
            Assert.Equal((reply, "right"), (reply, (await MarkAsync(tab.Page, index, reply)).Kind));
        }
    }

    [Fact]
    public async Task AStudentRevealsTheWorkingAndAsksForNewNumbers()
    {
        await using var tab = await chromium.ShowAsync(Exercise.Ask(draw =>
        {
            var load = draw.Between(10.kN, 90.kN, step: 2.kN);
            var solved = OutputPage.Span(load, 4.m);
            return new Question($"Load {load}").Sketch(solved.Beam).Answer(solved.MomentAt(4.m)).Working(solved.Beam.ByMacaulay(), solved);
        }));
        var (page, question) = (tab.Page, tab.Page.Locator(".fx-question > p"));
        var first = await question.InnerTextAsync();
        await page.GetByText("Show the working").ClickAsync();
        await Expect(page.Locator(".fx-solution .scatterlayer .trace")).ToHaveCountAsync(3);
        await Expect(page.Locator(".fx-solution .fx-step").First).ToBeVisibleAsync();

        await page.GetByText("New numbers").ClickAsync();
        await Expect(question).Not.ToHaveTextAsync(first);
        await Expect(page.Locator(".fx-solution")).ToBeHiddenAsync();

        // WL/4 on a span of 8 m.
        var load = int.Parse((await question.InnerTextAsync()).Split(' ')[1], System.Globalization.CultureInfo.InvariantCulture);
        await page.GetByLabel("Your answer").FillAsync($"{2 * load} kNm");
        await page.GetByLabel("Your answer").PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync("Right.");
        tab.AssertQuiet();
    }

    [Fact]
    public async Task AQuizExplainsEachOption()
    {
        await using var tab = await chromium.ShowAsync(new QuizBlock(Quiz.Parse("# Which?\n- [ ] $L^3$\n Too low.\n- [x] $L^4$\n As derived.", "q.md")));
        await tab.Page.GetByRole(AriaRole.Button).First.PressAsync("Enter");
        await tab.Page.GetByRole(AriaRole.Button).Last.ClickAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Status)).ToHaveTextAsync(["No. Too low.", "Right. As derived."]);
        await tab.AssertAccessibleAsync();
    }

    private static View Asking(object answer)
    {
        var amount = Amount.From(answer).Value;
        return Exercise.Ask(_ => new Question("Find it.").Answer(answer).Slip(amount with { Value = 2 * amount.Value }, "Doubled.").Hint("The hint."));
    }

    private static async Task<(string Kind, string Text)> MarkAsync(IPage page, int exercise, string reply)
    {
        // One round trip for each reply; another test types at the keyboard.
        var verdict = await page.EvaluateAsync<string[]>(
            """
            ([exercise, reply]) => new Promise((resolve) => {
              const block = document.querySelectorAll("fx-exercise")[exercise];
              const verdict = block.querySelector(".fx-verdict");
              new MutationObserver(() => resolve([verdict.dataset.kind, verdict.textContent])).observe(verdict, { childList: true });
              block.querySelector("input").value = reply;
              block.querySelector(".fx-check").click();
            })
            """,
            new object[] { exercise, reply });
        return (verdict[0], verdict[1]);
    }

    private sealed class Written(string html) : IHtmlBlock
    {
        public string ToHtml() => html;
    }
}
