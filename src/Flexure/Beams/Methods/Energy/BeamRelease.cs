namespace Flexure;

/// <summary>A choice of redundants, and the determinate beam that is left when they are released.</summary>
internal sealed class BeamRelease
{
    /// <param name="hand">The working.</param>
    /// <param name="keepLeftEnd">True to release nothing at the left end.</param>
    public BeamRelease(BeamWorking hand, bool keepLeftEnd = false)
    {
        // As a lecturer would: springs go first, and what is left is a cantilever if it can be, or else a span between the outer supports.
        var wall = hand.Beam.Supports.FirstOrDefault(support => support.Kind == BeamSupportKind.Fixed);
        var outer = new[] { hand.Beam.Supports[0], hand.Beam.Supports[^1] };
        var candidates = hand.Restraints.Where(restraint => !(keepLeftEnd && restraint.At == 0))
            .OrderBy(restraint => restraint.Stiffness > 0 ? restraint.IsCouple ? 0 : 1 : restraint.Support == wall ? 4 : outer.Contains(restraint.Support) ? 3 : 2)
            .ThenByDescending(restraint => restraint.At).ThenByDescending(restraint => restraint.IsCouple);
        (Kept, Beam) = (hand.Restraints, hand.Beam);
        foreach (var candidate in candidates.TakeWhile(_ => Beam.DegreeOfIndeterminacy > 0))
        {
            List<BeamRestraint> fewer = [.. Kept.Where(restraint => restraint != candidate)];
            var released = hand.Beam.OnSupports(fewer.GroupBy(restraint => restraint.Support, Reduced));
            if (BeamStability.Fault(released) is null)
            {
                (Kept, Beam) = (fewer, released);
            }
        }

        Redundants = [.. hand.Restraints.Except(Kept)];
    }

    /// <summary>The reactions that statics can find once the redundants are known.</summary>
    public IReadOnlyList<BeamRestraint> Kept { get; }

    public IReadOnlyList<BeamRestraint> Redundants { get; }

    public Beam Beam { get; }

    /// <summary>True for a cantilever on a rigid wall: worked from its free end, it needs no reactions.</summary>
    public bool NeedsNoReactions => Beam.Supports is [{ HasSpring: false, Settlement: 0 }];

    private static BeamSupport Reduced(BeamSupport support, IEnumerable<BeamRestraint> kept) => kept.ToList() switch
    {
        [{ IsCouple: false }] => support with { Kind = support.Kind == BeamSupportKind.Fixed ? BeamSupportKind.Pin : support.Kind, RotationalStiffness = 0 },
        [{ IsCouple: true }] => new(support.At, BeamSupportKind.RotationOnly, RotationalStiffness: Math.Max(support.RotationalStiffness, double.Epsilon)),
        _ => support,
    };
}
