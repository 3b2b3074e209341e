namespace Flexure;

/// <summary>Nominal dimensions of common rolled beams. datasets/steel-sections.csv is written from this table.</summary>
internal static class SteelTable
{
    // Each row is depth, width, web, flange and root radius.
    public static IReadOnlyList<RolledShape> Entries { get; } =
    [
        Ipe(100, 55, 4.1, 5.7, 7),
        Ipe(120, 64, 4.4, 6.3, 7),
        Ipe(140, 73, 4.7, 6.9, 7),
        Ipe(160, 82, 5.0, 7.4, 9),
        Ipe(180, 91, 5.3, 8.0, 9),
        Ipe(200, 100, 5.6, 8.5, 12),
        Ipe(220, 110, 5.9, 9.2, 12),
        Ipe(240, 120, 6.2, 9.8, 15),
        Ipe(270, 135, 6.6, 10.2, 15),
        Ipe(300, 150, 7.1, 10.7, 15),
        Ipe(330, 160, 7.5, 11.5, 18),
        Ipe(360, 170, 8.0, 12.7, 18),
        Ipe(400, 180, 8.6, 13.5, 21),
        Ipe(450, 190, 9.4, 14.6, 21),
        Ipe(500, 200, 10.2, 16.0, 21),
        Ipe(550, 210, 11.1, 17.2, 24),
        Ipe(600, 220, 12.0, 19.0, 24),
        Ismb(100, 75, 4.0, 7.2, 9),
        Ismb(150, 80, 4.8, 7.6, 9),
        Ismb(200, 100, 5.7, 10.8, 11),
        Ismb(250, 125, 6.9, 12.5, 13),
        Ismb(300, 140, 7.5, 12.4, 14),
        Ismb(350, 140, 8.1, 14.2, 14),
        Ismb(400, 140, 8.9, 16.0, 14),
        Ismb(450, 150, 9.4, 17.4, 15),
        Ismb(500, 180, 10.2, 17.2, 17),
        Ismb(600, 210, 12.0, 20.8, 20),
        Wide("W8x18", 8.14, 5.25, 0.230, 0.330, 0.30),
        Wide("W8x31", 8.00, 8.00, 0.285, 0.435, 0.394),
        Wide("W10x22", 10.2, 5.75, 0.240, 0.360, 0.30),
        Wide("W10x30", 10.5, 5.81, 0.300, 0.510, 0.30),
        Wide("W12x26", 12.2, 6.49, 0.230, 0.380, 0.30),
        Wide("W12x50", 12.2, 8.08, 0.370, 0.640, 0.50),
        Wide("W14x22", 13.7, 5.00, 0.230, 0.335, 0.40),
        Wide("W14x30", 13.8, 6.73, 0.270, 0.385, 0.40),
        Wide("W14x90", 14.0, 14.5, 0.440, 0.710, 0.60),
        Wide("W16x26", 15.7, 5.50, 0.250, 0.345, 0.402),
        Wide("W16x40", 16.0, 7.00, 0.305, 0.505, 0.402),
        Wide("W18x35", 17.7, 6.00, 0.300, 0.425, 0.402),
        Wide("W18x50", 18.0, 7.50, 0.355, 0.570, 0.402),
        Wide("W21x44", 20.7, 6.50, 0.350, 0.450, 0.50),
    ];

    // EN 10365, in millimetres.
    private static RolledShape Ipe(int depth, double width, double web, double flange, double root) =>
        new($"IPE {Numbers.Format(depth)}", depth / 1e3, width / 1e3, web / 1e3, flange / 1e3, root / 1e3);

    // IS 808 in its 1964 sizes, which textbooks quote. The flanges taper at 8°, and the toe radius is half the root's.
    private static RolledShape Ismb(int depth, double width, double web, double flange, double root) =>
        new($"ISMB {Numbers.Format(depth)}", depth / 1e3, width / 1e3, web / 1e3, flange / 1e3, root / 1e3, root / 2e3, double.DegreesToRadians(8));

    // AISC shapes, in inches. The root radius is the design distance k less the flange thickness.
    private static RolledShape Wide(string name, double depth, double width, double web, double flange, double root) =>
        new(name, depth * UsCustomary.Inch, width * UsCustomary.Inch, web * UsCustomary.Inch, flange * UsCustomary.Inch, root * UsCustomary.Inch);
}
