namespace Flexure;

/// <summary>An area, its centroid, and its second moments about the centroid, in SI. Ixy is the integral of xy dA.</summary>
internal readonly record struct AreaMoments(double Area, SectionPoint Centroid, double Ix, double Iy, double Ixy)
{
    public double Major => ((Ix + Iy) / 2) + double.Hypot((Ix - Iy) / 2, Ixy);

    // From the determinant, because the mean less the radius loses its figures for a thin plate.
    public double Minor => Math.Min(Major, Determinant / Major);

    /// <summary>From the x axis to the major principal axis, anticlockwise, in (−π/2, π/2].</summary>
    public double MajorAngle => Math.Atan2((-2 * Ixy) + 0.0, Numbers.Snap(Ix - Iy, Ix + Iy)) / 2;

    public double Determinant => (Ix * Iy) - (Ixy * Ixy);

    /// <summary>The gradient of the linear stress whose moments about the centroid are (∫σx dA, ∫σy dA).</summary>
    public SectionPoint GradientFor(SectionPoint moments) =>
        new(((Ix * moments.X) - (Ixy * moments.Y)) / Determinant, ((Iy * moments.Y) - (Ixy * moments.X)) / Determinant);

    /// <summary>The inverse of <see cref="GradientFor"/>.</summary>
    public SectionPoint MomentsOf(SectionPoint gradient) => new((Iy * gradient.X) + (Ixy * gradient.Y), (Ixy * gradient.X) + (Ix * gradient.Y));
}
