using System.Collections.Immutable;

namespace Flexure;

/// <summary>
/// A plane truss: straight bars, pinned at their ends and loaded only at the joints. Axes run x to the right and y up,
/// and tension is positive. Every method returns a new truss and leaves this one as it was.
/// </summary>
public sealed partial class Truss
{
    private readonly Contents contents;

    /// <summary>Starts an empty truss. Add joints, then members, supports and loads.</summary>
    /// <param name="EA">The axial rigidity of any member not given its own. The forces in a determinate truss do not depend on it.</param>
    public Truss(Force EA)
        : this(new Contents(new("truss"), CheckedRigidity(EA), [], ImmutableDictionary<int, TrussRestraint[]>.Empty, [], [], []))
    {
    }

    private Truss(Contents contents) => this.contents = contents;

    internal JointLayout Layout => contents.Layout;

    internal IReadOnlyList<LayoutJoint> Joints => Layout.Joints;

    internal IReadOnlyList<LayoutMember> Members => Layout.Members;

    /// <summary>The EA of each member.</summary>
    internal IReadOnlyList<double> Rigidities => field ??= [.. contents.Rigidities.Reverse()];

    internal IReadOnlyList<TrussRestraint> Restraints => field ??= [.. contents.Supports.OrderBy(entry => entry.Key).SelectMany(entry => entry.Value)];

    /// <summary>The resultant load on each loaded joint.</summary>
    internal IReadOnlyList<TrussLoad> Loads => field ??= [.. contents.Loads.GroupBy(load => load.Joint).OrderBy(loads => loads.Key.Index)
        .Select(loads => new TrussLoad(loads.Key, Total(loads.Select(load => load.Fx)), Total(loads.Select(load => load.Fy))))
        .Where(load => load.Fx != 0 || load.Fy != 0)];

    /// <summary>How much too long each member was made.</summary>
    internal IReadOnlyList<double> Misfits => field ??= SumMisfits();

    /// <summary>The members that meet at each joint.</summary>
    internal ILookup<int, LayoutMember> MembersAt => field ??= Members
        .SelectMany(member => new[] { (Joint: member.Start.Index, Member: member), (Joint: member.End.Index, Member: member) })
        .ToLookup(end => end.Joint, end => end.Member);

    /// <summary>The unknown forces are numbered with the members first and the restraints after them.</summary>
    internal int ForceCount => Members.Count + Restraints.Count;

    /// <summary>The larger of the overall width and height.</summary>
    internal double Size => Math.Max(Joints.Max(j => j.X) - Joints.Min(j => j.X), Joints.Max(j => j.Y) - Joints.Min(j => j.Y));

    /// <summary>Adds a joint.</summary>
    /// <param name="name">Any name not yet used, such as "A".</param>
    /// <param name="x">Its position, positive to the right.</param>
    /// <param name="y">Its position, positive upward.</param>
    public Truss Joint(string name, Length x, Length y) => new(contents with { Layout = Layout.WithJoint(name, x.Meters, y.Meters) });

    /// <summary>Adds a bar between two joints. Bars that cross are not joined where they cross.</summary>
    /// <param name="start">The joint at one end.</param>
    /// <param name="end">The joint at the other.</param>
    /// <param name="EA">Its axial rigidity, if that differs from the rest of the truss.</param>
    public Truss Member(string start, string end, Force? EA = null) => new(contents with
    {
        Layout = Layout.WithMember(start, end, out _),
        Rigidities = contents.Rigidities.Push(EA is { } own ? CheckedRigidity(own) : contents.Rigidity),
    });

    /// <summary>Pins a joint to the ground, which holds it in both x and y.</summary>
    /// <param name="joint">The joint's name.</param>
    /// <param name="settlement">How far the support sinks: positive downward.</param>
    public Truss Pin(string joint, Length settlement = default) => Support(joint, settlement, (1, 0), (0, 1));

    /// <summary>Rests a joint on a roller, which holds it at right angles to the surface that it rolls on.</summary>
    /// <param name="joint">The joint's name.</param>
    /// <param name="settlement">How far the support sinks: positive downward.</param>
    /// <param name="slope">The slope of the surface, anticlockwise from level: <c>90.deg</c> is a wall.</param>
    public Truss Roller(string joint, Length settlement = default, Angle slope = default)
    {
        var (sin, cos) = Math.SinCos(Require.Finite(slope.Radians, "slope of the roller"));
        (sin, cos) = (Numbers.Snap(sin, 1), Numbers.Snap(cos, 1));
        return Support(joint, settlement, cos == 0 ? (1, 0) : sin == 0 ? (0, 1) : (-sin * Math.Sign(cos), Math.Abs(cos)));
    }

    /// <summary>Adds a force at a joint.</summary>
    /// <param name="joint">The joint's name.</param>
    /// <param name="fx">Positive to the right.</param>
    /// <param name="fy">Positive upward, so a weight is negative.</param>
    public Truss JointLoad(string joint, Force fx = default, Force fy = default) => new(contents with
    {
        Loads = contents.Loads.Push(new(Layout.Joint(joint), Require.Finite(fx.Newtons, "load"), Require.Finite(fy.Newtons, "load"))),
    });

    /// <summary>Makes a member too long or too short for its place. For a rise in temperature, give α ΔT L.</summary>
    /// <param name="start">The joint at one end.</param>
    /// <param name="end">The joint at the other.</param>
    /// <param name="excess">How much too long it is; negative if it is too short.</param>
    public Truss LackOfFit(string start, string end, Length excess)
    {
        var member = Layout.Member(start, end);
        return Math.Abs(Require.Finite(excess.Meters, "lack of fit")) < member.Length
            ? new(contents with { Misfits = contents.Misfits.Push((member.Index, excess.Meters)) })
            : throw new ModelException($"Member {member.Name} is {Measure.Span.Exact(member.Length)} long, so it cannot be out by "
                + $"{Measure.Span.Exact(excess.Meters)}. Give the error in its length: was it meant in mm?");
    }

    /// <summary>Finds the member forces, reactions and displacements by the stiffness method.</summary>
    /// <exception cref="UnstableStructureException">The truss is a mechanism.</exception>
    public TrussSolution Solve() => new(this);

    /// <summary>A one-line summary.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"Truss (joints: {Joints.Count}, members: {Members.Count}, supports: {contents.Supports.Count}, loaded joints: {Loads.Count})");

    /// <summary>The same structure with no loads, settlement or lack of fit.</summary>
    internal Truss Unloaded() => new(contents with
    {
        Loads = [],
        Misfits = [],
        Supports = contents.Supports.ToImmutableDictionary(entry => entry.Key, entry => Array.ConvertAll(entry.Value, r => r with { Movement = 0 })),
    });

    /// <summary>The symbol of a member force or reaction, by its number.</summary>
    internal Tex SymbolOf(int force) => force < Members.Count ? (Tex)$"F_{Members[force].Name}" : Restraints[force - Members.Count].Symbol;

    private static double CheckedRigidity(Force EA) => Require.Positive(EA.Newtons, "axial rigidity EA", Measure.Force);

    private static double Total(IEnumerable<double> parts) => Numbers.Snap(parts.Sum(), parts.Max(Math.Abs), 1e-13);

    private Truss Support(string joint, Length settlement, params (double X, double Y)[] directions)
    {
        var at = Layout.Joint(joint);
        var sinks = Require.Finite(settlement.Meters, "settlement");
        return contents.Supports.ContainsKey(at.Index)
            ? throw new ModelException($"Joint \"{joint}\" already has a support. Give each joint one, and check the name of the other.")
            : new(contents with { Supports = contents.Supports.Add(at.Index, [.. directions.Select(d => new TrussRestraint(at, d.X, d.Y, 0 - (sinks * d.Y)))]) });
    }

    private double[] SumMisfits()
    {
        var misfits = new double[Members.Count];
        foreach (var (member, excess) in contents.Misfits)
        {
            misfits[member] += excess;
        }

        return misfits;
    }

    private readonly record struct Contents(
        JointLayout Layout,
        double Rigidity,
        ImmutableStack<double> Rigidities,
        ImmutableDictionary<int, TrussRestraint[]> Supports,
        ImmutableStack<TrussLoad> Loads,
        ImmutableStack<(int Member, double Excess)> Misfits,
        ImmutableArray<string> Deck);
}
