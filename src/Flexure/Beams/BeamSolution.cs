namespace Flexure;

/// <summary>
/// The reactions and exact diagrams of a beam. Reactions and deflection are positive upward, slope is dy/dx, sagging
/// moment is positive, and shear is positive when the forces to the left of the section sum upward.
/// </summary>
public sealed partial class BeamSolution
{
    internal BeamSolution(
        Beam beam, BeamReaction[] reactions, PiecewisePolynomial shear, PiecewisePolynomial moment, PiecewisePolynomial slope, PiecewisePolynomial deflection)
    {
        (Beam, Reactions, Shear, Moment, Slope, Deflection) = (beam, reactions.AsReadOnly(), shear, moment, slope, deflection);
    }

    /// <summary>The beam that was solved.</summary>
    public Beam Beam { get; }

    /// <summary>The reaction at each support, from left to right.</summary>
    public IReadOnlyList<BeamReaction> Reactions { get; }

    /// <summary>The shear force of greatest magnitude, with its sign.</summary>
    public Extreme<Force> MaxShear => Shear.Peak.As(Typed.Force);

    /// <summary>The bending moment of greatest magnitude: positive if sagging, negative if hogging.</summary>
    public Extreme<Torque> MaxMoment => Moment.Peak.As(Typed.Moment);

    /// <summary>The greatest sagging moment, which is positive; zero if the beam sags nowhere.</summary>
    public Extreme<Torque> MaxSagging => Moment.Max.As(value => Typed.Moment(Math.Max(value, 0)));

    /// <summary>The greatest hogging moment, which is negative; zero if the beam hogs nowhere.</summary>
    public Extreme<Torque> MaxHogging => Moment.Min.As(value => Typed.Moment(Math.Min(value, 0)));

    /// <summary>The slope of greatest magnitude, positive anticlockwise.</summary>
    public Extreme<Angle> MaxSlope => Slope.Peak.As(Typed.Rotation);

    /// <summary>The deflection of greatest magnitude: negative if downward.</summary>
    public Extreme<Length> MaxDeflection => Deflection.Peak.As(Typed.Size);

    /// <summary>The deflection of the lowest point of the beam, positive upward.</summary>
    public Extreme<Length> LowestPoint => Deflection.Min.As(Typed.Size);

    /// <summary>The deflection of the highest point of the beam, positive upward.</summary>
    public Extreme<Length> HighestPoint => Deflection.Max.As(Typed.Size);

    /// <summary>Where the bending moment changes between sagging and hogging, smoothly or by a jump, from left to right.</summary>
    public IReadOnlyList<Length> PointsOfContraflexure => [.. Moment.SignChanges().Select(Typed.Span)];

    /// <summary>The elastic energy stored by bending, ∫M²/2EI dx, and in any springs.</summary>
    public Energy StrainEnergy => Typed.Energy(
        Moment.Pieces.Zip(Beam.Layout.Segments).Sum(pair =>
            Polynomials.Integral(Polynomials.Product(pair.First.Coefficients.Span, pair.First.Coefficients.Span), pair.First.Length) / (2 * pair.Second.EI))
        + Reactions.Sum(r => SpringEnergy(r.Newtons, r.Support.Stiffness) + SpringEnergy(r.NewtonMetres, r.Support.RotationalStiffness)));

    /// <summary>Reasons to distrust the result, such as a deflection too large for small-slope theory. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions => BeamCautions.For(Beam, Slope.Peak.Value, Deflection.Peak.Value);

    // The four diagrams, in SI, all broken at the beam's stations.
    internal PiecewisePolynomial Shear { get; }

    internal PiecewisePolynomial Moment { get; }

    internal PiecewisePolynomial Slope { get; }

    internal PiecewisePolynomial Deflection { get; }

    /// <summary>The force and couple that the support at a position exerts on the beam.</summary>
    /// <param name="at">The distance of the support from the left end.</param>
    public BeamReaction ReactionAt(Length at)
    {
        var x = Beam.Position(at, "support");
        var (low, high) = (0, Reactions.Count - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = x > (Reactions[middle].Support.At + Reactions[middle + 1].Support.At) / 2 ? (middle + 1, high) : (low, middle);
        }

        var nearest = Reactions[low];
        return Math.Abs(nearest.Support.At - x) <= 2 * PiecewisePolynomial.SamePosition * Beam.L
            ? nearest
            : throw new ModelException($"There is no support at {Measure.Span.Exact(x)}. "
                + $"The nearest is the {nearest.Support.Description} at {Measure.Span.Exact(nearest.Support.At)}.");
    }

    /// <summary>The shear force, positive when the forces to the left sum upward.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Which side of a point load or support. At an end, the value just inside is given.</param>
    public Force ShearAt(Length at, Side side = Side.Right) => Typed.Force(Shear.At(Beam.Position(at, "section"), side));

    /// <summary>The bending moment, positive when sagging.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Which side of a couple. At an end, the value just inside is given.</param>
    public Torque MomentAt(Length at, Side side = Side.Right) => Typed.Moment(Moment.At(Beam.Position(at, "section"), side));

    /// <summary>The slope dy/dx, positive anticlockwise.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Which side of a hinge.</param>
    public Angle SlopeAt(Length at, Side side = Side.Right) => Typed.Rotation(Slope.At(Beam.Position(at, "section"), side));

    /// <summary>The deflection, positive upward.</summary>
    /// <param name="at">The distance from the left end.</param>
    public Length DeflectionAt(Length at) => Typed.Size(Deflection.At(Beam.Position(at, "section")));

    /// <summary>The reactions, the extremes and any cautions, a line each.</summary>
    public override string ToString()
    {
        const int MostReactions = 12;
        List<string> lines = [.. Reactions.Take(MostReactions).Select(reaction => $"Reaction: {reaction}")];
        if (Reactions.Count > MostReactions)
        {
            lines.Add($"... and {Numbers.Format(Reactions.Count - MostReactions)} more reactions");
        }

        lines.AddRange($"Greatest shear: {MaxShear}", $"Greatest moment: {MaxMoment}", $"Greatest deflection: {MaxDeflection}");
        return string.Join('\n', lines.Concat(Cautions.Select(caution => $"Caution: {caution}")));
    }

    private static double SpringEnergy(double force, double stiffness) => stiffness > 0 ? force * force / (2 * stiffness) : 0;
}
