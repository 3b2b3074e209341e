using System.Text;

namespace Flexure.Teaching;

/// <summary>Matrices, cases and aligned lines. MathML Core leaves the alignment of cells to CSS.</summary>
internal static partial class MathMl
{
    private static string Table(TexTable table)
    {
        var letters = table.Columns.Replace("|", "", StringComparison.Ordinal);
        var ruledColumns = Enumerable.Range(0, table.Columns.Length)
            .Where(i => table.Columns[i] == '|')
            .Select(i => table.Columns.Take(i).Count(char.IsLetter))
            .ToHashSet();
        var markup = new StringBuilder($"<mtable{Size(table.Layout is TexLayout.Aligned or TexLayout.Gathered ? true : null)}>");
        foreach (var (r, row) in table.Rows.Index())
        {
            markup.Append("<mtr>");
            foreach (var (c, cell) in row.Index())
            {
                var style = Alignment(letters[c % letters.Length]) + Padding(table.Layout, c)
                    + Rule("top", table.RulesAboveRows.Contains(r))
                    + Rule("bottom", r == table.Rows.Count - 1 && table.RulesAboveRows.Contains(r + 1))
                    + Rule("left", ruledColumns.Contains(c))
                    + Rule("right", c == letters.Length - 1 && ruledColumns.Contains(c + 1));

                // The empty row makes a leading = an operator between two things, so it keeps its space.
                var lead = table.Layout == TexLayout.Aligned && c % 2 == 1 ? "<mrow></mrow>" : "";
                markup.Append("<mtd style=\"").Append(style).Append("\">").Append(lead).Append(Write(cell, false)).Append("</mtd>");
            }

            markup.Append("</mtr>");
        }

        return markup.Append("</mtable>").ToString();
    }

    /// <summary>Chromium and Firefox each move a cell's contents only for their own prefixed value.</summary>
    private static string Alignment(char letter) => letter switch
    {
        'l' => "text-align:left;text-align:-webkit-left;text-align:-moz-left;",
        'r' => "text-align:right;text-align:-webkit-right;text-align:-moz-right;",
        _ => "",
    };

    private static string Padding(TexLayout layout, int column) => layout switch
    {
        TexLayout.Aligned => column > 0 && column % 2 == 0 ? "padding:0.3em 0 0.3em 2em" : "padding:0.3em 0",
        TexLayout.Gathered => "padding:0.3em 0",
        TexLayout.Cases => column > 0 ? "padding:0.25em 0 0.25em 1em" : "padding:0.25em 0 0.25em 0.2em",
        _ => "padding:0.25em 0.45em",
    };

    private static string Rule(string side, bool drawn) => drawn ? $";border-{side}:1px solid" : "";
}
