namespace Flexure;

/// <summary>The stiffness, distribution factor and carry-over factor of every member end.</summary>
/// <param name="model">The structure.</param>
/// <param name="modified">True to release pinned ends once and for all, and use 3EI/L towards them.</param>
internal sealed class DistributionFactors(HandModel model, bool modified)
{
    /// <summary>The joints that are released once and never locked again.</summary>
    public IReadOnlyList<HandJoint> Released { get; } = [.. model.Joints.Where(joint => modified && joint.IsPinnedEnd)];

    /// <summary>The joints that are balanced in every cycle.</summary>
    public IReadOnlyList<HandJoint> Balanced { get; } = [.. model.Joints.Where(joint => joint.Turns && !(modified && joint.IsPinnedEnd))];

    public double Factor(HandEnd end) => end.Joint.Turns ? Stiffness(end) / end.Joint.Ends.Sum(Stiffness) : 0;

    /// <summary>The fraction of a moment applied at this end that reaches the other.</summary>
    public double CarryOver(HandEnd end) => end.Member.IsOverhang || FacesPin(end) ? 0 : 0.5;

    public void Write(WorkingBuilder work)
    {
        work.Step("Find the stiffnesses and distribution factors");
        if (Released.Select(joint => joint.Ends.First(end => !end.Member.IsOverhang).Name).ToList() is { Count: > 0 } pinned)
        {
            work.Say($"The pinned {(pinned.Count == 1 ? "end" : "ends")} {JointLayout.Listed(pinned, 12)} will be released once and left free. The stiffness towards a pinned end is then $3EI/L$, and nothing is carried over to it.");
        }

        if (Balanced.Count == 0)
        {
            work.Say("No joint is left to balance, so no distribution factors are needed.");
            return;
        }

        work.Say(@"The ends at a joint share a moment in proportion to their stiffnesses: the distribution factor is $k/\sum k$. A fixed support absorbs whatever reaches it, so its factor is 0.");
        var table = new Table(
            "Joint", "End", ("$EI$", model.Units.Rigidity), ("$L$", Measure.Span), "Stiffness", ("$k$", model.Units.Moment), (@"$\sum k$", model.Units.Moment), ("Factor", Measure.Number));
        foreach (var joint in Balanced)
        {
            foreach (var (i, end) in joint.Ends.Index())
            {
                var formula = end.Member.IsOverhang ? (Prose)"cantilever" : FacesPin(end) ? (Prose)"$3EI/L$" : (Prose)"$4EI/L$";
                table.Add(
                    i == joint.Ends.Count - 1 ? RowStyle.Ruled : RowStyle.Plain,
                    [
                        i == 0 ? joint.At.Name : null, end.Name, end.Member.IsOverhang ? null : end.Member.EI, end.Member.Span.Length, formula,
                        Stiffness(end), i == 0 ? joint.Ends.Sum(Stiffness) : null, Factor(end),
                    ]);
                work.Record($"Factor {end.Name}", Factor(end));
            }
        }

        work.Show(table);
    }

    private bool FacesPin(HandEnd end) => modified && end.Far.Joint.IsPinnedEnd;

    private double Stiffness(HandEnd end) => end.Member.IsOverhang ? 0 : (FacesPin(end) ? 3 : 4) * end.Member.EI / end.Member.Span.Length;
}
