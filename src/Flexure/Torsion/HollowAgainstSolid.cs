namespace Flexure;

/// <summary>A hollow shaft compared with a solid one of the same material and length. Each ratio is hollow over solid.</summary>
public sealed class HollowAgainstSolid
{
    /// <summary>Compares the two for a shape of tube.</summary>
    /// <param name="boreRatio">The bore over the outside diameter.</param>
    public HollowAgainstSolid(double boreRatio)
    {
        BoreRatio = ShaftDesign.CheckBoreRatio(boreRatio);
    }

    /// <summary>The bore over the outside diameter.</summary>
    public double BoreRatio { get; }

    /// <summary>The ratio of torques at the same weight and the same greatest stress.</summary>
    public double TorqueRatioAtEqualWeight => (1 + Squared) / Math.Sqrt(1 - Squared);

    /// <summary>The ratio of torsional stiffnesses at the same weight.</summary>
    public double StiffnessRatioAtEqualWeight => (1 + Squared) / (1 - Squared);

    /// <summary>The ratio of weights at the same torque and the same greatest stress.</summary>
    public double WeightRatioAtEqualTorque => Math.Pow(TorqueRatioAtEqualWeight, -2.0 / 3);

    /// <summary>A warning that the wall is thin enough to buckle.</summary>
    public IReadOnlyList<string> Cautions => ThinWall(BoreRatio);

    private double Squared => BoreRatio * BoreRatio;

    /// <summary>Both comparisons, from the polar modulus.</summary>
    public Working ByPolarModulus() => ShaftSizingWorking.Comparison(this);

    /// <summary>The two ratios.</summary>
    public override string ToString() =>
        $"{Numbers.Format(TorqueRatioAtEqualWeight)} times the torque at equal weight; {Numbers.Format(WeightRatioAtEqualTorque)} times the weight at equal torque";

    internal static IReadOnlyList<string> ThinWall(double boreRatio) =>
        boreRatio > 0.96 ? ["The wall is less than a fiftieth of the diameter. So thin a tube may wrinkle before it reaches its shear strength."] : [];
}
