namespace Flexure;

/// <summary>
/// Finishes a frame's working by statics: from the end moments to the shears, the axial forces and the reactions. Seen
/// from a joint, a member that leaves in the direction u takes the force −N u + V n, where n is u turned anticlockwise.
/// </summary>
internal sealed class FrameStatics
{
    private readonly Frame frame;
    private readonly BeamUnits units;
    private readonly LoadedSpan[] spans;
    private readonly MemberEndActions[] actions;
    private readonly ILookup<LayoutJoint, End> endsAt;
    private readonly HashSet<int> unknown;
    private readonly double[] moments;
    private readonly bool redundant;
    private readonly double forceScale;

    /// <param name="frame">The frame.</param>
    /// <param name="moments">The clockwise moments at the start and end of each member in turn.</param>
    /// <param name="tensions">By member: the tension from its stretch, where the method has found that already.</param>
    public FrameStatics(Frame frame, double[] moments, double?[]? tensions = null)
    {
        (this.frame, this.moments, units) = (frame, moments, frame.Units);
        spans = [.. frame.Layout.Members.Select(line => HandModel.SpanOf(frame, line, units))];
        endsAt = frame.Layout.Members.SelectMany(line => new End[] { new(line, true), new(line, false) }).ToLookup(end => end.Joint);
        unknown = [.. Enumerable.Range(0, spans.Length).Where(i => tensions?[i] is null)];
        var equations = new FrameEquations(frame);
        actions = [.. frame.Members.Select((member, i) =>
        {
            var shear = MemberDiagrams.StartShear(member.Length, spans[i].Loads, moments[2 * i], moments[(2 * i) + 1]);
            var ends = new MemberEndActions(moments[2 * i], moments[(2 * i) + 1], shear, spans[i].Loads.Sum(load => load.Total) - shear, 0, 0);
            return Stretched(ends with { StartTension = equations.Clamped(member).StartTension, EndTension = equations.Clamped(member).EndTension }, tensions?[i] ?? 0);
        })];
        redundant = FindTensions(equations);
        forceScale = actions.Select((ends, i) => new[] { ends.StartShear, ends.EndShear, ends.StartTension, ends.EndTension, ends.StartMoment / spans[i].Length, ends.EndMoment / spans[i].Length }.Max(Math.Abs)).Max();
    }

    public void Write(WorkingBuilder work)
    {
        WriteShears(work);
        WriteAxialForces(work);
        work.Step("Find the reactions");
        work.Say("Each support supplies what the members take from its joint, less any load on the joint. $H$ is positive to the right, $R$ upward and $M$ clockwise.");
        var reactions = frame.Supports.Select(support => WriteReaction(work, support)).ToList();

        work.Step("Draw the bending moment diagram");
        work.Say("On each member, add the free moment diagram of its loads to the straight line between its end moments.");
        var diagrams = spans.Select((span, i) => MemberDiagrams.MomentBetween(span.Length, span.Loads, moments[2 * i], moments[(2 * i) + 1], forceScale * span.Length));
        var drawing = new FrameDrawing(frame, Prose.Of(units.Moment.Heading("Bending moment"))).Moments([.. diagrams]);
        work.Show(Sketch.Beside("Bending moments drawn on the frame.", drawing.Panel) with { Caption = FrameDrawing.MomentConvention });
        FrameBalance.Check(work, frame, reactions, forceScale);

        foreach (var (i, span) in spans.Index())
        {
            work.Record($"M {span.Start} {span.End}", moments[2 * i]);
            work.Record($"M {span.End} {span.Start}", moments[(2 * i) + 1]);
            work.Record($"N {span.Start} {span.End}", actions[i].StartTension);
            work.Conclude($"$M_{span.Name}$, $M_{span.ReverseName}$", $"{units.Moment.Format(moments[2 * i])}, {units.Moment.Format(moments[(2 * i) + 1])}");
        }

        foreach (var (support, (fx, fy, moment)) in frame.Supports.Zip(reactions))
        {
            Prose?[] parts = [support.HoldsX ? (Prose)$"$H$ = {fx}" : null, support.HoldsY ? (Prose)$"$R$ = {fy}" : null, support.HoldsRotation ? (Prose)$"$M$ = {moment}" : null];
            work.Conclude($"Reaction at {support.Joint.Name}", Prose.Join(", ", parts.OfType<Prose>()));
        }
    }

    private static MemberEndActions Stretched(MemberEndActions ends, double tension) =>
        ends with { StartTension = ends.StartTension + tension, EndTension = ends.EndTension + tension };

    // The members as pin-jointed bars of equal EA, held against sway, carry what the shears leave unbalanced. Returns whether any is redundant.
    private bool FindTensions(FrameEquations equations)
    {
        var bars = frame.Layout.Members.Where(line => unknown.Contains(line.Index)).ToList();
        var swaying = new JointTranslations(frame, bars, []).Free.Select(translation => translation.Dof).ToHashSet();
        var dofs = Enumerable.Range(0, equations.System.Count).Where(dof => dof % 3 != 2 && !equations.System.IsHeld(dof) && !swaying.Contains(dof)).ToList();
        var stretches = bars.ConvertAll(line => FrameEquations.Stretch(line).Select(term => term with { Dof = dofs.IndexOf(term.Dof) }).Where(term => term.Dof >= 0).ToArray());
        var unbalanced = equations.Loads(actions);
        var rows = dofs.ConvertAll(dof => new LinearExpression(-unbalanced[dof], new double[dofs.Count]));
        foreach (var (line, terms) in bars.Zip(stretches))
        {
            foreach (var (row, column) in terms.SelectMany(row => terms.Select(column => (row, column))))
            {
                rows[row.Dof].Coefficients[column.Dof] += row.Coefficient * column.Coefficient / line.Length;
            }
        }

        var movements = LinearExpression.Solve(rows);
        foreach (var (line, terms) in bars.Zip(stretches))
        {
            actions[line.Index] = Stretched(actions[line.Index], new LinearForm(terms, 0).Change(movements) / line.Length);
        }

        return bars.Count > dofs.Count;
    }

    private Expr Force(Tex symbol, double value) => Expr.Symbol(symbol, Numbers.Snap(value, forceScale, 1e-12), units.Force);

    private Expr Moment(End end) => Expr.Symbol($"M_{end.Name}", moments[(2 * end.Line.Index) + (end.IsStart ? 0 : 1)], units.Moment);

    private Expr Shear(End end) => Force($"V_{end.Name}", end.IsStart ? actions[end.Line.Index].StartShear : -actions[end.Line.Index].EndShear);

    private bool IsLoadedAlong(LayoutMember line) => frame.MemberLoads[line.Index].Sum(load => load.Along.Total) != 0;

    private Expr Tension(End end) => Force(
        $"N_{(IsLoadedAlong(end.Line) ? end.Name : end.Line.Name)}", end.IsStart ? actions[end.Line.Index].StartTension : actions[end.Line.Index].EndTension);

    // What the members take from a joint in a direction, less the load on it, leaving out one member's tension.
    private Expr Taken(LayoutJoint joint, (double X, double Y) direction, End? except = null)
    {
        var load = frame.JointLoads.Where(load => load.Joint == joint).Sum(load => (load.Fx * direction.X) + (load.Fy * direction.Y));
        return Expr.Sum([
            .. endsAt[joint].SelectMany(end => new[] { end.Across(direction) * Shear(end), end == except ? 0 : -end.Along(direction) * Tension(end) }),
            LoadedSpan.Signed(-load, units.Force)]);
    }

    private void WriteShears(WorkingBuilder work)
    {
        work.Step("Find the shear at each end of each member");
        work.Say("Take moments about the member's other end. Shear is positive when it would turn the member clockwise.");
        foreach (var (line, span) in frame.Layout.Members.Zip(spans))
        {
            var (start, end) = (new End(line, true), new End(line, false));
            var shear = Expr.Sum([.. span.Pressing(work, onStart: true), -Moment(start), -Moment(end)]) / span.L;
            work.Let(span.Loads.Count == 0 ? (Tex)$"V_{start.Name} = V_{end.Name}" : (Tex)$"V_{start.Name}", shear, units.Force);
            if (span.Loads.Count > 0)
            {
                work.Let($"V_{end.Name}", Shear(start) - span.Total, units.Force);
            }
        }
    }

    private void WriteAxialForces(WorkingBuilder work)
    {
        if (unknown.Count == 0)
        {
            return;
        }

        work.Step("Find the axial forces");
        work.Say("Resolve at each joint in a direction that leaves one unknown. Tension is positive.");
        var left = unknown.ToHashSet();
        while (frame.Layout.Joints.SelectMany(joint => Resolutions(joint, left)).FirstOrDefault() is ({ } end, var direction, { } description))
        {
            var (taken, along) = (Taken(end.Joint, direction, end), end.Along(direction));
            work.Say($"At {end.Joint.Name}, {description}:");
            work.Let(Tension(end).Formula, (along < 0 ? Expr.Sum((taken is Expr.Addition sum ? sum.Terms : [taken]).Select(term => -term)) : taken) / Math.Abs(along), units.Force);
            if (IsLoadedAlong(end.Line))
            {
                var pull = frame.MemberLoads[end.Line.Index].Sum(load => load.Along.Total) * (end.IsStart ? -1 : 1);
                work.Say($"The load along {end.Line.Name} changes the force from one end to the other:");
                work.Let(Tension(end with { IsStart = !end.IsStart }).Formula, Tension(end) + LoadedSpan.Signed(pull, units.Force), units.Force);
            }

            left.Remove(end.Line.Index);
        }

        if (left.Count > 0)
        {
            work.Say(redundant
                ? "Statics alone cannot find the rest, since more members hold the joints than are needed. Shared as members of equal $EA$ would share them, they are"
                : "The rest come from the equations of the other joints, solved together:");
            work.Given(left.Order().Select(i => frame.Layout.Members[i]).SelectMany(line => IsLoadedAlong(line) ? [new(line, true), new(line, false)] : new End[] { new(line, true) }).Select(Tension));
        }
    }

    private IEnumerable<(End? End, (double X, double Y) Direction, string? Description)> Resolutions(LayoutJoint joint, HashSet<int> left)
    {
        var (support, open) = (frame.SupportAt(joint), endsAt[joint].Where(end => left.Contains(end.Line.Index)).ToList());
        List<((double X, double Y) Direction, string Description)> directions =
        [
            .. support is { HoldsX: true } ? [] : new[] { ((1.0, 0.0), "horizontally") },
            .. support is { HoldsY: true } ? [] : new[] { ((0.0, 1.0), "vertically") },
            .. support is { HoldsX: true } or { HoldsY: true } ? [] : open.Select(end => ((-end.Line.Sin, end.Line.Cos), $"at right angles to {end.Line.Name}")),
        ];
        foreach (var (direction, description) in directions)
        {
            if (open.FindAll(end => end.Along(direction) != 0) is [var only] && Math.Abs(only.Along(direction)) > 1e-3)
            {
                yield return (only, direction, description);
            }
        }
    }

    private (Expr Fx, Expr Fy, Expr Moment) WriteReaction(WorkingBuilder work, FrameSupport support)
    {
        var joint = support.Joint;
        Expr Component(bool holds, string letter, Expr formula, Measure measure)
        {
            var value = holds ? work.Let($"{(Tex)letter}_{joint.Name}", formula, measure) : 0;
            work.Record($"{letter} at {joint.Name}", value.Value);
            return value;
        }

        var couple = LoadedSpan.Signed(-frame.JointLoads.Where(load => load.Joint == joint).Sum(load => load.Couple), units.Moment);
        return (
            Component(support.HoldsX, "H", Taken(joint, (1, 0)), units.Force),
            Component(support.HoldsY, "R", Taken(joint, (0, 1)), units.Force),
            Component(support.HoldsRotation, "M", Expr.Sum([.. endsAt[joint].Select(Moment), couple]), units.Moment));
    }

    private sealed record End(LayoutMember Line, bool IsStart)
    {
        public LayoutJoint Joint => IsStart ? Line.Start : Line.End;

        public string Name => IsStart ? Line.Name : JointLayout.PairName(Line.End.Name, Line.Start.Name);

        /// <summary>The cosine of the angle between a direction and the way the member leaves its joint.</summary>
        public double Along((double X, double Y) direction) => Tidy((Line.Cos * direction.X) + (Line.Sin * direction.Y));

        public double Across((double X, double Y) direction) => Tidy((Line.Cos * direction.Y) - (Line.Sin * direction.X));

        private double Tidy(double cosine) => (IsStart ? 1 : -1) * (Math.Abs(cosine - Math.Round(cosine)) < 1e-14 ? Math.Round(cosine) : cosine);
    }
}
