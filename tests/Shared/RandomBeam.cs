namespace Flexure.Testing;

/// <summary>
/// A seeded random stable beam, in kN and m, that can be rebuilt mirrored, rescaled or with only some of its loads.
/// Positions lie on a grid, so loads often fall on supports, hinges and each other.
/// </summary>
internal sealed class RandomBeam
{
    private const int Divisions = 20;

    private readonly List<Func<Beam, Shape, Beam>> structure = [];
    private readonly List<Func<Beam, Shape, Beam>> loads = [];
    private readonly Random random;
    private readonly double rigidity;

    public RandomBeam(int seed, bool? determinate = null, bool settles = true)
    {
        random = new(seed);
        (Length, rigidity) = (Math.Round(Between(3, 15), 1), Math.Round(Between(2e4, 2e5)));
        do
        {
            DrawStructure(settles && seed % 3 == 0, springs: seed % 4 == 0);
        }
        while (!Suits(determinate));

        for (var count = random.Next(1, 5); count > 0; count--)
        {
            DrawLoad();
        }
    }

    public double Length { get; }

    public int LoadCount => loads.Count;

    public Beam Beam => Build(new(Length));

    /// <summary>A point of the grid or, half the time, anywhere.</summary>
    public double Point() => random.Next(2) == 0 ? Station() : Between(0, Length);

    public Beam Build(Shape shape, Func<int, bool> withLoad = null) => structure
        .Concat(loads.Where((_, i) => withLoad?.Invoke(i) ?? true))
        .Aggregate(new Beam((Length * shape.Lengths).m, shape.Rigidity(rigidity)), (beam, add) => add(beam, shape));

    private bool Suits(bool? determinate)
    {
        try
        {
            return BeamStability.Fault(Beam) is null && (determinate is null || determinate == (Beam.DegreeOfIndeterminacy == 0));
        }
        catch (ModelException)
        {
            return false;
        }
    }

    private double Between(double low, double high) => low + ((high - low) * random.NextDouble());

    private double Station() => Length * Math.Clamp(random.Next(-3, Divisions + 4), 0, Divisions) / Divisions;

    private (double From, double To) Stretch()
    {
        var (from, to) = (Station(), Station());
        return from == to ? Stretch() : (from, to);
    }

    private void DrawStructure(bool settles, bool springs)
    {
        structure.Clear();
        for (var count = random.Next(1, 6); count > 0; count--)
        {
            var (x, sinks, k) = (Station(), settles ? Between(-0.005, 0.01) : 0, Between(500, 50_000));
            structure.Add(random.Next(springs ? 7 : 4) switch
            {
                0 => (beam, s) => beam.Fixed(s.At(x), (sinks * s.Lengths).m),
                1 => (beam, s) => beam.Pin(s.At(x), (sinks * s.Lengths).m),
                2 or 3 => (beam, s) => beam.Roller(s.At(x)),
                4 or 5 => (beam, s) => beam.Spring(s.At(x), (k * s.Forces / s.Lengths).kN_per_m, (sinks * s.Lengths).m),
                _ => (beam, s) => beam.RotationalSpring(s.At(x), (k * s.Forces * s.Lengths).kNm_per_rad),
            });
        }

        for (var count = random.Next(-1, 4); count > 0; count--)
        {
            var x = Station();
            structure.Add((beam, s) => beam.Hinge(s.At(x)));
        }

        for (var count = random.Next(-2, 3); count > 0; count--)
        {
            var ((from, to), factor) = (Stretch(), Between(0.3, 4));
            structure.Add((beam, s) => beam.Rigidity(s.Rigidity(factor * rigidity), s.At(from), s.At(to)));
        }
    }

    private void DrawLoad()
    {
        var (x, (from, to), size, other, onLeft) = (Station(), Stretch(), Math.Round(Between(-20, 60), 1), Math.Round(Between(-20, 60)), random.Next(2) == 0);
        loads.Add(random.Next(4) switch
        {
            0 => (beam, s) => beam.PointLoad((size * s.Forces).kN, s.At(x)),
            1 => (beam, s) => beam.Couple((size * s.Forces * s.Lengths * (s.Mirrored ? -1 : 1)).kNm, s.At(x), onLeft != s.Mirrored ? Side.Left : Side.Right),
            2 => (beam, s) => beam.Udl((size * s.Forces / s.Lengths).kN_per_m, s.At(from), s.At(to)),
            _ => (beam, s) => beam.LinearLoad((size * s.Forces / s.Lengths).kN_per_m, (other * s.Forces / s.Lengths).kN_per_m, s.At(from), s.At(to)),
        });
    }

    /// <summary>How to rebuild the beam: from the other end, or with every length and every force multiplied.</summary>
    internal sealed record Shape(double Length, bool Mirrored = false, double Lengths = 1, double Forces = 1)
    {
        public Length At(double x) => ((Mirrored ? Length - x : x) * Lengths).m;

        public FlexuralRigidity Rigidity(double EI) => (EI * Forces * Lengths * Lengths).kNm2;
    }
}
