namespace Flexure;

/// <summary>
/// The conjugate beam. Loaded upward with M/EI, its shear is the real slope and its moment the real deflection, signs
/// included. Its forces are kept multiplied by the reference rigidity.
/// </summary>
internal sealed class ConjugateBeamMethod
{
    private const double LoadHeight = 55;

    private readonly BeamWorking hand;
    private readonly CurvatureAreas areas;

    private ConjugateBeamMethod(BeamWorking hand) => (this.hand, areas) = (hand, new(hand));

    private WorkingBuilder Work => hand.Work;

    public static Working Write(Beam beam, double at) => new ConjugateBeamMethod(new("The conjugate-beam method", beam, at)).Write();

    private Working Write()
    {
        Describe();
        var (body, x) = (FindReactions(), hand.Point!.Value);
        var letter = hand.Letters[x];
        Work.Step($"Cut the conjugate beam at {letter}");
        Work.Say("Keep the part to the left. Its upward forces sum to the shear, which is the slope; their clockwise moments sum to the moment, which is the deflection.");
        foreach (var side in hand.SidesOf(x))
        {
            hand.ReportSlope(x, side, Movement(hand.SlopeSymbol(x, side), $@"\bar V_{letter}", LeftOf(body, x, side).Vertical(), isSlope: true));
        }

        var deflection = Movement($"y_{letter}", $@"\bar M_{letter}", LeftOf(body, x, Side.Right).MomentAbout(x), isSlope: false);
        hand.ReportDeflection(x, deflection);
        hand.Report(areas.Reactions, shown: false);
        var curve = MacaulayMethod.Aside(hand);
        curve.Confirm(hand, deflection, Side.Right, isSlope: false);
        return hand.Build(curve.Deflection);
    }

    private static BeamFreeBody LeftOf(BeamFreeBody body, double x, Side side) =>
        body with { Actions = [.. body.Actions.Where(action => action.At < x || (action.At == x && side == Side.Right))] };

    private double Movement(Tex symbol, Tex conjugate, (Tex Written, BeamValue Value) sum, bool isSlope)
    {
        Work.Equation(BeamSum.Chain($@"{hand.Rigidity}\,{symbol}", conjugate, sum.Written, BeamNotation.Quantity(sum.Value, isSlope ? hand.Units.Rigidity : hand.Units.RigidityTimesLength)));
        return sum.Value.IsZero ? 0 : hand.OverRigidity(symbol, sum.Value.Constant, hand.EI, isSlope).Value;
    }

    private BeamRestraint? Restraint(double x, bool isCouple) => hand.Restraints.FirstOrDefault(restraint => restraint.At == x && restraint.IsCouple == isCouple);

    private BeamValue Allowed(BeamRestraint restraint) => hand.EI * restraint.Movement(areas.Reactions[restraint]);

    private (string Real, string Conjugate, string Why) Counterpart(double x) =>
        (x == 0 || x == hand.Beam.L, Restraint(x, false) is not null, Restraint(x, true) is not null, hand.Beam.Hinges.Contains(x)) switch
        {
            (true, false, false, _) => ("free end", "fixed end", "slope and deflection both occur"),
            (true, true, false, _) => ("simple end", "simple end", "slope occurs; deflection is known"),
            (true, true, true, _) => ("fixed end", "free end", "slope and deflection are known"),
            (true, false, true, _) => ("end held against turning", "sliding end", "slope is known; deflection occurs"),
            (false, true, false, false) => ("inner support", "hinge", "deflection is known"),
            (false, true, false, true) => ("hinge on a support", "hinge on a support", "slope jumps; deflection is known"),
            (false, true, true, _) => ("inner fixed support", "cut", "slope and deflection are known"),
            (false, false, true, _) => ("held against turning", "sliding joint", "slope is known"),
            _ => ("hinge", "inner support", "slope jumps"),
        };

    private void Describe()
    {
        Work.Step("Build the conjugate beam");
        Work.Say("Its shear must behave as the real slope does, and its moment as the real deflection. That decides its supports.");
        var table = new Table("Point", "Real beam", "Conjugate beam", "Because");
        double[] points = [.. hand.Beam.Supports.Select(support => support.At).Concat(hand.Beam.Hinges).Append(0).Append(hand.Beam.L).Distinct().Order()];
        foreach (var x in points)
        {
            var (real, conjugate, why) = Counterpart(x);
            table.Row(hand.Letters[x], real, conjugate, why);
        }

        Work.Show(table);
        Work.Show(Sketch.Stacked("The conjugate beam under the M/EI diagram.", Draw(points)) with
        {
            Caption = $"Sagging $M/EI$ pushes the conjugate beam up, and hogging pushes it down. The arrows are the shapes' areas, in {hand.Units.Rigidity.Unit.Symbol}/{hand.Rigidity}.",
        });
        if (hand.Restraints.Any(restraint => !Allowed(restraint).IsZero))
        {
            Work.Say($"Where a real support moves, the conjugate beam has a known moment ${hand.Rigidity}\\,y$ or shear ${hand.Rigidity}\\,\\theta$ in place of zero.");
        }

        if (hand.Beam.DegreeOfIndeterminacy > 0)
        {
            Work.Say("The real beam is indeterminate, so the conjugate has too few supports to be stable. The true $M/EI$ diagram is the load that just holds it in balance.");
        }
    }

    private BeamFreeBody FindReactions()
    {
        var (units, first) = (hand.Units, hand.Letters[0]);
        BeamAction[] supports =
        [
            new(0, Restraint(0, true) is { } clamp ? Allowed(clamp) : hand.Unknown($@"\bar R_{first}", units.Rigidity)),
            new(0, Restraint(0, false) is { } prop ? Allowed(prop) : hand.Unknown($@"\bar M_{first}", units.RigidityTimesLength), IsCouple: true),
            .. hand.Beam.Hinges.Select(x => new BeamAction(x, hand.Unknown($@"\bar R_{hand.Letters[x]}", units.Rigidity))),
        ];
        var body = new BeamFreeBody(hand.Beam.L, [.. supports, .. areas.Shapes.Select(shape => new BeamAction(shape.Centroid, shape.Area))], [], units.Rigidity, units.RigidityTimesLength);
        if (supports.All(support => support.Size.IsKnown))
        {
            Work.Say("Working from the conjugate beam's free end, none of its reactions is needed.");
            return body;
        }

        Work.Step("Find the reactions of the conjugate beam");
        Work.Say("Take them as upward and clockwise.");
        var equations = new BeamEquations(Work);
        foreach (var restraint in new BeamRelease(hand, keepLeftEnd: true).Kept.Where(restraint => restraint.At > 0).OrderBy(restraint => restraint.At).ThenBy(restraint => !restraint.IsCouple))
        {
            var (left, letter, allowed) = (LeftOf(body.Map(equations.Known), restraint.At, Side.Left), hand.Letters[restraint.At], Allowed(restraint));
            var ((written, value), measure) = restraint.IsCouple ? (left.Vertical(), units.Rigidity) : (left.MomentAbout(restraint.At), units.RigidityTimesLength);
            var target = allowed.IsZero ? "zero" : $"that of the real support's movement, {measure.Format(allowed.Constant)}";
            Work.Say(restraint.IsCouple
                ? (Prose)$"The shear at {letter} is {target}. Resolve upward for the part to its left."
                : (Prose)$"The moment at {letter} is {target}. Take clockwise moments about it for the part to its left.");
            equations.Require(written, BeamSum.Of(allowed, measure).ToTex(), value - allowed, measure);
        }

        equations.Solve();
        if (!supports[0].Size.IsKnown && hand.Point != 0)
        {
            Work.Say($"The reaction at {first} is the shear there, so it gives the real slope at that end.");
            hand.OverRigidity($@"\theta_{first}", equations.Known(supports[0].Size).Constant, hand.EI, isSlope: true);
        }

        return body.Map(equations.Known);
    }

    private Panel Draw(double[] points)
    {
        var (L, peak) = (hand.Beam.L, Math.Abs(areas.Diagram.Peak.Value));
        var panel = Panel.Strip().BeamMember(new Beam(L, hand.EI)).BeamPoints(hand.Beam, hand.Letters);
        if (peak > 0)
        {
            panel.Polygon(new Pen(Ink.Moment, 1.5), Ink.Moment, [(0, 0), .. BeamCharts.Points(areas.Diagram).Select(p => new Spot(p.X, 0, Up: LoadHeight * p.Y / peak)), (L, 0)]);
        }

        foreach (var shape in areas.Shapes.Count <= BeamSketch.MostLabelled ? areas.Shapes : [])
        {
            panel.Pull((shape.Centroid, 0), shape.Area > 0 ? Toward.Up : Toward.Down, Prose.Of(hand.Units.Rigidity.Bare(Math.Abs(shape.Area))), pixels: LoadHeight + 14);
        }

        foreach (var x in BeamSketch.Thinned(points))
        {
            var under = new Spot(x, 0, Up: -3);
            _ = Counterpart(x).Conjugate switch
            {
                "fixed end" => panel.BeamWall(x, L),
                "simple end" or "inner support" => x == 0 ? panel.Pin(under) : panel.Roller(under),
                "hinge" => panel.Hinge((x, 0)),
                "hinge on a support" => panel.Roller(under).Hinge((x, 0)),
                "free end" => panel,
                var other => panel.Rectangle(Pen.Outline, Ink.Paper, new(x, 0, -3, -10), new(x, 0, 3, 10)).Label(new(x, 0, Up: 12), Prose.Of(other), ink: Ink.Grey),
            };
        }

        return panel;
    }
}
