using static Flexure.Expr;

namespace Flexure;

/// <summary>The energy that a material can store in each unit of volume before it yields: σy²/2E.</summary>
public sealed class Resilience
{
    /// <summary>Energy per unit volume, which has the dimension of a stress.</summary>
    internal static readonly Measure Density = new(new(1, -2), new("MJ/m³", 1e6), new("lbf·in/in³", UsCustomary.Psi));

    private readonly double strength;
    private readonly double modulus;
    private readonly (double Energy, double Volume, double Factor)? duty;

    /// <summary>The resilience of a material with these properties.</summary>
    /// <param name="yieldStrength">The stress at which it yields.</param>
    /// <param name="E">Young's modulus.</param>
    public Resilience(Pressure yieldStrength, Pressure E)
        : this(Require.Positive(yieldStrength.Pascals, "yield strength", Measure.Stress), Require.Positive(E.Pascals, "modulus E", Measure.Modulus), null)
    {
    }

    private Resilience(double strength, double modulus, (double, double, double)? duty)
    {
        (this.strength, this.modulus, this.duty) = (strength, modulus, duty);
        Require.Finite(strength * strength / modulus, "modulus of resilience");
    }

    /// <summary>The modulus of resilience. As an energy per unit volume, 1 MPa is 1 MJ/m³.</summary>
    public Pressure Modulus => Typed.Stress(strength * strength / (2 * modulus));

    /// <summary>The yield strength, given or required.</summary>
    public Pressure YieldStrength => Typed.Stress(strength);

    internal double YieldStrain => strength / modulus;

    /// <summary>The resilience that a uniformly stressed bar needs if it is to absorb an energy without yielding.</summary>
    /// <param name="energy">The energy to be absorbed.</param>
    /// <param name="volume">The bar's volume.</param>
    /// <param name="E">Young's modulus.</param>
    /// <param name="safetyFactor">The factor on the energy, which is the square of the factor on stress.</param>
    public static Resilience ToAbsorb(Energy energy, Volume volume, Pressure E, double safetyFactor = 1)
    {
        var (U, V) = (Require.Positive(energy.Joules, "energy", Measure.Energy), Require.Positive(volume.CubicMeters, "volume", Measure.Volume));
        var (factor, modulus) = (Require.Positive(safetyFactor, "safety factor", Measure.Number), Require.Positive(E.Pascals, "modulus E", Measure.Modulus));
        return new(Math.Sqrt(2 * modulus * factor * U / V), modulus, (U, V, factor));
    }

    /// <summary>The working, from the area of the triangle under the elastic line.</summary>
    public Working ByEnergyDensity()
    {
        var work = new WorkingBuilder(duty is null ? "Modulus of resilience" : "Yield strength for a required energy");
        var E = Symbol("E", modulus, Measure.Modulus);
        Expr yield, density;
        if (duty is var (energy, volume, factor))
        {
            work.Step("Apply the safety factor to the energy");
            work.Say("It is the energy that is uncertain. Energy grows as the square of stress, so the same factor on stress would be far too severe.");
            var design = work.Let("U_y", Symbol("n", factor, Measure.Number) * Symbol("U", energy, Measure.Energy), Measure.Energy);
            work.Step("Find the resilience and the strength that gives it");
            density = work.Let("u_r", design / Symbol("V", volume, Measure.Volume), Density);
            yield = work.Let(@"\sigma_y", Sqrt(2 * E * density), Measure.Stress);
            work.Result("Yield strength needed", yield);
        }
        else
        {
            work.Step("Take the area under the elastic line");
            yield = Symbol(@"\sigma_y", strength, Measure.Stress);
            density = work.Let("u_r", yield.Pow(2) / (2 * E), Density);
        }

        work.Step("Check it as half of stress times strain");
        work.Check(yield * work.Let(@"\varepsilon_y", yield / E, Measure.Number) / 2, density, Density);
        work.Result("Modulus of resilience", density);
        return work.Build();
    }

    /// <summary>Such as "0.1563 MJ/m³ at a yield strength of 250 MPa".</summary>
    public override string ToString() => $"{Density.Format(Modulus.Pascals)} at a yield strength of {Measure.Stress.Format(strength)}";
}
