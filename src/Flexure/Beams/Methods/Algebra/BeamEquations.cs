using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>Linear conditions, solved as by hand: one with a single unknown at once, and only the rest simultaneously.</summary>
internal sealed class BeamEquations(WorkingBuilder work)
{
    private const int MostNamed = 6;

    private readonly Dictionary<BeamUnknown, BeamValue> found = [];
    private readonly List<(int Number, BeamValue Zero, Measure Measure)> open = [];

    /// <summary>True if some conditions still wait for <see cref="Solve"/>.</summary>
    public bool IsOpen => open.Count > 0;

    /// <summary>A value with everything found so far substituted.</summary>
    public BeamValue Known(BeamValue value) => value.With(unknown => found.TryGetValue(unknown, out var its) ? Known(its) : default(BeamValue?));

    /// <summary>Writes the condition "left = right", which says that <paramref name="zero"/> vanishes, and solves it if it can.</summary>
    /// <param name="left">The left side as written.</param>
    /// <param name="right">The right side as written.</param>
    /// <param name="zero">Left less right.</param>
    /// <param name="measure">What each side measures.</param>
    /// <param name="eliminate">An unknown to express in terms of the others.</param>
    public void Require(Tex left, Tex right, BeamValue zero, Measure measure, BeamUnknown? eliminate = null)
    {
        zero = Known(zero);
        if ((eliminate ?? (zero.Unknowns is [var only] ? only : null)) is { } unknown)
        {
            var answer = Find(unknown, zero.SolvedFor(unknown));
            work.Equation(left.ToString() == unknown.Symbol.ToString() ? BeamSum.Chain(left, right, answer) : Hence(left, right, unknown, answer));
            return;
        }

        open.Add((open.Count + 1, zero, measure));
        var (written, tidied) = ((Tex)$"{left} = {right}", Tidied(zero, measure));
        if (written.ToString() != tidied.ToString())
        {
            work.Equation(written);
        }

        work.Equation($@"{tidied} \qquad ({open.Count})");
    }

    /// <summary>Writes the solution of the conditions that are still open.</summary>
    public void Solve()
    {
        // An unknown that appears in one condition only is found last, by substitution.
        var last = new Stack<(int Number, BeamValue Zero, Measure Measure)>();
        while (open.Count > 0)
        {
            var unknowns = open.ConvertAll(equation => Known(equation.Zero).Unknowns);
            var uses = unknowns.SelectMany(list => list).CountBy(unknown => unknown).ToDictionary();
            if (unknowns.FindIndex(list => list.Count == 1) is >= 0 and var ready)
            {
                Substitute(open[ready]);
                open.RemoveAt(ready);
            }
            else if (unknowns.FindIndex(list => list.Any(unknown => uses[unknown] == 1)) is >= 0 and var later)
            {
                last.Push(open[later]);
                open.RemoveAt(later);
            }
            else
            {
                SolveTogether([.. uses.Keys.OrderBy(unknown => unknown.Order)]);
                open.Clear();
            }
        }

        while (last.Count > 0)
        {
            Substitute(last.Pop());
        }
    }

    private static Tex Hence(Tex left, Tex right, BeamUnknown unknown, Tex answer) => $@"{left} = {right} \quad\Rightarrow\quad {unknown.Symbol} = {answer}";

    private static Tex Tidied(BeamValue zero, Measure measure)
    {
        zero = zero.Terms.FirstOrDefault().Coefficient < 0 ? -zero : zero;
        var unknowns = BeamValue.Sum(zero.Terms.Select(term => term.Coefficient * (BeamValue)term.Unknown));
        return $"{BeamSum.Of(unknowns, measure).ToTex()} = {BeamSum.Of(-zero.Constant, measure).ToTex()}";
    }

    private Tex Find(BeamUnknown unknown, BeamValue value)
    {
        found[unknown] = double.IsFinite(value.Constant) ? value : throw FactorisedStiffness.IllConditioned();
        return BeamNotation.Quantity(value, unknown.Measure);
    }

    private void Substitute((int Number, BeamValue Zero, Measure Measure) equation)
    {
        var zero = Known(equation.Zero);
        var unknown = zero.Unknowns is [var only] ? only : throw FactorisedStiffness.IllConditioned();
        var sum = new BeamSum();
        foreach (var (other, coefficient) in equation.Zero.SolvedFor(unknown).Terms)
        {
            var value = Known(other);
            var shown = coefficient * other.Measure.Unit.Size / unknown.Measure.Unit.Size;
            _ = value.IsZero ? sum : sum.Add(shown, BeamSum.Of(value, other.Measure).Bracketed());
        }

        var written = BeamSum.Of(equation.Zero.SolvedFor(unknown).Constant, unknown.Measure).Add(sum).ToTex();
        work.Equation($@"\text{{From }} ({equation.Number}){{:}} \quad {BeamSum.Chain(unknown.Symbol, written, Find(unknown, zero.SolvedFor(unknown)))}");
    }

    private void SolveTogether(BeamUnknown[] unknowns)
    {
        var rows = open.ConvertAll(equation => Known(equation.Zero));
        if (rows.Count != unknowns.Length)
        {
            throw FactorisedStiffness.IllConditioned();
        }

        // Forces, couples and constants differ in size by powers of the span, so columns and rows are scaled before pivoting.
        var matrix = Matrix<double>.Build.Dense(rows.Count, rows.Count, (i, j) => rows[i].CoefficientOf(unknowns[j]));
        var rowSizes = matrix.RowNorms(double.PositiveInfinity);
        matrix.MapIndexedInplace((i, _, value) => value / rowSizes[i]);
        var columnSizes = matrix.ColumnNorms(double.PositiveInfinity);
        matrix.MapIndexedInplace((_, j, value) => value / columnSizes[j]);
        var constants = Vector<double>.Build.Dense(rows.Count, i => -rows[i].Constant / rowSizes[i]);
        var factor = matrix.LU();
        var answers = factor.Solve(constants);
        answers += factor.Solve(constants - (matrix * answers));

        var numbers = open.ConvertAll(equation => $"({Numbers.Format(equation.Number)})");
        var named = numbers.Count <= MostNamed ? $"{string.Join(", ", numbers[..^1])} and {numbers[^1]}" : $"the remaining {Numbers.Format(numbers.Count)} equations";
        work.Say($"Solving {named} together gives");

        // Skeel's bound: how far round-off in the equations can move each answer. Later sums that cancel to within it are zero.
        var sizes = (matrix.PointwiseAbs() * answers.PointwiseAbs()).MapIndexed((i, size) => Math.Max(size, rows[i].Scale / rowSizes[i]));
        var reach = factor.Inverse().PointwiseAbs() * (sizes + (1e-9 * sizes.Maximum())) / 20;
        foreach (var (j, unknown) in unknowns.Index())
        {
            var answer = Numbers.Snap(answers[j], reach[j], Polynomials.RoundOff);
            var value = BeamValue.Within(answer / columnSizes[j], Math.Min(reach[j], 1e3 * Math.Abs(answer)) / columnSizes[j]);
            work.Equation($"{unknown.Symbol} = {Find(unknown, value)}");
        }
    }
}
