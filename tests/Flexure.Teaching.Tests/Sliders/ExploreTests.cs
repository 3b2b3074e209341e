using System.Text.RegularExpressions;

namespace Flexure.Teaching.Tests;

public sealed partial class ExploreTests
{
    [Fact]
    public void StopsAreRoundAndIncludeBothEnds()
    {
        Assert.Equal(Enumerable.Range(4, 25).Select(i => i / 4.0), SliderValues.Between(1.m, 7.m, null, 24).Select(value => value.Meters));
        Assert.Equal([0.33, 0.5, 1, 1.5, 1.9], SliderValues.Between(0.33, 1.9, null, 3));
        Assert.Equal([0.3, 0.2, 0.1, 0, -0.1], SliderValues.Between(0.3, -0.1, 0.1, 24));
        Assert.Equal([1, 2, 3], SliderValues.Between(1, 3, null, 24));
        Assert.Contains(45, SliderValues.Between(0.deg, 180.deg, null, 24).Select(angle => angle.Degrees));
        Assert.Equal([1, 1.5, 2], SliderValues.Between(1.m, 2000.mm, 50.cm, 24).Select(value => value.Meters));
    }

    [Fact]
    public void AxesHoldStill()
    {
        var frames = SliderOf(Explore.Over("W", 10.kN, 90.kN, load => Span(load, 3.m))).WriteFrames();
        Assert.Single(frames.Select(frame => PlotlyLayout().Match(frame).Value).Distinct(), layout => layout.Contains("range", StringComparison.Ordinal));
        Assert.Equal(frames.Length, frames.Distinct().Count());
    }

    [Fact]
    public void AnInvalidValueGivesItsReason()
    {
        var frames = SliderOf(Explore.Over("a", 7.m, 9.m, at => Span(10.kN, at), step: 1.m)).Frames;
        Assert.Contains("Greatest moment", frames[0].ToString());
        Assert.Contains("The load at 9 m is beyond the end of the 8 m beam", frames[2].ToString());
    }

    [Fact]
    public void ASliderWithNoValidValueFails() => Assert.Throws<ModelException>(() => Explore.Over("a", 9.m, 12.m, at => Span(10.kN, at)));

    [Fact]
    public void TooManyFramesAreRefusedBeforeAnyIsComputed()
    {
        static object Never() => throw new InvalidOperationException();
        Assert.Contains("400 frames, but this one would have 6001", Assert.Throws<ModelException>(() => Explore.Over("a", 1.m, 7.m, _ => Never(), step: 1.mm)).Message);
        Assert.Contains("would have 441", Assert.Throws<ModelException>(() => Explore.Over("a", 0, 20, "b", 0, 20, (_, _) => Never(), 1, 1)).Message);
        Assert.Throws<ModelException>(() => Explore.Over("n", Enumerable.InfiniteSequence(0, 1), _ => Never()));
        Assert.Contains("cannot be zero", Assert.Throws<ModelException>(() => Explore.Over("a", 1.m, 7.m, _ => Never(), step: 0.m)).Message);
    }

    [Fact]
    public void TypicalSlidersAreUnder500Kilobytes()
    {
        Assert.InRange(Explore.Over("a", 1.m, 7.m, at => Span(80.kN, at)).ToHtml().Length, 10_000, 500_000);
        Assert.InRange(Explore.Over("a", 1.m, 7.m, "W", 10.kN, 90.kN, (at, load) => Span(load, at)).ToHtml().Length, 10_000, 500_000);
    }

    private static Slider SliderOf(View view) => Assert.IsType<Slider>(Assert.Single(view.Blocks));

    private static BeamSolution Span(Force load, Length at) => new Beam(8.m, EI: 60_000.kNm2).Pin(0.m).Roller(8.m).PointLoad(load, at).Solve();

    [GeneratedRegex("\"layout\":[^']*")]
    private static partial Regex PlotlyLayout();
}
