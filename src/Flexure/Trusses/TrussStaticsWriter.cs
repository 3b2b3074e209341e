namespace Flexure;

/// <summary>Writes out the moves of a <see cref="TrussStatics"/>: each free body, its equations and what they give.</summary>
internal sealed class TrussStaticsWriter(TrussStatics statics, WorkingBuilder work)
{
    private readonly Truss truss = statics.Truss;
    private bool saidConvention;

    public static string Nature(double force) => force > 0 ? "tension" : force < 0 ? "compression" : "no force";

    /// <summary>Such as "25 kN compression".</summary>
    public static string Describe(double force) => force == 0 ? "no force" : $"{Measure.Force.Format(Math.Abs(force))} {Nature(force)}";

    /// <summary>The greatest tension for sign 1 and compression for −1, such as "12 kN in AB and BC", or "none".</summary>
    public static string Greatest(Truss truss, IReadOnlyList<double> forces, int sign)
    {
        var greatest = truss.Members.Max(member => sign * forces[member.Index]);
        var names = truss.Members.Where(member => sign * forces[member.Index] >= greatest * (1 - 1e-10)).Select(member => member.Name);
        return greatest > 0 ? $"{Measure.Force.Format(greatest)} in {JointLayout.Listed(names)}" : "none";
    }

    public static Table ForceTable(Truss truss, IReadOnlyList<double> forces)
    {
        var table = new Table("Member", ("Force", Measure.Force), "Nature");
        foreach (var member in truss.Members)
        {
            table.Row(member.Name, forces[member.Index], Nature(forces[member.Index]));
        }

        return table;
    }

    public void WriteMoves()
    {
        foreach (var move in statics.Moves)
        {
            Introduce(move);
            if (move.Kind == TrussMoveKind.Simultaneous)
            {
                WriteTogether(move);
                continue;
            }

            foreach (var (action, balance) in move.Found.Where(found => found.By is not null))
            {
                WriteEquation(move, action, balance!);
            }

            if (move.Found is [.., (var first, null), (var second, null)])
            {
                WritePair(move.Body, first, second);
            }

            var members = move.Found.Where(found => found.Action.Far is not null).Select(found => found.Action.Force).ToList();
            if (members.Count > 0)
            {
                work.Say($"{string.Join("; ", members.Select(member => $"{truss.Members[member].Name} carries {Describe(statics[member])}"))}.");
            }
        }
    }

    /// <summary>Writes an equation whose forces are all known, which must come to zero.</summary>
    public void Check(TrussFreeBody body, TrussBalance balance)
    {
        var sum = Expr.Sum(KnownTerms(body, balance, []));
        work.Say(sum is Expr.Constant ? (Prose)$"${Heading(balance)}$: every term is zero." : (Prose)$"${Heading(balance)}$:");
        if (sum is not Expr.Constant)
        {
            work.Check(sum, 0, balance.Measure, scale: statics.Scale * (balance.IsMoment ? truss.Size : 1));
        }
    }

    private static Tex Heading(TrussBalance balance, string? pivot = null) =>
        balance.IsMoment ? (Tex)$@"\Sigma M_{pivot ?? balance.Pivot!.Name}"
        : balance == TrussBalance.Horizontal ? @"\Sigma F_x"
        : balance == TrussBalance.Vertical ? @"\Sigma F_y"
        : @"\Sigma F_\perp";

    private void Introduce(TrussMove move)
    {
        var cut = JointLayout.Listed(move.Body.Actions.Where(action => action.Far is not null).Select(action => truss.Members[action.Force].Name));
        work.Step(move.Kind switch
        {
            TrussMoveKind.Reactions => "Find the reactions",
            TrussMoveKind.Joint => (Prose)$"Joint {move.Body.Joints[0].Name}",
            TrussMoveKind.Section => (Prose)$"Cut through {cut}",
            _ => "Solve the remaining joints together",
        });
        if (move.Stuck)
        {
            work.Say("**No joint has only two unknowns**, so the method of joints cannot go on alone. " + move.Kind switch
            {
                TrussMoveKind.Reactions => "Turn to the equilibrium of the whole truss.",
                TrussMoveKind.Joint => "At this joint, though, all the unknowns but one are in line.",
                TrussMoveKind.Section => "The method of sections gives a way in.",
                _ => "No cut isolates a force either: this is a complex truss, and the equations of its joints are simultaneous.",
            });
        }

        if (move.Kind == TrussMoveKind.Reactions)
        {
            work.Say("Take the whole truss as a free body. Forces are positive to the right and up, and moments clockwise.");
        }
        else if (!saidConvention)
        {
            work.Say("Draw every member force as a tension, pulling away from the free body. A negative value then means compression.");
            saidConvention = true;
        }

        if (move.Kind != TrussMoveKind.Simultaneous)
        {
            work.Show(TrussFreeBodySketch.Of(statics, move));
        }
    }

    private Expr SymbolOf(TrussAction action) =>
        action.IsLoad ? Expr.Given(action.Load, Measure.Force) : Expr.Symbol(truss.SymbolOf(action.Force), statics[action.Force], Measure.Force);

    private List<Expr> KnownTerms(TrussFreeBody body, TrussBalance balance, IReadOnlyList<TrussAction> unknown) =>
    [
        .. body.Actions.Where(action => balance.Coefficient(action) != 0 && !unknown.Any(other => other.Force == action.Force) && statics.ValueOf(action) != 0)
            .OrderBy(action => action.IsLoad).SelectMany(action => balance.Terms(action, SymbolOf(action))),
    ];

    private List<Expr> State(TrussFreeBody body, TrussBalance balance, IReadOnlyList<TrussAction> unknown, string? pivot = null)
    {
        var known = KnownTerms(body, balance, unknown);
        var terms = unknown.SelectMany(action => balance.Terms(action, Expr.Symbol(truss.SymbolOf(action.Force), 1, Measure.Force)));
        work.Equation($@"{Heading(balance, pivot)} = 0:\quad {Expr.Sum(terms.Concat(known))} = 0");
        return known;
    }

    // Choosing the equation is the whole art of a section, so there every choice is given its reason.
    private void ExplainChoice(TrussMove move, TrussAction target, TrussBalance balance)
    {
        if (balance is { IsMoment: true, Pivot: null })
        {
            work.Say($"The other unknown forces meet at the point {move.PivotName(balance, truss)}, at $x$ = {Measure.Span.Format(balance.X)}, $y$ = {Measure.Span.Format(balance.Y)}.");
        }
        else if (!balance.IsMoment && balance.X != 0 && balance.Y != 0)
        {
            var direction = Measure.Degrees.Format(Math.Atan2(balance.Y, balance.X));
            work.Say($"Resolve at right angles to the other unknown forces, in the direction {direction} anticlockwise from $x$.");
        }
        else if (move.Kind == TrussMoveKind.Section)
        {
            work.Say(balance.Pivot is { } pivot
                ? (Prose)$"Only ${truss.SymbolOf(target.Force)}$, of the unknown forces, has a moment about {pivot.Name}."
                : (Prose)$"Only ${truss.SymbolOf(target.Force)}$, of the unknown forces, has a {(balance.X == 0 ? "vertical" : "horizontal")} component.");
        }
    }

    private void WriteEquation(TrussMove move, TrussAction target, TrussBalance balance)
    {
        ExplainChoice(move, target, balance);
        var known = State(move.Body, balance, [target], balance.IsMoment ? move.PivotName(balance, truss) : null);
        var positive = balance.Coefficient(target) > 0;
        var factor = Expr.Sum(balance.Terms(target, 1).Select(term => positive ? term : -term));
        if (known.Count > 0 || factor is not Expr.Constant || !positive)
        {
            // A long sum has just been written out, and would not fit above a fraction bar.
            var sum = Expr.Sum(known.Select(term => positive ? -term : term).OrderBy(term => term is Expr.Negation));
            Solve(target, (known.Count > 5 && factor is not Expr.Constant ? Expr.Given(sum.Value, balance.Measure) : sum) / factor);
        }
    }

    private void WritePair(TrussFreeBody body, TrussAction first, TrussAction second)
    {
        var x = Expr.Sum(State(body, TrussBalance.Horizontal, [first, second]).Select(term => -term));
        var y = Expr.Sum(State(body, TrussBalance.Vertical, [first, second]).Select(term => -term));
        work.Say("Both unknowns are in both equations. Put in the numbers and solve the pair.");
        work.Equation($"{InNumbers([first, second], action => action.Ux)} = {new Amount(x.Value, Measure.Force)}");
        work.Equation($"{InNumbers([first, second], action => action.Uy)} = {new Amount(y.Value, Measure.Force)}");

        static Expr Number(double value) => value < 0 ? -Expr.Given(-value, Measure.Number) : Expr.Given(value, Measure.Number);
        var (right, up) = (Expr.Given(x.Value, Measure.Force), Expr.Given(y.Value, Measure.Force));
        var multiple = -second.Ux / second.Uy;
        work.Say($"To eliminate ${truss.SymbolOf(second.Force)}$, {(multiple > 0 ? "add" : "subtract")} {Math.Abs(multiple)} times the second equation.");
        Solve(first, Expr.Sum([right, Number(multiple) * up]) / Expr.Sum([Number(first.Ux), Number(multiple) * Number(first.Uy)]));
        Solve(second, Expr.Sum([right, -(Number(first.Ux) * SymbolOf(first))]) / Number(second.Ux));
    }

    private void WriteTogether(TrussMove move)
    {
        foreach (var joint in move.Body.Joints)
        {
            var body = statics.Body([joint]);
            var unknown = body.Actions.Where(action => move.Unknown.Any(other => other.Force == action.Force)).ToList();
            foreach (var balance in new[] { TrussBalance.Horizontal, TrussBalance.Vertical }.Where(balance => unknown.Exists(action => balance.Coefficient(action) != 0)))
            {
                var known = new Amount(-Expr.Sum(KnownTerms(body, balance, unknown)).Value, Measure.Force);
                work.Equation($@"{Tex.Text(joint.Name)},\ {Heading(balance)} = 0:\quad {InNumbers(unknown, balance.Coefficient)} = {known}");
            }
        }

        work.Say("Elimination gives");
        work.Given(move.Unknown.OrderBy(action => action.Force).Select(SymbolOf));
    }

    private Tex InNumbers(IEnumerable<TrussAction> unknown, Func<TrussAction, double> coefficient) => Expr.Sum(unknown.Select(action =>
        (Expr)coefficient(action) * Expr.Symbol(truss.SymbolOf(action.Force), 1, Measure.Force))).Formula;

    private void Solve(TrussAction target, Expr formula)
    {
        if (statics[target.Force] == 0 && formula.Value != 0)
        {
            work.Equation($"{truss.SymbolOf(target.Force)} = {formula:s} = 0");
        }
        else
        {
            work.Let(truss.SymbolOf(target.Force), formula, Measure.Force);
        }
    }
}
