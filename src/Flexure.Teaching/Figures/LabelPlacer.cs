namespace Flexure.Teaching;

/// <summary>Moves each label of a panel to the nearest place that is clear of lines and of other labels.</summary>
internal sealed class LabelPlacer
{
    private const double CellSize = 3;
    private const double Gap = 4;
    private const byte LineCost = 3;
    private const byte LabelCost = 250;

    // Turns from the side asked for, extra distances, and what each costs beside crossing a line.
    private static readonly (double Turn, double Extra, double Cost)[] Moves =
    [
        .. from turn in new[] { 0, 0.2, -0.2, 0.5, -0.5, 1, 0.8, -0.8 }
           from extra in new[] { 0, 8, 18, 34.0 }
           let cost = (16 * Math.Abs(turn)) + (0.6 * extra)
           orderby cost
           select (turn * Math.PI, extra, cost),
    ];

    private readonly Box limits;
    private readonly byte[,] cells;

    private LabelPlacer(Box limits)
    {
        this.limits = limits;
        cells = new byte[(int)(limits.X.Length / CellSize) + 1, (int)(limits.Y.Length / CellSize) + 1];
    }

    /// <summary>Where a label goes when nothing is in its way.</summary>
    public static Box Preferred(CanvasLabel label) => Beside(label, label.Side, Gap);

    /// <summary>Places labels within limits. An optional one that would cover another is left out.</summary>
    public static List<PlacedLabel> Place(IReadOnlyList<CanvasLabel> labels, IEnumerable<IReadOnlyList<Pixel>> lines, Box limits)
    {
        List<PlacedLabel> placed = [];
        if (labels.Count == 0)
        {
            return placed;
        }

        var placer = new LabelPlacer(limits);
        foreach (var line in lines)
        {
            for (var i = 1; i < line.Count; i++)
            {
                placer.Occupy(line[i - 1], line[i]);
            }
        }

        foreach (var label in labels.OrderBy(label => label.Optional).ThenBy(label => label.Side is not null))
        {
            var (box, cost, extra) = placer.Best(label);
            if (!label.Optional || cost < LabelCost)
            {
                placer.Occupy(box);
                placed.Add(new(label, box, NeedsLeader: extra > 20));
            }
        }

        return placed;
    }

    private static Box Beside(CanvasLabel label, double? side, double gap)
    {
        var width = LabelText.Of(label.Text).Width;
        if (side is not { } angle)
        {
            return Box.Centred(label.At, width, LabelText.Height);
        }

        var way = Pixel.Polar(angle);
        var toCentre = new Pixel(width / 2 * Math.Clamp(1.7 * way.X, -1, 1), LabelText.Height / 2 * Math.Clamp(1.7 * way.Y, -1, 1));
        return Box.Centred(label.At + (gap * way) + toCentre, width, LabelText.Height);
    }

    private static Interval Slide(Interval box, Interval into)
    {
        var by = box.Low < into.Low ? into.Low - box.Low : Math.Min(0, into.High - box.High);
        return box.Widened(-by, by);
    }

    private static (int First, int Last) CellsOf(Interval box, Interval within, int count) =>
        (Math.Clamp((int)((box.Low - within.Low) / CellSize), 0, count - 1), Math.Clamp((int)((box.High - within.Low) / CellSize), 0, count - 1));

    private (Box Box, double Cost, double Extra) Best(CanvasLabel label)
    {
        Box Within(Box box) => new(Slide(box.X, limits.X), Slide(box.Y, limits.Y));
        if (label.Side is null && Within(Preferred(label)) is var centred && CostOf(centred, LabelCost) == 0)
        {
            return (centred, 0, 0);
        }

        var best = (Box: Box.Empty, Cost: double.PositiveInfinity, Extra: 0.0);
        foreach (var (turn, extra, moveCost) in Moves.Where(move => !label.Optional || move.Extra < 10))
        {
            if (moveCost >= best.Cost)
            {
                break;
            }

            var box = Within(Beside(label, (label.Side ?? Toward.Up) + turn, Gap + extra));
            var cost = moveCost + CostOf(box, LineCost);
            best = cost < best.Cost ? (box, cost, extra) : best;
        }

        return best;
    }

    private double CostOf(Box box, byte leastCounted)
    {
        var (across, up) = (CellsOf(box.X, limits.X, cells.GetLength(0)), CellsOf(box.Y.Widened(-2, -2), limits.Y, cells.GetLength(1)));
        var cost = 0;
        for (var i = across.First; i <= across.Last; i++)
        {
            for (var j = up.First; j <= up.Last; j++)
            {
                cost += cells[i, j] >= leastCounted ? cells[i, j] : 0;
            }
        }

        return cost;
    }

    private void Occupy(Box box)
    {
        var (across, up) = (CellsOf(box.X.Widened(3, 3), limits.X, cells.GetLength(0)), CellsOf(box.Y.Widened(-1, -1), limits.Y, cells.GetLength(1)));
        for (var i = across.First; i <= across.Last; i++)
        {
            for (var j = up.First; j <= up.Last; j++)
            {
                cells[i, j] = LabelCost;
            }
        }
    }

    private void Occupy(Pixel from, Pixel to)
    {
        var steps = Math.Min((to - from).Length / 2, 2000);
        for (var step = 0; step <= steps; step++)
        {
            var point = from + (step / Math.Max(steps, 1) * (to - from));
            if (limits.Contains(point))
            {
                cells[(int)((point.X - limits.X.Low) / CellSize), (int)((point.Y - limits.Y.Low) / CellSize)] = LineCost;
            }
        }
    }
}

/// <summary>A label and the box it fills. One that had to move far is joined to its point by a leader line.</summary>
internal sealed record PlacedLabel(CanvasLabel Label, Box Box, bool NeedsLeader);
