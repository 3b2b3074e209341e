using MathNet.Numerics;

namespace Flexure;

/// <summary>A test that hangs weights from the middle of a simple span and reads the sag there, to find the flexural rigidity.</summary>
public sealed class BendingTest
{
    private readonly double span;

    /// <summary>Fits a straight line to the readings. Its intercept absorbs any zero error in the gauge.</summary>
    /// <param name="span">The distance between the supports.</param>
    /// <param name="loads">The central loads, positive downward.</param>
    /// <param name="sags">The sag under each load, positive downward.</param>
    public BendingTest(Length span, IEnumerable<Force> loads, IEnumerable<Length> sags)
    {
        this.span = Require.Positive(span.Meters, "span", Measure.Span);
        double[] forces = [.. (loads ?? []).Select(load => Require.Finite(load.Newtons, "load"))];
        double[] movements = [.. (sags ?? []).Select(sag => Require.Finite(sag.Meters, "sag"))];
        if (forces.Length != movements.Length || forces.Distinct().Count() < 2)
        {
            throw new ModelException($"There are {Numbers.Format(forces.Length)} loads and {Numbers.Format(movements.Length)} sags. "
                + "Give one of each for every reading, at two different loads at least. The unloaded reading counts as one.");
        }

        Readings = [.. forces.Zip(movements)];
        (ZeroError, Flexibility) = Fit.Line(forces, movements);
        EI = Flexibility > 0 && double.IsFinite(Flexibility)
            ? new(Math.Pow(this.span, 3) / (48 * Flexibility))
            : throw new ModelException("The sag does not grow with the load. Give both as positive downward, in the same order.");
    }

    /// <summary>The flexural rigidity, from the slope of the line and δ = WL³/48EI. Divide it by the section's I to get E.</summary>
    public FlexuralRigidity EI { get; }

    internal IReadOnlyList<(double Load, double Sag)> Readings { get; }

    internal double ZeroError { get; }

    /// <summary>The slope of the line: the sag for each unit of load.</summary>
    internal double Flexibility { get; }

    /// <summary>The rigidity from the fitted line, with the arithmetic shown.</summary>
    internal Working Work()
    {
        var (work, heaviest) = (new WorkingBuilder("Rigidity from a bending test"), Readings.Max(reading => Math.Abs(reading.Load)));
        var (W, sag, L) = (Expr.Symbol("W", heaviest, Measure.Force), Expr.Symbol(@"\delta", heaviest * Flexibility, Measure.Size), Expr.Symbol("L", span, Measure.Span));
        work.Step("Read the slope of the line");
        work.Say($"The line rises by ${sag}$ = {Measure.Size.Format(sag.Value)} over a load of ${W}$ = {Measure.Force.Format(heaviest)}.");
        work.Step("Rearrange the standard case");
        work.Result("Flexural rigidity", work.Let("EI", W * L.Pow(3) / (48 * sag), new BeamUnits(new Beam(span, EI.NewtonSquareMeters)).Rigidity));
        if (Readings.Max(reading => Math.Abs(reading.Sag - ZeroError - (Flexibility * reading.Load))) > 0.05 * sag.Value)
        {
            work.Caution("Some readings miss the line by more than 5% of the greatest sag. Look for a misread gauge, or for yielding at the higher loads.");
        }

        return work.Build();
    }

    /// <summary>The rigidity that was found.</summary>
    public override string ToString() => $"EI = {EI} from {Numbers.Format(Readings.Count)} readings";
}
