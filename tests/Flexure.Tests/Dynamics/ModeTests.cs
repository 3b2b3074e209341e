namespace Flexure.Tests;

public class ModeTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(40)]
    public void AUniformBuildingHasSineModes(int storeys)
    {
        var modes = Enumerable.Range(0, storeys).Aggregate(new ShearBuilding(), (building, _) => building.Storey(2.tonne, 800.kN_per_m)).Modes();
        for (var number = 1; number <= storeys; number++)
        {
            var angle = ((2 * number) - 1) * Math.PI / ((2 * storeys) + 1);
            Close.To(40 * Math.Sin(angle / 2), modes.Mode(number).CircularFrequency.RadiansPerSecond);
            Close.To(Math.Sin(angle) / Math.Sin(storeys * angle), modes.Mode(number).Shape[0]);
        }

        Close.To(2000 * storeys, modes.All.Sum(mode => mode.EffectiveMass.Kilograms));
        Close.To(1, modes.All.Sum(mode => mode.ParticipationFactor * mode.Shape[0]));
    }

    [Fact]
    public void TheCharacteristicEquationAgreesWithTheEigensolver()
    {
        var random = new Random(18);
        for (var trial = 0; trial < 100; trial++)
        {
            var building = Enumerable.Range(0, 1 + (trial % 4)).Aggregate(new ShearBuilding(), (below, _) => below.Storey(random.Next(5, 50).tonne, (500 * random.Next(4, 60)).kN_per_m));
            var working = building.ByCharacteristicEquation();
            Assert.Empty(working.Cautions);
            foreach (var (i, mode) in building.Modes().All.Index())
            {
                Close.To(mode.Period.Seconds, working.Results[$"Mode {i + 1}"]);
                Close.To(mode.Shape[0], working.Results[$"Lowest sway {i + 1}"], 1e-6, 1e-6);
            }
        }
    }

    [Fact]
    public void ANearlyRigidStoreyCostsNoAccuracy() =>
        Close.To(1, new ShearBuilding().Storey(1.kg, 2.N_per_m).Storey(1.kg, 1e13.N_per_m).Modes().Mode(1).CircularFrequency.RadiansPerSecond);

    [Fact]
    public void UniformBeamsHaveTheirClassicalFrequencies()
    {
        var bare = new Beam(1.m, EI: 1.Nm2);
        foreach (var (beam, exact, rayleigh) in new[]
        {
            (bare.Pin(0.m).Roller(1.m), Math.PI * Math.PI, Math.Sqrt(3024.0 / 31)),
            (bare.Fixed(0.m).PointLoad(5.kN, 1.m), 3.5160153, Math.Sqrt(162.0 / 13)),
            (bare.Fixed(0.m).Fixed(1.m), 22.3732854, Math.Sqrt(504)),
            (bare.Pin(0.m).Roller(0.5.m).Roller(1.m), 4 * Math.PI * Math.PI, 4 * Math.Sqrt(3024.0 / 31)),
        })
        {
            var vibrating = new VibratingBeam(beam, 1.kg_per_m);
            Close.To(exact, Math.Tau * vibrating.NaturalFrequency.Hertz, 1e-5);
            Close.To(rayleigh, Math.Tau * vibrating.RayleighFrequency.Hertz);
            Close.To(rayleigh, vibrating.ByRayleigh().Results["Natural circular frequency"]);
        }
    }

    [Fact]
    public void RayleighIsExactForOneMassAndNeverLowForMore()
    {
        var random = new Random(19);
        var bare = new Beam(10.m, EI: 900.kNm2).Rigidity(2000.kNm2, 1.m, 3.m);
        Beam[] beams = [bare.Pin(0.m).Roller(7.m), bare.Fixed(0.m).Hinge(4.m).Roller(10.m), bare.Pin(1.m).Spring(5.m, 300.kN_per_m).Roller(9.m)];
        for (var trial = 0; trial < 12; trial++)
        {
            var (beam, at) = (beams[trial % 3], (10 * random.NextDouble()).m);
            var single = new VibratingBeam(beam).PointMass(80.kg, at);
            Close.To(Oscillator.OnBeam(beam, 80.kg, at).NaturalFrequency.Hertz, single.RayleighFrequency.Hertz);
            Close.To(single.RayleighFrequency.Hertz, single.NaturalFrequency.Hertz);

            var several = new VibratingBeam(beam, (20 * (trial % 2)).kg_per_m).PointMass(80.kg, at).PointMass(200.kg, (10 * random.NextDouble()).m);
            Assert.True(several.RayleighFrequency.Hertz >= several.NaturalFrequency.Hertz * (1 - 1e-6));
            Close.To(several.RayleighFrequency.Hertz, several.ByRayleigh().Results["Natural frequency"]);
            Assert.Equal(several.Cautions, several.ByRayleigh().Cautions);
        }
    }
}
