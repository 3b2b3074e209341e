namespace Flexure;

/// <summary>
/// Looks for a cut through a member on which all the other unknown forces are parallel or meet at a point. Any such cut
/// must break every route between the member's ends, so the search breaks the shortest route in each possible place and
/// goes on from there. The ground counts as one more joint, reached through the unknown reactions.
/// </summary>
internal sealed class TrussCutSearch(TrussStatics statics, LayoutMember member)
{
    private const int MostOtherForces = 5;

    private readonly Truss truss = statics.Truss;
    private readonly TrussAction target = TrussAction.Of(member, member.Start);
    private readonly List<TrussAction> cut = [];

    // Keeps a hopeless search on a large redundant truss short.
    private int routesLeft = 400;

    private int Ground => truss.Joints.Count;

    /// <summary>The simpler side of a cut through as few members as possible, or null if there is none.</summary>
    public TrussFreeBody? Find()
    {
        if (!Enumerable.Range(0, MostOtherForces + 1).Any(Separate))
        {
            return null;
        }

        return new[] { member.Start, member.End }.Select(end => Reach(end.Index, goal: -1)).Where(side => !side.ContainsKey(Ground))
            .Select(side => statics.Body([.. side.Keys.Order().Select(index => truss.Joints[index])]))
            .MinBy(body => (body.Actions.Count(action => !statics.Knows(action.Force) || statics.ValueOf(action) != 0), body.Joints.Average(joint => joint.X)));
    }

    private bool Separate(int more)
    {
        if (routesLeft-- <= 0)
        {
            return false;
        }

        var reached = Reach(member.Start.Index, member.End.Index);
        if (!reached.TryGetValue(member.End.Index, out var arrival))
        {
            return true;
        }

        for (var step = arrival; more > 0 && step.Through is not null; step = reached[step.From])
        {
            cut.Add(step.Through);
            if (TrussBalance.Isolating(target, cut, truss) is not null && Separate(more - 1))
            {
                return true;
            }

            cut.RemoveAt(cut.Count - 1);
        }

        return false;
    }

    private Dictionary<int, (int From, TrussAction? Through)> Reach(int start, int goal)
    {
        var reached = new Dictionary<int, (int From, TrussAction? Through)> { [start] = (start, null) };
        var queue = new Queue<int>([start]);
        while (!reached.ContainsKey(goal) && queue.TryDequeue(out var node))
        {
            foreach (var action in node == Ground ? statics.Whole.Actions : statics.ActionsAt(truss.Joints[node]))
            {
                var next = node == Ground ? action.At.Index : action.Far?.Index ?? Ground;
                var whole = !statics.Knows(action.Force) && action.Force != member.Index && !cut.Exists(other => other.Force == action.Force);
                if (whole && reached.TryAdd(next, (node, action)))
                {
                    queue.Enqueue(next);
                }
            }
        }

        return reached;
    }
}
