namespace Flexure;

/// <summary>Writes out a <see cref="MomentDistribution"/>.</summary>
internal sealed class DistributionSteps(MomentDistribution distribution)
{
    private readonly WorkingBuilder work = new("Moment distribution");
    private readonly HandModel model = distribution.Model;

    private Measure Moment => model.Units.Moment;

    private int Cycles => distribution.Cycles;

    public Working Write()
    {
        model.Introduce(work);
        if (model.Sways.Count > 0)
        {
            work.Step("Prop the structure against sway");
            HandSway.Describe(work, model);
            work.Say($"Hold {(model.Sways.Count == 1 ? "that movement" : "each of those movements")} with an imaginary prop for now, and correct for it afterwards.");
        }

        distribution.Factors.Write(work);
        FixedEndSteps.Write(work, model);
        WriteHeld();
        if (model.Sways.Count > 0)
        {
            WriteSway();
        }

        if (distribution.LeftOut(Cycles) is > 0 and var leftOut)
        {
            work.Conclude("Stopped after", $"{Cycles} {(Cycles == 1 ? "cycle" : "cycles")}, leaving out carry-overs of {Moment.Format(leftOut, 2)} in all");
        }

        work.Record("Cycles", Cycles);
        return model.Finish(work, distribution.Moments);
    }

    private void WriteHeld()
    {
        var held = distribution.Held;
        work.Step(model.Sways.Count > 0 ? "Distribute, with no sway" : "Balance and carry over");
        if (held.Size == 0)
        {
            work.Say("There are no fixed-end moments and no couples on the joints, so there is nothing to distribute.");
            return;
        }

        if (held.Releases)
        {
            work.Say("First release each pinned end: add whatever brings its moment to the value that statics demands, and carry half of that to the other end unless it is pinned too.");
        }

        if (held.FirstUnbalanced is [{ Moment: not 0 } first, ..])
        {
            var manner = distribution.Factors.Balanced.Count == 1 ? "Unlock the joint"
                : distribution.Options.OneJointAtATime ? "Unlock one joint at a time, starting with the most unbalanced"
                : "Unlock all the joints together";
            work.Say($"{manner}. Reverse the unbalanced moment, share it by the distribution factors, and carry half of each share to the far end. At {first.Joint.At.Name} in the first cycle:");
            var start = held.Totals(0, closed: false);
            var terms = first.Joint.Ends.Select(end => Expr.Symbol($"M_{end.Name}", start[end.Index], Moment)).Append(-Expr.Symbol("C", held.CoupleOn(first.Joint), Moment));
            var unbalanced = work.Let($"U_{first.Joint.Name}", Expr.Sum(terms), Moment);
            foreach (var end in first.Joint.Ends.Where(end => !end.Member.IsOverhang))
            {
                work.Let($@"\text{{balance at }}{end.Name}", -(distribution.Factors.Factor(end) * unbalanced), Moment);
            }
        }

        DistributionTables.Of(distribution, held).ForEach(work.Show);
        if (held.Late(Cycles).Any(moment => moment != 0))
        {
            work.Say("The last cycle carries nothing back to a joint that it has balanced, so every joint ends in equilibrium. The entries are rounded; the totals use the unrounded values.");
        }
        else if (Cycles > 0)
        {
            work.Say("Nothing is carried back to a free joint, so the totals are exact.");
        }
    }

    private void WriteSway()
    {
        work.Step(model.Sways.Count == 1 ? "Find the force in the prop" : "Find the forces in the props");
        work.Say(@"Give the structure a unit sway with its members as straight links. The prop, the end moments and the loads together do no work, so $R = -\sum (M_{nf} + M_{fn})\psi - \sum \text{load} \times \text{movement}$.");
        work.Say("$R$ is positive in the direction of the sway, and a distributed load acts through its resultant. For upright columns this just balances their shears against the sideways load.");
        var held = PropForces(distribution.Held, "R");
        if (distribution.PropForces(Cycles, closed: true).All(force => force.Constant == 0))
        {
            work.Say("No prop is loaded, so the structure does not sway under these loads and the table needs no correction.");
            return;
        }

        var swayed = model.Sways.Select(WriteImposed).ToList();
        work.Step("Correct for sway");
        var corrections = distribution.Corrections(Cycles, closed: true);
        List<Unknown> unknowns = [.. model.Sways.Select(sway => new Unknown(sway.Numbered("c"), Measure.Number))];
        if (swayed is [[var only]])
        {
            work.Say("There is really no prop, so add $c$ times the imposed sway to cancel its force: $R + cR' = 0$.");
            work.Let("c", -(held[0] / only), Measure.Number);
        }
        else
        {
            work.Say($"There are really no props, so add a multiple $c$ of each imposed sway to cancel all their forces. In {model.Units.Force.Unit.Symbol}:");
            Array.ForEach(distribution.PropForces(Cycles, closed: true), force => work.Equation(force.Equation(unknowns, model.Units.Force)));
            work.Given(unknowns.Select((unknown, i) => Expr.Symbol(unknown.Symbol, corrections[i], Measure.Number)));
        }

        DistributionTables.Blocks(model, distribution.Decimals(distribution.Moments.Max(Math.Abs)), (table, ends) =>
        {
            IEnumerable<object> Cells(double[] moments, double factor) => ends.Select(end => (object)(factor * moments[end.Index]));
            table.Row(["No sway", .. Cells(distribution.Held.Totals(Cycles, closed: true), 1)]);
            foreach (var (i, sway) in model.Sways.Index())
            {
                table.Row([(Prose)$"${unknowns[i].Symbol}$ × sway ${sway.Symbol}$", .. Cells(distribution.Swayed[i].Totals(Cycles, closed: true), corrections[i])]);
            }

            table.Total(["Final moment", .. Cells(distribution.Moments, 1)]);
        }).ForEach(work.Show);
        work.Say("The same multiples give the true sway:");
        foreach (var (i, sway) in model.Sways.Index())
        {
            var imposed = Expr.Symbol(sway.Numbered(@"\Delta'"), distribution.Imposed[i], Measure.Size);
            work.Record($"Sway of {sway.JointName} {sway.Direction}", work.Let(sway.Symbol, Expr.Symbol(unknowns[i].Symbol, corrections[i], Measure.Number) * imposed, Measure.Size).Value);
        }
    }

    private List<Expr> WriteImposed(HandSway sway, int index)
    {
        var imposed = Expr.Symbol(sway.Numbered(@"\Delta'"), distribution.Imposed[index], Measure.Size);
        work.Step($"Impose the sway ${sway.Symbol}$ alone");
        work.Say($"Take off the loads, lock the joints, and move {sway.JointName} {sway.Direction} by any amount. ${imposed} = {imposed:v}$ makes the largest fixed-end moment a round number.");
        foreach (var member in sway.Turning)
        {
            var (EI, movement) = (Expr.Symbol("EI", member.EI, model.Units.Rigidity), Math.Abs(sway.Across(member)) * imposed);
            var size = 6 * EI * movement / member.Span.L.Pow(2);
            work.Let($"{FixedEndSteps.Symbol(member.Start.Name)} = {FixedEndSteps.Symbol(member.End.Name)}", sway.Across(member) > 0 ? -size : size, Moment);
        }

        DistributionTables.Of(distribution, distribution.Swayed[index]).ForEach(work.Show);
        work.Say(model.Sways.Count == 1 ? "The force that holds this sway is" : "The forces that the props now apply are");
        return PropForces(distribution.Swayed[index], "R'");
    }

    private List<Expr> PropForces(DistributionCase table, Tex symbol)
    {
        var moments = table.Totals(Cycles, closed: true);
        return [.. model.Sways.Select(sway =>
            work.Let(sway.Numbered(symbol), Expr.Sum(sway.MomentWork(moments).Concat(table.Loaded ? sway.LoadWork : []).Select(term => -term)), model.Units.Force))];
    }
}
