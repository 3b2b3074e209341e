namespace Flexure;

/// <summary>A truss on the stiffness core. Each joint has two degrees of freedom, x then y.</summary>
internal sealed class TrussEquations
{
    private readonly Truss truss;
    private readonly ElasticSystem system;

    /// <param name="truss">The truss.</param>
    /// <param name="released">Members and restraints to leave out, by force number, when asking only about stability.</param>
    public TrussEquations(Truss truss, IReadOnlyCollection<int>? released = null)
    {
        truss.Layout.RequireConnected();
        (this.truss, system) = (truss, new(2 * truss.Joints.Count));
        foreach (var (index, start, end, length, cos, sin) in truss.Members.Where(member => released?.Contains(member.Index) != true))
        {
            system.Add([new(X(start), -cos), new(Y(start), -sin), new(X(end), cos), new(Y(end), sin)], truss.Rigidities[index] / length, truss.Misfits[index]);
        }

        foreach (var (joint, ux, uy, movement) in truss.Restraints.Where((_, i) => released?.Contains(truss.Members.Count + i) != true))
        {
            if (ux == 0 || uy == 0)
            {
                system.Hold(ux == 0 ? Y(joint) : X(joint), movement);
            }
            else
            {
                system.Add([new(X(joint), ux), new(Y(joint), uy)], 1, movement, rigid: true);
            }
        }
    }

    public FreeMovements Mechanisms => field ??= system.Mechanisms();

    public static int X(LayoutJoint joint) => 2 * joint.Index;

    public static int Y(LayoutJoint joint) => (2 * joint.Index) + 1;

    /// <summary>One free movement, scaled so that its largest component is +1.</summary>
    public double[] MechanismShape()
    {
        var shape = Mechanisms.Shape(0);
        var largest = shape.MaxBy(Math.Abs);
        return Array.ConvertAll(shape, value => Numbers.Snap(value / largest, 1, 1e-9));
    }

    /// <summary>Such as "joints C and D can move sideways without stretching any member".</summary>
    public string DescribeMechanism()
    {
        var shape = MechanismShape();
        var moving = truss.Joints.Where(joint => shape[X(joint)] != 0 || shape[Y(joint)] != 0).ToList();
        var direction = moving.TrueForAll(joint => shape[Y(joint)] == 0) ? " sideways"
            : moving.TrueForAll(joint => shape[X(joint)] == 0) ? " up and down"
            : "";
        return $"{(moving.Count == 1 ? "joint" : "joints")} {JointLayout.Listed(moving.Select(joint => joint.Name))} can move{direction} without stretching any member";
    }

    public void RequireStable()
    {
        if (Mechanisms.Count > 0)
        {
            var remedy = truss.Restraints.Count < 3 ? "It needs at least three reactions, such as a pin and a roller."
                : truss.ForceCount < 2 * truss.Joints.Count ? "It has too few members: look for a panel with no diagonal."
                : "It has enough members and supports, but badly placed: look for an unbraced panel, bars in line, or reactions that are parallel or meet at a point.";
            throw new UnstableStructureException($"The truss is a mechanism: {DescribeMechanism()}. {remedy} Determinacy() draws the movement.");
        }
    }

    /// <summary>The displacements by degree of freedom, and the member forces followed by the reactions.</summary>
    public (double[] Movements, double[] Forces) Solve()
    {
        RequireStable();
        var loads = new double[system.Count];
        foreach (var load in truss.Loads)
        {
            (loads[X(load.Joint)], loads[Y(load.Joint)]) = (load.Fx, load.Fy);
        }

        var response = system.Factorise().Solve(loads);
        var forces = new List<double>(response.Forces[..truss.Members.Count]);
        var link = truss.Members.Count;
        foreach (var (joint, ux, uy, _) in truss.Restraints)
        {
            forces.Add(ux == 0 || uy == 0 ? response.Reactions[ux == 0 ? Y(joint) : X(joint)] : -response.Forces[link++]);
        }

        return (response.Displacements, [.. forces]);
    }
}
