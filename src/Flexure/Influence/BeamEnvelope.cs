namespace Flexure;

/// <summary>The envelopes of shear and bending moment as a train crosses a beam, with their exact peaks.</summary>
public sealed class BeamEnvelope : MomentEnvelope
{
    private readonly BeamInfluences lines;

    internal BeamEnvelope(BeamInfluences lines, LoadTrain train)
        : base(lines.Roadway(), train, lines.Beam.Stations.Count - 1) => this.lines = lines;

    /// <summary>The shear force of greatest magnitude, with its sign, and the section at which it occurs.</summary>
    public Extreme<Force> MaxShear => new(Typed.Force(Shear.Value), Typed.Span(Shear.Section));

    internal Beam Beam => lines.Beam;

    // Under downward loads the shear only falls between supports, so its extremes are beside them.
    internal EnvelopePeak Shear => field ??= new[] { 1, -1 }.Select(sign => Worst(BesideSupports(ShearRun, sign), sign, Train.Weight))
        .MaxBy(peak => Math.Abs(peak.Value) * (peak.Value > 0 ? 1 + 1e-11 : 1))!;

    internal override IEnumerable<double> Corners => Beam.Stations;

    /// <summary>The greatest positive shear that one section ever feels; zero if there is none.</summary>
    /// <param name="at">The distance of the section from the left end.</param>
    /// <param name="side">Which side of a support.</param>
    public Force MaxShearAt(Length at, Side side = Side.Right) => Typed.Force(Math.Max(0, ShearRun(Roadway.Position(at, "section"), side).Max.Value));

    /// <summary>The greatest negative shear that one section ever feels; zero if there is none.</summary>
    /// <inheritdoc cref="MaxShearAt" path="/param"/>
    public Force MinShearAt(Length at, Side side = Side.Right) => Typed.Force(Math.Min(0, ShearRun(Roadway.Position(at, "section"), side).Min.Value));

    /// <summary>The absolute maximum moment on a simple span, by placing midspan halfway between a load and the resultant.</summary>
    /// <exception cref="MethodNotApplicableException">The beam is not a simple span, or the train mixes uniform and other loads.</exception>
    public Working ByResultant() => ResultantRule.Write(this);

    /// <summary>The absolute maximum moments and shear.</summary>
    public override string ToString() => $"{base.ToString()}\nGreatest shear: {Shear.Describe(Measure.Force)}";

    internal override TrainRun MomentRun(double x, Side side) => new(lines.Moment(x, side), Train);

    internal TrainRun ShearRun(double x, Side side) => new(lines.Shear(x, side), Train);

    internal override IEnumerable<(double X, double Y)> MomentDiagram(double front) => BeamCharts.Points(SolveAt(front).Moment);

    internal BeamSolution SolveAt(double front) => Loaded(Beam, front).Solve();

    // Between supports the moment diagram is concave, so the least moment is at a support.
    private protected override IEnumerable<EnvelopePeak> Candidates(int sign) =>
        sign < 0 ? BesideSupports(MomentRun, sign) : BesideSupports(MomentRun, sign).Concat(WithinSpans()).Concat(WithBothEndsLoaded());

    private IEnumerable<EnvelopePeak> BesideSupports(Func<double, Side, TrainRun> run, int sign) =>
        from support in Beam.Supports
        from side in new[] { Side.Left, Side.Right }
        let worst = run(support.At, side).Worst(sign)
        select new EnvelopePeak(worst.Value, support.At, worst.Front, side);

    // The peak is under an axle or where the shear is zero under a uniform load. Either point moves as a polynomial in the advance.
    private IEnumerable<EnvelopePeak> WithinSpans() =>
        from span in lines.Spans
        from cell in TrainCell.Between(span.Start, span.End, Beam.Stations, MomentRun(span.Start, Side.Right), ShearRun(span.Start, Side.Right))
        from path in cell.Intensity > 0 ? [cell.Left, Polynomials.Product(cell.Linear, [1 / cell.Intensity])] : new[] { cell.Left }
        from advance in Polynomials.Roots(Polynomials.Derivative(cell.MomentAlong(path)), cell.Travel).Append(0).Append(cell.Travel)
        let x = Polynomials.Value(path, advance)
        where path == cell.Left || cell.Contains(x, advance)
        select new EnvelopePeak(cell.Moment(x, advance), span.Start + x, cell.Front + advance, span.Start + x >= span.End ? Side.Left : Side.Right);

    // This lasts only an instant, so it belongs to no cell.
    private IEnumerable<EnvelopePeak> WithBothEndsLoaded() =>
        from last in Train.Loads
        where last.IsAxle && Train.Loads.Any(first => first.IsAxle && Math.Abs(last.Front - first.Front - Beam.L) <= Roadway.Tolerance)
        let peak = SolveAt(last.Front).Moment.Max
        select new EnvelopePeak(peak.Value, peak.At, last.Front);
}
