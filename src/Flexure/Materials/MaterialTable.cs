namespace Flexure;

/// <summary>Typical room-temperature values. datasets/materials.csv is written from this table.</summary>
internal static class MaterialTable
{
    public static IReadOnlyList<Material> Entries { get; } =
    [
        new("mild steel", 200.GPa, null, 0.30, 250.MPa, 7850.kg_per_m3, 320.MPa, 1.0 / 7500),
        new("S275 steel", 210.GPa, null, 0.30, 275.MPa, 7850.kg_per_m3),
        new("S355 steel", 210.GPa, null, 0.30, 355.MPa, 7850.kg_per_m3),
        new("A992 steel", 200.GPa, null, 0.30, 345.MPa, 7850.kg_per_m3),
        new("stainless steel", 193.GPa, null, 0.29, 205.MPa, 8000.kg_per_m3),
        new("wrought iron", 190.GPa, null, 0.30, 210.MPa, 7700.kg_per_m3, 250.MPa, 1.0 / 9000),
        new("cast iron", 100.GPa, null, 0.25, null, 7200.kg_per_m3, 550.MPa, 1.0 / 1600),
        new("aluminium", 70.GPa, null, 0.33, 240.MPa, 2700.kg_per_m3),
        new("copper", 120.GPa, null, 0.34, 70.MPa, 8940.kg_per_m3),
        new("brass", 100.GPa, null, 0.34, 200.MPa, 8500.kg_per_m3),
        new("bronze", 110.GPa, null, 0.34, 140.MPa, 8800.kg_per_m3),
        new("titanium", 114.GPa, null, 0.34, 830.MPa, 4430.kg_per_m3),
        new("concrete", 30.GPa, null, 0.20, null, 2400.kg_per_m3),
        new("timber", 11.GPa, 0.69.GPa, null, null, 420.kg_per_m3, 50.MPa, 1.0 / 750),
        new("glass", 70.GPa, null, 0.22, null, 2500.kg_per_m3),
        new("nylon", 2.8.GPa, null, 0.40, 60.MPa, 1140.kg_per_m3),
        new("rubber", 2.MPa, null, 0.499, null, 1100.kg_per_m3),
    ];
}
