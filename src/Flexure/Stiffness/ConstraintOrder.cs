namespace Flexure;

/// <summary>Orders constraints as a structure would be erected, so that few movements are open at any time.</summary>
internal static class ConstraintOrder
{
    /// <summary>
    /// Visits degrees of freedom breadth first, and lists each constraint once all of its own have been visited.
    /// Elimination then stays sparse in whatever order the members were typed.
    /// </summary>
    public static List<int> Outward(IReadOnlyList<LinearForm> constraints, int count)
    {
        var (start, users) = UsersOfEachDof(constraints, count);
        var order = new List<int>(constraints.Count);
        var visitedTerms = new int[constraints.Count];
        var seen = new bool[count];
        var queue = new Queue<int>();
        for (var seed = 0; seed < constraints.Count; seed++)
        {
            if (constraints[seed].Terms.Length == 0)
            {
                order.Add(seed);
            }

            Reach(seed);
            while (queue.TryDequeue(out var dof))
            {
                foreach (var user in users.AsSpan(start[dof]..start[dof + 1]))
                {
                    Reach(user);
                    if (++visitedTerms[user] == constraints[user].Terms.Length)
                    {
                        order.Add(user);
                    }
                }
            }
        }

        return order;

        void Reach(int constraint)
        {
            foreach (var (dof, _) in visitedTerms[constraint] == 0 ? constraints[constraint].Terms : [])
            {
                if (!seen[dof])
                {
                    seen[dof] = true;
                    queue.Enqueue(dof);
                }
            }
        }
    }

    private static (int[] Start, int[] Users) UsersOfEachDof(IReadOnlyList<LinearForm> constraints, int count)
    {
        var start = new int[count + 1];
        for (var i = 0; i < constraints.Count; i++)
        {
            foreach (var term in constraints[i].Terms)
            {
                start[term.Dof]++;
            }
        }

        for (var dof = 0; dof < count; dof++)
        {
            start[dof + 1] += start[dof];
        }

        var users = new int[start[count]];
        for (var i = constraints.Count - 1; i >= 0; i--)
        {
            foreach (var term in constraints[i].Terms)
            {
                users[--start[term.Dof]] = i;
            }
        }

        return (start, users);
    }
}
