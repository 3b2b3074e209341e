namespace Flexure;

/// <summary>
/// One way in which a structure can sway, to the right or downward, and its equation of equilibrium. With the members as
/// straight links, virtual work gives Σ (M₁ + M₂) ψ + Σ load × movement = 0, which for upright columns is the shear equation.
/// </summary>
internal sealed class HandSway
{
    private readonly HandModel model;
    private readonly JointTranslation translation;

    public HandSway(HandModel model, JointTranslation translation, int? number)
    {
        this.model = model;
        this.translation = translation.IsSideways ? translation : translation with { Shape = Array.ConvertAll(translation.Shape, value => 0 - value) };
        Number = number;
        Chords = [.. model.Members.Select(member => member.IsOverhang ? 0 : JointTranslations.Chord(member.Line, this.translation.Shape))];
    }

    /// <summary>Its subscript, when there are several.</summary>
    public int? Number { get; }

    /// <summary>By member: the clockwise turn of the chord in a unit sway.</summary>
    public double[] Chords { get; }

    public Tex Symbol => Numbered(@"\Delta");

    public string JointName => translation.Joint.Name;

    public string Direction => translation.IsSideways ? "to the right" : "downward";

    public IEnumerable<HandMember> Turning => model.Members.Where(member => Chords[member.Line.Index] != 0);

    /// <summary>Each load, or the resultant of a distributed one, times the distance that it moves in a unit sway.</summary>
    public IReadOnlyList<Expr> LoadWork => field ??= [.. FindLoadWork().Where(term => term.Value != 0)];

    /// <summary>Shows each sway and tabulates the turns of the chords.</summary>
    public static void Describe(WorkingBuilder work, HandModel model)
    {
        var sways = model.Sways;
        var ways = Prose.Join("; ", sways.Take(12).Select(sway => (Prose)$"{sway.JointName} can move ${sway.Symbol}$ {sway.Direction}"));
        var opening = model.Beam is null
            ? $"With every member keeping its length, the frame can sway in {(sways.Count == 1 ? "one way" : $"{sways.Count} independent ways")}"
            : "A hinge or a change of rigidity between the supports is a joint that is not held up, which is treated as sway";
        work.Say($"{opening}: {ways}{(sways.Count > 12 ? "; and so on" : "")}.");
        if (model.Beam is null && sways.Count <= 4)
        {
            var panels = sways.Select(sway => new FrameDrawing(model.Frame, $"Sway ${sway.Symbol}$", 170)
                .Displaced(sway.translation.At, Ink.Deflection, model.Members.Where(member => !member.IsOverhang).Select(member => member.Line)).Panel);
            work.Show(Sketch.Grid("The ways in which the frame can sway, with its members drawn as straight links.", panels.Chunk(2)));
        }

        TabulateSlopingMovements(work, model);
        work.Say($@"The line between the ends of a {model.Noun} then turns through $\psi$, positive clockwise: the movement of one end across it, relative to the other, over its length.");
        foreach (var member in sways.SelectMany(sway => sway.Turning).Distinct().OrderBy(member => member.Line.Index))
        {
            var movement = new LinearExpression(0, [.. sways.Select(sway => sway.Across(member))]).Write([.. sways.Select(sway => new Unknown(sway.Symbol, Measure.Span))], Measure.Span);
            work.Equation($@"\psi_{member.Span.Name} = \frac{{{movement}}}{{{Typed.Span(member.Span.Length)}}}");
        }
    }

    public Tex Numbered(Tex symbol) => Number is { } number ? (Tex)$"{symbol}_{number}" : symbol;

    /// <summary>How far one end of a member moves across it, relative to the other, in a unit sway: positive if it turns clockwise.</summary>
    public double Across(HandMember member) => Tidy(Chords[member.Line.Index] * member.Span.Length);

    /// <summary>The work of the end moments in a unit sway, a term for each member that turns: for a column, its shear.</summary>
    public IEnumerable<Expr> MomentWork(double[] moments) => Turning.Select(member =>
    {
        Expr Moment(HandEnd end) => Expr.Symbol($"M_{end.Name}", moments[end.Index], model.Units.Moment);
        return Times(Across(member), (Moment(member.Start) + Moment(member.End)) / Expr.Given(member.Span.Length, Measure.Span));
    });

    /// <summary>The force, in the direction of the sway, that a prop must apply to hold the structure under these end moments.</summary>
    public double PropForce(double[] moments, bool loaded)
    {
        double[] terms =
        [
            .. Turning.SelectMany(member => new[] { member.Start, member.End }).Select(end => moments[end.Index] * Chords[end.Member.Line.Index]),
            .. loaded ? LoadWork.Select(term => term.Value) : [],
        ];
        return Numbers.Snap(-terms.Sum(), terms.Max(Math.Abs), 1e-13);
    }

    // Where a sloping member makes a joint rise or fall as it sways, the movements are no longer obvious from the sketch.
    private static void TabulateSlopingMovements(WorkingBuilder work, HandModel model)
    {
        if (!model.Sways.Any(sway => sway.Turning.Any(member => member.Line.Sin * member.Line.Cos != 0)))
        {
            return;
        }

        work.Say("The two ends of a member must move equally along it, so the joints move as follows.");
        List<Unknown> sways = [.. model.Sways.Select(sway => new Unknown(sway.Symbol, Measure.Span))];
        Tex Movement(Func<JointTranslation, double> part) => new LinearExpression(0, [.. model.Sways.Select(sway => Tidy(part(sway.translation)))]).Write(sways, Measure.Span);
        var table = new Table("Joint", "To the right", "Upward");
        foreach (var joint in model.Frame.Layout.Joints.Where(joint => model.Sways.Any(sway => sway.translation.At(joint) != (0, 0))))
        {
            table.Row(joint.Name, Movement(translation => translation.At(joint).X), Movement(translation => translation.At(joint).Y));
        }

        work.Show(table);
    }

    // A ratio of 1 is left out of a formula, so it must be exactly 1.
    private static double Tidy(double ratio) => Math.Abs(ratio - Math.Round(ratio)) < 1e-14 ? Math.Round(ratio) : ratio;

    private static Expr Times(double ratio, Expr term) => term is Expr.Negation negation ? Times(-ratio, negation.Operand) : Tidy(ratio) * term;

    private IEnumerable<Expr> FindLoadWork()
    {
        IEnumerable<Expr> Work((double X, double Y) force, (double X, double Y) movement) =>
            [Times(movement.X, LoadedSpan.Signed(force.X, model.Units.Force)), Times(movement.Y, LoadedSpan.Signed(force.Y, model.Units.Force))];

        var terms = model.Frame.Layout.Joints.SelectMany(joint => Work(model.ForceOn(joint), translation.At(joint))).ToList();
        foreach (var member in model.Members.Where(member => !member.IsOverhang))
        {
            var (start, end) = (translation.At(member.Line.Start), translation.At(member.Line.End));
            (double, double) MovementAt(double x) => (double.Lerp(start.X, end.X, x / member.Span.Length), double.Lerp(start.Y, end.Y, x / member.Span.Length));
            foreach (var load in model.Frame.MemberLoads[member.Line.Index])
            {
                var (first, last, from, covered) = (load.Global(last: false), load.Global(last: true), load.Across.From, load.Across.To - load.Across.From);
                terms.AddRange(load.Across.Kind switch
                {
                    MemberLoadKind.Couple => [Times(Across(member), LoadedSpan.Signed(load.Across.First, model.Units.Moment) / Expr.Given(member.Span.Length, Measure.Span))],
                    MemberLoadKind.Point => Work(first, MovementAt(from)),
                    _ when first == last => Work((first.X * covered, first.Y * covered), MovementAt(from + (covered / 2))),
                    _ =>
                    [
                        .. Work((first.X * covered / 2, first.Y * covered / 2), MovementAt(from + (covered / 3))),
                        .. Work((last.X * covered / 2, last.Y * covered / 2), MovementAt(from + (2 * covered / 3))),
                    ],
                });
            }
        }

        return terms;
    }
}
