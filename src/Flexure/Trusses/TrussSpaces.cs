namespace Flexure;

/// <summary>
/// Bow's notation: a letter for each space outside the truss between one external force and the next, going clockwise,
/// and a number for each panel inside it.
/// </summary>
internal sealed class TrussSpaces
{
    private readonly Truss truss;
    private readonly Dictionary<(int Member, int From), int> spaceOnLeft = [];

    /// <param name="truss">A stable truss.</param>
    /// <param name="loaded">The joints at which an external force acts.</param>
    public TrussSpaces(Truss truss, IReadOnlySet<LayoutJoint> loaded)
    {
        this.truss = truss;
        RequireNoCrossing();
        var faces = Faces();
        var outline = faces.MinBy(Area)!;
        if (truss.Joints.Count - truss.Members.Count + faces.Count != 2)
        {
            throw NotDrawable("this truss is in separate pieces");
        }

        if (loaded.FirstOrDefault(joint => !outline.Exists(edge => edge.At == joint)) is { } inner)
        {
            throw NotDrawable($"joint {inner.Name} is loaded or supported inside the outline of the truss");
        }

        // A joint that the outline passes twice takes its force in the wider gap.
        var starts = loaded.Select(joint => outline.Index().Where(edge => edge.Item.At == joint).MaxBy(edge => Gap(outline, edge.Index)).Index).Order().ToList();
        var first = starts.IndexOf(starts.MinBy(i => (outline[i].At.X, outline[i].At.Y)));
        starts = [.. starts[first..], .. starts[..first]];
        foreach (var (i, start) in starts.Index())
        {
            var count = (starts[(i + 1) % starts.Count] - start + outline.Count - 1) % outline.Count;
            Add(Letter(i), [.. Enumerable.Range(start, count + 1).Select(k => outline[k % outline.Count])]);
            Gaps.Add((outline[start].At, outline[start].Direction + (Gap(outline, start) / 2)));
        }

        foreach (var face in faces.Where(face => face != outline).OrderBy(face => face.Average(edge => edge.At.X)))
        {
            Add(Numbers.Format(Names.Count - Gaps.Count + 1), face);
        }
    }

    /// <summary>The outer spaces come first.</summary>
    public List<string> Names { get; } = [];

    /// <summary>The members round each space, each directed with the space on its left.</summary>
    public List<List<TrussAction>> Edges { get; } = [];

    /// <summary>The joint whose force is crossed on entering each outer space, and the direction that leads outside there.</summary>
    public List<(LayoutJoint Joint, double Outward)> Gaps { get; } = [];

    /// <summary>The spaces before and after a member, going clockwise round the joint at which it acts.</summary>
    public (int Before, int After) Beside(TrussAction edge) => (spaceOnLeft[(edge.Force, edge.At.Index)], spaceOnLeft[(edge.Force, edge.Far!.Index)]);

    private static MethodNotApplicableException NotDrawable(string reason) => new($"Bow's notation cannot be used, because {reason}. Use ByJoints().");

    private static string Letter(int i) => (i >= 26 ? Letter((i / 26) - 1) : "") + (char)('a' + (i % 26));

    private static double Area(List<TrussAction> face) => face.Sum(edge => ((edge.At.X - face[0].At.X) * edge.Far!.Y) - ((edge.Far.X - face[0].At.X) * edge.At.Y));

    private static double Anticlockwise(double from, double to) => Math.IEEERemainder(to - from, Math.Tau) is var turn && turn > 1e-12 ? turn : turn + Math.Tau;

    private static double Gap(List<TrussAction> outline, int i) => Anticlockwise(outline[i].Direction, outline[(i + outline.Count - 1) % outline.Count].Direction + Math.PI);

    private void Add(string name, List<TrussAction> edges)
    {
        edges.ForEach(edge => spaceOnLeft[(edge.Force, edge.At.Index)] = Names.Count);
        Names.Add(name);
        Edges.Add(edges);
    }

    // Turning as far left as possible at each joint goes anticlockwise round a panel, and clockwise round the outline.
    private List<List<TrussAction>> Faces()
    {
        var (faces, seen) = (new List<List<TrussAction>>(), new HashSet<TrussAction>());
        foreach (var start in truss.Members.SelectMany(member => new[] { TrussAction.Of(member, member.Start), TrussAction.Of(member, member.End) }))
        {
            var face = new List<TrussAction>();
            for (var edge = start; seen.Add(edge);)
            {
                face.Add(edge);
                var (joint, back) = (edge.Far!, edge.Direction + Math.PI);
                edge = truss.MembersAt[joint.Index].Select(member => TrussAction.Of(member, joint)).MinBy(next => Anticlockwise(next.Direction, back))!;
            }

            if (face.Count > 0)
            {
                faces.Add(face);
            }
        }

        return faces;
    }

    private void RequireNoCrossing()
    {
        static double Across(LayoutMember line, LayoutJoint joint) =>
            Numbers.Snap(((joint.Y - line.Start.Y) * line.Cos) - ((joint.X - line.Start.X) * line.Sin), line.Length);
        static bool Straddles(LayoutMember line, LayoutMember other) => Across(line, other.Start) * Across(line, other.End) < 0;
        static bool LiesOn(LayoutMember line, LayoutJoint joint) => joint != line.Start && joint != line.End && Across(line, joint) == 0
            && ((joint.X - line.Start.X) * line.Cos) + ((joint.Y - line.Start.Y) * line.Sin) is var along && along >= 0 && along <= line.Length;

        foreach (var a in truss.Members)
        {
            if (truss.Members.FirstOrDefault(b => (Straddles(a, b) && Straddles(b, a)) || LiesOn(a, b.Start) || LiesOn(a, b.End)) is { } crossing)
            {
                throw NotDrawable($"members {a.Name} and {crossing.Name} cross without a joint");
            }
        }
    }
}
