namespace Flexure.Teaching;

/// <summary>Mohr's circle beside its element, for a slider to turn.</summary>
public static class StressFigures
{
    /// <summary>The element turned through an angle, beside Mohr's circle with that element's diameter drawn.</summary>
    /// <param name="stress">The state of stress.</param>
    /// <param name="angle">Anticlockwise from x to the element's x′ axis.</param>
    /// <param name="shearAxis">Which way shear is plotted.</param>
    public static View MohrsCircle(this PlaneStress stress, Angle angle, ShearAxis shearAxis = ShearAxis.PositiveDown) =>
        Turned(stress.Circle, MohrNotation.Stress, angle, shearAxis);

    /// <summary>The strained element turned through an angle, beside Mohr's circle with that element's diameter drawn.</summary>
    /// <param name="strain">The state of strain.</param>
    /// <param name="angle">Anticlockwise from x to the element's x′ axis.</param>
    /// <param name="shearAxis">Which way γ/2 is plotted.</param>
    public static View MohrsCircle(this PlaneStrain strain, Angle angle, ShearAxis shearAxis = ShearAxis.PositiveDown) =>
        Turned(strain.Circle, MohrNotation.Strain, angle, shearAxis);

    /// <summary>The element and its stresses alone, with no results: the figure for a question.</summary>
    /// <param name="stress">The state of stress.</param>
    public static View Element(this PlaneStress stress) => View.Of(
        Sketch.Beside($"An element with {stress}.", ElementSketch.Of(stress.Circle, MohrNotation.Stress, 0, "Element")) with { Caption = "Arrows show the way each stress acts." });

    private static View Turned(MohrCircle circle, MohrNotation notation, Angle angle, ShearAxis axis)
    {
        var turn = Require.Finite(angle.Radians, "angle");
        var (faces, measure) = (circle.Turned(turn), notation.Measure);
        var sketch = Sketch.Beside(
            $"The element turned through {Measure.Degrees.Format(turn)}, beside Mohr's circle of {notation.Noun}.",
            ElementSketch.Of(faces, notation, turn, "Element", @"\theta"),
            MohrSketch.Chart(circle, notation, axis, turn));
        return View.Of(
            sketch with { Caption = $"The face marked with a dot is the point $X'$. {MohrSketch.Convention(notation, axis)}" },
            View.Results(
                (Prose.Of((Tex)$"{notation.Normal}_{{x'}}"), measure.Format(faces.X)),
                (Prose.Of((Tex)$"{notation.Normal}_{{y'}}"), measure.Format(faces.Y)),
                (Prose.Of((Tex)$"{notation.Shear}_{{x'y'}}"), measure.Format(notation.ShearFactor * faces.Shear))));
    }
}
