using static Flexure.Expr;

namespace Flexure;

/// <summary>The least-squares line of a Southwell plot.</summary>
internal static class SouthwellWorking
{
    private const double InchPerKip = UsCustomary.Inch / UsCustomary.Kip;

    public static Measure Flexibility { get; } = new(new(-1, 1), new("mm/kN", 1e-6), new("in/kip", InchPerKip));

    public static Working Of(SouthwellPlot plot)
    {
        var work = new WorkingBuilder("The Euler load by Southwell's plot");
        work.Step("Turn the curve into a straight line");
        work.Say(@"A bow $c$ grows by $\delta = cP/(P_e - P)$. With $u = \delta/P$ that rearranges to a line of slope $P_e$:");
        work.Equation(@"\delta = P_e\,u - c");
        var table = new Table(("$P$", Measure.Force), (@"$\delta$", Measure.Size), ("$u$", Flexibility));
        foreach (var (load, deflection) in plot.Readings)
        {
            table.Row(load, deflection, deflection / load);
        }

        work.Show(table);
        work.Step("Fit the line");
        var sway = Symbol(@"\bar{\delta}", plot.Readings.Average(reading => reading.Deflection), Measure.Size);
        var mean = Symbol(@"\bar{u}", plot.Readings.Average(reading => reading.Deflection / reading.Load), Flexibility);
        var offsets = plot.Readings.Select(reading => (U: (reading.Deflection / reading.Load) - mean.Value, Sway: reading.Deflection - sway.Value)).ToList();
        var product = Symbol(@"S_{u\delta}", offsets.Sum(offset => offset.U * offset.Sway), new(new(-1, 2), new("mm²/kN", 1e-9), new("in²/kip", InchPerKip * UsCustomary.Inch)));
        var square = Symbol("S_{uu}", offsets.Sum(offset => offset.U * offset.U), new(new(-2, 2), new("mm²/kN²", 1e-12), new("in²/kip²", InchPerKip * InchPerKip)));
        work.Say(@"Take the means, and the sums $S_{u\delta} = \sum (u - \bar{u})(\delta - \bar{\delta})$ and $S_{uu} = \sum (u - \bar{u})^2$.");
        work.Given(mean, sway, product, square);
        var euler = work.Let("P_e", product / square, Measure.Force);
        work.Result("Euler load", euler);
        work.Result("Initial bow", work.Let("c", (euler * mean) - sway, Measure.Size));
        work.Caution(plot.Cautions);
        return work.Build();
    }
}
