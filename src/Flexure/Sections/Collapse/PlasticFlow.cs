namespace Flexure;

/// <summary>
/// One step of plastic flow. The new self-stress is the one nearest in energy to the old that keeps the moment within
/// its limits everywhere. It is found by Goldfarb and Idnani's dual method, with the overloaded peaks of the exact diagram
/// as new constraints; the multipliers are the hinge rotations. If there is no such self-stress they form a mechanism.
/// </summary>
internal sealed class PlasticFlow(YieldLimits limits, double factor, double[] before)
{
    private const int MostCorrections = 1000;

    private readonly List<(YieldPoint Point, double[] Normal, double Rotation)> hinges = [];

    // The Gram-Schmidt factors of the hinges' normals.
    private readonly List<(double[] Unit, double[] Column)> basis = [];

    /// <summary>How much of each self-stress the beam holds.</summary>
    public double[] Amounts { get; } = [.. before];

    /// <summary>The hinges and the sizes of their rotations, if the beam cannot carry this load.</summary>
    public List<(YieldPoint Point, double Rotation)>? Mechanism { get; private set; }

    /// <summary>The diagram that was reached.</summary>
    public List<YieldPoint> Knots { get; private set; } = [];

    public PlasticFlow Run()
    {
        var tolerance = 1e-12 * Math.Max(10, factor / limits.FirstYield);
        for (var correction = 0; correction < MostCorrections; correction++)
        {
            Knots = limits.Knots(factor, Amounts);
            var overloaded = Knots.Where(knot => Math.Abs(knot.Use) > 1 + tolerance).OrderByDescending(knot => Math.Abs(knot.Use)).ToList();
            if (overloaded.Count == 0)
            {
                return this;
            }

            // Finding the knots costs more than relieving one, so deal with all that the earlier ones leave overloaded.
            foreach (var point in overloaded.Select(knot => knot with { Use = limits.Use(knot.Segment, knot.At, factor, Amounts) }))
            {
                if (Math.Abs(point.Use) > 1 + (tolerance / 2) && !Relieve(point))
                {
                    return this;
                }
            }
        }

        throw Unsettled();
    }

    public static ModelException Unsettled() =>
        new("The plastic analysis does not settle. Look for supports or hinges that almost coincide, or stiffnesses that differ enormously.");

    private bool Relieve(YieldPoint point)
    {
        var normal = Array.ConvertAll(limits.SelfStress.At(point.Segment, point.At), value => point.Sign * value);
        var (excess, rotation) = ((Math.Abs(point.Use) - 1) * limits.Strength(point.Segment), 0.0);
        while (true)
        {
            var (free, column) = Orthogonalise(normal);
            var shares = BackSubstitute(column);
            var size = Length(normal) + shares.Select((share, i) => Math.Abs(share) * Length(hinges[i].Normal)).Sum();
            var stiffness = Length(free) > 1e-11 * size ? SelfStress.Dot(free, free) : 0;
            var (step, closing) = (stiffness > 0 ? excess / stiffness : double.PositiveInfinity, -1);
            for (var i = 0; i < shares.Length; i++)
            {
                if (shares[i] * Length(hinges[i].Normal) > 1e-11 * size && hinges[i].Rotation / shares[i] < step)
                {
                    (step, closing) = (hinges[i].Rotation / shares[i], i);
                }
            }

            if (double.IsInfinity(step))
            {
                Mechanism = [(point, 1), .. hinges.Select((hinge, i) => (hinge.Point, -shares[i])).Where((hinge, i) => hinge.Item2 * Length(hinges[i].Normal) > 1e-11 * size)];
                return false;
            }

            for (var i = 0; i < shares.Length; i++)
            {
                hinges[i] = hinges[i] with { Rotation = Math.Max(0, hinges[i].Rotation - (step * shares[i])) };
            }

            for (var j = 0; j < free.Length && stiffness > 0; j++)
            {
                Amounts[j] -= step * free[j];
            }

            (excess, rotation) = (excess - (step * stiffness), rotation + step);
            if (closing < 0)
            {
                hinges.Add((point, normal, rotation));
                Extend(normal);
                return true;
            }

            hinges.RemoveAt(closing);
            basis.RemoveRange(closing, basis.Count - closing);
            hinges[closing..].ForEach(hinge => Extend(hinge.Normal));
        }
    }

    private static double Length(double[] vector) => Math.Sqrt(SelfStress.Dot(vector, vector));

    private void Extend(double[] normal)
    {
        var (free, column) = Orthogonalise(normal);
        var length = Length(free);
        basis.Add((Array.ConvertAll(free, value => value / length), [.. column, length]));
    }

    // Twice, because two hinges very close together leave little after the first pass.
    private (double[] Free, double[] Column) Orthogonalise(double[] normal)
    {
        double[] free = [.. normal], column = new double[basis.Count];
        for (var pass = 0; pass < 2 * basis.Count; pass++)
        {
            var unit = basis[pass % basis.Count].Unit;
            var along = SelfStress.Dot(unit, free);
            column[pass % basis.Count] += along;
            for (var j = 0; j < free.Length; j++)
            {
                free[j] -= along * unit[j];
            }
        }

        return (free, column);
    }

    private double[] BackSubstitute(double[] column)
    {
        double[] shares = [.. column];
        for (var i = shares.Length - 1; i >= 0; i--)
        {
            shares[i] /= basis[i].Column[i];
            for (var j = 0; j < i; j++)
            {
                shares[j] -= shares[i] * basis[i].Column[j];
            }
        }

        return shares;
    }
}
