using static Flexure.Expr;

namespace Flexure;

/// <summary>All four elastic constants from any two.</summary>
internal static class ConstantsWorking
{
    public static Working Of(ElasticConstants constants)
    {
        var (given, modulus) = (constants.Given, Measure.Modulus);
        Expr? Known(Tex name, double? value, Measure measure) => value is { } number ? Symbol(name, number, measure) : null;
        var (E, G, K, nu) = (Known("E", given.E, modulus), Known("G", given.G, modulus), Known("K", given.K, modulus), Known(@"\nu", given.Ratio, Measure.Number));

        var work = new WorkingBuilder("The elastic constants from two of them");
        work.Step("Write down the two relations");
        work.Given(new[] { E, G, K, nu }.OfType<Expr>());
        work.Equation(@"E = 2G(1 + \nu) = 3K(1 - 2\nu)");

        work.Step("Solve for the other two constants");
        nu ??= work.Let(@"\nu", E is null ? ((3 * K!) - (2 * G!)) / ((6 * K!) + (2 * G!)) : G is null ? ((3 * K!) - E) / (6 * K!) : (E / (2 * G)) - 1, Measure.Number);
        E ??= work.Let("E", G is null ? 3 * K! * (1 - (2 * nu)) : 2 * G * (1 + nu), modulus);
        G ??= work.Let("G", E / (2 * (1 + nu)), modulus);
        work.Result("E", E);
        work.Result("G", G);
        if (K is null && constants.IsIncompressible)
        {
            work.Say(@"With $\nu = 0.5$ the factor $1 - 2\nu$ is zero: no pressure changes the volume, and $K$ is infinite.");
            work.Conclude("K", "infinite");
            work.Step("Check");
            work.Check(3 * G, E, modulus);
        }
        else
        {
            K ??= work.Let("K", E / (3 * (1 - (2 * nu))), modulus);
            work.Result("K", K);
            work.Step(@"Check with the relation that leaves out $\nu$");
            work.Check(9 * K * G / ((3 * K) + G), E, modulus);
        }

        work.Say(@"All three moduli are positive, as they must be: that is what holds $\nu$ between −1 and 0.5.");
        work.Result("Poisson's ratio", nu);
        return work.Build();
    }
}
