namespace Flexure.Teaching;

/// <summary>Further figures of a thin vessel.</summary>
public static class VesselFigures
{
    /// <summary>The vessel in section, with no results: the figure for a question.</summary>
    /// <param name="vessel">The vessel.</param>
    public static View Outline(this ThinVessel vessel) =>
        View.Of(Sketch.Beside($"A {vessel}.", VesselSketch.Section(vessel.Shell)) with { Caption = "Not to scale." });

    /// <summary>The free bodies from which the stresses are found: the vessel cut lengthwise, and cut across.</summary>
    /// <param name="vessel">The vessel.</param>
    public static View FreeBodies(this ThinVessel vessel)
    {
        var shell = vessel.Shell;
        Panel[] cuts = shell.IsSphere ? [VesselSketch.HalfRing(shell, "Cut through the centre")]
            : shell.Shape == VesselShape.Open ? [VesselSketch.HalfRing(shell, "Cut lengthwise")]
            : [VesselSketch.HalfRing(shell, "Cut lengthwise"), VesselSketch.CutEnd(shell)];
        return View.Of(Sketch.Beside($"Free bodies of a {vessel}.", cuts) with { Caption = "Each free body holds its share of the fluid, so the pressure acts on the flat cut." });
    }
}
