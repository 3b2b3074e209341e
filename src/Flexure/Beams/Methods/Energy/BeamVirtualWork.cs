namespace Flexure;

/// <summary>
/// A deflection or slope by Castigliano's theorem or by a unit load. They are one calculation: ∂M/∂P is the moment under a
/// unit load. Either may be applied to the released beam, because the energy is stationary in each redundant.
/// </summary>
internal sealed class BeamVirtualWork
{
    private readonly BeamWorking hand;
    private readonly BeamRelease release;
    private readonly double x;
    private readonly Side side;
    private readonly bool isSlope;

    private BeamVirtualWork(string method, Beam beam, double at, Side? slopeSide)
    {
        isSlope = slopeSide is not null;
        hand = new($"{(isSlope ? "Slope" : "Deflection")} by {method}", beam, at);
        (release, x) = (new(hand), hand.Point!.Value);
        side = beam.Hinges.Contains(x) ? slopeSide ?? Side.Right : Side.Right;
    }

    private WorkingBuilder Work => hand.Work;

    private string Letter => hand.Letters[x];

    private string Place => isSlope && hand.Beam.Hinges.Contains(x) ? $"just {(side == Side.Left ? "left" : "right")} of {Letter}" : $"at {Letter}";

    private Tex Movement => isSlope ? (Tex)$@"\phi_{Letter}" : (Tex)$@"\delta_{Letter}";

    public static Working Castigliano(Beam beam, double at, Side? slopeSide) => new BeamVirtualWork("Castigliano's theorem", beam, at, slopeSide).Castigliano();

    public static Working UnitLoad(Beam beam, double at, Side? slopeSide) => new BeamVirtualWork("the unit-load method", beam, at, slopeSide).UnitLoad();

    private Working Castigliano()
    {
        var all = release.Redundants.Count > 0 ? BeamLeastWork.Reactions(hand) : [];
        var redundants = release.Redundants.ToDictionary(restraint => restraint, restraint => all[restraint]);
        var loads = BeamFreeBody.LoadsOn(hand);
        var here = loads.Actions.ToLookup(action => action.At == x && action.IsCouple == isSlope && (!isSlope || !hand.Beam.Hinges.Contains(x) || action.Side == side));
        var real = (isSlope ? 1 : -1) * BeamValue.Sum(here[true].Select(action => action.Size)).Constant;
        var P = hand.Unknown(isSlope ? "M_0" : real == 0 ? "Q" : "P", isSlope ? hand.Units.Moment : hand.Units.Force);
        var (kind, sense) = isSlope ? ("couple", "clockwise") : ("force", "downward");

        Work.Step(real == 0 ? (Prose)$"Add a dummy {kind} {Place}" : (Prose)$"Give the {kind} {Place} a symbol");
        Work.Say(real == 0
            ? (Prose)$"No {kind} acts {Place}, so add a {sense} {kind} {P.Symbol} there. It will be set to zero after differentiating. {hand.UnitsNote}"
            : (Prose)$"Call the {kind} there {P.Symbol}, positive {sense}, and put in its value only after differentiating. {hand.UnitsNote}");
        ShowLoad(real == 0 ? Probed(release.Beam) : release.Beam, $"{P.Symbol}", release.Redundants);
        if (redundants.Count > 0)
        {
            Work.Say("The redundants keep their values: by least work, a small change in them changes no energy.");
        }

        loads = (loads with { Actions = [.. here[false]] }).With(Probe(P));
        var reactions = BeamLeastWork.KeptReactions(hand, release, loads.With(redundants), $"Find the reactions in terms of {P.Symbol}").Concat(redundants).ToDictionary();
        Work.Step("Write the bending moment and differentiate it");
        var integrals = new BeamIntegrals(hand, hand.Zones, loads.With(reactions), release.Beam);
        var moment = integrals.Moments("M", loads.With(reactions));
        var rate = moment.Derivative(P, hand.Units);
        integrals.Show(moment, rate);

        Work.Step($"Put ${P.Symbol} = {BeamNotation.Quantity(real, P.Measure)}$ and integrate");
        var terms = integrals.SupportTerms($@"\frac{{\partial R}}{{\partial {P.Symbol}}}");
        Work.Equation($@"{Movement} = \frac{{\partial U}}{{\partial {P.Symbol}}} = \int \frac{{M}}{{EI}}\,\frac{{\partial M}}{{\partial {P.Symbol}}}\,dx{terms}");
        BeamValue Actual(BeamValue value) => value.With(_ => (BeamValue)real);
        return Finish(integrals, moment.Map(Actual), rate, reactions.ToDictionary(pair => pair.Key, pair => Actual(pair.Value)), restraint => reactions[restraint].CoefficientOf(P));
    }

    private Working UnitLoad()
    {
        var loads = BeamFreeBody.LoadsOn(hand);
        var skipsReactions = release is { NeedsNoReactions: true, Redundants: [] };
        var reactions = skipsReactions ? BeamStatics.SolveAside(hand, hand.Restraints, loads) : BeamLeastWork.Reactions(hand);
        if (skipsReactions)
        {
            Work.Step("Start from the real loads");
            Work.Show(Sketch.Stacked($"Sketch of the {hand.Beam}.", BeamWorkingSketches.Lettered(hand, hand.Beam)));
            Work.Say($"They cause the bending moment $M$. {hand.UnitsNote}");
        }

        Work.Step($"Apply a unit {(isSlope ? "couple" : "force")} {Place}");
        Work.Say($"Take off the real loads and apply a {(isSlope ? "clockwise couple" : "downward force")} of 1. It causes the bending moment $m$.");
        if (release.Redundants.Count > 0)
        {
            Work.Say("Any set of forces in equilibrium will do for $m$, so put the unit load on the released beam.");
        }

        ShowLoad(Probed(release.Beam.Unloaded()), "1", []);
        var unit = new BeamFreeBody(hand.Beam.L, [Probe(1)], [], hand.Units.Of(0, isSlope ? -1 : 0), hand.Units.Of(0, isSlope ? 0 : 1));
        var virtuals = release.Kept.ToDictionary(restraint => restraint, restraint => restraint with
        {
            Unknown = hand.Unknown($"{(Tex)(restraint.IsCouple ? "m" : "r")}_{hand.Letters[restraint.At]}", restraint.IsCouple ? unit.Moment : unit.Force),
        });
        var rates = BeamLeastWork.KeptReactions(hand, release, unit, "Find the reactions to the unit load", [.. virtuals.Values]);

        Work.Step("Write both bending moments");
        var integrals = new BeamIntegrals(hand, hand.Zones, loads.With(reactions).With(Probe(1)), release.Beam);
        var (real, unitMoment) = (integrals.Moments("M", loads.With(reactions)), integrals.Moments("m", unit.With(rates)));
        integrals.Show(real, unitMoment);

        Work.Step("Integrate their product");
        var terms = integrals.SupportTerms("r");
        Work.Equation($@"{Movement} = \int \frac{{M m}}{{EI}}\,dx{terms}");
        return Finish(integrals, real, unitMoment, reactions, restraint => virtuals.TryGetValue(restraint, out var its) ? rates[its].Constant : 0);
    }

    private BeamAction Probe(BeamValue size) => new(x, isSlope ? size : -size, isSlope, side);

    private Beam Probed(Beam beam) => isSlope ? beam.With(new BeamCouple(x, 1, hand.Beam.Hinges.Contains(x) ? side : null)) : beam.With(new BeamPointLoad(x, 1));

    private void ShowLoad(Beam beam, Prose label, IReadOnlyList<BeamRestraint> redundants)
    {
        Prose? Rename(object load) => load switch
        {
            BeamPointLoad force when !isSlope && force.At == x => force.Force < 0 ? (Prose)$"−{label}" : label,
            BeamCouple couple when isSlope && couple.At == x && (!beam.Hinges.Contains(x) || couple.Side == side) => couple.Moment < 0 ? (Prose)$"−{label}" : label,
            _ => null,
        };

        var panel = Panel.Strip().BeamMember(beam).BeamSupports(beam).BeamLoads(beam, Rename).BeamPoints(hand.Beam, hand.Letters)
            .BeamDimensions(hand.Points, redundants.Count > 0 ? 86 : 60).Reactions(hand, redundants);
        Work.Show(Sketch.Stacked($"The beam with the load {label} {Place}.", panel));
    }

    private Working Finish(BeamIntegrals integrals, BeamMoments moment, BeamMoments rate, Dictionary<BeamRestraint, BeamValue> reactions, Func<BeamRestraint, double> reactionRate)
    {
        var measure = isSlope ? hand.Units.Rigidity : hand.Units.RigidityTimesLength;
        var (written, value) = integrals.Integrate(moment, rate, measure);
        value += integrals.AddSupports(written, reactions, reactionRate, measure);
        Work.Equation(BeamSum.Chain($@"{hand.Rigidity}\,{Movement}", written.ToTex(), BeamNotation.Quantity(value, measure)));
        var answer = value.IsZero ? 0 : -hand.OverRigidity(Movement, value.Constant, hand.EI, isSlope).Value;
        if (answer != 0)
        {
            var (sense, symbol) = isSlope ? (answer < 0 ? "turns clockwise" : "turns anticlockwise", hand.SlopeSymbol(x, side)) : (answer < 0 ? "moves down" : "moves up", (Tex)$"y_{Letter}");
            Work.Say($"The answer is {(answer < 0 ? "positive, so the beam goes with" : "negative, so the beam goes against")} the load: it {sense} {Place}. "
                + $"In the usual signs, ${symbol} = -{Movement}$.");
        }

        var curve = MacaulayMethod.Aside(hand);
        curve.Confirm(hand, answer, side, isSlope);
        hand.Report(reactions, shown: false);
        if (isSlope)
        {
            hand.ReportSlope(x, side, answer);
        }
        else
        {
            hand.ReportDeflection(x, answer);
        }

        return hand.Build(curve.Deflection);
    }
}
