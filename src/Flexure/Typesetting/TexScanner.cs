using System.Text;

namespace Flexure;

/// <summary>Reads LaTeX source a character, command, number or run of words at a time.</summary>
internal sealed class TexScanner(string source)
{
    public bool AtEnd => Position >= source.Length;

    public int Position { get; private set; }

    public char Next => At(Position);

    /// <summary>The name of the command that comes next, or null if something else does.</summary>
    public string? NextCommand
    {
        get
        {
            if (Next != '\\' || Position + 1 >= source.Length)
            {
                return null;
            }

            var end = Position + 1;
            while (char.IsAsciiLetter(At(end)))
            {
                end++;
            }

            return source[(Position + 1)..Math.Max(end, Position + (char.IsSurrogatePair(source, Position + 1) ? 3 : 2))];
        }
    }

    public string Since(int start) => source[start..Position];

    public void SkipSpace()
    {
        while (char.IsWhiteSpace(Next))
        {
            Position++;
        }
    }

    /// <summary>Passes over <paramref name="character"/> if it comes next, after any white space.</summary>
    public bool Take(char character)
    {
        SkipSpace();
        var found = !AtEnd && Next == character;
        Position += found ? 1 : 0;
        return found;
    }

    public bool TakeCommand(string name)
    {
        SkipSpace();
        var found = NextCommand == name;
        Position += found ? name.Length + 1 : 0;
        return found;
    }

    public void Expect(char character)
    {
        if (!Take(character))
        {
            throw new FormatException($"Expected {character}.");
        }
    }

    public string Command()
    {
        var name = NextCommand ?? throw new FormatException("A backslash ends the formula.");
        Position += name.Length + 1;
        return name;
    }

    public Rune Character()
    {
        Rune.DecodeFromUtf16(source.AsSpan(Position), out var rune, out var length);
        Position += length;
        return length > 0 ? rune : throw new FormatException("The formula ends early.");
    }

    /// <summary>Digits with their decimal point and the thin spaces between thousands.</summary>
    public string Number()
    {
        var start = Position;
        while (true)
        {
            var separator = Next is '.' or Numbers.GroupSpace ? 1 : Next == '\\' && At(Position + 1) == ',' ? 2 : 0;
            if (!char.IsAsciiDigit(At(Position + separator)))
            {
                return Since(start).Replace(@"\,", Numbers.GroupSpace.ToString(), StringComparison.Ordinal);
            }

            Position += separator + 1;
        }
    }

    /// <summary>The source between a pair of delimiters, such as an environment's name.</summary>
    public string Raw(char open = '{', char close = '}')
    {
        Expect(open);
        var start = Position;
        for (var depth = 1; !AtEnd; Position++)
        {
            depth += Next == close ? -1 : Next == open ? 1 : 0;
            if (depth == 0)
            {
                return source[start..Position++];
            }

            Position += Next == '\\' ? 1 : 0;
        }

        throw new FormatException($"Expected {close}.");
    }

    /// <summary>The braced argument of <c>\text</c>, with its escapes undone.</summary>
    public string Words()
    {
        var inner = new TexScanner(Raw());
        var words = new StringBuilder();
        while (!inner.AtEnd)
        {
            words.Append(inner.Next == '\\' ? inner.Escape() : inner.Character().ToString() switch
            {
                "{" or "}" => "",
                "~" or "\n" or "\r" or "\t" => " ",
                var text => text,
            });
        }

        return words.ToString();
    }

    private string Escape()
    {
        var name = Command();
        if (char.IsAsciiLetter(name[0]))
        {
            SkipSpace();
        }

        return name switch
        {
            "textbackslash" => "\\",
            "textasciitilde" => "~",
            "textasciicircum" => "^",
            "textdegree" => "°",
            "," => Numbers.GroupSpace.ToString(),
            _ when TexSymbols.Spaces.TryGetValue(name, out var width) => width > 0 ? " " : "",
            _ => TexSymbols.ForCommand(name)?.Text ?? throw new FormatException($"Unknown command {name} in text."),
        };
    }

    private char At(int index) => index < source.Length ? source[index] : '\0';
}
