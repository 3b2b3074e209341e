namespace Flexure;

/// <summary>The four constants of an isotropic elastic material. Any two fix the others.</summary>
public sealed class ElasticConstants
{
    /// <summary>Give exactly two, by name: <c>new ElasticConstants(E: 200.GPa, poissonsRatio: 0.3)</c>.</summary>
    /// <param name="E">Young's modulus.</param>
    /// <param name="G">The shear modulus.</param>
    /// <param name="K">The bulk modulus.</param>
    /// <param name="poissonsRatio">Poisson's ratio ν, above −1 and at most 0.5.</param>
    public ElasticConstants(Pressure? E = null, Pressure? G = null, Pressure? K = null, double? poissonsRatio = null)
    {
        Given = (Modulus(E, "modulus E"), Modulus(G, "shear modulus G"), Modulus(K, "bulk modulus K"), poissonsRatio is { } given ? CheckRatio(given) : null);
        (Young, PoissonsRatio) = Given switch
        {
            ({ } e, null, null, { } ratio) => (e, ratio),
            (null, { } g, null, { } ratio) => (2 * g * (1 + ratio), ratio),
            (null, null, not null, 0.5) => throw new ModelException("With ν = 0.5 the bulk modulus is infinite, so it cannot fix the other constants. Give E or G with ν."),
            (null, null, { } k, { } ratio) => (3 * k * (1 - (2 * ratio)), ratio),
            ({ } e, { } g, null, null) when e > 3 * g * (1 + 1e-12) => throw new ModelException(
                $"E = {Measure.Modulus.Exact(e)} is more than three times G = {Measure.Modulus.Exact(g)}, which would put Poisson's ratio above 0.5. "
                + "No isotropic material does that: check the units."),
            ({ } e, { } g, null, null) => (e, 0.5 + Numbers.Snap((e / (2 * g)) - 1.5, 1)),
            ({ } e, null, { } k, null) when e >= 9 * k * (1 - 1e-12) => throw new ModelException(
                $"E = {Measure.Modulus.Exact(e)} is nine or more times K = {Measure.Modulus.Exact(k)}, which would put Poisson's ratio at or below −1. "
                + "No isotropic material does that: check the units."),
            ({ } e, null, { } k, null) => (e, ((3 * k) - e) / (6 * k)),
            (null, { } g, { } k, null) => (9 * k * g / ((3 * k) + g), ((3 * k) - (2 * g)) / ((6 * k) + (2 * g))),
            _ => throw new ModelException("Give exactly two of E, G, K and poissonsRatio. An isotropic material has only two independent constants."),
        };
        PoissonsRatio = Numbers.Snap(PoissonsRatio, 1, 1e-14);
    }

    /// <summary>Young's modulus: stress over strain in simple tension.</summary>
    public Pressure E => Typed.Modulus(Young);

    /// <summary>The shear modulus: shear stress over shear strain.</summary>
    public Pressure G => Typed.Modulus(Shear);

    /// <summary>The bulk modulus: pressure over the fraction of volume lost. An incompressible material has none.</summary>
    public Pressure K => Typed.Modulus(Bulk);

    /// <summary>Poisson's ratio ν: lateral contraction over axial extension.</summary>
    public double PoissonsRatio { get; }

    internal (double? E, double? G, double? K, double? Ratio) Given { get; }

    internal bool IsIncompressible => PoissonsRatio == 0.5;

    internal double Young { get; }

    internal double Shear => Young / (2 * (1 + PoissonsRatio));

    internal double Bulk => IsIncompressible
        ? throw new ModelException("With ν = 0.5 the material is incompressible: K is infinite, and strains alone do not fix the stresses. Try ν = 0.499.")
        : Given.K ?? Young / (3 * (1 - (2 * PoissonsRatio)));

    /// <summary>Lamé's λ.</summary>
    internal double Lame => 3 * Bulk * PoissonsRatio / (1 + PoissonsRatio);

    /// <summary>A material's constants, so that <c>Material.Named("brass")</c> can stand wherever they are asked for.</summary>
    public static implicit operator ElasticConstants(Material material) => Of(material);

    /// <summary>The constants of a material, from its E and Poisson's ratio.</summary>
    /// <param name="material">An isotropic material.</param>
    public static ElasticConstants Of(Material material) => new(E: material.E, poissonsRatio: material.PoissonsRatio);

    /// <summary>The other two constants from the two given.</summary>
    public Working ByRelations() => ConstantsWorking.Of(this);

    /// <summary>All four constants.</summary>
    public override string ToString() =>
        $"E = {Measure.Modulus.Format(Young)}, G = {Measure.Modulus.Format(Shear)}, K = {(IsIncompressible ? "∞" : Measure.Modulus.Format(Bulk))}, ν = {Numbers.Format(PoissonsRatio)}";

    internal static double CheckRatio(double ratio) => Require.Finite(ratio, "Poisson's ratio") is > -1 and <= 0.5
        ? ratio
        : throw new ModelException(
            $"Poisson's ratio must be above −1 and at most 0.5, but is {Measure.Number.Exact(ratio)}." + (ratio >= 2 ? " Some books quote its reciprocal, m = 1/ν." : ""));

    private static double? Modulus(Pressure? modulus, string name) => modulus is { } given ? Require.Positive(given.Pascals, name, Measure.Modulus) : null;
}
