namespace Flexure;

/// <summary>The six stresses at a point in three dimensions. Tension is positive, and τxy acts in +y on the +x face.</summary>
public sealed class StressTensor
{
    /// <summary>Describes the stresses on the faces of a cube. Those left out are zero.</summary>
    /// <param name="sx">The normal stress σx, tension positive.</param>
    /// <param name="sy">The normal stress σy.</param>
    /// <param name="sz">The normal stress σz.</param>
    /// <param name="txy">The shear stress τxy, in +y on the +x face.</param>
    /// <param name="tyz">The shear stress τyz, in +z on the +y face.</param>
    /// <param name="tzx">The shear stress τzx, in +x on the +z face.</param>
    public StressTensor(Pressure sx = default, Pressure sy = default, Pressure sz = default, Pressure txy = default, Pressure tyz = default, Pressure tzx = default)
        : this(new SymmetricTensor(sx.Pascals, sy.Pascals, sz.Pascals, txy.Pascals, tyz.Pascals, tzx.Pascals))
    {
    }

    internal StressTensor(SymmetricTensor s)
    {
        Components = new(
            StressInput.Stress(s.X, "σx"),
            StressInput.Stress(s.Y, "σy"),
            StressInput.Stress(s.Z, "σz"),
            StressInput.Stress(s.Xy, "τxy"),
            StressInput.Stress(s.Yz, "τyz"),
            StressInput.Stress(s.Zx, "τzx"));
        var principal = Components.Principal();
        Principal = new(principal[0].Value, principal[1].Value, principal[2].Value);
        PrincipalDirections = [.. principal.Select(pair => pair.Direction)];
    }

    /// <summary>The normal stress on the x face.</summary>
    public Pressure Sx => Typed.Stress(Components.X);

    /// <summary>The normal stress on the y face.</summary>
    public Pressure Sy => Typed.Stress(Components.Y);

    /// <summary>The normal stress on the z face.</summary>
    public Pressure Sz => Typed.Stress(Components.Z);

    /// <summary>The shear stress in +y on the +x face.</summary>
    public Pressure Txy => Typed.Stress(Components.Xy);

    /// <summary>The shear stress in +z on the +y face.</summary>
    public Pressure Tyz => Typed.Stress(Components.Yz);

    /// <summary>The shear stress in +x on the +z face.</summary>
    public Pressure Tzx => Typed.Stress(Components.Zx);

    /// <summary>The algebraically greatest principal stress.</summary>
    public Pressure Sigma1 => Typed.Stress(Principal.Greatest);

    /// <summary>The middle principal stress.</summary>
    public Pressure Sigma2 => Typed.Stress(Principal.Middle);

    /// <summary>The algebraically least principal stress.</summary>
    public Pressure Sigma3 => Typed.Stress(Principal.Least);

    /// <summary>The direction cosines of σ1, σ2 and σ3. Where two stresses are equal, any pair of directions in their plane would do.</summary>
    public IReadOnlyList<(double X, double Y, double Z)> PrincipalDirections { get; }

    /// <summary>(σx + σy + σz)/3: the hydrostatic part, which changes volume but not shape.</summary>
    public Pressure MeanStress => Typed.Stress(Components.Trace / 3);

    /// <summary>The greatest shear on any plane, (σ1 − σ3)/2.</summary>
    public Pressure AbsoluteMaxShear => Typed.Stress(Principal.MaxShear);

    /// <summary>Tresca's equivalent stress, σ1 − σ3. Compare it with the yield strength.</summary>
    public Pressure Tresca => Typed.Stress(Principal.Tresca);

    /// <summary>The von Mises equivalent stress. Compare it with the yield strength.</summary>
    public Pressure VonMises => Typed.Stress(Principal.VonMises);

    internal SymmetricTensor Components { get; }

    internal PrincipalStresses Principal { get; }

    /// <summary>The strains that these stresses cause.</summary>
    /// <param name="material">The elastic constants.</param>
    public StrainTensor StrainIn(ElasticConstants material) =>
        new(Components.Times(1 / (2 * material.Shear), -material.PoissonsRatio * Components.Trace / material.Young));

    /// <summary>The principal stresses and their directions, from the characteristic equation.</summary>
    public Working ByInvariants() => InvariantWorking.Of(Components);

    /// <summary>The factors of safety against yield by Tresca and by von Mises.</summary>
    /// <param name="yieldStrength">The yield stress in simple tension.</param>
    public Working ByYieldCriteria(Pressure yieldStrength) => YieldWorking.Of(this, yieldStrength);

    /// <summary>The strains and the change of volume, from the generalised Hooke's law.</summary>
    /// <param name="material">The elastic constants.</param>
    public Working ByHookesLaw(ElasticConstants material) => HookeWorking.Strains(Components, material);

    /// <summary>The six components.</summary>
    public override string ToString()
    {
        var (s, m) = (Components, Measure.Stress);
        return $"σx = {m.Format(s.X)}, σy = {m.Format(s.Y)}, σz = {m.Format(s.Z)}, τxy = {m.Format(s.Xy)}, τyz = {m.Format(s.Yz)}, τzx = {m.Format(s.Zx)}";
    }
}
