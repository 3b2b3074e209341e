namespace Flexure;

/// <summary>Derives the influence line of a beam's reaction (if a support is given), shear or moment.</summary>
internal sealed class BeamInfluenceWriter(Beam beam, Influence influence, BeamSupport? support = null, Side side = Side.Right)
{
    // Past this many redundants their equations would fill pages, and only the shapes are drawn.
    private const int MostWrittenOut = 3;

    private readonly BeamReleases releases = new(beam, support);
    private readonly WorkingBuilder work = new($"Influence line for the {influence.Name}");
    private readonly Dictionary<double, string> letters = BeamLetters.Of(beam, influence.Section is { } section ? [section] : []);
    private readonly double rigidity = beam.Rigidities.Min(stretch => stretch.EI);

    public Working Write()
    {
        InfluenceWriter.Introduce(work, influence);
        work.Say(releases.Unknowns.Any(unknown => unknown.IsCouple) ? "At a support, $R$ is the upward force and $C$ the clockwise couple." : "At a support, $R$ is the upward force.");
        if (releases.Redundants.Count > 0)
        {
            WriteShapes();
            WriteCompatibility();
        }

        var wanted = releases.Unknowns.FirstOrDefault(unknown => unknown.Support == support && !unknown.IsCouple);
        WriteStatics();
        var line = wanted is null ? WriteSection() : releases.Lines[wanted];
        InfluenceWriter.Plot(work, influence, line, letters);

        var x = line.Peak.At < beam.L ? line.Peak.At : beam.L / 2;
        work.Step("Check by moments about the right end");
        work.Say($"With the unit load at $x$ = {Measure.Span.Format(x)}, its moment about that end is {Measure.Span.Format(beam.L - x)}, and the reactions must balance it.");
        var terms = releases.Unknowns.Select(unknown => Moment(unknown, releases.Lines[unknown].At(x), beam.L));
        work.Check(Expr.Sum(terms), Expr.Given(beam.L - x, Measure.Span), Measure.Span);
        return work.Build();
    }

    private static Expr Moment(UnknownReaction unknown, double value, double about) => unknown.IsCouple
        ? Expr.Symbol(unknown.Symbol, value, Measure.Span)
        : Expr.Symbol(unknown.Symbol, value, Measure.Number) * Expr.Given(about - unknown.At, Measure.Span);

    // The clockwise moment of some reactions about a point, in bare numbers.
    private static Tex Moments(IEnumerable<UnknownReaction> unknowns, double about, int sign = 1) => Expr.Sum(unknowns.Select(unknown =>
        (Expr)(sign * (unknown.IsCouple ? 1 : InfluenceWriter.Bare(about - unknown.At))) * Expr.Symbol(unknown.Symbol, 1, Measure.Number))).Formula;

    private static Tex Forces(IEnumerable<UnknownReaction> unknowns) =>
        Expr.Sum(unknowns.Where(unknown => !unknown.IsCouple).Select(unknown => Expr.Symbol(unknown.Symbol, 1, Measure.Number))).Formula;

    private static Measure LengthTo(int power) => new(new(0, power), new DisplayUnit(
        Measure.Span.Unit.Symbol + (power > 1 ? Numbers.Superscript(power) : ""), Math.Pow(Measure.Span.Unit.Size, power)));

    private bool IsLeftOfSection(UnknownReaction unknown) =>
        !Influence.IsBefore(influence.Section!.Value, BeamInfluences.Inside(beam, influence.Section.Value, side), unknown.At, 0);

    private Tex Index(params int[] indices) => releases.Redundants.Count == 1 ? "" : (Tex)$"_{{{Tex.Join(releases.Redundants.Count > 9 ? "," : "", indices.Select(i => Tex.Number(i + 1)))}}}";

    private void WriteShapes()
    {
        var names = Prose.Join(", ", releases.Redundants.Select(redundant => (Prose)$"${redundant.Symbol}$"));
        work.Step("Release the redundants");
        work.Say($"Statics alone cannot find the reactions. Take away {names} to leave a determinate beam.");
        work.Say("By Maxwell's reciprocal theorem, the gap that the unit load at $x$ opens at a released support equals the deflection at $x$ due to a unit reaction there. "
            + "So one deflected shape serves for every position of the load: this is **Müller-Breslau's principle**.");
        if (beam.Rigidities.Count > 1 || beam.Supports.Any(other => other.HasSpring))
        {
            work.Say($"$EI$ stands for {Measure.Rigidity.Format(rigidity)}. The curvature is less where the beam is stiffer, and a spring gives way by its reaction over its stiffness.");
        }

        foreach (var (i, redundant) in releases.Redundants.Index().Take(MostWrittenOut))
        {
            var (measure, shape) = (LengthTo(redundant.IsCouple ? 2 : 3), releases.Shapes[i].Times(rigidity));
            work.Step($"Bend the released beam with ${redundant.Symbol} = 1$");
            work.Say("The bending moment is");
            InfluenceWriter.Equations(work, $"m{Index(i)}", releases.Moments[i], redundant.IsCouple ? Measure.Number : Measure.Span);
            work.Say("Integrate the curvature twice, and fit the constants to the supports that remain.");
            InfluenceWriter.Equations(work, $@"EI\,y{Index(i)}", shape, measure);
            var released = Panel.Strip().BeamMember(beam).BeamSupports(beam.OnSupports(Remaining())).BeamPoints(beam, letters);
            _ = redundant.IsCouple ? released.BeamReactionCouple(redundant.At, beam.L, "1") : released.BeamReactionForce(redundant.At, "1", depth: 6);
            work.Show(Sketch.Stacked("The released beam and its deflected shape.", released, BeamCharts.Of(shape, new($"$EI y{Index(i)}$", measure), Ink.Deflection)) with
            {
                Caption = "Deflection is positive upward.",
            });
        }
    }

    private IEnumerable<BeamSupport> Remaining() => releases.Kept.GroupBy(kept => kept.Support, (held, parts) =>
        parts.All(part => part.IsCouple) ? held with { Kind = BeamSupportKind.RotationOnly, RotationalStiffness = 1 }
        : parts.Any(part => part.IsCouple) ? held
        : held with { Kind = held.Kind == BeamSupportKind.Fixed ? BeamSupportKind.Pin : held.Kind, RotationalStiffness = 0 });

    private void WriteCompatibility()
    {
        var redundants = releases.Redundants;
        work.Step("Close the gaps");
        if (redundants.Count > MostWrittenOut)
        {
            work.Say($"Shortened: the other {redundants.Count - MostWrittenOut} shapes are found in the same way.");
        }

        var springs = redundants.Any(redundant => redundant.Give > 0) ? " A spring there adds its own give to the movement under its own reaction." : "";
        work.Say(redundants.Count == 1
            ? (Prose)$"Let $f$ be the movement at the released support in that shape.{springs} The reaction must undo the gap."
            : (Prose)$"Let $f_{{ij}}$ be the movement at release $i$ in shape $j$.{springs} Together the reactions must undo every gap.");
        Expr Flexibility(int i, int j) => Expr.Symbol(
            $@"EI\,f{Index(i, j)}", rigidity * releases.Flexibility[i][j], LengthTo(3 - (redundants[i].IsCouple ? 1 : 0) - (redundants[j].IsCouple ? 1 : 0)));
        var shown = Enumerable.Range(0, Math.Min(redundants.Count, MostWrittenOut)).ToList();
        work.Given(shown.SelectMany(i => shown.Where(j => j >= i).Select(j => Flexibility(i, j))));
        foreach (var i in shown)
        {
            work.Equation($"{Tex.Join(" + ", redundants.Select((redundant, j) => (Tex)$@"f{Index(i, j)}\,{redundant.Symbol}"))} = y{Index(i)}");
        }

        foreach (var redundant in redundants.Where(redundant => redundants.Count <= MostWrittenOut || redundant.Support == support))
        {
            InfluenceWriter.Equations(work, redundant.Symbol, releases.Lines[redundant], redundant.Measure);
        }
    }

    private void WriteStatics()
    {
        var (all, pivot) = (releases.Unknowns, releases.Unknowns[0].At);
        work.Step(releases.Redundants.Count > 0 ? "Find the other reactions by statics" : "Find the reactions by statics");
        work.Equation($@"\Sigma F_y = 0:\quad {Forces(all)} = 1");
        work.Equation($@"\Sigma M_{letters[pivot]} = 0:\quad {Moments(all, pivot, -1)} = {InfluenceWriter.From(pivot)}");
        if (beam.Hinges.Count > 0)
        {
            work.Say(@"The forces to the left of a hinge have no moment about it. A term in $\langle\ \rangle$ is dropped once the load has passed that hinge.");
        }

        foreach (var hinge in beam.Hinges)
        {
            work.Equation($@"M_{letters[hinge]} = 0:\quad {Moments(all.Where(unknown => unknown.At < hinge), hinge)} = \langle {Tex.Number(InfluenceWriter.Bare(hinge))} - x \rangle");
        }

        work.Say("Solving,");
        foreach (var unknown in releases.Kept)
        {
            InfluenceWriter.Equations(work, unknown.Symbol, releases.Lines[unknown], unknown.Measure);
        }
    }

    private PiecewisePolynomial WriteSection()
    {
        var (section, isMoment) = (influence.Section!.Value, influence.Effect == Measure.Moment);
        var left = releases.Unknowns.Where(IsLeftOfSection).ToList();
        var (reactions, at) = (isMoment ? Moments(left, section) : Forces(left), Tex.Number(InfluenceWriter.Bare(section)));
        work.Step($"Cut the beam at {letters[section]}");
        work.Say($"Add up the {(isMoment ? "moments of the forces" : "forces")} to the left of the section. The unit load is one of them only until it passes the section.");
        if (section > 0)
        {
            work.Equation($@"{influence.Symbol} = {(reactions.ToString() == "0" ? (Tex)"" : reactions)} - {(isMoment ? (Tex)$"({at} - x)" : (Tex)"1")} \qquad (x < {at})");
        }

        if (section < beam.L)
        {
            work.Equation($@"{influence.Symbol} = {reactions} \qquad (x > {at})");
        }

        var load = Influence.Straight([0, section, beam.L], (x, near) => !Influence.IsBefore(x, near, section, 0) ? 0 : isMoment ? x - section : -1);
        var line = left.Aggregate(load, (sum, unknown) => sum.Plus(releases.Lines[unknown], isMoment ? unknown.MomentAt(section) : unknown.IsCouple ? 0 : 1));
        if (left.Count > 0)
        {
            work.Say("Put in the reactions:");
            InfluenceWriter.Equations(work, influence.Symbol, line, influence.Ordinate);
        }

        return line;
    }
}
