namespace Flexure;

/// <summary>A beam's M/EI diagram cut into standard shapes, in units of one over the reference rigidity.</summary>
internal sealed class CurvatureAreas
{
    private const int MostNumbered = 14;
    private const int Samples = 20;

    private readonly BeamWorking hand;
    private readonly List<IReadOnlyList<BeamShape>> byZone;

    /// <summary>Writes the steps that find the reactions and tabulate the shapes.</summary>
    public CurvatureAreas(BeamWorking hand)
    {
        (this.hand, Reactions) = (hand, BeamLeastWork.Reactions(hand));
        Diagram = BeamSections.Diagram(hand, BeamFreeBody.LoadsOn(hand).With(Reactions), zone => hand.EI / zone.EI);
        byZone = [.. Diagram.Pieces.Select(piece => BeamShape.Cut(piece, 10 * Diagram.Noise))];
        Shapes = [.. byZone.SelectMany(shapes => shapes)];
        Write();
    }

    public Dictionary<BeamRestraint, BeamValue> Reactions { get; }

    public PiecewisePolynomial Diagram { get; }

    /// <summary>None straddles a lettered point.</summary>
    public IReadOnlyList<BeamShape> Shapes { get; }

    public IEnumerable<BeamShape> Between(double a, double b) => Shapes.Where(shape => shape.From >= Math.Min(a, b) && shape.To <= Math.Max(a, b));

    private void Write()
    {
        var (work, units) = (hand.Work, hand.Units);
        work.Step("Cut the $M/EI$ diagram into standard shapes");
        if (Shapes.Count == 0)
        {
            work.Say("There is no bending moment anywhere, so the beam stays straight.");
            return;
        }

        var stepped = hand.IsStepped ? (Prose)$" With $EI_0$ = {units.Rigidity.Format(hand.EI)}, each height is the moment times $EI_0/EI$." : "";
        SayMoments();
        work.Say($"Sagging areas are positive. Keep the factor $1/{hand.Rigidity}$ outside until the end.{stepped}");
        var figure = Sketch.Stacked("The M/EI diagram cut into numbered shapes, with their centroids.", BeamWorkingSketches.Lettered(hand, hand.Beam), Chart());
        work.Show(figure with { Caption = "Each dot is a centroid. A shape stands on those numbered before it in its zone." });
        var table = new Table(
            "No.", "Shape", ("Base $b$", Measure.Span), ("Height $h$", units.Moment), "Rule", ("Area $A$", units.Rigidity), (@"Centroid $\bar x$", Measure.Span));
        foreach (var (i, shape) in Shapes.Index())
        {
            var rule = shape.Fill.Bottom == 1 ? "bh" : (Tex)$@"\tfrac{shape.Fill.Top}{shape.Fill.Bottom}bh";
            table.Row(i + 1, shape.Name, shape.To - shape.From, shape.Height, rule, shape.Area, shape.Centroid);
        }

        work.Show(table);
        if (hand.Beam.DistributedLoads.Count > 0)
        {
            work.Say("Over a base $b$, a uniform load $w$ gives a parabola of height $wb^2/8$ on the chord, or a spandrel or half parabola of height $wb^2/2$.");
        }
    }

    private void SayMoments()
    {
        string Moment(double x, Side side) => hand.Units.Moment.Bare(Diagram.At(x, side) * hand.ZoneAt(x, side).EI / hand.EI);
        var values = hand.Points.Select(x => Moment(x, Side.Left) == Moment(x, Side.Right)
            ? $"{Moment(x, Side.Right)} at {hand.Letters[x]}"
            : $"{Moment(x, Side.Left)} jumping to {Moment(x, Side.Right)} at {hand.Letters[x]}");
        if (hand.Points.Count <= BeamSketch.MostLabelled)
        {
            hand.Work.Say($"From the forces to the left, the bending moment in {hand.Units.Moment.Unit.Symbol} is {string.Join(", ", values)}.");
        }
    }

    private Panel Chart()
    {
        var unit = hand.Units.Moment.Unit;
        var axis = BeamCharts.MomentAxis("$M/EI$", new(new(1, 1), new DisplayUnit($"{unit.Symbol}/{(hand.IsStepped ? "EI₀" : "EI")}", unit.Size)));
        var chart = Panel.Chart(new("$x$", Measure.Span), axis, 190).Curve(axis.Title, BeamCharts.Points(Diagram), Ink.Moment);
        var number = 0;
        foreach (var shapes in Shapes.Count <= BeamSketch.MostDrawn ? byZone : [])
        {
            foreach (var (i, shape) in shapes.Index())
            {
                double Floor(double x) => shapes.Take(i).Sum(below => below.At(x));
                double[] xs = [.. Enumerable.Range(0, Samples + 1).Select(k => k == Samples ? shape.To : shape.From + ((shape.To - shape.From) * k / Samples))];
                var ink = Pen.Series(number++).Ink;
                chart.Polygon(new Pen(ink, 1), ink, [.. xs.Select(x => new Spot(x, Floor(x) + shape.At(x))), .. Enumerable.Reverse(xs).Select(x => new Spot(x, Floor(x)))]);
                var middles = xs.Zip(xs.Skip(1), (a, b) => (a + b) / 2).ToList();
                var centroid = new Spot(shape.Centroid, middles.Sum(x => shape.At(x) * (Floor(x) + (shape.At(x) / 2))) / middles.Sum(shape.At));
                if (Shapes.Count <= MostNumbered)
                {
                    chart.Dot(centroid, ink, 3.5).Label(centroid, $"{number}", Toward.Right);
                }
            }
        }

        return chart;
    }
}
