namespace Flexure.Teaching;

/// <summary>Sliders. Every frame is computed ahead, so a slider works with no kernel behind it.</summary>
public static class Explore
{
    /// <summary>The most frames that one slider, or one pair, may have.</summary>
    internal const int MaxFrames = 400;

    private const int PlayMilliseconds = 250;

    /// <summary>A slider over one input: <c>Explore.Over("a", 1.m, 7.m, a => Loaded(a).Solve())</c>.</summary>
    /// <param name="name">The input's name, which may hold maths.</param>
    /// <param name="from">Its first value: a quantity or a number.</param>
    /// <param name="to">Its last value.</param>
    /// <param name="show">Gives anything that a cell can show. Where the model is invalid, the frame gives the reason.</param>
    /// <param name="step">The gap between values. Without it there are about 25 round values.</param>
    /// <param name="start">The value shown first. Without it, the middle one.</param>
    public static View Over<T>(Prose name, T from, T to, Func<T, object?> show, T? step = null, T? start = null)
        where T : struct
    {
        var values = SliderValues.Between(from, to, step, aboutIntervals: 24);
        return Build([SliderInput.Of(name, values, SliderValues.Nearest(values, start))], frame => show(values[frame]), PlayMilliseconds);
    }

    /// <summary>Two sliders: <c>Explore.Over("a", 1.m, 7.m, "W", 10.kN, 90.kN, (a, W) => ...)</c>.</summary>
    /// <param name="firstName">The first input's name.</param>
    /// <param name="firstFrom">Its first value.</param>
    /// <param name="firstTo">Its last value.</param>
    /// <param name="secondName">The second input's name.</param>
    /// <param name="secondFrom">Its first value.</param>
    /// <param name="secondTo">Its last value.</param>
    /// <param name="show">Gives anything that a cell can show.</param>
    /// <param name="firstStep">The gap between values of the first input. Without it there are about eight.</param>
    /// <param name="secondStep">The same for the second input.</param>
    public static View Over<TFirst, TSecond>(
        Prose firstName,
        TFirst firstFrom,
        TFirst firstTo,
        Prose secondName,
        TSecond secondFrom,
        TSecond secondTo,
        Func<TFirst, TSecond, object?> show,
        TFirst? firstStep = null,
        TSecond? secondStep = null)
        where TFirst : struct
        where TSecond : struct
    {
        var first = SliderValues.Between(firstFrom, firstTo, firstStep, aboutIntervals: 7);
        var second = SliderValues.Between(secondFrom, secondTo, secondStep, aboutIntervals: 7);
        return Build(
            [SliderInput.Of(firstName, first, first.Count / 2), SliderInput.Of(secondName, second, second.Count / 2)],
            frame => show(first[frame / second.Count], second[frame % second.Count]),
            2 * PlayMilliseconds);
    }

    /// <summary>A slider over a list: <c>Explore.Over("Ends", [Ends.PinnedPinned, Ends.FixedFree], ends => ...)</c>.</summary>
    /// <param name="name">The input's name, which may hold maths.</param>
    /// <param name="values">Its values, of any type.</param>
    /// <param name="show">Gives anything that a cell can show.</param>
    /// <param name="start">The value shown first. Without it, the first.</param>
    public static View Over<T>(Prose name, IEnumerable<T> values, Func<T, object?> show, object? start = null)
    {
        var listed = Listed(values);
        var first = Math.Max(0, listed.FindIndex(value => Amount.Describe(value) == Amount.Describe(start)));
        return Build([SliderInput.Of(name, listed, first)], frame => show(listed[frame]), Math.Max(PlayMilliseconds, 6000 / Math.Max(listed.Count, 5)));
    }

    /// <summary>A stepper or an animation: one frame for each label.</summary>
    internal static View Frames<TLabel>(Prose name, IEnumerable<TLabel> labels, Func<int, object?> show, int frameMilliseconds = 900, int start = 0) =>
        Build([SliderInput.Of(name, Listed(labels), start)], show, frameMilliseconds);

    internal static ModelException TooManyFrames(string count) =>
        new($"A slider may have {MaxFrames} frames, but this one would have {count}. Use a larger step or a shorter range.");

    private static List<T> Listed<T>(IEnumerable<T> values) => values.Take(MaxFrames + 1).ToList() switch
    {
        [] => throw new ModelException("A slider needs at least one value, but the list is empty."),
        { Count: > MaxFrames } => throw TooManyFrames("more"),
        var listed => listed,
    };

    private static View Build(SliderInput[] inputs, Func<int, object?> show, int frameMilliseconds)
    {
        var count = inputs.Aggregate(1, (product, input) => product * input.Labels.Count);
        if (count > MaxFrames)
        {
            throw TooManyFrames(Numbers.Format(count));
        }

        var frames = Attempts.Each([.. Enumerable.Range(0, count)], frame => View.Of(show(frame)), reason => View.Of(new InvalidFrame(reason.Message)));
        return View.Of(new Slider(inputs, frames, frameMilliseconds));
    }
}
