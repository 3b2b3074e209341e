namespace Flexure;

/// <summary>Environments: matrices, cases and aligned lines.</summary>
internal sealed partial class TexParser
{
    private TexNode Environment()
    {
        var name = scanner.Raw();
        TexNode table = name.TrimEnd('*') switch
        {
            "aligned" or "align" or "split" => Table(TexLayout.Aligned, "rl"),
            "gathered" or "gather" or "equation" => Table(TexLayout.Gathered, "c"),
            "cases" or "dcases" => new TexFenced("{", Table(TexLayout.Cases, "l"), ""),
            "array" => Table(TexLayout.Matrix, ColumnLetters()),
            "matrix" or "smallmatrix" => Table(TexLayout.Matrix, "c"),
            "bmatrix" => new TexFenced("[", Table(TexLayout.Matrix, "c"), "]"),
            "Bmatrix" => new TexFenced("{", Table(TexLayout.Matrix, "c"), "}"),
            "pmatrix" => new TexFenced("(", Table(TexLayout.Matrix, "c"), ")"),
            "vmatrix" => new TexFenced("|", Table(TexLayout.Matrix, "c"), "|"),
            "Vmatrix" => new TexFenced("‖", Table(TexLayout.Matrix, "c"), "‖"),
            "eqnarray" => Table(TexLayout.Matrix, "rcl"),
            _ => throw new FormatException($"Unknown environment {name}."),
        };
        return scanner.TakeCommand("end") && scanner.Raw() == name ? table : throw new FormatException($"{name} is not ended.");
    }

    private static TexTable Stacked(TexNode top, TexNode bottom) => new([[top], [bottom]], TexLayout.Gathered, "c", new HashSet<int>());

    private string ColumnLetters()
    {
        var letters = scanner.Raw().Replace(" ", "", StringComparison.Ordinal);
        var valid = letters.Length < 200 && letters.All("lcr|".Contains) && letters.Any(char.IsLetter);
        return valid ? letters : throw new FormatException("Columns are l, c or r.");
    }

    private TexTable Table(TexLayout layout, string columns)
    {
        var rows = new List<IReadOnlyList<TexNode>>();
        var rules = new HashSet<int>();
        do
        {
            // A bracket straight after \\ is extra leading, such as [4pt]. Rows are already spaced to fit.
            if (rows.Count > 0 && scanner.Next == '[')
            {
                scanner.Raw('[', ']');
            }

            while (scanner.TakeCommand("hline"))
            {
                rules.Add(rows.Count);
            }

            var cells = new List<TexNode>();
            do
            {
                cells.Add(Row(continuesRow: layout == TexLayout.Aligned && cells.Count % 2 == 1));
            }
            while (scanner.Take('&'));
            rows.Add(cells);
        }
        while (scanner.TakeCommand("\\"));

        if (rows is [_, .., [TexRow { Items: [] }]])
        {
            rows.RemoveAt(rows.Count - 1);
        }

        return new TexTable(rows, layout, columns, rules);
    }
}
