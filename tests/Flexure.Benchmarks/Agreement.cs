namespace Flexure.Benchmarks;

/// <summary>A fast wrong answer is worth nothing, so each benchmark checks its result before it is timed.</summary>
internal static class Agreement
{
    public static void Require(double expected, double actual, double tolerance = 1e-8)
    {
        if (!(Math.Abs(actual - expected) <= tolerance * Math.Abs(expected)))
        {
            throw new InvalidOperationException(FormattableString.Invariant($"Expected {expected} but got {actual}."));
        }
    }
}
