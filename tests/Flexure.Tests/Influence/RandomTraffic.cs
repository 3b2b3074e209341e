namespace Flexure.Tests;

/// <summary>Seeded beams and trains. Positions are on a grid, so that loads often meet corners and ends together.</summary>
internal static class RandomTraffic
{
    public static Beam Beam(int seed)
    {
        var random = new Random(seed);
        while (true)
        {
            var length = random.Next(6, 16);
            var places = new Queue<int>(Enumerable.Range(0, length + 1).OrderBy(x => random.NextDouble() * (x == 0 || x == length ? 0.2 : 1)));
            var beam = new Beam(length.m, 20_000.kNm2);
            for (var count = random.Next(1, 5); count > 0; count--)
            {
                var at = places.Dequeue().m;
                beam = random.Next(8) switch
                {
                    0 or 1 => beam.Fixed(at),
                    2 => beam.Spring(at, random.Next(300, 9000).kN_per_m),
                    3 => beam.Pin(at).RotationalSpring(at, random.Next(1000, 30_000).kNm_per_rad),
                    _ => beam.Roller(at),
                };
            }

            beam = places.Where(x => x > 0 && x < length).Take(random.Next(3)).Aggregate(beam, (hinged, x) => hinged.Hinge(x.m));
            beam = random.Next(2) == 0 ? beam : beam.Rigidity(55_000.kNm2, 1.5.m, (length / 2.0).m);
            if (BeamStability.Fault(beam) is null)
            {
                return beam;
            }
        }
    }

    public static LoadTrain Train(int seed, bool axlesOnly = false)
    {
        var random = new Random(seed);
        bool IsUniform() => !axlesOnly && random.Next(3) == 0;
        var train = IsUniform() ? new LoadTrain(random.Next(5, 40).kN_per_m, random.Next(1, 20).m) : new LoadTrain(random.Next(20, 200).kN);
        for (var more = random.Next(5); more > 0; more--)
        {
            train = IsUniform()
                ? train.Then(random.Next(5, 40).kN_per_m, random.Next(1, 9).m, random.Next(3).m)
                : train.Then(random.Next(20, 200).kN, (random.Next(1, 10) / 2.0).m);
        }

        return train;
    }

    /// <summary>Stands the train on a structure through the methods that a student would use.</summary>
    public static T Park<T>(T bare, double length, LoadTrain train, double front, Func<T, Force, Length, T> point, Func<T, ForcePerLength, Length, Length, T> uniform) =>
        train.Loads.Aggregate(bare, (loaded, load) =>
        {
            var (from, to) = (Math.Max(0, front - load.Back), Math.Min(length, front - load.Front));
            return load.IsAxle ? (from <= to ? point(loaded, load.Size.N, to.m) : loaded) : to - from > 1e-10 ? uniform(loaded, load.Size.N_per_m, from.m, to.m) : loaded;
        });

    public static BeamSolution Solve(Beam beam, LoadTrain train, double front) =>
        Park(beam, beam.L, train, front, (b, load, at) => b.PointLoad(load, at), (b, w, from, to) => b.Udl(w, from, to)).Solve();

    public static IEnumerable<double> Fronts(double length, LoadTrain train, int count) => Enumerable.Range(0, count).Select(i => (length + train.Reach) * (i + 0.4713) / count);

    /// <summary>Asserts that a derivation reached the same line, and that its own check closed.</summary>
    public static void DerivationAgrees<T>(InfluenceLine<T> line, string because)
    {
        var (working, exact) = (line.ByUnitLoad(), line.Influence.Line);
        Assert.True(working.Cautions.Count == 0, $"{because}\n{working}");
        for (var i = 0; i < InfluenceWriter.Recorded; i++)
        {
            var x = double.Lerp(exact.Start, exact.End, (i + 0.5) / InfluenceWriter.Recorded);
            Close.To(exact.At(x), working.Results[$"Ordinate {Numbers.Format(i)}"], floor: 1e-8, because: $"{because}: {working.Title}");
        }
    }
}
