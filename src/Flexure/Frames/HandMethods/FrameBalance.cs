namespace Flexure;

/// <summary>The last step of a frame's working: the reactions against the loads, for the frame as a whole.</summary>
internal static class FrameBalance
{
    private const int MostTerms = 14;

    /// <param name="work">The working.</param>
    /// <param name="frame">The frame.</param>
    /// <param name="reactions">One for each support, in order: right, up and clockwise.</param>
    /// <param name="forceScale">The largest force inside the frame, against which round-off is judged.</param>
    public static void Check(WorkingBuilder work, Frame frame, IReadOnlyList<(Expr Fx, Expr Fy, Expr Moment)> reactions, double forceScale)
    {
        var (units, origin) = (frame.Units, frame.Supports[0].Joint);
        var loads = Resultants(frame, origin).ToList();
        work.Step("Check the equilibrium of the whole frame");
        work.Say($"The reactions and the loads must sum to zero horizontally, vertically, and in clockwise moment about {origin.Name}.");
        Sum(reactions.Select(reaction => reaction.Fx), loads.Select(load => load.Fx), units.Force, forceScale);
        Sum(reactions.Select(reaction => reaction.Fy), loads.Select(load => load.Fy), units.Force, forceScale);
        var moments = frame.Supports.Zip(reactions).SelectMany(pair => new[]
        {
            pair.Second.Moment, Levered(pair.Second.Fx, pair.First.Joint.Y - origin.Y), Levered(pair.Second.Fy, origin.X - pair.First.Joint.X),
        });
        Sum(moments, loads.Select(load => load.Moment), units.Moment, forceScale * frame.Bounds.Size);

        void Sum(IEnumerable<Expr> supplied, IEnumerable<double> applied, Measure measure, double scale) => work.Check(
            Brief(supplied, @"\sum\text{reactions}", measure) + Brief(applied.Select(value => LoadedSpan.Signed(Numbers.Snap(value, scale, 1e-13), measure)), @"\sum\text{loads}", measure),
            0,
            measure,
            scale: scale);
    }

    /// <summary>A sum written term by term, or under one name if it would not fit on a line or two.</summary>
    public static Expr Brief(IEnumerable<Expr> terms, Tex name, Measure measure)
    {
        var sum = Expr.Sum(terms);
        return sum is Expr.Addition { Terms.Length: > MostTerms } ? Expr.Symbol(name, sum.Value, measure) : sum;
    }

    private static Expr Levered(Expr force, double arm) => arm < 0 ? -(force * Expr.Given(-arm, Measure.Span)) : force * Expr.Given(arm, Measure.Span);

    private static IEnumerable<(double Fx, double Fy, double Moment)> Resultants(Frame frame, LayoutJoint origin)
    {
        (double, double, double) At(LayoutJoint joint, double fx, double fy, double couple) =>
            (fx, fy, couple + (fx * (joint.Y - origin.Y)) - (fy * (joint.X - origin.X)));

        return frame.JointLoads.Select(load => At(load.Joint, load.Fx, load.Fy, load.Couple)).Concat(frame.MemberLoads.SelectMany(loads => loads).Select(load => At(
            load.Line.Start,
            (load.Along.Total * load.Line.Cos) + (load.Across.Total * load.Line.Sin),
            (load.Along.Total * load.Line.Sin) - (load.Across.Total * load.Line.Cos),
            load.Across.MomentAbout(0))));
    }
}
