namespace Flexure;

/// <summary>
/// A round shaft, solid or hollow, stepped or sleeved. x runs from its left end. Torques and twists are positive by the
/// right-hand rule about x: anticlockwise, seen from the right-hand end.
/// </summary>
public sealed class Shaft
{
    /// <summary>The most lengths, the most sleeves on a length, and the most torques.</summary>
    internal const int MaxParts = 500;

    private const double SamePosition = 1e-9;

    /// <summary>Describes a uniform shaft, or the first length of a stepped one.</summary>
    /// <param name="length">Its length.</param>
    /// <param name="section">A <c>Section.Circle</c> or a <c>Section.Tube</c>.</param>
    /// <param name="G">The shear modulus.</param>
    /// <param name="allowableShear">The limit on its shear stress, if the allowable torque is wanted.</param>
    public Shaft(Length length, Section section, Pressure G, Pressure? allowableShear = null)
        : this([new(0, Require.Positive(length.Meters, "length of the shaft", Measure.Span), [ShaftLayer.Of(section, G, allowableShear)])], [], false, false)
    {
    }

    private Shaft(IReadOnlyList<ShaftSegment> segments, IReadOnlyList<AppliedTorque> torques, bool fixedLeft, bool fixedRight)
    {
        if (Math.Max(segments[^1].Layers.Count, Math.Max(segments.Count, torques.Count)) > MaxParts)
        {
            throw new ModelException(FormattableString.Invariant($"A shaft may have up to {MaxParts} lengths, sleeves or torques."));
        }

        (Segments, Torques, FixedLeft, FixedRight) = (segments, torques, fixedLeft, fixedRight);
    }

    /// <summary>The overall length.</summary>
    public Length Length => Typed.Span(L);

    internal IReadOnlyList<ShaftSegment> Segments { get; }

    internal IReadOnlyList<AppliedTorque> Torques { get; }

    internal bool FixedLeft { get; }

    internal bool FixedRight { get; }

    internal double L => Segments[^1].To;

    internal ShaftLayout Layout => field ??= new(this);

    /// <summary>The torque that transmits a power at a speed: P/ω, or 60P/2πN.</summary>
    /// <param name="power">The power.</param>
    /// <param name="speed">The shaft's speed, such as <c>1450.rpm</c>.</param>
    public static Torque TorqueFor(Power power, RotationalSpeed speed) =>
        Typed.Moment(Require.Finite((double)power.Watts, "power") / Require.Positive(speed.RadiansPerSecond, "speed", Measure.ShaftSpeed));

    /// <summary>The power that a torque transmits at a speed: Tω, or 2πNT/60.</summary>
    /// <param name="torque">The torque.</param>
    /// <param name="speed">The shaft's speed.</param>
    public static Power PowerFor(Torque torque, RotationalSpeed speed) =>
        UnitsNet.Power.FromKilowatts(Require.Finite(torque.NewtonMeters * speed.RadiansPerSecond, "power") / 1e3);

    /// <summary>Joins another length to the right-hand end: shafts in series.</summary>
    /// <param name="length">The length of the new part alone.</param>
    /// <param name="section">A <c>Section.Circle</c> or a <c>Section.Tube</c>.</param>
    /// <param name="G">Its shear modulus.</param>
    /// <param name="allowableShear">The limit on its shear stress.</param>
    public Shaft Then(Length length, Section section, Pressure G, Pressure? allowableShear = null)
    {
        if (FixedRight)
        {
            throw new ModelException($"The shaft is already fixed at {Measure.Span.Exact(L)}, so nothing can be joined there. Give every length before the supports.");
        }

        return Require.Positive(length.Meters, "length of the new part", Measure.Span) > SamePosition * L
            ? new([.. Segments, new(L, L + length.Meters, [ShaftLayer.Of(section, G, allowableShear)])], Torques, FixedLeft, false)
            : throw new ModelException($"A part {Measure.Span.Exact(length.Meters)} long is too short to join to a {Measure.Span.Exact(L)} shaft. Check its unit.");
    }

    /// <summary>Bonds a tube round the last length given, so that both twist together: shafts in parallel.</summary>
    /// <param name="tube">A <c>Section.Tube</c> whose bore is at least the diameter inside it.</param>
    /// <param name="G">Its shear modulus.</param>
    /// <param name="allowableShear">The limit on its shear stress.</param>
    public Shaft Sleeve(Section tube, Pressure G, Pressure? allowableShear = null)
    {
        var (last, sleeve) = (Segments[^1], ShaftLayer.Of(tube, G, allowableShear));
        return sleeve.Bore >= last.Outer * (1 - SamePosition)
            ? new([.. Segments.SkipLast(1), last with { Layers = [.. last.Layers, sleeve] }], Torques, FixedLeft, FixedRight)
            : throw new ModelException(
                $"A sleeve with a bore of {Measure.Size.Format(sleeve.Bore, 8)} does not fit over a diameter of {Measure.Size.Format(last.Outer, 8)}. Give the core first, then a Section.Tube(outer, inner).");
    }

    /// <summary>Stops an end from turning. With neither end fixed the shaft runs in bearings, and its torques must balance.</summary>
    /// <param name="at">0 for the left end, or the shaft's length for the right.</param>
    public Shaft Fixed(Length at) => Position(at, "support") switch
    {
        0 => new(Segments, Torques, true, FixedRight),
        var x when x == L => new(Segments, Torques, FixedLeft, true),
        var x => throw new ModelException(
            $"The support at {Measure.Span.Exact(x)} is not at an end of the {Measure.Span.Exact(L)} shaft. The parts on each side of a fixed point act alone: describe them as two shafts."),
    };

    /// <summary>Applies a torque, positive anticlockwise as seen from the right-hand end.</summary>
    /// <param name="torque">The torque.</param>
    /// <param name="at">Its distance from the left end.</param>
    public Shaft Torque(Torque torque, Length at) => With(new(Position(at, "torque"), Require.Finite(torque.NewtonMeters, "torque")));

    /// <summary>Applies the torque of a pulley or gear: positive power is put in, and negative power taken off.</summary>
    /// <param name="power">The power.</param>
    /// <param name="speed">The shaft's speed, in the positive sense.</param>
    /// <param name="at">Its distance from the left end.</param>
    public Shaft Power(Power power, RotationalSpeed speed, Length at) =>
        With(new(Position(at, "pulley"), TorqueFor(power, speed).NewtonMeters, ((double)power.Watts, speed.RadiansPerSecond)));

    /// <summary>Finds the reactions and the torque, stress and twist all along the shaft.</summary>
    /// <exception cref="UnstableStructureException">Neither end is fixed and the torques do not balance.</exception>
    public ShaftSolution Solve() => new(Balanced());

    /// <summary>The reactions, torques, stresses and twists, from T/J = τ/r = Gθ/L.</summary>
    public Working ByTorsionEquation() => new TorsionWorking(Balanced(), "Stress and twist by the torsion equation").StressAndTwist();

    /// <summary>The strain energy, checked against the work that the torques do.</summary>
    public Working ByStrainEnergy() => new TorsionWorking(Balanced(), "Strain energy of a shaft").Energy();

    /// <summary>The greatest value of the first torque, with the others in proportion, that keeps within every limit.</summary>
    /// <param name="allowableTwist">A limit on the twist from a fixed end, or between any two sections if neither end is fixed.</param>
    public Working ByAllowableTorque(Angle? allowableTwist = null)
    {
        // Solving first refuses a shaft with no limit or no torque, with the reason.
        _ = Solve().AllowableTorque(allowableTwist);
        return new TorsionWorking(this, "Allowable torque").Allowable(allowableTwist?.Radians);
    }

    /// <summary>The shaft in words.</summary>
    public override string ToString() =>
        $"{Measure.Span.Format(L)} shaft, {(FixedLeft && FixedRight ? "fixed at both ends" : FixedLeft ? "fixed at the left" : FixedRight ? "fixed at the right" : "in bearings")}";

    /// <summary>A position on the shaft. One that differs from a step or a torque only by round-off is moved onto it.</summary>
    internal double Position(Length at, string what)
    {
        var x = Require.Finite(at.Meters, $"position of the {what}");
        var nearest = Segments.Select(segment => segment.To).Prepend(0).Concat(Torques.Select(torque => torque.At)).MinBy(known => Math.Abs(known - x));
        return Math.Abs(nearest - x) <= SamePosition * L ? nearest
            : x > 0 && x < L ? x
            : throw new ModelException($"The {what} at {Measure.Span.Exact(x)} is off the {Measure.Span.Exact(L)} shaft. Positions run from the left end; give every length first.");
    }

    private Shaft With(AppliedTorque torque) => new(Segments, [.. Torques, torque], FixedLeft, FixedRight);

    private Shaft Balanced() => FixedLeft || FixedRight || Math.Abs(Layout.Applied.Sum()) <= 1e-9 * Layout.Scale
        ? this
        : throw new UnstableStructureException(
            $"The shaft is free to spin: its torques add up to {Layout.TorqueMeasure.Format(Layout.Applied.Sum())} and neither end is fixed. "
            + "Fix an end, or give the driven pulleys the opposite sign to the driver.");
}
