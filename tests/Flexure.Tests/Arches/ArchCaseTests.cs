namespace Flexure.Tests;

public class ArchCaseTests
{
    private static readonly Arch Parabola = Arch.Parabolic(24.m, 5.m);

    [Fact]
    public void ThreeHingedArchZeroMomentPosition()
    {
        var at = Assert.Single(Parabola.InfluenceOfMoment(8.m).SignChanges);
        var solved = Parabola.PointLoad(100.kN, at).Solve();
        Close.To(10.28571429, at.Meters);
        Close.To(102.8571429, solved.Thrust.Kilonewtons);
        Close.To(83.96501458, solved.MomentAt(at).KilonewtonMeters);
        Close.To(83.96501458e3, Parabola.PointLoad(100.kN, at).ByStatics(at).Results["Bending moment"]);
        Assert.Equal(0, solved.MomentAt(8.m).NewtonMeters);
    }

    [Fact]
    public void ThreeHingedArchRollingLoad()
    {
        var envelope = Parabola.Envelope(new(100.kN));
        Close.To(5.07179677, envelope.MaxSagging.At.Meters);
        Close.To(230.9401077, envelope.MaxSagging.Value.KilonewtonMeters);
        Close.To(-150, envelope.MaxHogging.Value.KilonewtonMeters);
        Close.To(6, envelope.MaxHogging.At.Meters);
        var working = envelope.ByDifferentiation();
        Close.To(5.07179677, working.Results["Section"]);
        Close.To(230.9401077e3, working.Results["Greatest sagging moment"]);
        Assert.Empty(working.Cautions);
    }

    [Fact]
    public void AParabolaCarriesAUniformLoadWithoutBending()
    {
        foreach (var arch in new[] { Parabola, Arch.Parabolic(24.m, 4.m, riseAboveRight: 9.m) })
        {
            var solved = arch.Udl(10.kN_per_m).Solve();
            Close.To(10 * Math.Pow(arch.Crown.Meters, 2) / (2 * arch.HeightAt(arch.Crown).Meters), solved.Thrust.Kilonewtons);
            Assert.Equal((0, 0, 0), (solved.MaxSagging.Value.NewtonMeters, solved.MaxHogging.Value.NewtonMeters, solved.MaxRadialShear.Value.Newtons));
        }
    }

    [Fact]
    public void ASemicircleUnderUniformLoadHogsMostAtThirtyDegrees()
    {
        var solved = Arch.Circular(12.m, 6.m).Udl(10.kN_per_m).Solve();
        Close.To(30, solved.Thrust.Kilonewtons);
        Close.To(-10 * 36 / 8.0, solved.MaxHogging.Value.KilonewtonMeters);
        Close.To(6 * (1 - (Math.Sqrt(3) / 2)), solved.MaxHogging.At.Meters);
        Close.To(60, solved.NormalThrustAt(0.m).Kilonewtons);
        Close.To(-30, solved.RadialShearAt(0.m).Kilonewtons);
    }

    [Fact]
    public void AFlatArchCarriesACaution() => Assert.NotEmpty(Arch.Circular(40.m, 1.m).Udl(1.kN_per_m).ByStatics().Cautions);

    [Fact]
    public void AnArchOnItsLineOfThrustIsSaidNotToBend()
    {
        var working = Arch.Parabolic(30.m, 5.m).Udl(10.kN_per_m).ByStatics();
        Close.To(10e3 * 30 * 30 / (8 * 5), working.Results["Thrust"]);
        Assert.Contains("does not bend at all", working.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void BadInputIsRefused()
    {
        Assert.Contains("semicircle", Assert.Throws<ModelException>(() => Arch.Circular(5.m, 24.m)).Message, StringComparison.Ordinal);
        Assert.Throws<ModelException>(() => Arch.Circular(10.m, 1.m, riseAboveRight: 9.m));
        Assert.Throws<ModelException>(() => Arch.Parabolic(24.m, 0.m));
        Assert.Throws<ModelException>(() => Arch.Parabolic(24.m, 5.mm));
        Assert.Contains("off the arch", Assert.Throws<ModelException>(() => Parabola.PointLoad(1.kN, 25.m)).Message, StringComparison.Ordinal);
        Assert.Throws<MethodNotApplicableException>(Arch.Circular(24.m, 5.m).Envelope(new(1.kN)).ByDifferentiation);
    }
}
