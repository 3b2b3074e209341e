namespace Flexure;

/// <summary>How a shaft is held.</summary>
public enum Bearings
{
    /// <summary>A short or self-aligning bearing at each end, which acts as a pin.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "The textbook's word.")]
    Short,

    /// <summary>A long bearing at each end, which acts as a fixed end.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "The textbook's word.")]
    Long,

    /// <summary>One long bearing at the left end, so that the shaft is a cantilever.</summary>
    Overhung,
}

/// <summary>
/// A light round shaft that carries one disc whose centre of mass is slightly off the axis. Damping and gyroscopic
/// effects are left out. For several discs, or the shaft's own mass, use <see cref="VibratingBeam"/>.
/// </summary>
public sealed class WhirlingShaft
{
    private readonly BeamSolution underUnitLoad;

    /// <summary>A shaft with a disc of known weight.</summary>
    /// <param name="diameter">The shaft's outside diameter.</param>
    /// <param name="span">The distance between the bearings, or the length of an overhung shaft.</param>
    /// <param name="E">Young's modulus.</param>
    /// <param name="bearings">How it is held.</param>
    /// <param name="disc">The weight of the disc.</param>
    /// <param name="eccentricity">How far the disc's centre of mass is from the axis of the shaft.</param>
    /// <param name="at">The distance of the disc from the left bearing; by default midspan, or the tip of an overhung shaft.</param>
    /// <param name="bore">The inside diameter of a hollow shaft.</param>
    /// <param name="g">Gravity; by default 9.81 m/s².</param>
    public WhirlingShaft(
        Length diameter, Length span, Pressure E, Bearings bearings, Force disc, Length eccentricity = default, Length? at = null, Length bore = default, Acceleration? g = null)
    {
        Diameter = Require.Positive(diameter.Meters, "diameter", Measure.Size);
        Bore = Require.NotNegative(bore.Meters, "bore", Measure.Size) < Diameter
            ? bore.Meters
            : throw new ModelException($"The bore of {Measure.Size.Exact(bore.Meters)} is not less than the diameter of {Measure.Size.Exact(Diameter)}. Were they swapped?");
        (Modulus, Held, G) = (E.Pascals, bearings, Gravity.Or(g));
        Weight = Require.Positive(disc.Newtons, "weight of the disc", Measure.Force);
        Eccentricity = Require.NotNegative(eccentricity.Meters, "eccentricity", Measure.Size);
        var bare = new Beam(span, E, Typed.SecondMoment(SecondMoment));
        var held = bearings switch
        {
            Bearings.Short => bare.Pin(0.m).Roller(span),
            Bearings.Long => bare.Fixed(0.m).Fixed(span),
            Bearings.Overhung => bare.Fixed(0.m),
            _ => throw new ModelException("The bearings must be Bearings.Short, Bearings.Long or Bearings.Overhung."),
        };
        Mount = new(held, at ?? (bearings == Bearings.Overhung ? span : span / 2));
        underUnitLoad = held.With(new BeamPointLoad(Mount.At, 1)).Solve();
    }

    /// <summary>A shaft with a disc of known mass.</summary>
    /// <param name="diameter">The shaft's outside diameter.</param>
    /// <param name="span">The distance between the bearings, or the length of an overhung shaft.</param>
    /// <param name="E">Young's modulus.</param>
    /// <param name="bearings">How it is held.</param>
    /// <param name="disc">The mass of the disc.</param>
    /// <param name="eccentricity">How far the disc's centre of mass is from the axis of the shaft.</param>
    /// <param name="at">The distance of the disc from the left bearing; by default midspan, or the tip of an overhung shaft.</param>
    /// <param name="bore">The inside diameter of a hollow shaft.</param>
    /// <param name="g">Gravity; by default 9.81 m/s².</param>
    public WhirlingShaft(
        Length diameter, Length span, Pressure E, Bearings bearings, Mass disc, Length eccentricity = default, Length? at = null, Length bore = default, Acceleration? g = null)
        : this(diameter, span, E, bearings, Typed.Force(Require.Positive(disc.Kilograms, "mass of the disc", Measure.Mass) * Gravity.Or(g)), eccentricity, at, bore, g)
    {
        GivenMass = disc.Kilograms;
    }

    /// <summary>How far the disc's weight bends the shaft when it lies level and still, δ.</summary>
    public Length StaticDeflection => Typed.Size(Weight * Mount.Flexibility);

    /// <summary>The speed at which it whirls, √(g/δ), which is also its natural frequency in bending.</summary>
    public RotationalSpeed CriticalSpeed => InRpm(Critical);

    internal double Diameter { get; }

    internal double Bore { get; }

    internal double Modulus { get; }

    internal Bearings Held { get; }

    internal double Weight { get; }

    internal double? GivenMass { get; }

    internal double Eccentricity { get; }

    internal double G { get; }

    internal BeamMount Mount { get; }

    internal double Critical => Math.Sqrt(G / (Weight * Mount.Flexibility));

    private double SecondMoment => Math.PI * (Math.Pow(Diameter, 4) - Math.Pow(Bore, 4)) / 64;

    private double StressPerDeflection => Math.Abs(underUnitLoad.Moment.Peak.Value) / Mount.Flexibility * (Diameter / 2) / SecondMoment;

    /// <summary>
    /// How far the shaft bows at the disc, e r²/(1 − r²), where r is the speed over the critical speed. It is positive
    /// towards the disc's centre of mass, and so negative above the critical speed.
    /// </summary>
    /// <param name="speed">The running speed, such as <c>3000.rpm</c>.</param>
    public Length WhirlAt(RotationalSpeed speed) => Typed.Size(Whirl(speed));

    /// <summary>The greatest bending stress caused by the whirl alone, as a magnitude. A level shaft has that of the weight as well.</summary>
    /// <param name="speed">The running speed, such as <c>3000.rpm</c>.</param>
    public Pressure BendingStressAt(RotationalSpeed speed) => Typed.Stress(Math.Abs(Whirl(speed)) * StressPerDeflection);

    /// <summary>The band of speeds about the critical speed in which the whirl alone causes more than a given bending stress.</summary>
    /// <param name="allowable">The greatest bending stress allowed.</param>
    public (RotationalSpeed From, RotationalSpeed To) UnsafeSpeeds(Pressure allowable)
    {
        var bow = Require.Positive(allowable.Pascals, "allowable stress", Measure.Stress) / StressPerDeflection;
        return bow > Eccentricity
            ? (InRpm(Critical * Math.Sqrt(bow / (bow + Eccentricity))), InRpm(Critical * Math.Sqrt(bow / (bow - Eccentricity))))
            : throw new ModelException($"Every speed above {Measure.ShaftSpeed.Format(Critical * Math.Sqrt(bow / (bow + Eccentricity)))} is unsafe: the allowable stress is reached "
                + $"at a bow of {Measure.Size.Format(bow)}, and at high speed the bow tends to the eccentricity of {Measure.Size.Format(Eccentricity)}.");
    }

    /// <summary>Finds the critical speed from the static deflection by hand.</summary>
    /// <param name="speed">A running speed at which to work out the whirl and its bending stress too.</param>
    public Working ByStaticDeflection(RotationalSpeed? speed = null) => WhirlingWorking.Of(this, speed is { } running ? Checked(running) : null);

    /// <summary>The shaft and its critical speed.</summary>
    public override string ToString() => $"{Measure.Size.Format(Diameter)} shaft with a critical speed of {Measure.ShaftSpeed.Format(Critical)}";

    private static RotationalSpeed InRpm(double radiansPerSecond) => RotationalSpeed.FromRevolutionsPerMinute(radiansPerSecond * 30 / Math.PI);

    private double Whirl(RotationalSpeed speed)
    {
        var r = Checked(speed) / Critical;
        return Eccentricity * r * r / ((1 - r) * (1 + r));
    }

    private double Checked(RotationalSpeed speed) => Math.Abs((Require.NotNegative(speed.RadiansPerSecond, "speed", Measure.ShaftSpeed) / Critical) - 1) > 1e-9
        ? speed.RadiansPerSecond
        : throw new ModelException($"{Measure.ShaftSpeed.Format(Critical)} is the critical speed itself, where the whirl of an undamped shaft grows without limit.");
}
