namespace Flexure;

/// <summary>The free bodies that a beam's hand workings draw.</summary>
internal static class BeamWorkingSketches
{
    private const int MostCancelled = 3;

    /// <summary>A beam on its supports with the working's letters.</summary>
    public static Panel Lettered(BeamWorking hand, Beam beam, Prose? title = null, Func<object, Prose?>? rename = null) =>
        Panel.Strip(title).BeamMember(beam).BeamSupports(beam).BeamLoads(beam, rename).BeamProperties(beam).BeamPoints(beam, hand.Letters).BeamDimensions(hand.Points);

    /// <summary>The beam with its supports replaced by their reactions, in their positive senses.</summary>
    public static Sketch FreeBody(BeamWorking hand)
    {
        var beam = hand.Beam;
        var panel = Panel.Strip().BeamMember(beam).BeamLoads(beam).BeamPoints(beam, hand.Letters).BeamDimensions(hand.Points, depth: 86);
        return Sketch.Stacked($"Free body of the {beam}.", panel.Reactions(hand, hand.Restraints));
    }

    /// <summary>Everything to the left of a cut through a zone, with the shear and moment on the cut in their positive senses.</summary>
    public static Sketch Cut(BeamWorking hand, BeamFreeBody body, BeamZone zone)
    {
        var (beam, x) = (hand.Beam, zone.From + (0.65 * zone.Length));
        var part = body.Between(0, x).Spread.Aggregate(new Beam(x, hand.EI), (left, load) => left.With(load));
        part = beam.PointLoads.Where(load => load.At < x).Aggregate(part, (left, load) => left.With(load));
        part = beam.Couples.Where(couple => couple.At < x).Aggregate(part, (left, couple) => left.With(couple));

        // The intensity at the cut depends on x, so it has no number.
        Prose? Rename(object load) => load switch
        {
            BeamDistributedLoad spread when spread.To == x && spread.StartIntensity == Math.Abs(spread.EndIntensity)
                && beam.DistributedLoads.Any(whole => !whole.IsUniform && whole.From == spread.From && whole.To > x) => (Prose)"$w(x)$",
            BeamDistributedLoad spread => Prose.Of(hand.Units.LineLoad.Format(Math.Abs(spread.StartIntensity))),
            BeamPointLoad point => Prose.Of(hand.Units.Force.Format(Math.Abs(point.Force))),
            _ => Prose.Of(hand.Units.Moment.Format(Math.Abs(((BeamCouple)load).Moment))),
        };

        var panel = Panel.Strip().BeamMember(part).BeamLoads(part, Rename).Include((beam.L, 0))
            .Reactions(hand, [.. hand.Restraints.Where(restraint => restraint.At < x)])
            .BeamPoints(beam, hand.Letters.Where(point => point.Key < x).ToDictionary())
            .Arrow(new(x, 0, 10, 16), new(x, 0, 10, -30), Ink.Shear, "$V$")
            .Couple(new(x, 0, 12), clockwise: false, "$M$", Ink.Moment, Toward.Right)
            .DimensionLine(new(0, 0, Up: -86), new(x, 0, Up: -86), 0, "$x$", extensionLines: false);
        return Sketch.Stacked($"Free body to the left of a cut in {hand.Name(zone)}.", panel);
    }

    /// <summary>Arrows for reactions whose supports are not drawn.</summary>
    public static Panel Reactions(this Panel panel, BeamWorking hand, IReadOnlyList<BeamRestraint> restraints, Ink ink = Ink.Reaction)
    {
        foreach (var restraint in restraints.Count <= BeamSketch.MostLabelled ? restraints : [])
        {
            Prose label = $"{restraint.Unknown.Symbol}";
            _ = restraint.IsCouple
                ? panel.BeamReactionCouple(restraint.At, hand.Beam.L, label, ink: ink)
                : panel.BeamReactionForce(restraint.At, label, depth: 5, ink: ink);
        }

        return panel;
    }

    /// <summary>Each load that stops short, carried on to the right end above the beam and cancelled beneath it.</summary>
    public static Sketch CancellingLoads(BeamWorking hand, IEnumerable<BeamDistributedLoad> loads) =>
        Sketch.Stacked("Distributed loads carried on to the right end, each with the opposite load that cancels the extra part.", loads.Take(MostCancelled).Select(load =>
        {
            var (L, atEnd) = (hand.Beam.L, load.IntensityAt(hand.Beam.L));
            var pixels = 26 / Math.Max(Math.Abs(load.StartIntensity), Math.Abs(atEnd));
            var given = Prose.Of(load.IsUniform ? hand.Units.LineLoad.Format(Math.Abs(atEnd)) : "given");
            return Panel.Strip().BeamMember(hand.Beam)
                .DistributedLoad(new(load.From, 0, Up: 4), new(load.To, 0, Up: 4), load.StartIntensity * pixels, load.EndIntensity * pixels, label: given)
                .DistributedLoad(new(load.To, 0, Up: 4), new(L, 0, Up: 4), load.EndIntensity * pixels, atEnd * pixels, label: "carried on", ink: Ink.Blue)
                .DistributedLoad(new(load.To, 0, Up: -4), new(L, 0, Up: -4), load.EndIntensity * pixels, atEnd * pixels, Toward.Up, "cancelled", Ink.Blue);
        }));
}
