// Loads Flexure and tells the kernel how to show its objects. Every lesson begins with "#!import setup.csx".
// If a file in lib/ is not found, build the library first: dotnet build
#r "lib/Flexure.dll"
#r "lib/Flexure.Teaching.dll"
#r "lib/UnitsNet.dll"
#r "lib/MathNet.Numerics.dll"
#r "lib/Microsoft.Data.Analysis.dll"

using Flexure;
using Flexure.Teaching;
using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using UnitsNet;

// Plotly.NET asks for a newer FSharp.Core than the stock kernel has loaded, and works with the one it has.
AppDomain.CurrentDomain.AssemblyResolve += (_, wanted) => wanted.Name.StartsWith("FSharp.Core,", StringComparison.Ordinal)
    ? AppDomain.CurrentDomain.GetAssemblies().FirstOrDefault(loaded => loaded.GetName().Name == "FSharp.Core")
    : null;

foreach (var shown in NotebookHost.ShownTypes)
{
    Formatter.Register(shown, (value, writer) => writer.Write(View.Of(value).ToHtml()), "text/html");
    Formatter.Register(shown, (value, writer) => writer.Write(View.Of(value).ToString()), "text/plain");
    Formatter.SetPreferredMimeTypesFor(shown, "text/html", "text/plain");
}

// Flexure's own page and book load the scripts themselves.
if (Environment.GetEnvironmentVariable("FLEXURE_HOST") != "1")
{
    NotebookHost.Assets.DisplayAs("text/html");
}
