using System.Collections.Immutable;

namespace Flexure;

/// <summary>
/// A plane frame of straight members, rigidly joined unless hinged. Axes run x to the right and y up; couples, rotations
/// and member end moments are positive clockwise. Every method returns a new frame and leaves this one as it was.
/// </summary>
public sealed partial class Frame
{
    private readonly ImmutableStack<FrameMember> members;
    private readonly GrowingTable<int, FrameSupport> supports;
    private readonly ImmutableStack<object> loads;
    private readonly int loadCount;

    /// <summary>Starts an empty frame. Add joints, then members, supports and loads.</summary>
    public Frame()
        : this(new("frame"), [], default, [], 0)
    {
    }

    private Frame(JointLayout layout, ImmutableStack<FrameMember> members, GrowingTable<int, FrameSupport> supports,
        ImmutableStack<object> loads, int loadCount) =>
        (Layout, this.members, this.supports, this.loads, this.loadCount) = (layout, members, supports, loads, loadCount);

    internal JointLayout Layout { get; }

    internal IReadOnlyList<FrameMember> Members => field ??= [.. members.Reverse()];

    internal IReadOnlyList<FrameSupport> Supports => field ??= [.. supports.ToArray().OrderBy(support => support.Joint.Index)];

    internal IReadOnlyList<FrameJointLoad> JointLoads => field ??= [.. loads.OfType<FrameJointLoad>().Reverse()];

    /// <summary>The loads on each member, by its index.</summary>
    internal ILookup<int, FrameMemberLoad> MemberLoads => field ??= loads.OfType<FrameMemberLoad>().Reverse().ToLookup(load => load.Line.Index);

    internal FrameBounds Bounds => field ??= FrameBounds.Of(Layout.Joints);

    /// <summary>One consistent set of units, chosen as for a beam like the frame's longest and stiffest members.</summary>
    internal BeamUnits Units => new(Members.Count == 0 ? new(10, 1e6) : new Beam(Members.Max(member => member.Length), Members.Max(member => member.EI)));

    /// <summary>Adds a joint.</summary>
    /// <param name="name">Any name not yet used, such as "A".</param>
    /// <param name="x">Its position, positive to the right.</param>
    /// <param name="y">Its position, positive upward.</param>
    public Frame Joint(string name, Length x, Length y) => new(Layout.WithJoint(name, x.Meters, y.Meters), members, supports, loads, loadCount);

    /// <summary>Adds a straight, uniform member between two joints.</summary>
    /// <param name="start">The joint at which it starts.</param>
    /// <param name="end">The joint at which it ends.</param>
    /// <param name="EI">Its flexural rigidity.</param>
    /// <param name="EA">Its axial rigidity. Without one it keeps its length exactly, as the hand methods assume.</param>
    /// <param name="hingeAtStart">True if it is pinned to the start joint, and so carries no moment there.</param>
    /// <param name="hingeAtEnd">True if it is pinned to the end joint.</param>
    public Frame Member(string start, string end, FlexuralRigidity EI, Force? EA = null, bool hingeAtStart = false, bool hingeAtEnd = false)
    {
        var layout = Layout.WithMember(start, end, out var line);
        var flexural = Require.Positive(EI.NewtonSquareMeters, "flexural rigidity EI", Measure.Rigidity);
        double? axial = EA is { } given ? Require.Positive(given.Newtons, "axial rigidity EA", Measure.Force) : null;
        return new(layout, members.Push(new(line, flexural, axial, hingeAtStart, hingeAtEnd)), supports, loads, loadCount);
    }

    /// <summary>Builds a joint in: it can neither move nor turn, except by the amounts given.</summary>
    /// <param name="joint">The joint's name.</param>
    /// <param name="settlement">How far the support sinks: positive downward, as for a beam.</param>
    /// <param name="dx">How far it slides, positive to the right.</param>
    /// <param name="rotation">How far it turns, positive clockwise.</param>
    public Frame Fixed(string joint, Length settlement = default, Length dx = default, Angle rotation = default) =>
        Support(joint, true, true, true, settlement, dx, rotation);

    /// <summary>Pins a joint to the ground: it is held in x and y but free to turn.</summary>
    /// <param name="joint">The joint's name.</param>
    /// <param name="settlement">How far the support sinks: positive downward, as for a beam.</param>
    /// <param name="dx">How far it slides, positive to the right.</param>
    public Frame Pin(string joint, Length settlement = default, Length dx = default) => Support(joint, true, true, false, settlement, dx);

    /// <summary>Rests a joint on a level roller, which holds y only.</summary>
    /// <param name="joint">The joint's name.</param>
    /// <param name="settlement">How far the support sinks: positive downward, as for a beam.</param>
    public Frame Roller(string joint, Length settlement = default) => Support(joint, false, true, false, settlement);

    /// <summary>Adds any other support: <c>Support("C", holdsX: true)</c> is a roller against a wall.</summary>
    /// <param name="joint">The joint's name.</param>
    /// <param name="holdsX">True if it stops the joint moving sideways.</param>
    /// <param name="holdsY">True if it stops the joint moving up or down.</param>
    /// <param name="holdsRotation">True if it stops the joint turning.</param>
    /// <param name="settlement">How far the support sinks: positive downward, as for a beam.</param>
    /// <param name="dx">How far it slides, positive to the right.</param>
    /// <param name="rotation">How far it turns, positive clockwise.</param>
    public Frame Support(string joint, bool holdsX = false, bool holdsY = false, bool holdsRotation = false,
        Length settlement = default, Length dx = default, Angle rotation = default)
    {
        var support = new FrameSupport(Layout.Joint(joint), holdsX, holdsY, holdsRotation, dx.Meters, 0 - settlement.Meters, rotation.Radians);
        if (supports.TryGet(support.Joint.Index, out _))
        {
            throw new ModelException($"Joint \"{joint}\" already has a support. Give each joint one, and check the name of the other.");
        }

        if (support.Restraints == 0)
        {
            throw new ModelException($"The support at \"{joint}\" holds nothing. Set holdsX, holdsY or holdsRotation to true.");
        }

        if ((!holdsX && support.Dx != 0) || (!holdsY && support.Dy != 0) || (!holdsRotation && support.Rotation != 0))
        {
            throw new ModelException($"The support at \"{joint}\" is given a movement in a direction that it does not hold. Hold that direction too.");
        }

        return new(Layout, members, supports.Add(support.Joint.Index, support), loads, loadCount);
    }

    /// <summary>Finds the reactions, displacements and member forces by the stiffness method.</summary>
    /// <exception cref="UnstableStructureException">The frame is a mechanism.</exception>
    public FrameSolution Solve() => new(this, new FrameEquations(this));

    /// <summary>A one-line summary.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"Frame (joints: {Layout.Joints.Count}, members: {Members.Count}, supports: {supports.Count}, loads: {loadCount})");

    internal FrameSupport? SupportAt(LayoutJoint joint) => supports.TryGet(joint.Index, out var support) ? support : null;

    /// <summary>The same structure with no loads and no support movements, ready for a unit load.</summary>
    internal Frame Unloaded() => new(
        Layout,
        members,
        Supports.Aggregate(default(GrowingTable<int, FrameSupport>), (still, support) => still.Add(support.Joint.Index, support with { Dx = 0, Dy = 0, Rotation = 0 })),
        [],
        0);
}
