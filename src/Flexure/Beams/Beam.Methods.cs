namespace Flexure;

public sealed partial class Beam
{
    /// <summary>The reactions of a determinate beam from equilibrium, taking it apart at any hinges.</summary>
    /// <exception cref="MethodNotApplicableException">The beam is statically indeterminate.</exception>
    public Working ByStatics() => BeamStatics.Write(this);

    /// <summary>Macaulay's method: the reactions, the elastic curve and the largest deflection of any beam.</summary>
    /// <param name="at">A point whose slope and deflection are also wanted.</param>
    public Working ByMacaulay(Length? at = null) => MacaulayMethod.Write(this, Optional(at));

    /// <summary>Double integration of EI y″ = M, zone by zone, with the zones matched where they meet.</summary>
    /// <param name="at">A point whose slope and deflection are also wanted.</param>
    public Working ByDoubleIntegration(Length? at = null) => DoubleIntegration.Write(this, Optional(at));

    private double? Optional(Length? at) => at is { } given ? Position(given, "point of interest") : null;
}
