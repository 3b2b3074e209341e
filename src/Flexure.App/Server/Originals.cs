using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;

namespace Flexure.App;

/// <summary>The lessons as they were shipped, by which one is restored or trusted to run as it opens.</summary>
internal sealed class Originals
{
    private const string Setup = "setup.csx";

    private readonly string folder;
    private readonly bool isCheckout;
    private readonly ConcurrentDictionary<string, byte[]?> known = new();

    /// <param name="folder">The notebooks being served.</param>
    /// <param name="isCheckout">
    /// They are the ones this tool is built from. Each build then copies the reader's edits into the tool,
    /// so its own copies say nothing about what was shipped.
    /// </param>
    public Originals(string folder, bool isCheckout)
    {
        this.folder = folder;
        this.isCheckout = isCheckout;
        if (isCheckout && Of(Setup) is null)
        {
            KeepFirstSeen();
            known.Clear();
        }
    }

    private string FirstSeen => Path.Combine(folder, ".originals");

    public byte[]? Of(string name) => known.GetOrAdd(name, _ =>
        name.Contains('/') ? null
        : !isCheckout ? ShippedCourse.Original(name)
        : Committed(name) ?? (Path.Combine(FirstSeen, name) is var kept && File.Exists(kept) ? File.ReadAllBytes(kept) : null));

    /// <summary>The notebook is as shipped, and so is all the code that it loads.</summary>
    public bool Vouch(string name, byte[] bytes) =>
        Of(name) is { } original && original.AsSpan().SequenceEqual(bytes)
        && Holds(Path.Combine(folder, Setup), Of(Setup))
        && (isCheckout || LibraryIsOurs());

    private static bool Holds(string path, byte[]? expected) =>
        expected is not null && new FileInfo(path) is { Exists: true } file && file.Length == expected.Length
        && File.ReadAllBytes(path).AsSpan().SequenceEqual(expected);

    private bool LibraryIsOurs() =>
        Path.Combine(folder, "lib") is var library && Directory.Exists(library)
        && Directory.EnumerateFiles(library).Where(path => !path.EndsWith(".xml", StringComparison.Ordinal)).All(path =>
            Path.Combine(AppContext.BaseDirectory, Path.GetFileName(path)) is var ours && File.Exists(ours) && Holds(path, File.ReadAllBytes(ours)));

    private byte[]? Committed(string name)
    {
        if (!Path.Exists(Path.Combine(folder, "..", ".git")))
        {
            return null;
        }

        try
        {
            using var git = Process.Start(new ProcessStartInfo("git", ["-C", folder, "cat-file", "blob", $"HEAD:./{name}"])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                CreateNoWindow = true,
            })!;
            using var blob = new MemoryStream();
            git.StandardOutput.BaseStream.CopyTo(blob);
            git.WaitForExit();
            return git.ExitCode == 0 ? blob.ToArray() : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    // A download without git has no other record.
    private void KeepFirstSeen()
    {
        if (Directory.Exists(FirstSeen))
        {
            return;
        }

        try
        {
            Directory.CreateDirectory(FirstSeen);
            foreach (var path in Directory.GetFiles(folder, "*.dib").Append(Path.Combine(folder, Setup)))
            {
                File.Copy(path, Path.Combine(FirstSeen, Path.GetFileName(path)));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without a record the lessons still open. They wait to be asked, and cannot be restored.
        }
    }
}
