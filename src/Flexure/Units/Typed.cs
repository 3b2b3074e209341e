using UnitsNet.Units;

namespace Flexure;

/// <summary>
/// Turns an SI result into a quantity. Each is held in its usual unit, so that even UnitsNet's own
/// <c>ToString</c> gives millimetres for a deflection. Adding zero clears a negative zero.
/// </summary>
internal static class Typed
{
    public static Length Span(double metres) => new(metres + 0.0, LengthUnit.Meter);

    public static Length Size(double metres) => new((metres * 1e3) + 0.0, LengthUnit.Millimeter);

    public static Area Area(double squareMetres) => new((squareMetres * 1e6) + 0.0, AreaUnit.SquareMillimeter);

    public static Volume Volume(double cubicMetres) => new((cubicMetres * 1e9) + 0.0, VolumeUnit.CubicMillimeter);

    public static AreaMomentOfInertia SecondMoment(double metresToTheFourth) =>
        new((metresToTheFourth * 1e12) + 0.0, AreaMomentOfInertiaUnit.MillimeterToTheFourth);

    public static Force Force(double newtons) => new((newtons / 1e3) + 0.0, ForceUnit.Kilonewton);

    public static Torque Moment(double newtonMetres) => new((newtonMetres / 1e3) + 0.0, TorqueUnit.KilonewtonMeter);

    public static ForcePerLength LineLoad(double newtonsPerMetre) => new((newtonsPerMetre / 1e3) + 0.0, ForcePerLengthUnit.KilonewtonPerMeter);

    public static RotationalStiffness RotationalStiffness(double newtonMetres) =>
        new((newtonMetres / 1e3) + 0.0, RotationalStiffnessUnit.KilonewtonMeterPerRadian);

    public static Pressure Stress(double pascals) => new((pascals / 1e6) + 0.0, PressureUnit.Megapascal);

    public static Pressure Modulus(double pascals) => new((pascals / 1e9) + 0.0, PressureUnit.Gigapascal);

    public static Pressure GroundPressure(double pascals) => new((pascals / 1e3) + 0.0, PressureUnit.Kilopascal);

    /// <summary>A slope or twist, shown in radians.</summary>
    public static Angle Rotation(double radians) => new(radians + 0.0, AngleUnit.Radian);

    /// <summary>A direction, given in radians and shown in degrees.</summary>
    public static Angle Direction(double radians) => new(double.RadiansToDegrees(radians) + 0.0, AngleUnit.Degree);

    public static Energy Energy(double joules) => new(joules + 0.0, EnergyUnit.Joule);

    public static Duration Time(double seconds) => new(seconds + 0.0, DurationUnit.Second);
}
