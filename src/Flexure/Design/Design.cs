using MathNet.Numerics.RootFinding;

namespace Flexure;

/// <summary>Answers design questions by solving for an input of any calculation.</summary>
public static class Design
{
    private const int Intervals = 64;

    /// <summary>
    /// The input at which a result reaches a target: <c>Design.Find(0.kN, 500.kN, W => Sag(W), target: 10.mm)</c>.
    /// If several inputs do, it is the one nearest <paramref name="from"/>. Inputs at which the model is invalid are passed over.
    /// </summary>
    /// <param name="from">One end of the range to search.</param>
    /// <param name="to">The other end.</param>
    /// <param name="result">The calculation. Mind its sign: a downward deflection is negative.</param>
    /// <param name="target">The value the result must take.</param>
    /// <exception cref="ModelException">No input in the range gives the target.</exception>
    public static TInput Find<TInput, TResult>(TInput from, TInput to, Func<TInput, TResult> result, TResult target)
        where TInput : struct
        where TResult : struct
    {
        var search = new RangeSearch<TInput, TResult>(from, to, result);
        var goal = Require.Finite(RangeSearch<TInput, TResult>.SiValue(target), "target");
        double Miss(double t) => search.ResultAt(t) - goal;

        var samples = search.Sample(Intervals);
        double? jump = null;
        for (var i = 0; i < samples.Count; i++)
        {
            var (t, miss) = (samples[i].T, samples[i].Value - goal);
            if (Math.Abs(miss) <= 1e-12 * Math.Abs(goal))
            {
                return search.InputAt(t);
            }

            if (i + 1 < samples.Count && samples[i + 1].Value - goal is var next && miss * next < 0)
            {
                var scale = Math.Max(Math.Abs(goal), Math.Min(Math.Abs(miss), Math.Abs(next)));
                var found = Brent.TryFindRoot(x => Miss(x) / scale, t, samples[i + 1].T, 1e-14, 200, out var root);
                root = found ? root : Bisect(Miss, t, samples[i + 1].T, miss);
                if (Math.Abs(Miss(root)) <= 1e-7 * scale)
                {
                    return search.InputAt(root);
                }

                jump ??= root;
            }
        }

        throw NoAnswer(search, samples, Amount.From(target)!.Value, jump);
    }

    /// <summary>The input in a range at which a result is greatest.</summary>
    /// <param name="from">One end of the range to search.</param>
    /// <param name="to">The other end.</param>
    /// <param name="result">The calculation.</param>
    public static TInput Maximise<TInput, TResult>(TInput from, TInput to, Func<TInput, TResult> result)
        where TInput : struct
        where TResult : struct => Best(new RangeSearch<TInput, TResult>(from, to, result), 1);

    /// <summary>The input in a range at which a result is least.</summary>
    /// <param name="from">One end of the range to search.</param>
    /// <param name="to">The other end.</param>
    /// <param name="result">The calculation.</param>
    public static TInput Minimise<TInput, TResult>(TInput from, TInput to, Func<TInput, TResult> result)
        where TInput : struct
        where TResult : struct => Best(new RangeSearch<TInput, TResult>(from, to, result), -1);

    private static TInput Best<TInput, TResult>(RangeSearch<TInput, TResult> search, int sense)
        where TInput : struct
        where TResult : struct =>
        search.InputAt(search.Sample(Intervals).Where(sample => double.IsFinite(sample.Value)).MaxBy(sample => sense * sample.Value).T);

    // Brent's method gives up at a jump or an invalid input; halving always ends.
    private static double Bisect(Func<double, double> miss, double low, double high, double missAtLow)
    {
        for (var i = 0; i < 80; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = miss(middle) * missAtLow > 0 ? (middle, high) : (low, middle);
        }

        return high;
    }

    private static ModelException NoAnswer<TInput, TResult>(RangeSearch<TInput, TResult> search, List<(double T, double Value)> samples, Amount target, double? jump)
        where TInput : struct
        where TResult : struct
    {
        var values = samples.Select(sample => sample.Value).Where(double.IsFinite).ToList();
        var (least, most) = (values.Min(), values.Max());
        var reason = jump is { } t
            ? $"the result jumps past it at {Amount.Describe(search.InputAt(t))}."
            : $"the result runs from {target.Measure.Format(least)} to {target.Measure.Format(most)}. "
                + (least <= -target.Value && -target.Value <= most ? "Check the sign of the target." : "Widen the range or check the units.");
        return new($"No input between {Amount.Describe(search.InputAt(0))} and {Amount.Describe(search.InputAt(1))} gives {target}: {reason}");
    }
}
