namespace Flexure.Teaching.Tests;

/// <summary>The calculator that checks every lesson must itself tell right from wrong.</summary>
public sealed class CalculatorTests
{
    [Theory]
    [InlineData(@"\delta = \frac{5 \times 10\,\text{kN/m} \times \left(8\,\text{m}\right)^{4}}{384 \times 60\,000\,\text{kN·m²}} = 8.889\,\text{mm}", true)]
    [InlineData(@"\frac{5 \times 10\,\text{kN/m} \times \left(8\,\text{m}\right)^{4}}{384 \times 60\,000\,\text{kN·m²}} = 8.889\,\text{m}", false)]
    [InlineData(@"2\,\text{kN} \times 3\,\text{m} = 6\,\text{kN}", false)]
    [InlineData(@"\frac{79.5}{6}(2)^3 - 10(4) = 66\,\text{kN·m³}", true)]
    [InlineData(@"\frac{79.5}{6}(2)^3 + 10(4) = 66\,\text{kN·m³}", false)]
    [InlineData(@"\sqrt{3^2 + (-4)^2} \cos 60\text{°} = 2.5 \quad\checkmark", true)]
    [InlineData(@"\frac{1}{2}\tan^{-1} 1 = 22.5\text{°}", true)]
    [InlineData(@"1.333 \times 3 = 4.02", false)]
    public void TellsRightFromWrong(string equation, bool agrees) =>
        Assert.Equal(agrees, Assert.Single(Calculator.Redo(ViewHtml.Standalone.Blocks([(Tex)equation]))).Agrees);
}
