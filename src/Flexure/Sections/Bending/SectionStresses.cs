namespace Flexure;

/// <summary>
/// The elastic stresses through the depth of a beam at one cross-section. Tension is positive, and y is measured
/// upward from the centroid. An unsymmetric section (Ixy not zero) is taken as free to bend sideways.
/// </summary>
public sealed class SectionStresses
{
    private readonly Lazy<double> peakLevel;

    internal SectionStresses(Section section, double moment, double shear)
    {
        (Section, M, V, Profile) = (section, moment, shear, new(section));
        Gradient = section.Moments.GradientFor((0, -moment));
        peakLevel = new(() => Joined.PeakLevel);
    }

    /// <summary>The cross-section.</summary>
    public Section Section { get; }

    /// <summary>The bending moment, positive when sagging.</summary>
    public Torque Moment => Typed.Moment(M);

    /// <summary>The shear force, positive when the forces to the left sum upward.</summary>
    public Force Shear => Typed.Force(V);

    /// <summary>The greatest tensile bending stress, which is positive.</summary>
    public Pressure MaxTension => Typed.Stress(Section.Reach(Gradient));

    /// <summary>The greatest compressive bending stress, which is negative.</summary>
    public Pressure MaxCompression => Typed.Stress(-Section.Reach(-Gradient));

    /// <summary>The size of the greatest bending stress, whether tension or compression.</summary>
    public Pressure MaxBendingStress => Typed.Stress(Section.FarthestFibre(Gradient));

    /// <summary>The angle from the x axis to the neutral axis, anticlockwise. It is zero unless the section is unsymmetric.</summary>
    public Angle NeutralAxisAngle => Typed.Direction(Math.Atan(Section.Moments.Ixy / Section.Moments.Iy));

    /// <summary>The size of the greatest shear stress VQ/Ib.</summary>
    public Pressure MaxShearStress => Typed.Stress(Math.Abs(V * Joined.Stress(peakLevel.Value)));

    /// <summary>The height above the centroid at which the shear stress is greatest. Of two equal peaks, the upper.</summary>
    public Length MaxShearLevel => Typed.Size(peakLevel.Value);

    /// <summary>The size of the shear force over the whole area.</summary>
    public Pressure MeanShearStress => Typed.Stress(Math.Abs(V) / Section.Moments.Area);

    /// <summary>Reasons to distrust the result. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions => field ??= [.. FindCautions()];

    internal double M { get; }

    internal double V { get; }

    /// <summary>The rate at which tension grows across the section.</summary>
    internal SectionPoint Gradient { get; }

    internal ShearProfile Profile { get; }

    /// <summary>The yield strength, if the beam's material has one.</summary>
    internal double? YieldStrength { get; init; }

    /// <summary>Whether there is a shear force, and material to carry it all the way up.</summary>
    internal bool HasShear => V != 0 && Profile.Gap is null;

    internal ShearProfile Joined => V != 0 && Profile.Gap is { } gap ? throw new ModelException(GapAt(gap)) : Profile;

    /// <summary>The bending stress, tension positive.</summary>
    /// <param name="y">The height above the centroid; negative below it.</param>
    /// <param name="x">The distance to the right of the centroid. It matters only in an unsymmetric section, where by default the most stressed point at that height is taken.</param>
    public Pressure BendingStressAt(Length y, Length? x = null) => Typed.Stress(Bending(Point(Level(y), x?.Meters)));

    /// <summary>The shear stress VQ/Ib, with the sign of the shear force. Where the width jumps it is the stress in the narrower part.</summary>
    /// <param name="y">The height above the centroid; negative below it.</param>
    public Pressure ShearStressAt(Length y) => Typed.Stress(V * Joined.Stress(Level(y)));

    /// <summary>The state of stress, with x along the beam, for its principal stresses. A positive shear force gives a negative τxy.</summary>
    /// <param name="y">The height above the centroid; negative below it.</param>
    public PlaneStress StateAt(Length y) => new(BendingStressAt(y).Pascals, 0, -ShearStressAt(y).Pascals);

    /// <summary>The working for the greatest bending stresses, by M/I = σ/y or its general form for an unsymmetric section.</summary>
    public Working ByFlexureFormula() => FlexureWorking.Write(this);

    /// <summary>The working for the shear stress, by τ = VQ/Ib.</summary>
    /// <param name="levels">Heights above the centroid. By default: wherever the width jumps, the centroid and the peak.</param>
    public Working ByShearFormula(params Length[] levels) => ShearStressWorking.Write(this, [.. levels.Select(Level)]);

    /// <summary>The working for the bending, shear and principal stresses at several heights.</summary>
    /// <param name="levels">Heights above the centroid. By default a spread from top to bottom.</param>
    public Working ByPrincipalStresses(params Length[] levels) => DepthStressWorking.Write(this, [.. levels.Select(Level)]);

    /// <summary>The extreme stresses.</summary>
    public override string ToString() => $"Bending stress from {Amount.Describe(MaxCompression)} to {Amount.Describe(MaxTension)}"
        + (HasShear ? $", shear stress up to {Amount.Describe(MaxShearStress)}" : "");

    internal double Bending(SectionPoint point) => Numbers.Snap(Gradient.Dot(point), Gradient.Length * Section.Region.Depth);

    /// <summary>The most stressed point at a height. Where the width jumps it is in the narrower part, as the shear stress is.</summary>
    internal SectionPoint Point(double y, double? x = null)
    {
        if (x is { } given)
        {
            return Section.Region.Contains(Section.Moments.Centroid + (given, y))
                ? (given, y)
                : throw new ModelException($"The point {SectionTerms.Place(Section, (given, y))} is not in the material of the {Section.Name}. Measure x and y from the centroid.");
        }

        var (upper, lower) = (Profile.Width(y, true), Profile.Width(y, false));
        return EdgePoints(y, above: lower == 0 || (upper > 0 && upper < lower)).MaxBy(point => Math.Abs(Gradient.Dot(point)));
    }

    /// <summary>The points at a height between which the bending stress ranges; just one if it does not vary across the width.</summary>
    internal IEnumerable<SectionPoint> EdgePoints(double y, bool above)
    {
        var (region, centroid) = (Section.Region, Section.Moments.Centroid);
        var spans = Gradient.X == 0 ? [] : region.SpansAt(y + centroid.Y, above);
        var edges = spans.SelectMany(span => new SectionPoint[] { (span.From - centroid.X, y), (span.To - centroid.X, y) }).ToList();
        return edges.Count > 0 ? edges : [(Gradient.X == 0 ? 0 : region.Farthest((0, y < 0 ? -1 : 1)).X - centroid.X, y)];
    }

    private static string GapAt(double y) =>
        $"No material joins the section at y = {Measure.Size.Format(y)}, so shear cannot pass across and the parts would bend separately. Add a web, or check where the parts were placed.";

    private double Level(Length height)
    {
        var (y, levels) = (height.Meters, Profile.Levels);
        var nearest = levels.MinBy(level => Math.Abs(level - y));
        if (Math.Abs(nearest - y) <= 1e-9 * Section.Region.Depth)
        {
            return nearest;
        }

        return y > levels[0] && y < levels[^1]
            ? y
            : throw new ModelException($"The height y = {Measure.Size.Exact(y)} is outside the {Section.Name}, which runs from {Measure.Size.Format(levels[0], 7)} "
                + $"to {Measure.Size.Format(levels[^1], 7)}. Measure y from the centroid, not from the bottom.");
    }

    private IEnumerable<string> FindCautions()
    {
        if (Section.Moments.Ixy != 0 && M != 0)
        {
            yield return $"An unsymmetric section bends sideways too. If braced against that, its peak would be {Measure.Stress.Format(Math.Abs(M) / Section.Zx.CubicMeters)}.";
        }

        if (V != 0 && !Section.IsSymmetricSideways)
        {
            yield return "The section has no vertical axis of symmetry, so it twists unless the load passes through its shear centre. Stress from twisting is not included.";
        }

        if (Profile.Gap is { } gap)
        {
            yield return GapAt(gap);
        }

        if (YieldStrength is { } strength && MaxBendingStress.Pascals > strength * (1 + 1e-9))
        {
            yield return $"The bending stress of {Amount.Describe(MaxBendingStress)} is above the yield strength of {Measure.Stress.Format(strength)}, so elastic theory no longer holds.";
        }
    }
}
