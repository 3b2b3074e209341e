namespace Flexure;

/// <summary>A straight, uniform column or strut. Loads and stresses are positive in compression.</summary>
public sealed partial class Column
{
    internal const int MaxMode = 100;

    /// <summary>Describes a column. It buckles about whichever axis is the more slender.</summary>
    /// <param name="section">The cross-section.</param>
    /// <param name="length">The real length, not the effective one.</param>
    /// <param name="E">Young's modulus.</param>
    /// <param name="ends">How the ends are held, such as <c>Ends.PinnedPinned</c>.</param>
    public Column(Section section, Length length, Pressure E, Ends ends)
        : this(section, section.Moments.Area, E.Pascals, null, PlanesOf(section, length, ends))
    {
    }

    /// <summary>Describes a column of a material, whose yield strength then shows whether Euler's formula holds.</summary>
    /// <param name="section">The cross-section.</param>
    /// <param name="length">The real length, not the effective one.</param>
    /// <param name="material">The material, such as <c>Material.Named("mild steel")</c>.</param>
    /// <param name="ends">How the ends are held.</param>
    public Column(Section section, Length length, Material material, Ends ends)
        : this(section, section.Moments.Area, material.E.Pascals, material.KnownYieldStrength ?? material.KnownRankineStress, PlanesOf(section, length, ends))
    {
    }

    /// <summary>Describes a column from the properties in a section table.</summary>
    /// <param name="area">The area of the section.</param>
    /// <param name="I">Its least second moment of area.</param>
    /// <param name="length">The real length, not the effective one.</param>
    /// <param name="E">Young's modulus.</param>
    /// <param name="ends">How the ends are held.</param>
    /// <param name="extremeFibre">The distance from that axis to the farthest fibre. Only bending stresses need it.</param>
    public Column(Area area, AreaMomentOfInertia I, Length length, Pressure E, Ends ends, Length? extremeFibre = null)
        : this(null, Require.Positive(area.SquareMeters, "area", Measure.Area), E.Pascals, null, [TabulatedPlane(I, length, ends, extremeFibre)])
    {
    }

    private Column(Section? section, double area, double modulus, double? strength, BucklingPlane[] planes)
    {
        (Section, Area, Strength, Planes) = (section, area, strength, planes);
        Modulus = Require.Positive(modulus, "modulus E", Measure.Modulus);
        Governing = planes[^1].EulerLoad(modulus) < planes[0].EulerLoad(modulus) * (1 - 1e-10) ? planes[^1] : planes[0];
        if (Euler is not (> 1e-30 and < 1e30))
        {
            throw new ModelException("The column is too small or too large to compute. Check the units of its length, section and modulus.");
        }
    }

    /// <summary>The principal axis about which the column buckles first.</summary>
    public ColumnAxis BucklingAxis => Governing.Axis;

    /// <summary>The length of the pin-ended column that would buckle at the same load.</summary>
    public Length EffectiveLength => Typed.Span(Governing.EffectiveLength);

    /// <summary>The radius of gyration √(I/A) about the buckling axis.</summary>
    public Length RadiusOfGyration => Typed.Size(Gyration);

    /// <summary>The slenderness ratio λ: effective length over radius of gyration.</summary>
    public double Slenderness => Governing.EffectiveLength / Gyration;

    /// <summary>π²EI/Le²: the load at which the column buckles if it is still elastic.</summary>
    public Force EulerLoad => Typed.Force(Euler);

    /// <summary>The Euler load over the area, π²E/λ².</summary>
    public Pressure EulerStress => Typed.Stress(Euler / Area);

    /// <summary>Warnings that the column lies outside Euler's theory.</summary>
    public IReadOnlyList<string> Cautions => ColumnCautions.Euler(this);

    internal Section? Section { get; }

    internal double Area { get; }

    internal double Modulus { get; }

    /// <summary>The yield or crushing stress, if it is known.</summary>
    internal double? Strength { get; }

    /// <summary>The minor axis, then the major one if it is known.</summary>
    internal IReadOnlyList<BucklingPlane> Planes { get; }

    internal BucklingPlane Governing { get; }

    internal double Euler => Governing.EulerLoad(Modulus);

    internal double Gyration => Math.Sqrt(Governing.I / Area);

    internal bool PlanesDiffer => Planes[0].Ends != Planes[^1].Ends || Planes[0].Length != Planes[^1].Length;

    /// <summary>The same column, held differently for bending about one axis: <c>column.HeldAbout(ColumnAxis.Minor, Ends.FixedFixed)</c>.</summary>
    /// <param name="axis">The axis of bending.</param>
    /// <param name="ends">How the ends are held against bending about that axis.</param>
    /// <param name="length">The length between braces, if braces shorten it for that axis.</param>
    public Column HeldAbout(ColumnAxis axis, Ends ends, Length? length = null)
    {
        var held = PlaneAbout(axis) with { Ends = ends, Length = length is { } braced ? Height(braced) : PlaneAbout(axis).Length };
        return new(Section, Area, Modulus, Strength, [.. Planes.Select(plane => plane.Axis == axis ? held : plane)]);
    }

    /// <summary>The same column with its yield or crushing stress known, so that results beyond it carry a caution.</summary>
    /// <param name="yieldStrength">The stress at which the material stops being elastic.</param>
    public Column WithYieldStrength(Pressure yieldStrength) => new(Section, Area, Modulus, CheckStrength(yieldStrength, "yield strength"), [.. Planes]);

    /// <summary>The Euler load for bending about one axis, whether or not that axis governs.</summary>
    /// <param name="axis">The axis of bending.</param>
    public Force EulerLoadAbout(ColumnAxis axis) => Typed.Force(PlaneAbout(axis).EulerLoad(Modulus));

    /// <summary>The critical load of a mode about the buckling axis. Mode 1 is the Euler load; higher ones need braces.</summary>
    /// <param name="mode">From 1 to 100.</param>
    public Force CriticalLoad(int mode) => mode is >= 1 and <= MaxMode
        ? Typed.Force(Math.Pow(Governing.Ends.Root(mode) / Governing.Length, 2) * Modulus * Governing.I)
        : throw new ModelException(FormattableString.Invariant($"Modes are numbered from 1 to {MaxMode}, so there is no mode {mode}."));

    /// <summary>The Euler load divided by a safety factor. It is safe only if the column is slender enough for Euler's formula.</summary>
    /// <param name="safetyFactor">At least 1.</param>
    public Force SafeEulerLoad(double safetyFactor) => Typed.Force(Euler / StressInput.SafetyFactor(safetyFactor));

    /// <summary>The Euler load, with the limit of the formula if the yield strength is known.</summary>
    /// <param name="safetyFactor">If above 1, the safe load is found too.</param>
    public Working ByEuler(double safetyFactor = 1) => EulerWorking.Of(this, StressInput.SafetyFactor(safetyFactor));

    /// <summary>The derivation of the Euler load for this column's ends.</summary>
    public Working ByDifferentialEquation() => BucklingDerivation.Of(this);

    /// <summary>The column in words.</summary>
    public override string ToString() => $"{Measure.Span.Format(Planes.Max(plane => plane.Length))} column, {Governing.Ends}";

    internal BucklingPlane PlaneAbout(ColumnAxis? axis) => axis is null ? Governing : Planes.FirstOrDefault(plane => plane.Axis == axis)
        ?? throw new ModelException("Only the least second moment of this column is known. Describe it with a Section to use its major axis.");

    internal double CheckStrength(Pressure stress, string name) => Require.Positive(stress.Pascals, name, Measure.Stress) < Modulus
        ? stress.Pascals
        : throw new ModelException($"The {name} {Measure.Stress.Exact(stress.Pascals)} is not below the modulus {Measure.Stress.Exact(Modulus)}. E is usually in GPa and strengths in MPa.");

    private static double Height(Length length) => Require.Positive(length.Meters, "length of the column", Measure.Span);

    private static BucklingPlane TabulatedPlane(AreaMomentOfInertia I, Length length, Ends ends, Length? extremeFibre)
    {
        (double, double)? fibres = extremeFibre is { } y ? (Require.Positive(y.Meters, "distance to the extreme fibre", Measure.Size), y.Meters) : null;
        return new(ColumnAxis.Minor, Require.Positive(I.MetersToTheFourth, "second moment of area", Measure.SecondMoment), Height(length), ends, fibres);
    }

    private static BucklingPlane[] PlanesOf(Section section, Length length, Ends ends)
    {
        BucklingPlane Plane(ColumnAxis axis, double I, SectionPoint sway)
        {
            // The positive side is to the right, or upward if the sway is nearer the vertical.
            sway = (Math.Abs(sway.X) >= Math.Abs(sway.Y) - 1e-9 ? sway.X : sway.Y) < 0 ? -sway : sway;
            return new(axis, I, Height(length), ends, (section.Reach(sway), section.Reach(-sway)));
        }

        var major = SectionPoint.Direction(section.Moments.MajorAngle);
        return [Plane(ColumnAxis.Minor, section.Moments.Minor, major), Plane(ColumnAxis.Major, section.Moments.Major, major.Normal)];
    }
}
