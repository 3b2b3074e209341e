namespace Flexure;

/// <summary>
/// How the steady response to a harmonic force depends on the frequency ratio r = ω/ωn, for one damping ratio.
/// It shows as curves of response factor, phase and transmissibility.
/// </summary>
public sealed class Resonance
{
    /// <summary>The resonance curves for a damping ratio.</summary>
    /// <param name="dampingRatio">The fraction of critical damping: 0.05 for 5%.</param>
    public Resonance(double dampingRatio)
    {
        DampingRatio = Oscillator.CheckedDamping(dampingRatio);
    }

    /// <summary>The fraction of critical damping.</summary>
    public double DampingRatio { get; }

    /// <summary>The frequency ratio of the greatest response, √(1 − 2ζ²); zero from ζ = 1/√2 on, where the curve only falls.</summary>
    public double PeakFrequencyRatio => Math.Sqrt(Math.Max(0, 1 - (2 * DampingRatio * DampingRatio)));

    /// <summary>The greatest response factor, 1/(2ζ√(1 − ζ²)); 1 from ζ = 1/√2 on.</summary>
    public double PeakResponseFactor => ResponseFactor(PeakFrequencyRatio);

    /// <summary>The steady amplitude over the static displacement p₀/k.</summary>
    /// <param name="frequencyRatio">The forcing frequency over the natural frequency.</param>
    public double ResponseFactor(double frequencyRatio) => IsUnbounded(Checked(frequencyRatio))
        ? throw new ModelException("At resonance an undamped oscillator has no steady state: its amplitude grows without limit. Give it some damping.")
        : 1 / double.Hypot((1 - frequencyRatio) * (1 + frequencyRatio), 2 * DampingRatio * frequencyRatio);

    /// <summary>How far the displacement lags behind the force, from 0° to 180°.</summary>
    /// <param name="frequencyRatio">The forcing frequency over the natural frequency.</param>
    public Angle PhaseLag(double frequencyRatio) => Typed.Direction(IsUnbounded(Checked(frequencyRatio))
        ? Math.PI / 2
        : Math.Atan2((2 * DampingRatio * frequencyRatio) + 0.0, (1 - frequencyRatio) * (1 + frequencyRatio)));

    /// <summary>The force passed to the support over the force applied; also the motion of the mass over that of a shaking support.</summary>
    /// <param name="frequencyRatio">The forcing frequency over the natural frequency.</param>
    public double Transmissibility(double frequencyRatio) => ResponseFactor(frequencyRatio) * double.Hypot(1, 2 * DampingRatio * frequencyRatio);

    /// <summary>Such as "Resonance curves for 5% damping".</summary>
    public override string ToString() => $"Resonance curves for {Measure.Percent.Format(DampingRatio)} damping";

    internal bool IsUnbounded(double frequencyRatio) => DampingRatio == 0 && Math.Abs(frequencyRatio - 1) < 1e-12;

    private static double Checked(double ratio) => Require.NotNegative(ratio, "frequency ratio", Measure.Number);
}
