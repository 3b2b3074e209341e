namespace Flexure;

public sealed partial class Section
{
    /// <summary>A solid rectangle.</summary>
    /// <param name="width">The side along x.</param>
    /// <param name="depth">The side along y.</param>
    public static Section Rectangle(Length width, Length depth)
    {
        var (b, d) = (Size(width, "width"), Size(depth, "depth"));
        return new(Sized(b, d, "rectangle"), SectionKind.Rectangle, PlaneRegion.Rectangle(0, 0, b, d));
    }

    /// <summary>A solid circle.</summary>
    /// <param name="diameter">The diameter, not the radius.</param>
    public static Section Circle(Length diameter)
    {
        var d = Size(diameter, "diameter");
        return new(() => $"{Measure.Size.Format(d)} circle", SectionKind.Circle, PlaneRegion.Circle((d / 2, d / 2), d));
    }

    /// <summary>A circular tube.</summary>
    /// <param name="outer">The outside diameter.</param>
    /// <param name="inner">The inside diameter, not the wall thickness. Zero gives a solid circle.</param>
    public static Section Tube(Length outer, Length inner)
    {
        var (outside, bore) = (Size(outer, "outer diameter"), Require.NotNegative(inner.Meters, "inner diameter", Measure.Size));
        RequireLess(bore, "inner diameter", outside, "outer diameter", "Give the outer diameter first.");
        if (bore == 0)
        {
            return Circle(outer);
        }

        SectionPoint centre = (outside / 2, outside / 2);
        return Hollow(
            () => $"{Measure.Size.Format(outside)} tube of {Measure.Size.Format(bore)} bore",
            SectionKind.Tube,
            new("Outer circle", PlaneRegion.Circle(centre, outside)),
            new("Bore", PlaneRegion.Circle(centre, bore), -1));
    }

    /// <summary>A hollow rectangle with square corners and one wall thickness.</summary>
    /// <param name="width">The outside width.</param>
    /// <param name="depth">The outside depth.</param>
    /// <param name="wall">The thickness of all four walls.</param>
    public static Section Box(Length width, Length depth, Length wall) => Box(width, depth, wall, wall);

    /// <summary>A hollow rectangle with square corners.</summary>
    /// <param name="width">The outside width.</param>
    /// <param name="depth">The outside depth.</param>
    /// <param name="flange">The thickness of the top wall and of the bottom wall.</param>
    /// <param name="web">The thickness of each side wall.</param>
    public static Section Box(Length width, Length depth, Length flange, Length web)
    {
        var (b, d, tf, tw) = Plates(width, depth, flange, web, flanges: 2, webs: 2);
        return Hollow(
            Sized(b, d, "box"),
            SectionKind.Box,
            new("Outer rectangle", PlaneRegion.Rectangle(0, 0, b, d)),
            new("Hollow", PlaneRegion.Rectangle(tw, tf, b - (2 * tw), d - (2 * tf)), -1));
    }

    /// <summary>A triangle standing on its base.</summary>
    /// <param name="width">The length of the base.</param>
    /// <param name="depth">The height of the apex.</param>
    /// <param name="apex">How far the apex is to the right of the base's left end: zero for a right angle there. By default it is central.</param>
    public static Section Triangle(Length width, Length depth, Length? apex = null)
    {
        var (b, d) = (Size(width, "width"), Size(depth, "depth"));
        return new(Sized(b, d, "triangle"), SectionKind.Other, PlaneRegion.Polygon((0, 0), (b, 0), (apex?.Meters ?? b / 2, d)));
    }

    /// <summary>A rhombus with one diagonal horizontal. Equal diagonals give a square standing on a corner.</summary>
    /// <param name="width">The horizontal diagonal.</param>
    /// <param name="depth">The vertical diagonal.</param>
    public static Section Diamond(Length width, Length depth)
    {
        var (b, d) = (Size(width, "width"), Size(depth, "depth"));
        return new(Sized(b, d, "diamond"), SectionKind.Other, PlaneRegion.Polygon((b / 2, 0), (b, d / 2), (b / 2, d), (0, d / 2)));
    }

    /// <summary>An I-section with equal flanges and square corners.</summary>
    /// <param name="width">The width of the flanges.</param>
    /// <param name="depth">The overall depth.</param>
    /// <param name="flange">The thickness of each flange.</param>
    /// <param name="web">The thickness of the web.</param>
    public static Section IShape(Length width, Length depth, Length flange, Length web)
    {
        var (b, d, tf, tw) = Plates(width, depth, flange, web, flanges: 2, webs: 1);
        return Joined(Sized(b, d, "I-section"), FlangesAndWeb(b, d, tf, tw, (b - tw) / 2));
    }

    /// <summary>A channel with its web on the left and its flanges pointing right.</summary>
    /// <param name="width">The overall width of the flanges.</param>
    /// <param name="depth">The overall depth.</param>
    /// <param name="flange">The thickness of each flange.</param>
    /// <param name="web">The thickness of the web.</param>
    public static Section Channel(Length width, Length depth, Length flange, Length web)
    {
        var (b, d, tf, tw) = Plates(width, depth, flange, web, flanges: 2, webs: 1);
        return Joined(Sized(b, d, "channel"), FlangesAndWeb(b, d, tf, tw, 0));
    }

    /// <summary>A T-section with its flange on top.</summary>
    /// <param name="width">The width of the flange.</param>
    /// <param name="depth">The overall depth, flange included.</param>
    /// <param name="flange">The thickness of the flange.</param>
    /// <param name="web">The thickness of the web.</param>
    public static Section TShape(Length width, Length depth, Length flange, Length web)
    {
        var (b, d, tf, tw) = Plates(width, depth, flange, web, flanges: 1, webs: 1);
        return Joined(
            Sized(b, d, "T-section"),
            new("Flange", PlaneRegion.Rectangle(0, d - tf, b, tf)),
            new("Web", PlaneRegion.Rectangle((b - tw) / 2, 0, tw, d - tf)));
    }

    /// <summary>An angle shaped like the letter L, with square corners.</summary>
    /// <param name="width">The overall length of the horizontal leg.</param>
    /// <param name="depth">The overall length of the upright leg.</param>
    /// <param name="thickness">The thickness of both legs.</param>
    public static Section Angle(Length width, Length depth, Length thickness)
    {
        var (b, d, t) = (Size(width, "width"), Size(depth, "depth"), Size(thickness, "thickness"));
        RequireLess(t, "thickness", Math.Min(b, d), "shorter leg", "The order is width, depth, thickness.");
        return Joined(Sized(b, d, "angle"), new("Upright leg", PlaneRegion.Rectangle(0, 0, t, d)), new("Level leg", PlaneRegion.Rectangle(t, 0, b - t, t)));
    }

    /// <summary>Any polygon whose sides do not cross.</summary>
    /// <param name="corners">The corners as (x, y), in order round the outline in either direction.</param>
    public static Section Polygon(params IEnumerable<(Length X, Length Y)> corners) =>
        new(() => "polygon", SectionKind.Other, SimplePolygon.Through(corners.Select(corner => new SectionPoint(corner.X.Meters, corner.Y.Meters))));

    private static SectionPart[] FlangesAndWeb(double b, double d, double tf, double tw, double webAt) =>
    [
        new("Top flange", PlaneRegion.Rectangle(0, d - tf, b, tf)),
        new("Web", PlaneRegion.Rectangle(webAt, tf, tw, d - (2 * tf))),
        new("Bottom flange", PlaneRegion.Rectangle(0, 0, b, tf)),
    ];

    private static Section Joined(Func<string> describe, params SectionPart[] parts) =>
        new(describe, SectionKind.Other, parts.Select(part => part.Region).Aggregate((whole, next) => whole.Union(next)), parts);

    private static Section Hollow(Func<string> describe, SectionKind kind, SectionPart outside, SectionPart hole) =>
        new(describe, kind, outside.Region.Without(hole.Region), outside, hole);

    private static (double Width, double Depth, double Flange, double Web) Plates(Length width, Length depth, Length flange, Length web, int flanges, int webs)
    {
        const string Order = "Give the overall width and depth first, then the thicknesses.";
        var (b, d, tf, tw) = (Size(width, "width"), Size(depth, "depth"), Size(flange, "flange thickness"), Size(web, "web thickness"));
        RequireLess(flanges * tf, flanges == 1 ? "flange thickness" : "thickness of the two flanges together", d, "depth", Order);
        RequireLess(webs * tw, webs == 1 ? "web thickness" : "thickness of the two webs together", b, "width", Order);
        return (b, d, tf, tw);
    }

    private static double Size(Length size, string name) => Require.Positive(size.Meters, name + " of the section", Measure.Size);

    private static Func<string> Sized(double width, double depth, string shape) => () => $"{Measure.Size.Format(width)} × {Measure.Size.Format(depth)} {shape}";

    private static void RequireLess(double small, string smallName, double large, string largeName, string advice)
    {
        if (small >= large * (1 - 1e-10))
        {
            throw new ModelException($"The {smallName}, {Measure.Size.Exact(small)}, must be less than the {largeName}, {Measure.Size.Exact(large)}. {advice}");
        }
    }
}
