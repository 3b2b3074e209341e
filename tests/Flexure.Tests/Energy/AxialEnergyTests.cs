namespace Flexure.Tests;

public class AxialEnergyTests
{
    [Fact(DisplayName = "yield-strength-for-stored-energy")]
    public void TheSafetyFactorActsOnTheEnergy()
    {
        var needed = Resilience.ToAbsorb(13.6.J, 471_000.mm3, 200.GPa, safetyFactor: 5);
        Close.To(0.144373673, needed.Modulus.Megapascals);
        Close.To(240.3111924, needed.YieldStrength.Megapascals);
        Close.To(240.3111924e6, needed.ByEnergyDensity().Results["Yield strength needed"]);
        Assert.Empty(needed.ByEnergyDensity().Cautions);
    }

    [Fact]
    public void ResilienceIsTheElasticTriangle() => Close.To(156_250, new Resilience(250.MPa, 200.GPa).ByEnergyDensity().Results["Modulus of resilience"]);

    [Fact]
    public void ASteppedBarAddsItsParts()
    {
        // Half the length at four times the area stores (1 + 1/4)/2 of what the uniform bar does, which is 50² × 2/(2 × 100 × 200) kJ.
        var loaded = new ElasticBar(1.m, 100.mm2, 200.GPa).Then(1.m, 400.mm2).Under(50.kN);
        Close.To(125 * 0.625, loaded.StrainEnergy.Joules);
        Close.To(125 * 0.625, loaded.ByStrainEnergy().Results["Strain energy"]);
        Close.To(3.125, loaded.Extension.Millimeters);
        Close.To(500, loaded.MaxStress.Megapascals);
    }

    [Fact]
    public void BarsSideBySideShareByStiffness()
    {
        // Stiffnesses of 40 and 20 kN/mm.
        var loaded = new ElasticBar(1.m, 200.mm2, 200.GPa).Beside(new ElasticBar(1.m, 400.mm2, 100.GPa).Then(1.m, 400.mm2)).Under(-30.kN);
        var working = loaded.ByStrainEnergy();
        Close.To(-20, loaded.Forces[0].Kilonewtons);
        Close.To(-10, loaded.Forces[1].Kilonewtons);
        Close.To(7.5, working.Results["Strain energy"]);
        Close.To(-0.5e-3, working.Results["Extension"]);
        Assert.Empty(working.Cautions);
    }

    [Fact]
    public void AYieldedBarCarriesACaution()
    {
        var bar = new ElasticBar(1.m, 200.mm2, 200.GPa, 250.MPa).Then(1.m, 100.mm2);
        Assert.Empty(bar.Under(25.kN).Cautions);
        Assert.Contains("260 MPa is above the yield strength of 250 MPa", Assert.Single(bar.Under(26.kN).Cautions));
    }

    [Fact]
    public void AnElasticPlasticTestGivesBackItsProperties()
    {
        // 100 mm² over 100 mm, with a zero error of 0.01 mm: E = 200 GPa up to 300 MPa, then level to 20% strain.
        double[] strains = [0, 0.0003, 0.0006, 0.0009, 0.0012, 0.0015, 0.01, 0.1, 0.2];
        var test = new TensileTest(strains.Select(e => (100 * Math.Min(200_000 * e, 300)).N), strains.Select(e => ((100 * e) + 0.01).mm), 100.mm2, 100.mm);
        Close.To(200, test.E.Gigapascals);
        Close.To(300, test.YieldStrength.Megapascals);
        Close.To(0.225, test.ModulusOfResilience.Megapascals);
        Close.To(60 - 0.225, test.Toughness.Megapascals);
        Assert.Empty(test.Cautions);
    }

    [Fact]
    public void ABrittleSpecimenHasNoMoreToughnessThanResilience()
    {
        var test = new TensileTest([0.kN, 1.kN, 2.kN, 3.kN], [0.mm, 0.01.mm, 0.02.mm, 0.03.mm], 100.mm2, 100.mm);
        Close.To(test.ModulusOfResilience.Pascals, test.Toughness.Pascals);
        Assert.Contains("never reach", Assert.Single(test.Cautions));
    }

    [Fact]
    public void BadReadingsAreRefused()
    {
        Assert.Contains("3 loads and 2 extensions", Assert.Throws<ModelException>(() => new TensileTest([0.kN, 1.kN, 2.kN], [0.mm, 1.mm], 1.mm2, 50.mm)).Message);
        Assert.Contains("no elastic line", Assert.Throws<ModelException>(() => new TensileTest([0.kN, 1.kN, 2.kN], [0.mm, 0.mm, 0.mm], 1.mm2, 50.mm)).Message);
        Assert.Contains("no elastic line", Assert.Throws<ModelException>(() => new TensileTest([0.kN, -1.kN, -2.kN], [0.mm, -1.mm, -2.mm], 1.mm2, 50.mm)).Message);
    }
}
