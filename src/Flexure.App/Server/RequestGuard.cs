using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Flexure.App;

/// <summary>
/// Lets through only requests that name this server, come from its own pages and carry its token.
/// The token is the first part of every path. A cookie would also be sent to every other port on this computer.
/// </summary>
internal sealed class RequestGuard
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
        + "font-src data:; worker-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; connect-src 'self' ws://";

    public string Token { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var (request, response) = (context.Request, context.Response);
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || (request.Host.Port ?? 80) != context.Connection.LocalPort)
        {
            return RefuseAsync(response, "This server answers only to the address that it printed.");
        }

        if (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}")
        {
            return RefuseAsync(response, "This server answers only its own pages.");
        }

        response.Headers.ContentSecurityPolicy = Policy + request.Host;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
        if (request.Path.Value?.Split('/', 3) is [_, var first, .. var rest] && IsToken(first))
        {
            request.Path = new PathString($"/{rest.FirstOrDefault()}");
        }
        else if (!IsToken(request.Query["token"].ToString()))
        {
            return RefuseAsync(response, "This address lacks the token, or is from an earlier run. Use the one that Flexure printed in its terminal.");
        }
        else if (request.Path != "/")
        {
            response.Redirect($"/{Token}{request.Path.ToUriComponent()}");
            return Task.CompletedTask;
        }

        request.PathBase = $"/{Token}";
        return next(context);
    }

    private static Task RefuseAsync(HttpResponse response, string reason)
    {
        response.StatusCode = StatusCodes.Status403Forbidden;
        response.ContentType = "text/plain; charset=utf-8";
        return response.WriteAsync(reason);
    }

    private bool IsToken(string offered) => CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(offered), Encoding.UTF8.GetBytes(Token));
}
