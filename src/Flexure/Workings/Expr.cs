namespace Flexure;

internal sealed record Expr(double Value, Measure? Measure);
