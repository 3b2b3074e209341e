namespace Flexure;

/// <summary>Writes the moments at the ends of a member whose joints are clamped.</summary>
internal static class FixedEndSteps
{
    public static Tex Symbol(string end) => $"M^F_{end}";

    /// <summary>The fixed-end moments of every member of a model, by end. An overhang's come from statics.</summary>
    public static double[] Write(WorkingBuilder work, HandModel model)
    {
        work.Step("Find the fixed-end moments");
        work.Say($"Clamp every joint. End moments are positive clockwise on the {model.Noun}.{Legend(model.Members.Where(member => !member.IsOverhang).Select(member => member.Span), model.Beam is not null)}");
        if (model.Members.Any(member => member.SettledChord != 0))
        {
            work.Say($@"As the supports move, one end of a {model.Noun} is carried $\delta$ across it relative to the other: positive if that turns it clockwise.");
        }

        var moments = new double[model.Ends.Count];
        var unloaded = new List<string>();
        foreach (var member in model.Members.Where(member => !member.IsOverhang))
        {
            if (member.Span.Loads.Count == 0 && member.SettledChord == 0 && member.Start.Joint.Rotation == 0 && member.End.Joint.Rotation == 0)
            {
                unloaded.Add(member.Span.Name);
                continue;
            }

            (moments[member.Start.Index], moments[member.End.Index]) =
                Write(work, member.Span, model.Heading, member.EI, member.SettledChord, member.Start.Joint.Rotation, member.End.Joint.Rotation);
        }

        if (unloaded.Count > 0)
        {
            work.Say($"Nothing bends {JointLayout.Listed(unloaded, 12)} while the joints are clamped, so {(unloaded.Count == 1 ? "its" : "their")} fixed-end moments are zero.");
        }

        foreach (var overhang in model.Overhangs)
        {
            var (root, tip) = (overhang.Root, overhang.Root.Far);
            work.Say($"**{overhang.Span.Name}** is a cantilever, so statics gives its moment: take moments about {root.Joint.At.Name}.");
            var outer = Expr.Symbol($"M_{tip.Name}", overhang.TipMoment, model.Units.Moment);
            moments[tip.Index] = outer.Value;
            moments[root.Index] = work.Let(
                $"M_{root.Name}", Expr.Sum([.. overhang.Span.MomentsAbout(root.IsStart ? 0 : overhang.Span.Length).Select(term => -term), -outer]), model.Units.Moment).Value;
        }

        return moments;
    }

    /// <summary>One span's fixed-end moments, from its loads, the clockwise turn of its chord, and any turn of its supports.</summary>
    public static (double Start, double End) Write(
        WorkingBuilder work, LoadedSpan span, string noun, double rigidity, double chord, double startRotation = 0, double endRotation = 0)
    {
        var (EI, L) = (Expr.Symbol("EI", rigidity, span.Units.Rigidity), span.L);
        var drop = Expr.Symbol(@"\delta", chord * span.Length, Measure.Size);
        Expr[] turns = [Expr.Symbol($@"\theta_{span.Start}", startRotation, Measure.Radians), Expr.Symbol($@"\theta_{span.End}", endRotation, Measure.Radians)];
        Expr[] movements = [.. turns.Prepend(drop).Where(movement => movement.Value != 0)];
        work.Say(span.Data(noun, movements.Length == 0 ? [] : [EI, .. movements]));

        if (span.StandardLoads is [{ IsPartial: true } only] && movements.Length == 0)
        {
            var (start, end) = only.FixedEndMoments(work, Symbol(span.Name), Symbol(span.ReverseName));
            return (start.Value, end.Value);
        }

        var terms = span.StandardLoads.Select(load => load.FixedEndMoments(work, $"M^{{{load.Numbered("w")}}}_{span.Name}", $"M^{{{load.Numbered("w")}}}_{span.ReverseName}")).ToList();
        var settling = -(6 * EI * drop / L.Pow(2));
        return (
            work.Let(Symbol(span.Name), Expr.Sum([.. terms.Select(term => term.Start), settling, 4 * EI * turns[0] / L, 2 * EI * turns[1] / L]), span.Units.Moment).Value,
            work.Let(Symbol(span.ReverseName), Expr.Sum([.. terms.Select(term => term.End), settling, 2 * EI * turns[0] / L, 4 * EI * turns[1] / L]), span.Units.Moment).Value);
    }

    /// <summary>What the symbols of the spans' loads mean, as far as they are used. It starts with a space.</summary>
    public static Prose Legend(IEnumerable<LoadedSpan> spans, bool level)
    {
        var loads = spans.SelectMany(span => span.StandardLoads).ToList();
        var view = level || loads.Count == 0 ? "" : " See each member with its first joint on the left: only the part of a load across it counts, positive downward.";
        var point = loads.Exists(load => load.Symbols.Count() == 3) ? " A point load or couple is $a$ from the left end and $b$ from the right." : "";
        var linear = loads.Exists(load => load.Symbols.Count() == 2) ? " A trapezoidal load runs from $w$ on the left to $w'$ on the right." : "";
        var part = loads.Exists(load => load.IsPartial) ? @" A load on part of the length is a row of point loads $w\,dx$, with $x$ from the left end." : "";
        return view + point + linear + part;
    }
}
