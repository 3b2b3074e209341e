namespace Flexure;

public sealed partial class Truss
{
    private const int MostPanels = 5000;

    /// <summary>
    /// A Warren girder: a row of triangles with no verticals, on a pin and a roller. The lower joints are L0, L1, … from
    /// the left, and the upper ones U1, U2, … stand over the middle of each panel.
    /// </summary>
    /// <param name="span">The distance between the supports.</param>
    /// <param name="depth">The distance between the chords.</param>
    /// <param name="panels">The number of equal panels in the lower chord.</param>
    /// <param name="EA">The axial rigidity of every member.</param>
    public static Truss Warren(Length span, Length depth, int panels, Force EA)
    {
        var truss = LowerChord(span, depth, panels, fewest: 1, EA);
        for (var i = 1; i <= panels; i++)
        {
            truss = truss.Joint(Upper(i), Typed.Span(span.Meters * (i - 0.5) / panels), depth).Member(Lower(i - 1), Upper(i)).Member(Upper(i), Lower(i));
            truss = i > 1 ? truss.Member(Upper(i - 1), Upper(i)) : truss;
        }

        return truss;
    }

    /// <summary>
    /// A Pratt or N-girder, whose inner diagonals slope down towards midspan and so are in tension under an even load.
    /// The lower joints are L0, L1, … from the left, with U1, U2, … above the inner ones.
    /// </summary>
    /// <inheritdoc cref="Warren" path="/param"/>
    public static Truss Pratt(Length span, Length depth, int panels, Force EA) => WithVerticals(span, depth, panels, EA, fallToMidspan: true);

    /// <summary>
    /// A Howe girder, whose diagonals rise towards midspan and so are in compression under an even load.
    /// The lower joints are L0, L1, … from the left, with U1, U2, … above the inner ones.
    /// </summary>
    /// <inheritdoc cref="Warren" path="/param"/>
    public static Truss Howe(Length span, Length depth, int panels, Force EA) => WithVerticals(span, depth, panels, EA, fallToMidspan: false);

    /// <summary>
    /// Names the joints that carry the roadway, for <see cref="PanelLoads"/> and influence lines. Without this the deck is
    /// every joint level with the first support.
    /// </summary>
    /// <param name="joints">Two or more joints, no one directly above another.</param>
    public Truss Deck(params IEnumerable<string> joints)
    {
        string[] names = [.. joints ?? []];
        CheckedDeck(names.Select(Layout.Joint));
        return new(contents with { Deck = [.. names] });
    }

    /// <summary>Hangs the same load from every unsupported joint of the deck.</summary>
    /// <param name="load">The load on each joint, positive downward.</param>
    public Truss PanelLoads(Force load) => DeckJoints().Where(joint => !contents.Supports.ContainsKey(joint.Index))
        .Aggregate(this, (truss, joint) => truss.JointLoad(joint.Name, fy: -load));

    /// <summary>From left to right.</summary>
    internal LayoutJoint[] DeckJoints() => CheckedDeck(contents.Deck.IsEmpty
        ? Joints.Where(joint => Restraints.Count > 0 && Math.Abs(joint.Y - Restraints[0].Joint.Y) <= 1e-12 * Math.Abs(joint.Y))
        : contents.Deck.Select(Layout.Joint));

    private static LayoutJoint[] CheckedDeck(IEnumerable<LayoutJoint> joints)
    {
        LayoutJoint[] deck = [.. joints.OrderBy(joint => joint.X)];
        if (deck.Length < 2)
        {
            throw new ModelException("A deck needs at least two joints. Name those that carry the roadway, as in Deck(\"A\", \"B\", \"C\").");
        }

        foreach (var (left, right) in deck.Zip(deck.Skip(1)))
        {
            if (right.X - left.X <= 1e-9 * (deck[^1].X - deck[0].X))
            {
                throw new ModelException($"Deck joints \"{left.Name}\" and \"{right.Name}\" are both at x = {Measure.Span.Exact(left.X)}. "
                    + "Name the joints of one chord, once each.");
            }
        }

        return deck;
    }

    private static string Lower(int i) => FormattableString.Invariant($"L{i}");

    private static string Upper(int i) => FormattableString.Invariant($"U{i}");

    private static Truss LowerChord(Length span, Length depth, int panels, int fewest, Force EA)
    {
        Require.Positive(span.Meters, "span", Measure.Span);
        Require.Positive(depth.Meters, "depth", Measure.Span);
        if (panels < fewest || panels > MostPanels)
        {
            throw new ModelException($"This girder needs from {Numbers.Format(fewest)} to {Numbers.Format(MostPanels)} panels, but was given {Numbers.Format(panels)}.");
        }

        var truss = new Truss(EA).Joint(Lower(0), default, default);
        for (var i = 1; i <= panels; i++)
        {
            truss = truss.Joint(Lower(i), Typed.Span(span.Meters * i / panels), default).Member(Lower(i - 1), Lower(i));
        }

        return truss.Pin(Lower(0)).Roller(Lower(panels));
    }

    private static Truss WithVerticals(Length span, Length depth, int panels, Force EA, bool fallToMidspan)
    {
        var truss = LowerChord(span, depth, panels, fewest: 2, EA);
        for (var i = 1; i < panels; i++)
        {
            truss = truss.Joint(Upper(i), Typed.Span(span.Meters * i / panels), depth);
            if (i == 1)
            {
                truss = truss.Member(Lower(0), Upper(1));
            }
            else
            {
                var fallsToTheRight = (2 * i <= panels + 1) == fallToMidspan;
                truss = truss.Member(Upper(i - 1), Upper(i));
                truss = fallsToTheRight ? truss.Member(Upper(i - 1), Lower(i)) : truss.Member(Lower(i - 1), Upper(i));
            }

            truss = truss.Member(Upper(i), Lower(i));
        }

        return truss.Member(Upper(panels - 1), Lower(panels));
    }
}
