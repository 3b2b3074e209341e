using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>
/// The rigid movement of a beam at collapse, scaled so that the first part to move turns through one radian.
/// A plastic hinge's rotation is positive when sagging.
/// </summary>
internal sealed class CollapseMechanism
{
    private readonly Beam beam;

    // The unknowns: the rise and slope of the left end, the kink at each real hinge, then that at each plastic hinge.
    private readonly Vector<double> movement;

    public CollapseMechanism(Beam beam, IReadOnlyList<(YieldPoint Point, double Rotation)> hinges)
    {
        this.beam = beam;
        Points = [.. hinges.Select(hinge => hinge.Point)];
        var held = beam.Supports.Where(support => support.GivesForce).Select(support => RiseForm(support.At) / beam.L)
            .Concat(beam.Supports.Where(support => support.GivesMoment).Select(support => SlopeForm(support.At, null)));
        var conditions = Matrix<double>.Build.DenseOfRowVectors(held);

        // Turn the busiest hinge, and let the supports decide the rest.
        var (index, (driver, _)) = hinges.Index().MaxBy(hinge => hinge.Item.Rotation);
        var column = 2 + beam.Hinges.Count + index;
        var others = conditions.RemoveColumn(column).QR().Solve(-driver.Sign * conditions.Column(column));
        movement = Vector<double>.Build.DenseOfEnumerable([.. others.Take(column), driver.Sign, .. others.Skip(column)]);
        Corners = [.. Points.Select(point => point.At).Concat(beam.Hinges).Concat([0, beam.L]).Distinct().Order()];
        var slopes = Corners.Zip(Corners.Skip(1), (from, to) => Math.Abs(SlopeForm((from + to) / 2, null) * movement));
        movement /= slopes.FirstOrDefault(slope => slope > 1e-6, 1);
    }

    public IReadOnlyList<YieldPoint> Points { get; }

    /// <summary>The ends and the hinges of both kinds, between which the beam stays straight.</summary>
    public IReadOnlyList<double> Corners { get; }

    public double Rotation(int hinge) => movement[2 + beam.Hinges.Count + hinge];

    public double Drop(double x) => Numbers.Snap(-(RiseForm(x) * movement), beam.L, 1e-9);

    /// <summary>How far the point at which a couple acts turns clockwise.</summary>
    public double Turn(BeamCouple couple) => Numbers.Snap(-(SlopeForm(couple.At, couple.Side) * movement), 1, 1e-9);

    private Vector<double> RiseForm(double x) =>
        Vector<double>.Build.DenseOfEnumerable([beam.L, x, .. beam.Hinges.Concat(Points.Select(point => point.At)).Select(at => Math.Max(0, x - at))]);

    // A plastic hinge at a station lies just inside its own segment.
    private Vector<double> SlopeForm(double x, Side? side) => Vector<double>.Build.DenseOfEnumerable(
    [
        0, 1,
        .. beam.Hinges.Select(at => at < x || (at == x && side == Side.Right) ? 1.0 : 0),
        .. Points.Select(point => point.At < x || beam.Stations[point.Segment + 1] <= x ? 1.0 : 0),
    ]);
}
