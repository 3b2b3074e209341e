namespace Flexure;

/// <summary>The exact diagrams of one member or span, by statics from the actions at its start.</summary>
internal static class MemberDiagrams
{
    /// <summary>The start value less the loads passed so far: shear from transverse loads, or tension from loads along the member.</summary>
    public static PiecewisePolynomial Force(double length, IReadOnlyList<MemberLoad> loads, double start, double scale = 0) =>
        Build(length, loads, start, 0, scale, moment: false);

    /// <summary>The sagging moment, from the upward force and the clockwise couple that the joint applies at the start.</summary>
    public static PiecewisePolynomial Moment(double length, IReadOnlyList<MemberLoad> loads, double startShear, double startMoment, double scale = 0) =>
        Build(length, loads, startShear, startMoment, scale, moment: true);

    /// <summary>The sagging moment, from the clockwise moments at both ends.</summary>
    public static PiecewisePolynomial MomentBetween(double length, IReadOnlyList<MemberLoad> loads, double startMoment, double endMoment, double scale) =>
        Moment(length, loads, StartShear(length, loads, startMoment, endMoment), startMoment, scale);

    /// <summary>The upward force at the start that balances the loads and two clockwise end moments.</summary>
    public static double StartShear(double length, IEnumerable<MemberLoad> loads, double startMoment, double endMoment) =>
        -(loads.Sum(load => load.MomentAbout(length)) + startMoment + endMoment) / length;

    private static PiecewisePolynomial Build(double length, IReadOnlyList<MemberLoad> loads, double shear, double bending, double scale, bool moment)
    {
        var breaks = Breaks(length, loads);
        var steps = new (double Force, double Couple, double Intensity, double Gradient)[breaks.Length];
        foreach (var load in loads)
        {
            var (first, last) = (Nearest(breaks, load.From), Nearest(breaks, load.To));
            steps[first].Couple += load.Kind == MemberLoadKind.Couple ? load.First : 0;
            steps[first].Force += first == last ? load.Total : 0;
            for (var i = first; i < last; i++)
            {
                steps[i].Intensity += load.IntensityAt(breaks[i]);
                steps[i].Gradient += (load.Last - load.First) / (load.To - load.From);
            }
        }

        var pieces = new DiagramPiece[breaks.Length - 1];
        for (var i = 0; i < pieces.Length; i++)
        {
            double[] forces = [shear - steps[i].Force, -steps[i].Intensity, -steps[i].Gradient / 2];
            var moments = Polynomials.Antiderivative(forces, bending + steps[i].Couple);
            pieces[i] = new(breaks[i], breaks[i + 1], moment ? moments : forces);
            (shear, bending) = (Polynomials.Value(forces, pieces[i].Length), Polynomials.Value(moments, pieces[i].Length));
        }

        return PiecewisePolynomial.From(pieces, scale);
    }

    private static double[] Breaks(double length, IReadOnlyList<MemberLoad> loads)
    {
        var tolerance = PiecewisePolynomial.SamePosition * length;
        List<double> breaks = [0];
        foreach (var x in loads.SelectMany(load => new[] { load.From, load.To }).Order())
        {
            if (x - breaks[^1] > tolerance && length - x > tolerance)
            {
                breaks.Add(x);
            }
        }

        return [.. breaks, length];
    }

    private static int Nearest(double[] breaks, double x)
    {
        var found = Array.BinarySearch(breaks, x);
        var above = Math.Clamp(found >= 0 ? found : ~found, 1, breaks.Length - 1);
        return x - breaks[above - 1] < breaks[above] - x ? above - 1 : above;
    }
}
