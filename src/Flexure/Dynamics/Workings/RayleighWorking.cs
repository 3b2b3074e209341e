using static Flexure.Expr;
using static Flexure.OscillatorWorking;
using static Flexure.UsCustomary;

namespace Flexure;

/// <summary>Rayleigh's method on the shape that a beam takes under its own weights.</summary>
internal static class RayleighWorking
{
    private const int MostPiecesShown = 6;

    private static readonly Measure Squares = new(new(1, 2), new("N·m²", 1), new("lbf·in²", PoundForce * Inch * Inch));
    private static readonly Measure FirstIntegral = new(new(0, 2), new("m²", 1), new("in²", Inch * Inch));
    private static readonly Measure SecondIntegral = new(new(0, 3), new("m³", 1), new("in³", Inch * Inch * Inch));

    public static Working Of(VibratingBeam beam)
    {
        var work = new WorkingBuilder("Rayleigh's method");
        var g = Symbol("g", Gravity.Textbook, Measure.Acceleration);
        var loaded = beam.UnderWeight(g.Value);
        var shape = loaded.Solve().Deflection.Times(-1);

        work.Step("Take the static shape as the shape of vibration");
        work.Say(beam.Reaches.Count > 1
            ? "In the first mode neighbouring spans move opposite ways, so turn the weights over from each span to the next. Any static method then gives the deflection $y$, positive downward."
            : "Load the beam with its own weights. Any static method gives the deflection $y$, positive downward.");
        work.Show(BeamSketch.Of(loaded));
        List<Expr> works = [], squares = [];
        if (beam.MassPerLength > 0)
        {
            var (first, second) = OwnWeight(work, beam, shape, g);
            works.Add(first);
            squares.Add(second);
        }

        if (beam.Masses.Count > 0)
        {
            var (first, second) = PointWeights(work, beam, shape, g.Value);
            works.Add(first);
            squares.Add(second);
        }

        work.Step("Equate the energies");
        work.Say(@"At the end of a swing the strain energy is the work of the weights, $\frac{1}{2}\sum Wy$. Passing through rest it has all become kinetic energy, $\frac{\omega^2}{2g}\sum Wy^2$.");
        var omega = work.Let(@"\omega_n", Sqrt(g * Sum(works) / Sum(squares)), Measure.CircularFrequency);
        var (frequency, period) = FrequencyAndPeriod(work, omega);

        work.Step("Check the strain energy");
        work.Say("The work of the weights must equal the energy $U$ stored by bending, $\\int M^2/2EI\\,dx$, and in any springs.");
        work.Check(Sum(works) / 2, Symbol("U", loaded.Solve().StrainEnergy.Joules, Coherent.Moment), Coherent.Moment);
        var excess = Numbers.Snap((frequency.Value / beam.NaturalFrequency.Hertz) - 1, 1, 1e-5);
        work.Say(excess == 0
            ? (Prose)"The static shape is here the true one, or very nearly, so the estimate is exact to the figures shown."
            : $"A guessed shape can only stiffen the beam. The true frequency is {beam.NaturalFrequency}, so the estimate is {Measure.Percent.Format(excess, 2)} high.");
        Results(work, omega, frequency, period);
        work.Caution(beam.Cautions);
        return work.Build();
    }

    private static (Expr Work, Expr Squares) OwnWeight(WorkingBuilder work, VibratingBeam beam, PiecewisePolynomial shape, Expr g)
    {
        var unit = Coherent.Length.Unit;
        work.Step("Integrate along the beam");
        var perLength = new Measure(Measure.MassPerLength.Dimension, new("kg/m", 1), new("lbf·s²/in²", PoundForce / (Inch * Inch)));
        var w = work.Let("w", Symbol(@"\bar{m}", beam.MassPerLength, perLength) * g, Coherent.Stiffness);
        if (shape.Count <= MostPiecesShown)
        {
            work.Say(shape.Count == 1 ? (Prose)$"With $x$ and $y$ in {Coherent.Lengths}," : $"With $y$ in {Coherent.Lengths}, and $x$ in {Coherent.Lengths} from the start of each stretch,");
            foreach (var piece in shape.Pieces)
            {
                var terms = piece.Coefficients.ToArray().Select((coefficient, power) => (
                    Given(Math.Abs(coefficient) * Math.Pow(piece.Length, power) < 1e-10 * Math.Abs(shape.Peak.Value) ? 0 : coefficient * Math.Pow(unit.Size, power - 1), Measure.Number),
                    power switch { 0 => "", 1 => "x", _ => (Tex)$"x^{power}" }));
                work.Equation(shape.Count == 1
                    ? (Tex)$"y = {Terms(terms)}"
                    : $@"{new Amount(piece.From, Measure.Span):n}\text{{ to }}{new Amount(piece.To, Measure.Span)}: \quad y = {Terms(terms)}");
            }
        }

        var turned = beam.Reaches.Count > 1;
        var first = Symbol(turned ? @"\int \pm y\,dx" : @"\int y\,dx", beam.Reaches.Sum(reach => reach.Sign * shape.Integral(reach.From, reach.To)), FirstIntegral);
        var second = Symbol(@"\int y^2\,dx", shape.Times(shape).Integral(), SecondIntegral);
        if (turned)
        {
            work.Say("The minus sign applies where the weight was turned upward.");
        }

        work.Given(first, second);
        return (w * first, w * second);
    }

    private static (Expr Work, Expr Squares) PointWeights(WorkingBuilder work, VibratingBeam beam, PiecewisePolynomial shape, double g)
    {
        work.Step("Add up over the point masses");
        if (beam.Reaches.Count > 1)
        {
            work.Say("Here each $y$ is measured in the direction in which its weight was applied.");
        }

        var table = new Table(("$x$", Measure.Span), ("$W = mg$", Coherent.Force), ("$y$", Coherent.Length), ("$Wy$", Coherent.Moment), ("$Wy^2$", Squares));
        double first = 0, second = 0;
        foreach (var (at, mass) in beam.Masses.Order())
        {
            var (weight, y) = (mass * g, beam.SignAt(at) * shape.At(at));
            table.Row(at, weight, y, weight * y, weight * y * y);
            (first, second) = (first + (weight * y), second + (weight * y * y));
        }

        work.Show(table.Total("Sum", null, null, first, second));
        return (Symbol(@"\sum Wy", first, Coherent.Moment), Symbol(@"\sum Wy^2", second, Squares));
    }
}
