namespace Flexure.Tests;

public class GravityWallTests
{
    private static readonly Soil Sand = new(20.kN_per_m3, 30.deg);

    [Theory]
    [InlineData("rectangular-dam-part-full", 15, 6, 6, 25, 13, new[] { 2250, 845, 2403.440243, 4.627407407, 1.627407407, 985.2777778, -235.2777778 })]
    [InlineData("trapezoidal-dam-full", 12, 3, 7, 25, 12, new[] { 1500, 720, 1663.850955, 4.553333333, 1.053333333, 407.755102, 20.81632653 })]
    [InlineData("small-masonry-dam-full", 5, 2.5, 2.5, 20, 5, new[] { 250, 125, 279.5084972, 2.083333333, 0.8333333333, 300, -100 })]
    [InlineData("trapezoidal-retaining-wall", 12, 3, 6, 25, 12, new[] { 1350, 480, 1432.794472, 3.755555556, 0.7555555556, 395, 55 })]
    public void Worked_cases(string id, double height, double top, double width, double weight, double depth, double[] expected)
    {
        GravityWall wall = id.EndsWith("wall", StringComparison.Ordinal)
            ? new RetainingWall(height.m, top.m, width.m, weight.kN_per_m3).Backfill(Sand)
            : new Dam(height.m, top.m, width.m, weight.kN_per_m3).Water(depth.m, 10.kN_per_m3);
        var solved = wall.Solve();
        double[] found =
        [
            solved.Weight.KilonewtonsPerMeter, solved.Thrust.KilonewtonsPerMeter, solved.Resultant.KilonewtonsPerMeter, solved.ResultantFromHeel.Meters,
            solved.Eccentricity.Meters, solved.ToeStress.Kilopascals, solved.HeelStress.Kilopascals,
        ];
        Assert.All(expected.Zip(found), pair => Close.To(pair.First, pair.Second));
        Close.To(expected[6] * 1e3, wall.ByMoments().Results["Heel stress"]);
        Close.To(1 / 3.0, Sand.Ka);
    }

    [Fact]
    public void Past_the_middle_third_the_base_cracks_and_then_the_dam_overturns()
    {
        var cracked = new Dam(5.m, 2.5.m, 2.5.m, 20.kN_per_m3).Water(unitWeight: 10.kN_per_m3);
        Close.To(1.25, cracked.Solve().ContactLength.Meters);
        Close.To(400, cracked.Solve().PeakPressure.Kilopascals);
        var checks = cracked.Check(0.6, 350.kPa);
        Assert.Equal((false, true, true, false), (checks.NoTension, checks.NoOverturning, checks.NoSliding, checks.NoCrushing));
        Close.To(1.5, checks.OverturningFactor);
        Close.To(1.2, checks.SlidingFactor);
        var thin = new Dam(5.m, 1.m, 1.m, 20.kN_per_m3).Water();
        Assert.Contains("overturns", Assert.Throws<ModelException>(() => thin.Solve().PeakPressure).Message);
        Assert.False(thin.Check(0.6, 1.MPa).NoOverturning);
    }

    [Fact]
    public void A_triangular_dam_has_the_elementary_profile()
    {
        // With specific gravity s and uplift fraction c, b = h/√(s − c) against tension and h/μ(s − c) against sliding.
        var least = new Dam(30.m, 0.m, 5.m, 24.kN_per_m3).Water(unitWeight: 10.kN_per_m3).Uplift(0.6).LeastBaseWidth(0.7);
        Close.To(30 / Math.Sqrt(1.8), least.ForNoTension.Meters);
        Close.To(30 / (0.7 * 1.8), least.ForNoSliding.Meters);
        Close.To(10 * Math.Sqrt(10 / 24.0), new Dam(10.m, 1.m, 1.m, 24.kN_per_m3).Water(unitWeight: 10.kN_per_m3).LeastBaseWidth(1).Width.Meters);
    }

    [Fact]
    public void Surcharge_water_and_soil_in_front_follow_Rankine()
    {
        var wall = new RetainingWall(6.m, 1.m, 4.m, 24.kN_per_m3).Backfill(Sand);
        Close.To(120 + 30, wall.Surcharge(15.kPa).Solve().Thrust.KilonewtonsPerMeter);
        Close.To(60 + 180, wall.Waterlogged(10.kN_per_m3).Solve().Thrust.KilonewtonsPerMeter);
        Close.To(((0.5 * 360) + 30) / 120, wall.SoilInFront(Sand, 1.m).Check(0.5, 1.MPa).SlidingFactor);
    }

    [Fact]
    public void An_empty_dam_leans_on_its_heel()
    {
        var checks = new Dam(9.m, 0.m, 6.m, 24.kN_per_m3).Check(0.6, 1.MPa);
        Close.To(216, checks.Solved.HeelStress.Kilopascals);
        Assert.True(checks.IsSafe);
        Assert.DoesNotMatch("∞|undefined", $"{checks}{checks.ByMoments()}");
    }

    [Fact]
    public void Hand_workings_agree_with_the_solution_on_random_dams_and_walls()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 80; trial++)
        {
            var wall = RandomWall(random);
            var checks = wall.Check(0.6, 500.kPa, 1.5);
            var least = wall.LeastBaseWidth(0.3 + (0.6 * random.NextDouble()), 1 + (trial % 2 * 0.5));
            var (stability, width) = (checks.ByMoments(), least.ByBothConditions());
            Close.To(checks.Solved.ToeStress.Pascals, stability.Results["Toe stress"]);
            Close.To(checks.OverturningFactor, stability.Results["Factor against overturning"]);
            Close.To(checks.SlidingFactor, stability.Results["Factor against sliding"]);
            Close.To(least.ForNoTension.Meters, width.Results["For no tension"]);
            Close.To(least.ForNoSliding.Meters, width.Results["For no sliding"]);
            Assert.True(least.Wall.Check(least.Friction, 1.GPa, least.Required).NoSliding);
            Assert.DoesNotContain("does not close", $"{stability}{width}");
        }
    }

    [Fact]
    public void Impossible_walls_are_explained()
    {
        static string Message(Func<object> act) => Assert.Throws<ModelException>(act).Message;
        var dam = new Dam(10.m, 2.m, 6.m, 24.kN_per_m3);
        Assert.Contains("12 m, is more than the height of 10 m", Message(() => dam.Water(12.m)));
        Assert.Contains("The order is", Message(() => new Dam(10.m, 6.m, 2.m, 24.kN_per_m3)));
        Assert.Contains("write 0.5", Message(() => dam.Uplift(50)));
        Assert.Contains("float", Message(() => new Dam(10.m, 2.m, 6.m, 2.4.kN_per_m3).Water().Uplift().Solve()));
        Assert.Contains("Add the Water", Message(() => dam.LeastBaseWidth(0.6)));
        Assert.Contains("tangent", Message(() => dam.Check(30, 1.MPa)));
        Assert.Contains("30.deg", Message(() => new Soil(18.kN_per_m3, 30.rad)));
        Assert.Contains("Backfill first", Message(() => new RetainingWall(3.m, 1.m, 2.m, 24.kN_per_m3).Surcharge(5.kPa)));
    }

    private static GravityWall RandomWall(Random random)
    {
        double Sometimes(double most) => random.Next(3) == 0 ? 0 : most * (0.1 + (0.9 * random.NextDouble()));
        var (height, top, batter) = (4 + Sometimes(20), Sometimes(4), Sometimes(1.5) * random.Next(2));
        var (width, depth) = (top + batter + (top == 0 ? 3 : Sometimes(10)), height - Sometimes(2));
        if (random.Next(2) == 0)
        {
            return new Dam(height.m, top.m, width.m, 24.kN_per_m3, batter.m).Water(depth.m).Uplift(Sometimes(1));
        }

        var wall = new RetainingWall(height.m, top.m, width.m, 24.kN_per_m3, batter.m).Backfill(Sand, depth.m).Surcharge(Sometimes(20).kPa).SoilInFront(Sand, Sometimes(1).m);
        return random.Next(3) == 0 ? wall.Waterlogged() : wall;
    }
}
