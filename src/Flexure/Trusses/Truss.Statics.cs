namespace Flexure;

public sealed partial class Truss
{
    private const int MostMembersByHand = 5000;

    /// <summary>True if no joint can move without stretching a member. Found from the geometry, not by counting.</summary>
    public bool IsStable => new TrussEquations(this).Mechanisms.Count == 0;

    /// <summary>The number of redundant forces: the unknowns less the independent equations. For a stable truss it is m + r − 2j.</summary>
    public int StaticIndeterminacy => ForceCount - (2 * Joints.Count) + new TrussEquations(this).Mechanisms.Count;

    /// <summary>Classifies the truss by counting, then tests the count against the geometry and draws any mechanism.</summary>
    public Working Determinacy()
    {
        var equations = new TrussEquations(this);
        var work = new WorkingBuilder("Determinacy and stability");
        work.Step("Count unknowns and equations");
        work.Say("Each of the $m$ members and $r$ reaction components is an unknown. Each of the $j$ joints gives two equations.");
        var (m, r, j) = (Count("m", Members.Count), Count("r", Restraints.Count), Count("j", Joints.Count));
        work.Given(m, r, j);
        var surplus = (int)work.Let("n", m + r - (2 * j), Measure.Number).Value;
        work.Say(surplus < 0 ? "There are fewer unknowns than equations: the truss is **deficient**."
            : surplus == 0 ? "There are as many unknowns as equations: by the count the truss is **perfect**."
            : "There are more unknowns than equations: by the count the truss is **redundant**.");

        work.Step("Test the geometry");
        var (free, rank) = (equations.Mechanisms.Count, (2 * Joints.Count) - equations.Mechanisms.Count);
        var redundants = ForceCount - rank;
        if (free == 0)
        {
            work.Say($"All {rank} equations are independent, so they can be met under any load. No joint can move without stretching a member.");
            work.Show(TrussSketch.Model(this));
        }
        else
        {
            work.Say($"Only {rank} of the {2 * Joints.Count} equations are independent, so some loads cannot be balanced: {equations.DescribeMechanism()}.");
            work.Show(TrussSketch.Mechanism(this, equations.MechanismShape()));
            if (surplus >= 0)
            {
                work.Say("The count is necessary but not sufficient. One part has more members or supports than it needs, while another has too few.");
            }
        }

        work.Conclude("The truss is", free > 0 ? "unstable" : redundants > 0 ? "stable and statically indeterminate" : "stable and statically determinate");
        work.Result("Redundant forces", redundants, Measure.Number);
        work.Result("Independent mechanisms", free, Measure.Number);
        return work.Build();

        static Expr Count(string symbol, int count) => Expr.Symbol(symbol, count, Measure.Number);
    }

    /// <summary>
    /// The method of joints, in an order that leaves two unknowns at each joint. Where no joint has only two, it says so
    /// and goes on by a section or by simultaneous equations.
    /// </summary>
    /// <exception cref="MethodNotApplicableException">The truss is redundant.</exception>
    public Working ByJoints()
    {
        RequireDeterminate("The method of joints");
        var work = new WorkingBuilder("Method of joints");
        var statics = new TrussStatics(this, Loads);
        var forces = statics.FindAll();
        var writer = new TrussStaticsWriter(statics, work);
        writer.WriteMoves();

        var used = statics.Moves.Where(move => move.Kind is TrussMoveKind.Joint or TrussMoveKind.Simultaneous).SelectMany(move => move.Body.Joints);
        var spare = Joints.Except(used).LastOrDefault();
        var body = spare is null ? statics.Whole : statics.Body([spare]);
        work.Step(spare is null ? "Check the whole truss" : (Prose)$"Check at joint {spare.Name}, which has not been used");
        writer.Check(body, TrussBalance.Horizontal);
        writer.Check(body, TrussBalance.Vertical);

        work.Step("Collect the forces");
        work.Show(TrussSketch.Forces(this, forces));
        work.Show(TrussStaticsWriter.ForceTable(this, forces));
        ConcludeForces(work, forces);
        return work.Build();
    }

    /// <summary>The method of sections: finds and draws a cut that gives one member's force, and the others on that cut.</summary>
    /// <param name="start">The joint at one end of the member.</param>
    /// <param name="end">The joint at its other end.</param>
    /// <exception cref="MethodNotApplicableException">No cut gives this force.</exception>
    public Working BySections(string start, string end)
    {
        var member = Layout.Member(start, end);
        RequireStableByHand();
        var statics = SectionFor(member, Loads) ?? throw new MethodNotApplicableException(
            $"On every cut through {member.Name} the other unknown forces are neither parallel nor concurrent, so no one equation gives its force. "
            + (StaticIndeterminacy > 0 ? "The truss is redundant: use ByForceMethod()." : "Use ByJoints()."));
        var work = new WorkingBuilder($"Method of sections: member {member.Name}");
        var writer = new TrussStaticsWriter(statics, work);
        writer.WriteMoves();

        var last = statics.Moves[^1];
        if (statics.UnknownOn(last.Body).Count == 0)
        {
            // Any equation not yet used will do, so long as the member is in it.
            var target = last.Found.First(found => found.Action.Force == member.Index).Action;
            var unused = new[] { TrussBalance.Horizontal, TrussBalance.Vertical }.Concat(last.Body.Joints.Concat(Joints).Select(TrussBalance.About))
                .FirstOrDefault(balance => balance.Coefficient(target) != 0 && last.Found.All(found => found.By != balance));
            if (unused is not null)
            {
                work.Step("Check the free body by another equation");
                writer.Check(last.Body, unused);
            }
        }

        foreach (var force in last.Found.Select(found => found.Action.Force).Where(force => force < Members.Count))
        {
            work.Result($"{Members[force].Name}", statics[force], Measure.Force, $"({TrussStaticsWriter.Nature(statics[force])})");
        }

        return work.Build();
    }

    /// <summary>Finds the zero-force members that can be seen without calculation, giving the reason for each.</summary>
    public Working ByInspection()
    {
        RequireStableByHand();
        return TrussInspection.Write(this);
    }

    /// <summary>The graphical method: letters the spaces in Bow's notation and draws Maxwell's force diagram.</summary>
    /// <exception cref="MethodNotApplicableException">The truss is redundant, has bars that cross, or is loaded at an inner joint.</exception>
    public Working ByForceDiagram()
    {
        RequireDeterminate("A force diagram");
        return new TrussForceDiagram(this).Write();
    }

    /// <summary>The deflection of a joint from a table of FuL/EA. A redundant truss is first solved by the force method.</summary>
    /// <param name="joint">The joint's name.</param>
    /// <param name="horizontal">True for its sideways movement rather than its vertical one.</param>
    public Working ByUnitLoad(string joint, bool horizontal = false)
    {
        var at = Layout.Joint(joint);
        RequireStableByHand();
        return TrussUnitLoad.Write(this, at, horizontal);
    }

    /// <summary>The force method for a redundant truss: releases the redundants, then closes the gaps by a unit-load table.</summary>
    /// <param name="redundants">Members to cut, such as <c>("A", "C")</c>. Any more that are needed are chosen for you.</param>
    /// <exception cref="MethodNotApplicableException">The truss is determinate, or a named member is not redundant.</exception>
    public Working ByForceMethod(params IEnumerable<(string Start, string End)> redundants)
    {
        var chosen = (redundants ?? []).Select(ends => Layout.Member(ends.Start, ends.End).Index).Distinct().ToList();
        RequireStableByHand();
        if (StaticIndeterminacy == 0)
        {
            throw new MethodNotApplicableException("The truss is statically determinate, so it has no redundant to release. Use ByJoints() or BySections().");
        }

        var work = new WorkingBuilder("Force method");
        var forces = new TrussForceMethod(this, chosen).Write(work);
        ConcludeForces(work, forces);
        return work.Build();
    }

    /// <summary>The fewest moves that give a member's force by a cut: without the reactions, with them, or after one other cut.</summary>
    internal TrussStatics? SectionFor(LayoutMember member, IReadOnlyList<TrussLoad> loads)
    {
        var direct = new TrussStatics(this, loads);
        var reactionsAreKnown = Restraints.Count == 3;
        var free = new TrussCutSearch(direct, member).Find();
        if (free is not null && (!reactionsAreKnown || direct.UnknownOn(free).TrueForAll(action => action.Far is not null)))
        {
            return direct.TakeSection(member) ? direct : null;
        }

        direct.FindReactions();
        if (direct.TakeSection(member))
        {
            return direct;
        }

        var nearest = Members.Where(other => other != member)
            .OrderBy(other => double.Hypot(other.Start.X + other.End.X - member.Start.X - member.End.X, other.Start.Y + other.End.Y - member.Start.Y - member.End.Y));
        foreach (var other in nearest.Take(30))
        {
            var statics = new TrussStatics(this, loads);
            statics.FindReactions();
            if (statics.TakeSection(other) && (statics.Knows(member.Index) || statics.TakeSection(member)))
            {
                return statics;
            }
        }

        return null;
    }

    /// <summary>Records every force under its symbol, and names the greatest of each kind.</summary>
    internal void ConcludeForces(WorkingBuilder work, IReadOnlyList<double> forces)
    {
        foreach (var member in Members)
        {
            work.Record(member.Name, forces[member.Index]);
        }

        foreach (var sign in new[] { 1, -1 })
        {
            work.Conclude($"Greatest {TrussStaticsWriter.Nature(sign)}", $"{TrussStaticsWriter.Greatest(this, forces, sign)}");
        }
    }

    internal void RequireStableByHand()
    {
        if (Members.Count > MostMembersByHand)
        {
            throw new MethodNotApplicableException(
                $"A working is written for at most {Numbers.Format(MostMembersByHand)} members, and this truss has {Numbers.Format(Members.Count)}. Use Solve().");
        }

        new TrussEquations(this).RequireStable();
    }

    private void RequireDeterminate(string method)
    {
        RequireStableByHand();
        if (ForceCount > 2 * Joints.Count)
        {
            throw new MethodNotApplicableException($"{method} uses equilibrium alone, but this truss is redundant: it has {Numbers.Format(ForceCount)} "
                + $"unknown forces and only {Numbers.Format(2 * Joints.Count)} equations. Use ByForceMethod() or Solve().");
        }
    }
}
