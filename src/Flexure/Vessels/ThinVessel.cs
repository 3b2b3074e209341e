namespace Flexure;

/// <summary>A thin cylinder or sphere under pressure. Diameters are internal, and tension and growth are positive.</summary>
public sealed partial class ThinVessel
{
    private ThinVessel(VesselShell shell)
    {
        Shell = shell;
        _ = StressInput.Stress(shell.Hoop, "in the wall");
    }

    /// <summary>The stress round the wall, away from any seam: pd/2t in a cylinder, pd/4t in a sphere.</summary>
    public Pressure HoopStress => Typed.Stress(Shell.Hoop);

    /// <summary>The stress along the wall, away from any seam: pd/4t, or zero with open ends.</summary>
    public Pressure LongitudinalStress => Typed.Stress(Shell.Longitudinal);

    /// <summary>The hoop stress over the efficiency of the lengthwise seam, which it pulls apart.</summary>
    public Pressure HoopStressAtSeam => Typed.Stress(Shell.Hoop / Shell.LongitudinalJoint);

    /// <summary>The longitudinal stress over the efficiency of the girth seam, which it pulls apart.</summary>
    public Pressure LongitudinalStressAtSeam => Typed.Stress(Shell.Longitudinal / Shell.CircumferentialJoint);

    /// <summary>The stress in a hemispherical end, away from any seam.</summary>
    public Pressure EndStress => Shell.Shape == VesselShape.Capsule
        ? Typed.Stress(Shell.End)
        : throw new ModelException("This vessel has no hemispherical ends. Add them with WithHemisphericalEnds.");

    /// <summary>The state of stress in the wall, with x along the axis and y round the hoop.</summary>
    public PlaneStress WallStress => new(Shell.Longitudinal, Shell.Hoop, 0);

    /// <summary>Warnings that the wall is too thick for the theory, or is in compression.</summary>
    public IReadOnlyList<string> Cautions => [.. Shell.Cautions()];

    internal VesselShell Shell { get; }

    /// <summary>A cylinder with closed ends.</summary>
    /// <param name="diameter">The internal diameter.</param>
    /// <param name="thickness">The thickness of the wall.</param>
    /// <param name="pressure">The pressure inside, above that outside.</param>
    /// <param name="length">The length of the cylindrical part. Only changes of length and volume need it.</param>
    public static ThinVessel Cylinder(Length diameter, Length thickness, Pressure pressure, Length? length = null) =>
        Of(VesselShape.Closed, diameter, thickness, pressure, length is { } given ? Require.Positive(given.Meters, "length", Measure.Span) : null);

    /// <summary>A sphere.</summary>
    /// <param name="diameter">The internal diameter.</param>
    /// <param name="thickness">The thickness of the wall.</param>
    /// <param name="pressure">The pressure inside, above that outside.</param>
    public static ThinVessel Sphere(Length diameter, Length thickness, Pressure pressure) => Of(VesselShape.Sphere, diameter, thickness, pressure, null);

    /// <summary>The same vessel with its material known, so that its strains can be found.</summary>
    /// <param name="E">Young's modulus.</param>
    /// <param name="poissonsRatio">Poisson's ratio ν.</param>
    public ThinVessel MadeOf(Pressure E, double poissonsRatio) => MadeOf(new ElasticConstants(E: E, poissonsRatio: poissonsRatio));

    /// <summary>The same vessel with its material known, so that its strains can be found.</summary>
    /// <param name="material">Elastic constants, or a material such as <c>Material.Named("mild steel")</c>.</param>
    public ThinVessel MadeOf(ElasticConstants material) => new(Shell with { Material = material });

    /// <summary>The same vessel with seams weaker than the plate.</summary>
    /// <param name="efficiency">The strength of every seam over that of the plate, such as 0.8.</param>
    public ThinVessel WithJoints(double efficiency) =>
        new(Shell with { LongitudinalJoint = VesselShell.CheckEfficiency(efficiency, "seams"), CircumferentialJoint = efficiency });

    /// <summary>The same cylinder with two kinds of seam.</summary>
    /// <param name="longitudinal">The efficiency of the lengthwise seam, which carries the hoop stress.</param>
    /// <param name="circumferential">The efficiency of the girth seam, which carries the longitudinal stress.</param>
    public ThinVessel WithJoints(double longitudinal, double circumferential) => new(CylinderShell("two kinds of seam") with
    {
        LongitudinalJoint = VesselShell.CheckEfficiency(longitudinal, "lengthwise seam"),
        CircumferentialJoint = VesselShell.CheckEfficiency(circumferential, "girth seam"),
    });

    /// <summary>The same cylinder as a pipe or a ram, whose wall carries no end load.</summary>
    public ThinVessel WithOpenEnds() => new(CylinderShell("open ends") with { Shape = VesselShape.Open });

    /// <summary>The same cylinder with a hemisphere on each end.</summary>
    /// <param name="thickness">The thickness of the ends.</param>
    public ThinVessel WithHemisphericalEnds(Length thickness) =>
        new(CylinderShell("hemispherical ends") with { Shape = VesselShape.Capsule, EndThickness = Wall(thickness, Shell.Diameter), EndsMatch = false });

    /// <summary>The same cylinder with hemispherical ends whose hoop strain matches its own, at (1 − ν)/(2 − ν) of its thickness. Give the material first.</summary>
    public ThinVessel WithMatchedEnds() => new(CylinderShell("hemispherical ends") with { Shape = VesselShape.Capsule, EndsMatch = true, Material = Shell.KnownMaterial });

    /// <summary>The greatest pressure at which no plate or seam is stressed beyond a limit.</summary>
    /// <param name="allowableStress">The limit on tension in the plate.</param>
    public Pressure AllowablePressure(Pressure allowableStress)
    {
        var unit = Shell with { Pressure = 1 };
        var girth = Math.Max(unit.Longitudinal, unit.Shape == VesselShape.Capsule ? unit.End : 0) / unit.CircumferentialJoint;
        return Typed.Stress(Require.Positive(allowableStress.Pascals, "allowable stress", Measure.Stress) / Math.Max(unit.Hoop / unit.LongitudinalJoint, girth));
    }

    /// <summary>The stresses, from the equilibrium of half the vessel.</summary>
    /// <param name="allowableStress">If given, the allowable pressure is found too.</param>
    public Working ByEquilibrium(Pressure? allowableStress = null) =>
        new VesselWorking(Shell, "Stresses in a thin vessel").Stresses(allowableStress is { } limit ? Require.Positive(limit.Pascals, "allowable stress", Measure.Stress) : null);

    /// <summary>The vessel in words.</summary>
    public override string ToString() =>
        $"{Measure.Size.Format(Shell.Diameter)} {(Shell.IsSphere ? "sphere" : "cylinder")} with a wall of {Measure.Size.Format(Shell.Thickness)}, at {VesselShell.Gauge.Format(Shell.Pressure)}";

    private static ThinVessel Of(VesselShape shape, Length diameter, Length thickness, Pressure pressure, double? length)
    {
        var bore = Require.Positive(diameter.Meters, "diameter", Measure.Size);
        return new(new(shape, bore, Wall(thickness, bore), Require.Finite(pressure.Pascals, "pressure"), length));
    }

    private static double Wall(Length thickness, double diameter) => Require.Positive(thickness.Meters, "thickness", Measure.Size) < diameter
        ? thickness.Meters
        : throw new ModelException($"The thickness of {Measure.Size.Exact(thickness.Meters)} is not less than the diameter of {Measure.Size.Exact(diameter)}. Give the diameter first, and check the units.");

    private VesselShell CylinderShell(string what) => Shell.IsSphere ? throw new ModelException($"Only a cylinder can have {what}; this is a sphere.") : Shell;
}
