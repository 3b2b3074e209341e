namespace Flexure;

/// <summary>The part of a beam between two supports, or beyond the last.</summary>
internal sealed record ContinuousSpan(double From, double To, BeamSupport? Left, BeamSupport? Right, LoadedSpan Loaded)
{
    public bool IsOverhang => Left is null || Right is null;

    /// <summary>The clockwise turn of the line between its supports as they settle.</summary>
    public double SettledChord => IsOverhang ? 0 : (Right!.Settlement - Left!.Settlement) / (To - From);
}

/// <summary>A beam on rigid supports, cut at those supports into spans, as the classical methods see it.</summary>
internal sealed class ContinuousBeam
{
    private readonly Dictionary<double, string> letters;

    public ContinuousBeam(Beam beam)
    {
        BeamStability.Require(beam);
        if (beam.Supports.FirstOrDefault(support => support.HasSpring) is { } spring)
        {
            throw new MethodNotApplicableException($"The support at {Measure.Span.Exact(spring.At)} has a spring, but this method needs to know beforehand "
                + "how far each support moves. Use Solve().");
        }

        HandModel.RequireSmall(beam.Supports.Count - 1, "spans", 0);
        (Beam, Units, letters) = (beam, new(beam), BeamLetters.Of(beam));
        var supports = beam.Supports.ToDictionary(support => support.At);
        double[] cuts = [.. supports.Keys.Append(0).Append(beam.L).Distinct().Order()];
        Spans = [.. cuts.Zip(cuts.Skip(1), (from, to) => new ContinuousSpan(from, to, supports.GetValueOrDefault(from), supports.GetValueOrDefault(to), Between(from, to)))];
    }

    public Beam Beam { get; }

    public BeamUnits Units { get; }

    public IReadOnlyList<ContinuousSpan> Spans { get; }

    /// <summary>Both ends, the supports, the hinges, and each change of rigidity between the supports.</summary>
    public IReadOnlyList<double> Joints => field ??=
    [
        .. Spans.Select(span => span.From).Append(Beam.L).Concat(Beam.Hinges)
            .Concat(Beam.Rigidities.Select(stretch => stretch.From).Where(x => !IsTip(x))).Distinct().Order(),
    ];

    public string Letter(double x) => letters[x];

    public double ForceAt(double x) => Beam.PointLoads.Where(load => load.At == x).Sum(load => load.Force);

    /// <summary>The couple on a joint. One at a hinge belongs to the span on its side.</summary>
    public double CoupleAt(double x) => Beam.Hinges.Contains(x) ? 0 : Beam.Couples.Where(couple => couple.At == x).Sum(couple => couple.Moment);

    /// <summary>Whether the bending moment can differ on the two sides of a support.</summary>
    public bool MomentJumpsAt(BeamSupport support) => support.At > 0 && support.At < Beam.L && (support.GivesMoment || CoupleAt(support.At) != 0);

    /// <summary>The symbol of the bending moment beside a support.</summary>
    public Tex MomentSymbol(BeamSupport support, Side side) =>
        MomentJumpsAt(support) ? (Tex)$"M_{Letter(support.At)}^{{{Tex.Text(side == Side.Left ? "left" : "right")}}}" : (Tex)$"M_{Letter(support.At)}";

    /// <summary>The rigidity of each span between supports, for a method that needs them uniform and unhinged.</summary>
    public double[] UniformRigidities(string method)
    {
        const string Others = "Use BySlopeDeflection() or ByMomentDistribution(), which treat that point as a joint.";
        if (Beam.Hinges.Count > 0)
        {
            throw new MethodNotApplicableException($"{method} needs a beam with no break in its slope, but there is a hinge at {Measure.Span.Exact(Beam.Hinges[0])}. {Others}");
        }

        return [.. Spans.Select(span => Beam.Rigidities.Where(stretch => stretch.From < span.To && stretch.To > span.From).ToList() switch
        {
            [_, var second, ..] when !span.IsOverhang => throw new MethodNotApplicableException(
                $"{method} needs one rigidity along each span, but that of span {span.Loaded.Name} changes at {Measure.Span.Exact(second.From)}. {Others}"),
            var stretches => stretches[0].EI,
        })];
    }

    /// <summary>The beam as a straight frame.</summary>
    public HandModel AsFrame()
    {
        var joints = Joints;
        HandModel.RequireSmall(joints.Count - 1, "spans", 0);
        var frame = joints.Aggregate(new Frame(), (built, x) => built.Joint(Letter(x), Typed.Span(x), Length.Zero));
        foreach (var (from, to) in joints.Zip(joints.Skip(1)))
        {
            var rigidity = new FlexuralRigidity(Beam.Rigidities.First(stretch => stretch.To > from).EI);
            frame = frame.Member(Letter(from), Letter(to), rigidity, hingeAtStart: Beam.Hinges.Contains(from), hingeAtEnd: Beam.Hinges.Contains(to));
            var line = frame.Layout.Member(Letter(from), Letter(to));
            frame = Between(from, to).Loads.Aggregate(frame, (built, load) => built.With(new FrameMemberLoad(line, load, load with { First = 0, Last = 0 })));
        }

        frame = Beam.Supports.Aggregate(frame, (built, support) => built.Support(Letter(support.At), true, true, support.GivesMoment, Typed.Span(support.Settlement)));
        frame = joints.Where(x => !IsTip(x)).Aggregate(frame, (built, x) => built.With(new FrameJointLoad(built.Layout.Joint(Letter(x)), 0, -ForceAt(x), CoupleAt(x))));
        return new(frame, Beam);
    }

    private bool IsTip(double x) => x < Beam.Supports[0].At || x > Beam.Supports[^1].At;

    // A load at either end of the stretch belongs to the joint there, unless that is a free tip.
    private LoadedSpan Between(double from, double to)
    {
        bool Holds(double x) => (x > from && x < to) || ((x == from || x == to) && IsTip(x));
        bool AtHinge(BeamCouple couple) => couple.At == (couple.Side == Side.Left ? to : from) && Beam.Hinges.Contains(couple.At);
        MemberLoad[] loads =
        [
            .. Beam.DistributedLoads.Where(load => load.From < to && load.To > from).Select(load =>
            {
                var (start, end) = (Math.Max(from, load.From), Math.Min(to, load.To));
                return MemberLoad.Distributed(load.IntensityAt(start), load.IntensityAt(end), start - from, end - from);
            }),
            .. Beam.PointLoads.Where(load => Holds(load.At)).Select(load => MemberLoad.Point(load.Force, load.At - from)),
            .. Beam.Couples.Where(couple => Holds(couple.At) || AtHinge(couple)).Select(couple => MemberLoad.Couple(couple.Moment, couple.At - from)),
        ];
        HandModel.RequireSmall(0, "spans", loads.Length);
        return new(Letter(from), Letter(to), to - from, [.. loads.Where(load => !load.IsZero)], Units);
    }
}
