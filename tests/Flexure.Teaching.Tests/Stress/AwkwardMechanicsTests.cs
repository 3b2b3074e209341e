namespace Flexure.Teaching.Tests;

/// <summary>At the edges of their ranges, stresses, columns, shafts and vessels still draw, and every printed line works on a calculator.</summary>
public sealed class AwkwardMechanicsTests
{
    private static readonly ElasticConstants Steel = new(E: 200.GPa, poissonsRatio: 0.3);

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(-50, -50, 0)]
    [InlineData(0, 0, -30)]
    [InlineData(100, 100.001, 0.002)]
    [InlineData(1000, 0, -0.01)]
    [InlineData(-0.004, 0.003, 0.001)]
    public void StatesOfStress(double sx, double sy, double txy) => Sound(() =>
    {
        var stress = new PlaneStress(sx.MPa, sy.MPa, txy.MPa);
        var (solid, strain) = (new StressTensor(sx.MPa, sy.MPa, sx.MPa, txy.MPa, txy.MPa), stress.StrainIn(Steel));
        var rosette = new StrainRosette((10.deg, strain.EpsilonX), (40.deg, strain.EpsilonY), (-60.deg, strain.EpsilonZ));
        return
        [
            stress, stress.ByTransformation(), stress.ByTransformation(-400.deg), stress.ByMohrsCircle(ShearAxis.ClockwiseUp), stress.MohrsCircle(90.deg), stress.ByHookesLaw(Steel),
            solid, solid.ByInvariants(), solid.ByYieldCriteria(250.MPa), strain, strain.ByHookesLaw(Steel), strain.InPlane, strain.InPlane.ByMohrsCircle(), rosette, rosette.ByTransformation(),
        ];
    });

    [Theory]
    [InlineData(0.3, 0, 0.001)]
    [InlineData(4, 0.999, 0.001)]
    [InlineData(4, 0.001, 150)]
    [InlineData(40, 0.5, 5)]
    public void Columns(double metres, double shareOfEuler, double millimetres) => Sound(() =>
    {
        var column = new Column(Section.Tube(100.mm, 99.mm), metres.m, Material.Named("mild steel"), Ends.FixedPinnedRounded);
        var (loaded, capacity) = (column.Under(shareOfEuler * column.EulerLoad, millimetres.mm, millimetres.mm), column.LoadedTo(250.MPa, millimetres.mm));
        return
        [
            column, column.Modes(5), column.ByEuler(2), column.ByRankine(320.MPa, 1.0 / 7500), column.ByDifferentialEquation(), column.StrengthCurves(250.MPa, bow: millimetres.mm),
            loaded, loaded.BySecant(), loaded.ByPerry(), capacity, capacity.BySecant(), capacity.ByPerry(), column.Under(shareOfEuler * column.EulerLoad),
        ];
    });

    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(1, 0)]
    [InlineData(1, 1e-6)]
    [InlineData(40, 0.013)]
    public void Shafts(int torques, double spacing) => Sound(() =>
    {
        var bare = new Shaft(1.m, Section.Circle(5.mm), 80.GPa).Sleeve(Section.Tube(200.mm, 199.mm), 26.GPa).Then(2.m, Section.Circle(300.mm), 80.GPa).Fixed(0.m).Fixed(3.m);
        var shaft = Enumerable.Range(1, torques).Aggregate(bare, (built, i) => built.Torque(((i % 3) - 0.4).kNm, (i * spacing).m));
        return [shaft.Solve(), shaft.Solve().CrossSectionAt(0.m), shaft.ByTorsionEquation(), shaft.ByStrainEnergy(), new HollowAgainstSolid(1 - spacing - 1e-3).ByPolarModulus()];
    });

    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(-0.1, 0)]
    [InlineData(300, 0.4999)]
    public void Vessels(double megapascals, double poissonsRatio) => Sound(() =>
    {
        var cylinder = ThinVessel.Cylinder(80.mm, 30.mm, megapascals.MPa, 90.m).MadeOf(200.GPa, poissonsRatio).WithJoints(0.7);
        ThinVessel[] vessels = [cylinder, cylinder.WithOpenEnds(), cylinder.WithMatchedEnds(), ThinVessel.Sphere(30.m, 1.mm, megapascals.kPa).MadeOf(Steel)];
        return [.. vessels.SelectMany(vessel => new object[] { vessel, vessel.FreeBodies(), vessel.ByEquilibrium(100.MPa), vessel.ByHydraulicTest(2.1.GPa) })];
    });

    private static void Sound(Func<object[]> shown)
    {
        foreach (var units in Enum.GetValues<DisplayUnits>())
        {
            var html = Packed.Within(Settings.With(() => View.Of(shown()).ToHtml(), units));
            Assert.DoesNotMatch(@"(?<![A-Za-z0-9+/])(NaN|Infinity|undefined)(?![A-Za-z0-9+/])|fx-tex-unknown|does not close", html);
            Assert.True(Calculator.AssertAgrees(html) > 5);
        }
    }
}
