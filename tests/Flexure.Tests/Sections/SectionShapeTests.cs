namespace Flexure.Tests;

public class SectionShapeTests
{
    [Fact]
    public void Rectangle_has_the_textbook_properties()
    {
        var section = Section.Rectangle(100.mm, 200.mm);
        Close.To(20_000, section.Area.SquareMillimeters);
        Close.To(100 * Math.Pow(200, 3) / 12, section.Ix.MillimetersToTheFourth);
        Close.To(200 * Math.Pow(100, 3) / 12, section.Iy.MillimetersToTheFourth);
        Close.To(100 * 200 * 200 / 6.0, section.Zx.CubicMillimeters);
        Close.To(100 / Math.Sqrt(12), section.LeastRadiusOfGyration.Millimeters);
        Assert.Equal(0, section.PrincipalAngle.Degrees);
        Close.To(90, section.Rotated(90.deg).PrincipalAngle.Degrees);
        Assert.Throws<ModelException>(() => section.PolarModulus);
    }

    [Theory]
    [InlineData(120, 0)]
    [InlineData(120, 80)]
    [InlineData(3000, 2999)]
    [InlineData(0.01, 0.005)]
    public void Circles_and_tubes_are_exact_however_they_are_turned(double outer, double inner)
    {
        var tube = Section.Tube(outer.mm, inner.mm);
        var expected = Math.PI * (Math.Pow(outer, 4) - Math.Pow(inner, 4)) / 64;
        foreach (var section in new[] { tube, tube.Rotated(37.deg), tube.Mirrored() })
        {
            Close.To(Math.PI * ((outer * outer) - (inner * inner)) / 4, section.Area.SquareMillimeters, 1e-11, 0);
            Close.To(expected, section.I1.MillimetersToTheFourth, 1e-11, 0);
            Close.To(expected, section.I2.MillimetersToTheFourth, 1e-11, 0);
            Close.To(4 * expected / outer, section.PolarModulus.CubicMillimeters, 1e-11, 0);
            Assert.Equal(0, section.PrincipalAngle.Degrees);
            Assert.Equal(inner == 0 ? 1 : 2, section.Region.Loops.Count);
        }
    }

    [Fact]
    public void Right_triangle_has_a_product_of_area()
    {
        var section = Section.Triangle(60.mm, 90.mm, apex: 0.mm);
        Close.To(20, section.CentroidX.Millimeters);
        Close.To(60, section.TopFibre.Millimeters);
        Close.To(60 * Math.Pow(90, 3) / 36, section.Ix.MillimetersToTheFourth);
        Close.To(-60 * 60 * 90 * 90 / 72.0, section.Ixy.MillimetersToTheFourth);
    }

    [Fact]
    public void Equal_angle_is_weakest_about_a_diagonal()
    {
        // A 100 mm square less a 90 mm square in its top right corner.
        var section = Section.Angle(100.mm, 100.mm, 10.mm);
        var centroid = ((10_000 * 50) - (8100 * 55)) / 1900.0;
        var ixy = (10_000 * Math.Pow(50 - centroid, 2)) - (8100 * Math.Pow(55 - centroid, 2));
        var ix = ((Math.Pow(100, 4) - Math.Pow(90, 4)) / 12) + ixy;
        Close.To(ix, section.Ix.MillimetersToTheFourth);
        Close.To(ixy, section.Ixy.MillimetersToTheFourth);
        Close.To(45, section.PrincipalAngle.Degrees);
        Close.To(Math.Sqrt((ix + ixy) / 1900), section.LeastRadiusOfGyration.Millimeters);
        Close.To(ix - ixy, section.Rotated(-section.PrincipalAngle).Ix.MillimetersToTheFourth);
        Close.To(-ixy, section.Mirrored().Ixy.MillimetersToTheFourth);
    }

    [Fact]
    public void Flanged_shapes_match_outside_less_inside()
    {
        var expected = ((100 * Math.Pow(200, 3)) - (92 * Math.Pow(176, 3))) / 12;
        Close.To(expected, Section.IShape(100.mm, 200.mm, 12.mm, 8.mm).Ix.MillimetersToTheFourth);
        Close.To(expected, Section.Channel(100.mm, 200.mm, 12.mm, 8.mm).Ix.MillimetersToTheFourth);
        Close.To(expected, Section.Box(100.mm, 200.mm, 12.mm, 4.mm).Ix.MillimetersToTheFourth);
        Close.To(((2000 * 110) + (2000 * 50)) / 4000.0, Section.TShape(100.mm, 120.mm, 20.mm, 20.mm).CentroidY.Millimeters);
    }

    [Fact]
    public void Overlapping_circles_count_their_lens_once()
    {
        var circle = Section.Circle(2.m).CentredAt(0.m, 0.m);
        var other = circle.CentredAt(0.6.m, 0.8.m);
        var lens = (2 * Math.PI / 3) - (Math.Sqrt(3) / 2);
        Close.To((2 * Math.PI) - lens, circle.Add(other).Area.SquareMeters, 1e-12);
        Close.To(Math.PI - lens, circle.Cut(other).Area.SquareMeters, 1e-12);
        Close.To(Math.PI, circle.Add(circle).Area.SquareMeters, 1e-12);
    }

    [Fact]
    public void Cutting_a_circle_in_half_gives_a_semicircle()
    {
        var half = Section.Circle(2.m).CentredAt(0.m, 0.m).Cut(Section.Rectangle(4.m, 2.m).At(-2.m, -2.m));
        Close.To(4 / (3 * Math.PI), half.CentroidY.Meters, 1e-12);
        Close.To((Math.PI / 8) - (8 / (9 * Math.PI)), half.Ix.MetersToTheFourth, 1e-12);
    }

    [Fact]
    public void Holes_may_touch_the_outline_and_a_bore_does_not_cut_its_neighbour()
    {
        var triangle = Section.Triangle(4.m, 3.m, apex: 0.m);
        Close.To(6 - Math.PI, triangle.Cut(Section.Circle(2.m)).Area.SquareMeters, 1e-12);
        Close.To(4, Section.Rectangle(2.m, 2.m).Add(Section.Tube(2.m, 1.m)).Area.SquareMeters, 1e-12);
    }

    [Fact]
    public void Built_up_sections_agree_with_counting_points_and_with_the_sum_of_their_parts()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 25; trial++)
        {
            var (section, contains) = RandomSections.BuiltUp(random);
            var (area, ix) = (0.0, 0.0);
            var (region, centroid) = (section.Region, section.Moments.Centroid);
            const int Points = 40_000;
            for (var i = 0; i < Points; i++)
            {
                var (x, y) = (region.Left + (region.Width * (i + 0.5) / Points), region.Bottom + (region.Depth * (i * 0.6180339887498949 % 1)));
                var share = contains(x, y) ? region.Width * region.Depth / Points : 0;
                (area, ix) = (area + share, ix + (share * Math.Pow(y - centroid.Y, 2)));
            }

            Close.To(area, section.Area.SquareMeters, 0.01);
            Close.To(ix, section.Ix.MetersToTheFourth, 0.01, 0);
            Close.To(section.Parts.Sum(part => part.Sign * part.Region.Moments.Area), section.Area.SquareMeters, 1e-10);
            var drawn = region.Loops.Sum(loop => loop.Select((point, i) => point.Cross(loop[(i + 1) % loop.Length])).Sum() / 2);
            Close.To(area, drawn, 0.015);
        }
    }

    [Fact]
    public void Polygon_may_run_either_way_and_repeat_its_first_corner()
    {
        var clockwise = Section.Polygon((0.mm, 0.mm), (0.mm, 90.mm), (60.mm, 0.mm), (0.mm, 0.mm));
        Close.To(-60 * 60 * 90 * 90 / 72.0, clockwise.Ixy.MillimetersToTheFourth);
    }

    [Fact]
    public void Impossible_sections_are_explained()
    {
        static string Message(Func<Section> make) => Assert.Throws<ModelException>(make).Message;
        Assert.Contains("outer diameter first", Message(() => Section.Tube(80.mm, 120.mm)));
        Assert.Contains("200 mm", Message(() => Section.IShape(100.mm, 200.mm, 120.mm, 8.mm)));
        Assert.Contains("greater than zero", Message(() => Section.Rectangle(0.mm, 1.mm)));
        Assert.Contains("crosses", Message(() => Section.Polygon((0.m, 0.m), (2.m, 1.m), (2.m, 0.m), (0.m, 2.m))));
        Assert.Contains("crosses", Message(() => Section.Polygon((0.m, 0.m), (1.m, 1.m), (3.m, 3.m), (3.m, -1.m), (1.m, 1.m), (0.m, 2.m))));
        Assert.Contains("no area", Message(() => Section.Polygon((0.m, 0.m), (1.m, 1.m), (2.m, 2.m))));
        Assert.Contains("at least 3", Message(() => Section.Polygon()));
        Assert.Contains("misses", Message(() => Section.Circle(1.m).Cut(Section.Circle(1.m).At(2.m, 0.m))));
        Assert.Contains("whole section", Message(() => Section.Circle(1.m).Cut(Section.Rectangle(1.m, 1.m))));
        Assert.Contains("too large", Message(() => Section.Circle(1e90.m)));
    }
}
