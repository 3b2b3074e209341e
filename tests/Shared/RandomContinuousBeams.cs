namespace Flexure.Testing;

/// <summary>Seeded indeterminate beams with overhangs, fixed supports anywhere, settlement and every kind of load, often exactly on a support.</summary>
internal static class RandomContinuousBeams
{
    /// <param name="count">How many to make.</param>
    /// <param name="jointed">True to allow hinges, and changes of rigidity within a span.</param>
    public static IEnumerable<(int Seed, Beam Beam)> Many(int count, bool jointed) => Enumerable.Range(0, int.MaxValue)
        .Select(seed => (Seed: seed, Beam: Make(new(seed), jointed)))
        .Where(item => item.Beam.DegreeOfIndeterminacy > (jointed ? -1 : 0) && item.Beam.Supports.Count > 1 && BeamStability.Fault(item.Beam) is null)
        .Take(count);

    public static Beam Loaded(Beam beam, Random random, double[] places)
    {
        double Between(double low, double high) => Math.Round(low + ((high - low) * random.NextDouble()), 1);
        double Anywhere() => random.Next(2) == 0 ? places[random.Next(places.Length)] : Between(0, beam.L);
        for (var loads = random.Next(1, 7); loads > 0; loads--)
        {
            var (from, to, size) = (Anywhere(), Anywhere(), Between(-10, 40));
            beam = random.Next(from == to ? 2 : 6) switch
            {
                0 => beam.PointLoad(size.kN, from.m),
                1 => beam.Couple(size.kNm, from.m, random.Next(2) == 0 ? Side.Left : Side.Right),
                2 => beam.Udl(size.kN_per_m, from.m, to.m),
                3 => beam.LinearLoad(0.kN_per_m, size.kN_per_m, from.m, to.m),
                4 => beam.LinearLoad(Between(-10, 20).kN_per_m, size.kN_per_m, from.m, to.m),
                _ => beam.PointLoad(size.kN, ((from + to) / 2).m),
            };
        }

        return beam;
    }

    private static Beam Make(Random random, bool jointed)
    {
        bool Chance(double share) => random.NextDouble() < share;
        List<double> supports = [Chance(0.3) ? 1.5 : 0];
        for (var spans = random.Next(1, 5); spans > 0; spans--)
        {
            supports.Add(supports[^1] + (random.Next(4, 16) / 2.0));
        }

        var beam = new Beam((supports[^1] + (Chance(0.3) ? 2 : 0)).m, 20_000.kNm2);
        List<double> places = [0, beam.L, .. supports];
        foreach (var (i, x) in supports.Index())
        {
            var (isEnd, sinks) = (i == 0 || i == supports.Count - 1, Chance(0.25) ? random.Next(-5, 15).mm : 0.mm);
            var isFixed = Chance(isEnd ? 0.4 : 0.1);
            beam = isFixed ? beam.Fixed(x.m, sinks) : beam.Roller(x.m, sinks);
            beam = i > 0 && Chance(0.4) ? beam.Rigidity((random.Next(1, 6) * 1e4).kNm2, supports[i - 1].m, x.m) : beam;
            if (jointed && i > 0 && Chance(0.6))
            {
                places.Add(isEnd || isFixed || Chance(0.7) ? x - 1 : x);
                beam = Chance(0.5) ? beam.Hinge(places[^1].m) : beam.Rigidity(35_000.kNm2, places[^1].m, (x - 1.5).m);
            }
        }

        return Loaded(beam.L > supports[^1] ? beam.Rigidity(5000.kNm2, (beam.L - 1).m, beam.L.m) : beam, random, [.. places]);
    }
}
