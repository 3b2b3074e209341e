using MathNet.Numerics.LinearAlgebra;

namespace Flexure.Tests;

public class ShaftTests
{
    private static Shaft Plain => new(2.m, Section.Circle(50.mm), 80.GPa);

    [Fact]
    public void SolutionAndWorkingsAgreeWithTheStiffnessMethod()
    {
        var random = new Random(8);
        for (var trial = 0; trial < 80; trial++)
        {
            var (shaft, stations, stiffness, loads) = RandomShaft(random, trial % 4);
            var twists = stiffness.Solve(loads);
            var (solved, found) = (shaft.Solve(), shaft.ByTorsionEquation().Verified());
            foreach (var (i, x) in stations.Index())
            {
                Close.To(twists[i], solved.TwistAt(x.m).Radians, floor: 1e-11);
                var letter = ShaftLayout.Letter(Array.FindIndex(shaft.Layout.Stations, at => Math.Abs(at - x) < 1e-9));
                Close.To(twists[i], found.GetValueOrDefault($"twist {letter}"), floor: 1e-11);
            }

            Close.To(solved.MaxShearStress.Value.Pascals, found["Greatest shear stress"]);
            Close.To(solved.LeftReaction, found["left"], floor: 1e-8);
            Assert.All([solved.StrainEnergy.Joules, shaft.ByStrainEnergy().Verified()["Strain energy"]], value => Close.To(loads * twists / 2, value));
            if (solved.MaxShearStress.Value.Pascals > 0)
            {
                Close.To(solved.AllowableTorque(2.deg).NewtonMeters, shaft.ByAllowableTorque(2.deg).Verified()["Allowable torque"]);
            }
        }
    }

    [Fact]
    public void ASleeveOfTheSameMetalMakesOneSolidShaft()
    {
        var sleeved = new Shaft(2.m, Section.Circle(25.mm), 80.GPa).Sleeve(Section.Tube(50.mm, 25.mm), 80.GPa).Fixed(0.m).Torque(1600.Nm, 2.m).Solve();
        var solid = Plain.Fixed(0.m).Torque(1600.Nm, 2.m).Solve();
        Close.To(solid.TotalTwist.Radians, sleeved.TotalTwist.Radians);
        Close.To(100, sleeved.SharesAt(1.m)[0].Torque.NewtonMeters);
        Close.To(solid.ShearStressAt(1.m).Pascals / 2, sleeved.SharesAt(1.m)[0].ShearStress.Pascals);
    }

    [Fact]
    public void ATubeStoresTheTextbookEnergyAndIsInPureShear()
    {
        var solved = new Shaft(2.m, Section.Tube(80.mm, 40.mm), 80.GPa).Fixed(0.m).Torque(3.kNm, 2.m).Solve();
        var (stress, volume) = (solved.MaxShearStress.Value.Pascals, 2 * Math.PI * (0.0064 - 0.0016) / 4);
        Close.To(stress * stress * volume / (4 * 80e9) * 1.25, solved.StrainEnergy.Joules);
        Close.To(stress, solved.SurfaceStressAt(1.m).Sigma1.Pascals);
        Close.To(135, solved.SurfaceStressAt(1.m).PrincipalAngle.Degrees);
    }

    [Fact]
    public void PowerBecomesTorque()
    {
        var shaft = Plain.Power(30.kW, 300.rpm, 1.m).Power(-20.kW, 300.rpm, 0.m).Power(-10.kW, 300.rpm, 2.m);
        Close.To(2000 / Math.PI, shaft.Solve().TorqueAt(1.m, Side.Left).NewtonMeters);
        Close.To(-1000 / Math.PI, shaft.ByTorsionEquation().Verified()["torque BC"]);
        Close.To(10 * Math.PI, (double)Shaft.PowerFor(1.kNm, 300.rpm).Kilowatts);
    }

    [Fact]
    public void ADesignedShaftJustReachesOneLimit()
    {
        var random = new Random(9);
        for (var trial = 0; trial < 30; trial++)
        {
            var design = ShaftDesign.ForPower(random.Uniform(1, 900).kW, random.Uniform(50, 3000).rpm, 60.MPa, trial % 2 * random.Uniform(0.1, 0.9)).WithTwistLimit(2.deg, 2.m, 80.GPa);
            var solved = new Shaft(2.m, Section.Tube(design.Diameter, design.Bore), 80.GPa).Fixed(0.m).Torque(design.Torque, 2.m).Solve();
            var found = design.ByTorsionEquation().Verified();
            Close.To(1, Math.Max(solved.MaxShearStress.Value / 60.MPa, solved.TotalTwist.Degrees / 2));
            Close.To(design.Diameter.Meters, found["Diameter"]);
            Close.To(solved.TotalTwist.Radians, found["twist"]);
            Close.To(solved.MaxShearStress.Value.Pascals, found["stress"]);
        }
    }

    [Fact]
    public void SlipsAreNamed()
    {
        Assert.Throws<UnstableStructureException>(() => Plain.Torque(1.kNm, 2.m).Solve());
        Draws.Refused(() => Plain.Torque(1.kNm, 3.m), "3 m", "2 m");
        Draws.Refused(() => Plain.Fixed(1.m), "not at an end");
        Draws.Refused(() => Plain.Fixed(2.m).Then(1.m, Section.Circle(9.mm), 80.GPa), "already fixed");
        Draws.Refused(() => new Shaft(1.m, Section.Rectangle(9.mm, 9.mm), 80.GPa), "warps");
        Draws.Refused(() => Plain.Sleeve(Section.Tube(60.mm, 40.mm), 40.GPa), "40 mm", "50 mm");
        Draws.Refused(() => Plain.Fixed(0.m).Torque(1.kNm, 2.m).ByAllowableTorque(), "no limit");
        Draws.Refused(() => Plain.Fixed(0.m).ByAllowableTorque(1.deg), "trial torque");
        Draws.Refused(() => new HollowAgainstSolid(2), "bore over the outside");
        Draws.Refused(() => new TubeReplacement(0.3), "1.3");
        Draws.Warns(new Shaft(1.m, Section.Circle(20.mm), 80.GPa, 50.MPa).Fixed(0.m).Torque(200.Nm, 1.m).Solve().Cautions, "above its limit");
    }

    /// <summary>Supports: 0 is bearings, 1 the left end fixed, 2 the right, 3 both.</summary>
    private static (Shaft Shaft, List<double> Stations, Matrix<double> Stiffness, Vector<double> Loads) RandomShaft(Random random, int supports)
    {
        var count = random.Next(1, 7);
        var stiffness = Matrix<double>.Build.Dense(count + 1, count + 1);
        List<double> stations = [0];
        Shaft shaft = null;
        for (var i = 0; i < count; i++)
        {
            var (length, outer, bore, G) = (random.Uniform(0.2, 2), random.Uniform(0.03, 0.09), random.Next(2) * 0.02, random.Uniform(25e9, 85e9));
            shaft = shaft?.Then(length.m, Section.Tube(outer.m, bore.m), G.Pa, 70.MPa) ?? new Shaft(length.m, Section.Tube(outer.m, bore.m), G.Pa, 50.MPa);
            var rigidity = G * Math.PI * (Math.Pow(outer, 4) - Math.Pow(bore, 4)) / 32;
            if (random.Next(4) == 0)
            {
                shaft = shaft.Sleeve(Section.Tube(0.1.m, outer.m), 40.GPa, 30.MPa);
                rigidity += 40e9 * Math.PI * (1e-4 - Math.Pow(outer, 4)) / 32;
            }

            stations.Add(stations[^1] + length);
            stiffness.SetSubMatrix(i, i, stiffness.SubMatrix(i, 2, i, 2) + Matrix<double>.Build.Dense(2, 2, (a, b) => (a == b ? 1 : -1) * rigidity / length));
        }

        var loads = Vector<double>.Build.Dense([.. stations.Select(_ => 10 * random.Component())]);
        loads[0] -= supports == 0 ? loads.Sum() : 0;
        shaft = stations.Index().Aggregate(shaft, (built, station) => built.Torque(loads[station.Index].Nm, station.Item.m));
        shaft = supports % 2 == 1 ? shaft.Fixed(0.m) : shaft;
        shaft = supports >= 2 ? shaft.Fixed(shaft.Length) : shaft;
        foreach (var held in supports switch { 2 => [count], 3 => [0, count], _ => new[] { 0 } })
        {
            stiffness.ClearRow(held);
            (stiffness[held, held], loads[held]) = (1e5, 0);
        }

        return (shaft, stations, stiffness, loads);
    }
}
