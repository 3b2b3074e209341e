namespace Flexure;

/// <summary>
/// The stresses at a point of a free surface or thin plate, where nothing acts on the z face.
/// Tension is positive, τxy acts in +y on the +x face, and angles run anticlockwise from x.
/// </summary>
public sealed class PlaneStress
{
    /// <summary>Describes the stresses on the x and y faces of an element.</summary>
    /// <param name="sx">The normal stress σx, tension positive.</param>
    /// <param name="sy">The normal stress σy, tension positive.</param>
    /// <param name="txy">The shear stress τxy, positive when it acts in +y on the +x face.</param>
    public PlaneStress(Pressure sx, Pressure sy, Pressure txy)
        : this(sx.Pascals, sy.Pascals, txy.Pascals)
    {
    }

    internal PlaneStress(double sx, double sy, double txy)
    {
        Circle = new(StressInput.Stress(sx, "σx"), StressInput.Stress(sy, "σy"), StressInput.Stress(txy, "τxy"));
    }

    /// <summary>The normal stress on the x face, tension positive.</summary>
    public Pressure Sx => Typed.Stress(Circle.X);

    /// <summary>The normal stress on the y face, tension positive.</summary>
    public Pressure Sy => Typed.Stress(Circle.Y);

    /// <summary>The shear stress, positive when it acts in +y on the +x face.</summary>
    public Pressure Txy => Typed.Stress(Circle.Shear);

    /// <summary>(σx + σy)/2: the centre of Mohr's circle, and the normal stress on the planes of greatest shear.</summary>
    public Pressure AverageStress => Typed.Stress(Circle.Centre);

    /// <summary>The algebraically larger principal stress in the plane.</summary>
    public Pressure Sigma1 => Typed.Stress(Circle.Major);

    /// <summary>The algebraically smaller principal stress in the plane. The third, across the plane, is zero.</summary>
    public Pressure Sigma2 => Typed.Stress(Circle.Minor);

    /// <summary>The angle anticlockwise from x to σ1, in [0°, 180°). Zero when every direction is principal.</summary>
    public Angle PrincipalAngle => Typed.Direction(Circle.MajorAngle);

    /// <summary>The radius of Mohr's circle, (σ1 − σ2)/2.</summary>
    public Pressure MaxInPlaneShear => Typed.Stress(Circle.Radius);

    /// <summary>
    /// The angle anticlockwise from x to the normal of the plane with the greatest positive shear, in [0°, 180°).
    /// The same shear acts with the other sign 90° further on.
    /// </summary>
    public Angle MaxShearAngle => Typed.Direction(Circle.ShearAngle);

    /// <summary>The greatest shear on any plane. It exceeds the in-plane value when σ1 and σ2 have the same sign.</summary>
    public Pressure AbsoluteMaxShear => Typed.Stress(Principal.MaxShear);

    /// <summary>Tresca's equivalent stress, twice the absolute maximum shear. Compare it with the yield strength.</summary>
    public Pressure Tresca => Typed.Stress(Principal.Tresca);

    /// <summary>The von Mises equivalent stress, √(σ1² − σ1σ2 + σ2²). Compare it with the yield strength.</summary>
    public Pressure VonMises => Typed.Stress(Principal.VonMises);

    internal MohrCircle Circle { get; }

    internal PrincipalStresses Principal => PrincipalStresses.Sorted(Circle.Major, Circle.Minor, 0);

    /// <summary>Superposes two states at the same point, described in the same axes.</summary>
    public static PlaneStress operator +(PlaneStress left, PlaneStress right) =>
        new(left.Circle.X + right.Circle.X, left.Circle.Y + right.Circle.Y, left.Circle.Shear + right.Circle.Shear);

    /// <summary>The normal stress on an inclined plane, tension positive.</summary>
    /// <param name="angle">Anticlockwise from x to the plane's normal (not to the plane itself).</param>
    public Pressure NormalStressAt(Angle angle) => Rotated(angle).Sx;

    /// <summary>The shear stress on an inclined plane, positive when it points 90° anticlockwise from the outward normal.</summary>
    /// <param name="angle">Anticlockwise from x to the plane's normal (not to the plane itself).</param>
    public Pressure ShearStressAt(Angle angle) => Rotated(angle).Txy;

    /// <summary>The same state of stress, described on an element that has been turned.</summary>
    /// <param name="angle">Anticlockwise from x to the new x axis.</param>
    public PlaneStress Rotated(Angle angle)
    {
        var turned = Circle.Turned(Require.Finite(angle.Radians, "angle"));
        return new(turned.X, turned.Y, turned.Shear);
    }

    /// <summary>The same state as a full tensor, with nothing on the z face. It shows all three of Mohr's circles.</summary>
    public StressTensor In3D() => new(new SymmetricTensor(Circle.X, Circle.Y, 0, Circle.Shear, 0, 0));

    /// <summary>The strains that these stresses cause, with the change of thickness εz.</summary>
    /// <param name="material">The elastic constants.</param>
    public StrainTensor StrainIn(ElasticConstants material) => In3D().StrainIn(material);

    /// <summary>The principal stresses, the greatest shear and their planes, from the transformation equations.</summary>
    public Working ByTransformation() => new TransformationWorking(Circle, MohrNotation.Stress).Principal();

    /// <summary>The stresses on an inclined plane, from the transformation equations.</summary>
    /// <param name="angle">Anticlockwise from x to the plane's normal (not to the plane itself).</param>
    public Working ByTransformation(Angle angle) => new TransformationWorking(Circle, MohrNotation.Stress).Turned(Require.Finite(angle.Radians, "angle"));

    /// <summary>The construction of Mohr's circle, and its readings beside the results of the equations.</summary>
    /// <param name="shearAxis">Which way shear is plotted.</param>
    public Working ByMohrsCircle(ShearAxis shearAxis = ShearAxis.PositiveDown) => MohrWorking.Of(Circle, MohrNotation.Stress, shearAxis);

    /// <summary>The factors of safety against yield by Tresca and by von Mises.</summary>
    /// <param name="yieldStrength">The yield stress in simple tension.</param>
    public Working ByYieldCriteria(Pressure yieldStrength) => YieldWorking.Of(In3D(), yieldStrength);

    /// <summary>The strains, from the generalised Hooke's law.</summary>
    /// <param name="material">The elastic constants.</param>
    public Working ByHookesLaw(ElasticConstants material) => In3D().ByHookesLaw(material);

    /// <summary>The three components.</summary>
    public override string ToString() =>
        $"σx = {Measure.Stress.Format(Circle.X)}, σy = {Measure.Stress.Format(Circle.Y)}, τxy = {Measure.Stress.Format(Circle.Shear)}";
}
