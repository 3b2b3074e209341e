namespace Flexure;

/// <summary>
/// Parses LaTeX maths. It never throws: an unknown command, or the whole of a malformed formula,
/// becomes a <see cref="TexUnknown"/>.
/// </summary>
internal sealed partial class TexParser
{
    /// <summary>Far beyond any real formula, and far within the stack.</summary>
    private const int DeepestNesting = 60;

    private readonly TexScanner scanner;
    private int depth;
    private TexFont? font;

    private TexParser(string source) => scanner = new TexScanner(source);

    public static TexNode Parse(string source)
    {
        try
        {
            return new TexParser(source).Formula();
        }
        catch (FormatException)
        {
            return new TexUnknown(source);
        }
    }

    private TexNode Formula()
    {
        // Lines may be broken and aligned without an environment around them.
        var table = Table(TexLayout.Gathered, "c");
        if (!scanner.AtEnd)
        {
            throw new FormatException("Something closes that was never opened.");
        }

        return table.Rows switch
        {
            [[var only]] => only,
            _ when table.Rows.Any(row => row.Count > 1) => table with { Layout = TexLayout.Aligned, Columns = "rl" },
            _ => table,
        };
    }

    private TexRow Row(char? until = null, bool continuesRow = false)
    {
        var items = new List<TexNode>();
        for (scanner.SkipSpace(); !AtRowEnd() && scanner.Next != until; scanner.SkipSpace())
        {
            items.Add(WithScripts(scanner.Next is '^' or '_' or '\'' ? new TexRow([]) : Item(wholeNumber: true)));
        }

        return new TexRow(TexRoles.Resolve(items, continuesRow));
    }

    private bool AtRowEnd() => scanner.AtEnd || scanner.Next is '}' or '&' || scanner.NextCommand is "\\" or "right" or "end";

    private TexNode WithScripts(TexNode body)
    {
        TexNode? below = null, above = null;
        var primes = 0;
        while (true)
        {
            if (body is TexAtom atom && scanner.TakeCommand("limits"))
            {
                body = atom with { HasLimits = true };
            }
            else if (scanner.Take('\''))
            {
                primes++;
            }
            else if (scanner.Take('_'))
            {
                below = below is null ? Argument() : throw new FormatException("Two subscripts.");
            }
            else if (scanner.Take('^'))
            {
                above = above is null ? Argument() : throw new FormatException("Two superscripts.");
            }
            else
            {
                return below is null && above is null && primes == 0 ? body : new TexScripts(body, below, above, primes);
            }
        }
    }

    private TexNode Argument()
    {
        scanner.SkipSpace();
        if (AtRowEnd() || scanner.Next is '^' or '_')
        {
            throw new FormatException("An argument is missing.");
        }

        // Without braces an argument is one character, so \frac12 is a half.
        var argument = Item(wholeNumber: false);
        return argument is TexRow { Items: [var only] } ? only : TexRoles.Resolve([argument], continuesRow: false)[0];
    }

    private TexNode Item(bool wholeNumber)
    {
        if (++depth > DeepestNesting)
        {
            throw new FormatException("The formula is nested too deeply.");
        }

        TexNode item = scanner.Next switch
        {
            '{' => Group(),
            '\\' => Command(),
            >= '0' and <= '9' => InFont(new(wholeNumber ? scanner.Number() : scanner.Character().ToString(), TexRole.Number)),
            _ when scanner.Take('~') => new TexSpace(TexSymbols.Spaces[" "]),
            _ => InFont(TexSymbols.ForCharacter(scanner.Character())),
        };
        depth--;
        return item;
    }

    private TexRow Group()
    {
        scanner.Expect('{');
        var row = Row();
        scanner.Expect('}');
        return row;
    }

    private TexAtom InFont(TexAtom atom) =>
        font is { } chosen && atom.Kind is TexRole.Letter or TexRole.Number ? atom with { Font = chosen } : atom;

    private TexNode Command()
    {
        var start = scanner.Position;
        var name = scanner.Command();
        return name switch
        {
            "frac" => new TexFraction(Argument(), Argument(), null),
            "dfrac" or "cfrac" => new TexFraction(Argument(), Argument(), true),
            "tfrac" => new TexFraction(Argument(), Argument(), false),
            "sqrt" => Root(),
            "left" => Fenced(),
            "middle" => new TexAtom(Bracket(), TexRole.Relation),
            "begin" => Environment(),
            "text" or "textrm" or "textsf" or "texttt" or "textnormal" or "mbox" => new TexAtom(scanner.Words(), TexRole.Words),
            "textbf" => new TexAtom(scanner.Words(), TexRole.Words, TexFont.Bold),
            "textit" or "emph" => new TexAtom(scanner.Words(), TexRole.Words, TexFont.Italic),
            "operatorname" => new TexAtom(scanner.Words(), TexRole.Function),
            "mathrm" or "mathsf" or "mathtt" => ArgumentIn(TexFont.Upright),
            "mathit" => ArgumentIn(TexFont.Italic),
            "mathbf" => ArgumentIn(TexFont.Bold),
            "boldsymbol" or "bm" or "pmb" => ArgumentIn(TexFont.BoldItalic),
            "mathcal" or "mathscr" or "mathbb" => new TexAtom(TexSymbols.Ornate(TexText.Write(Argument()), doubleStruck: name == "mathbb"), TexRole.Letter),
            "rm" => RestIn(TexFont.Upright),
            "bf" => RestIn(TexFont.Bold),
            "it" => RestIn(TexFont.Italic),
            "mathord" or "mathop" or "smash" => Argument(),
            "binom" => new TexFenced("(", Stacked(Argument(), Argument()), ")"),
            "xrightarrow" => new TexStack(new TexAtom("⟶", TexRole.Relation), Argument(), Under: false),
            "cancel" => new TexStruck(Argument()),
            "boxed" => new TexBox(Argument()),
            "phantom" or "hphantom" => new TexPhantom(Argument()),
            "overset" or "stackrel" or "underset" => new TexStack(Label: Argument(), Body: Argument(), Under: name == "underset"),
            "displaystyle" or "textstyle" => new TexSized(Row(), name == "displaystyle"),
            "tag" => new TexRow([new TexSpace(2), new TexAtom($"({scanner.Words()})", TexRole.Words)]),
            "nonumber" or "notag" or "nolimits" or "strut" or "mathstrut" => new TexSpace(0),

            // A colour chosen for paper may not show on a dark page, so the formula keeps the text's.
            "label" or "vphantom" or "color" or "require" => Dropping(() => new TexSpace(0)),
            "textcolor" => Dropping(Argument),
            "hspace" => Dropping(() => new TexSpace(1)),
            _ when TexSymbols.ForCommand(name) is { } symbol => InFont(symbol),
            _ when TexSymbols.Spaces.TryGetValue(name, out var width) => new TexSpace(width),
            _ when TexSymbols.Marks.TryGetValue(name, out var mark) => new TexAccent(Argument(), mark),
            _ when TexSymbols.BracketHeights.TryGetValue(name.TrimEnd('l', 'r'), out var height) => SizedBracket(height),
            _ => Unknown(start),
        };
    }

    private TexUnknown Unknown(int start)
    {
        while (scanner.Next == '{')
        {
            scanner.Raw();
        }

        return new TexUnknown(scanner.Since(start));
    }

    private TexNode Dropping(Func<TexNode> then)
    {
        scanner.Raw();
        return then();
    }

    private TexNode ArgumentIn(TexFont chosen) => ReadIn(chosen, Argument);

    private TexNode RestIn(TexFont chosen) => ReadIn(chosen, () => Row());

    private TexNode ReadIn(TexFont chosen, Func<TexNode> read)
    {
        var outer = font;
        font = chosen;
        var node = read();
        font = outer;
        return node;
    }

    private TexRoot Root()
    {
        TexNode? index = null;
        if (scanner.Take('['))
        {
            index = Row(until: ']');
            scanner.Expect(']');
        }

        return new TexRoot(Argument(), index);
    }

    private TexFenced Fenced()
    {
        var left = Bracket();
        var body = Row();
        return scanner.TakeCommand("right") ? new TexFenced(left, body, Bracket()) : throw new FormatException(@"\right is missing.");
    }

    private TexAtom SizedBracket(double height)
    {
        var text = Bracket();
        var role = text == "" ? TexRole.Symbol : TexSymbols.ForCharacter(new(text[0])).Kind;
        return new TexAtom(text, role) { Height = height };
    }

    private string Bracket()
    {
        scanner.SkipSpace();
        var atom = scanner.Next == '\\' ? TexSymbols.ForCommand(scanner.Command()) : TexSymbols.ForCharacter(scanner.Character());
        return atom switch
        {
            { Text: "." } => "",
            { Text: "<" } => "⟨",
            { Text: ">" } => "⟩",
            { Kind: TexRole.Open or TexRole.Close } or { Text: "|" or "‖" or "/" } => atom.Text,
            _ => throw new FormatException("Expected a bracket."),
        };
    }
}
