namespace Flexure;

/// <summary>One force or fixing couple that a support can give.</summary>
internal sealed record BeamRestraint(BeamSupport Support, bool IsCouple, BeamUnknown Unknown)
{
    public double At => Support.At;

    /// <summary>Of the spring that gives it; zero if it is rigid.</summary>
    public double Stiffness => IsCouple ? Support.RotationalStiffness : Support.Stiffness;

    public double Settlement => IsCouple ? 0 : Support.Settlement;

    /// <summary>The deflection or slope of the beam here when the support gives this reaction.</summary>
    public BeamValue Movement(BeamValue reaction) => (Stiffness > 0 ? (IsCouple ? 1 : -1) / Stiffness * reaction : 0) - Settlement;

    public BeamAction Giving(BeamValue reaction) => new(At, reaction, IsCouple);
}

/// <summary>What every hand method for a beam shares: its letters, units, reactions and the page it writes on.</summary>
internal sealed class BeamWorking
{
    public const int MostPoints = 500;
    public const int MostRedundants = 120;

    private int unknowns;

    /// <param name="title">The method's name.</param>
    /// <param name="beam">The beam, which must be stable.</param>
    /// <param name="point">A position of interest, which gets a letter and starts a zone.</param>
    public BeamWorking(Prose title, Beam beam, double? point = null)
    {
        BeamStability.Require(beam);
        if (beam.Stations.Count > MostPoints || beam.DegreeOfIndeterminacy > MostRedundants)
        {
            throw new MethodNotApplicableException($"A hand working is limited to {Numbers.Format(MostPoints)} points of load or support and "
                + $"{Numbers.Format(MostRedundants)} redundants, but this beam has {Numbers.Format(beam.Stations.Count)} and "
                + $"{Numbers.Format(beam.DegreeOfIndeterminacy)}. Use Solve(), which has no such limit.");
        }

        (Work, Beam, Units) = (new(title), beam, new(beam));
        if (point is { } x)
        {
            var nearest = beam.Stations.MinBy(station => Math.Abs(station - x));
            Point = Math.Abs(nearest - x) <= 2 * PiecewisePolynomial.SamePosition * beam.L ? nearest : x;
        }

        Letters = BeamLetters.Of(beam, Point is { } marked ? [marked] : []);
        Points = [.. Letters.Keys.Order()];
        Zones = [.. Points.Zip(Points.Skip(1), (from, to) => new BeamZone(from, to, beam.Layout.Segments[beam.Layout.IndexOf(from)].EI))];
        EI = beam.Rigidities.Min(stretch => stretch.EI);
        Restraints = [.. beam.Supports.SelectMany(RestraintsOf)];
    }

    public WorkingBuilder Work { get; }

    public Beam Beam { get; }

    public BeamUnits Units { get; }

    public double? Point { get; }

    public IReadOnlyDictionary<double, string> Letters { get; }

    /// <summary>The lettered positions, ascending.</summary>
    public IReadOnlyList<double> Points { get; }

    public IReadOnlyList<BeamZone> Zones { get; }

    /// <summary>The zones as the loads and supports alone would cut them, undivided by <see cref="Point"/>.</summary>
    public IEnumerable<BeamZone> LoadZones => Beam.Layout.Segments.Select((segment, i) => new BeamZone(Beam.Stations[i], Beam.Stations[i + 1], segment.EI));

    public IReadOnlyList<BeamRestraint> Restraints { get; }

    /// <summary>The rigidity that the arithmetic is multiplied through by: the least, if it is stepped.</summary>
    public double EI { get; }

    /// <summary>
    /// The relative round-off to expect. Working from one end, a beam on n supports loses figures as n⁴: nothing for a
    /// course problem, but it leaves only about five at the size limit.
    /// </summary>
    public double Drift => 1e-13 * Math.Pow(Restraints.Count, 4);

    /// <summary>How closely the two sides of a check must agree.</summary>
    public double Tolerance => 1e-7 + Drift;

    public bool IsStepped => Beam.Rigidities.Count > 1;

    /// <summary>The symbol for <see cref="EI"/>.</summary>
    public Tex Rigidity => IsStepped ? "EI_0" : "EI";

    /// <summary>The sentence that lets the equations do without units.</summary>
    public Prose UnitsNote => $"Forces are in {Units.Force.Unit.Symbol} and lengths in {Measure.Span.Unit.Symbol}.";

    /// <summary>Where a question most often asks for the deflection: a cantilever's tip, or else the middle of the longest span.</summary>
    public static double UsualPoint(Beam beam)
    {
        BeamStability.Require(beam);
        double[] held = [.. beam.Supports.Where(support => support.GivesForce).Select(support => support.At)];
        if (held is [var only])
        {
            return only > beam.L / 2 ? 0 : beam.L;
        }

        var (from, to) = held.Zip(held.Skip(1)).MaxBy(span => Math.Round((span.Second - span.First) / beam.L, 9));
        return (from + to) / 2;
    }

    public BeamUnknown Unknown(Tex symbol, Measure measure) => new(unknowns++, symbol, measure);

    /// <summary>The same beam on a page that is thrown away, for arithmetic that is not worth showing.</summary>
    public BeamWorking Aside() => new("", Beam, Point) { unknowns = unknowns };

    public string Name(BeamZone zone) => Letters[zone.From] + Letters[zone.To];

    /// <summary>Such as "0 ≤ x ≤ 3".</summary>
    public static Tex Range(BeamZone zone) => $@"{BeamNotation.Distance(zone.From)} \le x \le {BeamNotation.Distance(zone.To)}";

    /// <summary>The zone just to one side of a lettered point; at an end, the zone just inside.</summary>
    public BeamZone ZoneAt(double x, Side side = Side.Right) =>
        side == Side.Right ? Zones.Last(zone => zone.From <= x) : Zones.First(zone => zone.To >= x);

    /// <summary>The sides of a point at which the slope must be found: both at a hinge.</summary>
    public Side[] SidesOf(double x) => Beam.Hinges.Contains(x) ? [Side.Left, Side.Right] : [Side.Right];

    public Tex SlopeSymbol(double x, Side side) =>
        Beam.Hinges.Contains(x) ? (Tex)$@"\theta_{{{Letters[x]},\text{{{(Tex)(side == Side.Left ? "left" : "right")}}}}}" : (Tex)$@"\theta_{Letters[x]}";

    /// <summary>Turns EI times a slope or deflection into the movement itself.</summary>
    public Expr OverRigidity(Tex symbol, double timesRigidity, double rigidity, bool isSlope) => Work.Let(
        symbol,
        Expr.Given(timesRigidity, isSlope ? Units.Rigidity : Units.RigidityTimesLength) / Expr.Given(rigidity, Units.Rigidity),
        isSlope ? Measure.Radians : Measure.Size);

    /// <summary>Ticks a written sum that comes to what it should; otherwise the working carries a caution.</summary>
    public void Check(Tex written, BeamValue value, BeamValue expected, Measure measure, double scale = 0)
    {
        scale = Math.Max(scale, Math.Max(value.Scale, expected.Scale));
        if (Math.Abs(value.Constant - expected.Constant) <= Tolerance * scale)
        {
            Work.Equation($@"{BeamSum.Chain(written, BeamNotation.Quantity(expected, measure))} \quad\checkmark");
        }
        else
        {
            Work.Check(Expr.Given(value.Constant, measure), Expr.Given(expected.Constant, measure), measure, tolerance: 0);
        }
    }

    /// <summary>Keeps the reactions, and lists them among the answers if <paramref name="shown"/>.</summary>
    public void Report(IReadOnlyDictionary<BeamRestraint, BeamValue> reactions, bool shown = true)
    {
        foreach (var (i, restraint) in Restraints.Index())
        {
            var value = reactions[restraint].Constant;
            Work.Record($"reaction {i}", value);
            if (shown)
            {
                var sense = value == 0 ? "" : restraint.IsCouple ? value > 0 ? " clockwise" : " anticlockwise" : value > 0 ? " up" : " down";
                Work.Conclude($"{restraint.Unknown.Symbol}", $"{restraint.Unknown.Measure.Format(Math.Abs(value))}{sense}");
            }
        }
    }

    public void ReportSlope(double x, Side side, double slope)
    {
        var where = Beam.Hinges.Contains(x) ? side == Side.Left ? "just left of" : "just right of" : "at";
        Work.Record(side == Side.Left ? "slope left" : "slope", slope);
        Work.Conclude($"Slope {where} {Letters[x]}", $"{Measure.Radians.Format(slope)}{(slope == 0 ? "" : slope > 0 ? " (anticlockwise)" : " (clockwise)")}");
    }

    public void ReportDeflection(double x, double deflection)
    {
        Work.Record("deflection", deflection);
        Work.Conclude($"Deflection at {Letters[x]}", Prose.Of(Describe(deflection)));
    }

    public static string Describe(double deflection) => Measure.Size.Format(deflection) + (deflection == 0 ? "" : deflection > 0 ? " (up)" : " (down)");

    /// <summary>The finished working, with a caution if the beam moves too far for the theory.</summary>
    public Working Build(PiecewisePolynomial deflection)
    {
        Work.Caution(BeamCautions.For(Beam, deflection.Derivative().Peak.Value, deflection.Peak.Value));
        return Work.Build();
    }

    private IEnumerable<BeamRestraint> RestraintsOf(BeamSupport support)
    {
        if (support.GivesForce)
        {
            yield return new(support, false, Unknown($"R_{Letters[support.At]}", Units.Force));
        }

        if (support.GivesMoment)
        {
            yield return new(support, true, Unknown($"M_{Letters[support.At]}", Units.Moment));
        }
    }
}

/// <summary>The stretch between two neighbouring lettered points, over which one formula holds.</summary>
internal sealed record BeamZone(double From, double To, double EI)
{
    public double Length => To - From;
}
