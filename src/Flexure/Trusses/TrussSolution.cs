namespace Flexure;

/// <summary>A solved truss. Tension is positive; reactions and displacements are positive to the right and up.</summary>
public sealed class TrussSolution
{
    // Results this far below the largest of their kind are round-off, and are reported as zero.
    private const double RoundOff = 1e-12;

    internal TrussSolution(Truss truss)
    {
        var (movements, forces) = new TrussEquations(truss).Solve();
        var farthest = Require.Finite(movements.Max(Math.Abs), "largest displacement of the truss");

        // A settlement or misfit that strains nothing leaves only the round-off of the force that would have prevented it.
        var imposed = truss.Restraints.Select(restraint => restraint.Movement).Concat(truss.Misfits).Max(Math.Abs);
        var scale = Math.Max(forces.Max(Math.Abs), imposed * truss.Members.Min(member => truss.Rigidities[member.Index] / member.Length));
        Truss = truss;
        Forces = Array.ConvertAll(forces, force => Numbers.Snap(force, scale, RoundOff));
        Movements = Array.ConvertAll(movements, movement => Numbers.Snap(movement, farthest, RoundOff));
    }

    /// <summary>The names of the members that carry no force under these loads.</summary>
    public IReadOnlyList<string> ZeroForceMembers => [.. Truss.Members.Where(member => Forces[member.Index] == 0).Select(member => member.Name)];

    /// <summary>The largest tension in any member; zero if there is none.</summary>
    public Force MaxTension => Typed.Force(Math.Max(0, Forces.Take(Truss.Members.Count).Max()));

    /// <summary>The largest compression in any member, which is negative; zero if there is none.</summary>
    public Force MaxCompression => Typed.Force(Math.Min(0, Forces.Take(Truss.Members.Count).Min()));

    /// <summary>The elastic energy stored in the members, ΣF²L/2EA.</summary>
    public Energy StrainEnergy => Typed.Energy(Truss.Members.Sum(m => Forces[m.Index] * Forces[m.Index] * m.Length / (2 * Truss.Rigidities[m.Index])));

    /// <summary>Reasons to distrust the result, such as a change of shape too large for linear theory. Usually there are none.</summary>
    public IReadOnlyList<string> Cautions => CautionsFor(Truss, Forces, Movements);

    internal Truss Truss { get; }

    /// <summary>The member forces, then the reactions.</summary>
    internal double[] Forces { get; }

    /// <summary>By degree of freedom.</summary>
    internal double[] Movements { get; }

    /// <summary>The force in a member: positive in tension, negative in compression.</summary>
    /// <param name="start">The joint at one end.</param>
    /// <param name="end">The joint at the other.</param>
    public Force AxialForce(string start, string end) => Typed.Force(Forces[Truss.Layout.Member(start, end).Index]);

    /// <summary>The force that a support applies to the truss, positive to the right and up.</summary>
    /// <param name="joint">A supported joint.</param>
    public TrussReaction Reaction(string joint)
    {
        var at = Truss.Layout.Joint(joint);
        var parts = Truss.Restraints.Select((restraint, i) => (Restraint: restraint, Force: Forces[Truss.Members.Count + i]))
            .Where(part => part.Restraint.Joint == at).ToList();
        return parts.Count > 0
            ? new(Typed.Force(parts.Sum(part => part.Force * part.Restraint.Ux)), Typed.Force(parts.Sum(part => part.Force * part.Restraint.Uy)))
            : throw new ModelException($"Joint \"{joint}\" has no support, so it has no reaction. The supports are at {JointLayout.Listed(Supported())}.");
    }

    /// <summary>How a joint moves, positive to the right and up.</summary>
    /// <param name="joint">The joint's name.</param>
    public TrussDisplacement Displacement(string joint)
    {
        var at = Truss.Layout.Joint(joint);
        return new(Typed.Size(Movements[TrussEquations.X(at)]), Typed.Size(Movements[TrussEquations.Y(at)]));
    }

    /// <summary>The member forces, in one line.</summary>
    public override string ToString() => "Member forces, tension positive: "
        + JointLayout.Listed(Truss.Members.Select(member => $"{member.Name} {Measure.Force.Format(Forces[member.Index])}"), 30);

    /// <summary>Warns of strains that no structural material survives and, given the movements, of a large change of shape.</summary>
    internal static IReadOnlyList<string> CautionsFor(Truss truss, IReadOnlyList<double> forces, double[]? movements = null)
    {
        double Strain(LayoutMember member) => Math.Abs(forces[member.Index]) / truss.Rigidities[member.Index];
        double Turn(LayoutMember member) => movements is null ? 0 : Math.Abs(
            ((movements[TrussEquations.Y(member.End)] - movements[TrussEquations.Y(member.Start)]) * member.Cos)
            - ((movements[TrussEquations.X(member.End)] - movements[TrussEquations.X(member.Start)]) * member.Sin)) / member.Length;

        var (strained, turned) = (truss.Members.MaxBy(Strain)!, truss.Members.MaxBy(Turn)!);
        if (Turn(turned) > 0.05)
        {
            return [$"Member {turned.Name} turns through {Measure.Radians.Format(Turn(turned))}. The theory takes the shape as unchanged by the load, "
                + "so these results are unreliable. The truss is too flexible or nearly a mechanism: check EA, and look for bars almost in line."];
        }

        return Strain(strained) > 0.01
            ? [$"Member {strained.Name} is strained by {Measure.Percent.Format(Strain(strained))}, beyond the elastic range of structural materials. Check EA and its units."]
            : [];
    }

    internal IEnumerable<string> Supported() => Truss.Restraints.Select(restraint => restraint.Joint.Name).Distinct();
}
