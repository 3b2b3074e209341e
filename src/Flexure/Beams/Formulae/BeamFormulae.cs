namespace Flexure;

/// <summary>One beam's extremes as multiples of its largest load, its length and its rigidity.</summary>
internal sealed class BeamFormulae
{
    private const long LargestDenominator = 200_000;

    private readonly double load;
    private readonly string symbol;

    // The power of L that turns the load into a moment.
    private readonly int arm;

    public BeamFormulae(string name, Beam beam)
    {
        (Name, Beam) = (name, beam);
        var solved = beam.Solve();
        (string Symbol, int Arm, double Size)[] kinds =
        [
            ("W", 1, Largest(beam.PointLoads.Select(point => point.Force))),
            ("w", 2, Largest(beam.DistributedLoads.SelectMany(spread => new[] { spread.StartIntensity, spread.EndIntensity }))),
            ("M", 0, Largest(beam.Couples.Select(couple => couple.Moment))),
        ];
        if (Array.FindAll(kinds, kind => kind.Size > 0) is not [var only] || beam.Supports.Any(support => support.HasSpring || support.Settlement != 0))
        {
            throw new MethodNotApplicableException("A formula needs rigid supports that do not settle, and one kind of load: forces, couples or distributed loads. "
                + "Take the kinds one at a time and add their deflections at the same point, or use ByMacaulay().");
        }

        (symbol, arm, load) = only;
        var (L, EI) = (beam.L, beam.Rigidities.Min(stretch => stretch.EI));
        var moment = load * Math.Pow(L, arm);
        Moment = Write(solved.Moment.Peak.Value / moment, symbol + Power(arm), "");
        Slope = Write(solved.Slope.Peak.Value * EI / (moment * L), symbol + Power(arm + 1), "EI");
        Deflection = Write(solved.Deflection.Peak.Value * EI / (moment * L * L), symbol + Power(arm + 2), "EI");
        Energy = Write(solved.StrainEnergy.Joules * EI / (moment * moment * L), symbol + "^2" + Power((2 * arm) + 1), "EI");
        Where = Multiple(solved.Deflection.Peak.At / L, "L");
    }

    public string Name { get; }

    public Beam Beam { get; }

    public Tex Moment { get; }

    public Tex Slope { get; }

    public Tex Deflection { get; }

    public Tex Where { get; }

    public Tex Energy { get; }

    public Panel Draw(bool titled)
    {
        Prose Rename(object part) => $"{Multiple(part switch { BeamPointLoad point => point.Force, BeamCouple couple => couple.Moment, _ => ((BeamDistributedLoad)part).StartIntensity } / load, symbol)}";

        // The blank label is as high as a force's, so that neighbouring beams line up.
        var panel = Panel.Strip(titled ? Prose.Of(Name) : null).BeamMember(Beam).BeamSupports(Beam).BeamLoads(Beam, Rename)
            .Label(new(0, 0, Up: 50), "\u00a0");
        var points = Beam.Stations.Count <= BeamSketch.MostLabelled ? Beam.Stations : [0, Beam.L];
        return points.Zip(points.Skip(1)).Aggregate(panel, (drawn, gap) =>
            drawn.DimensionLine(new(gap.First, 0, Up: -44), new(gap.Second, 0, Up: -44), 0, $"{Multiple((gap.Second - gap.First) / Beam.L, "L")}", extensionLines: false));
    }

    private static double Largest(IEnumerable<double> sizes) => sizes.Select(Math.Abs).DefaultIfEmpty().Max();

    private static string Power(int power) => power == 0 ? "" : power == 1 ? "L" : $"L^{{{Numbers.Format(power)}}}";

    private static string Whole(long number) => number == 1 ? "" : Tex.Number(number).ToString();

    private static Tex Multiple(double factor, string of) => Fraction(Math.Abs(factor), 24) switch
    {
        (0, _) => "0",
        var (top, bottom) => Whole(top) + of + (bottom == 1 ? "" : "/" + Whole(bottom)),
        null => Tex.Number(Math.Abs(factor)) + of,
    };

    private static Tex Write(double coefficient, string above, string below) => Fraction(Math.Abs(coefficient), LargestDenominator) switch
    {
        (0, _) => "0",
        (var top, 1) when below.Length == 0 => Whole(top) + above,
        var (top, bottom) => $@"\dfrac{{{(Tex)(Whole(top) + above)}}}{{{(Tex)(Whole(bottom) + below)}}}",
        null => $@"\dfrac{{{(Tex)above}}}{{{Tex.Number(1 / Math.Abs(coefficient))}{(Tex)below}}}",
    };

    // The first convergent of the continued fraction that matches to round-off; an irrational number has none so small.
    private static (long Top, long Bottom)? Fraction(double value, long largestDenominator)
    {
        var (top, bottom, lastTop, lastBottom, rest) = (1.0, 0.0, 0.0, 1.0, value);
        while (bottom <= largestDenominator)
        {
            if (bottom > 0 && Math.Abs((top / bottom) - value) <= 1e-12 * value)
            {
                return ((long)top, (long)bottom);
            }

            var whole = Math.Floor(rest);
            (top, bottom, lastTop, lastBottom, rest) = ((whole * top) + lastTop, (whole * bottom) + lastBottom, top, bottom, 1 / (rest - whole));
        }

        return null;
    }
}
