namespace Flexure;

/// <summary>Bending and shear stress combined into principal stresses, level by level.</summary>
internal static class DepthStressWorking
{
    public static Working Write(SectionStresses stresses, double[] chosen)
    {
        var (section, profile) = (stresses.Section, stresses.Joined);
        var work = new WorkingBuilder($"Principal stresses through the {section.Name}");
        var (M, V) = (Expr.Symbol("M", stresses.M, Measure.Moment), Expr.Symbol("V", stresses.V, Measure.Force));
        var I = ShearStressWorking.Begin(work, section);
        work.Given(M, V);
        work.Say(@"Tension is positive and $y$ is upward from the centroid. The angle $\theta$ is the acute one between the beam's axis and the principal tension.");
        var (bottom, top) = (profile.Levels[0], profile.Levels[^1]);
        double[] between = profile.Jumps.Any() ? [.. profile.Jumps.Take(4)] : [top / 2, bottom / 2];
        var levels = chosen.Length > 0 ? chosen : [.. between.Concat([top, 0, bottom]).Distinct().OrderDescending()];
        var table = new Table(
            ("$y$", Measure.Size), (@"$\sigma$", Measure.Stress), (@"$\tau$", Measure.Stress), (@"$\sigma_1$", Measure.Stress), (@"$\sigma_2$", Measure.Stress), (@"$\theta$", Measure.Degrees));
        List<(Expr Bending, Expr Major, Expr Minor)> found = [];
        foreach (var (i, y) in levels.Index())
        {
            work.Step($"At $y = {Typed.Size(y)}$");
            var bending = Bending(work, stresses, M, I, y);
            var shear = V.Value == 0 ? Expr.Symbol(@"\tau", 0, Measure.Stress) : ShearStressWorking.AtLevel(work, section, profile, V, I, y, bothSides: false);
            var (major, minor, angle) = Principal(work, bending, shear);
            table.Row(y, bending, shear, major, minor, angle);
            found.Add((bending, major, minor));
            foreach (var (name, value) in new[] { ("Major", major.Value), ("Minor", minor.Value), ("Angle", angle) })
            {
                work.Record($"{name} {Numbers.Format(i)}", value);
            }
        }

        work.Step("Collect the results, and check");
        work.Show(table);
        var sample = found.MaxBy(level => Math.Abs(level.Major.Value * level.Minor.Value * level.Bending.Value));
        work.Say("At any level the two principal stresses must add up to the bending stress.");
        work.Check(sample.Major + sample.Minor, sample.Bending, Measure.Stress);
        work.Result("Greatest principal tension at these levels", found.Max(level => level.Major.Value), Measure.Stress);
        work.Result("Greatest principal compression at these levels", found.Min(level => level.Minor.Value), Measure.Stress);
        work.Caution(stresses.Cautions);
        return work.Build();
    }

    private static Expr Bending(WorkingBuilder work, SectionStresses stresses, Expr M, Expr I, double level)
    {
        var y = Expr.Symbol("y", level, Measure.Size);
        if (stresses.Section.Moments.Ixy == 0)
        {
            return work.Let(@"\sigma", -(M * y / I), Measure.Stress);
        }

        var ((_, iy, ixy), x) = (SectionTerms.SecondMoments(stresses.Section), Expr.Symbol("x", stresses.Point(level).X, Measure.Size));
        work.Say($"The most stressed point at this level is at $x = {x:v}$.");
        return work.Let(@"\sigma", -(M / I * (y - (ixy / iy * x))), Measure.Stress);
    }

    private static (Expr Major, Expr Minor, double Angle) Principal(WorkingBuilder work, Expr bending, Expr shear)
    {
        if (shear.Value == 0)
        {
            work.Say("With no shear, the bending stress is itself a principal stress, and the other is zero.");
            return (
                Expr.Symbol(@"\sigma_1", Math.Max(bending.Value, 0), Measure.Stress),
                Expr.Symbol(@"\sigma_2", Math.Min(bending.Value, 0), Measure.Stress),
                bending.Value < 0 ? Math.PI / 2 : 0);
        }

        var size = shear.Value < 0 ? Expr.Abs(shear) : shear;
        var radius = work.Let("R", bending.Value == 0 ? size : Expr.Sqrt((bending / 2).Pow(2) + shear.Pow(2)), Measure.Stress);
        var major = work.Let(@"\sigma_1", Expr.Sum([bending / 2, radius]), Measure.Stress);
        var minor = work.Let(@"\sigma_2", Expr.Sum([bending / 2, -radius]), Measure.Stress);
        var tangent = bending.Value >= 0 ? size / major : -minor / size;
        return (major, minor, work.Let(@"\theta", Expr.Atan(tangent), Measure.Degrees).Value);
    }
}
