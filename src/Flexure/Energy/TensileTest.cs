using MathNet.Numerics;

namespace Flexure;

/// <summary>A tensile test read as engineering stress against strain, with the energies under that curve.</summary>
public sealed class TensileTest
{
    internal const double ProofStrain = 0.002;

    private const int LeastElasticReadings = 3;

    private readonly double modulus;
    private readonly double? proof;

    /// <summary>Reads a test from its start to fracture.</summary>
    /// <param name="loads">The loads, in the order they were read.</param>
    /// <param name="extensions">The extension of the gauge length at each load.</param>
    /// <param name="area">The specimen's area before the test, such as <c>Section.Circle(10.mm).Area</c>.</param>
    /// <param name="gaugeLength">The length over which the extension was measured.</param>
    public TensileTest(IEnumerable<Force> loads, IEnumerable<Length> extensions, Area area, Length gaugeLength)
    {
        var (A, L) = (Require.Positive(area.SquareMeters, "area of the specimen", Measure.Area), Require.Positive(gaugeLength.Meters, "gauge length", Measure.Size));
        double[] stresses = [.. (loads ?? []).Select(load => Require.Finite(load.Newtons, "load") / A)];
        double[] strains = [.. (extensions ?? []).Select(extension => Require.Finite(extension.Meters, "extension") / L)];
        if (stresses.Length != strains.Length || stresses.Length < LeastElasticReadings)
        {
            throw new ModelException($"There are {Numbers.Format(stresses.Length)} loads and {Numbers.Format(strains.Length)} extensions. "
                + "Give one of each for every reading, and at least three readings.");
        }

        // A first line through the lowest readings finds the yield roughly; the second uses all that are safely below it.
        Points = [.. strains.Zip(stresses)];
        (modulus, Slack) = ElasticLine(0.3 * stresses.Max());
        (modulus, Slack) = ElasticLine(0.75 * (ProofStress() ?? stresses.Max()));
        proof = ProofStress();
    }

    /// <summary>Young's modulus: the slope of the line that best fits the readings well below yield.</summary>
    public Pressure E => Typed.Modulus(modulus);

    /// <summary>The 0.2% proof stress, or the greatest stress if the specimen broke before reaching it.</summary>
    public Pressure YieldStrength => proof is { } stress ? Typed.Stress(stress) : UltimateStrength;

    /// <summary>The greatest stress reached.</summary>
    public Pressure UltimateStrength => Typed.Stress(Points.Max(point => point.Stress));

    /// <summary>The energy per unit volume at first yield, σy²/2E. 1 MPa is 1 MJ/m³.</summary>
    public Pressure ModulusOfResilience => new Resilience(YieldStrength, E).Modulus;

    /// <summary>The energy per unit volume up to the last reading: the area under the whole curve. 1 MPa is 1 MJ/m³.</summary>
    public Pressure Toughness => Typed.Stress(Points.Zip(Points.Skip(1), (a, b) => (a.Stress + b.Stress) * (b.Strain - a.Strain) / 2).Sum());

    /// <summary>Reasons to distrust the result.</summary>
    public IReadOnlyList<string> Cautions =>
    [
        .. proof is null ? ["The readings never reach 0.2% of permanent strain, so the greatest stress stands in for the yield strength."] : Array.Empty<string>(),
        .. Points[LeastElasticReadings - 1].Stress > 0.9 * YieldStrength.Pascals && proof is not null
            ? ["Fewer than three readings lie well below yield, so E and the resilience are unreliable. Take more readings at small loads."]
            : Array.Empty<string>(),
    ];

    internal IReadOnlyList<(double Strain, double Stress)> Points { get; }

    /// <summary>The strain at which the elastic line leaves zero stress: the grips' take-up, or the gauge's zero error.</summary>
    internal double Slack { get; }

    /// <summary>The modulus, the strengths and the two energies.</summary>
    public override string ToString() => $"E = {Amount.Describe(E)}, yield {Amount.Describe(YieldStrength)}, ultimate {Amount.Describe(UltimateStrength)}, "
        + $"resilience {Resilience.Density.Format(ModulusOfResilience.Pascals)}, toughness {Resilience.Density.Format(Toughness.Pascals)}";

    private (double Modulus, double Slack) ElasticLine(double limit)
    {
        var elastic = Points.Take(Math.Max(LeastElasticReadings, Points.TakeWhile(point => point.Stress <= limit).Count())).ToList();
        var (intercept, slope) = Fit.Line([.. elastic.Select(point => point.Strain)], [.. elastic.Select(point => point.Stress)]);
        return slope > 0 && double.IsFinite(slope) && limit > 0
            ? (slope, -intercept / slope)
            : throw new ModelException("The first readings do not rise together, so they give no elastic line. Give the readings in order from zero load, with tension and extension positive.");
    }

    private double? ProofStress()
    {
        double AboveOffsetLine(int i) => Points[i].Stress - (modulus * (Points[i].Strain - Slack - ProofStrain));
        for (var i = 1; i < Points.Count; i++)
        {
            if (AboveOffsetLine(i - 1) > 0 && AboveOffsetLine(i) <= 0)
            {
                var stress = double.Lerp(Points[i - 1].Stress, Points[i].Stress, AboveOffsetLine(i - 1) / (AboveOffsetLine(i - 1) - AboveOffsetLine(i)));
                return stress > 0 ? stress : null;
            }
        }

        return null;
    }
}
