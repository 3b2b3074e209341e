namespace Flexure.Teaching;

internal static class ViewHtml
{
    public static string Write(View view) => $"<pre class=\"fx\">{System.Net.WebUtility.HtmlEncode(view.ToString())}</pre>";
}
