using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Flexure.Teaching.Tests;

/// <summary>Whatever a student calls, with whatever numbers, gives a sound output or a message that they can act on.</summary>
public sealed partial class RandomCallTests
{
    private static readonly int Calls = int.TryParse(Environment.GetEnvironmentVariable("FLEXURE_RANDOM_CALLS"), out var calls) ? calls : 3000;

    [Theory]
    [InlineData(1, 0.0, DisplayUnits.SI, "de-DE")]
    [InlineData(2, 0.0, DisplayUnits.US, "tr-TR")]
    [InlineData(3, 0.15, DisplayUnits.SI, "fr-FR")]
    [InlineData(4, 0.15, DisplayUnits.US, "hi-IN")]
    public void EveryResultIsSoundAndTheSameInAnyCulture(int seed, double awkwardShare, DisplayUnits units, string culture)
    {
        var student = new RandomCalls(seed, awkwardShare);
        foreach (var (model, name) in SampleModels.All)
        {
            student.Keep(model, name);
        }

        var (faults, shown) = (new List<(string Fault, string Story)>(), 0);
        for (var i = 0; i < Calls; i++)
        {
            var (call, story) = student.Next();
            try
            {
                var (result, output) = Show(call, units, CultureInfo.InvariantCulture);
                var fault = FaultIn(output) ?? (i % 4 == 0 && Show(call, units, new(culture)).Output != output ? $"It differs under {culture}." : null);
                faults.AddRange(fault is null ? [] : [(fault, story)]);
                student.Keep(fault is null ? result : null, story);
                shown += result is null ? 0 : 1;
            }
            catch (Exception crash)
            {
                faults.Add(($"{crash.GetType().Name}: {crash.Message} {crash.StackTrace.Split('\n').FirstOrDefault(line => line.Contains(" Flexure.", StringComparison.Ordinal))}", story));
            }
        }

        var kinds = faults.OrderBy(each => each.Story.Length).DistinctBy(each => Digits().Replace(each.Fault, ""));
        Assert.True(faults.Count == 0, string.Join("\n\n", kinds.Select(each => $"{each.Story}\n  {each.Fault}")));
        Assert.InRange(shown, Calls / 3, Calls);
    }

    private static (object Result, string Output) Show(Func<object> call, DisplayUnits units, CultureInfo culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return Settings.With(() => Write(call()), units);
        }
        catch (ModelException refusal)
        {
            return (null, Html.Escape(refusal.Message));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static (object, string) Write(object result) =>
        (result, View.Of(result is IEnumerable items and not string ? items.Cast<object>().Take(3).ToArray() : [result]).ToHtml());

    private static string FaultIn(string output)
    {
        var html = Packed.Within(output);
        return Unsound().Match(html) is { Success: true } found
            ? $"It shows \"{html[Math.Max(0, found.Index - 40)..Math.Min(html.Length, found.Index + 70)]}\"."
            : Calculator.Redo(html).Where(each => !each.Agrees).Select(each => $"A calculator disagrees with {each.Equation}").FirstOrDefault();
    }

    [GeneratedRegex(@"(?<![A-Za-z0-9+/])(NaN|Infinity|undefined|Flexure\.[A-Z]\w+)(?![A-Za-z0-9+/])|[−-]0(?![\d.])(?= |<)|fx-tex-unknown|<i>\$x\$|The check does not close")]
    private static partial Regex Unsound();

    [GeneratedRegex(@"[\d.−⁰-⁹²³¹\u202f]")]
    private static partial Regex Digits();
}
