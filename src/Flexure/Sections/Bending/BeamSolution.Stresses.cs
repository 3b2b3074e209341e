namespace Flexure;

public sealed partial class BeamSolution
{
    /// <summary>The bending, shear and principal stresses through the depth at a point along the beam.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="section">The cross-section there, if the beam was not made from one.</param>
    /// <param name="side">Which side of a point load, couple or support.</param>
    public SectionStresses StressesAt(Length at, Section? section = null, Side side = Side.Right)
    {
        var x = Beam.Position(at, "section");
        var piece = Moment.PieceAt(x, side);
        return new(section ?? OwnSection(piece.From, piece.To), Moment.At(x, side), Shear.At(x, side)) { YieldStrength = Beam.Material?.KnownYieldStrength };
    }

    /// <summary>The stresses where the bending moment is greatest. If the shear jumps there, the side with more of it is taken.</summary>
    /// <param name="section">The cross-section, if the beam was not made from one.</param>
    public SectionStresses StressesAtMaxMoment(Section? section = null)
    {
        var (x, peak) = Moment.Peak;
        var side = new[] { Side.Right, Side.Left }.Where(side => Math.Abs(Moment.At(x, side)) >= Math.Abs(peak) * (1 - 1e-9))
            .DefaultIfEmpty(Side.Right).MaxBy(side => Math.Abs(Shear.At(x, side)));
        return StressesAt(Typed.Span(x), section ?? OwnSection(0, Beam.L), side);
    }

    /// <summary>The number by which all the loads may be multiplied before the bending stress reaches a limit.</summary>
    /// <param name="allowableStress">The limit in both tension and compression.</param>
    /// <param name="section">The cross-section, if the beam was not made from one.</param>
    public double AllowableLoadFactor(Pressure allowableStress, Section? section = null) =>
        (section ?? OwnSection(0, Beam.L)).MomentOfResistance(allowableStress).NewtonMeters / MomentFromLoads();

    /// <summary>The working for <see cref="AllowableLoadFactor"/>.</summary>
    /// <param name="allowableStress">The limit in both tension and compression.</param>
    /// <param name="section">The cross-section, if the beam was not made from one.</param>
    public Working ByMomentOfResistance(Pressure allowableStress, Section? section = null)
    {
        MomentFromLoads();
        return FlexureWorking.Allowable(this, section ?? OwnSection(0, Beam.L), Require.Positive(allowableStress.Pascals, "allowable stress", Measure.Stress));
    }

    private double MomentFromLoads()
    {
        if (Beam.DegreeOfIndeterminacy > 0 && Beam.Supports.Any(support => support.Settlement != 0))
        {
            throw new MethodNotApplicableException("Settlement bends this beam too, so its stress is not in proportion to its load. Solve for the load with Design.Find.");
        }

        return Moment.Peak.Value != 0 ? Math.Abs(Moment.Peak.Value) : throw new ModelException("Nothing bends this beam. Add loads of any size, in the proportions that you want.");
    }

    private Section OwnSection(double from, double to)
    {
        if (Beam.Section is not { } own)
        {
            throw new ModelException("This beam knows only its EI, not its cross-section. Pass one, as in section: Section.Rectangle(100.mm, 200.mm), or make the beam from a material and a section.");
        }

        return Beam.OtherRigidity(from, to) is { } other
            ? throw new ModelException($"From {Measure.Span.Format(other.From)} to {Measure.Span.Format(other.To)} the beam has another rigidity, so its section there is not the {own.Name}. "
                + "Use StressesAt, and pass the section at that point.")
            : own;
    }
}
