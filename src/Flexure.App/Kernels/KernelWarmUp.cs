namespace Flexure.App;

/// <summary>
/// Takes a scratch kernel through what a lesson does, so that the runtime has compiled all that code before a reader
/// waits for it. Nothing is declared in the reader's kernel.
/// </summary>
internal sealed class KernelWarmUp
{
    private static readonly string References = string.Concat(
        ((Type[])[typeof(UnitsNet.Length), typeof(Beam), typeof(Teaching.View)]).Select(type => $"#r \"{type.Assembly.Location}\"\n"));

    private readonly Queue<KernelRequest> remaining = new(
    [
        new(KernelVerb.Run, $"{References}using Flexure; using Flexure.Teaching; using UnitsNet;"),
        new(KernelVerb.Run, "Beam Loaded(Force W) => new Beam(6.m, EI: 20_000.kNm2).Pin(0.m).Roller(6.m).Udl(5.kN_per_m).PointLoad(W, at: 2.m);"),
        new(KernelVerb.Run, "var beams = new[] { 10.kN }.Select(W => Loaded(W)).ToList();\nView.Of(beams[0], beams[0].Solve(), View.Text($\"$L$ is {6.m}.\"))"),
        new(KernelVerb.Diagnose, "Loaded(1.kN).Solve()"),
        new(KernelVerb.Complete, "Loaded(1.kN).", Column: 13),
        new(KernelVerb.Hover, "Loaded(1.kN).Solve()", Column: 15),
    ]);

    private ScriptKernel? scratch;

    /// <summary>Works through the steps, pausing between them as soon as the reader wants the kernel.</summary>
    public async Task ContinueAsync(Func<bool> isWanted)
    {
        while (!isWanted() && remaining.TryDequeue(out var step))
        {
            scratch ??= new ScriptKernel();
            await (step.Verb == KernelVerb.Run ? (Task)scratch.RunAsync(step, _ => { }) : LanguageHelp.AnswerAsync(scratch, step));
        }

        if (remaining.Count == 0)
        {
            scratch?.Dispose();
            scratch = null;
        }
    }
}
