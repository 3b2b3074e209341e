namespace Flexure;

/// <summary>A calculation seen as a function on 0 to 1, which is NaN wherever its model is invalid.</summary>
internal sealed class RangeSearch<TInput, TResult>
    where TInput : struct
    where TResult : struct
{
    private readonly InputRange<TInput> range;
    private readonly Func<TInput, TResult> result;
    private ModelException? refusal;

    public RangeSearch(TInput from, TInput to, Func<TInput, TResult> result)
    {
        if (from is int)
        {
            throw new ModelException("A range of whole numbers cannot be searched smoothly. Write its ends with a decimal point, as in 0.0 and 1.0.");
        }

        range = new(from, to);
        this.result = result;
    }

    public static double SiValue(TResult value) =>
        Amount.From(value)?.Value ?? throw new ModelException($"The result must be a quantity or a number, but is a {typeof(TResult).Name}.");

    public TInput InputAt(double t) => range.ValueOf(double.Lerp(range.From, range.To, t));

    public double ResultAt(double t)
    {
        try
        {
            var value = SiValue(result(InputAt(t)));
            return double.IsFinite(value) ? value : double.NaN;
        }
        catch (ModelException exception)
        {
            refusal = exception;
            return double.NaN;
        }
    }

    /// <summary>Even samples in order, plus the edges of invalid stretches and the tops of peaks and troughs between them.</summary>
    public List<(double T, double Value)> Sample(int intervals)
    {
        var samples = Enumerable.Range(0, intervals + 1).Select(i => At((double)i / intervals)).ToList();
        if (samples.All(sample => double.IsNaN(sample.Value)))
        {
            throw new ModelException($"The calculation fails everywhere between {Amount.Describe(InputAt(0))} and {Amount.Describe(InputAt(1))}. {refusal?.Message}".TrimEnd());
        }

        for (var i = 0; i < intervals; i++)
        {
            var (here, next) = (samples[i], samples[i + 1]);
            if (double.IsNaN(here.Value) != double.IsNaN(next.Value))
            {
                samples.AddRange(double.IsNaN(here.Value) ? Approach(next.T, here.T) : Approach(here.T, next.T));
            }
        }

        // Round-off makes a flat result all peaks, so only the most prominent few are climbed.
        foreach (var sense in new[] { 1, -1 })
        {
            double Height(int i) => i < 0 || i > intervals ? double.NegativeInfinity : sense * samples[i].Value;
            var peaks = Enumerable.Range(0, intervals + 1).Where(i => Height(i) > Height(i - 1) && Height(i) >= Height(i + 1));
            foreach (var i in peaks.OrderByDescending(Height).Take(4).ToList())
            {
                var top = Climb(samples[Math.Max(i - 1, 0)].T, samples[Math.Min(i + 1, intervals)].T, sense);
                if (sense * top.Value > Height(i))
                {
                    samples.Add(top);
                }
            }
        }

        return [.. samples.OrderBy(sample => sample.T)];
    }

    private (double T, double Value) At(double t) => (t, ResultAt(t));

    private IEnumerable<(double T, double Value)> Approach(double valid, double invalid)
    {
        for (var i = 0; i < 30; i++)
        {
            var middle = At((valid + invalid) / 2);
            (valid, invalid) = double.IsNaN(middle.Value) ? (valid, middle.T) : (middle.T, invalid);
            yield return middle;
        }
    }

    // Golden-section search, which needs no slope and so finds a cusp too.
    private (double T, double Value) Climb(double low, double high, int sense)
    {
        var ratio = (Math.Sqrt(5) - 1) / 2;
        var (a, b) = (At(high - (ratio * (high - low))), At(low + (ratio * (high - low))));
        while (high - low > 1e-11)
        {
            if (sense * a.Value > sense * b.Value)
            {
                (high, b) = (b.T, a);
                a = At(high - (ratio * (high - low)));
            }
            else
            {
                (low, a) = (a.T, b);
                b = At(low + (ratio * (high - low)));
            }
        }

        return Polish(a, sense);
    }

    // A smooth peak is flat, so comparing values places it only to 1e-8; the vertex of a parabola does better.
    private (double T, double Value) Polish((double T, double Value) top, int sense)
    {
        const double Step = 4e-6;
        if (top.T is < Step or > 1 - Step)
        {
            return top;
        }

        var (before, after) = (ResultAt(top.T - Step), ResultAt(top.T + Step));
        var shift = Step * (before - after) / (2 * (before - (2 * top.Value) + after));
        var vertex = Math.Abs(shift) < Step ? At(top.T + shift) : top;
        return sense * (vertex.Value - top.Value) >= -1e-14 * Math.Abs(top.Value) ? vertex : top;
    }
}
