using System.Net;
using System.Text;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Flexure.App;

/// <summary>Turns one cell's display events into replies, gathering console text into batches and holding it all to the limits.</summary>
internal sealed class CellOutputStream : IDisposable
{
    public const int MostTextCharacters = 1_000_000;
    public const int MostLines = 20_000;
    public const int MostDisplays = 1000;
    public const int MostUpdates = 10_000;
    public const int MostHtmlCharacters = 50_000_000;

    private readonly KernelRequest request;
    private readonly Action<KernelReply> send;
    private readonly StringBuilder console = new();
    private readonly Lock gate = new();
    private readonly Timer timer;
    private long textCharacters;
    private long htmlCharacters;
    private int lines;
    private int displays;
    private int updates;
    private bool closed;

    public CellOutputStream(KernelRequest request, Action<KernelReply> send)
    {
        this.request = request;
        this.send = send;
        timer = new Timer(_ => Flush(), null, 100, 100);
    }

    public void Add(DisplayEvent shown)
    {
        var output = Convert(shown);
        lock (gate)
        {
            if (closed)
            {
                return;
            }

            if (Count(output, isUpdate: shown is DisplayedValueUpdated) is { } excess)
            {
                Flush();
                closed = true;
                send(new KernelReply(request.Id) { Error = new CellError($"The cell was stopped because it {excess}. Is a loop running without end?"), MustEnd = true });
            }
            else if (output.IsConsole)
            {
                console.Append(output.Text);
            }
            else
            {
                Flush();
                send(new KernelReply(request.Id) { Output = output });
            }
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            Flush();
            closed = true;
        }
    }

    private string? Count(CellOutput output, bool isUpdate)
    {
        displays += output.IsConsole || isUpdate ? 0 : 1;
        updates += isUpdate ? 1 : 0;
        htmlCharacters += output.Html?.Length ?? 0;
        if (output.Html is null)
        {
            textCharacters += output.Text.Length;
            lines += output.Text.AsSpan().Count('\n');
        }

        return lines > MostLines ? FormattableString.Invariant($"printed more than {MostLines:N0} lines")
            : textCharacters > MostTextCharacters ? FormattableString.Invariant($"printed more than {MostTextCharacters:N0} characters")
            : displays > MostDisplays ? FormattableString.Invariant($"displayed more than {MostDisplays:N0} values")
            : updates > MostUpdates ? FormattableString.Invariant($"updated a display more than {MostUpdates:N0} times")
            : htmlCharacters > MostHtmlCharacters ? $"displayed more than {MostHtmlCharacters / 1_000_000} MB"
            : null;
    }

    private CellOutput Convert(DisplayEvent shown)
    {
        string? As(string mimeType) => shown.FormattedValues.FirstOrDefault(value => value.MimeType == mimeType)?.Value;

        var text = As(PlainTextFormatter.MimeType);
        if (shown is StandardOutputValueProduced or StandardErrorValueProduced)
        {
            return new CellOutput(text ?? "", IsConsole: true);
        }

        var html = As(HtmlFormatter.MimeType) ?? As("image/svg+xml");
        if (html is null && As("image/png") is { } png)
        {
            html = $"""<img alt="Image made by the cell" src="data:image/png;base64,{WebUtility.HtmlEncode(png)}">""";
        }

        text = html is not null && request.HtmlOnly
            ? ""
            : text ?? shown.Value?.ToDisplayString(PlainTextFormatter.MimeType) ?? shown.FormattedValues.FirstOrDefault()?.Value;
        return new CellOutput(text ?? "", html, DisplayId: shown.ValueId);
    }

    private void Flush()
    {
        lock (gate)
        {
            if (console.Length > 0)
            {
                send(new KernelReply(request.Id) { Output = new CellOutput(console.ToString(), IsConsole: true) });
                console.Clear();
            }
        }
    }
}
