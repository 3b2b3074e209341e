namespace Flexure.Tests;

public class TexTextTests
{
    [Theory]
    [InlineData(@"-\frac{-27.84}{5} = \frac{-a}{b} + \frac{-c}{d}", "−(−27.84/5) = −a/b + (−c/d)")]
    [InlineData(@"x\frac{-a}{b} + \sin\frac{a}{2}", "x(−a/b) + sin (a/2)")]
    [InlineData(@"\delta = \frac{5wL^4}{384EI}", "δ = 5wL⁴/(384EI)")]
    [InlineData("R_A", "R_A")]
    [InlineData(@"M_{AB} = -\frac{wL^2}{12}", "M_AB = −wL²/12")]
    [InlineData(@"R_A x - P\langle x-2 \rangle^{1}", "R_A x − P⟨x − 2⟩¹")]
    [InlineData(@"\tfrac12 wL", "(1/2)wL")]
    [InlineData(@"\frac{a+b}{(c+d)(e+f)}", "(a + b)/((c + d)(e + f))")]
    [InlineData(@"\frac{\frac{a}{b}}{\frac{c}{d}}", "(a/b)/(c/d)")]
    [InlineData(@"\frac{1}{3 \times 10^{-6}}", "1/(3 × 10⁻⁶)")]
    [InlineData(@"\sigma_1 = \sqrt{a^2+b^2}", "σ₁ = √(a² + b²)")]
    [InlineData(@"\sqrt[3]{x}", "³√x")]
    [InlineData(@"\sigma_{\max} = 2\sin 30^\circ", "σ_max = 2 sin 30°")]
    [InlineData(@"EI y'' = |-M|", "EIy″ = |−M|")]
    [InlineData(@"60\,000\ \text{kN·m²}", "60\u202f000 kN·m²")]
    [InlineData(@"e^{-\zeta\omega t}", "e^(−ζωt)")]
    [InlineData(@"\begin{bmatrix} 1 & -2 \\ 3 & 4 \\ \end{bmatrix}", "[1, −2; 3, 4]")]
    [InlineData(@"\text{\textbackslash{}a\_b \{c\} 5\% \$ \textasciitilde{}\textasciicircum{}}", @"\a_b {c} 5% $ ~^")]
    [InlineData(@"a + \nosuch{b}", @"a + \nosuch{b}")]
    [InlineData(@"\frac{a", @"\frac{a")]
    public void Reads_as_it_would_be_typed(string tex, string plain) => Assert.Equal(plain, TexText.ToPlain(tex));
}
