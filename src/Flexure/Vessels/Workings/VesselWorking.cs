using static Flexure.Expr;

namespace Flexure;

/// <summary>The stresses in a thin vessel, and the strains and changes of size that follow.</summary>
internal sealed class VesselWorking
{
    /// <summary>Capacities and their changes, which run to millions of cubic millimetres.</summary>
    public static readonly Measure Litres = new(new(0, 3), new("L", 1e-3), new("in³", Math.Pow(UsCustomary.Inch, 3)), new("mL", 1e-6));

    private readonly VesselShell shell;
    private readonly WorkingBuilder work;
    private readonly Expr p;
    private readonly Expr d;
    private readonly Expr t;
    private readonly Expr hoop;
    private readonly Expr longitudinal;
    private readonly Expr? endThickness;
    private readonly Expr? end;

    public VesselWorking(VesselShell shell, Prose title)
    {
        (this.shell, work) = (shell, new(title));
        (p, d, t) = (Symbol("p", shell.Pressure, VesselShell.Gauge), Symbol("d", shell.Diameter, Measure.Size), Symbol("t", shell.Thickness, Measure.Size));
        work.Step("See whether the wall is thin");
        work.Given(p, d, t);
        var thin = work.Let((d / t).Formula, d / t, Measure.Number).Value >= VesselShell.Thin * (1 - 1e-9);
        work.Say(thin ? "That is at least 20, so the stress is nearly uniform through the wall." : "That is below 20, so what follows underestimates the stress at the bore.");
        work.Caution(shell.Cautions());

        work.Step("Balance the pressure on half the vessel");
        if (shell.IsSphere)
        {
            work.Say(@"On any cut through the centre, the pressure on the disc $\pi d^2/4$ is held by the ring $\pi dt$.");
            hoop = longitudinal = work.Let(@"\sigma", p * d / (4 * t), Measure.Stress);
            return;
        }

        work.Say("Cut it lengthwise: the pressure on the area $dL$ is held by two strips of wall, $2tL$.");
        hoop = work.Let(@"\sigma_h", p * d / (2 * t), Measure.Stress);
        work.Say(shell.Shape == VesselShape.Open ? "The ends are open, so the wall carries no end load." : @"Cut it across: the pressure on the disc $\pi d^2/4$ is held by the ring $\pi dt$.");
        longitudinal = work.Let(@"\sigma_l", shell.Shape == VesselShape.Open ? 0 : p * d / (4 * t), Measure.Stress);
        if (shell.Shape == VesselShape.Capsule)
        {
            work.Say(shell.EndsMatch ? "The two ends make a sphere, whose thickness gives it the cylinder's hoop strain." : "The two ends make a sphere.");
            endThickness = work.Let("t_e", shell.EndsMatch ? t * ((1 - Nu) / (2 - Nu)) : Given(shell.EndThickness, Measure.Size), Measure.Size);
            end = work.Let(@"\sigma_e", p * d / (4 * endThickness), Measure.Stress);
        }
    }

    private Expr Nu => Symbol(@"\nu", shell.KnownMaterial.PoissonsRatio, Measure.Number);

    private Expr E => Symbol("E", shell.KnownMaterial.Young, Measure.Modulus);

    public Working Stresses(double? allowable)
    {
        work.Result(shell.IsSphere ? "Wall stress" : "Hoop stress", hoop);
        if (!shell.IsSphere)
        {
            work.Result("Longitudinal stress", longitudinal);
        }

        if (end is not null)
        {
            work.Result("Stress in the ends", end);
        }

        var (lengthwise, girth) = Seams();
        work.Step("Find the greatest shear");
        work.Say("These stresses are principal. The third, across the wall, is at most $p$ and is taken as zero.");
        work.Result("Greatest in-plane shear", work.Let(@"\tau_{\max}", shell.IsSphere ? 0 : Size(hoop - longitudinal) / 2, Measure.Stress));
        work.Result("Absolute maximum shear", work.Let(@"\tau_{\text{abs}}", Size(hoop) / 2, Measure.Stress));
        if (allowable is { } limit)
        {
            AllowablePressure(Symbol(@"\sigma_{\text{allow}}", limit, Measure.Stress), lengthwise, girth);
        }

        work.Step("Check the forces on a cut");
        var (held, pushed) = shell.Shape == VesselShape.Open ? (2 * hoop * t, p * d) : (longitudinal * Pi * d * t, p * Pi * d.Pow(2) / 4);
        work.Check(held, pushed, shell.Shape == VesselShape.Open ? Measure.LineLoad : Measure.Force);
        return work.Build();
    }

    public Working Changes(double? bulkModulus)
    {
        work.Step("Find the strains by Hooke's law");
        work.Given(E, Nu);
        var round = work.Let(shell.IsSphere ? @"\varepsilon" : @"\varepsilon_h", shell.IsSphere ? hoop * (1 - Nu) / E : (hoop - (Nu * longitudinal)) / E, Measure.Microstrain);
        var along = shell.IsSphere ? round : work.Let(@"\varepsilon_l", (longitudinal - (Nu * hoop)) / E, Measure.Microstrain);
        work.Say(shell.IsSphere ? "Capacity goes as $d^3$, so the strain counts three times." : "Capacity goes as $d^2L$, so the hoop strain counts twice.");
        var volumetric = work.Let(@"\varepsilon_v", shell.IsSphere ? 3 * round : (2 * round) + along, Measure.Microstrain);
        work.Result("Volumetric strain", volumetric);

        work.Step("Find the changes of size");
        work.Result("Change of diameter", work.Let(@"\delta d", round * d, Measure.Size));
        if (shell.IsSphere || shell.Length is not null || bulkModulus is not null)
        {
            Volumes(along, volumetric, bulkModulus);
        }

        work.Step("Check the volumetric strain with the standard formula");
        var formula = shell.IsSphere ? 3 * p * d / (4 * t * E) * (1 - Nu) : shell.Shape == VesselShape.Open ? p * d / (2 * t * E) * (2 - Nu) : p * d / (4 * t * E) * (5 - (4 * Nu));
        work.Check(formula, volumetric, Measure.Microstrain);
        return work.Build();
    }

    private static Expr Size(Expr stress) => stress.Value < 0 ? Abs(stress) : stress;

    private (Expr Lengthwise, Expr Girth) Seams()
    {
        if (!shell.HasSeams)
        {
            return (1, 1);
        }

        var (lengthwise, girth) = (Symbol(shell.IsSphere ? @"\eta" : @"\eta_l", shell.LongitudinalJoint, Measure.Number), Symbol(@"\eta_c", shell.CircumferentialJoint, Measure.Number));
        work.Step("Allow for the seams");
        work.Say(shell.IsSphere ? "A seam has only part of the plate's strength." : "Hoop stress pulls the **lengthwise** seam apart, and longitudinal stress the **girth** seam.");
        work.Result("Hoop stress at the seam", work.Let($"{hoop}'", hoop / lengthwise, Measure.Stress));
        if (!shell.IsSphere)
        {
            work.Result("Longitudinal stress at the seam", work.Let($"{longitudinal}'", longitudinal / girth, Measure.Stress));
        }

        return (lengthwise, girth);
    }

    private void AllowablePressure(Expr limit, Expr lengthwise, Expr girth)
    {
        work.Step("Find the pressure at which each stress reaches the limit, and take the least");
        List<Expr> pressures = [work.Let("p_h", (shell.IsSphere ? 4 : 2) * t * lengthwise * limit / d, VesselShell.Gauge)];
        if (shell.Shape is VesselShape.Closed or VesselShape.Capsule)
        {
            pressures.Add(work.Let("p_l", 4 * t * girth * limit / d, VesselShell.Gauge));
        }

        if (endThickness is not null)
        {
            pressures.Add(work.Let("p_e", 4 * endThickness * girth * limit / d, VesselShell.Gauge));
        }

        work.Result("Allowable pressure", pressures.MinBy(pressure => pressure.Value)!);
    }

    private void Volumes(Expr along, Expr volumetric, double? bulkModulus)
    {
        var L = Symbol("L", shell.KnownLength, Measure.Span);
        if (!shell.IsSphere)
        {
            work.Result("Change of length", work.Let(@"\delta L", along * L, Measure.Size));
        }

        var volume = work.Let(end is null ? "V" : "V_c", shell.IsSphere ? Pi * d.Pow(3) / 6 : Pi * d.Pow(2) * L / 4, Litres);
        var gain = work.Let($@"\delta {volume}", volumetric * volume, Litres);
        if (end is not null)
        {
            work.Say("The two ends grow as one sphere.");
            var strain = work.Let(@"\varepsilon_e", end * (1 - Nu) / E, Measure.Microstrain);
            var ends = work.Let("V_e", Pi * d.Pow(3) / 6, Litres);
            (gain, volume) = (work.Let(@"\delta V", gain + work.Let(@"\delta V_e", 3 * strain * ends, Litres), Litres), volume + ends);
        }

        work.Result("Change of volume", gain);
        if (bulkModulus is { } modulus)
        {
            work.Step("Add what the water loses");
            work.Say("The water already inside is squeezed by the same pressure, and the pump must make that up too.");
            var lost = work.Let(@"\delta V_w", p * volume / Symbol("K", modulus, Measure.Modulus), Litres);
            work.Result("Compression of the water", lost);
            work.Result("Extra water", work.Let(@"V_{\text{extra}}", gain + lost, Litres));
        }
    }
}
