namespace Flexure;

/// <summary>
/// A three-hinged arch under vertical load, hinged at both springings and at the crown, its highest point. Positions are
/// horizontal distances from the left springing, and loads are positive downward. Each method returns a new arch.
/// </summary>
public sealed partial class Arch
{
    private const int MostLoads = 1000;

    private Arch(ArchAxis axis, Beam beam, int loads)
    {
        (Axis, Beam, LoadCount) = (axis, beam, loads);
        if (loads > MostLoads)
        {
            throw new ModelException($"An arch may carry at most {Numbers.Format(MostLoads)} loads. Replace many small loads by a distributed one.");
        }
    }

    /// <summary>The horizontal distance between the springings.</summary>
    public Length Span => Typed.Span(Axis.Span);

    /// <summary>The horizontal distance from the left springing to the crown hinge.</summary>
    public Length Crown => Typed.Span(Axis.Crown);

    internal ArchAxis Axis { get; }

    /// <summary>A simple beam of the same span, which holds the loads.</summary>
    internal Beam Beam { get; }

    internal int LoadCount { get; }

    internal Roadway Roadway => RoadwayWith(null);

    /// <summary>A parabolic arch. With level springings its height is y = 4hx(L − x)/L².</summary>
    /// <param name="span">The horizontal distance between the springings.</param>
    /// <param name="rise">The height of the crown above the left springing.</param>
    /// <param name="riseAboveRight">Its height above the right springing, if the two are not level.</param>
    public static Arch Parabolic(Length span, Length rise, Length? riseAboveRight = null) => Bare(new(span.Meters, rise.Meters, (riseAboveRight ?? rise).Meters, isCircular: false));

    /// <summary>An arch that is an arc of a circle: a semicircle if the rise is half the span.</summary>
    /// <inheritdoc cref="Parabolic" path="/param"/>
    public static Arch Circular(Length span, Length rise, Length? riseAboveRight = null) => Bare(new(span.Meters, rise.Meters, (riseAboveRight ?? rise).Meters, isCircular: true));

    /// <summary>Adds a concentrated force.</summary>
    /// <param name="load">The force, positive downward.</param>
    /// <param name="at">The horizontal distance from the left springing.</param>
    public Arch PointLoad(Force load, Length at) => new(Axis, Beam.PointLoad(load, Typed.Span(Position(at, "load"))), LoadCount + 1);

    /// <summary>Adds a load that is uniform along the span, over all of it unless a stretch is given.</summary>
    /// <param name="intensity">The load per unit of horizontal length, positive downward.</param>
    /// <param name="from">Where the load starts; the left springing if omitted.</param>
    /// <param name="to">Where the load stops; the right springing if omitted.</param>
    public Arch Udl(ForcePerLength intensity, Length? from = null, Length? to = null) => LinearLoad(intensity, intensity, from, to);

    /// <summary>Adds a triangular or trapezoidal load, over the whole span unless a stretch is given.</summary>
    /// <param name="start">The load per unit of horizontal length at <paramref name="from"/>, positive downward.</param>
    /// <param name="end">The same at <paramref name="to"/>.</param>
    /// <param name="from">Where the load starts; the left springing if omitted.</param>
    /// <param name="to">Where the load stops; the right springing if omitted.</param>
    public Arch LinearLoad(ForcePerLength start, ForcePerLength end, Length? from = null, Length? to = null)
    {
        var (first, last) = (Position(from ?? default, "start of the distributed load"), Position(to ?? Span, "end of the distributed load"));
        return new(Axis, Beam.LinearLoad(start, end, Typed.Span(first), Typed.Span(last)), LoadCount + 1);
    }

    /// <summary>The height of the centre line above the left springing.</summary>
    /// <param name="at">The horizontal distance from the left springing.</param>
    public Length HeightAt(Length at) => Typed.Span(Axis.Height(Position(at, "section")));

    /// <summary>The slope of the centre line, positive where it climbs to the right.</summary>
    /// <param name="at">The horizontal distance from the left springing.</param>
    public Angle SlopeAt(Length at) => Typed.Direction(Axis.Slope(Position(at, "section")));

    /// <summary>Finds the reactions, the thrust and the exact diagrams of moment, normal thrust and radial shear.</summary>
    public ArchSolution Solve() => new(this);

    /// <summary>Finds the reactions and thrust by hand, then the forces at one section or, if none is given, the greatest moments.</summary>
    /// <param name="at">The horizontal distance of the section from the left springing.</param>
    /// <param name="side">Which side of a point load the section is on.</param>
    public Working ByStatics(Length? at = null, Side side = Side.Right) => new ArchWriter(this).Write(at is { } section ? Position(section, "section") : null, side);

    /// <summary>Such as "three-hinged parabolic arch of 24 m span and 5 m rise".</summary>
    public override string ToString() => $"three-hinged {(Axis.Radius is null ? "parabolic" : "circular")} arch of {Measure.Span.Format(Axis.Span)} span and "
        + $"{Measure.Span.Format(Axis.Rise)} rise{(Axis.IsLevel ? "" : $" ({Measure.Span.Format(Axis.RiseAboveRight)} above the right springing)")}";

    internal double Position(Length at, string what) => Roadway.Position(at, what) is var x && Math.Abs(x - Axis.Crown) > Roadway.Tolerance ? x : Axis.Crown;

    /// <summary>The same arch under the loads of a beam.</summary>
    internal Arch Carrying(Beam beam) => new(Axis, beam, 0);

    internal Roadway RoadwayWith(double? section) =>
        new("arch", 0, Axis.Span, () => ArchSketch.Strip(Axis, section), _ => ArchSketch.DeckLevel(Axis)) { HasStandingLoads = LoadCount > 0 };

    private static Arch Bare(ArchAxis axis) => new(axis, new Beam(axis.Span, 1e12).Pin(default).Roller(Typed.Span(axis.Span)), 0);
}
