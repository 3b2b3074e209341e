namespace Flexure.Tests;

public class TransformationTests
{
    [Fact]
    public void EveryPlaneAgreesWithTheTractionVector()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 150; trial++)
        {
            var (sx, sy, txy, degrees) = (random.Component(), random.Component(), random.Component(), random.Component());
            var (sin, cos) = double.SinCosPi(degrees / 180);
            var (tx, ty) = ((sx * cos) + (txy * sin), (txy * cos) + (sy * sin));
            var (normal, shear) = ((tx * cos) + (ty * sin), (ty * cos) - (tx * sin));

            var stress = new PlaneStress(sx.MPa, sy.MPa, txy.MPa);
            var found = stress.ByTransformation(degrees.deg).Verified();
            Close.To(normal, stress.NormalStressAt(degrees.deg).Megapascals, floor: 1e-9);
            Close.To(shear, stress.ShearStressAt(degrees.deg).Megapascals, floor: 1e-9);
            Close.To(normal, found["normal"] / 1e6, floor: 1e-9);
            Close.To(shear, found["shear"] / 1e6, floor: 1e-9);

            var strain = new PlaneStrain(sx * 1e-6, sy * 1e-6, 2e-6 * txy);
            Close.To(2e-6 * shear, strain.Rotated(degrees.deg).GammaXy);
            Close.To(2e-6 * shear, strain.ByTransformation(degrees.deg).Verified()["shear"]);
        }
    }

    [Fact]
    public void BothHandMethodsFindAllFourDirections()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 150; trial++)
        {
            var stress = new PlaneStress(random.Component().MPa, random.Component().MPa, random.Component().MPa);
            var solid = stress.In3D();
            Close.To(solid.AbsoluteMaxShear.Pascals, stress.AbsoluteMaxShear.Pascals);
            Close.To(solid.AbsoluteMaxShear.Pascals, stress.ByTransformation().Verified()["Absolute maximum shear"]);
            foreach (var found in stress.MaxInPlaneShear.Pascals == 0 ? [] : new[] { stress.ByTransformation().Verified(), stress.ByMohrsCircle((ShearAxis)(trial % 3)).Verified() })
            {
                Close.To(stress.PrincipalAngle.Radians, found["major angle"]);
                Close.To(stress.MaxShearAngle.Radians, found["shear angle"]);
                Close.To(found["major"], stress.NormalStressAt(found["major angle"].rad).Pascals, floor: 1e-3);
                Close.To(found["minor"], stress.NormalStressAt(found["minor angle"].rad).Pascals, floor: 1e-3);
                Close.To(found["Greatest in-plane shear"], stress.ShearStressAt(found["shear angle"].rad).Pascals);
                Close.To(-found["Greatest in-plane shear"], stress.ShearStressAt(found["other shear angle"].rad).Pascals);
                Assert.All(found.Where(pair => pair.Key.EndsWith("angle", StringComparison.Ordinal)), pair => Assert.InRange(pair.Value, 0, Math.PI - 1e-9));
            }
        }
    }

    [Fact]
    public void TheCubicAgreesWithTheEigenvalues()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 200; trial++)
        {
            var stress = new StressTensor(random.Component().MPa, random.Component().MPa, random.Component().MPa, random.Component().MPa, random.Component().MPa, random.Component().MPa);
            var found = stress.ByInvariants().Verified();
            Close.To(stress.Sigma1.Pascals, found["greatest"], floor: 1);
            Close.To(stress.Sigma2.Pascals, found["middle"], floor: 1);
            Close.To(stress.Sigma3.Pascals, found["least"], floor: 1);
            Close.To(stress.PrincipalDirections[0].X, found.GetValueOrDefault("l1", stress.PrincipalDirections[0].X), floor: 1e-7);

            var yield = stress.ByYieldCriteria(250.MPa).Verified();
            Close.To(stress.Tresca.Pascals, yield["Tresca stress"]);
            Close.To(stress.VonMises.Pascals, yield["Von Mises stress"]);
        }
    }

    [Fact]
    public void EqualShearsOnEveryFaceGiveARepeatedRoot()
    {
        var found = new StressTensor(txy: 10.MPa, tyz: 10.MPa, tzx: 10.MPa).ByInvariants().Verified();
        Close.To(20e6, found["greatest"]);
        Close.To(-10e6, found["middle"]);
        Close.To(-10e6, found["least"]);
        Close.To(1 / Math.Sqrt(3), found["l1"]);
    }

    [Fact]
    public void SmallShearsSurviveALargePressure()
    {
        var found = new StressTensor(-900.MPa, -900.MPa, -900.MPa, 3.kPa, 4.kPa).ByInvariants().Verified();
        Close.To(5000, found["greatest"] + 900e6, 1e-6);
        Close.To(-5000, found["least"] + 900e6, 1e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-40)]
    public void HydrostaticStatesHaveNoShearAndNeverYield(double mean)
    {
        var stress = new StressTensor(mean.MPa, mean.MPa, mean.MPa);
        Assert.Equal(0, stress.AbsoluteMaxShear.Pascals);
        Assert.Equal(0, stress.ByYieldCriteria(250.MPa).Verified()["Von Mises stress"]);

        var plane = new PlaneStress(mean.MPa, mean.MPa, 0.MPa);
        Assert.Equal(0, plane.ByMohrsCircle().Verified()["Greatest in-plane shear"]);
        Close.To(Math.Abs(mean) / 2, plane.AbsoluteMaxShear.Megapascals);
    }

    [Fact]
    public void PureShearYieldsAtTheKnownFractions()
    {
        var found = new PlaneStress(0.MPa, 0.MPa, 100.MPa).ByYieldCriteria(100.MPa).Verified();
        Close.To(0.5, found["Tresca factor of safety"]);
        Close.To(1 / Math.Sqrt(3), found["Von Mises factor of safety"]);
    }

    [Fact]
    public void AnyRosetteRecoversTheStrainsThatItWasLaidOn()
    {
        var random = new Random(4);
        for (var trial = 0; trial < 90; trial++)
        {
            var (ex, ey, gxy) = (random.Component() * 1e-6, random.Component() * 1e-6, random.Component() * 1e-6);
            double Reads(double degrees) => (ex * Math.Pow(double.CosPi(degrees / 180), 2)) + (ey * Math.Pow(double.SinPi(degrees / 180), 2)) + (gxy * double.SinPi(degrees / 90) / 2);
            var (a, b, c) = (random.Uniform(-20, 20), random.Uniform(30, 80), random.Uniform(270, 330));
            var rosette = (trial % 3) switch
            {
                0 => StrainRosette.Rectangular(Reads(0), Reads(45), Reads(90)),
                1 => StrainRosette.Delta(Reads(0), Reads(60), Reads(120)),
                _ => new StrainRosette((a.deg, Reads(a)), (b.deg, Reads(b)), (c.deg, Reads(c))),
            };
            var found = rosette.ByTransformation().Verified();
            Close.To(ex, rosette.Strain.EpsilonX);
            Close.To(ey, rosette.Strain.EpsilonY);
            Close.To(gxy, rosette.Strain.GammaXy);
            Close.To(gxy, found["xy"]);
            Close.To(((ex + ey) / 2) + (double.Hypot(ex - ey, gxy) / 2), found["major"]);
            Close.To(double.Hypot(ex - ey, gxy), rosette.Strain.ByMohrsCircle().Verified()["Greatest in-plane shear"]);
        }
    }

    [Fact]
    public void SlipsAreNamed()
    {
        Draws.Refused(() => new PlaneStrain(400, 0, 0), "400e-6");
        Draws.Refused(() => new StrainRosette((0.deg, 1e-4), (45.deg, 0), (180.deg, 1e-4)), "0°", "180°");
        Draws.Refused(() => new PlaneStress(1e200.MPa, 0.MPa, 0.MPa), "unit");
    }
}
