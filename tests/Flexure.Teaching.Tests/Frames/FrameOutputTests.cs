using System.Text.RegularExpressions;

namespace Flexure.Teaching.Tests;

public sealed partial class FrameOutputTests
{
    private static readonly Frame Portal = new Frame()
        .Joint("A", 0.m, 0.m).Joint("B", 0.m, 4.m).Joint("C", 4.m, 4.m).Joint("D", 4.m, 0.m)
        .Member("A", "B", 10_000.kNm2).Member("B", "C", 10_000.kNm2).Member("C", "D", 10_000.kNm2);

    // B takes -18 from each span in the first cycle, and the exact moment at A is -45.6.
    private static readonly Beam ThreeSpans = new Beam(18.m, 10_000.kNm2).Fixed(0.m).Roller(6.m).Roller(12.m).Fixed(18.m).Udl(12.kN_per_m, 0.m, 6.m);

    [Theory]
    [InlineData(DisplayUnits.SI)]
    [InlineData(DisplayUnits.US)]
    public void Frame_workings_survive_a_calculator(DisplayUnits units)
    {
        foreach (var (seed, frame, solved) in RandomFrames.Solvable(8, elasticShare: units == DisplayUnits.SI ? 0 : 0.3))
        {
            AssertSound(() => View.Of(solved, frame.BySlopeDeflection(seed % 2 == 0), frame.ByMomentDistribution(), frame.ByStiffness()), units, seed);
        }
    }

    [Theory]
    [InlineData(DisplayUnits.SI)]
    [InlineData(DisplayUnits.US)]
    public void Beam_workings_survive_a_calculator(DisplayUnits units)
    {
        foreach (var (seed, beam) in RandomContinuousBeams.Many(16, jointed: false))
        {
            var builtIn = RandomContinuousBeams.Loaded(new Beam(7.m, 9000.kNm2).Fixed(0.m).Fixed(7.m), new(seed), [0, 7]);
            AssertSound(() => View.Of(beam.ByThreeMoments(), beam.BySlopeDeflection(), beam.ByMomentDistribution(cycles: 3), builtIn.ByEqualAreas()), units, seed);
        }
    }

    [Theory]
    [InlineData(MomentSide.Tension, -1)]
    [InlineData(MomentSide.Compression, 1)]
    public void Moments_are_drawn_on_the_side_asked_for_whichever_way_a_member_was_typed(MomentSide side, int upward)
    {
        foreach (var (start, end) in new[] { ("A", "B"), ("B", "A") })
        {
            var solved = new Frame().Joint("A", 0.m, 0.m).Joint("B", 5.m, 0.m).Member(start, end, 9000.kNm2).Pin("A").Roller("B").MemberUdl("A", "B", wy: -4.kN_per_m).Solve();
            var panel = Settings.With(() => FrameFigures.Moments(solved, 200), momentSide: side);

            Assert.Equal(upward, Math.Sign(panel.Anchors.MaxBy(spot => Math.Abs(spot.Y)).Y));
        }
    }

    [Fact]
    public void A_solution_labels_its_reactions_and_corner_moments()
    {
        var html = Packed.Within(View.Of(Portal.Pin("A").Pin("D").MemberUdl("A", "B", wx: 10.kN_per_m).Solve()).ToHtml());

        Assert.All(["29 kN", "11 kN", "20 kN", ">36<", ">44<", "10 kN/m"], label => Assert.Contains(label, html.Replace('\u00a0', ' '), StringComparison.Ordinal));
    }

    [Fact]
    public void Equal_moments_either_side_of_a_couple_are_both_labelled()
    {
        // Two like members with fixed far ends take half of the couple each.
        var corner = new Frame().Joint("A", 0.m, 0.m).Joint("B", 0.m, 4.m).Joint("C", 4.m, 4.m)
            .Member("A", "B", EI: 9000.kNm2).Member("B", "C", EI: 9000.kNm2).Fixed("A").Fixed("C").JointLoad("B", couple: 60.kNm);
        var html = corner.Solve().MomentDiagram().ToHtml().Replace('\u00a0', ' ');

        Assert.All([">BA 30<", ">BC 30<"], label => Assert.Contains(label, html, StringComparison.Ordinal));
    }

    [Fact]
    public void A_mechanism_is_drawn_and_named()
    {
        var view = View.Of(Portal.Roller("A").Roller("D").Mechanism());

        Assert.Contains("sideways", Assert.IsType<Sketch>(Assert.Single(view.Blocks)).Caption.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_stepper_lights_one_cycle_and_totals_up_to_it()
    {
        var distribution = new MomentDistribution(new ContinuousBeam(ThreeSpans).AsFrame(), new(Cycles: 3));
        var rows = Assert.Single(DistributionTables.Of(distribution, distribution.Held, reached: 1)).Rows;

        Assert.Equal(["Balance", "Carry over"], rows.Where(row => row.Style == RowStyle.Lit).Select(row => row.Cells[0].ToString()));
        Assert.Equal(4, rows.Count(row => row.Style == RowStyle.Muted));
        Assert.Equal(["Total so far", "−45.00", "18.00", "−18.00", "−9.00", "0.00", "0.00"], rows[^1].Cells.Select(cell => cell.ToString()));
        Assert.Contains("from Locked to Cycle 3", ThreeSpans.DistributionStepper(cycles: 3).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Balancing_in_turn_converges_twice_as_fast()
    {
        // With factors of a half, each carry-over is a quarter of what caused it, and a cycle in turn makes two such passes.
        var curves = Assert.IsType<Sketch>(Assert.Single(ThreeSpans.DistributionConvergence().Blocks)).Panels.Single().Curves;

        Close.To(1 / 16.0, curves[0].Points[5].Y / curves[0].Points[3].Y, 1e-6);
        Close.To(1 / 16.0, curves[1].Points[4].Y / curves[1].Points[3].Y, 1e-6);
    }

    private static void AssertSound(Func<View> show, DisplayUnits units, int seed)
    {
        var html = Packed.Within(Settings.With(() => show().ToHtml(), units));

        Assert.True(Calculator.AssertAgrees(html, $"seed {seed}") > 10);
        Assert.DoesNotMatch(Unsound(), html);
    }

    [GeneratedRegex(@"\bNaN\b|fx-tex-unknown|The check does not close")]
    private static partial Regex Unsound();
}
