namespace Flexure;

/// <summary>The stretch of a structure that loads cross, and how to draw the structure above a chart.</summary>
/// <param name="Noun">Such as "beam".</param>
/// <param name="Start">Where loads come on.</param>
/// <param name="End">Where they leave.</param>
/// <param name="Draw">A fresh strip showing the unloaded structure.</param>
/// <param name="Level">The height on that strip, in pixels, at which a load at x stands.</param>
internal sealed record Roadway(string Noun, double Start, double End, Func<Panel> Draw, Func<double, double> Level)
{
    /// <summary>About the width of a strip, in pixels, for drawing heights to the same scale.</summary>
    public const double StripWidth = 600;

    public double Length => End - Start;

    public double Tolerance => PiecewisePolynomial.SamePosition * Length;

    /// <summary>Whether the model has loads of its own, which a moving-load result leaves out.</summary>
    public bool HasStandingLoads { get; init; }

    public IReadOnlyList<string> Cautions => HasStandingLoads
        ? [$"These values are for the moving load alone. Add the effect of what already acts on the {Noun}, from Solve()."]
        : [];

    public bool Holds(double x) => x >= Start - Tolerance && x <= End + Tolerance;

    public double Clamp(double x) => x <= Start + Tolerance ? Start : x >= End - Tolerance ? End : x;

    /// <summary>A position in metres, checked to be on the structure.</summary>
    public double Position(Length at, string what) => Holds(Require.Finite(at.Meters, $"position of the {what}"))
        ? Clamp(at.Meters)
        : throw new ModelException($"The {what} at {Measure.Span.Exact(at.Meters)} is off the {Noun}, which runs from {Measure.Span.Exact(Start)} to "
            + $"{Measure.Span.Exact(End)}. Positions are measured horizontally; check the number and its unit.");

    public LoadTrain Checked(LoadTrain train)
    {
        ArgumentNullException.ThrowIfNull(train);
        Require.Finite(train.Weight * Length * train.Weight * Length, "weight of the train");
        return train.Reach <= 1000 * Length ? train : throw new ModelException($"The train is {Measure.Span.Exact(train.Reach)} long, more than a thousand times the "
            + $"{Measure.Span.Exact(Length)} {Noun}. Check the units; a load a little longer than the {Noun} has the same effect as an endless one.");
    }
}
