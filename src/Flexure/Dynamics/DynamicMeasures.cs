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
