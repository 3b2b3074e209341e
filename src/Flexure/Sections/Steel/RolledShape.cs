namespace Flexure;

/// <summary>A rolled I-beam's nominal dimensions, in metres and radians. A tapered flange's thickness is that halfway along its outstand.</summary>
internal sealed record RolledShape(string Name, double Depth, double Width, double Web, double Flange, double RootRadius, double ToeRadius = 0, double Taper = 0)
{
    public Section Section => field ??= Section.Rolled(this);

    /// <summary>The true outline, with its fillets as arcs.</summary>
    public PlaneRegion Outline()
    {
        var (rise, face) = ((Width - Web) / 4 * Math.Tan(Taper), (Width + Web) / 2);
        (SectionPoint At, double Radius)[] right =
        [
            ((Width, 0), 0), ((Width, Flange - rise), ToeRadius), ((face, Flange + rise), RootRadius),
            ((face, Depth - Flange - rise), RootRadius), ((Width, Depth - Flange + rise), ToeRadius), ((Width, Depth), 0),
        ];
        (SectionPoint At, double Radius)[] corners = [.. right, .. right.Select(corner => (new SectionPoint(Width, Depth) - corner.At, corner.Radius))];
        var rounded = corners.Select((corner, i) => Round(corners[(i + corners.Length - 1) % corners.Length].At, corner.At, corners[(i + 1) % corners.Length].At, corner.Radius)).ToList();
        return new(rounded.SelectMany((corner, i) => corner.Arc.Append(new(corner.End, rounded[(i + 1) % rounded.Count].Start))));
    }

    private static (SectionPoint Start, SectionPoint End, IEnumerable<SectionEdge> Arc) Round(SectionPoint before, SectionPoint corner, SectionPoint after, double radius)
    {
        var (arriving, leaving) = ((corner - before).Unit, (after - corner).Unit);
        var turn = Math.Atan2(arriving.Cross(leaving), arriving.Dot(leaving));
        var tangent = radius * Math.Tan(Math.Abs(turn) / 2);
        var (start, end) = (corner - (tangent * arriving), corner + (tangent * leaving));
        return (start, end, radius == 0 ? [] : SectionEdge.Arc(start + (Math.CopySign(radius, turn) * arriving.Normal), start, end, turn));
    }
}
