using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Flexure;

/// <summary>
/// A sentence for the reader. Write it as a string, with maths between dollar signs and <c>**bold**</c> words.
/// In an interpolated string a quantity prints readably and any other text stays text.
/// </summary>
[InterpolatedStringHandler]
public sealed class Prose
{
    private readonly List<ProseRun> runs;
    private string? openMaths;
    private bool bold;

    /// <summary>Used by the compiler to begin an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Prose(int literalLength, int formattedCount)
    {
        runs = new(formattedCount + Math.Min(literalLength, 1));
    }

    // A dollar sign that is never closed was only a dollar sign.
    internal IReadOnlyList<ProseRun> Runs => openMaths is null ? runs : [.. runs, new("$" + openMaths, ProseStyle.Text)];

    /// <summary>Reads a string in which maths stands between dollar signs; <c>\$</c> is a dollar sign itself.</summary>
    public static implicit operator Prose(string text)
    {
        var prose = new Prose(1, 0);
        prose.AppendLiteral(text ?? "");
        return prose;
    }

    /// <summary>Used by the compiler for the fixed parts of an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string text)
    {
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (text.AsSpan(i).StartsWith(@"\$"))
            {
                Append(text[start..i] + (openMaths is null ? "$" : @"\$"));
                start = ++i + 1;
            }
            else if (text[i] == '$')
            {
                Append(text[start..i]);
                ToggleMaths();
                start = i + 1;
            }
            else if (openMaths is null && text.AsSpan(i).StartsWith("**"))
            {
                Append(text[start..i]);
                bold = !bold;
                start = ++i + 1;
            }
        }

        Append(text[start..]);
    }

    /// <summary>Used by the compiler for the holes of an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value, string? format = null)
    {
        if (format is not (null or "v" or "n" or "s") && value is IFormattable formattable)
        {
            var formatted = formattable.ToString(format, CultureInfo.InvariantCulture);
            Append(openMaths is null ? formatted : Tex.Text(formatted).ToString());
        }
        else if (openMaths is not null)
        {
            Append(Tex.Hole(value, format));
        }
        else if (value is Prose prose)
        {
            runs.AddRange(prose.Runs);
        }
        else if (value is Tex tex)
        {
            runs.Add(new(tex.ToString(), ProseStyle.Maths));
        }
        else
        {
            Append(format == "n" && Amount.From(value) is { } amount ? amount.Measure.Bare(amount.Value) : Amount.Describe(value));
        }
    }

    /// <summary>The sentence as plain text.</summary>
    public override string ToString() =>
        string.Concat(Runs.Select(run => run.Style == ProseStyle.Maths ? TexText.ToPlain(run.Text) : run.Text));

    /// <summary>Any value as prose in which nothing is markup.</summary>
    internal static Prose Of(object? value) => $"{value}";

    internal static Prose Join(string separator, IEnumerable<Prose> parts)
    {
        var joined = new Prose(0, 0);
        foreach (var part in parts)
        {
            joined.Append(joined.runs.Count == 0 ? "" : separator);
            joined.AppendFormatted(part);
        }

        return joined;
    }

    private void ToggleMaths()
    {
        if (openMaths is not null)
        {
            runs.Add(new(openMaths, ProseStyle.Maths));
        }

        openMaths = openMaths is null ? "" : null;
    }

    private void Append(string text)
    {
        if (openMaths is not null)
        {
            openMaths += text;
        }
        else if (text.Length > 0)
        {
            runs.Add(new(text, bold ? ProseStyle.Bold : ProseStyle.Text));
        }
    }
}

internal enum ProseStyle
{
    Text,
    Bold,
    Maths,
}

internal readonly record struct ProseRun(string Text, ProseStyle Style);
