namespace Flexure;

/// <summary>Maxwell's force diagram: each space of the truss becomes a point, and each member the line between two points.</summary>
internal sealed class TrussForceDiagram
{
    private readonly Truss truss;
    private readonly WorkingBuilder work = new("Graphical method: Maxwell's force diagram");
    private readonly TrussStatics statics;
    private readonly Dictionary<LayoutJoint, (double X, double Y)> external = [];
    private readonly TrussSpaces spaces;
    private readonly (double X, double Y)?[] points;

    public TrussForceDiagram(Truss truss)
    {
        (this.truss, statics) = (truss, new(truss, truss.Loads));
        statics.FindAll();
        foreach (var actions in statics.Whole.Actions.GroupBy(action => action.At))
        {
            var (x, y) = (actions.Sum(action => statics.ValueOf(action) * action.Ux), actions.Sum(action => statics.ValueOf(action) * action.Uy));
            if (Clean(double.Hypot(x, y)) != 0)
            {
                external[actions.Key] = (Clean(x), Clean(y));
            }
        }

        if (external.Count == 0)
        {
            throw new MethodNotApplicableException("No load reaches the members, so the force diagram is a single point. Add a load with JointLoad.");
        }

        spaces = new(truss, external.Keys.ToHashSet());
        points = new (double X, double Y)?[spaces.Names.Count];
    }

    public Working Write()
    {
        WriteReactions();
        work.Step("Name the spaces");
        work.Say("Going clockwise round the truss, give a letter to each space between one external force and the next. Number the panels inside.");
        work.Show(SpaceDiagram());
        DrawLoadLine();
        LocatePanels();

        work.Step("Measure the forces");
        work.Say("Go clockwise round a joint, naming a member by the two spaces in the order met. The line between those points is its force on that joint: "
            + "away from the joint for tension, towards it for compression.");
        var table = new Table("Member", "Round joint", "Line", ("Length", Measure.Force), "Nature");
        var (forces, misclosure) = (new double[truss.Members.Count], 0.0);
        foreach (var member in truss.Members)
        {
            var (before, after) = spaces.Beside(TrussAction.Of(member, member.Start));
            var (dx, dy) = (Point(after).X - Point(before).X, Point(after).Y - Point(before).Y);
            var force = forces[member.Index] = Clean((dx * member.Cos) + (dy * member.Sin));
            misclosure = Math.Max(misclosure, Math.Abs((dy * member.Cos) - (dx * member.Sin)));
            table.Row(member.Name, member.Start.Name, $"{spaces.Names[before]} → {spaces.Names[after]}", Math.Abs(force), TrussStaticsWriter.Nature(force));
        }

        work.Show(table);
        work.Step("Check that the diagram closes");
        work.Say("The last line joins two points that are already fixed, and must still come out parallel to its member.");
        work.Check(Expr.Symbol(@"\text{closing error}", Clean(misclosure), Measure.Force), 0, Measure.Force, scale: statics.Scale);
        truss.ConcludeForces(work, forces);
        return work.Build();
    }

    private double Clean(double force) => Numbers.Snap(force, statics.Scale);

    private (double X, double Y) Point(int space) => points[space]!.Value;

    private void WriteReactions()
    {
        if (truss.Restraints.Count == 3)
        {
            var overall = new TrussStatics(truss, truss.Loads);
            overall.FindReactions();
            new TrussStaticsWriter(overall, work).WriteMoves();
            return;
        }

        work.Step("Find the reactions");
        work.Say("There are more than three, so they need the equilibrium of the joints as well as of the whole truss. The method of joints gives");
        work.Given(truss.Restraints.Select((restraint, i) => Expr.Symbol(restraint.Symbol, statics[truss.Members.Count + i], Measure.Force)));
    }

    private void DrawLoadLine()
    {
        work.Step("Draw the load line");
        work.Say("Choose a scale and lay the external forces end to end, in the same clockwise order. They balance, so the line returns to its start.");
        var table = new Table("Line", "Force at joint", ("To the right", Measure.Force), ("Upward", Measure.Force));
        points[0] = (0, 0);
        for (var i = 1; i <= spaces.Gaps.Count; i++)
        {
            var next = i % spaces.Gaps.Count;
            var (joint, from) = (spaces.Gaps[next].Joint, Point(i - 1));
            points[next] ??= (from.X + external[joint].X, from.Y + external[joint].Y);
            table.Row($"{spaces.Names[i - 1]} → {spaces.Names[next]}", joint.Name, external[joint].X, external[joint].Y);
        }

        work.Show(table);
    }

    private void LocatePanels()
    {
        work.Step("Fix a point for each panel");
        while (Array.IndexOf(points, null) >= 0)
        {
            var open = Enumerable.Range(0, points.Length).Where(space => points[space] is null)
                .Select(space => (Space: space, Known: spaces.Edges[space].FindAll(edge => points[spaces.Beside(edge).After] is not null)))
                .Where(panel => panel.Known.Count > 0).ToList();
            var (space, known) = open.FirstOrDefault(panel => panel.Known.Exists(edge => edge.Cross(panel.Known[0]) != 0), open[0]);
            var first = known[0];
            var (p, name) = (spaces.Beside(first).After, truss.Members[first.Force].Name);
            var along = -statics[first.Force];
            if (known.Find(edge => edge.Cross(first) != 0) is { } second)
            {
                var q = spaces.Beside(second).After;
                along = (((Point(q).X - Point(p).X) * second.Uy) - ((Point(q).Y - Point(p).Y) * second.Ux)) / first.Cross(second);
                var (other, otherName) = (spaces.Names[q], truss.Members[second.Force].Name);
                work.Say($"Through **{spaces.Names[p]}** draw a line parallel to {name}, and through **{other}** one parallel to {otherName}. They meet at **{spaces.Names[space]}**.");
            }
            else
            {
                work.Say($"No panel borders two known points, so one force must be calculated: {name} carries {TrussStaticsWriter.Describe(-along)}.");
                work.Say($"Measuring that from **{spaces.Names[p]}** fixes **{spaces.Names[space]}**.");
            }

            points[space] = (Point(p).X + (along * first.Ux), Point(p).Y + (along * first.Uy));
        }

        work.Show(ForceDiagram());
    }

    private Sketch SpaceDiagram()
    {
        var panel = Panel.ToScale(height: 240).Bars(truss, _ => TrussSketch.Bar);
        foreach (var (joint, outward) in spaces.Gaps)
        {
            var (x, y) = external[joint];
            var direction = Math.Atan2(y, x);
            var side = Math.Cos(direction - outward) > 1e-9 ? direction : direction + Math.PI;
            var ink = truss.Restraints.Any(restraint => restraint.Joint == joint) ? Ink.Reaction : Ink.Load;
            panel.Force(TrussSketch.At(joint), direction, side, TrussSketch.IsSmall(truss) ? (Prose)$"{Measure.Force.Format(double.Hypot(x, y))}" : null, ink);
        }

        foreach (var (space, edges) in spaces.Edges.Index().Where(_ => TrussSketch.IsSmall(truss)))
        {
            var middle = edges[edges.Count / 2];
            var at = space < spaces.Gaps.Count
                ? TrussSketch.Along(middle.At, middle.Far!, 0.5).Towards(middle.Direction + Toward.Up, 26)
                : new Spot(edges.Average(edge => edge.At.X), edges.Average(edge => edge.At.Y));
            panel.Label(at, $"**{spaces.Names[space]}**", null, Ink.Purple);
        }

        return Sketch.Stacked("The truss with its spaces named in Bow's notation.", panel.Pins(truss)) with { Caption = "Each arrow is the resultant external force on its joint." };
    }

    private Sketch ForceDiagram()
    {
        var panel = Panel.Chart(new("Horizontal force", Measure.Force), new("Vertical force", Measure.Force), 340, equalScales: true);
        panel.Line(new(Ink.Plain, 4), [.. Enumerable.Range(0, spaces.Gaps.Count + 1).Select(i => (Spot)Point(i % spaces.Gaps.Count))]);
        foreach (var member in truss.Members)
        {
            var (before, after) = spaces.Beside(TrussAction.Of(member, member.Start));
            panel.Line(new(Ink.Blue, 1.6), Point(before), Point(after));
        }

        var (x, y) = (points.Average(point => point!.Value.X), points.Average(point => point!.Value.Y));
        foreach (var together in Enumerable.Range(0, points.Length).GroupBy(space => (Math.Round(Point(space).X / statics.Scale, 8) + 0.0, Math.Round(Point(space).Y / statics.Scale, 8) + 0.0)))
        {
            var at = Point(together.First());
            panel.Dot(at, Ink.Purple).Label(at, $"**{string.Join(", ", together.Select(space => spaces.Names[space]))}**", Math.Atan2(at.Y - y, at.X - x), Ink.Purple, !TrussSketch.IsSmall(truss));
        }

        return Sketch.Stacked("The force diagram.", panel) with { Caption = "The heavy line is the load line. Every other line is parallel to a member, and as long as its force." };
    }
}
