namespace Flexure;

public sealed partial class Beam
{
    /// <summary>The section modulus and second moment of area that these loads need, and the rectangle that just provides both. The beam's own EI plays no part.</summary>
    /// <param name="allowableStress">The limit on bending stress.</param>
    /// <param name="allowableDeflection">The limit on the greatest deflection.</param>
    /// <param name="E">Young's modulus of the material to be used.</param>
    public BeamSizing SizeFor(Pressure allowableStress, Length allowableDeflection, Pressure E) => new(
        this,
        Require.Positive(allowableStress.Pascals, "allowable stress", Measure.Stress),
        Require.Positive(allowableDeflection.Meters, "allowable deflection", Measure.Size),
        Require.Positive(E.Pascals, "modulus E", Measure.Modulus));

    /// <summary>Raises all the loads in proportion until enough plastic hinges have formed to make a mechanism.</summary>
    /// <param name="Mp">The plastic moment, the same in sagging and hogging.</param>
    /// <param name="stretches">Any stretches with a different plastic moment. Where they overlap, the later one counts.</param>
    public PlasticCollapse Collapse(Torque Mp, params (Torque Mp, Length From, Length To)[] stretches)
    {
        static double Checked(Torque moment) => Require.Positive(moment.NewtonMeters, "plastic moment", Measure.Moment);
        var strengths = stretches.Select(stretch => (Ends: Stretch(stretch.From, stretch.To, "stretch of plastic moment"), Mp: Checked(stretch.Mp)));
        return new(this, [(0, L, Checked(Mp)), .. strengths.Select(s => (Math.Min(s.Ends.From, s.Ends.To), Math.Max(s.Ends.From, s.Ends.To), s.Mp))], []);
    }

    /// <summary>The plastic collapse of a beam that was made from a material and a section.</summary>
    public PlasticCollapse Collapse()
    {
        if (Section is null || Material?.KnownYieldStrength is not { } strength || OtherRigidity(0, L) is not null)
        {
            throw new ModelException("The plastic moment is known only for a beam of one section and of a material that yields. Give it, as in Collapse(250.kNm).");
        }

        var bending = new PlasticBending(Section, strength);
        return new(this, [(0, L, bending.PlasticMoment.NewtonMeters)], bending.Cautions);
    }

    /// <summary>The first stretch between two positions whose rigidity is not that of the beam's own section.</summary>
    internal BeamRigidity? OtherRigidity(double from, double to) =>
        Rigidities.FirstOrDefault(stretch => stretch.From < to && stretch.To > from && stretch.EI != contents.Rigidity);
}
