namespace Flexure;

/// <summary>One independent translation: the joint and direction that measure it, and how every joint moves when that is 1.</summary>
internal sealed record JointTranslation(LayoutJoint Joint, bool IsSideways, double[] Shape)
{
    public int Dof => IsSideways ? FrameEquations.X(Joint) : FrameEquations.Y(Joint);

    public (double X, double Y) At(LayoutJoint joint) => (Shape[FrameEquations.X(joint)], Shape[FrameEquations.Y(joint)]);
}

/// <summary>
/// The ways in which a frame's joints can translate while some members keep their lengths. This is geometry alone.
/// As in a textbook, each is measured by the sideways movement of the earliest joint that will serve, on a column if possible.
/// </summary>
internal sealed class JointTranslations
{
    /// <param name="frame">The frame.</param>
    /// <param name="inextensible">The members that keep their lengths.</param>
    /// <param name="ignored">Joints whose movements are not wanted.</param>
    public JointTranslations(Frame frame, IReadOnlyList<LayoutMember> inextensible, IEnumerable<LayoutJoint> ignored)
    {
        var movements = Constraints(frame, inextensible, ignored).Freedoms();
        if (movements.Misfit >= 0)
        {
            throw new MethodNotApplicableException($"The supports' movements would change the length of member {inextensible[movements.Misfit].Name}, or of "
                + "others in line with it, which this method takes to be fixed. Give the members an EA, and use ByStiffness() or Solve().");
        }

        Settled = movements.Settled();
        var waiting = Enumerable.Range(0, movements.Count).Select(movements.Shape).ToList();
        var free = new List<JointTranslation>();
        var onColumns = inextensible.Where(line => Math.Abs(line.Sin) > 0.8).SelectMany(line => new[] { line.Start, line.End }).ToHashSet();
        foreach (var (joint, sideways) in new[] { true, false }.SelectMany(sideways => frame.Layout.Joints.OrderByDescending(onColumns.Contains).Select(joint => (joint, sideways))))
        {
            var dof = sideways ? FrameEquations.X(joint) : FrameEquations.Y(joint);
            var shape = waiting.Where(shape => shape[dof] != 0).MaxBy(shape => Math.Abs(shape[dof]));
            if (shape is not null && Math.Abs(shape[dof]) >= 1e-3 * shape.Max(Math.Abs))
            {
                waiting.Remove(shape);
                free.Add(Measured(joint, sideways, shape, [.. waiting, .. free.Select(other => other.Shape), Settled]));
            }
        }

        // A movement passed over as too slight at every joint is measured where it is largest.
        while (waiting is [.., var shape])
        {
            waiting.RemoveAt(waiting.Count - 1);
            var dof = Array.IndexOf(shape, shape.MaxBy(Math.Abs));
            free.Add(Measured(frame.Layout.Joints[dof / 3], dof % 3 == 0, shape, [.. waiting, .. free.Select(other => other.Shape), Settled]));
        }

        Free = free;
    }

    public IReadOnlyList<JointTranslation> Free { get; }

    /// <summary>By degree of freedom: where the supports' movements put the joints while each free translation stays zero.</summary>
    public double[] Settled { get; }

    /// <summary>The clockwise turn of the straight line between a member's joints.</summary>
    public static double Chord(LayoutMember line, double[] movement)
    {
        var size = new[] { line.Start, line.End }.Sum(joint => Math.Abs(movement[FrameEquations.X(joint)]) + Math.Abs(movement[FrameEquations.Y(joint)]));
        return Numbers.Snap(FrameEquations.Across(line, line.Start, movement) - FrameEquations.Across(line, line.End, movement), size, 1e-13) / line.Length;
    }

    private static JointTranslation Measured(LayoutJoint joint, bool sideways, double[] shape, double[][] others)
    {
        var translation = new JointTranslation(joint, sideways, shape);
        var pivot = shape[translation.Dof];
        for (var i = 0; i < shape.Length; i++)
        {
            shape[i] /= pivot;
        }

        foreach (var other in others.Where(other => other[translation.Dof] != 0))
        {
            var factor = other[translation.Dof];
            for (var i = 0; i < shape.Length; i++)
            {
                other[i] = Numbers.Snap(other[i] - (factor * shape[i]), other[i], 1e-13);
            }
        }

        return translation;
    }

    private static ElasticSystem Constraints(Frame frame, IReadOnlyList<LayoutMember> inextensible, IEnumerable<LayoutJoint> ignored)
    {
        var system = new ElasticSystem(3 * frame.Layout.Joints.Count);
        foreach (var line in inextensible)
        {
            system.Add(FrameEquations.Stretch(line), 1, rigid: true);
        }

        foreach (var joint in ignored)
        {
            system.Hold(FrameEquations.X(joint));
            system.Hold(FrameEquations.Y(joint));
        }

        foreach (var joint in frame.Layout.Joints)
        {
            var support = frame.SupportAt(joint);
            system.Hold(FrameEquations.Rotation(joint), support?.Rotation ?? 0);
            if (support is { HoldsX: true })
            {
                system.Hold(FrameEquations.X(joint), support.Dx);
            }

            if (support is { HoldsY: true })
            {
                system.Hold(FrameEquations.Y(joint), support.Dy);
            }
        }

        return system;
    }
}
