namespace Flexure;

/// <summary>
/// The greatest and least bending moment at every section as a train crosses from left to right. Sagging is positive.
/// Any loads already on the structure are left out.
/// </summary>
public abstract class MomentEnvelope
{
    private const int MostStretches = 50;
    private const int MostTrials = 600;

    private protected MomentEnvelope(Roadway roadway, LoadTrain train, int stretches)
    {
        (Roadway, Train) = (roadway, roadway.Checked(train));
        if (stretches > MostStretches || stretches * train.Loads.Length > MostTrials)
        {
            throw new ModelException($"An envelope of {Numbers.Format(train.Loads.Length)} loads on {Numbers.Format(stretches)} stretches of {roadway.Noun} is too large: "
                + $"the limits are {Numbers.Format(MostStretches)} stretches, and {Numbers.Format(MostTrials)} for loads times stretches. Use the influence line at the sections that matter.");
        }
    }

    /// <summary>The absolute maximum sagging moment, and the section at which it occurs.</summary>
    public Extreme<Torque> MaxSagging => new(Typed.Moment(Sagging.Value), Typed.Span(Sagging.Section));

    /// <summary>The absolute maximum hogging moment, which is negative, and the section at which it occurs.</summary>
    public Extreme<Torque> MaxHogging => new(Typed.Moment(Hogging.Value), Typed.Span(Hogging.Section));

    /// <summary>Where the front of the train is when it causes <see cref="MaxSagging"/>.</summary>
    public Length FrontAtMaxSagging => Typed.Span(Sagging.Front);

    /// <summary>Where the front of the train is when it causes <see cref="MaxHogging"/>.</summary>
    public Length FrontAtMaxHogging => Typed.Span(Hogging.Front);

    internal Roadway Roadway { get; }

    internal LoadTrain Train { get; }

    internal EnvelopePeak Sagging => field ??= Worst(Candidates(1), 1, Train.Weight * Roadway.Length);

    internal EnvelopePeak Hogging => field ??= Worst(Candidates(-1), -1, Train.Weight * Roadway.Length);

    /// <summary>The ends and every other section at which the envelope may have a corner or a jump.</summary>
    internal abstract IEnumerable<double> Corners { get; }

    /// <summary>The greatest sagging moment that one section ever feels; zero if it never sags.</summary>
    /// <param name="at">The distance of the section from the left end.</param>
    /// <param name="side">Which side of a fixed support.</param>
    public Torque MaxMomentAt(Length at, Side side = Side.Right) => Typed.Moment(Math.Max(0, MomentRun(Roadway.Position(at, "section"), side).Max.Value));

    /// <summary>The greatest hogging moment that one section ever feels, which is negative; zero if it never hogs.</summary>
    /// <inheritdoc cref="MaxMomentAt" path="/param"/>
    public Torque MinMomentAt(Length at, Side side = Side.Right) => Typed.Moment(Math.Min(0, MomentRun(Roadway.Position(at, "section"), side).Min.Value));

    /// <summary>Adds up the absolute maximum moments from the influence lines of the critical sections.</summary>
    public Working ByOrdinates() => TrainWriter.Write(this);

    /// <summary>The absolute maximum moments.</summary>
    public override string ToString() => $"Greatest sagging moment: {Sagging.Describe(Measure.Moment)}\nGreatest hogging moment: {Hogging.Describe(Measure.Moment)}";

    internal abstract TrainRun MomentRun(double x, Side side);

    /// <summary>The bending moment diagram with the train at rest.</summary>
    internal abstract IEnumerable<(double X, double Y)> MomentDiagram(double front);

    /// <summary>A structure with the part of the train that is on it.</summary>
    internal Beam Loaded(Beam beam, double front) => Train.Loads.Aggregate(beam, (loaded, load) =>
    {
        var (from, to) = (Roadway.Clamp(front - load.Back), Roadway.Clamp(front - load.Front));
        return load.IsAxle ? (Roadway.Holds(front - load.Front) ? loaded.With(new BeamPointLoad(to, load.Size)) : loaded)
            : to - from > 2 * Roadway.Tolerance ? loaded.With(new BeamDistributedLoad(from, to, load.Size, load.Size))
            : loaded;
    });

    // Of equal peaks, the leftmost.
    private protected EnvelopePeak Worst(IEnumerable<EnvelopePeak> candidates, int sign, double scale)
    {
        var (best, tie) = (new EnvelopePeak(0, Roadway.Start, Roadway.Start), 1e-12 * scale);
        foreach (var peak in candidates)
        {
            var gain = sign * (peak.Value - best.Value);
            var apart = Math.Abs(peak.Section - best.Section) > 1e-4 * Roadway.Length;
            best = gain > tie || (best.Value != 0 && (apart ? gain >= -tie && peak.Section < best.Section : gain > 0)) ? peak : best;
        }

        return best with { Section = Roadway.Clamp(best.Section) };
    }

    /// <summary>Every section and position of the train at which the moment of this sign could be greatest.</summary>
    private protected abstract IEnumerable<EnvelopePeak> Candidates(int sign);
}

/// <summary>A value at a section, and where the front of the train is at the time.</summary>
internal sealed record EnvelopePeak(double Value, double Section, double Front, Side Side = Side.Right)
{
    public string Describe(Measure measure) => Value == 0
        ? "none"
        : $"{measure.Format(Value)} at {Measure.Span.Format(Section)}, with the front at {Measure.Span.Format(Front)}";
}
