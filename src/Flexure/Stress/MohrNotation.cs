namespace Flexure;

/// <summary>Stress and strain transform alike. They differ in their symbols, and in that γ is twice the circle's shear.</summary>
internal sealed record MohrNotation(Tex Normal, Tex Shear, string Noun, string Plural, Measure Measure, double ShearFactor)
{
    public static readonly MohrNotation Stress = new(@"\sigma", @"\tau", "stress", "stresses", Measure.Stress, 1);

    public static readonly MohrNotation Strain = new(@"\varepsilon", @"\gamma", "strain", "strains", Measure.Microstrain, 2);

    public bool IsStress => ShearFactor == 1;

    /// <summary>What the circle's vertical axis shows.</summary>
    public Tex PlottedShear => IsStress ? Shear : (Tex)$"{Shear}/2";

    public Prose Convention => IsStress
        ? @"Tension is positive, positive $\tau_{xy}$ acts in $+y$ on the $+x$ face, and angles run anticlockwise from $x$."
        : @"Stretching is positive, positive $\gamma_{xy}$ closes the right angle between $+x$ and $+y$, and angles run anticlockwise from $x$.";

    /// <summary>The components as symbols. The last is the circle's shear: τ, or γ/2.</summary>
    public (Expr X, Expr Y, Expr Xy, Expr Plotted) Symbols(MohrCircle circle)
    {
        var xy = Expr.Symbol($"{Shear}_{{xy}}", Numbers.Snap(circle.Shear, circle.Scale, 1e-13) * ShearFactor, Measure);
        return (Expr.Symbol($"{Normal}_x", circle.X, Measure), Expr.Symbol($"{Normal}_y", circle.Y, Measure), xy, xy / ShearFactor);
    }
}
