namespace Flexure;

/// <summary>
/// A section of an elastic, perfectly plastic material, bent about a horizontal axis. Plane sections stay plane, the
/// yield stress is the same in tension and compression, and nothing buckles.
/// </summary>
public sealed class PlasticBending
{
    internal PlasticBending(Section section, double yieldStress)
    {
        (Section, Fy, EqualAreaLevel) = (section, yieldStress, Section.EqualAreaLevel(section.Region));
        (YieldMoment, PlasticMoment) = (Typed.Moment(Fy * section.Zx.CubicMeters), Typed.Moment(Fy * section.Zpx.CubicMeters));
    }

    /// <summary>The cross-section.</summary>
    public Section Section { get; }

    /// <summary>My, the moment at which the farthest fibre first yields.</summary>
    public Torque YieldMoment { get; }

    /// <summary>Mp, the moment when every fibre has yielded.</summary>
    public Torque PlasticMoment { get; }

    /// <summary>Mp/My, which depends on the shape alone.</summary>
    public double ShapeFactor => PlasticMoment / YieldMoment;

    /// <summary>The height above the bottom of the plastic neutral axis, which halves the area.</summary>
    public Length PlasticNeutralAxis => Typed.Size(EqualAreaLevel - Section.Region.Bottom);

    /// <summary>The stress block when every fibre has yielded.</summary>
    public StressBlock FullyPlastic => new(this, 0);

    /// <summary>Reasons to distrust the result. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions
    {
        get
        {
            var (region, moments) = (Section.Region, Section.Moments);
            var sideways = Numbers.Snap(region.Integrals(EqualAreaLevel, region.Top, moments.Centroid).X, moments.Area * region.Width, 1e-8);
            return moments.Ixy != 0 || sideways != 0
                ? ["The section is unsymmetric. These moments hold only if the beam is braced so that it cannot bend sideways; an unbraced one is weaker."]
                : [];
        }
    }

    internal double Fy { get; }

    internal double EqualAreaLevel { get; }

    /// <summary>Moment against multiples of the first-yield curvature, for the figure.</summary>
    internal IReadOnlyList<(double X, double Y)> Curve => field ??=
        [(0, 0), .. Enumerable.Range(0, 25).Select(i => Math.Pow(10, i / 24.0)).Select(ratio => (ratio, AtCurvature(ratio).Moment.NewtonMeters))];

    /// <summary>The stress block under a sagging moment, at a multiple of the curvature that causes first yield.</summary>
    /// <param name="timesFirstYield">1 at first yield. The section nears full plasticity as it grows.</param>
    public StressBlock AtCurvature(double timesFirstYield) =>
        new(this, Section.FarthestFibre((0, 1)) / Math.Max(Require.Positive(timesFirstYield, "multiple of the first-yield curvature", Measure.Number), 1e-12));

    /// <summary>The stress block under a sagging moment.</summary>
    /// <param name="moment">Any moment above zero, up to the plastic moment.</param>
    public StressBlock AtMoment(Torque moment)
    {
        var (M, Mp) = (Require.Positive(moment.NewtonMeters, "sagging moment", Measure.Moment), PlasticMoment.NewtonMeters);
        if (M > Mp * (1 + 1e-9))
        {
            throw new ModelException($"The moment of {Measure.Moment.Format(M, 7)} is more than the plastic moment of {Measure.Moment.Format(Mp, 7)}. The section has become a hinge and cannot carry it.");
        }

        return M >= Mp * (1 - 1e-9) ? FullyPlastic
            : M <= YieldMoment.NewtonMeters ? AtCurvature(moment / YieldMoment)
            : new(this, SignChange.Between(Section.FarthestFibre((0, 1)), 0, core => new StressBlock(this, core).Moment.NewtonMeters - M));
    }

    /// <summary>The working: the equal-area axis, the plastic modulus, both moments and the shape factor.</summary>
    public Working ByEqualAreas() => PlasticWorking.Write(this);

    /// <summary>The two moments and the shape factor.</summary>
    public override string ToString() => $"My = {Amount.Describe(YieldMoment)}, Mp = {Amount.Describe(PlasticMoment)}, shape factor {Numbers.Format(ShapeFactor)}";
}
