namespace Flexure;

/// <summary>A row of the parallel-axis table: an area that is added (+1) or taken away (−1). Unnamed parts go by their shape.</summary>
internal sealed record SectionPart(string? Name, PlaneRegion Region, int Sign = 1);

/// <summary>The standard shapes, for workings that quote a textbook formula.</summary>
internal enum SectionKind
{
    Other,
    Rectangle,
    Circle,
    Tube,
    Box,
}
