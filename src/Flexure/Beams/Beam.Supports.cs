namespace Flexure;

public sealed partial class Beam
{
    /// <summary>Adds a pin, which stops the beam moving but lets it turn.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="settlement">How far the support sinks; negative if it is raised.</param>
    public Beam Pin(Length at, Length settlement = default) => Support(BeamSupportKind.Pin, at, settlement);

    /// <summary>Adds a roller, which stops the beam moving up or down but lets it turn and slide.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="settlement">How far the support sinks; negative if it is raised.</param>
    public Beam Roller(Length at, Length settlement = default) => Support(BeamSupportKind.Roller, at, settlement);

    /// <summary>Adds a fixed (built-in) support, which stops the beam both moving and turning.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="settlement">How far the support sinks; negative if it is raised.</param>
    public Beam Fixed(Length at, Length settlement = default) => Support(BeamSupportKind.Fixed, at, settlement);

    /// <summary>Adds a vertical spring, which acts in both tension and compression.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="stiffness">The force per unit of shortening, such as <c>800.kN_per_m</c>.</param>
    /// <param name="settlement">How far the foot of the spring sinks.</param>
    public Beam Spring(Length at, ForcePerLength stiffness, Length settlement = default) =>
        Support(BeamSupportKind.Spring, at, settlement, Require.Positive(stiffness.NewtonsPerMeter, "stiffness of the spring", Measure.LineLoad));

    /// <summary>Adds a spring that resists turning only. Put it at a pin, roller or spring for a partly fixed support.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="stiffness">The moment per radian, such as <c>5000.kNm_per_rad</c>.</param>
    public Beam RotationalSpring(Length at, RotationalStiffness stiffness) => With(new BeamSupport(
        Position(at, "rotational spring"),
        BeamSupportKind.RotationOnly,
        RotationalStiffness: Require.Positive(stiffness.NewtonMetersPerRadian, "stiffness of the rotational spring", Measure.RotationalStiffness)));

    /// <summary>Adds an internal hinge, which carries shear but no bending moment.</summary>
    /// <param name="at">The distance from the left end.</param>
    public Beam Hinge(Length at) => WithHinge(Position(at, "hinge"));

    internal Beam WithHinge(double x)
    {
        if (x == 0 || x == L)
        {
            throw new ModelException($"The hinge at {Measure.Span.Exact(x)} is at an end of the {Measure.Span.Exact(L)} beam, where it joins nothing. "
                + "For a hinged support use Pin.");
        }

        if (contents.Hinges.Contains(x))
        {
            throw new ModelException($"There are two hinges at {Measure.Span.Exact(x)}. Remove one, or check its position.");
        }

        if (contents.CouplesWithoutSide.Contains(x))
        {
            throw CoupleOnHinge(x);
        }

        return contents.Supports.TryGetValue(x, out var support) && support.GivesMoment
            ? throw HingeOnFixing(support)
            : new(contents with { Hinges = contents.Hinges.Add(x), Count = contents.Count + 1 });
    }

    internal Beam With(BeamSupport support)
    {
        if (support.GivesMoment && contents.Hinges.Contains(support.At))
        {
            throw HingeOnFixing(support);
        }

        if (contents.Supports.TryGetValue(support.At, out var other))
        {
            if ((support.GivesForce && other.GivesForce) || (support.GivesMoment && other.GivesMoment))
            {
                throw new ModelException($"There are two supports at {Measure.Span.Exact(support.At)}: a {other.Description} and a {support.Description}. "
                    + "Remove one, or check its position, which is measured from the left end and not from the last support.");
            }

            support = (support.GivesForce ? support : other) with { RotationalStiffness = support.RotationalStiffness + other.RotationalStiffness };
        }

        return new(contents with { Supports = contents.Supports.SetItem(support.At, support), Count = contents.Count + 1 });
    }

    private static ModelException HingeOnFixing(BeamSupport support) =>
        new($"The hinge at {Measure.Span.Exact(support.At)} is on a {(support.Kind == BeamSupportKind.Fixed ? "fixed support" : "rotational spring")}, "
            + "so it is not clear which side is held against turning. Move the hinge a little to one side, or use a pin if neither is held.");

    private Beam Support(BeamSupportKind kind, Length at, Length settlement, double stiffness = 0) =>
        With(new BeamSupport(Position(at, "support"), kind, Require.Finite(settlement.Meters, "settlement"), stiffness));
}
