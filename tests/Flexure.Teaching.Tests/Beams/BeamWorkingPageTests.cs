namespace Flexure.Teaching.Tests;

public sealed class BeamWorkingPageTests
{
    [Theory]
    [InlineData(0, DisplayUnits.SI)]
    [InlineData(1000, DisplayUnits.US)]
    public void ACalculatorAgreesWithEveryPrintedLine(int firstSeed, DisplayUnits units)
    {
        for (var seed = firstSeed; seed < firstSeed + 30; seed++)
        {
            var random = new RandomBeam(seed, determinate: seed % 5 < 3);
            var (beam, at) = (random.Beam, random.Point().m);
            var html = Packed.Within(Settings.With(
                () => View.Of(
                    beam.Solve(), beam.BySections(), beam.ByMacaulay(at), beam.ByDoubleIntegration(at), beam.ByMomentArea(at), beam.ByConjugateBeam(at),
                    beam.ByStrainEnergy(), beam.ByCastigliano(at), beam.SlopeByUnitLoad(at)).ToHtml(),
                units));
            Assert.InRange(Calculator.AssertAgrees(html, $"Seed {seed}"), 1, int.MaxValue);
            Assert.DoesNotMatch(@"fx-tex-unknown|\bNaN\b|Infinity", html);
        }
    }
}
