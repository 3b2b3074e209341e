namespace Flexure;

/// <summary>The least diameter of a uniform shaft for a limit on stress, and on twist too if one is given.</summary>
public sealed class ShaftDesign
{
    /// <summary>Sizes a shaft for a torque.</summary>
    /// <param name="torque">The greatest torque it carries; its sign does not matter.</param>
    /// <param name="allowableShear">The limit on shear stress.</param>
    /// <param name="boreRatio">The bore over the outside diameter; zero for a solid shaft.</param>
    public ShaftDesign(Torque torque, Pressure allowableShear, double boreRatio = 0)
    {
        T = Require.Positive(Math.Abs(torque.NewtonMeters), "size of the torque", Measure.Moment);
        Allowable = Require.Positive(allowableShear.Pascals, "allowable shear stress", Measure.Stress);
        BoreRatio = CheckBoreRatio(boreRatio);
    }

    /// <summary>The torque carried.</summary>
    public Torque Torque => Typed.Moment(T);

    /// <summary>The outside diameter at which the stress reaches its limit.</summary>
    public Length DiameterForStress => Typed.Size(Math.Cbrt(16 * T / (Math.PI * Allowable * Fullness)));

    /// <summary>The outside diameter at which the twist reaches its limit; zero if there is no limit.</summary>
    public Length DiameterForTwist =>
        Typed.Size(Twist is var (angle, length, G) ? double.RootN(32 * T * length / (Math.PI * G * angle * Fullness), 4) : 0);

    /// <summary>The least outside diameter that meets both limits.</summary>
    public Length Diameter => Typed.Size(Math.Max(DiameterForStress.Meters, DiameterForTwist.Meters));

    /// <summary>The bore that goes with that diameter.</summary>
    public Length Bore => Typed.Size(BoreRatio * Diameter.Meters);

    internal double T { get; }

    internal double Allowable { get; }

    internal double BoreRatio { get; }

    internal (double Power, double Speed)? Drive { get; private init; }

    internal (double Angle, double Length, double G)? Twist { get; private init; }

    private double Fullness => 1 - Math.Pow(BoreRatio, 4);

    /// <summary>Sizes a shaft to transmit a power.</summary>
    /// <param name="power">The greatest power.</param>
    /// <param name="speed">The shaft's speed, such as <c>1450.rpm</c>.</param>
    /// <param name="allowableShear">The limit on shear stress.</param>
    /// <param name="boreRatio">The bore over the outside diameter; zero for a solid shaft.</param>
    public static ShaftDesign ForPower(Power power, RotationalSpeed speed, Pressure allowableShear, double boreRatio = 0) =>
        new(Shaft.TorqueFor(power, speed), allowableShear, boreRatio) { Drive = (Math.Abs((double)power.Watts), speed.RadiansPerSecond) };

    /// <summary>Adds a limit on twist: <c>.WithTwistLimit(1.deg, over: 2.m, G: 80.GPa)</c>.</summary>
    /// <param name="twist">The greatest angle of twist.</param>
    /// <param name="over">The length over which it is measured.</param>
    /// <param name="G">The shear modulus.</param>
    public ShaftDesign WithTwistLimit(Angle twist, Length over, Pressure G) => new(Torque, Typed.Stress(Allowable), BoreRatio)
    {
        Drive = Drive,
        Twist = (
            Require.Positive(twist.Radians, "allowable twist", Measure.Degrees),
            Require.Positive(over.Meters, "length for the twist", Measure.Span),
            Require.Positive(G.Pascals, "shear modulus G", Measure.Modulus)),
    };

    /// <summary>The diameter for each limit, and the one that governs.</summary>
    public Working ByTorsionEquation() => ShaftSizingWorking.Diameter(this);

    /// <summary>The torque and the diameter it needs.</summary>
    public override string ToString() => $"shaft of {Amount.Describe(Diameter)} for {TorsionMeasures.TorqueOf(T).Format(T)}";

    internal static double CheckBoreRatio(double ratio) => Require.Finite(ratio, "bore ratio") is >= 0 and < 1
        ? ratio
        : throw new ModelException($"The bore ratio must be at least 0 and below 1, but is {Measure.Number.Exact(ratio)}. It is the bore over the outside diameter.");
}
