using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Flexure.Testing;

/// <summary>
/// Redoes the arithmetic that an output prints. It reads only the typeset page, so it also catches a line that was
/// written wrongly around a number that was computed rightly.
/// </summary>
internal static partial class Calculator
{
    /// <summary>Every equals sign between two sides made only of numbers and units, and whether they agree to the figures shown.</summary>
    public static IEnumerable<(string Equation, bool Agrees)> Redo(string html) =>
        Equation().Matches(LineBreak().Replace(html, "")).Select(match => match.Value).Where(math => math.Contains(">=<", StringComparison.Ordinal)).Distinct()
            .Select(XElement.Parse).SelectMany(Redo);

    /// <summary>Asserts that all the printed arithmetic is right, and returns how many equalities were checked.</summary>
    public static int AssertAgrees(string html, string because = "")
    {
        var redone = Redo(html).ToList();
        Assert.True(redone.All(each => each.Agrees), string.Join('\n', redone.Where(each => !each.Agrees).Select(each => each.Equation).Take(8).Prepend(because)));
        return redone.Count;
    }

    private static IEnumerable<(string, bool)> Redo(XElement statement)
    {
        List<XElement> before = null;
        List<XElement> side = [];
        foreach (var item in statement.Elements().SelectMany(top => top.Name == "mrow" ? top.Elements() : [top]).Append(new("mo", "=")))
        {
            var endsStatement = item.Value is "," or ";" or "⇒" or "≈" or "<" or ">" or "≤" or "≥" or "≠" || (string)item.Attribute("width") is "1em" or "2em";
            if (item.Value != "=" && !endsStatement)
            {
                side.Add(item);
                continue;
            }

            // A remark may follow the value: a full stop, or words such as "clockwise".
            side = [.. side.AsEnumerable().Reverse().SkipWhile(IsRemark).Reverse()];
            if (PrintedSum.Of(side, withUnits: true) is not null)
            {
                if (before is not null)
                {
                    yield return (Spell(statement), Agree(before, side));
                }

                before = side;
            }

            (before, side) = (endsStatement ? null : before, []);
        }
    }

    private static bool IsRemark(XElement item) => item.Name == "mspace" || item.Value is "✓" or "." || (item.Name == "mtext" && Reading.OfUnit(item.Value) is null);

    // A line in bare numbers takes its unit from its result.
    private static bool Agree(List<XElement> left, List<XElement> right)
    {
        static bool Close(Reading a, Reading b) => Math.Abs(a.Value - b.Value) <= a.Doubt + b.Doubt + (1e-12 * Math.Abs(a.Value));
        var (a, b) = (PrintedSum.Of(left, true).Value, PrintedSum.Of(right, true).Value);
        return ((a.IsLike(b) || a.Value == 0 || b.Value == 0) && Close(a, b))
            || (a.IsPure != b.IsPure && Close(PrintedSum.Of(left, false).Value, PrintedSum.Of(right, false).Value));
    }

    private static string Spell(XElement element) => (element.Name.LocalName, element.Elements().Select(Spell).ToList()) switch
    {
        (_, []) => element.Value,
        ("mfrac", var parts) => $"[{parts[0]}]/[{parts[1]}]",
        ("msup", var parts) => $"{parts[0]}^{parts[1]} ",
        ("msqrt", var parts) => $"√[{string.Concat(parts)}]",
        (_, var parts) => string.Concat(parts),
    };

    [GeneratedRegex("</math>(<wbr>|</span><span class=\"fx-side\">)<math[^>]*>")]
    private static partial Regex LineBreak();

    [GeneratedRegex("<math.*?</math>", RegexOptions.Singleline)]
    private static partial Regex Equation();
}
