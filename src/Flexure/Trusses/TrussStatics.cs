using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>Some joints of a truss, cut free, and every force that acts on them from outside.</summary>
internal sealed record TrussFreeBody(IReadOnlyList<LayoutJoint> Joints, IReadOnlyList<TrussAction> Actions);

internal enum TrussMoveKind
{
    Reactions,
    Joint,
    Section,
    Simultaneous,
}

/// <summary>One free body and what it gave, in order. A force with no equation of its own was solved together with the others.</summary>
/// <param name="Kind">What was cut free.</param>
/// <param name="Body">The free body.</param>
/// <param name="Unknown">The forces on it that were unknown beforehand.</param>
/// <param name="Found">The forces that it gave.</param>
/// <param name="Stuck">True if no joint had only two unknowns.</param>
internal sealed record TrussMove(
    TrussMoveKind Kind, TrussFreeBody Body, IReadOnlyList<TrussAction> Unknown, IReadOnlyList<(TrussAction Action, TrussBalance? By)> Found, bool Stuck = false)
{
    /// <summary>The name of the point about which moments are taken: its joint's, or else a letter of its own that no joint has.</summary>
    public string PivotName(TrussBalance balance, Truss truss) => balance.Pivot?.Name ?? "OPQ".Select(letter => letter.ToString())
        .Concat(Enumerable.Range(1, int.MaxValue).Select(number => FormattableString.Invariant($"O{number}")))
        .Where(name => truss.Joints.All(joint => joint.Name != name))
        .ElementAt(Found.Select(found => found.By).TakeWhile(earlier => earlier != balance).Count(earlier => earlier is { IsMoment: true, Pivot: null }));
}

/// <summary>Solves a truss by equilibrium alone, one free body at a time, and keeps the moves so that they can be written out.</summary>
internal sealed class TrussStatics(Truss truss, IReadOnlyList<TrussLoad> loads)
{
    private const int MostSimultaneous = 600;

    private readonly double?[] forces = new double?[truss.ForceCount];
    private readonly ILookup<int, TrussAction> external = ExternalActions(truss, loads).ToLookup(action => action.At.Index);

    public Truss Truss => truss;

    public IReadOnlyList<TrussLoad> Loads => loads;

    public List<TrussMove> Moves { get; } = [];

    /// <summary>The largest force met so far, against which round-off is judged.</summary>
    public double Scale { get; private set; } = loads.Select(load => double.Hypot(load.Fx, load.Fy)).DefaultIfEmpty().Max();

    public TrussFreeBody Whole => field ??= Body(truss.Joints);

    public double this[int force] => forces[force] ?? throw new InvalidOperationException("That force has not been found yet.");

    public bool Knows(int force) => force < 0 || forces[force] is not null;

    public double ValueOf(TrussAction action) => action.IsLoad ? action.Load : this[action.Force];

    public void Set(int force, double value)
    {
        forces[force] = Numbers.Snap(Require.Finite(value, "force in the truss"), Scale, 1e-12);
        Scale = Math.Max(Scale, Math.Abs(value));
    }

    public IEnumerable<TrussAction> ActionsAt(LayoutJoint joint) =>
        truss.MembersAt[joint.Index].Select(member => TrussAction.Of(member, joint)).Concat(external[joint.Index]);

    public TrussFreeBody Body(IReadOnlyList<LayoutJoint> joints)
    {
        var inside = joints.Select(joint => joint.Index).ToHashSet();
        return new(joints, [.. joints.SelectMany(ActionsAt).Where(action => action.Far is null || !inside.Contains(action.Far.Index))]);
    }

    public List<TrussAction> UnknownOn(TrussFreeBody body) => [.. body.Actions.Where(action => !Knows(action.Force))];

    /// <summary>Finds whatever reactions the equilibrium of the whole truss can give.</summary>
    public bool FindReactions(bool stuck = false) => Take(TrussMoveKind.Reactions, Whole, stuck);

    /// <summary>Finds every force of a stable truss that is determinate once the forces already set are counted as known.</summary>
    public double[] FindAll()
    {
        if (UnknownOn(Whole).Count <= 3)
        {
            FindReactions();
        }

        var leftFirst = Comparer<LayoutJoint>.Create((a, b) => (a.X, a.Y, a.Index).CompareTo((b.X, b.Y, b.Index)));
        var waiting = new SortedSet<LayoutJoint>(truss.Joints, leftFirst);
        while (waiting.Count > 0 || (Array.IndexOf(forces, null) >= 0 && Unstick(waiting)))
        {
            var joint = waiting.Min!;
            waiting.Remove(joint);
            var body = Body([joint]);
            if (UnknownOn(body).Count <= 2 && Take(TrussMoveKind.Joint, body))
            {
                waiting.UnionWith(Moves[^1].Found.Select(found => found.Action.Far).OfType<LayoutJoint>());
            }
        }

        return [.. forces.Select(force => force!.Value)];
    }

    /// <summary>Finds as many unknown forces on a free body as its equations allow, beginning with <paramref name="first"/>.</summary>
    public bool Take(TrussMoveKind kind, TrussFreeBody body, bool stuck = false, int first = -1)
    {
        // Reactions are taken last to first, so that the usual roller comes from moments about the usual pin.
        var before = UnknownOn(body);
        var open = (kind == TrussMoveKind.Reactions ? before.AsEnumerable().Reverse() : before.OrderBy(action => action.Force != first)).ToList();
        var found = new List<(TrussAction, TrussBalance?)>();
        for (var i = 0; i < open.Count; i++)
        {
            // On a cut, an equation that needs no earlier answer cannot inherit a slip.
            var target = open[i];
            var balance = (kind == TrussMoveKind.Section ? Isolating(target, before) : null) ?? Isolating(target, open);
            var oblique = balance != TrussBalance.Horizontal && balance != TrussBalance.Vertical;
            if (balance is not null && !(kind == TrussMoveKind.Joint && open.Count == 2 && oblique))
            {
                Set(target.Force, -KnownPart(body, balance) / balance.Coefficient(target));
                found.Add((target, balance));
                open.RemoveAt(i);
                i = -1;
            }
        }

        if (kind == TrussMoveKind.Joint && open is [var a, var b] && a.Cross(b) != 0)
        {
            var (x, y) = (-KnownPart(body, TrussBalance.Horizontal), -KnownPart(body, TrussBalance.Vertical));
            Set(a.Force, ((x * b.Uy) - (y * b.Ux)) / a.Cross(b));
            Set(b.Force, ((y * a.Ux) - (x * a.Uy)) / a.Cross(b));
            found.AddRange((a, null), (b, null));
        }

        if (found.Count > 0)
        {
            Moves.Add(new(kind, body, before, found, stuck));
        }

        return found.Count > 0;
    }

    /// <summary>Finds one member's force, and any others on the same cut, if a single cut can give it.</summary>
    public bool TakeSection(LayoutMember member, bool stuck = false) =>
        new TrussCutSearch(this, member).Find() is { } body && Take(TrussMoveKind.Section, body, stuck, member.Index);

    private static IEnumerable<TrussAction> ExternalActions(Truss truss, IReadOnlyList<TrussLoad> loads) =>
    [
        .. truss.Restraints.Select((restraint, i) => new TrussAction(truss.Members.Count + i, restraint.Joint, restraint.Ux, restraint.Uy)),
        .. loads.Where(load => load.Fx != 0).Select(load => new TrussAction(-1, load.Joint, Math.Sign(load.Fx), 0, Load: Math.Abs(load.Fx))),
        .. loads.Where(load => load.Fy != 0).Select(load => new TrussAction(-1, load.Joint, 0, Math.Sign(load.Fy), Load: Math.Abs(load.Fy))),
    ];

    private TrussBalance? Isolating(TrussAction target, List<TrussAction> among) => TrussBalance.Isolating(target, among.FindAll(other => other != target), truss);

    private double KnownPart(TrussFreeBody body, TrussBalance balance) =>
        body.Actions.Where(action => Knows(action.Force)).Sum(action => balance.Coefficient(action) * ValueOf(action));

    // What a student would try, in order, when every joint has three or more unknowns.
    private bool Unstick(SortedSet<LayoutJoint> waiting)
    {
        var open = truss.Joints.Where(joint => ActionsAt(joint).Any(action => !Knows(action.Force))).ToList();
        var moved = FindReactions(stuck: true)
            || open.Exists(joint => Take(TrussMoveKind.Joint, Body([joint]), stuck: true))
            || truss.Members.Where(member => !Knows(member.Index)).Take(MostSimultaneous).Any(member => TakeSection(member, stuck: true));
        if (!moved)
        {
            SolveTogether(open);
        }

        waiting.UnionWith(open);
        return true;
    }

    private void SolveTogether(List<LayoutJoint> joints)
    {
        var unknown = joints.SelectMany(ActionsAt).Where(action => !Knows(action.Force)).DistinctBy(action => action.Force).ToList();
        if (unknown.Count > MostSimultaneous)
        {
            throw new MethodNotApplicableException($"No joint has only two unknowns, no cut helps, and {Numbers.Format(unknown.Count)} simultaneous "
                + "equations are too many to write out. Solve() finds the forces by the stiffness method.");
        }

        var (matrix, known) = (Matrix<double>.Build.Dense(2 * joints.Count, unknown.Count), Vector<double>.Build.Dense(2 * joints.Count));
        foreach (var (row, joint) in joints.Index())
        {
            var body = Body([joint]);
            (known[2 * row], known[(2 * row) + 1]) = (-KnownPart(body, TrussBalance.Horizontal), -KnownPart(body, TrussBalance.Vertical));
            foreach (var action in UnknownOn(body))
            {
                var column = unknown.FindIndex(other => other.Force == action.Force);
                (matrix[2 * row, column], matrix[(2 * row) + 1, column]) = (action.Ux, action.Uy);
            }
        }

        foreach (var (action, value) in unknown.Zip(matrix.QR().Solve(known)))
        {
            Set(action.Force, value);
        }

        Moves.Add(new(TrussMoveKind.Simultaneous, Body(joints), unknown, [.. unknown.Select(action => (action, (TrussBalance?)null))], Stuck: true));
    }
}
