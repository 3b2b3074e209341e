namespace Flexure.Teaching;

/// <summary>Figures for teaching continuous beams and moment distribution.</summary>
public static class ContinuousBeamFigures
{
    /// <summary>The free and fixing moment diagrams drawn over each other, with the net moment beneath.</summary>
    /// <param name="solved">A solved beam.</param>
    public static View FreeAndFixingDiagrams(this BeamSolution solved) => View.Of(FreeAndFixingSketch.Of(solved.Beam, solved.Moment), View.Cautions(solved.Cautions));

    /// <summary>Plays a moment distribution cycle by cycle, with the active rows lit and the diagram closing in on the exact one.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="modifiedStiffness">True to release each pinned end once and use 3EI/L towards it; false to use 4EI/L everywhere.</param>
    /// <param name="oneJointAtATime">True to balance the joints in turn; false to balance them all together.</param>
    /// <param name="cycles">Stop after this many cycles.</param>
    /// <param name="tolerance">Stop once the moments are this close to exact. With neither limit, it stops at about four figures.</param>
    public static View DistributionStepper(this Beam beam, bool modifiedStiffness = true, bool oneJointAtATime = false, int? cycles = null, Torque? tolerance = null) =>
        DistributionViews.Stepper(new ContinuousBeam(beam).AsFrame(), DistributionOptions.Checked(modifiedStiffness, oneJointAtATime, cycles, tolerance));

    /// <summary>Plots the error of moment distribution against the number of cycles, for each way of doing it.</summary>
    /// <param name="beam">The beam.</param>
    public static View DistributionConvergence(this Beam beam) => DistributionViews.Convergence(new ContinuousBeam(beam).AsFrame());
}
