namespace Flexure;

/// <summary>
/// The cross-section of a member. x runs to the right and y upward, and a standard shape starts with the lower left
/// corner of its enclosing rectangle at the origin. Second moments are about axes through the centroid.
/// </summary>
public sealed partial class Section
{
    /// <summary>The most straight or curved edges that a section may have.</summary>
    internal const int MaxEdges = 2000;

    private readonly Func<string> describe;

    private Section(Func<string> describe, SectionKind kind, PlaneRegion region, params IReadOnlyList<SectionPart> parts)
    {
        if (region.Edges.Count > MaxEdges || parts.Count > MaxEdges)
        {
            throw new ModelException($"A section may have up to {MaxEdges} edges or parts, but this one has {Math.Max(region.Edges.Count, parts.Count)}.");
        }

        if (region.IsEmpty || !(region.Moments.Minor > 0) || !double.IsFinite(region.Moments.Determinant))
        {
            throw new ModelException("The section is too thin, too small or too large to compute. Check the units of its dimensions.");
        }

        this.describe = describe;
        Kind = kind;
        Region = region;
        Parts = parts.Count > 0 ? parts : [new(null, region)];
    }

    /// <summary>What the section is, such as "100 mm × 200 mm rectangle" or "IPE 300".</summary>
    public string Name => describe();

    /// <summary>The area of material.</summary>
    public Area Area => Typed.Area(Moments.Area);

    /// <summary>The overall width, along x.</summary>
    public Length Width => Typed.Size(Region.Width);

    /// <summary>The overall depth, along y.</summary>
    public Length Depth => Typed.Size(Region.Depth);

    /// <summary>The x coordinate of the centroid: for a standard shape, its distance from the left edge.</summary>
    public Length CentroidX => Typed.Size(Moments.Centroid.X);

    /// <summary>The y coordinate of the centroid: for a standard shape, its height above the bottom.</summary>
    public Length CentroidY => Typed.Size(Moments.Centroid.Y);

    /// <summary>The second moment of area about the horizontal axis through the centroid: the I of a beam under vertical load.</summary>
    public AreaMomentOfInertia Ix => Typed.SecondMoment(Moments.Ix);

    /// <summary>The second moment of area about the vertical axis through the centroid.</summary>
    public AreaMomentOfInertia Iy => Typed.SecondMoment(Moments.Iy);

    /// <summary>The product of area ∫xy dA about the centroid. It is zero if either axis is one of symmetry.</summary>
    public AreaMomentOfInertia Ixy => Typed.SecondMoment(Moments.Ixy);

    /// <summary>The greatest second moment of area, about the major principal axis.</summary>
    public AreaMomentOfInertia I1 => Typed.SecondMoment(Moments.Major);

    /// <summary>The least second moment of area, about the minor principal axis.</summary>
    public AreaMomentOfInertia I2 => Typed.SecondMoment(Moments.Minor);

    /// <summary>The angle from the x axis to the major principal axis, anticlockwise, above −90° and up to 90°.</summary>
    public Angle PrincipalAngle => Typed.Direction(Moments.MajorAngle);

    /// <summary>The polar moment Ix + Iy. It is the torsion constant J only of a circle or a tube.</summary>
    public AreaMomentOfInertia PolarMoment => Typed.SecondMoment(Moments.Ix + Moments.Iy);

    /// <summary>The polar modulus J/R of a circle or a tube: the torque for each unit of surface shear stress.</summary>
    public Volume PolarModulus => IsRound
        ? Typed.Volume((Moments.Ix + Moments.Iy) / (Region.Depth / 2))
        : throw new ModelException($"Only a circle or a tube has a polar modulus. The {Name} warps when twisted, so T/J = τ/r does not hold.");

    /// <summary>The radius of gyration √(Ix/A).</summary>
    public Length RadiusOfGyrationX => Typed.Size(Math.Sqrt(Moments.Ix / Moments.Area));

    /// <summary>The radius of gyration √(Iy/A).</summary>
    public Length RadiusOfGyrationY => Typed.Size(Math.Sqrt(Moments.Iy / Moments.Area));

    /// <summary>The least radius of gyration √(I2/A), about the minor principal axis. It governs buckling.</summary>
    public Length LeastRadiusOfGyration => Typed.Size(Math.Sqrt(Moments.Minor / Moments.Area));

    /// <summary>The distance from the centroid up to the top fibre.</summary>
    public Length TopFibre => Typed.Size(Reach((0, 1)));

    /// <summary>The distance from the centroid down to the bottom fibre, as a positive length.</summary>
    public Length BottomFibre => Typed.Size(Reach((0, -1)));

    /// <summary>The elastic modulus for bending about the x axis: Ix over the distance to the farther of the top and bottom fibres.</summary>
    public Volume Zx => Typed.Volume(Moments.Ix / FarthestFibre((0, 1)));

    /// <summary>The elastic modulus for bending about the y axis: Iy over the distance to the farther side.</summary>
    public Volume Zy => Typed.Volume(Moments.Iy / FarthestFibre((1, 0)));

    internal SectionKind Kind { get; }

    internal bool IsRound => Kind is SectionKind.Circle or SectionKind.Tube;

    internal PlaneRegion Region { get; }

    /// <summary>Areas whose signed sum is the section, each point counted once.</summary>
    internal IReadOnlyList<SectionPart> Parts { get; }

    internal AreaMoments Moments => Region.Moments;

    /// <summary>The section's <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>The greatest value of <c>direction · r</c>, where r runs from the centroid to a point of the section.</summary>
    internal double Reach(SectionPoint direction) => (Region.Farthest(direction) - Moments.Centroid).Dot(direction);

    /// <summary>The greater of the reaches along a direction and against it.</summary>
    internal double FarthestFibre(SectionPoint direction) => Math.Max(Reach(direction), Reach(-direction));
}
