using static Flexure.Expr;

namespace Flexure;

/// <summary>The opening steps that every column working shares: the section, the effective length and the slenderness.</summary>
internal sealed record ColumnSymbols(Expr E, Expr A, Expr I, Expr L, Expr Le, Expr K, Expr Slenderness, Ends Ends)
{
    /// <summary>Writes those steps for one plane, or for whichever governs.</summary>
    public static ColumnSymbols Write(WorkingBuilder work, Column column, BucklingPlane? plane = null)
    {
        var E = Symbol("E", column.Modulus, Measure.Modulus);
        work.Step("Find the properties of the section");
        var A = WriteArea(work, column);
        if (plane is not null || !column.PlanesDiffer)
        {
            plane ??= column.Planes[0];
            if (plane.Axis == ColumnAxis.Minor && !column.PlanesDiffer && column.Planes[^1].I > plane.I * (1 + 1e-9))
            {
                work.Say("The ends are held alike in every direction, so the column buckles about its minor axis: use the **least** second moment.");
            }

            return InPlane(work, plane, E, A, WriteSecondMoment(work, column, plane, "I"), "Find the effective length and the slenderness");
        }

        Expr[] moments = [.. column.Planes.Select(each => WriteSecondMoment(work, column, each, each.Axis == ColumnAxis.Minor ? @"I_{\min}" : @"I_{\max}"))];
        ColumnSymbols[] both = [.. column.Planes.Select((each, i) => InPlane(work, each, E, A, moments[i], $"Find the slenderness about the {each.AxisName}"))];
        var worse = both[1].Slenderness.Value > both[0].Slenderness.Value * (1 + 5e-11) ? 1 : 0;
        work.Say($"The greater slenderness governs, so from here on use the values for the **{column.Planes[worse].AxisName}**.");
        return both[worse];
    }

    public static void WriteSafeLoad(WorkingBuilder work, Expr load, double safetyFactor)
    {
        if (safetyFactor > 1)
        {
            work.Step("Divide by the safety factor");
            work.Result("Safe load", work.Let(@"P_{\text{safe}}", load / Symbol("n", safetyFactor, Measure.Number), Measure.Force));
        }
    }

    public Expr WriteEuler(WorkingBuilder work) => work.Let("P_e", Pi.Pow(2) * E * I / Le.Pow(2), Measure.Force);

    /// <summary>The real length that has a given slenderness.</summary>
    public Expr WriteLength(WorkingBuilder work, Tex symbol, Expr slenderness) => work.Let(symbol, slenderness * K / Factor(Ends), Measure.Span);

    private static Expr Factor(Ends ends) => ends.IsRounded ? 1 / Sqrt(2) : ends.EffectiveLengthFactor;

    private static ColumnSymbols InPlane(WorkingBuilder work, BucklingPlane plane, Expr E, Expr A, Expr I, Prose heading)
    {
        var L = Symbol("L", plane.Length, Measure.Span);
        work.Step(heading);
        work.Say($"The length ${L} = {L:v}$ is {plane.Ends.ToString()}.");
        var Le = work.Let("L_e", plane.Ends.IsRounded ? L / Sqrt(2) : Factor(plane.Ends) * L, Measure.Span);
        var k = work.Let("k", Sqrt(I / A), Measure.Size);
        return new(E, A, I, L, Le, k, work.Let(@"\lambda", Le / k, Measure.Number), plane.Ends);
    }

    // The sides of an upright rectangle, shorter first, or the diameters of a circle or tube.
    private static (Expr First, Expr Second)? Sizes(Section? section)
    {
        if (section is { IsRound: true })
        {
            var outer = section.Region.Depth;
            var bore = section.Kind == SectionKind.Tube ? Symbol("d", Math.Sqrt(Math.Max(0, (outer * outer) - (4 * section.Moments.Area / Math.PI))), Measure.Size) : 0;
            return (Symbol("D", outer, Measure.Size), bore);
        }

        return section is { Kind: SectionKind.Rectangle, Region: var region } && Math.Abs((region.Width * region.Depth / section.Moments.Area) - 1) < 1e-10
            ? (Symbol("b", Math.Min(region.Width, region.Depth), Measure.Size), Symbol("h", Math.Max(region.Width, region.Depth), Measure.Size))
            : null;
    }

    private static Expr Difference(Expr outer, Expr bore, int power) => bore.Value == 0 ? outer.Pow(power) : outer.Pow(power) - bore.Pow(power);

    private static Expr WriteArea(WorkingBuilder work, Column column)
    {
        if (Sizes(column.Section) is var (first, second))
        {
            return work.Let("A", column.Section!.IsRound ? Pi * Difference(first, second, 2) / 4 : first * second, Measure.Area);
        }

        work.Say(column.Section is { } section ? (Prose)$"For the {section.Name}, from a table or from its ByParallelAxes() working:" : "From the section's table:");
        return work.Let("A", Given(column.Area, Measure.Area), Measure.Area);
    }

    private static Expr WriteSecondMoment(WorkingBuilder work, Column column, BucklingPlane plane, Tex symbol)
    {
        var formula = Sizes(column.Section) is not var (first, second) ? Given(plane.I, Measure.SecondMoment)
            : column.Section!.IsRound ? Pi * Difference(first, second, 4) / 64
            : plane.Axis == ColumnAxis.Minor ? second * first.Pow(3) / 12
            : first * second.Pow(3) / 12;
        return work.Let(symbol, formula, Measure.SecondMoment);
    }
}
