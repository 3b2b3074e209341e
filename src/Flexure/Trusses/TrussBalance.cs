namespace Flexure;

/// <summary>
/// A force on a free body, acting at a joint along a unit vector: a member pulling towards its far end, a reaction,
/// or one component of a load. <paramref name="Force"/> is its number, or −1 for a load of size <paramref name="Load"/>.
/// </summary>
internal sealed record TrussAction(int Force, LayoutJoint At, double Ux, double Uy, LayoutJoint? Far = null, double Load = 0)
{
    public bool IsLoad => Force < 0;

    public bool IsInclined => Ux != 0 && Uy != 0;

    public double Direction => Math.Atan2(Uy, Ux);

    /// <summary>The acute angle to the horizontal.</summary>
    public double Slope => Math.Atan2(Math.Abs(Uy), Math.Abs(Ux));

    public static TrussAction Of(LayoutMember member, LayoutJoint at) => member.Start == at
        ? new(member.Index, at, member.Cos, member.Sin, member.End)
        : new(member.Index, at, -member.Cos, -member.Sin, member.Start);

    /// <summary>The sine of the angle to another force, which is zero if they are parallel.</summary>
    public double Cross(TrussAction other) => Numbers.Snap((Ux * other.Uy) - (Uy * other.Ux), 1);
}

/// <summary>One equation of equilibrium: forces resolved along (X, Y), or clockwise moments about the point (X, Y).</summary>
internal sealed record TrussBalance(double X, double Y, bool IsMoment = false, LayoutJoint? Pivot = null)
{
    public static readonly TrussBalance Horizontal = new(1, 0);
    public static readonly TrussBalance Vertical = new(0, 1);

    public Measure Measure => IsMoment ? Measure.Moment : Measure.Force;

    public static TrussBalance About(LayoutJoint joint) => new(joint.X, joint.Y, true, joint);

    /// <summary>The simplest equation that holds the target and none of the others, or null if they are neither parallel nor concurrent.</summary>
    public static TrussBalance? Isolating(TrussAction target, IReadOnlyList<TrussAction> others, Truss truss) =>
        Candidates(others, truss).FirstOrDefault(balance => balance.Coefficient(target) != 0 && others.All(other => balance.Coefficient(other) == 0));

    /// <summary>What a unit of the force adds to the equation.</summary>
    public double Coefficient(TrussAction action)
    {
        if (!IsMoment)
        {
            return Numbers.Snap((action.Ux * X) + (action.Uy * Y), 1);
        }

        var (dx, dy) = Offset(action.At);
        return Numbers.Snap((action.Ux * dy) - (action.Uy * dx), Math.Abs(dx) + Math.Abs(dy));
    }

    /// <summary>The force's terms as a student writes them, with an inclined force split into components.</summary>
    public IEnumerable<Expr> Terms(TrussAction action, Expr force)
    {
        if (Coefficient(action) == 0)
        {
            return [];
        }

        var angle = Expr.Given(action.Slope, Measure.Degrees);
        var (across, up) = action.IsInclined ? (force * Expr.Cos(angle), force * Expr.Sin(angle)) : (force, force);
        if (IsMoment)
        {
            // A force may slide along its line, so split it at the end where one component has no lever arm.
            var (dx, dy) = action.Far is { } far && Offset(action.At) is (not 0, not 0) && Offset(far) is (0, _) or (_, 0) ? Offset(far) : Offset(action.At);
            return [.. Signed(action.Ux * dy, across * Expr.Given(Math.Abs(dy), Measure.Span)), .. Signed(-action.Uy * dx, up * Expr.Given(Math.Abs(dx), Measure.Span))];
        }

        var cosine = Coefficient(action);
        var oblique = Math.Abs(cosine) > 1 - 1e-13 ? force : force * Expr.Cos(Expr.Given(Math.Acos(Math.Abs(cosine)), Measure.Degrees));
        return Signed(cosine, this == Horizontal ? across : this == Vertical ? up : oblique);
    }

    private static Expr[] Signed(double sign, Expr term) => sign == 0 ? [] : [sign > 0 ? term : -term];

    private static IEnumerable<TrussBalance> Candidates(IReadOnlyList<TrussAction> others, Truss truss)
    {
        yield return Horizontal;
        yield return Vertical;
        if (others.Count == 0)
        {
            yield break;
        }

        var first = others[0];
        yield return first.Ux < 0 ? new(first.Uy, -first.Ux) : new(-first.Uy, first.Ux);
        foreach (var joint in others.SelectMany(other => new[] { other.At, other.Far }).OfType<LayoutJoint>())
        {
            yield return About(joint);
        }

        if (others.FirstOrDefault(other => first.Cross(other) != 0) is { } second)
        {
            var along = (((second.At.X - first.At.X) * second.Uy) - ((second.At.Y - first.At.Y) * second.Ux)) / first.Cross(second);
            var point = new TrussBalance(Numbers.Snap(first.At.X + (along * first.Ux), along), Numbers.Snap(first.At.Y + (along * first.Uy), along), true);
            yield return others.All(other => point.Coefficient(other) == 0) && truss.Joints.FirstOrDefault(joint => point.Offset(joint) == (0, 0)) is { } joint
                ? About(joint)
                : point;
        }
    }

    private (double Dx, double Dy) Offset(LayoutJoint joint)
    {
        var reach = Math.Max(Math.Abs(X), Math.Abs(Y));
        return (Numbers.Snap(joint.X - X, reach, 1e-13), Numbers.Snap(joint.Y - Y, reach, 1e-13));
    }
}
