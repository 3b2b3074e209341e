namespace Flexure;

/// <summary>
/// The strains in the xy plane at a point, as plain ratios. Stretching is positive, positive γxy closes the right angle
/// between +x and +y, and angles run anticlockwise from x.
/// </summary>
public sealed class PlaneStrain
{
    /// <summary>Describes the strains of an element; 400 microstrain is <c>400e-6</c>.</summary>
    /// <param name="ex">The normal strain εx.</param>
    /// <param name="ey">The normal strain εy.</param>
    /// <param name="gxy">The shear strain γxy: the whole change of the right angle, not half of it.</param>
    public PlaneStrain(double ex, double ey, double gxy)
        : this(new MohrCircle(StressInput.Strain(ex, "strain εx"), StressInput.Strain(ey, "strain εy"), StressInput.Strain(gxy, "strain γxy") / 2))
    {
    }

    internal PlaneStrain(MohrCircle circle)
    {
        Circle = circle;
    }

    /// <summary>The normal strain along x.</summary>
    public double EpsilonX => Circle.X;

    /// <summary>The normal strain along y.</summary>
    public double EpsilonY => Circle.Y;

    /// <summary>The shear strain, in radians.</summary>
    public double GammaXy => 2 * Circle.Shear;

    /// <summary>The algebraically larger principal strain in the plane.</summary>
    public double Epsilon1 => Circle.Major;

    /// <summary>The algebraically smaller principal strain in the plane.</summary>
    public double Epsilon2 => Circle.Minor;

    /// <summary>The angle anticlockwise from x to ε1, in [0°, 180°).</summary>
    public Angle PrincipalAngle => Typed.Direction(Circle.MajorAngle);

    /// <summary>The greatest shear strain in the plane, ε1 − ε2: the diameter of Mohr's circle.</summary>
    public double MaxInPlaneShear => 2 * Circle.Radius;

    internal MohrCircle Circle { get; }

    /// <summary>What a gauge laid in a direction would read.</summary>
    /// <param name="angle">Anticlockwise from x to the gauge.</param>
    public double NormalStrainAt(Angle angle) => Rotated(angle).EpsilonX;

    /// <summary>The same state of strain, described in axes that have been turned.</summary>
    /// <param name="angle">Anticlockwise from x to the new x axis.</param>
    public PlaneStrain Rotated(Angle angle) => new(Circle.Turned(Require.Finite(angle.Radians, "angle")));

    /// <summary>The stresses if these strains are on a free surface, where σz = 0. Use this for strain gauges.</summary>
    /// <param name="material">The elastic constants.</param>
    public PlaneStress SurfaceStressIn(ElasticConstants material)
    {
        var ratio = material.PoissonsRatio;
        var stress = new SymmetricTensor(EpsilonX, EpsilonY, 0, Circle.Shear, 0, 0).Times(2 * material.Shear, 2 * material.Shear * ratio * (EpsilonX + EpsilonY) / (1 - ratio));
        return new(stress.X, stress.Y, stress.Xy);
    }

    /// <summary>The same strains with εz = 0: true plane strain, as inside a long dam. Its stresses include the σz that holds εz at zero.</summary>
    public StrainTensor Confined() => new(new SymmetricTensor(EpsilonX, EpsilonY, 0, Circle.Shear, 0, 0));

    /// <summary>The principal strains, the greatest shear strain and their directions, from the transformation equations.</summary>
    public Working ByTransformation() => new TransformationWorking(Circle, MohrNotation.Strain).Principal();

    /// <summary>The strains in turned axes, from the transformation equations.</summary>
    /// <param name="angle">Anticlockwise from x to the new x axis.</param>
    public Working ByTransformation(Angle angle) => new TransformationWorking(Circle, MohrNotation.Strain).Turned(Require.Finite(angle.Radians, "angle"));

    /// <summary>The construction of Mohr's circle of strain.</summary>
    /// <param name="shearAxis">Which way γ/2 is plotted.</param>
    public Working ByMohrsCircle(ShearAxis shearAxis = ShearAxis.PositiveDown) => MohrWorking.Of(Circle, MohrNotation.Strain, shearAxis);

    /// <summary>The stresses on a free surface (σz = 0), from Hooke's law. For εz = 0, use <see cref="Confined"/> first.</summary>
    /// <param name="material">The elastic constants.</param>
    public Working ByHookesLaw(ElasticConstants material) => HookeWorking.SurfaceStresses(Circle, material);

    /// <summary>The three components.</summary>
    public override string ToString() => $"εx = {Measure.Microstrain.Format(EpsilonX)}, εy = {Measure.Microstrain.Format(EpsilonY)}, γxy = {Measure.Microstrain.Format(GammaXy)}";
}
