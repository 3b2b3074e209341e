namespace Flexure;

/// <summary>
/// The slope-deflection method for a beam or frame. The unknowns are EIθ at each joint that turns and EIΔ for each sway,
/// with the least EI as the reference, so the equations have the round coefficients of a textbook.
/// </summary>
internal sealed class SlopeDeflection
{
    private readonly WorkingBuilder work = new("Slope-deflection method");
    private readonly HandModel model;
    private readonly bool modified;
    private readonly double rigidity;
    private readonly List<HandJoint> turning;
    private readonly List<Unknown> unknowns;
    private readonly LinearExpression[] moments;

    private SlopeDeflection(HandModel model, bool modified)
    {
        (this.model, this.modified) = (model, modified);
        rigidity = model.Members.Where(member => !member.IsOverhang).DefaultIfEmpty(model.Members[0]).Min(member => member.EI);
        turning = [.. model.Joints.Where(joint => joint.Turns && !IsReleased(joint))];
        unknowns =
        [
            .. turning.Select(joint => new Unknown($@"EI\theta_{joint.Name}", model.Units.Rigidity)),
            .. model.Sways.Select(sway => new Unknown($"EI{sway.Symbol}", model.Units.RigidityTimesLength)),
        ];
        moments = new LinearExpression[model.Ends.Count];
    }

    private Measure Moment => model.Units.Moment;

    public static Working Write(HandModel model, bool modified) => new SlopeDeflection(model, modified).Write();

    private Working Write()
    {
        model.Introduce(work);
        NameUnknowns();
        WriteMemberEquations(FixedEndSteps.Write(work, model));
        var values = unknowns.Count == 0 ? [] : Solve(WriteEquilibrium());
        double[] found = [.. moments.Select(moment => moment.At(values))];
        if (unknowns.Count > 0)
        {
            work.Step("Substitute back for the end moments");
            foreach (var end in model.Ends.Where(end => moments[end.Index].Coefficients.Any(coefficient => coefficient != 0)))
            {
                work.Equation($"M_{end.Name} = {moments[end.Index].Write(unknowns, Moment, values)} = {new Amount(found[end.Index], Moment)}");
            }

            foreach (var joint in turning.Where(joint => joint.Ends.Count > 1))
            {
                var sum = joint.Ends.Select(end => Expr.Symbol($"M_{end.Name}", found[end.Index], Moment)).Aggregate((a, b) => a + b);
                work.Check(sum, Expr.Given(joint.Couple, Moment), Moment, scale: moments.Max(moment => Math.Abs(moment.Constant)) + found.Max(Math.Abs));
            }
        }

        return model.Finish(work, found);
    }

    private bool IsReleased(HandJoint joint) => modified && joint.IsPinnedEnd;

    private LinearExpression Known(double value) => new(value, new double[unknowns.Count]);

    private void NameUnknowns()
    {
        work.Step("Choose the unknowns");
        var rotations = Prose.Join(", ", turning.Take(20).Select(joint => (Prose)$@"$\theta_{joint.Name}$"));
        work.Say(turning.Count == 0
            ? (Prose)"No joint rotation is needed as an unknown."
            : (Prose)$"The unknown {(turning.Count == 1 ? "rotation, positive clockwise, is" : "rotations, positive clockwise, are")} {rotations}{(turning.Count > 20 ? " and so on" : "")}.");
        if (model.Joints.Where(IsReleased).Select(joint => joint.Ends.First(end => !end.Member.IsOverhang).Name).ToList() is { Count: > 0 } pinned)
        {
            work.Say($"Statics gives the moment at the pinned {(pinned.Count == 1 ? "end" : "ends")} {JointLayout.Listed(pinned, 12)}, so the modified equation does without the rotation there.");
        }

        if (model.Sways.Count > 0)
        {
            HandSway.Describe(work, model);
        }
        else if (model.Beam is null)
        {
            work.Say("The supports and the members hold every joint in place, so the frame cannot sway.");
        }
    }

    private void WriteMemberEquations(double[] fixedEnd)
    {
        work.Step("Write the slope-deflection equations");
        work.Say("For the near end $n$ of a member whose far end is $f$,");
        work.Equation(@"M_{nf} = M^F_{nf} + \frac{2EI}{L}\left(2\theta_n + \theta_f - 3\psi\right)");
        if (model.Ends.Any(end => !end.Member.IsOverhang && !IsReleased(end.Joint) && IsReleased(end.Far.Joint)))
        {
            work.Say("or, when the moment at the far end is known,");
            work.Equation(@"M_{nf} = M^F_{nf} + \frac{M_{fn} - M^F_{fn}}{2} + \frac{3EI}{L}\left(\theta_n - \psi\right)");
        }

        var settles = model.Members.Any(member => member.SettledChord != 0) || model.Joints.Any(joint => joint.Rotation != 0);
        work.Say($"Work in {model.Units.Force.Unit.Symbol} and {Measure.Span.Unit.Symbol}, and let $EI$ stand for {new Amount(rigidity, model.Units.Rigidity)}.{(settles ? " The supports' own movements are already in the fixed-end moments." : "")}");
        foreach (var end in model.Ends.Where(end => end.Member.IsOverhang || IsReleased(end.Joint)))
        {
            var overhanging = end.Joint.Ends.Where(other => other.Member.IsOverhang).Select(other => -Expr.Symbol($"M_{other.Name}", fixedEnd[other.Index], Moment));
            moments[end.Index] = Known(end.Member.IsOverhang
                ? fixedEnd[end.Index]
                : work.Let($"M_{end.Name}", Expr.Sum(overhanging.Prepend(LoadedSpan.Signed(end.Joint.Couple, Moment))), Moment).Value);
        }

        foreach (var end in model.Ends.Where(end => moments[end.Index] is null))
        {
            WriteMemberEquation(end, fixedEnd);
        }
    }

    private void WriteMemberEquation(HandEnd end, double[] fixedEnd)
    {
        var (member, pinned) = (end.Member, IsReleased(end.Far.Joint));
        var bracket = new double[unknowns.Count];
        List<Unknown> plain = [.. turning.Select(joint => new Unknown($@"\theta_{joint.Name}", Measure.Number)), new($@"\psi_{member.Span.Name}", Measure.Number)];
        foreach (var (joint, multiple) in new[] { (end.Joint, pinned ? 1 : 2), (end.Far.Joint, 1) }.Where(pair => turning.Contains(pair.Item1)))
        {
            bracket[turning.IndexOf(joint)] = multiple;
        }

        var chordMultiple = model.Sways.Any(sway => sway.Turning.Contains(member)) ? (pinned ? -1 : -3) : 0;
        var inBrackets = new LinearExpression(0, [.. bracket.Take(turning.Count), chordMultiple]).Write(plain, Measure.Number);
        foreach (var (i, sway) in model.Sways.Index())
        {
            bracket[turning.Count + i] = chordMultiple * sway.Chords[member.Line.Index];
        }

        var (factor, relative) = (pinned ? 3 : 2, member.EI / rigidity);
        var near = Expr.Given(fixedEnd[end.Index] / Moment.Unit.Size, Measure.Number);
        var change = pinned ? Expr.Given((moments[end.Far.Index].Constant - fixedEnd[end.Far.Index]) / Moment.Unit.Size, Measure.Number) / 2 : 0;
        var constant = Expr.Sum([near, change]);
        moments[end.Index] = new(constant.Value * Moment.Unit.Size, Array.ConvertAll(bracket, multiple => multiple * factor * relative / member.Span.Length));

        var stiffness = relative == 1 ? (Tex)$"{factor}EI" : (Tex)$@"{factor} \times {relative}\,EI";
        var bending = (Tex)$@"\frac{{{stiffness}}}{{{LinearExpression.Number(member.Span.Length, Measure.Span)}}}\left({inBrackets}\right)";
        var written = Array.TrueForAll(bracket, multiple => multiple == 0) ? constant.Formula : constant is Expr.Constant ? bending : (Tex)$"{constant} + {bending}";
        var tidied = moments[end.Index].Write(unknowns, Moment);
        work.Equation(bracket.Any(multiple => multiple != 0) || constant is Expr.Addition or Expr.Quotient ? (Tex)$"M_{end.Name} = {written} = {tidied}" : (Tex)$"M_{end.Name} = {tidied}");
    }

    private List<LinearExpression> WriteEquilibrium()
    {
        work.Step("Write the equations of equilibrium");
        var equations = new List<LinearExpression>();
        foreach (var joint in turning)
        {
            var sum = Tex.Join(" + ", joint.Ends.Select(end => (Tex)$"M_{end.Name}"));
            equations.Add(LinearExpression.Sum(unknowns.Count, [.. joint.Ends.Select(end => (1.0, moments[end.Index])), (-1, Known(joint.Couple))]));
            work.Say($"At {joint.At.Name}, ${sum} = {LinearExpression.Number(joint.Couple, Moment)}${(joint.Couple == 0 ? "" : ", the couple applied there")}:");
            work.Equation(equations[^1].Equation(unknowns, Moment));
        }

        if (model.Sways.Count > 0)
        {
            work.Say(@"In a unit sway with the members as straight links, the end moments and the loads together do no work: $\sum (M_{nf} + M_{fn})\psi + \sum \text{load} \times \text{movement} = 0$.");
            work.Say("A distributed load acts through its resultant. For upright columns this is the shear equation: their shears balance the sideways load.");
        }

        foreach (var sway in model.Sways)
        {
            var ends = sway.Turning.SelectMany(member => new[] { member.Start, member.End });
            equations.Add(LinearExpression.Sum(
                unknowns.Count, [.. ends.Select(end => (-sway.Chords[end.Member.Line.Index], moments[end.Index])), .. sway.LoadWork.Select(term => (-1.0, Known(term.Value)))]));
            work.Say($"For ${sway.Symbol}$:");
            work.Equation($"{sway.MomentWork(new double[moments.Length]).Concat(sway.LoadWork).Aggregate((a, b) => a + b)} = 0");
            work.Equation(equations[^1].Equation(unknowns, model.Units.Force));
        }

        return equations;
    }

    private double[] Solve(List<LinearExpression> equations)
    {
        var values = LinearExpression.Solve(equations);
        if (!values.All(double.IsFinite))
        {
            throw FactorisedStiffness.IllConditioned();
        }

        work.Step(values.Length == 1 ? "Solve the equation" : "Solve the equations together");
        foreach (var (i, unknown) in unknowns.Index())
        {
            var (symbol, measure) = i < turning.Count ? ((Tex)$@"\theta_{turning[i].Name}", Measure.Radians) : (model.Sways[i - turning.Count].Symbol, Measure.Size);
            work.Equation($@"{unknown.Symbol} = {Tex.Quantity(new(values[i], unknown.Measure), Numbers.Figures + 1)}, \qquad {symbol} = {new Amount(values[i] / rigidity, measure)}");
            work.Record(i < turning.Count ? $"Rotation of {turning[i].Name}" : $"Sway of {model.Sways[i - turning.Count].JointName} {model.Sways[i - turning.Count].Direction}", values[i] / rigidity);
        }

        return values;
    }
}
