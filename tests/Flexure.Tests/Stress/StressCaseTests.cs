namespace Flexure.Tests;

public class StressCaseTests
{
    [Theory]
    [InlineData("equal-tension-and-compression", 10, -10, 0, 10, -10, 10, 0)]
    [InlineData("y-tension-with-negative-shear", 0, 10, -10, 16.18033989, -6.180339887, 11.18033989, 121.7174744)]
    [InlineData("biaxial-tension-larger-in-y", 5, 7.5, 2.5, 9.045084972, 3.454915028, 2.795084972, 58.28252559)]
    [InlineData("uniaxial-tension-with-shear", 200, 0, 80, 228.0624847, -28.06248475, 128.0624847, 19.32990413)]
    [InlineData("biaxial-tension-with-shear", 20, 30, 20, 45.61552813, 4.384471872, 20.61552813, 52.01812173)]
    [InlineData("mixed-signs-with-negative-shear", -30, 50, -40, 66.56854249, -46.56854249, 56.56854249, 112.5)]
    public void PrincipalStresses(string id, double sx, double sy, double txy, double major, double minor, double shear, double degrees)
    {
        var stress = new PlaneStress(sx.MPa, sy.MPa, txy.MPa);
        Close.To(major, stress.Sigma1.Megapascals, because: id);
        Close.To(minor, stress.Sigma2.Megapascals, because: id);
        Close.To(shear, stress.MaxInPlaneShear.Megapascals, because: id);
        Close.To(degrees, stress.PrincipalAngle.Degrees, because: id);
        foreach (var found in new[] { stress.ByTransformation().Verified(), stress.ByMohrsCircle().Verified() })
        {
            Close.To(major, found["major"] / 1e6, because: id);
            Close.To(minor, found["minor"] / 1e6, because: id);
            Close.To(shear, found["Greatest in-plane shear"] / 1e6, because: id);
            Close.To(degrees, double.RadiansToDegrees(found["major angle"]), because: id);
        }
    }

    [Fact(DisplayName = "rod-poisson-ratio-from-test")]
    public void PoissonsRatioFromAMeasuredThinning()
    {
        var rod = new Rod(6.mm, force: 5.kN, E: 90.GPa, diameterChange: -0.0036.mm);
        Close.To(176.8388257, rod.Stress.Megapascals);
        Close.To(0.001964875841, rod.AxialStrain);
        Close.To(0.3053628059, rod.PoissonsRatio);
        Close.To(0.3053628059, rod.ByHookesLaw().Verified()["Poisson's ratio"]);
    }

    [Fact(DisplayName = "wire-diameter-change")]
    public void ThinningOfAStretchedWire()
    {
        var wire = new Rod(1.mm, 1.5.m, extension: 2.mm, poissonsRatio: 0.24);
        Close.To(0.001333333333, wire.AxialStrain);
        Close.To(-0.00032, wire.DiameterChange.Millimeters);
        Close.To(-0.00032e-3, wire.ByHookesLaw().Verified()["Change of diameter"], floor: 0);
    }

    [Fact(DisplayName = "elastic-constants-k-equals-g")]
    public void EqualBulkAndShearModuli()
    {
        var constants = new ElasticConstants(G: 40.GPa, K: 40.GPa);
        Close.To(0.125, constants.PoissonsRatio);
        Close.To(2.25, constants.E / constants.K);
    }

    [Fact(DisplayName = "elastic-constants-e-equals-k")]
    public void EqualYoungsAndBulkModuli()
    {
        var constants = new ElasticConstants(E: 70.GPa, K: 70.GPa);
        Close.To(0.3333333333, constants.PoissonsRatio);
        Close.To(0.375, constants.G / constants.E);
    }

    [Fact(DisplayName = "elastic-constants-e-equals-g")]
    public void EqualYoungsAndShearModuli()
    {
        var constants = new ElasticConstants(E: 3.GPa, G: 3.GPa);
        Close.To(-0.5, constants.PoissonsRatio);
        Close.To(0.1666666667, constants.K / constants.E);
    }
}
