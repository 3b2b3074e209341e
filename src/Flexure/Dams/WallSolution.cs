namespace Flexure;

/// <summary>The resultant on the base of a dam or wall, and the pressure that it causes. Forces are per unit length, and compression is positive.</summary>
public sealed class WallSolution
{
    internal WallSolution(GravityWall wall)
    {
        var (shape, loading) = (wall.Shape, wall.Loading);
        var (body, h) = (PlaneRegion.Polygon(shape.Corners).Moments, loading.Depth);
        var (run, top, bottom) = (shape.Batter * h / shape.Height, loading.Pressure(0), loading.Pressure(h));
        var (wedge, strip) = (loading.Weight * run * h / 2, loading.Surcharge * run);
        (Wall, W, Centroid) = (wall, shape.Weight * body.Area, body.Centroid);
        (P, U, Resting) = ((top + bottom) * h / 2, loading.HeelUplift * shape.Base / 2, wedge + strip);
        ThrustMoment = ((2 * top) + bottom) * h * h / 6;
        WeightMoment = (W * Centroid.X) + (wedge * run / 3) + (strip * run / 2);
        if (Numbers.Snap(V, W) <= 0)
        {
            throw new ModelException($"The uplift of {Measure.LineLoad.Format(U)} is at least the weight of {Measure.LineLoad.Format(W + Resting)}, so the {wall.Noun} would float. "
                + "Check the unit weights: masonry is about 24 kN/m³.");
        }

        X = Require.Finite((WeightMoment + ThrustMoment - (U * shape.Base / 3)) / V, "position of the resultant");
    }

    /// <summary>The dam or wall that was solved.</summary>
    public GravityWall Wall { get; }

    /// <summary>The weight of the masonry alone.</summary>
    public ForcePerLength Weight => Typed.LineLoad(W);

    /// <summary>The horizontal push of the water or soil.</summary>
    public ForcePerLength Thrust => Typed.LineLoad(P);

    /// <summary>The upward push of water under the base.</summary>
    public ForcePerLength Uplift => Typed.LineLoad(U);

    /// <summary>The most that the soil in front can resist, Kp γ d²/2.</summary>
    public ForcePerLength PassiveResistance => Typed.LineLoad(Wall.Loading.PassiveResistance);

    /// <summary>The net downward force: the weight, plus whatever rests on a sloping back, less the uplift.</summary>
    public ForcePerLength VerticalForce => Typed.LineLoad(V);

    /// <summary>The size of the resultant of the vertical force and the thrust.</summary>
    public ForcePerLength Resultant => Typed.LineLoad(double.Hypot(V, P));

    /// <summary>Where the resultant cuts the base, measured from the heel.</summary>
    public Length ResultantFromHeel => Typed.Span(X);

    /// <summary>The distance of the resultant from the middle of the base, positive towards the toe.</summary>
    public Length Eccentricity => Typed.Span(E);

    /// <summary>(V/b)(1 + 6e/b), for a base that can carry tension.</summary>
    public Pressure ToeStress => Typed.GroundPressure(Linear(1));

    /// <summary>(V/b)(1 − 6e/b), for a base that can carry tension. Negative means tension.</summary>
    public Pressure HeelStress => Typed.GroundPressure(Linear(-1));

    /// <summary>Whether the resultant lies in the middle third, so that the whole base is in compression.</summary>
    public bool InMiddleThird => Math.Min(Linear(1), Linear(-1)) >= 0;

    /// <summary>Whether the resultant misses the base.</summary>
    public bool Overturns => Math.Abs(E) >= B / 2 * (1 - 1e-11);

    /// <summary>The length of base that still bears if the joint has no tensile strength; zero if the wall overturns.</summary>
    public Length ContactLength => Typed.Span(Contact);

    /// <summary>The greatest pressure if the joint has no tensile strength. Past the middle third it is 2V/(3(b/2 − e)).</summary>
    /// <exception cref="ModelException">The wall overturns.</exception>
    public Pressure PeakPressure => Overturns
        ? throw new ModelException(OverturningMessage)
        : Typed.GroundPressure(InMiddleThird ? Math.Max(Linear(1), Linear(-1)) : 2 * V / Contact);

    /// <summary>Reasons to distrust the straight-line stresses.</summary>
    public IReadOnlyList<string> Cautions => [.. FindCautions()];

    internal double W { get; }

    internal double P { get; }

    internal double U { get; }

    /// <summary>The weight of water or soil over a sloping back.</summary>
    internal double Resting { get; }

    internal double V => W + Resting - U;

    internal double X { get; }

    internal double B => Wall.Shape.Base;

    internal double E => Numbers.Snap(X - (B / 2), B);

    internal SectionPoint Centroid { get; }

    internal double ThrustMoment { get; }

    /// <summary>The moment of all downward forces about the heel.</summary>
    internal double WeightMoment { get; }

    internal double Contact => Overturns ? 0 : InMiddleThird ? B : 3 * ((B / 2) - Math.Abs(E));

    private string OverturningMessage =>
        $"The resultant cuts the ground {Measure.Span.Format(X)} from the heel, outside the {Measure.Span.Format(B)} base, so the {Wall.Noun} overturns. Widen the base.";

    /// <summary>The resultant and the edge stresses.</summary>
    public override string ToString() =>
        $"Resultant {Amount.Describe(Resultant)} at {Measure.Span.Format(X)} from the heel; heel {Measure.GroundPressure.Format(Linear(-1))}, toe {Measure.GroundPressure.Format(Linear(1))}";

    internal double Linear(int towardsToe) => V / B * Numbers.Snap(1 + (6 * towardsToe * E / B), 1, 1e-9);

    private IEnumerable<string> FindCautions()
    {
        if (Overturns)
        {
            yield return OverturningMessage;
        }
        else if (!InMiddleThird)
        {
            yield return $"Outside the middle third: the joint opens at the {(E > 0 ? "heel" : "toe")}, "
                + $"and the peak rises to {Measure.GroundPressure.Format(PeakPressure.Pascals)}."
                + (E > 0 && Wall.Loading.Water > 0 ? " Water in the crack is not included." : "");
        }

        if (Wall.Loading is { Soil: not null, Water: > 0 })
        {
            yield return "Water behind the wall may also seep under it. That uplift is not included.";
        }
    }
}
