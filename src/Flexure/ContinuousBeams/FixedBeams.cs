namespace Flexure;

/// <summary>Workings for spans whose ends cannot turn.</summary>
internal static class FixedBeams
{
    /// <summary>Each span's fixed-end moments from the standard cases. If every support really is fixed, they are the answer.</summary>
    public static Working ByFormulae(ContinuousBeam beam)
    {
        beam.UniformRigidities("A table of fixed-end moments");
        var (work, model) = (new WorkingBuilder("Fixed-end moments"), beam.AsFrame());
        model.Introduce(work);
        var moments = FixedEndSteps.Write(work, model);
        if (beam.Beam.Supports.All(support => support.GivesMoment))
        {
            return model.Finish(work, moments);
        }

        work.Say("These are the moments with every support clamped. Balancing the supports that can turn, by moment distribution or slope-deflection, gives the true ones.");
        foreach (var end in model.Ends.Where(end => !end.Member.IsOverhang || moments[end.Index] != 0))
        {
            work.Result($"${FixedEndSteps.Symbol(end.Name)}$", moments[end.Index], beam.Units.Moment);
        }

        return work.Build();
    }

    /// <summary>The fixing moments of one fixed span, from the two moment-area theorems.</summary>
    public static Working ByEqualAreas(ContinuousBeam beam)
    {
        if (beam.Spans is not [{ Left.GivesMoment: true, Right.GivesMoment: true, SettledChord: 0, Loaded: var span }])
        {
            throw new MethodNotApplicableException("Equal areas apply to one span, fixed at both ends, whose supports stay level. Use ByThreeMoments() or BySlopeDeflection().");
        }

        beam.UniformRigidities("The method of equal areas");
        var (work, units, L) = (new WorkingBuilder("Fixing moments by equal areas"), beam.Units, span.L);
        work.Step("Sketch the beam");
        work.Show(BeamSketch.Of(beam.Beam));

        work.Step("Measure the free moment diagram");
        work.Say($@"On simple supports the loads would give the free moment diagram, with area $A$ and centroid $\bar{{x}}$ from {span.Start}.{FixedEndSteps.Legend([span], level: true)}");
        work.Say(span.Data("Span"));
        var parts = span.StandardLoads.Select(load => load.AreaAndMoment(work)).ToList();
        var (area, moment) = parts.Count == 1
            ? parts[0]
            : (work.Let("A", Expr.Sum(parts.Select(part => part.Area)), units.Rigidity), work.Let(@"A\bar{x}", Expr.Sum(parts.Select(part => part.Moment)), units.RigidityTimesLength));

        work.Step("Make the fixing diagram cancel it");
        work.Say("The fixing diagram is a trapezium between the end moments, which are positive if sagging. Both ends stay level, so by the first moment-area theorem the two areas sum to zero:");
        work.Equation($@"\frac{{(M_{span.Start} + M_{span.End})L}}{{2}} + A = 0");
        work.Say($"{span.Start} lies on the tangent at {span.End}, so by the second theorem their moments about {span.Start} sum to zero too:");
        work.Equation($@"\frac{{(M_{span.Start} + 2M_{span.End})L^2}}{{6}} + A\bar{{x}} = 0");
        work.Say("Solving the two together,");
        var left = work.Let($"M_{span.Start}", (6 * moment / L.Pow(2)) - (4 * area / L), units.Moment);
        var right = work.Let($"M_{span.End}", (2 * area / L) - (6 * moment / L.Pow(2)), units.Moment);
        new ContinuousBeamStatics(beam, [(left.Value, right.Value)]).Write(work);
        return work.Build();
    }
}
