namespace Flexure;

/// <summary>A column with an eccentric load and a sinusoidal bow, treated as pin-ended over its effective length. SI throughout.</summary>
internal sealed class ImperfectColumn
{
    public ImperfectColumn(Column column, Length eccentricity, Length bow, ColumnAxis? about)
    {
        (Column, Plane) = (column, column.PlaneAbout(about));
        var offset = Require.Finite(eccentricity.Meters, "eccentricity");
        (Eccentricity, Bow) = (Math.Abs(offset), Require.NotNegative(bow.Meters, "initial bow", Measure.Size));
        if (Math.Max(Eccentricity, Bow) > Plane.EffectiveLength)
        {
            throw new ModelException(
                $"An eccentricity or bow of {Measure.Span.Exact(Math.Max(Eccentricity, Bow))} is more than the effective length of {Measure.Span.Exact(Plane.EffectiveLength)}. Was it meant in millimetres?");
        }

        var (positive, negative) = Plane.Fibres ?? (IsPerfect
            ? (0, 0)
            : throw new ModelException("A bending stress needs the distance to the extreme fibre. Give the column extremeFibre, or describe it with a Section."));
        (NearFibre, FarFibre) = offset > 0 || (offset == 0 && positive >= negative) ? (positive, negative) : (negative, positive);
    }

    public Column Column { get; }

    public BucklingPlane Plane { get; }

    public double Eccentricity { get; }

    public double Bow { get; }

    /// <summary>The distance to the fibre that bending compresses.</summary>
    public double NearFibre { get; }

    public double FarFibre { get; }

    public bool IsPerfect => Eccentricity == 0 && Bow == 0;

    /// <summary>The Euler load in the plane of bending, which may be above the column's own.</summary>
    public double Euler => Plane.EulerLoad(Column.Modulus);

    public double EquivalentEccentricity => Eccentricity + (Bow / ColumnCurves.PerryFactor);

    /// <summary>An offset as the ratio ey/k².</summary>
    public double Ratio(double offset) => offset * NearFibre * Column.Area / Plane.I;

    /// <summary>The distance from the line of the load to the axis, at the middle of the effective length.</summary>
    public double LeverArm(double load) => (Eccentricity / double.CosPi(Math.Sqrt(load / Euler) / 2)) + (Bow * Euler / (Euler - load));

    public double Deflection(double load) => Numbers.Snap(LeverArm(load) - Eccentricity - Bow, Eccentricity + Bow, 1e-14);

    public double MaxStress(double load) => (load / Column.Area) + (load * LeverArm(load) * NearFibre / Plane.I);

    public double MinStress(double load) => Numbers.Snap((load / Column.Area) - (load * LeverArm(load) * FarFibre / Plane.I), load / Column.Area);

    public double PerryStress(double load) => load / Column.Area * (1 + (ColumnCurves.PerryFactor * Ratio(EquivalentEccentricity) * Euler / (Euler - load)));
}
