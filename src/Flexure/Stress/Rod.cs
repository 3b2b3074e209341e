namespace Flexure;

/// <summary>
/// A round rod in simple tension or compression. Give what you know or have measured, and read off whatever follows.
/// Tension and growth are positive.
/// </summary>
public sealed class Rod
{
    private readonly double? strain;
    private readonly double? stress;
    private readonly double? lateral;

    /// <summary>Give the rest by name: <c>new Rod(20.mm, length: 2.m, force: 50.kN, E: 200.GPa, poissonsRatio: 0.3)</c>.</summary>
    /// <param name="diameter">The diameter before loading.</param>
    /// <param name="length">The length, or the gauge length over which the extension is measured.</param>
    /// <param name="force">The axial force, tension positive.</param>
    /// <param name="E">Young's modulus.</param>
    /// <param name="extension">The change of length; negative for shortening.</param>
    /// <param name="poissonsRatio">Poisson's ratio ν.</param>
    /// <param name="diameterChange">The change of diameter; negative when the rod gets thinner.</param>
    public Rod(Length diameter, Length? length = null, Force? force = null, Pressure? E = null, Length? extension = null, double? poissonsRatio = null, Length? diameterChange = null)
    {
        Given = new(
            Require.Positive(diameter.Meters, "diameter", Measure.Size),
            length is { } l ? Require.Positive(l.Meters, "length", Measure.Span) : null,
            force is { } p ? Require.Finite(p.Newtons, "force") : null,
            E is { } e ? Require.Positive(e.Pascals, "modulus E", Measure.Modulus) : null,
            extension is { } x ? Require.Finite(x.Meters, "extension") : null,
            poissonsRatio is { } ratio ? ElasticConstants.CheckRatio(ratio) : null,
            diameterChange is { } change ? Require.Finite(change.Meters, "change of diameter") : null);
        if (extension is not null && length is null)
        {
            throw new ModelException("An extension gives a strain only with the length over which it was measured. Give length too.");
        }

        var measuredLateral = Given.DiameterChange / Given.Diameter;
        double?[] routes = [Given.Force / Area / Given.E, Given.Extension / Given.Length, Given.Ratio == 0 ? null : -measuredLateral / Given.Ratio];
        if (routes.Count(route => route is not null) > 1 || (Given.Ratio == 0 && measuredLateral is not null))
        {
            throw new ModelException("Too much is given: force with E, extension with length, and diameterChange with poissonsRatio each fix the strain. Leave out the one you want found.");
        }

        strain = routes.Max();
        stress = (Given.Force / Area) ?? (Given.E * strain);
        lateral = measuredLateral ?? (-Given.Ratio * strain);
        if (strain is null && stress is null)
        {
            throw new ModelException("Nothing loads the rod. Give a force, or an extension with its length.");
        }

        CheckMeasurements();
    }

    /// <summary>The axial stress P/A, tension positive.</summary>
    public Pressure Stress => Typed.Stress(stress ?? throw Missing("stress", "force or E"));

    /// <summary>The axial force, tension positive.</summary>
    public Force Force => Typed.Force(Stress.Pascals * Area);

    /// <summary>The change of length for each unit of length.</summary>
    public double AxialStrain => strain ?? throw Missing("axial strain", "E, or the extension and length");

    /// <summary>The change of diameter for each unit of diameter.</summary>
    public double LateralStrain => lateral ?? throw Missing("lateral strain", strain is null ? "E and poissonsRatio" : "poissonsRatio or diameterChange");

    /// <summary>The change of volume for each unit of volume, ε(1 − 2ν).</summary>
    public double VolumetricStrain => Numbers.Snap(AxialStrain + (2 * LateralStrain), AxialStrain);

    /// <summary>The change of length, PL/AE.</summary>
    public Length Extension => Typed.Size(AxialStrain * (Given.Length ?? throw Missing("extension", "length")));

    /// <summary>The change of diameter; negative when the rod gets thinner.</summary>
    public Length DiameterChange => Typed.Size(LateralStrain * Given.Diameter);

    /// <summary>Young's modulus, given or found from the measurements.</summary>
    public Pressure E => Typed.Modulus(Given.E ?? (Stress.Pascals / AxialStrain));

    /// <summary>Poisson's ratio, given or found from the measurements.</summary>
    public double PoissonsRatio => Given.Ratio ?? ((-LateralStrain / AxialStrain) + 0.0);

    internal RodData Given { get; }

    internal (double? Stress, double? Axial, double? Lateral) Known => (stress, strain, lateral);

    private double Area => Math.PI * Given.Diameter * Given.Diameter / 4;

    /// <summary>Everything that follows from what was given, by Hooke's law and Poisson's ratio.</summary>
    public Working ByHookesLaw() => RodWorking.Of(Given);

    /// <summary>The rod's diameter.</summary>
    public override string ToString() => $"{Measure.Size.Format(Given.Diameter)} rod";

    private static ModelException Missing(string result, string inputs) => new($"The rod's {result} does not follow from what is given. Give {inputs} too.");

    private void CheckMeasurements()
    {
        if (Given is { E: null, Force: { } force } && strain is { } measured && force * measured <= 0)
        {
            throw new ModelException(
                $"A force of {Measure.Force.Exact(force)} cannot cause a strain of {Measure.Number.Format(measured)}. "
                + "A pull is positive, and makes the rod longer (positive) and thinner (negative).");
        }

        if (Given is { Ratio: null, DiameterChange: { } change } && strain is { } axial && !(-lateral / axial is > -1 and <= 0.5 + 1e-12))
        {
            throw new ModelException(
                $"A change of diameter of {Measure.Size.Exact(change)} with an axial strain of {Measure.Number.Format(axial)} gives no Poisson's ratio between −1 and 0.5. "
                + "Check the units, and give a loss of diameter as negative.");
        }
    }
}

/// <summary>What was given about a rod, in SI.</summary>
internal sealed record RodData(double Diameter, double? Length, double? Force, double? E, double? Extension, double? Ratio, double? DiameterChange);
