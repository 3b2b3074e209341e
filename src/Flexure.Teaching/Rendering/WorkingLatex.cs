using System.Globalization;
using System.Text;

namespace Flexure.Teaching;

/// <summary>Writes a working as LaTeX in plain ASCII where it can, so that any engine compiles it.</summary>
internal static class WorkingLatex
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉";
    private const string Symbols = "−×·°′√∞≤≥≠≈±→←↑↓↻↺✓∫∂µ<>|αβγδεζηθκλμνξπρστφχψωΔΣΦΩ";

    private static readonly string[] Commands =
    [
        "-", @"\times", @"{\cdot}", @"^\circ", "'", @"\surd", @"\infty", @"\le", @"\ge", @"\ne", @"\approx", @"\pm", @"\to", @"\leftarrow", @"\uparrow",
        @"\downarrow", @"\circlearrowright", @"\circlearrowleft", @"\checkmark", @"\int", @"\partial", @"\mu", "<", ">", "|", @"\alpha", @"\beta", @"\gamma",
        @"\delta", @"\varepsilon", @"\zeta", @"\eta", @"\theta", @"\kappa", @"\lambda", @"\mu", @"\nu", @"\xi", @"\pi", @"\rho", @"\sigma", @"\tau", @"\phi",
        @"\chi", @"\psi", @"\omega", @"\Delta", @"\Sigma", @"\Phi", @"\Omega",
    ];

    public static string Write(Working working)
    {
        var latex = new StringBuilder().Append(CultureInfo.InvariantCulture, $"\\paragraph{{{Of(working.Heading)}}}\n\\begin{{enumerate}}\n");
        foreach (var step in working.Steps)
        {
            latex.Append(CultureInfo.InvariantCulture, $"\\item \\textbf{{{Of(step.Heading)}}}\n\n").AppendJoin("", step.Lines.Select(line => Line(line) + "\n\n"));
        }

        latex.Append("\\end{enumerate}\n");
        latex.AppendJoin("", working.KeyResults.Select(result => $"\n\\noindent {Of(result.Name)}: \\textbf{{{Of(result.Value)}}}\n"));
        return latex.AppendJoin("", working.Cautions.Select(caution => $"\n\\noindent\\textbf{{Caution.}} {Of(Prose.Of(caution))}\n")).ToString();
    }

    // Inline maths in display style, because LaTeX breaks that across lines and never breaks a displayed equation.
    private static string Line(object line) => line switch
    {
        Tex equation => $"{{\\raggedright\\lineskip=6pt $\\displaystyle {Ascii(equation.ToString(), "<>|")}$\\par}}",
        Table table => Tabular(table),
        Sketch sketch => $"\\emph{{Figure: {Of(Prose.Of(sketch.Description))}}}",
        _ => Of((Prose)line),
    };

    private static string Tabular(Table table)
    {
        string Across(int columns, Prose text) => string.Create(CultureInfo.InvariantCulture, $"\\multicolumn{{{columns}}}{{c}}{{{Of(text)}}}");
        string Row(IEnumerable<string> cells) => string.Join(" & ", cells) + " \\tabularnewline[0pt]\n";
        var rows = table.Rows.Select(row => row.Style switch
        {
            RowStyle.Note => Row([Across(table.Columns.Count, row.Cells[0])]),
            RowStyle.Total => "\\hline\n" + Row(row.Cells.Select(Of)),
            _ => Row(row.Cells.Select(Of)) + (row.Style == RowStyle.Ruled ? "\\hline\n" : ""),
        });
        var head = (table.Groups.Count > 0 ? Row(table.Groups.Select(group => Across(group.Span, group.Heading))) : "") + Row(table.Columns.Select(column => Of(column.FullHeading)));
        var body = $"\\hline\n{head}\\hline\n{string.Concat(rows)}\\hline\n";
        return (table.Caption is null ? "" : Of(table.Caption) + "\n\n") + $"\\begin{{tabular}}{{l{new string('r', table.Columns.Count - 1)}}}\n{body}\\end{{tabular}}";
    }

    private static string Of(Prose prose) => string.Concat(prose.Runs.Select(run => run.Style switch
    {
        ProseStyle.Maths => $"${Ascii(run.Text, "<>|")}$",
        ProseStyle.Bold => $"\\textbf{{{Ascii(Tex.Escape(run.Text))}}}",
        _ => Ascii(Tex.Escape(run.Text)),
    }));

    private static string Ascii(string latex, string keep = "") => string.Concat(latex.Select(letter => letter switch
    {
        _ when keep.Contains(letter, StringComparison.Ordinal) => letter.ToString(),
        Numbers.GroupSpace => @"\,",
        '\u2003' => @"\quad{}",
        _ when Raised.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var i => $@"\ensuremath{{{{}}^{{{"0123456789-+"[i]}}}}}",
        _ when Lowered.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var i => $@"\ensuremath{{{{}}_{{{"0123456789"[i]}}}}}",
        _ when Symbols.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var i => $@"\ensuremath{{{Commands[i]}}}",
        _ => letter.ToString(),
    }));
}
