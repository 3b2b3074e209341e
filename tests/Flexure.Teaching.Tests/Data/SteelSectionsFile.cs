using System.Globalization;

namespace Flexure.Teaching.Tests;

/// <summary>Writes datasets/steel-sections.csv from the table behind Section.Named.</summary>
internal static class SteelSectionsFile
{
    public static IEnumerable<string> Lines()
    {
        yield return "# Nominal dimensions of IPE (EN 10365), ISMB (IS 808, 1964 sizes) and W (AISC) beams. For teaching and not for design.";
        yield return "# Properties are computed from those dimensions, with fillets and taper; mass is for 7850 kg/m³. See datasets/README.md.";
        yield return "Section,Depth (mm),Width (mm),Web (mm),Flange (mm),Root radius (mm),Mass (kg/m),Area (cm²),Ix (cm⁴),Iy (cm⁴),Zx (cm³),Zy (cm³),Zpx (cm³),Least radius of gyration (mm)";
        foreach (var shape in SteelTable.Entries)
        {
            var section = shape.Section;
            double[] values =
            [
                shape.Depth * 1e3, shape.Width * 1e3, shape.Web * 1e3, shape.Flange * 1e3, shape.RootRadius * 1e3, section.Area.SquareMeters * 7850, section.Area.SquareCentimeters,
                section.Ix.CentimetersToTheFourth, section.Iy.CentimetersToTheFourth, section.Zx.CubicCentimeters, section.Zy.CubicCentimeters, section.Zpx.CubicCentimeters,
                section.LeastRadiusOfGyration.Millimeters,
            ];
            yield return string.Join(',', values.Select(FourFigures).Prepend(shape.Name));
        }
    }

    private static string FourFigures(double value) =>
        double.Parse(value.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);
}
