namespace Flexure.Tests;

public class DynamicsCaseTests
{
    [Fact]
    public void Pivoted_bar_two_springs()
    {
        var bar = new PivotedBar(0.5.m, 10.kg).RotationalSpring(1000.Nm_per_rad).Spring(2000.N_per_m, at: 0.5.m);
        Close.To(42.42640687, bar.NaturalCircularFrequency.RadiansPerSecond);
        Close.To(6.752372371, bar.NaturalFrequency.Hertz);
        Close.To(0.1480960979, bar.NaturalPeriod.Seconds);
        Close.To(0.1480960979, bar.ByEquationOfMotion().Results["Natural period"]);
    }

    [Fact]
    public void Whirling_shaft_long_bearings()
    {
        var shaft = new WhirlingShaft(20.mm, 500.mm, E: 200.GPa, Bearings.Long, disc: 100.N, eccentricity: 0.4.mm);
        var speed = 0.8 * shaft.CriticalSpeed;
        Close.To(0.04144659976, shaft.StaticDeflection.Millimeters);
        Close.To(4645.809868, shaft.CriticalSpeed.RevolutionsPerMinute);
        Close.To(0.7111111111, shaft.WhirlAt(speed).Millimeters);
        Close.To(136.5333333, shaft.BendingStressAt(speed).Megapascals);
        Close.To(136.5333333e6, shaft.ByStaticDeflection(speed).Results["Bending stress"]);
    }

    [Theory]
    [InlineData(Bearings.Short, 0.4)]
    [InlineData(Bearings.Short, 0.25)]
    [InlineData(Bearings.Long, 0.25)]
    [InlineData(Bearings.Long, 0.7)]
    [InlineData(Bearings.Overhung, 0.8)]
    [InlineData(Bearings.Overhung, 0.5)]
    public void TheWhirlingFormulaeAgreeWithTheBeamSolver(Bearings bearings, double at)
    {
        var shaft = new WhirlingShaft(30.mm, 0.8.m, E: 200.GPa, bearings, 12.kg, eccentricity: 0.1.mm, at: at.m, bore: 18.mm);
        foreach (var speed in new[] { 0.6 * shaft.CriticalSpeed, 1.7 * shaft.CriticalSpeed })
        {
            var working = shaft.ByStaticDeflection(speed);
            Close.To(shaft.CriticalSpeed.RadiansPerSecond, working.Results["Critical speed"]);
            Close.To(shaft.WhirlAt(speed).Meters, working.Results["Whirl deflection"]);
            Close.To(shaft.BendingStressAt(speed).Pascals, working.Results["Bending stress"]);
            Assert.Empty(working.Cautions);
        }

        var (from, to) = shaft.UnsafeSpeeds(200.MPa);
        Close.To(200, shaft.BendingStressAt(from).Megapascals);
        Close.To(200, shaft.BendingStressAt(to).Megapascals);
        Assert.Empty(shaft.ByStaticDeflection().Cautions);
        Assert.Throws<ModelException>(() => shaft.WhirlAt(shaft.CriticalSpeed));
    }

    [Fact]
    public void GravityHelpsAHangingBarAndHindersAnUprightOne()
    {
        var bar = new PivotedBar(2.m, 3.kg);
        var loaded = new PivotedBar(2.m, 3.kg, pivot: 0.5.m).PointMass(4.kg, 0.m).Spring(100.N_per_m, 2.m).Dashpot(6.Ns_per_m, 1.5.m);
        foreach (var (model, omegaSquared) in new[]
        {
            (PivotedBar.Pendulum(2.m, 7.kg), 9.81 / 2), (bar.Hanging(), 1.5 * 9.81 / 2), (bar.Spring(50.N_per_m, 2.m).Upright(10.m_per_s2), (200.0 - 30) / 4),
            (loaded, 225 / 2.75), (loaded.Hanging(10.m_per_s2), 220 / 2.75), (loaded.Upright(10.m_per_s2), 230 / 2.75),
        })
        {
            Close.To(Math.Sqrt(omegaSquared), model.NaturalCircularFrequency.RadiansPerSecond);
            Close.To(Math.Sqrt(omegaSquared), model.ByEquationOfMotion().Results["Natural circular frequency"]);
        }

        Close.To(3 / Math.Sqrt(225 * 2.75), loaded.DampingRatio);
        Close.To(loaded.DampingRatio, loaded.ByEquationOfMotion().Results["Damping ratio"]);
        Assert.Contains("topples", Assert.Throws<UnstableStructureException>(() => bar.Spring(1.N_per_m, 2.m).Upright().NaturalPeriod).Message);
        Assert.Contains("free to turn", Assert.Throws<UnstableStructureException>(bar.ByEquationOfMotion).Message);
    }

    [Fact]
    public void SpringsCombineToAnyDepth()
    {
        var springs = Springs.InParallel(1.kN_per_m, Springs.InSeries(6.kN_per_m, Springs.InParallel(1.kN_per_m, 2.kN_per_m), 2.kN_per_m));
        Close.To(2000, springs.Stiffness.NewtonsPerMeter);
        Close.To(2000, springs.ByFormula().Results["Equivalent stiffness"]);
        Assert.Empty(springs.ByFormula().Cautions);
    }
}
