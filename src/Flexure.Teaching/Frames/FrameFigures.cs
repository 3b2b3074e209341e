namespace Flexure.Teaching;

/// <summary>Figures of a frame: one diagram at a time at full size, and its moment distribution in motion.</summary>
public static class FrameFigures
{
    internal const string ShearConvention = "Shear is positive when it would turn a short piece of the member clockwise.";
    internal const string AxialConvention = "Tension is positive.";

    private const double Height = 360;

    /// <summary>The bending moments, drawn on the frame on the side that <see cref="Settings.MomentSide"/> asks for.</summary>
    /// <param name="solved">A solved frame.</param>
    public static View MomentDiagram(this FrameSolution solved) =>
        Alone(solved, "Bending moments drawn on the frame.", () => Moments(solved, Height), FrameDrawing.MomentConvention);

    /// <summary>The shear forces, drawn on the frame.</summary>
    /// <param name="solved">A solved frame.</param>
    public static View ShearDiagram(this FrameSolution solved) => Alone(solved, "Shear forces drawn on the frame.", () => Shears(solved, Height), ShearConvention);

    /// <summary>The axial forces, drawn on the frame.</summary>
    /// <param name="solved">A solved frame.</param>
    public static View AxialForceDiagram(this FrameSolution solved) =>
        Alone(solved, "Axial forces drawn on the frame.", () => AxialForces(solved, Height), AxialConvention);

    /// <summary>The deflected shape, exaggerated.</summary>
    /// <param name="solved">A solved frame.</param>
    /// <param name="magnification">How many times to enlarge the movements. Give one under a slider, so that the scale holds still.</param>
    public static View DeflectedShape(this FrameSolution solved, double? magnification = null) =>
        Alone(solved, "The deflected shape of the frame.", () => Deflected(solved, Height, magnification), "The dashed line is the unloaded frame.");

    /// <summary>Plays a moment distribution cycle by cycle, with the active rows lit and the diagram closing in on the exact one.</summary>
    /// <param name="frame">The frame. Its members are taken to keep their lengths.</param>
    /// <param name="modifiedStiffness">True to release each pinned end once and use 3EI/L towards it; false to use 4EI/L everywhere.</param>
    /// <param name="oneJointAtATime">True to balance the joints in turn; false to balance them all together.</param>
    /// <param name="cycles">Stop after this many cycles.</param>
    /// <param name="tolerance">Stop once the moments are this close to exact. With neither limit, it stops at about four figures.</param>
    public static View DistributionStepper(this Frame frame, bool modifiedStiffness = true, bool oneJointAtATime = false, int? cycles = null, Torque? tolerance = null) =>
        DistributionViews.Stepper(new(frame), DistributionOptions.Checked(modifiedStiffness, oneJointAtATime, cycles, tolerance));

    /// <summary>Plots the error of moment distribution against the number of cycles, for each way of doing it.</summary>
    /// <param name="frame">The frame. Its members are taken to keep their lengths.</param>
    public static View DistributionConvergence(this Frame frame) => DistributionViews.Convergence(new(frame));

    internal static Panel Moments(FrameSolution solved, double height) =>
        new FrameDrawing(solved.Frame, Prose.Of(solved.Frame.Units.Moment.Heading("Bending moment")), height).Moments([.. solved.Members.Select(member => member.Moment)]).Panel;

    internal static Panel Shears(FrameSolution solved, double height) =>
        new FrameDrawing(solved.Frame, Prose.Of(solved.Frame.Units.Force.Heading("Shear force")), height).Shears([.. solved.Members.Select(member => member.Shear)]).Panel;

    internal static Panel AxialForces(FrameSolution solved, double height) =>
        new FrameDrawing(solved.Frame, Prose.Of(solved.Frame.Units.Force.Heading("Axial force")), height).AxialForces([.. solved.Members.Select(member => member.Axial)]).Panel;

    internal static Panel Deflected(FrameSolution solved, double height, double? magnification = null)
    {
        var drawing = new FrameDrawing(solved.Frame, null, height);
        var times = magnification is { } given ? Require.Positive(given, "magnification", Measure.Number) : drawing.Magnification(solved.GreatestMovements.Max(peak => Math.Abs(peak.Value)));
        drawing.Panel.Title = $"Deflected shape (movements × {times})";
        return drawing.Deflected(solved, times).Panel;
    }

    /// <summary>A note to show in place of the figure of a frame too large to draw, or null.</summary>
    internal static View? TooLarge(Frame frame) => Math.Max(frame.Members.Count, frame.Layout.Joints.Count - 1) <= FrameDrawing.MostDrawn
        ? null
        : View.Text($"{frame} is not drawn: figures stop at {FrameDrawing.MostDrawn} members. Read its results with Reaction, Displacement and Member.");

    private static View Alone(FrameSolution solved, string description, Func<Panel> draw, string caption) =>
        TooLarge(solved.Frame) ?? View.Of(Sketch.Beside(description, draw()) with { Caption = caption }, View.Cautions(solved.Cautions));
}
