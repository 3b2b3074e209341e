namespace Flexure.Teaching;

/// <summary>Sections and the stresses in them show as a figure above the key results.</summary>
internal static class SectionViews
{
    [Shows]
    public static View Show(Section section)
    {
        var unsymmetric = section.Moments.Ixy != 0;
        var figure = Sketch.Beside($"The {section.Name}, with its dimensions and centroid.", SectionSketch.Of(section, height: 360)) with
        {
            Caption = $"The {section.Name}. Its properties are about axes through the centroid{(unsymmetric ? "; 1 and 2 are the principal axes" : "")}.",
        };
        List<(Prose, object?)> results = [("Area", Measure.Area.Format(section.Moments.Area)), ("$I_x$", section.Ix), ("$I_y$", section.Iy)];
        if (unsymmetric)
        {
            results.AddRange(("$I_{xy}$", section.Ixy), ("$I_1$", section.I1), ("$I_2$", section.I2), ("Angle to axis 1", section.PrincipalAngle));
        }

        results.AddRange(("$Z_x$", section.Zx), ("$Z_y$", section.Zy), ("Plastic $Z_{px}$", section.Zpx), ("Least radius of gyration", section.LeastRadiusOfGyration));
        return View.Of(figure, View.Results(results));
    }

    [Shows]
    public static View Show(SectionStresses stresses)
    {
        List<(Prose, object?)> results = [];
        if (stresses.M != 0 || !stresses.HasShear)
        {
            results.AddRange(("Moment", stresses.Moment), ("Bending tension", stresses.MaxTension), ("Bending compression", stresses.MaxCompression));
        }

        if (stresses.HasShear)
        {
            results.AddRange(("Shear force", stresses.Shear), ("Greatest shear stress", (Prose)$"{stresses.MaxShearStress} at $y$ = {stresses.MaxShearLevel}"));
        }

        var principal = stresses.M != 0 && stresses.HasShear ? StressSketch.Principal(stresses) : null;
        return View.Of(StressSketch.Of(stresses), principal, View.Results(results), View.Cautions(stresses.Cautions));
    }

    [Shows]
    public static View Show(BeamSizing sizing) => View.Of(
        StressSketch.Of(sizing),
        View.Results(("Required $Z$", sizing.RequiredModulus), ("Required $I$", sizing.RequiredSecondMoment), ("Width", sizing.Width), ("Depth", sizing.Depth)),
        View.Cautions(sizing.Cautions));

    [Shows]
    public static View Show(PlasticBending bending) => View.Of(
        PlasticSketch.Of(bending),
        View.Results(
            ("First yield $M_y$", bending.YieldMoment), ("Fully plastic $M_p$", bending.PlasticMoment), ("Shape factor", bending.ShapeFactor),
            ("Plastic neutral axis", (Prose)$"{bending.PlasticNeutralAxis} above the bottom")),
        View.Cautions(bending.Cautions));

    [Shows]
    public static View Show(StressBlock block) => View.Of(
        PlasticSketch.Of(block),
        PlasticSketch.MomentCurvature(block),
        View.Results(("Moment", block.Moment), ("$M/M_p$", block.Moment / block.Bending.PlasticMoment), ("Still elastic", block.ElasticDepth), ("Neutral axis above the bottom", block.NeutralAxis)),
        View.Cautions(block.Bending.Cautions));

    [Shows]
    public static View Show(PlasticCollapse collapse)
    {
        List<(Prose, object?)> results = [("Load factor at the first hinge", collapse.Hinges[0].LoadFactor), ("Load factor at collapse", collapse.LoadFactor)];
        if (FactoredLoads.Describe(collapse.Beam, collapse.LoadFactor) is { } load)
        {
            results.Add(("Collapse load", load));
        }

        return View.Of(CollapseSketch.Of(collapse), collapse.HingeTable(), View.Results(results), View.Cautions(collapse.Cautions));
    }

    [Shows]
    public static View Show(Kern kern) =>
        View.Of(EccentricLoadSketch.Of(kern), View.Results(("Left", kern.Left), ("Right", kern.Right), ("Up", kern.Up), ("Down", kern.Down)));

    [Shows]
    public static View Show(EccentricLoad load) => View.Of(
        EccentricLoadSketch.Of(load),
        View.Results(("Direct stress", load.DirectStress), ("Greatest stress", load.MaxStress), ("Least stress", load.MinStress), ("Edge of the kern", load.NoTensionEccentricity)),
        View.Cautions(load.Cautions));
}
