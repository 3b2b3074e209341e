namespace Flexure;

/// <summary>The effect of a train by hand: each load times the ordinate, or the area, under it.</summary>
internal static class TrainWriter
{
    private const int MostTrialsListed = 24;

    public static Working Write(TrainRun run)
    {
        var influence = run.Influence;
        var work = new WorkingBuilder($"Worst positions for the {influence.Name}");
        work.Step("Try the positions that can be worst");
        work.Say(influence.IsStraight && run.Train.Loads.All(load => load.IsAxle)
            ? "The influence line is straight between its corners, so the effect changes steadily until some load reaches a corner or an end. Only those positions need be tried."
            : "The effect can peak when a load reaches a corner or an end of the influence line, or in between, where a small advance gains as much under some loads as it loses under others.");
        work.Show(Trials(run));
        foreach (var (sign, name) in new[] { (1, "Greatest"), (-1, "Least") })
        {
            var worst = run.Worst(sign);
            work.Step($"{name} value");
            if (worst.Value == 0)
            {
                work.Say($"No position makes the {influence.Name} {(sign > 0 ? "positive" : "negative")}.");
                work.Result($"{name}", 0, influence.Effect);
                continue;
            }

            work.Result($"{name}", Sum(work, run, worst), influence.Effect, $"with the front at {Measure.Span.Format(worst.Front)}");
        }

        var governing = Math.Abs(run.Min.Value) > Math.Abs(run.Max.Value) ? run.Min : run.Max;
        var step = influence.Roadway.Length / 100;
        work.Step("Check by nudging the train");
        work.Say("Moving it a little either way from the worse of those positions must not make matters worse still.");
        work.Show(new Table(("Front", Measure.Span), new($"${influence.Symbol}$", influence.Effect)).Row(governing.Front - step, run.Place(governing.Front - step).Value)
            .Add(RowStyle.Lit, [governing.Front, governing.Value]).Row(governing.Front + step, run.Place(governing.Front + step).Value));
        work.Caution(influence.Roadway.Cautions);
        return work.Build();
    }

    public static Working Write(MomentEnvelope envelope)
    {
        var (work, roadway) = (new WorkingBuilder("Absolute maximum moments"), envelope.Roadway);
        foreach (var (sign, name, peak) in new[] { (1, "sagging", envelope.Sagging), (-1, "hogging", envelope.Hogging) })
        {
            work.Step($"Greatest {name} moment");
            if (peak.Value == 0)
            {
                work.Say($"No position of the train causes a {name} moment anywhere.");
                work.Result($"Greatest {name} moment", 0, Measure.Moment);
                continue;
            }

            work.Say($"The {name} envelope peaks at {Measure.Span.Format(peak.Section)}. Draw the influence line for that section.");
            var run = envelope.MomentRun(peak.Section, peak.Side);
            work.Result($"Greatest {name} moment", Sum(work, run, run.Worst(sign)), Measure.Moment, $"at {Measure.Span.Format(peak.Section)}");
            work.Say("As a check, the worst that the train can do at the neighbouring sections is no more.");
            var table = new Table(("Section", Measure.Span), ("Worst moment", Measure.Moment));
            foreach (var x in new[] { -0.02, 0, 0.02 }.Select(shift => peak.Section + (shift * roadway.Length)).Where(roadway.Holds))
            {
                table.Add(x == peak.Section ? RowStyle.Lit : RowStyle.Plain, [x, envelope.MomentRun(roadway.Clamp(x), peak.Side).Worst(sign).Value]);
            }

            work.Show(table);
        }

        work.Caution(roadway.Cautions);
        return work.Build();
    }

    private static double Sum(WorkingBuilder work, TrainRun run, TrainPosition position)
    {
        var (influence, terms) = (run.Influence, new List<Expr>());
        work.Say($"Put the front of the train at {Measure.Span.Format(position.Front)}, where {Reason(run, position)}.");
        work.Show(InfluenceSketch.Placed(run, position));
        work.Say(run.Train.Loads.All(load => load.IsAxle)
            ? @"Multiply each load by the ordinate $\eta$ under it."
            : (run.Train.Loads.Any(load => load.IsAxle) ? @"Multiply each axle by the ordinate $\eta$ under it. " : "")
                + "A uniform load is multiplied by the area $A$ under it" + (influence.IsStraight ? "." : ", for which Simpson's rule is exact."));
        foreach (var (i, load) in run.Train.Loads.Index())
        {
            if (run.Share(load, position) is not { } share || share == 0)
            {
                continue;
            }

            var (from, to) = (influence.Roadway.Clamp(position.Front - load.Back), influence.Roadway.Clamp(position.Front - load.Front));
            terms.Add(load.IsAxle
                ? Expr.Symbol($"W_{i + 1}", load.Size, Measure.Force) * Expr.Symbol($@"\eta_{i + 1}", share, influence.Ordinate)
                : Expr.Symbol($"w_{i + 1}", load.Size, Measure.LineLoad) * work.Let($"A_{i + 1}", InfluenceAreas.Area(influence, from, to), influence.Area));
        }

        return work.Let(influence.Symbol, Expr.Sum(terms), influence.Effect).Value;
    }

    // In the order in which they happen. A long list keeps only the positions that are worse than their neighbours.
    private static Table Trials(TrainRun run)
    {
        var (max, min) = (run.Max, run.Min);
        var trials = run.Trials.Where(trial => trial == max || trial == min || Event(run, trial) is not null || !run.History.Breaks.Contains(trial.Front))
            .OrderBy(trial => (trial.Front, trial.Side == Side.Right, trial.EndsCount == (trial.Side == Side.Left))).ToList();
        var isLong = trials.Count > MostTrialsListed;
        var table = new Table(("Front", Measure.Span), "Why try it", new($"${run.Influence.Symbol}$", run.Influence.Effect))
        {
            Caption = $"Loads are numbered from the front.{(isLong ? " Only the local peaks are listed." : "")}",
        };
        foreach (var (i, trial) in trials.Index())
        {
            var isPeak = i == 0 || i == trials.Count - 1 || (trial.Value > trials[i - 1].Value) == (trial.Value > trials[i + 1].Value);
            if (trial == max || trial == min || isPeak || !isLong)
            {
                table.Add(trial.Value != 0 && (trial == max || trial == min) ? RowStyle.Lit : RowStyle.Plain, [trial.Front, Reason(run, trial), trial.Value]);
            }
        }

        return table;
    }

    private static string Reason(TrainRun run, TrainPosition position) => Event(run, position)
        ?? (run.Train.Loads is [{ IsAxle: false } only] && run.Influence.Roadway.Holds(position.Front) && run.Influence.Roadway.Holds(position.Front - only.Back)
            && !run.History.Breaks.Contains(position.Front)
            ? "the ordinates under the two ends of the load are equal"
            : "the effect is stationary");

    // Which loads are at an end or a corner of the line, if any are.
    private static string? Event(TrainRun run, TrainPosition position)
    {
        var (influence, roadway, events) = (run.Influence, run.Influence.Roadway, new List<string>());
        foreach (var (i, load) in run.Train.Loads.Index())
        {
            foreach (var (behind, part) in load.IsAxle ? [(load.Front, "")] : new[] { (load.Front, "the front of "), (load.Back, "the back of ") })
            {
                var x = roadway.Clamp(position.Front - behind);
                if (roadway.Holds(position.Front - behind) && (x == roadway.Start || x == roadway.End || InfluenceAreas.IsCorner(influence.Line, x)))
                {
                    var (atJump, isLeft) = (load.IsAxle && influence.Jump != 0 && Math.Abs(x - influence.Section!.Value) <= roadway.Tolerance, position.Side == Side.Left);
                    var where = load.IsAxle && run.Share(load, position) is null ? (isLeft ? "is about to come on" : "has just gone off")
                        : atJump ? $"is just {(isLeft ? "left" : "right")} of the section"
                        : x == roadway.Start || x == roadway.End ? $"is at the {(x == roadway.Start ? "left" : "right")} end"
                        : $"is on the corner at {Measure.Span.Format(x)}";
                    events.Add($"{part}load {Numbers.Format(i + 1)} {where}");
                }
            }
        }

        return events.Count == 0 ? null : string.Join(" and ", events.Take(2));
    }
}
