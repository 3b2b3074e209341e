namespace Flexure;

/// <summary>Macaulay's method: one expression for the moment along the whole beam, integrated with its brackets kept whole.</summary>
internal static class MacaulayMethod
{
    public static Working Write(Beam beam, double? at)
    {
        var hand = new BeamWorking("Macaulay's method", beam, at);
        return Integrate(hand).Conclude();
    }

    /// <summary>The elastic curve with nothing written, for other methods to draw and to check themselves against.</summary>
    public static ElasticCurve Aside(BeamWorking hand) => Integrate(hand.Aside());

    private static ElasticCurve Integrate(BeamWorking hand)
    {
        var (work, units, EI) = (hand.Work, hand.Units, hand.Rigidity);
        var conditions = new BeamConditions(hand);
        var curvature = WriteMoment(hand, conditions.Body.Brackets());

        work.Step("Integrate twice");
        work.Say($"Keep each bracket whole: $\\langle x - a \\rangle^n$ integrates to $\\langle x - a \\rangle^{{n+1}}/(n + 1)$. Two constants then serve the whole beam.");
        var kinks = hand.Beam.Hinges.Select(x => new BeamTerm(hand.Unknown($"J_{hand.Letters[x]}", units.Rigidity), x, 0)).ToList();
        foreach (var kink in kinks)
        {
            work.Say($"The slope jumps at the hinge {hand.Letters[kink.Origin]}, so add an unknown step {kink.Size.Unknowns[0].Symbol} in ${EI}\\,y'$ there.");
        }

        var slope = curvature.Integral().Plus([.. kinks, new(hand.Unknown("C_1", units.Rigidity), 0, 0)]);
        var deflection = slope.Integral().Plus(new BeamTerm(hand.Unknown("C_2", units.RigidityTimesLength), 0, 0));
        WriteCurve(hand, deflection);

        work.Step("Apply the conditions at the supports");
        foreach (var restraint in hand.Restraints)
        {
            conditions.Apply(restraint, deflection.Active(restraint.At), hand.EI);
        }

        conditions.Solve();
        deflection = deflection.Map(conditions.Equations.Known);
        work.Step("Write the elastic curve");
        WriteCurve(hand, deflection);
        return new(hand, conditions.Reactions, zone => (deflection.Active(zone.From), hand.EI, EI));
    }

    private static void WriteCurve(BeamWorking hand, BeamSeries deflection)
    {
        hand.Work.Equation($@"{hand.Rigidity}\,y' = {deflection.Derivative().Brackets(hand.Units.Rigidity)}");
        hand.Work.Equation($@"{hand.Rigidity}\,y = {deflection.Brackets(hand.Units.RigidityTimesLength)}");
    }

    // Returns the reference rigidity times the curvature.
    private static BeamSeries WriteMoment(BeamWorking hand, BeamSeries moment)
    {
        var (work, beam) = (hand.Work, hand.Beam);
        work.Step("Write one expression for the bending moment");
        work.Say($"Measure $x$ from {hand.Letters[0]}, cut the beam just short of its right end, and take moments of everything to the left, sagging positive. "
            + $"A bracket $\\langle x - a \\rangle$ counts as zero until $x$ passes $a$.");
        if (moment.Terms.Any(term => term is { Power: 0, Origin: > 0 }))
        {
            work.Say(@"A couple has no lever arm, so it takes $\langle x - a \rangle^0$, which switches from 0 to 1. A clockwise couple adds sagging.");
        }

        if (beam.DistributedLoads.Where(load => load.To < beam.L && BeamLoadBlock.Of(load).Any()).ToList() is [_, ..] stopped)
        {
            work.Say("A bracket cannot switch off again. So carry a distributed load that stops short on to the right end, and cancel the extra part with an equal and opposite load.");
            work.Show(BeamWorkingSketches.CancellingLoads(hand, stopped));
        }

        if (moment.Terms.Any(term => term.Power == 3))
        {
            work.Say(@"A load that grows by $g$ per unit length from $x = a$ gives $-g \langle x - a \rangle^3/6$.");
        }

        if (!hand.IsStepped)
        {
            work.Equation($@"EI\,y'' = M = {moment.Brackets(hand.Units.Moment)}");
            return moment;
        }

        work.Equation($"M = {moment.Brackets(hand.Units.Moment)}");
        return AllowForSteps(hand, moment);
    }

    private static BeamSeries AllowForSteps(BeamWorking hand, BeamSeries moment)
    {
        var (work, measure, stretches) = (hand.Work, hand.Units.Moment, hand.Beam.Rigidities);
        work.Step("Allow for the steps in rigidity");
        work.Say($"Let $EI_0$ = {hand.Units.Rigidity.Format(hand.EI)} and $r = EI_0/EI$, so that $EI_0\\,y'' = rM$. Multiply each term by the $r$ where it starts. "
            + $"Where $r$ changes, add the change times the moment so far, rewritten in brackets that start there.");
        var terms = moment.Terms.Select(term => term with { Size = hand.EI / hand.ZoneAt(term.Origin).EI * term.Size }).ToList();
        foreach (var (before, after) in stretches.Zip(stretches.Skip(1)))
        {
            var (from, to, soFar) = (hand.EI / before.EI, hand.EI / after.EI, moment.Active(after.From, Side.Left).About(after.From));
            var change = soFar.Map(size => (to - from) * size);
            work.Say($"At {hand.Letters[after.From]}, $r$ changes from {from} to {to}, which adds");
            work.Equation($@"\left({BeamSum.Number(to)} - {BeamSum.Number(from)}\right)\left[{soFar.Brackets(measure)}\right]");
            terms.AddRange(change.Terms);
        }

        var curvature = new BeamSeries(terms
            .GroupBy(term => (term.Origin, term.Power), (key, like) => new BeamTerm(BeamValue.Sum(like.Select(term => term.Size)), key.Origin, key.Power))
            .OrderBy(term => term.Origin).ThenBy(term => term.Power));
        work.Say("Collecting like terms gives");
        work.Equation($@"EI_0\,y'' = {curvature.Brackets(measure)}");
        return curvature;
    }
}
