namespace Flexure;

public sealed partial class Beam
{
    /// <summary>The reactions of a determinate beam from equilibrium, taking it apart at any hinges.</summary>
    /// <exception cref="MethodNotApplicableException">The beam is statically indeterminate.</exception>
    public Working ByStatics() => BeamStatics.Write(this);

    /// <summary>The equations of shear and bending moment in each zone, from a cut through it, and their diagrams.</summary>
    public Working BySections() => BeamSections.Write(this);

    /// <summary>Macaulay's method: the reactions, the elastic curve and the largest deflection of any beam.</summary>
    /// <param name="at">A point whose slope and deflection are also wanted.</param>
    public Working ByMacaulay(Length? at = null) => MacaulayMethod.Write(this, Optional(at));

    /// <summary>Double integration of EI y″ = M, zone by zone, with the zones matched where they meet.</summary>
    /// <param name="at">A point whose slope and deflection are also wanted.</param>
    public Working ByDoubleIntegration(Length? at = null) => DoubleIntegration.Write(this, Optional(at));

    /// <summary>The slope and deflection at a point by the moment-area theorems, with the M/EI diagram cut into standard shapes.</summary>
    /// <param name="at">The point; if omitted, a cantilever's tip or the middle of the longest span.</param>
    public Working ByMomentArea(Length? at = null) => MomentAreaMethod.Write(this, Chosen(at));

    /// <summary>The slope and deflection at a point, as the shear and moment in a conjugate beam loaded with M/EI.</summary>
    /// <param name="at">The point; if omitted, a cantilever's tip or the middle of the longest span.</param>
    public Working ByConjugateBeam(Length? at = null) => ConjugateBeamMethod.Write(this, Chosen(at));

    /// <summary>The strain energy ∫M²/2EI dx and, if there is only one load, the movement under it.</summary>
    public Working ByStrainEnergy() => BeamStrainEnergy.Write(this);

    /// <summary>The deflection at a point by Castigliano's theorem, using the load there or else a dummy force.</summary>
    /// <param name="at">The point; if omitted, a cantilever's tip or the middle of the longest span.</param>
    public Working ByCastigliano(Length? at = null) => BeamVirtualWork.Castigliano(this, Chosen(at), slopeSide: null);

    /// <summary>The slope at a point by Castigliano's theorem, using the couple there or else a dummy couple.</summary>
    /// <param name="at">The point.</param>
    /// <param name="side">Which side of a hinge.</param>
    public Working SlopeByCastigliano(Length at, Side side = Side.Right) => BeamVirtualWork.Castigliano(this, Chosen(at), side);

    /// <summary>The deflection at a point by the unit-load method, ∫Mm/EI dx.</summary>
    /// <param name="at">The point; if omitted, a cantilever's tip or the middle of the longest span.</param>
    public Working ByUnitLoad(Length? at = null) => BeamVirtualWork.UnitLoad(this, Chosen(at), slopeSide: null);

    /// <summary>The slope at a point by the unit-load method, with a unit couple.</summary>
    /// <param name="at">The point.</param>
    /// <param name="side">Which side of a hinge.</param>
    public Working SlopeByUnitLoad(Length at, Side side = Side.Right) => BeamVirtualWork.UnitLoad(this, Chosen(at), side);

    /// <summary>The reactions of an indeterminate beam, from the redundants that make its strain energy least.</summary>
    /// <exception cref="MethodNotApplicableException">The beam is statically determinate.</exception>
    public Working ByLeastWork() => BeamLeastWork.Write(this);

    /// <summary>The beam's greatest moment, slope and deflection as formulae, such as 5wL⁴/384EI.</summary>
    /// <exception cref="MethodNotApplicableException">It has springs, settlement, no load, or loads of different kinds.</exception>
    public FormulaTable AsFormulae() => new([("This beam", this)]);

    private double Chosen(Length? at) => Optional(at) ?? BeamWorking.UsualPoint(this);

    private double? Optional(Length? at) => at is { } given ? Position(given, "point of interest") : null;
}
