namespace Flexure;

public sealed partial class Frame
{
    /// <summary>
    /// Works the frame by moment distribution, with a correction for each way in which it can sway, and goes on to its reactions.
    /// Every member is taken to keep its length.
    /// </summary>
    /// <param name="modifiedStiffness">True to release each pinned end once and use 3EI/L towards it; false to use 4EI/L everywhere.</param>
    /// <param name="oneJointAtATime">True to balance the joints in turn; false to balance them all together.</param>
    /// <param name="cycles">Stop after this many cycles, from 1 to 100.</param>
    /// <param name="tolerance">Stop once the end moments are this close to exact. With neither limit, it stops at about four figures.</param>
    /// <exception cref="MethodNotApplicableException">The frame is too large to work by hand.</exception>
    public Working ByMomentDistribution(bool modifiedStiffness = true, bool oneJointAtATime = false, int? cycles = null, Torque? tolerance = null) =>
        new DistributionSteps(new(new(this), DistributionOptions.Checked(modifiedStiffness, oneJointAtATime, cycles, tolerance))).Write();

    /// <summary>Works the frame by the slope-deflection equations, with a shear equation for each sway. Every member is taken to keep its length.</summary>
    /// <param name="modifiedStiffness">True to use the 3EI/L equation towards each pinned end; false to keep the rotation there as an unknown.</param>
    /// <exception cref="MethodNotApplicableException">The frame is too large to work by hand.</exception>
    public Working BySlopeDeflection(bool modifiedStiffness = true) => SlopeDeflection.Write(new(this), modifiedStiffness);

    /// <summary>Works the frame by the matrix stiffness method, showing the matrices of a small one. Members with an EA stretch.</summary>
    /// <exception cref="MethodNotApplicableException">The frame is too large to work by hand.</exception>
    public Working ByStiffness() => StiffnessMethod.Write(this);
}
