namespace Flexure;

/// <summary>A beam at collapse: its hinges in order, its mechanism, and its moments against their limits.</summary>
internal static class CollapseSketch
{
    private const double DeepestDrop = 44;

    public static Sketch Of(PlasticCollapse collapse) => Sketch.Stacked(
        $"The {collapse.Beam}, its collapse mechanism and its bending moment at collapse.", BeamSketch.Loaded(collapse.Beam), Mechanism(collapse), Moment(collapse)) with
    {
        Caption = "The loads are shown before they are multiplied. Hinges are numbered in order of forming, and ringed in grey if they do not turn at collapse. "
            + $"Sagging is positive, drawn {(Settings.MomentSide == MomentSide.Tension ? "below" : "above")} the axis; the dashed lines are the plastic moment.",
    };

    public static Panel Mechanism(PlasticCollapse collapse)
    {
        var (beam, mechanism) = (collapse.Beam, collapse.Mechanism);
        var deepest = mechanism.Corners.Max(x => Math.Abs(mechanism.Drop(x)));
        Spot Moved(double x) => new(x, 0, Up: deepest == 0 ? 0 : -DeepestDrop * mechanism.Drop(x) / deepest);
        var panel = Panel.Strip().Line(Pen.Guide, (0, 0), (beam.L, 0)).BeamSupports(beam).Line(new(Ink.Deflection, 3.5), mechanism.Corners.Select(Moved));
        foreach (var x in beam.Hinges)
        {
            panel.Hinge(Moved(x));
        }

        foreach (var (i, hinge) in collapse.Hinges.Index())
        {
            var at = Moved(hinge.Source.Now.At).Shift(hinge.Side switch { Side.Left => -8, Side.Right => 8, _ => 0 }, 0);
            if (hinge.InMechanism)
            {
                var turn = Math.Abs(mechanism.Rotation(mechanism.Points.ToList().IndexOf(hinge.Source.Now)));
                var times = Numbers.Format(turn) is var text && text == "1" ? "" : text;
                panel.Dot(at, Ink.Red, 6).Label(at.Towards(Toward.Up, 5), $@"**{i + 1}**: {times}$\theta$", Toward.Up, Ink.Red);
            }
            else
            {
                panel.Dot(at, Ink.Grey, 6).Dot(at, Ink.Paper, 3.5).Label(at.Towards(Toward.Up, 5), $"**{i + 1}**", Toward.Up, Ink.Grey);
            }
        }

        return panel;
    }

    public static Panel Moment(PlasticCollapse collapse)
    {
        var chart = BeamCharts.Of(collapse.Moment, BeamCharts.MomentAxis("Moment", new BeamUnits(collapse.Beam).Moment), Ink.Moment, 150);
        var limit = collapse.Moment.Pieces.SelectMany((piece, i) => new Spot[] { (piece.From, collapse.Limits.Strength(i)), (piece.To, collapse.Limits.Strength(i)) }).ToList();
        return chart.Line(Pen.Guide, limit).Line(Pen.Guide, limit.Select(spot => spot with { Y = -spot.Y }));
    }
}
