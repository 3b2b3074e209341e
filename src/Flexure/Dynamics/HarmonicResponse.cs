namespace Flexure;

/// <summary>The motion under a force p₀ sin ωt: a steady state at the forcing frequency, plus a transient at the oscillator's own.</summary>
public sealed class HarmonicResponse : Vibration
{
    internal HarmonicResponse(Oscillator oscillator, double force, double forcing, MotionState initial, Duration? until)
        : base(oscillator)
    {
        (Force, Forcing, Initial, Curves) = (Require.Finite(force, "force"), forcing, initial, new(oscillator.DampingRatio));

        // UnitsNet converts rpm with only eleven figures of π.
        FrequencyRatio = Math.Abs((forcing / Equation.Omega) - 1) < 1e-10 ? 1 : forcing / Equation.Omega;
        var longest = Math.Max(Equation.Period, Math.Tau / forcing);
        var wanted = Equation.Zeta > 0 ? (4 / Equation.SlowestDecay) + (2 * longest) : IsUnbounded ? 10 * longest : 2 * Math.Tau / Math.Abs(forcing - Equation.Omega);
        End = EndOf(until, Math.Min(Math.Clamp(wanted, 4 * longest, 60 * longest), MostCycles / 10 * ShortestPeriod), ShortestPeriod);
    }

    /// <summary>The forcing frequency over the natural frequency, r.</summary>
    public double FrequencyRatio { get; }

    /// <summary>p₀/k: how far the force would move the mass if it were applied slowly.</summary>
    public Length StaticDisplacement => Typed.Size(Force / Oscillator.K);

    /// <summary>The steady amplitude over the static displacement, also called the magnification factor.</summary>
    public double ResponseFactor => Curves.ResponseFactor(FrequencyRatio);

    /// <summary>The amplitude that remains when the transient has died away.</summary>
    public Length SteadyAmplitude => Typed.Size(Math.Abs(Force) / Oscillator.K * ResponseFactor);

    /// <summary>How far the steady displacement lags behind the force, from 0° to 180°.</summary>
    public Angle PhaseLag => Curves.PhaseLag(FrequencyRatio);

    /// <summary>The steady force on the support over the applied force.</summary>
    public double Transmissibility => Curves.Transmissibility(FrequencyRatio);

    /// <summary>The amplitude of the steady force that spring and dashpot together pass to the support.</summary>
    public Force TransmittedForce => Typed.Force(Math.Abs(Force) * Transmissibility);

    /// <summary>The energy that the dashpot takes out in each steady cycle, πcωU²: the area of the hysteresis loop.</summary>
    public Energy EnergyLostPerCycle => Typed.Energy(Math.PI * Oscillator.C * Forcing * Math.Pow(SteadyAmplitude.Meters, 2));

    internal double Force { get; }

    /// <summary>The circular frequency of the force.</summary>
    internal double Forcing { get; }

    internal Resonance Curves { get; }

    internal bool IsUnbounded => Curves.IsUnbounded(FrequencyRatio);

    private double ShortestPeriod => Math.Min(Equation.Period, Math.Tau / Forcing);

    /// <summary>Works out the steady amplitude, the phase, the transmitted force and the transient by hand.</summary>
    public Working ByFormula() => HarmonicWorking.Of(this);

    internal override MotionState StateAt(double time)
    {
        var (free, forced, size) = (Equation.Free(Initial, time), Equation.UnderSine(Forcing, time), Force / Oscillator.M);
        return new(free.U + (size * forced.U), free.V + (size * forced.V));
    }

    internal override double DriveAt(double time) => Force / Oscillator.M * Math.Sin(Forcing * time);

    internal override IEnumerable<double> Times() => EvenTimes(End, ShortestPeriod);

    private protected override IEnumerable<string> OwnCautions() =>
        IsUnbounded ? ["With no damping at resonance the amplitude grows without limit. A real structure would yield, or some damping would check it."]
        : Peak.Value < 0.98 * SteadyAmplitude.Meters ? [$"The motion has not reached its steady amplitude by {Measure.Time.Format(End)}. Pass a later until: to see it do so."]
        : [];
}
