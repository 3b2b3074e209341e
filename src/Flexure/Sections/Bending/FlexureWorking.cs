namespace Flexure;

/// <summary>Workings that use the flexure formula: the stress from a moment, and the load from a stress.</summary>
internal static class FlexureWorking
{
    public static Working Write(SectionStresses stresses)
    {
        var section = stresses.Section;
        var work = new WorkingBuilder($"Bending stress in the {section.Name}");
        var M = Expr.Symbol("M", stresses.M, Measure.Moment);
        var (top, bottom) = section.Moments.Ixy == 0 ? Symmetric(work, section, M) : Unsymmetric(work, section, M);
        work.Result("Greatest tension", Math.Max(top.Value, bottom.Value), Measure.Stress);
        work.Result("Greatest compression", Math.Min(top.Value, bottom.Value), Measure.Stress);
        work.Caution(stresses.Cautions);
        return work.Build();
    }

    public static Working Allowable(BeamSolution solved, Section section, double allowable)
    {
        var work = new WorkingBuilder($"Allowable load on the {section.Name}");
        work.Step("Find the moment of resistance");
        Expr Z;
        if (section.Moments.Ixy == 0)
        {
            Z = work.Let("Z", SectionTerms.SecondMoment(work, section) / Expr.Symbol(@"y_{\max}", section.FarthestFibre((0, 1)), Measure.Size), Measure.Volume);
        }
        else
        {
            var ((ix, iy, ixy), far) = (SectionTerms.SecondMoments(section), section.Moments.GradientFor((0, 1)));
            var point = SectionTerms.Extreme(section, section.Reach(far) >= section.Reach(-far) ? far : -far);
            var (x, y) = (Expr.Symbol("x", point.X, Measure.Size), Expr.Symbol("y", point.Y, Measure.Size));
            work.Say($"The section is unsymmetric and bends sideways too. Its most stressed point is {SectionTerms.Place(section, point)} from the centroid.");
            Z = work.Let("Z", ((ix * iy) - ixy.Pow(2)) / Expr.Abs((iy * y) - (ixy * x)), Measure.Volume);
        }

        var limit = Expr.Symbol(@"\sigma_{\text{allow}}", allowable, Measure.Stress);
        var resistance = work.Let("M_R", limit * Z, Measure.Moment);
        work.Step("Compare it with the greatest moment");
        var M = Expr.Symbol(@"M_{\max}", Math.Abs(solved.Moment.Peak.Value), Measure.Moment);
        work.Say($"The loads as given cause a greatest moment of {M}, at {solved.MaxMoment.At}. Moment is in proportion to load, so they may all be multiplied by");
        var factor = work.Let(@"\lambda", resistance / M, Measure.Number);
        work.Step("Check the stress under the allowable load");
        work.Check(factor * M / Z, limit, Measure.Stress);
        work.Result("Moment of resistance", resistance);
        work.Result("Load factor", factor);
        if (FactoredLoads.Describe(solved.Beam, factor.Value) is { } load)
        {
            work.Conclude("Allowable load", Prose.Of(load));
        }

        return work.Build();
    }

    private static (Expr Top, Expr Bottom) Symmetric(WorkingBuilder work, Section section, Expr M)
    {
        work.Step("Find the second moment of area");
        var I = SectionTerms.SecondMoment(work, section);
        work.Step("Apply the flexure formula at the extreme fibres");
        work.Say($"The neutral axis passes through the centroid. With $y$ upward from it and tension positive, {Sense(M)}");
        var (up, down) = (Expr.Symbol(@"y_{\text{top}}", section.Reach((0, 1)), Measure.Size), Expr.Symbol(@"y_{\text{bottom}}", -section.Reach((0, -1)), Measure.Size));
        var (top, bottom) = (work.Let(@"\sigma_{\text{top}}", -(M * up / I), Measure.Stress), work.Let(@"\sigma_{\text{bottom}}", -(M * down / I), Measure.Stress));
        work.Step("Check that the stresses give back the moment");
        work.Say("The tension and the compression are equal forces $F$, each the area on its side times the stress at that area's centroid. They act a lever arm $z$ apart.");
        var (region, centroid) = (section.Region, section.Moments.Centroid);
        var (above, below) = (region.Integrals(centroid.Y, region.Top, centroid), region.Integrals(region.Bottom, centroid.Y, centroid));
        var mean = Expr.Symbol(@"\sigma_m", Math.Abs(top.Value) / up.Value * above.Y / above.Area, Measure.Stress);
        var F = work.Let("F", Expr.Symbol("A'", above.Area, Measure.Area) * mean, Measure.Force);
        work.Check(F * Expr.Symbol("z", (above.YY / above.Y) - (below.YY / below.Y), Measure.Size), Expr.Given(Math.Abs(M.Value), Measure.Moment), Measure.Moment);
        return (top, bottom);
    }

    private static (Expr Top, Expr Bottom) Unsymmetric(WorkingBuilder work, Section section, Expr M)
    {
        var (ix, iy, ixy) = SectionTerms.SecondMoments(section);
        work.Step("Find the neutral axis");
        work.Given(M, ix, iy, ixy);
        work.Say(@"The product of area is not zero, so $My/I$ would leave a sideways moment that nothing supplies. The stress is $\sigma = ax + by$ instead, with $x$ and $y$ from the centroid and tension positive.");
        var a = work.Let("a", M * ixy / ((ix * iy) - ixy.Pow(2)), SectionTerms.StressGradient);
        var b = work.Let("b", -(M * iy / ((ix * iy) - ixy.Pow(2))), SectionTerms.StressGradient);
        work.Say("It is zero on a line through the centroid at this angle, anticlockwise from $x$:");
        work.Result("Angle of the neutral axis", work.Let(@"\alpha", Expr.Atan(ixy / iy), Measure.Degrees));
        work.Step("Find the stress at the points farthest from it");
        var way = section.Moments.GradientFor((0, 1));
        Expr At(Tex name, SectionPoint point)
        {
            work.Say($"At {SectionTerms.Place(section, point)}:");
            return work.Let(name, (a * Expr.Symbol("x", point.X, Measure.Size)) + (b * Expr.Symbol("y", point.Y, Measure.Size)), Measure.Stress);
        }

        var extremes = (At(@"\sigma_{\text{above}}", SectionTerms.Extreme(section, way)), At(@"\sigma_{\text{below}}", SectionTerms.Extreme(section, -way)));
        work.Step("Check that the stresses give back the moment");
        work.Check(-((a * ixy) + (b * ix)), M, Measure.Moment);
        return extremes;
    }

    private static Prose Sense(Expr M) => M.Value == 0 ? "there is no moment and so no bending stress."
        : M.Value > 0 ? (Prose)$"the sagging moment $M = {M:v}$ compresses the top." : (Prose)$"the hogging moment $M = {M:v}$ stretches the top.";
}
