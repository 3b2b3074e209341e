using Microsoft.Data.Analysis;

namespace Flexure.Teaching.Tests;

public class ResultTableTests
{
    private static readonly Beam Span = new Beam(8.m, EI: 1000.kNm2).Pin(0.m).Roller(8.m);

    [Fact]
    public void ABeamsTableHoldsBothSidesOfAJumpAndEveryPeak()
    {
        var table = Span.PointLoad(80.kN, at: 3.m).Solve().ToDataFrame(intervals: 2);
        Assert.Equal(["x (m)", "Shear (kN)", "Moment (kN·m)", "Slope (rad)", "Deflection (mm)"], table.Columns.Select(column => column.Name));
        Assert.Equal([0, 3, 3, Math.Round(8 - Math.Sqrt(55 / 3.0), 12), 4, 8], table.Column<double>("x"));
        Assert.Equal([50, 50, -30, -30, -30, -30], table.Column<double>("shear"));
        Close.To(-0.75, table.Column<Length>("deflection")[1].Meters);
    }

    [Fact]
    public void EveryKindOfDiagramHasATable()
    {
        var frame = new Frame().Joint("A", 0.m, 0.m).Joint("B", 0.m, 4.m).Joint("C", 2.m, 4.m)
            .Member("A", "B", EI: 900.kNm2).Member("B", "C", EI: 900.kNm2).Fixed("A").JointLoad("C", fy: -5.kN).Solve();
        Assert.Equal([-10, -10, -10, 0], frame.ToDataFrame(1).Column<double>("moment"));
        Assert.Equal([-5, -5], frame.Member("A", "B").ToDataFrame(1).Column<double>("axial force"));

        var shaft = new Shaft(2.m, Section.Circle(60.mm), 80.GPa).Fixed(0.m).Torque(3.kNm, 1.m).Solve();
        Assert.Equal([3, 3, 0, 0], shaft.ToDataFrame(1).Column<double>("torque"));

        var depth = new Beam(2.m, Material.Named("timber"), Section.Rectangle(100.mm, 200.mm)).Fixed(0.m).PointLoad(4.kN, 2.m).Solve().StressesAt(0.m).ToDataFrame();
        Close.To(12, depth.Column<double>("bending stress")[^1]);
        Close.To(0.3, depth.Column<double>("shear stress").Max());

        var arch = Arch.Parabolic(span: 20.m, rise: 4.m).PointLoad(40.kN, at: 10.m).Solve().ToDataFrame();
        Assert.Equal(-50, arch.Column<double>("moment").Min());
        Assert.Equal(4, arch.Column<double>("height").Max());

        var truss = new Truss(EA: 1e5.kN).Joint("A", 0.m, 0.m).Joint("B", 4.m, 0.m).Joint("C", 2.m, 1.5.m)
            .Member("A", "B").Member("B", "C").Member("C", "A").Pin("A").Roller("B").JointLoad("C", fx: 0.kN, fy: -6.kN);
        Assert.Equal([4, -5, -5], truss.Solve().ToDataFrame().Column<double>("axial force"));
    }

    [Fact]
    public void MovingLoadsHaveTables()
    {
        var axle = new LoadTrain(10.kN);
        Assert.Equal([0, -0.25, 0.75, 0], Span.InfluenceOfShear(2.m).ToDataFrame(1).Column<double>("ordinate"));
        Assert.Equal([0, 15, 0], Span.InfluenceOfMoment(2.m).Under(axle).ToDataFrame(1).Column<double>("moment"));
        Assert.Equal([0, 15, 20, 15, 0], Span.Envelope(axle).ToDataFrame(4).Column<double>("greatest moment"));
    }

    [Theory]
    [InlineData(DisplayUnits.SI)]
    [InlineData(DisplayUnits.US)]
    public void ASavedHistoryReadsBackInAnyUnits(DisplayUnits units)
    {
        var ground = GroundMotionFile.Read(Repository.PathOf("datasets", "synthetic-earthquake.csv"));
        var motion = Oscillator.FromPeriod(1.tonne, 0.5.s, 0.02).ResponseTo(ground);
        using var file = new ScratchFile("");
        string Saved(Func<DataFrame> table) => Settings.With(table, units).SaveAsCsv(file.Path, overwrite: true);

        Close.To(motion.PeakDisplacement.Meters, DataFile.Read(Saved(motion.ToDataFrame)).Column<Length>("displacement").Max(u => Math.Abs(u.Meters)));
        Close.To(motion.PeakDisplacement.Meters, DataFile.Read(Saved(ground.Spectrum(0.02).ToDataFrame)).Column<Length>("displacement")[24].Meters);
        Close.To(0.3 * 9.80665, GroundMotionFile.Read(Saved(ground.ToDataFrame)).PeakAcceleration.MetersPerSecondSquared);
    }

    [Fact]
    public void ATableShowsItsReadingsAlignedAndItsTextAsText()
    {
        var table = new DataFrame(
            new StringDataFrameColumn("<b>$x$</b>", ["</script>", null]),
            new DoubleDataFrameColumn("Read", [10_000.5, -0.25]),
            new DoubleDataFrameColumn("Calculated", [1 / 3.0, double.NaN]));
        Assert.Equal("<b>$x$</b> Read Calculated </script> 10000.50 0.3333 −0.25", string.Join(' ', View.Of(table).ToString().Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)));
        Assert.DoesNotMatch("<b>|</script>|<math", View.Of(table).ToHtml());
    }

    [Fact]
    public void OneSmallValueDoesNotPadTheOthers() =>
        Assert.Equal(["E", "200", "70", "11", "0.002"], View.Of(new DoubleDataFrameColumn("E", [200.0, 70, 11, 0.002])).ToString().Split('\n'));

    [Fact]
    public void ALongTableShowsItsEndsAndItsLength()
    {
        var shown = View.Of(new DataFrame(new DoubleDataFrameColumn("n", Enumerable.Range(1, 5000).Select(n => (double)n)))).ToString().Split('\n');
        Assert.Equal(["6", "⋮", "4995"], shown[6..9]);
        Assert.StartsWith("5000 rows", shown[^1]);
    }
}
