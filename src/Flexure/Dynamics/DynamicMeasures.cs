using static Flexure.UsCustomary;

namespace Flexure;

/// <summary>Units that only dynamics needs.</summary>
internal static class DynamicMeasures
{
    public static readonly Measure InG = new(Measure.Acceleration.Dimension, new("g", Gravity.Standard));

    /// <summary>Springs read better per inch than per foot beside displacements in inches.</summary>
    public static readonly Measure Stiffness = new(new(1, -1), new("kN/m", 1e3), new("kip/in", Kip / Inch), new("N/m", 1), new("lbf/in", PoundForce / Inch));

    public static readonly Measure Damping = new(new(1, -1, 1), new("N·s/m", 1), new("lbf·s/in", PoundForce / Inch));
}

/// <summary>
/// Units in which force is mass times acceleration. Workings substitute in these, because the root of kN/m over kg,
/// or of anything over pounds, is not what a calculator gives.
/// </summary>
internal static class Coherent
{
    public static readonly Measure Length = new(new(0, 1), new("m", 1), new("in", Inch));
    public static readonly Measure Velocity = new(new(0, 1, -1), new("m/s", 1), new("in/s", Inch));
    public static readonly Measure Force = new(new(1, 0), new("N", 1), new("lbf", PoundForce));
    public static readonly Measure Moment = new(new(1, 1), new("N·m", 1), new("lbf·in", PoundForce * Inch));
    public static readonly Measure Stiffness = new(new(1, -1), new("N/m", 1), new("lbf/in", PoundForce / Inch));
    public static readonly Measure Flexibility = new(new(-1, 1), new("m/N", 1), new("in/lbf", Inch / PoundForce));
    public static readonly Measure Rigidity = new(new(1, 2), new("N·m²", 1), new("lbf·in²", PoundForce * Inch * Inch));
    public static readonly Measure Mass = new(new(1, -1, 2), new("kg", 1), new("lbf·s²/in", PoundForce / Inch));
    public static readonly Measure RotaryInertia = new(new(1, 1, 2), new("kg·m²", 1), new("lbf·in·s²", PoundForce * Inch));
    public static readonly Measure RotationalStiffness = new(new(1, 1), new("N·m/rad", 1), new("lbf·in/rad", PoundForce * Inch));
    public static readonly Measure RotationalDamping = new(new(1, 1, 1), new("N·m·s/rad", 1), new("lbf·in·s/rad", PoundForce * Inch));
    public static readonly Measure Rate = new(new(0, 0, -1), new("s⁻¹", 1));
    public static readonly Measure RateSquared = new(new(0, 0, -2), new("s⁻²", 1));

    /// <summary>The unit of length in words, since "in in" does not read.</summary>
    public static string Lengths => Settings.Units == DisplayUnits.US ? "inches" : "metres";
}
