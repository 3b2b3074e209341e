namespace Flexure;

/// <summary>
/// One consistent set of units for a beam's diagrams and hand arithmetic: kN and m, or kip and ft. A laboratory-sized
/// beam gets N or lbf. The choice follows the rigidity and not the loads, so it holds still under a slider.
/// </summary>
internal sealed class BeamUnits
{
    private const double SmallRigidity = 2000;

    private readonly DisplayUnit force;
    private readonly DisplayUnit length = Measure.Span.Unit;

    public BeamUnits(Beam beam)
    {
        var isSmall = beam.Rigidities.Max(stretch => stretch.EI) < SmallRigidity && beam.L <= 3;
        force = isSmall ? Measure.Force.UnitFor(double.Epsilon) : Measure.Force.Unit;
        (Force, Moment, Rigidity, RigidityTimesLength) = (Of(1, 0), Of(1, 1), Of(1, 2), Of(1, 3));
        LineLoad = new(new(1, -1), new DisplayUnit($"{force.Symbol}/{length.Symbol}", force.Size / length.Size));
    }

    public Measure Force { get; }

    public Measure Moment { get; }

    public Measure LineLoad { get; }

    public Measure Rigidity { get; }

    public Measure RigidityTimesLength { get; }

    /// <summary>The measure with the given powers of force and length, such as kN²·m³.</summary>
    public Measure Of(int forcePower, int lengthPower)
    {
        static string Raised(DisplayUnit unit, int power) => power == 0 ? "" : power == 1 ? unit.Symbol : unit.Symbol + Numbers.Superscript(power);
        var symbol = $"{Raised(force, forcePower)}·{Raised(length, lengthPower)}".Trim('·');
        return new(new(forcePower, lengthPower), new DisplayUnit(symbol, Math.Pow(force.Size, forcePower) * Math.Pow(length.Size, lengthPower)));
    }
}
