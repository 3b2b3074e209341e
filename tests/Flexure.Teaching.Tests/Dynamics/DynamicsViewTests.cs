namespace Flexure.Teaching.Tests;

public class DynamicsViewTests
{
    [Theory]
    [InlineData(DisplayUnits.SI)]
    [InlineData(DisplayUnits.US)]
    public void EveryWorkingCanBeRedoneOnACalculator(DisplayUnits units) => Settings.With(
        () => Workings().Select(working =>
        {
            Assert.DoesNotContain(working.Cautions, caution => caution.Contains("does not close"));
            Assert.True(Calculator.AssertAgrees(View.Of(working).ToHtml(), working.Title) > 0);
            return working;
        }).ToList(),
        units);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    [InlineData(50, 1)]
    public void StillAndExtremeMotionsCanBeDrawn(double zeta, double size)
    {
        var oscillator = new Oscillator(4.kg, 100.N_per_m, zeta);
        var pulse = oscillator.ResponseTo(new LoadHistory((0.s, size.N), (0.s, size.N), (1.s, 0.N)));
        var ground = new GroundMotion(0.02.s, [0.m_per_s2, size.m_per_s2]);
        var resonant = oscillator.ForcedBy(size.N, oscillator.NaturalFrequency);
        object[] shown = [oscillator, oscillator.Release(size.mm), resonant, pulse, pulse.Newmark(0.5.s, 0), oscillator.ResponseTo(ground), ground.Spectrum(), new Resonance(zeta), resonant.Animate()];
        Assert.All(shown, each =>
        {
            var html = Packed.Within(View.Of(each).ToHtml());
            Assert.Contains("<figure", html);
            Assert.DoesNotMatch("NaN|Infinity|undefined", html);
        });
    }

    [Fact]
    public void TheShippedDecayGivesBackWhatItWasMadeFrom()
    {
        var test = DataFile.Read(Repository.PathOf("datasets", "free-decay.csv"));
        var record = new MeasuredDecay(test.Column<Duration>("time"), test.Column<Length>("displacement"));
        Close.To(2.4, record.NaturalFrequency.Hertz, 0.002);
        Close.To(0.03, record.DampingRatio, 0.02);
        Close.To(0.03, record.ByLogarithmicDecrement().Results["Damping ratio"], 0.1);
    }

    private static IEnumerable<Working> Workings()
    {
        var beam = new Beam(7.m, EI: 3100.kNm2).Fixed(0.m).Roller(5.m);
        foreach (var zeta in new[] { 0, 0.07, 1, 1.4 })
        {
            var oscillator = Oscillator.OnBeam(beam, 730.kg, 7.m, zeta);
            var pulse = oscillator.ResponseTo(new LoadHistory((0.s, 3.kN), (0.1.s, 7.kN)), 2.mm, -30.mm_per_s);
            yield return oscillator.ByFormula();
            yield return oscillator.Release(-13.mm, 0.4.m_per_s).ByFormula(0.13.s);
            yield return oscillator.ForcedBy(900.N, 7.3.Hz, 2.mm).ByFormula();
            yield return oscillator.ForcedBy(-900.N, oscillator.NaturalFrequency).ByFormula();
            yield return pulse.Newmark(0.01.s).ByRecurrence();
            yield return zeta < 1 ? pulse.ByRecurrence() : pulse.Newmark(0.02.s, 1.0 / 6).ByRecurrence();
        }

        yield return Springs.InSeries(3.kN_per_m, 50.N_per_m, Springs.InParallel(7.kN_per_m, 2.kN_per_m)).ByFormula();
        yield return new PivotedBar(1.3.m, 4.kg, 0.4.m).PointMass(2.kg, 0.m).Spring(900.N_per_m, 1.m).Dashpot(7.Ns_per_m, 1.3.m).Upright().ByEquationOfMotion();
        yield return new WhirlingShaft(30.mm, 0.8.m, 200.GPa, Bearings.Long, 12.kg, 0.1.mm, at: 0.3.m, bore: 18.mm).ByStaticDeflection(9000.rpm);
        yield return new VibratingBeam(beam, 40.kg_per_m).PointMass(300.kg, 2.m).PointMass(90.kg, 7.m).ByRayleigh();
        yield return new ShearBuilding().Storey(9.tonne, 7000.kN_per_m).Storey(7.tonne, 5000.kN_per_m).Storey(4.tonne, 3000.kN_per_m).ByCharacteristicEquation();
        yield return new PeakDecay(18.mm, 4.mm, 5, 2.2.s).ByLogarithmicDecrement();
    }
}
