using static Flexure.Expr;

namespace Flexure;

/// <summary>Principal stresses in three dimensions.</summary>
internal static class InvariantWorking
{
    private const double Ksi = 1e3 * UsCustomary.Psi;
    private static readonly Measure Squared = new(new(2, -4), new("MPa²", 1e12), new("ksi²", Ksi * Ksi));
    private static readonly Measure Cubed = new(new(3, -6), new("MPa³", 1e18), new("ksi³", Ksi * Ksi * Ksi));

    public static Working Of(SymmetricTensor tensor)
    {
        var work = new WorkingBuilder("Principal stresses in three dimensions");
        var principal = WritePrincipal(work, tensor);
        Directions(work, tensor, principal);
        work.Step("Find the greatest shear");
        var shear = work.Let(@"\tau_{\text{abs}}", (principal[0] - principal[2]) / 2, Measure.Stress);
        work.Step("Check that the sum of the normal stresses is unchanged");
        var (normal, _) = Symbols(tensor);
        work.Check(principal[0] + principal[1] + principal[2], normal[0] + normal[1] + normal[2], Measure.Stress, scale: tensor.Scale);
        Array.ForEach(principal, value => work.Result($"${value}$", value));
        work.Record("greatest", principal[0].Value);
        work.Record("middle", principal[1].Value);
        work.Record("least", principal[2].Value);
        work.Result("Absolute maximum shear", shear);
        return work.Build();
    }

    /// <summary>The normal stresses x, y, z, and the shear stresses xy, yz, zx.</summary>
    public static (Expr[] Normal, Expr[] Shear) Symbols(SymmetricTensor s) => (
        [Symbol(@"\sigma_x", s.X, Measure.Stress), Symbol(@"\sigma_y", s.Y, Measure.Stress), Symbol(@"\sigma_z", s.Z, Measure.Stress)],
        [Symbol(@"\tau_{xy}", s.Xy, Measure.Stress), Symbol(@"\tau_{yz}", s.Yz, Measure.Stress), Symbol(@"\tau_{zx}", s.Zx, Measure.Stress)]);

    /// <summary>Writes the steps that reach σ1, σ2 and σ3, and returns them in descending order.</summary>
    public static Expr[] WritePrincipal(WorkingBuilder work, SymmetricTensor tensor)
    {
        var (s, t) = Symbols(tensor);
        work.Step("Write down the stresses with their signs");
        work.Given([.. s, .. t.Where(shear => shear.Value != 0)]);
        var roots = t.Count(shear => shear.Value != 0) > 1 ? General(work, s, t) : OneFaceFree(work, s, t);
        work.Say("In descending order:");
        Expr[] ordered = [.. roots.OrderByDescending(root => root.Value).Select((root, i) => Symbol($@"\sigma_{i + 1}", Numbers.Snap(root.Value, tensor.Scale), Measure.Stress))];
        work.Given(ordered);
        return ordered;
    }

    private static Expr[] OneFaceFree(WorkingBuilder work, Expr[] s, Expr[] t)
    {
        work.Step("Find the principal stresses");
        var i = Array.FindIndex(t, shear => shear.Value != 0);
        if (i < 0)
        {
            work.Say("No face carries shear, so the three normal stresses are already principal.");
            return s;
        }

        var (a, b, free) = (s[i], s[(i + 1) % 3], s[(i + 2) % 3]);
        work.Say($"The face that carries ${free}$ has no shear, so ${free}$ is principal. The other two come from Mohr's circle for the other faces.");
        var centre = work.Let("C", (a + b) / 2, Measure.Stress);
        var radius = work.Let("R", Sqrt(((a - b) / 2).Pow(2) + t[i].Pow(2)), Measure.Stress);
        return [work.Let(@"\sigma_a", centre + radius, Measure.Stress), work.Let(@"\sigma_b", centre - radius, Measure.Stress), free];
    }

    // Beside a large mean stress the invariants cancel to nothing, so the cubic is solved without it.
    private static Expr[] General(WorkingBuilder work, Expr[] s, Expr[] t)
    {
        var mean = (s[0] + s[1] + s[2]) / 3;
        if (Math.Abs(mean.Value) <= 3 * s.Select(normal => normal.Value - mean.Value).Concat(t.Select(shear => shear.Value)).Max(Math.Abs))
        {
            return Cubic(work, s, t);
        }

        work.Step("Set the mean stress aside");
        work.Say("It is much the largest part, and only shifts every root alike. Solve for what is left, and add it back afterwards.");
        var shift = work.Let(@"\sigma_0", mean, Measure.Stress);
        var roots = Cubic(work, [.. s.Select(normal => work.Let($"{normal}'", normal - shift, Measure.Stress))], t);
        return [.. roots.Select(root => work.Let((root + shift).Formula, root + shift, Measure.Stress))];
    }

    private static Expr[] Cubic(WorkingBuilder work, Expr[] s, Expr[] t)
    {
        work.Step("Find the invariants");
        work.Say("The principal stresses are the roots of");
        work.Equation(@"\sigma^3 - I_1\sigma^2 + I_2\sigma - I_3 = 0");
        var first = work.Let("I_1", s[0] + s[1] + s[2], Measure.Stress);
        var second = work.Let("I_2", Sum([s[0] * s[1], s[1] * s[2], s[2] * s[0], -t[0].Pow(2), -t[1].Pow(2), -t[2].Pow(2)]), Squared);
        var third = work.Let("I_3", Sum([s[0] * s[1] * s[2], 2 * t[0] * t[1] * t[2], -s[0] * t[1].Pow(2), -s[1] * t[2].Pow(2), -s[2] * t[0].Pow(2)]), Cubed);

        work.Step("Solve the cubic");
        work.Say("Its three roots are real, and are spaced round the mean stress by the cosines of angles 120° apart.");
        var mean = work.Let(@"\sigma_m", first / 3, Measure.Stress);
        var r = work.Let("r", 2 * Sqrt(first.Pow(2) - (3 * second)) / 3, Measure.Stress);
        var cosine = 4 * ((2 * first.Pow(3)) - (9 * first * second) + (27 * third)) / (27 * r.Pow(3));

        // At a repeated root the cosine is ±1, where round-off would be magnified or leave the domain.
        var phi = work.Let(@"\phi", Apply(@"\cos^{-1}", c => Math.Acos(Math.Abs(c) > 1 - 1e-12 ? Math.Sign(c) : c), cosine) / 3, Measure.Degrees);
        var third120 = TransformationWorking.Degrees(120);
        return
        [
            work.Let(@"\sigma_a", mean + (r * Cos(phi)), Measure.Stress),
            work.Let(@"\sigma_b", mean + (r * Cos(phi - third120)), Measure.Stress),
            work.Let(@"\sigma_c", mean + (r * Cos(phi + third120)), Measure.Stress),
        ];
    }

    private static void Directions(WorkingBuilder work, SymmetricTensor tensor, Expr[] principal)
    {
        work.Step("Find the principal directions");
        work.Say(@"Take each root from the diagonal of the stress matrix. Its direction is at right angles to every row of what is left, so it is the cross product of two rows, scaled until $l^2 + m^2 + n^2 = 1$.");
        var table = new Table("Stress", new("$l$", Measure.Number, 4), new("$m$", Measure.Number, 4), new("$n$", Measure.Number, 4));
        var repeated = false;
        foreach (var (rank, root) in principal.Index())
        {
            if (principal.Count(other => Math.Abs(other.Value - root.Value) <= 1e-6 * tensor.Scale) > 1)
            {
                repeated = true;
                continue;
            }

            var rows = tensor.Times(1, -root.Value).Rows;
            var (l, m, n) = SymmetricTensor.Direction(Enumerable.Range(0, 3).Select(i => Cross(rows[i], rows[(i + 1) % 3])).MaxBy(v => v.Sum(Math.Abs))!);
            table.Row(root.Formula, l, m, n);
            work.Record(FormattableString.Invariant($"l{rank + 1}"), l);
        }

        if (table.Rows.Count > 0)
        {
            work.Show(table);
        }

        if (repeated)
        {
            work.Say(table.Rows.Count > 0 ? "The other two roots are equal, so every direction at right angles to this one is principal." : "All three roots are equal, so every direction is principal.");
        }
    }

    private static double[] Cross(double[] a, double[] b) => [(a[1] * b[2]) - (a[2] * b[1]), (a[2] * b[0]) - (a[0] * b[2]), (a[0] * b[1]) - (a[1] * b[0])];
}
