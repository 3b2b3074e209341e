namespace Flexure;

/// <summary>A named point of a frame or truss, in metres.</summary>
internal sealed record LayoutJoint(int Index, string Name, double X, double Y);

/// <summary>A straight member of a frame or truss, with its length and direction cosines.</summary>
internal sealed record LayoutMember(int Index, LayoutJoint Start, LayoutJoint End, double Length, double Cos, double Sin)
{
    public string Name => JointLayout.PairName(Start.Name, End.Name);
}

/// <summary>The named joints of a frame or truss and the members between them. Immutable; adding one copies none of the rest.</summary>
internal sealed class JointLayout
{
    public const int MostJoints = 20_000;
    public const int MostMembers = 60_000;
    private const int LongestName = 40;
    private const double FarthestCoordinate = 1e9;

    // Coordinates that agree to this fraction are the same number, reached by different arithmetic.
    private const double RoundOff = 1e-13;

    private readonly string noun;
    private readonly GrowingTable<string, LayoutJoint> joints;
    private readonly GrowingTable<long, LayoutMember> members;

    /// <param name="noun">"frame" or "truss", for messages.</param>
    public JointLayout(string noun)
        : this(noun, default, default)
    {
    }

    private JointLayout(string noun, GrowingTable<string, LayoutJoint> joints, GrowingTable<long, LayoutMember> members) =>
        (this.noun, this.joints, this.members) = (noun, joints, members);

    /// <summary>In the order they were added.</summary>
    public IReadOnlyList<LayoutJoint> Joints => field ??= joints.ToArray();

    /// <summary>In the order they were added.</summary>
    public IReadOnlyList<LayoutMember> Members => field ??= members.ToArray();

    /// <summary>"AB" for one-letter names, otherwise "A1–B2".</summary>
    public static string PairName(string first, string second) => first.Length == 1 && second.Length == 1 ? first + second : $"{first}–{second}";

    /// <summary>"A", "A and B", "A, B and C", shortened when there are many.</summary>
    public static string Listed(IEnumerable<string> names, int most = 6)
    {
        var all = names.ToList();
        return all.Count > most ? $"{string.Join(", ", all.Take(most - 1))} and {all.Count - most + 1} others"
            : all.Count > 1 ? $"{string.Join(", ", all.SkipLast(1))} and {all[^1]}"
            : string.Concat(all);
    }

    public JointLayout WithJoint(string name, double x, double y)
    {
        if (string.IsNullOrWhiteSpace(name) || name.Length > LongestName)
        {
            throw new ModelException($"A joint needs a name of 1 to {LongestName} characters, such as \"A\".");
        }

        if (joints.TryGet(name, out var earlier))
        {
            throw new ModelException(
                $"There is already a joint \"{name}\" at {Position(earlier.X, earlier.Y)}. Give the joint at {Position(x, y)} a name of its own.");
        }

        if (!(Math.Abs(x) <= FarthestCoordinate && Math.Abs(y) <= FarthestCoordinate))
        {
            throw new ModelException($"Joint \"{name}\" at {Position(x, y)} is more than {Measure.Span.Format(FarthestCoordinate)} away. Check its units.");
        }

        return joints.Count < MostJoints
            ? new(noun, joints.Add(name, new(joints.Count, name, x, y)), members)
            : throw new ModelException($"A {noun} may have at most {Numbers.Format(MostJoints)} joints.");
    }

    public JointLayout WithMember(string start, string end, out LayoutMember member)
    {
        var (a, b) = (Joint(start), Joint(end));
        if (a.Index == b.Index)
        {
            throw new ModelException($"A member cannot start and end at the same joint \"{start}\". Name two different joints.");
        }

        var reach = Math.Max(Math.Max(Math.Abs(a.X), Math.Abs(b.X)), Math.Max(Math.Abs(a.Y), Math.Abs(b.Y)));
        var (dx, dy) = (Numbers.Snap(b.X - a.X, reach, RoundOff), Numbers.Snap(b.Y - a.Y, reach, RoundOff));
        var length = double.Hypot(dx, dy);
        if (length < 1e-12)
        {
            throw new ModelException(
                $"Member {PairName(start, end)} has zero length: joints \"{start}\" and \"{end}\" are both at {Position(a.X, a.Y)}. Check their coordinates.");
        }

        if (members.TryGet(Key(a, b), out _))
        {
            throw new ModelException($"There is already a member between \"{start}\" and \"{end}\". Add each member once, in either direction.");
        }

        member = new(members.Count, a, b, length, dx / length, dy / length);
        return members.Count < MostMembers
            ? new(noun, joints, members.Add(Key(a, b), member))
            : throw new ModelException($"A {noun} may have at most {Numbers.Format(MostMembers)} members.");
    }

    public LayoutJoint Joint(string name) =>
        name is not null && joints.TryGet(name, out var joint)
            ? joint
            : throw new ModelException($"There is no joint \"{name}\". " + (joints.Count == 0
                ? "Add joints with Joint(name, x, y) before using them."
                : $"The joints so far are {Listed(Joints.Select(known => known.Name), 12)}. Names are case-sensitive; add a joint before using it."));

    /// <summary>The member between two joints, named in either order.</summary>
    public LayoutMember Member(string first, string second)
    {
        var joint = Joint(first);
        if (members.TryGet(Key(joint, Joint(second)), out var member))
        {
            return member;
        }

        var there = Members.Where(other => other.Start == joint || other.End == joint).Select(other => other.Name).ToList();
        throw new ModelException($"There is no member between \"{first}\" and \"{second}\". "
            + (there.Count == 0 ? "Add a member before using it." : $"Joint \"{first}\" has {Listed(there)}."));
    }

    /// <summary>Refuses a layout with no members, or with a joint that no member reaches.</summary>
    public void RequireConnected()
    {
        if (members.Count == 0)
        {
            throw new ModelException($"The {noun} has no members. Add joints with Joint(name, x, y), then join them with Member.");
        }

        var reached = new bool[joints.Count];
        foreach (var member in Members)
        {
            reached[member.Start.Index] = reached[member.End.Index] = true;
        }

        if (reached.Contains(false))
        {
            var alone = Joints.Where(joint => !reached[joint.Index]).Select(joint => $"\"{joint.Name}\"").ToList();
            throw new ModelException($"{(alone.Count == 1 ? "Joint" : "Joints")} {Listed(alone)} {(alone.Count == 1 ? "is" : "are")} not connected "
                + "to any member. A member joins only the two joints it names, so split one that should pass through a joint.");
        }
    }

    private static string Position(double x, double y) => $"({Measure.Span.Format(x, 8)}, {Measure.Span.Format(y, 8)})";

    // Multiplying keeps the hash codes of neighbouring pairs apart.
    private static long Key(LayoutJoint a, LayoutJoint b) => ((long)Math.Min(a.Index, b.Index) * MostJoints) + Math.Max(a.Index, b.Index);
}
