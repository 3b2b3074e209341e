using static Flexure.Expr;

namespace Flexure;

/// <summary>Euler's load from the differential equation of the bent column.</summary>
internal static class BucklingDerivation
{
    public static Working Of(Column column)
    {
        var (plane, ends) = (column.Governing, column.Governing.Ends);
        var work = new WorkingBuilder($"Euler's load derived for a column {(ends.IsRounded ? Ends.FixedPinned : ends).ToString()}");
        var (freeBody, moment, particular) = Equilibrium(ends);

        work.Step("Suppose that the column has bent slightly");
        work.Show(Sketch.Beside("The buckled column.", ColumnSketch.ForDerivation(plane)));
        work.Say($"Measure $x$ up from the base and $y$ sideways. {freeBody}");
        work.Equation($@"EI\frac{{d^2y}}{{dx^2}} = {moment}");

        work.Step("Solve the equation");
        work.Say(@"With $\alpha^2 = P/EI$ its general solution is");
        work.Equation($@"y = A\sin\alpha x + B\cos\alpha x{particular}");

        work.Step("Apply the end conditions");
        var root = (ends.Foot, ends.Head) switch
        {
            (EndSupport.Pinned, _) => Pinned(work),
            (_, EndSupport.Free) => Free(work),
            (_, EndSupport.Fixed) => Fixed(work),
            _ => Propped(work),
        };

        work.Step("Find the load");
        if (ends.IsRounded)
        {
            work.Say(@"Many books round $(\alpha L)^2 = 20.19$ down to $2\pi^2$, which is 2.2% less. This column uses that value.");
            root = Sqrt(2) * Pi;
        }

        var (E, I, L) = (Symbol("E", column.Modulus, Measure.Modulus), Symbol("I", plane.I, Measure.SecondMoment), Symbol("L", plane.Length, Measure.Span));
        var alphaL = work.Let(@"\alpha L", root, Measure.Number);
        var load = work.Let("P_e", alphaL.Pow(2) * E * I / L.Pow(2), Measure.Force);
        work.Say("A pin-ended column buckles under the same load if its length is");
        var effective = work.Let("L_e", Pi / alphaL * L, Measure.Span);
        work.Step("Check with the effective length");
        work.Check(Pi.Pow(2) * E * I / effective.Pow(2), load, Measure.Force);
        work.Result("Euler load", load);
        work.Result("Effective length", effective);
        work.Caution(column.Cautions);
        return work.Build();
    }

    private static (Prose FreeBody, Tex Moment, Tex Particular) Equilibrium(Ends ends) => (ends.Foot, ends.Head) switch
    {
        (EndSupport.Pinned, _) => ("The pins take no moment, so the load bends each section with the lever arm $y$.", "-Py", ""),
        (_, EndSupport.Free) => (@"The top has moved by $\delta$, so the load bends each section with the lever arm $\delta - y$.", @"P(\delta - y)", @" + \delta"),
        (_, EndSupport.Fixed) => ("The shape is symmetric, so each end supplies the same moment $M_0$ and no sideways force.", "M_0 - Py", @" + \frac{M_0}{P}"),
        _ => ("To balance the moment at the base, the pin must supply a sideways force $H$, in the direction of $y$.", "H(L - x) - Py", @" + \frac{H}{P}(L - x)"),
    };

    private static Expr Pinned(WorkingBuilder work)
    {
        work.Say("At the base $y = 0$, so $B = 0$. At the top $y = 0$ too:");
        work.Equation(@"A\sin\alpha L = 0");
        work.Say(@"Either $A = 0$ and the column is straight, or $\alpha L = \pi, 2\pi, 3\pi, \ldots$ and $A$ may have any small value. The least root gives the least load.");
        return Pi;
    }

    private static Expr Free(WorkingBuilder work)
    {
        work.Say(@"At the base $y = 0$ and $dy/dx = 0$, so $B = -\delta$ and $A = 0$. At the top $y = \delta$:");
        work.Equation(@"\delta(1 - \cos\alpha L) = \delta");
        work.Say(@"Either $\delta = 0$ and the column is straight, or $\cos\alpha L = 0$ and $\alpha L = \pi/2, 3\pi/2, \ldots$ The least root gives the least load.");
        return Pi / 2;
    }

    private static Expr Fixed(WorkingBuilder work)
    {
        work.Say("At the base $y = 0$ and $dy/dx = 0$, so $B = -M_0/P$ and $A = 0$. At the top $y = 0$:");
        work.Equation(@"\frac{M_0}{P}(1 - \cos\alpha L) = 0");
        work.Say(@"Either $M_0 = 0$ and the column is straight, or $\alpha L = 2\pi, 4\pi, \ldots$, which also makes the slope zero at the top. S-shaped modes lie between these, so the least root still gives the least load.");
        return 2 * Pi;
    }

    private static Expr Propped(WorkingBuilder work)
    {
        work.Say(@"At the base $y = 0$ and $dy/dx = 0$, so $B = -HL/P$ and $A = H/\alpha P$. At the top $y = 0$:");
        work.Equation(@"\frac{H}{P}\left(\frac{\sin\alpha L}{\alpha} - L\cos\alpha L\right) = 0");
        work.Say(@"Either $H = 0$ and the column is straight, or $\tan\alpha L = \alpha L$. The least root lies between $\pi$ and $3\pi/2$. Guess it, and improve the guess in radians:");
        var table = new Table(new(@"$\alpha L$", Measure.Number, 5), new(@"$\pi + \tan^{-1}\alpha L$", Measure.Number, 5));
        var root = 4.5;
        for (var trial = 0; trial < 15; trial++)
        {
            var next = Math.PI + Math.Atan(root);
            _ = trial < 4 ? table.Row(root, next) : table;
            root = next;
        }

        work.Show(table);
        return Given(root, Measure.Number);
    }
}
