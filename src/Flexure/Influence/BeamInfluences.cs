namespace Flexure;

/// <summary>
/// The influence lines of one beam. By Müller-Breslau's principle each is the shape of an unloaded beam, and so exactly
/// a cubic between one support, hinge or change of rigidity and the next: four positions of a unit load fix it.
/// </summary>
internal sealed class BeamInfluences
{
    private const int MostStretches = 200;
    private const double RoundOff = 1e-12;

    private readonly bool hasStandingLoads;

    // Three for each stretch, at its start and third points, and one at the end of the beam.
    private readonly BeamSolution[] unitCases;

    public BeamInfluences(Beam loaded)
    {
        Beam = loaded.Unloaded();
        hasStandingLoads = loaded.PointLoads.Count + loaded.Couples.Count + loaded.DistributedLoads.Count > 0 || loaded.Supports.Any(s => s.Settlement != 0);
        var stations = Beam.Stations;
        if (stations.Count - 1 > MostStretches)
        {
            throw new ModelException($"Influence lines are found for beams of at most {Numbers.Format(MostStretches)} stretches between supports, hinges and changes of "
                + $"rigidity, and this has {Numbers.Format(stations.Count - 1)}. Spans far from the section have almost no effect: leave them out.");
        }

        var positions = stations.Zip(stations.Skip(1)).SelectMany(s => new[] { s.First, double.Lerp(s.First, s.Second, 1 / 3.0), double.Lerp(s.First, s.Second, 2 / 3.0) });
        unitCases = [.. positions.Append(Beam.L).Select(x => Beam.With(new BeamPointLoad(x, 1)).Solve())];
        var ends = Beam.Supports.Select(support => support.At).Prepend(0).Append(Beam.L).Distinct().ToList();
        Spans = [.. ends.Zip(ends.Skip(1))];
    }

    /// <summary>The beam without its loads.</summary>
    public Beam Beam { get; }

    /// <summary>The spans and overhangs.</summary>
    public IReadOnlyList<(double Start, double End)> Spans { get; }

    /// <summary>The side of a section that is on the beam.</summary>
    public static Side Inside(Beam beam, double section, Side side) => section == 0 ? Side.Right : section == beam.L ? Side.Left : side;

    public Roadway Roadway(params double[] sections) => new("beam", 0, Beam.L, () => Draw(sections), _ => 4) { HasStandingLoads = hasStandingLoads };

    public BeamSupport SupportAt(Length at) => unitCases[0].ReactionAt(at).Support is { GivesForce: true } support
        ? support
        : throw new ModelException($"The support at {Measure.Span.Exact(at.Meters)} is a rotational spring alone, which carries no force. Use InfluenceOfMoment beside it.");

    public Influence Reaction(BeamSupport support)
    {
        var (index, letter) = (Beam.Supports.Index().First(other => other.Item == support).Index, BeamLetters.Of(Beam)[support.At]);
        return new($"reaction at {letter}", $"R_{letter}", Cubics((solved, _) => solved.Reactions[index].Newtons, 1), Roadway(), isMoment: false)
        {
            Convention = "The reaction is positive upward.",
        };
    }

    public Influence Shear(double section, Side side)
    {
        (section, var start) = Locate(section, side);
        var line = ShearBeside(start).Plus(Influence.Straight([0, start, section, Beam.L], (x, at) => IsBetween(x, at, start, section) ? -1 : 0));
        var letter = BeamLetters.Of(Beam, section)[section];
        return new($"shear {Where(section, side, support => support.GivesForce)} {letter}", $"V_{letter}", line, Roadway(section), isMoment: false)
        {
            Convention = "Shear is positive when the forces to the left of the section sum upward.",
            Section = section,
            Jump = 1,
        };
    }

    public Influence Moment(double section, Side side)
    {
        (section, var start) = Locate(section, side);
        var line = Cubics((solved, _) => solved.Moment.At(start), Beam.L / Spans.Count).Plus(ShearBeside(start), section - start)
            .Plus(Influence.Straight([0, start, section, Beam.L], (x, at) => IsBetween(x, at, start, section) ? x - section : 0));
        var letter = BeamLetters.Of(Beam, section)[section];
        return new($"bending moment {Where(section, side, support => support.GivesMoment)} {letter}", $"M_{letter}", line, Roadway(section), isMoment: true)
        {
            Convention = "Sagging moment is positive.",
            Section = section,
        };
    }

    private bool IsBetween(double x, Side side, double start, double end)
    {
        var tolerance = PiecewisePolynomial.SamePosition * Beam.L;
        return !Influence.IsBefore(x, side, start, tolerance) && Influence.IsBefore(x, side, end, tolerance);
    }

    private (double Section, double SpanStart) Locate(double section, Side side)
    {
        section = Beam.Stations.FirstOrDefault(station => Math.Abs(station - section) <= 2 * PiecewisePolynomial.SamePosition * Beam.L, section);
        return (section, Spans.First(span => Inside(Beam, section, side) == Side.Left ? section <= span.End : section < span.End).Start);
    }

    private string Where(double section, Side side, Func<BeamSupport, bool> jumps) =>
        section > 0 && section < Beam.L && Beam.Supports.Any(support => support.At == section && jumps(support))
            ? side == Side.Left ? "just left of" : "just right of"
            : "at";

    // A load on the support itself is left of the section, but the cubic to the right of it needs the load just to the right.
    private PiecewisePolynomial ShearBeside(double start) => Cubics((solved, startsAt) => solved.Shear.At(start) + (startsAt == start ? 1 : 0), 1);

    // The effect is given each unit case and, for the first case of a stretch, where that stretch starts.
    private PiecewisePolynomial Cubics(Func<BeamSolution, double?, double> effect, double scale)
    {
        var pieces = new List<DiagramPiece>();
        foreach (var (i, (from, to)) in Beam.Stations.Zip(Beam.Stations.Skip(1)).Index())
        {
            double[] y = [.. Enumerable.Range(0, 4).Select(k => effect(unitCases[(3 * i) + k], k == 0 ? from : null))];
            var (h, size) = (to - from, Math.Max(scale, y.Max(Math.Abs)));
            var cubic = 4.5 * Numbers.Snap(y[3] - (3 * y[2]) + (3 * y[1]) - y[0], size, RoundOff);
            var square = Numbers.Snap((4.5 * (y[2] - (2 * y[1]) + y[0])) - cubic, 10 * size, RoundOff);
            var linear = Numbers.Snap(y[3] - y[0] - square - cubic, size, Polynomials.RoundOff);
            pieces.Add(new(from, to, new[] { y[0], linear / h, square / (h * h), cubic / (h * h * h) }));
        }

        return PiecewisePolynomial.From(pieces, 10 * scale);
    }

    private Panel Draw(double[] sections) => Panel.Strip().BeamMember(Beam).BeamSupports(Beam).BeamProperties(Beam)
        .BeamPoints(Beam, BeamLetters.Of(Beam, sections)).BeamDimensions(Beam.Stations.Concat(sections));
}
