namespace Flexure;

/// <summary>A figure, 720 pixels wide: rows of panels, and a description for readers who cannot see it.</summary>
internal sealed record Sketch
{
    private Sketch(string description, IEnumerable<Panel[]> rows)
    {
        Description = description;
        Rows = [.. rows];
    }

    public string Description { get; }

    public IReadOnlyList<Panel[]> Rows { get; }

    /// <summary>Set beneath the figure: the place to state its sign convention.</summary>
    public Prose? Caption { get; init; }

    /// <summary>Whether the charts and strips share one x axis, with linked hover.</summary>
    public bool SharesX { get; private init; }

    /// <summary>Whether the panels of a row share one y scale.</summary>
    public bool SharesY { get; private init; }

    public IEnumerable<Panel> Panels => Rows.SelectMany(row => row);

    /// <summary>One panel, or several above each other with the charts and strips on one x axis.</summary>
    public static Sketch Stacked(string description, params IEnumerable<Panel> panels) => new(description, panels.Chunk(1)) { SharesX = true };

    /// <summary>Panels side by side, each to its own scale.</summary>
    public static Sketch Beside(string description, params Panel[] panels) => new(description, [panels]);

    /// <summary>Panels side by side with heights in line, such as a section and the stress through its depth.</summary>
    public static Sketch Aligned(string description, params Panel[] panels) => new(description, [panels]) { SharesY = true };

    /// <summary>Independent panels in rows.</summary>
    public static Sketch Grid(string description, params IEnumerable<Panel[]> rows) => new(description, rows);

    public override string ToString() => $"[Figure: {Description}]";
}
