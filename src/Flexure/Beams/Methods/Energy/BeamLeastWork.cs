namespace Flexure;

/// <summary>Redundant reactions by least work: each takes the value at which its support gives way no more than it should.</summary>
internal static class BeamLeastWork
{
    private const int MostWorkedInFull = 3;

    public static Working Write(Beam beam)
    {
        var hand = new BeamWorking("Reactions by least work", beam);
        if (beam.DegreeOfIndeterminacy == 0)
        {
            throw new MethodNotApplicableException("This beam is statically determinate, so it has no redundant for least work to find. Use ByStatics().");
        }

        var reactions = Reactions(hand);
        var (curve, redundant) = (MacaulayMethod.Aside(hand), new BeamRelease(hand).Redundants[0]);
        var theirs = curve.Reactions.Single(pair => pair.Key.At == redundant.At && pair.Key.IsCouple == redundant.IsCouple).Value;
        var scale = reactions.Max(pair => Math.Abs(pair.Value.Constant) / (pair.Key.IsCouple ? beam.L : 1)) * (redundant.IsCouple ? beam.L : 1);
        hand.Work.Step("Check");
        BeamStatics.CheckMoments(hand, BeamFreeBody.LoadsOn(hand).With(reactions));
        hand.Work.Say("Equilibrium would hold for any value of a redundant, so check that too. Macaulay's method, worked separately, gives");
        hand.Check(redundant.Unknown.Symbol, theirs, reactions[redundant], redundant.Unknown.Measure, scale);
        hand.Report(reactions);
        return hand.Build(curve.Deflection);
    }

    /// <summary>Writes the steps that find every reaction: by statics if it can, and otherwise by least work.</summary>
    public static Dictionary<BeamRestraint, BeamValue> Reactions(BeamWorking hand)
    {
        if (hand.Beam.DegreeOfIndeterminacy == 0)
        {
            return BeamStatics.Step(hand);
        }

        var (work, release) = (hand.Work, new BeamRelease(hand));
        var redundants = release.Redundants.ToDictionary(restraint => restraint, restraint => (BeamValue)restraint.Unknown);
        var loads = BeamFreeBody.LoadsOn(hand).With(redundants);
        Choose(hand, release);
        var reactions = KeptReactions(hand, release, loads, "Write the other reactions in terms of the redundants").Concat(redundants).ToDictionary();

        work.Step("Write the bending moment");
        var integrals = new BeamIntegrals(hand, hand.LoadZones, BeamFreeBody.LoadsOn(hand).With(reactions), release.Beam);
        var moment = integrals.Moments("M", BeamFreeBody.LoadsOn(hand).With(reactions));
        integrals.Show([moment, .. release.Redundants.Take(MostWorkedInFull).Select(redundant => moment.Derivative(redundant.Unknown, hand.Units))]);
        var terms = integrals.SupportTerms(@"\frac{\partial R}{\partial X}");
        work.Say("Least work requires, for each redundant $X$,");
        work.Equation($@"\int \frac{{M}}{{EI}}\,\frac{{\partial M}}{{\partial X}}\,dx{terms} = 0");

        var equations = new BeamEquations(work);
        foreach (var (i, redundant) in release.Redundants.Index())
        {
            var (X, measure) = (redundant.Unknown, redundant.IsCouple ? hand.Units.Rigidity : hand.Units.RigidityTimesLength);
            if (i <= MostWorkedInFull)
            {
                work.Step(i < MostWorkedInFull ? (Prose)$"Apply least work to {X.Symbol}" : "Treat the other redundants in the same way (shortened)");
            }

            var (written, value) = integrals.Integrate(moment, moment.Derivative(X, hand.Units), measure, shown: i < MostWorkedInFull);
            value += integrals.AddSupports(written, reactions, restraint => reactions[restraint].CoefficientOf(X), measure);
            work.Say($"Multiplied through by {hand.Rigidity}, the condition for {X.Symbol} is");
            equations.Require(written.ToTex(), "0", value, measure);
        }

        work.Step(equations.IsOpen ? "Solve, and find the other reactions" : "Find the other reactions");
        equations.Solve();
        if (release.NeedsNoReactions)
        {
            BeamStatics.Solve(hand, release.Kept, loads.Map(equations.Known));
        }
        else
        {
            foreach (var (unknown, value) in release.Kept.Select(restraint => (restraint.Unknown, reactions[restraint])))
            {
                work.Equation(BeamSum.Chain(unknown.Symbol, BeamSum.Of(value, unknown.Measure).ToTex(), BeamNotation.Quantity(equations.Known(value), unknown.Measure)));
            }
        }

        return hand.Restraints.ToDictionary(restraint => restraint, restraint => equations.Known(reactions[restraint]));
    }

    /// <summary>The reactions of the released beam, written as a step unless the moments can be had without them.</summary>
    public static Dictionary<BeamRestraint, BeamValue> KeptReactions(BeamWorking hand, BeamRelease release, BeamFreeBody loads, Prose title, IReadOnlyList<BeamRestraint>? sought = null)
    {
        if (release.NeedsNoReactions)
        {
            hand.Work.Say("Working from the free end, the moment can be written without the reactions at the wall.");
            return BeamStatics.SolveAside(hand, sought ?? release.Kept, loads);
        }

        hand.Work.Step(title);
        return BeamStatics.Solve(hand, sought ?? release.Kept, loads);
    }

    private static void Choose(BeamWorking hand, BeamRelease release)
    {
        var (count, work) = (release.Redundants.Count, hand.Work);
        var named = count <= 6 ? Prose.Join(", ", release.Redundants.Select(redundant => (Prose)$"{redundant.Unknown.Symbol}")) : (Prose)$"{count} of the reactions";
        work.Step(count == 1 ? "Choose the redundant" : "Choose the redundants");
        work.Say($"There are {hand.Restraints.Count} reactions and {2 + hand.Beam.Hinges.Count} equations of statics, so the beam is indeterminate to degree {count}. "
            + $"Treat {named} as {(count == 1 ? "an unknown load" : "unknown loads")} on the determinate beam that is left, and use least work.");
        var panel = Panel.Strip().BeamMember(release.Beam).BeamSupports(release.Beam).BeamLoads(release.Beam).BeamPoints(hand.Beam, hand.Letters)
            .BeamDimensions(hand.Points, depth: 86).Reactions(hand, release.Redundants);
        work.Show(Sketch.Stacked("The released beam, with its redundants as loads.", panel));
        work.Say($"Reactions are positive upward{(hand.Restraints.Any(restraint => restraint.IsCouple) ? " and fixing couples clockwise" : "")}. {hand.UnitsNote}");
    }
}
