using System.Text.RegularExpressions;

namespace Flexure.Teaching;

/// <summary>A column's name and its unit, if it states one.</summary>
internal sealed partial record ColumnHeading(string Name, string? Unit)
{
    /// <summary>Reads "Load (kN)" or "Load [kN]".</summary>
    public static ColumnHeading Parse(string text)
    {
        text = WhiteSpace().Replace(text, " ").Trim().Replace('（', '(').Replace('）', ')').Replace('［', '[').Replace('］', ']');
        var open = text switch
        {
            [.., ')'] => text.LastIndexOf('('),
            [.., ']'] => text.LastIndexOf('['),
            _ => -1,
        };
        return open > 0 && text[(open + 1)..^1].Trim() is { Length: > 0 } unit ? new(text[..open].TrimEnd(), unit) : new(text, null);
    }

    /// <summary>Also reads "Load / kN", "Load, kN", "Load in kN" and "load_kN", where the ending is a unit we know.</summary>
    public static ColumnHeading Interpret(string text)
    {
        var heading = Parse(text);
        var ending = heading.Unit is null
            ? BeforeUnit().Matches(heading.Name).FirstOrDefault(mark => mark.Index > 0 && WrittenUnit.IsKnown(heading.Name[(mark.Index + mark.Length)..]))
            : null;
        return ending is null ? heading : new(heading.Name[..ending.Index], heading.Name[(ending.Index + ending.Length)..]);
    }

    public override string ToString() => Unit is null ? Name : $"{Name} ({Unit})";

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();

    [GeneratedRegex(" ?/ ?|, ?| in |_")]
    private static partial Regex BeforeUnit();
}
