namespace Flexure.Tests;

public class OscillatorTests
{
    public static TheoryData<double> Ratios => [0, 0.02, 0.5, 1 - 1e-13, 1 - 1e-7, 1, 1 + 1e-13, 1 + 1e-7, 1.5, 20];

    [Fact]
    public void FrequencyAndDampingFollowFromMassAndStiffness()
    {
        var oscillator = new Oscillator(4.kg, 100.N_per_m).WithDashpot(24.Ns_per_m);
        Close.To(5, oscillator.NaturalCircularFrequency.RadiansPerSecond);
        Close.To(0.4 * Math.PI, oscillator.NaturalPeriod.Seconds);
        Close.To(40, oscillator.CriticalDamping.NewtonSecondsPerMeter);
        Close.To(0.6, oscillator.DampingRatio);
        Close.To(4, oscillator.DampedCircularFrequency.RadiansPerSecond);
        Close.To(1.5 * Math.PI, oscillator.LogarithmicDecrement);
        Close.To(0.6, oscillator.ByFormula().Results["Damping ratio"]);
        Assert.Equal(1, oscillator.WithDashpot(oscillator.CriticalDamping).DampingRatio);
        Close.To(175.126835, 1.lbfs_per_in.NewtonSecondsPerMeter);
    }

    [Theory]
    [MemberData(nameof(Ratios))]
    public void FreeMotionObeysTheEquationThroughCriticalDamping(double zeta)
    {
        var oscillator = new Oscillator(4.kg, 100.N_per_m, zeta);
        foreach (var (u, v) in new[] { (0.02, 0), (0, 0.3), (-0.02, 0.5), (0.02, 0.3), (-0.02, -0.01), (0.01, -3.0) })
        {
            var motion = oscillator.Release(u.m, v.m_per_s);
            var path = RungeKutta.Path(oscillator, _ => 0, u, v, 1.7, 20_000).Prepend((U: u, V: v)).ToList();
            Close.To(path[^1].U, motion.DisplacementAt(1.7.s).Meters, floor: 1e-10);
            Close.To(path[^1].V, motion.VelocityAt(1.7.s).MetersPerSecond, floor: 1e-10);
            Close.To(path.Max(state => Math.Abs(state.U)), motion.PeakDisplacement.Meters, 1e-6);
            Close.To(path.Max(state => Math.Abs(state.V)), motion.PeakVelocity.MetersPerSecond, 1e-6);

            var working = motion.ByFormula(1.7.s);
            Close.To(path[^1].U, working.Results["Displacement"], 1e-6, 1e-9);
            Assert.Equal(oscillator.Cautions, working.Cautions);
        }
    }

    [Fact]
    public void AmplitudeAndPhaseKeepTheirQuadrant()
    {
        var motion = new Oscillator(4.kg, 100.N_per_m).Release(-30.mm, 0.2.m_per_s);
        Close.To(50, motion.Amplitude.Millimeters);
        Close.To(126.8698976, motion.Phase.Degrees);
        Close.To(1.25, motion.PeakAcceleration.MetersPerSecondSquared);
        Close.To(motion.Phase.Radians, motion.ByFormula().Results["Phase angle"]);
    }

    [Fact]
    public void HeavyDampingNeitherOverflowsNorLosesTheCreep() =>
        Close.To(Math.Exp(-1), new Oscillator(1.kg, 1.N_per_m, 1000).Release(1.m).DisplacementAt(2000.s).Meters, 1e-6);

    [Theory]
    [MemberData(nameof(Ratios))]
    public void ForcedMotionObeysTheEquationThroughResonance(double zeta)
    {
        var oscillator = new Oscillator(4.kg, 100.N_per_m, zeta);
        foreach (var r in new[] { 0.1, 0.9, 1 - 1e-10, 1, 1 + 1e-6, 3 })
        {
            var motion = oscillator.ForcedBy(7.N, (5 * r).rad_per_s, 10.mm, -0.1.m_per_s, until: 4.s);
            var path = RungeKutta.Path(oscillator, t => 7 * Math.Sin(5 * r * t), 0.01, -0.1, 4, 20_000).ToList();
            Close.To(path[^1].U, motion.DisplacementAt(4.s).Meters, floor: 1e-10);
            Close.To(path[^1].V, motion.VelocityAt(4.s).MetersPerSecond, floor: 1e-10);
            Close.To(Math.Max(0.01, path.Max(state => Math.Abs(state.U))), motion.PeakDisplacement.Meters, 1e-5);
            Assert.Equal(oscillator.Cautions, motion.ByFormula().Cautions);
        }
    }

    [Theory]
    [InlineData(0.1, 0.5)]
    [InlineData(0.1, 1)]
    [InlineData(0.3, 2.5)]
    public void TheMotionSettlesToTheSteadyState(double zeta, double r)
    {
        var oscillator = new Oscillator(4.kg, 100.N_per_m, zeta);
        var motion = oscillator.ForcedBy(7.N, (5 * r / Math.Tau).Hz);
        var (amplitude, lag, working) = (motion.SteadyAmplitude.Meters, motion.PhaseLag.Radians, motion.ByFormula().Results);
        double[] cycle = [.. Enumerable.Range(0, 2000).Select(i => 100 + (i * Math.Tau / (5 * r) / 2000))];
        double Dashpot(double t) => oscillator.Damping.NewtonSecondsPerMeter * motion.VelocityAt(t.s).MetersPerSecond;

        Close.To(amplitude * Math.Sin((500 * r) - lag), motion.DisplacementAt(100.s).Meters);
        Close.To(cycle.Max(t => (100 * motion.DisplacementAt(t.s).Meters) + Dashpot(t)), motion.TransmittedForce.Newtons, 1e-5);
        Close.To(cycle.Average(t => Dashpot(t) * motion.VelocityAt(t.s).MetersPerSecond) * Math.Tau / (5 * r), motion.EnergyLostPerCycle.Joules);
        Close.To(amplitude, working["Steady amplitude"]);
        Close.To(lag, working["Phase lag"]);
        Close.To(motion.TransmittedForce.Newtons, working["Transmitted force"]);

        var damped = oscillator.DampedCircularFrequency.RadiansPerSecond;
        var transient = Math.Exp(-5 * zeta) * ((working["A"] * Math.Cos(damped)) + (working["B"] * Math.Sin(damped)));
        Close.To(motion.DisplacementAt(1.s).Meters, transient + (amplitude * Math.Sin((5 * r) - lag)));
    }

    [Fact]
    public void UndampedResonanceGrowsByPiStaticDisplacementsACycle()
    {
        var oscillator = new Oscillator(3.kg, 700.N_per_m);
        var motion = oscillator.ForcedBy(7.N, oscillator.NaturalFrequency);
        Close.To(-6 * Math.PI * 0.01, motion.DisplacementAt(6 * oscillator.NaturalPeriod).Meters);
        Assert.Contains("without limit", Assert.Throws<ModelException>(() => motion.SteadyAmplitude).Message);
        Assert.Single(motion.Cautions);
    }

    [Fact]
    public void ThePeakOfTheResonanceCurveIsNotAtTheNaturalFrequency()
    {
        var curves = new Resonance(0.3);
        Close.To(1 / 0.6, curves.ResponseFactor(1));
        Close.To(Math.Sqrt(0.82), curves.PeakFrequencyRatio);
        Close.To(1 / (0.6 * Math.Sqrt(0.91)), curves.PeakResponseFactor);
        Close.To(1, curves.Transmissibility(Math.Sqrt(2)));
        Close.To(1, new Resonance(0.9).PeakResponseFactor);
        Close.To(180, new Resonance(0).PhaseLag(2).Degrees);
    }

    [Fact]
    public void AMassOnABeamFeelsItsStiffnessWhateverItsLoads()
    {
        var bare = new Beam(6.m, EI: 1000.kNm2).Udl(5.kN_per_m);
        foreach (var (beam, at, stiffness) in new[]
        {
            (bare.Pin(0.m).Roller(6.m), 3, 48 / 216.0), (bare.Pin(0.m).Roller(6.m), 2, 18 / 64.0), (bare.Fixed(6.m), 2, 3 / 64.0),
            (bare.Fixed(0.m).Fixed(6.m, settlement: 9.mm), 3, 192 / 216.0), (bare.Fixed(0.m).Fixed(6.m), 2, 648 / 512.0),
            (bare.Fixed(0.m).Roller(6.m), 3, 768 / (7 * 216.0)), (bare.Pin(0.m).Roller(4.m), 6, 3 / 24.0), (bare.Pin(1.m).Roller(5.m), 3, 48 / 64.0),
        })
        {
            var oscillator = Oscillator.OnBeam(beam, 50.kg, at.m);
            Close.To(1e6 * stiffness, oscillator.Stiffness.NewtonsPerMeter);
            Close.To(1e6 * stiffness, oscillator.ByFormula().Results["Stiffness"]);
        }
    }

    [Fact]
    public void APortalSwaysWithTheTextbookStiffness()
    {
        var portal = new Frame().Joint("A", 0.m, 0.m).Joint("B", 0.m, 4.m).Joint("C", 8.m, 4.m).Joint("D", 8.m, 0.m)
            .Member("A", "B", EI: 1000.kNm2).Member("B", "C", EI: 1000.kNm2).Member("C", "D", EI: 1000.kNm2)
            .Fixed("A").Fixed("D", settlement: 5.mm).JointLoad("B", fx: 9.kN);
        var sway = Oscillator.OnFrame(portal, 1.tonne, "B");
        Close.To(96.0 / 7 * 1e6 / 64, sway.Stiffness.NewtonsPerMeter);
        Assert.Empty(sway.ByFormula().Cautions);
        Assert.Contains("cannot move vertically", Assert.Throws<ModelException>(() => Oscillator.OnFrame(portal, 1.tonne, "B", vertical: true)).Message);
    }

    [Fact]
    public void AMassThatMovesBothWaysIsFlagged()
    {
        var bracket = new Frame().Joint("A", 0.m, 0.m).Joint("B", 0.m, 2.m).Joint("C", 2.m, 2.m).Member("A", "B", EI: 10.kNm2).Member("B", "C", EI: 10.kNm2).Fixed("A");
        Assert.Contains("right angles", Assert.Single(Oscillator.OnFrame(bracket, 5.kg, "C").Cautions));
    }

    [Fact]
    public void BadInputsAreNamed()
    {
        var oscillator = new Oscillator(4.kg, 100.N_per_m, 5);
        Assert.Contains("write 0.05", Assert.Single(oscillator.Cautions));
        foreach (var (make, message) in new (Func<object>, string)[]
        {
            (() => new Oscillator(0.kg, 1.N_per_m), "mass must be greater than zero"),
            (() => new Oscillator(1.kg, 1.N_per_m, -0.1), "cannot be negative"),
            (() => new Oscillator(1.kg, 1.N_per_m, double.NaN), "not a finite number"),
            (() => 0.Ns_per_m / 0.Ns_per_m, "division by zero"),
            (() => oscillator.DampedPeriod, "does not swing"),
            (() => oscillator.Release(1.mm, until: 1e9.s), "the limit is"),
            (() => oscillator.Release(1.mm).DisplacementAt(-1.s), "before the motion starts"),
            (() => new LoadHistory((1.s, 1.N), (0.s, 1.N)), "Times must increase"),
            (() => Oscillator.OnBeam(new Beam(4.m, EI: 1.kNm2).Pin(0.m).Roller(4.m), 1.kg, 4.m), "sits on the roller"),
        })
        {
            Assert.Contains(message, Assert.Throws<ModelException>(make).Message);
        }
    }
}
