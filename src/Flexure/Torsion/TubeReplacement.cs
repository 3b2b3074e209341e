namespace Flexure;

/// <summary>A tube of a stronger metal in place of a solid shaft, with the same outside diameter and the same allowable torque.</summary>
public sealed class TubeReplacement
{
    /// <summary>Describes the new metal beside the old.</summary>
    /// <param name="strengthRatio">Its allowable shear over the old one: 1.3 for 30% stronger.</param>
    /// <param name="densityRatio">Its density over the old one.</param>
    public TubeReplacement(double strengthRatio, double densityRatio = 1)
    {
        StrengthRatio = Require.Finite(strengthRatio, "strength ratio") > 1
            ? strengthRatio
            : throw new ModelException($"The strength ratio is {Measure.Number.Exact(strengthRatio)}, but only a stronger metal can be bored out. For 30% stronger write 1.3.");
        DensityRatio = Require.Positive(densityRatio, "density ratio", Measure.Number);
    }

    /// <summary>The bore over the outside diameter.</summary>
    public double BoreRatio => double.RootN(1 - (1 / StrengthRatio), 4);

    /// <summary>The weight saved, as a share of the solid shaft's; negative if the tube is heavier.</summary>
    public Ratio WeightSaving => Ratio.FromPercent(100 * (1 - (DensityRatio * (1 - (BoreRatio * BoreRatio)))));

    /// <summary>A warning that the wall is thin enough to buckle.</summary>
    public IReadOnlyList<string> Cautions => HollowAgainstSolid.ThinWall(BoreRatio);

    internal double StrengthRatio { get; }

    internal double DensityRatio { get; }

    /// <summary>The bore and the weight saved, from the polar modulus.</summary>
    public Working ByPolarModulus() => ShaftSizingWorking.Replacement(this);

    /// <summary>The bore ratio and the saving.</summary>
    public override string ToString() => $"Bore ratio {Numbers.Format(BoreRatio)}, saving {Amount.Describe(WeightSaving)} of the weight";
}
