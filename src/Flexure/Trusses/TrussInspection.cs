namespace Flexure;

/// <summary>Finds zero-force members by the rules that need no arithmetic.</summary>
internal static class TrussInspection
{
    public static Working Write(Truss truss)
    {
        var work = new WorkingBuilder("Zero-force members by inspection");
        var statics = new TrussStatics(truss, truss.Loads);
        var idle = new HashSet<int>();
        work.Step("Look at each joint");
        work.Say("If all the forces at a joint but one lie along a line, nothing can balance the odd one, so it is zero. Strike it out and look again.");
        foreach (var member in truss.Members.Where(member => truss.Misfits[member.Index] == 0 && IsStill(truss, member.Start) && IsStill(truss, member.End)))
        {
            idle.Add(member.Index);
            work.Say($"**{member.Name}** joins two pinned supports. It cannot change its length, so it carries no force.");
        }

        for (var before = -1; before < idle.Count;)
        {
            before = idle.Count;
            foreach (var joint in truss.Joints)
            {
                var acting = Acting(statics, joint).Where(action => !idle.Contains(action.Force)).ToList();
                var odd = acting.FindAll(action => action.Far is not null && IsOdd(action, acting.FindAll(other => other != action)));
                if (odd.Count > 0)
                {
                    work.Say(Reason(truss, joint, odd, [.. acting.Except(odd)]));
                    idle.UnionWith(odd.Select(action => action.Force));
                }
            }
        }

        if (idle.Count == 0)
        {
            work.Say("No joint of this truss is like that.");
        }

        work.Step("Mark them on the truss");
        work.Show(TrussSketch.Marked(truss, idle, "A truss with its zero-force members dashed.", "Dashed members carry no force under these loads."));
        work.Say("Other members may happen to carry nothing too, as a diagonal does in a panel with no shear. Only a calculation shows those.");
        work.Conclude("Zero-force members", $"{(idle.Count == 0 ? "none by inspection" : JointLayout.Listed(idle.Order().Select(i => truss.Members[i].Name), 40))}");
        foreach (var member in idle)
        {
            work.Record(truss.Members[member].Name, 0);
        }

        return work.Build();
    }

    private static bool IsStill(Truss truss, LayoutJoint joint) => truss.Restraints.Count(restraint => restraint.Joint == joint && restraint.Movement == 0) == 2;

    // A load counts as one force, along its resultant.
    private static IEnumerable<TrussAction> Acting(TrussStatics statics, LayoutJoint joint)
    {
        var actions = statics.ActionsAt(joint).ToLookup(action => action.IsLoad);
        var (fx, fy) = (actions[true].Sum(load => load.Load * load.Ux), actions[true].Sum(load => load.Load * load.Uy));
        var size = double.Hypot(fx, fy);
        return size == 0 ? actions[false] : actions[false].Append(new(-1, joint, fx / size, fy / size));
    }

    private static bool IsOdd(TrussAction action, List<TrussAction> others) =>
        others.Count == 0 || (others.TrueForAll(other => other.Cross(others[0]) == 0) && action.Cross(others[0]) != 0);

    private static Prose Reason(Truss truss, LayoutJoint joint, List<TrussAction> odd, List<TrussAction> others)
    {
        string Name(TrussAction action) => action.IsLoad ? "the load" : action.Far is null ? "the reaction" : truss.Members[action.Force].Name;
        var (names, rest) = (JointLayout.Listed(odd.Select(Name)), JointLayout.Listed(others.Select(Name)));
        if (others.Count > 0)
        {
            return $"At joint {joint.Name}, {rest} {(others.Count == 1 ? "acts" : "act")} along one line. Only **{names}** has a component across it, so its force is zero.";
        }

        return odd.Count == 1
            ? (Prose)$"At joint {joint.Name}, **{names}** is the only force left, so it is zero."
            : (Prose)$"At joint {joint.Name}, **{names}** are the only forces and are not in line, so both are zero.";
    }
}
