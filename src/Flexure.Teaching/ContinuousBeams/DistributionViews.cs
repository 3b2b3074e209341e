namespace Flexure.Teaching;

/// <summary>Moment distribution in motion, held against the solver's answer for members that keep their lengths.</summary>
internal static class DistributionViews
{
    private const int MostCyclesPlayed = 24;
    private const int MostSwayTables = 2;
    private const int CyclesPlotted = 10;

    public static View Stepper(HandModel model, DistributionOptions options)
    {
        if (FrameDrawing.IsCrowded(model.Frame))
        {
            throw new MethodNotApplicableException($"The structure has {model.Members.Count} {model.Noun}s, but the stepper shows at most {FrameDrawing.MostLabelled}. "
                + "Use ByMomentDistribution() or DistributionConvergence().");
        }

        var distribution = new MomentDistribution(model, options);
        var cut = distribution.Cycles > MostCyclesPlayed;
        distribution = cut ? new(model, options with { Cycles = MostCyclesPlayed }) : distribution;
        var releases = distribution.Swayed.Append(distribution.Held).Any(table => table.Releases);
        int[] stages = [-1, .. Enumerable.Range(0, distribution.Cycles + 1).Where(cycle => cycle > 0 || releases || (distribution.Cycles == 0 && model.Sways.Count > 0))];
        double[][] moments = [.. stages.Select(cycle => cycle < 0 ? distribution.Held.FixedEnd : distribution.MomentsAfter(cycle, cycle == distribution.Cycles) ?? distribution.Held.FixedEnd)];
        var exact = Exact(model);
        var largest = moments.Append(exact).SelectMany(model.Diagrams).Max(diagram => Math.Abs(diagram.Peak.Value));
        var stepper = Explore.Frames("Step", stages.Select(cycle => cycle < 0 ? "Locked" : cycle == 0 ? "Release" : $"Cycle {Numbers.Format(cycle)}"), i => View.Of(
        [
            Figure(model, moments[i], exact, largest),
            Commentary(distribution, stages[i], Error(moments[i], exact)),
            .. Tables(distribution, stages[i]),
        ]), frameMilliseconds: 1500);
        return View.Of(stepper, cut ? View.Text($"The stepper stops at {MostCyclesPlayed} cycles. ByMomentDistribution() goes further.") : null);
    }

    public static View Convergence(HandModel model)
    {
        var exact = Exact(model);
        var chart = Panel.Chart(new("Cycles", Measure.Number), new("Greatest error", model.Units.Moment) { Logarithmic = true });
        var (finished, hasPins) = (new List<Prose>(), model.Joints.Any(joint => joint.IsPinnedEnd));
        foreach (var (modified, inTurn) in new[] { (false, false), (false, true), (true, false), (true, true) }.Where(way => hasPins || !way.Item1))
        {
            var distribution = new MomentDistribution(model, new(modified, inTurn, CyclesPlotted));
            if (inTurn && distribution.Factors.Balanced.Count < 2)
            {
                continue;
            }

            var name = $"{(inTurn ? "In turn" : "Together")}{(!hasPins ? "" : modified ? ", 3EI/L" : ", 4EI/L")}";
            var errors = Enumerable.Range(0, distribution.Cycles + 1)
                .Select(cycle => (X: (double)cycle, Y: distribution.MomentsAfter(cycle, closed: true) is { } moments ? Error(moments, exact) : double.NaN)).ToList();

            // An error that merely dwindles below round-off has not become exact.
            if (errors.FindIndex(point => point.Y == 0) is >= 0 and var cycles && (cycles == 0 || errors[cycles - 1].Y > 1e-5 * errors[0].Y))
            {
                finished.Add($"{name}: exact {(cycles == 0 ? "with no cycles" : cycles == 1 ? "after one cycle" : $"after {Numbers.Format(cycles)} cycles")}.");
            }

            if (errors.FindAll(point => point.Y > 0) is { Count: > 0 } points)
            {
                chart.Curve(name, points, Pen.Series(chart.Curves.Count), CurveStyle.LineAndPoints);
            }
        }

        var caption = Prose.Join(" ", finished.Prepend(
            "The greatest error in any end moment if the table stops after each cycle, with the joints balanced together or in turn. A straight line means that each cycle cuts the error by the same factor."));
        return chart.Curves.Count == 0
            ? View.Text("There is nothing to converge: the moments are exact before the first cycle.")
            : View.Of(Sketch.Stacked("The error of moment distribution falling cycle by cycle.", chart) with { Caption = caption });
    }

    private static double[] Exact(HandModel model) =>
        [.. new FrameEquations(model.Frame, inextensible: true).Solve().Ends.SelectMany(ends => new[] { ends.StartMoment, ends.EndMoment })];

    private static double Error(double[] moments, double[] exact) =>
        Numbers.Snap(moments.Zip(exact, (moment, right) => Math.Abs(moment - right)).Max(), exact.Concat(moments).Max(Math.Abs), 1e-12);

    private static Prose Commentary(MomentDistribution distribution, int cycle, double error)
    {
        var doing = cycle < 0 ? "Every joint is locked, so each member has its fixed-end moments."
            : cycle == 0 ? "The pinned ends are released, and stay free from now on."
            : cycle < distribution.Cycles ? "The joints are balanced, and the carry-overs unbalance them again, by less."
            : "The last balance leaves every joint in equilibrium.";
        var sway = distribution.Swayed.Count > 0 && cycle >= 0 ? " The diagram includes the sway correction from the totals so far." : "";
        return $"{doing}{sway} Greatest error: {distribution.Model.Units.Moment.Format(error, 3)}.";
    }

    private static IEnumerable<object> Tables(MomentDistribution distribution, int cycle)
    {
        var sways = distribution.Model.Sways;
        List<object> blocks = [.. sways.Count > 0 ? new Prose[] { "**With no sway**" } : [], .. DistributionTables.Of(distribution, distribution.Held, cycle)];
        foreach (var (sway, table) in sways.Zip(distribution.Swayed).Take(MostSwayTables))
        {
            blocks.AddRange([(Prose)$"**Imposed sway** ${sway.Symbol}$", .. DistributionTables.Of(distribution, table, cycle)]);
        }

        return sways.Count > MostSwayTables ? [.. blocks, (Prose)"Shortened: the tables of the other sways are left out."] : blocks;
    }

    private static Sketch Figure(HandModel model, double[] moments, double[] exact, double largest)
    {
        const string Description = "The bending moments reached so far, against the exact ones.";
        if (model.Beam is not { } beam)
        {
            var drawing = new FrameDrawing(model.Frame, Prose.Of(model.Units.Moment.Heading("Bending moment")), 260);
            drawing.Supports().MomentOutline(model.Diagrams(exact), largest).Moments(model.Diagrams(moments), largest);
            return Sketch.Beside(Description, drawing.Panel) with { Caption = $"The dashed line is exact. {FrameDrawing.MomentConvention}" };
        }

        PiecewisePolynomial Whole(double[] ends) => ContinuousBeamStatics.Joined(model.Members.Select(member => member.Line.Start.X).Zip(model.Diagrams(ends)), largest);
        var chart = BeamCharts.Of(Whole(moments), BeamCharts.MomentAxis("Moment", model.Units.Moment), Ink.Moment, 170)
            .Line(new(Ink.Blue, 1.8, Dash.Dashed), BeamCharts.Points(Whole(exact)).Select(point => (Spot)point));
        var strip = Panel.Strip().BeamMember(beam).BeamSupports(beam).BeamLoads(beam).BeamPoints(beam, model.Frame.Layout.Joints.ToDictionary(joint => joint.X, joint => joint.Name));
        return Sketch.Stacked(Description, strip, chart) with { Caption = "Sagging is positive, and the dashed line is exact. A jump that the exact line lacks is the moment still out of balance at that support." };
    }
}
