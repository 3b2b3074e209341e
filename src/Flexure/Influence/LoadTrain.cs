using System.Collections.Immutable;

namespace Flexure;

/// <summary>
/// Downward loads that keep their spacing as they cross a structure from left to right. Describe it from the front,
/// which is its right-hand end. Each method returns a new train and leaves this one as it was.
/// </summary>
public sealed class LoadTrain
{
    private const int MostLoads = 100;

    /// <summary>A train that begins with a concentrated load. Alone, it is a single rolling load.</summary>
    /// <param name="load">The leading load, positive downward.</param>
    public LoadTrain(Force load)
        : this([Axle(load, 0)])
    {
    }

    /// <summary>A train that begins with a uniform load, which may be shorter or longer than the structure.</summary>
    /// <param name="intensity">The load per unit length, positive downward.</param>
    /// <param name="length">How long the load is.</param>
    public LoadTrain(ForcePerLength intensity, Length length)
        : this([Uniform(intensity, length, 0)])
    {
    }

    private LoadTrain(ImmutableArray<TrainLoad> loads) => Loads = loads.Length <= MostLoads
        ? loads
        : throw new ModelException($"A train may have at most {Numbers.Format(MostLoads)} loads. Replace a long row of equal axles by a uniform load.");

    /// <summary>The distance from the front of the train to its back.</summary>
    public Length Length => Typed.Span(Reach);

    /// <summary>From the front.</summary>
    internal ImmutableArray<TrainLoad> Loads { get; }

    internal double Reach => Loads[^1].Back;

    internal double Weight => Loads.Sum(load => load.Weight);

    /// <summary>Adds a concentrated load at the back.</summary>
    /// <param name="load">The load, positive downward.</param>
    /// <param name="gap">How far it is behind the load before it.</param>
    public LoadTrain Then(Force load, Length gap) => new(Loads.Add(Axle(load, Behind(gap))));

    /// <summary>Adds a uniform load at the back.</summary>
    /// <param name="intensity">The load per unit length, positive downward.</param>
    /// <param name="length">How long the load is.</param>
    /// <param name="gap">How far its front is behind the load before it.</param>
    public LoadTrain Then(ForcePerLength intensity, Length length, Length gap = default) => new(Loads.Add(Uniform(intensity, length, Behind(gap))));

    /// <summary>The same loads facing the other way. Try both when the traffic may come from either end.</summary>
    public LoadTrain Reversed() => new([.. Loads.Reverse().Select(load => load with { Front = Reach - load.Back, Back = Reach - load.Front })]);

    /// <summary>The loads, from the front.</summary>
    public override string ToString() => Loads.Length == 1 ? $"Moving load of {Loads[0]}" : $"Train of {JointLayout.Listed(Loads.Select(load => load.ToString()))}";

    private static TrainLoad Axle(Force load, double behind) => new(behind, behind, Require.Positive(load.Newtons, "moving load (positive downward)", Measure.Force), true);

    private static TrainLoad Uniform(ForcePerLength intensity, Length length, double behind) => new(
        behind,
        behind + Require.Positive(length.Meters, "length of the moving load", Measure.Span),
        Require.Positive(intensity.NewtonsPerMeter, "moving load (positive downward)", Measure.LineLoad),
        false);

    private double Behind(Length gap) => Reach + Require.NotNegative(gap.Meters, "gap behind the load before", Measure.Span);
}

/// <summary>A force or a uniform load, its ends measured back from the front of the train.</summary>
internal sealed record TrainLoad(double Front, double Back, double Size, bool IsAxle)
{
    public double Weight => IsAxle ? Size : Size * (Back - Front);

    public string Label => (IsAxle ? Measure.Force : Measure.LineLoad).Format(Size);

    public override string ToString() => IsAxle ? Label : $"{Label} over {Measure.Span.Format(Back - Front)}";
}
