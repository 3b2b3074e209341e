namespace Flexure;

/// <summary>A position of a train and its effect there.</summary>
/// <param name="Front">Where its front is.</param>
/// <param name="Side">The side of a jump on which a load exactly at the jump stands.</param>
/// <param name="EndsCount">False if a load exactly at an end is off the structure when <paramref name="Side"/> faces outward.</param>
/// <param name="Value">The effect.</param>
internal readonly record struct TrainPosition(double Front, Side Side, bool EndsCount, double Value);

/// <summary>
/// A train on an influence line. Between the positions at which a load meets a break in the line, the effect is a
/// polynomial in the position of the train, so it is greatest at one of those positions or at a root of the derivative.
/// </summary>
internal sealed class TrainRun(Influence influence, LoadTrain train)
{
    private readonly double noise = influence.Line.Noise * train.Weight;

    public Influence Influence => influence;

    public LoadTrain Train => train;

    /// <summary>The effect against the position of the front.</summary>
    public PiecewisePolynomial History => field ??= FindHistory();

    /// <summary>Every position that can give an extreme, in order.</summary>
    public IReadOnlyList<TrainPosition> Trials => field ??= [.. FindTrials()];

    public TrainPosition Max => Worst(1);

    public TrainPosition Min => Worst(-1);

    /// <summary>The positions of the front at which any load, or end of a load, is on one of the points.</summary>
    public static List<double> Fronts(IEnumerable<double> points, LoadTrain train, Roadway roadway) =>
        Influence.Distinct(points.SelectMany(x => train.Loads.SelectMany(load => new[] { x + load.Front, x + load.Back })), roadway.Tolerance);

    /// <summary>The greatest effect for sign 1 and the least for −1. Of equals, the first.</summary>
    public TrainPosition Worst(int sign)
    {
        var worst = Trials.Max(trial => sign * trial.Value);
        return Trials.First(trial => sign * trial.Value >= worst - (10 * noise));
    }

    public TrainPosition Place(double front, Side side = Side.Right, bool endsCount = true)
    {
        var (position, sum) = (new TrainPosition(front, side, endsCount, 0), 0.0);
        foreach (var load in train.Loads)
        {
            sum += load.Size * (Share(load, position) ?? 0);
        }

        return position with { Value = Math.Abs(sum) <= noise ? 0 : sum };
    }

    /// <summary>The ordinate under an axle or the area under a uniform load; null if it is off the structure.</summary>
    public double? Share(TrainLoad load, TrainPosition position)
    {
        var (roadway, x) = (influence.Roadway, position.Front - load.Front);
        if (!load.IsAxle)
        {
            return roadway.Clamp(position.Front - load.Back) < roadway.Clamp(x) ? influence.AreaBetween(position.Front - load.Back, x) : null;
        }

        var steppedOff = !position.EndsCount && roadway.Clamp(x) == (position.Side == Side.Left ? roadway.Start : roadway.End);
        return roadway.Holds(x) && !steppedOff ? influence.At(x, position.Side) : null;
    }

    /// <summary>The effect as a polynomial in the advance from one position, valid up to the next at which a load meets a break.</summary>
    public double[] Polynomial(double from, double to)
    {
        var (sum, middle, roadway) = (new double[5], (from + to) / 2, influence.Roadway);
        void Add(PiecewisePolynomial diagram, double behind, double factor)
        {
            if (middle - behind > roadway.Start && middle - behind < roadway.End)
            {
                var term = diagram.PieceAt(middle - behind).About(from - behind);
                for (var power = 0; power < term.Length; power++)
                {
                    sum[power] = Numbers.Snap(sum[power] + (factor * term[power]), sum[power], Polynomials.RoundOff);
                }
            }
        }

        foreach (var load in train.Loads)
        {
            Add(load.IsAxle ? influence.Line : influence.Running, load.Front, load.Size);
            if (!load.IsAxle)
            {
                Add(influence.Running, load.Back, -load.Size);
                sum[0] += middle - load.Front >= roadway.End && middle - load.Back < roadway.End ? load.Size * influence.Running.At(roadway.End) : 0;
            }
        }

        return sum;
    }

    public string Describe(TrainPosition position) => $"{influence.Effect.Format(position.Value)} with the front at {Measure.Span.Format(position.Front)}";

    private PiecewisePolynomial FindHistory()
    {
        var fronts = Fronts(influence.Line.Breaks, train, influence.Roadway);
        return PiecewisePolynomial.From(fronts.Zip(fronts.Skip(1), (from, to) => new DiagramPiece(from, to, Polynomial(from, to))), noise / Polynomials.RoundOff);
    }

    private IEnumerable<TrainPosition> FindTrials()
    {
        var roadway = influence.Roadway;
        var jumps = new Queue<double>(Fronts([roadway.Start, roadway.End, influence.Section ?? roadway.Start], train, roadway));
        TrainPosition Smooth(double front) => new(front, Side.Right, true, History.At(front));
        foreach (var (i, front) in History.Breaks.Index())
        {
            var mayJump = false;
            while (jumps.TryPeek(out var jump) && jump <= front + (2 * roadway.Tolerance))
            {
                mayJump = jumps.TryDequeue(out _);
            }

            foreach (var trial in mayJump ? AroundJump(front, isFirst: i == 0, isLast: i == History.Count) : [Smooth(front)])
            {
                yield return trial;
            }

            if (i < History.Count && History.Piece(i) is var piece)
            {
                foreach (var advance in Polynomials.Roots(Polynomials.Derivative(piece.Coefficients.Span), piece.Length, noise / piece.Length))
                {
                    yield return Smooth(front + advance);
                }
            }
        }
    }

    // Besides just before and just after, there is an instant when loads can stand on both ends, or on an end and the section, together.
    private List<TrainPosition> AroundJump(double front, bool isFirst, bool isLast)
    {
        var distinct = new List<TrainPosition>();
        foreach (var (side, endsCount) in new[] { (Side.Right, true), (Side.Left, true), (Side.Left, isFirst), (Side.Right, isLast) })
        {
            var trial = Place(front, side, endsCount);
            if (!distinct.Exists(other => Math.Abs(other.Value - trial.Value) <= 10 * noise))
            {
                distinct.Add(trial);
            }
        }

        return distinct;
    }
}
