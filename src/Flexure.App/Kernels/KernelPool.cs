namespace Flexure.App;

/// <summary>Hands out kernels, keeping one warmed ahead because a cold one takes seconds over its first cell.</summary>
internal sealed class KernelPool(string folder) : IDisposable
{
    public const int MostKernels = 12;

    private readonly Lock gate = new();
    private readonly List<KernelProcess> taken = [];
    private KernelProcess? spare;
    private bool disposed;

    /// <summary>The kernels that pages are using, oldest first.</summary>
    public IReadOnlyList<KernelProcess> InUse
    {
        get
        {
            lock (gate)
            {
                taken.RemoveAll(kernel => kernel.HasEnded);
                return [.. taken];
            }
        }
    }

    /// <summary>A spare costs seconds of processor time, which is wasted where no second notebook will be opened.</summary>
    public bool KeepsSpare { get; set; } = true;

    /// <summary>Completes when the spare kernel, if there is one, has warmed.</summary>
    public Task<KernelReply> Warmed { get; private set; } = Task.FromResult(new KernelReply(0));

    /// <summary>A kernel that has run nothing. Disposing of it gives its place back.</summary>
    public KernelProcess Take()
    {
        lock (gate)
        {
            if (disposed || InUse.Count >= MostKernels)
            {
                throw new ToolException(disposed ? "Flexure is closing." : $"{MostKernels} notebooks are running, which is the limit. Close one and run this again.");
            }

            taken.Add(spare is { HasEnded: false } ? spare : new KernelProcess(folder));
            spare = null;
            return taken[^1];
        }
    }

    public void KeepOneWarm()
    {
        lock (gate)
        {
            if (KeepsSpare && !disposed && spare is not { HasEnded: false })
            {
                spare = new KernelProcess(folder);
                Warmed = spare.SendAsync(new KernelRequest(KernelVerb.WarmUp));
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            disposed = true;
            spare?.Dispose();
            taken.ForEach(kernel => kernel.Dispose());
        }
    }
}
