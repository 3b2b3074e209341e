namespace Flexure.Tests;

/// <summary>The collapse load as a linear programme: the greatest load factor for which some reactions keep the moment within its limit at given points.</summary>
internal static class StaticTheorem
{
    public static double LoadFactor(Beam beam, double plasticMoment, IEnumerable<double> points)
    {
        // The unknowns are the load factor and the reactions, scaled so that each term is a fraction of the plastic moment.
        double[] Moment(double x, Side side)
        {
            bool Passed(double at) => at < x || (at == x && side == Side.Right);
            var loads = beam.Couples.Where(c => c.At == x && beam.Hinges.Contains(x) ? c.Side == Side.Left : Passed(c.At)).Sum(c => c.Moment)
                - beam.PointLoads.Sum(load => load.Force * Math.Max(0, x - load.At))
                - beam.DistributedLoads.Where(load => load.From < x).Sum(load => Simpson(load.From, Math.Min(x, load.To), s => load.IntensityAt(s) * (x - s)));
            return
            [
                loads / plasticMoment,
                .. beam.Supports.Where(s => s.GivesForce).Select(s => Math.Max(0, x - s.At) / beam.L),
                .. beam.Supports.Where(s => s.GivesMoment).Select(s => Passed(s.At) ? 1.0 : 0),
            ];
        }

        var zeros = beam.Hinges.Concat([beam.L, 2 * beam.L]).Select(x => (Row: Moment(x, Side.Right), Limit: 0.0));
        var nudged = beam.Hinges.SelectMany(x => new[] { x - (1e-12 * beam.L), x + (1e-12 * beam.L) });
        var limits = points.Concat(beam.Stations).Concat(nudged).Distinct().SelectMany(x => beam.Stations.Contains(x) ? new[] { Moment(x, Side.Left), Moment(x, Side.Right) } : [Moment(x, Side.Left)]);
        return Maximise([.. zeros.Concat(limits.Select(row => (Row: row, Limit: 1.0))).SelectMany(c => new[] { c, (Row: Array.ConvertAll(c.Row, term => -term), c.Limit) })]);
    }

    private static double Simpson(double from, double to, Func<double, double> f) => (to - from) * (f(from) + (4 * f((from + to) / 2)) + f(to)) / 6;

    // The simplex method on a condensed tableau, with each free unknown split into two positive ones.
    private static double Maximise(List<(double[] Row, double Limit)> constraints)
    {
        var n = 2 * constraints[0].Row.Length;
        List<double[]> rows = [.. constraints.Select(c => (double[])[.. c.Row, .. c.Row.Select(term => -term), c.Limit])];
        var objective = new double[n + 1];
        (objective[0], objective[n / 2]) = (-1, 1);
        for (var pivots = 0; pivots < 2000; pivots++)
        {
            var column = Enumerable.Range(0, n).MinBy(j => objective[j]);
            if (objective[column] > -1e-10)
            {
                return objective[n];
            }

            var pivot = rows.Where(row => row[column] > 1e-7).MinBy(row => (Math.Max(0, row[n]) + 1e-13) / row[column]);
            var size = pivot[column];
            pivot[column] = 1;
            for (var j = 0; j <= n; j++)
            {
                pivot[j] /= size;
            }

            foreach (var row in rows.Append(objective).Where(row => row != pivot))
            {
                var factor = row[column];
                row[column] = 0;
                for (var j = 0; j <= n; j++)
                {
                    row[j] -= factor * pivot[j];
                }
            }
        }

        throw new InvalidOperationException("The simplex method cycled.");
    }
}
