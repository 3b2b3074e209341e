using MathNet.Numerics.LinearAlgebra;

namespace Flexure.Tests;

public class ColumnTests
{
    private static readonly Ends[] AllEnds = [Ends.PinnedPinned, Ends.FixedFree, Ends.FixedFixed, Ends.FixedPinned, Ends.FixedPinnedRounded];

    private static Column Strut => new(Section.Rectangle(40.mm, 80.mm), 2.m, 200.GPa, Ends.PinnedPinned);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void ModesAgreeWithFiniteElements(int which)
    {
        const int Count = 32;
        const double H = 1.0 / Count;
        var ends = AllEnds[which];
        double[,] bending = { { 12, 6, -12, 6 }, { 6, 4, -6, 2 }, { -12, -6, 12, -6 }, { 6, 2, -6, 4 } };
        double[,] geometric = { { 36, 3, -36, 3 }, { 3, 4, -3, -1 }, { -36, -3, 36, -3 }, { 3, -1, -3, 4 } };
        int[] held = [0, ends.Foot == EndSupport.Fixed ? 1 : 0, ends.Head == EndSupport.Free ? 0 : 2 * Count, ends.Head == EndSupport.Fixed ? (2 * Count) + 1 : 0];
        List<int> free = [.. Enumerable.Range(0, (2 * Count) + 2).Except(held)];
        Matrix<double> Assemble(double[,] element, double factor) => Matrix<double>.Build.Dense(free.Count, free.Count, (i, j) =>
            factor * Enumerable.Range(0, Count).Select(e => (Row: free[i] - (2 * e), Column: free[j] - (2 * e)))
                .Where(at => at is { Row: >= 0 and < 4, Column: >= 0 and < 4 }).Sum(at => element[at.Row, at.Column]));
        var inverse = Assemble(bending, 1 / (H * H * H)).Cholesky().Factor.Inverse();
        var eigen = (inverse * Assemble(geometric, 1 / (30 * H)) * inverse.Transpose()).Evd(Symmetricity.Symmetric);

        var column = new Column(1.m2, 1.m4, 1.m, 1.Pa, ends);
        for (var mode = 1; mode <= 4; mode++)
        {
            Close.To(1 / eigen.EigenValues[free.Count - mode].Real, column.CriticalLoad(mode).Newtons, 2e-4);
            var shape = inverse.Transpose() * eigen.EigenVectors.Column(free.Count - mode);
            Close.To(shape[free.IndexOf(46)] / shape[free.IndexOf(10)], ends.Shape(mode, 23 * H) / ends.Shape(mode, 5 * H), 1e-3);
        }
    }

    [Fact]
    public void TheRoundedFixedPinnedLoadIsTwiceThePinnedOne()
    {
        Close.To(0.699156, Ends.FixedPinned.EffectiveLengthFactor, 1e-6);
        Close.To(2, new Column(Section.Rectangle(40.mm, 80.mm), 2.m, 200.GPa, Ends.FixedPinnedRounded).EulerLoad / Strut.EulerLoad);
    }

    [Fact]
    public void EveryWorkingAgreesWithItsModel()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 60; trial++)
        {
            var column = RandomColumn(random);
            var (strength, a) = (random.Uniform(150, 500).MPa, 1 / random.Uniform(1000, 9000));
            Close.To(column.EulerLoad.Newtons, column.WithYieldStrength(strength).ByEuler().Verified()["Euler load"]);
            Close.To(column.EulerLoad.Newtons, column.ByDifferentialEquation().Verified()["Euler load"]);
            Close.To(column.RankineLoad(strength, a).Newtons / 3, column.ByRankine(strength, a, 3).Verified()["Safe load"]);
            Close.To(column.JohnsonLoad(strength).Newtons, column.ByJohnson(strength).Verified()["Failure load"]);

            var (e, bow) = ((trial % 3 == 0 ? 0 : random.Uniform(-60, 60)).mm, (trial % 3 == 1 ? 0 : random.Uniform(0.01, 10)).mm);
            var loaded = column.Under(random.Uniform(0, 0.99) * column.EulerLoad, e, bow, trial % 4 == 0 ? ColumnAxis.Major : null);
            var found = loaded.BySecant().Verified();
            Close.To(loaded.MaxStress.Pascals, found["Greatest stress"]);
            Close.To(loaded.MinStress.Pascals, found["Least stress"]);
            Close.To(loaded.Deflection.Meters, found["Deflection"]);
            Close.To(loaded.PerryStress.Pascals, loaded.ByPerry().Verified()["Greatest stress"]);

            var capacity = column.LoadedTo(strength, e, bow);
            Close.To(strength.Pascals, column.Under(capacity.SecantLoad, e, bow).MaxStress.Pascals);
            Close.To(strength.Pascals, column.Under(capacity.PerryLoad, e, bow).PerryStress.Pascals);
            Close.To(capacity.SecantLoad.Newtons, capacity.BySecant().Verified()["Load"]);
            Close.To(capacity.PerryLoad.Newtons, capacity.ByPerry().Verified()["Load"]);
        }
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.9)]
    public void DeflectionAgreesWithFiniteDifferences(double share)
    {
        const int Count = 200;
        var load = share * Strut.EulerLoad;
        var step = load.Newtons / (200e9 * 0.08 * Math.Pow(0.04, 3) / 12) * Math.Pow(2.0 / Count, 2);
        var matrix = Matrix<double>.Build.Dense(Count - 1, Count - 1, (i, j) => i == j ? 2 - step : Math.Abs(i - j) == 1 ? -1 : 0);
        var sway = matrix.Solve(Vector<double>.Build.Dense(Count - 1, i => step * (0.01 + (0.003 * double.SinPi((i + 1.0) / Count)))));
        Close.To(sway[(Count / 2) - 1], Strut.Under(load, 10.mm, 3.mm).Deflection.Meters, 5e-4);
    }

    [Fact]
    public void BracingTheWeakAxisHandsOverToTheStrongOne()
    {
        var braced = Strut.HeldAbout(ColumnAxis.Minor, Ends.FixedFixed, 1.m);
        Assert.Equal(ColumnAxis.Major, braced.BucklingAxis);
        Close.To(4, braced.EulerLoad / Strut.EulerLoad);
        Close.To(16, braced.EulerLoadAbout(ColumnAxis.Minor) / Strut.EulerLoad);
    }

    [Fact]
    public void TheSideOfTheLoadMattersOnAnUnsymmetricalSection()
    {
        // The apex is 60 mm above the centroid and the base 30 mm below it.
        var column = new Column(Section.Triangle(300.mm, 90.mm), 3.m, 200.GPa, Ends.PinnedPinned);
        var (up, down) = (column.Under(100.kN, 10.mm), column.Under(100.kN, -10.mm));
        Close.To(2, up.BendingStress / down.BendingStress);
        Close.To(up.MaxMoment.NewtonMeters * 0.06 / (0.3 * Math.Pow(0.09, 3) / 36), up.BendingStress.Pascals);
    }

    [Fact]
    public void JohnsonsParabolaFollowsItsFormulaAndMeetsEuler()
    {
        Column Of(double slenderness) => new(1.m2, 1.m4, slenderness.m, 200.GPa, Ends.PinnedPinned);
        Close.To(250 - (Math.Pow(250 * 60 / Math.Tau, 2) / 200e3), Of(60).JohnsonLoad(250.MPa).Meganewtons);
        Close.To(125, Of(Math.PI * 40).JohnsonLoad(250.MPa).Meganewtons);
        Close.To(Of(150).EulerLoad.Newtons, Of(150).JohnsonLoad(250.MPa).Newtons);
    }

    [Fact]
    public void SouthwellRecoversTheLoadAndTheBow()
    {
        Force[] loads = [0.N, 100.N, 150.N, 200.N, 225.N];
        var plot = new SouthwellPlot(loads, loads.Select(P => (-0.8 * P.Newtons / (250 - P.Newtons)).mm));
        Assert.All([plot.CriticalLoad.Newtons, plot.ByLeastSquares().Verified()["Euler load"]], value => Close.To(250, value));
        Assert.All([plot.InitialBow.Meters, plot.ByLeastSquares().Verified()["Initial bow"]], value => Close.To(0.0008, value));
        Assert.Empty(plot.Cautions);
        Draws.Refused(() => new SouthwellPlot(loads, loads.Select(P => (P.Newtons / 100).mm)), "no approach");
        Draws.Refused(() => new SouthwellPlot(loads, [1.mm]), "5 loads", "1 deflections");
    }

    [Fact]
    public void ResultsOutsideTheTheoryAreFlaggedOrRefused()
    {
        Assert.Empty(Strut.Cautions);
        Draws.Warns(new Column(Section.Circle(100.mm), 1.m, 200.GPa, Ends.PinnedPinned).Cautions, "crush");
        Draws.Warns(new Column(Section.Circle(100.mm), 1.m, Material.Named("mild steel"), Ends.PinnedPinned).Cautions, "does not hold");
        Draws.Warns(Strut.WithYieldStrength(250.MPa).Under(0.9 * Strut.EulerLoad, 10.mm).Cautions, "above the material's strength");
        Draws.Refused(() => Strut.Under(Strut.EulerLoad), "buckles");
        Draws.Refused(() => Strut.Under(2 * Strut.EulerLoad, 5.mm, about: ColumnAxis.Major), "minor axis");
        Draws.Refused(() => Strut.LoadedTo(250.MPa, 1.mm, about: ColumnAxis.Major), "first buckles");
        Draws.Refused(() => Strut.LoadedTo(250.MPa), "first buckles");
        Draws.Refused(() => Strut.Under(-5.kN), "tension");
        Draws.Refused(() => Strut.Under(5.kN, 20.m), "millimetres");
        Draws.Refused(() => Strut.RankineLoad(320.MPa, 0), "1.0 / 7500");
        Draws.Refused(() => Strut.LengthWhereEulerEqualsRankine(320.MPa, 1.0 / 1000), "every length");
        Draws.Refused(() => new Column(1.m2, 1.m4, 9.m, 1.GPa, Ends.FixedFree).Under(1.kN, 1.mm), "extremeFibre");
    }

    private static Column RandomColumn(Random random)
    {
        var (b, d) = (random.Uniform(40, 200).mm, random.Uniform(40, 200).mm);
        Section[] sections = [Section.Rectangle(b, d), Section.Rectangle(b, d).Rotated(30.deg), Section.Circle(d), Section.Tube(d, 0.8 * d), Section.TShape(b, d, 8.mm, 6.mm), Section.Angle(b, d, 8.mm)];
        var column = new Column(sections[random.Next(sections.Length)], random.Uniform(0.5, 6).m, random.Uniform(60, 210).GPa, AllEnds[random.Next(5)]);
        return random.Next(2) == 0 ? column : column.HeldAbout((ColumnAxis)random.Next(2), AllEnds[random.Next(5)]);
    }
}
