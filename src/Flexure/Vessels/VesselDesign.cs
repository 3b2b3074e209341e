namespace Flexure;

/// <summary>The least wall thickness of a thin vessel. Diameters are internal.</summary>
public sealed class VesselDesign
{
    private VesselDesign(VesselShell shell, double hoopLimit, double longitudinalLimit, double? poissonsRatio = null)
    {
        (Shell, HoopLimit, LongitudinalLimit, MatchedRatio) = (shell, hoopLimit, longitudinalLimit, poissonsRatio);
        if (!(Thickness.Meters < shell.Diameter))
        {
            throw new ModelException(
                $"A pressure of {Measure.Stress.Exact(shell.Pressure)} against a limit of {Measure.Stress.Exact(Math.Min(hoopLimit, longitudinalLimit))} needs a wall thicker than the diameter. "
                + "Give the pressure first, then the allowable stress.");
        }
    }

    /// <summary>The thickness at which the hoop stress in its seam reaches the limit.</summary>
    public Length ThicknessForHoop => Typed.Size(Shell.Pressure * Shell.Diameter / ((Shell.IsSphere ? 4 : 2) * HoopLimit * Shell.LongitudinalJoint));

    /// <summary>The thickness at which the longitudinal stress in its seam reaches the limit.</summary>
    public Length ThicknessForLongitudinal => Typed.Size(Shell.Pressure * Shell.Diameter / (4 * LongitudinalLimit * Shell.CircumferentialJoint));

    /// <summary>The least thickness of the cylinder or sphere that meets every condition.</summary>
    public Length Thickness =>
        Typed.Size(Math.Max(Math.Max(ThicknessForHoop.Meters, ThicknessForLongitudinal.Meters), MatchedRatio is null ? 0 : StrainRatio * EndForStrength));

    /// <summary>The thickness of the hemispherical ends.</summary>
    public Length EndThickness => Shell.Shape == VesselShape.Capsule
        ? Typed.Size(MatchedRatio is null ? EndForStrength : Thickness.Meters / StrainRatio)
        : throw new ModelException("This design has no hemispherical ends. Add them with WithHemisphericalEnds or WithMatchedEnds.");

    /// <summary>The vessel with those thicknesses.</summary>
    public ThinVessel Vessel
    {
        get
        {
            var (diameter, pressure) = (Typed.Size(Shell.Diameter), Typed.Stress(Shell.Pressure));
            var vessel = Shell.IsSphere
                ? ThinVessel.Sphere(diameter, Thickness, pressure).WithJoints(Shell.LongitudinalJoint)
                : ThinVessel.Cylinder(diameter, Thickness, pressure).WithJoints(Shell.LongitudinalJoint, Shell.CircumferentialJoint);
            return Shell.Shape == VesselShape.Capsule ? vessel.WithHemisphericalEnds(EndThickness) : vessel;
        }
    }

    /// <summary>Everything but the thickness, which is unused.</summary>
    internal VesselShell Shell { get; }

    internal double HoopLimit { get; }

    internal double LongitudinalLimit { get; }

    /// <summary>Poisson's ratio, if the hoop strains must match at the junction.</summary>
    internal double? MatchedRatio { get; }

    private double StrainRatio => (2 - MatchedRatio!.Value) / (1 - MatchedRatio.Value);

    // An end carries one stress in every direction, so the lower limit applies, at the girth seam that joins it on.
    private double EndForStrength => Shell.Pressure * Shell.Diameter / (4 * Math.Min(HoopLimit, LongitudinalLimit) * Shell.CircumferentialJoint);

    /// <summary>Sizes the wall of a closed cylinder.</summary>
    /// <param name="diameter">The internal diameter.</param>
    /// <param name="pressure">The pressure inside.</param>
    /// <param name="allowableStress">The limit on tension in the plate.</param>
    /// <param name="allowableLongitudinal">A different limit for the longitudinal stress, if there is one.</param>
    /// <param name="longitudinalJoint">The efficiency of the lengthwise seam, which carries the hoop stress.</param>
    /// <param name="circumferentialJoint">The efficiency of the girth seam, which carries the longitudinal stress.</param>
    public static VesselDesign Cylinder(
        Length diameter, Pressure pressure, Pressure allowableStress, Pressure? allowableLongitudinal = null, double longitudinalJoint = 1, double circumferentialJoint = 1) => new(
        ShellOf(VesselShape.Closed, diameter, pressure) with
        {
            LongitudinalJoint = VesselShell.CheckEfficiency(longitudinalJoint, "lengthwise seam"),
            CircumferentialJoint = VesselShell.CheckEfficiency(circumferentialJoint, "girth seam"),
        },
        Limit(allowableStress),
        Limit(allowableLongitudinal ?? allowableStress));

    /// <summary>Sizes the wall of a sphere.</summary>
    /// <param name="diameter">The internal diameter.</param>
    /// <param name="pressure">The pressure inside.</param>
    /// <param name="allowableStress">The limit on tension in the plate.</param>
    /// <param name="joint">The efficiency of the seams.</param>
    public static VesselDesign Sphere(Length diameter, Pressure pressure, Pressure allowableStress, double joint = 1) => new(
        ShellOf(VesselShape.Sphere, diameter, pressure) with { LongitudinalJoint = VesselShell.CheckEfficiency(joint, "seams"), CircumferentialJoint = joint },
        Limit(allowableStress),
        Limit(allowableStress));

    /// <summary>Adds hemispherical ends, sized for strength alone and joined on by the girth seam.</summary>
    public VesselDesign WithHemisphericalEnds() => WithEnds(null);

    /// <summary>Adds hemispherical ends, with both thicknesses chosen so that the hoop strains also match at the junction.</summary>
    /// <param name="poissonsRatio">Poisson's ratio ν.</param>
    public VesselDesign WithMatchedEnds(double poissonsRatio) => WithEnds(ElasticConstants.CheckRatio(poissonsRatio));

    /// <summary>The thickness for each condition, and the one that governs.</summary>
    public Working ByEquilibrium() => VesselDesignWorking.Of(this);

    /// <summary>The vessel that results.</summary>
    public override string ToString() => Vessel.ToString();

    private static VesselShell ShellOf(VesselShape shape, Length diameter, Pressure pressure) =>
        new(shape, Require.Positive(diameter.Meters, "diameter", Measure.Size), 0, Require.Positive(pressure.Pascals, "pressure", Measure.Stress), null);

    private static double Limit(Pressure stress) => Require.Positive(stress.Pascals, "allowable stress", Measure.Stress);

    private VesselDesign WithEnds(double? poissonsRatio) => Shell.IsSphere
        ? throw new ModelException("Only a cylinder can have hemispherical ends; this is a sphere.")
        : new(Shell with { Shape = VesselShape.Capsule }, HoopLimit, LongitudinalLimit, poissonsRatio);
}
