using System.Collections;
using System.Runtime.CompilerServices;

namespace Flexure.Teaching;

/// <summary>Shows values that have no figure: quantities, numbers, text and tuples of them.</summary>
internal static class ValueViews
{
    public static Prose Describe(object? value) => value switch
    {
        ITuple => $"({Prose.Join(", ", CellsOf(value).Select(Describe))})",
        IEnumerable and not string => Prose.Join(", ", CellsOf(value).Select(Describe)),
        _ => Prose.Of(value),
    };

    public static object?[] CellsOf(object? row) => row switch
    {
        ITuple tuple => [.. Enumerable.Range(0, tuple.Length).Select(i => tuple[i])],
        IEnumerable cells and not string => [.. cells.Cast<object?>()],
        _ => [row],
    };
}
