namespace Flexure;

/// <summary>
/// The collapse of a beam whose loads all grow in proportion. The beam is elastic except at its plastic hinges.
/// Springs never yield, and any settlement happens before the loading.
/// </summary>
public sealed class PlasticCollapse
{
    internal const int MostSupports = 20;
    internal const int MostStations = 300;

    internal PlasticCollapse(Beam beam, IReadOnlyList<(double From, double To, double Mp)> strengths, IReadOnlyList<string> cautions)
    {
        if (beam.Supports.Count > MostSupports || beam.Stations.Count + strengths.Count > MostStations)
        {
            throw new ModelException($"Plastic collapse is limited to {MostSupports} supports and {MostStations} points of loading or change, "
                + $"but this beam has {Numbers.Format(beam.Supports.Count)} and {Numbers.Format(beam.Stations.Count + strengths.Count)}. Analyse a few spans at a time.");
        }

        (Beam, Limits) = (beam, new(beam, strengths));
        if (!double.IsFinite(Limits.FirstYield))
        {
            throw new ModelException("No load bends this beam, so it cannot collapse. Add loads of any size, in the proportions that you want.");
        }

        var history = new HingeHistory(Limits);
        var turning = history.Mechanism.OrderBy(hinge => (hinge.Hinge.Now.At, hinge.Hinge.Now.Segment)).ToList();
        (LoadFactor, Moment) = (history.Factor, Limits.Moment(history.Factor, history.State.Amounts));
        Hinges = [.. history.Hinges.Select(hinge => new PlasticHinge(hinge, Limits, turning.Exists(other => other.Hinge == hinge)))];
        Mechanism = new(Limits.Beam, [.. turning.Select(hinge => (hinge.Hinge.Now, hinge.Rotation))]);
        Peak = history.State.Knots.MaxBy(knot => Math.Abs(knot.Use));
        Cautions = strengths.Count == 1 && beam.Rigidities.Count > 1
            ? [.. cautions, "The rigidity varies, but one plastic moment was given for the whole beam. Give the others as in Collapse(Mp, (2 * Mp, 0.m, 3.m))."]
            : cautions;
    }

    /// <summary>The beam, with its loads as they were given.</summary>
    public Beam Beam { get; }

    /// <summary>The number by which all the loads are multiplied at collapse.</summary>
    public double LoadFactor { get; }

    /// <summary>The hinges in the order that they form; those that form together, from left to right.</summary>
    public IReadOnlyList<PlasticHinge> Hinges { get; }

    /// <summary>Reasons to distrust the result. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions { get; }

    internal YieldLimits Limits { get; }

    internal PiecewisePolynomial Moment { get; }

    internal CollapseMechanism Mechanism { get; }

    /// <summary>Where the moment at collapse comes nearest to, or farthest beyond, the plastic moment.</summary>
    internal YieldPoint Peak { get; }

    /// <summary>The bending moment at collapse, positive when sagging.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Which side of a couple or a fixing.</param>
    public Torque MomentAt(Length at, Side side = Side.Right) => Typed.Moment(Moment.At(Beam.Position(at, "section"), side));

    /// <summary>The working: the order of the hinges, the work equation of the mechanism, and the check that the plastic moment is nowhere exceeded.</summary>
    public Working ByVirtualWork() => CollapseWorking.Write(this);

    /// <summary>The load factor, and a line for each hinge.</summary>
    public override string ToString() => string.Join('\n', [$"Collapse at load factor {Numbers.Format(LoadFactor)}", .. Hinges.Select(hinge => hinge.ToString())]);

    internal Table HingeTable()
    {
        var table = new Table("Hinge", "Forms at", "Sense", (@"$\lambda$", Measure.Number), "Afterwards");
        foreach (var (i, hinge) in Hinges.Index())
        {
            table.Row(i + 1, hinge.Place, hinge.Sense, hinge.LoadFactor, hinge.Fate);
        }

        return table;
    }
}
