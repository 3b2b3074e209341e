namespace Flexure;

/// <summary>
/// One drawing or chart of a <see cref="Sketch"/>. It is fitted to whatever is drawn on it, labels included, and labels
/// step aside from lines and from each other. Engineering symbols are in <see cref="LoadSymbols"/>,
/// <see cref="SupportSymbols"/> and <see cref="DimensionSymbols"/>.
/// </summary>
internal sealed class Panel
{
    private readonly List<Spot> anchors = [];
    private readonly List<Action<Canvas>> marks = [];
    private readonly List<Curve> curves = [];

    private Panel(PanelKind kind, double height)
    {
        Kind = kind;
        Height = height;
    }

    public PanelKind Kind { get; }

    /// <summary>In pixels: a chart's plotting height, or the most that a drawing to scale may take.</summary>
    public double Height { get; }

    public Axis? XAxis { get; private init; }

    public Axis? YAxis { get; private init; }

    /// <summary>Whether a unit of x is as long as a unit of y.</summary>
    public bool EqualScales { get; private init; }

    public Prose? Title { get; set; }

    /// <summary>This panel's share of its row's width.</summary>
    public double Share { get; set; } = 1;

    /// <summary>The model points that must be in view.</summary>
    public IReadOnlyList<Spot> Anchors => anchors;

    public IReadOnlyList<Curve> Curves => curves;

    /// <summary>A drawing with no axes and equal scales: a frame, a section, a free body.</summary>
    public static Panel ToScale(Prose? title = null, double height = 320) => new(PanelKind.ToScale, height) { Title = title, EqualScales = true };

    /// <summary>A drawing along x only, such as a beam over its diagrams. Its y is in pixels.</summary>
    public static Panel Strip(Prose? title = null) => new(PanelKind.Strip, 0) { Title = title };

    public static Panel Chart(Axis x, Axis y, double height = 300, bool equalScales = false) =>
        new(PanelKind.Chart, height) { XAxis = x, YAxis = y, EqualScales = equalScales };

    /// <summary>Adds a mark that is drawn in pixels once the scale is known. Only its anchors set the scale.</summary>
    public Panel Add(IEnumerable<Spot> markAnchors, Action<Canvas> draw)
    {
        anchors.AddRange(markAnchors);
        marks.Add(draw);
        return this;
    }

    /// <summary>Keeps points in view without drawing them.</summary>
    public Panel Include(params IEnumerable<Spot> spots) => Add(spots, _ => { });

    public Panel Line(Pen pen, params IEnumerable<Spot> points)
    {
        Spot[] spots = [.. points];
        return Add(spots, canvas => canvas.Line(pen, spots.Select(canvas.At)));
    }

    /// <summary>A closed shape. Shapes cover each other in the order drawn, and lie under all lines.</summary>
    public Panel Polygon(Pen? outline, Fill? fill, params IEnumerable<Spot> corners)
    {
        Spot[] spots = [.. corners];
        return Add(spots, canvas => canvas.Shape(outline, fill, spots.Select(canvas.At)));
    }

    public Panel Rectangle(Pen? outline, Fill? fill, Spot corner, Spot opposite) => Polygon(
        outline,
        fill,
        corner,
        corner with { X = opposite.X, Right = opposite.Right },
        opposite,
        corner with { Y = opposite.Y, Up = opposite.Up });

    /// <summary>A circle whose radius is in model units.</summary>
    public Panel Circle(Pen? outline, Fill? fill, Spot centre, double radius) => Polygon(
        outline,
        fill,
        Enumerable.Range(0, 96).Select(i => centre with { X = centre.X + (radius * double.CosPi(i / 48.0)), Y = centre.Y + (radius * double.SinPi(i / 48.0)) }));

    /// <summary>A solid dot, its radius in pixels.</summary>
    public Panel Dot(Spot at, Ink ink = Ink.Plain, double radius = 4) => Add([at], canvas => canvas.Disc(canvas.At(at), radius, null, new(ink, 1)));

    /// <summary>
    /// Text beside a point, in the direction <paramref name="side"/> if there is room, or centred on it when that is null.
    /// Maths may have subscripts. An optional label is left out rather than collide with another.
    /// </summary>
    public Panel Label(Spot at, Prose text, double? side = Toward.Up, Ink ink = Ink.Plain, bool optional = false) =>
        Add([at], canvas => canvas.Label(canvas.At(at), text, side, ink, optional));

    /// <summary>Text shown when the pointer is near a point.</summary>
    public Panel Hover(Spot at, Prose text) => Add([at], canvas => canvas.Hints.Add((canvas.At(at), text)));

    /// <summary>
    /// Data on a chart, with hover values. Repeat an x to draw a jump; a NaN leaves a gap. Charts with several names get a legend.
    /// </summary>
    public Panel Curve(Prose name, IEnumerable<(double X, double Y)> points, Pen pen, CurveStyle style = CurveStyle.Line)
    {
        curves.Add(new(name, [.. points], pen, style));
        return this;
    }

    /// <summary>A line right across a chart at a height, such as a limit.</summary>
    public Panel HorizontalRule(double y, Pen pen) =>
        Add([new(double.NaN, y)], canvas => canvas.Line(pen, canvas.Across(y)));

    /// <summary>A line right up a chart at a position.</summary>
    public Panel VerticalRule(double x, Pen pen) =>
        Add([new(x, double.NaN)], canvas => canvas.Line(pen, canvas.Upright(x)));

    public void DrawOn(Canvas canvas) => marks.ForEach(draw => draw(canvas));
}

internal enum PanelKind
{
    ToScale,
    Strip,
    Chart,
}

internal enum CurveStyle
{
    Line,

    /// <summary>A line tinted down to zero, as shear and moment diagrams are.</summary>
    Filled,

    /// <summary>Separate dots, for measurements.</summary>
    Points,
    LineAndPoints,
}

/// <summary>Named data on a chart, in SI.</summary>
internal sealed record Curve(Prose Name, (double X, double Y)[] Points, Pen Pen, CurveStyle Style);
