namespace Flexure;

/// <summary>One numbered step of a working: a title, then sentences, equations, tables and sketches.</summary>
public sealed class Step
{
    internal Step(Prose heading, IReadOnlyList<object> lines)
    {
        Heading = heading;
        Lines = lines;
    }

    /// <summary>What the step does, such as "Find the reactions".</summary>
    public string Title => Heading.ToString();

    internal Prose Heading { get; }

    /// <summary>Each is <see cref="Prose"/>, a <see cref="Tex"/> equation, a <see cref="Table"/> or a <see cref="Sketch"/>.</summary>
    internal IReadOnlyList<object> Lines { get; }

    /// <summary>The step as plain text.</summary>
    public override string ToString()
    {
        var lines = Lines.Select(line => line is Tex tex ? "  " + TexText.ToPlain(tex.ToString()) : line.ToString());
        return string.Join('\n', lines.Prepend(Title)).Replace("\n", "\n   ", StringComparison.Ordinal);
    }
}
