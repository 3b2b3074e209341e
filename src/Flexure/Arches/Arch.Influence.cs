namespace Flexure;

public sealed partial class Arch
{
    /// <summary>The influence line for the horizontal thrust: a triangle with its peak at the crown.</summary>
    public ForceInfluenceLine InfluenceOfThrust() => ForceLine(ArchEffect.Thrust, null);

    /// <summary>The influence line for the bending moment at a section, positive when sagging.</summary>
    /// <param name="at">The horizontal distance of the section from the left springing.</param>
    public MomentInfluenceLine InfluenceOfMoment(Length at)
    {
        var line = new ArchInfluence(this, ArchEffect.Moment, Position(at, "section"));
        return new(line.Influence, line.Write);
    }

    /// <summary>The influence line for the normal force at a section, positive in compression.</summary>
    /// <inheritdoc cref="InfluenceOfMoment" path="/param"/>
    public ForceInfluenceLine InfluenceOfNormalThrust(Length at) => ForceLine(ArchEffect.NormalThrust, Position(at, "section"));

    /// <summary>The influence line for the radial shear at a section, V cos θ − H sin θ.</summary>
    /// <inheritdoc cref="InfluenceOfMoment" path="/param"/>
    public ForceInfluenceLine InfluenceOfRadialShear(Length at) => ForceLine(ArchEffect.RadialShear, Position(at, "section"));

    /// <summary>The envelope of bending moment as a train crosses from left to right. The arch's own loads are left out.</summary>
    /// <param name="train">The moving loads.</param>
    public ArchEnvelope Envelope(LoadTrain train) => new(this, train);

    private ForceInfluenceLine ForceLine(ArchEffect effect, double? section)
    {
        var line = new ArchInfluence(this, effect, section);
        return new(line.Influence, line.Write);
    }
}
