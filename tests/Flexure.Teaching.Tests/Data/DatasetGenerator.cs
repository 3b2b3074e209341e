using System.Globalization;

namespace Flexure.Teaching.Tests;

/// <summary>Writes the generated files of datasets/. Each test record is a closed form plus seeded noise.</summary>
internal static class DatasetGenerator
{
    private const string Synthetic = "# Synthetic: generated from a formula with seeded noise, not measured. See datasets/README.md.";

    public static IReadOnlyDictionary<string, Func<IEnumerable<string>>> Files { get; } = new Dictionary<string, Func<IEnumerable<string>>>
    {
        ["materials.csv"] = Materials,
        ["steel-sections.csv"] = SteelSectionsFile.Lines,
        ["tensile-test.csv"] = TensileTest,
        ["beam-deflection-test.csv"] = BeamTest,
        ["strut-test.csv"] = StrutTest,
        ["strain-rosette.csv"] = Rosette,
        ["free-decay.csv"] = FreeDecay,
        ["synthetic-earthquake.csv"] = Earthquake,
    };

    private static IEnumerable<string> Materials()
    {
        yield return "# Typical room-temperature values, for teaching and not for design. See datasets/README.md.";
        yield return "# Rankine's constant a is 1 over the Rankine divisor. An empty cell means that no value applies.";
        yield return "Material,E (GPa),G (GPa),Poisson's ratio,Yield strength (MPa),Density (kg/m³),Rankine stress (MPa),Rankine divisor";
        foreach (var m in Material.All)
        {
            double?[] values = [m.E.Gigapascals, m.KnownG / 1e9, m.KnownPoissonsRatio, m.KnownYieldStrength / 1e6, m.KnownDensity, m.KnownRankineStress / 1e6, 1 / m.KnownRankineConstant];
            yield return string.Join(',', values.Select(value => value?.ToString("G4", CultureInfo.InvariantCulture)).Prepend(m.Name));
        }
    }

    private static IEnumerable<string> TensileTest()
    {
        const double E = 205e3, Yield = 275, Ultimate = 430, Hardens = 0.018, Necks = 0.2, Breaks = 0.3, Gauge = 50, Area = Math.PI * 25;
        static double Stress(double strain) => strain switch
        {
            <= Hardens => Math.Min(E * strain, Yield),
            <= Necks => Ultimate - ((Ultimate - Yield) * Math.Pow((Necks - strain) / (Necks - Hardens), 3)),
            _ => Ultimate - (110 * Math.Pow((strain - Necks) / (Breaks - Necks), 2.5)),
        };

        var noise = new Random(1);
        var strains = Steps(0, 1e-4, 14).Concat(Steps(0.0015, 0.0015, 12)).Concat(Steps(0.02, 0.005, 57));
        return
        [
            Synthetic,
            "# Tensile test to fracture of a mild steel bar. Diameter 10 mm; gauge length 50 mm.",
            "Load (kN),Extension (mm)",
            .. strains.Select(strain => Row((Noisy(Stress(strain) * Area / 1e3, 0.04, noise), 2), (Noisy(strain * Gauge, 0.0002, noise), 4))),
        ];
    }

    private static IEnumerable<string> BeamTest()
    {
        const double Flexibility = 800.0 * 800 * 800 / (48 * 205e3 * 450);
        var noise = new Random(2);
        return
        [
            Synthetic,
            "# Steel strip 25 mm wide and 6 mm deep on a simple span of 800 mm. Load and downward deflection at midspan.",
            "Load (N),Deflection (mm)",
            .. Steps(0, 5, 11).Select(load => Row((load, 0), (Noisy(load * Flexibility, 0.03, noise), 2))),
        ];
    }

    private static IEnumerable<string> StrutTest()
    {
        const double Euler = Math.PI * Math.PI * 205e3 * 45 / (600 * 600), Bow = 0.8;
        var noise = new Random(3);
        return
        [
            Synthetic,
            "# Pin-ended steel strut 600 mm long and 20 mm by 3 mm. Deflection at mid-height from the unloaded position.",
            "Load (N),Deflection (mm)",
            .. Steps(60, 15, 12).Select(load => Row((load, 0), (Noisy(Bow * load / (Euler - load), 0.01, noise), 2))),
        ];
    }

    private static IEnumerable<string> Rosette()
    {
        // Stresses in MPa for each kN of load.
        const double E = 200e3, Nu = 0.3, Sx = 9, Sy = -2, Txy = 4;
        const double Ex = (Sx - (Nu * Sy)) / E, Ey = (Sy - (Nu * Sx)) / E, Gxy = 2 * (1 + Nu) * Txy / E;
        var noise = new Random(4);
        (double, int) Gauge(double strain) => (Noisy(strain * 1e6, 2, noise), 0);
        return
        [
            Synthetic,
            "# Rectangular rosette on a steel bracket (E = 200 GPa; Poisson's ratio 0.3). Gauges A B C at 0° 45° 90° anticlockwise from x.",
            "Load (kN),Gauge A (µε),Gauge B (µε),Gauge C (µε)",
            .. Steps(0, 2, 6).Select(load => Row((load, 0), Gauge(load * Ex), Gauge(load * (Ex + Ey + Gxy) / 2), Gauge(load * Ey))),
        ];
    }

    private static IEnumerable<string> FreeDecay()
    {
        const double Omega = Math.Tau * 2.4, Zeta = 0.03, Start = 12, Offset = 0.3;
        var damped = Omega * Math.Sqrt(1 - (Zeta * Zeta));
        double Displacement(double t) => Start * Math.Exp(-Zeta * Omega * t) * (Math.Cos(damped * t) + (Zeta * Omega / damped * Math.Sin(damped * t)));
        var noise = new Random(5);
        return
        [
            Synthetic,
            "# Sway of a model frame pulled aside and let go. The sensor's zero is slightly off.",
            "Time (s),Displacement (mm)",
            .. Steps(0, 0.02, 301).Select(t => Row((t, 2), (Noisy(Displacement(t) + Offset, 0.25, noise), 2))),
        ];
    }

    // Sine waves of random phase with a Kanai-Tajimi spectrum and a high-pass filter, under an envelope that rises, holds and decays.
    private static IEnumerable<string> Earthquake()
    {
        static double Filter(double r, double zeta) => Math.Pow(1 - (r * r), 2) + Math.Pow(2 * zeta * r, 2);
        static double Amplitude(double f) => Math.Sqrt((1 + Math.Pow(2 * 0.6 * f / 2.2, 2)) / Filter(f / 2.2, 0.6) * Math.Pow(f / 0.3, 4) / Filter(f / 0.3, 0.7));
        static double Envelope(double t) => t < 2 ? t * t / 4 : t < 9 ? 1 : Math.Exp(-0.16 * (t - 9)) * Math.Min(1, (31.18 - t) / 3);

        var random = new Random(6);
        var waves = Steps(0.1, 0.025, 600).Select(f => (Omega: Math.Tau * f, Size: Amplitude(f), Phase: Math.Tau * random.NextDouble())).ToList();
        var times = Steps(0, 0.02, 1560).ToList();
        var raw = times.ConvertAll(t => Envelope(t) * waves.Sum(wave => wave.Size * Math.Sin((wave.Omega * t) + wave.Phase)));

        // Taking off a multiple of the envelope leaves the ground at rest at the end.
        var drift = raw.Sum() / times.Sum(Envelope);
        var record = raw.Zip(times, (value, t) => value - (drift * Envelope(t))).ToList();
        var scale = 0.3 / record.Max(Math.Abs);
        return
        [
            "# Synthetic: filtered random waves scaled to a peak of 0.3 g. Not a real earthquake and not for design. See datasets/README.md.",
            "Time (s),Acceleration (g)",
            .. times.Zip(record, (t, value) => Row((t, 2), (value * scale, 5))),
        ];
    }

    private static IEnumerable<double> Steps(double first, double step, int count) => Enumerable.Range(0, count).Select(i => first + (i * step));

    // Instruments are zeroed before loading, so a true zero reads zero.
    private static double Noisy(double value, double deviation, Random random) =>
        value == 0 ? 0 : value + (deviation * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble()));

    private static string Row(params (double Value, int Decimals)[] cells) =>
        string.Join(',', cells.Select(cell => (Math.Round(cell.Value, cell.Decimals) + 0.0).ToString($"F{cell.Decimals}", CultureInfo.InvariantCulture)));
}
