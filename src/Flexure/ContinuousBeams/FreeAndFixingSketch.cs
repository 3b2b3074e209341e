namespace Flexure;

/// <summary>The free and fixing moment diagrams drawn over each other, and their difference beneath.</summary>
internal static class FreeAndFixingSketch
{
    /// <summary>Splits a net moment diagram at the supports: the fixing part runs straight between them, and an overhang is all fixing.</summary>
    public static (PiecewisePolynomial Free, PiecewisePolynomial Fixing) Split(Beam beam, PiecewisePolynomial net)
    {
        double[] supports = [.. beam.Supports.Where(support => support.GivesForce).Select(support => support.At)];
        var fixing = PiecewisePolynomial.From(
        [
            .. supports[0] > 0 ? net.Between(0, supports[0]).Pieces : [],
            .. supports.Zip(supports.Skip(1), (from, to) => new DiagramPiece(from, to, new[] { net.At(from), (net.At(to, Side.Left) - net.At(from)) / (to - from) })),
            .. supports[^1] < beam.L ? net.Between(supports[^1], net.End).Pieces : [],
        ]);
        return (net.Plus(fixing, -1), fixing);
    }

    public static Sketch Of(Beam beam, PiecewisePolynomial net)
    {
        var (free, fixing) = Split(beam, net);
        var (hogging, measure) = (fixing.Times(-1), new BeamUnits(beam).Moment);
        var axis = BeamCharts.MomentAxis("Moment", measure);
        var chart = Panel.Chart(new("$x$", Measure.Span), axis, 170);
        var few = beam.Supports.Count <= BeamSketch.MostLabelled;
        double[] zones = few ? [0, .. net.SignChanges().Take(100), net.End] : [];
        foreach (var (from, to) in zones.Zip(zones.Skip(1)).Where(zone => zone.Second - zone.First > 1e-9 * beam.L))
        {
            IEnumerable<Spot> Edge(PiecewisePolynomial diagram) => diagram.Between(from, to).Sample(30).Select(point => new Spot(point.At, point.Value));
            chart.Polygon(null, net.Integral(from, to) > 0 ? Ink.Blue : Ink.Red, [.. Edge(free), .. Edge(hogging).Reverse()]);
        }

        chart.Curve("Free moment (sagging)", BeamCharts.Points(free), Ink.Blue).Curve("Fixing moment (hogging)", BeamCharts.Points(hogging), new Pen(Ink.Red, 2.5, Dash.Dashed));
        double[] supports = few ? [.. beam.Supports.Where(support => support.GivesForce).Select(support => support.At)] : [];
        var peaks = supports.Zip(supports.Skip(1), (from, to) => (free.Between(from, to).Peak, Ink.Blue));
        var corners = supports.SelectMany(x => new DiagramPoint[] { new(x, hogging.At(x, Side.Left)), new(x, hogging.At(x)) })
            .DistinctBy(point => (point.At, measure.Bare(point.Value))).Select(point => (point, Ink.Red));
        foreach (var (point, ink) in peaks.Concat(corners).Where(label => label.Item1.Value != 0))
        {
            chart.Label((point.At, point.Value), Prose.Of(measure.Bare(point.Value)), point.Value > 0 != axis.Reversed ? Toward.Up : Toward.Down, ink);
        }

        var strip = Panel.Strip().BeamMember(beam).BeamSupports(beam).BeamPoints(beam, BeamLetters.Of(beam));
        var side = Settings.MomentSide == MomentSide.Tension ? "tension side (below the axis)" : "compression side (above the axis)";
        return Sketch.Stacked("The free and fixing moment diagrams drawn over each other, and the net moment beneath.", strip, chart, BeamCharts.Moment(beam, net)) with
        {
            Caption = "The fixing diagram is turned over to lie on the free one, so the shaded gap between them is the net moment, which is drawn again beneath. "
                + $"There sagging is positive, on the {side}.",
        };
    }
}
