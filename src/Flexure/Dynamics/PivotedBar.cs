using System.Collections.Immutable;

namespace Flexure;

/// <summary>
/// A uniform rigid bar that turns through small angles about a pivot. Positions run from its left end, which is the top
/// of a hanging bar and the foot of an upright one. A level bar is taken to rest in balance, so its weight plays no part.
/// Each method returns a new bar.
/// </summary>
public sealed class PivotedBar
{
    private const int MostParts = 200;

    /// <summary>A level bar with nothing attached yet.</summary>
    /// <param name="length">Its length.</param>
    /// <param name="mass">Its own mass, spread evenly; zero for a light bar.</param>
    /// <param name="pivot">The distance of the pivot from the left end.</param>
    public PivotedBar(Length length, Mass mass, Length pivot = default)
    {
        L = Require.Positive(length.Meters, "length of the bar", Measure.Span);
        M = Require.NotNegative(mass.Kilograms, "mass of the bar", Measure.Mass);
        Pivot = Position(pivot, "pivot");
    }

    private PivotedBar(PivotedBar bar, ImmutableList<BarPart> parts, double gravity)
    {
        (L, M, Pivot, GravityAlong) = (bar.L, bar.M, bar.Pivot, gravity);
        Parts = parts.Count <= MostParts ? parts : throw new ModelException($"A bar may carry at most {MostParts} springs, dashpots and masses.");
    }

    /// <summary>The mass moment of inertia about the pivot, J.</summary>
    public MassMomentOfInertia Inertia => MassMomentOfInertia.FromKilogramSquareMeters(J);

    /// <summary>The restoring moment for each radian of turn, from the springs and from gravity.</summary>
    public RotationalStiffness Stiffness => Typed.RotationalStiffness(SpringStiffness + GravityStiffness);

    /// <summary>ωn, in radians per second.</summary>
    public RotationalSpeed NaturalCircularFrequency => RotationalSpeed.FromRadiansPerSecond(Omega);

    /// <summary>ωn/2π, in cycles per second.</summary>
    public Frequency NaturalFrequency => Frequency.FromHertz(Omega / Math.Tau);

    /// <summary>The time of one undamped cycle.</summary>
    public Duration NaturalPeriod => Typed.Time(Math.Tau / Omega);

    /// <summary>The damping as a fraction of critical.</summary>
    public double DampingRatio => AboutPivot(BarPartKind.Dashpot, 2) / (2 * J * Omega);

    internal double L { get; }

    internal double M { get; }

    internal double Pivot { get; }

    /// <summary>Gravity in the direction of increasing position: g if hanging, −g if upright, zero if level.</summary>
    internal double GravityAlong { get; }

    internal ImmutableList<BarPart> Parts { get; } = [];

    internal double Omega
    {
        get
        {
            if (J == 0)
            {
                throw new ModelException("The bar has no mass away from its pivot, so it has no inertia. Give it a mass, or add one with PointMass.");
            }

            var stiffness = Numbers.Snap(SpringStiffness + GravityStiffness, SpringStiffness);
            return stiffness > 0 ? Math.Sqrt(stiffness / J) : throw new UnstableStructureException(GravityStiffness < 0
                ? $"The bar topples: its weight overturns it with {Coherent.RotationalStiffness.Format(-GravityStiffness)}, "
                    + $"and the springs restore only {Coherent.RotationalStiffness.Format(SpringStiffness)}."
                : "The bar is free to turn: nothing brings it back. Add a spring away from the pivot, or let it hang with Hanging().");
        }
    }

    private double J => (M * ((L * L / 12) + Math.Pow((L / 2) - Pivot, 2))) + AboutPivot(BarPartKind.Mass, 2);

    private double SpringStiffness => AboutPivot(BarPartKind.Spring, 2) + AboutPivot(BarPartKind.RotationalSpring, 0);

    private double GravityStiffness => GravityAlong * ((M * ((L / 2) - Pivot)) + AboutPivot(BarPartKind.Mass, 1));

    /// <summary>A simple pendulum: a bob on a light rod. Its period does not depend on the mass.</summary>
    /// <param name="length">From the pivot to the centre of the bob.</param>
    /// <param name="bob">The mass of the bob.</param>
    /// <param name="g">Gravity; by default 9.81 m/s².</param>
    public static PivotedBar Pendulum(Length length, Mass bob, Acceleration? g = null) => new PivotedBar(length, 0.kg).PointMass(bob, length).Hanging(g);

    /// <summary>Adds a spring at right angles to the bar.</summary>
    /// <param name="stiffness">Its stiffness.</param>
    /// <param name="at">Its distance from the left end.</param>
    public PivotedBar Spring(ForcePerLength stiffness, Length at) =>
        With(BarPartKind.Spring, Require.Positive(stiffness.NewtonsPerMeter, "stiffness of the spring", DynamicMeasures.Stiffness), Position(at, "spring"));

    /// <summary>Adds a spring that resists turning at the pivot.</summary>
    /// <param name="stiffness">The moment for each radian, such as <c>1000.Nm_per_rad</c>.</param>
    public PivotedBar RotationalSpring(RotationalStiffness stiffness) =>
        With(BarPartKind.RotationalSpring, Require.Positive(stiffness.NewtonMetersPerRadian, "stiffness of the spring", Measure.RotationalStiffness), Pivot);

    /// <summary>Adds a dashpot at right angles to the bar.</summary>
    /// <param name="damping">Its coefficient, such as <c>40.Ns_per_m</c>.</param>
    /// <param name="at">Its distance from the left end.</param>
    public PivotedBar Dashpot(DampingCoefficient damping, Length at) =>
        With(BarPartKind.Dashpot, Require.NotNegative(damping.NewtonSecondsPerMeter, "damping coefficient", DynamicMeasures.Damping), Position(at, "dashpot"));

    /// <summary>Adds a small, heavy body.</summary>
    /// <param name="mass">Its mass.</param>
    /// <param name="at">Its distance from the left end.</param>
    public PivotedBar PointMass(Mass mass, Length at) => With(BarPartKind.Mass, Require.Positive(mass.Kilograms, "mass", Measure.Mass), Position(at, "mass"));

    /// <summary>Turns the bar so that its left end is the top. Weight below the pivot then helps to bring it back.</summary>
    /// <param name="g">Gravity; by default 9.81 m/s².</param>
    public PivotedBar Hanging(Acceleration? g = null) => new(this, Parts, Gravity.Or(g));

    /// <summary>Turns the bar so that its left end is the foot. Weight above the pivot then works against the springs.</summary>
    /// <param name="g">Gravity; by default 9.81 m/s².</param>
    public PivotedBar Upright(Acceleration? g = null) => new(this, Parts, -Gravity.Or(g));

    /// <summary>Takes moments about the pivot by hand, and reads the frequency from the equation of motion.</summary>
    public Working ByEquationOfMotion() => PivotedBarWorking.Of(this);

    /// <summary>Such as "0.5 m bar pivoted at 0 m".</summary>
    public override string ToString() => $"{Measure.Span.Format(L)} bar pivoted at {Measure.Span.Format(Pivot)}";

    internal IEnumerable<BarPart> All(BarPartKind kind) => Parts.Where(part => part.Kind == kind);

    private double AboutPivot(BarPartKind kind, int power) => All(kind).Sum(part => part.Value * Math.Pow(part.At - Pivot, power));

    private PivotedBar With(BarPartKind kind, double value, double at) => new(this, Parts.Add(new(kind, value, Math.Abs(at - Pivot) < 1e-12 * L ? Pivot : at)), GravityAlong);

    private double Position(Length at, string what) => Require.Finite(at.Meters, $"position of the {what}") >= 0 && at.Meters <= L * (1 + 1e-12)
        ? Math.Min(at.Meters, L)
        : throw new ModelException($"The {what} at {Measure.Span.Exact(at.Meters)} is off the {Measure.Span.Exact(L)} bar. Positions run from its left end, not from the pivot.");
}

internal enum BarPartKind
{
    Mass,
    Spring,
    RotationalSpring,
    Dashpot,
}

/// <summary>Something attached to a pivoted bar: its mass, stiffness or damping coefficient in SI, and its position.</summary>
internal sealed record BarPart(BarPartKind Kind, double Value, double At);
