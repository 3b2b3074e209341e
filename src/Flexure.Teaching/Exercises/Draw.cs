namespace Flexure.Teaching;

/// <summary>Picks the numbers for one version of an exercise. The picks are the same on every run.</summary>
public sealed class Draw
{
    private readonly Random random;

    internal Draw(int seed) => random = new(seed);

    /// <summary>Whether anything was picked. If not, there is only one version.</summary>
    internal bool WasUsed { get; private set; }

    /// <summary>A value a whole number of steps from <paramref name="from"/>, up to and including <paramref name="to"/>.</summary>
    /// <param name="from">The least value: a quantity or a number.</param>
    /// <param name="to">The greatest value.</param>
    /// <param name="step">The gap between values. Without it, they are round numbers.</param>
    public T Between<T>(T from, T to, T? step = null)
        where T : struct
    {
        if (step is not { } given)
        {
            return OneOf(SliderValues.Between(from, to, null, aboutIntervals: 10));
        }

        var range = new InputRange<T>(from, to);
        var gap = Math.CopySign(range.NumberOf(given), range.To - range.From);
        var steps = Math.Floor(((range.To - range.From) / gap) + 1e-9);
        if (steps is not (>= 1 and < 1e9))
        {
            throw new ModelException($"A step of {Amount.Describe(given)} does not suit a range from {Amount.Describe(from)} to {Amount.Describe(to)}. Check its unit.");
        }

        return range.ValueOf(SliderValues.Tidy(range.From + (gap * Pick((int)steps + 1)), gap));
    }

    /// <summary>One of the choices.</summary>
    /// <param name="choices">Values of any one type.</param>
    public T OneOf<T>(params IReadOnlyList<T> choices) =>
        choices.Count > 0 ? choices[Pick(choices.Count)] : throw new ModelException("There is nothing to choose from: the list is empty.");

    private int Pick(int count)
    {
        WasUsed = true;
        return random.Next(count);
    }
}
