namespace Flexure;

/// <summary>
/// Solves a beam by the stiffness method with a node at each support and nowhere else. Overhangs follow from statics, and
/// loads, hinges and steps of rigidity lie inside the elements, so however close together they are they cost no accuracy.
/// Support i has the freedoms 2i (upward) and 2i + 1 (anticlockwise).
/// </summary>
internal static class BeamSolver
{
    public static BeamSolution Solve(Beam beam)
    {
        BeamStability.Require(beam);
        var layout = beam.Layout;
        var curves = new BeamCurves(layout);
        var nodes = Array.ConvertAll(layout.Supports, support => layout.IndexOf(support.At));
        var end = layout.Segments.Length;
        curves.ApplyLoads(0, nodes[0], 0, -layout.Actions[0].Force, layout.Actions[0].Couple);
        curves.ApplyLoads(nodes[^1], end, end, 0, 0);

        var system = new ElasticSystem(2 * nodes.Length);
        var spans = new BeamSpanElement[nodes.Length - 1];
        for (var i = 0; i < spans.Length; i++)
        {
            spans[i] = new(curves, nodes[i], nodes[i + 1]);
            spans[i].AddTo(system, 2 * i);
        }

        var loads = new double[system.Count];
        for (var i = 0; i < nodes.Length; i++)
        {
            Restrain(system, 2 * i, layout.Supports[i], beam.L / nodes.Length);
            var (force, couple) = Unbalanced(curves, nodes[i]);
            (loads[2 * i], loads[(2 * i) + 1]) = (-force, couple);
        }

        var (movements, forces, _) = system.Factorise().Solve(loads);
        for (var i = 0; i < spans.Length; i++)
        {
            spans[i].Recover(forces, movements.AsSpan(2 * i, 4));
        }

        curves.BendLeftward(0, nodes[0], movements[0], movements[1]);
        curves.BendRightward(nodes[^1], end, movements[^2], movements[^1]);
        return Collect(beam, curves, nodes);
    }

    // The core compares stiffnesses, so a rotation is entered as the movement of the end of an arm.
    private static void Restrain(ElasticSystem system, int dof, BeamSupport support, double arm)
    {
        if (support.IsRigid)
        {
            system.Hold(dof, -support.Settlement);
        }
        else if (support.Stiffness > 0)
        {
            system.Add([new(dof, 1)], support.Stiffness, free: -support.Settlement);
        }

        if (support.Kind == BeamSupportKind.Fixed)
        {
            system.Hold(dof + 1);
        }
        else if (support.RotationalStiffness > 0)
        {
            system.Add([new(dof + 1, arm)], support.RotationalStiffness / (arm * arm));
        }
    }

    // The upward force and clockwise couple that a support must supply to balance its station.
    private static (double Force, double Couple) Unbalanced(BeamCurves curves, int station)
    {
        var (left, right, actions) = (curves.LeftOf(station), curves.RightOf(station), curves.Layout.Actions[station]);
        return (right.Shear - left.Shear + actions.Force, right.Moment - left.Moment - actions.Couple);
    }

    private static BeamSolution Collect(Beam beam, BeamCurves curves, int[] nodes)
    {
        var layout = beam.Layout;
        var span = beam.L / nodes.Length;
        var forceScale = Math.Max(layout.LargestForce, layout.LargestCouple / span);
        forceScale = forceScale > 0 ? forceScale : SettlementForce(layout, span);
        var (shear, moment) = curves.Forces(forceScale, forceScale * span / 10);
        var (slope, deflection) = curves.Movements();
        if (!double.IsFinite(shear.Noise + moment.Noise + slope.Noise + deflection.Noise))
        {
            throw FactorisedStiffness.IllConditioned();
        }

        var reactions = new BeamReaction[nodes.Length];
        for (var i = 0; i < nodes.Length; i++)
        {
            var (support, (force, couple)) = (layout.Supports[i], Unbalanced(curves, nodes[i]));
            reactions[i] = new(
                support,
                support.GivesForce && Math.Abs(force) > shear.Noise ? force : 0,
                support.GivesMoment && Math.Abs(couple) > moment.Noise ? couple : 0);
        }

        return new(beam, reactions, shear, moment, slope, deflection);
    }

    // An unloaded beam that settles without bending has forces of pure round-off, which only this scale can reveal.
    private static double SettlementForce(BeamLayout layout, double span)
    {
        var stiffness = layout.Segments.Min(segment => segment.EI) / (span * span * span);
        return layout.Supports.Max(support => Math.Abs(support.Settlement))
            * layout.Supports.Min(support => support.Stiffness > 0 ? Math.Min(support.Stiffness, stiffness) : stiffness);
    }
}
