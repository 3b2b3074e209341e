namespace Flexure;

/// <summary>A principal axis of a column's section.</summary>
public enum ColumnAxis
{
    /// <summary>The weak axis, with the least second moment of area.</summary>
    Minor,

    /// <summary>The strong axis, with the greatest second moment of area.</summary>
    Major,
}

/// <summary>A column as it bends about one principal axis, in SI.</summary>
/// <param name="Axis">The axis of bending.</param>
/// <param name="I">The second moment of area about it.</param>
/// <param name="Length">The length between the points held in this plane.</param>
/// <param name="Ends">How those points are held.</param>
/// <param name="Fibres">The distances to the extreme fibres on the positive and negative sides, if they are known.</param>
internal sealed record BucklingPlane(ColumnAxis Axis, double I, double Length, Ends Ends, (double Positive, double Negative)? Fibres)
{
    public double EffectiveLength => Ends.EffectiveLengthFactor * Length;

    public string AxisName => Axis == ColumnAxis.Minor ? "minor axis" : "major axis";

    public double EulerLoad(double E) => Math.PI * Math.PI * E * I / (EffectiveLength * EffectiveLength);
}
