namespace Flexure;

/// <summary>
/// A stretch of beam between neighbouring loads or supports, while the train advances by up to <paramref name="Travel"/>
/// from <paramref name="Front"/> and no load passes a break. The arrays are polynomials in that advance. At a distance x
/// from the support, between <paramref name="Left"/> and <paramref name="Right"/>, the moment is Constant + Linear x − Intensity x²/2.
/// </summary>
internal sealed record TrainCell(double Front, double Travel, double[] Left, double[] Right, double[] Constant, double[] Linear, double Intensity)
{
    /// <summary>The cells between two neighbouring supports, given the moment and shear just inside the first.</summary>
    public static IEnumerable<TrainCell> Between(double start, double end, IEnumerable<double> breaks, TrainRun moment, TrainRun shear)
    {
        var train = shear.Train;
        var fronts = TrainRun.Fronts(breaks, train, shear.Influence.Roadway);
        var edges = train.Loads.Reverse().SelectMany(load => load.IsAxle
            ? new[] { (Behind: load.Front, Force: load.Size, IntensityBeyond: 0.0) }
            : [(load.Back, 0, load.Size), (load.Front, 0, 0)]).ToList();
        foreach (var (from, to) in fronts.Zip(fronts.Skip(1)))
        {
            var middle = (from + to) / 2;
            var cell = new TrainCell(from, to - from, [0], [end - start], moment.Polynomial(from, to), shear.Polynomial(from, to), 0);
            foreach (var (behind, force, intensity) in edges.TakeWhile(edge => middle - edge.Behind < end))
            {
                if (middle - behind > start)
                {
                    double[] at = [from - behind - start, 1];
                    var step = intensity - cell.Intensity;
                    yield return cell with { Right = at };
                    cell = cell with
                    {
                        Left = at,
                        Constant = Polynomials.Sum(Polynomials.Sum(cell.Constant, at, force), Polynomials.Product(at, at), -step / 2),
                        Linear = Polynomials.Sum(Polynomials.Sum(cell.Linear, [-force]), at, step),
                    };
                }

                cell = cell with { Intensity = intensity };
            }

            yield return cell;
        }
    }

    public double Moment(double x, double advance) => Polynomials.Value(Constant, advance) + (x * (Polynomials.Value(Linear, advance) - (Intensity * x / 2)));

    /// <summary>The moment at a section that moves with the train, as a polynomial in the advance.</summary>
    public double[] MomentAlong(double[] x) => Polynomials.Sum(Constant, Polynomials.Product(x, Polynomials.Sum(Linear, x, -Intensity / 2)));

    public bool Contains(double x, double advance) =>
        advance >= 0 && advance <= Travel && x >= Polynomials.Value(Left, advance) && x <= Polynomials.Value(Right, advance);
}
