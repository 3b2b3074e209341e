namespace Flexure.Tests;

public class ElasticityTests
{
    [Fact]
    public void AnyTwoConstantsGiveTheSameFour()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 20; trial++)
        {
            // Built from Lamé's constants, which the code under test does not start from.
            var (mu, lambda) = (random.Uniform(30, 90), random.Uniform(-15, 400));
            var (E, G, K, ratio) = ((mu * ((3 * lambda) + (2 * mu)) / (lambda + mu)).GPa, mu.GPa, (lambda + (2 * mu / 3)).GPa, lambda / (2 * (lambda + mu)));
            ElasticConstants[] pairs = [new(E, G), new(E, K: K), new(E, poissonsRatio: ratio), new(G: G, K: K), new(G: G, poissonsRatio: ratio), new(K: K, poissonsRatio: ratio)];
            foreach (var constants in pairs)
            {
                var found = constants.ByRelations().Verified();
                Assert.All([constants.E.Pascals, found["E"]], value => Close.To(E.Pascals, value));
                Assert.All([constants.G.Pascals, found["G"]], value => Close.To(G.Pascals, value));
                Assert.All([constants.K.Pascals, found["K"]], value => Close.To(K.Pascals, value));
                Assert.All([constants.PoissonsRatio, found["Poisson's ratio"]], value => Close.To(ratio, value));
            }
        }
    }

    [Fact]
    public void HookesLawRunsBothWays()
    {
        var random = new Random(6);
        for (var trial = 0; trial < 80; trial++)
        {
            var material = random.Constants();
            var stress = new StressTensor(random.Component().MPa, random.Component().MPa, random.Component().MPa, random.Component().MPa, random.Component().MPa, random.Component().MPa);
            var strain = stress.StrainIn(material);
            var (forward, back) = (stress.ByHookesLaw(material).Verified(), strain.ByHookesLaw(material).Verified());
            Close.To(strain.EpsilonY, forward["y"]);
            Close.To(strain.GammaYz, forward.GetValueOrDefault("yz"));
            Close.To(stress.MeanStress / material.K, strain.VolumetricStrain);
            Close.To(stress.Sz.Pascals, back["z"], floor: 1e-3);
            Close.To(stress.Tzx.Pascals, back.GetValueOrDefault("zx"));
            Close.To(stress.Sx.Pascals, strain.StressIn(material).Sx.Pascals, floor: 1e-3);

            var plane = new PlaneStress(stress.Sx, stress.Sy, stress.Txy);
            var gauged = plane.StrainIn(material).InPlane;
            Close.To(plane.Sy.Pascals, gauged.SurfaceStressIn(material).Sy.Pascals, floor: 1e-3);
            Close.To(plane.Txy.Pascals, gauged.SurfaceStressIn(material).Txy.Pascals);
            Close.To(plane.Sx.Pascals, gauged.ByHookesLaw(material).Verified()["x"], floor: 1e-3);

            var confined = gauged.Confined().StressIn(material);
            Close.To(material.PoissonsRatio * (confined.Sx + confined.Sy).Pascals, confined.Sz.Pascals, floor: 1e-3);
        }
    }

    [Fact]
    public void AnIncompressibleMaterialKeepsItsVolume()
    {
        var rubber = new ElasticConstants(E: 3.MPa, G: 1.MPa);
        Assert.Equal(0.5, rubber.PoissonsRatio);
        Assert.Equal(0, new StressTensor(10.kPa, 4.kPa).StrainIn(rubber).VolumetricStrain);
        Assert.False(rubber.ByRelations().Verified().ContainsKey("K"));
        Draws.Refused(() => rubber.K, "incompressible");
        Draws.Refused(() => new StrainTensor(1e-3).ByHookesLaw(rubber), "incompressible");
    }

    [Fact]
    public void ARodIsTheSameWhicheverValuesAreGiven()
    {
        // 20π kN on 100π mm² is 200 MPa, a strain of 0.001.
        var force = (20 * Math.PI).kN;
        Rod[] rods =
        [
            new(20.mm, 2.m, force, 200.GPa, poissonsRatio: 0.25),
            new(20.mm, 2.m, force, extension: 2.mm, diameterChange: -0.005.mm),
            new(20.mm, 2.m, E: 200.GPa, extension: 2.mm, poissonsRatio: 0.25),
            new(20.mm, 2.m, E: 200.GPa, poissonsRatio: 0.25, diameterChange: -0.005.mm),
            new(20.mm, 2.m, force, poissonsRatio: 0.25, diameterChange: -0.005.mm),
        ];
        foreach (var rod in rods)
        {
            Close.To(force.Newtons, rod.Force.Newtons);
            Close.To(200, rod.E.Gigapascals);
            Close.To(2, rod.Extension.Millimeters);
            Close.To(-0.005, rod.DiameterChange.Millimeters);
            Close.To(0.0005, rod.VolumetricStrain);
            Close.To(0.0005, rod.ByHookesLaw().Verified()["Volumetric strain"]);
        }
    }

    [Fact]
    public void ImpossibleMaterialsAndMeasurementsAreRefused()
    {
        Draws.Refused(() => new ElasticConstants(E: 200.GPa), "exactly two");
        Draws.Refused(() => new ElasticConstants(200.GPa, 80.GPa, 160.GPa), "exactly two");
        Draws.Refused(() => new ElasticConstants(200.GPa, 80.MPa), "200 GPa", "80 MPa");
        Draws.Refused(() => new ElasticConstants(90.GPa, K: 10.GPa), "−1");
        Draws.Refused(() => new ElasticConstants(200.GPa, poissonsRatio: 3.33), "reciprocal");
        Draws.Refused(() => new Rod(6.mm, force: 5.kN, E: 90.GPa, diameterChange: -0.036.mm), "Poisson's ratio");
        Draws.Refused(() => new Rod(6.mm, 1.m, 5.kN, 90.GPa, 1.mm), "Too much");
        Draws.Refused(() => new Rod(6.mm, 1.m, 5.kN, extension: -1.mm), "cannot cause");
        Draws.Refused(() => new Rod(6.mm, force: 5.kN).Extension, "Give E");
        Draws.Warns(new Rod(6.mm, force: 5.kN, E: 90.GPa, diameterChange: 0.0036.mm).ByHookesLaw().Cautions, "negative");
    }
}
