// Loads Flexure and tells the kernel how to show its objects. Every lesson begins with "#!import setup.csx".
if (!System.IO.File.Exists("lib/Flexure.Teaching.dll"))
{
    throw new System.IO.FileNotFoundException(
        "The library has not been built: notebooks/lib is missing. In a checkout of Flexure, run \"dotnet build\". "
        + "In a course folder, run \"flexure new .\", which keeps your files. Then run this cell again.");
}

// The kernel compiles what follows separately, so the check above runs before a missing file is referenced.
#!csharp

// Indented, these go straight to the compiler. At the margin, after the line above, the kernel would lose them.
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
