namespace Flexure;

internal enum ArchEffect
{
    Thrust,
    Moment,
    NormalThrust,
    RadialShear,
}

/// <summary>An influence line of a three-hinged arch, which is straight between the springings, the crown and the section D.</summary>
internal sealed class ArchInfluence(Arch arch, ArchEffect effect, double? section)
{
    private readonly ArchAxis axis = arch.Axis;
    private readonly double a = section ?? arch.Axis.Crown;

    public Influence Influence => field ??= effect switch
    {
        ArchEffect.Thrust => Named("horizontal thrust", "H", "Thrust is positive when the springings push inward.", 0),
        ArchEffect.Moment => Named($"bending moment at {Letter}", $"M_{Letter}", "Sagging moment is positive.", 0),
        ArchEffect.NormalThrust => Named($"normal thrust at {Letter}", $"N_{Letter}", "Compression is positive.", axis.Direction(a).Sin),
        _ => Named($"radial shear at {Letter}", $"Q_{Letter}", "Radial shear is positive when the forces to the left push outward.", axis.Direction(a).Cos),
    };

    private string Letter => a == 0 ? "A" : a == axis.Span ? "B" : a == axis.Crown ? "C" : "D";

    private double[] Corners => [0, a, axis.Crown, axis.Span];

    private double Scale => effect == ArchEffect.Moment ? 10 * axis.Span : 10;

    public Working Write()
    {
        var work = new WorkingBuilder($"Influence line for the {Influence.Name}");
        InfluenceWriter.Introduce(work, Influence);
        work.Step("Describe the arch");
        ArchWriter.WriteShape(work, axis);
        var (L, h, c) = ArchWriter.Dimensions(axis);
        var at = Expr.Symbol("a", a, Measure.Span);
        if (effect != ArchEffect.Thrust)
        {
            work.Say($"The section {Letter} is at ${at} = {at:v}$.");
        }

        var shape = effect == ArchEffect.Thrust ? 0 : effect == ArchEffect.Moment ? ArchWriter.WriteHeight(work, axis, at) : ArchWriter.WriteSlope(work, axis, at);
        var d = axis.IsLevel ? 0 : work.Let("d", h - Expr.Symbol("h_B", axis.RiseAboveRight, Measure.Span), Measure.Span);
        work.Say($"A load on a springing goes straight into the ground. The line is straight between A, B{(Letter == "D" ? ", C and D" : " and C")}, so only those ordinates are needed.");
        work.Say("For each position of the load, moments about B give $V_A$, and moments about C of the unloaded part give $H$.");

        var ordinates = new Dictionary<(double, Side), double>();
        foreach (var position in Corners.Distinct().Where(x => (x > 0 && x < axis.Span) || (x == a && Influence.Jump != 0)))
        {
            var x = Expr.Symbol("x", position, Measure.Span);
            work.Step($"Put the load at {(position == axis.Crown ? "C" : Letter)}");
            work.Given(x);
            var beyond = position < axis.Crown ? c - x : 0;
            var left = work.Let("V_A", axis.IsLevel ? (L - x) / L : (((L - x) * h) - (beyond * d)) / ((L * h) - (c * d)), Measure.Number);
            var ofUnloadedPart = position >= axis.Crown ? (axis.IsLevel ? left * L / (2 * h) : left * c / h)
                : axis.IsLevel ? (1 - left) * L / (2 * h)
                : (1 - left) * (L - c) / Expr.Symbol("h_B", axis.RiseAboveRight, Measure.Span);
            var thrust = work.Let("H", ofUnloadedPart, Measure.Number);
            var jumps = position == a && Influence.Jump != 0;
            foreach (var side in jumps ? new[] { Side.Left, Side.Right }.Where(side => position != (side == Side.Left ? 0 : axis.Span)) : [Side.Right])
            {
                if (jumps)
                {
                    work.Say($"With the load just to the {(side == Side.Left ? "left" : "right")} of the section:");
                }

                var passed = Influence.IsBefore(position, side, a, 0);
                var vertical = passed ? left - 1 : left;
                var ordinate = effect == ArchEffect.Thrust ? thrust : work.Let(Influence.Symbol, effect switch
                {
                    ArchEffect.Moment => (left * at) - (passed ? Expr.Bracket(at - x) : 0) - (thrust * shape),
                    ArchEffect.NormalThrust => (thrust * Expr.Cos(shape)) + (vertical * Expr.Sin(shape)),
                    _ => (vertical * Expr.Cos(shape)) - (thrust * Expr.Sin(shape)),
                }, Influence.Ordinate);
                ordinates[(position, side)] = ordinate.Value;
                ordinates.TryAdd((position, Side.Left), ordinate.Value);
            }
        }

        var line = Influence.Straight(Corners, (x, side) => ordinates.GetValueOrDefault((x, side)), Scale);
        InfluenceWriter.Plot(work, Influence, line);
        WriteCheck(work, line);
        return work.Build();
    }

    private void WriteCheck(WorkingBuilder work, PiecewisePolynomial line)
    {
        var w = Measure.LineLoad.Unit.Size;
        var solved = arch.Carrying(arch.Beam.Unloaded().With(new BeamDistributedLoad(0, axis.Span, w, w))).Solve();
        var direct = effect switch
        {
            ArchEffect.Thrust => solved.H,
            ArchEffect.Moment => solved.Moment(a),
            ArchEffect.NormalThrust => solved.Normal(a, Side.Right),
            _ => solved.Radial(a, Side.Right),
        };
        work.Step("Check with a uniform load");
        work.Say($"Under {Measure.LineLoad.Format(w)} over the whole span, statics gives ${Influence.Symbol}$ = {Influence.Effect.Format(direct)}. So must the load times the net area $A$.");
        var area = Expr.Symbol("A", Numbers.Snap(line.Integral(), Scale * axis.Span, 1e-13), Influence.Area);
        work.Check(Expr.Symbol("w", w, Measure.LineLoad) * area, Expr.Given(direct, Influence.Effect), Influence.Effect, scale: w * axis.Span);
    }

    private Influence Named(string name, Tex symbol, string convention, double jump) =>
        new(name, symbol, Influence.Straight(Corners, Ordinate, Scale), arch.RoadwayWith(section), effect == ArchEffect.Moment)
        {
            Convention = convention,
            Section = section,
            Jump = jump,
        };

    private double Ordinate(double x, Side side)
    {
        double BeamMoment(double at) => Math.Min(x, at) * (axis.Span - Math.Max(x, at)) / axis.Span;
        var thrust = BeamMoment(axis.Crown) / axis.Arm(axis.Crown);
        var vertical = (Influence.IsBefore(x, side, a, 0) ? 0 : 1) - (x / axis.Span) + (thrust * axis.ChordGradient);
        var (sin, cos) = axis.Direction(a);
        return effect switch
        {
            ArchEffect.Thrust => thrust,
            ArchEffect.Moment => BeamMoment(a) - (thrust * axis.Arm(a)),
            ArchEffect.NormalThrust => (thrust * cos) + (vertical * sin),
            _ => (vertical * cos) - (thrust * sin),
        };
    }
}
