namespace Flexure.Teaching;

/// <summary>Other ways to show a section.</summary>
public static class SectionFigures
{
    /// <summary>The section and its dimensions alone, as a question would show it.</summary>
    /// <param name="section">The section to draw.</param>
    public static View Outline(this Section section) =>
        View.Of(Sketch.Beside($"The {section.Name}, with its dimensions.", Panel.ToScale(height: section.Parts.Count > 1 ? 270 : 190).CrossSection(section).SectionDimensions(section)));
}
