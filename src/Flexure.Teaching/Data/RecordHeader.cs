using System.Globalization;
using System.Text.RegularExpressions;

namespace Flexure.Teaching;

/// <summary>What the lines above an earthquake record's numbers say about its step, unit and length.</summary>
internal sealed partial class RecordHeader
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Number = @"(?<number>([0-9]+([.,][0-9]+)?|\.[0-9]+)(e[-+]?[0-9]+)?)";
    private const int LongestLine = 2000;

    private readonly string? unit;

    public RecordHeader(string text)
    {
        var lines = new List<string>();
        using var reader = new StringReader(text);
        for (; reader.ReadLine() is { } line && !ListedValues.LooksLikeValues(line); LineCount++)
        {
            if (line.AsSpan().Trim(",;\t \"").Length > 0 && lines.Count < TableLayout.SampleRows)
            {
                lines.Add(line.Length > LongestLine ? line[..LongestLine] : line);
            }
        }

        var prose = string.Join('\n', lines).Replace('\u00a0', ' ');
        var oldPeer = OldPeer().Match(prose);
        StatedStep = (oldPeer.Success ? oldPeer : StepPhrase().Match(prose)) is { Success: true } step
            ? Value(step) * (WrittenUnit.SizeOf(step.Groups["unit"].Value, Measure.Time.Dimension) ?? 1)
            : RatePhrase().Match(prose) is { Success: true } rate ? 1 / (Value(rate) * (rate.Groups["kilo"].Success ? 1e3 : 1)) : null;
        Count = (oldPeer.Success ? oldPeer : CountPhrase().Match(prose)) is { Success: true } count
            ? int.Parse(count.Groups["count"].Value, CultureInfo.InvariantCulture)
            : null;

        // Other units may be mentioned too, so an acceleration is preferred; a velocity is kept in order to refuse it.
        string[] Units(Regex pattern) => [.. pattern.Matches(prose).Select(match => match.Groups["unit"].Value.TrimEnd('.')).Where(WrittenUnit.IsKnown)];
        var declared = Units(UnitPhrase());
        unit = declared.Concat(Units(UnitMention())).FirstOrDefault(found => SizeOf(found) is not null)
            ?? declared.FirstOrDefault(found => WrittenUnit.SizeOf(found, Measure.Time.Dimension) is null);
        NamesColumns = lines.TakeLast(2).Any(IsColumnHeader);
    }

    /// <summary>How many lines come before the numbers.</summary>
    public int LineCount { get; }

    public double? StatedStep { get; }

    public int? Count { get; }

    /// <summary>Whether the numbers are a table with headings, rather than one list.</summary>
    public bool NamesColumns { get; }

    public static bool IsTime(string heading) =>
        ColumnHeading.Interpret(heading) is var parsed
        && (NameLookup.Key(parsed.Name) is "t" or "time" or "times" or "seconds" or "sec" or "elapsedtime"
            || (parsed.Unit is { } unit && WrittenUnit.SizeOf(unit, Measure.Time.Dimension) is not null));

    public double Step(double? given) => (given, StatedStep) switch
    {
        (null, null) => throw new DataFileException("The file has no column of times and does not state its time step. Pass it, as in step: 0.02.s."),
        ({ } a, { } b) when !(Math.Abs(a - b) <= 1e-6 * b) => throw new DataFileException(
            $"The step is given as {Measure.Time.Exact(a)}, but the file states {Measure.Time.Exact(b)}. Leave out step: to use the file's."),
        _ => given ?? StatedStep!.Value,
    };

    public double UnitSize(string? given)
    {
        static double Size(string text) => SizeOf(text) ?? throw new DataFileException(
            $"\"{text}\" is not a unit of acceleration, such as \"g\", \"m/s2\" or \"cm/s2\". A record of velocity or displacement cannot be used.");

        var size = Size(given ?? unit ?? throw new DataFileException("The file does not state the unit of acceleration. Pass it, as in unit: \"g\" or unit: \"m/s2\"."));
        return unit is not null && Math.Abs((Size(unit) / size) - 1) > 1e-9
            ? throw new DataFileException($"The unit is given as {given}, but the file states {unit}. Leave out unit: to use the file's.")
            : size;
    }

    private static double? SizeOf(string unit) => WrittenUnit.SizeOf(unit, Measure.Acceleration.Dimension);

    private static double Value(Match match) => double.Parse(match.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    // Two or more short names, of which one is time or two have units; or a list of bare words such as "NS,EW,UP".
    private static bool IsColumnHeader(string line)
    {
        if (StepPhrase().IsMatch(line) || CountPhrase().IsMatch(line) || OldPeer().IsMatch(line) || UnitPhrase().IsMatch(line))
        {
            return false;
        }

        var bare = line.TrimStart('#', '%', '/', ' ');
        string[] separated = [.. bare.Split(',', ';', '\t', '|').Select(cell => cell.Trim(' ', '"')).Where(cell => cell.Length > 0)];
        string[] names = separated.Length > 1 ? separated : [.. DelimitedText.HeadingSplits(bare).First().Select(cell => cell.Text)];
        return names.Length > 1
            && (IsTime(names[0])
                || (separated.Length > 1 && names.Any(IsTime))
                || names.Count(name => ColumnHeading.Interpret(name).Unit is { } unit && WrittenUnit.IsKnown(unit)) > 1
                || (separated.Length > 1 && !FileRow.StartsComment(line) && !line.Contains(", ") && names.All(name => char.IsLetter(name[0]) && name.Length < 16)));
    }

    [GeneratedRegex(@"(?<count>[0-9]{1,9})\s+" + Number + @"\s+NPTS\s*,\s*DT", AnyCase)]
    private static partial Regex OldPeer();

    [GeneratedRegex(@"\b(dt|Δt|delta[ _]?t|(time[ _]?)?step|spacing|intervals?|increment)\b( size)?( ?[(\[](?<unit>\p{L}+)[)\]])?([ \t=:,;""]|of|is)*" + Number + @" *(?<unit>(ms|msec|milliseconds?|[µμ]s)\b)?", AnyCase)]
    private static partial Regex StepPhrase();

    [GeneratedRegex(@"\bsampl\w*( rate| frequency)?([ \t=:,;]|of|at)*" + Number + @" *(?<kilo>k)?Hz", AnyCase)]
    private static partial Regex RatePhrase();

    [GeneratedRegex(@"\bNPTS[ =:]*(?<count>[0-9]{1,9})\b|\bnumber of (data )?(points|samples|values)[ =:]*(?<count>[0-9]{1,9})\b|(?<![0-9.,] ?)\b(?<count>[0-9]{1,9}) (data )?(points|samples|values) (at|of|with|spaced)\b(?! (a|each|per) (line|row))", AnyCase)]
    private static partial Regex CountPhrase();

    [GeneratedRegex(@"\bunits?\b([ \t=:,;(\[""]|(of|are|is|in) )*(?<unit>[^\s,;()\[\]""']+)", AnyCase)]
    private static partial Regex UnitPhrase();

    [GeneratedRegex(@"([(\[]|\bin |\bacc[a-z]*_)(?<unit>[^\s,;()\[\]""']+)", AnyCase)]
    private static partial Regex UnitMention();
}
