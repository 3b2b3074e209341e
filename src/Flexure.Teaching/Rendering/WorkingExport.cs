namespace Flexure.Teaching;

/// <summary>Writes a working out for use elsewhere.</summary>
public static class WorkingExport
{
    /// <summary>The working as an HTML fragment, with its equations in MathML.</summary>
    /// <param name="working">The working to write.</param>
    public static string ToHtml(this Working working) => View.Of(working).ToHtml();

    /// <summary>The working as LaTeX, for a document that loads amsmath and amssymb. Each figure becomes its description.</summary>
    /// <param name="working">The working to write.</param>
    public static string ToLatex(this Working working) => WorkingLatex.Write(working);
}
