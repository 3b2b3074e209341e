using System.Collections.Immutable;

namespace Flexure;

/// <summary>
/// A straight beam under transverse load. Positions run from the left end; loads and settlement are positive downward
/// and couples clockwise. Each method returns a new beam and leaves this one as it was.
/// </summary>
public sealed partial class Beam
{
    /// <summary>The most supports, hinges, loads and changes of rigidity that one beam may have in all.</summary>
    internal const int MostParts = 20_000;

    private readonly Contents contents;

    /// <summary>A beam with no supports or loads yet.</summary>
    /// <param name="length">The overall length, overhangs included.</param>
    /// <param name="EI">The flexural rigidity, such as <c>60_000.kNm2</c>.</param>
    public Beam(Length length, FlexuralRigidity EI)
        : this(Require.Positive(length.Meters, "length of the beam", Measure.Span), CheckedRigidity(EI))
    {
    }

    /// <summary>A beam with no supports or loads yet.</summary>
    /// <param name="length">The overall length, overhangs included.</param>
    /// <param name="E">Young's modulus, such as <c>200.GPa</c>.</param>
    /// <param name="I">The second moment of area about the axis of bending, such as <c>3e8.mm4</c>.</param>
    public Beam(Length length, Pressure E, AreaMomentOfInertia I)
        : this(length, new FlexuralRigidity(E, I))
    {
    }

    /// <summary>A beam with no supports or loads yet, bending about the horizontal axis of its section. Its own weight is not added.</summary>
    /// <param name="length">The overall length, overhangs included.</param>
    /// <param name="material">The material, such as <c>Material.Named("mild steel")</c>.</param>
    /// <param name="section">The cross-section, such as <c>Section.Rectangle(100.mm, 250.mm)</c>.</param>
    public Beam(Length length, Material material, Section section)
        : this(length, (material ?? throw Missing("material")).E, (section ?? throw Missing("section")).Ix)
    {
        contents = contents with { MadeOf = Tuple.Create(material, section) };
    }

    /// <summary>A bare beam from SI values that are known to be sound.</summary>
    internal Beam(double length, double rigidity)
    {
        var tolerance = PiecewisePolynomial.SamePosition * length;
        var byPosition = Comparer<double>.Create((a, b) => Math.Abs(a - b) <= tolerance ? 0 : a.CompareTo(b));
        var noPositions = ImmutableSortedSet.Create<double>(byPosition);
        contents = new(length, rigidity, ImmutableSortedDictionary.Create<double, BeamSupport>(byPosition), noPositions, noPositions, [], []);
    }

    private Beam(Contents contents)
    {
        if (contents.Count > MostParts)
        {
            throw new ModelException($"A beam may have at most {Numbers.Format(MostParts)} supports, hinges, loads and changes of rigidity. "
                + "Look for a loop that does not end, or replace many small loads by a distributed one.");
        }

        this.contents = contents;
    }

    /// <summary>The overall length.</summary>
    public Length Length => Typed.Span(L);

    /// <summary>
    /// The number of reactions that statics cannot find under transverse load: forces and fixing moments, less two
    /// equations of equilibrium, less one for each hinge. Zero or more is necessary for stability, but not sufficient.
    /// </summary>
    public int DegreeOfIndeterminacy => Supports.Sum(s => (s.GivesForce ? 1 : 0) + (s.GivesMoment ? 1 : 0)) - 2 - Hinges.Count;

    /// <summary>The length in metres.</summary>
    internal double L => contents.Length;

    /// <summary>The parts in order of position. Positions that differ only by round-off are made equal, so == is safe.</summary>
    internal BeamLayout Layout => field ??= new(L, contents.Rigidity, contents.Supports.Values, contents.Hinges, contents.Loads, contents.Rigidities);

    internal IReadOnlyList<BeamSupport> Supports => Layout.Supports;

    internal IReadOnlyList<double> Hinges => Layout.Hinges;

    internal IReadOnlyList<BeamPointLoad> PointLoads => Layout.PointLoads;

    internal IReadOnlyList<BeamCouple> Couples => Layout.Couples;

    internal IReadOnlyList<BeamDistributedLoad> DistributedLoads => Layout.DistributedLoads;

    /// <summary>Stretches that cover the beam without overlap; neighbours differ.</summary>
    internal IReadOnlyList<BeamRigidity> Rigidities => Layout.Rigidities;

    /// <summary>Both ends and every point at which anything starts, stops or acts, ascending.</summary>
    internal IReadOnlyList<double> Stations => Layout.Stations;

    /// <summary>The material, if the beam was made from one.</summary>
    internal Material? Material => contents.MadeOf?.Item1;

    /// <summary>The section, if the beam was made from one. It does not describe a stretch given another rigidity.</summary>
    internal Section? Section => contents.MadeOf?.Item2;

    /// <summary>Gives a stretch a different flexural rigidity. Where stretches overlap, the later one counts.</summary>
    /// <param name="EI">The rigidity of the stretch.</param>
    /// <param name="from">One end of the stretch.</param>
    /// <param name="to">Its other end.</param>
    public Beam Rigidity(FlexuralRigidity EI, Length from, Length to)
    {
        var (start, end) = Stretch(from, to, "stretch of rigidity");
        return With(new BeamRigidity(Math.Min(start, end), Math.Max(start, end), CheckedRigidity(EI)));
    }

    /// <summary>Finds the reactions and the exact diagrams of shear, moment, slope and deflection.</summary>
    /// <exception cref="UnstableStructureException">Part of the beam is free to move.</exception>
    public BeamSolution Solve() => BeamSolver.Solve(this);

    /// <summary>Such as "8 m beam with 2 supports and 1 load".</summary>
    public override string ToString()
    {
        static string Count(int count, string noun) => $"{(count == 0 ? "no" : Numbers.Format(count))} {noun}{(count == 1 ? "" : "s")}";
        var hinges = Hinges.Count > 0 ? $", {Count(Hinges.Count, "hinge")}" : "";
        var loads = PointLoads.Count + Couples.Count + DistributedLoads.Count;
        return $"{Measure.Span.Format(L)} beam with {Count(Supports.Count, "support")}{hinges} and {Count(loads, "load")}";
    }

    internal Beam With(BeamRigidity stretch) =>
        new(contents with { Rigidities = contents.Rigidities.Push(stretch), Count = contents.Count + 1 });

    /// <summary>A position in metres, checked to be on the beam. <paramref name="what"/> names it in the message.</summary>
    internal double Position(Length at, string what)
    {
        var (x, tolerance) = (at.Meters, PiecewisePolynomial.SamePosition * L);
        if (x > tolerance && x < L - tolerance)
        {
            return x;
        }

        return Math.Abs(x) <= tolerance ? 0 : Math.Abs(x - L) <= tolerance ? L : throw OffTheBeam(x, what);
    }

    private static ModelException Missing(string what) => new($"The beam's {what} is null. Give one, or give the rigidity EI instead.");

    private static double CheckedRigidity(FlexuralRigidity EI) => Require.Positive(EI.NewtonSquareMeters, "flexural rigidity EI", Measure.Rigidity);

    private ModelException OffTheBeam(double x, string what)
    {
        var (where, length) = (Measure.Span.Exact(Require.Finite(x, $"position of the {what}")), Measure.Span.Exact(L));
        return new(x < 0
            ? $"The {what} at {where} is before the start of the {length} beam. Positions are measured from the left end, so none is negative."
            : $"The {what} at {where} is beyond the end of the {length} beam. "
                + (x > 100 * L ? "Check the units: was one of them meant in mm?" : "Positions run from the left end, and the length includes any overhang."));
    }

    private (double From, double To) Stretch(Length? from, Length? to, string what)
    {
        var start = from is { } first ? Position(first, $"start of the {what}") : 0;
        var end = to is { } last ? Position(last, $"end of the {what}") : L;
        return Math.Abs(end - start) > PiecewisePolynomial.SamePosition * L
            ? (start, end)
            : throw new ModelException($"The {what} runs from {Measure.Span.Exact(start)} to {Measure.Span.Exact(end)}, so it has no length. "
                + "Both from and to are positions measured from the left end; to is not the length of the stretch.");
    }

    // Persistent collections: adding a part shares everything already there, and a clash is found without a scan.
    private readonly record struct Contents(
        double Length,
        double Rigidity,
        ImmutableSortedDictionary<double, BeamSupport> Supports,
        ImmutableSortedSet<double> Hinges,
        ImmutableSortedSet<double> CouplesWithoutSide,
        ImmutableStack<object> Loads,
        ImmutableStack<BeamRigidity> Rigidities,
        int Count = 0,
        Tuple<Material, Section>? MadeOf = null);
}
