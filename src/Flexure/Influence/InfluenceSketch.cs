namespace Flexure;

/// <summary>Figures of influence lines and of the loads that stand on them.</summary>
internal static class InfluenceSketch
{
    private const double Height = 150;
    private const double ArrowLength = 46;
    private const int MostLabelled = 10;

    public static Sketch Of(Influence influence) =>
        Stack(influence, $"The influence line for the {influence.Name}.", Structure(influence), BeamCharts.Of(influence.Line, OrdinateAxis(influence), InkOf(influence), Height));

    public static Sketch UnitLoad(Influence influence)
    {
        var roadway = influence.Roadway;
        var fraction = influence.Section is { } section && Math.Abs(((section - roadway.Start) / roadway.Length) - 0.3) < 0.08 ? 0.62 : 0.3;
        var x = double.Lerp(roadway.Start, roadway.End, fraction);
        var panel = Structure(influence).Push((x, roadway.Level(x)), Toward.Down, "1", pixels: ArrowLength);
        if (roadway.Start == 0)
        {
            // A deck may lie inside its truss, so that dimension goes underneath.
            var (level, offset) = roadway.Noun == "deck" ? (0, -44) : (roadway.Level(x), 32);
            panel.DimensionLine((0, level), (x, level), offset, "$x$", extensionLines: false);
        }

        return Sketch.Stacked($"A unit load on the {roadway.Noun}.", panel);
    }

    /// <summary>The train on the structure, and the ordinates and areas under it.</summary>
    public static Sketch Placed(TrainRun run, TrainPosition position)
    {
        var (influence, roadway) = (run.Influence, run.Influence.Roadway);
        var chart = Bare(influence);
        foreach (var load in run.Train.Loads)
        {
            var (from, to) = (roadway.Clamp(position.Front - load.Back), roadway.Clamp(position.Front - load.Front));
            if (run.Share(load, position) is not { } share)
            {
                continue;
            }

            _ = load.IsAxle ? Ordinate(chart, influence, to, share, run.Train.Loads.Length > MostLabelled) : Shade(chart, influence, from, to, withOrdinates: true);
        }

        var structure = Structure(influence).Train(roadway, run.Train, position.Front, load => run.Share(load, position) is not null);
        return Stack(influence, $"The train with its front at {Measure.Span.Format(position.Front)}, over the influence line.", structure, chart);
    }

    /// <summary>A uniform load on some stretches only.</summary>
    public static Sketch Patterned(Influence influence, double intensity, IReadOnlyList<(double From, double To)> stretches)
    {
        var (structure, chart) = (Structure(influence), Bare(influence));
        foreach (var (from, to) in stretches)
        {
            structure.Uniform(influence.Roadway, from, to, stretches.Count <= 4 ? Measure.LineLoad.Format(intensity) : null);
            Shade(chart, influence, from, to, withOrdinates: false);
        }

        return Stack(influence, "The uniform load over the parts of the influence line that have one sign.", structure, chart);
    }

    /// <summary>The train alone, with its spacing.</summary>
    public static Sketch Of(LoadTrain train)
    {
        var margin = train.Reach > 0 ? 0.15 * train.Reach : 1;
        var ground = new Roadway("road", -margin, train.Reach + margin, () => Panel.Strip(), _ => 1);
        var panel = ground.Draw().Ground((ground.Start, 0), (ground.End, 0)).Train(ground, train, train.Reach)
            .Arrow((train.Reach + (0.35 * margin), 22), (ground.End, 22), new(Ink.Grey, 1.6));
        var points = Influence.Distinct(train.Loads.SelectMany(load => new[] { train.Reach - load.Front, train.Reach - load.Back }));
        points = points.Count <= 2 * MostLabelled ? points : [points[0], points[^1]];
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            panel.DimensionLine((from, 0), (to, 0), -24, $"{Measure.Span.Format(to - from)}", extensionLines: false);
        }

        return Sketch.Stacked($"{train}.", panel) with { Caption = "The train moves to the right, and is placed by its front." };
    }

    /// <summary>The loads of a train that are on the roadway.</summary>
    public static Panel Train(this Panel panel, Roadway roadway, LoadTrain train, double front, Func<TrainLoad, bool>? isOn = null)
    {
        foreach (var load in train.Loads.Where(isOn ?? (_ => true)))
        {
            var (from, to) = (roadway.Clamp(front - load.Back), roadway.Clamp(front - load.Front));
            if (from < to)
            {
                panel.Uniform(roadway, from, to, load.Label);
            }
            else if (load.IsAxle && roadway.Holds(front - load.Front))
            {
                var foot = new Spot(to, roadway.Level(to));
                panel.Hinge(foot.Shift(0, 5), 5).Push(foot.Shift(0, 11), Toward.Down, null, pixels: ArrowLength - 11)
                    .Label(foot.Shift(0, ArrowLength), $"{load.Label}", Toward.Up, Ink.Load, optional: train.Loads.Length > MostLabelled);
            }
        }

        return panel;
    }

    public static Ink InkOf(Influence influence) => influence.Effect == Measure.Moment ? Ink.Moment : influence.Section is null ? Ink.Reaction : Ink.Shear;

    private static Axis OrdinateAxis(Influence influence) => new($"${influence.Symbol}$ per unit load", influence.Ordinate);

    private static Sketch Stack(Influence influence, string description, Panel structure, Panel chart) =>
        Sketch.Stacked(description, structure, chart) with { Caption = $"The {influence.Name} when a downward unit load stands at $x$. {influence.Convention}" };

    private static Panel Structure(Influence influence)
    {
        var panel = influence.Roadway.Draw();
        return influence.Section is { } x && influence.Roadway.Noun == "beam" ? panel.Line(new(Ink.Purple, 2.5), (x, -8), (x, 12)) : panel;
    }

    private static Panel Bare(Influence influence) => Panel.Chart(new("$x$", Measure.Span), OrdinateAxis(influence), Height)
        .Line(Pen.Thin, (influence.Line.Start, 0), (influence.Line.End, 0))
        .Curve($"${influence.Symbol}$", BeamCharts.Points(influence.Line), InkOf(influence));

    private static Panel Ordinate(Panel chart, Influence influence, double x, double value, bool optional) => chart
        .Line(new(Ink.Load, 1.6), (x, 0), (x, value)).Dot((x, value), Ink.Load)
        .Label((x, value), $"{influence.Ordinate.Bare(value)}", value < 0 ? Toward.Down : Toward.Up, Ink.Load, optional);

    private static Panel Shade(Panel chart, Influence influence, double from, double to, bool withOrdinates)
    {
        if (to - from <= 2 * influence.Roadway.Tolerance)
        {
            return chart;
        }

        var line = influence.Line;
        chart.Polygon(null, Ink.Load, [(from, 0), .. BeamCharts.Points(line.Between(from, to)).Select(point => (Spot)point), (to, 0)]);
        return withOrdinates ? Ordinate(Ordinate(chart, influence, from, line.At(from), true), influence, to, line.At(to, Side.Left), true) : chart;
    }

    private static Panel Uniform(this Panel panel, Roadway roadway, double from, double to, string? label)
    {
        var level = Math.Max(roadway.Level(from), roadway.Level(to));
        return panel.DistributedLoad((from, level), (to, level), 24, 24, label: label is null ? null : Prose.Of(label));
    }
}
