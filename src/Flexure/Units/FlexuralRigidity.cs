namespace Flexure;

/// <summary>Flexural rigidity EI: the bending moment that causes unit curvature. Write it as <c>60_000.kNm2</c>.</summary>
public readonly record struct FlexuralRigidity
{
    internal FlexuralRigidity(double newtonSquareMeters)
    {
        NewtonSquareMeters = Require.Finite(newtonSquareMeters, "flexural rigidity EI");
    }

    /// <summary>The product of Young's modulus and the second moment of area.</summary>
    /// <param name="E">Young's modulus.</param>
    /// <param name="I">The second moment of area about the axis of bending.</param>
    public FlexuralRigidity(Pressure E, AreaMomentOfInertia I)
        : this(Require.Positive(E.Pascals, "modulus E", Measure.Modulus)
            * Require.Positive(I.MetersToTheFourth, "second moment of area I", Measure.SecondMoment))
    {
    }

    /// <summary>The value in N·m².</summary>
    public double NewtonSquareMeters { get; }

    /// <summary>The value in kN·m².</summary>
    public double KilonewtonSquareMeters => NewtonSquareMeters / 1e3;

    /// <summary>Scales a rigidity, as in <c>2 * EI</c>.</summary>
    public static FlexuralRigidity operator *(double factor, FlexuralRigidity rigidity) => new(factor * rigidity.NewtonSquareMeters);

    /// <summary>Scales a rigidity, as in <c>EI * 2</c>.</summary>
    public static FlexuralRigidity operator *(FlexuralRigidity rigidity, double factor) => factor * rigidity;

    /// <summary>Divides a rigidity, as in <c>EI / 2</c>.</summary>
    public static FlexuralRigidity operator /(FlexuralRigidity rigidity, double divisor) => new(rigidity.NewtonSquareMeters / divisor);

    /// <summary>The ratio of two rigidities.</summary>
    public static double operator /(FlexuralRigidity left, FlexuralRigidity right) => Require.Finite(left.NewtonSquareMeters / right.NewtonSquareMeters, "ratio of the rigidities");

    /// <summary>The second moment of area that gives this rigidity with modulus E.</summary>
    public static AreaMomentOfInertia operator /(FlexuralRigidity rigidity, Pressure E) =>
        Typed.SecondMoment(rigidity.NewtonSquareMeters / Require.Positive(E.Pascals, "modulus E", Measure.Modulus));

    /// <summary>The modulus that gives this rigidity with second moment of area I.</summary>
    public static Pressure operator /(FlexuralRigidity rigidity, AreaMomentOfInertia I) =>
        Typed.Modulus(rigidity.NewtonSquareMeters / Require.Positive(I.MetersToTheFourth, "second moment of area I", Measure.SecondMoment));

    /// <summary>The rigidity of two members that bend together about their own axes.</summary>
    public static FlexuralRigidity operator +(FlexuralRigidity left, FlexuralRigidity right) => new(left.NewtonSquareMeters + right.NewtonSquareMeters);

    /// <summary>The value with its unit, such as "60 000 kN·m²".</summary>
    public override string ToString() => Measure.Rigidity.Format(NewtonSquareMeters);
}
