using MathNet.Numerics.LinearAlgebra;

namespace Flexure;

/// <summary>Stresses, or strains with half of each shear strain.</summary>
internal readonly record struct SymmetricTensor(double X, double Y, double Z, double Xy, double Yz, double Zx)
{
    public double Scale => new[] { X, Y, Z, Xy, Yz, Zx }.Max(Math.Abs);

    public double Trace => Numbers.Snap(X + Y + Z, Scale, 1e-13);

    public double[][] Rows => [[X, Xy, Zx], [Xy, Y, Yz], [Zx, Yz, Z]];

    /// <summary>A direction scaled to unit length, with its largest component positive.</summary>
    public static (double X, double Y, double Z) Direction(IReadOnlyList<double> vector)
    {
        var length = Math.CopySign(Math.Sqrt(vector.Sum(part => part * part)), vector.MaxBy(part => Math.Round(Math.Abs(part) / vector.Max(Math.Abs), 9)));
        return (Numbers.Snap(vector[0] / length, 1), Numbers.Snap(vector[1] / length, 1), Numbers.Snap(vector[2] / length, 1));
    }

    /// <summary>This tensor times a factor, plus an equal amount on each normal component: the form of Hooke's law both ways.</summary>
    public SymmetricTensor Times(double factor, double plus)
    {
        var scale = Math.Abs(factor) * Scale;
        double Normal(double value) => Numbers.Snap((factor * value) + plus, scale, 1e-13);
        return new(Normal(X), Normal(Y), Normal(Z), factor * Xy, factor * Yz, factor * Zx);
    }

    /// <summary>The principal values in descending order, with their directions.</summary>
    public (double Value, (double X, double Y, double Z) Direction)[] Principal()
    {
        var scale = Scale > 0 ? Scale : 1;
        var eigen = (Matrix<double>.Build.DenseOfRowArrays(Rows) / scale).Evd(Symmetricity.Symmetric);
        return [.. Enumerable.Range(0, 3)
            .Select(i => (Value: scale * Numbers.Snap(eigen.EigenValues[i].Real, 1, 1e-13), Direction: Direction(eigen.EigenVectors.Column(i).ToArray())))
            .OrderByDescending(pair => pair.Value)];
    }
}
