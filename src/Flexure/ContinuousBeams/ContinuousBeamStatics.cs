namespace Flexure;

/// <summary>Finishes a continuous beam's working by statics: from the support moments to the reactions, the peaks and the diagram.</summary>
/// <param name="beam">The beam.</param>
/// <param name="moments">For each span, the sagging moments that its neighbours or supports apply at its two ends.</param>
internal sealed class ContinuousBeamStatics(ContinuousBeam beam, (double Start, double End)[] moments)
{
    private readonly double scale = moments.Max(ends => Math.Max(Math.Abs(ends.Start), Math.Abs(ends.End)));

    private BeamUnits Units => beam.Units;

    /// <summary>Lays the members' diagrams end to end.</summary>
    public static PiecewisePolynomial Joined(IEnumerable<(double From, PiecewisePolynomial Diagram)> parts, double scale = 0) => PiecewisePolynomial.From(
        parts.SelectMany(part => part.Diagram.Pieces.Select(piece => piece with { From = part.From + piece.From, To = part.From + piece.To })), scale);

    /// <summary>Turns clockwise end moments into bending moments.</summary>
    public void WriteSupportMoments(WorkingBuilder work)
    {
        work.Step("Read off the bending moments at the supports");
        work.Say("From here on sagging is positive. A clockwise moment sags the left end of a span and hogs the right end, so the sign changes at a right end only.");
        foreach (var (support, side, index) in Sides())
        {
            var span = beam.Spans[index].Loaded;
            var clockwise = side == Side.Right
                ? Expr.Symbol($"M_{JointLayout.PairName(span.Start, Neighbour(support.At, 1))}", moments[index].Start, Units.Moment)
                : -Expr.Symbol($"M_{JointLayout.PairName(span.End, Neighbour(support.At, -1))}", -moments[index].End, Units.Moment);
            var value = new Amount(clockwise.Value, Units.Moment);
            work.Equation($"{beam.MomentSymbol(support, side)} = {clockwise} = {value}");
        }
    }

    public void Write(WorkingBuilder work)
    {
        foreach (var (support, side, index) in Sides())
        {
            var (moment, place) = (side == Side.Right ? moments[index].Start : moments[index].End, beam.Letter(support.At));
            var name = beam.MomentJumpsAt(support) ? $"Moment just {(side == Side.Left ? "left" : "right")} of {place}" : $"Moment at {place}";
            work.Record(name, moment);
            if (moment != 0)
            {
                work.Result(name, moment, Units.Moment, moment < 0 ? "(hogging)" : "(sagging)");
            }
        }

        var (shears, reactions) = WriteReactions(work);
        PiecewisePolynomial[] diagrams = [.. beam.Spans.Select((span, i) => MemberDiagrams.MomentBetween(span.Loaded.Length, span.Loaded.Loads, moments[i].Start, -moments[i].End, scale))];
        WritePeaks(work, diagrams, shears);

        work.Step("Draw the diagrams");
        work.Say("In each span, the net moment is the free moment of its loads plus the fixing moment, which runs straight between the support moments.");
        var net = Joined(beam.Spans.Select(span => span.From).Zip(diagrams), scale);
        work.Show(FreeAndFixingSketch.Of(beam.Beam, net));
        if (net.SignChanges() is { Count: > 0 } changes)
        {
            work.Say($"The moment changes sign at $x$ = {JointLayout.Listed(changes.Select(x => Measure.Span.Format(x)), 10)} from the left end.");
        }

        var shear = BeamCharts.Shear(beam.Beam, net.Derivative());
        work.Show(Sketch.Stacked("The shear force diagram.", shear) with { Caption = "Shear is positive when the forces to the left sum upward." });

        work.Step("Check vertical equilibrium");
        var loads = beam.Spans.Select(span => span.Loaded.Total).Concat(beam.Beam.Supports.Select(support => LoadedSpan.Signed(beam.ForceAt(support.At), Units.Force)));
        work.Check(
            FrameBalance.Brief(reactions, @"\sum R", Units.Force),
            FrameBalance.Brief(loads, @"\sum W", Units.Force),
            Units.Force,
            scale: reactions.Max(reaction => Math.Abs(reaction.Value)) + (scale / beam.Spans.Min(span => span.Loaded.Length)));
    }

    // Each distinct support moment, and the span beside it.
    private IEnumerable<(BeamSupport Support, Side Side, int Span)> Sides()
    {
        foreach (var (i, span) in beam.Spans.Index())
        {
            if (span.Left is { } left && (i == 0 || beam.MomentJumpsAt(left) || beam.Spans[i - 1].IsOverhang))
            {
                yield return (left, Side.Right, i);
            }

            if (span.Right is { } right && (!span.IsOverhang || i == beam.Spans.Count - 1 || beam.MomentJumpsAt(right)))
            {
                yield return (right, Side.Left, i);
            }
        }
    }

    // The letter of the next joint along, which is a hinge or a change of rigidity if the span has one.
    private string Neighbour(double x, int direction) => beam.Letter(beam.Joints.Where(joint => (joint - x) * direction > 0).MinBy(joint => Math.Abs(joint - x)));

    private Expr Moment(int index, Side end)
    {
        var span = beam.Spans[index];
        var (support, value) = end == Side.Left ? (span.Left, moments[index].Start) : (span.Right, moments[index].End);
        return support is null ? 0 : Expr.Symbol(beam.MomentSymbol(support, end == Side.Left ? Side.Right : Side.Left), value, Units.Moment);
    }

    private (Expr[] StartShears, List<Expr> Reactions) WriteReactions(WorkingBuilder work)
    {
        work.Step("Find the reactions");
        work.Say("Cut the beam at the supports. The upward force on each end of a span comes from moments about its other end.");
        var shares = beam.Beam.Supports.ToDictionary(support => support.At, _ => new List<Expr>());
        bool Alone(double x) => (x == 0 || x == beam.Beam.L) && beam.ForceAt(x) == 0;
        Expr Share(BeamSupport support, string end, Expr formula)
        {
            shares[support.At].Add(work.Let($"R_{(Alone(support.At) ? beam.Letter(support.At) : end)}", formula, Units.Force));
            return shares[support.At][^1];
        }

        var shears = new Expr[beam.Spans.Count];
        foreach (var (i, span) in beam.Spans.Index())
        {
            var (loaded, left, right) = (span.Loaded, Moment(i, Side.Left), Moment(i, Side.Right));
            shears[i] = span.Left is null ? 0 : Share(
                span.Left, loaded.Name, span.IsOverhang ? loaded.Total : Expr.Sum([.. loaded.Pressing(work, onStart: true), right, -left]) / loaded.L);
            if (span.Right is not null)
            {
                Share(span.Right, loaded.ReverseName, span.IsOverhang ? loaded.Total : Expr.Sum([.. loaded.Pressing(work, onStart: false), left, -right]) / loaded.L);
            }
        }

        var reactions = new List<Expr>();
        foreach (var x in beam.Beam.Supports.Select(support => support.At))
        {
            reactions.Add(Alone(x) ? shares[x][0] : work.Let($"R_{beam.Letter(x)}", Expr.Sum([.. shares[x], LoadedSpan.Signed(beam.ForceAt(x), Units.Force)]), Units.Force));
            work.Result($"Reaction at {beam.Letter(x)}", reactions[^1].Value, Units.Force, reactions[^1].Value < 0 ? (Prose)"(downward)" : null);
        }

        return (shears, reactions);
    }

    private void WritePeaks(WorkingBuilder work, PiecewisePolynomial[] diagrams, Expr[] shears)
    {
        var peaks = beam.Spans.Index().Where(item => !item.Item.IsOverhang)
            .Select(item => (item.Index, item.Item.Loaded, Peak: diagrams[item.Index].Max))
            .Where(item => item.Peak.Value > 0 && item.Peak.At > 0 && item.Peak.At < item.Loaded.Length).ToList();
        if (peaks.Count == 0)
        {
            return;
        }

        work.Step("Find the greatest sagging moment in each span");
        work.Say("It is where the shear passes through zero, or beside a couple. Take moments about that section for everything in the span to its left.");
        foreach (var (i, span, peak) in peaks)
        {
            var x = Expr.Symbol("x", peak.At, Measure.Span);
            if (span.StandardLoads is [{ Symbols: var symbols }] && span.Loads[0] is { From: 0 } load && load.To == span.Length && load.First == load.Last)
            {
                work.Say($"**Span {span.Name}**, with $x$ from {span.Start}:");
                x = work.Let("x", shears[i] / symbols.First(), Measure.Span);
            }
            else
            {
                work.Say($"**Span {span.Name}**, at $x = {x:v}$ from {span.Start}:");
            }

            var side = diagrams[i].At(peak.At) >= diagrams[i].At(peak.At, Side.Left) ? Side.Right : Side.Left;
            var passed = span.LeftOf(span.Loads.Select(other => other.From).FirstOrDefault(at => Math.Abs(at - peak.At) <= 1e-12 * span.Length, peak.At), side);
            var moment = work.Let(@"M_{\max}", Expr.Sum([Moment(i, Side.Left), shears[i] * x, .. passed.MomentsAbout(peak.At)]), Units.Moment);
            work.Result($"Greatest sagging in {span.Name}", moment.Value, Units.Moment, $"at {x} from {span.Start}");
        }
    }
}
