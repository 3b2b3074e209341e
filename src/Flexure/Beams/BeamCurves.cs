namespace Flexure;

/// <summary>
/// The coefficients of a beam's four diagrams while they are being built, segment by segment, by exact integration.
/// Ranges of segments are given as the indices of their first and last stations.
/// </summary>
internal sealed class BeamCurves(BeamLayout layout)
{
    private const int ShearTerms = 3;
    private const int MomentTerms = 4;
    private const int SlopeTerms = 5;
    private const int DeflectionTerms = 6;

    private readonly double[] moments = new double[MomentTerms * layout.Segments.Length];
    private readonly double[] deflections = new double[DeflectionTerms * layout.Segments.Length];

    public BeamLayout Layout => layout;

    public Span<double> Moment(int segment) => moments.AsSpan(MomentTerms * segment, MomentTerms);

    /// <summary>The shear and moment just right of a station; zero beyond the beam.</summary>
    public (double Shear, double Moment) RightOf(int station) =>
        station < layout.Segments.Length ? (Moment(station)[1], Moment(station)[0]) : default;

    /// <summary>The shear and moment just left of a station; zero beyond the beam.</summary>
    public (double Shear, double Moment) LeftOf(int station)
    {
        if (station == 0)
        {
            return default;
        }

        var m = Moment(station - 1);
        var h = layout.Segments[station - 1].Length;
        return (m[1] + (h * ((2 * m[2]) + (3 * h * m[3]))), Polynomials.Value(m, h));
    }

    /// <summary>Writes the moment under the loads, working outward from the shear and moment just right of <paramref name="anchor"/>.</summary>
    public void ApplyLoads(int first, int last, int anchor, double shear, double moment)
    {
        var (v, m) = (shear, moment);
        for (var i = anchor; i < last; i++)
        {
            Write(i, v, m);
            (v, m) = LeftOf(i + 1);
            (v, m) = (v - layout.Actions[i + 1].Force, m + layout.Actions[i + 1].Couple);
        }

        (v, m) = (shear, moment);
        for (var i = anchor - 1; i >= first; i--)
        {
            var (h, _, w, gradient) = layout.Segments[i];
            v += layout.Actions[i + 1].Force + (h * (w + (gradient * h / 2)));
            m -= layout.Actions[i + 1].Couple + (h * (v - (h * ((w / 2) + (gradient * h / 6)))));
            Write(i, v, m);
        }
    }

    /// <summary>Adds the straight line that has the given moment at <paramref name="anchor"/> and the given shear.</summary>
    public void AddLine(int first, int last, int anchor, double shear, double moment)
    {
        for (var i = first; i < last; i++)
        {
            Moment(i)[0] += moment + (shear * (layout.Stations[i] - layout.Stations[anchor]));
            Moment(i)[1] += shear;
        }
    }

    /// <summary>Integrates the curvature from the movement of the first station, and returns the deflection reached.</summary>
    public double BendRightward(int first, int last, double deflection, double slope)
    {
        for (var i = first; i < last; i++)
        {
            var (rise, turn) = Bend(i);
            (Deflection(i)[0], Deflection(i)[1]) = (deflection, slope);
            (deflection, slope) = (deflection + (slope * layout.Segments[i].Length) + rise, slope + turn);
        }

        return deflection;
    }

    /// <summary>Integrates the curvature from the movement of the last station, and returns the deflection reached.</summary>
    public double BendLeftward(int first, int last, double deflection, double slope)
    {
        for (var i = last - 1; i >= first; i--)
        {
            var (rise, turn) = Bend(i);
            slope -= turn;
            deflection -= (slope * layout.Segments[i].Length) + rise;
            (Deflection(i)[0], Deflection(i)[1]) = (deflection, slope);
        }

        return deflection;
    }

    public (PiecewisePolynomial Shear, PiecewisePolynomial Moment) Forces(double shearScale, double momentScale) =>
        (new(layout.Stations, Gradients(moments, ShearTerms), shearScale), new(layout.Stations, moments, momentScale));

    public (PiecewisePolynomial Slope, PiecewisePolynomial Deflection) Movements()
    {
        var deflection = new PiecewisePolynomial(layout.Stations, deflections);
        return (new(layout.Stations, Gradients(deflections, SlopeTerms), deflection.Noise / Polynomials.RoundOff / deflection.End / 100), deflection);
    }

    private double[] Gradients(double[] coefficients, int terms)
    {
        var result = new double[terms * layout.Segments.Length];
        for (var segment = 0; segment < layout.Segments.Length; segment++)
        {
            for (var power = 1; power <= terms; power++)
            {
                result[(terms * segment) + power - 1] = power * coefficients[((terms + 1) * segment) + power];
            }
        }

        return result;
    }

    private Span<double> Deflection(int segment) => deflections.AsSpan(DeflectionTerms * segment, DeflectionTerms);

    private void Write(int segment, double shear, double moment)
    {
        var m = Moment(segment);
        (m[0], m[1], m[2], m[3]) = (moment, shear, -layout.Segments[segment].Intensity / 2, -layout.Segments[segment].Gradient / 6);
    }

    // Writes the curved terms of the deflection; returns how far the segment's end leaves its starting tangent, and turns.
    private (double Rise, double Turn) Bend(int segment)
    {
        var (h, rigidity, _, _) = layout.Segments[segment];
        var m = Moment(segment);
        var curved = Deflection(segment)[2..];
        for (var power = 0; power < MomentTerms; power++)
        {
            curved[power] = m[power] / (rigidity * (power + 1) * (power + 2));
        }

        return (h * h * Polynomials.Value(curved, h), Polynomials.Integral(m, h) / rigidity);
    }
}
