namespace Flexure.Teaching;

/// <summary>What a cell shows: figures, results, tables and workings, one after another.</summary>
[TypeFormatterSource(typeof(ViewFormatterSource), PreferredMimeTypes = ["text/html", "text/plain"])]
public sealed class View
{
    private View(IEnumerable<object> blocks)
    {
        Blocks = [.. blocks];
    }

    /// <summary>Sketches, workings, tables, prose, result lists, cautions and self-drawing blocks.</summary>
    internal IReadOnlyList<object> Blocks { get; }

    /// <summary>Shows several things in one output: <c>View.Of(beam, beam.ByMacaulay(), beam.Solve())</c>.</summary>
    /// <param name="parts">Models, solutions, workings, other views, quantities or text.</param>
    public static View Of(params object?[] parts) => new((parts ?? []).SelectMany(BlocksOf));

    /// <summary>A sentence, in which quantities print readably and maths stands between dollar signs.</summary>
    /// <param name="text">For example <c>$"The beam sags {sag}."</c></param>
    public static View Text(Prose text) => new([text]);

    /// <summary>Named results: <c>View.Results(("Sag", sag), ("Slope", slope))</c>.</summary>
    /// <param name="results">Pairs of a name and a quantity, number or text.</param>
    public static View Results(params IEnumerable<(Prose Name, object? Value)> results) =>
        new([new ResultList([.. results.Select(result => new KeyResult(result.Name, Prose.Of(result.Value)))])]);

    /// <summary>A table: <c>View.Table(["Span", "Sag"], spans.Select(L => (L, Sag(L))))</c>.</summary>
    /// <param name="headings">The columns' headings, which may hold maths.</param>
    /// <param name="rows">A tuple or an array for each row.</param>
    public static View Table<TRow>(IReadOnlyList<Prose> headings, IEnumerable<TRow> rows)
    {
        var table = new Table([.. headings.Select(heading => new TableColumn(heading))]);
        foreach (var row in rows)
        {
            table.Row(ValueViews.CellsOf(row));
        }

        return new([table]);
    }

    /// <summary>The view as an HTML fragment. Its figures draw on any page that has run <c>setup.csx</c>.</summary>
    public string ToHtml() => ViewHtml.Write(this);

    /// <summary>The view as plain text, with a description in place of each figure.</summary>
    public override string ToString() => string.Join('\n', Blocks);

    internal static View Cautions(params IEnumerable<string> cautions) => new(cautions.Select(caution => new CautionNote(caution)));

    private static IEnumerable<object> BlocksOf(object? part) => part switch
    {
        null => [],
        View view => view.Blocks,
        Sketch or Working or Flexure.Table or Prose or IHtmlBlock => [part],
        _ when Presenters.Present(part) is { } view => view.Blocks,
        _ => [ValueViews.Describe(part)],
    };
}
