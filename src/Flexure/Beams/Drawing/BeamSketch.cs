namespace Flexure;

/// <summary>Draws a beam on a strip, layer by layer, so that each figure takes the layers it needs. Positions are in metres.</summary>
internal static class BeamSketch
{
    /// <summary>Beyond this many of a thing, its labels would only hide one another.</summary>
    public const int MostLabelled = 16;

    /// <summary>Beyond this many of a thing, its symbols would merge, so an evenly spread selection is drawn.</summary>
    public const int MostDrawn = 120;

    private const double DimensionDepth = 60;

    /// <summary>The beam as a question shows it: supports, loads, letters and dimensions.</summary>
    public static Sketch Of(Beam beam) => Sketch.Stacked($"Sketch of the {beam}.", Loaded(beam));

    public static Panel Loaded(Beam beam, Prose? title = null) =>
        Panel.Strip(title).BeamMember(beam).BeamSupports(beam).BeamLoads(beam).BeamProperties(beam)
            .BeamPoints(beam, BeamLetters.Of(beam)).BeamDimensions(beam.Stations);

    /// <summary>The beam with its reactions, to stand above its diagrams.</summary>
    public static Panel Solved(BeamSolution solved) => Loaded(solved.Beam).BeamReactions(solved.Beam, solved.Reactions);

    /// <summary>The member, thicker where it is stiffer, and its hinges.</summary>
    public static Panel BeamMember(this Panel panel, Beam beam)
    {
        var least = beam.Rigidities.Min(stretch => stretch.EI);
        foreach (var stretch in beam.Rigidities.Count <= MostDrawn ? beam.Rigidities : [new(0, beam.L, least)])
        {
            var half = Math.Min(2.5 * Math.Pow(stretch.EI / least, 0.7), 6);
            panel.Rectangle(null, new Fill(Ink.Plain, 1), new(stretch.From, 0, Up: -half), new(stretch.To, 0, Up: half));
        }

        return Thinned(beam.Hinges).Aggregate(panel, (drawn, x) => drawn.Hinge((x, 0)));
    }

    public static Panel BeamSupports(this Panel panel, Beam beam)
    {
        foreach (var support in Thinned(beam.Supports))
        {
            var under = new Spot(support.At, 0, Up: -3);
            if (beam.Supports.Count > 2 * MostLabelled && support.Kind != BeamSupportKind.Fixed)
            {
                panel.Polygon(Pen.Thin, Ink.Grey, under, under.Shift(-2.5, -9), under.Shift(2.5, -9));
                continue;
            }

            _ = support.Kind switch
            {
                BeamSupportKind.Pin => panel.Pin(under),
                BeamSupportKind.Roller => panel.Roller(under),
                BeamSupportKind.Spring => panel.SpringSupport(under),
                BeamSupportKind.Fixed => panel.BeamWall(support.At, beam.L),
                _ => panel,
            };
            if (support.RotationalStiffness > 0)
            {
                panel.RotationalSpring((support.At, 0), support.At == 0 ? Toward.Left : support.At == beam.L ? Toward.Right : Toward.Up);
            }
        }

        return panel;
    }

    /// <summary>A wall at an end of the beam, or a clamp above and below it anywhere else.</summary>
    public static Panel BeamWall(this Panel panel, double x, double length) => x == 0 || x == length
        ? panel.Fixed((x, 0), x == 0 ? Toward.Left : Toward.Right)
        : panel.Fixed(new(x, 0, Up: 4), Toward.Up, 14).Fixed(new(x, 0, Up: -4), Toward.Down, 14);

    /// <summary>What the symbols cannot show: differing rigidities, spring stiffnesses and settlement. Each goes under the dimensions.</summary>
    public static Panel BeamProperties(this Panel panel, Beam beam)
    {
        var depth = -DimensionDepth - 6;
        foreach (var stretch in beam.Rigidities.Count is > 1 and <= MostLabelled ? beam.Rigidities : [])
        {
            var rigidity = new BeamUnits(beam).Rigidity.Format(stretch.EI);
            panel.Label(new((stretch.From + stretch.To) / 2, 0, Up: depth), $"$EI$ = {rigidity}", Toward.Down, Ink.Grey, optional: true);
        }

        foreach (var support in beam.Supports.Count <= MostLabelled ? beam.Supports : [])
        {
            string?[] notes =
            [
                support.Stiffness > 0 ? Measure.LineLoad.Format(support.Stiffness) : null,
                support.RotationalStiffness > 0 ? Measure.RotationalStiffness.Format(support.RotationalStiffness) : null,
                support.Settlement != 0 ? $"{(support.Settlement > 0 ? "sinks" : "rises")} {Measure.Size.Format(Math.Abs(support.Settlement))}" : null,
            ];
            var inward = support.At > beam.L / 2 ? -1 : 1;
            var text = string.Join(", ", notes.OfType<string>());
            panel.Label(new(support.At, 0, 17 * inward, -26), Prose.Of(text), inward > 0 ? Toward.Right : Toward.Left, Ink.Grey, optional: true);
        }

        return panel;
    }

    /// <summary>Letters under the beam, beside any support.</summary>
    public static Panel BeamPoints(this Panel panel, Beam beam, IReadOnlyDictionary<double, string> letters)
    {
        var supported = beam.Supports.Select(support => support.At).ToHashSet();
        foreach (var (x, letter) in letters.Where(point => letters.Count <= MostLabelled || (supported.Count <= MostLabelled && supported.Contains(point.Key))))
        {
            var outward = x > beam.L / 2 ? 1 : -1;
            var (spot, side) = supported.Contains(x)
                ? (new Spot(x, 0, 11 * outward, -14), outward > 0 ? Toward.Right : Toward.Left)
                : (new Spot(x, 0, Up: -5), Toward.Down);
            panel.Label(spot, Prose.Of(letter), side, optional: !supported.Contains(x));
        }

        return panel;
    }

    /// <summary>A chain of dimensions between the points, or the overall length if there are too many.</summary>
    public static Panel BeamDimensions(this Panel panel, IEnumerable<double> points, double depth = DimensionDepth)
    {
        var ordered = points.Distinct().Order().ToList();
        ordered = ordered.Count <= MostLabelled ? ordered : [ordered[0], ordered[^1]];
        foreach (var (from, to) in ordered.Zip(ordered.Skip(1)))
        {
            var label = Prose.Of(Measure.Span.Format(to - from));
            panel.DimensionLine(new(from, 0, Up: -depth), new(to, 0, Up: -depth), 0, label, extensionLines: false);
        }

        return panel;
    }

    /// <summary>Each reaction in the direction in which it really acts.</summary>
    public static Panel BeamReactions(this Panel panel, Beam beam, IReadOnlyList<BeamReaction> reactions)
    {
        var units = new BeamUnits(beam);
        foreach (var reaction in reactions.Count <= MostLabelled ? reactions : [])
        {
            if (reaction.Support.GivesForce)
            {
                panel.BeamReactionForce(reaction.Support.At, Prose.Of(units.Force.Format(Math.Abs(reaction.Newtons))), Math.Sign(reaction.Newtons));
            }

            if (reaction.NewtonMetres != 0)
            {
                var label = Prose.Of(units.Moment.Format(Math.Abs(reaction.NewtonMetres)));
                panel.BeamReactionCouple(reaction.Support.At, beam.L, label, reaction.NewtonMetres > 0);
            }
        }

        return panel;
    }

    /// <summary>An arrow under a support, <paramref name="depth"/> pixels below the beam: up for sign 1, down for −1, and none for 0.</summary>
    public static Panel BeamReactionForce(this Panel panel, double x, Prose label, int sign = 1, double depth = 36, Ink ink = Ink.Reaction)
    {
        var (top, bottom) = (new Spot(x, 0, Up: -depth), new Spot(x, 0, Up: -depth - 38));
        if (sign != 0)
        {
            panel.Arrow(sign > 0 ? bottom : top, sign > 0 ? top : bottom, ink);
        }

        return panel.Label(bottom, label, Toward.Down, ink);
    }

    /// <summary>A fixing couple, curled round the outside of an end.</summary>
    public static Panel BeamReactionCouple(this Panel panel, double x, double length, Prose label, bool clockwise = true, Ink ink = Ink.Reaction)
    {
        var side = x == 0 ? Toward.Left : x == length ? Toward.Right : Toward.Up;
        var outward = x == 0 ? -1 : x == length ? 1 : 0;
        return panel.Couple((x, 0), clockwise, null, ink, side, radius: 32).Label(new(x, 0, 14 * outward, 35), label, Toward.Up, ink);
    }

    /// <summary>All of a short list; of a long one, evenly spread items that include the first and last.</summary>
    public static IEnumerable<T> Thinned<T>(IReadOnlyList<T> items) => items.Count <= MostDrawn
        ? items
        : Enumerable.Range(0, MostDrawn).Select(i => items[(int)((long)i * (items.Count - 1) / (MostDrawn - 1))]);
}
