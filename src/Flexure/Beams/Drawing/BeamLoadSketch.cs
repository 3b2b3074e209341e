namespace Flexure;

/// <summary>Draws a beam's loads above it. Overlapping distributed loads stand on one another, and forces reach over them.</summary>
internal static class BeamLoadSketch
{
    private const double Surface = 4;
    private const double TallestLoad = 28;
    private const double LaneHeight = TallestLoad + 22;
    private const int MostLanes = 3;

    /// <param name="panel">A strip.</param>
    /// <param name="beam">The beam whose loads are drawn.</param>
    /// <param name="rename">A label to use for a load in place of its size, or null to keep the size. A distributed load comes with the labelled intensity as its first.</param>
    public static Panel BeamLoads(this Panel panel, Beam beam, Func<object, Prose?>? rename = null)
    {
        var units = new BeamUnits(beam);
        var lanes = Lanes(beam);
        var heaviest = lanes.Select(item => Math.Max(Math.Abs(item.Load.StartIntensity), Math.Abs(item.Load.EndIntensity))).DefaultIfEmpty().Max();
        foreach (var (load, lane) in BeamSketch.Thinned(lanes))
        {
            var largest = Math.Max(Math.Abs(load.StartIntensity), Math.Abs(load.EndIntensity));
            var pixels = Math.Max(load.StartIntensity * load.EndIntensity < 0 ? TallestLoad : 14, TallestLoad * largest / heaviest) / largest;
            var (from, to) = (new Spot(load.From, 0, Up: Surface + (lane * LaneHeight)), new Spot(load.To, 0, Up: Surface + (lane * LaneHeight)));
            panel.DistributedLoad(from, to, load.StartIntensity * pixels, load.EndIntensity * pixels);
            if (lane > 0)
            {
                panel.Line(new(Ink.Load, 1), from, to);
            }

            foreach (var x in lanes.Count > BeamSketch.MostLabelled ? [] : LabelPositions(beam, load))
            {
                var intensity = Math.Abs(load.IntensityAt(x));
                var spot = new Spot(x, 0, Up: from.Up + (intensity * pixels));
                panel.Label(spot, rename?.Invoke(load with { StartIntensity = intensity }) ?? Prose.Of(units.LineLoad.Format(intensity)), Toward.Up, Ink.Load);
            }
        }

        var forces = beam.PointLoads.GroupBy(load => load.At, (x, loads) => new BeamPointLoad(x, loads.Sum(load => load.Force))).ToList();
        foreach (var load in BeamSketch.Thinned(forces).Where(load => load.Force != 0))
        {
            var covering = lanes.Where(item => item.Load.From <= load.At && load.At <= item.Load.To).Select(item => item.Lane + 1).DefaultIfEmpty().Max();
            var (foot, top) = (new Spot(load.At, 0, Up: Surface), new Spot(load.At, 0, Up: Math.Max(50, 10 + (covering * LaneHeight))));
            panel.Arrow(load.Force > 0 ? top : foot, load.Force > 0 ? foot : top, Ink.Load);
            panel.Label(top, rename?.Invoke(load) ?? Prose.Of(units.Force.Format(Math.Abs(load.Force))), Toward.Up, Ink.Load, optional: forces.Count > 8);
        }

        var couples = beam.Couples.GroupBy(couple => (couple.At, couple.Side), (key, group) => new BeamCouple(key.At, group.Sum(c => c.Moment), key.Side)).ToList();
        foreach (var couple in BeamSketch.Thinned(couples).Where(couple => couple.Moment != 0))
        {
            var aside = !beam.Hinges.Contains(couple.At) ? 0 : couple.Side == Side.Left ? -16 : 16;
            var centre = new Spot(couple.At, 0, aside);
            var covered = lanes.Exists(item => item.Load.From <= couple.At && couple.At <= item.Load.To);
            var label = rename?.Invoke(couple) ?? Prose.Of(units.Moment.Format(Math.Abs(couple.Moment)));
            panel.Couple(centre, couple.Moment > 0, null, radius: 21).Dot(centre, Ink.Load, 3);
            panel.Label(centre.Shift(0, covered ? TallestLoad + 5 : 22), label, Toward.Up, Ink.Load, optional: couples.Count > 8);
        }

        return panel;
    }

    // A sloping load is labelled at its ends; a uniform one in the middle of its widest gap between other things.
    private static IEnumerable<double> LabelPositions(Beam beam, BeamDistributedLoad load)
    {
        if (!load.IsUniform)
        {
            return new[] { load.From, load.To }.Where(x => load.IntensityAt(x) != 0);
        }

        var obstacles = beam.PointLoads.Select(point => point.At).Concat(beam.Couples.Select(couple => couple.At));
        double[] edges = [load.From, .. obstacles.Where(x => x > load.From && x < load.To).Order(), load.To];
        var (from, to) = edges.Zip(edges.Skip(1)).MaxBy(gap => gap.Second - gap.First);
        return [(from + to) / 2];
    }

    // Longest loads lie lowest. Loads piled too high, or too many to tell apart, are drawn as their sum.
    private static List<(BeamDistributedLoad Load, int Lane)> Lanes(Beam beam)
    {
        static bool Acts(BeamDistributedLoad load) => load.StartIntensity != 0 || load.EndIntensity != 0;
        var placed = new List<(BeamDistributedLoad Load, int Lane)>();
        foreach (var load in beam.DistributedLoads.Where(Acts).OrderByDescending(load => load.Length))
        {
            var lane = placed.Where(item => item.Load.From < load.To && load.From < item.Load.To).Select(item => item.Lane + 1).DefaultIfEmpty().Max();
            if (lane >= MostLanes || placed.Count >= BeamSketch.MostDrawn)
            {
                return [.. Summed(beam).Where(Acts).Select(sum => (sum, 0))];
            }

            placed.Add((load, lane));
        }

        return placed;
    }

    private static List<BeamDistributedLoad> Summed(Beam beam)
    {
        var sums = new List<BeamDistributedLoad>();
        foreach (var (i, segment) in beam.Layout.Segments.Index())
        {
            var next = new BeamDistributedLoad(beam.Stations[i], beam.Stations[i + 1], segment.Intensity, segment.Intensity + (segment.Gradient * segment.Length));
            if (i > 0 && segment.Gradient == beam.Layout.Segments[i - 1].Gradient && Numbers.Snap(next.StartIntensity - sums[^1].EndIntensity, next.StartIntensity) == 0)
            {
                sums[^1] = sums[^1] with { To = next.To, EndIntensity = next.EndIntensity };
            }
            else
            {
                sums.Add(next);
            }
        }

        return sums;
    }
}
