namespace Flexure;

/// <summary>
/// One effect as a train crosses a structure. The train is placed by its front, which runs from the left end until the
/// back has left the right end. A load at a jump or an end counts on whichever side of it is worse.
/// </summary>
/// <typeparam name="T">The effect: a force or a moment.</typeparam>
public sealed class Crossing<T>
{
    private readonly Func<double, T> typed;

    internal Crossing(TrainRun run, Func<double, T> typed) => (Run, this.typed) = (run, typed);

    /// <summary>The algebraically greatest value, and where the front of the train then is.</summary>
    public Extreme<T> Max => new(typed(Run.Max.Value), Typed.Span(Run.Max.Front));

    /// <summary>The algebraically least value, and where the front of the train then is.</summary>
    public Extreme<T> Min => new(typed(Run.Min.Value), Typed.Span(Run.Min.Front));

    internal TrainRun Run { get; }

    /// <summary>The value with the train at rest. A load exactly at an end is on the structure.</summary>
    /// <param name="front">The position of the front of the train, which may be beyond the structure.</param>
    /// <param name="side">Which side of a jump a load standing exactly on it is taken to be.</param>
    public T At(Length front, Side side = Side.Right) => typed(Run.Place(Require.Finite(front.Meters, "position of the train"), side).Value);

    /// <summary>Tries the positions that can be worst, then adds up load times ordinate for the greatest and the least.</summary>
    public Working ByOrdinates() => TrainWriter.Write(Run);

    /// <summary>The greatest and least values.</summary>
    public override string ToString() => $"The {Run.Influence.Name}: greatest {Run.Describe(Run.Max)}; least {Run.Describe(Run.Min)}";
}
