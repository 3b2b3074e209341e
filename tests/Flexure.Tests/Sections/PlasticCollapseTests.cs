namespace Flexure.Tests;

public class PlasticCollapseTests
{
    private static readonly Beam Bare = new(10.m, EI: 20_000.kNm2);

    [Fact]
    public void Fixed_beam_under_uniform_load_yields_at_its_ends_and_then_its_middle()
    {
        var collapse = Bare.Fixed(0.m).Fixed(10.m).Udl(1.kN_per_m).Collapse(100.kNm);
        Close.To(16, collapse.LoadFactor);
        Assert.Equal([(0, 12), (10, 12), (5, 16)], collapse.Hinges.Select(hinge => (Math.Round(hinge.At.Meters, 7), Math.Round(hinge.LoadFactor, 7))));
        Assert.Equal([-100, -100, 100], collapse.Hinges.Select(hinge => hinge.Moment.KilonewtonMeters));
        Assert.Contains("Collapse load: 16 kN/m", collapse.ByVirtualWork().ToString());
    }

    [Fact]
    public void Propped_cantilever_has_its_span_hinge_where_the_load_is_least()
    {
        var collapse = Bare.Fixed(0.m).Roller(10.m).Udl(1.kN_per_m).Collapse(100.kNm);
        Close.To(6 + (4 * Math.Sqrt(2)), collapse.LoadFactor);
        Close.To(8, collapse.Hinges[0].LoadFactor);
        Close.To(10 * (2 - Math.Sqrt(2)), collapse.Hinges[1].At.Meters);
    }

    [Fact]
    public void Hinges_that_form_together_are_all_listed()
    {
        var central = Bare.Fixed(0.m).Fixed(10.m).PointLoad(1.kN, 5.m).Collapse(100.kNm);
        Assert.Equal(3, central.Hinges.Count);
        Assert.All(central.Hinges, hinge => Close.To(80, hinge.LoadFactor));
        var twoSpans = Bare.Pin(0.m).Roller(5.m).Roller(10.m).Udl(1.kN_per_m).Collapse(25.kNm);
        Close.To(6 + (4 * Math.Sqrt(2)), twoSpans.LoadFactor);
        Assert.Equal(3, twoSpans.Hinges.Count);
        Assert.Equal(2, Bare.Pin(0.m).Roller(10.m).PointLoad(1.kN, 3.m).PointLoad(1.kN, 7.m).Collapse(30.kNm).Hinges.Count);
    }

    [Fact]
    public void A_hinge_travels_when_a_soft_end_yields_last()
    {
        // With a spring of 3EI/L the end moment is wL²/16, so the span peaks at 9L/16 with 49wL²/512.
        var collapse = Bare.Pin(0.m).RotationalSpring(0.m, 6000.kNm_per_rad).Roller(10.m).Udl(1.kN_per_m).Collapse(100.kNm);
        Close.To(512 / 49.0, collapse.Hinges[0].LoadFactor);
        Close.To(90 / 16.0, collapse.Hinges[0].FormedAt.Meters);
        Close.To(10 * (2 - Math.Sqrt(2)), collapse.Hinges[0].At.Meters, 1e-7);
        Close.To(6 + (4 * Math.Sqrt(2)), collapse.LoadFactor);
        Assert.Equal(2, collapse.Hinges.Count);
    }

    [Fact]
    public void Settlement_brings_the_first_hinge_forward_but_not_the_collapse()
    {
        // Sinking the prop by 100 mm adds 3EIΔ/L² = 60 kN·m at the wall.
        Beam Sunk(Length settlement) => Bare.Fixed(0.m).Roller(10.m, settlement).PointLoad(1.kN, 5.m);
        Close.To(40 / 1.875, Sunk(100.mm).Collapse(100.kNm).Hinges[0].LoadFactor);
        Close.To(60, Sunk(100.mm).Collapse(100.kNm).LoadFactor);
        Assert.Equal(0, Sunk(500.mm).Collapse(100.kNm).Hinges[0].LoadFactor);
    }

    [Fact]
    public void A_stretch_yielded_by_settlement_does_not_breed_hinges()
    {
        // Lowering both inner supports bends the middle span uniformly, and the load then lifts a trough in that diagram.
        var beam = Bare.Pin(0.m).Roller(3.m, 500.mm).Roller(7.m, 500.mm).Roller(10.m).Udl(-1.kN_per_m, 3.m, 7.m);
        var collapse = beam.Collapse(100.kNm);
        Close.To(100, collapse.LoadFactor);
        Assert.Equal([3, 7, 5], collapse.Hinges.Select(hinge => Math.Round(hinge.At.Meters, 6)));
    }

    [Fact]
    public void A_couple_can_turn_on_the_spot_between_two_hinges()
    {
        var collapse = Bare.Fixed(0.m).Fixed(10.m).Couple(1.kNm, 5.m).Collapse(100.kNm);
        Close.To(200, collapse.ByVirtualWork().Results["Collapse load factor"]);
        Assert.Equal([Side.Left, Side.Right], collapse.Hinges.Select(hinge => hinge.Side));
    }

    [Fact]
    public void A_strengthened_stretch_moves_the_hinge_to_its_end()
    {
        var collapse = Bare.Fixed(0.m).PointLoad(1.kN, 10.m).Collapse(100.kNm, (300.kNm, 0.m, 4.m));
        Close.To(100 / 6.0, collapse.LoadFactor);
        Assert.Equal((4, Side.Right), (collapse.Hinges.Single().At.Meters, collapse.Hinges.Single().Side));
    }

    [Fact]
    public void A_beam_of_a_material_and_a_section_knows_its_plastic_moment() =>
        Close.To(100, new Beam(10.m, Material.Named("mild steel"), Section.Rectangle(100.mm, 200.mm)).Pin(0.m).Roller(10.m).PointLoad(1.kN, 5.m).Collapse().LoadFactor);

    [Fact]
    public void Beams_that_cannot_collapse_are_explained()
    {
        static string Message(Func<object> act) => Assert.Throws<ModelException>(act).Message;
        var simple = Bare.Pin(0.m).Roller(10.m);
        Assert.Contains("No load bends", Message(() => simple.PointLoad(1.kN, 0.m).Collapse(1.kNm)));
        Assert.Contains("never make a mechanism", Message(() => simple.Spring(4.m, 500.kN_per_m).PointLoad(1.kN, 4.m).Collapse(1.kNm)));
        Assert.Contains("Give it", Message(() => simple.Udl(1.kN_per_m).Collapse()));
        Assert.Contains("limited to 20", Message(() => Enumerable.Range(1, 20).Aggregate(simple, (beam, i) => beam.Roller((i / 4.0).m)).Collapse(1.kNm)));
        Assert.Throws<UnstableStructureException>(() => Bare.Pin(0.m).Udl(1.kN_per_m).Collapse(1.kNm));
    }

    [Fact]
    public void Random_beams_collapse_at_the_load_that_linear_programming_finds()
    {
        var (tried, travelled) = (0, 0);

        // The last three each end with a hinge that travels to a support.
        foreach (var seed in Enumerable.Range(0, 200).Concat([472, 764, 2324]))
        {
            var beam = new RandomBeam(seed, determinate: seed % 10 == 0).Beam;
            if (beam.OnSupports(beam.Supports.Select(Rigid)).Solve().Moment.Peak.Value == 0)
            {
                continue;
            }

            var collapse = beam.Collapse(100.kNm);
            var points = Enumerable.Range(0, 41).Select(i => beam.L * i / 40).ToList();
            Close.To(StaticTheorem.LoadFactor(beam, 1e5, points.Concat(collapse.Hinges.Select(hinge => hinge.At.Meters))), collapse.LoadFactor, 1e-7, because: $"Seed {seed}");
            Close.To(1e5, Math.Abs(collapse.Moment.Peak.Value), 1e-7, because: $"Seed {seed}");
            var working = collapse.ByVirtualWork();
            Close.To(collapse.LoadFactor, working.Results["Collapse load factor"], 1e-7, because: $"Seed {seed}");
            Assert.DoesNotContain("does not close", working.ToString());
            Assert.True(collapse.Hinges.Count <= beam.Stations.Count + 4, collapse.ToString());
            (tried, travelled) = (tried + 1, travelled + collapse.Hinges.Count(hinge => hinge.Moves));
        }

        Assert.True(tried > 100 && travelled > 3);
    }

    [Fact]
    public void Hinges_form_and_unload_when_small_load_steps_say_they_do()
    {
        const int Steps = 1000;
        var random = new Random(14);
        var unloaded = 0;
        for (var trial = 0; trial < 40; trial++)
        {
            double[] supports = [0, 3 + random.NextDouble(), 6 + random.NextDouble(), 10];
            double[] loads = [.. Enumerable.Range(0, 6).Select(i => (i + 0.1 + (0.8 * random.NextDouble())) * 10 / 6)];
            var beam = supports.Aggregate(Bare, (held, x) => held.Pin(x.m)).Rigidity((100_000 * random.NextDouble()).kNm2, 4.m, 8.m);
            beam = loads.Aggregate(beam, (loaded, x) => loaded.PointLoad(random.Next(-10, 30).kN, x.m));
            var collapse = beam.Collapse(100.kNm);
            double[] points = [.. supports[1..^1], .. loads];
            foreach (var (factor, moments) in SmallLoadSteps.Follow(beam, 1e5, points, 0.998 * collapse.LoadFactor, Steps))
            {
                var margin = 3 * collapse.LoadFactor / Steps;
                if (!collapse.Hinges.Any(hinge => Math.Abs(hinge.LoadFactor - factor) < margin || Math.Abs(hinge.UnloadsAt - factor ?? margin) < margin))
                {
                    var open = collapse.Hinges.Where(hinge => hinge.LoadFactor < factor && !(hinge.UnloadsAt < factor)).Select(hinge => hinge.At.Meters);
                    Assert.Equal(points.Where((_, i) => Math.Abs(moments[i]) > 1e5 * (1 - 1e-6)).Order(), open.Order());
                }
            }

            unloaded += collapse.Hinges.Count(hinge => hinge.UnloadsAt is not null);
        }

        Assert.True(unloaded > 0, "No hinge unloaded, so that part went untested.");
    }

    [Fact]
    public void A_travelling_hinge_leaves_the_history_that_a_row_of_fixed_hinges_does()
    {
        var beam = Bare.Pin(0.m).RotationalSpring(0.m, 9000.kNm_per_rad).Pin(10.m).RotationalSpring(10.m, 1000.kNm_per_rad).Udl(1.kN_per_m);
        var collapse = beam.Collapse(100.kNm);
        double[] points = [1e-7, 10 - 1e-7, .. Enumerable.Range(0, 31).Select(i => 4.8 + (0.05 * i))];
        var second = SmallLoadSteps.Follow(beam, 1e5, points, 15, 1500).First(state => state.Moments[0] < -1e5 * (1 - 1e-6)).Factor;
        Close.To(second, collapse.Hinges[1].LoadFactor, 1e-3);
        Assert.Equal([true, false, false], collapse.Hinges.Select(hinge => hinge.Moves));
        Close.To(16, collapse.LoadFactor);
    }

    private static BeamSupport Rigid(BeamSupport support) =>
        support.Kind == BeamSupportKind.RotationOnly ? support with { RotationalStiffness = 1e30 }
        : new(support.At, support.GivesMoment ? BeamSupportKind.Fixed : BeamSupportKind.Pin);
}
