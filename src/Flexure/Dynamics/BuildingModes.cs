namespace Flexure;

/// <summary>The natural modes of a shear building, as many as it has storeys.</summary>
public sealed class BuildingModes
{
    internal BuildingModes(ShearBuilding building, VibrationMode[] modes)
    {
        (Building, All) = (building, modes.AsReadOnly());
    }

    /// <summary>Every mode, from the longest period to the shortest.</summary>
    public IReadOnlyList<VibrationMode> All { get; }

    internal ShearBuilding Building { get; }

    /// <summary>One mode, numbered as in a textbook.</summary>
    /// <param name="number">1 for the fundamental mode.</param>
    public VibrationMode Mode(int number) => number >= 1 && number <= All.Count
        ? All[number - 1]
        : throw new ModelException($"There is no mode {Numbers.Format(number)}: the modes of this building are numbered from 1 to {All.Count}.");

    /// <summary>The periods.</summary>
    public override string ToString() => "Periods: " + string.Join(", ", All.Select(mode => Measure.Time.Format(mode.Period.Seconds)));
}

/// <summary>A shape in which a building can vibrate freely, with every floor in step.</summary>
public sealed class VibrationMode
{
    private readonly double omega;

    internal VibrationMode(ShearBuilding building, double omega, double[] shape)
    {
        this.omega = omega;
        var largest = shape.MaxBy(Math.Abs);
        var unit = Math.Abs(shape[^1]) > 1e-6 * Math.Abs(largest) ? shape[^1] : largest;
        Shape = Array.ConvertAll(shape, sway => (Numbers.Snap(sway, largest, 1e-13) / unit) + 0.0).AsReadOnly();
        var excited = building.Storeys.Zip(Shape, (storey, sway) => storey.Mass * sway).Sum();
        ParticipationFactor = excited / building.Storeys.Zip(Shape, (storey, sway) => storey.Mass * sway * sway).Sum();
        EffectiveMass = Mass.FromKilograms(excited * ParticipationFactor);
    }

    /// <summary>The natural frequency in radians per second.</summary>
    public RotationalSpeed CircularFrequency => RotationalSpeed.FromRadiansPerSecond(omega);

    /// <summary>The natural frequency in cycles per second.</summary>
    public Frequency Frequency => Frequency.FromHertz(omega / Math.Tau);

    /// <summary>The natural period.</summary>
    public Duration Period => Typed.Time(Math.Tau / omega);

    /// <summary>The sway of each floor from the lowest up, with the roof as 1. If the roof hardly moves, the largest is 1.</summary>
    public IReadOnlyList<double> Shape { get; }

    /// <summary>Σmφ/Σmφ². Times the shape and the spectral displacement, it gives this mode's peak sway in an earthquake.</summary>
    public double ParticipationFactor { get; }

    /// <summary>(Σmφ)²/Σmφ²: the part of the building's mass that shaking ground drives in this mode.</summary>
    public Mass EffectiveMass { get; }

    /// <summary>The period and shape.</summary>
    public override string ToString() => $"Period {Measure.Time.Format(Period.Seconds)}, shape {string.Join(", ", Shape.Select(sway => Numbers.Format(sway)))}";
}
