namespace Flexure;

public sealed partial class Column
{
    /// <summary>The load that would crush a very short length: stress times area.</summary>
    /// <param name="crushingStress">The yield or crushing stress.</param>
    public Force CrushingLoad(Pressure crushingStress) => Typed.Force(CheckStrength(crushingStress, "crushing stress") * Area);

    /// <summary>π√(E/σ): the least slenderness at which Euler's formula holds.</summary>
    /// <param name="yieldStrength">The yield or crushing stress.</param>
    public double LimitingSlenderness(Pressure yieldStrength) => Math.PI * Math.Sqrt(Modulus / CheckStrength(yieldStrength, "yield strength"));

    /// <summary>The shortest real length, with these ends, at which Euler's formula holds.</summary>
    /// <param name="yieldStrength">The yield or crushing stress.</param>
    public Length LimitingLength(Pressure yieldStrength) => LengthAt(LimitingSlenderness(yieldStrength));

    /// <summary>The Rankine-Gordon failure load σc·A/(1 + aλ²). Divide it by a safety factor for the safe load.</summary>
    /// <param name="crushingStress">The crushing stress σc.</param>
    /// <param name="a">Rankine's constant for pinned ends, such as <c>1.0 / 7500</c>. The effective length allows for other ends.</param>
    public Force RankineLoad(Pressure crushingStress, double a) =>
        Typed.Force(Area * ColumnCurves.Rankine(CheckStrength(crushingStress, "crushing stress"), CheckRankineConstant(a), Slenderness));

    /// <summary>The real length, with these ends, at which the Euler and Rankine loads are equal. Beyond it Rankine's is the greater.</summary>
    /// <param name="crushingStress">The crushing stress σc.</param>
    /// <param name="a">Rankine's constant for pinned ends.</param>
    public Length LengthWhereEulerEqualsRankine(Pressure crushingStress, double a)
    {
        var (stress, theoretical) = (CheckStrength(crushingStress, "crushing stress"), crushingStress.Pascals / (Math.PI * Math.PI * Modulus));
        return CheckRankineConstant(a) < theoretical * (1 - 1e-12)
            ? LengthAt(Math.PI * Math.Sqrt(Modulus / (stress * (1 - (a / theoretical)))))
            : throw new ModelException(
                $"Rankine's load is below Euler's at every length, because a = 1/{Numbers.Format(1 / a)} is not less than σc/π²E = 1/{Numbers.Format(1 / theoretical)}.");
    }

    /// <summary>The failure load by Johnson's parabola, or by Euler beyond the slenderness at which the two meet.</summary>
    /// <param name="yieldStrength">The yield stress.</param>
    public Force JohnsonLoad(Pressure yieldStrength) => Typed.Force(Area * ColumnCurves.Johnson(Modulus, CheckStrength(yieldStrength, "yield strength"), Slenderness));

    /// <summary>The Rankine-Gordon load, compared with Euler's.</summary>
    /// <param name="crushingStress">The crushing stress σc.</param>
    /// <param name="a">Rankine's constant for pinned ends, such as <c>1.0 / 7500</c>.</param>
    /// <param name="safetyFactor">If above 1, the safe load is found too.</param>
    public Working ByRankine(Pressure crushingStress, double a, double safetyFactor = 1) =>
        EmpiricalColumnWorking.Rankine(this, CheckStrength(crushingStress, "crushing stress"), CheckRankineConstant(a), StressInput.SafetyFactor(safetyFactor));

    /// <summary>The failure load by Johnson's parabola.</summary>
    /// <param name="yieldStrength">The yield stress.</param>
    /// <param name="safetyFactor">If above 1, the safe load is found too.</param>
    public Working ByJohnson(Pressure yieldStrength, double safetyFactor = 1) =>
        EmpiricalColumnWorking.Johnson(this, CheckStrength(yieldStrength, "yield strength"), StressInput.SafetyFactor(safetyFactor));

    /// <summary>The column under a load below its Euler load, off centre or with an initial bow.</summary>
    /// <param name="load">The compression.</param>
    /// <param name="eccentricity">The load's distance from the axis of bending: positive to the right of it, or above it.</param>
    /// <param name="bow">The initial bow at the middle of the effective length, taken in the direction that does most harm.</param>
    /// <param name="about">The axis of bending; by default the buckling axis.</param>
    public LoadedColumn Under(Force load, Length eccentricity = default, Length bow = default, ColumnAxis? about = null) =>
        new(new(this, eccentricity, bow, about), load.Newtons);

    /// <summary>The load at which an eccentric or bowed column reaches a stress, by the secant formula and by Perry's.</summary>
    /// <param name="stress">The greatest compressive stress, such as the yield strength.</param>
    /// <param name="eccentricity">The load's distance from the axis of bending: positive to the right of it, or above it.</param>
    /// <param name="bow">The initial bow at the middle of the effective length.</param>
    /// <param name="about">The axis of bending; by default the buckling axis.</param>
    public ColumnCapacity LoadedTo(Pressure stress, Length eccentricity = default, Length bow = default, ColumnAxis? about = null) =>
        new(new(this, eccentricity, bow, about), CheckStrength(stress, "limiting stress"));

    internal static double CheckRankineConstant(double a) => a switch
    {
        0 => throw new ModelException("The Rankine constant is zero. Write 1.0 / 7500: in C#, 1 / 7500 divides whole numbers and gives 0."),
        >= 1 => throw new ModelException($"The Rankine constant is a small fraction such as 1.0 / 7500, but is {Measure.Number.Exact(a)}. Give its reciprocal."),
        _ => Require.Positive(a, "Rankine constant", Measure.Number),
    };

    private Length LengthAt(double slenderness) => Typed.Span(Governing.Length * slenderness / Slenderness);
}
