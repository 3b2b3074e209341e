using static Flexure.Expr;

namespace Flexure;

/// <summary>The least-squares line of a Southwell plot.</summary>
internal static class SouthwellWorking
{
    /// <summary>A power of force times a power of length, in newtons for a laboratory strut and kilonewtons for a column.</summary>
    public static Measure MeasureOf(SouthwellPlot plot, int force, int length)
    {
        var small = plot.CriticalLoad.Newtons < 1e4;
        string Raised(string symbol, int power) => power == 1 ? symbol : symbol + Numbers.Superscript(power);
        DisplayUnit Unit(DisplayUnit load, DisplayUnit size) => new(
            length == 0 ? load.Symbol : $"{Raised(size.Symbol, length)}/{Raised(load.Symbol, -force)}",
            Math.Pow(load.Size, force) * Math.Pow(size.Size, length));
        return new(
            new(force, length),
            Unit(small ? new("N", 1) : new("kN", 1e3), new("mm", 1e-3)),
            Unit(small ? new("lbf", UsCustomary.PoundForce) : new("kip", UsCustomary.Kip), new("in", UsCustomary.Inch)));
    }

    public static Working Of(SouthwellPlot plot)
    {
        var work = new WorkingBuilder("The Euler load by Southwell's plot");
        var (force, flexibility) = (MeasureOf(plot, 1, 0), MeasureOf(plot, -1, 1));
        work.Step("Turn the curve into a straight line");
        work.Say(@"A bow $c$ grows by $\delta = cP/(P_e - P)$. With $u = \delta/P$ that rearranges to a line of slope $P_e$:");
        work.Equation(@"\delta = P_e\,u - c");
        var table = new Table(("$P$", force), (@"$\delta$", Measure.Size), ("$u$", flexibility));
        foreach (var (load, deflection) in plot.Readings)
        {
            table.Row(load, deflection, deflection / load);
        }

        work.Show(table);
        work.Step("Fit the line");
        var sway = Symbol(@"\bar{\delta}", plot.Readings.Average(reading => reading.Deflection), Measure.Size);
        var mean = Symbol(@"\bar{u}", plot.Readings.Average(reading => reading.Deflection / reading.Load), flexibility);
        var offsets = plot.Readings.Select(reading => (U: (reading.Deflection / reading.Load) - mean.Value, Sway: reading.Deflection - sway.Value)).ToList();
        var product = Symbol(@"S_{u\delta}", offsets.Sum(offset => offset.U * offset.Sway), MeasureOf(plot, -1, 2));
        var square = Symbol("S_{uu}", offsets.Sum(offset => offset.U * offset.U), MeasureOf(plot, -2, 2));
        work.Say(@"Take the means, and the sums $S_{u\delta} = \sum (u - \bar{u})(\delta - \bar{\delta})$ and $S_{uu} = \sum (u - \bar{u})^2$.");
        work.Given(mean, sway, product, square);
        var euler = work.Let("P_e", product / square, force);
        work.Result("Euler load", euler);
        work.Result("Initial bow", work.Let("c", (euler * mean) - sway, Measure.Size));
        work.Caution(plot.Cautions);
        return work.Build();
    }
}
