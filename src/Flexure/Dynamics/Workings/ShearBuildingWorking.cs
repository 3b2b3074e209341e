using static Flexure.Expr;
using static Flexure.OscillatorWorking;

namespace Flexure;

/// <summary>The modes of a low shear building from its characteristic equation.</summary>
internal static class ShearBuildingWorking
{
    private const int MostStoreys = 4;

    public static Working Of(ShearBuilding building, int count)
    {
        if (count > MostStoreys)
        {
            throw new MethodNotApplicableException($"The characteristic equation is expanded by hand for up to {MostStoreys} storeys, and this building has {count}. Use Modes().");
        }

        var work = new WorkingBuilder("Modes of a shear building");
        Expr[] m = [.. building.Storeys.Select((storey, i) => Symbol($"m_{i + 1}", storey.Mass, Coherent.Mass))];
        Expr[] k = [.. building.Storeys.Select((storey, i) => Symbol($"k_{i + 1}", storey.Stiffness, Coherent.Stiffness))];
        double Stiffness(int i, int j) => i == j ? k[i].Value + (i + 1 < count ? k[i + 1].Value : 0) : Math.Abs(i - j) == 1 ? -k[Math.Max(i, j)].Value : 0;

        work.Step("Write the mass and stiffness matrices");
        work.Say("Number the floors from the lowest. Each is held by the storey below it and the storey above.");
        work.Equation($"M = {Matrix(count, (i, j) => i == j ? m[i].Value : 0, Coherent.Mass)}");
        work.Equation($"K = {Matrix(count, Stiffness, Coherent.Stiffness)}");

        work.Step("Expand the characteristic equation");
        work.Say(@"A mode $\phi\sin\omega t$ needs $\left(K - \lambda M\right)\phi = 0$, where $\lambda = \omega^2$. So $\det\left(K - \lambda M\right) = 0$, which, scaled to begin with 1, is");
        double[] before = [0], polynomial = [1];
        for (var i = 0; i < count; i++)
        {
            var coupling = i == 0 ? 0 : k[i].Value * k[i].Value / (m[i].Value * m[i - 1].Value);
            (before, polynomial) = (polynomial, Polynomials.Sum(Polynomials.Product(polynomial, [-Stiffness(i, i) / m[i].Value, 1]), before, -coupling));
        }

        Tex Power(int power) => power switch { 0 => "", 1 => @"\lambda", _ => (Tex)$@"\lambda^{power}" };
        work.Equation($"{Power(count)} {Terms(Enumerable.Range(0, count).Reverse().Select(power => (Given(polynomial[power], Measure.Number), Power(power))))} = 0");

        // The roots add up to the trace, so none is beyond it.
        var roots = Polynomials.Roots(polynomial, -1.001 * polynomial[count - 1]);
        if (roots.Count != count)
        {
            throw new MethodNotApplicableException("The storeys differ too much for the roots of the characteristic equation to be told apart by hand. Use Modes().");
        }

        Expr[] lambdas = [.. roots.Select((root, i) => Symbol($@"\lambda_{i + 1}", root, Coherent.RateSquared))];
        work.Say(count == 1 ? "Its root is" : "Its roots are");
        work.Given(lambdas);
        var shapes = lambdas.Select((lambda, i) => Mode(work, i + 1, lambda, m, k)).ToList();

        work.Step(count > 1 ? "Check that the first two modes are orthogonal" : "Check the equation of motion");
        if (count > 1)
        {
            work.Say(@"For two different modes, $\sum m\,\phi_a\phi_b$ over the floors is zero.");
            work.Check(Sum(m.Select((mass, i) => Given(mass.Value, Coherent.Mass) * Given(shapes[0][i], Measure.Number) * Given(shapes[1][i], Measure.Number))), 0, Coherent.Mass, 1e-6);
        }
        else
        {
            work.Check(lambdas[0] * m[0], k[0], Coherent.Stiffness);
        }

        return work.Build();
    }

    private static double[] Mode(WorkingBuilder work, int number, Expr lambda, Expr[] m, Expr[] k)
    {
        work.Step($"Find mode {number}");
        var omega = work.Let($@"\omega_{number}", Sqrt(lambda), Measure.CircularFrequency);
        var period = work.Let($"T_{number}", 2 * Pi / omega, Measure.Time);
        var shape = new Expr[m.Length];
        shape[^1] = Symbol($@"\phi_{m.Length}", 1, Measure.Number);
        if (number == 1 && m.Length > 1)
        {
            work.Say($@"Put $\phi_{m.Length} = 1$ at the roof and work down. Each storey drifts by the inertia forces above it over its stiffness.");
        }

        for (var i = m.Length - 1; i > 0; i--)
        {
            var above = Sum(Enumerable.Range(i, m.Length - i).Select(floor => m[floor] * shape[floor]));
            shape[i - 1] = work.Let($@"\phi_{i}", shape[i] - (lambda * above / k[i]), Measure.Number);
        }

        double[] sways = [.. shape.Select(sway => sway.Value)];
        work.Result($"Mode {number}", period.Value, Measure.Time, $"with shape {string.Join(", ", sways.Select(sway => Numbers.Format(sway)))} from the lowest floor up");
        work.Record($"Lowest sway {number}", sways[0]);
        return sways;
    }

    private static Tex Matrix(int count, Func<int, int, double> entry, Measure measure)
    {
        var rows = Enumerable.Range(0, count).Select(i => Tex.Join(" & ", Enumerable.Range(0, count).Select(j => Tex.Number(entry(i, j) / measure.Unit.Size))));
        return $@"\begin{{bmatrix}} {Tex.Join(@" \\ ", rows)} \end{{bmatrix}}\,{Tex.Text(measure.Unit.Symbol)}";
    }
}
