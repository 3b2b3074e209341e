namespace Flexure;

/// <summary>
/// Reactions from equilibrium alone. The hinges cut a determinate beam into parts, of which at least one has only two
/// unknowns; solving it loads its neighbours, and so on to the last.
/// </summary>
internal sealed class BeamStatics
{
    private readonly BeamWorking hand;
    private readonly BeamFreeBody loads;
    private readonly IReadOnlyList<BeamRestraint> sought;
    private readonly Dictionary<BeamUnknown, BeamValue> found = [];

    // The upward force that each hinge's pin has been found to give the parts solved so far.
    private readonly Dictionary<double, List<BeamUnknown>> fromPins;

    private BeamStatics(BeamWorking hand, IReadOnlyList<BeamRestraint> sought, BeamFreeBody loads)
    {
        (this.hand, this.sought, this.loads) = (hand, sought, loads);
        fromPins = hand.Beam.Hinges.ToDictionary(x => x, _ => new List<BeamUnknown>());
    }

    private WorkingBuilder Work => hand.Work;

    public static Working Write(Beam beam)
    {
        var hand = new BeamWorking("Reactions by statics", beam);
        if (beam.DegreeOfIndeterminacy > 0)
        {
            throw new MethodNotApplicableException($"Statics alone cannot find these reactions: there are {Numbers.Format(hand.Restraints.Count)} of them and only "
                + $"{Numbers.Format(2 + beam.Hinges.Count)} equations. Use ByMacaulay() or ByLeastWork(), which add conditions on the deflection.");
        }

        hand.Work.Step("Draw the free body");
        DrawFreeBody(hand);
        var hinges = beam.Hinges.Count == 0 ? "" : " and one more for each hinge, where the moment is zero";
        hand.Work.Say($"There are {hand.Restraints.Count} unknown reactions and as many equations: two of equilibrium{hinges}. The beam is statically determinate.");
        hand.Work.Step("Apply equilibrium");
        var loads = BeamFreeBody.LoadsOn(hand);
        var reactions = Solve(hand, hand.Restraints, loads);
        hand.Work.Step("Check");
        CheckMoments(hand, loads.With(reactions));
        hand.Report(reactions);
        return hand.Work.Build();
    }

    /// <summary>Writes one step that finds every reaction of a determinate beam.</summary>
    public static Dictionary<BeamRestraint, BeamValue> Step(BeamWorking hand)
    {
        hand.Work.Step("Find the reactions");
        DrawFreeBody(hand);
        return Solve(hand, hand.Restraints, BeamFreeBody.LoadsOn(hand));
    }

    public static void DrawFreeBody(BeamWorking hand)
    {
        hand.Work.Show(BeamWorkingSketches.FreeBody(hand));
        var couples = hand.Restraints.Any(restraint => restraint.IsCouple) ? " and fixing couples clockwise" : "";
        hand.Work.Say($"Take the reactions as upward{couples}; a negative answer means the opposite. {hand.UnitsNote}");
    }

    /// <summary>Finds a determinate set of reactions, in terms of any unknowns among the loads.</summary>
    public static Dictionary<BeamRestraint, BeamValue> Solve(BeamWorking hand, IReadOnlyList<BeamRestraint> sought, BeamFreeBody loads) =>
        new BeamStatics(hand, sought, loads).Solve();

    /// <summary>The same with nothing written.</summary>
    public static Dictionary<BeamRestraint, BeamValue> SolveAside(BeamWorking hand, IReadOnlyList<BeamRestraint> sought, BeamFreeBody loads)
    {
        var aside = hand.Aside();
        aside.Work.Step("");
        return Solve(aside, sought, loads);
    }

    /// <summary>Tabulates the resultants of the distributed loads, if there are any.</summary>
    public static void ShowResultants(BeamWorking hand, BeamFreeBody body)
    {
        var table = new Table("Distributed load", "Area of its diagram", ("Resultant, downward", hand.Units.Force), ("Acts at $x$", Measure.Span));
        foreach (var block in body.Blocks)
        {
            var (intensity, length) = (BeamSum.Factor(block.Intensity / hand.Units.LineLoad.Unit.Size), BeamNotation.Arm(block.To - block.From));
            var name = $"{(block.IsTriangle ? "Triangle" : "Rectangle")} on {hand.Letters[block.From]}{hand.Letters[block.To]}";
            table.Row(name, (Tex)$"{(Tex)(block.IsTriangle ? @"\tfrac{1}{2}" : "")}{intensity}{length}", block.Resultant, block.At);
        }

        if (table.Rows.Count > 0)
        {
            hand.Work.Show(table);
        }
    }

    /// <summary>Takes moments for the whole beam about a point that was not used to find its reactions.</summary>
    public static void CheckMoments(BeamWorking hand, BeamFreeBody body)
    {
        var pivot = hand.Beam.Supports[0] is { At: 0, GivesMoment: true } ? hand.Beam.L : 0;
        var (written, value) = body.MomentAbout(pivot);
        hand.Work.Say($"The clockwise moments on the whole beam about {hand.Letters[pivot]} must also sum to zero.");
        hand.Check(written, value, 0, body.Moment);
    }

    private Dictionary<BeamRestraint, BeamValue> Solve()
    {
        double[] edges = [0, .. hand.Beam.Hinges, hand.Beam.L];
        var parts = edges.Zip(edges.Skip(1)).ToList();
        if (parts.Count > 1)
        {
            Work.Say("A hinge passes on a force but no moment, so take the beam apart at each hinge and start with a part that has only two unknowns.");
        }

        while (parts.Count > 0)
        {
            var next = parts.FindIndex(part => Held(part.First, part.Second).Count() + OpenHinges(part.First, part.Second).Count() == 2);
            SolvePart(parts[next].First, parts[next].Second);
            parts.RemoveAt(next);
        }

        foreach (var restraint in sought.Where(restraint => fromPins.ContainsKey(restraint.At)))
        {
            BeamValue[] shares = [.. fromPins[restraint.At].Select(share => found[share]), .. LoadsOnPin(restraint.At).Select(load => -load.Size)];
            found[restraint.Unknown] = BeamValue.Sum(shares);
            var written = shares.Aggregate(new BeamSum(), (sum, share) => sum.Add(share, loads.Force.Unit.Size)).ToTex();
            Work.Say($"The support under the hinge {hand.Letters[restraint.At]} carries both parts and any load on the hinge itself.");
            Work.Equation(BeamSum.Chain(restraint.Unknown.Symbol, written, BeamNotation.Quantity(found[restraint.Unknown], loads.Force)));
        }

        return sought.ToDictionary(restraint => restraint, restraint => found[restraint.Unknown]);
    }

    private IEnumerable<BeamRestraint> Held(double from, double to) =>
        sought.Where(restraint => restraint.At >= from && restraint.At <= to && !fromPins.ContainsKey(restraint.At));

    private bool IsSupported(double hinge) => sought.Any(restraint => restraint.At == hinge);

    private IEnumerable<double> OpenHinges(double from, double to) =>
        new[] { from, to }.Where(x => fromPins.TryGetValue(x, out var given) && (given.Count == 0 || IsSupported(x)));

    private IEnumerable<BeamAction> LoadsOnPin(double hinge) => loads.Actions.Where(action => action.At == hinge && !action.IsCouple);

    private void SolvePart(double from, double to)
    {
        var body = loads.Between(from, to);
        var unknowns = Held(from, to).Select(restraint => (restraint.At, restraint.IsCouple, restraint.Unknown)).ToList();
        List<Prose> notes = [$"**Part {hand.Letters[from]}{hand.Letters[to]}.**"];
        foreach (var x in new[] { from, to }.Where(fromPins.ContainsKey))
        {
            if (fromPins[x] is [var handedOn] && !IsSupported(x))
            {
                body = body.With([new BeamAction(x, -found[handedOn]), .. LoadsOnPin(x)]);
                notes.Add($"It carries {handedOn.Symbol} downward at {hand.Letters[x]}{(LoadsOnPin(x).Any() ? ", and the load on that hinge" : "")}.");
                continue;
            }

            var force = hand.Unknown($"F{(Tex)(fromPins[x].Count > 0 ? "'" : "")}_{hand.Letters[x]}", loads.Force);
            fromPins[x].Add(force);
            unknowns.Add((x, false, force));
            notes.Add($"The hinge {hand.Letters[x]} holds it up with a force {force.Symbol}.");
        }

        if (fromPins.Count > 0)
        {
            Work.Say(Prose.Join(" ", notes));
        }

        ShowResultants(hand, body);
        body = body.With(unknowns.Select(unknown => new BeamAction(unknown.At, unknown.Unknown, unknown.IsCouple)));
        var pivot = unknowns.Where(unknown => !unknown.IsCouple).MaxBy(unknown => unknown.At);
        var other = unknowns.Find(unknown => unknown != pivot).Unknown;
        Work.Say($"Take clockwise moments about {hand.Letters[pivot.At]}, then resolve upward.");
        Find(other, body.MomentAbout(pivot.At));
        Find(pivot.Unknown, body.Map(size => size.With(unknown => unknown == other ? found[other] : default(BeamValue?))).Vertical());
    }

    private void Find(BeamUnknown unknown, (Tex Written, BeamValue Value) sum)
    {
        found[unknown] = sum.Value.SolvedFor(unknown);
        Tex answer = $"{unknown.Symbol} = {BeamNotation.Quantity(found[unknown], unknown.Measure)}";
        Work.Equation(sum.Written.ToString() == unknown.Symbol.ToString() ? answer : (Tex)$@"{sum.Written} = 0 \quad\Rightarrow\quad {answer}");
    }
}
