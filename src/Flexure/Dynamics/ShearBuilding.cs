using System.Collections.Immutable;
using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>A building whose floors are rigid masses that sway on light columns. Add its storeys from the ground up.</summary>
public sealed class ShearBuilding
{
    private const int MostStoreys = 200;

    /// <summary>A building with no storeys yet.</summary>
    public ShearBuilding()
    {
    }

    internal ImmutableList<(double Mass, double Stiffness)> Storeys { get; private init; } = [];

    /// <summary>Adds a storey on top, and returns the taller building.</summary>
    /// <param name="mass">The mass of the floor at the top of the storey.</param>
    /// <param name="stiffness">The shear that sways the storey a unit distance: 12EI/h³ for each column fixed at both ends.</param>
    public ShearBuilding Storey(Mass mass, ForcePerLength stiffness) => Storeys.Count == MostStoreys
        ? throw new ModelException($"A shear building may have at most {MostStoreys} storeys.")
        : new()
        {
            Storeys = Storeys.Add((
                Require.Positive(mass.Kilograms, "mass of the floor", Measure.Mass),
                Require.Positive(stiffness.NewtonsPerMeter, "stiffness of the storey", DynamicMeasures.Stiffness))),
        };

    /// <summary>Finds every natural mode of vibration.</summary>
    public BuildingModes Modes()
    {
        var count = CheckedCount();

        // The stiffness matrix scaled by the masses is BᵀB, so the frequencies are the singular values of B. Squaring first would lose the low ones.
        var factor = Matrix<double>.Build.Dense(count, count, (storey, floor) =>
            (storey == floor ? 1 : storey == floor + 1 ? -1 : 0) * Math.Sqrt(Storeys[storey].Stiffness / Storeys[floor].Mass));
        var svd = factor.Svd();
        if (!(svd.S[count - 1] > 1e-9 * svd.S[0]))
        {
            throw new ModelException("The storeys differ too much in stiffness or mass for their modes to be found. Check the units.");
        }

        return new(this, [.. Enumerable.Range(0, count).Reverse().Select(i =>
            new VibrationMode(this, svd.S[i], [.. Storeys.Select((storey, floor) => svd.VT[i, floor] / Math.Sqrt(storey.Mass))]))]);
    }

    /// <summary>Finds the frequencies and shapes of a building of up to four storeys by hand, from det(K − ω²M) = 0.</summary>
    public Working ByCharacteristicEquation() => ShearBuildingWorking.Of(this, CheckedCount());

    /// <summary>Such as "3-storey shear building".</summary>
    public override string ToString() => $"{Numbers.Format(Storeys.Count)}-storey shear building";

    private int CheckedCount() => Storeys.Count > 0 ? Storeys.Count : throw new ModelException("The building has no storeys. Add them with Storey(mass, stiffness).");
}
