namespace Flexure;

/// <summary>
/// Finds mechanisms from geometry alone, so that no choice of units or stiffness can hide or invent one. The hinges cut
/// the beam into parts, each with two rigid-body freedoms, and a sweep from the left counts what holds each part.
/// </summary>
internal static class BeamStability
{
    public static void Require(Beam beam)
    {
        if (Fault(beam) is { } fault)
        {
            throw new UnstableStructureException(fault);
        }
    }

    /// <summary>What is free to move, or null if the beam is stable.</summary>
    public static string? Fault(Beam beam)
    {
        var (supports, hinges) = (beam.Layout.Supports, beam.Layout.Hinges);
        var (next, startIsHeld, looseFrom) = (0, false, 0.0);
        for (var part = 0; part <= hinges.Length; part++)
        {
            var isLast = part == hinges.Length;
            var end = isLast ? beam.L : hinges[part];
            var (points, cannotTurn, endIsSupported) = (startIsHeld ? 1 : 0, false, false);
            for (; next < supports.Length && supports[next].At <= end; next++)
            {
                points += supports[next].GivesForce ? 1 : 0;
                cannotTurn |= supports[next].GivesMoment;
                endIsSupported = supports[next].GivesForce && supports[next].At == end;
            }

            // With one restraint a part must lean on the next, which cannot help if it pivots about their common hinge.
            var restraints = points + (cannotTurn ? 1 : 0);
            if (restraints == 0 || (restraints == 1 && (isLast || endIsSupported)))
            {
                return hinges.Length == 0 || supports.Length == 0 ? WholeBeamFault(supports) : HingedFault(hinges, looseFrom, end);
            }

            startIsHeld = restraints >= 2;
            looseFrom = startIsHeld ? end : looseFrom;
        }

        return null;
    }

    private static string WholeBeamFault(BeamSupport[] supports) => supports switch
    {
        [] => "The beam has no supports, so it is free to fall. Add a pin and a roller, or a fixed end.",
        [{ GivesForce: true } only] => $"The beam is free to turn about its only support, the {only.Description} at {Measure.Span.Exact(only.At)}. "
            + "Add a second support, or use Fixed for a cantilever.",
        _ => "The beam is free to move up and down, because a rotational spring carries no force. Add a pin, a roller or a spring.",
    };

    private static string HingedFault(double[] hinges, double from, double to)
    {
        var folds = hinges.Where(x => x >= from && x <= to).Select(x => Measure.Span.Exact(x)).ToList();
        var named = folds.Count == 1 ? $"hinge at {folds[0]}"
            : folds.Count <= 4 ? $"hinges at {string.Join(", ", folds[..^1])} and {folds[^1]}"
            : $"{Numbers.Format(folds.Count)} hinges";
        return $"The beam is a mechanism: the part from {Measure.Span.Exact(from)} to {Measure.Span.Exact(to)} is free to move by turning at the {named}. "
            + "Each hinge needs one more reaction, so support that part, fix an end or remove a hinge.";
    }
}
