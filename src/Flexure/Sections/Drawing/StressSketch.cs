namespace Flexure;

/// <summary>A section beside the stresses through its depth, all on one scale of height.</summary>
internal static class StressSketch
{
    public const double Height = 240;

    public static Sketch Of(SectionStresses stresses)
    {
        var section = stresses.Section;
        var shape = Panel.ToScale(height: Height).CrossSection(section);
        if (stresses.M != 0)
        {
            shape.Beyond(section, stresses.Gradient, 0, Ink.Tension).Beyond(section, -stresses.Gradient, 0, Ink.Compression);
        }

        List<Panel> panels = [shape.NeutralAxis(section, section.Moments.GradientFor((0, 1)), 0, "N.A.")];
        if (stresses.M != 0 || !stresses.HasShear)
        {
            panels.Add(section.Moments.Ixy == 0 ? Bending(stresses) : UnsymmetricBending(stresses));
        }

        if (stresses.HasShear)
        {
            panels.Add(Shear(stresses));
        }

        var bending = " Tension is positive (blue) and compression negative (red)."
            + (section.Moments.Ixy == 0 ? "" : " The bending stress varies across the width too: the band shows its range at each height.");
        return Row(section, $"The {section.Name} beside the stresses through its depth.", [.. panels]) with
        {
            Caption = $"Heights $y$ are from the centroid.{(stresses.M == 0 ? "" : bending)}{(stresses.HasShear ? " Shear stress has the sign of the shear force." : "")}",
        };
    }

    public static Sketch Principal(SectionStresses stresses)
    {
        var states = stresses.Profile.Sample()
            .Select(point => (point.Y, Circles: stresses.EdgePoints(point.Y, point.Above).Select(at => new MohrCircle(stresses.Bending(at), 0, stresses.V * point.Stress)).ToList())).ToList();
        var chart = Chart("Principal stress")
            .Curve(@"$\sigma_1$", states.Select(state => (state.Circles.Max(circle => circle.Major), state.Y)), Ink.Tension)
            .Curve(@"$\sigma_2$", states.Select(state => (state.Circles.Min(circle => circle.Minor), state.Y)), new(Ink.Compression, 2.5, Dash.Dashed));
        chart.Share = 2;
        var shape = Panel.ToScale(height: Height).CrossSection(stresses.Section);
        return Row(stresses.Section, "The two principal stresses through the depth.", shape, chart) with
        {
            Caption = @"The greatest tension $\sigma_1$ and compression $\sigma_2$ at each level, from bending and shear together.",
        };
    }

    public static Sketch Of(BeamSizing sizing)
    {
        var (depth, width) = (sizing.Depth.Meters, sizing.Width.Meters);
        var points = Enumerable.Range(0, 51).Select(i => depth * (0.65 + (i / 50.0))).Select(d => (Depth: d, Width: sizing.WidthFor(d))).ToList();
        var enough = points.Select(point => new Spot(point.Depth, Math.Max(point.Width.ForStress, point.Width.ForDeflection))).ToList();
        var chart = Panel.Chart(new("Depth $d$", Measure.Size), new("Width $b$", Measure.Size) { Min = 0 }, 260)
            .Polygon(null, new Fill(Ink.Green, 0.12), [.. enough, enough[^1] with { Y = enough[0].Y }])
            .Curve("Stress limit", points.Select(point => (point.Depth, point.Width.ForStress)), Pen.Series(0))
            .Curve("Deflection limit", points.Select(point => (point.Depth, point.Width.ForDeflection)), Pen.Series(1))
            .Dot((depth, width), radius: 5).Label((depth, width), $"{sizing.Width} × {sizing.Depth}", Math.PI / 4)
            .Label((1.3 * depth, 2.6 * width), "both limits met", null, Ink.Green);
        return Sketch.Beside("The least width of a rectangle against its depth, for each limit.", chart) with
        {
            Caption = "Deflection governs to the left of the crossing, and stress to the right.",
        };
    }

    /// <summary>A section and its charts with heights in line, unless it is so flat that this would squash the charts.</summary>
    public static Sketch Row(Section section, string description, params Panel[] panels) =>
        section.Region.Width > 3.1 * section.Region.Depth ? Sketch.Beside(description, panels) : Sketch.Aligned(description, panels);

    public static Panel Chart(Prose title) => Panel.Chart(new(title, Measure.Stress), new("$y$", Measure.Size), Height);

    /// <summary>A diagram of direct stress that changes sign at <paramref name="neutral"/>, from the bottom up, with its end values.</summary>
    public static Panel DirectStress(this Panel chart, IReadOnlyList<(double Stress, double Y)> points, double neutral)
    {
        foreach (var end in new[] { points[0], points[^1] })
        {
            var (half, ink) = (points.Where(point => (point.Y - neutral) * (end.Y - neutral) >= 0).ToList(), end.Stress < 0 ? Ink.Compression : Ink.Tension);
            chart.Polygon(null, ink, [(0, half[0].Y), .. half.Select(point => (Spot)point), (0, half[^1].Y)])
                .Label(end, Prose.Of(Measure.Stress.Bare(end.Stress)), end.Y > neutral ? Toward.Up : Toward.Down, ink);
        }

        return chart.Include((1.15 * points[0].Stress, neutral), (1.15 * points[^1].Stress, neutral)).Curve("Stress", points, new Pen(Ink.Plain));
    }

    private static Panel Bending(SectionStresses stresses)
    {
        var heights = Enumerable.Range(-8, 17).Select(i => i / 8.0 * stresses.Section.Reach((0, Math.Sign(i))));
        return Chart(@"Bending $\sigma$").DirectStress([.. heights.Select(y => (stresses.Bending((0, y)), y))], 0);
    }

    private static Panel UnsymmetricBending(SectionStresses stresses)
    {
        var (section, chart) = (stresses.Section, Chart(@"Bending $\sigma$"));
        foreach (var loop in section.Region.Loops)
        {
            var outline = loop.Append(loop[0]).Select(point => point - section.Moments.Centroid).Select(point => (stresses.Bending(point), point.Y)).ToList();
            chart.Polygon(null, Ink.Grey, outline.Select(point => (Spot)point)).Curve("Stress", outline, new Pen(Ink.Plain));
        }

        foreach (var way in stresses.M == 0 ? [] : new[] { stresses.Gradient, -stresses.Gradient })
        {
            var point = SectionTerms.Extreme(section, way);
            var (stress, ink) = (stresses.Bending(point), way == stresses.Gradient ? Ink.Tension : Ink.Compression);
            chart.Dot((stress, point.Y), ink).Label((stress, point.Y), Prose.Of(Measure.Stress.Bare(stress)), point.Y > 0 ? Toward.Up : Toward.Down, ink);
        }

        return chart;
    }

    private static Panel Shear(SectionStresses stresses)
    {
        var (profile, peak) = (stresses.Profile, stresses.MaxShearLevel.Meters);
        var points = profile.Sample().Select(point => (X: stresses.V * point.Stress, point.Y)).ToList();
        var chart = Chart(@"Shear $\tau$").Polygon(null, Ink.Green, points.Select(point => (Spot)point)).Curve("Shear stress", points, Ink.Green);
        foreach (var (i, y) in profile.Jumps.Take(6).Prepend(peak).DistinctBy(y => Math.Round(y / stresses.Section.Region.Depth, 6)).Index())
        {
            var stress = stresses.V * profile.Stress(y);
            chart.Dot((stress, y), Ink.Green, 3).Label((stress, y), Prose.Of(Measure.Stress.Bare(stress)), (stress < 0 ? 0.75 : 0.25) * (y < 0 ? -Math.PI : Math.PI), Ink.Green, optional: i > 0);
        }

        return chart;
    }
}
