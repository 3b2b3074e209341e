using System.Runtime.CompilerServices;

namespace Flexure.App;

/// <summary>A cell with its number in the notebook (from 1, counting every kind) and what running it gave.</summary>
internal sealed record RanCell(int Number, Cell Cell, CellResult Result);

/// <summary>Runs a notebook from top to bottom in a kernel of its own.</summary>
internal static class NotebookRunner
{
    /// <summary>
    /// Yields every cell in order; those that are not C# have no outputs. Ends after the first failure unless
    /// <paramref name="keepGoing"/>, when a kernel that has crashed is replaced by an empty one.
    /// </summary>
    public static async IAsyncEnumerable<RanCell> RunAsync(
        Notebook notebook, string folder, bool keepGoing = false, bool solutions = true,
        [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        KernelProcess? kernel = null;
        try
        {
            foreach (var (index, cell) in notebook.Cells.Index())
            {
                var result = new CellResult([]);
                if (cell.IsCode && !string.IsNullOrWhiteSpace(cell.Source))
                {
                    kernel = kernel is { HasEnded: false } ? kernel : new KernelProcess(folder, solutions);
                    result = await kernel.RunAsync(cell.Source, cancellation);
                }

                yield return new RanCell(index + 1, cell, result);
                if (result.Error is not null && !keepGoing)
                {
                    yield break;
                }
            }
        }
        finally
        {
            kernel?.Dispose();
        }
    }
}
