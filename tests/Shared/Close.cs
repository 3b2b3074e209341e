namespace Flexure.Testing;

internal static class Close
{
    /// <summary>Asserts agreement to a relative tolerance, with an absolute floor for zeros.</summary>
    public static void To(double expected, double actual, double relative = 1e-8, double floor = 1e-12, string because = "")
    {
        var allowed = Math.Max(relative * Math.Abs(expected), floor);
        Assert.True(Math.Abs(expected - actual) <= allowed, FormattableString.Invariant($"Expected {expected:R} ± {allowed:G3} but got {actual:R}. {because}"));
    }
}
