namespace Flexure;

/// <summary>A round bar or tube of one material, in SI.</summary>
internal sealed record ShaftLayer(double Outer, double Bore, double G, double? Allowable)
{
    public double J => Math.PI * (Math.Pow(Outer, 4) - Math.Pow(Bore, 4)) / 32;

    public static ShaftLayer Of(Section section, Pressure G, Pressure? allowableShear)
    {
        if (!section.IsRound)
        {
            throw new ModelException($"A shaft must be a Section.Circle or a Section.Tube. The {section.Name} warps when twisted, so T/J = τ/r does not hold.");
        }

        var outer = section.Region.Depth;
        var bore = section.Kind == SectionKind.Tube ? Math.Sqrt(Math.Max(0, (outer * outer) - (4 * section.Moments.Area / Math.PI))) : 0;
        double? allowable = allowableShear is { } limit ? Require.Positive(limit.Pascals, "allowable shear stress", Measure.Stress) : null;
        var layer = new ShaftLayer(outer, bore, Require.Positive(G.Pascals, "shear modulus G", Measure.Modulus), allowable);
        return layer.Allowable >= layer.G
            ? throw new ModelException($"The allowable shear {Measure.Stress.Exact(layer.Allowable.Value)} is not below G = {Measure.Stress.Exact(layer.G)}. G comes first, and is usually in GPa.")
            : layer;
    }

    public override string ToString() => Bore == 0 ? $"⌀{Measure.Size.Format(Outer)}" : $"⌀{Measure.Size.Bare(Outer)}/{Measure.Size.Format(Bore)}";
}

/// <summary>A uniform length of shaft. Its layers, from the inside out, twist together.</summary>
internal sealed record ShaftSegment(double From, double To, IReadOnlyList<ShaftLayer> Layers)
{
    public double Rigidity => Layers.Sum(layer => layer.G * layer.J);

    public double Outer => Layers[^1].Outer;

    /// <summary>The shear stress at the outside of a layer when the whole section carries a torque.</summary>
    public double Stress(ShaftLayer layer, double torque) => layer.G * (layer.Outer / 2) * torque / Rigidity;

    public double PeakStress(double torque) => Layers.Select(layer => Stress(layer, torque)).MaxBy(Math.Abs);
}

/// <summary>An applied torque, and the power and speed it came from, if it did.</summary>
internal sealed record AppliedTorque(double At, double Torque, (double Power, double Speed)? Drive = null);

/// <summary>The lettered points at which a shaft's section or torque changes, and the uniform pieces between them.</summary>
internal sealed class ShaftLayout
{
    public ShaftLayout(Shaft shaft)
    {
        Stations = [.. shaft.Segments.Select(segment => segment.To).Concat(shaft.Torques.Select(torque => torque.At)).Append(0).Distinct().Order()];
        var byPosition = shaft.Torques.ToLookup(torque => torque.At, torque => torque.Torque);
        Scale = shaft.Torques.Select(torque => Math.Abs(torque.Torque)).DefaultIfEmpty(0).Max();
        Applied = [.. Stations.Select(x => Numbers.Snap(byPosition[x].Sum(), Scale))];
        Pieces = [.. Stations.SkipLast(1).Select((x, i) => shaft.Segments.First(segment => segment.To > x) with { From = x, To = Stations[i + 1] })];
    }

    public double[] Stations { get; }

    /// <summary>The net torque applied at each station.</summary>
    public double[] Applied { get; }

    public ShaftSegment[] Pieces { get; }

    /// <summary>The greatest applied torque.</summary>
    public double Scale { get; }

    public Measure TorqueMeasure => TorsionMeasures.TorqueOf(Scale);

    public static string Letter(int station) => (char)('A' + (station % 26)) + (station < 26 ? "" : FormattableString.Invariant($"{station / 26}"));

    public static Tex PieceName(int piece) => Letter(piece) + Letter(piece + 1);
}

/// <summary>The units in which shafts read best.</summary>
internal static class TorsionMeasures
{
    private static readonly Measure Small = new(new(1, 1), new("N·m", 1), new("lbf·in", UsCustomary.PoundForce * UsCustomary.Inch));
    private static readonly Measure Large = new(new(1, 1), new("kN·m", 1e3), new("kip·in", UsCustomary.Kip * UsCustomary.Inch));

    public static Measure Rigidity { get; } = new(new(1, 2), new("N·m²", 1), new("kip·in²", UsCustomary.Kip * UsCustomary.Inch * UsCustomary.Inch));

    /// <summary>The twist for each unit of torque, L/GJ.</summary>
    public static Measure Flexibility { get; } = new(new(-1, -1), new("rad/(N·m)", 1), new("rad/(lbf·in)", 1 / (UsCustomary.PoundForce * UsCustomary.Inch)));

    public static Measure TorqueOf(double size) => Math.Abs(size) < 1e4 ? Small : Large;

    /// <summary>A twist in both of the units that books use.</summary>
    public static string Twist(double radians) => radians == 0 ? "0" : $"{Measure.Radians.Format(radians)} ({Measure.Degrees.Format(radians)})";
}
