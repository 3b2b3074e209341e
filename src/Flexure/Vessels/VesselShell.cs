namespace Flexure;

internal enum VesselShape
{
    /// <summary>A cylinder whose flat ends are taken as rigid.</summary>
    Closed,

    /// <summary>A pipe whose wall carries no end load.</summary>
    Open,

    /// <summary>A cylinder with hemispherical ends.</summary>
    Capsule,
    Sphere,
}

/// <summary>A thin vessel in SI. The efficiencies are those of the lengthwise and the girth seams.</summary>
internal sealed record VesselShell(VesselShape Shape, double Diameter, double Thickness, double Pressure, double? Length)
{
    /// <summary>A wall is thin when the diameter is at least this many times its thickness.</summary>
    public const double Thin = 20;

    /// <summary>Fluid pressures, which US practice gives in psi.</summary>
    public static Measure Gauge { get; } = new(new(1, -2), new("MPa", 1e6), new("psi", UsCustomary.Psi), new("kPa", 1e3));

    /// <summary>Whether the ends take the thickness at which their hoop strain equals the cylinder's.</summary>
    public bool EndsMatch { get; init; }

    public double EndThickness
    {
        get => EndsMatch ? Thickness * (1 - KnownMaterial.PoissonsRatio) / (2 - KnownMaterial.PoissonsRatio) : field;
        init;
    }

    public double LongitudinalJoint { get; init; } = 1;

    public double CircumferentialJoint { get; init; } = 1;

    public ElasticConstants? Material { get; init; }

    public bool IsSphere => Shape == VesselShape.Sphere;

    public bool HasSeams => LongitudinalJoint < 1 || CircumferentialJoint < 1;

    public double Hoop => Pressure * Diameter / ((IsSphere ? 4 : 2) * Thickness);

    public double Longitudinal => Shape == VesselShape.Open ? 0 : Pressure * Diameter / (4 * Thickness);

    public double End => Pressure * Diameter / (4 * EndThickness);

    public ElasticConstants KnownMaterial => Material
        ?? throw new ModelException("Strains need the wall's elastic constants. Add .MadeOf(200.GPa, poissonsRatio: 0.3) to the vessel.");

    public double KnownLength => IsSphere ? Diameter : Length
        ?? throw new ModelException("A change of length or volume needs the cylinder's length. Give it after the pressure, as length: 3.m.");

    public static double CheckEfficiency(double efficiency, string seam) => Require.Finite(efficiency, $"efficiency of the {seam}") is > 0 and <= 1
        ? efficiency
        : throw new ModelException($"The efficiency of the {seam} must be above 0 and at most 1, but is {Measure.Number.Exact(efficiency)}. For 80% write 0.8.");

    public IEnumerable<string> Cautions()
    {
        if (Thickness * Thin > Diameter * (1 + 1e-9))
        {
            // Lamé's stress at the bore, as a multiple of the pressure. Pressure outside is the same case plus an all-round squeeze.
            var ratio = 1 + (2 * Thickness / Diameter);
            var exact = IsSphere ? (Math.Pow(ratio, 3) + 2) / (2 * (Math.Pow(ratio, 3) - 1)) : ((ratio * ratio) + 1) / ((ratio * ratio) - 1);
            yield return $"The wall is not thin: d/t is {Numbers.Format(Diameter / Thickness)}, below {Numbers.Format(Thin)}. Thick-wall (Lamé) theory puts the hoop stress at the bore "
                + $"at {Measure.Stress.Format((Pressure < 0 ? exact + 1 : exact) * Pressure)}, not {Measure.Stress.Format(Hoop)}.";
        }

        if (Shape == VesselShape.Capsule && EndThickness * Thin > Diameter * (1 + 1e-9))
        {
            yield return $"The ends are not thin: d/t is {Numbers.Format(Diameter / EndThickness)}, below {Numbers.Format(Thin)}.";
        }

        if (Pressure < 0)
        {
            yield return "The pressure is greater outside than inside. A thin wall in compression usually buckles far below its yield stress, and that is not checked here.";
        }

        foreach (var caution in Material is null ? [] : StressInput.LargeStrain(Hoop / Material.Young))
        {
            yield return caution;
        }
    }
}
