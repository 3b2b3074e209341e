namespace Flexure;

public sealed partial class Frame
{
    /// <summary>True if no joint can move without straining a member. Found from the geometry, not by counting.</summary>
    public bool IsStable => new FrameEquations(this).System.Mechanisms().Count == 0;

    /// <summary>
    /// The number of redundant forces: the unknown forces less the independent equations of equilibrium. For a stable frame
    /// this is 3m + r − 3j − releases.
    /// </summary>
    public int StaticIndeterminacy
    {
        get
        {
            var system = new FrameEquations(this).System;
            var equations = Enumerable.Range(0, system.Count).Count(dof => !system.IsHeld(dof));
            return system.Deformations.Count - (equations - system.Mechanisms().Count);
        }
    }

    /// <summary>
    /// The number of independent joint translations and rotations. Members without EA keep their lengths, and each hinged
    /// member end has a rotation of its own.
    /// </summary>
    public int KinematicIndeterminacy => new FrameEquations(this).System.Freedoms().Count + HingeCount;

    internal int HingeCount => Members.Sum(member => (member.HingeAtStart ? 1 : 0) + (member.HingeAtEnd ? 1 : 0));

    /// <summary>The way an unstable frame moves.</summary>
    /// <exception cref="MethodNotApplicableException">The frame is stable.</exception>
    public FrameMechanism Mechanism() => new FrameEquations(this).System.Mechanisms() is { Count: > 0 } movements
        ? new(this, movements)
        : throw new MethodNotApplicableException("The frame is stable, so it has no mechanism to draw. Solve() gives its deflected shape.");
}
