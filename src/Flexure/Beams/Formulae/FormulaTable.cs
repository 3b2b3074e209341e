namespace Flexure;

/// <summary>
/// Beams with their results as formulae, such as 5wL⁴/384EI. None is looked up: each beam is solved, and the
/// coefficient is what remains when its load, length and rigidity are divided out.
/// </summary>
public sealed class FormulaTable
{
    internal FormulaTable(IEnumerable<(string Name, Beam Beam)> cases)
    {
        Cases = [.. cases.Select(item => new BeamFormulae(item.Name, item.Beam))];
    }

    /// <summary>The standard cantilevers.</summary>
    public static FormulaTable Cantilevers => new(
    [
        ("Tip load", Cantilever.With(new BeamPointLoad(1, 1))),
        ("Uniform load", Cantilever.With(new BeamDistributedLoad(0, 1, 1, 1))),
        ("Tip couple", Cantilever.With(new BeamCouple(1, 1))),
        ("Load at mid-length", Cantilever.With(new BeamPointLoad(0.5, 1))),
        ("Inner half loaded", Cantilever.With(new BeamDistributedLoad(0, 0.5, 1, 1))),
        ("Outer half loaded", Cantilever.With(new BeamDistributedLoad(0.5, 1, 1, 1))),
    ]);

    /// <summary>The standard simply supported spans.</summary>
    public static FormulaTable SimpleSpans => new(
    [
        ("Central load", SimpleSpan.With(new BeamPointLoad(0.5, 1))),
        ("Uniform load", SimpleSpan.With(new BeamDistributedLoad(0, 1, 1, 1))),
        ("Equal end couples", SimpleSpan.With(new BeamCouple(0, 1)).With(new BeamCouple(1, -1))),
        ("Third-point loads", SimpleSpan.With(new BeamPointLoad(1.0 / 3, 1)).With(new BeamPointLoad(2.0 / 3, 1))),
        ("Triangular load", SimpleSpan.With(new BeamDistributedLoad(0, 1, 0, 1))),
        ("One end couple", SimpleSpan.With(new BeamCouple(0, 1))),
    ]);

    internal IReadOnlyList<BeamFormulae> Cases { get; }

    private static Beam Cantilever => new Beam(1, 1).With(new BeamSupport(0, BeamSupportKind.Fixed));

    private static Beam SimpleSpan => new Beam(1, 1).With(new BeamSupport(0, BeamSupportKind.Pin)).With(new BeamSupport(1, BeamSupportKind.Roller));

    /// <summary>The table as plain text.</summary>
    public override string ToString() => ToTable().ToString();

    internal Table ToTable()
    {
        var table = new Table("Case", "Moment", "Slope", "Deflection", "at $x$", "Strain energy")
        {
            Caption = "Greatest values, without signs. $L$ is the whole length" + (Cases.Any(item => item.Beam.Rigidities.Count > 1) ? " and $EI$ the least rigidity." : "."),
        };
        return Cases.Aggregate(table, (rows, item) => rows.Row(item.Name, item.Moment, item.Slope, item.Deflection, item.Where, item.Energy));
    }

    internal Sketch ToSketch() => Sketch.Grid($"Sketches of: {string.Join("; ", Cases.Select(item => item.Name))}.", Cases.Select(item => item.Draw(titled: Cases.Count > 1)).Chunk(3));
}
