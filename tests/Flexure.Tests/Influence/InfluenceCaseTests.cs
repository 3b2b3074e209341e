namespace Flexure.Tests;

public class InfluenceCaseTests
{
    private static readonly Beam Simple = new Beam(10.m, 50_000.kNm2).Pin(0.m).Roller(10.m);
    private static readonly Beam Propped = new Beam(8.m, 50_000.kNm2).Fixed(0.m).Roller(8.m);

    [Fact]
    public void TwoAxleTrainExtremeReaction()
    {
        var crossing = new Beam(18.m, 1e5.kNm2).Pin(3.m).Roller(13.m).InfluenceOfReaction(13.m).Under(new LoadTrain(100.kN).Then(150.kN, 5.m));
        Close.To(300, crossing.Max.Value.Kilonewtons);
        Close.To(18, crossing.Max.At.Meters);
        Close.To(-30, crossing.Min.Value.Kilonewtons);
        Close.To(0, crossing.Min.At.Meters);
        Close.To(300e3, crossing.ByOrdinates().Results["Greatest"]);
        Close.To(-30e3, crossing.ByOrdinates().Results["Least"]);
    }

    [Fact]
    public void TrialsAreListedInTheOrderInWhichTheyHappen()
    {
        var crossing = new Beam(18.m, 1e5.kNm2).Pin(3.m).Roller(13.m).InfluenceOfReaction(13.m).Under(new LoadTrain(100.kN).Then(150.kN, 5.m));
        Assert.Matches("(?s)2 is about to come on.*2 is at the left end.*1 is at the right end.*1 has just gone off", crossing.ByOrdinates().ToString());
    }

    [Fact]
    public void OnlyADiagonalIsSaidToCarryThePanelShear()
    {
        var girder = Truss.Pratt(12.m, 2.m, 4, 1e5.kN);
        Assert.Contains("shear in the panel", girder.InfluenceOfMember("U1", "L2").ByUnitLoad().ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("shear in the panel", girder.InfluenceOfMember("U1", "L1").ByUnitLoad().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void ProppedCantileverReactionInfluenceArea()
    {
        var line = Propped.InfluenceOfReaction(8.m);
        Close.To(0.3125, line.At(4.m));
        Close.To(3, line.Area().Meters);
        Close.To(3, line.ByUnitLoad().Results["Net area"]);
        Close.To(30e3, line.ByAreas(10.kN_per_m).Results["Greatest"]);
    }

    [Fact]
    public void TheWallMomentOfAProppedCantileverPeaksAtARoot()
    {
        var worst = Propped.InfluenceOfMoment(0.m).Under(new(1.kN)).Min;
        Close.To(-8 / (3 * Math.Sqrt(3)), worst.Value.KilonewtonMeters);
        Close.To(8 * (1 - (1 / Math.Sqrt(3))), worst.At.Meters);
    }

    [Fact]
    public void OneRollingLoadHasTriangularAndParabolicEnvelopes()
    {
        var envelope = Simple.Envelope(new(50.kN));
        foreach (var x in new[] { 0, 1.3, 5, 8, 10 })
        {
            Close.To(5 * (10 - x), envelope.MaxShearAt(x.m).Kilonewtons);
            Close.To(-5 * x, envelope.MinShearAt(x.m).Kilonewtons);
            Close.To(5 * x * (10 - x), envelope.MaxMomentAt(x.m).KilonewtonMeters);
            Assert.Equal(0, envelope.MinMomentAt(x.m).NewtonMeters);
        }
    }

    [Fact]
    public void AShortUniformLoadIsDividedAsTheSectionDividesTheSpan()
    {
        var worst = Simple.InfluenceOfMoment(3.m).Under(new(20.kN_per_m, 4.m)).Max;
        Close.To(3 + (4 * 0.7), worst.At.Meters);
        Close.To(80 * 2.1 * (1 - 0.2), worst.Value.KilonewtonMeters);
    }

    [Theory]
    [InlineData(4, 0.5 * 10 * 0.8 * 0.8 * 100, 4)]
    [InlineData(7, 250, 5)]
    public void TwoEqualAxlesGovernOnlyWhenCloseTogether(double gap, double moment, double section)
    {
        var envelope = Simple.Envelope(new LoadTrain(100.kN).Then(100.kN, gap.m));
        Close.To(moment, envelope.MaxSagging.Value.KilonewtonMeters);
        Close.To(section, envelope.MaxSagging.At.Meters);
        Close.To(section, envelope.ByResultant().Results["Section"]);
    }

    [Fact]
    public void LoadsOnBothTipsAtOnceAreCounted()
    {
        var beam = new Beam(10.m, 1e5.kNm2).Pin(2.m).Roller(8.m);
        Close.To(-20, beam.InfluenceOfMoment(5.m).Under(new LoadTrain(10.kN).Then(10.kN, 10.m)).Min.Value.KilonewtonMeters);
    }

    [Fact]
    public void TheTipOfACantileverFeelsTheWholeLoadInShear() =>
        Close.To(7, new Beam(3.m, 1e4.kNm2).Fixed(0.m).Envelope(new(7.kN)).MaxShearAt(3.m).Kilonewtons);

    [Fact]
    public void ADiagonalFollowsThePanelShear()
    {
        var girder = Truss.Pratt(24.m, 3.m, 6, 1e6.kN);
        Close.To(-5.0 / 6 / 0.6, girder.InfluenceOfMember("L0", "U1").At(4.m));
        var inner = girder.InfluenceOfMember("U1", "L2");
        Close.To(4.0 / 6 / 0.6, inner.At(8.m));
        Close.To(4.8, Assert.Single(inner.SignChanges).Meters);
    }

    [Fact]
    public void AReversedTrainGivesTheMirrorImage()
    {
        var train = new LoadTrain(40.kN).Then(90.kN, 2.m).Then(12.kN_per_m, 3.m, gap: 1.m);
        Close.To(Simple.InfluenceOfMoment(3.m).Under(train).Max.Value.NewtonMeters, Simple.InfluenceOfMoment(7.m).Under(train.Reversed()).Max.Value.NewtonMeters);
    }

    [Fact]
    public void StandingLoadsAreLeftOutAndTheWorkingSaysSo()
    {
        var envelope = Simple.Udl(10.kN_per_m).Envelope(new(40.kN));
        Close.To(100, envelope.MaxSagging.Value.KilonewtonMeters);
        Assert.Contains("moving load alone", Assert.Single(envelope.ByResultant().Cautions), StringComparison.Ordinal);
    }

    [Fact]
    public void PositionsInOtherUnitsMeetTheSameSupports()
    {
        var beam = new Beam(30.ft, 1e5.kNm2).Pin(0.ft).Roller(17.ft).Roller(30.ft);
        var (feet, inches) = (beam.InfluenceOfShear(17.ft, Side.Left), beam.InfluenceOfShear(204.inch, Side.Left));
        Close.To(feet.Area().Meters, inches.Area().Meters);
        Settings.With(() => { RandomTraffic.DerivationAgrees(inches, "US units"); return 0; }, DisplayUnits.US);
    }

    [Fact]
    public void SupportsAlmostTogetherActAsAWallButDefeatTheHandMethod()
    {
        var line = new Beam(10.m, 1e4.kNm2).Pin(0.m).Roller(5.m).Roller(5.0000001.m).Roller(10.m).InfluenceOfMoment(2.m);
        Close.To(2 * (2 * 2 * (15 - 2) / 250.0), line.At(3.m).Meters, 1e-6);
        Assert.Throws<MethodNotApplicableException>(line.ByUnitLoad);
    }

    [Fact]
    public void SizesPastTheLimitsAreRefused()
    {
        static Beam Spans(int count) => Enumerable.Range(0, count + 1).Aggregate(new Beam(count.m, 1e4.kNm2), (beam, i) => beam.Roller(i.m));
        var train = Enumerable.Range(1, 99).Aggregate(new LoadTrain(5.kN), (ahead, _) => ahead.Then(5.kN, 1.m));
        Assert.Throws<ModelException>(() => Spans(201).InfluenceOfMoment(1.m));
        Assert.Throws<ModelException>(() => Spans(7).Envelope(train));
        Assert.Throws<ModelException>(() => Truss.Warren(300.m, 9.m, 300, 1e9.kN).InfluenceOfMember("L0", "L1").Under(train));
        Assert.Throws<MethodNotApplicableException>(Spans(14).InfluenceOfMoment(1.m).ByUnitLoad);
    }

    [Fact]
    public void BadInputIsRefused()
    {
        Assert.Throws<ModelException>(() => Simple.InfluenceOfReaction(4.m));
        Assert.Throws<ModelException>(() => Simple.InfluenceOfMoment(11.m));
        Assert.Throws<ModelException>(() => Simple.InfluenceOfMoment(4.m).At(-1.m));
        Assert.Throws<ModelException>(() => Simple.Envelope(new(1.kN_per_m, 20_000.m)));
        Assert.Throws<ModelException>(() => new LoadTrain(-5.kN));
        Assert.Throws<ModelException>(() => new LoadTrain(5.kN).Then(5.kN, -1.m));
        Assert.Throws<ModelException>(() => Enumerable.Range(0, 100).Aggregate(new LoadTrain(5.kN), (train, _) => train.Then(5.kN, 1.m)));
        Assert.Throws<ModelException>(() => SampleTrusses.Triangle.InfluenceOfReaction("C"));
        Assert.Throws<UnstableStructureException>(() => Simple.Hinge(5.m).InfluenceOfShear(2.m));
        Assert.Contains("ByOrdinates", Assert.Throws<MethodNotApplicableException>(Propped.Envelope(new(1.kN)).ByResultant).Message, StringComparison.Ordinal);
    }
}
