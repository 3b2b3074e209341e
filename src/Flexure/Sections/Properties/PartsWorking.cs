namespace Flexure;

/// <summary>The centroid and second moments of a section of several parts, in tables.</summary>
internal sealed class PartsWorking(WorkingBuilder work, Section section)
{
    private const int MostNumbered = 12;

    private readonly List<Row> rows = [];
    private readonly Dictionary<(int Sign, string Size), int> firstOfSize = [];

    public (Expr Area, Expr X, Expr Y, Expr Ix, Expr Iy, Expr Ixy) Write()
    {
        work.Step("Divide the section into parts");
        work.Show(Figure());
        if (section.Parts.Any(part => part.Sign < 0))
        {
            work.Say("A hole counts as negative area. So does an overlap, which would otherwise be counted twice.");
        }

        rows.AddRange(section.Parts.Select(Describe));
        var (A, x, y) = Centroid();
        var ix = SecondMoment("x", "y", y, row => (row.Centroid.Y, row.Ix));
        var iy = SecondMoment("y", "x", x, row => (row.Centroid.X, row.Iy));
        return (A, x, y, ix, iy, Product(x.Value, y.Value, Math.Sqrt(ix.Value * iy.Value)));
    }

    private Sketch Figure()
    {
        var (panel, shift) = (Panel.ToScale(height: 320), -section.Moments.Centroid);
        foreach (var (i, part) in section.Parts.Take(MostNumbered).Index())
        {
            // A hollow shape and its hole share a centroid, so the outer one is numbered at its edge.
            var hollow = part.Sign > 0 && section.Parts.Any(other => other.Sign < 0 && other.Region.Contains(part.Region.Moments.Centroid));
            var at = hollow || !part.Region.Contains(part.Region.Moments.Centroid) ? part.Region.Farthest((-1, 1)) : part.Region.Moments.Centroid;
            panel.Region(part.Region, shift, Pen.Thin, null).Dot(at + shift, Ink.Blue, 2.5).Label(at + shift, $"**{i + 1}**", Toward.Right, Ink.Blue);
        }

        return Sketch.Beside($"The {section.Name} divided into {section.Parts.Count} numbered parts.", panel.CrossSection(section).SectionDimensions(section));
    }

    private Row Describe(SectionPart part, int index)
    {
        var (moments, shape, sign, number) = (part.Region.Moments, ShapeFormulae.For(part.Region), part.Sign, index + 1);
        var name = (Prose)$"{number}. {part.Name ?? (shape is null ? "Shape" : char.ToUpperInvariant(shape.Name[0]) + shape.Name[1..])}";
        var subject = part.Name is null ? (Prose)$"**Part {number}**" : (Prose)$"**Part {number}**, the {part.Name.ToLowerInvariant()},";
        if (shape is null)
        {
            work.Say($"{subject} has no simple formula. Its values in the tables are integrated over its outline.");
            return new(name, sign * moments.Area, moments.Centroid, sign * moments.Ix, sign * moments.Iy, sign * moments.Ixy);
        }

        var likeness = (sign, shape.Describe().ToString());
        if (moments.Ixy == 0 && !firstOfSize.TryAdd(likeness, number))
        {
            work.Say($"{subject} has the same size as part {firstOfSize[likeness]}.");
            return new(name, sign * shape.Area.Value, moments.Centroid, sign * shape.Ix.Value, sign * shape.Iy.Value, 0);
        }

        work.Say($"{subject} is {shape.Describe()}. About its own centroid:");
        double Own(Tex symbol, Expr formula, Measure measure) => work.Let(symbol, sign * formula, measure).Value;
        return new(
            name,
            Own($"A_{number}", shape.Area, Measure.Area),
            moments.Centroid,
            Own($"I_{{x{number}}}", shape.Ix, Measure.SecondMoment),
            Own($"I_{{y{number}}}", shape.Iy, Measure.SecondMoment),
            shape.Ixy.Value == 0 ? 0 : Own($"I_{{xy{number}}}", shape.Ixy, Measure.SecondMoment));
    }

    private (Expr Area, Expr X, Expr Y) Centroid()
    {
        work.Step("Find the centroid");
        var region = section.Region;
        var atCorner = Math.Abs(region.Left) + Math.Abs(region.Bottom) <= region.Tolerance;
        work.Say(atCorner ? "Measure $x$ from the left edge and $y$ from the bottom, to the centroid of each part." : "Measure $x$ and $y$ from the origin by which the parts were placed.");
        var table = new Table("Part", ("$A$", Measure.Area), ("$x$", Measure.Size), ("$y$", Measure.Size), ("$Ax$", Measure.Volume), ("$Ay$", Measure.Volume));
        rows.ForEach(row => table.Row(row.Name, row.Area, row.Centroid.X, row.Centroid.Y, row.Area * row.Centroid.X, row.Area * row.Centroid.Y));
        var area = rows.Sum(row => row.Area);
        var (sumX, sumY) = (Numbers.Snap(rows.Sum(row => row.Area * row.Centroid.X), area * region.Width), Numbers.Snap(rows.Sum(row => row.Area * row.Centroid.Y), area * region.Depth));
        work.Show(table.Total("Sum", area, null, null, sumX, sumY));
        var A = Expr.Symbol("A", area, Measure.Area);
        return (A, work.Let(@"\bar{x}", Expr.Symbol(@"\sum Ax", sumX, Measure.Volume) / A, Measure.Size), work.Let(@"\bar{y}", Expr.Symbol(@"\sum Ay", sumY, Measure.Volume) / A, Measure.Size));
    }

    private Expr SecondMoment(Tex axis, Tex across, Expr centroid, Func<Row, (double At, double Own)> pick)
    {
        work.Step($"Add the second moments about the ${axis}$ axis");
        double Offset(Row row) => Shift(pick(row).At, centroid.Value);
        if (rows.All(row => Offset(row) == 0))
        {
            work.Say("Every part has its centroid on this axis, so there is nothing to transfer.");
            return work.Let($"I_{axis}", Expr.Sum(rows.Select(row => Expr.Given(pick(row).Own, Measure.SecondMoment))), Measure.SecondMoment);
        }

        work.Say($"By the parallel-axis theorem each part gives its own $I$ plus $Ah^2$, where $h = {across} - {centroid}$.");
        var table = new Table("Part", ("$A$", Measure.Area), ("$h$", Measure.Size), ("Own $I$", Measure.SecondMoment), ("$Ah^2$", Measure.SecondMoment));
        rows.ForEach(row => table.Row(row.Name, row.Area, Offset(row), pick(row).Own, row.Area * Math.Pow(Offset(row), 2)));
        var (own, moved) = (rows.Sum(row => pick(row).Own), rows.Sum(row => row.Area * Math.Pow(Offset(row), 2)));
        work.Show(table.Total("Sum", null, null, own, moved));
        return work.Let($"I_{axis}", Expr.Symbol(@"\sum I", own, Measure.SecondMoment) + Expr.Symbol(@"\sum Ah^2", moved, Measure.SecondMoment), Measure.SecondMoment);
    }

    private Expr Product(double x, double y, double scale)
    {
        double Moved(Row row) => row.Area * Shift(row.Centroid.X, x) * Shift(row.Centroid.Y, y);
        var (own, moved) = (Numbers.Snap(rows.Sum(row => row.Ixy), scale), Numbers.Snap(rows.Sum(Moved), scale));
        if (Numbers.Snap(own + moved, scale, 1e-10) == 0)
        {
            return Expr.Symbol("I_{xy}", 0, Measure.SecondMoment);
        }

        work.Step("Add the products of area");
        work.Say(@"Neither axis is one of symmetry. Each part gives its own product plus $Ahk$, where $h = y - \bar{y}$ and $k = x - \bar{x}$ keep their signs.");
        var table = new Table("Part", ("$A$", Measure.Area), ("$h$", Measure.Size), ("$k$", Measure.Size), ("Own $I_{xy}$", Measure.SecondMoment), ("$Ahk$", Measure.SecondMoment));
        rows.ForEach(row => table.Row(row.Name, row.Area, Shift(row.Centroid.Y, y), Shift(row.Centroid.X, x), row.Ixy, Moved(row)));
        work.Show(table.Total("Sum", null, null, null, own, moved));
        return work.Let("I_{xy}", Expr.Symbol(@"\sum I_{xy}", own, Measure.SecondMoment) + Expr.Symbol(@"\sum Ahk", moved, Measure.SecondMoment), Measure.SecondMoment);
    }

    private double Shift(double at, double centroid) => Numbers.Snap(at - centroid, section.Region.Width + section.Region.Depth, 1e-10);

    private sealed record Row(Prose Name, double Area, SectionPoint Centroid, double Ix, double Iy, double Ixy);
}
