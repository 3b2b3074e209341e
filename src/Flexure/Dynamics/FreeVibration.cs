namespace Flexure;

/// <summary>The motion of an oscillator that is disturbed and then left alone, with any amount of damping.</summary>
public sealed class FreeVibration : Vibration
{
    internal FreeVibration(Oscillator oscillator, MotionState initial, Duration? until)
        : base(oscillator)
    {
        Initial = initial;
        var (period, settled) = (Equation.Period, 4 / Equation.SlowestDecay);
        End = EndOf(until, Equation.Zeta == 0 ? 3 * period : Math.Clamp(settled, 2 * period, Equation.Zeta < 1 ? 10 * period : double.MaxValue), period);
    }

    /// <summary>U in u = U e^(−ζωn t) cos(ωD t − φ): the height of the envelope at time zero. Only a swinging motion has one.</summary>
    public Length Amplitude => Typed.Size(double.Hypot(Initial.U, SinePart));

    /// <summary>φ in u = U e^(−ζωn t) cos(ωD t − φ), between −180° and 180°.</summary>
    public Angle Phase => Typed.Direction(Math.Atan2(SinePart + 0.0, Initial.U + 0.0));

    /// <summary>The greatest velocity either way: ωn U if there is no damping.</summary>
    public Speed PeakVelocity => Speed.FromMetersPerSecond(Equation.FreePeak(Rate(Initial)).Value);

    /// <summary>The greatest acceleration either way: ωn² U if there is no damping.</summary>
    public Acceleration PeakAcceleration => Acceleration.FromMetersPerSecondSquared(Equation.FreePeak(Rate(Rate(Initial))).Value);

    private double SinePart => (Initial.V + (Equation.SlowestDecay * Initial.U)) / Oscillator.DampedCircularFrequency.RadiansPerSecond;

    /// <summary>Fits the general solution to the initial conditions by hand.</summary>
    /// <param name="at">A time at which to work out the displacement too.</param>
    public Working ByFormula(Duration? at = null) => FreeVibrationWorking.Of(this, at is { } time ? Checked(time) : null);

    internal override MotionState StateAt(double time) => Equation.Free(Initial, time);

    internal override double DriveAt(double time) => 0;

    internal override IEnumerable<double> Times() => EvenTimes(End, Equation.Period);

    private protected override (double Value, double At) FindPeak() => Equation.FreePeak(Initial);

    // The rate of change of a free motion is itself a free motion.
    private MotionState Rate(MotionState state) => new(state.V, Equation.Acceleration(state, 0));
}
