using System.Runtime.ExceptionServices;

namespace Flexure.Teaching;

/// <summary>Runs a user's calculation over many inputs, some of which may make its model invalid.</summary>
internal static class Attempts
{
    /// <summary>The result for each input, or a stand-in where it is invalid. If all are, the first reason is thrown.</summary>
    public static List<TResult> Each<TInput, TResult>(IReadOnlyList<TInput> inputs, Func<TInput, TResult> calculate, Func<Exception, TResult> invalid)
    {
        List<TResult> results = [];
        List<Exception> reasons = [];
        foreach (var input in inputs)
        {
            try
            {
                results.Add(calculate(input));
            }
            catch (Exception reason) when (reason is ArgumentException or ArithmeticException)
            {
                reasons.Add(reason);
                results.Add(invalid(reason));
            }
        }

        if (reasons.Count > 0 && reasons.Count == inputs.Count)
        {
            ExceptionDispatchInfo.Throw(reasons[0]);
        }

        return results;
    }
}
