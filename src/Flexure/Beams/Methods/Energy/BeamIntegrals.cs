namespace Flexure;

/// <summary>A quantity along the beam, as one series for each zone of a <see cref="BeamIntegrals"/>.</summary>
internal sealed record BeamMoments(Tex Symbol, IReadOnlyList<BeamSeries> InZones, Measure Measure)
{
    /// <summary>The same series before they were multiplied out, with a term for each force.</summary>
    public IReadOnlyList<BeamSeries>? AsWritten { get; init; }

    public BeamMoments Map(Func<BeamValue, BeamValue> change) => new(Symbol, [.. InZones.Select(series => series.Map(change))], Measure);

    /// <summary>The rate of change with a force or couple.</summary>
    public BeamMoments Derivative(BeamUnknown unknown, BeamUnits units) => new(
        $@"\partial {Symbol}/\partial {unknown.Symbol}",
        Map(size => size.CoefficientOf(unknown)).InZones,
        units.Of(0, unknown.Measure.Dimension.Length == 0 ? 1 : 0));
}

/// <summary>The integrals of the energy methods. Each zone measures x from whichever end gives it the simpler moment.</summary>
internal sealed class BeamIntegrals
{
    private const int MostZonesShown = 12;

    private readonly BeamWorking hand;
    private readonly List<(BeamZone Zone, bool FromRight)> zones;

    /// <param name="hand">The working.</param>
    /// <param name="zones">The zones to integrate over.</param>
    /// <param name="body">All the forces on the beam.</param>
    /// <param name="supported">The beam on the supports whose reactions come from statics, which are best avoided.</param>
    public BeamIntegrals(BeamWorking hand, IEnumerable<BeamZone> zones, BeamFreeBody body, Beam supported)
    {
        var (mirrored, L) = (body.Mirrored(), hand.Beam.L);
        bool FromRight(BeamZone zone) => zone.From >= supported.Supports[^1].At || (zone.To > supported.Supports[0].At
            && (mirrored.MomentAfter(L - zone.To).Terms.Count, L - zone.To).CompareTo((body.MomentAfter(zone.From).Terms.Count, zone.From)) < 0);
        (this.hand, this.zones) = (hand, [.. zones.Select(zone => (zone, FromRight(zone)))]);
    }

    private WorkingBuilder Work => hand.Work;

    public BeamMoments Moments(Tex symbol, BeamFreeBody body)
    {
        var mirrored = body.Mirrored();
        BeamSeries[] written = [.. zones.Select((zone, i) => (zone.FromRight ? mirrored : body).MomentAfter(Limits(i).Lower))];
        return new(symbol, [.. written.Select(series => series.About(0))], body.Moment) { AsWritten = written };
    }

    /// <summary>Tabulates each zone's origin, limits and expressions.</summary>
    public void Show(params IReadOnlyList<BeamMoments> columns)
    {
        Work.Say("In each zone measure $x$ from whichever end of the beam gives the simpler expression. Sagging is positive from either end.");
        var ratio = hand.IsStepped ? new TableColumn[] { ("$EI_0/EI$", Measure.Number) } : [];
        var table = new Table(["Zone", "$x$ from", ("Limits", Measure.Span), .. columns.Select(c => new TableColumn($"{c.Symbol}", c.Measure)), .. ratio]);
        foreach (var (i, (zone, fromRight)) in zones.Take(MostZonesShown).Index())
        {
            Prose limits = $"${BeamNotation.Distance(Limits(i).Lower)}$ to ${BeamNotation.Distance(Limits(i).Upper)}$";
            var expressions = columns.Select(column => (object)(column.AsWritten?[i].TermByTerm(column.Measure) ?? column.InZones[i].Collected(column.Measure).ToTex()));
            table.Row([hand.Name(zone), hand.Letters[fromRight ? hand.Beam.L : 0], limits, .. expressions, .. ratio.Select(_ => (object)(hand.EI / zone.EI))]);
        }

        Work.Show(table);
        if (zones.Count > MostZonesShown)
        {
            Work.Say($"Shortened: only the first {MostZonesShown} of the {zones.Count} zones are written out, here and below. The sums include them all.");
        }

        if (hand.IsStepped)
        {
            Work.Say($"Here $EI_0$ = {hand.Units.Rigidity.Format(hand.EI)}.");
        }
    }

    /// <summary>The reference rigidity times the integral of a product over EI, and that sum as written.</summary>
    /// <param name="first">One factor.</param>
    /// <param name="second">The other, which has no unknowns.</param>
    /// <param name="measure">What the integral of the product measures.</param>
    /// <param name="shown">False to leave out the line for each zone.</param>
    public (BeamSum Written, BeamValue Value) Integrate(BeamMoments first, BeamMoments second, Measure measure, bool shown = true)
    {
        var (written, total) = (new BeamSum(), default(BeamValue));
        for (var i = 0; i < zones.Count; i++)
        {
            var (lower, upper) = Limits(i);
            var known = second.InZones[i];

            // About the zone's own start: the antiderivative as written would lose figures on a short zone far from the origin.
            var local = known.Piece(lower, upper).Coefficients;
            var value = BeamValue.Sum(first.InZones[i].About(lower).Terms.Select(term => Polynomials.Integral(local.Span, upper - lower, term.Power) / term.Divisor * term.Size));
            var ratio = hand.EI / zones[i].Zone.EI;
            total += ratio * value;
            if (shown && first.InZones[i].Terms.Count > 0 && known.Terms.Count > 0)
            {
                if (i < MostZonesShown)
                {
                    WriteZone(i, first, second, value, measure);
                }

                _ = ratio == 1 ? written.Add(value, measure.Unit.Size) : written.Add(value.IsZero ? 0 : ratio, BeamSum.Of(value, measure).Bracketed());
            }
        }

        return (shown ? written : BeamSum.Of(total, measure), total);
    }

    /// <summary>
    /// Adds what the supports contribute, times the reference rigidity: R r/k for a spring and r s for a settlement,
    /// where r is the reaction's rate of change with the load or redundant.
    /// </summary>
    public BeamValue AddSupports(BeamSum written, IReadOnlyDictionary<BeamRestraint, BeamValue> reactions, Func<BeamRestraint, double> rate, Measure measure)
    {
        var (total, rigidity, length) = (default(BeamValue), hand.EI / hand.Units.Rigidity.Unit.Size, Measure.Span.Unit.Size);
        foreach (var restraint in hand.Restraints.Where(restraint => rate(restraint) != 0))
        {
            var (r, reaction) = (rate(restraint), reactions[restraint]);
            var shownRate = BeamSum.Factor(r / Math.Pow(length, measure.Dimension.Length - (restraint.IsCouple ? 2 : 3)));
            if (restraint.Stiffness > 0 && !reaction.IsZero)
            {
                var stiffness = restraint.Stiffness / (restraint.IsCouple ? hand.Units.Moment : hand.Units.LineLoad).Unit.Size;
                written.Add(rigidity, $"{BeamSum.Of(reaction, restraint.Unknown.Measure).Bracketed()}{shownRate}", stiffness);
                total += hand.EI * r / restraint.Stiffness * reaction;
            }

            written.Add(restraint.Settlement == 0 ? 0 : rigidity, $"{shownRate}{BeamNotation.Arm(restraint.Settlement)}");
            total += hand.EI * r * restraint.Settlement;
        }

        return total;
    }

    /// <summary>The terms that springs and settlement add to an energy formula, with a sentence to explain them.</summary>
    public Tex SupportTerms(Tex rate)
    {
        var (springs, settles) = (hand.Beam.Supports.Any(support => support.HasSpring), hand.Beam.Supports.Any(support => support.Settlement != 0));
        if (springs)
        {
            Work.Say("A spring of stiffness $k$ with reaction $R$ stores $R^2/2k$, so it adds a term.");
        }

        if (settles)
        {
            Work.Say("A reaction $R$ does work as its support sinks by $s$, which adds a term.");
        }

        return $"{(springs ? (Tex)$@" + \sum \frac{{R}}{{k}} {rate}" : "")}{(settles ? (Tex)$@" + \sum s\, {rate}" : "")}";
    }

    private (double Lower, double Upper) Limits(int i) =>
        zones[i].FromRight ? (hand.Beam.L - zones[i].Zone.To, hand.Beam.L - zones[i].Zone.From) : (zones[i].Zone.From, zones[i].Zone.To);

    private void WriteZone(int i, BeamMoments first, BeamMoments second, BeamValue value, Measure measure)
    {
        Tex limits = $"_{{{BeamNotation.Distance(Limits(i).Lower)}}}^{{{BeamNotation.Distance(Limits(i).Upper)}}}";
        Tex Factor(BeamMoments moments) => moments.InZones[i].Collected(moments.Measure).Bracketed();
        var integrand = ReferenceEquals(first, second) ? (Tex)$"{Factor(first)}^2" : (Tex)$"{Factor(first)}{Factor(second)}";
        var antiderivative = first.InZones[i].Times(second.InZones[i]).Integral().Collected(measure).ToTex();
        Work.Equation(
            $@"{Tex.Text(hand.Name(zones[i].Zone) + ":")} \quad \int{limits} {integrand}\,dx = \left[{antiderivative}\right]{limits} = {BeamSum.Of(value, measure).ToTex()}");
    }
}
