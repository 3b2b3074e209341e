namespace Flexure;

public sealed partial class Section
{
    /// <summary>This section moved so that its left edge and its bottom are at the given coordinates.</summary>
    /// <param name="left">The x of the leftmost point.</param>
    /// <param name="bottom">The y of the lowest point.</param>
    public Section At(Length left, Length bottom) => Moved((left.Meters - Region.Left, bottom.Meters - Region.Bottom));

    /// <summary>This section moved so that its centroid is at the given coordinates.</summary>
    /// <param name="x">The x of the centroid.</param>
    /// <param name="y">The y of the centroid.</param>
    public Section CentredAt(Length x, Length y) => Moved(new SectionPoint(x.Meters, y.Meters) - Moments.Centroid);

    /// <summary>This section turned anticlockwise, with its left edge and its bottom where they were.</summary>
    /// <param name="angle">The angle to turn through: <c>90.deg</c> lays a beam on its side.</param>
    public Section Rotated(Angle angle)
    {
        var radians = angle.Radians;
        var square = SectionPoint.Direction(radians) is { X: 0 } or { Y: 0 };
        return InPlace(() => $"{Name}, turned {Measure.Degrees.Format(radians)}", square || IsRound ? Kind : SectionKind.Other, region => region.Turned(radians));
    }

    /// <summary>This section with left and right exchanged, in the same place.</summary>
    public Section Mirrored() => InPlace(describe, Kind, region => region.Mirrored());

    /// <summary>This section joined to another. Where the two overlap, the material is counted once.</summary>
    /// <param name="part">The other section, placed with <see cref="At"/> or <see cref="CentredAt"/>.</param>
    public Section Add(Section part)
    {
        ArgumentNullException.ThrowIfNull(part);
        var overlap = Region.Overlap(part.Region);
        SectionPart[] twice = overlap.IsEmpty ? [] : [new("Overlap", overlap, -1)];
        return BuiltUp(Region.Union(part.Region), [.. Parts, .. part.Parts, .. twice]);
    }

    /// <summary>This section with a hole or notch. Only material that is there is taken away.</summary>
    /// <param name="hole">The shape to remove, placed with <see cref="At"/> or <see cref="CentredAt"/>.</param>
    public Section Cut(Section hole)
    {
        ArgumentNullException.ThrowIfNull(hole);
        var (removed, left) = (Region.Overlap(hole.Region), Region.Without(hole.Region));
        if (removed.IsEmpty)
        {
            throw new ModelException($"The hole ({hole.Extent()}) misses the material of the section ({Extent()}). Place it with At or CentredAt.");
        }

        return left.IsEmpty
            ? throw new ModelException($"The hole ({hole.Extent()}) removes the whole section ({Extent()}). Cut the smaller shape from the larger.")
            : BuiltUp(left, [.. Parts, new("Hole", removed, -1)]);
    }

    private static Section BuiltUp(PlaneRegion region, SectionPart[] parts) => new(() => "built-up section", SectionKind.Other, region, parts);

    private Section Moved(SectionPoint shift) => Mapped(describe, Kind, region => region.Moved(shift));

    private Section InPlace(Func<string> name, SectionKind kind, Func<PlaneRegion, PlaneRegion> change)
    {
        var changed = change(Region);
        return Mapped(name, kind, region => change(region).Moved((Region.Left - changed.Left, Region.Bottom - changed.Bottom)));
    }

    private Section Mapped(Func<string> name, SectionKind kind, Func<PlaneRegion, PlaneRegion> change) =>
        new(name, kind, change(Region), [.. Parts.Select(part => part with { Region = change(part.Region) })]);

    private string Extent() =>
        $"x from {Measure.Size.Format(Region.Left)} to {Measure.Size.Format(Region.Right)}, y from {Measure.Size.Format(Region.Bottom)} to {Measure.Size.Format(Region.Top)}";
}
