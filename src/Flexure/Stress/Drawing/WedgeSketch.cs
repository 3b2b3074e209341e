namespace Flexure;

/// <summary>The wedge whose equilibrium gives the stresses on an inclined plane.</summary>
internal static class WedgeSketch
{
    /// <summary>The wedge, or null if the plane is so nearly a face of the element that the wedge would be a sliver.</summary>
    public static Panel? Of(MohrCircle stress, double angle)
    {
        var normal = SectionPoint.Direction(angle);
        if (Math.Min(Math.Abs(normal.X), Math.Abs(normal.Y)) < 0.2)
        {
            return null;
        }

        var (start, end) = (1.5 * normal.Normal, -1.5 * normal.Normal);
        var corner = new SectionPoint[] { (start.X, end.Y), (end.X, start.Y) }.MinBy(normal.Dot);
        var panel = Panel.ToScale("Wedge", 240).Polygon(Pen.Outline, Ink.Grey, start, end, corner);

        // Arrows show the way each stress acts; shear is positive a quarter turn anticlockwise from the outward normal.
        void Face(SectionPoint middle, SectionPoint outward, double length, (double Value, Prose Name) direct, (double Value, Prose Name) shear)
        {
            if (direct.Value != 0)
            {
                var (near, far, ink) = (middle + (0.35 * outward), middle + (1.1 * outward), direct.Value > 0 ? Ink.Tension : Ink.Compression);
                panel.Arrow(direct.Value > 0 ? near : far, direct.Value > 0 ? far : near, ink).Label(far, direct.Name, outward.Angle, ink);
            }

            if (shear.Value != 0)
            {
                var (centre, half) = (middle + (0.18 * outward), 0.38 * length * Math.Sign(shear.Value) * outward.Normal);
                panel.Arrow(centre - half, centre + half, new Pen(Ink.Green, 2)).Label(centre + half, shear.Name, outward.Angle, Ink.Green);
            }
        }

        var turned = stress.Turned(angle);
        Face((0, 0), normal, 3, (turned.X, @"$\sigma_{x'}$"), (turned.Shear, @"$\tau_{x'y'}$"));
        Face((corner.X, 0), (-Math.Sign(normal.X), 0), 3 * Math.Abs(normal.X), (stress.X, @"$\sigma_x$"), (stress.Shear, @"$\tau_{xy}$"));
        Face((0, corner.Y), (0, -Math.Sign(normal.Y)), 3 * Math.Abs(normal.Y), (stress.Y, @"$\sigma_y$"), (-stress.Shear, @"$\tau_{xy}$"));
        return panel.Line(Pen.Guide, (0, 0), (1.2, 0)).Line(Pen.Thin, (0, 0), normal).AngleArc((0, 0), 0, normal.Angle, @"$\theta$", Ink.Purple, 46);
    }
}
