namespace Flexure;

/// <summary>A moment added at a member end. A late one upsets a joint already balanced in the cycle, so a table that stops there leaves it out.</summary>
internal readonly record struct DistributionEntry(HandEnd End, double Moment, bool IsLate = false);

/// <summary>One row of a distribution table. Cycle 0 is the release of the pinned ends.</summary>
internal sealed record DistributionRow(string Label, int Cycle, List<DistributionEntry> Entries);

/// <summary>The arithmetic of one distribution table: some fixed-end moments, balanced and carried over cycle by cycle.</summary>
internal sealed class DistributionCase
{
    private readonly DistributionFactors factors;
    private readonly List<IReadOnlyList<HandJoint>> turns;
    private readonly List<DistributionRow> rows = [];
    private readonly List<(double[] Totals, double[] Late)> afterCycle = [];
    private readonly double[] totals;

    /// <param name="factors">How the joints share and carry over.</param>
    /// <param name="fixedEnd">The moments with every joint locked.</param>
    /// <param name="loaded">Whether the couples on the joints act in this case.</param>
    /// <param name="oneJointAtATime">True to visit the joints in turn, the most unbalanced first.</param>
    public DistributionCase(DistributionFactors factors, double[] fixedEnd, bool loaded, bool oneJointAtATime)
    {
        (this.factors, FixedEnd, Loaded, totals) = (factors, fixedEnd, loaded, [.. fixedEnd]);
        Size = fixedEnd.Concat(factors.Released.Concat(factors.Balanced).Select(CoupleOn)).Max(Math.Abs);
        Balance("Release", factors.Released, 0, []);
        afterCycle.Add(([.. totals], new double[totals.Length]));
        FirstUnbalanced = [.. factors.Balanced.Select(joint => (Joint: joint, Moment: Unbalanced(joint))).OrderByDescending(pair => Math.Round(Math.Abs(pair.Moment) / Size, 10))];
        turns = oneJointAtATime ? [.. FirstUnbalanced.Select(pair => new[] { pair.Joint })] : [factors.Balanced];
    }

    public double[] FixedEnd { get; }

    public bool Loaded { get; }

    /// <summary>The largest moment that the table starts with.</summary>
    public double Size { get; }

    /// <summary>What each joint is out of balance by before the first cycle, the largest first.</summary>
    public IReadOnlyList<(HandJoint Joint, double Moment)> FirstUnbalanced { get; }

    public IReadOnlyList<DistributionRow> Rows => rows;

    /// <summary>Whether releasing the pinned ends changes anything.</summary>
    public bool Releases => rows[0].Entries.Count > 0;

    public double CoupleOn(HandJoint joint) => Loaded ? joint.Couple : 0;

    public void AddCycle()
    {
        var (cycle, first, done) = (afterCycle.Count, rows.Count, new HashSet<HandJoint>());
        foreach (var joints in turns)
        {
            done.UnionWith(joints);
            Balance(turns.Count > 1 ? $"Balance {joints[0].Name}" : "Balance", joints, cycle, done);
        }

        var late = new double[totals.Length];
        foreach (var entry in rows[first..].SelectMany(row => row.Entries).Where(entry => entry.IsLate))
        {
            late[entry.End.Index] = entry.Moment;
        }

        afterCycle.Add(([.. totals], late));
    }

    /// <summary>The carry-overs of a cycle that would unbalance the joints again.</summary>
    public double[] Late(int cycle) => afterCycle[cycle].Late;

    /// <summary>The column totals after a cycle. A table that is closed there leaves out the late carry-overs, so every joint balances.</summary>
    public double[] Totals(int cycle, bool closed) =>
        [.. afterCycle[cycle].Totals.Select((total, i) => Numbers.Snap(total - (closed ? afterCycle[cycle].Late[i] : 0), Size, 1e-14))];

    private double Unbalanced(HandJoint joint) => Numbers.Snap(joint.Ends.Sum(end => totals[end.Index]) - CoupleOn(joint), Size, 1e-15);

    private void Balance(string label, IReadOnlyList<HandJoint> joints, int cycle, HashSet<HandJoint> done)
    {
        var balance = joints.SelectMany(joint => joint.Ends.Select(end => new DistributionEntry(end, -factors.Factor(end) * Unbalanced(joint))))
            .Where(entry => entry.Moment != 0).ToList();
        var carried = balance.Select(entry => new DistributionEntry(entry.End.Far, factors.CarryOver(entry.End) * entry.Moment, done.Contains(entry.End.Far.Joint)))
            .Where(entry => entry.Moment != 0).ToList();
        foreach (var entry in balance.Concat(carried))
        {
            totals[entry.End.Index] += entry.Moment;
        }

        rows.AddRange(new DistributionRow(label, cycle, balance), new DistributionRow("Carry over", cycle, carried));
    }
}
