namespace Flexure;

/// <summary>
/// The forces in a three-hinged arch. Sagging moment, which stretches the underside, is positive. Normal thrust is positive
/// in compression, and radial shear when the forces to the left of the section push outward from the curve.
/// </summary>
public sealed class ArchSolution
{
    private readonly ArchAxis axis;
    private readonly PiecewisePolynomial beamMoment;
    private readonly PiecewisePolynomial beamShear;
    private readonly double forceScale;

    internal ArchSolution(Arch arch)
    {
        (Arch, axis) = (arch, arch.Axis);
        var layout = arch.Beam.Layout;
        forceScale = layout.LargestForce * Math.Max(1, axis.Span / axis.Arm(axis.Crown) / 4);
        Require.Finite(Math.Pow(forceScale * axis.Span, 2), "moment in the arch");

        // March across with no left reaction; the moment left over at the right springing shows what it must be.
        var curves = new BeamCurves(layout);
        var end = layout.Segments.Length;
        curves.ApplyLoads(0, end, 0, -layout.Actions[0].Force, 0);
        var beamReaction = -curves.LeftOf(end).Moment / axis.Span;
        curves.AddLine(0, end, 0, beamReaction, 0);
        (beamShear, beamMoment) = curves.Forces(layout.LargestForce, layout.LargestForce * axis.Span);
        H = beamMoment.At(axis.Crown) / axis.Arm(axis.Crown);
        Reactions = (Clean(beamReaction + (H * axis.ChordGradient)), Clean(layout.Actions[end].Force - Vertical(axis.Span, Side.Left)));
    }

    /// <summary>The horizontal thrust H with which each springing pushes inward.</summary>
    public Force Thrust => Typed.Force(H);

    /// <summary>The vertical reaction at the left springing, positive upward.</summary>
    public Force LeftReaction => Typed.Force(Reactions.Left);

    /// <summary>The vertical reaction at the right springing, positive upward.</summary>
    public Force RightReaction => Typed.Force(Reactions.Right);

    /// <summary>The greatest sagging moment; zero if the arch sags nowhere.</summary>
    public Extreme<Torque> MaxSagging => Greatest(MomentKnots, value => value).As(Typed.Moment);

    /// <summary>The greatest hogging moment, which is negative; zero if the arch hogs nowhere.</summary>
    public Extreme<Torque> MaxHogging => Greatest(MomentKnots, value => -value).As(Typed.Moment);

    /// <summary>The normal force of greatest magnitude, positive in compression.</summary>
    public Extreme<Force> MaxNormalThrust => Greatest(NormalKnots, Math.Abs).As(Typed.Force);

    /// <summary>The radial shear of greatest magnitude, with its sign.</summary>
    public Extreme<Force> MaxRadialShear => Greatest(ShearKnots, Math.Abs).As(Typed.Force);

    /// <summary>Reasons to distrust the result, such as a very flat arch. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions => axis.Arm(axis.Crown) < axis.Span / 20
        ? ["The rise is less than a twentieth of the span. So flat an arch may shorten enough to lose much of its rise, or snap through; this theory takes its shape as fixed."]
        : [];

    internal Arch Arch { get; }

    internal double H { get; }

    internal (double Left, double Right) Reactions { get; }

    // Each list holds both ends of every stretch between loads, and every point at which that diagram can peak.
    internal IReadOnlyList<DiagramPoint> MomentKnots => field ??=
        Knots(beamMoment, piece => ((axis.ArmFrom(piece.From) * -H) + piece.About(piece.From)).PossiblePeaks(piece.Length), (x, _) => Moment(x));

    internal IReadOnlyList<DiagramPoint> NormalKnots => field ??= Knots(beamShear, piece => axis.PossiblePeaks([H], VerticalOn(piece), piece.From, piece.Length), Normal);

    internal IReadOnlyList<DiagramPoint> ShearKnots => field ??= Knots(beamShear, piece => axis.PossiblePeaks(VerticalOn(piece), [-H], piece.From, piece.Length), Radial);

    /// <summary>The bending moment, positive when sagging: the moment in a simple beam less Hy.</summary>
    /// <param name="at">The horizontal distance from the left springing.</param>
    public Torque MomentAt(Length at) => Typed.Moment(Moment(Arch.Position(at, "section")));

    /// <summary>The normal force along the arch, H cos θ + V sin θ, positive in compression.</summary>
    /// <param name="at">The horizontal distance from the left springing.</param>
    /// <param name="side">Which side of a point load. At a springing, the value just inside is given.</param>
    public Force NormalThrustAt(Length at, Side side = Side.Right) => Typed.Force(Normal(Arch.Position(at, "section"), side));

    /// <summary>The shear across the arch, V cos θ − H sin θ.</summary>
    /// <inheritdoc cref="NormalThrustAt" path="/param"/>
    public Force RadialShearAt(Length at, Side side = Side.Right) => Typed.Force(Radial(Arch.Position(at, "section"), side));

    /// <summary>The reactions and greatest moments, a line each.</summary>
    public override string ToString() => string.Join(
        '\n',
        [
            $"Thrust: {Measure.Force.Format(H)}",
            $"Vertical reactions: {Measure.Force.Format(Reactions.Left)} and {Measure.Force.Format(Reactions.Right)}",
            $"Greatest sagging moment: {MaxSagging}",
            $"Greatest hogging moment: {MaxHogging}",
            .. Cautions.Select(caution => $"Caution: {caution}"),
        ]);

    /// <summary>The first of the greatest, unless it is only on the way up to a peak close by.</summary>
    internal static DiagramPoint Greatest(IReadOnlyList<DiagramPoint> knots, Func<double, double> merit)
    {
        var best = knots.Max(knot => merit(knot.Value));
        var tied = knots.Where(knot => merit(knot.Value) >= best - (1e-11 * Math.Abs(best))).ToList();
        return tied.Where(knot => knot.At - tied[0].At < 1e-4 * knots[^1].At && Math.Sign(knot.Value) == Math.Sign(tied[0].Value)).MaxBy(knot => merit(knot.Value));
    }

    internal double Moment(double x) => Numbers.Snap(beamMoment.At(x) - (H * axis.Arm(x)), Arch.Beam.Layout.LargestForce * axis.Span, 1e-12);

    /// <summary>The upward sum of the forces to the left of a section.</summary>
    internal double Vertical(double x, Side side) => beamShear.At(x, side) + (H * axis.ChordGradient);

    internal double Normal(double x, Side side) => Clean((H * axis.Direction(x).Cos) + (Vertical(x, side) * axis.Direction(x).Sin));

    internal double Radial(double x, Side side) => Clean((Vertical(x, side) * axis.Direction(x).Cos) - (H * axis.Direction(x).Sin));

    /// <summary>Points to plot: the knots, so that peaks and jumps are exact, and more along the curves.</summary>
    internal IEnumerable<(double X, double Y)> Points(IReadOnlyList<DiagramPoint> knots, Func<double, Side, double> value) => knots.Select(knot => (X: knot.At, Y: knot.Value))
        .Concat(axis.Stations().Where(x => knots.All(knot => Math.Abs(knot.At - x) > 1e-6 * axis.Span)).Select(x => (X: x, Y: value(x, Side.Right)))).OrderBy(point => point.X);

    private static List<DiagramPoint> Knots(PiecewisePolynomial diagram, Func<DiagramPiece, IEnumerable<double>> peaks, Func<double, Side, double> value) =>
    [
        .. diagram.Pieces.SelectMany(peaks, (piece, t) => t < piece.Length
            ? new DiagramPoint(piece.From + t, value(piece.From + t, 2 * t < piece.Length ? Side.Right : Side.Left))
            : new(piece.To, value(piece.To, Side.Left))),
    ];

    private double[] VerticalOn(DiagramPiece piece) => Polynomials.Sum(piece.Coefficients.Span, [H * axis.ChordGradient]);

    private double Clean(double force) => Numbers.Snap(force, forceScale, 1e-12);
}
