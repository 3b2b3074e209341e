namespace Flexure;

/// <summary>
/// A linear elastic material. Look one up with <see cref="Named"/> or describe your own.
/// Asking for a property that was not given is an error that says so.
/// </summary>
public sealed class Material
{
    // Handbook values of E, G and Poisson's ratio are rounded separately, and differ from G = E/2(1 + ν) by a few per cent.
    private const double HandbookRounding = 0.05;

    /// <summary>Describes a material. Only the name and E are needed.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="E">Young's modulus.</param>
    /// <param name="G">The shear modulus. If left out it is E/2(1 + ν).</param>
    /// <param name="poissonsRatio">Poisson's ratio ν, above −1 and at most 0.5. If left out it is E/2G − 1.</param>
    /// <param name="yieldStrength">The yield or proof stress.</param>
    /// <param name="density">Mass per unit volume.</param>
    /// <param name="rankineStress">The crushing stress in Rankine's column formula.</param>
    /// <param name="rankineConstant">The constant a in Rankine's formula for pinned ends, such as <c>1.0 / 7500</c>.</param>
    public Material(
        string name,
        Pressure E,
        Pressure? G = null,
        double? poissonsRatio = null,
        Pressure? yieldStrength = null,
        Density? density = null,
        Pressure? rankineStress = null,
        double? rankineConstant = null)
    {
        Name = string.IsNullOrWhiteSpace(name) ? throw new ModelException("A material needs a name.") : name.Trim();
        var modulus = Require.Positive(E.Pascals, "modulus E", Measure.Modulus);
        this.E = Typed.Modulus(modulus);
        (KnownG, KnownPoissonsRatio) = ShearConstants(modulus, Positive(G?.Pascals, "shear modulus G", Measure.Modulus), poissonsRatio);
        KnownYieldStrength = Positive(yieldStrength?.Pascals, "yield strength", Measure.Stress);
        KnownDensity = Positive(density?.KilogramsPerCubicMeter, "density", Measure.Density);
        KnownRankineStress = Positive(rankineStress?.Pascals, "Rankine crushing stress", Measure.Stress);
        KnownRankineConstant = rankineConstant switch
        {
            0 => throw new ModelException("The Rankine constant is zero. Write 1.0 / 7500: in C#, 1 / 7500 divides whole numbers and gives 0."),
            >= 1 => throw new ModelException(
                $"The Rankine constant is a small fraction such as 1.0 / 7500, but is {Measure.Number.Exact(rankineConstant.Value)}. Give its reciprocal."),
            _ => Positive(rankineConstant, "Rankine constant", Measure.Number),
        };
        if (KnownYieldStrength >= modulus)
        {
            throw new ModelException(
                $"The yield strength {Measure.Stress.Exact(KnownYieldStrength.Value)} is not below the modulus {Measure.Stress.Exact(modulus)}. "
                + "E is usually in GPa and the yield strength in MPa.");
        }
    }

    /// <summary>The materials that <see cref="Named"/> knows. Their values are typical ones, for teaching and not for design.</summary>
    public static IReadOnlyList<Material> All => MaterialTable.Entries;

    /// <summary>What the material is called.</summary>
    public string Name { get; }

    /// <summary>Young's modulus.</summary>
    public Pressure E { get; }

    /// <summary>The shear modulus.</summary>
    public Pressure G => Typed.Modulus(KnownG ?? throw Unknown("shear modulus"));

    /// <summary>Poisson's ratio ν.</summary>
    public double PoissonsRatio => KnownPoissonsRatio ?? throw Unknown("Poisson's ratio");

    /// <summary>The yield or 0.2% proof stress. Brittle materials have none.</summary>
    public Pressure YieldStrength => Typed.Stress(KnownYieldStrength ?? throw Unknown("yield strength"));

    /// <summary>Mass per unit volume.</summary>
    public Density Density => Density.FromKilogramsPerCubicMeter(KnownDensity ?? throw Unknown("density"));

    /// <summary>The empirical crushing stress σc in Rankine's column formula.</summary>
    public Pressure RankineStress => Typed.Stress(KnownRankineStress ?? throw Unknown("Rankine crushing stress"));

    /// <summary>The empirical constant a in Rankine's column formula, for use with the effective length.</summary>
    public double RankineConstant => KnownRankineConstant ?? throw Unknown("Rankine constant");

    // The same properties in SI, null where they were not given.
    internal double? KnownG { get; }

    internal double? KnownPoissonsRatio { get; }

    internal double? KnownYieldStrength { get; }

    internal double? KnownDensity { get; }

    internal double? KnownRankineStress { get; }

    internal double? KnownRankineConstant { get; }

    /// <summary>A common material such as "mild steel", "cast iron" or "timber", in any letter case.</summary>
    public static Material Named(string name) =>
        NameLookup.Find(name?.Replace("aluminum", "aluminium", StringComparison.OrdinalIgnoreCase), All, material => material.Name, "material");

    /// <summary>The name and Young's modulus.</summary>
    public override string ToString() => $"{Name} (E = {Measure.Modulus.Format(E.Pascals)})";

    private static double? Positive(double? value, string name, Measure measure) =>
        value is { } given ? Require.Positive(given, name, measure) : null;

    private static (double? G, double? PoissonsRatio) ShearConstants(double E, double? G, double? poissonsRatio)
    {
        if (poissonsRatio is not { } ratio)
        {
            // Timber is far softer in shear than any isotropic material can be, so its G implies no ratio.
            var implied = (E / (2 * G)) - 1;
            return (G, implied <= 0.5 + 1e-12 ? Math.Min(implied.Value, 0.5) : null);
        }

        if (Require.Finite(ratio, "Poisson's ratio") is <= -1 or > 0.5)
        {
            throw new ModelException($"Poisson's ratio must be above −1 and at most 0.5, but is {Measure.Number.Exact(ratio)}.");
        }

        var isotropic = E / (2 * (1 + ratio));
        if (G is { } given && Math.Abs(given - isotropic) > HandbookRounding * isotropic)
        {
            throw new ModelException(
                $"G is given as {Measure.Modulus.Format(given)}, but E and Poisson's ratio make it {Measure.Modulus.Format(isotropic)}. "
                + "Give only one of G and Poisson's ratio.");
        }

        return (G ?? isotropic, ratio + 0.0);
    }

    private ModelException Unknown(string property) =>
        new($"No {property} is known for {Name}. Type the value you need, or describe the material with new Material(...).");
}
