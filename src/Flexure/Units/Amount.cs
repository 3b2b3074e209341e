using System.Globalization;
using UnitsNet.Units;

namespace Flexure;

/// <summary>An SI value and what it measures: any quantity, whatever its type.</summary>
internal readonly record struct Amount(double Value, Measure Measure)
{
    /// <summary>The amount in a quantity or plain number, or null for anything else.</summary>
    public static Amount? From(object? quantity) => quantity switch
    {
        Amount amount => amount,
        Expr expr => new(expr.Value, expr.Measure ?? Measure.Number),
        double or int or long or float or decimal => new(Convert.ToDouble(quantity, CultureInfo.InvariantCulture), Measure.Number),
        Length q => new(q.Meters, q.Unit is LengthUnit.Millimeter or LengthUnit.Centimeter or LengthUnit.Inch || Math.Abs(q.Meters) is > 0 and < 0.1 ? Measure.Size : Measure.Span),
        Area q => new(q.SquareMeters, Math.Abs(q.SquareMeters) < 1 ? Measure.Area : Measure.LargeArea),
        Volume q => new(q.CubicMeters, Math.Abs(q.CubicMeters) < 0.1 ? Measure.Volume : Measure.LargeVolume),
        AreaMomentOfInertia q => new(q.MetersToTheFourth, Measure.SecondMoment),
        Force q => new(q.Newtons, Measure.Force),
        Torque q => new(q.NewtonMeters, Measure.Moment),
        ForcePerLength q => new(q.NewtonsPerMeter, Measure.LineLoad),
        RotationalStiffness q => new(q.NewtonMetersPerRadian, Measure.RotationalStiffness),
        FlexuralRigidity q => new(q.NewtonSquareMeters, Measure.Rigidity),
        Pressure q => new(q.Pascals, MeasureOf(q)),
        SpecificWeight q => new(q.NewtonsPerCubicMeter, Measure.UnitWeight),
        Angle q => new(q.Radians, q.Unit == AngleUnit.Degree ? Measure.Degrees : Measure.Radians),
        Energy q => new(q.Joules, Measure.Energy),
        Power q => new((double)q.Watts, Measure.Power),
        Mass q => new(q.Kilograms, Measure.Mass),
        LinearDensity q => new(q.KilogramsPerMeter, Measure.MassPerLength),
        Density q => new(q.KilogramsPerCubicMeter, Measure.Density),
        MassMomentOfInertia q => new(q.KilogramSquareMeters, Measure.RotaryInertia),
        Duration q => new(q.Seconds, Measure.Time),
        Frequency q => new(q.Hertz, Measure.Frequency),
        RotationalSpeed q => new(q.RadiansPerSecond, q.Unit == RotationalSpeedUnit.RevolutionPerMinute ? Measure.ShaftSpeed : Measure.CircularFrequency),
        Speed q => new(q.MetersPerSecond, Measure.Velocity),
        Acceleration q => new(q.MetersPerSecondSquared, Measure.Acceleration),
        Ratio q => new(q.DecimalFractions, q.Unit == RatioUnit.Percent ? Measure.Percent : Measure.Number),
        IMeasured q => q.Amount,
        _ => null,
    };

    /// <summary>Any value as text: a quantity readably, anything else in the invariant culture.</summary>
    public static string Describe(object? value) =>
        From(value)?.ToString() ?? Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    public override string ToString() => Measure.Format(Value);

    private static Measure MeasureOf(Pressure pressure) =>
        pressure.Unit is PressureUnit.Kilopascal or PressureUnit.PoundForcePerSquareFoot && Math.Abs(pressure.Pascals) < 1e7 ? Measure.GroundPressure
        : pressure.Unit == PressureUnit.Gigapascal || Math.Abs(pressure.Pascals) >= 5e9 ? Measure.Modulus
        : Measure.Stress;
}

/// <summary>A quantity of our own, for which UnitsNet has no type.</summary>
internal interface IMeasured
{
    Amount Amount { get; }
}
