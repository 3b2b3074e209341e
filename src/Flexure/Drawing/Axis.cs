namespace Flexure;

/// <summary>An axis of a chart. Values are SI; the title gains the measure's unit.</summary>
internal sealed record Axis(Prose Title, Measure Measure)
{
    /// <summary>A fixed lower end; without one the axis fits what is drawn.</summary>
    public double? Min { get; init; }

    /// <summary>A fixed upper end. Curves are cut off there.</summary>
    public double? Max { get; init; }

    public bool Logarithmic { get; init; }

    /// <summary>Values grow downward or to the left.</summary>
    public bool Reversed { get; init; }

    /// <summary>The unit when the axis was made, so that a later change of settings cannot part it from the labels.</summary>
    public DisplayUnit Unit { get; } = Measure.Unit;

    public Prose FullTitle => Unit.Symbol.Length == 0 ? Title : (Prose)$"{Title} ({Unit.Symbol})";
}
