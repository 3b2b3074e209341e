namespace Flexure.Tests;

public class LiteralTests
{
    private const double Pound = 4.4482216152605;

    [Fact]
    public void SiLiteralsHaveTheirDefinedSize()
    {
        Close.To(0.25, 250.mm.Meters);
        Close.To(2500, 2.5.kN.Newtons);
        Close.To(3e-4, 3e8.mm4.MetersToTheFourth);
        Close.To(6e7, 60_000.kNm2.NewtonSquareMeters);
        Close.To(6e7, new FlexuralRigidity(200.GPa, 3e8.mm4).NewtonSquareMeters);
        Close.To(2 * Math.PI, 60.rpm.RadiansPerSecond, 1e-11);
        Close.To(Math.PI, 180.deg.Radians, 1e-14);
    }

    // UnitsNet rounds some conversion factors; a rounded one would spoil comparisons at 1e-8.
    [Fact]
    public void UsLiteralsAreExact()
    {
        (double Expected, object Quantity)[] sizes =
        [
            (0.3048, 1.ft), (0.0254, 1.inch), (0.3048 * 0.3048, 1.ft2), (0.0254 * 0.0254, 1.in2),
            (Math.Pow(0.0254, 3), 1.in3), (Math.Pow(0.0254, 4), 1.in4), (Pound, 1.lbf), (1000 * Pound, 1.kip),
            (Pound * 0.0254, 1.lbfin), (Pound * 0.3048, 1.lbfft), (Pound * 25.4, 1.kipin), (Pound * 304.8, 1.kipft),
            (Pound / 0.0254, 1.lbf_per_in), (Pound / 0.3048, 1.lbf_per_ft), (1000 * Pound / 0.0254, 1.kip_per_in),
            (1000 * Pound / 0.3048, 1.kip_per_ft), (Pound * 304.8, 1.kipft_per_rad), (Pound * 25.4 * 0.0254, 1.kipin2),
            (Pound * 304.8 * 0.3048, 1.kipft2), (Pound / (0.3048 * 0.3048), 1.psf), (6894.757293168361, 1.psi),
            (6894757.293168361, 1.ksi), (Pound / Math.Pow(0.3048, 3), 1.pcf), (0.45359237, 1.lb), (0.0254, 1.in_per_s),
            (745.6998715822702, 1.hp),
        ];
        Assert.All(sizes, size => Close.To(size.Expected, Amount.From(size.Quantity).Value.Value, 1e-12, 0));
    }

    [Fact]
    public void ANumberThatIsNotFiniteIsRefused()
    {
        Assert.Contains("division by zero", Assert.Throws<ModelException>(() => double.NaN.m).Message);
        Assert.Throws<ModelException>(() => double.PositiveInfinity.kNm2);
    }

    [Theory]
    [InlineData(18.875, "18.88")]
    [InlineData(18.874999999999996, "18.88")]
    [InlineData(-0.0, "0")]
    [InlineData(-0.0079166, "−0.007917")]
    [InlineData(9.99996, "10")]
    [InlineData(1234.56, "1235")]
    [InlineData(60000, "60\u202f000")]
    [InlineData(123456.7, "123\u202f457")]
    [InlineData(999999.9, "1 × 10⁶")]
    [InlineData(3e8, "300 × 10⁶")]
    [InlineData(2.5e-5, "25 × 10⁻⁶")]
    [InlineData(1e-300, "1 × 10⁻³⁰⁰")]
    public void NumbersPrintAsInATextbook(double value, string expected) => Assert.Equal(expected, Numbers.Format(value));

    [Fact]
    public void QuantitiesPrintInTheirUsualUnit()
    {
        Assert.Equal("18.8 mm", Amount.Describe(0.0188.m));
        Assert.Equal("8 m", Amount.Describe(8.m));
        Assert.Equal("5 N", Amount.Describe(0.005.kN));
        Assert.Equal("200 GPa", Amount.Describe(2e5.MPa));
        Assert.Equal("30°", Amount.Describe(30.deg));
        Assert.Equal("10 ft", Settings.With(() => Amount.Describe(3.048.m), DisplayUnits.US));
    }
}
