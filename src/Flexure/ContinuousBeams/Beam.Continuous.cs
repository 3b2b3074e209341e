namespace Flexure;

public sealed partial class Beam
{
    /// <summary>
    /// Works out each span's fixed-end moments from the standard cases, for its loads and for any settlement. For a beam whose
    /// supports are all fixed, it goes on to the reactions and the diagram.
    /// </summary>
    /// <exception cref="MethodNotApplicableException">The beam has a spring, a hinge, or a span whose rigidity changes.</exception>
    public Working ByFixedEndMoments() => FixedBeams.ByFormulae(new(this));

    /// <summary>Works a single span, fixed at both ends, by making its free and fixing moment diagrams equal in area and in centroid.</summary>
    /// <exception cref="MethodNotApplicableException">The beam is not one uniform span with level, fixed ends.</exception>
    public Working ByEqualAreas() => FixedBeams.ByEqualAreas(new(this));

    /// <summary>Works the beam by Clapeyron's three-moment equation, allowing for unequal EI, settlement, overhangs and fixed ends.</summary>
    /// <exception cref="MethodNotApplicableException">The beam is determinate, or has a spring, a hinge, or a span whose rigidity changes.</exception>
    public Working ByThreeMoments() => ThreeMoments.Write(this);

    /// <summary>Works the beam by moment distribution, and goes on to its reactions and diagram.</summary>
    /// <param name="modifiedStiffness">True to release each pinned end once and use 3EI/L towards it; false to use 4EI/L everywhere.</param>
    /// <param name="oneJointAtATime">True to balance the joints in turn; false to balance them all together.</param>
    /// <param name="cycles">Stop after this many cycles, from 1 to 100.</param>
    /// <param name="tolerance">Stop once the support moments are this close to exact. With neither limit, it stops at about four figures.</param>
    /// <exception cref="MethodNotApplicableException">The beam has a spring.</exception>
    public Working ByMomentDistribution(bool modifiedStiffness = true, bool oneJointAtATime = false, int? cycles = null, Torque? tolerance = null) =>
        new DistributionSteps(new(new ContinuousBeam(this).AsFrame(), DistributionOptions.Checked(modifiedStiffness, oneJointAtATime, cycles, tolerance))).Write();

    /// <summary>Works the beam by the slope-deflection equations, and goes on to its reactions and diagram.</summary>
    /// <param name="modifiedStiffness">True to use the 3EI/L equation towards each pinned end; false to keep the rotation there as an unknown.</param>
    /// <exception cref="MethodNotApplicableException">The beam has a spring.</exception>
    public Working BySlopeDeflection(bool modifiedStiffness = true) => SlopeDeflection.Write(new ContinuousBeam(this).AsFrame(), modifiedStiffness);
}
