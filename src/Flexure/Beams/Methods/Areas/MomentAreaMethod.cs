namespace Flexure;

/// <summary>
/// The moment-area theorems. They hold only where the curve is smooth, so each part between hinges gets a reference
/// tangent of its own, fixed by its supports or by a neighbour that was fixed first.
/// </summary>
internal sealed class MomentAreaMethod
{
    private readonly BeamWorking hand;
    private readonly CurvatureAreas areas;
    private readonly double[] edges;
    private readonly int[] order;
    private readonly Dictionary<int, Tangent> tangents = [];
    private readonly Dictionary<(double Point, double Tangent), Expr> offsets = [];

    private MomentAreaMethod(BeamWorking hand)
    {
        (this.hand, areas, edges) = (hand, new(hand), [0, .. hand.Beam.Hinges, hand.Beam.L]);
        order = new int[edges.Length - 1];
        Array.Fill(order, int.MaxValue);
        for (var turn = 0; turn < order.Length; turn++)
        {
            order[Enumerable.Range(0, order.Length).First(part => order[part] == int.MaxValue && Heights(part).Count() + Math.Min(1, Clamps(part).Count()) >= 2)] = turn;
        }
    }

    private WorkingBuilder Work => hand.Work;

    public static Working Write(Beam beam, double at) => new MomentAreaMethod(new("The moment-area method", beam, at)).Write();

    private Working Write()
    {
        var x = hand.Point!.Value;
        var parts = hand.SidesOf(x).Select(side => (Side: side, Part: hand.Beam.Hinges.Count(hinge => hinge < x || (hinge == x && side == Side.Right)))).ToList();
        var answers = parts.ConvertAll(item => (item.Side, Tangent: Reference(item.Part, x)));
        Work.Step($"Find the slope and deflection at {hand.Letters[x]}");
        foreach (var (side, tangent) in answers)
        {
            hand.ReportSlope(x, side, Slope(tangent, x, side).Value);
        }

        var deflection = Deflection(answers[0].Tangent, x).Value;
        hand.ReportDeflection(x, deflection);
        hand.Report(areas.Reactions, shown: false);
        var curve = MacaulayMethod.Aside(hand);
        Work.Show(Draw(curve, answers[0].Tangent, parts[0].Part));
        curve.Confirm(hand, deflection, Side.Right, isSlope: false);
        return hand.Build(curve.Deflection);
    }

    private IEnumerable<BeamRestraint> Within(int part) => hand.Restraints.Where(restraint => restraint.At >= edges[part] && restraint.At <= edges[part + 1]);

    private IEnumerable<BeamRestraint> Clamps(int part) => Within(part).Where(restraint => restraint.IsCouple);

    // Where the part's deflection is known: at its supports, and at a hinge shared with a part that was fixed earlier.
    private IEnumerable<double> Heights(int part) => Within(part).Where(restraint => !restraint.IsCouple).Select(restraint => restraint.At)
        .Concat(part > 0 && order[part - 1] < order[part] ? [edges[part]] : [])
        .Concat(part + 1 < order.Length && order[part + 1] < order[part] ? [edges[part + 1]] : []).Distinct();

    private Tangent Reference(int part, double target)
    {
        if (tangents.TryGetValue(part, out var known))
        {
            return known;
        }

        var clamp = Clamps(part).MinBy(restraint => Math.Abs(restraint.At - target));
        var heights = Heights(part).OrderBy(x => Math.Round(Math.Abs(x - (clamp?.At ?? target)) / hand.Beam.L, 9)).ThenBy(x => x).ToList();
        var near = heights[0];
        var far = clamp is null ? heights.Skip(1).OrderBy(x => (x - target) * (near - target) > 0).First() : near;
        var borrowed = new[] { near, far }.Distinct().Where(x => Support(x) is null).ToDictionary(x => x, x => Borrow(x == edges[part] ? part - 1 : part + 1, x));
        Work.Step(order.Length == 1 ? "Fix a reference tangent" : (Prose)$"Fix a reference tangent for the part {hand.Letters[edges[part]]}{hand.Letters[edges[part + 1]]}");
        Expr Height(double x) => borrowed.TryGetValue(x, out var height) ? height : Given(Support(x)!);

        var middle = hand.Points.MinBy(x => Math.Abs(x - ((near + far) / 2)));
        if (clamp is not null)
        {
            var reason = clamp.Stiffness > 0 ? "The rotational spring sets the slope" : "The beam is held level";
            Work.Say($"{reason} at {hand.Letters[clamp.At]}, so use the tangent there.");
            return tangents[part] = FromSlope(clamp.At, Given(clamp), near, Height(near));
        }

        if (new[] { near, far }.All(x => Support(x) is { Stiffness: 0, Settlement: 0 }) && IsSymmetric(middle, near, far))
        {
            Work.Say($"The diagram is symmetric about {hand.Letters[middle]}, so the tangent there is level.");
            var level = FromSlope(middle, 0, near, 0);
            Work.Say($"The first theorem also gives the slope at the support {hand.Letters[near]}.");
            Work.Let($@"\theta_{hand.Letters[near]}", near < middle ? -Area(near, middle) : Area(near, middle), Measure.Radians);
            return tangents[part] = level;
        }

        Work.Say($"No tangent is known to be level. Take the one at {hand.Letters[near]}, and find its slope from the offset of {hand.Letters[far]}, whose deflection is known.");
        var (start, end, offset) = (Height(near), Height(far), Offset(far, near));
        var rise = far > near ? end - start - offset : start - end + offset;
        var slope = Work.Let(hand.SlopeSymbol(near, near == edges[part] ? Side.Right : Side.Left), rise / Span(near, far), Measure.Radians);
        return tangents[part] = new(near, slope, start);
    }

    private BeamRestraint? Support(double x) => hand.Restraints.FirstOrDefault(restraint => restraint.At == x && !restraint.IsCouple);

    private Expr Borrow(int neighbour, double hinge)
    {
        var tangent = Reference(neighbour, hinge);
        Work.Say($"The next part hangs from the hinge {hand.Letters[hinge]}, so find its deflection.");
        return Deflection(tangent, hinge);
    }

    // The slope or deflection that a support allows.
    private Expr Given(BeamRestraint restraint)
    {
        var (letter, reaction) = (hand.Letters[restraint.At], Expr.Symbol(restraint.Unknown.Symbol, areas.Reactions[restraint].Constant, restraint.Unknown.Measure));
        if (restraint.IsCouple)
        {
            return restraint.Stiffness == 0 ? 0 : Work.Let($@"\theta_{letter}", reaction / Expr.Symbol(@"k_\theta", restraint.Stiffness, Measure.RotationalStiffness), Measure.Radians);
        }

        var shortening = restraint.Stiffness == 0 ? 0 : reaction / Expr.Symbol("k", restraint.Stiffness, hand.Units.LineLoad);
        var settlement = restraint.Settlement == 0 ? 0 : Expr.Symbol($"s_{letter}", restraint.Settlement, Measure.Size);
        return restraint is { Stiffness: 0, Settlement: 0 } ? 0 : Work.Let($"y_{letter}", -shortening - settlement, Measure.Size);
    }

    private Tangent FromSlope(double at, Expr slope, double held, Expr height) => new(at, slope, held == at
        ? height
        : Work.Let($"y_{hand.Letters[at]}", height - Along(slope, at, held) - Offset(held, at), Measure.Size));

    private bool IsSymmetric(double middle, double a, double b)
    {
        var (diagram, half) = (areas.Diagram, Math.Abs(b - a) / 2);
        double[] corners = [.. diagram.Breaks.Select(x => Math.Abs(x - middle)).Where(t => t < half).Append(half).Order()];
        var probes = corners.Zip(corners.Skip(1)).Where(gap => gap.Second - gap.First > 1e-11 * half)
            .SelectMany(gap => new[] { 0.2, 0.4, 0.6, 0.8 }.Select(t => double.Lerp(gap.First, gap.Second, t)));
        return Math.Abs(a + b - (2 * middle)) <= 1e-12 * half && probes.All(t => Math.Abs(diagram.At(middle - t) - diagram.At(middle + t)) <= 10 * diagram.Noise);
    }

    private Expr Span(double a, double b) => Expr.Symbol($"L_{{{hand.Letters[Math.Min(a, b)]}{hand.Letters[Math.Max(a, b)]}}}", Math.Abs(b - a), Measure.Span);

    private Expr Along(Expr slope, double from, double to) => to > from ? slope * Span(from, to) : -(slope * Span(from, to));

    private Expr Slope(Tangent tangent, double x, Side side)
    {
        if (x == tangent.At)
        {
            Work.Say($"The reference tangent is at {hand.Letters[x]} itself, so ${hand.SlopeSymbol(x, side)} = {BeamNotation.Quantity(tangent.Slope.Value, Measure.Radians)}$.");
            return tangent.Slope;
        }

        Work.Say("By the first theorem, the slope grows from left to right by the area between two points.");
        var area = Area(tangent.At, x);
        return Work.Let(hand.SlopeSymbol(x, side), x > tangent.At ? tangent.Slope + area : tangent.Slope - area, Measure.Radians);
    }

    private Expr Deflection(Tangent tangent, double x)
    {
        if (x != tangent.At)
        {
            return Work.Let($"y_{hand.Letters[x]}", tangent.Height + Along(tangent.Slope, tangent.At, x) + Offset(x, tangent.At), Measure.Size);
        }

        Work.Say($"Its deflection is already known: $y_{hand.Letters[x]}$ = {Measure.Size.Format(tangent.Height.Value)}.");
        return tangent.Height;
    }

    private Expr Area(double a, double b) =>
        Total($@"\theta_{{{hand.Letters[Math.Max(a, b)]}/{hand.Letters[Math.Min(a, b)]}}}", areas.Between(a, b).Select(shape => (shape.Area, (double?)null)), isSlope: true);

    private Expr Offset(double point, double tangent)
    {
        if (!offsets.TryGetValue((point, tangent), out var offset))
        {
            var (of, from) = (hand.Letters[point], hand.Letters[tangent]);
            Work.Say($"By the second theorem, the offset of {of} from the tangent at {from} is the moment about {of} of the area between them.");
            offsets[(point, tangent)] = offset = Total($"t_{{{of}/{from}}}", areas.Between(point, tangent).Select(shape => (shape.Area, (double?)Math.Abs(point - shape.Centroid))), isSlope: false);
        }

        return offset;
    }

    private Expr Total(Tex symbol, IEnumerable<(double Area, double? Arm)> terms, bool isSlope)
    {
        var (written, value, measure) = (new BeamSum(), default(BeamValue), isSlope ? hand.Units.Rigidity : hand.Units.RigidityTimesLength);
        foreach (var (area, arm) in terms)
        {
            written.Add(area / hand.Units.Rigidity.Unit.Size, arm is { } length ? BeamNotation.Arm(length) : null);
            value += area * (arm ?? 1);
        }

        Work.Equation(BeamSum.Chain($@"{hand.Rigidity}\,{symbol}", written.ToTex(), BeamNotation.Quantity(value, measure)));
        return value.IsZero ? 0 : hand.OverRigidity(symbol, value.Constant, hand.EI, isSlope);
    }

    private Sketch Draw(ElasticCurve curve, Tangent tangent, int part)
    {
        double OnTangent(double x) => tangent.Height.Value + (tangent.Slope.Value * (x - tangent.At));
        double[] measured = [.. offsets.Keys.Where(key => key.Tangent == tangent.At && key.Point >= edges[part] && key.Point <= edges[part + 1]).Select(key => key.Point)];
        var (from, to) = (measured.Append(tangent.At).Min(), measured.Append(tangent.At).Max());
        var chart = Panel.Chart(new("$x$", Measure.Span), new("Deflection", Measure.Size), 190)
            .Curve("Deflection", BeamCharts.Points(curve.Deflection), new Pen(Ink.Deflection, 3))
            .Line(new Pen(Ink.Plain, 1.5, Dash.Dashed), (from, OnTangent(from)), (to, OnTangent(to)));
        foreach (var x in measured)
        {
            var (foot, head) = (OnTangent(x), curve.Deflection.At(x));
            chart.Arrow((x, foot), (x, head), new Pen(Ink.Red, 1.8))
                .Label((x, (foot + head) / 2), $"$t_{{{hand.Letters[x]}/{hand.Letters[tangent.At]}}}$", x > tangent.At ? Toward.Right : Toward.Left, Ink.Red);
        }

        foreach (var x in measured.Append(tangent.At))
        {
            chart.Dot((x, curve.Deflection.At(x)), Ink.Deflection).Label((x, curve.Deflection.At(x)), Prose.Of(hand.Letters[x]), curve.Deflection.At(x) < OnTangent(x) ? Toward.Down : Toward.Up);
        }

        return Sketch.Stacked("The elastic curve, the reference tangent and the offsets from it.", chart) with
        {
            Caption = $"The dashed line is the tangent at {hand.Letters[tangent.At]}. An offset $t$ runs from it to the beam.",
        };
    }

    private sealed record Tangent(double At, Expr Slope, Expr Height);
}
