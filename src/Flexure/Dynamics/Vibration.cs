using MathNet.Numerics.RootFinding;

namespace Flexure;

/// <summary>How an oscillator moves in time. Displacement is measured from rest, and relative to the ground if that moves.</summary>
public abstract class Vibration
{
    /// <summary>The most cycles that are followed point by point.</summary>
    internal const int MostCycles = 100_000;

    private protected const int PointsInCycle = 32;

    private (double Value, double At)? peak;

    private protected Vibration(Oscillator oscillator)
    {
        Oscillator = oscillator;
    }

    /// <summary>What is vibrating.</summary>
    public Oscillator Oscillator { get; }

    /// <summary>The greatest displacement either way, as a magnitude.</summary>
    public Length PeakDisplacement => Typed.Size(Peak.Value);

    /// <summary>When the greatest displacement is first reached.</summary>
    public Duration TimeOfPeak => Typed.Time(Peak.At);

    /// <summary>The greatest force in the spring, k times the peak displacement. For a building it is the base shear.</summary>
    public Force PeakSpringForce => Typed.Force(Oscillator.K * Peak.Value);

    /// <summary>Reasons to distrust the result. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions => [.. Oscillator.Cautions.Concat(OwnCautions()).Distinct()];

    internal MotionEquation Equation => Oscillator.Equation;

    internal MotionState Initial { get; private protected init; }

    /// <summary>The start of the time shown, in seconds.</summary>
    internal double Start { get; private protected init; }

    internal double End { get; private protected init; }

    internal (double Value, double At) Peak => peak ??= FindPeak();

    /// <summary>The displacement at a time, exactly.</summary>
    /// <param name="time">Any time from zero on.</param>
    public Length DisplacementAt(Duration time) => Typed.Size(StateAt(Checked(time)).U);

    /// <summary>The velocity at a time, exactly.</summary>
    /// <param name="time">Any time from zero on.</param>
    public Speed VelocityAt(Duration time) => Speed.FromMetersPerSecond(StateAt(Checked(time)).V + 0.0);

    /// <summary>The acceleration at a time, exactly. On moving ground, add the ground's own to have the total.</summary>
    /// <param name="time">Any time from zero on.</param>
    public Acceleration AccelerationAt(Duration time) =>
        Acceleration.FromMetersPerSecondSquared(Equation.Acceleration(StateAt(Checked(time)), DriveAt(time.Seconds)) + 0.0);

    /// <summary>The peak and when it comes.</summary>
    public override string ToString() => $"Peak displacement {Measure.Size.Format(Peak.Value)} at {Measure.Time.Format(Peak.At)}";

    internal abstract MotionState StateAt(double time);

    /// <summary>The applied force on each unit of mass.</summary>
    internal abstract double DriveAt(double time);

    /// <summary>Increasing times from start to end, close enough to draw the motion.</summary>
    internal abstract IEnumerable<double> Times();

    internal double Checked(Duration time) => Require.Finite(time.Seconds, "time") >= Math.Min(Start, 0)
        ? time.Seconds
        : throw new ModelException($"The time {Measure.Time.Exact(time.Seconds)} is before the motion starts at {Measure.Time.Exact(Start)}.");

    private protected static IEnumerable<double> EvenTimes(double end, double shortestPeriod)
    {
        var count = Math.Max(200, (int)Math.Ceiling(PointsInCycle * end / shortestPeriod));
        return Enumerable.Range(0, count + 1).Select(i => end * i / count);
    }

    /// <summary>The end of the time shown: the one asked for, or else the usual one.</summary>
    private protected double EndOf(Duration? until, double usual, double shortestPeriod)
    {
        var end = Require.Finite(until?.Seconds ?? usual, "end time");
        if (end <= Start)
        {
            throw new ModelException($"The motion starts at {Measure.Time.Exact(Start)}, so it cannot run until {Measure.Time.Exact(end)}.");
        }

        return end - Start <= MostCycles * shortestPeriod ? end : throw new ModelException(
            $"Running until {Measure.Time.Format(end)} takes {Numbers.Format((end - Start) / shortestPeriod)} cycles of {Measure.Time.Format(shortestPeriod)}, "
            + $"and the limit is {Numbers.Format(MostCycles)}. Check the units, or pass a shorter until:.");
    }

    private protected virtual IEnumerable<string> OwnCautions() => [];

    // Between two neighbouring times the displacement turns only where the velocity changes sign.
    private protected virtual (double Value, double At) FindPeak()
    {
        var (best, previous, before) = ((Value: Math.Abs(Initial.U), At: Start), Initial, Start);
        void Consider(double value, double at) => best = value > best.Value * (1 + 1e-12) ? (value, at) : best;
        foreach (var time in Times())
        {
            var state = StateAt(time);
            var (from, span) = (before, time - before);
            if (previous.V * state.V < 0 && Math.Abs(previous.U) + (span * Math.Max(Math.Abs(previous.V), Math.Abs(state.V))) > best.Value)
            {
                var size = Math.Abs(previous.V - state.V);
                Brent.TryFindRoot(part => StateAt(from + (part * span)).V / size, 0, 1, 1e-10, 60, out var root);
                Consider(Math.Abs(StateAt(from + (root * span)).U), from + (root * span));
            }

            Consider(Math.Abs(state.U), time);
            (previous, before) = (state, time);
        }

        return best;
    }
}
