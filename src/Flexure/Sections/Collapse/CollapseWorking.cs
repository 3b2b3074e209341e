namespace Flexure;

/// <summary>The work equation of the collapse mechanism. It takes only the positions of the hinges from the step-by-step analysis.</summary>
internal static class CollapseWorking
{
    public static Working Write(PlasticCollapse collapse)
    {
        var (mechanism, limits, units) = (collapse.Mechanism, collapse.Limits, new BeamUnits(collapse.Beam));
        var work = new WorkingBuilder("Plastic collapse by virtual work");
        Order(work, collapse, units);

        work.Step("Give the mechanism a small movement");
        work.Say(@"The parts between hinges stay straight. Let the first part that moves turn through $\theta$; the supports then fix every other rotation and drop.");
        work.Show(Sketch.Stacked("The collapse mechanism, with the rotation of each hinge.", BeamSketch.Loaded(collapse.Beam), CollapseSketch.Mechanism(collapse)));
        if (mechanism.Corners.Where(x => mechanism.Drop(x) != 0).ToList() is { Count: > 0 and <= 6 } moving)
        {
            var moves = moving.Select(x => (Prose)$@"the point at {Typed.Span(x)} {(mechanism.Drop(x) > 0 ? "drops" : "rises")} by ${Typed.Span(Math.Abs(mechanism.Drop(x)))} \times \theta$");
            work.Say($"So {Prose.Join(", and ", moves)}. Other points follow by similar triangles.");
        }

        if (mechanism.Points.Any(point => !limits.Beam.Stations.Any(x => Math.Abs(x - point.At) < 1e-6 * limits.Beam.L)))
        {
            work.Say("Under a distributed load the hinge is where the shear force at collapse is zero. That is also the position which makes the load factor least.");
        }

        work.Step("Find the work absorbed by the hinges");
        work.Say(@"Each absorbs its plastic moment times its rotation, whether it sags or hogs. For each unit of $\theta$:");
        var absorbed = work.Let("W_i", Expr.Sum(mechanism.Points.Select((point, i) =>
            Expr.Given(limits.Strength(point.Segment), units.Moment) * Expr.Given(Math.Abs(mechanism.Rotation(i)), Measure.Number))), units.Moment);

        work.Step("Find the work done by the loads");
        work.Say(@"A force does work through its drop, and a couple through its turn. A distributed load acts through its resultant on each straight part. For each unit of $\theta$ and of $\lambda$:");
        var done = work.Let("W_e", Expr.Sum(LoadWork(limits.Beam, mechanism, units)), units.Moment);

        work.Step("Equate them");
        var factor = work.Let(@"\lambda_c", absorbed / done, Measure.Number);
        work.Result("Collapse load factor", factor);
        if (FactoredLoads.Describe(collapse.Beam, factor.Value) is { } load)
        {
            work.Conclude("Collapse load", Prose.Of(load));
        }

        work.Step("Check that no other mechanism comes first");
        work.Say("A mechanism alone gives only an upper bound. But the diagram below balances the loads at this same factor and nowhere exceeds the plastic moment, so it is a lower bound too.");
        work.Show(Sketch.Stacked("The bending moment at collapse, between the limits of the plastic moment.", CollapseSketch.Moment(collapse)));
        work.Check(factor, Expr.Symbol(@"\lambda_{\text{safe}}", collapse.LoadFactor / Math.Max(1, Math.Abs(collapse.Peak.Use)), Measure.Number), Measure.Number, 1e-5);
        work.Caution(collapse.Cautions);
        return work.Build();
    }

    private static void Order(WorkingBuilder work, PlasticCollapse collapse, BeamUnits units)
    {
        var (limits, first) = (collapse.Limits, collapse.Hinges[0].Source.First);
        work.Step("Find the order in which the hinges form");
        if (collapse.Beam.DegreeOfIndeterminacy == 0 || collapse.Beam.Supports.All(support => support.Settlement == 0))
        {
            var elastic = Expr.Symbol("M", Math.Abs(limits.Elastic.Piece(first.Segment).At(first.At)), units.Moment);
            work.Say($@"Multiply all the loads by $\lambda$. As given, they cause an elastic moment of {elastic} at {Typed.Span(first.At)}, where the first hinge forms when");
            work.Result("Load factor at the first hinge", work.Let(@"\lambda_1", Expr.Symbol("M_p", limits.Strength(first.Segment), units.Moment) / elastic, Measure.Number));
        }
        else
        {
            work.Say(@"Let the supports settle, then multiply all the loads by $\lambda$. Settlement changes when the hinges form, but not the collapse load.");
        }

        work.Say(collapse.Beam.DegreeOfIndeterminacy == 0
            ? "The beam is determinate, so one hinge makes it a mechanism."
            : "A hinge takes no further moment. Solving again for each extra load, with a pin at every hinge that is turning, gives:");
        work.Show(collapse.HingeTable());
    }

    private static IEnumerable<Expr> LoadWork(Beam beam, CollapseMechanism mechanism, BeamUnits units)
    {
        Expr Through(Expr force, double x) => force * Expr.Given(mechanism.Drop(x), Measure.Span);
        foreach (var load in beam.PointLoads)
        {
            yield return Through(Expr.Given(load.Force, units.Force), load.At);
        }

        foreach (var load in beam.DistributedLoads)
        {
            double[] cuts = [load.From, .. mechanism.Corners.Where(x => x > load.From && x < load.To), load.To];
            foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
            {
                var length = Expr.Given(to - from, Measure.Span);
                Expr Intensity(double x) => Expr.Given(load.IntensityAt(x), units.LineLoad);

                // A trapezium is two triangles, each acting a third of the way from its taller end.
                yield return load.IsUniform ? Through(Intensity(from) * length, (from + to) / 2) : Through(Intensity(from) * length / 2, ((2 * from) + to) / 3);
                yield return load.IsUniform ? 0 : Through(Intensity(to) * length / 2, (from + (2 * to)) / 3);
            }
        }

        foreach (var couple in beam.Couples)
        {
            yield return Expr.Given(couple.Moment, units.Moment) * Expr.Given(mechanism.Turn(couple), Measure.Number);
        }
    }
}
