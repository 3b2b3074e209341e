namespace Flexure.Teaching;

internal static class TrussViews
{
    private const int MostReactionsListed = 8;

    [Shows]
    public static View Show(Truss truss) => truss.Joints.Count == 0 ? View.Text("An empty truss. Add joints with Joint(name, x, y).") : View.Of(TrussSketch.Model(truss));

    [Shows]
    public static View Show(TrussSolution solved)
    {
        var truss = solved.Truss;
        double Movement(LayoutJoint joint) => double.Hypot(solved.Movements[TrussEquations.X(joint)], solved.Movements[TrussEquations.Y(joint)]);
        Prose Greatest(int sign) => $"{TrussStaticsWriter.Greatest(truss, solved.Forces, sign)}";
        var farthest = truss.Joints.MaxBy(Movement)!;
        List<(Prose, object?)> results = [.. solved.Supported().Take(MostReactionsListed).Select(joint => ((Prose)$"Reaction at {joint}", (object?)solved.Reaction(joint)))];
        results.AddRange(("Greatest tension", Greatest(1)), ("Greatest compression", Greatest(-1)));
        results.Add(($"Greatest movement, at {farthest.Name}", solved.Displacement(farthest.Name)));
        return View.Of(
            TrussSketch.Forces(truss, solved.Forces),
            Movement(farthest) > 0 ? Deflected(solved, 0.08 * truss.Size / Movement(farthest)) : null,
            truss.Members.Count > TrussSketch.MostInFull ? TrussStaticsWriter.ForceTable(truss, solved.Forces) : null,
            View.Results(results),
            View.Cautions(solved.Cautions));
    }

    [Shows]
    public static View Show(TrussReaction reaction) => View.Text($"{reaction}");

    [Shows]
    public static View Show(TrussDisplacement displacement) => View.Text($"{displacement}");

    [Shows]
    public static View Show(SpringLinkage linkage) => View.Of(linkage.Draw(), View.Results(("Spring force", linkage.SpringForce), ("Weight $W$", linkage.Weight)));

    // A round magnification stays the same over most of a slider's travel, so that a growing deflection is seen to grow.
    private static Sketch Deflected(TrussSolution solved, double most)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(most)));
        var magnification = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
        return Sketch.Stacked("The deflected shape of the truss.", TrussSketch.Moved(solved.Truss, solved.Movements, magnification)) with
        {
            Caption = $"Movements are drawn {magnification} times their true size.",
        };
    }
}
