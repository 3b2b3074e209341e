using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>An unknown of a set of simultaneous equations, and the unit in which it is counted.</summary>
internal sealed record Unknown(Tex Symbol, Measure Measure);

/// <summary>A constant plus multiples of some unknowns, held in SI and written in bare numbers of the display units.</summary>
internal sealed record LinearExpression(double Constant, double[] Coefficients)
{
    // One more than elsewhere, since solving equations together loses a figure.
    private const int Figures = Numbers.Figures + 1;

    public static LinearExpression Sum(int unknowns, IEnumerable<(double Factor, LinearExpression Term)> terms)
    {
        var all = terms.ToList();
        double Added(Func<LinearExpression, double> part) =>
            Numbers.Snap(all.Sum(item => item.Factor * part(item.Term)), all.Sum(item => Math.Abs(item.Factor * part(item.Term))), 1e-14);
        return new(Added(term => term.Constant), [.. Enumerable.Range(0, unknowns).Select(i => Added(term => term.Coefficients[i]))]);
    }

    /// <summary>The values that make every expression zero. They are not finite if there are no such values.</summary>
    public static double[] Solve(IReadOnlyList<LinearExpression> equations)
    {
        if (equations.Count == 0)
        {
            return [];
        }

        // Scaling by the diagonal puts rotations and translations on an equal footing, for pivoting and for judging round-off.
        double[] scale = [.. equations.Select((equation, i) => equation.Coefficients[i] == 0 ? 1 : 1 / Math.Sqrt(Math.Abs(equation.Coefficients[i])))];
        var matrix = Matrix<double>.Build.Dense(scale.Length, scale.Length, (i, j) => scale[i] * equations[i].Coefficients[j] * scale[j]);
        var scaled = matrix.LU().Solve(Vector<double>.Build.Dense(scale.Length, i => -scale[i] * equations[i].Constant));
        var largest = scaled.AbsoluteMaximum();
        return [.. scaled.Select((value, i) => (double.IsFinite(largest) ? Numbers.Snap(value, largest, 1e-14) : double.NaN) * scale[i])];
    }

    public double At(double[] values)
    {
        double[] terms = [Constant, .. Coefficients.Select((coefficient, i) => coefficient * values[i])];
        return Numbers.Snap(terms.Sum(), terms.Max(Math.Abs), 1e-13);
    }

    /// <summary>"−60 + 0.5 θ", or with <paramref name="values"/> "−60 + 0.5 (12)".</summary>
    public Tex Write(IReadOnlyList<Unknown> unknowns, Measure measure, double[]? values = null)
    {
        var text = Constant == 0 ? "" : Number(Constant, measure).ToString();
        foreach (var (i, coefficient) in Coefficients.Index().Where(term => term.Item != 0))
        {
            var size = Number(Math.Abs(coefficient) * unknowns[i].Measure.Unit.Size, measure).ToString();
            var factor = values is null ? unknowns[i].Symbol : (Tex)$"({Number(values[i], unknowns[i].Measure)})";
            text += (coefficient < 0 ? " - " : text.Length > 0 ? " + " : "") + (size == "1" ? "" : size + @"\,") + factor;
        }

        return text.Length == 0 ? "0" : text.TrimStart();
    }

    /// <summary>The equation "expression = 0", with the constant taken to the right.</summary>
    public Tex Equation(IReadOnlyList<Unknown> unknowns, Measure measure) => $"{(this with { Constant = 0 }).Write(unknowns, measure)} = {Number(-Constant, measure)}";

    public static Tex Number(double value, Measure measure) => Tex.Number(value / measure.Unit.Size, Figures);
}
