namespace Flexure;

/// <summary>
/// How one reaction or internal force changes as a downward unit load crosses a structure. It depends on the structure
/// alone, not on any loads already there.
/// </summary>
/// <typeparam name="T">The effect: a force or a moment.</typeparam>
public abstract class InfluenceLine<T>
{
    private const int MostTrials = 25_000;

    private readonly Func<double, T> typed;
    private readonly Func<Working> derive;

    private protected InfluenceLine(Influence influence, Func<double, T> typed, Func<Working> derive) => (Influence, this.typed, this.derive) = (influence, typed, derive);

    /// <summary>The positions at which the line changes sign, smoothly or by a jump, from left to right.</summary>
    public IReadOnlyList<Length> SignChanges => [.. Influence.Line.SignChanges().Select(Typed.Span)];

    internal Influence Influence { get; }

    /// <summary>Runs a train across from left to right, and finds its exact worst positions.</summary>
    /// <param name="train">The moving loads.</param>
    public Crossing<T> Under(LoadTrain train) => Influence.Roadway.Checked(train).Loads.Length * Influence.Line.Count <= MostTrials
        ? new(new(Influence, train), typed)
        : throw new ModelException($"A train of {Numbers.Format(train.Loads.Length)} loads on {Numbers.Format(Influence.Line.Count)} panels is too large: their product "
            + $"may be at most {Numbers.Format(MostTrials)}. Replace a long row of equal axles by a uniform load.");

    /// <summary>The greatest effect of a uniform load that may cover any parts of the structure: w times the positive area.</summary>
    /// <param name="intensity">The load per unit length, positive downward.</param>
    public T MaxUnder(ForcePerLength intensity) => typed(Checked(intensity) * Influence.AreaOfSign(1));

    /// <summary>The least effect of a uniform load that may cover any parts of the structure: w times the negative area.</summary>
    /// <param name="intensity">The load per unit length, positive downward.</param>
    public T MinUnder(ForcePerLength intensity) => typed(Checked(intensity) * Influence.AreaOfSign(-1));

    /// <summary>Derives the line by hand: by statics or, for an indeterminate beam, by Müller-Breslau's principle.</summary>
    /// <exception cref="MethodNotApplicableException">The structure is too large for a working.</exception>
    public Working ByUnitLoad() => derive();

    /// <summary>Finds where to put a uniform load of any length for the greatest and least effects, and what they are.</summary>
    /// <param name="intensity">The load per unit length, positive downward.</param>
    public Working ByAreas(ForcePerLength intensity) => InfluenceAreas.Write(Influence, Checked(intensity));

    /// <summary>What the line is for, and its peak.</summary>
    public override string ToString() => $"Influence line for the {Influence.Name}: largest ordinate "
        + $"{Influence.Ordinate.Format(Influence.Line.Peak.Value)} at x = {Measure.Span.Format(Influence.Line.Peak.At)}";

    private protected double Ordinate(Length at, Side side) => Influence.Line.At(Influence.Roadway.Position(at, "unit load"), side);

    private protected double AreaBetween(Length? from, Length? to)
    {
        var roadway = Influence.Roadway;
        var start = from is { } first ? roadway.Position(first, "start of the stretch") : roadway.Start;
        var end = to is { } last ? roadway.Position(last, "end of the stretch") : roadway.End;
        return Influence.AreaBetween(Math.Min(start, end), Math.Max(start, end));
    }

    private static double Checked(ForcePerLength intensity) => Require.Positive(intensity.NewtonsPerMeter, "moving load (positive downward)", Measure.LineLoad);
}

/// <summary>The influence line of a force. Its ordinates are pure numbers and its areas are lengths.</summary>
public sealed class ForceInfluenceLine : InfluenceLine<Force>
{
    internal ForceInfluenceLine(Influence influence, Func<Working> derive)
        : base(influence, Typed.Force, derive)
    {
    }

    /// <summary>The ordinate: multiply it by a load at this position to get the force.</summary>
    /// <param name="at">The position of the load.</param>
    /// <param name="side">Which side of a jump the load is on. At an end, the value just inside is given.</param>
    public double At(Length at, Side side = Side.Right) => Ordinate(at, side) + 0.0;

    /// <summary>The signed area under the line: multiply it by a uniform load on this stretch to get the force.</summary>
    /// <param name="from">Where the stretch starts; the left end if omitted.</param>
    /// <param name="to">Where it stops; the right end if omitted.</param>
    public Length Area(Length? from = null, Length? to = null) => Typed.Span(AreaBetween(from, to));
}

/// <summary>The influence line of a bending moment. Its ordinates are lengths.</summary>
public sealed class MomentInfluenceLine : InfluenceLine<Torque>
{
    internal MomentInfluenceLine(Influence influence, Func<Working> derive)
        : base(influence, Typed.Moment, derive)
    {
    }

    /// <summary>The ordinate: multiply it by a load at this position to get the moment.</summary>
    /// <param name="at">The position of the load.</param>
    public Length At(Length at) => Typed.Span(Ordinate(at, Side.Right));

    /// <summary>The signed area under the line: times a uniform load on this stretch, it gives the moment.</summary>
    /// <param name="from">Where the stretch starts; the left end if omitted.</param>
    /// <param name="to">Where it stops; the right end if omitted.</param>
    public Area Area(Length? from = null, Length? to = null) => UnitsNet.Area.FromSquareMeters(AreaBetween(from, to) + 0.0);
}
