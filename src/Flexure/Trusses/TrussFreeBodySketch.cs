using static Flexure.TrussSketch;

namespace Flexure;

/// <summary>Free-body diagrams of a whole truss, of one joint and of the part to one side of a cut.</summary>
internal static class TrussFreeBodySketch
{
    // How far along each member the cut is drawn, from the end that is kept.
    private const double CutAt = 0.42;

    public static Sketch Of(TrussStatics statics, TrussMove move) => move.Kind switch
    {
        TrussMoveKind.Reactions => Whole(statics, move),
        TrussMoveKind.Joint => Joint(statics, move),
        _ => Section(statics, move),
    };

    private static Sketch Whole(TrussStatics statics, TrussMove move)
    {
        var truss = statics.Truss;
        var panel = Panel.ToScale(height: 320).Bars(truss, _ => Bar).Supports(truss).Loads(truss, statics.Loads).Pins(truss, statics.Loads).Dimensions(truss, withReactions: true);
        foreach (var restraint in truss.Restraints)
        {
            panel.Reaction(truss, restraint, 1, $"${restraint.Symbol}$");
        }

        return Sketch.Stacked("The whole truss with its loads and reactions.", Pivots(panel, truss, move));
    }

    private static Sketch Joint(TrussStatics statics, TrussMove move)
    {
        var (truss, joint) = (statics.Truss, move.Body.Joints[0]);
        var body = Panel.ToScale(height: 175).Include((-1, -0.3), (1, 0.3));
        var taken = new List<double>();
        foreach (var action in move.Body.Actions.OrderBy(action => action.Far is null).ThenBy(action => action.Slope))
        {
            var known = !move.Unknown.Contains(action);
            var (label, tip) = (Label(statics, action, known), new Spot(action.Ux, action.Uy));
            if (action.Far is not null)
            {
                body.Arrow((0, 0), tip, known ? Ink.Plain : Ink.Blue, label);
                Angle(body, action, taken);
                taken.Add(action.Direction);
            }
            else if (!known || statics.ValueOf(action) != 0)
            {
                // With members on both sides, the arrow stands beyond the member's own.
                var side = Clearest(taken, action.Direction + Math.PI, action.Direction);
                var aside = Clearance(taken, side) < 0.05 ? new Spot(0, 0).Towards(side + Toward.Up, 12) : new Spot(0, 0);
                body.Force(aside, action.Direction, side, label, action.IsLoad ? Ink.Load : Ink.Reaction);
                taken.Add(side);
            }
        }

        body.Hinge((0, 0)).Label((0, 0), $"{joint.Name}", Clearest(taken));
        var description = $"The free body of joint {joint.Name}.";
        if (!IsSmall(truss))
        {
            return Sketch.Stacked(description, body);
        }

        var key = Panel.ToScale(height: 100).Bars(truss, member => move.Unknown.Any(action => action.Force == member.Index) ? Ink.Blue : Faint).Dot(At(joint), radius: 5);
        key.Share = 0.45;
        return Sketch.Beside(description, key, body);
    }

    private static void Angle(Panel body, TrussAction action, List<double> taken)
    {
        if (action.IsInclined)
        {
            var level = action.Ux > 0 ? 0 : Math.Sign(action.Uy) * Math.PI;
            var earlierInQuadrant = taken.Count(other => Math.Cos(other) * action.Ux > 1e-9 && Math.Sin(other) * action.Uy > 1e-9);
            var (radius, middle) = (24 + (22 * earlierInQuadrant), (level + action.Direction) / 2);
            if (Clearance(taken, level) > 1e-9)
            {
                body.Line(Pen.Guide, (0, 0), (0.7 * Math.Sign(action.Ux), 0));
            }

            body.Add([], canvas => canvas.Line(Pen.Thin, Canvas.Arc(canvas.At((0, 0)), radius, level, action.Direction)))
                .Label(new Spot(0, 0).Towards(middle, radius), $"{Measure.Degrees.Format(action.Slope)}", middle, Ink.Grey);
        }
    }

    private static Prose Label(TrussStatics statics, TrussAction action, bool known) => action.IsLoad ? (Prose)$"{Measure.Force.Format(action.Load)}"
        : known ? (Prose)$"${statics.Truss.SymbolOf(action.Force)}$ = {Measure.Force.Format(statics[action.Force])}"
        : (Prose)$"${statics.Truss.SymbolOf(action.Force)}$";

    private static Sketch Section(TrussStatics statics, TrussMove move)
    {
        var (truss, kept) = (statics.Truss, move.Body.Joints.ToHashSet());
        var panel = Panel.ToScale(height: 320).Bars(truss, member => kept.Contains(member.Start) && kept.Contains(member.End) ? Bar : Faint with { Dash = Dash.Dotted });
        var cuts = new List<Spot>();

        // One line through many cuts would wander across the free body, so each gets a stroke of its own.
        var isRing = move.Body.Actions.Count(action => action.Far is not null) > 4;
        foreach (var action in move.Body.Actions.Where(action => !action.IsLoad))
        {
            var known = !move.Unknown.Contains(action);
            if (action.Far is { } far)
            {
                var side = action.IsInclined ? (action.Ux > 0 ? Toward.Right : Toward.Left) : Outward(truss, truss.Members[action.Force]);
                cuts.Add(Along(action.At, far, CutAt));
                if (isRing)
                {
                    panel.Line(new(Ink.Orange, 2), cuts[^1].Towards(action.Direction + Toward.Up, 8), cuts[^1].Towards(action.Direction + Toward.Down, 8));
                }

                panel.Line(Bar, At(action.At), cuts[^1]).Pull(cuts[^1], action.Direction, null, Ink.Blue, 36)
                    .Label(cuts[^1].Towards(action.Direction, 26).Towards(side, action.IsInclined ? 10 : 4), Label(statics, action, known), side, Ink.Blue);
            }
            else if (!known || statics[action.Force] != 0)
            {
                panel.Reaction(truss, truss.Restraints[action.Force - truss.Members.Count], 1, Label(statics, action, known));
            }
        }

        var loads = statics.Loads.Where(load => kept.Contains(load.Joint)).ToList();
        (isRing ? panel : CutLine(panel, cuts)).Supports(truss).Loads(truss, loads).Pins(truss, loads);
        if (statics.Moves[0] == move)
        {
            panel.Dimensions(truss, withReactions: true);
        }

        var slopes = move.Body.Actions.Where(action => action is { Far: not null, IsInclined: true })
            .Select(action => $"{truss.Members[action.Force].Name} is at {Measure.Degrees.Format(action.Slope)}").ToList();
        return Sketch.Stacked("A cut through the truss, and the forces on the part that is kept.", Pivots(panel, truss, move)) with
        {
            Caption = $"The solid part is the free body.{(slopes.Count == 0 ? "" : $" {JointLayout.Listed(slopes)} to the horizontal.")} Moments are positive clockwise.",
        };
    }

    // Joins the cuts by the shortest steps, starting from the one farthest from the rest.
    private static Panel CutLine(Panel panel, List<Spot> cuts)
    {
        static double Apart(Spot a, Spot b) => double.Hypot(a.X - b.X, a.Y - b.Y);
        List<Spot> path = [cuts.MaxBy(cut => cuts.Sum(other => Apart(cut, other)))];
        for (cuts.Remove(path[0]); cuts.Count > 0; cuts.Remove(path[^1]))
        {
            path.Add(cuts.MinBy(cut => Apart(cut, path[^1])));
        }

        static Spot Beyond(Spot end, Spot inner) => end.Towards(Math.Atan2(end.Y - inner.Y, end.X - inner.X), 24);
        return path.Count < 2 ? panel : panel.Line(new(Ink.Orange, 2, Dash.DashDot), [Beyond(path[0], path[1]), .. path, Beyond(path[^1], path[^2])]);
    }

    private static Panel Pivots(Panel panel, Truss truss, TrussMove move)
    {
        var points = move.Found.Select(found => found.By).OfType<TrussBalance>().Where(balance => balance is { IsMoment: true, Pivot: null });
        foreach (var point in points.Where(point => double.Hypot(point.X - truss.Joints[0].X, point.Y - truss.Joints[0].Y) < 2 * truss.Size))
        {
            panel.Dot((point.X, point.Y), Ink.Orange).Label((point.X, point.Y), $"{move.PivotName(point, truss)}", ink: Ink.Orange);
            foreach (var action in move.Unknown.Where(action => point.Coefficient(action) == 0))
            {
                panel.Line(Pen.Guide, At(action.At), (point.X, point.Y));
            }
        }

        return panel;
    }
}
