namespace Flexure;

/// <summary>The side of a point at which a diagram jumps.</summary>
public enum Side
{
    /// <summary>Just to the right of the point, towards greater x.</summary>
    Right,

    /// <summary>Just to the left of the point.</summary>
    Left,
}
