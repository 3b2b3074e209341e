namespace Flexure;

/// <summary>A section's properties by hand: by formula, by parts or side by side, and then whatever follows from the second moments.</summary>
internal sealed class ParallelAxisWorking(Section section)
{
    private readonly WorkingBuilder work = new($"Properties of the {section.Name}");

    public Working Write()
    {
        var region = section.Region;
        var (A, x, y, ix, iy, ixy) = ShapeFormulae.For(section) is { } shape ? ByFormula(shape)
            : section.Parts.Count > 1 ? new PartsWorking(work, section).Write()
            : PolygonWorking.Write(work, region);
        work.Result("Area", A);
        work.Result(@"Centroid $\bar{x}$", x);
        work.Result(@"Centroid $\bar{y}$", y);
        work.Result("$I_x$", ix);
        work.Result("$I_y$", iy);
        var unsymmetric = Numbers.Snap(ixy.Value, Math.Sqrt(ix.Value * iy.Value), 1e-9) != 0;
        var (major, minor) = unsymmetric ? PrincipalAxes(ix, iy, ixy) : ix.Value >= iy.Value ? (ix, iy) : (iy, ix);
        Derived(A, x, y, ix, iy, minor, unsymmetric);
        foreach (var (name, value) in new[] { ("Ix", ix), ("Iy", iy), ("Ixy", ixy), ("I1", major), ("I2", minor) })
        {
            work.Record(name, value.Value);
        }

        work.Step("Check by integration");
        work.Say(@"Integrating $y^2$ over the whole outline, with $y$ measured from the centroid, must give the same second moment.");
        work.Check(ix, Expr.Symbol(@"\int y^2\,dA", section.Moments.Ix, Measure.SecondMoment), Measure.SecondMoment, 1e-6);
        return work.Build();
    }

    private (Expr, Expr, Expr, Expr, Expr, Expr) ByFormula(ShapeFormulae shape)
    {
        work.Step("Apply the standard formulae");
        work.Show(Sketch.Beside($"The {section.Name}, with its dimensions and centroid.", SectionSketch.Of(section)));
        var centroid = section.Moments.Centroid;
        var (x, y) = (Expr.Symbol(@"\bar{x}", centroid.X, Measure.Size), Expr.Symbol(@"\bar{y}", centroid.Y, Measure.Size));
        var where = shape.Name == "triangle" ? "at the mean of its corners, a third of the depth from the level side" : "at its centre";
        work.Say($"The section is {shape.Describe()}. Its centroid is {where}: ${x} = {x:v}$, ${y} = {y:v}$.");
        return (
            work.Let("A", shape.Area, Measure.Area),
            x,
            y,
            work.Let("I_x", shape.Ix, Measure.SecondMoment),
            work.Let("I_y", shape.Iy, Measure.SecondMoment),
            shape.Ixy.Value == 0 ? Expr.Symbol("I_{xy}", 0, Measure.SecondMoment) : work.Let("I_{xy}", shape.Ixy, Measure.SecondMoment));
    }

    private (Expr Major, Expr Minor) PrincipalAxes(Expr ix, Expr iy, Expr ixy)
    {
        work.Step("Find the principal axes");
        work.Say("Second moments transform as stresses do, so Mohr's circle gives the greatest and the least.");
        var centre = work.Let("C", (ix + iy) / 2, Measure.SecondMoment);
        var radius = work.Let("R", Expr.Sqrt(((ix - iy) / 2).Pow(2) + ixy.Pow(2)), Measure.SecondMoment);
        var (major, minor) = (work.Let("I_1", centre + radius, Measure.SecondMoment), work.Let("I_2", centre - radius, Measure.SecondMoment));
        work.Say("Axis 1 lies at this angle, anticlockwise from $x$, and axis 2 at right angles to it:");
        var angle = work.Let(@"\theta_1", Expr.Atan((ix - major) / ixy), Measure.Degrees);
        work.Result("$I_{xy}$", ixy);
        work.Result("$I_1$", major);
        work.Result("$I_2$", minor);
        work.Result("Angle to axis 1", angle);
        return (major, minor);
    }

    private void Derived(Expr A, Expr x, Expr y, Expr ix, Expr iy, Expr minor, bool unsymmetric)
    {
        var region = section.Region;
        work.Step("Find the moduli and the least radius of gyration");
        var deep = Expr.Symbol(@"y_{\max}", Math.Max(region.Top - y.Value, y.Value - region.Bottom), Measure.Size);
        var wide = Expr.Symbol(@"x_{\max}", Math.Max(region.Right - x.Value, x.Value - region.Left), Measure.Size);
        work.Say($"The farthest fibres are {deep} from the $x$ axis and {wide} from the $y$ axis.");
        work.Result("$Z_x$", work.Let("Z_x", ix / deep, Measure.Volume));
        work.Result("$Z_y$", work.Let("Z_y", iy / wide, Measure.Volume));
        work.Result("Least radius of gyration", work.Let(@"k_{\min}", Expr.Sqrt(minor / A), Measure.Size));
        if (section.IsRound)
        {
            work.Say("By the perpendicular-axis theorem, the polar moment and polar modulus are");
            var J = work.Let("J", ix + iy, Measure.SecondMoment);
            work.Result("Polar moment", J);
            work.Result("Polar modulus", work.Let(@"Z_{\text{polar}}", J / Expr.Symbol("R", deep.Value, Measure.Size), Measure.Volume));
        }

        if (unsymmetric)
        {
            work.Say("Because $I_{xy}$ is not zero, $M/Z_x$ is the greatest stress only in a beam that is held against moving sideways.");
        }
    }
}
