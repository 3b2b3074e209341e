namespace Flexure;

/// <summary>Which way shear is plotted on Mohr's circle. Books differ; the answers do not.</summary>
public enum ShearAxis
{
    /// <summary>Positive τxy is plotted downward, so the circle and the element turn the same way.</summary>
    PositiveDown,

    /// <summary>Positive τxy is plotted upward, so the circle turns the opposite way to the element.</summary>
    PositiveUp,

    /// <summary>Shear that would turn the element clockwise is plotted upward. The circle and the element turn the same way.</summary>
    ClockwiseUp,
}
