namespace Flexure;

/// <summary>A hand calculation written out step by step. End a cell with one to see it typeset.</summary>
public sealed class Working
{
    internal Working(Prose heading, IReadOnlyList<Step> steps, IReadOnlyList<KeyResult> results, IReadOnlyDictionary<string, double> values, IReadOnlyList<string> cautions)
    {
        Heading = heading;
        Steps = steps;
        KeyResults = results;
        Results = values;
        Cautions = cautions;
    }

    /// <summary>The method's name.</summary>
    public string Title => Heading.ToString();

    /// <summary>The steps, in order.</summary>
    public IReadOnlyList<Step> Steps { get; }

    /// <summary>What the method reached by its own arithmetic, by name, in SI base units (N, m, Pa, rad, s).</summary>
    internal IReadOnlyDictionary<string, double> Results { get; }

    /// <summary>Warnings that a result lies outside the theory behind it.</summary>
    public IReadOnlyList<string> Cautions { get; }

    internal Prose Heading { get; }

    internal IReadOnlyList<KeyResult> KeyResults { get; }

    /// <summary>The whole working as plain text.</summary>
    public override string ToString() => string.Join(
        '\n',
        [Title, .. Steps.Select((step, i) => FormattableString.Invariant($"{i + 1}. {step}")), .. KeyResults.Select(result => result.ToString()), .. Cautions.Select(caution => "Caution: " + caution)]);
}

/// <summary>A named answer, shown at the end of a working or beside a figure.</summary>
internal sealed record KeyResult(Prose Name, Prose Value)
{
    public override string ToString() => $"{Name}: {Value}";
}
