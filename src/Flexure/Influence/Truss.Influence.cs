namespace Flexure;

public sealed partial class Truss
{
    /// <summary>
    /// The influence line for the force in a member, positive in tension. The load crosses the <see cref="Deck"/>, whose
    /// stringers share it between the two nearest joints.
    /// </summary>
    /// <param name="start">The joint at one end of the member.</param>
    /// <param name="end">The joint at its other end.</param>
    public ForceInfluenceLine InfluenceOfMember(string start, string end)
    {
        // Müller-Breslau: lengthen the member, and the deck sinks in proportion to the ordinates.
        var member = Layout.Member(start, end);
        var line = DeckLine(Unloaded().LackOfFit(start, end, Typed.Span(member.Length / 2)), member.Length / 2);
        var influence = new Influence($"force in {member.Name}", SymbolOf(member.Index), line, Roadway(member), isMoment: false) { Convention = "Tension is positive." };
        return new(influence, () => TrussInfluenceWriter.Write(Unloaded(), influence, member));
    }

    /// <summary>The influence line for the vertical reaction at a support, positive upward, as a load crosses the <see cref="Deck"/>.</summary>
    /// <param name="joint">A supported joint.</param>
    public ForceInfluenceLine InfluenceOfReaction(string joint)
    {
        var (at, bare) = (Layout.Joint(joint), Unloaded().contents);
        if (!bare.Supports.TryGetValue(at.Index, out var held))
        {
            throw new ModelException($"Joint \"{joint}\" has no support, so it has no reaction. The supports are at {JointLayout.Listed(Restraints.Select(r => r.Joint.Name).Distinct())}.");
        }

        var sunk = new Truss(bare with { Supports = bare.Supports.SetItem(at.Index, Array.ConvertAll(held, restraint => restraint with { Movement = -restraint.Uy })) });
        var influence = new Influence($"vertical reaction at {joint}", $"V_{joint}", DeckLine(sunk, 1), Roadway(null), isMoment: false)
        {
            Convention = "The reaction is positive upward.",
        };
        return new(influence, () => TrussInfluenceWriter.Write(Unloaded(), influence, at));
    }

    /// <summary>Straight lines through an ordinate at each joint of the deck.</summary>
    internal PiecewisePolynomial DeckLine(Func<LayoutJoint, double> ordinate)
    {
        var ordinates = DeckJoints().ToDictionary(joint => joint.X, ordinate);
        var scale = Math.Max(1, ordinates.Values.Max(Math.Abs));
        return Influence.Straight(ordinates.Keys, (x, _) => Numbers.Snap(ordinates[x], scale), 10 * scale);
    }

    private PiecewisePolynomial DeckLine(Truss displaced, double displacement)
    {
        var movements = new TrussEquations(displaced).Solve().Movements;
        return DeckLine(joint => -movements[TrussEquations.Y(joint)] / displacement);
    }

    private Roadway Roadway(LayoutMember? marked)
    {
        var deck = DeckJoints();
        var (low, high) = (Joints.Min(joint => joint.Y), Joints.Max(joint => joint.Y));
        var scale = Math.Min(Flexure.Roadway.StripWidth / (Joints.Max(joint => joint.X) - Joints.Min(joint => joint.X)), 150 / (high - low));
        var levels = deck.ToDictionary(joint => joint.X, joint => scale * (joint.Y - low));
        var surface = Influence.Straight(levels.Keys, (x, _) => levels[x] + 3);
        return new("deck", deck[0].X, deck[^1].X, () => TrussSketch.Strip(this, joint => new(joint.X, scale * (joint.Y - low)), marked), x => surface.At(x))
        {
            HasStandingLoads = Loads.Count > 0,
        };
    }
}
