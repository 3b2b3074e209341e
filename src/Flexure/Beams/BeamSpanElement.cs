namespace Flexure;

/// <summary>
/// The stretch between two neighbouring supports as one element, whatever loads, hinges and changes of rigidity it holds.
/// About its elastic centre a span's two ways of bending, under uniform moment and under uniform shear, are independent
/// (the column analogy). A hinge moves that centre to itself and removes the first; a second hinge removes both.
/// </summary>
internal struct BeamSpanElement
{
    private readonly BeamCurves curves;
    private readonly int first;
    private readonly int last;
    private readonly int firstHinge = -1;
    private readonly int lastHinge = -1;

    // Work proceeds outward from a hinge or the most flexible segment, where round-off in the moment would do most harm.
    private readonly int anchor;

    // The elastic centre, from the anchor; and ∫dx/EI and ∫x²dx/EI about it.
    private readonly double centre;
    private readonly double area;
    private readonly double inertia;
    private int momentMode = -1;
    private int shearMode = -1;

    /// <summary>Writes the span's moment with both ends clamped. A hinge over a support belongs to the span on its right.</summary>
    public BeamSpanElement(BeamCurves curves, int first, int last)
    {
        (this.curves, this.first, this.last, anchor) = (curves, first, last, first);
        var (segments, actions) = (curves.Layout.Segments, curves.Layout.Actions);
        for (var i = first; i < last; i++)
        {
            anchor = Flexibility(i) > Flexibility(anchor) ? i : anchor;
            area += Flexibility(i);
            if (actions[i].IsHinge)
            {
                (firstHinge, lastHinge) = (firstHinge < 0 ? i : firstHinge, i);
            }
        }

        anchor = firstHinge < 0 ? anchor : firstHinge;
        curves.ApplyLoads(first, last, anchor, 0, actions[anchor].CoupleRightOfHinge);
        if (lastHinge > firstHinge)
        {
            curves.AddLine(first, last, anchor, (actions[lastHinge].CoupleRightOfHinge - curves.RightOf(lastHinge).Moment) / Offset(lastHinge), 0);
            return;
        }

        for (var i = first; i < last && firstHinge < 0; i++)
        {
            centre += Flexibility(i) * (Offset(i) + (segments[i].Length / 2)) / area;
        }

        var (turn, sway) = (0.0, 0.0);
        for (var i = first; i < last; i++)
        {
            var (h, start) = (segments[i].Length, Offset(i) - centre);
            var underMoment = Polynomials.Integral(curves.Moment(i), h);
            inertia += Flexibility(i) * (((start + (h / 2)) * (start + (h / 2))) + (h * h / 12));
            turn += underMoment / segments[i].EI;
            sway += ((start * underMoment) + Polynomials.Integral(curves.Moment(i), h, timesPower: 1)) / segments[i].EI;
        }

        AddEndForces(-sway / inertia, firstHinge < 0 ? -turn / area : 0);
    }

    private readonly double Length => Offset(last) - Offset(first);

    /// <summary>Adds the ways the span bends. Its ends have the four freedoms from <paramref name="dof"/> on: y and θ, then y and θ.</summary>
    public void AddTo(ElasticSystem system, int dof)
    {
        if (firstHinge < 0)
        {
            momentMode = system.Add([new(dof + 1, -Length), new(dof + 3, Length)], 1 / (area * Length * Length));
        }

        if (firstHinge == lastHinge)
        {
            shearMode = system.Add([new(dof, 1), new(dof + 1, centre - Offset(first)), new(dof + 2, -1), new(dof + 3, Offset(last) - centre)], 1 / inertia);
        }
    }

    /// <summary>Adds the moment that the movement of its ends causes, and writes the deflected shape.</summary>
    public readonly void Recover(double[] forces, ReadOnlySpan<double> ends)
    {
        AddEndForces(shearMode < 0 ? 0 : forces[shearMode], momentMode < 0 ? 0 : forces[momentMode] * Length);
        var (fromLeft, fromRight) = firstHinge < 0 ? (anchor + 1, anchor + 1) : (firstHinge, lastHinge);
        var left = curves.BendRightward(first, fromLeft, ends[0], ends[1]);
        var right = curves.BendLeftward(fromRight, last, ends[2], ends[3]);
        if (fromRight > fromLeft)
        {
            // The part hung between two hinges turns until it meets both.
            var unturned = curves.BendRightward(fromLeft, fromRight, 0, 0);
            curves.BendRightward(fromLeft, fromRight, left, (right - left - unturned) / Offset(lastHinge));
        }
    }

    private readonly void AddEndForces(double shear, double momentAtCentre) =>
        curves.AddLine(first, last, anchor, shear, momentAtCentre - (shear * centre));

    private readonly double Offset(int station) => curves.Layout.Stations[station] - curves.Layout.Stations[anchor];

    private readonly double Flexibility(int segment) => curves.Layout.Segments[segment].Length / curves.Layout.Segments[segment].EI;
}
