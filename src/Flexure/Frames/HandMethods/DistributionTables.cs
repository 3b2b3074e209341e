namespace Flexure;

/// <summary>Lays out a distribution as on the board: a column for each member end, grouped by joint.</summary>
internal static class DistributionTables
{
    private const int MostColumns = 10;
    private const int MostBlocks = 4;

    /// <summary>The table of one case, in several blocks if it is too wide for the page.</summary>
    /// <param name="distribution">The whole method.</param>
    /// <param name="table">The case to lay out.</param>
    /// <param name="reached">For a stepper, the cycle to light, with later ones greyed: −1 for the fixed-end moments alone.</param>
    public static List<Table> Of(MomentDistribution distribution, DistributionCase table, int? reached = null)
    {
        var (model, last) = (distribution.Model, distribution.Cycles);
        RowStyle Style(int cycle, RowStyle otherwise) => reached is null || cycle < reached ? otherwise : cycle == reached ? RowStyle.Lit : RowStyle.Muted;
        var decimals = distribution.Decimals(table);
        var visible = 0.5 * Math.Pow(10, -decimals) * model.Units.Moment.Unit.Size;
        var totals = reached < 0 ? table.FixedEnd : table.Totals(reached ?? last, closed: (reached ?? last) == last);
        return Blocks(model, decimals, (block, ends) =>
        {
            block.Add(RowStyle.Ruled, ["Distribution factor", .. ends.Select(end => end.Joint.Turns || end.Joint.IsHeld ? Numbers.Format(distribution.Factors.Factor(end)) : null)]);
            if (ends.Any(end => end.Joint.Turns && table.CoupleOn(end.Joint) != 0))
            {
                var couples = ends.Select(end => end == end.Joint.Ends[0] && end.Joint.Turns && end.Joint.Couple != 0 ? $"({model.Units.Moment.Bare(end.Joint.Couple)})" : null);
                block.Add(RowStyle.Ruled, ["Couple on the joint", .. couples]);
            }

            block.Add(Style(-1, RowStyle.Ruled), ["Fixed-end moment", .. ends.Select(end => (object)table.FixedEnd[end.Index])]);
            var shown = table.Rows.Select(row => row with { Entries = row.Entries.FindAll(entry => ends.Contains(entry.End) && !(entry.IsLate && row.Cycle == last)) })
                .Where(row => row.Entries.Exists(entry => Math.Abs(entry.Moment) >= visible)).ToList();
            foreach (var (i, row) in shown.Index())
            {
                var endsCycle = i + 1 < shown.Count && shown[i + 1].Cycle != row.Cycle;
                var cells = ends.Select(end => row.Entries.Where(entry => entry.End == end).Select(entry => (object)entry.Moment).FirstOrDefault());
                block.Add(Style(row.Cycle, endsCycle ? RowStyle.Ruled : RowStyle.Plain), [row.Label, .. cells]);
            }

            block.Total([reached < last ? "Total so far" : "Total", .. ends.Select(end => (object)totals[end.Index])]);
        });
    }

    /// <summary>Tables with a column for each member end, whose rows <paramref name="fill"/> adds.</summary>
    public static List<Table> Blocks(HandModel model, int decimals, Action<Table, IReadOnlyList<HandEnd>> fill)
    {
        // The free tip of a cantilever has nothing to show.
        var tips = model.Overhangs.Where(overhang => overhang.TipMoment == 0).Select(overhang => overhang.Root.Far).ToHashSet();
        var joints = model.Ends.Where(end => !tips.Contains(end)).GroupBy(end => end.Joint.At).OrderBy(joint => joint.Key.Index);
        var width = (int)Math.Ceiling((double)(model.Ends.Count - tips.Count) / Math.Ceiling((double)(model.Ends.Count - tips.Count) / MostColumns));
        List<List<HandEnd>> blocks = [[]];
        foreach (var joint in joints)
        {
            if (blocks[^1].Count >= width || (blocks[^1].Count > 0 && blocks[^1].Count + joint.Count() > MostColumns))
            {
                blocks.Add([]);
            }

            blocks[^1].AddRange(joint);
        }

        return [.. blocks.Take(MostBlocks).Select((ends, i) =>
        {
            var part = blocks.Count == 1 ? "" : $" Part {i + 1} of {blocks.Count}.";
            var shortened = i == MostBlocks - 1 && blocks.Count > MostBlocks ? " Shortened: the other parts are left out." : "";
            var table = new Table(["End", .. ends.Select(end => new TableColumn(Prose.Of(end.Name), model.Units.Moment, decimals, UnitInHeading: false))])
            {
                Caption = $"Moments in {model.Units.Moment.Unit.Symbol}, positive clockwise.{part}{shortened}",
                Groups = [("Joint", 1), .. ends.GroupBy(end => end.Joint.At.Name).Select(joint => (Prose.Of(joint.Key), joint.Count()))],
            };
            fill(table, ends);
            return table;
        })];
    }
}
