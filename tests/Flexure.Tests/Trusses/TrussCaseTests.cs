namespace Flexure.Tests;

public class TrussCaseTests
{
    private static readonly Dictionary<string, (Truss Truss, string Members, double[] Forces)> Cases = new()
    {
        ["warren-truss-two-bays"] = (SampleTrusses.WarrenTwoBays, "AB AE BE BC CE CD ED",
            [-2.886751346, 1.443375673, 0.5773502692, -1.732050808, -0.5773502692, -4.041451884, 2.020725942]),
        ["cantilever-truss-sixty-degrees"] = (SampleTrusses.Bracket, "AC AD DC BD", [-0.5773502692, -1.154700538, 1.154700538, 1.154700538]),
        ["three-panel-parallel-chord-truss"] = (SampleTrusses.ParallelChord, "AB BC CD HG GF FE AH BG CF DE AG GC CE",
            [25, 25, 0, 0, -20, -20, -25, 20, -15, -20, -35.35533906, -7.071067812, 28.28427125]),
        ["single-triangle-truss"] = (SampleTrusses.Triangle, "AC CB AB", [-5.196152423, -3, 2.598076211]),
        ["truss-exact"] = (SampleTrusses.Exact, "AB BC AE BF CF EF", [0.6666666667, 0.3333333333, -0.9428090416, 0.4714045208, 0, -0.6666666667]),
    };

    public static TheoryData<string> Ids => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Ids))]
    public void EveryMethodGivesTheKnownForces(string id)
    {
        var (truss, members, forces) = Cases[id];
        var (solved, joints, diagram) = (truss.Solve(), truss.ByJoints(), truss.ByForceDiagram());
        foreach (var (name, force) in members.Split(' ').Zip(forces))
        {
            Close.To(force, solved.AxialForce(name[1..], name[..1]).Kilonewtons, floor: 0);
            foreach (var working in new[] { joints, diagram, truss.BySections(name[..1], name[1..]) })
            {
                Close.To(force, working.Results[name] / 1e3, floor: 0, because: $"{working.Title}, {name}");
                Assert.Empty(working.Cautions);
            }
        }
    }

    [Fact]
    public void TrussExactDeflection()
    {
        Close.To(-0.0001376469455, SampleTrusses.Exact.Solve().Displacement("B").Y.Meters);
        Close.To(-0.0001376469455, SampleTrusses.Exact.ByUnitLoad("B").Results["Displacement"]);
        Close.To(0.5 * 1000 * 0.0001376469455, SampleTrusses.Exact.Solve().StrainEnergy.Joules);
    }

    [Fact]
    public void AllEndsHingedAsATruss()
    {
        var solved = new Truss(EA: 68_300.kN).Joint("A", 0.m, 0.m).Joint("B", 2.5.m, 0.m).Joint("C", 2.5.m, 2.m).Joint("D", 5.m, 0.m)
            .Member("A", "B").Member("A", "C").Member("B", "D").Member("C", "B").Member("C", "D").Pin("A").Pin("D").JointLoad("C", fy: -20.kN).Solve();
        Close.To(12.5, solved.Reaction("A").Fx.Kilonewtons);
        Close.To(-0.001201171732, solved.Displacement("B").Y.Meters);
        Assert.Equal("12.5 kN left, 10 kN up", solved.Reaction("D").ToString());
    }

    [Fact]
    public void SpringHeldLinkage()
    {
        var linkage = new SpringLinkage(4.kN_per_m, 1.m, Math.Sqrt(2).m, 1.m, 45.deg, 2.m);
        Close.To(1656.854249, linkage.SpringForce.Newtons);
        Close.To(585.7864376, linkage.Weight.Newtons);
        Close.To(585.7864376, linkage.ByMoments().Results["Weight"]);
        Assert.Empty(linkage.ByMoments().Cautions);
        Assert.Throws<ModelException>(() => new SpringLinkage(4.kN_per_m, 1.m, 0.4.m, 1.m, 45.deg, 2.m));
    }

    [Fact]
    public void ThreeBarHangerSharesItsLoadByStiffness()
    {
        var truss = SampleTrusses.Build("AD BD CD", ('A', -3, 4), ('B', 0, 4), ('C', 3, 4), ('D', 0, 0)).Pin("A").Pin("B").Pin("C").JointLoad("D", fy: -10.kN);
        var middle = 10e3 / (1 + (2 * Math.Pow(0.8, 3)));
        Close.To(middle, truss.Solve().AxialForce("B", "D").Newtons);
        Close.To(middle, truss.ByForceMethod().Results["BD"]);
        Close.To(middle, truss.ByForceMethod(("D", "B")).Results["BD"]);
    }

    [Fact]
    public void GirdersFollowTheBeamTheyReplace()
    {
        // Six 4 m panels, 3 m deep, 10 kN a joint: shear 15 kN in the second panel, moment 180 kN·m at midspan.
        var pratt = Truss.Pratt(24.m, 3.m, 6, 1e6.kN).PanelLoads(10.kN).Solve();
        var howe = Truss.Howe(24.m, 3.m, 6, 1e6.kN).PanelLoads(10.kN).Solve();
        var warren = Truss.Warren(24.m, 3.m, 6, 1e6.kN).PanelLoads(10.kN).Solve();
        Close.To(25, pratt.AxialForce("U1", "L2").Kilonewtons);
        Close.To(25, pratt.AxialForce("L4", "U5").Kilonewtons);
        Close.To(-25, howe.AxialForce("L1", "U2").Kilonewtons);
        Close.To(-60, warren.AxialForce("U3", "U4").Kilonewtons);
        Close.To(25, warren.Reaction("L6").Fy.Kilonewtons);
        Assert.Equal(["U3–L3"], pratt.ZeroForceMembers);
    }

    [Fact]
    public void InspectionFindsIdleMembers()
    {
        Assert.Equal(["CD", "HG"], SampleTrusses.ParallelChord.ByInspection().Results.Keys.Order());
        var tied = SampleTrusses.Bracket.Member("A", "B");
        Assert.Equal(["AB"], tied.ByInspection().Results.Keys);
        Assert.Equal(["AB"], tied.Solve().ZeroForceMembers);
    }

    [Fact]
    public void TheCountIsNotSufficient()
    {
        var truss = SampleTrusses.Build("AB BC DE EF AD BE CF AE BD", ('A', 0, 0), ('B', 2, 0), ('C', 4, 0), ('D', 0, 2), ('E', 2, 2), ('F', 4, 2)).Pin("A").Roller("C");
        Assert.False(truss.IsStable);
        Assert.Equal(1, truss.StaticIndeterminacy);
        Assert.Contains("not sufficient", truss.Determinacy().ToString(), StringComparison.Ordinal);
        Assert.Contains("badly placed", Assert.Throws<UnstableStructureException>(truss.Solve).Message, StringComparison.Ordinal);
        Assert.Throws<UnstableStructureException>(truss.ByJoints);
    }

    [Fact]
    public void ReactionsThroughOnePointAreAMechanism() =>
        Assert.False(SampleTrusses.Build("AB BC CA", ('A', 0, 0), ('B', 4, 0), ('C', 2, 2)).Pin("A").Roller("C", slope: (-45).deg).IsStable);

    [Fact]
    public void ADeterminateTrussIsNotStrainedBySettlementOrMisfit()
    {
        var solved = SampleTrusses.Build("AB BC CA", ('A', 0, 0), ('B', 4, 0), ('C', 1, 2)).Pin("A").Roller("B", 5.mm).LackOfFit("A", "C", 2.mm).Solve();
        Assert.Equal(3, solved.ZeroForceMembers.Count);
    }

    [Fact]
    public void ANearlyFlatTrussCarriesACaution() => Assert.NotEmpty(
        SampleTrusses.Build("AC CB", ('A', 0, 0), ('B', 4, 0), ('C', 2, 0.01)).Pin("A").Pin("B").JointLoad("C", fy: -10.kN).Solve().Cautions);

    [Fact]
    public void BadInputIsRefused()
    {
        Assert.Throws<ModelException>(() => new Truss(EA: 0.kN));
        Assert.Throws<ModelException>(() => Truss.Pratt(10.m, 2.m, 1, 1e5.kN));
        Assert.Throws<ModelException>(() => SampleTrusses.Triangle.Pin("B"));
        Assert.Throws<ModelException>(() => SampleTrusses.Triangle.Solve().Reaction("C"));
        Assert.Throws<ModelException>(() => SampleTrusses.Triangle.LackOfFit("A", "B", 7.m));
        Assert.Throws<ModelException>(() => SampleTrusses.ParallelChord.Deck("A", "H"));
    }
}
