namespace Flexure;

/// <summary>Double integration zone by zone: two constants in each, matched where the zones meet.</summary>
internal static class DoubleIntegration
{
    public static Working Write(Beam beam, double? at)
    {
        var hand = new BeamWorking("Double integration", beam, at);
        var (work, units) = (hand.Work, hand.Units);
        var conditions = new BeamConditions(hand);
        var body = conditions.Body;

        // The point of interest needs no zone of its own, and would only add two constants.
        var zones = hand.LoadZones.Select((zone, i) => Integrate(hand, zone, body.MomentAfter(zone.From), i)).ToList();
        Integrated ZoneAt(double x) => zones.Last(zone => zone.Zone.From <= x);

        work.Step(zones.Count == 1 ? "Apply the conditions at the supports" : "Apply the conditions of support and continuity");
        var atOrigin = hand.Restraints.ToLookup(restraint => restraint.At == 0);
        foreach (var restraint in atOrigin[true])
        {
            conditions.Apply(restraint, zones[0].Deflection, zones[0].Zone.EI);
        }

        foreach (var (left, right) in zones.Zip(zones.Skip(1)))
        {
            Join(hand, conditions.Equations, left, right);
        }

        foreach (var restraint in atOrigin[false])
        {
            conditions.Apply(restraint, ZoneAt(restraint.At).Deflection, ZoneAt(restraint.At).Zone.EI);
        }

        conditions.Solve();
        work.Step("Write the elastic curve");
        zones = zones.ConvertAll(zone => zone with { Deflection = zone.Deflection.Map(conditions.Equations.Known).About(0) });
        foreach (var (zone, deflection, EI, _, _) in zones)
        {
            work.Say($"In {hand.Name(zone)}, ${BeamWorking.Range(zone)}$:");
            work.Equation($@"{EI}\,y' = {deflection.Derivative().Collected(units.Rigidity).ToTex()}");
            work.Equation($@"{EI}\,y = {deflection.Collected(units.RigidityTimesLength).ToTex()}");
        }

        return new ElasticCurve(hand, conditions.Reactions, zone => (ZoneAt(zone.From).Deflection, zone.EI, ZoneAt(zone.From).Rigidity)).Conclude();
    }

    private static Integrated Integrate(BeamWorking hand, BeamZone zone, BeamSeries moment, int index)
    {
        var (work, units) = (hand.Work, hand.Units);
        var EI = hand.IsStepped ? (Tex)$"EI_{hand.Name(zone)}" : "EI";
        var (first, second) = (hand.Unknown($"C_{(2 * index) + 1}", units.Rigidity), hand.Unknown($"C_{(2 * index) + 2}", units.RigidityTimesLength));
        var slope = moment.About(0).Integral().Plus(new BeamTerm(first, 0, 0));
        var deflection = slope.Integral().Plus(new BeamTerm(second, 0, 0));
        work.Step($"Integrate twice in {hand.Name(zone)}, ${BeamWorking.Range(zone)}$");
        if (index == 0)
        {
            work.Say($"Measure $x$ from {hand.Letters[0]}. Cut the beam and take moments of everything to the left, sagging positive.");
        }

        if (hand.IsStepped)
        {
            work.Say($"Here {EI} = {units.Rigidity.Format(zone.EI)}.");
        }

        var collected = moment.Terms.Any(term => term.Origin != 0) ? moment.Collected(units.Moment).ToTex() : moment.TermByTerm(units.Moment);
        work.Equation(BeamSum.Chain($@"{EI}\,y''", "M", moment.TermByTerm(units.Moment), collected));
        work.Equation($@"{EI}\,y' = {slope.Collected(units.Rigidity).ToTex()}");
        work.Equation($@"{EI}\,y = {deflection.Collected(units.RigidityTimesLength).ToTex()}");
        return new(zone, deflection, EI, first, second);
    }

    private static void Join(BeamWorking hand, BeamEquations equations, Integrated left, Integrated right)
    {
        var (x, ratio) = (right.Zone.From, right.Zone.EI / left.Zone.EI);
        var isHinge = hand.Beam.Hinges.Contains(x);
        var demand = isHinge ? "the hinge lets the slope jump, but both zones must give the same deflection" : "both zones must give the same slope and the same deflection";
        var stepped = ratio == 1 ? "" : $" The rigidity is {Numbers.Format(ratio, BeamSum.Figures)} times what it was, so the earlier zone's values are multiplied by that.";
        hand.Work.Say($"At {hand.Letters[x]}, where $x = {BeamNotation.Distance(x)}$, {demand}.{stepped}");
        void Match(BeamSeries before, BeamSeries after, Measure measure, BeamUnknown constant)
        {
            var (known, sought) = (equations.Known(before.At(x)), equations.Known(after.At(x)));
            var written = BeamSum.Of(known, measure);
            var scaled = ratio == 1 ? written.ToTex() : (Tex)$"{BeamSum.Number(ratio)}{written.Bracketed()}";
            equations.Require(BeamSum.Of(sought, measure).ToTex(), scaled, sought - (ratio * known), measure, constant);
        }

        if (!isHinge)
        {
            Match(left.Deflection.Derivative(), right.Deflection.Derivative(), hand.Units.Rigidity, right.First);
        }

        Match(left.Deflection, right.Deflection, hand.Units.RigidityTimesLength, right.Second);
    }

    private sealed record Integrated(BeamZone Zone, BeamSeries Deflection, Tex Rigidity, BeamUnknown First, BeamUnknown Second);
}
