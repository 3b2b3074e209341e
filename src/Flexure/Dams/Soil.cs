namespace Flexure;

/// <summary>A soil without cohesion, such as sand or gravel, with Rankine's coefficients for a level surface and a smooth wall.</summary>
public sealed class Soil
{
    /// <summary>Describes a soil.</summary>
    /// <param name="unitWeight">Weight per unit volume, such as <c>18.kN_per_m3</c>.</param>
    /// <param name="frictionAngle">The angle of internal friction φ, about equal to the angle of repose.</param>
    public Soil(SpecificWeight unitWeight, Angle frictionAngle)
    {
        Weight = Require.Positive(unitWeight.NewtonsPerCubicMeter, "unit weight of the soil", Measure.UnitWeight);
        Phi = Require.NotNegative(frictionAngle.Radians, "friction angle", Measure.Degrees);
        if (frictionAngle.Degrees > 70)
        {
            throw new ModelException($"The friction angle is {Measure.Degrees.Exact(Phi)}, but the most allowed is 70°, and real soils lie between 20° and 45°. Write degrees as 30.deg.");
        }
    }

    /// <summary>The active coefficient (1 − sin φ)/(1 + sin φ), for a wall that moves away from the soil.</summary>
    public double Ka => (1 - Math.Sin(Phi)) / (1 + Math.Sin(Phi));

    /// <summary>The passive coefficient 1/Ka, for a wall that is pushed into the soil.</summary>
    public double Kp => 1 / Ka;

    internal double Weight { get; }

    internal double Phi { get; }

    /// <summary>The unit weight, the friction angle and both coefficients.</summary>
    public override string ToString() => $"Soil of {Measure.UnitWeight.Format(Weight)} with φ = {Measure.Degrees.Format(Phi)}: Ka = {Numbers.Format(Ka)}, Kp = {Numbers.Format(Kp)}";
}
