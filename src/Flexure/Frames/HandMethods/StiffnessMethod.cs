namespace Flexure;

/// <summary>The matrix stiffness method as it is done on paper: dense, member by member, and apart from the solver's own arithmetic.</summary>
internal sealed class StiffnessMethod
{
    private const int MostUnknownsShown = 10;
    private const int MostMembersShown = 8;

    private readonly WorkingBuilder work = new("Stiffness method");
    private readonly Frame frame;
    private readonly BeamUnits units;
    private readonly FrameEquations equations;
    private readonly MemberMatrix[] matrices;
    private readonly double[] settled;

    // Each unknown with the movement of every joint when it is 1, and the force that does work on it.
    private readonly List<(Unknown Unknown, double[] Shape, Measure Force)> freedoms = [];

    private StiffnessMethod(Frame frame)
    {
        HandModel.RequireWorkable(frame);
        (this.frame, units, equations) = (frame, frame.Units, new(frame));
        matrices = [.. frame.Members.Select(member => new MemberMatrix(member))];
        var translations = new JointTranslations(frame, [.. frame.Members.Where(member => member.EA is null).Select(member => member.Line)], []);
        settled = translations.Settled;
        foreach (var joint in frame.Layout.Joints)
        {
            freedoms.AddRange(translations.Free.Where(translation => translation.Joint == joint).OrderBy(translation => translation.Dof)
                .Select(translation => (new Unknown($"{(Tex)(translation.IsSideways ? "x" : "y")}_{joint.Name}", Measure.Span), translation.Shape, units.Force)));
            if (!equations.System.IsHeld(FrameEquations.Rotation(joint)))
            {
                var shape = new double[settled.Length];
                shape[FrameEquations.Rotation(joint)] = 1;
                freedoms.Add((new($@"\theta_{joint.Name}", Measure.Radians), shape, units.Moment));
            }
        }

        Unknowns = freedoms.ConvertAll(freedom => freedom.Unknown);
    }

    private List<Unknown> Unknowns { get; }

    public static Working Write(Frame frame) => new StiffnessMethod(frame).Write();

    private static Tex Matrix(int rows, int columns, Func<int, int, Tex> entry) =>
        $@"\begin{{bmatrix}}{Tex.Join(@" \\ ", Enumerable.Range(0, rows).Select(i => Tex.Join(" & ", Enumerable.Range(0, columns).Select(j => entry(i, j)))))}\end{{bmatrix}}";

    private static Tex Column<T>(IReadOnlyList<T> items, Func<T, Tex> entry) => Matrix(items.Count, 1, (i, _) => entry(items[i]));

    private static Measure MovementOf(int i) => MemberMatrix.IsRotation(i) ? Measure.Radians : Measure.Span;

    private static Tex Stiffness(double value, Measure force, Measure movement) => LinearExpression.Number(value * movement.Unit.Size, force);

    private Measure ForceOf(int i) => MemberMatrix.IsRotation(i) ? units.Moment : units.Force;

    private Working Write()
    {
        work.Step("Sketch the frame and choose the unknowns");
        work.Show(FrameDrawing.Sketch(frame));
        var listed = Prose.Join(", ", Unknowns.Take(30).Select(unknown => (Prose)$"${unknown.Symbol}$"));
        work.Say(Unknowns.Count == 0
            ? (Prose)"No joint is free to move, so there are no unknowns."
            : (Prose)$@"The unknowns are the joint movements that the supports allow, with $x$ to the right, $y$ upward and $\theta$ clockwise: {listed}{(Unknowns.Count > 30 ? " and so on" : "")}.");
        if (frame.Members.Any(member => member.EA is null))
        {
            work.Say("A member without $EA$ keeps its length, which ties the movements of its two joints together and saves an unknown.");
        }

        work.Say($"The matrices are in {units.Force.Unit.Symbol}, {Measure.Span.Unit.Symbol} and radians.");
        var stiffness = Assemble();
        var clamped = frame.Members.Select(equations.Clamped).ToArray();
        var values = Solve(stiffness, Loads(clamped));
        double[] movements = [.. settled.Select((movement, dof) => new LinearExpression(movement, [.. freedoms.Select(freedom => freedom.Shape[dof])]).At(values))];
        var forces = EndForces(movements, clamped);
        new FrameStatics(
            frame,
            [.. forces.SelectMany(ends => new[] { ends[2], ends[5] })],
            [.. frame.Members.Select((member, i) => member.EA is null ? (double?)null : forces[i][3] - clamped[i].EndTension)]).Write(work);
        return work.Build();
    }

    private double[][] Assemble()
    {
        work.Step("Write each member's stiffness matrix");
        work.Say(@"See a member with its first joint on the left. Each end moves $u$ along it and $v$ downward, and turns $\theta$ clockwise; $X$, $Y$ and $M$ are the end forces in the same directions.");
        StiffnessFormulae.Write(work, frame);
        work.Say(@"Writing the end movements in terms of the unknowns, $\mathbf{d} = \mathbf{T}\mathbf{D}$, makes the member's share of the frame's matrix $\mathbf{T}^T\mathbf{k}\mathbf{T}$.");
        double[][] total = [.. freedoms.Select(_ => new double[freedoms.Count])];
        foreach (var (index, matrix) in matrices.Index().Where(item => item.Item.Kept.Length > 0))
        {
            var unit = freedoms.ConvertAll(freedom => matrix.Movements(freedom.Shape));
            var touched = Enumerable.Range(0, freedoms.Count).Where(i => matrix.Kept.Any(movement => unit[i][movement] != 0)).ToList();
            var forces = touched.ConvertAll(i => matrix.Times(unit[i]));
            double Share(int i, int j) => new LinearExpression(0, forces[j]).At(unit[touched[i]]);
            foreach (var (i, j) in touched.Index().SelectMany(row => touched.Select((_, j) => (row.Index, j))))
            {
                total[touched[i]][touched[j]] = Numbers.Snap(total[touched[i]][touched[j]] + Share(i, j), Share(i, j), 1e-14);
            }

            if (index < MostMembersShown)
            {
                WriteMember(matrix, unit, touched, Share);
            }
        }

        if (matrices.Length > MostMembersShown)
        {
            work.Say($"Shortened: the matrices of the other {matrices.Length - MostMembersShown} members are left out.");
        }

        return total;
    }

    private void WriteMember(MemberMatrix matrix, List<double[]> unit, List<int> touched, Func<int, int, double> share)
    {
        var (member, kept, moved) = (matrix.Member, matrix.Kept, matrix.Movements(settled));
        var axial = member.EA is { } rigidity ? (Prose)$",\u2003$EA = {new Amount(rigidity, units.Force)}$" : "";
        work.Say($"**Member {member.Line.Name}**: $L = {Typed.Span(member.Length)}$,\u2003$EI = {new Amount(member.EI, units.Rigidity)}${axial}");
        work.Equation($@"\mathbf{{k}} = {Matrix(kept.Length, kept.Length, (i, j) => Stiffness(matrix[kept[i], kept[j]], ForceOf(kept[i]), MovementOf(kept[j])))}");
        Tex InUnknowns(int i) => new LinearExpression(moved[i], [.. unit.Select(movements => movements[i])]).Write(Unknowns, MovementOf(i));
        work.Equation($@"\mathbf{{d}} = {Column(kept, matrix.MovementName)} = {Column(kept, InUnknowns)}");
        if (touched.Count is > 0 and <= MostUnknownsShown)
        {
            var shares = Matrix(touched.Count, touched.Count, (i, j) => Stiffness(share(i, j), freedoms[touched[i]].Force, Unknowns[touched[j]].Measure));
            work.Equation($@"\mathbf{{T}}^T\mathbf{{k}}\mathbf{{T}}\mathbf{{D}} = {shares}{Column(touched, i => Unknowns[i].Symbol)}");
        }
    }

    private double[] Loads(MemberEndActions[] clamped)
    {
        work.Step("Form the load vector");
        var spans = frame.Layout.Members.Select(line => HandModel.SpanOf(frame, line, units)).ToList();
        if (spans.Exists(span => span.Loads.Count > 0))
        {
            work.Say($@"Clamp the joints. The fixed-end moments, and the end forces that then balance each member, make up its vector $\mathbf{{f}}$.{FixedEndSteps.Legend(spans, level: false)}");
        }

        foreach (var (member, span) in frame.Members.Zip(spans).Where(pair => frame.MemberLoads.Contains(pair.First.Line.Index)))
        {
            if (span.Loads.Count > 0 && !(member.HingeAtStart && member.HingeAtEnd))
            {
                FixedEndSteps.Write(work, span, "Member", member.EI, 0);
                if (member.HingeAtStart || member.HingeAtEnd)
                {
                    work.Say("The hinge releases the moment at its end, and half of that change is carried over to the other.");
                }
            }

            var (matrix, forces) = (matrices[member.Line.Index], MemberMatrix.Forces(clamped[member.Line.Index]));
            var acting = Enumerable.Range(0, 6).Where(i => forces[i] != 0 || matrix.Kept.Contains(i)).ToList();
            if (acting.Count > 0)
            {
                work.Equation($@"\mathbf{{f}}_{span.Name} = {Column(acting, matrix.ForceName)} = {Column(acting, i => LinearExpression.Number(forces[i], ForceOf(i)))}");
            }
        }

        var (onJoints, withMembers) = (equations.Loads(new MemberEndActions[clamped.Length]), equations.Loads(clamped));
        var straining = matrices.Select(matrix => (Matrix: matrix, Forces: matrix.Times(matrix.Movements(settled)))).Where(pair => pair.Forces.Any(force => force != 0)).ToList();
        var table = new Table(["Unknown", "Joint loads", "Member loads", .. straining.Count > 0 ? new TableColumn[] { "Support movements" } : [], @"$\mathbf{P}$"]);
        double[] loads = [.. freedoms.Select(freedom =>
        {
            var (direct, both) = (new LinearExpression(0, onJoints).At(freedom.Shape), new LinearExpression(0, withMembers).At(freedom.Shape));
            var settling = -straining.Sum(pair => new LinearExpression(0, pair.Forces).At(pair.Matrix.Movements(freedom.Shape)));
            var total = Numbers.Snap(both + settling, both, 1e-13);
            double[] parts = [direct, Numbers.Snap(both - direct, both, 1e-13), .. straining.Count > 0 ? new[] { settling } : [], total];
            table.Row([freedom.Unknown.Symbol, .. parts.Select(value => freedom.Force.Format(value))]);
            return total;
        })];
        work.Say(@"Each entry of $\mathbf{P}$ is the work done in a unit value of its unknown by the joint loads, and by the reverse of the forces that hold the clamped members.");
        if (loads.Length > 0)
        {
            work.Show(table);
        }

        return loads;
    }

    private double[] Solve(double[][] stiffness, double[] loads)
    {
        var values = LinearExpression.Solve([.. stiffness.Zip(loads, (row, load) => new LinearExpression(-load, row))]);
        if (values.Length == 0 || !values.All(double.IsFinite))
        {
            return values.Length == 0 ? values : throw FactorisedStiffness.IllConditioned();
        }

        work.Step(@"Assemble and solve $\mathbf{K}\mathbf{D} = \mathbf{P}$");
        var rows = Enumerable.Range(0, values.Length).ToList();
        if (values.Length <= MostUnknownsShown)
        {
            work.Say("Add each member's share into the rows and columns of its unknowns.");
            var matrix = Matrix(rows.Count, rows.Count, (i, j) => Stiffness(stiffness[i][j], freedoms[i].Force, Unknowns[j].Measure));
            work.Equation($"{matrix}{Column(Unknowns, unknown => unknown.Symbol)} = {Column(rows, i => LinearExpression.Number(loads[i], freedoms[i].Force))}");
        }
        else
        {
            work.Say($"Shortened: the matrix has {values.Length} rows, and is shown only up to {MostUnknownsShown}.");
        }

        foreach (var line in rows.Chunk(3))
        {
            work.Given(line.Select(i => Expr.Symbol(Unknowns[i].Symbol, values[i], Unknowns[i].Measure == Measure.Span ? Measure.Size : Measure.Radians)));
        }

        return values;
    }

    private double[][] EndForces(double[] movements, MemberEndActions[] clamped)
    {
        work.Step(@"Find the end forces, $\mathbf{k}\mathbf{d} + \mathbf{f}$");
        foreach (var joint in frame.Layout.Joints)
        {
            work.Record($"x of {joint.Name}", movements[FrameEquations.X(joint)]);
            work.Record($"y of {joint.Name}", movements[FrameEquations.Y(joint)]);
        }

        double[][] forces = [.. matrices.Select((matrix, i) => matrix.Times(matrix.Movements(movements), MemberMatrix.Forces(clamped[i])))];
        foreach (var (index, matrix) in matrices.Index().Take(MostMembersShown).Where(item => item.Item.Kept.Length > 0))
        {
            var (moved, held) = (matrix.Movements(movements), MemberMatrix.Forces(clamped[index]));
            Tex Forces(double[] values) => Column(matrix.Kept, i => Tex.Number(values[i] / ForceOf(i).Unit.Size));
            var plus = matrix.Kept.Any(i => held[i] != 0) ? (Tex)$" + {Forces(held)}" : "";
            work.Equation($@"{Column(matrix.Kept, matrix.ForceName)} = \mathbf{{k}}{Column(matrix.Kept, i => LinearExpression.Number(moved[i], MovementOf(i)))}{plus} = {Forces(forces[index])}");
        }

        work.Say(matrices.Length > MostMembersShown ? "Shortened: the other members follow in the same way." : "The rest is statics.");
        return forces;
    }
}
