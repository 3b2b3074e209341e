using System.Collections.Immutable;
using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>
/// A beam or shaft with mass of its own, point masses, or both. Rayleigh's method estimates its lowest natural frequency
/// from a static deflected shape. The beam's loads and settlements do not affect the vibration.
/// </summary>
public sealed class VibratingBeam
{
    private const int MostParts = 60;

    /// <summary>A beam whose own mass is spread evenly along it.</summary>
    /// <param name="beam">Any stable beam.</param>
    /// <param name="massPerLength">Such as <c>40.kg_per_m</c>; leave it out for a light beam.</param>
    public VibratingBeam(Beam beam, LinearDensity massPerLength = default)
        : this(beam.Unloaded(), Require.NotNegative(massPerLength.KilogramsPerMeter, "mass per length", Measure.MassPerLength), [])
    {
    }

    private VibratingBeam(Beam beam, double massPerLength, ImmutableList<(double At, double Mass)> masses)
    {
        (Beam, MassPerLength, Masses) = (beam, massPerLength, masses);
        if (beam.Stations.Count + masses.Count > MostParts)
        {
            throw new ModelException($"A vibrating beam may have at most {MostParts} ends, supports, hinges, changes of rigidity and point masses.");
        }
    }

    /// <summary>Rayleigh's estimate of the lowest natural frequency, which is never too low.</summary>
    public Frequency RayleighFrequency
    {
        get
        {
            var shape = UnderWeight(1).Solve().Deflection;
            var work = Reaches.Sum(reach => -reach.Sign * MassPerLength * shape.Integral(reach.From, reach.To)) + Masses.Sum(mass => -SignAt(mass.At) * mass.Mass * shape.At(mass.At));
            var inertia = (MassPerLength * shape.Times(shape).Integral()) + Masses.Sum(mass => mass.Mass * Math.Pow(shape.At(mass.At), 2));
            return Frequency.FromHertz(Math.Sqrt(work / inertia) / Math.Tau);
        }
    }

    /// <summary>The true lowest natural frequency in bending, to about six figures. For a shaft it is the first critical speed.</summary>
    public Frequency NaturalFrequency => Frequency.FromHertz(Fundamental.Omega / Math.Tau);

    /// <summary>A warning if the static shape is too far from the true one for Rayleigh's estimate to be useful.</summary>
    public IReadOnlyList<string> Cautions => RayleighFrequency.Hertz / NaturalFrequency.Hertz is > 1.05 and var ratio
        ? [$"The static shape is a poor guess at this beam's first mode, so Rayleigh's estimate is {Measure.Percent.Format(ratio - 1, 2)} too high. Use NaturalFrequency."]
        : [];

    internal Beam Beam { get; }

    internal double MassPerLength { get; }

    internal ImmutableList<(double At, double Mass)> Masses { get; }

    /// <summary>The stretches between rigid supports, with the way the weight is applied on each: 1 downward, −1 upward.</summary>
    internal IReadOnlyList<(double From, double To, int Sign)> Reaches => field ??= FindReaches();

    internal FirstMode Fundamental => field ??= FindFundamental();

    /// <summary>Adds a small, heavy body such as a machine or a disc, and returns the new beam.</summary>
    /// <param name="mass">Its mass.</param>
    /// <param name="at">Its distance from the left end.</param>
    public VibratingBeam PointMass(Mass mass, Length at) =>
        new(Beam, MassPerLength, Masses.Add((Beam.Position(at, "mass"), Require.Positive(mass.Kilograms, "mass", Measure.Mass))));

    /// <summary>Equates the greatest strain and kinetic energies by hand, taking the shape under the weights as the shape of vibration.</summary>
    public Working ByRayleigh() => RayleighWorking.Of(this);

    /// <summary>The beam and the mass it has in all.</summary>
    public override string ToString() =>
        $"{Measure.Span.Format(Beam.L)} vibrating beam of {Measure.Mass.Format((MassPerLength * Beam.L) + Masses.Sum(mass => mass.Mass))} in all";

    internal int SignAt(double x) => Reaches.First(reach => x <= reach.To).Sign;

    /// <summary>The beam under its weights, turned over from span to span as the first mode is.</summary>
    internal Beam UnderWeight(double g)
    {
        RequireMovingMass();
        var loaded = Masses.Aggregate(Beam, (beam, mass) => beam.With(new BeamPointLoad(mass.At, SignAt(mass.At) * mass.Mass * g)));
        return Reaches.Where(_ => MassPerLength > 0).Aggregate(loaded, (beam, reach) =>
            beam.With(new BeamDistributedLoad(reach.From, reach.To, reach.Sign * MassPerLength * g, reach.Sign * MassPerLength * g)));
    }

    private void RequireMovingMass()
    {
        if (MassPerLength == 0 && Masses.All(mass => Beam.Supports.Any(support => support.IsRigid && Math.Abs(support.At - mass.At) < 1e-9 * Beam.L)))
        {
            throw new ModelException("The beam has no mass that can move. Give it a mass per length, or add a PointMass away from the supports.");
        }
    }

    private List<(double From, double To, int Sign)> FindReaches()
    {
        double[] ends = [0, .. Beam.Supports.Where(support => support.IsRigid && support.At > 0 && support.At < Beam.L).Select(support => support.At), Beam.L];
        var longest = Enumerable.Range(0, ends.Length - 1).MaxBy(i => ends[i + 1] - ends[i]);
        return [.. ends.Zip(ends.Skip(1)).Select((reach, i) => (reach.First, reach.Second, (i + longest) % 2 == 0 ? 1 : -1))];
    }

    // The beam's own mass is lumped at Gauss points, and the largest eigenvalue of flexibility times mass is 1/ω².
    private FirstMode FindFundamental()
    {
        RequireMovingMass();
        var lumps = Masses.ToList();
        var count = Math.Clamp(160 / Beam.Stations.Count, 8, 40);
        foreach (var (from, to) in Beam.Stations.Zip(Beam.Stations.Skip(1)).Where(_ => MassPerLength > 0))
        {
            var rule = new GaussLegendreRule(from, to, count);
            lumps.AddRange(rule.Abscissas.Zip(rule.Weights, (x, weight) => (x, weight * MassPerLength)));
        }

        var shapes = lumps.ConvertAll(lump => Beam.With(new BeamPointLoad(lump.At, -1)).Solve().Deflection);
        var modes = Matrix<double>.Build.Dense(lumps.Count, lumps.Count, (i, j) =>
            Math.Sqrt(lumps[i].Mass * lumps[j].Mass) * shapes[Math.Min(i, j)].At(lumps[Math.Max(i, j)].At)).Evd(Symmetricity.Symmetric);
        var first = modes.EigenVectors.Column(lumps.Count - 1);
        var inertia = lumps.Index().Aggregate(Beam, (beam, lump) => beam.With(new BeamPointLoad(lump.Item.At, first[lump.Index] * Math.Sqrt(lump.Item.Mass))));
        return new(1 / Math.Sqrt(modes.EigenValues[lumps.Count - 1].Real), inertia.Solve().Deflection);
    }

    /// <summary>The lowest circular frequency, and its shape to an arbitrary scale.</summary>
    internal sealed record FirstMode(double Omega, PiecewisePolynomial Shape);
}
