namespace Flexure.Tests;

public class SteelSectionTests
{
    // Published values: cm² and cm⁴ for the metric shapes, in² and in⁴ for the W shapes, whose dimensions are rounded to three figures.
    [Theory]
    [InlineData("IPE 330", 62.6, 11770, 788)]
    [InlineData("IPE 400", 84.5, 23130, 1320)]
    [InlineData("IPE 600", 156, 92080, 3390)]
    [InlineData("ISMB 100", 14.6, 257.4, 40.8)]
    [InlineData("ISMB 150", 19.0, 726, 52.6)]
    [InlineData("ISMB 200", 32.4, 2235, 150)]
    [InlineData("ISMB 250", 47.5, 5131.6, 334.5)]
    [InlineData("ISMB 300", 56.3, 8603.6, 453.6)]
    [InlineData("ISMB 350", 66.7, 13630, 538)]
    [InlineData("ISMB 400", 78.4, 20458, 622.1)]
    [InlineData("ISMB 450", 92.2, 30391, 834)]
    [InlineData("ISMB 500", 110.74, 45219, 1369.8)]
    [InlineData("W8x31", 9.13, 110, 37.1)]
    [InlineData("W12x26", 7.65, 204, 17.3)]
    [InlineData("W14x90", 26.5, 999, 362)]
    [InlineData("W18x35", 10.3, 510, 15.3)]
    public void Properties_from_the_dimensions_match_the_published_tables(string name, double area, double ix, double iy)
    {
        var (section, unit, tolerance) = (Section.Named(name), name[0] == 'W' ? 0.0254 : 0.01, name[0] == 'W' ? 0.015 : 0.003);
        Close.To(area, section.Area.SquareMeters / Math.Pow(unit, 2), tolerance);
        Close.To(ix, section.Ix.MetersToTheFourth / Math.Pow(unit, 4), tolerance);
        Close.To(iy, section.Iy.MetersToTheFourth / Math.Pow(unit, 4), tolerance);
    }

    [Fact]
    public void Every_W_shape_weighs_what_its_name_says() => Assert.All(Section.Series("W"), section =>
        Close.To(double.Parse(section.Name.Split('x')[1], System.Globalization.CultureInfo.InvariantCulture), section.Area.SquareFeet * 490, 0.02));

    [Fact]
    public void Every_shape_is_the_sum_of_its_parts() => Assert.All(SteelTable.Entries, shape =>
        Close.To(shape.Section.Parts.Sum(part => part.Sign * part.Region.Moments.Area), shape.Section.Area.SquareMeters, because: shape.Name));

    [Fact]
    public void Names_ignore_case_and_spaces_and_a_near_miss_gets_a_suggestion()
    {
        Assert.Equal("IPE 300", Section.Named("ipe300").Name);
        Assert.Equal("W12x26", Section.Named("W 12 × 26").Name);
        Assert.Contains("\"ISMB 250\"", Assert.Throws<ModelException>(() => Section.Named("ISBM 250")).Message);
        Assert.Contains("\"IPE 300\"", Assert.Throws<ModelException>(() => Section.Named("IPE 310")).Message);
    }
}
