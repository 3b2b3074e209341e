namespace Flexure;

public sealed partial class Beam
{
    private BeamInfluences Influences => field ??= new(this);

    /// <summary>The influence line for the force at a support, positive upward.</summary>
    /// <param name="at">The distance of the support from the left end.</param>
    public ForceInfluenceLine InfluenceOfReaction(Length at)
    {
        var support = Influences.SupportAt(at);
        var influence = Influences.Reaction(support);
        return new(influence, () => new BeamInfluenceWriter(Influences.Beam, influence, support).Write());
    }

    /// <summary>The influence line for the shear at a section, positive when the forces to the left sum upward.</summary>
    /// <param name="at">The distance of the section from the left end.</param>
    /// <param name="side">Which side of a support the section is on. At an end, it is just inside.</param>
    public ForceInfluenceLine InfluenceOfShear(Length at, Side side = Side.Right)
    {
        var influence = Influences.Shear(Position(at, "section"), side);
        return new(influence, () => new BeamInfluenceWriter(Influences.Beam, influence, side: side).Write());
    }

    /// <summary>The influence line for the bending moment at a section, positive when sagging. At a wall it is the fixing moment.</summary>
    /// <param name="at">The distance of the section from the left end.</param>
    /// <param name="side">Which side of a fixed support the section is on. At an end, it is just inside.</param>
    public MomentInfluenceLine InfluenceOfMoment(Length at, Side side = Side.Right)
    {
        var influence = Influences.Moment(Position(at, "section"), side);
        return new(influence, () => new BeamInfluenceWriter(Influences.Beam, influence, side: side).Write());
    }

    /// <summary>The envelopes of shear and moment as a train crosses from left to right. The beam's own loads are left out.</summary>
    /// <param name="train">The moving loads.</param>
    public BeamEnvelope Envelope(LoadTrain train) => new(Influences, train);
}
