namespace Flexure;

public sealed partial class Beam
{
    /// <summary>Adds a concentrated force.</summary>
    /// <param name="load">The force, positive downward.</param>
    /// <param name="at">The distance from the left end.</param>
    public Beam PointLoad(Force load, Length at) => With(new BeamPointLoad(Position(at, "load"), Require.Finite(load.Newtons, "load")));

    /// <summary>Adds a uniformly distributed load, over the whole beam unless a stretch is given.</summary>
    /// <param name="intensity">The load per unit length, positive downward.</param>
    /// <param name="from">Where the load starts; the left end if omitted.</param>
    /// <param name="to">Where the load stops; the right end if omitted.</param>
    public Beam Udl(ForcePerLength intensity, Length? from = null, Length? to = null) => LinearLoad(intensity, intensity, from, to);

    /// <summary>Adds a triangular or trapezoidal load, over the whole beam unless a stretch is given.</summary>
    /// <param name="start">The load per unit length at <paramref name="from"/>, positive downward.</param>
    /// <param name="end">The load per unit length at <paramref name="to"/>.</param>
    /// <param name="from">Where the load starts; the left end if omitted.</param>
    /// <param name="to">Where the load stops, on either side of <paramref name="from"/>; the right end if omitted.</param>
    public Beam LinearLoad(ForcePerLength start, ForcePerLength end, Length? from = null, Length? to = null)
    {
        var (a, b) = Stretch(from, to, "distributed load");
        var (first, last) = (Require.Finite(start.NewtonsPerMeter, "load"), Require.Finite(end.NewtonsPerMeter, "load"));
        last = Numbers.Snap(last - first, first, Polynomials.RoundOff) == 0 ? first : last;
        return With(a < b ? new BeamDistributedLoad(a, b, first, last) : new BeamDistributedLoad(b, a, last, first));
    }

    /// <summary>Adds a concentrated couple.</summary>
    /// <param name="moment">The couple, positive clockwise.</param>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Needed only for a couple at a hinge: the part of the beam that it acts on.</param>
    public Beam Couple(Torque moment, Length at, Side? side = null) =>
        With(new BeamCouple(Position(at, "couple"), Require.Finite(moment.NewtonMeters, "couple"), side));

    internal Beam With(BeamPointLoad load) => WithLoad(contents, load);

    internal Beam With(BeamDistributedLoad load) => WithLoad(contents, load);

    internal Beam With(BeamCouple couple)
    {
        if (couple.Side is not null)
        {
            return WithLoad(contents, couple);
        }

        return contents.Hinges.Contains(couple.At)
            ? throw CoupleOnHinge(couple.At)
            : WithLoad(contents with { CouplesWithoutSide = contents.CouplesWithoutSide.Add(couple.At) }, couple);
    }

    /// <summary>The same structure with no loads and no settlement, ready for a unit load.</summary>
    internal Beam Unloaded() => new(contents with
    {
        Supports = contents.Supports.SetItems(contents.Supports
            .Where(entry => entry.Value.Settlement != 0)
            .Select(entry => KeyValuePair.Create(entry.Key, entry.Value with { Settlement = 0 }))),
        CouplesWithoutSide = contents.CouplesWithoutSide.Clear(),
        Loads = [],
        Count = contents.Count - contents.Loads.Count(),
    });

    /// <summary>The same beam and loads on other supports, such as those left when the redundants are released.</summary>
    internal Beam OnSupports(IEnumerable<BeamSupport> supports) => supports.Aggregate(
        new Beam(contents with { Supports = contents.Supports.Clear(), Count = contents.Count - contents.Supports.Count }),
        (beam, support) => beam.With(support));

    private static Beam WithLoad(Contents contents, object load) =>
        new(contents with { Loads = contents.Loads.Push(load), Count = contents.Count + 1 });

    private static ModelException CoupleOnHinge(double x) =>
        new($"The couple at {Measure.Span.Exact(x)} is exactly on a hinge, which cannot carry it across. Which side does it act on? "
            + "Add side: Side.Left or side: Side.Right to the couple.");
}
