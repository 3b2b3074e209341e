using static Flexure.UsCustomary;

namespace Flexure;

/// <summary>
/// What a number measures, and so the unit it is shown in. A span and a deflection are both lengths, but one reads
/// best in metres and the other in millimetres. Subjects may declare measures of their own.
/// </summary>
internal sealed class Measure(Dimension dimension, DisplayUnit si, DisplayUnit us, DisplayUnit? smallSi = null, DisplayUnit? smallUs = null)
{
    public static readonly Measure Number = new(Dimension.None, new("", 1));
    public static readonly Measure Percent = new(Dimension.None, new("%", 0.01));
    public static readonly Measure Microstrain = new(Dimension.None, new("µε", 1e-6));
    public static readonly Measure Radians = new(Dimension.None, new("rad", 1));
    public static readonly Measure Degrees = new(Dimension.None, new("°", Math.PI / 180));

    /// <summary>Spans and positions.</summary>
    public static readonly Measure Span = new(new(0, 1), new("m", 1), new("ft", Foot));

    /// <summary>Deflections and the dimensions of a section.</summary>
    public static readonly Measure Size = new(new(0, 1), new("mm", 1e-3), new("in", Inch));
    public static readonly Measure Area = new(new(0, 2), new("mm²", 1e-6), new("in²", Inch * Inch));
    public static readonly Measure LargeArea = new(new(0, 2), new("m²", 1), new("ft²", Foot * Foot));

    /// <summary>Small volumes, section moduli and first moments of area.</summary>
    public static readonly Measure Volume = new(new(0, 3), new("mm³", 1e-9), new("in³", Math.Pow(Inch, 3)));
    public static readonly Measure LargeVolume = new(new(0, 3), new("m³", 1), new("ft³", Math.Pow(Foot, 3)));
    public static readonly Measure SecondMoment = new(new(0, 4), new("mm⁴", 1e-12), new("in⁴", Math.Pow(Inch, 4)));
    public static readonly Measure Curvature = new(new(0, -1), new("m⁻¹", 1), new("ft⁻¹", 1 / Foot));

    public static readonly Measure Force = new(new(1, 0), new("kN", 1e3), new("kip", Kip), new("N", 1), new("lbf", PoundForce));
    public static readonly Measure Moment = new(new(1, 1), new("kN·m", 1e3), new("kip·ft", Kip * Foot), new("N·m", 1), new("lbf·ft", PoundForce * Foot));

    /// <summary>Distributed loads and spring stiffnesses.</summary>
    public static readonly Measure LineLoad = new(new(1, -1), new("kN/m", 1e3), new("kip/ft", Kip / Foot), new("N/m", 1), new("lbf/ft", PoundForce / Foot));
    public static readonly Measure RotationalStiffness = new(new(1, 1), new("kN·m/rad", 1e3), new("kip·ft/rad", Kip * Foot));

    /// <summary>EI, GJ, and EI times a slope.</summary>
    public static readonly Measure Rigidity = new(new(1, 2), new("kN·m²", 1e3), new("kip·ft²", Kip * Foot * Foot));

    /// <summary>EI times a deflection.</summary>
    public static readonly Measure RigidityTimesLength = new(new(1, 3), new("kN·m³", 1e3), new("kip·ft³", Kip * Math.Pow(Foot, 3)));
    public static readonly Measure Stress = new(new(1, -2), new("MPa", 1e6), new("ksi", 1e3 * Psi), new("kPa", 1e3), new("psi", Psi));
    public static readonly Measure Modulus = new(new(1, -2), new("GPa", 1e9), new("ksi", 1e3 * Psi), new("MPa", 1e6));
    public static readonly Measure GroundPressure = new(new(1, -2), new("kPa", 1e3), new("psf", PoundForce / (Foot * Foot)));
    public static readonly Measure UnitWeight = new(new(1, -3), new("kN/m³", 1e3), new("pcf", PoundForce / Math.Pow(Foot, 3)));
    public static readonly Measure Energy = new(new(1, 1), new("J", 1), new("lbf·in", PoundForce * Inch));
    public static readonly Measure Power = new(new(1, 1, -1), new("kW", 1e3), new("hp", Horsepower), new("W", 1));

    public static readonly Measure Mass = new(new(1, -1, 2), new("kg", 1), new("lb", Pound));
    public static readonly Measure MassPerLength = new(new(1, -2, 2), new("kg/m", 1), new("lb/ft", Pound / Foot));
    public static readonly Measure Density = new(new(1, -4, 2), new("kg/m³", 1), new("lb/ft³", Pound / Math.Pow(Foot, 3)));
    public static readonly Measure RotaryInertia = new(new(1, 1, 2), new("kg·m²", 1), new("lb·ft²", Pound * Foot * Foot));
    public static readonly Measure Time = new(new(0, 0, 1), new("s", 1));
    public static readonly Measure Frequency = new(new(0, 0, -1), new("Hz", 1));
    public static readonly Measure CircularFrequency = new(new(0, 0, -1), new("rad/s", 1));

    /// <summary>Held in rad/s and shown in revolutions per minute.</summary>
    public static readonly Measure ShaftSpeed = new(new(0, 0, -1), new("rpm", Math.PI / 30));
    public static readonly Measure Velocity = new(new(0, 1, -1), new("m/s", 1), new("in/s", Inch), new("mm/s", 1e-3));
    public static readonly Measure Acceleration = new(new(0, 1, -2), new("m/s²", 1), new("in/s²", Inch));

    public Measure(Dimension dimension, DisplayUnit everywhere)
        : this(dimension, everywhere, everywhere)
    {
    }

    public Dimension Dimension { get; } = dimension;

    /// <summary>The unit of axes, table columns and equations written in bare numbers.</summary>
    public DisplayUnit Unit => Settings.Units == DisplayUnits.US ? us : si;

    /// <summary>The unit for one value standing alone: N rather than kN for a very small force.</summary>
    public DisplayUnit UnitFor(double value)
    {
        var small = Settings.Units == DisplayUnits.US ? smallUs : smallSi;
        return small is not null && value != 0 && Math.Abs(value) < 0.1 * Unit.Size ? small : Unit;
    }

    /// <summary>An SI value with its unit: "18.8 mm".</summary>
    public string Format(double value, int figures = Numbers.Figures)
    {
        var unit = UnitFor(value);
        return unit.After(Numbers.Format(value / unit.Size, figures));
    }

    /// <summary>For messages, where rounding could make two conflicting values look equal.</summary>
    public string Exact(double value) => Format(value, 12);

    /// <summary>An SI value as a number of <see cref="Unit"/>, without the unit.</summary>
    public string Bare(double value, int figures = Numbers.Figures) => Numbers.Format(value / Unit.Size, figures);

    /// <summary>"Shear (kN)", for an axis or a table column.</summary>
    public string Heading(string name) => Unit.Symbol.Length == 0 ? name : $"{name} ({Unit.Symbol})";
}
