namespace Flexure;

/// <summary>Shear and bending moment by the method of sections, with x from the left end throughout.</summary>
internal static class BeamSections
{
    private const int MostCutsDrawn = 5;

    public static Working Write(Beam beam)
    {
        var hand = new BeamWorking("Shear and moment by sections", beam);
        var (work, units) = (hand.Work, hand.Units);
        var reactions = BeamLeastWork.Reactions(hand);
        var body = BeamFreeBody.LoadsOn(hand).With(reactions);
        var moment = Diagram(hand, body, _ => 1);
        var shear = PiecewisePolynomial.From(
            hand.Zones.Select(zone => body.MomentAfter(zone.From).Derivative().Piece(zone.From, zone.To)), moment.Noise / Polynomials.RoundOff / beam.L);
        var contraflexure = moment.SignChanges();
        foreach (var zone in hand.Zones)
        {
            WriteZone(hand, body, zone, shear, contraflexure);
        }

        work.Step("Draw the diagrams");
        var figure = Sketch.Stacked($"Shear and moment diagrams of the {beam}.", BeamWorkingSketches.Lettered(hand, beam), BeamCharts.Shear(beam, shear), BeamCharts.Moment(beam, moment));
        work.Show(figure with { Caption = BeamCharts.Convention });

        work.Step("Check");
        var (last, couple) = (body.MomentAfter(hand.Zones[^1].From), BeamValue.Sum(body.Actions.Where(a => a.IsCouple && a.At == beam.L).Select(a => -a.Size)));
        work.Say($"At the right end the last equation must give {(couple.IsZero ? "no moment" : "the moment that balances the couple there")}.");
        hand.Check($"M = {last.Substituted(beam.L, units.Moment).ToTex()}", last.At(beam.L), couple, units.Moment);

        hand.Report(reactions);
        Report(hand, "Greatest shear", "peak shear", shear.Peak, units.Force);
        Report(hand, "Greatest sagging moment", "sagging", moment.Max with { Value = Math.Max(0, moment.Max.Value) }, units.Moment);
        Report(hand, "Greatest hogging moment", "hogging", moment.Min with { Value = Math.Min(0, moment.Min.Value) }, units.Moment);
        if (contraflexure.Count is > 0 and <= BeamSketch.MostLabelled)
        {
            work.Conclude("Contraflexure", $"at $x$ = {string.Join(", ", contraflexure.Select(x => Measure.Span.Format(x)))}");
        }

        return work.Build();
    }

    /// <summary>The bending moment under known forces, multiplied by a factor in each zone.</summary>
    public static PiecewisePolynomial Diagram(BeamWorking hand, BeamFreeBody body, Func<BeamZone, double> factor)
    {
        var series = hand.Zones.Select(zone => (Zone: zone, Moment: body.MomentAfter(zone.From).Map(size => factor(zone) * size))).ToList();
        return PiecewisePolynomial.From(series.Select(item => item.Moment.Piece(item.Zone.From, item.Zone.To)), series.Max(item => item.Moment.At(item.Zone.To).Scale));
    }

    private static void WriteZone(BeamWorking hand, BeamFreeBody body, BeamZone zone, PiecewisePolynomial shear, IReadOnlyList<double> contraflexure)
    {
        var (work, units, moment) = (hand.Work, hand.Units, body.MomentAfter(zone.From));
        work.Step($"Cut in {hand.Name(zone)}, ${BeamNotation.Distance(zone.From)} < x < {BeamNotation.Distance(zone.To)}$");
        if (hand.Zones.Count <= MostCutsDrawn || zone == hand.Zones[0])
        {
            work.Show(BeamWorkingSketches.Cut(hand, body, zone));
        }

        if (zone == hand.Zones[0])
        {
            work.Say("Keep the part to the left. The shear $V$ is the sum of its upward forces, and the moment $M$ is the sum of their clockwise moments about the cut.");
        }

        if (hand.Beam.DistributedLoads.Any(load => load.To == zone.From))
        {
            work.Say("A distributed load that lies wholly to the left now acts as its resultant, at its centroid.");
        }

        foreach (var load in hand.Beam.DistributedLoads.Where(load => !load.IsUniform && load.From == zone.From))
        {
            var gradient = BeamSum.Number(load.Gradient * Measure.Span.Unit.Size / units.LineLoad.Unit.Size);
            work.Say($"The sloping load changes by $g = {gradient}$ per unit length. Over a length $s$ that adds a triangle of area $gs^2/2$, acting $s/3$ from the cut.");
        }

        WriteEquation(hand, "V", moment.Derivative(), zone, units.Force);
        WriteEquation(hand, "M", moment, zone, units.Moment);
        bool Inside(double x) => x - zone.From > 1e-7 * zone.Length && zone.To - x > 1e-7 * zone.Length;
        foreach (var x in shear.Between(zone.From, zone.To).SignChanges().Where(Inside))
        {
            work.Say($"The shear passes through zero at $x = {BeamNotation.Quantity(x, Measure.Span)}$, so the moment has a peak there.");
            work.Equation(BeamSum.Chain("M", moment.About(0).Substituted(x, units.Moment).ToTex(), BeamNotation.Quantity(moment.At(x), units.Moment)));
        }

        foreach (var x in contraflexure.Where(Inside))
        {
            work.Say($"Setting $M = 0$ gives a point of contraflexure at $x = {BeamNotation.Quantity(x, Measure.Span)}$.");
        }
    }

    private static void WriteEquation(BeamWorking hand, Tex symbol, BeamSeries series, BeamZone zone, Measure measure)
    {
        var isTidy = series.Terms.All(term => term.Origin == 0) && series.Terms.DistinctBy(term => term.Power).Count() == series.Terms.Count;
        var isConstant = series.About(0).Terms.All(term => term.Power == 0);
        var result = isConstant ? BeamNotation.Quantity(series.At(zone.From), measure) : isTidy ? series.TermByTerm(measure) : series.Collected(measure).ToTex();
        hand.Work.Equation(BeamSum.Chain(symbol, series.TermByTerm(measure), result));
        if (!isConstant)
        {
            var (start, end) = (measure.Format(series.At(zone.From).Constant), measure.Format(series.At(zone.To).Constant));
            hand.Work.Say($"So {symbol} runs from {start} at {hand.Letters[zone.From]} to {end} at {hand.Letters[zone.To]}.");
        }
    }

    private static void Report(BeamWorking hand, Prose name, string key, DiagramPoint point, Measure measure)
    {
        hand.Work.Record(key, point.Value);
        hand.Work.Conclude(name, point.Value == 0 ? (Prose)"none" : (Prose)$"{measure.Format(point.Value)} at $x$ = {Measure.Span.Format(point.At)}");
    }
}
