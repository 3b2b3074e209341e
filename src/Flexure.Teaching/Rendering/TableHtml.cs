using System.Globalization;
using System.Text;

namespace Flexure.Teaching;

internal static class TableHtml
{
    private const int LongestNumber = 18;

    public static string Write(Table table)
    {
        var rows = table.Rows;
        var full = rows.Where(row => row.Style != RowStyle.Note).ToList();
        string[] align = [.. table.Columns.Select((_, i) => full.Any(row => IsNumber(row.Cells[i])) && full.All(row => !IsSentence(row.Cells[i])) ? "" : " class=\"fx-words\"")];

        var html = new StringBuilder("<fx-scroll class=\"fx-table\"><table>");
        html.Append(table.Caption is null ? "" : $"<caption>{Html.Of(table.Caption)}</caption>").Append("<thead>");
        if (table.Groups.Count > 0)
        {
            html.Append("<tr class=\"fx-groups\">").AppendJoin("", table.Groups.Select(group => Heading(group.Heading, Span(group.Span)))).Append("</tr>");
        }

        html.Append("<tr>").AppendJoin("", table.Columns.Select((column, i) => Heading(column.FullHeading, align[i]))).Append("</tr></thead><tbody>");
        foreach (var row in rows)
        {
            html.Append(row.Style == RowStyle.Plain ? "<tr>" : $"<tr class=\"fx-{row.Style.ToString().ToLowerInvariant()}\">")
                .AppendJoin("", row.Cells.Select((cell, i) => $"<td{(row.Style == RowStyle.Note ? Span(table.Columns.Count) : align[i])}>{Html.Of(cell)}</td>"))
                .Append("</tr>");
        }

        return html.Append("</tbody></table></fx-scroll>").ToString();
    }

    private static bool IsNumber(Prose cell) => cell.Runs is [{ Text: [(>= '0' and <= '9') or '−' or '-' or '+', ..] }, ..];

    private static bool IsSentence(Prose cell) => cell.Runs.Where(run => run.Style != ProseStyle.Maths).Sum(run => run.Text.Length) > LongestNumber;

    private static string Span(int columns) => string.Create(CultureInfo.InvariantCulture, $" colspan=\"{columns}\"");

    // A screen reader announces an empty heading as a fault.
    private static string Heading(Prose text, string attributes) => text.Runs.Count == 0 ? $"<td{attributes}></td>" : $"<th{attributes}>{Html.Of(text)}</th>";
}
