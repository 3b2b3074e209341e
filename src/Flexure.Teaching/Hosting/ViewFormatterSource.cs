namespace Flexure.Teaching;

// Notebook hosts find these by name and shape, so that this library needs no reference to any kernel.
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TypeFormatterSourceAttribute(Type formatterSourceType) : Attribute
{
    public Type FormatterSourceType { get; } = formatterSourceType;

    public string[] PreferredMimeTypes { get; set; } = [];
}

internal sealed class ViewFormatterSource
{
    private readonly object[] formatters = [new ViewFormatter("text/html"), new ViewFormatter("text/plain")];

    public IEnumerable<object> CreateTypeFormatters() => formatters;
}

internal sealed class ViewFormatter(string mimeType)
{
    public string MimeType => mimeType;

    public bool Format(object instance, TextWriter writer)
    {
        var view = View.Of(instance);
        writer.Write(mimeType == "text/html" ? view.ToHtml() : view.ToString());
        return true;
    }
}
