using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>The force method on a stable truss. With no redundants it is plain statics.</summary>
internal sealed class TrussForceMethod
{
    private const int MostRedundants = 60;

    // Past this the table has too many columns to read, and only its sums are given.
    private const int MostTabulated = 3;

    private static readonly Measure Flexibility = new(new(-1, 1), new("mm/kN", 1e-6), new("in/kip", UsCustomary.Inch / UsCustomary.Kip));

    private readonly Truss truss;
    private readonly double[][] unit;
    private readonly Matrix<double>? flexibility;

    public TrussForceMethod(Truss truss, IReadOnlyList<int> chosen)
    {
        this.truss = truss;
        Redundants = Choose(truss, chosen);
        unit = [.. Redundants.Select(redundant => Released([], redundant))];
        flexibility = unit.Length == 0 ? null : Matrix<double>.Build.Dense(unit.Length, unit.Length, (i, j) => Sum(m => unit[i][m] * unit[j][m] * Compliance(m)));
    }

    /// <summary>The released members and restraints, by force number.</summary>
    public IReadOnlyList<int> Redundants { get; }

    /// <summary>The forces in the released truss, with one redundant equal to 1 if it is named and the rest zero.</summary>
    public double[] Released(IReadOnlyList<TrussLoad> loads, int unitRedundant = -1)
    {
        var statics = new TrussStatics(truss, loads);
        foreach (var redundant in Redundants)
        {
            statics.Set(redundant, redundant == unitRedundant ? 1 : 0);
        }

        return statics.FindAll();
    }

    /// <summary>The forces in the real truss.</summary>
    public double[] Forces(IReadOnlyList<TrussLoad> loads)
    {
        var released = Released(loads);
        return flexibility is null ? released : Superpose(released, [.. flexibility.Solve(Vector<double>.Build.Dense(unit.Length, i => -Gap(i, released)))]);
    }

    public double[] Write(WorkingBuilder work)
    {
        var (released, forces) = (Released(truss.Loads), Forces(truss.Loads));
        WriteReleases(work, released);
        WriteTable(work, released);
        WriteCompatibility(work, released, forces);

        work.Step("Add the cases");
        work.Equation($"F = F_0 + {Tex.Join(" + ", Each(i => $"{U(i)} {X(i)}"))}");
        var table = new Table(["Member", ("$F_0$", Measure.Force), .. Tabulated(i => new($"${U(i)} {X(i)}$", Measure.Force)), ("$F$", Measure.Force), "Nature"]);
        foreach (var member in truss.Members)
        {
            var m = member.Index;
            table.Row([member.Name, released[m], .. Shown().Select(i => (object)(unit[i][m] * forces[Redundants[i]])), forces[m], TrussStaticsWriter.Nature(forces[m])]);
        }

        work.Show(table);
        work.Show(TrussSketch.Forces(truss, forces));

        WriteCheck(work, released, forces);
        work.Caution(TrussSolution.CautionsFor(truss, forces));
        foreach (var (i, redundant) in Redundants.Index())
        {
            work.Result($"${X(i)} = {truss.SymbolOf(redundant)}$", forces[redundant], Measure.Force);
        }

        return forces;
    }

    // Spare supports go first, as a lecturer would choose, then diagonals, then the other members.
    private static List<int> Choose(Truss truss, IReadOnlyList<int> chosen)
    {
        var needed = truss.ForceCount - (2 * truss.Joints.Count);
        if (needed > MostRedundants)
        {
            throw new MethodNotApplicableException(
                $"The force method is written out for at most {Numbers.Format(MostRedundants)} redundants, and this truss has {Numbers.Format(needed)}. Use Solve().");
        }

        var released = new List<int>();
        bool CanRelease(int force) => !released.Contains(force) && new TrussEquations(truss, [.. released, force]).Mechanisms.Count == 0;
        foreach (var member in chosen)
        {
            released.Add(CanRelease(member) ? member : throw new MethodNotApplicableException(
                $"Cutting {JointLayout.Listed(released.Append(member).Select(m => truss.Members[m].Name))} leaves a mechanism. "
                + "Name a member that the truss can stand without, or name none and one will be chosen."));
        }

        var middle = truss.Restraints.Average(restraint => restraint.Joint.X);
        var supports = truss.Restraints.Index().Reverse().OrderBy(r => (r.Item.Uy != 0, Math.Abs(r.Item.Joint.X - middle))).Select(r => truss.Members.Count + r.Index);
        var members = truss.Members.Reverse().OrderBy(member => member.Cos == 0 || member.Sin == 0).Select(member => member.Index);
        foreach (var force in supports.Concat(members).TakeWhile(_ => released.Count < needed).Where(CanRelease))
        {
            released.Add(force);
        }

        return released;
    }

    private double Compliance(int member) => truss.Members[member].Length / truss.Rigidities[member];

    private double Sum(Func<int, double> term) => Total([.. truss.Members.Select(member => term(member.Index))]);

    private static double Total(List<double> terms) => Numbers.Snap(terms.Sum(), terms.Select(Math.Abs).DefaultIfEmpty().Max(), 1e-12);

    private IEnumerable<double> GapTerms(int i, double[] forces) => truss.Members.Select(m => unit[i][m.Index] * forces[m.Index] * Compliance(m.Index))
        .Concat(TrussUnitLoad.ImposedTerms(truss, unit[i]).Select(term => term.Value));

    private double Gap(int i, double[] forces) => Total([.. GapTerms(i, forces)]);

    private double[] Superpose(double[] released, double[] redundants) =>
        [.. released.Select((force, f) => Total([force, .. redundants.Select((x, i) => x * unit[i][f])]))];

    private Tex X(int i) => unit.Length == 1 ? "X" : (Tex)$"X_{i + 1}";

    private Tex U(int i) => unit.Length == 1 ? "u" : (Tex)$"u_{i + 1}";

    private Tex Delta(int i) => unit.Length == 1 ? @"\Delta" : (Tex)$@"\Delta_{i + 1}";

    private Tex F(int i, int j) => unit.Length == 1 ? "f" : (Tex)$"f_{{{i + 1}{(Tex)(unit.Length > 9 ? "," : "")}{j + 1}}}";

    private IEnumerable<Tex> Each(Func<int, Tex> write) => Enumerable.Range(0, unit.Length).Select(write);

    private IEnumerable<int> Shown() => Enumerable.Range(0, unit.Length <= MostTabulated ? unit.Length : 0);

    private IEnumerable<TableColumn> Tabulated(Func<int, TableColumn> column) => Shown().Select(column);

    private void WriteReleases(WorkingBuilder work, double[] released)
    {
        work.Step("Release the redundants");
        work.Equation($@"m + r - 2j = {truss.Members.Count} + {truss.Restraints.Count} - 2 \times {truss.Joints.Count} = {unit.Length}");
        var names = Redundants.Select((force, i) => force < truss.Members.Count
            ? (Prose)$"cut member {truss.Members[force].Name} and call its tension ${X(i)}$"
            : (Prose)$"remove the reaction ${truss.SymbolOf(force)}$ and call it ${X(i)}$");
        work.Say($"To leave a stable, determinate truss, {Prose.Join("; ", names)}. The method of joints then gives the forces $F_0$ due to the loads.");
        work.Show(TrussSketch.Forces(truss, released, released: Redundants));
        foreach (var i in Shown())
        {
            work.Step($"Apply ${X(i)} = 1$ alone");
            work.Say($"The method of joints gives the forces ${U(i)}$, which are pure numbers.");
            work.Show(TrussSketch.Forces(truss, unit[i], [], Measure.Number, [.. Redundants.Where(force => force != Redundants[i])]));
        }
    }

    private void WriteTable(WorkingBuilder work, double[] released)
    {
        work.Step("Tabulate");
        var table = new Table(["Member", ("$L/EA$", Flexibility), ("$F_0$", Measure.Force), .. Tabulated(i => new($"${U(i)}$", Measure.Number)),
            .. Tabulated(i => new($"$F_0 {U(i)} L/EA$", Measure.Size)), .. unit.Length == 1 ? Tabulated(_ => ("$u^2 L/EA$", Flexibility)) : []]);
        object?[] Cells(Func<int, double> value) => [.. Shown().Select(i => (object)value(i))];
        foreach (var m in truss.Members.Select(member => member.Index))
        {
            table.Row([truss.Members[m].Name, Compliance(m), released[m], .. Cells(i => unit[i][m]), .. Cells(i => released[m] * unit[i][m] * Compliance(m)),
                .. unit.Length == 1 ? Cells(i => unit[i][m] * unit[i][m] * Compliance(m)) : []]);
        }

        work.Show(table.Total(["Sum", null, null, .. Shown().Select(_ => (object?)null), .. Cells(i => Sum(m => released[m] * unit[i][m] * Compliance(m))),
            .. unit.Length == 1 ? Cells(i => flexibility![i, i]) : []]));
        if (unit.Length > MostTabulated)
        {
            work.Say($"Shortened: the {unit.Length} columns of unit forces $u_i$, each due to $X_i = 1$ alone, are left out.");
        }
    }

    // With one redundant, the only product has a column in the main table.
    private void WriteFlexibilities(WorkingBuilder work)
    {
        var pairs = Shown().SelectMany(i => Shown().Where(j => j >= i).Select(j => (I: i, J: j))).ToList();
        var table = new Table(["Member", .. pairs.Select(pair => new TableColumn($"${U(pair.I)} {U(pair.J)} L/EA$", Flexibility))]);
        foreach (var (m, member) in truss.Members.Index())
        {
            table.Row([member.Name, .. pairs.Select(pair => (object)(unit[pair.I][m] * unit[pair.J][m] * Compliance(m)))]);
        }

        work.Show(table.Total(["Sum", .. pairs.Select(pair => (object)flexibility![pair.I, pair.J])]));
        work.Given(pairs.Select(pair => Expr.Symbol(F(pair.I, pair.J), flexibility![pair.I, pair.J], Flexibility)));
    }

    private void WriteCheck(WorkingBuilder work, double[] released, double[] forces)
    {
        work.Step(unit.Length == 1 ? "Check that the gap has closed" : "Check that the gaps have closed");
        foreach (var i in Enumerable.Range(0, Math.Min(unit.Length, MostTabulated)))
        {
            var terms = GapTerms(i, forces).ToList();
            if (terms.TrueForAll(term => term == 0))
            {
                work.Say($"With the final forces, every term ${U(i)} FL/EA$ is zero, so ${X(i)}$ leaves no gap.");
                continue;
            }

            work.Say($"With the final forces, the terms ${U(i)} FL/EA$ and any imposed movements must cancel. Adding the positive and the negative terms separately:");
            work.Check(Expr.Sum([Expr.Given(terms.Where(t => t > 0).Sum(), Measure.Size), Expr.Given(terms.Where(t => t < 0).Sum(), Measure.Size)]), 0, Measure.Size,
                scale: GapTerms(i, released).Sum(Math.Abs));
        }
    }

    private void WriteCompatibility(WorkingBuilder work, double[] released, double[] forces)
    {
        work.Step("Close the gaps");
        work.Say(unit.Length == 1
            ? @"The released truss moves by $\Delta$ in the direction of $X$, and each unit of $X$ moves it by $f = \Sigma u^2 L/EA$. The real truss has no such gap."
            : @"The released truss moves by $\Delta_i$ in the direction of $X_i$, and each unit of $X_j$ adds $f_{ij} = \Sigma u_i u_j L/EA$. The real truss has no such gaps.");
        TrussUnitLoad.ExplainImposed(work, truss);
        var gaps = unit.Select((u, i) => work.Let(Delta(i), Expr.Sum(TrussUnitLoad.ImposedTerms(truss, u).Prepend(
            Expr.Symbol($@"\Sigma F_0 {U(i)} L/EA", Sum(m => released[m] * u[m] * Compliance(m)), Measure.Size))), Measure.Size)).ToList();
        if (unit.Length == 1)
        {
            work.Equation(@"\Delta + f X = 0");
            work.Let("X", -gaps[0] / Expr.Symbol("f", flexibility![0, 0], Flexibility), Measure.Force);
            return;
        }

        if (unit.Length <= MostTabulated)
        {
            WriteFlexibilities(work);
        }

        work.Say($"With lengths in {Measure.Size.Unit.Symbol} and forces in {Measure.Force.Unit.Symbol}:");
        foreach (var (i, gap) in gaps.Index())
        {
            var terms = unit.Select((_, j) => (Expr)(flexibility![i, j] / Flexibility.Unit.Size) * Expr.Symbol(X(j), 1, Measure.Number));
            work.Equation($"{Expr.Sum(terms)} = {Tex.Number(-gap.Value / Measure.Size.Unit.Size)}");
        }

        work.Given(Redundants.Select((force, i) => Expr.Symbol(X(i), forces[force], Measure.Force)));
    }
}
