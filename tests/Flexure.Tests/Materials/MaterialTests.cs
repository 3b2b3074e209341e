namespace Flexure.Tests;

public class MaterialTests
{
    [Theory]
    [InlineData("MILD STEEL", "mild steel")]
    [InlineData(" Mild-Steel ", "mild steel")]
    [InlineData("TİMBER", "timber")]
    [InlineData("Aluminum", "aluminium")]
    public void NamesAreFoundInAnyLetterCase(string typed, string name) => Assert.Equal(name, Material.Named(typed).Name);

    [Theory]
    [InlineData("mild stele", "Did you mean \"mild steel\"?")]
    [InlineData("iron", "\"wrought iron\" or \"cast iron\"")]
    [InlineData("cheese", "Choose from: mild steel")]
    [InlineData("", "Choose from")]
    [InlineData(null, "Choose from")]
    public void AMissGetsASuggestion(string typed, string suggestion) =>
        Assert.Contains(suggestion, Assert.Throws<ModelException>(() => Material.Named(typed)).Message);

    [Theory]
    [InlineData("wrought iron", 250, 9000)]
    [InlineData("cast iron", 550, 1600)]
    [InlineData("mild steel", 320, 7500)]
    [InlineData("timber", 50, 750)]
    public void RankineConstantsAreTheTextbooks(string name, double stress, double reciprocal)
    {
        Close.To(stress, Material.Named(name).RankineStress.Megapascals);
        Close.To(1 / reciprocal, Material.Named(name).RankineConstant);
    }

    [Fact]
    public void ShearModulusAndPoissonsRatioImplyEachOther()
    {
        Close.To(80, new Material("mine", 200.GPa, poissonsRatio: 0.25).G.Gigapascals);
        Close.To(0.25, new Material("mine", 200.GPa, G: 80.GPa).PoissonsRatio);
    }

    [Fact]
    public void APropertyThatIsNotKnownSaysSo()
    {
        Assert.Contains("yield strength", Assert.Throws<ModelException>(() => Material.Named("cast iron").YieldStrength).Message);
        Assert.Throws<ModelException>(() => Material.Named("timber").PoissonsRatio);
    }

    [Fact]
    public void SlipsAreRefused()
    {
        Assert.Throws<ModelException>(() => new Material("mine", 200.MPa, yieldStrength: 250.MPa));
        Assert.Throws<ModelException>(() => new Material("mine", 200.GPa, G: 40.GPa, poissonsRatio: 0.3));
        Assert.Throws<ModelException>(() => new Material("mine", 200.GPa, poissonsRatio: 0.6));
        Assert.Throws<ModelException>(() => new Material("mine", 200.GPa, rankineConstant: 1 / 7500));
        Assert.Throws<ModelException>(() => new Material("mine", 200.GPa, rankineConstant: 7500));
    }
}
