namespace Flexure;

public sealed partial class Section
{
    /// <summary>The plastic modulus for bending about a horizontal axis: (A/2)(y₁ + y₂), about the line that halves the area.</summary>
    public Volume Zpx => Typed.Volume(PlasticModulusOf(Region));

    /// <summary>The plastic modulus for bending about a vertical axis.</summary>
    public Volume Zpy => Typed.Volume(PlasticModulusOf(Region.Turned(Math.PI / 2)));

    /// <summary>The shape factor Zpx/Zx: the fully plastic moment over the moment at first yield.</summary>
    public double ShapeFactor => Zpx / Zx;

    /// <summary>The kern, or core: where a compressive load may act without causing tension anywhere.</summary>
    public Kern Kern => field ??= new(this);

    /// <summary>The I that governs vertical deflection when nothing stops the beam moving sideways. It is Ix unless the section is unsymmetric.</summary>
    internal double FreeSecondMoment => Moments.Determinant / Moments.Iy;

    /// <summary>The moment in the vertical plane for each unit of greatest stress. It is Zx unless the section is unsymmetric.</summary>
    internal double FreeModulus => 1 / FarthestFibre(Moments.GradientFor((0, 1)));

    /// <summary>Whether the vertical through the centroid is an axis of symmetry.</summary>
    internal bool IsSymmetricSideways => Moments.Ixy == 0 && MatchesItsMirror(Region);

    /// <summary>Whether the horizontal through the centroid is an axis of symmetry.</summary>
    internal bool IsSymmetricVertically => Moments.Ixy == 0 && MatchesItsMirror(Region.Turned(Math.PI / 2));

    /// <summary>The working for the centroid, second moments, principal axes, radii of gyration and moduli, as a parallel-axis table.</summary>
    public Working ByParallelAxes() => new ParallelAxisWorking(this).Write();

    /// <summary>The bending, shear and principal stresses through the depth.</summary>
    /// <param name="moment">The bending moment in the vertical plane, positive when sagging.</param>
    /// <param name="shear">The vertical shear force, positive when the forces to the left sum upward.</param>
    public SectionStresses Under(Torque moment = default, Force shear = default) =>
        new(this, Require.Finite(moment.NewtonMeters, "bending moment"), Require.Finite(shear.Newtons, "shear force"));

    /// <summary>The greatest moment in the vertical plane that keeps every fibre within a stress: σZx, or less for an unsymmetric section, which also bends sideways.</summary>
    /// <param name="allowableStress">The limit in both tension and compression.</param>
    public Torque MomentOfResistance(Pressure allowableStress) =>
        Typed.Moment(Require.Positive(allowableStress.Pascals, "allowable stress", Measure.Stress) * FreeModulus);

    /// <summary>Bending about a horizontal axis from first yield to full plasticity.</summary>
    /// <param name="yieldStress">The stress at which the material flows, the same in tension and compression.</param>
    public PlasticBending Yielding(Pressure yieldStress) => new(this, Require.Positive(yieldStress.Pascals, "yield stress", Measure.Stress));

    /// <summary>The height of the level line that halves an area.</summary>
    internal static double EqualAreaLevel(PlaneRegion region)
    {
        var (area, centroid) = (region.Moments.Area, region.Moments.Centroid);
        double Excess(double y) => region.Integrals(region.Bottom, y, centroid).Area - (area / 2);
        return Numbers.Snap(Excess(centroid.Y), area, 1e-12) == 0 ? centroid.Y : SignChange.Between(region.Bottom, region.Top, Excess);
    }

    private static double PlasticModulusOf(PlaneRegion region)
    {
        var axis = region.Moments.Centroid with { Y = EqualAreaLevel(region) };
        return region.Integrals(axis.Y, region.Top, axis).Y - region.Integrals(region.Bottom, axis.Y, axis).Y;
    }

    // If the material at every height is centred on one vertical, the section bends without twisting as a symmetric one does.
    private static bool MatchesItsMirror(PlaneRegion region)
    {
        var (levels, moments) = (region.Levels, region.Moments);
        return levels.Zip(levels.Skip(1), (low, high) => (low + high) / 2)
            .All(y => Numbers.Snap(region.Integrals(y, region.Top, moments.Centroid).X, moments.Area * region.Width, 1e-8) == 0);
    }
}
