namespace Flexure;

/// <summary>Derives an influence line of a truss by putting the unit load on each joint of the deck in turn.</summary>
internal static class TrussInfluenceWriter
{
    private const int MostDeckJoints = 101;

    public static Working Write(Truss truss, Influence influence, LayoutMember member)
    {
        var work = Begin(truss, influence);
        var deck = truss.DeckJoints();
        var peak = deck.MaxBy(joint => Math.Round(Math.Abs(influence.Line.At(joint.X)), 9))!;
        var cut = truss.Restraints.Count == 3 ? truss.SectionFor(member, [new(peak, 0, -Measure.Force.Unit.Size)]) : null;
        var (target, balance) = cut?.Moves[^1].Found.FirstOrDefault(found => found.Action.Force == member.Index) ?? default;
        if (balance is null || cut!.Moves[^1].Body.Actions.Any(action => action.Far is not null && action != target && balance.Coefficient(action) != 0))
        {
            return ByRepeatedSolution(work, truss, influence, forces => forces[member.Index]);
        }

        var move = cut.Moves[^1];
        work.Step("Cut the truss");
        work.Show(TrussFreeBodySketch.Of(cut, move));
        var pivot = move.PivotName(balance, truss);
        var (name, measure) = balance.IsMoment ? ((Tex)$"M_{pivot}", Measure.Span) : ((Tex)"S", Measure.Number);
        var shear = target.IsInclined ? ": in size, the shear in the panel" : "";
        work.Say(balance.IsMoment
            ? (Prose)$"The other cut members meet at {pivot}. Let ${name}$ be the clockwise moment about that point of the load and reactions on the free body."
            : balance == TrussBalance.Vertical
            ? (Prose)$"Of the cut members, only this one has a vertical component. Let $S$ be the upward sum of the load and reactions on the free body{shear}."
            : "Resolve at right angles to the other cut members. Let $S$ be the sum, in that direction, of the load and reactions on the free body.");
        var coefficient = balance.Coefficient(target);
        var factor = Expr.Sum(balance.Terms(target, 1).Select(term => coefficient > 0 ? term : -term));
        var outside = Expr.Symbol(name, 1, measure);
        work.Equation($"{influence.Symbol} = {(coefficient > 0 ? -outside : outside) / factor}");
        work.Say($"The figure is for {Measure.Force.Format(Measure.Force.Unit.Size)} at {peak.Name}. The same cut serves for every position, but the load counts only when it is on the free body.");

        work.Step("Move the load from joint to joint");
        var reactions = truss.Restraints.Index().Where(restraint => restraint.Item.Uy != 0 || truss.Restraints.Any(other => other.Ux != 0 && other != restraint.Item)).ToList();
        var columns = reactions.Select(r => new TableColumn($"${r.Item.Symbol}$", Measure.Number));
        var table = new Table(["Load at", ("$x$", Measure.Span), .. columns, new($"${name}$", measure), new($"${influence.Symbol}$", Measure.Number)]);
        var ordinates = new Dictionary<LayoutJoint, double>();
        foreach (var joint in deck)
        {
            var statics = new TrussStatics(truss, [new(joint, 0, -1)]);
            statics.FindReactions();
            var terms = statics.Body(move.Body.Joints).Actions.Where(action => action.Far is null).Select(action => balance.Coefficient(action) * statics.ValueOf(action));
            var sum = Numbers.Snap(terms.Sum(), balance.IsMoment ? truss.Size : 1);
            ordinates[joint] = -sum / coefficient;
            table.Row([joint.Name, joint.X, .. reactions.Select(r => (object)statics[truss.Members.Count + r.Index]), sum, ordinates[joint]]);
        }

        work.Show(table);
        InfluenceWriter.Plot(work, influence, truss.DeckLine(joint => ordinates[joint]));
        if (truss.ForceCount == 2 * truss.Joints.Count)
        {
            work.Step("Check by the method of joints");
            work.Say($"With the unit load at {peak.Name}, working from joint to joint gives the same force.");
            var byJoints = new TrussStatics(truss, [new(peak, 0, -1)]).FindAll()[member.Index];
            work.Check(Expr.Symbol(influence.Symbol, byJoints, Measure.Number), Expr.Given(ordinates[peak], Measure.Number), Measure.Number, scale: 1);
        }

        return work.Build();
    }

    public static Working Write(Truss truss, Influence influence, LayoutJoint support) => ByRepeatedSolution(Begin(truss, influence), truss, influence, forces =>
        truss.Restraints.Index().Where(restraint => restraint.Item.Joint == support).Sum(restraint => forces[truss.Members.Count + restraint.Index] * restraint.Item.Uy));

    private static WorkingBuilder Begin(Truss truss, Influence influence)
    {
        truss.RequireStableByHand();
        if (truss.DeckJoints().Length is > MostDeckJoints and var count)
        {
            throw new MethodNotApplicableException($"An influence line is derived by hand for at most {Numbers.Format(MostDeckJoints)} deck joints, and this truss has "
                + $"{Numbers.Format(count)}. The line itself is still exact: read it with At(x).");
        }

        var work = new WorkingBuilder($"Influence line for the {influence.Name}");
        InfluenceWriter.Introduce(work, influence);
        work.Say("The deck passes the load to the two nearest joints, each in proportion to its nearness. So the line is straight between joints, and only the joints need be loaded.");
        return work;
    }

    private static Working ByRepeatedSolution(WorkingBuilder work, Truss truss, Influence influence, Func<double[], double> effect)
    {
        var method = new TrussForceMethod(truss, []);
        var cases = truss.DeckJoints().ToDictionary(joint => joint, joint => method.Forces([new(joint, 0, -1)]));
        var peak = cases.Keys.MaxBy(joint => Math.Round(Math.Abs(effect(cases[joint])), 9))!;
        work.Step("Move the load from joint to joint");
        work.Say($"Solve the truss by {(method.Redundants.Count > 0 ? "the force method" : "the method of joints")} for each position. With the load at {peak.Name}, for example:");
        work.Show(TrussSketch.Forces(truss, cases[peak], [new(peak, 0, -1)], Measure.Number));
        var table = new Table("Load at", ("$x$", Measure.Span), new($"${influence.Symbol}$", Measure.Number));
        foreach (var joint in truss.DeckJoints())
        {
            table.Row(joint.Name, joint.X, effect(cases[joint]));
        }

        work.Show(table);
        InfluenceWriter.Plot(work, influence, truss.DeckLine(joint => effect(cases[joint])));
        work.Step($"Check the vertical reactions with the load at {peak.Name}");
        work.Check(Expr.Sum(truss.Restraints.Select((restraint, i) => Expr.Given(cases[peak][truss.Members.Count + i] * restraint.Uy, Measure.Number))), 1, Measure.Number);
        return work.Build();
    }
}
