using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>An unknown reaction: an upward force or a clockwise couple.</summary>
internal sealed record UnknownReaction(BeamSupport Support, bool IsCouple, Tex Symbol)
{
    public double At => Support.At;

    public Measure Measure => IsCouple ? Measure.Span : Measure.Number;

    /// <summary>How far a spring here gives under a unit of the reaction; zero for a rigid support.</summary>
    public double Give => (IsCouple ? Support.RotationalStiffness : Support.Stiffness) is > 0 and var stiffness ? 1 / stiffness : 0;

    /// <summary>The sagging moment that a unit of it causes at a section to its right.</summary>
    public double MomentAt(double x) => IsCouple ? 1 : x - At;
}

/// <summary>
/// The influence lines of a beam's reactions by hand: statics on a determinate beam and, for each redundant released to
/// leave that beam, the deflected shape under a unit of the redundant.
/// </summary>
internal sealed class BeamReleases
{
    private const int MostRedundants = 12;

    private readonly Beam beam;
    private readonly Matrix<double> equilibrium;

    /// <param name="beam">A stable beam with no loads.</param>
    /// <param name="wanted">A support to release if the beam can stand without it.</param>
    public BeamReleases(Beam beam, BeamSupport? wanted)
    {
        if (beam.DegreeOfIndeterminacy > MostRedundants)
        {
            throw new MethodNotApplicableException($"An influence line is derived by hand for at most {Numbers.Format(MostRedundants)} redundants, and this beam has "
                + $"{Numbers.Format(beam.DegreeOfIndeterminacy)}. The line itself is still exact: read it with At(x).");
        }

        this.beam = beam;
        var letters = BeamLetters.Of(beam);
        Unknowns = [.. beam.Supports.SelectMany(support => new UnknownReaction[]
        {
            new(support, false, $"R_{letters[support.At]}"), new(support, true, $"C_{letters[support.At]}"),
        }.Where(unknown => unknown.IsCouple ? support.GivesMoment : support.GivesForce))];
        Kept = Keep(wanted);
        Redundants = [.. Unknowns.Except(Kept)];
        equilibrium = Matrix<double>.Build.DenseOfColumns(Kept.Select(Column));

        var cases = Redundants.Select(UnitCase).ToList();
        Moments = [.. cases.Select(MomentUnder)];
        Shapes = [.. cases.Select((forces, i) => Shape(forces, Moments[i]))];
        Flexibility = [.. cases.Select((first, i) => cases.Select((second, j) =>
            Curvature(Moments[i]).Times(Moments[j]).Integral() + first.Sum(force => force.Value * second.GetValueOrDefault(force.Key) * force.Key.Give)).ToArray())];

        var inverse = cases.Count > 0 ? Inverse(Flexibility) : null;
        var redundants = cases.Select((_, i) => Shapes.Index().Aggregate(Nothing, (sum, shape) => sum.Plus(shape.Item, inverse![i, shape.Index]))).ToList();
        Lines = Unknowns.ToDictionary(unknown => unknown, unknown =>
            redundants.Zip(cases).Aggregate(Released(unknown), (sum, x) => sum.Plus(x.First, x.Second.GetValueOrDefault(unknown))));
    }

    public IReadOnlyList<UnknownReaction> Unknowns { get; }

    public IReadOnlyList<UnknownReaction> Kept { get; }

    public IReadOnlyList<UnknownReaction> Redundants { get; }

    /// <summary>The bending moment in the released beam under a unit of each redundant.</summary>
    public IReadOnlyList<PiecewisePolynomial> Moments { get; }

    /// <summary>Its upward deflection under a unit of each redundant.</summary>
    public IReadOnlyList<PiecewisePolynomial> Shapes { get; }

    /// <summary>The movement at one redundant due to a unit of another, springs included.</summary>
    public double[][] Flexibility { get; }

    /// <summary>The influence line of every reaction.</summary>
    public IReadOnlyDictionary<UnknownReaction, PiecewisePolynomial> Lines { get; }

    public PiecewisePolynomial Nothing => Influence.Straight([0, beam.L], (_, _) => 0);

    private static Matrix<double> Inverse(double[][] flexibility)
    {
        var balanced = Matrix<double>.Build.Dense(flexibility.Length, flexibility.Length, (i, j) => flexibility[i][j] / Math.Sqrt(flexibility[i][i] * flexibility[j][j]));
        return balanced.Enumerate().All(double.IsFinite) && balanced.ConditionNumber() < 1e8
            ? Matrix<double>.Build.DenseOfRowArrays(flexibility).Inverse()
            : throw new MethodNotApplicableException("The equations for the redundants are too nearly alike to solve by hand, as when two supports almost coincide "
                + "or a spring is very soft. The line itself is still exact: read it with At(x).");
    }

    // The equations are vertical equilibrium, then no moment at each hinge and just beyond the right end, divided by the length.
    private IEnumerable<double> Column(UnknownReaction unknown) =>
        [unknown.IsCouple ? 0 : 1, .. beam.Hinges.Append(beam.L).Select(x => unknown.At <= x ? unknown.MomentAt(x) / beam.L : 0)];

    // A wall is kept if there is one, and then the outermost supports, as a lecturer would choose.
    private List<UnknownReaction> Keep(BeamSupport? wanted)
    {
        var wall = beam.Supports.FirstOrDefault(support => support.Kind == BeamSupportKind.Fixed && support != wanted);
        var kept = new List<UnknownReaction>();
        foreach (var unknown in Unknowns.OrderBy(u => (u.Support == wanted && !u.IsCouple, u.Support != wall, u.IsCouple, -Math.Abs(u.At - (beam.L / 2)))))
        {
            var columns = Matrix<double>.Build.DenseOfColumns(kept.Append(unknown).Select(Column)).NormalizeColumns(2);
            if (kept.Count < columns.RowCount && columns.Svd(false).S.Minimum() > 1e-13)
            {
                kept.Add(unknown);
            }
        }

        return [.. Unknowns.Intersect(kept)];
    }

    private Dictionary<UnknownReaction, double> Balance(IEnumerable<double> column) => Kept.Zip(equilibrium.Solve(Vector<double>.Build.DenseOfEnumerable(column)))
        .ToDictionary(pair => pair.First, pair => pair.Second);

    private Dictionary<UnknownReaction, double> UnitCase(UnknownReaction redundant) => new(Balance(Column(redundant).Select(value => -value))) { [redundant] = 1 };

    private PiecewisePolynomial Released(UnknownReaction unknown) => Influence.Straight(
        [0, .. beam.Hinges, beam.L],
        (x, _) => Balance([1, .. beam.Hinges.Append(beam.L).Select(hinge => Math.Max(0, hinge - x) / beam.L)]).GetValueOrDefault(unknown),
        unknown.IsCouple ? beam.L : 1);

    private PiecewisePolynomial MomentUnder(Dictionary<UnknownReaction, double> forces) => Influence.Straight(
        beam.Stations,
        (x, side) => forces.Where(force => !Influence.IsBefore(x, side, force.Key.At, 0)).Sum(force => force.Value * force.Key.MomentAt(x)),
        forces.Max(force => Math.Abs(force.Value) * (force.Key.IsCouple ? 1 : beam.L)));

    private PiecewisePolynomial Curvature(PiecewisePolynomial moment) => PiecewisePolynomial.From(moment.Pieces.Zip(
        beam.Layout.Segments, (piece, segment) => piece with { Coefficients = Polynomials.Product(piece.Coefficients.Span, [1 / segment.EI]) }));

    // Integrate the curvature from the left end, then move the rigid parts back on to the supports that are kept.
    // How a part moves when one support does is that support's own influence line.
    private PiecewisePolynomial Shape(Dictionary<UnknownReaction, double> forces, PiecewisePolynomial moment)
    {
        var slope = Curvature(moment).Antiderivative();
        var bent = slope.Antiderivative();
        return Kept.Aggregate(bent, (shape, kept) => shape.Plus(Released(kept), (kept.IsCouple ? slope.At(kept.At) : -bent.At(kept.At)) - (forces[kept] * kept.Give)));
    }
}
