namespace Flexure;

/// <summary>
/// A mass on a spring and a dashpot: one degree of freedom. Displacement is measured from the position of rest,
/// so the weight plays no part.
/// </summary>
public sealed class Oscillator
{
    private const double MostDamping = 1000;

    /// <summary>A mass on a spring.</summary>
    /// <param name="mass">The mass, not the weight.</param>
    /// <param name="stiffness">The force that moves the mass a unit distance.</param>
    /// <param name="dampingRatio">The fraction of critical damping: 0.05 for 5%.</param>
    public Oscillator(Mass mass, ForcePerLength stiffness, double dampingRatio = 0)
        : this(mass.Kilograms, stiffness.NewtonsPerMeter, dampingRatio, null)
    {
    }

    private Oscillator(double mass, double stiffness, double dampingRatio, OscillatorMount? mount)
    {
        M = Require.Positive(mass, "mass", Measure.Mass);
        K = Require.Positive(stiffness, "stiffness", DynamicMeasures.Stiffness);
        Equation = new(Math.Sqrt(K / M), CheckedDamping(dampingRatio));
        Mount = mount;
        if (Equation.Period is not (> 1e-9 and < 1e9))
        {
            throw new ModelException($"A mass of {Measure.Mass.Format(M)} on a stiffness of {DynamicMeasures.Stiffness.Format(K)} "
                + "has a period outside the range from a nanosecond to thirty years. Check the units.");
        }
    }

    /// <summary>The mass m.</summary>
    public Mass Mass => Mass.FromKilograms(M);

    /// <summary>The stiffness k.</summary>
    public ForcePerLength Stiffness => Typed.LineLoad(K);

    /// <summary>The damping as a fraction of critical, ζ.</summary>
    public double DampingRatio => Equation.Zeta;

    /// <summary>The dashpot's coefficient c.</summary>
    public DampingCoefficient Damping => new(C);

    /// <summary>The least damping that stops the mass swinging, 2mωn.</summary>
    public DampingCoefficient CriticalDamping => new(2 * M * Equation.Omega);

    /// <summary>ωn = √(k/m), in radians per second.</summary>
    public RotationalSpeed NaturalCircularFrequency => RotationalSpeed.FromRadiansPerSecond(Equation.Omega);

    /// <summary>ωn/2π, in cycles per second.</summary>
    public Frequency NaturalFrequency => Frequency.FromHertz(Equation.Omega / Math.Tau);

    /// <summary>The time of one undamped cycle, 2π/ωn.</summary>
    public Duration NaturalPeriod => Typed.Time(Equation.Period);

    /// <summary>ωn√(1 − ζ²). Only an under-damped oscillator has one.</summary>
    public RotationalSpeed DampedCircularFrequency => RotationalSpeed.FromRadiansPerSecond(Swinging("damped frequency"));

    /// <summary>The time between successive peaks of a free vibration. Only an under-damped oscillator has one.</summary>
    public Duration DampedPeriod => Typed.Time(Math.Tau / Swinging("damped period"));

    /// <summary>The natural logarithm of the ratio of successive peaks, 2πζ/√(1 − ζ²).</summary>
    public double LogarithmicDecrement => Math.Tau * Equation.Zeta * Equation.Omega / Swinging("logarithmic decrement");

    /// <summary>Reasons to distrust the model. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions => [.. Mount?.Cautions ?? [], .. DampingRatio >= 2 && !HasDashpot ? [PercentSlip(DampingRatio)] : Array.Empty<string>()];

    internal double M { get; }

    internal double K { get; }

    internal double C => 2 * Equation.Zeta * M * Equation.Omega;

    internal MotionEquation Equation { get; }

    /// <summary>The structure that gives the stiffness, if it was not typed in.</summary>
    internal OscillatorMount? Mount { get; }

    /// <summary>Whether the damping was given as a coefficient, so that a working must find the ratio.</summary>
    internal bool HasDashpot { get; private init; }

    internal string Regime => DampingRatio switch { 0 => "undamped", < 1 => "under-damped", 1 => "critically damped", _ => "over-damped" };

    /// <summary>The oscillator of a given mass that has a given natural period.</summary>
    /// <param name="mass">The mass. It does not affect the displacement under a ground motion.</param>
    /// <param name="period">The undamped natural period.</param>
    /// <param name="dampingRatio">The fraction of critical damping: 0.05 for 5%.</param>
    public static Oscillator FromPeriod(Mass mass, Duration period, double dampingRatio = 0) =>
        new(mass.Kilograms, mass.Kilograms * Math.Pow(Math.Tau / Require.Positive(period.Seconds, "period", Measure.Time), 2), dampingRatio, null);

    /// <summary>A mass on a light beam, moving up and down. The beam's loads and settlements do not affect the vibration.</summary>
    /// <param name="beam">Any stable beam. To count its own mass as well, use <see cref="VibratingBeam"/>.</param>
    /// <param name="mass">The mass it carries.</param>
    /// <param name="at">The distance of the mass from the left end.</param>
    /// <param name="dampingRatio">The fraction of critical damping: 0.05 for 5%.</param>
    public static Oscillator OnBeam(Beam beam, Mass mass, Length at, double dampingRatio = 0) => On(new BeamMount(beam, at), mass, dampingRatio);

    /// <summary>A mass at a joint of a light frame. The frame's loads and support movements do not affect the vibration.</summary>
    /// <param name="frame">Any stable frame.</param>
    /// <param name="mass">The mass it carries.</param>
    /// <param name="joint">The joint that carries the mass.</param>
    /// <param name="vertical">True if the mass moves up and down; otherwise it sways from side to side.</param>
    /// <param name="dampingRatio">The fraction of critical damping: 0.05 for 5%.</param>
    public static Oscillator OnFrame(Frame frame, Mass mass, string joint, bool vertical = false, double dampingRatio = 0) =>
        On(new FrameMount(frame, joint, vertical), mass, dampingRatio);

    /// <summary>The same mass and spring with a dashpot of known coefficient, in place of any damping they had.</summary>
    /// <param name="damping">Such as <c>400.Ns_per_m</c>.</param>
    public Oscillator WithDashpot(DampingCoefficient damping)
    {
        var ratio = Require.NotNegative(damping.NewtonSecondsPerMeter, "damping coefficient", DynamicMeasures.Damping) / (2 * M * Equation.Omega);
        return new(M, K, Math.Abs(ratio - 1) < 1e-12 ? 1 : ratio, Mount) { HasDashpot = true };
    }

    /// <summary>The free vibration that follows a displacement, a blow, or both.</summary>
    /// <param name="displacement">The displacement at time zero.</param>
    /// <param name="velocity">The velocity at time zero, positive the same way.</param>
    /// <param name="until">The end of the time shown; by default, a few cycles.</param>
    public FreeVibration Release(Length displacement = default, Speed velocity = default, Duration? until = null) =>
        new(this, Start(displacement, velocity), until);

    /// <summary>The response to a force p₀ sin ωt that is switched on at time zero, transient included.</summary>
    /// <param name="amplitude">The greatest force, p₀.</param>
    /// <param name="frequency">The forcing frequency, such as <c>3.Hz</c>.</param>
    /// <param name="displacement">The displacement at time zero.</param>
    /// <param name="velocity">The velocity at time zero.</param>
    /// <param name="until">The end of the time shown and searched for the peak; by default, long enough to settle or to beat.</param>
    public HarmonicResponse ForcedBy(Force amplitude, Frequency frequency, Length displacement = default, Speed velocity = default, Duration? until = null) =>
        new(this, amplitude.Newtons, Math.Tau * Require.Positive(frequency.Hertz, "forcing frequency", Measure.Frequency), Start(displacement, velocity), until);

    /// <summary>The response to a force p₀ sin ωt that is switched on at time zero, transient included.</summary>
    /// <param name="amplitude">The greatest force, p₀.</param>
    /// <param name="frequency">The circular frequency ω, such as <c>20.rad_per_s</c> or <c>600.rpm</c>.</param>
    /// <param name="displacement">The displacement at time zero.</param>
    /// <param name="velocity">The velocity at time zero.</param>
    /// <param name="until">The end of the time shown and searched for the peak; by default, long enough to settle or to beat.</param>
    public HarmonicResponse ForcedBy(Force amplitude, RotationalSpeed frequency, Length displacement = default, Speed velocity = default, Duration? until = null) =>
        new(this, amplitude.Newtons, Require.Positive(frequency.RadiansPerSecond, "forcing frequency", Measure.CircularFrequency), Start(displacement, velocity), until);

    /// <summary>The response to any load, by the piecewise-exact method.</summary>
    /// <param name="load">The load, which is zero after its last point.</param>
    /// <param name="displacement">The displacement when the load starts.</param>
    /// <param name="velocity">The velocity when the load starts.</param>
    /// <param name="until">The end of the time shown and searched for the peak; by default, three periods after the load ends.</param>
    public TimeHistory ResponseTo(LoadHistory load, Length displacement = default, Speed velocity = default, Duration? until = null) =>
        new(this, load, Start(displacement, velocity), until);

    /// <summary>The motion relative to shaking ground, starting from rest, by the piecewise-exact method.</summary>
    /// <param name="motion">The ground's acceleration.</param>
    public TimeHistory ResponseTo(GroundMotion motion) => new(this, motion);

    /// <summary>Works out the natural frequency and period, and the damping, by hand.</summary>
    public Working ByFormula() => OscillatorWorking.Of(this);

    /// <summary>Such as "2000 kg on 316 kN/m, damping 2%: period 0.4999 s".</summary>
    public override string ToString() =>
        $"{Measure.Mass.Format(M)} on {DynamicMeasures.Stiffness.Format(K)}, damping {Measure.Percent.Format(DampingRatio)}: period {Measure.Time.Format(Equation.Period)}";

    internal static double CheckedDamping(double ratio) => Require.NotNegative(ratio, "damping ratio", Measure.Number) <= MostDamping
        ? ratio
        : throw new ModelException($"The damping ratio is {Measure.Number.Exact(ratio)} and the limit is {Numbers.Format(MostDamping)}. "
            + "It is a fraction of critical damping, such as 0.05; give a coefficient with WithDashpot.");

    internal static string PercentSlip(double ratio) =>
        $"A damping ratio of {Numbers.Format(ratio)} is {Measure.Percent.Format(ratio)} of critical. For {Numbers.Format(ratio)}%, write {Numbers.Format(ratio / 100)}.";

    private static Oscillator On(OscillatorMount mount, Mass mass, double dampingRatio) => new(mass.Kilograms, 1 / mount.Flexibility, dampingRatio, mount);

    private static MotionState Start(Length displacement, Speed velocity) =>
        new(Require.Finite(displacement.Meters, "initial displacement"), Require.Finite(velocity.MetersPerSecond, "initial velocity"));

    private double Swinging(string what) => DampingRatio < 1
        ? Equation.Split
        : throw new ModelException($"With a damping ratio of {Measure.Number.Exact(DampingRatio)} the mass does not swing, so it has no {what}. That needs a ratio below 1.");
}
