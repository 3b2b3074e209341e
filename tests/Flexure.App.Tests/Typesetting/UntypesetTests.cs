using Flexure.Teaching;

namespace Flexure.App.Tests;

public class UntypesetTests
{
    [Theory]
    [InlineData(@"$\delta_{max}$ and `$""{a}""`", null)]
    [InlineData(@"$a + \nosuch$", @"\nosuch")]
    [InlineData(@"A lost dollar, \delta$ here", @"\delta$")]
    public void Untypeset_LaTeX_is_found_even_when_packed(string markdown, string found)
    {
        var html = $"<fx-slider{Html.Packed("frames", new[] { MarkdownRenderer.ToHtml(markdown) })}></fx-slider>";
        Assert.Equal(found, Untypeset.In(html).SingleOrDefault());
    }
}
