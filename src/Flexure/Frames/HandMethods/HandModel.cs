namespace Flexure;

/// <summary>
/// A frame or continuous beam as moment distribution and slope-deflection see it: joints that turn, members that keep
/// their lengths, overhangs settled by statics, and the ways in which what is left can sway.
/// </summary>
internal sealed class HandModel
{
    public const int MostMembers = 200;
    public const int MostLoadsOnMember = 50;

    private readonly (double X, double Y)[] jointForces;
    private readonly List<HandOverhang> overhangs = [];

    /// <param name="frame">The frame, or the one that stands for <paramref name="beam"/>.</param>
    /// <param name="beam">The beam, if the working is about one.</param>
    public HandModel(Frame frame, Beam? beam = null)
    {
        RequireWorkable(frame);
        (Frame, Beam, Units) = (frame, beam, beam is null ? frame.Units : new(beam));
        var loads = frame.JointLoads.ToLookup(load => load.Joint.Index);
        jointForces = [.. frame.Layout.Joints.Select(joint => (loads[joint.Index].Sum(load => load.Fx), loads[joint.Index].Sum(load => load.Fy)))];
        HandJoint[] rigid =
        [
            .. frame.Layout.Joints.Select(joint => new HandJoint(joint.Name, joint)
            {
                IsHeld = frame.SupportAt(joint) is { HoldsRotation: true },
                Rotation = frame.SupportAt(joint)?.Rotation ?? 0,
                Couple = loads[joint.Index].Sum(load => load.Couple),
            }),
        ];
        HandJoint JointOf(LayoutJoint near, LayoutJoint far, bool hinged) => hinged ? new(JointLayout.PairName(near.Name, far.Name), near) : rigid[near.Index];
        Members =
        [
            .. frame.Members.Select(member => new HandMember(
                member,
                SpanOf(frame, member.Line, Units),
                JointOf(member.Line.Start, member.Line.End, member.HingeAtStart),
                JointOf(member.Line.End, member.Line.Start, member.HingeAtEnd))),
        ];
        Ends = [.. Members.SelectMany(member => new[] { member.Start, member.End })];
        Joints = [.. Ends.Select(end => end.Joint).Distinct().OrderBy(joint => joint.At.Index)];

        FindOverhangs([.. rigid.Select(joint => joint.Couple)]);
        var spanning = Members.Where(member => !member.IsOverhang).ToList();
        var translations = new JointTranslations(frame, spanning.ConvertAll(member => member.Line), overhangs.Select(overhang => overhang.Root.Far.Joint.At));
        spanning.ForEach(member => member.SettledChord = JointTranslations.Chord(member.Line, translations.Settled));
        Sways = [.. translations.Free.Select((translation, i) => new HandSway(this, translation, translations.Free.Count == 1 ? null : i + 1))];
    }

    public Frame Frame { get; }

    public Beam? Beam { get; }

    public BeamUnits Units { get; }

    public IReadOnlyList<HandMember> Members { get; }

    public IReadOnlyList<HandEnd> Ends { get; }

    public IReadOnlyList<HandJoint> Joints { get; }

    /// <summary>From the tips inward.</summary>
    public IReadOnlyList<HandOverhang> Overhangs => overhangs;

    public IReadOnlyList<HandSway> Sways { get; }

    public string Noun => Beam is null ? "member" : "span";

    public string Heading => Beam is null ? "Member" : "Span";

    /// <summary>Refuses, quickly, a frame too large to work by hand, and then one that cannot stand.</summary>
    public static void RequireWorkable(Frame frame)
    {
        RequireSmall(frame.Members.Count, "members", frame.MemberLoads.Select(loads => loads.Count()).DefaultIfEmpty().Max());
        new FrameEquations(frame).RequireStable();
    }

    public static void RequireSmall(int count, string parts, int mostLoads)
    {
        if (count > MostMembers || mostLoads > MostLoadsOnMember)
        {
            var size = count > MostMembers ? $"{Numbers.Format(count)} {parts}" : $"{Numbers.Format(mostLoads)} loads on one of its {parts}";
            throw new MethodNotApplicableException(
                $"The structure has {size}, but a hand working is written for at most {MostMembers} {parts} with {MostLoadsOnMember} loads on each. Use Solve().");
        }
    }

    public static LoadedSpan SpanOf(Frame frame, LayoutMember line, BeamUnits units) =>
        new(line.Start.Name, line.End.Name, line.Length, [.. frame.MemberLoads[line.Index].Select(load => load.Across).Where(load => !load.IsZero)], units);

    /// <summary>The force on a joint, with whatever its overhangs bring to it.</summary>
    public (double X, double Y) ForceOn(LayoutJoint joint) => jointForces[joint.Index];

    /// <summary>The first step of a working: the sketch, and what the method assumes.</summary>
    public void Introduce(WorkingBuilder work)
    {
        work.Step(Beam is null ? "Sketch the frame" : "Sketch the beam");
        work.Show(Beam is null ? FrameDrawing.Sketch(Frame) : BeamSketch.Of(Beam));
        if (Frame.Members.Any(member => member.EA is not null))
        {
            work.Caution("This method takes every member to keep its length, so it ignores the EA given. Solve() and ByStiffness() allow for it, and will differ.");
        }
    }

    /// <summary>The last steps of a working: from clockwise end moments to reactions, diagram and check.</summary>
    public Working Finish(WorkingBuilder work, double[] moments)
    {
        if (Beam is null)
        {
            new FrameStatics(Frame, moments).Write(work);
            return work.Build();
        }

        var beam = new ContinuousBeam(Beam);
        var starts = Members.ToDictionary(member => member.Line.Start.X, member => moments[member.Start.Index]);
        var ends = Members.ToDictionary(member => member.Line.End.X, member => moments[member.End.Index]);
        var statics = new ContinuousBeamStatics(beam, [.. beam.Spans.Select(span => (starts[span.From], -ends[span.To]))]);
        statics.WriteSupportMoments(work);
        statics.Write(work);
        return work.Build();
    }

    /// <summary>Each member's sagging moment diagram under clockwise end moments, whether or not they balance at the joints.</summary>
    public PiecewisePolynomial[] Diagrams(double[] moments) =>
    [
        .. Members.Select(member => MemberDiagrams.MomentBetween(
            member.Span.Length, member.Span.Loads, moments[member.Start.Index], moments[member.End.Index], moments.Max(Math.Abs))),
    ];

    // An unsupported joint with one member left is a tip. Cutting that member off may make another.
    private void FindOverhangs(double[] couples)
    {
        var endsAt = Ends.ToLookup(end => end.Joint.At);
        var tips = new Queue<LayoutJoint>(Frame.Layout.Joints);
        while (tips.TryDequeue(out var joint))
        {
            if (Frame.SupportAt(joint) is not null || endsAt[joint].Where(end => !end.Member.IsOverhang).ToList() is not [var tip])
            {
                continue;
            }

            var (member, root, (fx, fy)) = (tip.Member, tip.Far, jointForces[joint.Index]);
            var (line, at) = (member.Line, root.Joint.At);
            var across = Numbers.Snap((fx * line.Sin) - (fy * line.Cos), Math.Abs(fx) + Math.Abs(fy), 1e-15);
            var span = member.Span with { Loads = [.. member.Span.Loads, MemberLoad.Point(across, tip.IsStart ? 0 : line.Length)] };
            var (down, along) = (member.Span.Loads.Sum(load => load.Total), Frame.MemberLoads[line.Index].Sum(load => load.Along.Total));
            member.IsOverhang = true;
            overhangs.Add(new(root, span, couples[joint.Index]));
            couples[at.Index] += couples[joint.Index] + span.Loads.Sum(load => load.MomentAbout(root.IsStart ? 0 : line.Length));
            jointForces[at.Index].X += fx + (along * line.Cos) + (down * line.Sin);
            jointForces[at.Index].Y += fy + (along * line.Sin) - (down * line.Cos);
            tips.Enqueue(at);
        }
    }
}
