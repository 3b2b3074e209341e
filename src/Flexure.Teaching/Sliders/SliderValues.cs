using UnitsNet.Units;

namespace Flexure.Teaching;

/// <summary>Chooses the values at which a slider stops.</summary>
internal static class SliderValues
{
    private static readonly double[] RoundSteps = [1, 2, 2.5, 5, 10];
    private static readonly double[] AngleSteps = [1, 2.5, 5, 15, 30, 45, 90];

    /// <summary>Both ends and the values between: every <paramref name="step"/> from the first, or else round numbers.</summary>
    public static List<T> Between<T>(T from, T to, T? step, int aboutIntervals)
        where T : struct
    {
        var range = new InputRange<T>(from, to);
        var (length, way) = (Math.Abs(range.To - range.From), Math.Sign(range.To - range.From));
        var gap = step is { } given ? Math.Abs(Require.Finite(range.NumberOf(given), "step")) : RoundStep(from, length / aboutIntervals);
        if (length > gap * (Explore.MaxFrames - 1) * (1 + 1e-9))
        {
            throw gap == 0 ? new ModelException("The step of a slider cannot be zero.") : Explore.TooManyFrames(Numbers.Format(Math.Ceiling((length / gap) - 1e-9) + 1));
        }

        var origin = step is null ? way * Math.Floor(way * range.From / gap) * gap : range.From;
        var clearance = (step is null ? 0.3 : 1e-6) * gap;
        var between = Enumerable.Range(1, Explore.MaxFrames).Select(i => Tidy(origin + (way * i * gap), gap))
            .Where(value => way * (value - range.From) > clearance && way * (range.To - value) > clearance);
        return [range.ValueOf(range.From), .. between.Select(range.ValueOf), range.ValueOf(range.To)];
    }

    public static int Nearest<T>(List<T> values, T? wanted)
        where T : struct
    {
        var range = new InputRange<T>(values[0], values[^1]);
        return wanted is { } value ? values.Index().MinBy(each => Math.Abs(range.NumberOf(each.Item) - range.NumberOf(value))).Index : values.Count / 2;
    }

    /// <summary>Clears the round-off of repeated steps, so that a stop lands exactly on a support or on zero.</summary>
    public static double Tidy(double value, double step) => Math.Abs(value) is > 1e-15 and < 1e15 ? (double)(decimal)Numbers.Snap(value, step, 1e-9) : Numbers.Snap(value, step, 1e-9);

    private static double RoundStep<T>(T sample, double wanted)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
        var steps = sample switch
        {
            Angle { Unit: AngleUnit.Degree } when wanted is >= 1 and <= 90 => AngleSteps,
            int => RoundSteps.Select(step => step * Math.Max(1, power)).Where(double.IsInteger),
            _ => RoundSteps.Select(step => step * power),
        };
        return steps.MinBy(step => Math.Abs(Math.Log(step / wanted)));
    }
}
