namespace Flexure.Tests;

public sealed class DesignTests
{
    [Fact]
    public void FindsTheLoadForAGivenSag() => Close.To(48 * 6e7 * 0.01 / 512, Design.Find(0.kN, 500.kN, load => Sag(load, 4.m), target: -10.mm).Newtons);

    [Fact]
    public void TheRangeAndTheTargetMayBeInAnyUnit() =>
        Close.To(48 * 6e7 * 0.0254 / 512, Design.Find(1.lbf, 2.MN, load => Sag(load, 4.m), target: -1.inch).Newtons);

    [Fact]
    public void PassesOverInputsAtWhichTheModelIsInvalid() =>
        Close.To(6, Design.Find(-5.m, 20.m, at => Span(40.kN, at).ReactionAt(8.m).Force, target: 30.kN).Meters);

    [Fact]
    public void SaysWhenTheTargetHasTheWrongSign() =>
        Assert.Contains("Check the sign", Assert.Throws<ModelException>(() => Design.Find(0.kN, 500.kN, load => Sag(load, 4.m), target: 10.mm)).Message);

    [Fact]
    public void SaysWhatTheRangeGivesWhenItHoldsNoAnswer() =>
        Assert.Contains("runs from −1.778 mm to 0 mm", Assert.Throws<ModelException>(() => Design.Find(0.kN, 10.kN, load => Sag(load, 4.m), target: -10.mm)).Message);

    [Fact]
    public void AJumpIsNotAnAnswer() =>
        Assert.Contains("jumps past it at 3 m", Assert.Throws<ModelException>(() => Design.Find(1.m, 7.m, x => Span(40.kN, 3.m).ShearAt(x), target: 0.kN)).Message);

    [Fact]
    public void FindsTheStrongestRectangleInACircle() =>
        Close.To(1 / Math.Sqrt(3), Design.Maximise(0.0, 1.0, width => width * (1 - (width * width))), relative: 1e-6);

    [Fact]
    public void FindsTheLowestPointOfASpan() =>
        Close.To(Math.Sqrt((64 - 4) / 3.0), Design.Minimise(0.m, 8.m, x => Span(40.kN, 6.m).DeflectionAt(x)).Meters, relative: 1e-6);

    private static BeamSolution Span(Force load, Length at) => new Beam(8.m, EI: 60_000.kNm2).Pin(0.m).Roller(8.m).PointLoad(load, at).Solve();

    private static Length Sag(Force load, Length at) => Span(load, at).DeflectionAt(4.m);
}
