using static Flexure.Expr;

namespace Flexure;

/// <summary>Damping and frequency from the peaks of a free vibration.</summary>
internal static class DecayWorking
{
    private const int MostCycles = 10;

    public static Working Of(PeakDecay decay)
    {
        var work = new WorkingBuilder("Damping by logarithmic decrement");
        Write(work, decay);
        return work.Build();
    }

    public static Working Of(MeasuredDecay record)
    {
        var swings = Swings(record);
        if (swings.Count < 2 || swings[^1].Half > swings[0].Half)
        {
            throw new MethodNotApplicableException("The record does not show two clear swings that die away, so its peaks cannot be used. Read the fitted DampingRatio instead.");
        }

        var work = new WorkingBuilder("Damping by logarithmic decrement");
        work.Caution(record.Cautions);
        work.Step("Read the peaks");
        work.Say("Take half the distance from each crest to the trough after it, so that an error in the zero cancels. Stop before the swings sink into the noise.");
        var table = new Table("Peak", ("Time", Measure.Time), ("Crest", record.Measured), ("Trough", record.Measured), ("Half-swing $u$", record.Measured));
        foreach (var (i, swing) in swings.Index())
        {
            table.Row(i + 1, swing.Time, swing.Crest, swing.Trough, swing.Half);
        }

        work.Show(table);
        Write(work, new(swings[0].Half, swings[^1].Half, record.Measured, swings.Count - 1, swings[^1].Time - swings[0].Time));
        work.Say($@"A least-squares fit to all the readings, which noise disturbs less, gives $\zeta = {record.DampingRatio}$ and $f_n = {record.NaturalFrequency}$.");
        return work.Build();
    }

    private static void Write(WorkingBuilder work, PeakDecay decay)
    {
        var (first, later) = (Symbol("u_1", decay.First, decay.Measured), Symbol($"u_{decay.Cycles + 1}", decay.Later, decay.Measured));
        var j = Symbol("j", decay.Cycles, Measure.Number);
        work.Step("Find the logarithmic decrement");
        work.Say(decay.Cycles == 1 ? (Prose)"The peaks are one cycle apart." : $"The peaks are $j = {decay.Cycles}$ cycles apart, and each cycle shrinks the swing by the same factor.");
        var decrement = work.Let(@"\delta", decay.Cycles == 1 ? Ln(first / later) : 1 / j * Ln(first / later), Measure.Number);

        work.Step("Find the damping ratio");
        var zeta = work.Let(@"\zeta", decrement / Sqrt((4 * Pi.Pow(2)) + decrement.Pow(2)), Measure.Number);
        work.Say($@"The short form $\delta/2\pi$ gives {decrement.Value / Math.Tau}; it is good to about 2% for damping ratios up to 0.2.");
        work.Result("Logarithmic decrement", decrement);
        work.Result("Damping ratio", zeta.Value, Measure.Number, $"({Measure.Percent.Format(zeta.Value, 3)} of critical)");
        if (decay.Time is { } time)
        {
            work.Step("Find the natural frequency");
            var period = work.Let("T_D", Symbol(@"\Delta t", time, Measure.Time) / j, Measure.Time);
            work.Result("Natural frequency", work.Let("f_n", 1 / (period * Sqrt(1 - zeta.Pow(2))), Measure.Frequency));
        }

        work.Step("Check by predicting the later peak");
        work.Check(first * Exp(-(j * decrement)), later, decay.Measured);
    }

    // The fit only says where to look, as an eye would. The values are the readings themselves.
    private static List<(double Time, double Crest, double Trough, double Half)> Swings(MeasuredDecay record)
    {
        var (fit, samples) = (record.Fit, record.Samples);
        var period = Math.Tau / fit.Omega;
        var firstCrest = fit.Start + (Math.Atan2(fit.Sine, fit.Cosine) / fit.Omega);
        firstCrest += firstCrest < fit.Start - (period / 100) ? period : 0;
        List<(double X, double Y)> Near(double time) => [.. samples.Points.Where(point => Math.Abs(point.X - time) <= period / 4)];

        var swings = new List<(double, double, double, double)>();
        for (var time = firstCrest; swings.Count <= MostCycles && time + (0.6 * period) < samples.Times[^1] && fit.Envelope(time) > 10 * fit.Scatter; time += period)
        {
            var (high, low) = (Near(time), Near(time + (period / 2)));
            if (high.Count == 0 || low.Count == 0 || high.Max(point => point.Y) <= low.Min(point => point.Y))
            {
                break;
            }

            var (crest, trough) = (high.MaxBy(point => point.Y), low.Min(point => point.Y));
            swings.Add((crest.X, crest.Y, trough, (crest.Y - trough) / 2));
        }

        return swings;
    }
}
