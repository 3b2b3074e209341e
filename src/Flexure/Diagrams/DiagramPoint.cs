namespace Flexure;

/// <summary>A point of a diagram, in SI.</summary>
internal readonly record struct DiagramPoint(double At, double Value)
{
    public Extreme<T> As<T>(Func<double, T> typed) => new(typed(Value), Typed.Span(At));
}
