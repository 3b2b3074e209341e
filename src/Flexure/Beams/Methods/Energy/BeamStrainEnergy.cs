namespace Flexure;

/// <summary>The energy stored by bending, and the movement under a single load from the work that it does.</summary>
internal static class BeamStrainEnergy
{
    private const int MostTerms = 8;

    public static Working Write(Beam beam)
    {
        var hand = new BeamWorking("Strain energy of bending", beam);
        var (work, units) = (hand.Work, hand.Units);
        var reactions = BeamLeastWork.Reactions(hand);
        var body = BeamFreeBody.LoadsOn(hand).With(reactions);

        work.Step("Write the bending moment");
        var integrals = new BeamIntegrals(hand, hand.Zones, body, beam);
        var moment = integrals.Moments("M", body);
        integrals.Show(moment);

        work.Step("Integrate its square");
        work.Equation(@"U = \int \frac{M^2}{2EI}\,dx");
        var squared = units.Of(2, 3);
        var (written, value) = integrals.Integrate(moment, moment, squared);
        work.Equation(BeamSum.Chain($@"2{hand.Rigidity}\,U", written.ToTex(), BeamNotation.Quantity(value, squared)));
        var energy = work.Let("U", Expr.Given(value.Constant, squared) / (2 * Expr.Given(hand.EI, units.Rigidity)), Measure.Energy);
        var springs = hand.Restraints.Where(restraint => restraint.Stiffness > 0).Select(restraint => Expr.Given(reactions[restraint].Constant, restraint.Unknown.Measure).Pow(2)
            / (2 * Expr.Given(restraint.Stiffness, restraint.IsCouple ? Measure.RotationalStiffness : units.LineLoad))).ToList();
        if (springs.Count > 0)
        {
            work.Say("Each spring also stores $R^2/2k$.");
            energy = work.Let(@"U_{\text{total}}", energy + Total(springs), Measure.Energy);
        }

        hand.Report(reactions, shown: false);
        work.Result("Strain energy", energy);
        work.Record("energy", energy.Value);
        EquateWork(hand, energy);

        var curve = MacaulayMethod.Aside(hand);
        work.Step("Check against the work done");
        work.Say("A load that grows from zero does half its final value times its movement. With the movements from Macaulay's method, the work done on the beam is");
        work.Check(Total([.. WorkDone(hand, curve, reactions)]) / 2, energy, Measure.Energy, hand.Tolerance);
        return hand.Build(curve.Deflection);
    }

    private static Expr Total(List<Expr> terms) => terms.Count <= MostTerms ? Expr.Sum(terms) : Expr.Given(terms.Sum(term => term.Value), Measure.Energy);

    private static void EquateWork(BeamWorking hand, Expr energy)
    {
        if (BeamFreeBody.LoadsOn(hand) is not { Actions: [{ Size.IsZero: false } load], Spread: [] } || hand.Beam.Supports.Any(support => support.Settlement != 0))
        {
            return;
        }

        var (work, letter) = (hand.Work, hand.Letters[load.At]);
        var size = Expr.Symbol(load.IsCouple ? "M_0" : "W", Math.Abs(load.Size.Constant), load.IsCouple ? hand.Units.Moment : hand.Units.Force);
        var symbol = load.IsCouple ? (Tex)$@"\phi_{letter}" : (Tex)$@"\delta_{letter}";
        work.Step("Equate it to the work done by the load");
        work.Say($@"There is only one load, so $\tfrac{{1}}{{2}} {size} {symbol} = U$ gives its movement, in its own direction.");
        var movement = Math.Sign(load.Size.Constant) * work.Let(symbol, 2 * energy / size, load.IsCouple ? Measure.Radians : Measure.Size).Value;
        work.Record("movement", movement);
        work.Conclude(
            $"{(load.IsCouple ? "Rotation" : "Deflection")} at {letter}",
            Prose.Of(load.IsCouple ? $"{Measure.Radians.Format(Math.Abs(movement))} {(movement > 0 ? "clockwise" : "anticlockwise")}" : BeamWorking.Describe(movement)));
    }

    // Twice the work of each load, and of each reaction whose support settles.
    private static IEnumerable<Expr> WorkDone(BeamWorking hand, ElasticCurve curve, Dictionary<BeamRestraint, BeamValue> reactions)
    {
        var (beam, units) = (hand.Beam, hand.Units);
        Expr Spread(BeamDistributedLoad load) => Expr.Symbol(@"\int w \delta\,dx", -curve.Deflection.Between(load.From, load.To)
            .Times(PiecewisePolynomial.From([new(load.From, load.To, new[] { load.StartIntensity, load.Gradient })])).Integral(), Measure.Energy);
        return beam.PointLoads.Select(load => Expr.Given(load.Force, units.Force) * Expr.Given(-curve.Deflection.At(load.At), Measure.Size))
            .Concat(beam.Couples.Select(couple => Expr.Given(couple.Moment, units.Moment) * Expr.Given(-curve.Slope.At(couple.At, couple.Side ?? Side.Right), Measure.Radians)))
            .Concat(beam.DistributedLoads.Select(Spread))
            .Concat(hand.Restraints.Select(restraint => restraint.IsCouple
                ? 0
                : -(Expr.Given(reactions[restraint].Constant, units.Force) * Expr.Given(restraint.Settlement, Measure.Size))).Where(term => term.Value != 0));
    }
}
