namespace Flexure;

/// <summary>The shear formula at chosen heights, with Q built up from the parts beyond each cut.</summary>
internal static class ShearStressWorking
{
    private const int MostJumps = 6;

    public static Working Write(SectionStresses stresses, double[] chosen)
    {
        if (stresses.V == 0)
        {
            throw new MethodNotApplicableException("There is no shear force at this section, so there is no shear stress. Give one with Under(shear: ...), or use ByFlexureFormula().");
        }

        var (section, profile, peak) = (stresses.Section, stresses.Joined, stresses.Joined.PeakLevel);
        var work = new WorkingBuilder($"Shear stress in the {section.Name}");
        var V = Expr.Symbol("V", stresses.V, Measure.Force);
        var I = Begin(work, section);
        work.Say($"The shear force is $V = {V:v}$. At each level, $Q$ is the first moment about the centroid of the area beyond the cut, and $b$ is the width of material cut.");
        var symmetric = section.IsSymmetricVertically;
        var levels = chosen.Length > 0 ? chosen : [.. profile.Jumps.Where(y => y > 0 || !symmetric).Take(MostJumps).Append(0).Append(peak).Distinct().OrderDescending()];
        foreach (var (i, y) in levels.Index())
        {
            work.Step(y == 0 ? "Cut through the centroid" : (Prose)$"Cut at $y = {Typed.Size(y)}$");
            if (y == peak && y != 0 && !profile.Jumps.Contains(y))
            {
                work.Say("This is where $Q/b$ is greatest: towards the centroid the width grows faster than $Q$ does.");
            }

            var stress = AtLevel(work, section, profile, V, I, y);
            work.Record($"Shear {Numbers.Format(i)}", stress.Value);
            work.Result($"At $y = {Typed.Size(y)}$", stress.Value, Measure.Stress, y == peak ? (Prose)"(the greatest)" : null);
        }

        Compare(work, stresses, V);
        work.Caution(stresses.Cautions);
        return work.Build();
    }

    /// <summary>The first step: the I of the formula.</summary>
    public static Expr Begin(WorkingBuilder work, Section section)
    {
        work.Step("Find the second moment of area");
        if (section.Moments.Ixy == 0)
        {
            return SectionTerms.SecondMoment(work, section);
        }

        var (ix, iy, ixy) = SectionTerms.SecondMoments(section);
        work.Say("The section is unsymmetric and bends sideways too, so both $I$ and $Q$ take a correction from the product of area.");
        return work.Let("I", ix - (ixy.Pow(2) / iy), Measure.SecondMoment);
    }

    /// <summary>Writes Q and the stress at a height, and returns the stress in the narrower part.</summary>
    public static Expr AtLevel(WorkingBuilder work, Section section, ShearProfile profile, Expr V, Expr I, double y, bool bothSides = true)
    {
        var (region, centroid, sign) = (section.Region, section.Moments.Centroid, y >= 0 ? 1 : -1);
        var pieces = SectionTerms.Pieces(section, y >= 0 ? y + centroid.Y : double.MinValue, y >= 0 ? double.MaxValue : y + centroid.Y, centroid).ToList();
        if (profile.Width(y) == 0 || pieces.Count == 0)
        {
            work.Say(@"There is no area beyond this level, so $Q = 0$ and $\tau = 0$.");
            return Expr.Symbol(@"\tau", 0, Measure.Stress);
        }

        Expr FirstMoment(Func<(string Name, double Area, double X, double Y), double> moment) => Expr.Sum(pieces.Select(piece =>
            Expr.Given(piece.Area, Measure.Area) * Expr.Given(Numbers.Snap(sign * moment(piece) / piece.Area, region.Depth), Measure.Size)));
        var names = section.Parts.Count > 1 && pieces.Count <= 6 ? $" ({string.Join(", ", pieces.Select(piece => piece.Name.ToLowerInvariant()))})" : "";
        work.Say($"Take the area {(y >= 0 ? "above" : "below")} the cut{names}, times the distance to its centroid:");
        var Q = work.Let(section.Moments.Ixy == 0 ? "Q" : "Q_x", FirstMoment(piece => piece.Y), Measure.Volume);
        if (section.Moments.Ixy != 0)
        {
            var (_, iy, ixy) = SectionTerms.SecondMoments(section);
            Q = work.Let("Q", Q - (ixy / iy * work.Let("Q_y", FirstMoment(piece => piece.X), Measure.Volume)), Measure.Volume);
        }

        var wider = Math.Max(profile.Width(y, true), profile.Width(y, false));
        if (bothSides && profile.Jumps.Contains(y))
        {
            work.Say("The width jumps here, and so does the stress. In the wider part, and then in the narrower:");
            work.Let(@"\tau", V * Q / (I * Expr.Symbol("B", wider, Measure.Size)), Measure.Stress);
        }

        return work.Let(@"\tau", V * Q / (I * Expr.Symbol("b", profile.Width(y), Measure.Size)), Measure.Stress);
    }

    private static void Compare(WorkingBuilder work, SectionStresses stresses, Expr V)
    {
        var (section, profile) = (stresses.Section, stresses.Profile);
        work.Step("Compare with the mean");
        var size = V.Value < 0 ? Expr.Abs(V) : V;
        var mean = work.Let(@"\tau_{\text{mean}}", size / Expr.Symbol("A", section.Moments.Area, Measure.Area), Measure.Stress);
        var ratio = work.Let(@"\text{ratio}", Expr.Symbol(@"\tau_{\max}", stresses.MaxShearStress.Pascals, Measure.Stress) / mean, Measure.Number);
        work.Result("Peak over mean", ratio);
        if (section.Parts.Where(part => part.Name == "Web").ToList() is [{ Region: var web }] && web.Depth > web.Width && Numbers.Snap(profile.Width(0) - web.Width, web.Width, 1e-9) == 0)
        {
            work.Say("Most of the shear is carried by the web, so designers divide by its area alone, over its clear height:");
            var (t, h) = (Expr.Symbol("t_w", web.Width, Measure.Size), Expr.Symbol("h_w", web.Depth, Measure.Size));
            work.Result("Mean over the web", work.Let(@"\tau_{\text{web}}", size / (t * h), Measure.Stress));
        }
    }
}
