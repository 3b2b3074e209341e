namespace Flexure;

public sealed partial class Section
{
    /// <summary>A rolled steel beam such as "IPE 300", "ISMB 250" or "W12x26", in any letter case. Its properties are computed from its outline, fillets included.</summary>
    /// <param name="name">The designation. Spaces do not matter.</param>
    public static Section Named(string name) => NameLookup.Find(name, SteelTable.Entries, shape => shape.Name, "steel section").Section;

    /// <summary>The rolled beams that <see cref="Named"/> knows, shallowest first.</summary>
    /// <param name="series">"IPE", "ISMB" or "W".</param>
    public static IReadOnlyList<Section> Series(string series)
    {
        var prefix = NameLookup.Find(series, ["IPE", "ISMB", "W"], name => name, "series of steel sections");
        return [.. SteelTable.Entries.Where(shape => shape.Name.StartsWith(prefix, StringComparison.Ordinal)).Select(shape => shape.Section)];
    }

    // By hand a rolled beam is three plates, with corrections for what rolling adds and takes away.
    internal static Section Rolled(RolledShape shape)
    {
        var outline = shape.Outline();
        var plates = Joined(() => shape.Name, FlangesAndWeb(shape.Width, shape.Depth, shape.Flange, shape.Web, (shape.Width - shape.Web) / 2));
        SectionPart[] corrections = shape.Taper == 0
            ? [new("Root fillets", outline.Without(plates.Region))]
            : [new("Thicker roots", outline.Without(plates.Region)), new("Thinner toes", plates.Region.Without(outline), -1)];
        return new(() => shape.Name, SectionKind.Other, outline, [.. plates.Parts, .. corrections]);
    }
}
