using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Flexure.Teaching;

/// <summary>What <c>setup.csx</c>, or a host of your own, needs in order to show Flexure's objects.</summary>
[EditorBrowsable(EditorBrowsableState.Advanced)]
public static class NotebookHost
{
    /// <summary>The types to display through <see cref="View.Of"/>.</summary>
    public static IReadOnlyList<Type> ShownTypes =>
    [
        .. Presenters.Types,
        .. typeof(Working).Assembly.GetExportedTypes().Where(typeof(IMeasured).IsAssignableFrom),
        typeof(Working), typeof(Prose), typeof(IQuantity), typeof(FlexuralRigidity), typeof(ITuple),
    ];

    /// <summary>The style sheet and scripts, plotly.js among them, as HTML to put on a page once.</summary>
    public static string Assets => $"<style>{WebAssets.Style}</style><script>{WebAssets.Script}</script><script>{WebAssets.Plotly}</script>";
}
