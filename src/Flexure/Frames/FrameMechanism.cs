namespace Flexure;

/// <summary>How an unstable frame can move without straining any member. It shows as a drawing of that movement.</summary>
public sealed class FrameMechanism
{
    private readonly FreeMovements movements;

    internal FrameMechanism(Frame frame, FreeMovements movements) => (Frame, this.movements) = (frame, movements);

    /// <summary>The number of independent movements, and so the fewest restraints that would make the frame stable.</summary>
    public int Count => movements.Count;

    internal Frame Frame { get; }

    /// <summary>Names what is free to move.</summary>
    public override string ToString()
    {
        var shape = Shape(0);
        var moving = Frame.Layout.Joints.Where(joint => shape[FrameEquations.X(joint)] != 0 || shape[FrameEquations.Y(joint)] != 0).ToList();
        var direction = moving.TrueForAll(joint => shape[FrameEquations.Y(joint)] == 0) ? " sideways"
            : moving.TrueForAll(joint => shape[FrameEquations.X(joint)] == 0) ? " up and down"
            : "";
        var others = Count > 1 ? $" That is one of {Numbers.Format(Count)} independent movements." : "";
        return $"The frame is a mechanism: {(moving.Count == 1 ? "joint" : "joints")} {JointLayout.Listed(moving.Select(joint => joint.Name))} "
            + $"can move{direction} without straining any member.{others}";
    }

    /// <summary>One movement by degree of freedom, scaled so that the largest translation is +1.</summary>
    internal double[] Shape(int index)
    {
        var shape = movements.Shape(index);
        var largest = shape.Where((_, dof) => dof % 3 != 2).MaxBy(Math.Abs);
        return Array.ConvertAll(shape, value => Numbers.Snap(value / largest, 1, 1e-9));
    }
}
