namespace Flexure;

/// <summary>
/// A load along a short member but off its centroid, which causes direct stress plus bending stress.
/// As is usual for columns and foundations, compression is positive here, for both the load and the stresses.
/// </summary>
public sealed class EccentricLoad
{
    /// <summary>Places a load on a section.</summary>
    /// <param name="section">The cross-section.</param>
    /// <param name="load">The force: positive for a push, negative for a pull.</param>
    /// <param name="ex">The offset to the right of the centroid, along the section's width.</param>
    /// <param name="ey">The offset above the centroid, along the section's depth.</param>
    public EccentricLoad(Section section, Force load, Length ex = default, Length ey = default)
    {
        ArgumentNullException.ThrowIfNull(section);
        Section = section;
        P = Require.Finite(load.Newtons, "load");
        Offset = (Require.Finite(ex.Meters, "eccentricity ex"), Require.Finite(ey.Meters, "eccentricity ey"));
        Gradient = section.Moments.GradientFor(P * Offset);
        Require.Finite(Gradient.Length + Direct, "stress");
    }

    /// <summary>The cross-section.</summary>
    public Section Section { get; }

    /// <summary>The direct stress P/A, which acts at the centroid.</summary>
    public Pressure DirectStress => Typed.Stress(Direct);

    /// <summary>The algebraically greatest stress: under a push, the greatest compression.</summary>
    public Pressure MaxStress => Typed.Stress(Stress(MaxPoint));

    /// <summary>The algebraically least stress. It is negative if there is tension.</summary>
    public Pressure MinStress => Typed.Stress(Stress(MinPoint));

    /// <summary>Whether any fibre is in tension.</summary>
    public bool HasTension => Stress(MinPoint) < 0;

    /// <summary>How far the load could be from the centroid, in its present direction, before the stress on the far side changed sign.</summary>
    public Length NoTensionEccentricity => Typed.Size(Section.Kern.Reach(Direction));

    /// <summary>Reasons to distrust the result.</summary>
    public IReadOnlyList<string> Cautions =>
    [
        .. P > 0 && HasTension ? ["Outside the kern. Masonry or a footing would crack, and its peak stress would be higher."] : Array.Empty<string>(),
        .. Offset.Length > 50 * (Section.Region.Width + Section.Region.Depth)
            ? [$"The load is {Measure.Span.Format(Offset.Length)} from the centroid of a section {Measure.Size.Format(Section.Region.Width)} wide. Check the units."] : Array.Empty<string>(),
    ];

    internal double P { get; }

    internal SectionPoint Offset { get; }

    /// <summary>The rate at which compression grows across the section.</summary>
    internal SectionPoint Gradient { get; }

    internal double Direct => P / Section.Moments.Area;

    /// <summary>From the centroid towards the load; along x for a central load.</summary>
    internal SectionPoint Direction => Offset.Length == 0 ? (1, 0) : Offset.Unit;

    /// <summary>The direction in which the stress changes fastest, on the side of the load.</summary>
    internal SectionPoint Steepest => Section.Moments.GradientFor(Direction).Unit;

    internal SectionPoint MaxPoint => SectionTerms.Extreme(Section, P < 0 ? -Steepest : Steepest);

    internal SectionPoint MinPoint => SectionTerms.Extreme(Section, P < 0 ? Steepest : -Steepest);

    /// <summary>The stress at a point of the section, compression positive.</summary>
    /// <param name="x">The distance to the right of the centroid.</param>
    /// <param name="y">The distance above the centroid.</param>
    public Pressure StressAt(Length x, Length y)
    {
        SectionPoint point = (x.Meters, y.Meters);
        return Section.Region.Contains(point + Section.Moments.Centroid)
            ? Typed.Stress(Stress(point))
            : throw new ModelException($"The point {SectionTerms.Place(Section, point)} is not in the material of the {Section.Name}. Measure x and y from the centroid, not from a corner.");
    }

    /// <summary>The working: the direct stress, the bending stress about each axis, and their sum at the extreme fibres.</summary>
    public Working BySuperposition() => EccentricLoadWorking.Write(this);

    /// <summary>The extreme stresses.</summary>
    public override string ToString() =>
        $"{Measure.Force.Format(P)} at {SectionTerms.Place(Section, Offset)}: from {Amount.Describe(MinStress)} to {Amount.Describe(MaxStress)}, compression positive";

    internal double Stress(SectionPoint point) => Numbers.Snap(Direct + Gradient.Dot(point), Direct);
}
