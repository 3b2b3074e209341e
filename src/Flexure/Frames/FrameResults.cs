namespace Flexure;

/// <summary>What a support applies to a frame.</summary>
/// <param name="Fx">The force, positive to the right.</param>
/// <param name="Fy">The force, positive upward.</param>
/// <param name="Moment">The couple, positive clockwise.</param>
public readonly record struct FrameReaction(Force Fx, Force Fy, Torque Moment)
{
    /// <summary>The three components with their units.</summary>
    public override string ToString() => $"Fx = {Amount.Describe(Fx)}, Fy = {Amount.Describe(Fy)}, M = {Amount.Describe(Moment)}";
}

/// <summary>How a point of a frame moves.</summary>
/// <param name="X">Positive to the right.</param>
/// <param name="Y">Positive upward.</param>
/// <param name="Rotation">Positive clockwise.</param>
public readonly record struct FrameDisplacement(Length X, Length Y, Angle Rotation)
{
    /// <summary>The three components with their units.</summary>
    public override string ToString() => $"x = {Amount.Describe(X)}, y = {Amount.Describe(Y)}, rotation = {Amount.Describe(Rotation)}";
}
