namespace Flexure;

/// <summary>An extreme value of a diagram and where it occurs. Of equal extremes, it is the first.</summary>
/// <typeparam name="T">The quantity that the diagram shows.</typeparam>
public readonly record struct Extreme<T>
{
    internal Extreme(T value, Length at)
    {
        Value = value;
        At = at;
    }

    /// <summary>The value, with its sign.</summary>
    public T Value { get; }

    /// <summary>The distance from the start of the member.</summary>
    public Length At { get; }

    /// <summary>Splits the extreme, as in <c>var (sag, x) = solved.MaxDeflection</c>.</summary>
    public void Deconstruct(out T value, out Length at) => (value, at) = (Value, At);

    /// <summary>Such as "−18.88 mm at x = 3.972 m".</summary>
    public override string ToString() => $"{Amount.Describe(Value)} at x = {Measure.Span.Format(At.Meters)}";
}
