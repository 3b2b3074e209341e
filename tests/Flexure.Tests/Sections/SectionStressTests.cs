namespace Flexure.Tests;

public class SectionStressTests
{
    [Fact]
    public void A_tilted_rectangle_has_the_stress_of_its_two_component_moments()
    {
        var purlin = Section.Rectangle(50.mm, 150.mm).Rotated(20.deg);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(20));
        var expected = (1e6 * cos / (50 * 150 * 150 / 6.0)) + (1e6 * sin / (150 * 50 * 50 / 6.0));
        Close.To(expected, purlin.Under(1.kNm).MaxBendingStress.Megapascals);
        Close.To(1, purlin.MomentOfResistance(expected.MPa).KilonewtonMeters);
        Close.To(20 - double.RadiansToDegrees(Math.Atan(9 * sin / cos)), purlin.Under(1.kNm).NeutralAxisAngle.Degrees);
        Close.To(-expected, purlin.Under(1.kNm).BendingStressAt(purlin.TopFibre).Megapascals);
        Close.To(expected, purlin.Under(1.kNm).BendingStressAt(-purlin.BottomFibre).Megapascals);
        Assert.Contains("unsymmetric", purlin.Under(1.kNm).Cautions.Single());
        Assert.Contains("braced", purlin.Yielding(250.MPa).Cautions.Single());
    }

    [Fact]
    public void Peak_shear_has_its_textbook_ratio_to_the_mean()
    {
        static double Ratio(Section section) => section.Under(shear: 1.kN).MaxShearStress / section.Under(shear: 1.kN).MeanShearStress;
        Close.To(1.5, Ratio(Section.Rectangle(1.m, 2.m)));
        Close.To(4 / 3.0, Ratio(Section.Circle(1.m)));
        Close.To(2, Ratio(Section.Tube(1000.mm, 999.mm)), 1e-6);
        Close.To(1.5, Ratio(Section.Triangle(60.mm, 90.mm)));
        Close.To(15, Section.Triangle(60.mm, 90.mm).Under(shear: 1.kN).MaxShearLevel.Millimeters);
        Assert.Equal(0, Section.Circle(1.m).Under(shear: 1.kN).MaxShearLevel.Meters);
    }

    [Fact]
    public void Shape_factors_match_their_closed_forms()
    {
        Close.To(16 / (3 * Math.PI), Section.Circle(1.m).ShapeFactor);
        Close.To(2, Section.Diamond(1.m, 2.m).ShapeFactor);
        Close.To(8 - (4 * Math.Sqrt(2)), Section.Triangle(1.m, 2.m).ShapeFactor);
        Close.To(200 * 100 * 100 / 4.0, Section.Rectangle(100.mm, 200.mm).Zpy.CubicMillimeters);
        Close.To(100, Section.TShape(100.mm, 120.mm, 20.mm, 20.mm).Yielding(250.MPa).PlasticNeutralAxis.Millimeters);
    }

    [Fact]
    public void A_partly_plastic_rectangle_follows_its_moment_curvature_law()
    {
        var bending = Section.Rectangle(100.mm, 200.mm).Yielding(250.MPa);
        Close.To(250 * (1 - (1 / 27.0)), bending.AtCurvature(3).Moment.KilonewtonMeters);
        Close.To(100, bending.AtMoment((250 * 11 / 12.0).kNm).ElasticDepth.Millimeters);
        Close.To(200, bending.AtMoment(100.kNm).ElasticDepth.Millimeters);
        Assert.Equal(0, bending.AtMoment(250.kNm).ElasticDepth.Meters);
        Assert.Contains("250 kN·m", Assert.Throws<ModelException>(() => bending.AtMoment(251.kNm)).Message);
    }

    [Fact]
    public void Kerns_have_their_textbook_shapes()
    {
        var rhombus = Section.Rectangle(300.mm, 600.mm).Kern;
        Assert.Equal(4, rhombus.Outline.Count);
        Close.To(Math.Sqrt(2) / ((1 / 50.0) + (1 / 100.0)), rhombus.Towards(45.deg).Millimeters);
        Close.To(((200 * Math.Pow(300, 3)) - (160 * Math.Pow(260, 3))) / (6 * 300 * ((200 * 300) - (160 * 260))), Section.Box(200.mm, 300.mm, 20.mm).Kern.Up.Millimeters);
        Close.To(15, Section.Triangle(60.mm, 90.mm).Kern.Up.Millimeters);
        Close.To(7.5, Section.Triangle(60.mm, 90.mm).Kern.Down.Millimeters);
    }

    [Fact]
    public void A_load_on_a_corner_gives_seven_times_the_direct_stress()
    {
        var load = new EccentricLoad(Section.Rectangle(100.mm, 200.mm), 20.kN, 50.mm, 100.mm);
        Close.To(7, load.MaxStress.Megapascals);
        Close.To(-5, load.StressAt(-50.mm, -100.mm).Megapascals);
        Close.To(1, load.StressAt(50.mm, -100.mm).Megapascals);
        Assert.Contains("from the centroid", Assert.Throws<ModelException>(() => load.StressAt(100.mm, 200.mm)).Message);
    }

    [Fact]
    public void Stresses_outside_the_theory_carry_a_caution_or_an_explanation()
    {
        var (steel, bar) = (Material.Named("mild steel"), Section.Rectangle(20.mm, 40.mm));
        var beam = new Beam(2.m, steel, bar).Fixed(0.m).PointLoad(5.kN, 2.m);
        Assert.Contains("above the yield strength", beam.Solve().StressesAtMaxMoment().Cautions.Single());
        Assert.Contains("shear centre", Section.Channel(75.mm, 200.mm, 11.mm, 6.mm).Under(shear: 1.kN).Cautions.Single());
        Assert.Contains("No material joins", bar.Add(bar.At(0.mm, 100.mm)).Under(1.kNm).Cautions.Single());
        Assert.Contains("not from the bottom", Assert.Throws<ModelException>(() => bar.Under(1.kNm).BendingStressAt(30.mm)).Message);
        Assert.Contains("another rigidity", Assert.Throws<ModelException>(() => beam.Rigidity(1.kNm2, 0.m, 1.m).Solve().StressesAt(0.5.m)).Message);
        Assert.Contains("only its EI", Assert.Throws<ModelException>(() => new Beam(1.m, 1.kNm2).Fixed(0.m).Solve().StressesAt(0.m)).Message);
        Assert.Throws<MethodNotApplicableException>(() => beam.Spring(1.m, 1.kN_per_m).SizeFor(1.MPa, 1.mm, 1.GPa));
    }

    [Fact]
    public void The_greatest_moment_is_taken_on_the_right_side_of_a_couple() => Close.To(
        -8, new Beam(10.m, 1e5.kNm2).Pin(0.m).Roller(10.m).Couple(10.kNm, 8.m).Solve().StressesAtMaxMoment(Section.Circle(1.m)).Moment.KilonewtonMeters);

    [Fact]
    public void The_lightest_rolled_beam_passes_and_the_next_smaller_does_not()
    {
        static Beam Floor(Section section) => new Beam(7.m, Material.Named("S275 steel"), section).Pin(0.m).Roller(7.m).Udl(15.kN_per_m);
        var sizing = Floor(Section.Circle(1.m)).SizeFor(165.MPa, 7.m / 360, 210.GPa);
        Assert.Equal("IPE 330", sizing.Lightest(Section.Series("ipe")).Name);
        Assert.InRange(Floor(Section.Named("IPE 330")).Solve().MaxDeflection.Value, -7.m / 360, 0.m);
        Assert.True(Floor(Section.Named("IPE 300")).Solve().MaxDeflection.Value < -7.m / 360);
        Assert.Contains("None of these", Assert.Throws<ModelException>(() => sizing.Lightest(Section.Named("IPE 100"))).Message);
    }
}
