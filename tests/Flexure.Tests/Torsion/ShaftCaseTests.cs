namespace Flexure.Tests;

public class ShaftCaseTests
{
    [Fact(DisplayName = "shaft-torque-stress-and-twist-limits")]
    public void TwistGovernsALongShaft()
    {
        var shaft = new Shaft(5250.mm, Section.Circle(350.mm), 85.GPa, 50.MPa).Fixed(0.m).Torque(1.kNm, 5.25.m);
        Close.To(420.9243282, shaft.Solve().AllowableTorque().KilonewtonMeters);
        Close.To(416.302541, shaft.Solve().AllowableTorque(1.deg).KilonewtonMeters);
        Close.To(416302.541, shaft.ByAllowableTorque(1.deg).Verified()["Allowable torque"]);
    }

    [Fact(DisplayName = "shaft-with-several-torques")]
    public void FourPulleys()
    {
        var shaft = new Shaft(4.7.m, Section.Circle(60.mm), 85.GPa).Torque(1400.Nm, 0.m).Torque(-2000.Nm, 2.m).Torque(1600.Nm, 3.2.m).Torque(-1000.Nm, 4.7.m);
        var (solved, found) = (shaft.Solve(), shaft.ByTorsionEquation().Verified());
        Close.To(600, solved.TorqueAt(2.5.m).NewtonMeters);
        Assert.All([solved.TotalTwist.Radians, found["twist D"]], value => Close.To(-0.03310237887, value));
        Assert.All([solved.MaxShearStress.Value.Pascals, found["Greatest shear stress"]], value => Close.To(33.00991412e6, value));
    }

    [Fact(DisplayName = "hollow-versus-solid-shaft-equal-weight")]
    public void EqualWeight()
    {
        var half = new HollowAgainstSolid(0.5);
        Assert.All([half.TorqueRatioAtEqualWeight, half.ByPolarModulus().Verified()["Torque ratio at equal weight"]], value => Close.To(1.443375673, value));
        Assert.All([half.StiffnessRatioAtEqualWeight, half.ByPolarModulus().Verified()["Stiffness ratio at equal weight"]], value => Close.To(5.0 / 3, value));
    }

    [Fact(DisplayName = "hollow-versus-solid-shaft-equal-strength")]
    public void EqualStrength()
    {
        var half = new HollowAgainstSolid(0.5);
        Assert.All([half.WeightRatioAtEqualTorque, half.ByPolarModulus().Verified()["Weight ratio at equal torque"]], value => Close.To(0.7829735282, value));
    }

    [Fact(DisplayName = "replace-solid-shaft-with-stronger-tube")]
    public void StrongerTube()
    {
        var tube = new TubeReplacement(1.3, 1.02);
        var found = tube.ByPolarModulus().Verified();
        Assert.All([1 / tube.BoreRatio, found["Outside diameter over bore"]], value => Close.To(1.442797976, value));
        Assert.All([tube.WeightSaving.Percent, 100 * found["Weight saved"]], value => Close.To(46.99921506, value));
    }

    [Fact(DisplayName = "stepped-shaft-allowable-torque")]
    public void TheThinnerStepGoverns()
    {
        static Shaft Stepped(Torque T) => new Shaft(1.m, Section.Circle(60.mm), 80.GPa, 80.MPa).Then(1.m, Section.Circle(40.mm), 80.GPa, 80.MPa).Fixed(0.m).Torque(T, 2.m).Torque(-2 * T, 1.m);
        var allowable = Stepped(1.Nm).Solve().AllowableTorque();
        Assert.All([allowable.NewtonMeters, Stepped(1.Nm).ByAllowableTorque().Verified()["Allowable torque"]], value => Close.To(1005.309649, value));
        var solved = Stepped(allowable).Solve();
        Close.To(0.05, (solved.TwistAt(2.m) - solved.TwistAt(1.m)).Radians);
        Assert.Empty(solved.Cautions);
    }

    [Fact(DisplayName = "steel-brass-shaft-fixed-ends")]
    public void SteelAndBrassBetweenWalls()
    {
        static Shaft Joined(Torque T) => new Shaft(1.m, Section.Circle(20.mm), 85.GPa, 90.MPa).Then(1.5.m, Section.Circle(30.mm), 40.GPa, 50.MPa).Fixed(0.m).Fixed(2.5.m).Torque(T, 1.m);
        var allowable = Joined(1.kNm).Solve().AllowableTorque();
        Assert.All([allowable.NewtonMeters, Joined(1.kNm).ByAllowableTorque().Verified()["Allowable torque"]], value => Close.To(365.9031444, value));
        var solved = Reactions(Joined(allowable), 141.3716694, 224.5314749);
        Close.To(-42.35294118, solved.ShearStressAt(2.m).Megapascals);
    }

    [Fact(DisplayName = "aluminium-steel-shaft-one-torque")]
    public void OneTorqueBetweenWalls()
    {
        var shaft = new Shaft(600.mm, Section.Circle(40.mm), 27.GPa).Then(600.mm, Section.Circle(20.mm), 82.GPa).Fixed(0.m).Fixed(1.2.m).Torque(300.Nm, 400.mm);
        var solved = Reactions(shaft, 268.0933852, 31.90661479);
        Close.To(21.33419373, solved.ShearStressAt(0.m).Megapascals);
        Close.To(-20.31238184, solved.ShearStressAt(1.2.m).Megapascals);
        Close.To(0.01580310647, solved.TwistAt(0.4.m).Radians);
    }

    [Fact(DisplayName = "aluminium-steel-shaft-two-torques")]
    public void TwoTorquesBetweenWalls()
    {
        var shaft = new Shaft(2.m, Section.Circle(80.mm), 30.GPa).Then(1.5.m, Section.Circle(80.mm), 80.GPa).Fixed(0.m).Fixed(3.5.m).Torque(2.kNm, 0.75.m).Torque(2.kNm, 2.m);
        var solved = Reactions(shaft, 1853.658537, 2146.341463);
        Close.To(18.43868243, solved.ShearStressAt(0.m).Megapascals);
        Close.To(-21.35005334, solved.ShearStressAt(3.m).Megapascals);
    }

    [Fact(DisplayName = "shaft-stress-after-doubling-diameter")]
    public void DoublingTheDiameter()
    {
        var diameter = new ShaftDesign(700.Nm, 240.MPa).Diameter;
        Close.To(30, new Shaft(1.m, Section.Circle(2 * diameter), 80.GPa).Fixed(0.m).Torque(700.Nm, 1.m).Solve().MaxShearStress.Value.Megapascals);
    }

    private static ShaftSolution Reactions(Shaft shaft, double left, double right)
    {
        var (solved, found) = (shaft.Solve(), shaft.ByTorsionEquation().Verified());
        Assert.All([solved.ReactionAt(0.m).NewtonMeters, found["left"]], value => Close.To(-left, value));
        Assert.All([solved.ReactionAt(shaft.Length).NewtonMeters, found["right"]], value => Close.To(-right, value));
        return solved;
    }
}
