namespace Flexure.Tests;

public class TrussWorkingTests
{
    [Fact]
    public void StaticsAgreesWithTheStiffnessMethod()
    {
        foreach (var truss in Enumerable.Range(0, 40).Select(seed => SampleTrusses.Random(seed)))
        {
            Agrees(truss, truss.ByJoints());
            Agrees(truss, truss.ByForceDiagram());
            Agrees(truss, truss.ByInspection(), every: false);
            foreach (var member in truss.Members)
            {
                var working = truss.BySections(member.Start.Name, member.End.Name);
                Assert.Contains(member.Name, working.Results.Keys);
                Agrees(truss, working, every: false);
            }
        }
    }

    [Fact]
    public void TheForceMethodAgreesWithTheStiffnessMethod()
    {
        foreach (var truss in Enumerable.Range(0, 40).Select(seed => SampleTrusses.Random(seed, extraBars: 1 + (seed % 4))))
        {
            Agrees(truss, truss.ByForceMethod());
        }
    }

    [Fact]
    public void UnitLoadsGiveTheDisplacements()
    {
        foreach (var seed in Enumerable.Range(0, 30))
        {
            var truss = SampleTrusses.Random(seed, extraBars: seed % 4);
            var joint = truss.Joints[seed % truss.Joints.Count].Name;
            var moved = truss.Solve().Displacement(joint);
            foreach (var (horizontal, expected) in new[] { (true, moved.X), (false, moved.Y) })
            {
                var working = truss.ByUnitLoad(joint, horizontal);
                Close.To(expected.Meters, working.Results["Displacement"], because: $"seed {seed}");
                Assert.Empty(working.Cautions);
            }
        }
    }

    [Fact]
    public void JointsSaysWhenNoJointHasTwoUnknownsAndGoesOn()
    {
        var threeHinged = SampleTrusses.Build("AB BC CA CD DE EC", ('A', 0, 0), ('B', 1, 3), ('C', 4, 4), ('D', 7, 3.5), ('E', 8, 1))
            .Pin("A").Pin("E").JointLoad("B", 2.kN, -6.kN);
        Agrees(threeHinged, threeHinged.ByJoints());
        foreach (var truss in new[] { SampleTrusses.Compound, SampleTrusses.Complex, SampleTrusses.Fink })
        {
            Assert.Contains("No joint has only two unknowns", truss.ByJoints().ToString(), StringComparison.Ordinal);
            Agrees(truss, truss.ByJoints());
        }

        Assert.DoesNotContain("No joint has", SampleTrusses.ParallelChord.ByJoints().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void AFinkTrussNeedsTwoCutsAndOneCalculatedForce()
    {
        var truss = SampleTrusses.Fink;
        Agrees(truss, truss.ByForceDiagram());
        foreach (var member in truss.Members)
        {
            Agrees(truss, truss.BySections(member.Start.Name, member.End.Name), every: false);
        }
    }

    [Fact]
    public void AMethodThatDoesNotApplyNamesOneThatDoes()
    {
        var redundant = SampleTrusses.ParallelChord.Member("B", "F");
        Refused("ByForceMethod", redundant.ByJoints);
        Refused("ByForceMethod", () => redundant.BySections("B", "F"));
        Refused("leaves a mechanism", () => redundant.ByForceMethod(("A", "B")));
        Refused("ByJoints", () => SampleTrusses.Triangle.ByForceMethod());
        Refused("ByJoints", () => SampleTrusses.Complex.BySections("A", "D"));
        Refused("cross", SampleTrusses.Complex.ByForceDiagram);
        Refused("inside", SampleTrusses.Compound.ByForceDiagram);
        Agrees(redundant, redundant.BySections("A", "G"), every: false);
    }

    [Fact]
    public void ASectionSaysWhyEachEquationWasChosen()
    {
        var text = SampleTrusses.ParallelChord.BySections("G", "C").ToString();
        Assert.Contains("Only F_GC, of the unknown forces, has a vertical component", text, StringComparison.Ordinal);
        Assert.Contains("Only F_BC, of the unknown forces, has a moment about G", text, StringComparison.Ordinal);
    }

    [Fact]
    public void EachMomentCentreHasANameOfItsOwn()
    {
        var truss = SampleTrusses.Build("AB BO OA DE EF FD AF BD OE", ('A', 0, 0), ('B', 12, 0), ('O', 6, 9), ('D', 4, 2), ('E', 8, 2), ('F', 6, 5))
            .Pin("A").Roller("B").JointLoad("E", fy: -10.kN);
        var text = truss.ByJoints().ToString();

        // BD and OE meet at (108/13, 12/13), AF and OE at (90/13, 75/13), and AF and BD at (36/13, 30/13).
        Assert.Contains("point P, at x = 8.308 m", text, StringComparison.Ordinal);
        Assert.Contains("point Q, at x = 6.923 m", text, StringComparison.Ordinal);
        Assert.Contains("point O1, at x = 2.769 m", text, StringComparison.Ordinal);
    }

    [Fact]
    public void TwoRedundantsHaveTheirFlexibilitiesTabulatedAndBothGapsChecked()
    {
        var truss = SampleTrusses.Build("AB BC AD DC BD", ('A', 0, 0), ('B', 4, 0), ('C', 8, 0), ('D', 4, 3)).Pin("A").Pin("C").Roller("B").JointLoad("D", fy: -10.kN);
        var text = truss.ByForceMethod().ToString();

        // With L/EA = 0.04 mm/kN in each half of the tie, where u₁ = 1 and u₂ = −2/3.
        Assert.Matches(@"Sum\s+0\.08\s+−0\.05333\s+0\.135", text);
        Assert.Contains("X₁ leaves no gap", text, StringComparison.Ordinal);
        Assert.Contains("the terms u₂", text, StringComparison.Ordinal);
    }

    [Fact]
    public void ALongGirderIsShortened()
    {
        var truss = Truss.Pratt(400.m, 40.m, 100, 1e9.kN).PanelLoads(10.kN);
        Assert.Contains("Shortened", truss.ByJoints().ToString(), StringComparison.Ordinal);
        Agrees(truss, truss.ByJoints());
        Agrees(truss, truss.BySections("U30", "L31"), every: false);
    }

    private static void Refused(string advice, Func<Working> method) =>
        Assert.Contains(advice, Assert.Throws<MethodNotApplicableException>(method).Message, StringComparison.Ordinal);

    private static void Agrees(Truss truss, Working working, bool every = true)
    {
        var solved = truss.Solve();
        Assert.Empty(working.Cautions);
        foreach (var member in truss.Members.Where(member => every || working.Results.ContainsKey(member.Name)))
        {
            Close.To(solved.Forces[member.Index], working.Results[member.Name], floor: 1e-6, because: $"{working.Title}, {member.Name}");
        }

        // The printed lines do their own arithmetic, and each must end in the force that was recorded.
        var lines = working.Steps.SelectMany(step => step.Lines).OfType<Tex>().Select(line => line.ToString()).ToList();
        foreach (var force in Enumerable.Range(0, truss.ForceCount).Where(force => solved.Forces[force] != 0))
        {
            Assert.All(
                lines.Where(line => line.StartsWith($"{truss.SymbolOf(force)} = ", StringComparison.Ordinal)),
                line => Assert.EndsWith("= " + Tex.Quantity(new(solved.Forces[force], Measure.Force)), line, StringComparison.Ordinal));
        }
    }
}
