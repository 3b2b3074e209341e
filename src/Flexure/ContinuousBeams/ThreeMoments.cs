namespace Flexure;

/// <summary>
/// Clapeyron's three-moment equation. Each unknown support moment has one equation, which says that the slope is the same on
/// both sides of its support; beside a fixed support, the other side is an imaginary span of no length.
/// </summary>
internal sealed class ThreeMoments
{
    private readonly WorkingBuilder work = new("Three-moment equation");
    private readonly ContinuousBeam beam;
    private readonly double[] rigidities;
    private readonly double rigidity;
    private readonly List<Unknown> unknowns = [];

    // For each unknown, its support and the spans to its left and right; −1 is an imaginary span.
    private readonly List<(BeamSupport Support, int Left, int Right)> places = [];

    // For each span, the moments at its ends in terms of the unknowns.
    private readonly LinearExpression[] starts;
    private readonly LinearExpression[] ends;

    private ThreeMoments(ContinuousBeam beam)
    {
        (this.beam, rigidities) = (beam, beam.UniformRigidities("The three-moment equation"));
        foreach (var support in beam.Beam.Supports)
        {
            var (left, right) = (SpanBeside(support, Side.Left), SpanBeside(support, Side.Right));
            (int Left, int Right)[] pairs = !support.GivesMoment ? [(left, right)] : [(left, -1), (-1, right)];
            foreach (var pair in pairs.Where(pair => support.GivesMoment ? Math.Max(pair.Left, pair.Right) >= 0 : Math.Min(pair.Left, pair.Right) >= 0))
            {
                places.Add((support, pair.Left, pair.Right));
                unknowns.Add(new(beam.MomentSymbol(support, pair.Left >= 0 ? Side.Left : Side.Right), Moment));
            }
        }

        if (unknowns.Count == 0)
        {
            throw new MethodNotApplicableException("The beam is statically determinate, so it has no unknown support moment for the three-moment equation to find. "
                + "Equilibrium gives its reactions: use ByMacaulay() or Solve().");
        }

        rigidity = rigidities.Where((_, i) => !beam.Spans[i].IsOverhang).Min();
        (starts, ends) = ([.. beam.Spans.Select(_ => Known(0))], [.. beam.Spans.Select(_ => Known(0))]);
    }

    private Measure Moment => beam.Units.Moment;

    public static Working Write(Beam beam) => new ThreeMoments(new(beam)).Write();

    /// <summary>Writes and returns 6Ax̄/L for a span, with x̄ from its left end and from its right end, as far as each is wanted.</summary>
    public static (double FromLeft, double FromRight) LoadTerms(WorkingBuilder work, LoadedSpan span, bool fromLeft, bool fromRight)
    {
        work.Say(span.Data("Span"));
        var loads = span.StandardLoads;
        var areas = loads.Select(load => load.FreeArea(work)).ToList();
        double Term(bool fromStart)
        {
            var letter = fromStart ? span.Start : span.End;
            Tex name = $@"\frac{{6A\bar{{x}}_{letter}}}{{L}}";
            return loads is [{ IsPartial: true } only]
                ? only.SixAreaMoment(work, null, fromStart, name).Value
                : work.Let(name, Expr.Sum([.. loads.Select((load, i) => load.SixAreaMoment(work, areas[i], fromStart, load.Numbered("T")))]), span.Units.Rigidity).Value;
        }

        return (fromLeft ? Term(true) : 0, fromRight ? Term(false) : 0);
    }

    private LinearExpression Known(double value) => new(value, new double[unknowns.Count]);

    private int SpanBeside(BeamSupport support, Side side) =>
        beam.Spans.ToList().FindIndex(span => !span.IsOverhang && (side == Side.Left ? span.To : span.From) == support.At);

    private Working Write()
    {
        NameMoments();
        work.Step("Find the load terms");
        work.Say($@"$A$ is the area of a span's free moment diagram, the one it would have on simple supports, and $\bar{{x}}$ is the distance of its centroid from the support named.{FixedEndSteps.Legend(beam.Spans.Where(span => !span.IsOverhang).Select(span => span.Loaded), level: true)}");
        var terms = new (double FromLeft, double FromRight)[beam.Spans.Count];
        foreach (var (i, span) in beam.Spans.Index().Where(item => !item.Item.IsOverhang))
        {
            if (span.Loaded.Loads.Count == 0)
            {
                work.Say($"**Span {span.Loaded.Name}** carries no load, so its terms are zero.");
                continue;
            }

            terms[i] = LoadTerms(work, span.Loaded, places.Exists(place => place.Left == i), places.Exists(place => place.Right == i));
        }

        WriteGeneralEquation();
        var values = LinearExpression.Solve([.. places.Select(place => WriteEquation(place.Support, place.Left, place.Right, terms))]);
        work.Step(values.Length == 1 ? "Solve the equation" : "Solve the equations together");
        foreach (var line in unknowns.Select((unknown, i) => Expr.Symbol(unknown.Symbol, Require.Finite(values[i], "support moment"), Moment)).Chunk(3))
        {
            work.Given(line);
        }

        new ContinuousBeamStatics(beam, [.. starts.Zip(ends, (start, end) => (start.At(values), end.At(values)))]).Write(work);
        return work.Build();
    }

    private void NameMoments()
    {
        work.Step("Sketch the beam, and find the moments that statics gives");
        work.Show(BeamSketch.Of(beam.Beam));
        work.Say($"Sagging moments are positive. The unknown support {(unknowns.Count == 1 ? "moment is" : "moments are")} {Prose.Join(", ", unknowns.Take(20).Select(unknown => (Prose)$"${unknown.Symbol}$"))}{(unknowns.Count > 20 ? " and so on" : "")}.");
        foreach (var (k, (support, left, right)) in places.Index())
        {
            var unknown = Known(0);
            unknown.Coefficients[k] = 1;
            if (left >= 0)
            {
                ends[left] = unknown;
            }

            if (right >= 0)
            {
                starts[right] = unknown with { Constant = left >= 0 ? beam.CoupleAt(support.At) : 0 };
            }

            if (right >= 0 && starts[right].Constant != 0)
            {
                work.Say($"The couple at {beam.Letter(support.At)} makes the moment jump there: ${beam.MomentSymbol(support, Side.Right)} = {starts[right].Write(unknowns, Moment)}$.");
            }
        }

        NameOuterMoment(beam.Beam.Supports[0], Side.Left);
        NameOuterMoment(beam.Beam.Supports[^1], Side.Right);
    }

    // The moment at the first or last support: from any overhang on its outer side, and from a couple on it.
    private void NameOuterMoment(BeamSupport support, Side outer)
    {
        var (index, inner, sign) = outer == Side.Left ? (0, Side.Right, 1) : (beam.Spans.Count - 1, Side.Left, -1);
        var (span, letter, outside) = (beam.Spans[index], beam.Letter(support.At), (Expr)0);
        if (span.IsOverhang)
        {
            work.Say($"The overhang {span.Loaded.Name} is a cantilever, so take moments about {letter}.");
            var terms = span.Loaded.MomentsAbout(outer == Side.Left ? span.Loaded.Length : 0).Select(term => sign > 0 ? term : -term);
            outside = work.Let(beam.MomentSymbol(support, outer), Expr.Sum(terms), Moment);
            (outer == Side.Left ? ends : starts)[index] = Known(outside.Value);
        }

        if (!support.GivesMoment)
        {
            var inside = Expr.Sum([outside, LoadedSpan.Signed(sign * beam.CoupleAt(support.At), Moment)]);
            (outer == Side.Left ? starts : ends)[SpanBeside(support, inner)] = Known(inside.Value);
            if (!span.IsOverhang || beam.MomentJumpsAt(support))
            {
                work.Say(inside.Value == 0 ? (Prose)$"The beam is free to turn at {letter}." : (Prose)$"A couple acts at {letter}, where the beam is free to turn.");
                work.Let(beam.MomentSymbol(support, inner), inside, Moment);
            }
        }
    }

    private void WriteGeneralEquation()
    {
        work.Step("Write the equation at each unknown moment");
        work.Say(@"For supports 1, 2 and 3 in a row, with span $a$ between the first two and span $b$ between the last two,");
        var uniform = rigidities.Where((_, i) => !beam.Spans[i].IsOverhang).All(value => value == rigidity);
        var settles = beam.Spans.Any(span => span.SettledChord != 0);
        var equation = uniform
            ? @"M_1 L_a + 2M_2(L_a + L_b) + M_3 L_b = -\frac{6A_a\bar{x}_1}{L_a} - \frac{6A_b\bar{x}_3}{L_b}"
            : @"M_1\frac{L_a}{n_a} + 2M_2\left(\frac{L_a}{n_a} + \frac{L_b}{n_b}\right) + M_3\frac{L_b}{n_b} = -\frac{6A_a\bar{x}_1}{n_a L_a} - \frac{6A_b\bar{x}_3}{n_b L_b}";
        work.Equation(equation + (settles ? @" + 6EI\left(\frac{\delta_2 - \delta_1}{L_a} + \frac{\delta_2 - \delta_3}{L_b}\right)" : ""));
        var reference = new Amount(rigidity, beam.Units.Rigidity);
        var ratios = uniform ? "" : (Prose)$" Each span's rigidity is $n$ times $EI$ = {reference}.";
        var sinking = settles ? (Prose)@" Settlement $\delta$ is positive downward." : "";
        work.Say($"Work in {beam.Units.Force.Unit.Symbol} and {Measure.Span.Unit.Symbol}.{ratios}{sinking}");
    }

    private LinearExpression WriteEquation(BeamSupport support, int left, int right, (double FromLeft, double FromRight)[] terms)
    {
        var letter = beam.Letter(support.At);
        work.Say(Math.Min(left, right) >= 0
            ? (Prose)$"**At {letter}**, with spans {beam.Spans[left].Loaded.Name} and {beam.Spans[right].Loaded.Name}:"
            : (Prose)$"**At {letter}**, the fixed support acts as an imaginary span of no length on the {(left < 0 ? "left" : "right")}, beside span {beam.Spans[Math.Max(left, right)].Loaded.Name}:");

        static Expr Bare(double value, Measure measure) => LoadedSpan.Signed(value / measure.Unit.Size, Measure.Number);
        double Ratio(int span) => rigidities[span] / rigidity;
        double Reduced(int span) => span < 0 ? 0 : beam.Spans[span].Loaded.Length / Ratio(span);
        Tex Length(int span) => span < 0 ? "0" : (Bare(beam.Spans[span].Loaded.Length, Measure.Span) / Ratio(span)).Formula;
        Tex Named(LinearExpression moment) => moment.Constant == 0 && moment.Coefficients.Any(c => c != 0) ? moment.Write(unknowns, Moment) : (Tex)$"({moment.Write(unknowns, Moment)})";
        Tex Times(LinearExpression moment, Tex length) => $@"{Named(moment)}\left({length}\right)";

        var (before, after) = (left >= 0 ? ends[left] : starts[right], right >= 0 ? starts[right] : ends[left]);
        List<Tex> sides = before.Constant == after.Constant
            ? [$"2{Times(before, $"{Length(left)} + {Length(right)}")}"]
            : [$"2{Times(before, Length(left))}", $"2{Times(after, Length(right))}"];
        List<(double, LinearExpression)> sum = [(2 * Reduced(left), before), (2 * Reduced(right), after)];
        var (loads, drops) = (new List<Expr>(), new List<Expr>());
        foreach (var (span, isLeft) in new[] { (left, true), (right, false) }.Where(pair => pair.Item1 >= 0))
        {
            var (far, farSupport) = isLeft ? (starts[span], beam.Spans[span].Left!) : (ends[span], beam.Spans[span].Right!);
            if (far.Constant != 0 || far.Coefficients.Any(c => c != 0))
            {
                sides.Insert(isLeft ? 0 : sides.Count, Times(far, Length(span)));
                sum.Add((Reduced(span), far));
            }

            loads.Add(-Bare(isLeft ? terms[span].FromLeft : terms[span].FromRight, beam.Units.Rigidity) / Ratio(span));
            drops.Add(Bare(support.Settlement - farSupport.Settlement, Measure.Span) / Bare(beam.Spans[span].Loaded.Length, Measure.Span));
        }

        var rightSide = Expr.Sum([.. loads, 6 * Bare(rigidity, beam.Units.Rigidity) * Expr.Sum(drops)]);
        var equation = LinearExpression.Sum(unknowns.Count, [.. sum, (-1, Known(rightSide.Value * beam.Units.Rigidity.Unit.Size))]);
        work.Equation($"{Tex.Join(" + ", sides)} = {rightSide}");
        work.Equation(equation.Equation(unknowns, beam.Units.Rigidity));
        return equation;
    }
}
