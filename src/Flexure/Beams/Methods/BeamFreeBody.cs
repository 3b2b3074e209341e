namespace Flexure;

/// <summary>A force, positive upward, or a couple, positive clockwise. <paramref name="Side"/> matters only for a couple on a hinge.</summary>
internal sealed record BeamAction(double At, BeamValue Size, bool IsCouple = false, Side? Side = null);

/// <summary>A rectangle or triangle of a load diagram, which acts at its centroid.</summary>
internal sealed record BeamLoadBlock(double From, double To, double Intensity, bool IsTriangle, double At)
{
    /// <summary>Positive downward.</summary>
    public double Resultant => Intensity * (To - From) / (IsTriangle ? 2 : 1);

    public static IEnumerable<BeamLoadBlock> Of(BeamDistributedLoad load)
    {
        var (from, to, start, end) = (load.From, load.To, load.StartIntensity, load.EndIntensity);
        var level = start * end > 0 ? Math.MinMagnitude(start, end) : 0;
        BeamLoadBlock[] blocks =
        [
            new(from, to, level, false, (from + to) / 2),
            new(from, to, start - level, true, from + (load.Length / 3)),
            new(from, to, end - level, true, to - (load.Length / 3)),
        ];
        return blocks.Where(block => block.Intensity != 0);
    }
}

/// <summary>The forces on a beam or on part of one. Under a unit load, forces and moments are measured per unit of that load.</summary>
internal sealed record BeamFreeBody(double Length, IReadOnlyList<BeamAction> Actions, IReadOnlyList<BeamDistributedLoad> Spread, Measure Force, Measure Moment)
{
    public IEnumerable<BeamLoadBlock> Blocks => Spread.SelectMany(BeamLoadBlock.Of);

    /// <summary>The applied loads alone.</summary>
    public static BeamFreeBody LoadsOn(BeamWorking hand) => new(
        hand.Beam.L,
        [.. hand.Beam.PointLoads.Select(load => new BeamAction(load.At, -load.Force)), .. hand.Beam.Couples.Select(c => new BeamAction(c.At, c.Moment, true, c.Side))],
        hand.Beam.DistributedLoads,
        hand.Units.Force,
        hand.Units.Moment);

    /// <summary>Adds actions, which are written before the loads that share their positions.</summary>
    public BeamFreeBody With(params IEnumerable<BeamAction> more) => this with { Actions = [.. more, .. Actions] };

    public BeamFreeBody With(IReadOnlyDictionary<BeamRestraint, BeamValue> reactions) => With(reactions.Select(pair => pair.Key.Giving(pair.Value)));

    public BeamFreeBody Map(Func<BeamValue, BeamValue> change) => this with { Actions = [.. Actions.Select(action => action with { Size = change(action.Size) })] };

    /// <summary>The part between two hinges or ends. A force exactly on a hinge belongs to its pin, and so to neither part.</summary>
    public BeamFreeBody Between(double from, double to) => this with
    {
        Actions = [.. Actions.Where(action =>
            (action.At > from || (action.At == from && (from == 0 || (action.IsCouple && action.Side == Side.Right))))
            && (action.At < to || (action.At == to && (to == Length || (action.IsCouple && action.Side != Side.Right)))))],
        Spread = [.. Spread.Where(load => load.From < to && load.To > from).Select(load => Clip(load, Math.Max(from, load.From), Math.Min(to, load.To)))],
    };

    /// <summary>The beam seen from behind, so that x runs from its right end.</summary>
    public BeamFreeBody Mirrored() => this with
    {
        Actions = [.. Actions.Select(action => new BeamAction(Length - action.At, action.IsCouple ? -action.Size : action.Size, action.IsCouple))],
        Spread = [.. Spread.Select(load => new BeamDistributedLoad(Length - load.To, Length - load.From, load.EndIntensity, load.StartIntensity))],
    };

    /// <summary>The sum of the upward forces.</summary>
    public (Tex Written, BeamValue Value) Vertical()
    {
        var forces = Concentrated().Where(action => !action.IsCouple).ToList();
        return (forces.Aggregate(new BeamSum(), (sum, force) => sum.Add(force.Size, Force.Unit.Size)).ToTex(), BeamValue.Sum(forces.Select(force => force.Size)));
    }

    /// <summary>The sum of the clockwise moments about a point.</summary>
    public (Tex Written, BeamValue Value) MomentAbout(double x)
    {
        var (written, value) = (new BeamSum(), default(BeamValue));
        foreach (var action in Concentrated())
        {
            var arm = Numbers.Snap(x - action.At, Length, Polynomials.RoundOff);
            value += (action.IsCouple ? 1 : arm) * action.Size;
            _ = action.IsCouple
                ? written.Add(action.Size, Moment.Unit.Size)
                : written.Add(Math.Sign(arm) * action.Size, Force.Unit.Size, BeamNotation.Arm(Math.Abs(arm)));
        }

        return (written.ToTex(), value);
    }

    /// <summary>The bending moment in the zone that starts at a point, from the forces to its left.</summary>
    public BeamSeries MomentAfter(double start) => Ordered(
        Actions.Where(action => action.At <= start).Select(Term).Concat(Spread.Where(load => load.From <= start).SelectMany(load => load.To <= start
            ? BeamLoadBlock.Of(load).Select(block => new BeamTerm(-block.Resultant, block.At, 1))
            : [new(-load.StartIntensity, load.From, 2), new(-load.Gradient, load.From, 3)])));

    /// <summary>The bending moment along the whole beam, in Macaulay's brackets. A load that stops short is cancelled from there on.</summary>
    public BeamSeries Brackets() => Ordered(Actions.Select(Term)
        .Concat(Spread.SelectMany(load => new BeamTerm[]
        {
            new(-load.StartIntensity, load.From, 2), new(-load.Gradient, load.From, 3), new(load.EndIntensity, load.To, 2), new(load.Gradient, load.To, 3),
        }))
        .Where(term => term.Origin < Length));

    private static BeamDistributedLoad Clip(BeamDistributedLoad load, double from, double to)
    {
        double Intensity(double x) => Numbers.Snap(load.IntensityAt(x), load.StartIntensity, Polynomials.RoundOff);
        return new(from, to, Intensity(from), Intensity(to));
    }

    private static BeamTerm Term(BeamAction action) => new(action.Size, action.At, action.IsCouple ? 0 : 1);

    // A centroid may fall on a support, and round-off must not decide which is written first.
    private double Place(double x) => Math.Round(x / Length, 10);

    private BeamSeries Ordered(IEnumerable<BeamTerm> terms) => new(terms.OrderBy(term => Place(term.Origin)).ThenBy(term => term.Power));

    private IEnumerable<BeamAction> Concentrated() =>
        Actions.Concat(Blocks.Select(block => new BeamAction(block.At, -block.Resultant))).OrderBy(action => action.Size.IsKnown).ThenBy(action => Place(action.At));
}
