namespace Flexure;

/// <summary>The deflection of a joint by virtual work.</summary>
internal static class TrussUnitLoad
{
    public static Working Write(Truss truss, LayoutJoint joint, bool horizontal)
    {
        var work = new WorkingBuilder($"{(horizontal ? "Horizontal" : "Vertical")} deflection of joint {joint.Name} by unit load");
        var method = new TrussForceMethod(truss, []);
        var forces = method.Redundants.Count > 0 ? method.Write(work) : RealForces(work, truss, method);

        work.Step($"Apply a unit load at {joint.Name}");
        TrussLoad[] unitLoad = [horizontal ? new(joint, 1, 0) : new(joint, 0, -1)];
        var unit = method.Released(unitLoad);
        work.Say($"Take off the real loads and apply a load of 1, {(horizontal ? "to the right" : "downward")}, at {joint.Name}. The method of joints gives the forces $u$.");
        if (method.Redundants.Count > 0)
        {
            work.Say("These new $u$ need only be in equilibrium with the unit load, so the released truss will do.");
        }

        work.Show(TrussSketch.Forces(truss, unit, unitLoad, Measure.Number, method.Redundants));

        work.Step("Tabulate");
        work.Say("Each member stretches by $FL/EA$, and adds $u$ times that to the deflection.");
        var table = new Table(
            "Member", ("$L$", Measure.Span), ("$EA$", Measure.Force), ("$F$", Measure.Force), ("$FL/EA$", Measure.Size), ("$u$", Measure.Number), ("$FuL/EA$", Measure.Size));
        var terms = new List<double>();
        foreach (var (m, member) in truss.Members.Index())
        {
            var stretch = forces[m] * member.Length / truss.Rigidities[m];
            terms.Add(stretch * unit[m]);
            table.Row(member.Name, member.Length, truss.Rigidities[m], forces[m], stretch, unit[m], terms[^1]);
        }

        var sum = Numbers.Snap(terms.Sum(), terms.Max(Math.Abs), 1e-12);
        work.Show(table.Total("Sum", null, null, null, null, null, sum));
        ExplainImposed(work, truss);
        var deflection = work.Let(@"\delta", Expr.Sum(ImposedTerms(truss, unit).Prepend(Expr.Symbol(@"\Sigma FuL/EA", sum, Measure.Size))), Measure.Size).Value;
        work.Say("A positive sum means that the joint moves the way the unit load points.");

        work.Step($"Check the unit forces at joint {joint.Name}");
        var statics = new TrussStatics(truss, unitLoad);
        var balance = horizontal ? TrussBalance.Horizontal : TrussBalance.Vertical;
        work.Check(Expr.Sum(statics.ActionsAt(joint).SelectMany(action =>
            balance.Terms(action, Expr.Given(action.IsLoad ? action.Load : unit[action.Force], Measure.Number)))), 0, Measure.Number, scale: 1);

        var direction = deflection == 0 ? "" : horizontal ? (deflection > 0 ? " to the right" : " to the left") : (deflection > 0 ? " downward" : " upward");
        work.Record("Displacement", horizontal ? deflection : -deflection);
        work.Conclude($"Deflection of {joint.Name}", $"{Measure.Size.Format(Math.Abs(deflection))}{direction}");
        work.Caution(TrussSolution.CautionsFor(truss, forces));
        if (Math.Abs(deflection) > truss.Size / 20)
        {
            work.Caution("The deflection is more than a twentieth of the size of the truss, so its shape changes too much for this theory. Check EA and its units.");
        }

        return work.Build();
    }

    /// <summary>What lack of fit and settlement add to the movement measured by a set of unit forces.</summary>
    public static IEnumerable<Expr> ImposedTerms(Truss truss, double[] unit) =>
    [
        .. truss.Members.Where(member => truss.Misfits[member.Index] != 0).Select(member =>
            Expr.Symbol($"u_{member.Name}", unit[member.Index], Measure.Number) * Expr.Symbol($"e_{member.Name}", truss.Misfits[member.Index], Measure.Size)),
        .. truss.Restraints.Index().Where(r => r.Item.Movement != 0).Select(r =>
            Expr.Symbol($"r_{r.Item.Joint.Name}", unit[truss.Members.Count + r.Index], Measure.Number) * Expr.Symbol($"s_{r.Item.Joint.Name}", -r.Item.Movement, Measure.Size)),
    ];

    public static void ExplainImposed(WorkingBuilder work, Truss truss)
    {
        if (truss.Misfits.Any(misfit => misfit != 0))
        {
            work.Say("A member that is too long by $e$ adds $ue$.");
        }

        if (truss.Restraints.Any(restraint => restraint.Movement != 0))
        {
            work.Say("A support that gives way by $s$ adds $rs$, where $r$ is its reaction in the unit case.");
        }
    }

    private static double[] RealForces(WorkingBuilder work, Truss truss, TrussForceMethod method)
    {
        var forces = method.Forces(truss.Loads);
        work.Step("Find the real forces");
        work.Say("The method of joints gives the force $F$ in each member.");
        work.Show(TrussSketch.Forces(truss, forces));
        return forces;
    }
}
