namespace Flexure;

/// <summary>
/// The absolute maximum moment on a simple span. A load that comes on or goes off only ever bends the graph of the moment
/// under another upward, so the maximum is never at such a position: some group of loads must obey the rule.
/// </summary>
internal static class ResultantRule
{
    public static Working Write(BeamEnvelope envelope)
    {
        var (beam, loads) = (envelope.Beam, envelope.Train.Loads);
        if (beam.Supports is not [{ At: 0, GivesMoment: false }, { GivesMoment: false } right] || right.At != beam.L)
        {
            throw new MethodNotApplicableException("The rule of the resultant holds only for a simple span with a support at each end. Use ByOrdinates().");
        }

        if (loads.Length > 1 && loads.Any(load => !load.IsAxle))
        {
            throw new MethodNotApplicableException("The rule of the resultant is for concentrated loads, or for one uniform load alone, and this train mixes them. Use ByOrdinates().");
        }

        var work = new WorkingBuilder("Absolute maximum moment on a simple span");
        var (moment, section) = loads[0].IsAxle ? WriteAxles(work, envelope) : WriteUniform(work, envelope);
        work.Result("Greatest sagging moment", moment, Measure.Moment, $"at {Measure.Span.Format(section)}");
        work.Record("Section", section);
        work.Caution(envelope.Roadway.Cautions);
        return work.Build();
    }

    private static (double Moment, double Section) WriteUniform(WorkingBuilder work, BeamEnvelope envelope)
    {
        var (load, span) = (envelope.Train.Loads[0], envelope.Beam.L);
        var (w, L, c) = (Expr.Symbol("w", load.Size, Measure.LineLoad), Expr.Symbol("L", span, Measure.Span), Expr.Symbol("c", Math.Min(load.Back, span), Measure.Span));
        work.Step("Centre the load on the span");
        work.Say("The resultant and the section of greatest moment are then both at midspan. A length $c$ of the load is on the span.");
        work.Show(BeamSketch.Of(envelope.Loaded(envelope.Beam, (span + c.Value) / 2)));
        work.Step("Take moments at midspan");
        var reaction = work.Let("R_A", w * c / 2, Measure.Force);
        var moment = work.Let("M", (reaction * L / 2) - (w * c.Pow(2) / 8), Measure.Moment);
        work.Step("Check by the area of the influence line");
        work.Check(w * c * (L / 4 + ((L - c) / 4)) / 2, moment, Measure.Moment);
        return (moment.Value, span / 2);
    }

    private static (double Moment, double Section) WriteAxles(WorkingBuilder work, BeamEnvelope envelope)
    {
        var (loads, span) = (envelope.Train.Loads, envelope.Beam.L);
        var trials = Trials(loads, span).ToList();
        var greatest = trials.Max(trial => trial.Moment);
        var best = trials.Where(trial => trial.Moment >= greatest * (1 - 1e-12)).MinBy(trial => trial.Section)!;
        work.Step("Try each load in turn");
        work.Say("The moment under a load is greatest when midspan lies halfway between that load and the resultant of the loads on the span. "
            + "A trial counts only if that position leaves the same loads on the span.");
        var table = new Table("Loads on the span", "Under load", ("Resultant", Measure.Force), ("Section", Measure.Span), ("Moment", Measure.Moment))
        {
            Caption = "Loads are numbered from the front, which is on the right.",
        };
        foreach (var trial in trials)
        {
            var group = Numbers.Format(trial.First + 1) + (trial.Last > trial.First ? $" to {Numbers.Format(trial.Last + 1)}" : "");
            table.Add(trial == best ? RowStyle.Lit : RowStyle.Plain, [group, trial.Under + 1, trial.Resultant, trial.Section, trial.Moment]);
        }

        work.Show(table);
        List<int> on = [.. Enumerable.Range(best.First, best.Last - best.First + 1)];
        Expr W(int i) => Expr.Symbol($"W_{i + 1}", loads[i].Size, Measure.Force);
        Expr MomentOf(int i) => W(i) * Expr.Given(Math.Abs(loads[i].Front - loads[best.Under].Front), Measure.Span);
        var (ahead, behind) = (on.Where(i => i < best.Under).Select(MomentOf).ToList(), on.Where(i => i > best.Under).Select(MomentOf).ToList());

        work.Step($"Place load {best.Under + 1}");
        var (L, R) = (Expr.Symbol("L", span, Measure.Span), work.Let("R", Expr.Sum(on.Select(W)), Measure.Force));
        work.Say("Moments about that load give the distance $e$ to the resultant, positive to the right.");
        var turning = Expr.Sum(ahead.Concat(behind.Select(term => -term)));
        var e = work.Let("e", (on.Count > 5 ? work.Let(@"\Sigma Wd", turning, Measure.Moment) : turning) / R, Measure.Span);
        var x = work.Let("x", (L - e) / 2, Measure.Span);
        var panel = BeamSketch.Loaded(envelope.Loaded(envelope.Beam, x.Value + loads[best.Under].Front))
            .Line(Pen.CentreLine, (span / 2, -22), (span / 2, 112)).Label((span / 2, 112), "midspan", Toward.Up, Ink.Grey)
            .Push((x.Value + e.Value, 74), Toward.Down, null, Ink.Purple, 30).Label((x.Value + e.Value, 92), "$R$", e.Value < 0 ? Toward.Left : Toward.Right, Ink.Purple);
        work.Show(Sketch.Stacked("The train placed with midspan halfway between one load and the resultant.", panel));

        work.Step("Take moments at that load");
        var left = work.Let("R_A", R * (L - x - e) / L, Measure.Force);
        var moment = work.Let("M", Expr.Sum(behind.Select(term => -term).Prepend(left * x)), Measure.Moment);
        work.Step("Check from the other end");
        var right = work.Let("R_B", R - left, Measure.Force);
        work.Check(Expr.Sum(ahead.Select(term => -term).Prepend(right * (L - x))), moment, Measure.Moment);
        return (moment.Value, x.Value);
    }

    private static IEnumerable<Trial> Trials(IReadOnlyList<TrainLoad> loads, double span)
    {
        var slack = PiecewisePolynomial.SamePosition * span;
        for (var first = 0; first < loads.Count; first++)
        {
            var (resultant, turning) = (0.0, 0.0);
            for (var last = first; last < loads.Count && loads[last].Front - loads[first].Front <= span; last++)
            {
                (resultant, turning) = (resultant + loads[last].Size, turning + (loads[last].Size * loads[last].Front));
                for (var under = first; under <= last; under++)
                {
                    var section = (span - (loads[under].Front - (turning / resultant))) / 2;
                    var front = section + loads[under].Front;
                    var fits = front - loads[first].Front <= span + slack && front - loads[last].Front >= -slack;
                    var alone = (first == 0 || front - loads[first - 1].Front >= span - slack) && (last == loads.Count - 1 || front - loads[last + 1].Front <= slack);
                    if (fits && alone)
                    {
                        var behind = loads.Take((under + 1)..(last + 1)).Sum(load => load.Size * (load.Front - loads[under].Front));
                        yield return new(first, last, under, resultant, section, (resultant * section * section / span) - behind);
                    }
                }
            }
        }
    }

    private sealed record Trial(int First, int Last, int Under, double Resultant, double Section, double Moment);
}
