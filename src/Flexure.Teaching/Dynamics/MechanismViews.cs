namespace Flexure.Teaching;

/// <summary>Groups of springs, pivoted bars, whirling shafts and vibrating beams.</summary>
internal static class MechanismViews
{
    private const double SpringLength = 130;
    private const double SpringHeight = 58;

    [Shows]
    public static View Show(Springs springs)
    {
        var (width, height) = SizeOf(springs);
        var half = Math.Max(height / 2, 30);
        var panel = Panel.ToScale(height: Math.Min(2 * half, 420)).Ground((-20, half), (-20, -half))
            .Line(Pen.Outline, (-20, 0), (0, 0)).Line(Pen.Outline, (width, 0), (width + 20, 0))
            .Rectangle(Pen.Outline, new Fill(Ink.Blue, 0.25), (width + 20, -22), (width + 64, 22));
        Draw(panel, springs, 0, width, 0, first: 1);
        return View.Of(Sketch.Beside($"{springs}.", panel), View.Results(("Equivalent stiffness", DynamicMeasures.Stiffness.Format(springs.K))));
    }

    [Shows]
    public static View Show(PivotedBar bar)
    {
        // Along the bar from its left end, and across it towards the springs.
        var along = bar.GravityAlong == 0 ? Toward.Right : bar.GravityAlong > 0 ? Toward.Down : Toward.Up;
        var across = bar.GravityAlong == 0 ? Toward.Up : Toward.Right;
        Spot At(double x) => bar.GravityAlong == 0 ? (x, 0) : (0, -Math.Sign(bar.GravityAlong) * x);

        var panel = (bar.GravityAlong == 0 ? Panel.Strip() : Panel.ToScale(height: 240)).Line(bar.M > 0 ? Pen.Member : Pen.Outline, At(0), At(bar.L));
        panel.Pin(At(bar.Pivot), bar.GravityAlong == 0 ? Toward.Down : bar.Pivot == 0 ? along + Math.PI : Toward.Left).Hinge(At(bar.Pivot), 4);
        foreach (var (kind, value, x) in bar.Parts)
        {
            // A spring and a dashpot at one point stand side by side.
            var shared = kind is BarPartKind.Spring or BarPartKind.Dashpot && bar.Parts.Any(other => other.At == x && other.Kind != kind && other.Kind is BarPartKind.Spring or BarPartKind.Dashpot);
            var foot = At(x).Towards(along, !shared ? 0 : kind == BarPartKind.Spring ? -10 : 10);
            var anchor = foot.Towards(across, 64);
            _ = kind switch
            {
                BarPartKind.Mass => panel.Dot(At(x), Ink.Blue, 12).Label(At(x).Towards(across, -12), Prose.Of(Measure.Mass.Format(value)), across + Math.PI, Ink.Blue),
                BarPartKind.RotationalSpring => panel.RotationalSpring(At(x), across).Label(At(x).Towards(across, 32), Prose.Of(Coherent.RotationalStiffness.Format(value)), across),
                _ => (kind == BarPartKind.Spring ? panel.Spring(anchor, foot) : panel.Dashpot(anchor, foot, 24)).Line(Pen.Outline, foot, At(x)).Fixed(anchor, across, 12)
                    .Label(anchor.Towards(across, 9), Prose.Of((kind == BarPartKind.Spring ? DynamicMeasures.Stiffness : DynamicMeasures.Damping).Format(value)), across),
            };
        }

        double[] stations = [.. bar.Parts.Select(part => part.At).Concat([0, bar.Pivot, bar.L]).Distinct().Order()];
        var clear = bar.GravityAlong == 0 ? -58 : -90;
        foreach (var (from, to) in stations.Zip(stations.Skip(1)))
        {
            var (first, second) = bar.GravityAlong > 0 ? (to, from) : (from, to);
            panel.DimensionLine(At(first).Towards(across, clear), At(second).Towards(across, clear), 0, Prose.Of(Measure.Span.Format(to - from)), false);
        }

        var own = bar.M > 0 ? $"The bar is rigid, with its own mass of {Measure.Mass.Format(bar.M)} spread evenly." : "The bar is rigid and light.";
        return View.Of(Sketch.Beside($"Sketch of a {bar}.", panel) with { Caption = Prose.Of(own) });
    }

    [Shows]
    public static View Show(WhirlingShaft shaft)
    {
        var (beam, at, e) = (shaft.Mount.Beam, shaft.Mount.At, shaft.Eccentricity);
        var panel = Panel.Strip().BeamMember(beam).BeamSupports(beam).BeamDimensions([.. beam.Stations.Append(at).Distinct().Order()])
            .Rectangle(Pen.Outline, new Fill(Ink.Blue, 0.25), new(at, 0, -6, -28), new(at, 0, 6, 28))
            .Label(new(at, 0, Up: 28), Prose.Of(shaft.GivenMass is { } mass ? Measure.Mass.Format(mass) : Coherent.Force.Format(shaft.Weight)), Toward.Up, Ink.Blue);
        List<Panel[]> rows = [[panel]];
        if (e > 0)
        {
            var speeds = Enumerable.Range(0, 201).Select(i => (Speed: shaft.Critical * i / 80, IsCritical: i == 80));
            rows.Add([Panel.Chart(new("Speed", Measure.ShaftSpeed), new("Whirl", Measure.Size) { Min = 0, Max = 6 * e }, 180)
                .Curve("Whirl", speeds.Select(each => (each.Speed, each.IsCritical ? double.NaN : Math.Abs(shaft.WhirlAt(each.Speed.rad_per_s).Meters))), Ink.Deflection)
                .VerticalRule(shaft.Critical, Pen.Guide).HorizontalRule(e, Pen.Guide).Label((0.2 * shaft.Critical, e), "eccentricity", Toward.Up, Ink.Grey)]);
        }

        return View.Of(
            Sketch.Grid($"A {shaft}.", rows) with { Caption = e > 0 ? "The whirl is the radius of the circle that the middle of the disc travels." : (Prose?)null },
            View.Results(("Static deflection", shaft.StaticDeflection), ("Critical speed", shaft.CriticalSpeed)));
    }

    [Shows]
    public static View Show(VibratingBeam vibrating) => View.Of(
        Sketch.Stacked($"A {vibrating}, and its first mode.", ModeOf(vibrating, -1).BeamDimensions([.. vibrating.Beam.Stations.Union(vibrating.Masses.Select(mass => mass.At)).Order()])) with
        {
            Caption = vibrating.MassPerLength > 0 ? (Prose)$"The first mode. The beam's own mass is {Measure.MassPerLength.Format(vibrating.MassPerLength)}." : "The first mode.",
        },
        View.Results(("Natural frequency", vibrating.NaturalFrequency), ("Rayleigh's estimate", vibrating.RayleighFrequency)),
        View.Cautions(vibrating.Cautions));

    /// <summary>The beam in its first mode, at a fraction of its full swing.</summary>
    public static Panel ModeOf(VibratingBeam vibrating, double swing)
    {
        const double Pixels = 26;
        var (beam, shape) = (vibrating.Beam, vibrating.Fundamental.Shape);
        var panel = Panel.Strip().Include(new Spot(0, 0, Up: Pixels), new Spot(0, 0, Up: -Pixels)).Line(Pen.Guide, (0, 0), (beam.L, 0)).BeamSupports(beam)
            .Bowed(shape, swing * Pixels, new(Ink.Deflection, 4));
        Spot Moved(double x) => new(x, 0, Up: swing * Pixels * shape.At(x) / shape.Peak.Value);
        foreach (var spring in beam.Supports.Where(support => support.Kind == BeamSupportKind.Spring))
        {
            panel.Line(Pen.Outline, new(spring.At, 0, Up: -3), Moved(spring.At));
        }

        foreach (var hinge in beam.Hinges)
        {
            panel.Hinge(Moved(hinge));
        }

        foreach (var (at, mass) in vibrating.Masses)
        {
            panel.Block(Moved(at), vibrating.Masses.Count <= 8 ? Prose.Of(Measure.Mass.Format(mass)) : null);
        }

        return panel;
    }

    private static (double Width, double Height) SizeOf(Springs group)
    {
        var parts = group.Parts.Select(SizeOf).ToList();
        return parts.Count == 0 ? (SpringLength, SpringHeight)
            : group.AreInSeries ? (parts.Sum(part => part.Width), parts.Max(part => part.Height))
            : (parts.Max(part => part.Width) + 24, parts.Sum(part => part.Height));
    }

    private static void Draw(Panel panel, Springs group, double left, double right, double y, int first)
    {
        var (width, height) = SizeOf(group);
        if (group.Parts.Count == 0)
        {
            var (start, end) = ((left + right - SpringLength) / 2, (left + right + SpringLength) / 2);
            panel.Line(Pen.Outline, (left, y), (start, y)).Spring((start, y), (end, y)).Line(Pen.Outline, (end, y), (right, y))
                .Label(new((left + right) / 2, y, Up: 7), $"$k_{first}$ = {DynamicMeasures.Stiffness.Format(group.K)}", optional: true);
            return;
        }

        var (x, top) = (left, y + (height / 2));
        foreach (var part in group.Parts)
        {
            var (share, level) = (SizeOf(part).Width * (right - left) / width, top - (SizeOf(part).Height / 2));
            if (group.AreInSeries)
            {
                Draw(x > left ? panel.Dot((x, y), radius: 3) : panel, part, x, x + share, y, first);
            }
            else
            {
                panel.Line(Pen.Outline, (left, y), (left + 12, y), (left + 12, level)).Line(Pen.Outline, (right, y), (right - 12, y), (right - 12, level));
                Draw(panel, part, left + 12, right - 12, level, first);
            }

            (x, top, first) = (x + share, top - SizeOf(part).Height, first + part.Count);
        }
    }
}
