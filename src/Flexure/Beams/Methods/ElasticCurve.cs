namespace Flexure;

/// <summary>A deflected shape found by integration, and the closing steps that read answers from it.</summary>
internal sealed class ElasticCurve
{
    private const int MostLevelPointsWorked = 3;

    private readonly BeamWorking hand;
    private readonly Dictionary<BeamZone, (BeamSeries Series, double EI, Tex Symbol)> formulae;

    /// <param name="hand">The working so far.</param>
    /// <param name="reactions">Every reaction, as a number.</param>
    /// <param name="formula">For each zone, a rigidity times the deflection, that rigidity and its symbol.</param>
    public ElasticCurve(BeamWorking hand, Dictionary<BeamRestraint, BeamValue> reactions, Func<BeamZone, (BeamSeries, double, Tex)> formula)
    {
        (this.hand, Reactions, formulae) = (hand, reactions, hand.Zones.ToDictionary(zone => zone, formula));
        Deflection = PiecewisePolynomial.From(
            hand.Zones.Select(zone => formulae[zone].Series.Map(size => 1 / formulae[zone].EI * size).Piece(zone.From, zone.To)),
            hand.Zones.Max(zone => formulae[zone].Series.At(zone.To).Scale / formulae[zone].EI));
        Slope = Deflection.Derivative();
        if (!double.IsFinite(Deflection.Noise))
        {
            throw FactorisedStiffness.IllConditioned();
        }
    }

    public Dictionary<BeamRestraint, BeamValue> Reactions { get; }

    public PiecewisePolynomial Deflection { get; }

    public PiecewisePolynomial Slope { get; }

    private WorkingBuilder Work => hand.Work;

    public Working Conclude()
    {
        hand.Report(Reactions);
        if (hand.Point is { } x)
        {
            Work.Step($"Find the slope and deflection at {hand.Letters[x]}, where $x = {BeamNotation.Distance(x)}$");
            foreach (var side in hand.SidesOf(x))
            {
                hand.ReportSlope(x, side, Evaluate(hand.SlopeSymbol(x, side), hand.ZoneAt(x, side), x, isSlope: true));
            }

            hand.ReportDeflection(x, Evaluate($"y_{hand.Letters[x]}", hand.ZoneAt(x, Side.Left), x, isSlope: false));
        }

        Tabulate();
        FindLargest();
        Check();
        return hand.Build(Deflection);
    }

    /// <summary>Closes another method's working by holding its answer against this curve.</summary>
    public void Confirm(BeamWorking other, double answer, Side side, bool isSlope)
    {
        var (x, diagram) = (other.Point!.Value, isSlope ? Slope : Deflection);
        other.Work.Step("Check by a second method");
        other.Work.Say("Macaulay's method, worked separately, gives");
        var scale = Math.Max(Math.Abs(diagram.Peak.Value), isSlope ? Math.Abs(Deflection.Peak.Value) / hand.Beam.L : 0) + (1e7 * diagram.Noise);
        var symbol = isSlope ? other.SlopeSymbol(x, side) : (Tex)$"y_{other.Letters[x]}";
        var measure = isSlope ? Measure.Radians : Measure.Size;
        other.Work.Check(Expr.Symbol(symbol, diagram.At(x, side), measure), Expr.Given(answer, measure), measure, hand.Tolerance, scale);
    }

    private BeamSeries Series(BeamZone zone, bool isSlope) => isSlope ? formulae[zone].Series.Derivative() : formulae[zone].Series;

    private double Evaluate(Tex symbol, BeamZone zone, double x, bool isSlope)
    {
        var (series, measure) = (Series(zone, isSlope), isSlope ? hand.Units.Rigidity : hand.Units.RigidityTimesLength);
        var value = series.At(x);
        Work.Equation(BeamSum.Chain($@"{formulae[zone].Symbol}\,{symbol}", series.Substituted(x, measure).ToTex(), BeamNotation.Quantity(value, measure)));
        return value.IsZero ? 0 : hand.OverRigidity(symbol, value.Constant, formulae[zone].EI, isSlope).Value;
    }

    private void Tabulate()
    {
        Work.Step("Tabulate the slope and deflection");
        var rigidity = hand.IsStepped ? (Prose)"the rigidity" : (Prose)$"$EI$ = {hand.Units.Rigidity.Format(hand.EI)}";
        Work.Say($"Substitute each lettered point and divide by {rigidity}. Slope is positive anticlockwise and deflection upward.");
        var table = new Table(
            "Point", ("$x$", Measure.Span), (@"$EI\,y'$", hand.Units.Rigidity), (@"$EI\,y$", hand.Units.RigidityTimesLength), ("Slope", Measure.Radians), ("Deflection", Measure.Size));
        foreach (var x in hand.Points)
        {
            foreach (var side in hand.SidesOf(x))
            {
                var zone = hand.ZoneAt(x, side);
                var (slope, deflection, EI) = (Series(zone, true).At(x).Constant, Series(zone, false).At(x).Constant, formulae[zone].EI);
                var name = hand.Letters[x] + (hand.SidesOf(x).Length == 1 ? "" : side == Side.Left ? ", left" : ", right");
                table.Row(name, x, slope, deflection, slope / EI, deflection / EI);
            }
        }

        Work.Show(table);
    }

    private List<double> LevelPoints(BeamZone zone) => [.. Polynomials.Roots(Slope.PieceAt(zone.From).Coefficients.Span, zone.Length, 100 * Slope.Noise)
        .Where(t => t > 1e-7 * hand.Beam.L && zone.Length - t > 1e-7 * hand.Beam.L).Select(t => zone.From + t)];

    private void FindLargest()
    {
        Work.Step("Find the largest deflection");

        // Of equal peaks the first is reported, as the solver does, whichever round-off has favoured.
        var peak = Deflection.Peak;
        peak = Deflection.Knots.FirstOrDefault(knot => knot.At < peak.At - (0.01 * hand.Beam.L) && Math.Abs(knot.Value) > (1 - hand.Drift) * Math.Abs(peak.Value), peak);
        Work.Record("peak", peak.Value);
        Work.Record("peak at", peak.At);
        if (peak.Value == 0)
        {
            Work.Say("The beam does not deflect anywhere.");
            Work.Conclude("Largest deflection", "none");
            return;
        }

        Work.Say("It lies where the beam is level, or else at an end or a hinge. A formula holds only in its own zone, so test each zone for zero slope.");
        var level = hand.Zones.SelectMany(zone => LevelPoints(zone).Select(x => (Zone: zone, At: x))).ToList();
        var table = new Table("Zone", "Slope at start", "Slope at end", "Level inside?");
        foreach (var zone in hand.Zones)
        {
            static string Sign(double slope) => slope == 0 ? "zero" : slope > 0 ? "rising" : "falling";
            var (start, end, count) = (Slope.At(zone.From), Slope.At(zone.To, Side.Left), level.Count(point => point.Zone == zone));
            var verdict = count == 0 ? "no" : count == 1 && start * end < 0 ? "yes: the sign changes" : "yes: the curvature reverses";
            table.Row(hand.Name(zone), Sign(start), Sign(end), verdict);
        }

        Work.Show(table);
        var worked = level.OrderByDescending(point => Math.Abs(Deflection.At(point.At))).Take(MostLevelPointsWorked).OrderBy(point => point.At).ToList();
        foreach (var (zone, x) in worked)
        {
            Work.Say($"In {hand.Name(zone)}, set the slope to zero and keep the root in ${BeamWorking.Range(zone)}$.");
            Work.Equation($@"{Series(zone, true).Collected(hand.Units.Rigidity).ToTex()} = 0 \quad\Rightarrow\quad x = {BeamNotation.Quantity(x, Measure.Span)}");
            Evaluate("y", zone, x, isSlope: false);
        }

        if (level.Count > worked.Count)
        {
            Work.Say($"Shortened: the beam is also level, with no greater deflection, at {level.Count - worked.Count} more {(level.Count - worked.Count == 1 ? "point" : "points")}.");
        }

        var nearest = hand.Points.MinBy(x => Math.Abs(x - peak.At));
        if (Math.Abs(nearest - peak.At) <= 1e-7 * hand.Beam.L)
        {
            Work.Say($"So the largest deflection is the one at {hand.Letters[nearest]}{(nearest == hand.Point ? ", found above." : ":")}");
            _ = nearest == hand.Point ? 0 : Evaluate($"y_{hand.Letters[nearest]}", hand.ZoneAt(nearest, Side.Left), nearest, isSlope: false);
        }
        else
        {
            Work.Say($"The deflection at $x$ = {Measure.Span.Format(peak.At)} is the largest: no other level point or value in the table exceeds it.");
        }

        Work.Conclude("Largest deflection", $"{BeamWorking.Describe(peak.Value)} at $x$ = {Measure.Span.Format(peak.At)}");
    }

    private void Check()
    {
        Work.Step("Check");
        var last = hand.Restraints.Last(restraint => !restraint.IsCouple);
        if (last.At == 0)
        {
            BeamStatics.CheckMoments(hand, BeamFreeBody.LoadsOn(hand).With(Reactions));
            return;
        }

        var zone = hand.ZoneAt(last.At, Side.Left);
        var (series, EI, symbol) = formulae[zone];
        Work.Say($"The finished curve must meet the support at {hand.Letters[last.At]}.");
        Tex written = $@"{symbol}\,y_{hand.Letters[last.At]} = {series.Substituted(last.At, hand.Units.RigidityTimesLength).ToTex()}";
        hand.Check(written, series.At(last.At), EI * last.Movement(Reactions[last]), hand.Units.RigidityTimesLength, EI * Math.Abs(Deflection.Peak.Value));
    }
}
